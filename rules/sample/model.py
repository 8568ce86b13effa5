"""A sample as a dossier gives it."""

import math
from collections.abc import Iterator
from typing import Annotated, Any

from assise.checker.elements import Element
from assise.checker.problems import Problem
from assise.checker.reading.fields import Distance, Measure, PositiveStress, amount
from assise.checker.text import Text
from assise.rules.files.steps import or_file
from assise.rules.ground.fields import GroundName
from assise.rules.sample import phases
from assise.rules.sample.readings import (
    OedometerStep,
    ShearTest,
    Sieve,
    TriaxialTest,
    VoidRatio,
    grading_faults,
    triaxial_faults,
)

Weight = Annotated[float, Measure("kN/m3", above=0, most=100, likely=(1, 28))]
WaterContent = Annotated[float, Measure("%", least=0, most=15, likely=(0.005, 5))]

AGREEMENT = {"kN/m3": {"rel_tol": 0.02}, "%": {"rel_tol": 0.05, "abs_tol": 0.01}, "": {"rel_tol": 0.05}}
"""How closely, by unit, a phase quantity must match what the others give. Assumed."""

_POSSIBLE = {"w": (-1e-9, math.inf), "n": (0, 1), "S_r": (-1e-9, math.inf)}


class Sample(Element):
    """Any laboratory results on one sample. With `ground` and `depth`, they are set against the layer there."""

    ground: GroundName | None = None
    depth: Distance | None = None
    gamma: Weight | None = None
    gamma_d: Weight | None = None
    gamma_s: Annotated[float, Measure("kN/m3", above=0, most=100, likely=(13, 32))] | None = None
    w: WaterContent | None = None
    e: VoidRatio | None = None
    n: Annotated[float, Measure("%", above=0, below=1)] | None = None
    S_r: Annotated[float, Measure("%", least=0, most=2)] | None = None
    w_L: WaterContent | None = None
    w_P: WaterContent | None = None
    e_min: VoidRatio | None = None
    e_max: VoidRatio | None = None
    grading: tuple[Sieve, ...] = ()
    shear: tuple[ShearTest, ...] = ()
    triaxial: tuple[TriaxialTest, ...] = ()
    unconfined: PositiveStress | None = None
    oedometer: Annotated[tuple[OedometerStep, ...], or_file("oedometer", OedometerStep)] = ()

    @property
    def phases(self) -> dict[str, float]:
        """The phase quantities that are typed."""
        return {name: value for name in phases.NAMES if (value := getattr(self, name)) is not None}

    def faults(self) -> Iterator[Problem]:
        results = type(self).model_fields.keys() - Element.model_fields.keys() - {"ground", "depth"}
        if all(getattr(self, name) in (None, ()) for name in results):
            yield self.problem("id", Text("this sample has no result; add at least one"))
        if self.ground and self.depth is None:
            yield self.problem("depth", Text("a sample from a `ground` needs its `depth`; add it"))
        if self.w_L is not None and self.w_P is not None and self.w_P > self.w_L:
            yield self.problem("w_P", Text("the plastic limit exceeds the liquid limit `w_L`; check both"))
        if self.e_min and self.e_max and self.e_min >= self.e_max:
            yield self.problem("e_min", Text("this must be less than `e_max`; check both"))
        yield from grading_faults(self.grading)
        yield from triaxial_faults(self.triaxial)

    def faults_in(self, dossier: Any) -> Iterator[Problem]:
        if self.ground and self.depth is not None and self.depth > (bottom := dossier.strata[self.ground].bottom):
            yield self.problem("depth", Text("the layers stop at {bottom:m}; check the depth", bottom=bottom))
        if fault := self._phase_fault(dossier.gamma_w):
            yield fault

    def _phase_fault(self, gamma_w: float) -> Problem | None:
        """The first typed quantity that disagrees with those before it, or that makes another impossible."""
        basis: dict[str, float] = {}
        units = {node.name: node.unit or "" for node in phases.MEASURED}
        for name, typed in self.phases.items():
            implied = phases.solved(basis, gamma_w).get(name, math.nan)
            if math.isnan(implied):
                basis[name] = typed
                values = phases.solved(basis, gamma_w).items()
                wrong = next(((other, value) for other, value in values if _is_impossible(other, value)), None)
            else:
                wrong = None if math.isclose(typed, implied, **AGREEMENT[units[name]]) else (name, implied)
            if wrong:
                fault = Text(
                    "contradictory phase data: {others} give `{name}` = {value}; correct or remove one",
                    others=[f"`{each}`" for each in basis],
                    name=wrong[0],
                    value=amount(wrong[1], units[wrong[0]]),
                )
                return self.problem(name, fault)
        return None


def _is_impossible(name: str, value: float) -> bool:
    low, high = _POSSIBLE.get(name, (0, math.inf))
    return value <= low or value >= high
