"""Ultimate bearing stress from c and φ: by the French table of factors, or by Das's formulas."""

from collections.abc import Iterator

import numpy as np

from assise.checker.maths import Array, Mask, atan, deg, exp, greatest, least, pi, radians, sin, tan, where, within
from assise.checker.nodes import Parameter, option, procedure, quantity, requirement
from assise.checker.problems import Problem
from assise.checker.reading.fields import Amount
from assise.checker.reading.model import Model
from assise.checker.text import Text
from assise.checker.working import Column, Table, Unknown, Worked
from assise.rules.footing.inputs import CIRCLE, LAB, RECTANGLE, STRIP
from assise.rules.ground.fields import FrictionAngle

TABLE, DAS = LAB | {"bearing_formula": "table"}, LAB | {"bearing_formula": "das"}
TABLE_OR_DAS = LAB | {"bearing_formula": ("table", "das")}


class BearingFactors(Model):
    """The bearing factors at each friction angle."""

    phi: tuple[FrictionAngle, ...]
    N_c: tuple[Amount, ...]
    N_gamma: tuple[Amount, ...]
    N_q: tuple[Amount, ...]

    def faults(self) -> Iterator[Problem]:
        is_even = len(self.phi) == len(self.N_c) == len(self.N_gamma) == len(self.N_q) > 1
        if not is_even or list(self.phi) != sorted(set(self.phi)):
            yield self.problem("phi", Text("give increasing angles, and as many of each factor as there are angles"))

    def interpolate(self, factor: str, phi: float) -> Worked:
        """A factor by linear interpolation, with the two entries that frame it."""
        if not self.phi[0] <= phi or not within(phi, self.phi[-1]):
            raise Unknown(Text("φ = {phi:deg} is outside the table of bearing factors", phi=phi))
        values = getattr(self, factor)
        upper = min(max(int(np.searchsorted(self.phi, phi)), 1), len(values) - 1)
        rows = tuple((self.phi[at], values[at]) for at in (upper - 1, upper))
        table = Table((Column("phi", "φ", "deg"), Column("factor", factor.replace("gamma", "γ"))), rows)
        return Worked(float(np.interp(phi, self.phi, values)), table)


DECLARED = (
    option("bearing_formula", ("table", "das", "annex-d"), from_pack=True),
    Parameter("bearing_factors", "", None, Text("Table of bearing factors."), table=BearingFactors),
)


@procedure("N_c", "", when=TABLE)
def N_c(bearing_factors: BearingFactors, phi_d: float) -> Worked:
    """Cohesion factor, interpolated in the table."""
    return bearing_factors.interpolate("N_c", phi_d)


@procedure("N_γ", "", when=TABLE)
def N_gamma(bearing_factors: BearingFactors, phi_d: float) -> Worked:
    """Width factor, interpolated in the table."""
    return bearing_factors.interpolate("N_gamma", phi_d)


@procedure("N_q", "", when=TABLE)
def N_q(bearing_factors: BearingFactors, phi_d: float) -> Worked:
    """Surcharge factor, interpolated in the table."""
    return bearing_factors.interpolate("N_q", phi_d)


@quantity("N_q", "", when=LAB, requires=("usual_friction",))
def N_q__closed_form(phi_d: Array) -> Array:
    """Surcharge factor."""
    return exp(pi * tan(phi_d)) * tan(45 * deg + phi_d / 2) ** 2


@quantity("N_c", "", when=LAB)
def N_c__closed_form(N_q: Array, phi_d: Array) -> Array:
    """Cohesion factor."""
    return where(phi_d > 0, (N_q - 1) / tan(phi_d), pi + 2)


@quantity("N_γ", "", when=DAS)
def N_gamma__das(N_q: Array, phi_d: Array) -> Array:
    """Width factor."""
    return 2 * (N_q + 1) * tan(phi_d)


@requirement(Unknown, when=LAB, basis="assumed")
def usual_friction(phi_d: Array) -> Mask:
    """φ = {phi_d:deg} is beyond 50°, where the bearing formulas are not used"""
    return within(phi_d, 50 * deg)


@quantity("b", "m", when=LAB)
def b(B_eff: Array) -> Array:
    """Smaller effective side."""
    return B_eff


