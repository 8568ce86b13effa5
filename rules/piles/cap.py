"""What a cap adds to loads given at its top: the weights of a footing, at the level of the heads."""

from assise.checker.maths import Array
from assise.checker.nodes import Input, collect, quantity, reuse
from assise.checker.text import Text
from assise.rules.footing import weight
from assise.rules.loads.nodes import TOP

DECLARED = (
    *weight.DECLARED,
    *reuse(collect(weight), wiring={"D": "head_depth", "A": "cap_area"}),
    Input("cap_B", "B_cap", "m", Text("Side of the cap along x."), path="cap.B"),
    Input("cap_L", "L_cap", "m", Text("Side of the cap along y."), path="cap.L"),
    Input("h", "h", "m", Text("Thickness of the cap."), path="cap.h"),
)


@quantity("A_cap", "m2", when=TOP)
def cap_area(cap_B: Array, cap_L: Array) -> Array:
    """Area of the cap."""
    return cap_B * cap_L
