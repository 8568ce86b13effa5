"""Level layers under a surface of any shape, and the loads that stand on it. Lines run from left to right."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Any

from assise.reports.figures.kit import soil
from assise.reports.figures.kit.canvas import SMALL, Canvas, Pen
from assise.reports.figures.kit.geometry import Point, View
from assise.reports.figures.kit.lettering import Words
from assise.reports.figures.kit.palette import CONCRETE, INK, LOAD, QUIET, WATER

SURFACE, BODY = Pen(INK, 1.3), Pen(INK, 1.2, CONCRETE)
POND = Pen(None, fill=WATER, opacity=0.15)

_ARROW = 13


def level_at(line: Sequence[Point], x: float) -> float:
    """The level of a line, which is level beyond its ends. On a step, that to the right."""
    for (x0, y0), (x1, y1) in pairwise(line):
        if x0 <= x < x1:
            return y0 + (y1 - y0) * (x - x0) / (x1 - x0)
    return line[0][1] if x < line[0][0] else line[-1][1]


def between(line: Sequence[Point], left: float, right: float) -> list[Point]:
    """The part of a line between two abscissae."""
    inner = (point for point in line if left < point[0] < right)
    return [(left, level_at(line, left)), *inner, (right, level_at(line, math.nextafter(right, left)))]


def clamped(line: Sequence[Point], low: float, high: float) -> list[Point]:
    """A line that runs level wherever it would pass under `low` or over `high`."""
    points = [line[0]]
    for (x0, y0), (x1, y1) in pairwise(line):
        crossed = sorted((y for y in (low, high) if min(y0, y1) < y < max(y0, y1)), reverse=y1 < y0)
        points += [*((x0 + (x1 - x0) * (y - y0) / (y1 - y0), y) for y in crossed), (x1, y1)]
    return [(x, min(max(y, low), high)) for x, y in points]


def above(line: Sequence[Point], level: float) -> list[list[Point]]:
    """The stretches of a line that lie over a level."""
    stretches: list[list[Point]] = []
    for start, end in pairwise(clamped(line, level, math.inf)):
        if max(start[1], end[1]) > level:
            if not stretches or stretches[-1][-1] != start:
                stretches.append([start])
            stretches[-1].append(end)
    return stretches


@dataclass(frozen=True)
class Deposit:
    """A ground under a surface, down to the level `floor`. Depths run from `datum`; its first layer fills any heap."""

    ground: Any
    surface: Sequence[Point]
    datum: float
    floor: float

    def paint(self, canvas: Canvas, view: View) -> None:
        """Hatch the layers, and rule their boundaries."""
        for band, low, high in self._bands():
            for top in above(clamped(self.surface, -math.inf, high), low):
                outline = view.points([*top, (top[-1][0], low), (top[0][0], low)])
                soil.hatch(canvas, outline, soil.family(band.layer), band.number)
            boundaries = ([(top[0][0], high), (top[-1][0], high)] for top in above(self.surface, high))
            canvas.lines(map(view.points, boundaries), Pen(QUIET, 0.6))

    def name(self, canvas: Canvas, view: View, side: str, room: float = 130) -> None:
        """Name each layer from the edge on this side, `w` or `e`, or else from where it crops out.

        A name never strays into another layer: that of a thin layer is left out if there is no room for it.
        """
        for band, low, high in sorted(self._bands(), key=lambda each: each[0].top - each[0].bottom):
            if stretches := above(clamped(self.surface, -math.inf, high), low):
                stretch = stretches[0] if side == "w" else stretches[-1][::-1]
                x, top = stretch[0] if stretch[0][1] > low else max(stretch, key=lambda point: point[1])
                canvas.label(
                    view(x, (top + low) / 2),
                    band.name,
                    "e" if side == "w" else "w",
                    size=SMALL,
                    room=room,
                    lines=1 + ((top - low) * view.scale > 36),
                    backed=True,
                    optional=True,
                    fixed=True,
                )

    def _bands(self) -> list[tuple[soil.Band, float, float]]:
        return [
            (band, self.datum - band.bottom, self.datum - band.top if band.top else math.inf)
            for band in soil.bands(self.ground, max(self.datum - self.floor, 1e-6))
        ]


def surcharge(canvas: Canvas, line: Sequence[Point], words: Words, lift: float = 0) -> None:
    """A row of arrows on a line in pixels, or `lift` pixels over it."""
    (left, _), (right, _) = line[0], line[-1]
    count = max(round((right - left) / 14), 1)
    places = (left + (right - left) * step / count for step in range(count + 1))
    tips = [(x, level_at(line, x) - lift - 1) for x in places]
    canvas.lines([[(x, y - _ARROW) for x, y in tips], *([(x, y - _ARROW), (x, y)] for x, y in tips)], Pen(LOAD, 0.8))
    canvas.polygons([[(x, y), (x - 2, y - 5), (x + 2, y - 5)] for x, y in tips], Pen(None, fill=LOAD))
    middle = (left + right) / 2
    canvas.label((middle, level_at(tips, middle) - _ARROW), words, "n ne nw", gap=3, size=SMALL, colour=LOAD)
