"""Points, boxes and scales. Pixels run right and down."""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

Point = tuple[float, float]


class Box(NamedTuple):
    """An upright rectangle, in pixels."""

    left: float
    top: float
    right: float
    bottom: float

    @classmethod
    def around(cls, points: Iterable[Point]) -> "Box":
        """The least box that holds some points."""
        xs, ys = zip(*points, strict=True)
        return cls(min(xs), min(ys), max(xs), max(ys))

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.bottom - self.top

    @property
    def centre(self) -> Point:
        return (self.left + self.right) / 2, (self.top + self.bottom) / 2

    @property
    def corners(self) -> list[Point]:
        """Clockwise from the top left."""
        return [(self.left, self.top), (self.right, self.top), (self.right, self.bottom), (self.left, self.bottom)]

    def grown(self, margin: float) -> "Box":
        """The box with a margin all round."""
        return Box(self.left - margin, self.top - margin, self.right + margin, self.bottom + margin)

    def meets(self, other: "Box") -> bool:
        """Whether two boxes share some area."""
        left, top, right, bottom = other
        return self.left < right and left < self.right and self.top < bottom and top < self.bottom

    def is_crossed(self, start: Point, end: Point) -> bool:
        """Whether a segment passes through the box."""
        (x0, y0), (x1, y1) = start, end
        if not self.meets(Box(min(x0, x1), min(y0, y1), max(x0, x1), max(y0, y1))):
            return False
        sides = [(x1 - x0) * (y - y0) - (y1 - y0) * (x - x0) for x, y in self.corners]
        return min(sides) <= 0 <= max(sides)

    def nearest(self, point: Point) -> Point:
        """The point of the box that is nearest to another."""
        return min(max(point[0], self.left), self.right), min(max(point[1], self.top), self.bottom)


@dataclass(frozen=True)
class View:
    """Metres to pixels, at one scale both ways: `view(x, y)`. Its y runs up or, for depths, down."""

    scale: float
    """Pixels to the metre."""
    origin: Point
    is_down: bool = False

    @classmethod
    def fitting(cls, points: Iterable[Point], frame: Box, *, is_down: bool = False) -> "View":
        """The largest view that holds some points in a frame, centred across it and against its top."""
        left, low, right, high = Box.around(points)
        scale = min(frame.width / max(right - left, 1e-9), frame.height / max(high - low, 1e-9))
        y = frame.top - scale * low if is_down else frame.top + scale * high
        return cls(scale, (frame.centre[0] - scale * (left + right) / 2, y), is_down)

    def __call__(self, x: float, y: float) -> Point:
        return self.x(x), self.y(y)

    def x(self, metres: float) -> float:
        """The pixel of an abscissa."""
        return self.origin[0] + self.scale * metres

    def y(self, metres: float) -> float:
        """The pixel of a level or a depth."""
        return self.origin[1] + self.scale * (metres if self.is_down else -metres)

    def points(self, points: Iterable[Point]) -> list[Point]:
        """The pixels of several points."""
        return [self(x, y) for x, y in points]

    def box(self, x0: float, y0: float, x1: float, y1: float) -> Box:
        """The pixels of a rectangle, from two opposite corners."""
        return Box.around([self(x0, y0), self(x1, y1)])


def round_step(least: float) -> float:
    """The first of 1, 2, 5, 10, 20… times a power of ten that is no less than a positive number."""
    power = 10.0 ** math.floor(math.log10(least))
    return next(factor * power for factor in (1, 2, 5, 10) if factor * power >= least * (1 - 1e-9))


def edges(polygon: Sequence[Point]) -> Iterator[tuple[Point, Point]]:
    """The sides of a polygon."""
    return zip(polygon, [*polygon[1:], *polygon[:1]], strict=True)
