"""Charts: linear and logarithmic axes in a ruled frame, with depth running down if asked."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from assise.checker.text import unit_sign
from assise.reports.figures.kit.canvas import DOTTED, SMALL, THIN, Canvas, Pen
from assise.reports.figures.kit.geometry import Box, Point, round_step
from assise.reports.figures.kit.lettering import Words
from assise.reports.figures.kit.palette import ACCENT, ACCENT_TINT, FAINT, INK, PAPER, QUIET, RULE

CURVE, AREA, GUIDE = Pen(ACCENT, 1.6), Pen(ACCENT, 1.3, ACCENT_TINT, opacity=0.75), Pen(INK, 0.8, dash=DOTTED)
READING, RESULT = Pen(ACCENT, 1.2, PAPER), Pen(INK, 1, INK)
"""The marks of what was measured, and of what is derived from it."""

_SLACK = 1e-9
_DECADES = 8


def titled(words: Words, unit: str) -> Words:
    """The title of an axis, with its unit."""
    return words, f" ({unit_sign(unit)})"


@dataclass(frozen=True)
class Axis:
    """A range of values. One with no title has no numbers either, since it shares those of a neighbour."""

    title: Words
    low: float
    high: float
    ticks: tuple[float, ...]
    is_log: bool = False

    @classmethod
    def linear(cls, title: Words, values: Iterable[float], steps: int = 6) -> "Axis":
        """Holds some values between round numbers, in about so many steps."""
        values = list(values)
        low, high = min(values), max(values)
        if high - low <= _SLACK * max(abs(low), 1):
            high = low + 1
        step = round_step((high - low) / steps)
        return cls.between(title, step * math.floor(low / step + _SLACK), step * math.ceil(high / step - _SLACK), step)

    @classmethod
    def between(cls, title: Words, low: float, high: float, step: float) -> "Axis":
        """Runs exactly between two values, as it must to share the scale of a section."""
        counts = range(math.ceil(low / step - _SLACK), math.floor(high / step + _SLACK) + 1)
        return cls(title, low, high, tuple(step * count for count in counts))

    @classmethod
    def logarithmic(cls, title: Words, values: Iterable[float]) -> "Axis":
        """Holds some positive values in whole decades."""
        powers = [math.log10(value) for value in values]
        first = math.floor(min(powers) + _SLACK)
        last = max(math.ceil(max(powers) - _SLACK), first + 1)
        ticks = tuple(10.0**power for power in range(first, last + 1, math.ceil((last - first) / _DECADES)))
        return cls(title, 10.0**first, 10.0**last, ticks, is_log=True)

    @property
    def subdivisions(self) -> list[float]:
        """The values 2 to 9 of each decade."""
        is_ruled = self.is_log and math.log10(self.high / self.low) < _DECADES + 0.5
        return [tick * factor for tick in self.ticks[:-1] for factor in range(2, 10)] if is_ruled else []

    def share(self, value: float) -> float:
        """How far along a value lies, from 0 to 1."""
        if self.is_log:
            return math.log(value / self.low) / math.log(self.high / self.low)
        return (value - self.low) / (self.high - self.low)


@dataclass(frozen=True)
class Chart:
    """Values to pixels: `chart(x, y)`. Where y runs down, the x axis is at the top."""

    canvas: Canvas
    frame: Box
    x: Axis
    y: Axis
    is_down: bool = False

    def __call__(self, x: float, y: float) -> Point:
        down = self.y.share(y) if self.is_down else 1 - self.y.share(y)
        return self.frame.left + self.frame.width * self.x.share(x), self.frame.top + self.frame.height * down

    def points(self, points: Iterable[Point]) -> list[Point]:
        """The pixels of several points, less those that the eye cannot tell from the one before."""
        pixels = [self(x, y) for x, y in points]
        kept = pixels[:1]
        for point in pixels[1:-1]:
            if math.dist(point, kept[-1]) >= 1:
                kept.append(point)
        return kept + pixels[1:][-1:]

    def rule(self) -> "Chart":
        """Draw the grid, the frame, the numbers and the titles."""
        canvas, x, y = self.canvas, self.x, self.y
        canvas.lines(map(self.plumb, x.subdivisions), Pen(FAINT, 0.6), avoid=False)
        canvas.lines([*map(self.plumb, x.ticks), *map(self.level, y.ticks)], Pen(RULE, 0.6), avoid=False)
        canvas.rectangle(self.frame, THIN)
        if x.low < 0 < x.high:
            canvas.line(self.plumb(0), Pen(QUIET))
        if x.title:
            side, (middle, _), (_, edge) = "n" if self.is_down else "s", self.frame.centre, self(x.low, y.low)
            for tick in x.ticks:
                self._number(self(tick, y.low), tick, side)
            canvas.label((middle, edge), x.title, side, gap=19, size=SMALL, room=self.frame.width + 16, fixed=True)
        if y.title:
            widest = max((self._number(self(x.low, tick), tick, "w") for tick in y.ticks), default=0)
            at = self.frame.left, self.frame.centre[1]
            canvas.label(at, y.title, "w", gap=widest + 10, size=SMALL, upright=True, fixed=True)
        return self

    def plumb(self, x: float) -> list[Point]:
        """The line across the frame at an abscissa."""
        return [self(x, self.y.low), self(x, self.y.high)]

    def level(self, y: float) -> list[Point]:
        """The line across the frame at an ordinate."""
        return [self(self.x.low, y), self(self.x.high, y)]

    def curve(self, points: Iterable[Point], pen: Pen = CURVE) -> None:
        """A line through some points."""
        self.canvas.line(self.points(points), pen)

    def profile(self, points: Sequence[Point], pen: Pen = AREA) -> None:
        """A value against depth, filled back to zero."""
        if points:
            self.canvas.polygon(self.points([(0, points[0][1]), *points, (0, points[-1][1])]), pen)

    def marks(self, points: Iterable[Point], pen: Pen = READING) -> None:
        """A small circle on each point."""
        self.canvas.circles(self.points(points), 2.5, pen)

    def note(self, x: float, y: float, words: Words, sides: str = "ne sw se nw", colour: str = INK) -> None:
        """A point that is worth a label."""
        self.marks([(x, y)], RESULT)
        self.canvas.label(self(x, y), words, sides, gap=6, size=SMALL, colour=colour, backed=True)

    def _number(self, at: Point, value: float, side: str) -> float:
        written = self.canvas.language.number(value, 6)
        self.canvas.label(at, written, side, gap=6.5, size=SMALL, colour=QUIET, fixed=True, optional=True)
        return self.canvas.measure(written, SMALL)
