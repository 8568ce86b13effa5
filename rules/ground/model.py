"""A ground as a dossier describes it."""

import math
from collections.abc import Iterator, Mapping
from typing import Annotated, Literal

from pydantic import Field

from assise.checker.limits import Limit
from assise.checker.problems import Problem
from assise.checker.reading.fields import Choice, Length, Measure, PositiveStress, Stress
from assise.checker.reading.model import Model
from assise.checker.text import Text
from assise.rules.ground.fields import (
    Cohesion,
    FrictionAngle,
    LimitPressure,
    Modulus,
    PointResistance,
    SoilClass,
    UndrainedCohesion,
    UnitWeight,
)
from assise.rules.ground.soundings import Cone, Pressuremeter, Probe

LAYERS = Limit(1000, Text("layers in a ground"))

WaterDepth = Annotated[float, Measure("m", least=-1e4, most=1e4, words={"none": math.inf, "aucune": math.inf})]


class Layer(Model):
    """A level layer. Only the last may omit its thickness, and then has no bottom."""

    name: str | None = None
    thickness: Length | None = None
    gamma: UnitWeight | None = None
    gamma_sat: UnitWeight | None = None
    phi: FrictionAngle | None = None
    c: Cohesion = 0.0
    cu: UndrainedCohesion | None = None
    K0: Annotated[float, Measure("", above=0, likely=(0.2, 3))] | None = None
    soil_class: Annotated[SoilClass | None, Field(alias="class")] = None
    behaviour: Annotated[Literal["cohesive", "frictional"], Choice()] | None = None
    pl_net: LimitPressure | None = None
    Em: Modulus | None = None
    qc: PointResistance | None = None
    qd: PointResistance | None = None
    alpha: Annotated[float, Measure("", above=0, most=1)] | None = None
    qs: Stress | None = None
    qs_max: Stress | None = None
    q_pu: Stress | None = None
    k_tan_delta: Annotated[float, Measure("", least=0, likely=(0.05, 2))] | None = None
    e0: Annotated[float, Measure("", above=0, likely=(0.15, 15))] | None = None
    Cc: Annotated[float, Measure("", least=0, likely=(0.005, 10))] | None = None
    Cs: Annotated[float, Measure("", least=0, likely=(0.0005, 1.5))] | None = None
    sigma_p: PositiveStress | None = None
    cv: Annotated[float, Measure("m2/s", above=0, likely=(1e-10, 1e-2))] | None = None
    drainage: Annotated[Literal["single", "double"], Choice()] | None = None
    E: Modulus | None = None
    nu: Annotated[float, Measure("", least=0, most=0.5)] | None = None

    @property
    def label(self) -> str:
        """The layer's name, or else where it stands in the dossier."""
        return self.name or self.place.field

    @property
    def family(self) -> str | None:
        """`clay`, `sand`, `chalk`, `marl` or `rock`."""
        return self.soil_class.partition("-")[0] if self.soil_class else None

    @property
    def acts_as(self) -> str:
        """`frictional` for sand and `cohesive` otherwise, unless stated."""
        return self.behaviour or ("frictional" if self.family == "sand" else "cohesive")

    @property
    def behaviour_doubt(self) -> Text | None:
        """A warning for where `acts_as` is used, if the layer is cohesive by default and nothing says that it is."""
        if self.behaviour or self.soil_class or self.cu or self.c:
            return None
        return Text("layer `{layer}` has no `class`, so it is taken as cohesive; add its `behaviour`", layer=self.label)

    @property
    def terms(self) -> tuple[str, ...]:
        """The terms in which its shear strength is checked. Leaving out a strength does not hide its term."""
        suggests_cu = self.family == "clay" or self.c > 0 or self.behaviour == "cohesive"
        is_undrained = self.cu is not None or (suggests_cu and self.behaviour != "frictional")
        return ("long", "short") if is_undrained else ("long",)

    def defaults(self) -> Mapping[str, object]:
        implied = {"gamma_sat": self.gamma, "behaviour": self.acts_as if self.soil_class else None}
        left_out = {name: value for name, value in implied.items() if getattr(self, name) is None and value is not None}
        return {**super().defaults(), **left_out}

    def faults(self) -> Iterator[Problem]:
        if self.gamma and self.gamma_sat and self.gamma_sat < self.gamma:
            yield self.problem("gamma_sat", Text("this is less than `gamma`; check both"), warning=True)
        if self.Cc is not None and self.sigma_p is not None and self.Cs is None:
            yield self.problem("Cs", Text("`Cs` is required where `sigma_p` is given; add it"))


class Ground(Model):
    """Layers from the surface down, the water table, and soundings, which prevail over layer values."""

    water_depth: WaterDepth
    layers: Annotated[tuple[Layer, ...], Field(min_length=1)]
    pmt: Pressuremeter | None = None
    cpt: Cone | None = None
    dpt: Probe | None = None

    def faults(self) -> Iterator[Problem]:
        LAYERS.enforce(len(self.layers), self.where("layers"))
        for layer in self.layers[:-1]:
            if layer.thickness is None:
                yield layer.problem("thickness", Text("only the last layer may omit its thickness; add it"))

    def faults_under(self, gamma_w: float) -> Iterator[Problem]:
        """The layers below the water table that would float."""
        bottom = 0.0
        for layer in self.layers:
            bottom += layer.thickness or math.inf
            name = "gamma_sat" if layer.gamma_sat else "gamma"
            if bottom > self.water_depth and (getattr(layer, name) or math.inf) <= gamma_w:
                fault = Text(
                    "under water this layer is no heavier than water; give its total weight, not the buoyant one"
                )
                yield layer.problem(name, fault)
