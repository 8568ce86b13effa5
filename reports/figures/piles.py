"""The drawings of piles: one in its ground, the group in plan, and the curve of load against settlement."""

from collections.abc import Iterator
from typing import Any

from assise.checker.result import Check, ElementResult, Result
from assise.checker.text import Language, Text
from assise.reports.figures import Figure, piles_plan, piles_section
from assise.reports.figures.kit import rows, rulers
from assise.reports.figures.kit.canvas import DASHED, DOTTED, HALF, SMALL, Canvas, Pen
from assise.reports.figures.kit.chart import CURVE, Axis, Chart
from assise.reports.figures.kit.geometry import Box
from assise.reports.figures.kit.palette import ACCENT, PAPER, QUIET, TONE

_FRAME = Box(44, 0, HALF - 16, 190)
_MM = 1000


def figures(element: ElementResult, result: Result, language: Language) -> Iterator[Figure]:
    """Each drawing takes the case that governs what it shows."""
    piles: Any = element.element
    pushed, pulled, settled = (
        rows.worst(check for check in element.checks if check.rule == f"piles.{rule}")
        for rule in ("compression", "tension", "settlement")
    )
    sheet = pushed.sheet if pushed else next(iter(element.sheets), None)
    caption = rows.captioned(Text("Pile in its ground"), sheet) if sheet else Text("Pile in its ground")
    yield Figure("section", caption, piles_section.draw(piles, result.dossier.grounds[piles.ground], sheet, language))

    if len(piles.layout.points) > 1:
        yield _plan("plan", piles, pushed, language)
        if pulled and (rows.number(pulled.sheet, "N_min") or 0) < 0 and pulled.sheet is not sheet:
            yield _plan("tension", piles, pulled, language)
    if settled and settled.sheet and (curve := rows.value(settled.sheet, "load_curve")) and curve.loads[-1] > 0:
        caption = rows.captioned(Text("Settlement of a pile's head against its load"), settled.sheet)
        yield Figure("settlement", caption, _curve(curve, settled, language))


def _plan(key: str, piles: Any, check: Check | None, language: Language) -> Figure:
    caption = Text("Plan of the group")
    if check and check.sheet and rows.number(check.sheet, "N_head") is not None:
        caption = rows.captioned(Text("Load on the head of each pile, in kN"), check.sheet)
    return Figure(key, caption, piles_plan.draw(piles, check, language))


def _curve(curve: Any, check: Check, language: Language) -> str:
    """Load runs across and settlement down, as in a load test."""
    canvas, sheet = Canvas(HALF, language), check.sheet
    load, settlement, limit = (rows.number(sheet, name) for name in ("N_max", "settlement", "settlement_limit"))
    points = list(zip(curve.loads.tolist(), (_MM * curve.settlements).tolist(), strict=True))
    ultimate, last = points[-1]
    limit = _MM * limit if limit and _MM * limit < 4 * last else None
    loads = Axis.linear("N (kN)", (0, ultimate, max(load or 0, 0)))
    chart = Chart(canvas, _FRAME, loads, Axis.linear("s (mm)", (0, 1.05 * max(last, limit or 0))), is_down=True).rule()
    canvas.line(rulers.thinned(chart.points([*points, (ultimate, chart.y.high)]), 4), CURVE)
    if load is not None and load >= 0:
        at, tone = chart(load, chart.y.high if settlement is None else _MM * settlement), TONE[check.status]
        canvas.line([(at[0], _FRAME.top), at], Pen(tone, 0.9, dash=DOTTED))
        canvas.circle(at, 3.5, Pen(PAPER, 0.8, tone))
        read = "" if settlement is None else canvas.equals("s", _MM * settlement, "mm", 3)
        words = rows.listed((rows.stated(canvas, sheet, "N_max"), read), language), " ", rows.rated(check, language)
        canvas.label(at, words, "ne sw e w", gap=8, size=SMALL, colour=tone, room=115, backed=True)
    if limit:
        canvas.line(chart.level(limit), Pen(QUIET, 1, dash=DASHED))
        canvas.label(chart(loads.high, limit), canvas.equals("s_adm", limit, "mm"), "nw sw", size=SMALL, backed=True)
    end = rows.stated(canvas, sheet, "Q_u")
    canvas.label(chart(ultimate, chart.y.high), end, "nw", size=SMALL, colour=ACCENT, backed=True)
    return canvas.svg()
