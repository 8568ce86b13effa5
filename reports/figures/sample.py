"""The plots of a sample's laboratory tests."""

import math
from collections.abc import Iterator
from typing import Any

from assise.checker.result import ElementResult, Result
from assise.checker.sheets import Sheet
from assise.checker.text import Language, Text
from assise.reports.figures import Figure
from assise.reports.figures.kit import rows
from assise.reports.figures.kit.canvas import DASHED, HALF, SMALL, Canvas, Pen
from assise.reports.figures.kit.chart import CURVE, GUIDE, RESULT, Axis, Chart, titled
from assise.reports.figures.kit.geometry import Box, round_step
from assise.reports.figures.kit.lettering import Symbol, Words
from assise.reports.figures.kit.palette import INK, LOAD, QUIET

MM = 1e-3

_FRAME = Box(46, 0, 316, 180)
_UNDER_AXIS = 38
_CONSTRUCTION = Pen(LOAD, 1.1, dash=DASHED)
_ENVELOPE = Pen(LOAD, 1.4)
_FRACTIONS = ((Text("fines"), 0.08), (Text("sand"), 2.0), (Text("gravel"), math.inf))
"""Each with the sieve that it passes, in mm."""


def figures(element: ElementResult, result: Result, language: Language) -> Iterator[Figure]:
    """One plot for each test that the sample has."""
    sample: Any = element.element
    if sheet := next((each for each in element.sheets if each.part is None), None):
        if sample.grading:
            yield Figure("grading", Text("Grading curve"), _grading(sample, sheet, language))
        if sample.w_L is not None and rows.value(sheet, "I_p") is not None:
            yield Figure("plasticity", Text("Casagrande's plasticity chart"), _plasticity(sheet, language))
        if any(step.stress > 0 for step in sample.oedometer):
            yield Figure("oedometer", Text("Oedometer curve"), _oedometer(sample, sheet, language))
        if sample.shear:
            yield Figure("shear", Text("Shear box tests"), _shear(sample, sheet, language))
        yield from _triaxial(sample, sheet, language)


def _grading(sample: Any, sheet: Sheet, language: Language) -> str:
    canvas, curve = Canvas(HALF, language), sorted((each.size / MM, 100 * each.passing) for each in sample.grading)
    sizes = Axis.logarithmic(titled(Text("Size"), "mm"), [0.01, 10, *(size for size, _ in curve)])
    chart = Chart(canvas, _FRAME, sizes, Axis.linear(titled(Text("Passing"), "%"), [0, 100])).rule()
    finer = sizes.low
    for name, sieve in _FRACTIONS:
        coarser = min(sieve, sizes.high)
        canvas.line(chart.plumb(coarser), Pen(QUIET, 0.6))
        canvas.label(chart(math.sqrt(finer * coarser), 100), name, "n", gap=2, size=SMALL, colour=QUIET, fixed=True)
        finer = coarser
    chart.curve(curve)
    chart.marks(curve)
    found = []
    for share in (10, 30, 60):
        if (size := rows.value(sheet, f"d_{share}")) and sizes.low <= size / MM <= sizes.high:
            canvas.line(chart.points([(sizes.low, share), (size / MM, share), (size / MM, 0)]), GUIDE, avoid=False)
            chart.note(size / MM, share, Symbol(f"d_{share}"), "e se nw w")
            found.append(canvas.equals(f"d_{share}", size / MM, "mm", 3))
    _list(canvas, [*found, *_results(canvas, sheet, "C_u", "C_z")])
    return canvas.svg()


def _plasticity(sheet: Sheet, language: Language) -> str:
    canvas, (w_L, I_p) = Canvas(HALF, language), (100 * sheet.value(name) for name in ("w_L", "I_p"))
    node: Any = sheet.situation.graph.nodes["A_line"]

    def on_line(w_L: float) -> float:
        return float(100 * node.function(w_L / 100))

    across = Axis.linear(titled(Symbol("w_L"), "%"), [0, 100, 1.1 * w_L])
    up = Axis.linear(titled(Symbol("I_p"), "%"), [0, min(I_p, 0), on_line(across.high), 1.1 * I_p])
    chart = Chart(canvas, _FRAME, across, up).rule()
    foot = across.high * on_line(0) / (on_line(0) - on_line(across.high))
    chart.curve([(foot, 0), (across.high, on_line(across.high))], Pen(INK, 1.2))
    chart.marks([(w_L, I_p)], RESULT)
    found = _results(canvas, sheet, "w_L", "I_p")
    if name := rows.value(sheet, "lpc_class"):
        found.append(Text("LPC class {name}", name=name))
    _list(canvas, found)
    canvas.label(chart(0.9 * across.high, on_line(0.9 * across.high)), Text("A line"), "nw se", size=SMALL)
    if bound := rows.value(sheet, "w_L_plastic"):
        canvas.line(chart.plumb(100 * bound), Pen(INK, 0.8, dash=DASHED))
        low, high = 80 * bound, (100 * bound + across.high) / 2
        zones = {"Ap": (low / 2, up.high / 3), "Lp": (low * 1.08, on_line(low) / 3)}
        zones |= {"At": (high, (on_line(high) + up.high) / 2), "Lt": (high, on_line(high) / 2)}
        for zone, point in zones.items():
            canvas.label(chart(*point), zone, "c n s e w", colour=QUIET, bold=True, optional=True)
    return canvas.svg()


