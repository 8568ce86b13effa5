"""The resistance of the tip."""

from typing import Annotated

import numpy as np
from pydantic import Field

from assise.checker.maths import Array, Mask, deg, greatest, least, ln, m, tan, where, within
from assise.checker.nodes import Parameter, option, procedure, quantity, requirement
from assise.checker.reading.fields import Amount, Stress
from assise.checker.text import Text
from assise.checker.working import Unknown, Worked
from assise.rules.ground.model import Layer
from assise.rules.ground.strata import Strata, Stratum, read_from
from assise.rules.piles.inputs import CPT, EXPONENTIAL, LAB, LONG, PMT, SHORT
from assise.rules.piles.kinds import Make
from assise.rules.piles.tables import Factors, OpenSections, SoilTable, read_for

COMPUTED, STATED = {"tip": "computed-tip"}, {"tip": "stated-tip"}


class ConeFactors(SoilTable[Annotated[tuple[Amount, ...], Field(min_length=1, max_length=2)]]):
    """k_c, or its values at the two q_ce of `between`: linear from one to the other, and constant beyond."""

    between: tuple[Stress, Stress] = (0.0, 0.0)


DECLARED = (
    option("tip", ("computed-tip", "stated-tip")),
    Parameter("pile_k_p", "", None, Text("Table of pressuremeter tip factors."), table=Factors),
    Parameter("pile_k_c", "", None, Text("Table of cone tip factors."), table=ConeFactors),
    Parameter("pile_open_sections", "", None, Text("Table of factors for open sections."), table=OpenSections),
    Parameter("pile_N_q_exponent", "k_N", "", Text("Exponent of the bearing factor of a tip.")),
    Parameter("pile_N_c_undrained", "N_c", "", Text("Bearing factor of a tip in the short term.")),
    Parameter("pile_phi_max", "φ_max", "deg", Text("Greatest friction angle for which the tip formula is used.")),
)


@quantity("a", "m")
def a(B: Array) -> Array:
    """A third of the depth of the tip window under the toe."""
    return greatest(B / 2, 0.5 * m)


@quantity("b", "m")
def b(a: Array, penetration: Array) -> Array:
    """Height of the tip window above the toe."""
    return least(a, penetration)


@quantity("z_1", "m")
def window_top(D: Array, b: Array) -> Array:
    """Top of the tip window."""
    return D - b


@quantity("z_2", "m")
def window_bottom(D: Array, a: Array) -> Array:
    """Bottom of the tip window."""
    return D + 3 * a


@procedure("p*_le", "kPa", when=PMT)
def p_le(ground: Strata, window_top: float, window_bottom: float) -> Worked:
    """Equivalent net limit pressure: the mean of pl* over the tip window."""
    profile = ground.profile("pl_net")
    place = ground.ground.where("layers" if profile.readings is None else "pmt")
    return profile.worked_mean(window_top, window_bottom, place=place)


@procedure("k_p", "", when=PMT)
def k_p(pile_k_p: Factors, make: Make, toe: Layer) -> Worked:
    """Tip factor, for the kind of pile and the class of the toe layer."""
    return read_for(toe, *pile_k_p.cell(make, toe, "q_pu"))


@procedure("k_p,max", "", when=PMT | EXPONENTIAL)
def k_pmax(pile_k_p: Factors, make: Make, toe: Layer) -> Worked:
    """Tip factor at full embedment, for the kind of pile and the class of the toe layer."""
    return read_for(toe, *pile_k_p.cell(make, toe, "q_pu"))


@procedure("I_ef", "kN/m", when=PMT | EXPONENTIAL)
def near_cover(ground: Strata, D: float, B: float) -> Worked:
    """Integral of pl* over the last ten diameters."""
    return ground.profile("pl_net").worked_integral(max(D - 10 * B, 0.0), D)


@quantity("D_ef", "m", when=PMT | EXPONENTIAL)
def D_ef(near_cover: Array, p_le: Array) -> Array:
    """Effective embedment."""
    return near_cover / p_le


@quantity("k_p", "", when=PMT | EXPONENTIAL, basis="public-transcription")
def k_p__embedded(k_pmax: Array, D_ef: Array, B: Array) -> Array:
    """Tip factor, reduced where the embedment is under five diameters."""
    return 1 + (k_pmax - 1) * least(D_ef / (5 * B), 1)


@quantity("q_pu", "kPa", when=PMT | COMPUTED)
def q_pu(k_p: Array, p_le: Array) -> Array:
    """Ultimate stress under the tip, from the pressuremeter."""
    return k_p * p_le


@procedure("q_cm", "kPa", when=CPT)
def q_cm(ground: Strata, window_top: float, window_bottom: float) -> Worked:
    """Mean cone resistance over the tip window."""
    place = ground.ground.where("cpt" if ground.ground.cpt else "layers")
    return ground.profile("qc").worked_mean(window_top, window_bottom, place=place)


