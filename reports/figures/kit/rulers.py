"""Graduated edges for drawings to scale, and the thinning of a long profile."""

import math
from collections.abc import Callable, Sequence
from itertools import groupby

from assise.reports.figures.kit.canvas import SMALL, Canvas, Pen
from assise.reports.figures.kit.chart import Axis, Chart
from assise.reports.figures.kit.geometry import Box, Point, round_step
from assise.reports.figures.kit.lettering import Words
from assise.reports.figures.kit.palette import QUIET

Scale = Callable[[float], float]
"""From a value to a pixel."""
_EDGE = Pen(QUIET, 0.8)


def graduations(low: float, high: float, scale: Scale, pitch: float) -> list[float]:
    """The round values of a range, at least `pitch` pixels apart."""
    if not scale(high) - scale(low):
        return []
    step = round_step(pitch * (high - low) / abs(scale(high) - scale(low)))
    return [count * step for count in range(math.ceil(low / step - 1e-9), math.floor(high / step + 1e-9) + 1)]


def plumb(canvas: Canvas, x: float, low: float, high: float, scale: Scale, title: Words, pitch: float = 26) -> None:
    """An upright edge, with its figures to the left and its title beyond them."""
    marks = {scale(each): canvas.language.number(each, 9) for each in graduations(low, high, scale, pitch)}
    canvas.lines([[(x, scale(low)), (x, scale(high))], *([(x - 3, y), (x, y)] for y in marks)], _EDGE)
    for y, figure in marks.items():
        canvas.label((x, y), figure, "w", gap=5, size=SMALL, colour=QUIET, fixed=True, optional=True)
    at = x - 6 - max((canvas.measure(figure, SMALL) for figure in marks.values()), default=0)
    middle = (scale(low) + scale(high)) / 2
    canvas.label((at, middle), title, "w", size=SMALL, colour=QUIET, upright=True, fixed=True)


def level(canvas: Canvas, y: float, low: float, high: float, scale: Scale, title: Words, pitch: float = 26) -> None:
    """A level edge, with its figures under it and its title under them."""
    marks = {scale(each): canvas.language.number(each, 9) for each in graduations(low, high, scale, pitch)}
    canvas.lines([[(scale(low), y), (scale(high), y)], *([(x, y), (x, y + 3)] for x in marks)], _EDGE)
    for x, figure in marks.items():
        canvas.label((x, y), figure, "s", size=SMALL, colour=QUIET, fixed=True, optional=True)
    canvas.label(((scale(low) + scale(high)) / 2, y + 13), title, "s", size=SMALL, colour=QUIET, fixed=True)


def panel(canvas: Canvas, frame: Box, greatest: float, title: Words) -> Scale:
    """A frame beside a section, for a quantity against depth, graduated along its top from zero."""
    across = Axis.linear(title, (0, greatest), max(int(frame.width / 24), 2))
    chart = Chart(canvas, frame, across, Axis("", 0, 1, ()), is_down=True).rule()
    return lambda value: chart(value, 0)[0]


def thinned(points: Sequence[Point], pitch: float = 2) -> list[Point]:
    """A profile that runs down the page, cut to its ends and the extremes of every `pitch` pixels."""
    kept = {0, len(points) - 1} if points else set()
    for _, group in groupby(range(len(points)), lambda at: points[at][1] // pitch):
        row = list(group)
        kept |= {min(row, key=lambda at: points[at][0]), max(row, key=lambda at: points[at][0])}
    return [points[at] for at in sorted(kept)]


def spread(middles: Sequence[float], heights: Sequence[float], top: float) -> list[float]:
    """Where to centre things in a column from `top` down, in their order and each as near its wish as can be."""
    blocks: list[tuple[float, float, int]] = []
    for middle, height in zip(middles, heights, strict=True):
        wishes, count = middle - height / 2, 1
        while blocks and max(blocks[-1][0] / blocks[-1][2], top) + blocks[-1][1] > wishes / count:
            above, taken, others = blocks.pop()
            wishes, height, count = above + wishes - count * taken, height + taken, count + others
        blocks.append((wishes, height, count))
    centres: list[float] = []
    for wishes, _, count in blocks:
        top = max(top, wishes / count)
        for height in heights[len(centres) : len(centres) + count]:
            centres.append(top + height / 2)
            top += height
    return centres
