"""A base in plan: its core, the resultants that govern, and the zone that stays compressed."""

import math
from collections.abc import Sequence
from typing import Any

from assise.checker.text import Language, Text
from assise.reports.figures.footing_contact import Contact
from assise.reports.figures.kit import rows, signs
from assise.reports.figures.kit.canvas import CHAIN, DASHED, HALF, SMALL, Canvas, Pen
from assise.reports.figures.kit.geometry import Box, Point, View
from assise.reports.figures.kit.lettering import Words
from assise.reports.figures.kit.palette import ACCENT, INK, LOAD, LOAD_TINT, PAPER, QUIET, TONE

_FRAME = Box(44, 0, HALF - 56, 215)
_OUTLINE, _AXIS, _COLUMN = Pen(INK, 1.4), Pen(QUIET, 0.5, dash=CHAIN), Pen(QUIET, 0.8)
_CORE, _COMPRESSED = Pen(ACCENT, 1.1, dash=DASHED), Pen(LOAD, 0.8, LOAD_TINT)
_REACH = 0.8
"""A resultant further from the centre than so many sides is drawn as an arrow towards it."""


def draw(footing: Any, contacts: Sequence[tuple[Contact, bool]], shown: Contact | None, language: Language) -> str:
    """The plan. Each contact comes with whether a check fails under it; `shown` is the one whose zone is drawn."""
    canvas = Canvas(HALF, language)
    B, L = footing.B, footing.L or footing.B * (0.7 if footing.shape == "strip" else 1)
    base = Box(-B / 2, -L / 2, B / 2, L / 2)
    reach = Box(-B * _REACH, -L * _REACH, B * _REACH, L * _REACH)
    resultants = [(each.resultant, fails) for each, fails in contacts if each.resultant]
    view = View.fitting([*base.corners, *(_towards(at, reach) for at, _ in resultants)], _FRAME)

    entries: list[tuple[Pen | signs.Sign, Words]] = [(_CORE, Text("core"))]
    if shown and (zone := shown.compressed(_round(B / 2) if footing.shape == "circle" else base.corners)):
        canvas.polygon(view.points(zone), _COMPRESSED)
        entries.append((_COMPRESSED, (Text("compressed"), ", ", rows.stated(canvas, shown.sheet, "compressed_area"))))
    _base(canvas, view, footing, base)
    for at, fails in dict.fromkeys(sorted(resultants, key=lambda each: each[1])):
        if reach.nearest(at) == at:
            (_failing if fails else _resultant)(canvas, view(*at))
        else:
            x, y = _towards(at, reach)
            signs.arrow(canvas, view(0.7 * x, 0.7 * y), view(x, y), colour=TONE["fail"] if fails else INK)
    if shown and shown.resultant:
        at = view(*_towards(shown.resultant, reach))
        canvas.circle(at, 6, Pen(LOAD, 1.1))
        named = [rows.stated(canvas, shown.sheet, name, 3) for name in ("e_B", "e_L") if rows.number(shown.sheet, name)]
        room = max((canvas.measure(each, SMALL) for each in named), default=0) + 4
        words = tuple((" " * bool(count), each) for count, each in enumerate(named))
        canvas.label(at, words, "ne se nw sw e w", gap=11, size=SMALL, room=room, backed=True)
    if resultants:
        entries.append((_resultant, Text("resultant of a governing case")))
    if any(fails for _, fails in resultants):
        entries.append((_failing, Text("a check fails")))
    signs.key(canvas, canvas.bottom + 22, entries)
    return canvas.svg()


def _towards(point: Point, reach: Box) -> Point:
    """A point, or else the last one within reach on the way to it."""
    excess = max(abs(point[0]) / reach.right, abs(point[1]) / reach.bottom, 1)
    return point[0] / excess, point[1] / excess


def _round(radius: float) -> list[Point]:
    return [(radius * math.cos(math.tau * step / 60), radius * math.sin(math.tau * step / 60)) for step in range(60)]


def _base(canvas: Canvas, view: View, footing: Any, base: Box) -> None:
    """The outline, the axes, the columns, the core and the dimensions."""
    B, L, box, (x, y) = base.width, base.height, view.box(*base), view(0, 0)
    canvas.lines([[(box.left - 7, y), (box.right + 9, y)], [(x, box.top - 9), (x, box.bottom + 7)]], _AXIS)
    canvas.label((box.right + 9, y), "x", "e", gap=2, size=SMALL, colour=QUIET)
    canvas.label((x, box.top - 9), "y", "n", gap=1, size=SMALL, colour=QUIET)
    column = footing.column
    for at in [pier.y for pier in footing.columns] or [0] * bool(column):
        b, l = (column.b, column.l or column.b) if column else (4 / view.scale,) * 2
        l = L if footing.shape == "strip" else l
        canvas.rectangle(view.box(-b / 2, at - l / 2, b / 2, at + l / 2), _COLUMN)
    if footing.shape == "circle":
        canvas.circle((x, y), box.width / 2, _OUTLINE)
        canvas.circle((x, y), box.width / 8, _CORE)
    elif footing.shape == "strip":
        canvas.lines([view.points([(at, -L / 2), (at, L / 2)]) for at in (-B / 2, B / 2)], _OUTLINE)
        canvas.lines([[(box.left - 5, end), (box.right + 5, end)] for end in (box.top, box.bottom)], _AXIS)
        canvas.lines([view.points([(at, -L / 2), (at, L / 2)]) for at in (-B / 6, B / 6)], _CORE)
    else:
        canvas.rectangle(box, _OUTLINE)
        canvas.polygon(view.points([(B / 6, 0), (0, L / 6), (-B / 6, 0), (0, -L / 6)]), _CORE)
        signs.dimension(canvas, (box.left, box.top), (box.left, box.bottom), canvas.equals("L", L, "m"), -16)
    signs.dimension(canvas, (box.left, box.bottom), (box.right, box.bottom), canvas.equals("B", B, "m"), 15)


def _resultant(canvas: Canvas, at: Point) -> None:
    canvas.circle(at, 2.8, Pen(PAPER, 0.6, INK))


def _failing(canvas: Canvas, at: Point) -> None:
    x, y = at
    canvas.lines([[(x - 4, y - 4), (x + 4, y + 4)], [(x - 4, y + 4), (x + 4, y - 4)]], Pen(TONE["fail"], 2))
