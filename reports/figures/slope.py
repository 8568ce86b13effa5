"""A section and its critical slip circle, for any element whose global stability is checked."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise
from typing import Any, NamedTuple

from assise.checker.result import Check, ElementResult, Result
from assise.checker.sheets import Sheet
from assise.checker.text import Language, Text
from assise.reports.figures import Figure
from assise.reports.figures.kit import rows, signs, terrain
from assise.reports.figures.kit.canvas import CHAIN, FULL, SMALL, THIN, Canvas, Pen
from assise.reports.figures.kit.geometry import Box, Point, View, round_step
from assise.reports.figures.kit.palette import INK, QUIET, TONE, WATER

_RULES = ("slope.stability", "wall.global_stability", "footing.global_stability")
_FRAME = Box(44, 0, FULL - 4, 300)
_CHORDS = 36
_MOST_SLICES = 80


class Arc(NamedTuple):
    """A slip circle, from its left end to its right."""

    x: float
    y: float
    radius: float
    x_left: float
    y_left: float
    x_right: float
    y_right: float

    @property
    def points(self) -> list[Point]:
        """Points along it."""
        ends = (self.x_left, self.y_left), (self.x_right, self.y_right)
        start, end = (math.atan2(x - self.x, self.y - y) for x, y in ends)
        angles = (start + (end - start) * step / _CHORDS for step in range(_CHORDS + 1))
        return [(self.x + self.radius * math.sin(angle), self.y - self.radius * math.cos(angle)) for angle in angles]


@dataclass(frozen=True)
class Window:
    """The part of a section that is drawn."""

    left: float
    right: float
    floor: float
    top: float

    @classmethod
    def on(cls, section: Any, arc: Arc | None) -> "Window":
        """The slip and the body with a margin, and as much of the surface as lies near them."""
        surface = section.surface
        subject = [*(arc.points if arc else surface), *(section.body.outline if section.body else ())]
        first, lowest, last, _ = Box.around(subject)
        height = 0 if section.body else section.size
        size = max(last - first, height)
        reach = max(0.5 * size, 6 * height)
        left = min(max(surface[0][0], first - reach), first - 0.3 * size * bool(arc))
        right = max(min(surface[-1][0], last + reach), last + 0.3 * size * bool(arc))
        levels = [y for _, y in terrain.between(surface, left, right)]
        water = [y for _, y in terrain.between(section.water, left, right)] if section.water and section.ponded else []
        top = max(levels)
        floor = min(lowest, *levels) - 0.06 * max(right - left, 2 * (top - lowest))
        top = max([top, *(min(y, top + size) for y in water)])
        shows_centre = arc and left < arc.x < right and arc.y < top + 0.25 * (right - left)
        return cls(left, right, floor, max(top, arc.y) if arc and shows_centre else top)


def figures(element: ElementResult, result: Result, language: Language) -> Iterator[Figure]:
    """The worst circle of each term. A slope that has none is drawn all the same."""
    checks = [check for check in element.checks if check.rule in _RULES]
    worst = [rows.worst(check for check in checks if check.term == term) for term in ("long", "short")]
    drawable = [(each, each.sheet) for each in worst if each and each.sheet and rows.value(each.sheet, "section")]
    slips = [(check, sheet) for check, sheet in drawable if _arc(sheet)]
    for check, sheet in slips or drawable[: element.element.type == "slope"]:
        subject = Text("Section")
        if slips:
            subject = Text("Given slip circle") if sheet.value("section").circle else Text("Critical slip circle")
        yield Figure(f"slip-{check.term}", rows.captioned(subject, sheet), _drawing(check, sheet, language))


def _arc(sheet: Sheet) -> Arc | None:
    return next((Arc(*row) for row in rows.columns(sheet, "critical_circle", *Arc._fields)), None)


def _drawing(check: Check, sheet: Sheet, language: Language) -> str:
    canvas, section, arc = Canvas(FULL, language), sheet.value("section"), _arc(sheet)
    window = Window.on(section, arc)
    view = View.fitting([(window.left, window.floor), (window.right, window.top)], _FRAME)
    surface = terrain.between(section.surface, window.left, window.right)
    water = terrain.between(section.water, window.left, window.right) if section.water else []
    if water and section.ponded:
        _pond(canvas, view, surface, terrain.clamped(water, window.floor, window.top))
    elif water:
        water = terrain.clamped(surface, -math.inf, water[0][1])
    deposits = [_deposit(each, section, window) for each in section.deposits]
    for deposit in deposits:
        deposit.paint(canvas, view)
    for fill in deposits[1:]:
        canvas.line([view(fill.surface[0][0], fill.floor), view(window.right, fill.floor)], THIN)
    if arc:
        _slip(canvas, view, window, arc, check, sheet)
    canvas.line(view.points(surface), terrain.SURFACE)
    if section.body:
        canvas.polygon(view.points(section.body.outline), terrain.BODY)
    if water:
        _water(canvas, view, terrain.above(water, window.floor), window)
    _loads(canvas, view, section, window)
    higher = "w" if surface[0][1] >= surface[-1][1] and len(deposits) == 1 else "e"
    for deposit in deposits:
        deposit.name(canvas, view, "w" if deposit is not deposits[-1] else higher)
    _graduate(canvas, view, window)
    if arc:
        _findings(canvas, view.y(window.floor) + 42, arc, check, sheet)
    return canvas.svg()


def _pond(canvas: Canvas, view: View, surface: list[Point], water: list[Point]) -> None:
    """The open water, wherever the line stands over the surface."""
    ponds = []
    for left, right in pairwise(sorted({x for x, _ in (*surface, *water)})):
        bed, level = (terrain.between(line, left, right) for line in (surface, water))
        depths = [(x, top - bottom) for (x, bottom), (_, top) in zip(bed, level, strict=True)]
        for (start, _), *_, (end, _) in terrain.above(depths, 0):
            ponds.append([*terrain.between(level, start, end), *terrain.between(bed, start, end)[::-1]])
    canvas.polygons(map(view.points, ponds), terrain.POND)


def _deposit(deposit: Any, section: Any, window: Window) -> terrain.Deposit:
    """A ground that another covers stops at that one's base."""
    surface = terrain.between(section.surface, max(deposit.left, window.left), min(deposit.right, window.right))
    if deposit is not (cover := section.deposits[-1]):
        surface = [*terrain.between(surface, window.left, cover.left), (cover.left, cover.base)]
        surface.append((window.right, cover.base))
    return terrain.Deposit(deposit.ground.ground, surface, deposit.datum, max(deposit.base, window.floor))


