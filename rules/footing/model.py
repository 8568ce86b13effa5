"""A footing as a dossier gives it."""

from collections.abc import Iterator, Sequence
from typing import Annotated, Any, Literal

from assise.checker.problems import Problem
from assise.checker.reading.fields import Choice, Coordinate, Distance, Flag, Length, Measure, PositiveStress
from assise.checker.reading.model import Model
from assise.checker.terms import State
from assise.checker.text import Text
from assise.rules.footing.columns import Pier, pier_faults, summed
from assise.rules.footing.settlement import Settlement
from assise.rules.footing.stability import Slope
from assise.rules.ground.fields import GroundName
from assise.rules.ground.profile import TOUCH
from assise.rules.loads.model import Action, Loaded

Method = Annotated[Literal["lab", "pmt", "cpt", "dpt", "given"], Choice()]
Allowable = dict[State, Annotated[float, Measure("kPa", above=0)]]
Side = Annotated[float, Measure("m", above=0, most=1e4, likely=(0.2, 150))]
SteelArea = Annotated[float, Measure("m2", above=0, per_metre=True)]


class ColumnSection(Model):
    """The column, or the wall of a strip: `b` along B and `l` along L. Without `l` it is square."""

    b: Length
    l: Length | None = None


class Steel(Model):
    """The bottom bars that run along B and along L, and their yield stress."""

    area_B: SteelArea
    area_L: SteelArea | None = None
    f_e: Annotated[float, Measure("kPa", above=0, likely=(200e3, 700e3))]


class Footing(Loaded):
    """A shallow foundation. B lies along x and L along y; a circle's B is its diameter."""

    ground: GroundName
    shape: Annotated[Literal["strip", "rectangle", "circle"], Choice()]
    B: Side
    L: Side | None = None
    D: Annotated[float, Measure("m", least=0, most=1e3, likely=(0.05, 30))]
    D_inside: Distance | None = None
    h: Length | None = None
    column: ColumnSection | None = None
    columns: tuple[Pier, ...] = ()
    method: Method
    reference_stress: Annotated[Literal["meyerhof", "trapezoid"], Choice()] = "meyerhof"
    local_shear: Flag = False
    allowable: Allowable | None = None
    slope: Slope | None = None
    settlement: Settlement | None = None
    steel: Steel | None = None
    k_z: Annotated[float, Measure("kN/m3", above=0, likely=(500, 1e7))] | None = None
    E: PositiveStress | None = None
    mountain: Flag = False
    x: Coordinate | None = None
    y: Coordinate | None = None

    @property
    def narrow_side(self) -> float:
        """The smaller side, which sets how deep the ground is felt."""
        return min(self.B, self.L or self.B)

    @property
    def is_per_metre(self) -> bool:
        return self.shape == "strip"

    @property
    def actions_to_combine(self) -> Sequence[Action]:
        return summed(self, self.columns).actions if self.columns else self.actions

    def faults_under_table(self) -> Iterator[Problem]:
        if self.columns:
            yield self.problem("columns", Text("a load table cannot add to the loads of columns; type them all here"))

    def faults(self) -> Iterator[Problem]:
        yield from super().faults()
        yield from self._geometry_faults()
        yield from self._load_faults()
        yield from pier_faults(self.columns, self.L)
        if self.allowable and self.method != "given":
            yield self.problem("allowable", Text("this is used only with `method: given`; choose one"), warning=True)

    def faults_in(self, dossier: Any) -> Iterator[Problem]:
        yield from super().faults_in(dossier)
        if dossier.differential_limit and self.x is None:
            doubt = Text("with no position this footing escapes the dossier's `differential_limit`; add `x` and `y`")
            yield self.problem("x", doubt, warning=True)
        ground = dossier.strata[self.ground]
        if self.method in ("given", "dpt") and ground.bottom - TOUCH > self.D and self._may_lean:
            unsure = ground.under(self.D).layer.behaviour_doubt
            yield from (self.problem("ground", unsure, warning=True),) if unsure else ()

    @property
    def _may_lean(self) -> bool:
        """Whether a load is inclined, or may be because the loads come from a table."""
        typed = [each for holder in (self, *self.columns) for each in (*holder.loads, *holder.actions)]
        return not typed or any(each.H_B or each.H_L for each in typed)

    def _geometry_faults(self) -> Iterator[Problem]:
        if self.shape == "rectangle" and self.L is None:
            yield self.problem("L", Text("a rectangle needs its side `L`; add it"))
        if self.shape != "rectangle" and self.L is not None:
            yield self.problem("L", Text("only a rectangle has a side `L`; remove it, or change `shape`"))
        if self.shape != "rectangle" and self.columns:
            yield self.problem("columns", Text("a combined footing is a rectangle; change `shape`"))
        if self.D_inside is not None and self.D_inside > self.D:
            yield self.problem("D_inside", Text("the depth under the floor cannot exceed `D`; check both"))
        if self.column and (self.column.b > self.B or (self.L and (self.column.l or self.column.b) > self.L)):
            yield self.problem("column", Text("the column is wider than the footing; check both"))
        if self.shape == "strip" and self.x is None and self.y is not None:
            yield self.problem("x", Text("a strip runs along y, so its position is `x`; add it"))
        if (self.x is None) != (self.y is None) and self.shape != "strip":
            yield self.problem("x" if self.x is None else "y", Text("a position needs both `x` and `y`; add it"))

    def _load_faults(self) -> Iterator[Problem]:
        for forces in (each for holder in (self, *self.columns) for each in (*holder.loads, *holder.actions)):
            if self.shape != "strip":
                yield from forces.per_metre_faults()
            elif forces.M_L:
                yield forces.problem("M_L", Text("a strip takes no moment along its length; use a rectangle"))
