"""A pile or a group as a dossier gives it."""

from collections.abc import Iterator, Mapping
from functools import cached_property
from typing import Annotated, Literal

import numpy as np
from pydantic import BeforeValidator, Discriminator, Field, Tag

from assise.checker.maths import reaches, within
from assise.checker.problems import Problem
from assise.checker.reading.fields import Area, Choice, Coordinate, Distance, Flag, Length, Measure, Stress, whole
from assise.checker.reading.model import Model
from assise.checker.text import Text
from assise.rules.ground.fields import GroundName
from assise.rules.loads.model import Loaded
from assise.rules.piles.kinds import STEEL, Kind
from assise.rules.piles.layout import Layout, at_positions, distances, on_grid

MOST_IN_A_ROW = 100

Count = Annotated[int, BeforeValidator(whole(1, MOST_IN_A_ROW))]
Profiles = Annotated[
    Annotated[Count, Tag("count")] | Annotated[tuple[GroundName, ...], Field(max_length=100), Tag("names")],
    Discriminator(lambda raw: "names" if isinstance(raw, list | tuple) else "count"),
]


class Grid(Model):
    """So many piles along x and along y, centred on the origin."""

    along_B: Count
    along_L: Count
    spacing: Length


class Position(Model):
    """The centre of a pile."""

    x: Coordinate
    y: Coordinate


class Section(Model):
    """A section that is no circle. Those of an open section are the area and perimeter that the ground acts on."""

    area: Area
    perimeter: Length


class Cap(Model):
    """The cap, centred on the origin, with its underside at `head_depth`."""

    B: Length
    L: Length
    h: Length


class Steel(Model):
    """The longitudinal bars of one pile."""

    area: Area
    cover: Annotated[float, Measure("m", least=0, most=10, likely=(0.01, 0.3))]


class Downdrag(Model):
    """The ground settles around the piles down to the depth `to`, under a surcharge."""

    to: Length
    surcharge: Stress = 0.0


class Settlement(Model):
    """The limit on the settlement of a pile's head, and the modulus and area that set how the pile shortens."""

    limit: Annotated[float, Measure("m", above=0, most=10, likely=(0.001, 0.3))]
    E: Annotated[float, Measure("kPa", above=0, likely=(3e6, 2.2e8))] | None = None
    area: Area | None = None


