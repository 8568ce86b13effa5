"""An embedded wall in section, beside its net pressure, its shear and its moment."""

import math
from collections.abc import Iterator
from typing import Any

from assise.checker.result import ElementResult, Result
from assise.checker.sheets import Sheet
from assise.checker.text import Language, Text
from assise.reports.figures import Figure
from assise.reports.figures.kit import rows, signs, terrain
from assise.reports.figures.kit.canvas import FULL, SMALL, Canvas, Pen
from assise.reports.figures.kit.chart import GUIDE, Axis, Chart, titled
from assise.reports.figures.kit.geometry import Box, View, round_step
from assise.reports.figures.kit.palette import INK, LOAD, TONE

_HEIGHT = 290
_LEFT, _WALL, _RIGHT = 2, 108, 230
_PANELS = ((Text("Net pressure"), "kPa"), (Text("Shear force"), "kN/m"), (Text("Bending moment"), "kN.m/m"))
_FIRST_PANEL, _PANEL, _GUTTER = 276, 124, 14


def figures(element: ElementResult, result: Result, language: Language) -> Iterator[Figure]:
    """The term that bends the wall most. The excavation is on the left."""
    unfactored = [sheet for sheet in element.sheets if sheet.situation.options.get("scope") != "design"]
    if not unfactored:
        return
    wall: Any = element.element
    sheet = max(unfactored, key=lambda each: rows.value(each, "M_max") or 0)
    beam = rows.columns(sheet, "M_max", "depth", "p_net", "V", "M")
    embedment = rows.worst(check for check in element.checks if check.rule == "embedded_wall.embedment")
    deepest = max([wall.excavation + wall.embedment, *(depth for depth, *_ in beam)])
    highest = min([0.0, *(depth for depth, *_ in beam)])
    bottom = 1.08 * deepest
    scale = _HEIGHT / (bottom - highest)
    canvas, view = Canvas(FULL if beam else _FIRST_PANEL, language), View(scale, (_WALL, 0))
    _section(canvas, view, wall, sheet, bottom)
    if embedment:
        words = rows.outcome(embedment, "f_req", language)
        canvas.label((_LEFT, view.y(-bottom)), words, "se", colour=TONE[embedment.status], bold=True, fixed=True)
    if beam:
        _diagrams(canvas, view, beam, Axis.between("", highest, bottom, round_step(bottom / 10)), wall.excavation)
        words = canvas.equals("f_0", sheet.value("f_0"), "m")
        at = _FIRST_PANEL + _PANEL * 2 + _GUTTER * 2, view.y(-beam[-1][0])
        canvas.label(at, words, "se ne", size=SMALL, backed=True)
    caption = Text("Section, and unfactored diagrams down to the embedment f_0 that balances the wall")
    yield Figure("section", rows.captioned(caption if beam else Text("Section"), sheet), canvas.svg())


def _section(canvas: Canvas, view: View, wall: Any, sheet: Sheet, bottom: float) -> None:
    ground, floor, toe = sheet.value("ground").ground, -wall.excavation, -wall.excavation - wall.embedment
    left, right = (_LEFT - _WALL) / view.scale, (_RIGHT - _WALL) / view.scale
    surface = [(left, floor), (0, floor), (0, 0), (right, 0)]
    deposit = terrain.Deposit(ground, surface, 0, -bottom)
    deposit.paint(canvas, view)
    canvas.line(view.points(surface), terrain.SURFACE)
    for start, end, depth, bed, sign in (
        (_LEFT, _WALL, sheet.value("water_inside"), floor, _WALL - 18),
        (_WALL, _RIGHT, ground.water_depth, 0, _WALL + 14),
    ):
        if depth is not None and -bottom < depth < bottom:
            if -depth > bed:
                canvas.rectangle(Box(start, view.y(-depth), end, view.y(bed)), terrain.POND)
            signs.water(canvas, start, end, view.y(-depth), at=sign)
    canvas.line([view(0, 0), view(0, toe)], Pen(INK, 3.5))
    if wall.surcharge:
        terrain.surcharge(canvas, [(_WALL + 4, 0), (_RIGHT - 2, 0)], canvas.equals("q_s", wall.surcharge, "kPa"))
    signs.dimension(canvas, view(0, 0), view(0, floor), canvas.equals("H", wall.excavation, "m"), -90)
    signs.dimension(canvas, view(0, floor), view(0, toe), canvas.equals("f", wall.embedment, "m"), -90, backed=True)
    if wall.anchor:
        (x, y), angle = view(0, -wall.anchor.depth), math.radians(wall.anchor.inclination)
        tip = x + 44 * math.cos(angle), y + 44 * math.sin(angle)
        signs.arrow(canvas, (x, y), tip)
        canvas.circle((x, y), 3, Pen(LOAD, 1, LOAD))
        if (force := rows.value(sheet, "anchor_force")) is not None:
            canvas.label((x, y), canvas.equals("T", force, "kN/m"), "w sw", gap=6, size=SMALL, colour=LOAD)
    deposit.name(canvas, view, "e", room=100)


def _diagrams(canvas: Canvas, view: View, beam: list[tuple[float, ...]], depths: Axis, excavation: float) -> None:
    for count, (name, unit) in enumerate(_PANELS):
        profile = [(row[count + 1], row[0]) for row in beam]
        left = _FIRST_PANEL + count * (_PANEL + _GUTTER)
        frame = Box(left, view.y(-depths.low), left + _PANEL, view.y(-depths.high))
        low, high = min(min(profile)[0], 0), max(max(profile)[0], 0)
        span = high - low or 1
        across = Axis.between(titled(name, unit), low - 0.12 * span, high + 0.12 * span, round_step(span / 3))
        down = depths if count else Axis(titled(Text("Depth"), "m"), depths.low, depths.high, depths.ticks)
        chart = Chart(canvas, frame, across, down, is_down=True).rule()
        canvas.lines([chart.level(excavation), chart.level(beam[-1][0])], GUIDE, avoid=False)
        chart.profile(profile)
        for value, depth in dict.fromkeys((max(profile), min(profile))):
            if abs(value) > 0.02 * (across.high - across.low):
                inwards = "w nw sw" if across.share(value) > 0.7 else "e ne se" if across.share(value) < 0.3 else "e w"
                chart.note(value, depth, canvas.language.number(value), inwards)
