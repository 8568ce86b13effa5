"""Settlement against depth and against time, for any element that settles."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import accumulate

from assise.checker.result import ElementResult, Result
from assise.checker.sheets import Sheet
from assise.checker.text import Language, Text
from assise.reports.figures import Figure
from assise.reports.figures.kit import rows, signs, terrain
from assise.reports.figures.kit.canvas import DASHED, FULL, HALF, SMALL, THIN, Canvas, Pen
from assise.reports.figures.kit.chart import AREA, CURVE, GUIDE, Axis, Chart, titled
from assise.reports.figures.kit.geometry import Box, View, round_step
from assise.reports.figures.kit.lettering import Symbol, Words
from assise.reports.figures.kit.palette import INK, LOAD, LOAD_TINT, QUIET, WATER

MM, MPA, DAY = 1e-3, 1e3, 86_400

_HEIGHT = 210
_INITIAL, _FINAL, _PRECONSOLIDATION = Pen(INK, 1.2), Pen(LOAD, 1.6), Pen(QUIET, 1.2, dash=DASHED)
_ADDED = Pen(None, fill=LOAD_TINT, opacity=0.8)
_MODULI = ("E_1", "E_2", "E_3_5", "E_6_8", "E_9_16")


def figures(element: ElementResult, result: Result, language: Language) -> Iterator[Figure]:
    """The ground that settles under the base of a footing or a wall, in the case that governs."""
    check = rows.worst(each for each in element.checks if each.rule == "footing.settlement")
    if check and check.sheet:
        method = check.sheet.situation.options.get("settlement_method") or ""
        if draw := {"oedometer": against_depth, "menard": _moduli}.get(method):
            yield from draw(check.sheet, language)


def against_depth(sheet: Sheet, language: Language) -> Iterator[Figure]:
    """The stresses in the oedometer slices, and how far the ground settles at each depth."""
    slices = rows.columns(sheet, "s_oedometer", "depth", "thickness", "sigma_0", "delta_sigma", "sigma_p", "settlement")
    if not slices:
        return
    canvas = Canvas(FULL, language)
    depths = down_to(slices[-1][0] + slices[-1][1] / 2)
    _log(canvas, sheet, depths)

    stresses = [stress for _, _, before, added, past, _ in slices for stress in (before, before + added, past)]
    axis = Axis.linear(titled(Text("Effective vertical stress"), "kPa"), [0, *stresses])
    chart = Chart(canvas, Box(190, 0, 440, _HEIGHT), axis, depths, is_down=True).rule()
    is_preconsolidated = any(past > before for _, _, before, _, past, _ in slices)
    for run in unbroken(slices):
        initial = [(before, depth) for depth, _, before, *_ in run]
        final = [(before + added, depth) for depth, _, before, added, *_ in run]
        canvas.polygon(chart.points([*initial, *final[::-1]]), _ADDED if len(run) > 1 else Pen(LOAD_TINT, 5))
        past = [(stress, depth) for depth, *_, stress, _ in run if is_preconsolidated]
        for points, pen in ((past, _PRECONSOLIDATION), (initial, _INITIAL), (final, _FINAL)):
            chart.curve(points, pen)
            chart.marks(points if len(run) == 1 else (), pen)

    totals = [0.0, *accumulate(row[-1] / MM for row in reversed(slices))][::-1]
    profile = [
        (totals[count + is_bottom], depth + (is_bottom - 0.5) * thickness)
        for count, (depth, thickness, *_) in enumerate(slices)
        for is_bottom in (0, 1)
    ]
    axis = Axis.linear(titled(Text("Settlement at this depth"), "mm"), totals, 5)
    chart = Chart(canvas, Box(470, 0, 664, _HEIGHT), axis, replace(depths, title=""), is_down=True).rule()
    profile.insert(0, (totals[0], rows.value(sheet, "D") or 0))
    chart.profile(profile)
    known = {"s_oed": sheet.value("s_oedometer"), "s": rows.value(sheet, "settlement")}
    facts = [canvas.equals(symbol, value / MM, "mm") for symbol, value in known.items() if value is not None]
    facts = facts[:1] if known["s"] == known["s_oed"] else facts
    canvas.label((chart.frame.centre[0], _HEIGHT + 15), rows.listed(facts, language), "c", size=SMALL, fixed=True)

    entries: list[tuple[Pen, Words]] = [
        (_INITIAL, (Symbol("σ′_0"), " ", Text("before loading"))),
        (_FINAL, (Symbol("σ′_0"), " + Δσ ", Text("after loading"))),
        (_PRECONSOLIDATION, (Symbol("σ′_p"), " ", Text("preconsolidation"))),
    ]
    signs.key(canvas, _HEIGHT + 8, entries[: 2 + is_preconsolidated])
    yield Figure("settlement", rows.captioned(Text("Stresses and settlement against depth"), sheet), canvas.svg())


def down_to(depth: float) -> Axis:
    """Depths from the surface to a little under this one."""
    return Axis.between(titled(Text("Depth"), "m"), 0, 1.05 * depth, round_step(depth / 8))


def unbroken(slices: list[tuple[float, ...]]) -> list[list[tuple[float, ...]]]:
    """Rows that start with a slice's depth and thickness, parted where a layer that does not settle lies between."""
    runs = [slices[:1]]
    for row in slices[1:]:
        depth, thickness, *_ = runs[-1][-1]
        if row[0] - depth > (row[1] + thickness) / 2 + 1e-6:
            runs.append([])
        runs[-1].append(row)
    return runs