def _oedometer(sample: Any, sheet: Sheet, language: Language) -> str:
    canvas, steps = Canvas(HALF, language), [(step.stress, step.e) for step in sample.oedometer if step.stress > 0]
    construction = rows.columns(sheet, "sigma_p", "stress", "e")
    stresses, ratios = zip(*steps, *construction, strict=True)
    margin = 0.04 * (max(ratios) - min(ratios))
    across = Axis.logarithmic(titled(Symbol("σ′_v"), "kPa"), stresses)
    up = Axis.linear((Text("Void ratio"), " e"), [min(ratios) - margin, max(ratios) + margin])
    chart = Chart(canvas, _FRAME, across, up).rule()
    chart.curve(steps)
    chart.curve(construction, _CONSTRUCTION)
    chart.marks(steps if len(steps) <= 60 else ())
    for stress, e in construction[1:2]:
        chart.curve([(stress, e), (stress, up.low)], GUIDE)
        chart.note(stress, e, canvas.equals("σ′_p", stress, "kPa"), "ne sw")
    _list(canvas, _results(canvas, sheet, "Cc", "Cs", *(("sigma_v0", "OCR") if sample.ground else ())))
    return canvas.svg()


def _results(canvas: Canvas, sheet: Sheet, *names: str) -> list[Words]:
    """Those of some quantities that are known."""
    steps = (sheet.step(name) for name in names if rows.value(sheet, name) is not None)
    return [canvas.equals(step.symbol, step.value, step.unit or "", 3) for step in steps]


def _list(canvas: Canvas, facts: list[Words]) -> None:
    """What a chart gives, under it."""
    at = _FRAME.centre[0], _FRAME.bottom + _UNDER_AXIS
    canvas.label(at, rows.listed(facts, canvas.language), "s", gap=0, size=SMALL, fixed=True)


def _shear(sample: Any, sheet: Sheet, language: Language) -> str:
    tests = [(test.sigma, test.tau) for test in sample.shear]
    envelope = rows.value(sheet, "shear_envelope")
    chart = _mohr_plane(language, "σ", *map(max, zip(*tests, strict=True)))
    _envelope(chart, envelope, "φ′", "c′")
    chart.marks(tests, RESULT)
    return chart.canvas.svg()


def _triaxial(sample: Any, sheet: Sheet, language: Language) -> Iterator[Figure]:
    """Total stresses have their own plot where they differ from effective ones."""
    plots = [("effective", Text("Mohr's circles in effective stresses"), "σ′", "φ′", "c′")]
    if any(test.u for test in sample.triaxial):
        plots.append(("total", Text("Mohr's circles in total stresses"), "σ", "φ_cu", "c_cu"))
    for kind, caption, stress, *symbols in plots:
        if circles := rows.columns(sheet, f"{kind}_envelope", "s", "t", "sigma", "tau"):
            chart = _mohr_plane(language, stress, max(s + t for s, t, *_ in circles), max(t for _, t, *_ in circles))
            turns = [math.pi * step / 24 for step in range(25)]
            arcs = ([(s + t * math.cos(turn), t * math.sin(turn)) for turn in turns] for s, t, *_ in circles)
            chart.canvas.lines(map(chart.points, arcs), CURVE)
            _envelope(chart, sheet.value(f"{kind}_envelope"), *symbols)
            chart.marks([circle[2:] for circle in circles], RESULT)
            yield Figure(f"mohr-{kind}", caption, chart.canvas.svg())


def _mohr_plane(language: Language, symbol: str, sigma: float, tau: float) -> Chart:
    """σ and τ at one scale, so that circles are round and φ is the angle that it looks."""
    reach = 1.08 * max(sigma, 1.1 * tau * _FRAME.width / _FRAME.height, 1)
    step = round_step(reach / 7)
    across = Axis.between(titled(symbol, "kPa"), 0, reach, step)
    up = Axis.between(titled("τ", "kPa"), 0, reach * _FRAME.height / _FRAME.width, step)
    return Chart(Canvas(HALF, language), _FRAME, across, up).rule()


def _envelope(chart: Chart, envelope: Any, angle: str, cohesion: str) -> None:
    if envelope is not None and math.isfinite(envelope.phi):
        canvas, slope = chart.canvas, math.tan(math.radians(envelope.phi))
        end = min(chart.x.high, (chart.y.high - envelope.c) / slope if slope else math.inf)
        chart.curve([(0, envelope.c), (end, envelope.c + slope * end)], _ENVELOPE)
        _list(canvas, [canvas.equals(angle, envelope.phi, "deg", 3), canvas.equals(cohesion, envelope.c, "kPa", 3)])
