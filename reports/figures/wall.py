"""A retaining wall in section, with its forces and its pressures. Its front is on the left."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Any

from assise.checker.result import ElementResult, Result
from assise.checker.sheets import Sheet
from assise.checker.text import Language, Text
from assise.reports.figures import Figure, settlement, slope
from assise.reports.figures.kit import rows, signs, terrain
from assise.reports.figures.kit.canvas import CHAIN, DASHED, FULL, SMALL, THIN, Canvas, Pen
from assise.reports.figures.kit.chart import AREA, RESULT, Axis, Chart, titled
from assise.reports.figures.kit.geometry import Box, Point, View, round_step
from assise.reports.figures.kit.lettering import Words
from assise.reports.figures.kit.palette import ACCENT, INK, LOAD, LOAD_TINT, QUIET, RULE, WATER

_GROUND = Box(2, 0, 440, 250)
"""What the ground spans, and the most height that the wall takes."""
_WIDEST = 210
_UNDER = 92
_CHART = 490, 664
_LONGEST, _SHORTEST = 56, 14
_TOTAL, _PASSIVE = Pen(WATER, 1.2, dash=DASHED), Pen(LOAD, 1.2, LOAD_TINT, opacity=0.75)
_SCOPES = {"main": "", "equilibrium": "_EQU"}
"""The rows that hold the wall's own forces, and the suffix of their nodes."""


@dataclass(frozen=True)
class Force:
    """A force at the point where it is drawn: V downwards and H towards the front."""

    name: Text
    V: float
    H: float
    at: Point
    is_weight: bool = False
    """Its arrow starts from the point; any other ends there."""


def figures(element: ElementResult, result: Result, language: Language) -> Iterator[Figure]:
    """The static case that governs and the seismic one, then the slip circles and the settlement."""
    checks = [
        check
        for check in element.checks
        if check.sheet and check.state and check.sheet.situation.options["scope"] in _SCOPES
        if check.rule != "footing.settlement" and not check.advisory
    ]
    static = rows.worst(check for check in checks if check.state != "ELA")
    seismic = rows.worst(check for check in checks if check.state == "ELA")
    for key, check in (("forces", static), ("forces-seismic", seismic)):
        if check and check.sheet and rows.value(check.sheet, "geometry"):
            subject = Text("Section, forces and pressures") if rows.value(check.sheet, "forces") else Text("Section")
            caption = rows.captioned(subject, check.sheet)
            yield Figure(key, caption, _drawing(element.element, check.sheet, language))
    yield from slope.figures(element, result, language)
    yield from settlement.figures(element, result, language)


def _drawing(wall: Any, sheet: Sheet, language: Language) -> str:
    canvas, shape = Canvas(FULL, language), sheet.value("geometry")
    suffix = _SCOPES[sheet.situation.options["scope"] or ""]
    scale = min(_GROUND.height / (shape.height + shape.rise), _WIDEST / shape.width)
    view = View(scale, (_GROUND.centre[0] - 12 - scale * shape.width / 2, 0))
    acting = forces(sheet, suffix)
    _section(canvas, view, wall, sheet)
    _dimensions(canvas, view, shape, wall.D)
    if not suffix:
        _base(canvas, view, sheet)
    greatest = max((math.hypot(force.V, force.H) for force in acting), default=0)
    for number, force in enumerate(acting, 1):
        _arrow(canvas, view, force, number, greatest)
    entries = _pressures(canvas, view, wall, sheet, suffix)
    signs.key(canvas, _UNDER + 6, entries)
    _schedule(canvas, acting, _UNDER + 16 + 18 * bool(entries))
    return canvas.svg()


def forces(sheet: Sheet, suffix: str = "") -> list[Force]:
    """The table of forces, each on its line of action. A weight and its inertia make one arrow."""
    shape = sheet.value("geometry")
    weights = {name for blocks in ("wall_blocks", "fill_blocks") for (name,) in rows.columns(sheet, blocks, "part")}
    placed: list[Force] = []
    for each in rows.value(sheet, f"forces{suffix}") or ():
        owner = dict(each.name.arguments).get("part")
        if owner in weights:
            placed = [replace(old, H=each.H) if (old.name, old.at[1]) == (owner, each.y) else old for old in placed]
            continue
        x, y = each.x, each.y
        if not each.V and not x:
            x = shape.width if each.H > 0 else 0.0
        elif each.V > 0 and not y:
            y = shape.height + shape.rise / 2
        placed.append(Force(each.name, each.V, each.H, (x, y), each.name in weights))
    is_counted = sheet.situation.options.get("actions") == "unfactored"
    if is_counted and (resistance := rows.value(sheet, "P_p")):
        placed.append(Force(Text("Passive resistance"), 0, -resistance, (0, rows.value(sheet, "y_p") or 0)))
    return placed


