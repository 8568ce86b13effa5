"""A wall grows at its heel, and keeps its stem, its toe and the thickness of its base."""

from collections.abc import Iterator

from assise.checker.sizing.dimensions import Dimension, Range, Size
from assise.rules.wall.model import Wall


def heel(wall: Wall, lengths: Range) -> Iterator[Size]:
    """From no heel at all."""
    most = max(3 * wall.total_height, 2 * wall.base.heel)
    return ({"base.heel": length} for length in lengths.lengths(0.0, most, 0.1))


DIMENSIONS = (Dimension("heel", heel),)
