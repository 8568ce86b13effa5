"""An embedded wall grows downwards, and keeps its section and its anchor."""

from collections.abc import Iterator

from assise.checker.sizing.dimensions import Dimension, Range, Size
from assise.rules.embedded_wall.model import EmbeddedWall


def embedment(wall: EmbeddedWall, lengths: Range) -> Iterator[Size]:
    """The length below the floor."""
    most = max(10.0, 4 * wall.excavation, 2 * wall.embedment)
    return ({"embedment": length} for length in lengths.lengths(0.3, most, 0.1))


DIMENSIONS = (Dimension("embedment", embedment),)
