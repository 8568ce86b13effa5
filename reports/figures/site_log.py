"""The log of a ground: its layers and water and, at the same depths, what was measured."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from assise.checker.text import Language, Text
from assise.reports.figures.kit import rulers, signs, soil
from assise.reports.figures.kit.canvas import FULL, HALF, THIN, Canvas, Pen
from assise.reports.figures.kit.geometry import Box, Point, View
from assise.reports.figures.kit.lettering import Symbol, Words
from assise.reports.figures.kit.palette import ACCENT, INK, QUIET, RULE, WATER
from assise.reports.figures.kit.soil import Band

_MEASURED = (
    ("pmt", "pl_net", "p*_l"),
    ("pmt", "pl", "p_l"),
    ("pmt", "Em", "E_M"),
    ("cpt", "qc", "q_c"),
    ("dpt", "qd", "q_d"),
)
_STATED = (("gamma", "γ", "kN/m3"), ("phi", "φ", "deg"), ("c", "c", "kPa"), ("cu", "c_u", "kPa"))
_LEFT, _RIGHT, _WORDS = 40, 84, 122
_MOST_DESCRIBED, _MOST_NAMED, _MOST_DOTS = 16, 48, 60
_SOUNDED, _LAYERED = Pen(ACCENT, 1.1), Pen(QUIET, 2.2)
_MPA = 1000


@dataclass(frozen=True)
class _Trace:
    """One quantity: stretches of (MPa, depth), between which nothing is known."""

    symbol: str
    stretches: list[list[Point]]
    is_sounded: bool


def draw(ground: Any, language: Language) -> str:
    """The log, with a panel for each quantity that a sounding or the layers give."""
    depth = _depth(ground)
    drawn = list(soil.bands(ground, depth))
    traces = list(_traces(ground, drawn))
    canvas = Canvas(FULL if traces else HALF, language)
    height = min(max(280 if traces else 150, 36 * len(drawn)), 640)
    view = View(height / depth, (0, 0), is_down=True)
    edge = max(290, FULL - 200 * len(traces)) if traces else HALF - 2

    limits = [view.y(band.bottom) for band in drawn[:-1]]
    width = (FULL - 8 - edge) / max(len(traces), 1)
    canvas.lines([[(edge + 18, y), (FULL - 8, y)] for y in limits if traces], Pen(RULE), avoid=False)
    for count, trace in enumerate(traces):
        _panel(canvas, view, Box(edge + count * width + 18, 0, edge + (count + 1) * width, height), trace)
    soil.section(canvas, ground, view, _LEFT, _RIGHT, depth)
    canvas.line([(_RIGHT, 0), (_RIGHT, view.y(drawn[-1].bottom))], THIN)
    rulers.plumb(canvas, _LEFT, 0, depth, view.y, Text("Depth (m)"))
    _bottoms(canvas, view, ground, drawn)
    bottom = max(height, _describe(canvas, view, drawn, edge - _WORDS))
    entries = [_water(canvas, view, ground, depth)]
    if not all(trace.is_sounded for trace in traces):
        entries.append((_LAYERED, Text("value stated for the layer")))
    signs.key(canvas, bottom + 9, entries)
    return canvas.svg()


def _depth(ground: Any) -> float:
    """Deep enough for every layer and reading, and for the water if it is not far below them."""
    depth: float = sum(layer.thickness or 0 for layer in ground.layers)
    if ground.layers[-1].thickness is None:
        depth = max(depth * 1.25, depth + 2, 5)
        if ground.water_depth < 2 * depth:
            depth = max(depth, ground.water_depth * 1.15)
    soundings = (each for each in (ground.pmt, ground.cpt, ground.dpt) if each)
    return max([depth, *(1.02 * float(z) for each in soundings for z in each.columns_read["depth"][-1:])])


def _traces(ground: Any, drawn: Sequence[Band]) -> Iterator[_Trace]:
    for kind, quantity, symbol in _MEASURED:
        sounding = getattr(ground, kind)
        if series := sounding.series(quantity) if sounding else None:
            longest, last = sounding.longest_step(), None
            stretches: list[list[Point]] = []
            for value, z in zip(series.values.tolist(), series.depths.tolist(), strict=True):
                if last is None or z - last > longest:
                    stretches.append([])
                stretches[-1].append((value / _MPA, z))
                last = z
            yield _Trace(symbol, stretches, True)
        elif not (sounding and quantity == "pl_net" and sounding.series("pl")):
            values = ((getattr(band.layer, quantity, None), band) for band in drawn)
            steps = [[(v / _MPA, band.top), (v / _MPA, band.bottom)] for v, band in values if v is not None]
            if steps:
                yield _Trace(symbol, steps, False)


def _panel(canvas: Canvas, view: View, frame: Box, trace: _Trace) -> None:
    readings = [point for stretch in trace.stretches for point in stretch if math.isfinite(point[0])]
    greatest = max((value for value, _ in readings), default=0)
    is_sparse = len(readings) <= _MOST_DOTS
    scale = rulers.panel(canvas, frame, greatest * (1.12 if is_sparse else 1), (Symbol(trace.symbol), " (MPa)"))
    lines = [[(scale(max(v, 0)), view.y(z)) for v, z in each if math.isfinite(v)] for each in trace.stretches]
    canvas.lines(map(rulers.thinned, lines), _SOUNDED if trace.is_sounded else _LAYERED, avoid=is_sparse)
    if trace.is_sounded:
        dots = [point for line in lines if is_sparse or len(line) == 1 for point in line]
        canvas.dots(rulers.thinned(dots), 2, ACCENT)
    if not trace.is_sounded:
        readings = [(value, (top + bottom) / 2) for (value, top), (_, bottom) in trace.stretches]
    for value, z in readings if is_sparse else ():
        at, figure = (scale(value), view.y(z)), canvas.language.number(value, 3)
        canvas.label(at, figure, "e w ne sw", gap=6, size=9, colour=ACCENT, optional=True)


def _bottoms(canvas: Canvas, view: View, ground: Any, drawn: Sequence[Band]) -> None:
    """The depth of the bottom of each layer that has one."""
    closed = [band for band in drawn if band.layer.thickness]
    canvas.lines([[(_RIGHT, view.y(band.bottom)), (_RIGHT + 3, view.y(band.bottom))] for band in closed], THIN)
    if ground.layers[-1].thickness:
        canvas.line([(_LEFT, view.y(closed[-1].bottom)), (_RIGHT, view.y(closed[-1].bottom))], Pen(INK))
    for band in closed:
        at, figure = (_RIGHT, view.y(band.bottom)), canvas.language.number(band.bottom)
        canvas.label(at, figure, "e", size=9, colour=QUIET, optional=True)


def _describe(canvas: Canvas, view: View, drawn: Sequence[Band], room: float) -> float:
    """Each layer's name and strength, in order, with a leader where it cannot face its layer. Gives their bottom."""
    thickest = sorted(drawn, key=lambda band: band.top - band.bottom)[:_MOST_NAMED]
    named = sorted(thickest, key=lambda band: band.number)
    details = [_details(canvas, band.layer, room) if len(drawn) <= _MOST_DESCRIBED else [] for band in named]
    middles = [view.y((band.top + band.bottom) / 2) for band in named]
    heights = [13.5 + 12 * len(lines) + 3 * bool(lines) for lines in details]
    centres = rulers.spread(middles, heights, -6)
    for band, lines, middle, centre, height in zip(named, details, middles, centres, heights, strict=True):
        top = centre - height / 2
        words = (band.name, f" ({band.layer.soil_class})") if band.layer.soil_class else band.name
        canvas.label((_WORDS, top + 6.7), words, "e", gap=0, room=room, lines=1, fixed=True)
        for count, line in enumerate(lines):
            at = _WORDS, top + 19.5 + 12 * count
            canvas.label(at, line, "e", gap=0, size=9, colour=QUIET, room=room, lines=1, fixed=True)
        if not view.y(band.top) <= top + 6.7 <= view.y(band.bottom):
            canvas.line([(_RIGHT - 6, middle), (_RIGHT + 2, middle), (_WORDS - 3, top + 6.7)], THIN)
    return centres[-1] + heights[-1] / 2


def _details(canvas: Canvas, layer: Any, room: float) -> list[Words]:
    lines: list[Words] = []
    for name, symbol, unit in _STATED:
        if value := getattr(layer, name):
            words = canvas.equals(symbol, value, unit)
            if lines and canvas.measure(longer := (lines[-1], "\u00a0\u00a0 ", words), 9) <= room:
                lines[-1] = longer
            else:
                lines.append(words)
    return lines


def _water(canvas: Canvas, view: View, ground: Any, depth: float) -> tuple[Pen | signs.Sign, Words]:
    """Draw the water table where it is within the log, and give its entry in the key."""
    is_drawn = ground.water_depth <= depth
    if is_drawn:
        signs.water(canvas, _LEFT, _RIGHT, max(view.y(ground.water_depth), -40), at=(_LEFT + _RIGHT) / 2)
    return Pen(WATER if is_drawn else None, dash="7 3"), soil.water_words(ground)
