"""An excavation in half section: the plug that an aquifer lifts, and the water that rises through the floor."""

from collections.abc import Iterator
from typing import Any

from assise.checker.result import ElementResult, Result
from assise.checker.sheets import Sheet
from assise.checker.text import Language, Text
from assise.reports.figures import Figure
from assise.reports.figures.kit import rows, rulers, signs, soil
from assise.reports.figures.kit.canvas import CHAIN, DASHED, SMALL, Canvas, Pen
from assise.reports.figures.kit.geometry import Box, View
from assise.reports.figures.kit.lettering import Words
from assise.reports.figures.kit.palette import ACCENT, INK, LOAD, LOAD_TINT, PAPER, QUIET, WATER

_WIDTH, _HEIGHT = 520, 200
_LEFT, _PIPE, _SIDE, _RIGHT = 40, 228, 280, 508
_ARROWS = range(_SIDE + 54, _RIGHT, 52)


def figures(element: ElementResult, result: Result, language: Language) -> Iterator[Figure]:
    """The section. A dossier gives no width, so only depths are to scale."""
    pit: Any = element.element
    ground, sheet = result.dossier.grounds[pit.ground], next(iter(element.sheets), None)
    canvas = Canvas(_WIDTH, language)
    deepest = max(pit.depth, pit.aquifer.depth if pit.aquifer else 0)
    deepest = max(deepest, pit.depth + pit.seepage.exit_length if pit.seepage else 0)
    view = View(_HEIGHT / deepest, (0, 0), is_down=True)
    depth, floor = deepest + 48 / view.scale, view.y(pit.depth)

    surface = [(_LEFT, 0), (_SIDE, 0), (_SIDE, floor), (_RIGHT, floor)]
    drawn = soil.section(canvas, ground, view, _LEFT, _RIGHT, depth, surface)
    rulers.plumb(canvas, _LEFT, 0, depth, view.y, Text("Depth (m)"))
    if pit.aquifer:
        _uplift(canvas, view, pit, sheet, depth)
    if pit.seepage:
        _seepage(canvas, view, pit, sheet)
    if pit.floor_load:
        for x in _ARROWS:
            signs.arrow(canvas, (x, floor - 16), (x, floor - 1), width=1)
        words = canvas.equals("q_floor", pit.floor_load, "kPa")
        canvas.label((_RIGHT - 2, floor - 17), words, "nw n", size=SMALL, colour=LOAD)
    soil.water_table(canvas, ground, view, _LEFT, _SIDE, depth, at=_PIPE - 26)
    canvas.line([(_RIGHT, -8), (_RIGHT, view.y(depth) + 6)], Pen(QUIET, 0.7, dash=CHAIN))
    signs.dimension(canvas, (_SIDE, 0), (_SIDE, floor), canvas.equals("z_f", pit.depth, "m"), 14)
    soil.names(canvas, drawn, view, _LEFT + 2, 105)
    yield Figure("section", Text("Half section of the excavation; only depths are to scale"), canvas.svg())


def _uplift(canvas: Canvas, view: View, pit: Any, sheet: Sheet | None, depth: float) -> None:
    """The plug, the pressure under it, a standpipe in the aquifer, and the depth at which the floor would lift."""
    aquifer, middle = pit.aquifer, (_SIDE + _RIGHT) / 2
    floor, roof = view.y(pit.depth), view.y(aquifer.depth)
    if roof > floor:
        canvas.rectangle(Box(_SIDE, floor, _RIGHT, roof), Pen(LOAD, 0.8, LOAD_TINT, opacity=0.55))
    canvas.line([(_LEFT, roof), (_RIGHT if roof >= floor else _SIDE, roof)], Pen(WATER, 1.3))
    words: Words = Text("aquifer"), ", ", canvas.equals("z_a", aquifer.depth, "m")
    canvas.label((_PIPE - 4, roof), words, "sw nw", size=SMALL, colour=WATER, backed=True)
    at = middle, (floor + max(roof, floor)) / 2
    canvas.label(at, rows.stated(canvas, sheet, "sigma_v"), "c n s", gap=8, colour=LOAD, backed=True)
    if rows.number(sheet, "u"):
        under = max(roof, floor)
        for x in _ARROWS:
            signs.arrow(canvas, (x - 16, under + 24), (x - 16, under + 1), colour=WATER, width=1.3)
        canvas.label((middle, under + 24), rows.stated(canvas, sheet, "u"), "s", colour=WATER, backed=True)

    level, foot = min(max(view.y(aquifer.water_depth), -70), view.y(depth) - 4), roof + 14
    canvas.rectangle(Box(_PIPE - 2.5, min(level, 0) - 12, _PIPE + 2.5, max(foot, level + 3)), Pen(INK, 0.7, PAPER))
    canvas.line([(_PIPE, level), (_PIPE, max(foot, level + 3))], Pen(WATER, 3.5))
    canvas.line([(_PIPE, level), (_PIPE + 24, level)], Pen(WATER, 0.8))
    signs.water_sign(canvas, (_PIPE + 15, level))
    words = Text("piezometric level at a depth of {depth:m}", depth=aquifer.water_depth)
    if aquifer.water_depth < 0:
        words = Text("piezometric level {height:m} above the ground", height=-aquifer.water_depth)
    canvas.label((_PIPE, min(level, 0) - 12), words, "n", size=SMALL, colour=WATER)
    if (limit := rows.number(sheet, "depth_limit")) is not None and 0 <= limit <= depth:
        canvas.line([(_SIDE, view.y(limit)), (_RIGHT, view.y(limit))], Pen(ACCENT, 1, dash=DASHED))
        words = rows.stated(canvas, sheet, "depth_limit")
        canvas.label((_RIGHT, view.y(limit)), words, "nw sw", size=SMALL, colour=ACCENT, backed=True)


def _seepage(canvas: Canvas, view: View, pit: Any, sheet: Sheet | None) -> None:
    """The last cell of the flow net, and the gradient through it."""
    floor, cell = view.y(pit.depth), view.y(pit.depth + pit.seepage.exit_length)
    for x in _ARROWS:
        signs.arrow(canvas, (x + 8, max(cell, floor + 12)), (x + 8, floor + 1), colour=WATER, width=1)
    length = canvas.equals("l_e", pit.seepage.exit_length, "m")
    signs.dimension(canvas, (_SIDE, floor), (_SIDE, cell), length, -10, backed=True)
    words = rows.listed((rows.stated(canvas, sheet, name, 3) for name in ("head", "i_exit")), canvas.language)
    canvas.label(
        ((_SIDE + _RIGHT) / 2, floor - 30 * bool(pit.aquifer or pit.floor_load)),
        words,
        "n",
        gap=6,
        size=SMALL,
        colour=WATER,
    )
