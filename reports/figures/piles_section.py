"""One pile in its ground, with the window of its tip and the friction along its shaft."""

from itertools import pairwise
from typing import Any

from assise.checker.sheets import Sheet
from assise.checker.text import Language, Text
from assise.reports.figures.kit import rows, rulers, signs, soil
from assise.reports.figures.kit.canvas import DASHED, FULL, SMALL, Canvas, Pen
from assise.reports.figures.kit.geometry import Box, View
from assise.reports.figures.kit.lettering import Symbol
from assise.reports.figures.kit.palette import ACCENT, ACCENT_TINT, CONCRETE, INK, LOAD, QUIET, RULE

_LEFT, _AXIS, _RIGHT = 40, 222, 372
_PANEL_LEFT, _PANEL_RIGHT = 392, 540
_HEIGHT, _WIDEST = 330, 70
_SOLID = Pen(INK, 1.1, CONCRETE)


def draw(piles: Any, ground: Any, sheet: Sheet | None, language: Language) -> str:
    """The section. What the row lacks is left out."""
    shaft = rows.value(sheet, "shaft")
    has_friction = shaft is not None and bool(shaft.reaches)
    canvas = Canvas(FULL if has_friction else _RIGHT + 4, language)
    window = rows.number(sheet, "window_top"), rows.number(sheet, "window_bottom")
    above = max(piles.cap.h - piles.head_depth, 0) if piles.cap else 0
    scale = min((_HEIGHT - 44) / (max(piles.D, window[1] or 0) + above), _WIDEST / piles.B)
    view = View(scale, (_AXIS, 0), is_down=True)
    depth = max(piles.D + 52 / scale, (window[1] or 0) + 12 / scale)

    drawn = soil.section(canvas, ground, view, _LEFT, _RIGHT, depth)
    rulers.plumb(canvas, _LEFT, 0, depth, view.y, Text("Depth (m)"))
    half = max(scale * piles.B / 2, 1.5)
    pile = Box(_AXIS - half, view.y(piles.head_depth), _AXIS + half, view.y(piles.D))
    if window[0] is not None and window[1] is not None:
        box = Box(pile.left - 14, view.y(max(window[0], 0)), pile.right + 14, view.y(window[1]))
        canvas.rectangle(box, Pen(ACCENT, 0.9, ACCENT_TINT, DASHED, 0.7))
        words = Text("tip window, {top:m} to {bottom:m}", top=window[0], bottom=window[1])
        canvas.label((box.right, box.centre[1]), words, "e se ne", size=SMALL, colour=ACCENT, room=100, backed=True)
    soil.water_table(canvas, ground, view, _LEFT, _RIGHT, depth)
    _pile(canvas, view, piles, pile, sheet)
    soil.names(canvas, drawn, view, _LEFT + 2, 100)
    if sheet and has_friction:
        canvas.lines(
            [[(_PANEL_LEFT, view.y(band.top)), (_PANEL_RIGHT, view.y(band.top))] for band in drawn[1:]],
            Pen(RULE),
            avoid=False,
        )
        _friction(canvas, view, shaft, sheet, view.y(depth))
    return canvas.svg()


