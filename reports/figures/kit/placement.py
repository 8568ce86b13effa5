"""Finds room for labels: never on one another, never past the sides, and off the lines where that can be done."""

import math
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass

from assise.reports.figures.kit.geometry import Box, Point

_SIDES = {"c": (0, 0), "n": (0, -1), "s": (0, 1), "e": (1, 0), "w": (-1, 0)}
_SIDES |= {"ne": (1, -1), "nw": (-1, -1), "se": (1, 1), "sw": (-1, 1)}
_CELL = 48
_STEP = 7
_REACH = 9
"""How many steps a label goes to get off a line. It goes as far as it must to get off another label."""


@dataclass(frozen=True)
class Request:
    """The room that a label asks for, beside a point."""

    at: Point
    width: float
    height: float
    sides: tuple[str, ...]
    gap: float
    is_optional: bool = False
    is_fixed: bool = False


class Room:
    """What is taken on a canvas. Things are filed by cell, so that a thousand labels are placed quickly."""

    def __init__(self, width: float) -> None:
        self._width = width
        self._labels: dict[tuple[int, int], list[Box]] = defaultdict(list)
        self._shapes: dict[tuple[int, int], list[Box]] = defaultdict(list)
        self._lines: dict[tuple[int, int], list[tuple[Point, Point]]] = defaultdict(list)

    def avoid_box(self, box: Box) -> None:
        """Labels should stay out of this box."""
        for cell in _cells(box):
            self._shapes[cell].append(box)

    def avoid_line(self, start: Point, end: Point) -> None:
        """Labels should stay off this segment."""
        for cell in _cells(Box.around((start, end))):
            self._lines[cell].append((start, end))

    def take(self, request: Request) -> tuple[Box, bool] | None:
        """A label's place, and whether it is so far off as to need a leader; None if an optional one has no room."""
        near = [self._beside(request, side, request.gap) for side in request.sides]
        box = next((each for each in near if self._is_free(each) and (request.is_fixed or self._is_clear(each))), None)
        if box is None and request.is_optional:
            return None
        box = box or next(self._further(request, near))
        for cell in _cells(box):
            self._labels[cell].append(box)
        is_far = box not in near and math.dist(request.at, box.nearest(request.at)) > 1.5 * _STEP
        if is_far:
            self.avoid_line(request.at, box.nearest(request.at))
        return box, is_far

    def _further(self, request: Request, near: list[Box]) -> Iterator[Box]:
        """Free places, best first. There is always one, since a canvas grows downwards."""
        sides = [side for side in dict.fromkeys((*request.sides, *_SIDES)) if side != "c"]
        ring = [self._beside(request, side, request.gap + _STEP * step) for step in range(_REACH) for side in sides]
        for must_be_in_sight in (True, False):
            clear = (box for box in ring if self._is_free(box) and self._is_clear(box))
            yield from (box for box in clear if not must_be_in_sight or self._is_in_sight(request, box))
        yield from filter(self._is_free, near + ring)
        distance = request.gap
        while True:
            distance += _STEP
            yield from filter(self._is_free, (self._beside(request, side, distance) for side in sides))

    def _beside(self, request: Request, side: str, gap: float) -> Box:
        (across, down), (x, y) = _SIDES[side], request.at
        gap *= 0.7 if across and down else 1
        left = x + across * gap + (across - 1) * request.width / 2
        left = max(1, min(left, self._width - 1 - request.width))
        top = y + down * gap + (down - 1) * request.height / 2
        return Box(left, top, left + request.width, top + request.height)

    def _is_free(self, box: Box) -> bool:
        wide = Box(box.left - 3, box.top + 0.01, box.right + 3, box.bottom - 0.01)
        return not any(wide.meets(other) for cell in _cells(wide) for other in self._labels.get(cell, ()))

    def _is_in_sight(self, request: Request, box: Box) -> bool:
        """Whether a leader would reach the box without passing through a label."""
        leader = request.at, box.nearest(request.at)
        return not any(
            other.is_crossed(*leader) for cell in _cells(Box.around(leader)) for other in self._labels.get(cell, ())
        )

    def _is_clear(self, box: Box) -> bool:
        return not any(
            any(map(box.meets, self._shapes.get(cell, ())))
            or any(box.is_crossed(*line) for line in self._lines.get(cell, ()))
            for cell in _cells(box)
        )


def _cells(box: Box) -> Iterator[tuple[int, int]]:
    left, top, right, bottom = (int(min(max(edge, -4000), 4000) // _CELL) for edge in box)
    return ((column, row) for column in range(left, right + 1) for row in range(top, bottom + 1))