@quantity("b", "m", when=LAB | RECTANGLE)
def b__rectangle(B_eff: Array, L_eff: Array) -> Array:
    """Smaller effective side."""
    return least(B_eff, L_eff)


@quantity("r", "", when=LAB)
def r(b: Array, B_eff: Array, L_eff: Array) -> Array:
    """Smaller over larger effective side."""
    return b / greatest(B_eff, L_eff)


@quantity("r", "", when=LAB | STRIP)
def r__strip() -> float:
    """Smaller over larger effective side: zero for a strip."""
    return 0


@quantity("s_γ", "", when=TABLE_OR_DAS)
def s_gamma(r: Array) -> Array:
    """Shape factor on the width term."""
    return 1 - 0.2 * r


@quantity("s_γ", "", when=TABLE_OR_DAS | CIRCLE)
def s_gamma__circle() -> float:
    """Shape factor on the width term."""
    return 0.6


@quantity("s_c", "", when=TABLE_OR_DAS)
def s_c(r: Array) -> Array:
    """Shape factor on the cohesion term."""
    return 1 + 0.2 * r


@quantity("s_c", "", when=TABLE_OR_DAS | CIRCLE)
def s_c__circle() -> float:
    """Shape factor on the cohesion term."""
    return 1.3


@quantity("s_q", "", when=TABLE_OR_DAS)
def s_q() -> float:
    """Shape factor on the surcharge term."""
    return 1


@quantity("i_q", "", when=TABLE_OR_DAS)
def i_q(delta: Array) -> Array:
    """Inclination factor on the surcharge term."""
    return (1 - delta / (90 * deg)) ** 2


@quantity("i_c", "", when=TABLE_OR_DAS)
def i_c(delta: Array) -> Array:
    """Inclination factor on the cohesion term."""
    return (1 - delta / (90 * deg)) ** 2


@quantity("i_γ", "", when=TABLE_OR_DAS)
def i_gamma(delta: Array, phi_d: Array) -> Array:
    """Inclination factor on the width term."""
    return where(delta < phi_d, (1 - delta / phi_d) ** 2, 0)


@quantity("q_u", "kPa", when=LAB)
def q_u(
    s_gamma: Array, i_gamma: Array, gamma: Array, b: Array, N_gamma: Array,
    s_q: Array, i_q: Array, q_side: Array, N_q: Array,
    s_c: Array, i_c: Array, c_d: Array, N_c: Array,
) -> Array:  # fmt: skip
    """Ultimate bearing stress: the width, surcharge and cohesion terms."""
    return 1 / 2 * s_gamma * i_gamma * gamma * b * N_gamma + s_q * i_q * q_side * N_q + s_c * i_c * c_d * N_c


@quantity("k", "", when=DAS, basis="assumed")
def depth_ratio(D_side: Array, b: Array) -> Array:
    """Relative depth of the base."""
    return where(within(D_side / b, 1), D_side / b, radians(atan(D_side / b)))


@quantity("d_q", "", when=DAS)
def d_q(phi_d: Array, depth_ratio: Array) -> Array:
    """Depth factor on the surcharge term."""
    return 1 + 2 * tan(phi_d) * (1 - sin(phi_d)) ** 2 * depth_ratio


@quantity("d_c", "", when=DAS)
def d_c(d_q: Array, N_c: Array, phi_d: Array, depth_ratio: Array) -> Array:
    """Depth factor on the cohesion term."""
    return where(phi_d > 0, d_q - (1 - d_q) / (N_c * tan(phi_d)), 1 + 0.4 * depth_ratio)


@quantity("q_u", "kPa", when=DAS)
def q_u__das(
    s_gamma: Array, i_gamma: Array, gamma: Array, b: Array, N_gamma: Array,
    s_q: Array, d_q: Array, i_q: Array, q_side: Array, N_q: Array,
    s_c: Array, d_c: Array, i_c: Array, c_d: Array, N_c: Array,
) -> Array:  # fmt: skip
    """Ultimate bearing stress: the width, surcharge and cohesion terms, with depth factors."""
    width = 1 / 2 * s_gamma * i_gamma * gamma * b * N_gamma
    return width + s_q * d_q * i_q * q_side * N_q + s_c * d_c * i_c * c_d * N_c