def _pile(canvas: Canvas, view: View, piles: Any, pile: Box, sheet: Sheet | None) -> None:
    """The pile, as much of its cap as there is room for, and the forces on it."""
    top = pile.top
    if piles.cap:
        half, top = min(view.scale * piles.cap.B / 2, 60), pile.top - view.scale * piles.cap.h
        canvas.rectangle(Box(_AXIS - half, top, _AXIS + half, pile.top), _SOLID)
        canvas.avoid(Box(_AXIS - half, top, _AXIS + half, pile.top))
    canvas.rectangle(pile, _SOLID)
    canvas.avoid(pile)
    if (N := rows.number(sheet, "N_head")) is not None:
        ends = [(_AXIS, min(top, 0) - 28), (_AXIS, top - 1)]
        signs.arrow(canvas, *((ends[0], ends[1]) if N >= 0 else (ends[1], ends[0])), width=2)
        canvas.label(ends[0], rows.stated(canvas, sheet, "N_head"), "e w", gap=7, colour=LOAD)
    if rows.number(sheet, "Q_pu"):
        signs.arrow(canvas, (_AXIS, pile.bottom + 34), (_AXIS, pile.bottom + 1), colour=ACCENT, width=2)
        words = rows.stated(canvas, sheet, "Q_pu")
        canvas.label((_AXIS, pile.bottom + 32), words, "w e", gap=7, size=SMALL, colour=ACCENT, backed=True)
    if piles.downdrag:
        _along(canvas, pile, pile.top, view.y(piles.downdrag.to), LOAD)
        at = pile.right + 8, (pile.top + view.y(piles.downdrag.to)) / 2
        canvas.label(at, rows.stated(canvas, sheet, "F_n"), "e se", size=SMALL, colour=LOAD, backed=True)
    if rows.number(sheet, "Q_su") and (start := rows.number(sheet, "friction_top")) is not None:
        _along(canvas, pile, pile.bottom, view.y(start), ACCENT)
        at = pile.right + 8, (pile.bottom + view.y(start)) / 2
        canvas.label(at, rows.stated(canvas, sheet, "Q_su"), "e ne se", size=SMALL, colour=ACCENT, backed=True)
    x = pile.left - 26
    signs.dimension(canvas, (x, 0), (x, pile.bottom), canvas.equals("D", piles.D, "m"), backed=True)
    at = pile.right + 8, pile.top + 0.75 * pile.height
    canvas.label(at, canvas.equals("B", piles.B, "m"), "e ne se", size=SMALL, backed=True)


def _along(canvas: Canvas, pile: Box, start: float, end: float, colour: str) -> None:
    """Arrows on both sides of the shaft, from one level towards another."""
    count = max(1, min(int(abs(end - start) / 30), 5))
    step = (end - start) / count
    length = max(-16, min(0.8 * step, 16))
    for x in (pile.left - 4.5, pile.right + 4.5):
        for middle in (start + (each + 0.5) * step for each in range(count)):
            signs.arrow(canvas, (x, middle - length / 2), (x, middle + length / 2), colour=colour, width=0.9)


def _friction(canvas: Canvas, view: View, shaft: Any, sheet: Sheet, bottom: float) -> None:
    """The unit friction slice by slice and, beside each layer, its mean and its force."""
    greatest = max(float(reach.qs.max(initial=0)) for reach in shaft.reaches)
    scale = rulers.panel(canvas, Box(_PANEL_LEFT, 0, _PANEL_RIGHT, bottom), 1.02 * greatest, (Symbol("q_s"), " (kPa)"))
    outlines = []
    for reach in (each for each in shaft.reaches if len(each.qs)):
        levels = [view.y(z) for z in reach.edges.tolist()]
        slices = [(scale(qs), sum(ends) / 2) for qs, ends in zip(reach.qs.tolist(), pairwise(levels), strict=True)]
        profile = [(slices[0][0], levels[0]), *rulers.thinned(slices, 4), (slices[-1][0], levels[-1])]
        outlines.append([(_PANEL_LEFT, levels[0]), *profile, (_PANEL_LEFT, levels[-1])])
    canvas.polygons(outlines, Pen(ACCENT, 1, ACCENT_TINT), avoid=False)
    canvas.label((_PANEL_RIGHT + 58, 0), Text("Mean"), "nw", size=SMALL, colour=QUIET, fixed=True)
    canvas.label((FULL, 0), Text("Force"), "nw", size=SMALL, colour=QUIET, fixed=True)
    layers = rows.columns(sheet, "Q_su", "top", "bottom", "qs", "force")
    layers = sorted(sorted(layers, key=lambda row: -row[3])[:20])
    middles = [view.y((top + bottom) / 2) for top, bottom, _, _ in layers]
    for (_, _, qs, force), middle, y in zip(
        layers, middles, rulers.spread(middles, [13] * len(layers), 0), strict=True
    ):
        canvas.label((_PANEL_RIGHT + 59, y), canvas.language.measure(qs, "kPa", 3), "w", size=SMALL, fixed=True)
        canvas.label((FULL + 1, y), canvas.language.measure(force, "kN"), "w", size=SMALL, fixed=True)
        if abs(y - middle) > 3:
            canvas.line([(scale(qs), middle), (_PANEL_RIGHT + 10, y)], Pen(QUIET, 0.6), avoid=False)
