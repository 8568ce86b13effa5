"""The shape of a code's tables for piles: a value by kind of pile and by soil."""

from typing import Annotated, Generic, Literal, NamedTuple, TypeVar

from assise.checker.reading.fields import Amount, Choice, Flag
from assise.checker.reading.model import Model
from assise.checker.terms import Basis
from assise.checker.text import Text
from assise.checker.working import Unknown, Worked
from assise.rules.ground.model import Layer
from assise.rules.ground.strata import need
from assise.rules.piles.kinds import Installation, KindName, Make, installation_of

T = TypeVar("T")

# fmt: off
Soil = Annotated[
    Literal[
        "clay", "clay-A", "clay-B", "clay-C", "sand", "sand-A", "sand-B", "sand-C",
        "chalk", "chalk-A", "chalk-B", "chalk-C", "marl", "marl-A", "marl-B", "rock", "rock-A", "rock-B",
    ],
    Choice(),
]
# fmt: on


class Row(Model, Generic[T]):
    """The values of some piles, by soil class or by family of classes."""

    piles: tuple[Annotated[Literal[KindName, Installation], Choice()], ...]
    when: Annotated[Literal["grooved", "dry", "long"], Choice()] | None = None
    alone: Flag = False
    """Whether the rows before it no longer count for its piles, even in a soil that it leaves out."""
    soils: dict[Soil, T]
    basis: Basis | None = None

    def covers(self, make: Make) -> bool:
        """Whether the row is for this pile."""
        is_named = make.kind in self.piles or installation_of(make.kind) in self.piles
        return is_named and (self.when is None or self.when in make.traits)


class Cell(NamedTuple, Generic[T]):
    """A value of a table, with its basis where that is not the table's."""

    value: T
    basis: Basis | None


class SoilTable(Model, Generic[T]):
    """Rows of values. Where several have one for a pile and a soil, the last prevails."""

    rows: tuple[Row[T], ...]

    def cell(self, make: Make, layer: Layer, field: str) -> Cell[T]:
        """The value for a layer. With none, the reason asks for the layer's `field` in its place."""
        soil_class = need(layer, "class")
        for row in reversed([row for row in self.rows if row.covers(make)]):
            for soil in (soil_class, layer.family):
                if soil in row.soils:
                    return Cell(row.soils[soil], row.basis)
            if row.alone:
                break
        reason = Text(
            "the code's table has no value for a `{kind}` pile in {soil_class}; give layer `{layer}` its `{field}`",
            kind=make.kind,
            soil_class=soil_class,
            layer=layer.label,
            field=field,
        )
        raise Unknown(reason)


class Factors(SoilTable[Amount]):
    """A plain number by pile and soil."""


def read_for(layer: Layer, value: float, basis: Basis | None) -> Worked:
    """A value that a table gave for a layer, traced to the layer's class."""
    remark = Text("layer `{layer}`, {soil_class}", layer=layer.label, soil_class=layer.soil_class)
    return Worked(value, remark=remark, place=layer.where("class"), basis=basis)


class SectionFactors(Model):
    """The factors of an open section on the tip and on the shaft."""

    clay: tuple[Amount, Amount]
    sand: tuple[Amount, Amount]


class OpenSections(Model):
    """The kinds that are open sections."""

    kinds: dict[Annotated[KindName, Choice()], SectionFactors]

    def factors(self, kind: str, layer: Layer) -> tuple[float, float]:
        """On the tip and on the shaft. A soil that is neither clay nor sand takes the lesser of the two."""
        found = next((factors for name, factors in self.kinds.items() if name == kind), None)
        if found is None:
            return 1.0, 1.0
        lesser = min(found.clay[0], found.sand[0]), min(found.clay[1], found.sand[1])
        return {"clay": found.clay, "sand": found.sand}.get(layer.family or "", lesser)
