"""The limits of a pile under NF P 94-262, from a ground model: two model factors, then that of the limit state."""

import numpy as np

from assise.checker.maths import Array, Mask
from assise.checker.nodes import Parameter, procedure, quantity, requirement
from assise.checker.reading.fields import Ratio
from assise.checker.text import Text
from assise.checker.working import Unknown, Worked
from assise.rules.ground.model import Layer
from assise.rules.piles.kinds import Make
from assise.rules.piles.limits import IN_SERVICE, MODELLED
from assise.rules.piles.tables import SoilTable, read_for


class ModelFactors(SoilTable[tuple[Ratio, Ratio]]):
    """The factor in compression and in tension, by pile and by soil at the toe."""

    def of(self, make: Make, toe: Layer, position: int) -> Worked:
        """One of the two."""
        factors, basis = self.cell(make, toe, "class")
        return read_for(toe, factors[position], basis)


DECLARED = (
    Parameter("pile_model_factors", "", None, Text("Table of model factors."), table=ModelFactors),
    Parameter("pile_gamma_ground", "γ_Rd2", "", Text("Model factor for the use of a ground model.")),
)


@requirement(Unknown, when=MODELLED)
def is_calibrated(method: str) -> Mask:
    """Assise holds the factors of this code for `method: pmt` only; use it, or another code"""
    return np.asarray(method == "pmt")


@procedure("γ_Rd1", "", when=MODELLED, requires=("is_calibrated",))
def gamma_Rd(pile_model_factors: ModelFactors, make: Make, toe: Layer) -> Worked:
    """Model factor of the method, in compression."""
    return pile_model_factors.of(make, toe, 0)


@procedure("γ_Rd1,t", "", when=MODELLED, requires=("is_calibrated",))
def gamma_Rd_tension(pile_model_factors: ModelFactors, make: Make, toe: Layer) -> Worked:
    """Model factor of the method, in tension."""
    return pile_model_factors.of(make, toe, 1)


@quantity("Q_max", "kN", when=MODELLED)
def Q_max(Q_u: Array, gamma_Rd: Array, pile_gamma_ground: Array, pile_gamma_compression: Array) -> Array:
    """Limit in compression."""
    return Q_u / (gamma_Rd * pile_gamma_ground * pile_gamma_compression)


@quantity("Q_max", "kN", when={**MODELLED, **IN_SERVICE})
def Q_max__service(Q_c: Array, gamma_Rd: Array, pile_gamma_ground: Array, pile_gamma_compression: Array) -> Array:
    """Limit in compression."""
    return Q_c / (gamma_Rd * pile_gamma_ground * pile_gamma_compression)


@quantity("Q_min", "kN", when=MODELLED)
def Q_min(
    pile_tension_share: Array, Q_su: Array, gamma_Rd_tension: Array, pile_gamma_ground: Array, pile_gamma_tension: Array
) -> Array:
    """Limit in tension, negative."""
    return -pile_tension_share * Q_su / (gamma_Rd_tension * pile_gamma_ground * pile_gamma_tension)
