"""A loaded area: the plan of its loads, and what happens under the point that moves most."""

from collections.abc import Iterator
from typing import Any

from assise.checker.result import ElementResult, Result
from assise.checker.sheets import Sheet
from assise.checker.text import Language, Text
from assise.reports.figures import Figure, settlement
from assise.reports.figures.kit import rows, signs
from assise.reports.figures.kit.canvas import DASHED, FULL, HALF, SMALL, Canvas, Pen
from assise.reports.figures.kit.chart import RESULT, Axis, Chart, titled
from assise.reports.figures.kit.geometry import Box, Point, View, round_step
from assise.reports.figures.kit.lettering import Symbol, Words
from assise.reports.figures.kit.palette import ACCENT, ACCENT_TINT, INK, LOAD, LOAD_TINT, QUIET, WATER

_FRAME = Box(48, 0, FULL - 16, 240)
_FEW = 12
"""Up to so many points or loads, each has its label whatever it takes."""


def figures(element: ElementResult, result: Result, language: Language) -> Iterator[Figure]:
    """The plan, then settlement against depth and time, and the pore pressure that is left."""
    sheets = {sheet.case: sheet for sheet in element.sheets if sheet.part is None}
    settled = {name: rows.value(sheet, "settlement") for name, sheet in sheets.items()}
    yield from _plan(element.element, settled, language)
    if sheets:
        sheet = sheets[max(sheets, key=lambda name: abs(settled[name] or 0))]
        yield from settlement.against_depth(sheet, language)
        yield from settlement.against_time(sheet, language)
        yield from _pore_pressure(sheet, language)


def _plan(area: Any, settled: dict[str | None, float | None], language: Language) -> Iterator[Figure]:
    if all(load.shape == "uniform" for load in area.surcharges):
        return
    canvas, points = Canvas(FULL, language), area.examined
    corners = [corner for load in area.surcharges for corner in _extent(load, points[0].y)]
    left, low, right, high = Box.around([*corners, *((point.x, point.y) for point in points)])
    margin = 0.12 * max(right - left, high - low, 1)
    frame = _FRAME._replace(bottom=_FRAME.bottom if high - low > margin else 130)
    half_width, half_height = (right - left) / 2 + margin, (high - low) / 2 + margin
    scale = min(frame.width / half_width, frame.height / half_height) / 2
    x, y, step = (left + right) / 2, (low + high) / 2, round_step(40 / scale)
    across = Axis.between("x (m)", x - frame.width / scale / 2, x + frame.width / scale / 2, step)
    up = Axis.between("y (m)", y - frame.height / scale / 2, y + frame.height / scale / 2, step)
    view = View(scale, Chart(canvas, frame, across, up).rule()(0, 0))

    for load in area.surcharges:
        _load(canvas, view, frame, load, is_optional=len(area.surcharges) > _FEW)
    canvas.circles([view(point.x, point.y) for point in points], 2.5, RESULT)
    listed = {point.name for point in sorted(points, key=lambda point: -abs(settled.get(point.name) or 0))[:_FEW]}
    entries = []
    for number, point in enumerate((each for each in points if each.name in listed), 1):
        canvas.label(view(point.x, point.y), str(number), "ne nw se sw", size=SMALL, bold=True)
        value = settled.get(point.name)
        words: Words = (
            point.name if value is None else (canvas.equals("s", value / settlement.MM, "mm"), f", {point.name}")
        )
        entries.append((_numbered(number), words))
    signs.key(canvas, frame.bottom + 36, entries)
    caption = Text("Plan of the loads, and final settlement of each point")
    if len(points) > _FEW:
        caption = Text("Plan of the loads, and final settlement of the {count} points that move most", count=_FEW)
    yield Figure("plan", caption, canvas.svg())


def _numbered(number: int) -> signs.Sign:
    return lambda canvas, at: canvas.label(at, str(number), "c", size=SMALL, bold=True, fixed=True)


def _extent(load: Any, y: float) -> list[Point]:
    """Two opposite corners of a load. One that has no end along y counts only at the ordinate `y`."""
    width = load.B or load.base or 0
    length = load.L or (width if load.shape == "circle" else 0)
    middle = y if load.shape in ("strip", "embankment") else load.y
    return [(load.x + side * width / 2, middle + side * length / 2) for side in (-1, 1) if load.shape != "uniform"]


def _load(canvas: Canvas, view: View, frame: Box, load: Any, *, is_optional: bool) -> None:
    is_dug = (load.q or load.N or 0) < 0
    colour = ACCENT if is_dug else LOAD
    pen = Pen(colour, 1, ACCENT_TINT if is_dug else LOAD_TINT, DASHED if is_dug else None, 0.5)
    box = Box.around(view.points(_extent(load, 0)) or frame.corners)
    words = canvas.equals("N", load.N, "kN") if load.shape == "point" else canvas.equals("q", load.q, "kPa")
    if load.shape in ("strip", "embankment"):
        box = box._replace(top=frame.top, bottom=frame.bottom)
    if load.shape in ("circle", "point"):
        box = box.grown(5) if load.shape == "point" else box
        canvas.circle(box.centre, box.width / 2, pen)
    else:
        canvas.rectangle(box, pen)
    if load.crest is not None:
        canvas.rectangle(box._replace(left=view.x(load.x - load.crest / 2), right=view.x(load.x + load.crest / 2)), pen)
    at, sides = ((box.left, box.top), "se") if load.shape == "uniform" else ((box.centre[0], box.top), "s n")
    canvas.label(at, words, sides, gap=6, size=SMALL, colour=colour, optional=is_optional)


def _pore_pressure(sheet: Sheet, language: Language) -> Iterator[Figure]:
    found = rows.columns(sheet, "excess_pore_pressure", "depth", "u_excess")
    slices = rows.columns(sheet, "s_oedometer", "depth", "thickness", "delta_sigma")
    if not found or not slices:
        return
    canvas, excess = Canvas(HALF, language), dict(found)
    across = Axis.linear(titled(Text("Excess pore pressure"), "kPa"), [0, *(added for *_, added in slices)])
    down = settlement.down_to(slices[-1][0] + slices[-1][1] / 2)
    chart = Chart(canvas, Box(44, 0, 316, 170), across, down, is_down=True).rule()
    initial, left = Pen(QUIET, 1.2, dash=DASHED), Pen(WATER, 1.4, WATER, opacity=0.15)
    for run in settlement.unbroken(slices):
        chart.profile([(excess[depth], depth) for depth, *_ in run], left)
        start = [(added, depth) for depth, _, added in run]
        chart.curve(start, initial)
        chart.marks(start if len(run) == 1 else (), Pen(QUIET))
    depth = max(excess, key=lambda depth: abs(excess[depth]))
    chart.note(excess[depth], depth, canvas.equals("Δu_max", excess[depth], "kPa"), "e w", INK)
    later: Words = Symbol("t"), " = ", Text("{days} days", days=sheet.value("time") / settlement.DAY)
    signs.key(canvas, 176, [(initial, "t = 0"), (left, later)])
    yield Figure("pore-pressure", rows.captioned(Text("Excess pore pressure"), sheet), canvas.svg())
