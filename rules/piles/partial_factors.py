"""The limits of a pile under Eurocode 7: correlation factors, then partial factors on the base and the shaft."""

from collections.abc import Iterator

import numpy as np

from assise.checker.maths import Array, Mask, atan, tan
from assise.checker.nodes import Input, Parameter, option, procedure, quantity, requirement
from assise.checker.problems import Problem
from assise.checker.reading.fields import Ratio
from assise.checker.reading.model import Model
from assise.checker.text import Text
from assise.checker.working import Unknown
from assise.rules.ground import strength
from assise.rules.ground.strata import Strata
from assise.rules.piles.friction import Friction, from_strength
from assise.rules.piles.inputs import FACTORED, LAB, LONG, SHORT
from assise.rules.piles.limits import PARTIAL


class Correlation(Model):
    """ξ3 and ξ4 by the number of profiles. A number that is not listed takes the factors of the next below."""

    profiles: tuple[Ratio, ...]
    xi_3: tuple[Ratio, ...]
    xi_4: tuple[Ratio, ...]

    def faults(self) -> Iterator[Problem]:
        is_ordered = self.profiles[:1] == (1,) and list(self.profiles) == sorted(set(self.profiles))
        if not is_ordered or not len(self.profiles) == len(self.xi_3) == len(self.xi_4):
            yield self.problem("profiles", Text("list rising numbers from 1, with one `xi_3` and one `xi_4` for each"))

    def column(self, profiles: float) -> int:
        """The entry for so many profiles."""
        return max(sum(each <= profiles for each in self.profiles) - 1, 0)


DECLARED = (
    *strength.DECLARED,
    option("origin", ("in-situ", "laboratory", "stated")),
    Input("profiles", "n_p", "", Text("Number of profiles of ground tests."), path="profiles"),
    Parameter("pile_xi", "", None, Text("Table of correlation factors."), table=Correlation),
    Parameter("pile_gamma_model", "γ_Rd", "", Text("Model factor on the resistance of a pile.")),
    Parameter("pile_gamma_base", "γ_b", "", Text("Partial factor on the base.")),
    Parameter("pile_gamma_shaft", "γ_s", "", Text("Partial factor on the shaft in compression.")),
)


@procedure("ξ_3", "", when=PARTIAL)
def xi_3(pile_xi: Correlation, profiles: float) -> float:
    """Correlation factor on the mean resistance."""
    return pile_xi.xi_3[pile_xi.column(profiles)]


@procedure("ξ_4", "", when=PARTIAL)
def xi_4(pile_xi: Correlation, profiles: float) -> float:
    """Correlation factor on the least resistance."""
    return pile_xi.xi_4[pile_xi.column(profiles)]


@quantity("R_b,k", "kN", when=PARTIAL)
def Q_pk(Q_pu: Array, xi_3: Array) -> Array:
    """Characteristic resistance of the base."""
    return Q_pu / xi_3


@quantity("R_s,k", "kN", when=PARTIAL)
def Q_sk(Q_su: Array, xi_3: Array) -> Array:
    """Characteristic resistance of the shaft."""
    return Q_su / xi_3


@quantity("R_t,k", "kN", when=PARTIAL)
def Q_tk(Q_su: Array, xi_3: Array) -> Array:
    """Characteristic resistance in tension."""
    return Q_su / xi_3


@requirement(Unknown, when=FACTORED)
def is_factored(origin: str) -> Mask:
    """this approach factors only c, φ and cu: it needs `method: lab` and no given `qs` or `q_pu`; or use `nf-p94`"""
    return np.asarray(origin == "laboratory")


@quantity("Q_max", "kN", when=PARTIAL, requires=("is_factored",))
def Q_max(Q_pk: Array, pile_gamma_base: Array, Q_sk: Array, pile_gamma_shaft: Array, pile_gamma_model: Array) -> Array:
    """Limit in compression."""
    return (Q_pk / pile_gamma_base + Q_sk / pile_gamma_shaft) / pile_gamma_model


@quantity("Q_min", "kN", when=PARTIAL, requires=("is_factored",))
def Q_min(Q_tk: Array, pile_gamma_tension: Array, pile_gamma_model: Array) -> Array:
    """Limit in tension, negative."""
    return -Q_tk / (pile_gamma_tension * pile_gamma_model)


@quantity("φ_d", "deg", when=LAB | LONG | FACTORED)
def phi_d(phi: Array, gamma_phi: Array) -> Array:
    """Friction angle taken for the tip."""
    return atan(tan(phi) / gamma_phi)


@quantity("c_d", "kPa", when=LAB | LONG | FACTORED)
def c_d(c: Array, gamma_c: Array) -> Array:
    """Cohesion taken for the tip."""
    return c / gamma_c


@quantity("c_d", "kPa", when=LAB | SHORT | FACTORED)
def c_d__short(cu: Array, gamma_cu: Array) -> Array:
    """Cohesion taken for the tip."""
    return cu / gamma_cu


@procedure("", None, when=LAB | FACTORED)
def friction(ground: Strata, pile_adhesion: float, gamma_phi: float, gamma_c: float, gamma_cu: float) -> Friction:
    """Unit shaft friction: β·cu, β·c or K·tanδ·σ′v, each over the partial factor on its strength; capped."""
    return from_strength(ground, pile_adhesion, gamma_phi, gamma_c, gamma_cu)
