"""The required rules on the ground's resistance."""

from assise.checker.comparison import Comparison, at_least, at_most
from assise.checker.maths import Array
from assise.checker.nodes import rule
from assise.checker.text import Text
from assise.rules.piles.inputs import GROUP


@rule("piles.compression", "kN")
def compression(N_max: Array, Q_max: Array) -> Comparison:
    """The most loaded pile stays within its limit in compression."""
    return at_most(N_max, Q_max)


@rule("piles.tension", "kN")
def tension(N_min: Array, Q_min: Array) -> Comparison:
    """The least loaded pile stays within its limit in tension."""
    return at_least(N_min, Q_min)


@rule("piles.group", "kN")
def group(N_group: Array, Q_group: Array) -> Comparison:
    """The group, with its efficiency, carries the whole load."""
    return at_most(N_group, Q_group)


@rule("piles.block", "kN", when=GROUP, absent=Text("there is a single pile"))
def block(N_group: Array, Q_max_block: Array) -> Comparison:
    """The block that encloses closely spaced piles carries the whole load."""
    return at_most(N_group, Q_max_block)


@rule("piles.lateral", "kN", requires=("has_no_shear", "has_lever_arm", "is_bent"))
def lateral(H: Array) -> Comparison:
    """No horizontal load or unbalanced moment bends the piles."""
    return at_most(H, 0)