def _moduli(sheet: Sheet, language: Language) -> Iterator[Figure]:
    """Ménard's slices: the modulus of the ground, and its mean over each group."""
    groups = {name: found for name in _MODULI if (found := rows.columns(sheet, name, "top", "bottom", "Em"))}
    if not groups:
        return
    canvas, segments = Canvas(HALF, language), [segment for each in groups.values() for segment in each]
    axis = Axis.linear(titled(Symbol("E_M"), "MPa"), [0, *(modulus / MPA for *_, modulus in segments)], 5)
    chart = Chart(canvas, Box(44, 0, 216, _HEIGHT), axis, down_to(segments[-1][1]), is_down=True).rule()
    free = 0.0
    for name, group in groups.items():
        step, top, bottom = sheet.step(name), group[0][0], group[-1][1]
        chart.profile([(step.value / MPA, top), (step.value / MPA, bottom)])
        x, y = chart(step.value / MPA, (top + bottom) / 2)
        free = max(free + 14, y)
        canvas.line([(x, y), (chart.frame.right, y), (226, free)], THIN)
        canvas.label(
            (226, free), canvas.equals(step.symbol, step.value / MPA, "MPa"), "e", gap=2, size=SMALL, fixed=True
        )
    for group in groups.values():
        chart.curve([(modulus / MPA, depth) for *ends, modulus in group for depth in ends], _INITIAL)
    signs.key(
        canvas, max(_HEIGHT, free) + 8, [(_INITIAL, Text("modulus of the ground")), (AREA, Text("harmonic mean"))]
    )
    yield Figure("moduli", Text("Pressuremeter moduli in Ménard's slices"), canvas.svg())


def _log(canvas: Canvas, sheet: Sheet, depths: Axis) -> None:
    """The layers, the water and the level of the base, beside a chart."""
    ground, view = sheet.value("ground").ground, View(_HEIGHT / depths.high, (2, 0))
    surface = [(0, 0), (138 / view.scale, 0)]
    deposit = terrain.Deposit(ground, surface, 0, -depths.high)
    deposit.paint(canvas, view)
    canvas.line(view.points(surface), terrain.SURFACE)
    if base := rows.value(sheet, "D"):
        canvas.line([(2, view.y(-base)), (140, view.y(-base))], GUIDE)
        canvas.label((140, view.y(-base)), canvas.equals("D", base, "m"), "nw sw", size=SMALL, backed=True)
    fall = rows.value(sheet, "drawdown") or 0
    levels = [view.y(-depth) for depth in {ground.water_depth, ground.water_depth + fall} if 0 <= depth <= depths.high]
    for level in sorted(levels):
        signs.water(canvas, 2, 140, level, at=132)
    if len(levels) > 1:
        signs.arrow(canvas, (120, min(levels)), (120, max(levels)), colour=WATER, width=0.8)
    deposit.name(canvas, view, "w", room=84 if base else 108)


def against_time(sheet: Sheet, language: Language) -> Iterator[Figure]:
    """The course of consolidation."""
    course = [(days, settled / MM) for days, settled in rows.columns(sheet, "t_90", "days", "settlement")]
    if not course:
        return
    canvas, shares = Canvas(HALF, language), [share for (share,) in rows.columns(sheet, "t_90", "U")]
    final, time, reached = (rows.value(sheet, name) for name in ("settlement", "time", "settlement_at_time"))
    asked = [(time / DAY, reached / MM)] if time and reached is not None else []
    days, settled = zip(*course, *asked, strict=True)
    across = Axis.logarithmic(Text("Time (days)"), days)
    down = Axis.linear(titled(Text("Settlement"), "mm"), [0, *settled, 1.1 * (final or 0) / MM])
    chart = Chart(canvas, Box(48, 0, 312, _HEIGHT - 20), across, down, is_down=True).rule()
    if final is not None:
        canvas.line(chart.level(final / MM), _PRECONSOLIDATION)
        words = canvas.equals("s", final / MM, "mm")
        canvas.label(chart(across.low, final / MM), words, "ne se", size=SMALL, backed=True)
    chart.curve(course, CURVE)
    for point in asked:
        canvas.line(chart.plumb(point[0]), GUIDE, avoid=False)
        chart.note(*point, canvas.equals("s_t", point[1], "mm"), colour=WATER)
    for share, point in zip(shares, course, strict=True):
        if share in (0.5, 0.9):
            chart.note(*point, (Symbol(f"t_{100 * share:.0f}"), " = ", Text("{days} days", days=point[0])), "sw ne")
    yield Figure("time", rows.captioned(Text("Settlement against time"), sheet), canvas.svg())
