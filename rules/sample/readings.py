"""The readings of laboratory tests, as a dossier gives them."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import Annotated

from assise.checker.problems import Problem
from assise.checker.reading.fields import Fraction, Measure, Stress
from assise.checker.reading.model import Model
from assise.checker.text import Text

VoidRatio = Annotated[float, Measure("", above=0, most=50, likely=(0.1, 15))]


class Sieve(Model):
    """The share of the dry mass that is finer than a size."""

    size: Annotated[float, Measure("m", above=0, most=2, likely=(1e-7, 0.5))]
    passing: Fraction


class ShearTest(Model):
    """The stresses at failure in a shear box."""

    sigma: Stress
    tau: Stress


class TriaxialTest(Model):
    """The total principal stresses and the pore pressure at failure. Without `u` the test is drained."""

    sigma_3: Stress
    sigma_1: Stress
    u: Annotated[float, Measure("kPa")] | None = None

    def faults(self) -> Iterator[Problem]:
        if self.sigma_1 <= self.sigma_3:
            yield self.problem("sigma_1", Text("this must exceed `sigma_3`; give σ1 itself, not the deviator"))
        if self.u is not None and self.u > self.sigma_3:
            yield self.problem(
                "u", Text("this exceeds `sigma_3`, which leaves a negative effective stress; check both")
            )


class OedometerStep(Model):
    """The void ratio at the end of a step of load."""

    stress: Stress
    e: VoidRatio


def grading_faults(grading: Sequence[Sieve]) -> Iterator[Problem]:
    """A size given twice, or a coarser sieve that passes less."""
    for finer, coarser in pairwise(sorted(grading, key=lambda sieve: sieve.size)):
        if finer.size == coarser.size:
            yield coarser.problem("size", Text("two sieves are {size} mm; keep one", size=1000 * finer.size))
        elif coarser.passing < finer.passing:
            fault = Text(
                "the grading is not monotonic: the finer {size} mm sieve passes more, {passing:%}; give the cumulative "
                "share that passes, not what is retained",
                size=1000 * finer.size,
                passing=finer.passing,
            )
            yield coarser.problem("passing", fault)


def triaxial_faults(tests: Sequence[TriaxialTest]) -> Iterator[Problem]:
    """Tests with and without a pore pressure do not lie on one envelope."""
    if any(test.u is not None for test in tests):
        fault = Text("other tests have `u`; give it to all of them, as 0 for a drained one")
        yield from (test.problem("u", fault) for test in tests if test.u is None)
