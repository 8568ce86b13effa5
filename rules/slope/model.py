"""A slope as a dossier gives it."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import Annotated, Literal

from pydantic import BeforeValidator, Field

from assise.checker.elements import Element
from assise.checker.limits import Limit
from assise.checker.problems import Problem, Refusal
from assise.checker.reading.fields import Choice, Coordinate, Length, Measure, Stress, whole
from assise.checker.reading.model import Model
from assise.checker.text import Text
from assise.rules.ground.fields import GroundName
from assise.rules.stability import section
from assise.rules.stability.arcs import arcs_of
from assise.rules.stability.search import CIRCLES, SLICES

POINTS = Limit(500, Text("points in a line"))
SURCHARGES = Limit(50, Text("surcharges on a slope"))


class Point(Model):
    """A point of the section; y is a level, and rises upwards."""

    x: Coordinate
    y: Coordinate


class Circle(Point):
    """A slip circle, by its centre and radius."""

    radius: Length


class Surcharge(Model):
    """A vertical pressure between two abscissae: variable (`Q`) unless it says that it is permanent (`G`)."""

    start: Annotated[Coordinate, Field(alias="from")]
    to: Coordinate
    q: Stress
    kind: Annotated[Literal["G", "Q"], Choice()] = "Q"

    def faults(self) -> Iterator[Problem]:
        if self.start == self.to:
            yield self.problem("to", Text("the surcharge has no width; check `from` and `to`"))


class Slope(Element):
    """A section through level layers, whose depths run from the highest point of the surface."""

    ground: GroundName
    surface: Annotated[tuple[Point, ...], Field(min_length=2)]
    water: tuple[Point, ...] = ()
    r_u: Annotated[float, Measure("", least=0, below=1, likely=(0.01, 0.7))] | None = None
    surcharges: tuple[Surcharge, ...] = ()
    k_h: Annotated[float, Measure("", least=0, most=1, likely=(0.005, 0.5))] = 0.0
    circle: Circle | None = None
    slices: Annotated[int, BeforeValidator(whole(20, 10**9))] = section.Section.slices
    circles: Annotated[int, BeforeValidator(whole(section.Section.circles, 10**9))] = section.Section.circles

    def faults(self) -> Iterator[Problem]:
        counts = {
            "surface": (POINTS, len(self.surface)),
            "water": (POINTS, len(self.water)),
            "surcharges": (SURCHARGES, len(self.surcharges)),
            "slices": (SLICES, self.slices),
            "circles": (CIRCLES, self.circles),
        }
        yield from (limit.problem(self.where(name)) for name, (limit, count) in counts.items() if count > limit.most)
        if self.water and self.r_u is not None:
            yield self.problem("r_u", Text("give either `water` or `r_u`; remove one"))
        yield from _turns_back(self.water)
        yield from list(self._surface_faults()) or self._placing_faults()

    def _surface_faults(self) -> Iterator[Problem]:
        yield from _turns_back(self.surface)
        levels = [point.y for point in self.surface]
        if max(levels) - min(levels) < 0.01:
            yield self.problem("surface", Text("the surface is level, so there is no slope; check each `y`"))

    def _placing_faults(self) -> Iterator[Problem]:
        surface = line_of(self.surface)
        for each in self.surcharges:
            if max(each.start, each.to) <= surface[0][0] or min(each.start, each.to) >= surface[-1][0]:
                doubt = Text("the surcharge lies beyond the surface, which is taken as level there; check it")
                yield each.problem("from", doubt, warning=True)
        if water := line_of(self.water):
            (first, left), (last, right) = water[0], water[-1]
            if any((x < first and y < left) or (x > last and y < right) for x, y in surface):
                doubt = Text("this line stops short, and is taken as open water over the lower ground; extend it")
                yield self.problem("water", doubt, warning=True)
        if self.circle:
            try:
                arcs_of(section.Circle(self.circle.x, self.circle.y, self.circle.radius), surface)
            except Refusal as refusal:
                yield self.problem("circle", refusal.text)


def line_of(points: Sequence[Point]) -> section.Line:
    """The points from left to right, whichever way they were typed."""
    line = tuple((point.x, point.y) for point in points)
    return line[::-1] if line and line[0][0] > line[-1][0] else line


def _turns_back(points: Sequence[Point]) -> Iterator[Problem]:
    way = -1 if points and points[0].x > points[-1].x else 1
    if point := next((after for before, after in pairwise(points) if way * (after.x - before.x) < 0), None):
        yield point.problem("x", Text("the line turns back here; list its points in order of `x`, with no overhang"))
    for first, middle, last in zip(points, points[1:], points[2:], strict=False):
        if first.x == middle.x == last.x and (middle.y - first.y) * (last.y - middle.y) < 0:
            yield last.problem("y", Text("the line goes up and down the same vertical; check `x`"))
