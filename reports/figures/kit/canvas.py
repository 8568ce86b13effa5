"""A sheet to draw on, in pixels. Its width is set; its height is that of what is drawn."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import accumulate, pairwise

from assise.checker.text import Language
from assise.reports.figures.kit import lettering
from assise.reports.figures.kit.geometry import Box, Point, edges
from assise.reports.figures.kit.lettering import LEADING, Line, Symbol, Words
from assise.reports.figures.kit.palette import INK, PAPER, QUIET
from assise.reports.figures.kit.placement import Request, Room

HALF, FULL = 330, 680
"""The widths of a figure that shares its line, and of one that fills it."""
SIZE, SMALL = 11, 10
"""The sizes of lettering."""
_BOLD = 1.12
DASHED, DOTTED, CHAIN = "5 3", "1.5 2.5", "9 2.5 1.5 2.5"


@dataclass(frozen=True)
class Pen:
    """How a shape is stroked and filled."""

    stroke: str | None = INK
    width: float = 1
    fill: str | None = None
    dash: str | None = None
    opacity: float = 1
    """That of the fill."""

    def __str__(self) -> str:
        return _attributes(
            stroke=self.stroke,
            stroke_width=self.stroke and self.width != 1 and f"{self.width:g}",
            stroke_dasharray=self.dash,
            fill=self.fill,
            fill_opacity=self.opacity != 1 and f"{self.opacity:g}",
        )


PLAIN, THIN = Pen(), Pen(QUIET, 0.6)


@dataclass(frozen=True)
class _Label:
    request: Request
    lines: list[Line]
    size: float
    colour: str
    is_bold: bool
    is_upright: bool
    is_backed: bool


class Canvas:
    """Shapes are painted in the order given, and labels over them. Labels keep off a shape unless `avoid=False`."""

    def __init__(self, width: float, language: Language) -> None:
        self.width, self.language = width, language
        self._room = Room(width)
        self._shapes: list[str] = []
        self._labels: list[_Label] = []
        self._extent: list[Point] = []

    @property
    def bottom(self) -> float:
        """How far down the shapes go so far."""
        return max((y for _, y in self._extent), default=0)

    def line(self, points: Sequence[Point], pen: Pen = PLAIN, *, avoid: bool = True) -> None:
        """An open line through some points."""
        self.lines([points], pen, avoid=avoid)

    def lines(self, lines: Iterable[Sequence[Point]], pen: Pen = PLAIN, *, avoid: bool = True) -> None:
        """Several open lines, as one path."""
        lines = [points for points in lines if len(points) > 1]
        self._path("".join(map(_trace, lines)), pen, (point for points in lines for point in points))
        for points in lines if avoid else ():
            for start, end in pairwise(points):
                self._room.avoid_line(start, end)

    def polygon(self, points: Sequence[Point], pen: Pen = PLAIN, *, avoid: bool = True) -> None:
        """A closed shape. Labels keep off its sides, but may stand within it."""
        self.polygons([points], pen, avoid=avoid)

    def polygons(self, polygons: Iterable[Sequence[Point]], pen: Pen = PLAIN, *, avoid: bool = True) -> None:
        """Several closed shapes, as one path."""
        polygons = [points for points in polygons if points]
        self._path("".join(f"{_trace(each)}z" for each in polygons), pen, (p for each in polygons for p in each))
        for points in polygons if avoid and pen.stroke else ():
            for start, end in edges(points):
                self._room.avoid_line(start, end)

    def rectangle(self, box: Box, pen: Pen = PLAIN, *, avoid: bool = True) -> None:
        """An upright rectangle."""
        self.polygon(box.corners, pen, avoid=avoid)

    def circle(self, centre: Point, radius: float, pen: Pen = PLAIN, *, avoid: bool = True) -> None:
        """A circle."""
        self.circles([centre], radius, pen, avoid=avoid)

    def circles(self, centres: Sequence[Point], radius: float, pen: Pen = PLAIN, *, avoid: bool = True) -> None:
        """Several equal circles, as one path."""
        r, across = pixels(radius), 2 * round(radius, 1)
        arcs = f"a{r} {r} 0 1 0 {pixels(across)} 0a{r} {r} 0 1 0 {pixels(-across)} 0z"
        path = "".join(f"M{pixels(x - radius)} {pixels(y)}{arcs}" for x, y in centres)
        self._path(path, pen, ((x + side, y + side) for x, y in centres for side in (-radius, radius)))
        turns = [math.tau * step / 16 for step in range(16)]
        for x, y in centres if avoid else ():
            if radius < 8:
                self.avoid(Box(x, y, x, y).grown(radius))
                continue
            for start, end in edges([(x + radius * math.cos(turn), y + radius * math.sin(turn)) for turn in turns]):
                self._room.avoid_line(start, end)

    def dots(self, centres: Sequence[Point], radius: float, colour: str) -> None:
        """Many full discs, in a quarter of the bytes of `circles`."""
        if centres:
            path = "".join(f"M{pixels(x)} {pixels(y)}h.01" for x, y in centres)
            self._shapes.append(f'<path d="{path}"{Pen(colour, round(2 * radius, 1))} stroke-linecap="round"/>')
            self._extent += Box.around(centres).grown(radius).corners
        for x, y in centres:
            self.avoid(Box(x, y, x, y).grown(radius))

    def avoid(self, box: Box) -> None:
        """Keep labels out of a box."""
        self._room.avoid_box(box)

    def label(
        self,
        at: Point,
        words: Words,
        sides: str = "e w n s",
        *,
        gap: float = 4,
        size: float = SIZE,
        colour: str = INK,
        room: float | None = None,
        lines: int = 2,
        bold: bool = False,
        upright: bool = False,
        backed: bool = False,
        optional: bool = False,
        fixed: bool = False,
    ) -> None:
        """Words beside a point, on the first of some `sides` that is clear: compass points, or `c` for on the point.

        Where none is, the label moves off and gets a leader, or is left out if `optional`. Labels are served in the
        order given, but `fixed` ones first, and these do not mind shapes. Words wider than `room` are wrapped on to
        so many `lines`, then cut. `upright` ones read from the bottom up; `backed` ones hide the hatching under them.
        """
        weight = _BOLD if bold else 1
        said = list(lettering.runs(words, self.language))
        if not any(run.letters.strip() for run in said):
            return
        broken = lettering.wrapped(said, size * weight, room or self.width - 4, lines)
        along = max(lettering.width(line, size * weight) for line in broken)
        across = sum(_height(line, size) for line in broken)
        width, height = (across, along) if upright else (along, across)
        request = Request(at, width, height, tuple(sides.split()), gap, optional, fixed)
        self._labels.append(_Label(request, broken, size, colour, bold, upright, backed))

    def measure(self, words: Words, size: float = SIZE) -> float:
        """The width of some words on one line."""
        return lettering.width(list(lettering.runs(words, self.language)), size)

    def equals(self, symbol: str, value: float, unit: str = "", digits: int = 4) -> Words:
        """`q_max = 312.5 kPa`, with its subscript and the language's decimal sign."""
        return Symbol(symbol), "\u00a0=\u00a0" + self.language.measure(value, unit, digits).replace(" ", "\u00a0")

    def svg(self) -> str:
        """Place the labels and give the document. Call it once."""
        texts = []
        for label in sorted(self._labels, key=lambda each: not each.request.is_fixed):
            if found := self._room.take(label.request):
                box, is_far = found
                self._extent += box.corners
                if is_far:
                    self.line([label.request.at, box.nearest(label.request.at)], THIN, avoid=False)
                if label.is_backed:
                    self.rectangle(box.grown(0.5), Pen(None, fill=PAPER, opacity=0.8), avoid=False)
                texts.append(_text(label, box))
        drawn = Box.around(self._extent or [(0, 0)])
        left, top = math.floor(min(drawn.left, 0)), math.floor(drawn.top) - 3
        width, height = math.ceil(max(drawn.right, self.width)) - left, math.ceil(drawn.bottom) + 3 - top
        return (
            f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="{left} {top} {width} {height}" width="{width}" '
            f'height="{height}" font-family="{lettering.FONT}" font-size="{SIZE}" fill="{INK}">'
            f'<rect x="{left}" y="{top}" width="{width}" height="{height}" fill="{PAPER}"/>'
            f'<g fill="none" stroke-linejoin="round">{"".join(self._shapes)}</g>{"".join(texts)}</svg>'
        )

    def _path(self, path: str, pen: Pen, points: Iterable[Point]) -> None:
        if path:
            self._shapes.append(f'<path d="{path}"{pen}/>')
            self._extent += Box.around(points).corners[::2]


