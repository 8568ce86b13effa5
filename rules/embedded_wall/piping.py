"""Piping under an embedded wall, by the rule of an excavation's floor."""

from assise.checker.maths import Array
from assise.checker.nodes import Input, option, procedure, quantity
from assise.checker.text import Text
from assise.rules.excavation import piping
from assise.rules.ground.strata import Strata

NODES = (
    option("seepage", ("no-inflow", "inflow")),
    Input("floor_depth", "H", "m", Text("Depth of the excavation."), path="excavation"),
    *piping.checked_by("embedded_wall.piping", {"seepage": "inflow"}),
)


@procedure("Δh", "m")
def head(ground: Strata, water_inside: float) -> float:
    """Height of the water outside above that inside."""
    return water_inside - ground.water_depth


@quantity("i_exit", "", basis="assumed")
def i_exit(head: Array, embedment: Array) -> Array:
    """Hydraulic gradient where the water comes out: the head is lost evenly along the wall."""
    return head / (head + 2 * embedment)
