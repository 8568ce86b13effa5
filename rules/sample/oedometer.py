"""Compressibility from an oedometer test, whose steps are in the order in which they were run."""

import math
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

from assise.checker.maths import Array, Mask, reaches, within
from assise.checker.nodes import Input, procedure, quantity, requirement
from assise.checker.text import Text
from assise.checker.working import Column, Table, Unknown, Worked
from assise.rules.ground.strata import Strata
from assise.rules.sample.readings import OedometerStep

DECLARED = (
    Input("oedometer", "", None, Text("The oedometer test."), path="oedometer"),
    Input("ground", "", None, Text("The ground."), path="ground"),
    Input("depth", "z", "m", Text("Depth of the sample."), path="depth"),
)


class Chord(NamedTuple):
    """A straight line between two steps, in e against the logarithm of stress."""

    start: OedometerStep
    end: OedometerStep

    @property
    def cycles(self) -> float:
        """The change in the logarithm of stress."""
        return math.log10(self.end.stress / self.start.stress)

    @property
    def slope(self) -> float:
        """The fall of e per tenfold stress."""
        return (self.start.e - self.end.e) / self.cycles

    def worked(self) -> Worked:
        """The slope, and where it is taken."""
        remark = Text("from {start:kPa} to {end:kPa}", start=self.start.stress, end=self.end.stress)
        return Worked(self.slope, remark=remark, place=self.end.place)


@dataclass(frozen=True)
class Curve:
    """The segments of first loading, and the chord of each unloading."""

    loading: tuple[Chord, ...]
    unloading: tuple[Chord, ...]

    @property
    def steepest(self) -> Chord:
        """The loading segment that stands for the virgin line."""
        return max(self.loading, key=lambda chord: chord.slope)


@procedure("", None)
def oedometer_curve(oedometer: tuple[OedometerStep, ...]) -> Worked:
    """The oedometer curve. A step under no stress has no place on its logarithmic scale."""
    steps = [step for step in oedometer if step.stress > 0]
    peaks: list[OedometerStep] = steps[:1]
    unloading: list[Chord] = []
    for before, step in pairwise(steps):
        if step.stress > peaks[-1].stress:
            peaks.append(step)
        elif step.stress <= before.stress and unloading and unloading[-1].end is before:
            unloading[-1] = Chord(unloading[-1].start, step)
        elif step.stress < before.stress:
            unloading.append(Chord(before, step))
    loading = tuple(Chord(*pair) for pair in pairwise(peaks))
    if not any(chord.slope > 0 for chord in loading):
        raise Unknown(Text("`oedometer` has no two loading steps between which the sample is compressed"))
    slopes = {id(chord.end): chord.slope for chord in loading}
    columns = (Column("stress", "σ′_v", "kPa"), Column("e", "e"), Column("slope", Text("Slope on first loading")))
    rows = tuple((step.stress, step.e, slopes.get(id(step))) for step in steps)
    return Worked(Curve(loading, tuple(unloading)), Table(columns, rows))


@procedure("C_c", "", report=True)
def Cc(oedometer_curve: Curve) -> Worked:
    """Compression index: the slope of the steepest loading segment."""
    return oedometer_curve.steepest.worked()


@procedure("C_s", "", report=True)
def Cs(oedometer_curve: Curve) -> Worked:
    """Swelling index: the slope of the chord of the longest unloading."""
    chord = min(oedometer_curve.unloading, key=lambda each: each.cycles, default=None)
    if chord is None or chord.slope < 0:
        raise Unknown(Text("`oedometer` has no unloading over which the sample swells"))
    return chord.worked()


@procedure("σ′_p", "kPa", report=True, optional=("Cs",), basis="assumed")
def sigma_p(oedometer_curve: Curve, Cc: float, Cs: float | None) -> Worked:
    """Preconsolidation stress: where the virgin line meets the line of slope Cs through the first step."""
    first, virgin = oedometer_curve.loading[0], oedometer_curve.steepest
    slope = max(first.slope, 0.0) if Cs is None else Cs
    drop = virgin.start.e + Cc * math.log10(virgin.start.stress / first.start.stress) - first.start.e
    cycles = drop / (Cc - slope) if not within(Cc, slope) else -1.0
    if virgin is first or not (reaches(cycles, 0) and within(cycles, Chord(first.start, virgin.end).cycles)):
        raise Unknown(Text("the oedometer curve shows no bend between its first step and its virgin line"))
    stress = first.start.stress * 10**cycles
    rows = (
        (first.start.stress, first.start.e),
        (stress, first.start.e - slope * cycles),
        (virgin.end.stress, virgin.end.e),
    )
    remark = Text("with no unloading, the slope of the first segment stands for Cs") if Cs is None else None
    return Worked(stress, Table((Column("stress", "σ′_v", "kPa"), Column("e", "e")), rows), remark)


@procedure("σ′_v0", "kPa")
def sigma_v0(ground: Strata, depth: float) -> Worked:
    """Effective vertical stress at the depth of the sample."""
    return ground.effective_weight(0.0, depth)


@requirement(Unknown)
def buried(sigma_v0: Array) -> Mask:
    """the sample lies at the surface"""
    return sigma_v0 > 0


@quantity("OCR", "", requires=("buried",), report=True)
def OCR(sigma_p: Array, sigma_v0: Array) -> Array:
    """Overconsolidation ratio."""
    return sigma_p / sigma_v0
