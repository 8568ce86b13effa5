"""The pressures of a ground and of its water on one side of a wall."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from assise.checker.text import Text
from assise.checker.working import Column, Table
from assise.rules.earth.diagram import Diagram, Piece
from assise.rules.earth.laws import Law, Response
from assise.rules.ground.profile import TOUCH
from assise.rules.ground.strata import Strata, Stratum, need

CHORDS = 128
"""How many straight pieces stand for a curved pressure."""

_COLUMNS = (
    Column("layer", Text("Layer")),
    Column("depth", Text("Depth"), "m"),
    Column("sigma_v", "σ′_v", "kPa"),
    Column("K", "K"),
    Column("c", "c", "kPa"),
    Column("p", "p′", "kPa"),
    Column("u", "u", "kPa"),
    Column("total", "p′ + u", "kPa"),
)


class Span(NamedTuple):
    """A part of a layer, wholly above or below the water, and the effective vertical stress at its two ends."""

    stratum: Stratum
    stresses: tuple[float, float]
    response: Response

    def points(self, chords: int = 1) -> list[tuple[float, float]]:
        """Depth and stress at the ends, at the foot of a tension crack, and between them at so many chords."""
        (_, top, bottom), (upper, lower) = self.stratum, self.stresses
        crack = (self.response.threshold - upper) / (lower - upper) if lower > upper else 0.0
        start = crack if 0 < crack < 1 else 0.0
        shares = sorted({0.0, *np.linspace(start, 1.0, chords + 1).tolist()})
        return [(top * (1 - share) + bottom * share, upper + share * (lower - upper)) for share in shares]


@dataclass(frozen=True)
class Side:
    """The ground on one side of a wall. Its surface is at a depth: negative where the first layer is heaped up."""

    ground: Strata
    surface: float = 0.0
    surcharge: float = 0.0

    def spans(self, law: Law, bottom: float, top: float | None = None) -> Iterator[Span]:
        """The ground between two depths, from the surface unless `top` says otherwise."""
        stress, start = self.surcharge, self.surface if top is None else top
        for is_wanted, parts in ((False, self._parts(self.surface, start)), (True, self._parts(start, bottom))):
            for part, weight in parts:
                stresses = stress, stress + weight * (part.bottom - part.top)
                stress = stresses[1]
                if is_wanted:
                    yield Span(part, stresses, law(part.layer))

    def pressures(self, law: Law, bottom: float) -> "Pressures":
        """The pressures from the surface down to a depth."""
        return Pressures(self.ground, tuple(self.spans(law, bottom)))

    def _parts(self, top: float, bottom: float) -> Iterator[tuple[Stratum, float]]:
        if top < min(bottom, 0.0) - TOUCH:
            heap = self.ground.layers[0].layer
            yield Stratum(heap, top, min(bottom, 0.0)), need(heap, "gamma")
        for part, _, effective in self.ground.weights(max(top, 0.0), min(bottom, self.ground.bottom)):
            if part.bottom > part.top + TOUCH:
                yield part, effective
        self.ground.between(top, bottom)  # Raises where the layers stop short, once those above have been given.


@dataclass(frozen=True)
class Pressures:
    """The effective pressure of a ground, span by span."""

    ground: Strata
    spans: tuple[Span, ...]

    @property
    def effective(self) -> Diagram:
        """The pressure of the grains."""
        return Diagram(
            tuple(
                Piece(top, bottom, span.response.pressure(upper), span.response.pressure(lower))
                for span in self.spans
                for (top, upper), (bottom, lower) in pairwise(span.points(1 if span.response.is_linear else CHORDS))
            )
        )

    @property
    def table(self) -> Table | None:
        """The pressures on both sides of each layer boundary, at the water table and at the foot of a crack."""
        rows = (
            (stratum.layer.label, depth, stress, response.K, response.c, p, u, p + u)
            for span in self.spans
            for stratum, _, response in [span]
            for depth, stress in span.points()
            for p, u in [(response.pressure(stress), self.ground.pore_pressure(depth))]
        )
        return Table(_COLUMNS, tuple(dict.fromkeys(rows))) if self.spans else None


def water(ground: Strata, bottom: float) -> Diagram:
    """The hydrostatic pressure from the water level, which may be above the ground, down to a depth."""
    if ground.water_depth >= bottom:
        return Diagram()
    return Diagram((Piece(ground.water_depth, bottom, 0.0, ground.pore_pressure(bottom)),))
