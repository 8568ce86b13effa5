"""A loaded area as a dossier gives it."""

import math
from collections.abc import Iterator
from typing import Annotated, Any, Literal

from pydantic import Field

from assise.checker.elements import Element
from assise.checker.limits import Limit
from assise.checker.maths import Array
from assise.checker.problems import Problem
from assise.checker.reading.fields import Choice, Coordinate, Distance, Duration, Length, Measure, Name
from assise.checker.reading.model import Model
from assise.checker.text import Text
from assise.rules.ground.fields import GroundName
from assise.rules.ground.strata import Strata
from assise.rules.settlement import boussinesq
from assise.rules.settlement.fields import SLICE, Correction, DistortionLimit, SettlementLimit
from assise.rules.settlement.slices import SLICES

PAIRINGS = Limit(10_000, Text("points times surcharges in a loaded area"))

_FIELDS = {
    "uniform": ("q",),
    "rectangle": ("q", "B", "L"),
    "strip": ("q", "B"),
    "circle": ("q", "B"),
    "embankment": ("q", "crest", "base"),
    "point": ("N",),
}


class Surcharge(Model):
    """A load on the surface, centred on `x`, `y`; an excavation if negative. Strips and embankments run along y."""

    shape: Annotated[Literal["uniform", "rectangle", "strip", "circle", "embankment", "point"], Choice()]
    q: Annotated[float, Measure("kPa", likely=(-2000, 2000))] | None = None
    N: Annotated[float, Measure("kN")] | None = None
    B: Length | None = None
    L: Length | None = None
    crest: Distance | None = None
    base: Length | None = None
    x: Coordinate = 0.0
    y: Coordinate = 0.0

    def faults(self) -> Iterator[Problem]:
        for name in ("q", "N", "B", "L", "crest", "base"):
            if name in _FIELDS[self.shape] and getattr(self, name) is None:
                yield self.problem(name, Text("`shape: {shape}` needs `{name}`; add it", shape=self.shape, name=name))
            if name not in _FIELDS[self.shape] and getattr(self, name) is not None:
                fault = Text(
                    "`shape: {shape}` takes only {names}; remove it", shape=self.shape, names=_FIELDS[self.shape]
                )
                yield self.problem(name, fault)
        if self.crest and self.base and self.crest > self.base:
            yield self.problem("crest", Text("the crest is wider than the base; both are full widths"))

    def stress(self, x: float, y: float, depths: Array) -> Array:
        """The vertical stress that it adds under a point."""
        x, y = x - self.x, y - self.y
        intensity, *sizes = (float(getattr(self, name)) for name in _FIELDS[self.shape])
        match self.shape, sizes:
            case "rectangle", [B, L]:
                return intensity * boussinesq.rectangle(B, L, x, y, depths)
            case "strip", [B]:
                return intensity * boussinesq.strip(B, x, depths)
            case "circle", [B]:
                return intensity * (boussinesq.circle(B, x, y, depths) if x or y else boussinesq.circle_axis(B, depths))
            case "embankment", [crest, base]:
                return intensity * boussinesq.embankment(crest, base, x, depths)
            case "point", _:
                return intensity * boussinesq.point(x, y, depths)
        return intensity + 0 * depths


class Point(Model):
    """Where a settlement is wanted."""

    name: Name
    x: Coordinate = 0.0
    y: Coordinate = 0.0


class LoadedArea(Element):
    """Surcharges and a drawdown on a ground. Without `points`, the settlement is that at the origin."""

    ground: GroundName
    surcharges: tuple[Surcharge, ...] = ()
    drawdown: Distance = 0.0
    points: Annotated[tuple[Point, ...], Field(max_length=1000)] = ()
    slice: Length = SLICE
    mu: Correction = 1.0
    time: Duration | None = None
    limit: SettlementLimit | None = None
    differential_limit: DistortionLimit | None = None

    @property
    def examined(self) -> tuple[Point, ...]:
        """The points; by default `centre`, at the origin."""
        return self.points or (Point.model_construct(name="centre").at(self),)

    @property
    def misses_a_load(self) -> bool:
        """Whether the default point would stand for a surcharge that is centred elsewhere."""
        shifted = (
            each.x or (each.y and each.shape not in ("strip", "embankment"))
            for each in self.surcharges
            if each.shape != "uniform"
        )
        return not self.points and any(shifted)

    def faults(self) -> Iterator[Problem]:
        if not self.surcharges and not self.drawdown:
            yield self.problem("surcharges", Text("nothing loads the ground; add `surcharges` or a `drawdown`"))
        if max(len(self.points), 1) * len(self.surcharges) > PAIRINGS.most:
            yield PAIRINGS.problem(self.where("surcharges"))
        names: set[str] = set()
        places: dict[tuple[float, float], str] = {}
        for point in self.points:
            if point.name in names:
                yield point.problem("name", Text("duplicate `{name}`; rename one", name=point.name))
            elif other := places.get((point.x, point.y)):
                yield point.problem("x", Text("`{other}` has the same position; move one", other=other))
            names.add(point.name)
            places.setdefault((point.x, point.y), point.name)

    def faults_in(self, dossier: Any) -> Iterator[Problem]:
        ground: Strata = dossier.strata[self.ground]
        compressible = [each for each in ground.layers if each.layer.Cc]
        height = sum(each.bottom - each.top for each in compressible)
        if math.isinf(height):
            fault = Text("this layer is compressible and has no bottom, which `{id}` needs; add it", id=self.id)
            yield compressible[-1].layer.problem("thickness", fault)
        elif height / self.slice > SLICES.most:
            yield SLICES.problem(self.where("slice"))
        if self.drawdown and math.isinf(ground.water_depth):
            yield self.problem("drawdown", Text("the ground has no water table to lower; give its `water_depth`"))
        if self.time is not None and (lacking := [each.layer.label for each in compressible if not each.layer.cv]):
            doubt = Text("nothing is computed at this time, as `{layers}` has no `cv`; add it", layers=lacking)
            yield self.problem("time", doubt, warning=True)