def _slip(canvas: Canvas, view: View, window: Window, arc: Arc, check: Check, sheet: Sheet) -> None:
    section, colour = sheet.value("section"), TONE[check.status]
    top = terrain.between(section.surface, arc.x_left, arc.x_right)
    canvas.polygon(view.points([*arc.points, *top[::-1]]), Pen(None, fill=colour, opacity=0.1))
    sides = [x - width / 2 for x, width in rows.columns(sheet, "Fs", "x", "b") if x is not None][1:]
    ends = (
        [(x, arc.y - math.sqrt(max(arc.radius**2 - (x - arc.x) ** 2, 0))), (x, terrain.level_at(top, x))]
        for x in sides[:: 1 + len(sides) // _MOST_SLICES]
    )
    canvas.lines(map(view.points, ends), Pen(colour, 0.3), avoid=False)
    canvas.line(view.points(arc.points), Pen(colour, 2))

    is_shown = window.left < arc.x < window.right and arc.y <= window.top
    for x, y in ((arc.x_left, arc.y_left), (arc.x_right, arc.y_right)):
        share = 1 if is_shown else min(1, 30 / view.scale / arc.radius)
        canvas.line([view(x, y), view(x + share * (arc.x - x), y + share * (arc.y - y))], Pen(QUIET, 0.6, dash=CHAIN))
    if is_shown:
        x, y = view(arc.x, arc.y)
        canvas.lines([[(x - 4, y), (x + 4, y)], [(x, y - 4), (x, y + 4)]], Pen(INK, 1.2))


def _findings(canvas: Canvas, top: float, arc: Arc, check: Check, sheet: Sheet) -> None:
    """The safety factor against its limit, and what it takes to run the same circle elsewhere."""
    section, outcome = sheet.value("section"), rows.outcome(check, "F_s", canvas.language)
    if outcome and sheet.step("Fs").pinned:
        outcome = outcome, " ", Text("(pinned)")
    canvas.label((_FRAME.left, top), outcome, "e", gap=0, size=12, colour=TONE[check.status], bold=True, fixed=True)
    circle = (("x_c", round(arc.x, 2)), ("y_c", round(arc.y, 2)), ("R", round(arc.radius, 2)))
    facts = [canvas.equals(*each, "m", 7) for each in circle]
    facts += [canvas.equals(name, value) for name, value in (("k_h", section.k_h), ("r_u", section.r_u)) if value]
    canvas.label((_FRAME.right, top), rows.listed(facts, canvas.language), "w", gap=0, size=SMALL, fixed=True)


def _water(canvas: Canvas, view: View, stretches: list[list[Point]], window: Window) -> None:
    shown = [view.points(terrain.clamped(each, window.floor, window.top)) for each in stretches]
    canvas.lines(shown, Pen(WATER, 1.2, dash="7 3"))
    for line in shown[:1]:
        x = line[0][0] + 0.2 * (line[-1][0] - line[0][0])
        signs.water_sign(canvas, (x, terrain.level_at(line, x)))


def _loads(canvas: Canvas, view: View, section: Any, window: Window) -> None:
    reached: list[float] = []
    for strip in sorted(section.strips):
        left, right = max(strip.left, window.left), min(strip.right, window.right)
        if left < right:
            tier = next((tier for tier, end in enumerate(reached) if end <= left), len(reached))
            reached[tier : tier + 1] = [right]
            line = view.points(terrain.between(section.surface, left, right))
            terrain.surcharge(canvas, line, canvas.equals("q", strip.q, "kPa"), lift=30 * tier)
    for load in section.line_loads:
        x, y = view(load.x, load.y)
        for symbol, force, tail in (
            ("V", load.V, (x, y - math.copysign(30, load.V))),
            ("H", load.H, (x - math.copysign(30, load.H), y)),
        ):
            if force:
                signs.arrow(canvas, tail, (x, y), canvas.equals(symbol, abs(force), "kN/m"))


def _graduate(canvas: Canvas, view: View, window: Window) -> None:
    """Abscissae along the bottom and levels up the side, in metres."""
    box, step = view.box(window.left, window.floor, window.right, window.top), round_step(36 / view.scale)
    ticks = [[(box.left, box.top), (box.left, box.bottom), (box.right, box.bottom)]]
    for low, high, side in ((window.left, window.right, "s"), (window.floor, window.top, "w")):
        for count in range(math.ceil(low / step), math.floor(high / step) + 1):
            x, y = (view.x(count * step), box.bottom) if side == "s" else (box.left, view.y(count * step))
            ticks.append([(x, y), (x, y + 3) if side == "s" else (x - 3, y)])
            written = canvas.language.number(count * step, 7)
            canvas.label((x, y), written, side, gap=5, size=SMALL, colour=QUIET, fixed=True, optional=True)
    canvas.lines(ticks, Pen(QUIET, 0.6))
    canvas.label((box.centre[0], box.bottom), "x, y (m)", "s", gap=17, size=SMALL, colour=QUIET, fixed=True)