def _section(canvas: Canvas, view: View, wall: Any, sheet: Sheet) -> None:
    shape, ground, backfill = sheet.value("geometry"), sheet.value("ground").ground, sheet.value("backfill").ground
    left, right = ((edge - view.origin[0]) / view.scale for edge in (_GROUND.left, _GROUND.right))
    run = min(wall.slope_length or math.inf, right - shape.crest_back)
    summit = shape.crest_back + run, shape.height + run * math.tan(math.radians(shape.slope))
    behind = terrain.between([(shape.crest_back, shape.height), summit], shape.crest_back, right)
    in_front = [(left, wall.D), (shape.crest_front, wall.D), (shape.crest_front, 0), (right, 0)]
    if (pond := wall.D - ground.water_depth) > wall.D:
        canvas.rectangle(view.box(left, wall.D, shape.crest_front, pond), terrain.POND)
    deposits = {
        "w": terrain.Deposit(ground, in_front, wall.D, -_UNDER / view.scale),
        "e": terrain.Deposit(backfill, behind, shape.height, 0),
    }
    for deposit in deposits.values():
        deposit.paint(canvas, view)
    canvas.lines([view.points(in_front[:2]), view.points(behind)], terrain.SURFACE)
    canvas.line([view(shape.width, 0), view(right, 0)], THIN)
    for start, end, level, sign in (
        (left, shape.crest_front if pond > 0 else right, pond, view.x(0) - 46),
        (shape.crest_back, right, shape.height - backfill.water_depth, view.x(right) - 12),
    ):
        if level > (-_UNDER / view.scale if start == left else 0):
            signs.water(canvas, view.x(start), view.x(end), view.y(level), at=sign)
    if sheet.situation.options.get("thrust_on") != "back-face":
        canvas.line([view(shape.width, 0), view(shape.width, shape.height + shape.rise)], Pen(QUIET, 0.7, dash=CHAIN))
    canvas.polygon(view.points(shape.outline), terrain.BODY)
    if wall.surcharge:
        start = shape.crest_back if rows.value(sheet, "on_heel") else shape.width
        loaded = terrain.between(behind, start + 3 / view.scale, right - 2 / view.scale)
        terrain.surcharge(canvas, view.points(loaded), canvas.equals("q_s", wall.surcharge, "kPa"))
    for side, deposit in deposits.items():
        deposit.name(canvas, view, side, room=80)


def _dimensions(canvas: Canvas, view: View, shape: Any, D: float) -> None:
    height = canvas.language.measure(shape.height, "m")
    signs.dimension(canvas, view(0, 0), view(shape.crest_front, shape.height), height, -66)
    if D:
        edge = _GROUND.left + 6
        canvas.line([(edge, 0), view(0, 0)], THIN)
        signs.dimension(canvas, (edge, 0), (edge, view.y(D)), canvas.equals("D", D, "m"), 0.1, backed=True)
    width = canvas.equals("B", shape.width, "m")
    signs.dimension(canvas, view(0, 0), view(shape.width, 0), width, _UNDER - 18, backed=True)
    joints = sorted({0, shape.toe, shape.toe + shape.stem_bottom, shape.width})
    for start, end in pairwise(joints if len(joints) > 2 else ()):
        ends = (view.x(start), _UNDER - 36), (view.x(end), _UNDER - 36)
        signs.dimension(canvas, *ends, canvas.language.number(end - start), 0.1)


def _base(canvas: Canvas, view: View, sheet: Sheet) -> None:
    """The pressure under the base, and where the resultant meets it."""
    width, moment, e, greatest, least, share = (
        rows.value(sheet, name) for name in ("B", "M_B", "e_B", "q_max", "q_min", "compressed_area")
    )
    if None in (width, moment, e):
        return
    near, inwards = (0, 1) if moment >= 0 else (width, -1)
    resultant = view(width / 2 - inwards * e, 0)
    if None not in (greatest, least, share):
        _contact(canvas, view.x(near), view.x(near + inwards * share * width), greatest, least)
    if _GROUND.left < resultant[0] < _GROUND.right:
        canvas.circle(resultant, 2.5, RESULT)
        canvas.label(resultant, canvas.equals("e", e, "m", 3), "s se sw", size=SMALL)


