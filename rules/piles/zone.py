"""The ground that piles load, for the `ground.*` rules."""

from assise.checker.maths import Array
from assise.checker.nodes import collect, quantity
from assise.rules.ground import advisory


@quantity("z_top", "m")
def zone_top(head_depth: Array) -> Array:
    """Depth from which the ground is examined."""
    return head_depth


NODES = collect(zone_top, advisory.down_from_a_base("B"), advisory.NODES)