class Piles(Loaded):
    """Vertical piles of one size under a rigid cap. The loads act at the origin of the positions."""

    ground: GroundName
    kind: Kind
    B: Annotated[float, Measure("m", above=0, most=100, likely=(0.08, 4))]
    D: Annotated[float, Measure("m", above=0, most=1e3, likely=(2, 120))]
    head_depth: Distance = 0.0
    friction_from: Distance | None = None
    method: Annotated[Literal["pmt", "cpt", "lab"], Choice()]
    grooved: Flag = False
    dry: Flag = False
    profiles: Profiles = 1
    grid: Grid | None = None
    positions: Annotated[tuple[Position, ...], Field(min_length=1, max_length=2000)] | None = None
    section: Section | None = None
    cap: Cap | None = None
    fc28: Annotated[float, Measure("kPa", above=0, likely=(12e3, 100e3))] | None = None
    steel: Steel | None = None
    downdrag: Downdrag | None = None
    settlement: Settlement | None = None

    @cached_property
    def layout(self) -> Layout:
        """Where the piles stand."""
        if self.positions:
            return at_positions(np.array([(each.x, each.y) for each in self.positions]))
        return on_grid(self.grid.along_B, self.grid.along_L, self.grid.spacing) if self.grid else on_grid(1, 1, 0.0)

    @property
    def friction_start(self) -> float:
        """`friction_from`, or else the head."""
        return self.head_depth if self.friction_from is None else self.friction_from

    @property
    def profile_names(self) -> tuple[str, ...]:
        """The grounds that `profiles` lists; none where it only counts them."""
        return () if isinstance(self.profiles, int) else self.profiles

    @property
    def is_grooved(self) -> bool:
        """Whether it is grooved, and of a kind that can be."""
        return self.grooved and self.kind.startswith(("bored", "shaft"))

    @property
    def is_concreted(self) -> bool:
        """Whether it is of concrete, or a steel tube whose `fc28` says that it is filled."""
        return self.kind not in STEEL or (self.kind.startswith("driven-steel") and self.fc28 is not None)

    def defaults(self) -> Mapping[str, object]:
        implied = {"friction_from": self.head_depth} if self.friction_from is None else {}
        return {**super().defaults(), **implied}

    def faults(self) -> Iterator[Problem]:
        yield from super().faults()
        for forces in (*self.loads, *self.actions):
            yield from forces.per_metre_faults()
        names = self.profile_names
        if not isinstance(self.profiles, int) and (self.ground not in names or len(set(names)) < len(names)):
            yield self.problem(
                "profiles", Text("list each ground once, with `{ground}` among them", ground=self.ground)
            )
        yield from self._depth_faults()
        yield from self._plan_faults()
        yield from (self.problem(name, doubt, warning=True) for name, doubt in self._doubts())

    def _depth_faults(self) -> Iterator[Problem]:
        if self.head_depth >= self.D:
            yield self.problem("D", Text("the toe must lie below the head; check `D` and `head_depth`"))
            return
        between = Text(
            "this depth must lie between the head, {head:m}, and the toe, {D:m}", head=self.head_depth, D=self.D
        )
        if not self.head_depth <= self.friction_start <= self.D:
            yield self.problem("friction_from", between)
        if self.downdrag and not self.head_depth < self.downdrag.to <= self.D:
            yield self.downdrag.problem("to", between)

    def _plan_faults(self) -> Iterator[Problem]:
        if self.grid and self.positions:
            yield self.problem("positions", Text("give `grid` or `positions`, not both"))
            return
        points, spacing = self.layout.points, self.layout.spacing
        if not reaches(spacing, self.B):
            yield self._overlap()
        if self.cap and not within(2 * np.abs(points) + self.B, np.array([self.cap.B, self.cap.L])).all():
            yield self.problem("cap", Text("a pile stands outside the cap, which is centred on the origin; check both"))
        if (points.min(axis=0) > self.B).any() or (points.max(axis=0) < -self.B).any():
            doubt = Text("the loads act at the origin, which lies outside the group; measure from the column")
            yield self.problem("positions", doubt, warning=True)

    def _overlap(self) -> Problem:
        sizes = {"spacing": self.layout.spacing, "B": self.B}
        if self.grid:
            fault = Text("piles {B:m} across overlap at a spacing of {spacing:m}; check both", **sizes)
            return self.grid.problem("spacing", fault)
        assert self.positions
        later, earlier = divmod(int(distances(self.layout.points).argmin()), len(self.positions))
        fault = Text(
            "piles {first} and {second} overlap, being {B:m} across and {spacing:m} apart; move one",
            first=earlier + 1,
            second=later + 1,
            **sizes,
        )
        return Problem(self.positions[later].place, fault)

    def _doubts(self) -> Iterator[tuple[str, Text]]:
        idle = Text("this plays no part for a `{kind}` pile; remove it", kind=self.kind)
        if self.grooved and not self.is_grooved:
            yield "grooved", idle
        if self.fc28 and not self.is_concreted:
            yield "fc28", idle
        if self.steel and self.kind in STEEL:
            yield "steel", idle
        if self.kind in ("driven-H", "driven-sheet") and not self.section:
            yield "section", Text("this pile is taken as a circle of diameter `B`; give its `section`")
        if self.section and self.section.perimeter**2 < 0.95 * 4 * np.pi * self.section.area:
            yield "section", Text("no shape holds this area within this perimeter; check both")
        if self.cap and self.loads_at == "base":
            yield "cap", Text("the weight of the cap is added only with `loads_at: top`; state it, or remove `cap`")
