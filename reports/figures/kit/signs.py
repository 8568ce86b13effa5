"""The draughtsman's conventions: arrows, dimension lines, the water sign, the scale bar and the key."""

import math
from collections.abc import Callable, Iterable

from assise.reports.figures.kit.canvas import SMALL, THIN, Canvas, Pen
from assise.reports.figures.kit.geometry import Box, Point, View, round_step
from assise.reports.figures.kit.lettering import Words
from assise.reports.figures.kit.palette import INK, LOAD, PAPER, QUIET, WATER

Sign = Callable[[Canvas, Point], None]
"""Draws a sample of a line or a mark, centred on a point."""


def arrow(
    canvas: Canvas, tail: Point, tip: Point, words: Words = "", sides: str = "", colour: str = LOAD, width: float = 1.6
) -> None:
    """A force. Its words stand by its tail, beyond it unless `sides` are given."""
    length = math.dist(tail, tip)
    if length < 1:
        return
    (x, y), along, down = tip, (tip[0] - tail[0]) / length, (tip[1] - tail[1]) / length
    head = min(3 + 3 * width, length)
    neck, half = (x - head * along, y - head * down), 0.38 * head
    canvas.line([tail, neck], Pen(colour, width))
    barbs = [(neck[0] - side * down, neck[1] + side * along) for side in (half, -half)]
    canvas.polygon([tip, *barbs], Pen(None, fill=colour))
    canvas.avoid(Box.around([tip, *barbs]))
    beyond = ("w n s" if along > 0 else "e n s") if abs(along) > abs(down) else ("n e w" if down > 0 else "s e w")
    canvas.label(tail, words, sides or beyond, colour=colour)


def dimension(
    canvas: Canvas, start: Point, end: Point, words: Words, offset: float = 0, *, backed: bool = False
) -> None:
    """A level or plumb dimension line, `offset` pixels below or to the right of the two points that it measures."""
    is_level = abs(end[0] - start[0]) >= abs(end[1] - start[1])
    if is_level:
        y = (max if offset > 0 else min)(start[1], end[1]) + offset
        ends, sides = [(start[0], y), (end[0], y)], "s n" if offset > 0 else "n s"
    else:
        x = (max if offset > 0 else min)(start[0], end[0]) + offset
        ends, sides = [(x, start[1]), (x, end[1])], "e w" if offset > 0 else "w e"
    canvas.lines([ends, *zip((start, end), ends, strict=True)], THIN)
    canvas.lines([[(x - 2.5, y + 2.5), (x + 2.5, y - 2.5)] for x, y in ends], Pen(INK, 1.1), avoid=False)
    upright = not is_level and canvas.measure(words, SMALL) + 6 < math.dist(*ends)
    canvas.label(Box.around(ends).centre, words, sides, gap=3, size=SMALL, upright=upright, backed=backed)


def water(canvas: Canvas, left: float, right: float, y: float, words: Words = "", at: float | None = None) -> None:
    """A water level from `left` to `right`, with its sign at the abscissa `at`, or else near the right end."""
    canvas.line([(left, y), (right, y)], Pen(WATER, 1, dash="7 3"))
    water_sign(canvas, (right - 14 if at is None else at, y), words)


def water_sign(canvas: Canvas, at: Point, words: Words = "") -> None:
    """The triangle that stands on a water level."""
    x, y = at
    canvas.polygon([(x, y), (x - 4.5, y - 7.5), (x + 4.5, y - 7.5)], Pen(WATER, fill=PAPER))
    canvas.lines([[(x - 4, y + 2.5), (x + 4, y + 2.5)], [(x - 2, y + 5), (x + 2, y + 5)]], Pen(WATER, 0.8))
    canvas.label((x, y - 8), words, "w e n", gap=7, size=SMALL, colour=WATER, backed=True)


def scale_bar(canvas: Canvas, view: View, at: Point) -> None:
    """A round length, 30 to 75 pixels long, to the right of a point."""
    metres, (x, y) = round_step(30 / view.scale), at
    end = x + metres * view.scale
    canvas.line([(x, y - 3), (x, y), (end, y), (end, y - 3)], Pen(QUIET))
    canvas.label((end, y - 2), canvas.language.measure(metres, "m"), "e", size=SMALL, colour=QUIET, fixed=True)


def key(canvas: Canvas, top: float, entries: Iterable[tuple[Pen | Sign, Words]]) -> None:
    """What the marks mean, in rows across the canvas. A pen with a fill shows as a patch, one without as a line."""
    x, y = 4.0, top + 7
    for sign, words in entries:
        width = min(22 + canvas.measure(words, SMALL), canvas.width - 8)
        if x + width > canvas.width - 2:
            x, y = 4, y + 15
        if not isinstance(sign, Pen):
            sign(canvas, (x + 8, y))
        elif sign.fill:
            canvas.rectangle(Box(x + 1, y - 4.5, x + 15, y + 4.5), sign)
        else:
            canvas.line([(x, y), (x + 16, y)], sign)
        canvas.label((x + 16, y), words, "e", size=SMALL, colour=QUIET, room=width - 21, lines=1, fixed=True)
        x += width + 10