@quantity("q_cc", "kPa", when=CPT)
def q_cap(q_cm: Array) -> Array:
    """Cap on the cone resistance."""
    return 1.3 * q_cm


@procedure("q_ce", "kPa", when=CPT)
def q_ce(ground: Strata, window_top: float, window_bottom: float, q_cap: float) -> Worked:
    """Equivalent cone resistance: the mean over the tip window of the capped resistance."""
    return ground.profile("qc").worked_mean(window_top, window_bottom, q_cap)


@procedure("k_c", "", when=CPT)
def k_c(pile_k_c: ConeFactors, make: Make, toe: Layer, q_ce: float) -> Worked:
    """Tip factor, for the kind of pile and the class of the toe layer."""
    ends, basis = pile_k_c.cell(make, toe, "q_pu")
    return read_for(toe, float(np.interp(q_ce, pile_k_c.between, (ends[0], ends[-1]))), basis)


@quantity("q_pu", "kPa", when=CPT | COMPUTED)
def q_pu__cpt(k_c: Array, q_ce: Array) -> Array:
    """Ultimate stress under the tip, from the cone."""
    return k_c * q_ce


@procedure("", None, when=LAB)
def is_described(ground: Strata, window_bottom: float) -> Stratum:
    """The layers reach the bottom of the tip window."""
    return ground.around(window_bottom)


@procedure("q_0", "kPa", when=LAB)
def q_0(ground: Strata, D: float) -> Worked:
    """Effective vertical stress at the toe."""
    return ground.effective_weight(0.0, D)


@procedure("φ′", "deg", when=LAB | LONG)
def phi(toe: Layer) -> Worked:
    """Friction angle of the toe layer."""
    return read_from(toe, "phi")


@procedure("c′", "kPa", when=LAB | LONG)
def c(toe: Layer) -> Worked:
    """Effective cohesion of the toe layer."""
    return read_from(toe, "c")


@procedure("c_u", "kPa", when=LAB | SHORT)
def cu(toe: Layer) -> Worked:
    """Undrained cohesion of the toe layer."""
    return read_from(toe, "cu")


@quantity("φ_d", "deg", when=LAB | LONG)
def phi_d(phi: Array) -> Array:
    """Friction angle taken for the tip."""
    return phi


@quantity("c_d", "kPa", when=LAB | LONG)
def c_d(c: Array) -> Array:
    """Cohesion taken for the tip."""
    return c


@quantity("c_d", "kPa", when=LAB | SHORT)
def c_d__short(cu: Array) -> Array:
    """Cohesion taken for the tip."""
    return cu


@requirement(Unknown, when=LAB | LONG)
def phi_in_range(phi: Array, pile_phi_max: Array) -> Mask:
    """the tip formula is not used beyond a friction angle of {pile_phi_max:deg}; use an in-situ method"""
    return within(phi, pile_phi_max)


@quantity("N_q", "", when=LAB | LONG, requires=("phi_in_range",))
def N_q(phi_d: Array, pile_N_q_exponent: Array) -> Array:
    """Bearing factor of the tip for overburden."""
    return 10 ** (pile_N_q_exponent * tan(phi_d))


@quantity("N_c", "", when=LAB | LONG)
def N_c(N_q: Array, phi_d: Array, pile_N_q_exponent: Array) -> Array:
    """Bearing factor of the tip for cohesion."""
    return where(phi_d > 0 * deg, (N_q - 1) / tan(phi_d), pile_N_q_exponent * ln(10))


@quantity("q_pu", "kPa", when=LAB | LONG | COMPUTED, requires=("is_described",))
def q_pu__drained(q_0: Array, N_q: Array, c_d: Array, N_c: Array) -> Array:
    """Ultimate stress under the tip, in the long term."""
    return q_0 * N_q + c_d * N_c


@quantity("q_pu", "kPa", when=LAB | SHORT | COMPUTED, requires=("is_described",))
def q_pu__undrained(pile_N_c_undrained: Array, c_d: Array) -> Array:
    """Ultimate stress under the tip, in the short term."""
    return pile_N_c_undrained * c_d


@procedure("q_pu", "kPa", when=STATED)
def q_pu__stated(toe: Layer) -> Worked:
    """Ultimate stress under the tip, as given for the toe layer."""
    return read_from(toe, "q_pu")


@procedure("ρ_p", "")
def rho_p(pile_open_sections: OpenSections, kind: str, toe: Layer) -> float:
    """Factor on the tip of an open section; one for any other."""
    return pile_open_sections.factors(kind, toe)[0]


@quantity("Q_pu", "kN")
def Q_pu(rho_p: Array, area: Array, q_pu: Array) -> Array:
    """Ultimate resistance of the tip."""
    return rho_p * area * q_pu
