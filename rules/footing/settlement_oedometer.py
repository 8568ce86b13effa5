"""Settlement by oedometer slices, under the centre of a flexible base."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise
from typing import Any

import numpy as np
from numpy.typing import NDArray

from assise.checker.maths import Array, Mask
from assise.checker.nodes import Input, Parameter, algorithm, option, procedure, quantity, requirement
from assise.checker.text import Text
from assise.checker.working import Table, Unknown, Worked
from assise.rules.footing.inputs import CIRCLE, RECTANGLE, STRIP
from assise.rules.ground.strata import Strata
from assise.rules.settlement import boussinesq
from assise.rules.settlement.slices import Slices, cut

OEDOMETER = {"settlement_method": "oedometer"}
ADMITTED = ("on_the_curve",)

DECLARED = (
    option("settlement_extent", ("usual-depth", "stated-depth"), path="settlement.extent"),
    option("settlement_parts", ("consolidation", "with-immediate"), path="settlement.parts"),
    Parameter("settlement_reach", "k_H", "", Text("Depth over which settlement is summed, in widths of the base.")),
    Input("slice", "h_max", "m", Text("Greatest thickness of a slice."), path="settlement.slice"),
    Input("mu", "μ", "", Text("Skempton–Bjerrum correction."), path="settlement.mu"),
    Input(
        "settlement_depth",
        "H_s",
        "m",
        Text("Depth under the base over which settlement is summed."),
        path="settlement.depth",
        when={"settlement_extent": "stated-depth"},
    ),
)


_LONGEST_RUN = 2048
"""Rows worked on at once: each takes a value per slice."""


@dataclass(frozen=True, eq=False)
class Bulb:
    """The slices under a base, and the share of its pressure that reaches each."""

    slices: Slices
    influence: Array

    def increase(self, q: Array | float) -> Array:
        """Δσ in each slice; one row per pressure."""
        return np.multiply.outer(q, self.influence)


def runs(*columns: NDArray[Any]) -> Iterator[tuple[Any, ...]]:
    """Each run of rows over which some columns of objects hold the same ones, then those objects. Gaps are skipped."""
    starts = np.flatnonzero(np.any([column[1:] != column[:-1] for column in columns], axis=0)) + 1
    count = len(columns[0])
    for start, stop in pairwise(sorted({*starts.tolist(), *range(0, count, _LONGEST_RUN), count})):
        if all(column[start] is not None for column in columns):
            yield slice(start, stop), *(column[start] for column in columns)


@quantity("H_s", "m")
def settlement_depth(settlement_reach: Array, B_min: Array) -> Array:
    """Depth under the base over which settlement is summed."""
    return settlement_reach * B_min


@procedure("", None)
def slices(ground: Strata, D: float, settlement_depth: float, slice: float) -> Worked:
    """The compressible layers, cut into slices."""
    return cut(ground, D, D + settlement_depth, slice)


@procedure("", None, when=RECTANGLE)
def bulb(slices: Slices, D: float, B: float, L: float) -> Bulb:
    """Boussinesq's stress under the centre of the base."""
    return Bulb(slices, boussinesq.rectangle(B, L, 0.0, 0.0, slices.depth - D))


@procedure("", None, when=STRIP)
def bulb__strip(slices: Slices, D: float, B: float) -> Bulb:
    """Boussinesq's stress under the centre of the base."""
    return Bulb(slices, boussinesq.strip(B, 0.0, slices.depth - D))


@procedure("", None, when=CIRCLE)
def bulb__circle(slices: Slices, D: float, B: float) -> Bulb:
    """Boussinesq's stress under the centre of the base."""
    return Bulb(slices, boussinesq.circle_axis(B, slices.depth - D))


@requirement(Unknown)
def on_the_curve(bulb: NDArray[Any], q_service: Array) -> Mask:
    """a net pressure of {q_service:kPa} unloads the ground: each compressible layer needs `Cs`, and some stress left"""
    admitted = np.zeros(len(q_service), bool)
    for rows, each in runs(bulb):
        admitted[rows] = each.slices.admits(each.increase(q_service[rows])).all(axis=1)
    return admitted


def _slice_table(bulb: Bulb, q_service: float) -> Table:
    return bulb.slices.table(bulb.increase(q_service))


@algorithm("s_oed", "m", requires=ADMITTED, steps=_slice_table)
def s_oedometer(bulb: NDArray[Any], q_service: Array) -> Array:
    """Sum over the slices of h/(1 + e0)·[Cs·log(min(σ′1, σ′p)/σ′0) + Cc·log(max(σ′1, σ′p)/σ′p)], σ′1 = σ′0 + Δσ."""
    sums = np.full(len(q_service), np.nan)
    for rows, each in runs(bulb):
        sums[rows] = each.slices.settlements(each.increase(q_service[rows])).sum(axis=1)
    return sums


@quantity("s", "m", when=OEDOMETER)
def settlement(mu: Array, s_oedometer: Array) -> Array:
    """Settlement under the service load."""
    return mu * s_oedometer


@quantity("s", "m", when=OEDOMETER | {"settlement_parts": "with-immediate"})
def settlement__immediate(s_immediate: Array, mu: Array, s_oedometer: Array) -> Array:
    """Settlement under the service load."""
    return s_immediate + mu * s_oedometer