def _contact(canvas: Canvas, start: float, end: float, greatest: float, least: float) -> None:
    inwards = end - start
    canvas.polygon([(start, 0), (start, 34), (end, 34 * least / greatest), (end, 0)], AREA)
    for x, symbol, pressure, side in ((start, "q_max", greatest, -inwards), (end, "q_min", least, inwards)):
        if pressure:
            words, sides = canvas.equals(symbol, pressure, "kPa"), "e se" if side > 0 else "w sw"
            canvas.label((x, max(30 * pressure / greatest, 10)), words, sides, size=SMALL, colour=ACCENT, backed=True)


def _arrow(canvas: Canvas, view: View, force: Force, number: int, greatest: float) -> None:
    (x, y), size = view(*force.at), math.hypot(force.V, force.H)
    stretch = max(_LONGEST * size / greatest, _SHORTEST) / size * (1 if force.is_weight else -1)
    far = x - stretch * force.H, y + stretch * force.V
    signs.arrow(canvas, *(((x, y), far) if force.is_weight else (far, (x, y))))
    if force.is_weight:
        canvas.circle((x, y), 1.8, Pen(None, fill=LOAD))
    sides = "n e w ne nw" if abs(force.V) > abs(force.H) else "e n s" if force.H > 0 else "w n s"
    canvas.label((x, y) if force.is_weight else far, str(number), sides, size=SMALL, colour=LOAD, bold=True)


def _pressures(canvas: Canvas, view: View, wall: Any, sheet: Sheet, suffix: str) -> list[tuple[Pen, Words]]:
    """The diagram, level with the wall, and the entries of its key."""
    shape, active = sheet.value("geometry"), rows.columns(sheet, f"active_pressure{suffix}", "p", "total", "depth")
    if not active:
        return []
    is_counted = sheet.situation.options.get("actions") == "unfactored"
    found = rows.columns(sheet, "passive_pressure", "p", "depth") if is_counted else []
    passive = [(-pressure, shape.height - wall.D + depth) for pressure, depth in found]
    across = Axis.linear(titled(Text("Pressure"), "kPa"), [0, *(row[1] for row in active), *(p for p, _ in passive)], 4)
    top = min(active[0][2], 0)
    down = Axis.between(titled(Text("Depth"), "m"), top, shape.height, round_step(shape.height / 7))
    chart = Chart(canvas, Box(_CHART[0], view.y(shape.height - top), _CHART[1], 0), across, down, is_down=True).rule()
    effective, total = ([(row[column], row[2]) for row in active] for column in (0, 1))
    entries: list[tuple[Pen, Words]] = [(AREA, Text("effective earth pressure, before factors on actions"))]
    chart.profile(effective)
    if total != effective:
        chart.curve(total, _TOTAL)
        entries.append((_TOTAL, Text("with the water")))
    if passive:
        chart.profile(passive, _PASSIVE)
        entries.append((_PASSIVE, Text("passive pressure")))
    for pressure, depth in dict.fromkeys([max(effective), max(total), *sorted(passive)[:1]]):
        chart.note(pressure, depth, canvas.language.number(abs(pressure)), "s ne nw")
    return entries


def _schedule(canvas: Canvas, acting: Sequence[Force], top: float) -> None:
    """The forces by their numbers, in two columns."""
    length = math.ceil(len(acting) / 2)
    for column, left in enumerate((2, FULL // 2 + 10)[: len(acting)]):
        canvas.line([(left, top + 8), (left + 326, top + 8)], Pen(RULE))
        lines: list[tuple[Words, ...]] = [("", "", "V (kN/m)", "H (kN/m)")]
        for number, force in list(enumerate(acting, 1))[column * length : (column + 1) * length]:
            parts = (canvas.language.number(part) if part else "" for part in (force.V, force.H))
            lines.append((str(number), canvas.language.say(force.name).replace("`", ""), *parts))
        for count, cells in enumerate(lines):
            colours = (LOAD, INK, INK, INK) if count else (QUIET,) * 4
            for words, x, side, colour in zip(cells, (14, 20, 270, 326), "weww", colours, strict=True):
                at = left + x, top + 14 * count + 3 * bool(count)
                canvas.label(at, words, side, gap=0, size=SMALL, colour=colour, room=200, lines=1, fixed=True)
