"""The footings that have a position, in plan, coloured by their governing utilisation."""

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from assise.checker.result import ElementResult, Result
from assise.checker.text import Language, Text
from assise.reports import wording
from assise.reports.figures import Figure
from assise.reports.figures.kit import rulers, signs
from assise.reports.figures.kit.canvas import FULL, SMALL, Canvas, Pen
from assise.reports.figures.kit.geometry import Box, Point, View
from assise.reports.figures.kit.lettering import Words
from assise.reports.figures.kit.palette import FAINT, INK, PAPER, TONE

LEAST_SIDE = 6
"""No footing is drawn smaller than this, in pixels."""
_FEW, _MANY, _CALLED_OUT = 30, 120, 10
_MARGIN = 130


class _Grade(NamedTuple):
    verdict: str
    up_to: float
    fill: str


_GRADES = (
    _Grade("compliant", 0.5, "#edf7f0"),
    _Grade("compliant", 0.75, "#b9dfc5"),
    _Grade("compliant", 0.9, "#6fb78a"),
    _Grade("compliant", 1, "#1d6b43"),
    _Grade("incomplete", 1, "#8f7fd1"),
    _Grade("non_compliant", 1, "#d63a2f"),
)
_WAIVED = _Grade("waived", 1, "#8fc1de")


def figures(result: Result, language: Language) -> Iterator[Figure]:
    """The plan, if there is one to draw."""
    footings = [each for each in result.worst_first() if each.element.type == "footing"]
    placed = [each for each in footings if getattr(each.element, "x", None) is not None]
    if len(placed) < 2:
        return
    caption = Text("Site plan: the governing utilisation of each footing")
    if len(placed) > _MANY:
        caption = Text("{caption}. The {count} worst are named", caption=caption, count=_CALLED_OUT)
    if len(placed) < len(footings):
        count = len(footings) - len(placed)
        caption = Text("{caption}. Footings with no position: {count}", caption=caption, count=count)
    yield Figure("plan", caption, _draw(placed, language))


def _draw(placed: Sequence[ElementResult], language: Language) -> str:
    canvas = Canvas(FULL, language)
    outlines = _outlines([each.element for each in placed])
    site = Box.around(corner for box in outlines for corner in box.corners)
    is_crowded = len(placed) > _MANY
    left = 30 + max(canvas.measure(language.number(round(y), 9), SMALL) for y in (site.top, site.bottom, 100))
    tallest = min(220 + 12 * len(placed), 640)
    view = View.fitting(site.corners, Box(left + 34, 34, FULL - (_MARGIN + 20 if is_crowded else 40), tallest))
    _grid(canvas, view, site.grown(32 / view.scale))

    boxes = [_seen(view.box(*outline)) for outline in outlines]
    grades = [_grade(each) for each in placed]
    entries: list[tuple[Pen | signs.Sign, Words]] = []
    for grade in (*_GRADES[:-2], _WAIVED, *_GRADES[-2:]):
        members = [(each.element, box) for each, box, own in zip(placed, boxes, grades, strict=True) if own is grade]
        _footings(canvas, grade, members)
        if members or grade.verdict == "compliant":
            entries.append((_sample(grade), _meaning(grade, language)))
    signs.key(canvas, canvas.bottom + 32, entries)

    if is_crowded:
        _call_out(canvas, list(zip(placed, boxes, strict=True))[:_CALLED_OUT])
        return canvas.svg()
    for rank, (each, box) in enumerate(zip(placed, boxes, strict=True)):
        _name(canvas, each, box, is_tight=len(placed) > _FEW, is_needed=rank < _FEW)
    return canvas.svg()


def _outlines(footings: Sequence[Any]) -> list[Box]:
    """The extent of each base, in metres. A strip has no ends, so it runs past all the others."""
    ys = [each.y + side * (each.L or each.B) / 2 for each in footings if each.y is not None for side in (-1, 1)]
    xs = [each.x + side * each.B / 2 for each in footings for side in (-1, 1)]
    beyond = (max(xs) - min(xs)) / (20 if ys else 6)
    low, high = min(ys, default=0) - beyond, max(ys, default=0) + beyond

    def outline(each: Any) -> Box:
        half = (each.L or each.B) / 2
        y0, y1 = (low, high) if each.shape == "strip" else (each.y - half, each.y + half)
        return Box(each.x - each.B / 2, y0, each.x + each.B / 2, y1)

    return [outline(each) for each in footings]


def _grid(canvas: Canvas, view: View, site: Box) -> None:
    frame = view.box(*site)
    rulers.level(canvas, frame.bottom, site.left, site.right, view.x, "x (m)", pitch=40)
    xs = map(view.x, rulers.graduations(site.left, site.right, view.x, 40))
    ys = map(view.y, rulers.graduations(site.top, site.bottom, view.y, 40))
    rulers.plumb(canvas, frame.left, site.top, site.bottom, view.y, "y (m)", pitch=40)
    lines = [[(x, frame.top), (x, frame.bottom - 1)] for x in xs] + [
        [(frame.left + 1, y), (frame.right, y)] for y in ys
    ]
    canvas.lines(lines, Pen(FAINT), avoid=False)


