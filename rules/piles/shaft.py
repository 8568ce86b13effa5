"""The resistance of the shaft, layer by layer."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from assise.checker.maths import Array, greatest
from assise.checker.nodes import procedure, quantity
from assise.checker.terms import BASES
from assise.checker.text import Text
from assise.checker.working import Cell, Column, Table, Worked
from assise.rules.ground.strata import LAYER_COLUMNS, Strata, Stratum
from assise.rules.piles.friction import Friction, Law, constant
from assise.rules.piles.inputs import DRAGGED
from assise.rules.piles.tables import OpenSections

SLICE = 0.05
"""Friction is taken at the middle of slices no thicker than this, in metres, and cut at every reading."""


@dataclass(frozen=True, eq=False)
class Reach:
    """The shaft within one layer, in slices."""

    part: Stratum
    law: Law
    rho: float
    """The factor of an open section."""
    edges: Array
    measured: Array
    qs: Array

    @cached_property
    def resistance(self) -> float:
        """ρ·∫qs dz."""
        return self.rho * float(self.qs @ np.diff(self.edges))

    def mean(self, values: Array) -> float:
        """The mean over depth of a value of each slice."""
        return float(np.average(values, weights=np.diff(self.edges)))


@dataclass(frozen=True, eq=False)
class Shaft:
    """The reaches that give friction, from the top down."""

    symbol: str
    reaches: tuple[Reach, ...]


@quantity("z_s", "m")
def friction_top(friction_from: Array) -> Array:
    """Depth at which friction starts to hold the pile."""
    return friction_from


@quantity("z_s", "m", when=DRAGGED)
def friction_top__dragged(friction_from: Array, downdrag_to: Array) -> Array:
    """Depth at which friction starts to hold the pile: below the ground that drags it down."""
    return greatest(friction_from, downdrag_to)


@procedure("", None)
def shaft(
    ground: Strata, friction: Friction, friction_top: float, D: float, pile_open_sections: OpenSections, kind: str
) -> Shaft:
    """The friction along the shaft. A layer's `qs` replaces the computed one."""
    reaches = []
    for part in ground.between(friction_top, D):
        given = part.layer.qs
        law = friction.law(part) if given is None else Law(Text("given"), np.asarray, constant(part, given))
        reaches.append(_sliced(part, law, pile_open_sections.factors(kind, part.layer)[1]))
    return Shaft(friction.symbol, tuple(reaches))


def _sliced(part: Stratum, law: Law, rho: float) -> Reach:
    profile = law.profile.between(part.top, part.bottom)
    slopes = (profile.at_bottoms - profile.at_tops) / (profile.bottoms - profile.tops)
    cuts = [profile.tops, np.arange(part.top, part.bottom, SLICE), np.array([part.bottom])]
    if law.jump:
        crossing = (profile.at_tops < law.jump) != (profile.at_bottoms < law.jump)
        cuts.append((profile.tops + (law.jump - profile.at_tops) / slopes)[crossing])
    edges = np.unique(np.clip(np.concatenate(cuts), part.top, part.bottom))
    middles = (edges[:-1] + edges[1:]) / 2
    segment = np.maximum(np.searchsorted(profile.tops, middles, side="right") - 1, 0)
    measured = profile.at_tops[segment] + slopes[segment] * (middles - profile.tops[segment])
    return Reach(part, law, rho, edges, measured, law.qs(measured))


@procedure("Q_su", "kN")
def Q_su(shaft: Shaft, perimeter: float) -> Worked:
    """Ultimate resistance of the shaft: its perimeter times the integral of the unit friction."""
    columns = (
        *LAYER_COLUMNS,
        Column("class", Text("Class")),
        Column("measured", shaft.symbol, "kPa"),
        Column("law", Text("Curve")),
        Column("qs", "q_s", "kPa"),
        Column("rho", "ρ_s"),
        Column("force", Text("Force"), "kN"),
    )
    rows = tuple(_row(reach, perimeter) for reach in shaft.reaches)
    warnings = [reach.law.warning for reach in shaft.reaches if reach.law.warning]
    return Worked(
        perimeter * sum((reach.resistance for reach in shaft.reaches), 0.0),
        Table(columns, rows) if rows else None,
        warning=Text("{terms:; }", terms=warnings) if warnings else None,
        basis=max((reach.law.basis for reach in shaft.reaches if reach.law.basis), key=BASES.index, default=None),
    )


def _row(reach: Reach, perimeter: float) -> tuple[Cell, ...]:
    layer, top, bottom = reach.part
    measured = reach.mean(reach.measured) if layer.qs is None else None
    force = perimeter * reach.resistance
    return layer.label, top, bottom, layer.soil_class, measured, reach.law.label, reach.mean(reach.qs), reach.rho, force
