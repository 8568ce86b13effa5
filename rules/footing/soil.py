"""The ground at the base: its weight and its strength."""

from assise.checker.maths import Array
from assise.checker.nodes import procedure, quantity
from assise.checker.text import Text
from assise.checker.working import Worked
from assise.rules.footing.inputs import LONG, SHORT
from assise.rules.ground.strata import Strata, read_from


@procedure("q_0", "kPa")
def q_0(ground: Strata, D: float) -> Worked:
    """Effective vertical stress at the level of the base."""
    return ground.effective_weight(0.0, D)


@quantity("D_s", "m")
def D_side(D: Array) -> Array:
    """Depth of ground beside the base."""
    return D


@quantity("D_s", "m", when={"basement": "basement"})
def D_side__basement(D_inside: Array) -> Array:
    """Depth of ground beside the base, under the basement floor."""
    return D_inside


@quantity("q", "kPa")
def q_side(q_0: Array) -> Array:
    """Surcharge beside the base."""
    return q_0


@procedure("q", "kPa", when={"basement": "basement"})
def q_side__basement(ground: Strata, D: float, D_side: float) -> Worked:
    """Surcharge beside the base: the effective weight of the ground under the basement floor."""
    return ground.effective_weight(D - D_side, D)


@procedure("γ", "kN/m3", basis="assumed")
def gamma(ground: Strata, D: float, B_min: float) -> Worked:
    """Mean effective unit weight over a depth equal to the smaller side, under the base."""
    weight = ground.effective_weight(D, D + B_min)
    return Worked((ground.effective_stress(D + B_min) - ground.effective_stress(D)) / B_min, weight.table)


@procedure("φ′", "deg", when=LONG)
def phi(ground: Strata, D: float) -> Worked:
    """Friction angle under the base."""
    return read_from(ground.under(D).layer, "phi")


@procedure("φ_u", "deg", when=SHORT)
def phi__short(ground: Strata, D: float) -> Worked:
    """Friction angle under the base: none in the short term."""
    return Worked(0.0, remark=Text("layer `{layer}`", layer=ground.under(D).layer.label))


@procedure("c′", "kPa", when=LONG)
def c(ground: Strata, D: float) -> Worked:
    """Effective cohesion under the base."""
    return read_from(ground.under(D).layer, "c")


@procedure("c_u", "kPa", when=SHORT)
def c__short(ground: Strata, D: float) -> Worked:
    """Undrained cohesion under the base."""
    return read_from(ground.under(D).layer, "cu")


@quantity("φ_d", "deg")
def phi_d(phi: Array) -> Array:
    """Friction angle taken for bearing."""
    return phi


@quantity("φ_d", "deg", when={"shear": "local"})
def phi_d__local(phi: Array) -> Array:
    """Friction angle taken for bearing, reduced for local shear."""
    return 2 / 3 * phi


@quantity("c_d", "kPa")
def c_d(c: Array) -> Array:
    """Cohesion taken for bearing."""
    return c


@quantity("c_d", "kPa", when={"shear": "local"})
def c_d__local(c: Array) -> Array:
    """Cohesion taken for bearing, reduced for local shear."""
    return 2 / 3 * c