def _seen(box: Box) -> Box:
    (x, y), across, down = box.centre, max(box.width, LEAST_SIDE) / 2, max(box.height, LEAST_SIDE) / 2
    return Box(x - across, y - down, x + across, y + down)


def _grade(element: ElementResult) -> _Grade:
    if element.verdict == "compliant" and any(check.waived and not check.advisory for check in element.checks):
        return _WAIVED
    used = (element.governing.utilisation if element.governing else None) or 0
    own = [grade for grade in _GRADES if grade.verdict == element.verdict]
    return next((grade for grade in own if round(used, 2) <= grade.up_to), own[-1])


def _footings(canvas: Canvas, grade: _Grade, members: Sequence[tuple[Any, Box]]) -> None:
    """Footings of one grade. A cross or a stroke tells those that do not comply, without the help of colour."""
    pen = Pen(TONE[grade.verdict], 0.8, grade.fill)
    round_ones: dict[float, list[Point]] = {}
    for footing, box in members:
        canvas.avoid(box)
        if footing and footing.shape == "circle":
            round_ones.setdefault(box.width / 2, []).append(box.centre)
    upright = [box.corners for footing, box in members if not footing or footing.shape != "circle"]
    canvas.polygons(upright, pen, avoid=False)
    for radius, centres in round_ones.items():
        canvas.circles(centres, radius, pen, avoid=False)
    strokes = []
    weight = 1.2 if any(min(box.width, box.height) > 9 for _, box in members) else 0.6
    for _, box in members:
        (x, y), arm = box.centre, min(0.32 * min(box.width, box.height), 6)
        rising, falling = [(x - arm, y + arm), (x + arm, y - arm)], [(x - arm, y - arm), (x + arm, y + arm)]
        marks = {"non_compliant": [rising, falling], "incomplete": [rising], "waived": [[(x - arm, y), (x + arm, y)]]}
        strokes += marks.get(grade.verdict, [])
    canvas.lines(strokes, Pen(INK if grade is _WAIVED else PAPER, weight), avoid=False)


def _sample(grade: _Grade) -> signs.Sign:
    return lambda canvas, at: _footings(canvas, grade, [(None, Box(*at, *at).grown(5))])


def _meaning(grade: _Grade, language: Language) -> Words:
    sign = wording.SIGN[grade.verdict]
    if grade.verdict == "compliant":
        return f"{sign} ≤ {wording.utilisation(grade.up_to, language)}"
    return f"{sign} ", (wording.VERDICT | wording.STATUS)[grade.verdict]


def _words(element: ElementResult, language: Language) -> tuple[str, str]:
    """A footing's name, cut in the middle if it is long; and its sign with its utilisation."""
    used = element.governing.utilisation if element.governing else None
    name = element.id if len(element.id) <= 16 else f"{element.id[:8]}…{element.id[-7:]}"
    figure = "" if used is None else f"\u00a0{wording.utilisation(used, language)}"
    return name, wording.SIGN[_grade(element).verdict] + figure


def _colour(element: ElementResult) -> str:
    return INK if element.verdict == "compliant" else TONE[element.verdict]


def _name(canvas: Canvas, element: ElementResult, box: Box, *, is_tight: bool, is_needed: bool) -> None:
    """Name a footing where it stands. One that is not needed is left out for want of room."""
    words, is_long = _words(element, canvas.language), box.height > 3 * box.width
    canvas.label(
        (box.centre[0], box.top) if is_long else box.centre,
        " ".join(words),
        "n e w" if is_long else "s n",
        gap=3 if is_long else box.height / 2 + 2,
        size=SMALL,
        colour=_colour(element),
        room=max(canvas.measure(each, SMALL) for each in words) + 1 if is_tight else None,
        optional=not is_needed,
    )


def _call_out(canvas: Canvas, worst: Sequence[tuple[ElementResult, Box]]) -> None:
    """Ring the worst of a crowd and name them in the margin, where no label hides a footing."""
    worst, x = sorted(worst, key=lambda each: each[1].centre[::-1]), FULL - _MARGIN + 24
    levels = rulers.spread([box.centre[1] for _, box in worst], [25] * len(worst), 0)
    for (element, box), y in zip(worst, levels, strict=True):
        ring = box.grown(2.5)
        canvas.rectangle(ring, Pen(INK, 1.1), avoid=False)
        canvas.line([ring.nearest((x, y)), (x - 2, y)], Pen(INK, 0.6), avoid=False)
        words = " ".join(_words(element, canvas.language))
        canvas.label((x, y), words, "e", gap=0, size=SMALL, colour=_colour(element), room=FULL - x - 1, fixed=True)
