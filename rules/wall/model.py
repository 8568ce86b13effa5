"""A retaining wall as a dossier gives it."""

from collections.abc import Iterator
from typing import Annotated, Any, Literal

from assise.checker.elements import Element
from assise.checker.maths import within
from assise.checker.problems import Problem
from assise.checker.reading.fields import Choice, Distance, Flag, Force, Fraction, Length, Measure, Stress
from assise.checker.reading.model import Model
from assise.checker.text import Text
from assise.rules.earth.strength import layers_above
from assise.rules.footing.model import Allowable, Method
from assise.rules.footing.settlement import Settlement
from assise.rules.ground.fields import GroundName
from assise.rules.ground.model import Layer
from assise.rules.ground.profile import TOUCH

Thickness = Annotated[float, Measure("m", above=0, most=1e3, likely=(0.1, 20))]
Angle = Annotated[float, Measure("deg", least=0, below=90)]


class Stem(Model):
    """The stem: its height above the base, its thickness at the top and at the bottom, and the face that leans."""

    height: Annotated[float, Measure("m", above=0, most=1e3, likely=(0.4, 30))]
    top: Thickness
    bottom: Thickness
    batter: Annotated[Literal["front", "back"], Choice()] = "front"

    def faults(self) -> Iterator[Problem]:
        if not within(self.top, self.bottom):
            yield self.problem("top", Text("the stem is thicker at its top than at its bottom; check both"))


class Base(Model):
    """The slab under the stem, and how far it runs out in front and behind."""

    toe: Distance
    heel: Distance
    thickness: Distance

    def faults(self) -> Iterator[Problem]:
        if (self.toe or self.heel) and not self.thickness:
            yield self.problem("thickness", Text("a base with a toe or a heel needs a thickness; give one"))


class Seismic(Model):
    """The design acceleration, as a fraction of gravity."""

    A: Annotated[float, Measure("", above=0, below=1, likely=(0.03, 0.5))]


class TopLoad(Model):
    """A permanent load on the middle of the top of the stem. N is positive downwards and H towards the front."""

    N: Force = 0.0
    H: Force = 0.0


class Wall(Element):
    """A gravity or cantilever wall. Depths of `backfill` run from the top of the stem, those of `ground` from the
    surface in front.
    """

    backfill: GroundName
    ground: GroundName
    stem: Stem
    base: Base = Base.model_construct(toe=0.0, heel=0.0, thickness=0.0)
    D: Annotated[float, Measure("m", least=0, most=1e3, likely=(0.05, 30))]
    gamma_wall: Annotated[float, Measure("kN/m3", above=0, most=100, likely=(12, 28))] = 25.0
    slope: Angle = 0.0
    slope_length: Length | None = None
    surcharge: Stress = 0.0
    psi: tuple[Fraction, Fraction, Fraction] | None = None
    theory: Annotated[Literal["rankine", "coulomb", "at_rest"], Choice()] = "rankine"
    delta: Angle | None = None
    passive: Flag = False
    base_friction: Fraction = 2 / 3
    base_adhesion: Fraction = 2 / 3
    seismic: Seismic | None = None
    top_load: TopLoad = TopLoad.model_construct()
    method: Method = "lab"
    allowable: Allowable | None = None
    settlement: Settlement | None = None

    @property
    def total_height(self) -> float:
        """From the underside to the top of the stem."""
        return self.stem.height + self.base.thickness

    @property
    def width(self) -> float:
        """B."""
        return self.base.toe + self.stem.bottom + self.base.heel

    def faults(self) -> Iterator[Problem]:
        if not within(self.D, self.total_height):
            fault = Text(
                "the ground in front lies above the top of the wall, which is {height:m} high; check `D`",
                height=self.total_height,
            )
            yield self.problem("D", fault)
        over_base = self.base.heel + (self.stem.bottom - self.stem.top if self.stem.batter == "back" else 0.0)
        if self.slope_length and not within(over_base, self.slope_length):
            fault = Text("the method needs a slope that runs at least to the back of the base, {run:m}", run=over_base)
            yield self.problem("slope_length", fault)
        if self.theory == "coulomb" and self.delta is None:
            yield self.problem("delta", Text("`theory: coulomb` needs the friction angle of the wall; add `delta`"))
        if self.theory != "coulomb" and self.delta is not None:
            yield self.problem("delta", Text("this is used only with `theory: coulomb`; choose one"), warning=True)
        if self.allowable and self.method != "given":
            yield self.problem("allowable", Text("this is used only with `method: given`; choose one"), warning=True)

    def faults_in(self, dossier: Any) -> Iterator[Problem]:
        backfill, ground = dossier.strata[self.backfill], dossier.strata[self.ground]
        for layer in layers_above(backfill, self.total_height):
            yield from self._fill_faults(layer)
        for name, depth in (
            ("backfill", backfill.water_depth),
            ("ground", self.total_height - self.D + ground.water_depth),
        ):
            if depth < -TOUCH:
                yield self.problem(name, Text("its water stands above the top of the wall; check `water_depth`"))

    def _fill_faults(self, layer: Layer) -> Iterator[Problem]:
        if layer.phi is not None and not within(self.slope, layer.phi):
            fault = Text(
                "the backfill is steeper than the friction angle of layer `{layer}`, {phi:deg}, and cannot stand;"
                " flatten it",
                layer=layer.label,
                phi=layer.phi,
            )
            yield self.problem("slope", fault)
        if self.theory == "coulomb" and layer.phi is not None and not within(self.delta or 0.0, layer.phi):
            fault = Text(
                "the friction of the wall exceeds that of layer `{layer}`, {phi:deg}; reduce it",
                layer=layer.label,
                phi=layer.phi,
            )
            yield self.problem("delta", fault)
        if self.theory == "coulomb" and (layer.c or layer.cu):
            doubt = Text("Coulomb's theory ignores the cohesion of layer `{layer}`", layer=layer.label)
            yield self.problem("theory", doubt, warning=True)