def pixels(value: float) -> str:
    """A coordinate, to a tenth of a pixel."""
    return f"{round(value, 1) + 0:g}"


def _trace(points: Sequence[Point]) -> str:
    written = [(pixels(x), pixels(y)) for x, y in points]
    moves = (
        f"V{y}" if x == last_x else f"H{x}" if y == last_y else f"L{x} {y}"
        for (last_x, last_y), (x, y) in pairwise(written)
        if (x, y) != (last_x, last_y)
    )
    return "M{} {}".format(*written[0]) + "".join(moves)


def _height(line: Line, size: float) -> float:
    return LEADING * size + any(run.is_subscript for run in line)


def _text(label: _Label, box: Box) -> str:
    """The lines of a label, ranged towards the point that it names."""
    (x, y), size = box.centre, label.size
    anchor, top, turn = "middle", box.top, None
    if label.is_upright:
        top, turn = y - box.width / 2, f"rotate(-90 {pixels(x)} {pixels(y)})"
    elif box.left >= label.request.at[0]:
        anchor, x = "", box.left
    elif box.right <= label.request.at[0]:
        anchor, x = "end", box.right
    style = _attributes(
        font_size=size != SIZE and f"{size:g}",
        font_weight=label.is_bold and "bold",
        fill=label.colour != INK and label.colour,
        transform=turn,
    )
    texts, weight = [], _BOLD if label.is_bold else 1
    for line in label.lines:
        content, ranged = lettering.markup(line, size), _attributes(text_anchor=anchor)
        if len(pieces := lettering.pieces(line)) > 1:
            widths = [lettering.width(piece, size * weight) for piece in pieces]
            starts = accumulate(widths[:-1], initial=x - sum(widths) * {"": 0, "middle": 0.5, "end": 1}[anchor])
            placed = zip(starts, pieces, strict=True)
            content = "".join(
                f'<tspan x="{pixels(at)}">{lettering.markup(piece, size)}</tspan>' for at, piece in placed
            )
            ranged = ""
        texts.append(f'<text x="{pixels(x)}" y="{pixels(top + 0.94 * size)}"{ranged}{style}>{content}</text>')
        top += _height(line, size)
    return "".join(texts)


def _attributes(**values: object) -> str:
    return "".join(f' {name.replace("_", "-")}="{value}"' for name, value in values.items() if value)
