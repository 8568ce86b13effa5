"""Ground in section: its layers, their hatching and their names."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from assise.checker.text import Text
from assise.reports.figures.kit import signs
from assise.reports.figures.kit.canvas import SMALL, Canvas, Pen
from assise.reports.figures.kit.geometry import Box, Point, View, edges
from assise.reports.figures.kit.lettering import Words
from assise.reports.figures.kit.palette import INK, PAPER, QUIET

_HATCH = "#a39a88"
_PITCH = 9
_DOTS, _DASHES = Pen(_HATCH, 1.2, dash="1.2 7.8"), Pen(_HATCH, 0.6, dash="7 7")
_LOOKS: dict[str | None, tuple[tuple[str, str], tuple[tuple[Pen, float, float], ...]]] = {
    "sand": (("#faf1d6", "#f3e6c0"), ((_DOTS, 0, 0),)),
    "clay": (("#eee5da", "#e3d7c8"), ((_DASHES, 0, 0),)),
    "marl": (("#e5eadb", "#d9e0cb"), ((Pen(_HATCH, 0.7, dash="9 3 1.5 3"), 0, 0),)),
    "chalk": (("#f8f7f0", "#eeede2"), ((Pen(_HATCH, 0.4), 0, 0), (Pen(_HATCH, _PITCH, dash="0.4 17.6"), 0, 0.5))),
    "rock": (("#e4e2e4", "#d8d5d8"), ((Pen(_HATCH, 0.5), 45, 0), (Pen(_HATCH, 0.5), -45, 0))),
    None: (("#f3efe6", "#e9e3d5"), ()),
}
"""For each family, two tints that alternate, and rows of strokes: their pen, their angle and their shift in pitches."""


@dataclass(frozen=True)
class Band:
    """A layer of a dossier and the depths that it spans in a drawing."""

    layer: Any
    number: int
    """From 1 at the surface."""
    top: float
    bottom: float

    @property
    def name(self) -> Words:
        """The layer's name, or else its number."""
        return self.layer.name or Text("Layer {number}", number=self.number)


def bands(ground: Any, depth: float) -> Iterator[Band]:
    """The layers of a ground, cut at a depth. They stop short of it if the ground does."""
    top = 0.0
    for number, layer in enumerate(ground.layers, 1):
        if top < depth - 1e-9:
            yield Band(layer, number, top, min(top + (layer.thickness or math.inf), depth))
        top += layer.thickness or math.inf


def family(layer: Any) -> str | None:
    """What a layer is hatched as: the family of its class, or else what its stated strength suggests."""
    if known := getattr(layer, "family", None):
        return str(known)
    if getattr(layer, "cu", None) is not None:
        return "clay"
    return "sand" if getattr(layer, "phi", None) and not getattr(layer, "c", 0) else None


def hatch(canvas: Canvas, polygon: Sequence[Point], family: str | None, number: int = 1) -> None:
    """Fill a polygon as a soil. Odd and even `number`s differ in tint, to tell neighbours of one family apart."""
    tints, strokes = _LOOKS.get(family, _LOOKS[None])
    canvas.polygon(polygon, Pen(None, fill=tints[1 - number % 2]))
    for pen, angle, shift in strokes:
        canvas.lines(_rows(polygon, math.radians(angle), shift, pen), pen, avoid=False)


def _rows(polygon: Sequence[Point], angle: float, shift: float, pen: Pen) -> Iterator[list[Point]]:
    """Parallel strokes within a polygon. A `<pattern>` would need an id, and fails when its first figure is hidden."""
    cos, sin = math.cos(angle), math.sin(angle)
    turned = [(x * cos + y * sin, y * cos - x * sin) for x, y in polygon]
    box = Box.around(turned).grown(-max(pen.width / 2, 1.5))
    period = sum(map(float, pen.dash.split())) if pen.dash else 0
    for row in range(math.ceil(box.top / _PITCH - shift), math.floor(box.bottom / _PITCH - shift) + 1):
        v = (row + shift) * _PITCH
        cuts = sorted(
            u0 + (u1 - u0) * (v - v0) / (v1 - v0) for (u0, v0), (u1, v1) in edges(turned) if (v0 > v) != (v1 > v)
        )
        for start, end in zip(cuts[::2], cuts[1::2], strict=True):
            first = start + ((row * period / 2 - start) % period if period else 0)
            if first < end:
                yield [(u * cos - v * sin, u * sin + v * cos) for u in (first, end)]


def section(
    canvas: Canvas, ground: Any, view: View, left: float, right: float, depth: float, surface: Sequence[Point] = ()
) -> list[Band]:
    """Ground between two abscissae in pixels, down to a depth, in a view whose y is depth.

    It is level, unless it is dug down to a `surface`: pixels from `left` to `right`.
    """
    drawn, level = list(bands(ground, depth)), [(left, view.y(0)), (right, view.y(0))]
    for band in drawn:
        hatch(canvas, Box(left, view.y(band.top), right, view.y(band.bottom)).corners, family(band.layer), band.number)
    limits = [[(left, view.y(band.top)), (right, view.y(band.top))] for band in drawn[1:]]
    canvas.lines(limits, Pen(QUIET, 0.6), avoid=False)
    if surface:
        canvas.polygon([*surface, *level[::-1]], Pen(PAPER, fill=PAPER), avoid=False)
    canvas.line(surface or level, Pen(INK, 1.3))
    return drawn


def names(canvas: Canvas, drawn: Sequence[Band], view: View, x: float, room: float, side: str = "e") -> None:
    """The name of each layer, to one side of an abscissa. One too thin to hold its name is named in its log alone."""
    for band in drawn:
        top, bottom = view.y(band.top), view.y(band.bottom)
        height, at = bottom - top, (x, (top + bottom) / 2)
        if height >= 11:
            sides, lines = f"{side} n{side} s{side}" if height > 34 else side, 2 if height > 60 else 1
            canvas.label(at, band.name, sides, size=SMALL, room=room, lines=lines, backed=True, fixed=height <= 34)


def water_words(ground: Any) -> Text:
    """Where the water stands, in a few words."""
    if math.isinf(ground.water_depth):
        return Text("no water table")
    if ground.water_depth < 0:
        return Text("water {height:m} above the ground", height=-ground.water_depth)
    return Text("water table at {depth:m}", depth=ground.water_depth)


def water_table(
    canvas: Canvas, ground: Any, view: View, left: float, right: float, depth: float, at: float | None = None
) -> None:
    """The water table and its depth, if it lies above the bottom of the drawing. Free water is kept within reach."""
    if ground.water_depth <= depth:
        y = max(view.y(ground.water_depth), view.y(0) - 120)
        signs.water(canvas, left, right, y, water_words(ground), at)
