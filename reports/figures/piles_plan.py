"""A group in plan, with the load on each pile."""

import math
from typing import Any

from assise.checker.result import Check
from assise.checker.text import Language, Text
from assise.reports.figures.kit import rows, signs
from assise.reports.figures.kit.canvas import CHAIN, DASHED, HALF, SMALL, Canvas, Pen
from assise.reports.figures.kit.geometry import Box, View
from assise.reports.figures.kit.lettering import Words
from assise.reports.figures.kit.palette import ACCENT, CONCRETE, FAINT, INK, LOAD, LOAD_TINT, PAPER, QUIET, TONE

_FRAME = Box(46, 0, HALF - 46, 260)
_MOST_NAMED = 64
_PLAIN, _MOST, _PULLED = Pen(INK, 0.9, CONCRETE), Pen(LOAD, 1.8, LOAD_TINT), Pen(ACCENT, 1.2, PAPER, "2.5 1.5")
_BLOCK = Pen(QUIET, 0.7, dash=DASHED)


def draw(piles: Any, check: Check | None, language: Language) -> str:
    """The plan, with the loads of the row of a check on compression or tension."""
    canvas, sheet = Canvas(HALF, language), check.sheet if check else None
    centres = [(x, y) for x, y in piles.layout.points.tolist()]
    group, cap = Box.around(centres).grown(piles.B / 2), piles.cap
    whole = Box(-cap.B / 2, -cap.L / 2, cap.B / 2, cap.L / 2) if cap else group
    view = View.fitting([*whole.corners, *Box(0, 0, 0, 0).grown(1.5 * piles.B).corners], _FRAME)
    box, radius = view.box(*whole), max(view.scale * piles.B / 2, 1.2)
    _setting(canvas, view, box, piles)

    loads = [N for (N,) in rows.columns(sheet, "N_head", "N")] if sheet else []
    most = max(loads, default=0) if loads and max(loads) > min(loads) else math.inf
    pens = [_PULLED if N < 0 else _MOST if most - 1e-9 <= N else _PLAIN for N in loads] or [_PLAIN] * len(centres)
    entries: list[tuple[Pen | signs.Sign, Words]] = []
    for pen, meaning in ((_PLAIN, None), (_MOST, Text("most loaded")), (_PULLED, Text("in tension"))):
        alike = [view(*at) for at, own in zip(centres, pens, strict=True) if own is pen]
        if pen is _PLAIN and len(alike) > _MOST_NAMED:
            canvas.dots(alike, radius, QUIET)
        else:
            canvas.circles(alike, radius, pen)
        entries += [(_sample(pen), meaning)] if meaning and pen in pens else []
    sides = rows.number(sheet, "block_B"), rows.number(sheet, "block_L")
    if sides[0] and sides[1] and math.isclose(sides[0] * sides[1], group.width * group.height):
        canvas.rectangle(view.box(*group), _BLOCK, avoid=False)
        entries.append((_BLOCK, Text("block, {B:m} × {L:m}", B=group.width, L=group.height)))

    order = sorted(range(len(loads)), key=lambda at: -loads[at]) or list(range(len(centres)))
    extremes = dict.fromkeys((order[0], order[-1]) if loads else ())
    for at in [*extremes, *(at for at in order if at not in extremes and len(order) <= _MOST_NAMED)]:
        centre, is_needed = view(*centres[at]), at in extremes or len(order) <= 12
        if radius > canvas.measure(str(at + 1), 9) / 2 + 2.5:
            canvas.label(centre, str(at + 1), "c", size=9, colour=QUIET, fixed=True, optional=True)
        if loads:
            figure, colour = language.number(loads[at]), pens[at].stroke or INK
            canvas.label(
                centre,
                figure,
                "s n e w",
                gap=radius + 2,
                size=SMALL,
                colour=colour,
                backed=True,
                optional=not is_needed,
            )
    if check and check.utilisation is not None:
        names = ("N_min", "Q_min") if check.rule == "piles.tension" else ("N_max", "Q_max")
        words = (
            rows.listed((rows.stated(canvas, sheet, name) for name in names), language),
            " ",
            rows.rated(check, language),
        )
        canvas.label((HALF / 2, canvas.bottom + 20), words, "s", size=SMALL, colour=TONE[check.status], fixed=True)
    signs.key(canvas, canvas.bottom + 40, entries)
    return canvas.svg()


def _setting(canvas: Canvas, view: View, box: Box, piles: Any) -> None:
    """The cap, the axes through the point where the loads act, and the overall dimensions."""
    x, y = view(0, 0)
    if piles.cap:
        canvas.rectangle(box, Pen(INK, 1.2, FAINT))
    reach = Box.around([*box.corners, (x, y)])
    axes = [[(reach.left - 6, y), (reach.right + 10, y)], [(x, reach.top - 10), (x, reach.bottom + 6)]]
    canvas.lines(axes, Pen(QUIET, 0.5, dash=CHAIN), avoid=False)
    canvas.label((reach.right + 10, y), "x", "e", gap=2, size=SMALL, colour=QUIET)
    canvas.label((x, reach.top - 10), "y", "n", gap=1, size=SMALL, colour=QUIET)
    across, down = (canvas.language.measure(side / view.scale, "m") for side in (box.width, box.height))
    away = 14 if piles.cap else 24
    signs.dimension(canvas, (box.left, box.bottom), (box.right, box.bottom), across, away)
    signs.dimension(canvas, (box.left, box.top), (box.left, box.bottom), down, -14)


def _sample(pen: Pen) -> signs.Sign:
    return lambda canvas, at: canvas.circle(at, 4.5, pen)
