"""The ground that a base loads, for the `ground.*` rules."""

from assise.checker.maths import Array
from assise.checker.nodes import Parameter, collect, quantity
from assise.checker.text import Text
from assise.rules.ground import advisory

REACH = Parameter("zone_reach", "k_zone", "", Text("Depth over which the ground is examined, in widths of the base."))


@quantity("z_top", "m")
def zone_top(D: Array) -> Array:
    """Depth from which the ground is examined."""
    return D


@quantity("z_bottom", "m")
def zone_bottom(D: Array, zone_reach: Array, B_min: Array) -> Array:
    """Depth to which the ground is examined."""
    return D + zone_reach * B_min


NODES = collect(REACH, zone_top, zone_bottom, advisory.UNDER_A_BASE)
