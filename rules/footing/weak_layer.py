"""A deeper layer bears the spread load as a wider footing would at its top."""

from collections.abc import Iterator

from assise.checker.comparison import Comparison, at_most
from assise.checker.maths import Array, atan, within
from assise.checker.nodes import Input, collect, quantity, reuse, rule
from assise.checker.text import Text
from assise.rules.footing import base, contact
from assise.rules.footing.inputs import LAB
from assise.rules.ground.profile import TOUCH
from assise.rules.ground.strata import Strata, Stratum

SCOPE = "weak_layer"
REACH = 2.5
"""How deep under the base, in widths, the top of a layer may lie and still be checked."""

DEEPER = {"scope": SCOPE}

LAYER_TOP = Input("D_weak", "D_z", "m", Text("Depth of the top of the layer."), when=DEEPER)


def layers_within_reach(ground: Strata, depth: float, width: float) -> Iterator[Stratum]:
    """The layers to check under a base."""
    return (each for each in ground.layers if each.top > depth + TOUCH and within(each.top - depth, REACH * width))


@quantity("z", "m", when=DEEPER)
def z_weak(D_weak: Array, D: Array) -> Array:
    """Depth of the layer under the base."""
    return D_weak - D


@quantity("B′_z", "m", when=DEEPER)
def B_eff_weak(B_eff: Array, z_weak: Array) -> Array:
    """Width over which the load has spread."""
    return B_eff + z_weak


@quantity("L′_z", "m", when=DEEPER)
def L_eff_weak(L_eff: Array, z_weak: Array) -> Array:
    """Length over which the load has spread."""
    return L_eff + z_weak


@quantity("B_min,z", "m", when=DEEPER)
def B_min_weak(B_min: Array, z_weak: Array) -> Array:
    """Smaller side of the base, spread to the layer."""
    return B_min + z_weak


@quantity("D_s,z", "m", when=DEEPER)
def D_side_weak(D_side: Array, z_weak: Array) -> Array:
    """Depth of ground beside the spread load."""
    return D_side + z_weak


@quantity("q_ref,z", "kPa", when=DEEPER)
def q_ref_weak(N: Array, A_eff_weak: Array, q_0_weak: Array, q_0: Array) -> Array:
    """Stress on the layer: the spread load and the ground between."""
    return N / A_eff_weak + q_0_weak - q_0


@quantity("N_z", "kN", when=DEEPER)
def N_weak(q_ref_weak: Array, A_eff_weak: Array) -> Array:
    """Vertical load on the layer."""
    return q_ref_weak * A_eff_weak


@quantity("δ_z", "deg", when=DEEPER, basis="assumed")
def delta_weak(H: Array, N_weak: Array) -> Array:
    """Inclination of the load on the layer."""
    return atan(H / N_weak)


SPREAD = reuse(
    collect(base.RESISTANCE, contact.A_eff__strip, contact.A_eff__rectangle, contact.A_eff__circle),
    suffix="_weak",
    subscript="z",
    wiring={name: f"{name}_weak" for name in ("D", "D_side", "B_eff", "L_eff", "B_min", "N", "delta", "q_ref")}
    | {"A": "A_eff_weak"},
    when=DEEPER,
)


@rule(
    "footing.weak_layer",
    "kPa",
    when=DEEPER | LAB,
    requires=("below_failure_weak",),
    absent=Text("it applies with `method: lab` to a layer whose top lies within 2.5B under the base"),
)
def weak_layer(q_ref_weak: Array, q_adm_weak: Array) -> Comparison:
    """Each deeper layer bears the load that spreads onto it."""
    return at_most(q_ref_weak, q_adm_weak)
