"""Warnings on the ground that an element loads.

A type collects `NODES` or `UNDER_A_BASE`, and defines `ground`, `zone_top` and `zone_bottom`: the depths that it feels.
"""

from collections.abc import Iterator

import numpy as np

from assise.checker.comparison import Comparison, at_least, at_most
from assise.checker.maths import Array
from assise.checker.nodes import Parameter, collect, procedure, rule
from assise.checker.reading.fields import Stress
from assise.checker.reading.model import Model
from assise.checker.text import Text
from assise.checker.working import Column, NotApplicable, Table, Unknown, Worked
from assise.rules.ground.fields import SoilClass
from assise.rules.ground.profile import TOUCH, Profile
from assise.rules.ground.strata import LAYER_COLUMNS, Strata, Stratum

SPAN = 0.5
"""A cone's readings are averaged over this height, in metres, before they call the ground soft. Assumed."""


class ClassRanges(Model):
    """For each class, where the range of the class below it ends: tests up to there show that weaker class."""

    pl_net: dict[SoilClass, Stress]
    qc: dict[SoilClass, Stress]


RANGES = Parameter("class_ranges", "", None, Text("Table of the ranges of soil classes."), table=ClassRanges)


def _zone(ground: Strata, top: float, bottom: float) -> list[Stratum]:
    return ground.between(top, min(bottom, ground.bottom))


def _tested(ground: Strata, test: str, top: float, bottom: float) -> Profile | None:
    """A profile between two depths, as far as tests go; None if they do not reach there."""
    try:
        profile = ground.profile(test)
        if profile.readings is not None:
            top = max(top, float(profile.readings[0][0]))
        bottom = min(bottom, profile.reach)
        return profile.between(top, bottom) if bottom > top + TOUCH else None
    except Unknown:
        return None


def _values_in(ground: Strata, test: str, part: Stratum) -> tuple[Array, Array]:
    """The depths and values of the readings in part of a layer; with no sounding, the layer's own value."""
    try:
        readings = ground.profile(test).readings
    except Unknown:
        return np.empty(0), np.empty(0)
    if readings is None:
        values = np.array([value for value in [getattr(part.layer, test)] if value is not None], float)
        return np.full(len(values), part.top), values
    inside = (readings[0] >= part.top - TOUCH) & (readings[0] < part.bottom - TOUCH)
    return readings[0][inside], readings[1][inside]


@procedure("r_class", "")
def class_margin(ground: Strata, zone_top: float, zone_bottom: float, class_ranges: ClassRanges) -> Worked:
    """Least ratio, among the layers, of the mean test value to the top of the next weaker class."""
    rows = tuple(_classed(ground, zone_top, zone_bottom, class_ranges))
    if not rows:
        raise NotApplicable(Text("no layer here has both tests and a `class` above the weakest"))
    columns = (
        Column("layer", Text("Layer")),
        Column("class", Text("Class")),
        Column("test", Text("Test")),
        Column("mean", Text("Mean"), "kPa"),
        Column("bound", Text("Top of the weaker class"), "kPa"),
    )
    return Worked(min(mean / bound for *_, mean, bound in rows), Table(columns, rows))


def _classed(
    ground: Strata, top: float, bottom: float, ranges: ClassRanges
) -> Iterator[tuple[str, str, str, float, float]]:
    """A class is that of a whole layer, so all its tests count."""
    for part in (each for each in ground.layers if each.bottom > top + TOUCH and each.top < bottom - TOUCH):
        for test, bounds in (("pl_net", ranges.pl_net), ("qc", ranges.qc)):
            _, values = _values_in(ground, test, part)
            if (declared := part.layer.soil_class) and bounds.get(declared) and len(values):
                yield part.layer.label, declared, test, float(values.mean()), bounds[declared]


@rule("ground.class", "")
def soil_class(class_margin: Array) -> Comparison:
    """The tests do not fall in the range of a weaker class than the one declared."""
    return at_least(class_margin, 1)


@procedure("C_s,max", "")
def greatest_Cs(ground: Strata, zone_top: float, zone_bottom: float) -> Worked:
    """Greatest swelling index among the layers."""
    parts = _zone(ground, zone_top, zone_bottom)
    rows = tuple((layer.label, top, bottom, layer.Cs) for layer, top, bottom in parts if layer.Cs is not None)
    if not rows:
        raise NotApplicable(Text("no layer here has `Cs`"))
    return Worked(max(row[-1] for row in rows), Table((*LAYER_COLUMNS, Column("Cs", "C_s")), rows))


@rule("ground.swelling", "")
def swelling(greatest_Cs: Array, maximum: Array) -> Comparison:
    """The ground is not prone to swell."""
    return at_most(greatest_Cs, maximum)


@procedure("(E_M/p*_l)_min", "")
def least_modulus_ratio(ground: Strata, zone_top: float, zone_bottom: float) -> Worked:
    """Least ratio of Em to pl* among the tests."""
    rows = tuple(row for part in _zone(ground, zone_top, zone_bottom) for row in _ratios(ground, part))
    if not rows:
        raise NotApplicable(Text("no test here gives both Em and pl*"))
    columns = (
        Column("depth", Text("Depth"), "m"),
        Column("Em", "E_M", "kPa"),
        Column("pl_net", "p*_l", "kPa"),
        Column("ratio", "E_M/p*_l"),
    )
    return Worked(min(row[-1] for row in rows), Table(columns, rows))


def _ratios(ground: Strata, part: Stratum) -> Iterator[tuple[float, float, float, float]]:
    for depth, pressure in zip(*(each.tolist() for each in _values_in(ground, "pl_net", part)), strict=True):
        try:
            modulus = ground.profile("Em").between(depth, depth + 4 * TOUCH).at(depth)
        except Unknown:
            continue
        yield depth, modulus, pressure, modulus / pressure


@rule("ground.remoulded", "")
def remoulded(least_modulus_ratio: Array, minimum: Array) -> Comparison:
    """The pressuremeter tests do not show remoulded ground."""
    return at_least(least_modulus_ratio, minimum)


@procedure("q_c,min", "kPa")
def least_qc(ground: Strata, zone_top: float, zone_bottom: float) -> Worked:
    """Least cone resistance: that of a layer, or the mean of a sounding over 0.5 m."""
    if ground.ground.cpt:
        part = _tested(ground, "qc", zone_top, zone_bottom)
        found = [part.least_mean(float(part.tops[0]), part.reach, SPAN)] if part else []
    else:
        found = [(layer.qc, top) for layer, top, _ in _zone(ground, zone_top, zone_bottom) if layer.qc is not None]
    if not found:
        raise NotApplicable(Text("no cone resistance is given here"))
    value, depth = min(found)
    return Worked(value, remark=Text("from {depth:m} down", depth=depth))


@rule("ground.soft", "kPa")
def soft(least_qc: Array, minimum: Array) -> Comparison:
    """The ground under the base is not very soft."""
    return at_least(least_qc, minimum)


NODES = collect(RANGES, class_margin, soil_class, greatest_Cs, swelling, least_modulus_ratio, remoulded)
"""For any element in the ground."""

UNDER_A_BASE = collect(NODES, least_qc, soft)
"""For a shallow foundation."""
