"""The ground that a base loads, for the `ground.*` rules."""

from assise.checker.maths import Array
from assise.checker.nodes import collect, quantity
from assise.rules.ground import advisory


@quantity("z_top", "m")
def zone_top(D: Array) -> Array:
    """Depth from which the ground is examined."""
    return D


NODES = collect(zone_top, advisory.down_from_a_base("B_min"), advisory.UNDER_A_BASE)
