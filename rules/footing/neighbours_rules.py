"""What a footing owes to its neighbours: their stress under it, differential settlement, and the step between bases."""

from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from assise.checker.comparison import Comparison, at_most
from assise.checker.maths import Array, Mask, where
from assise.checker.nodes import Input, algorithm, collect, option, procedure, requirement, rule
from assise.checker.text import Text
from assise.checker.working import Column, Table, Unknown, Worked
from assise.rules.footing.neighbours_plan import Ledger, Plan
from assise.rules.footing.settlement_oedometer import ADMITTED, Bulb, runs
from assise.rules.settlement import differential
from assise.rules.settlement.differential import PAIR
from assise.rules.settlement.slices import Slices

AMONG = {"company": "among-others"}
STEP = {"scope": "step"}

LISTED = 8
"""How many neighbours a report names."""

DECLARED = (
    *collect(differential),
    option("company", ("on-its-own", "among-others")),
    Input("neighbours", "", None, Text("The other footings, under the same load case."), when=AMONG),
    Input("case_number", "", None, Text("The load case."), when=AMONG),
    Input("D_other", "D_2", "m", Text("Depth of the other base."), when=STEP),
    Input("clearance", "a", "m", Text("Clear distance between the two bases."), when=STEP),
)


@dataclass(frozen=True, eq=False)
class Neighbours:
    """What surrounds one footing. `cases` are those of its service situations, in the order of `case_number`."""

    plan: Plan
    own: int
    pressures: Ledger
    cases: tuple[tuple[str | None, tuple[str | None, ...]], ...]


@dataclass(frozen=True, eq=False)
class Spill:
    """The stress that the neighbours add: one row per `case_number`, one column per slice."""

    stress: Array


@procedure("", None, when=AMONG)
def spill(neighbours: Neighbours, slices: Slices) -> Worked:
    """Boussinesq's stress from the other footings, each under its own net pressure in the same load case."""
    plan, known = neighbours.plan, neighbours.pressures.known
    if unknown := [plan.footings[other].id for other in np.flatnonzero(~known).tolist() if other != neighbours.own]:
        reason = Text("the service pressure under the neighbour `{other}` is not known; check it", other=unknown[0])
        raise Unknown(reason)
    shares = plan.influences(neighbours.own, slices.depth)
    pressures = np.nan_to_num(np.concatenate([neighbours.pressures.under(*each).high for each in neighbours.cases]))
    greatest, distances = pressures.max(axis=0), plan.distances(neighbours.own)
    peaks = greatest * shares.max(axis=1)
    listed = (other for other in np.argsort(-peaks, kind="stable")[:LISTED].tolist() if other != neighbours.own)
    rows = tuple((plan.footings[n].id, float(distances[n]), float(greatest[n]), float(peaks[n])) for n in listed)
    columns = (
        Column("footing", Text("Footing")),
        Column("distance", "l", "m"),
        Column("q", "q_max", "kPa"),
        Column("delta_sigma", "Δσ_max", "kPa"),
    )
    remark = Text("{count} in all; those that add most are listed", count=len(known) - 1)
    return Worked(Spill(pressures @ shares), Table(columns, rows), remark if len(known) > LISTED + 1 else None)


def _increase(bulb: Bulb, q: Array, spill: Spill, case_number: Array) -> Array:
    return np.asarray(bulb.increase(q) + spill.stress[case_number.astype(int)])


@requirement(Unknown, when=AMONG)
def on_the_curve(bulb: NDArray[Any], q_service: Array, spill: NDArray[Any], case_number: Array) -> Mask:
    """the footing and its neighbours unload the ground: each compressible layer needs `Cs`, and some stress left"""
    admitted = np.zeros(len(q_service), bool)
    for rows, own, each in runs(bulb, spill):
        admitted[rows] = own.slices.admits(_increase(own, q_service[rows], each, case_number[rows])).all(axis=1)
    return admitted


def _slice_table(bulb: Bulb, q_service: float, spill: Spill, case_number: float) -> Table:
    added = spill.stress[int(case_number)]
    table = bulb.slices.table(bulb.increase(q_service) + added)
    rows = tuple((*row, part) for row, part in zip(table.rows, added.tolist(), strict=True))
    return Table((*table.columns, Column("from_neighbours", Text("Δσ from neighbours"), "kPa")), rows)


@algorithm("s_oed", "m", when=AMONG, requires=ADMITTED, steps=_slice_table)
def s_oedometer(bulb: NDArray[Any], q_service: Array, spill: NDArray[Any], case_number: Array) -> Array:
    """Sum over the slices of h/(1 + e0)·[Cs·log(min(σ′1, σ′p)/σ′0) + Cc·log(max(σ′1, σ′p)/σ′p)], σ′1 = σ′0 + Δσ."""
    sums = np.full(len(q_service), np.nan)
    for rows, own, each in runs(bulb, spill):
        sums[rows] = own.slices.settlements(_increase(own, q_service[rows], each, case_number[rows])).sum(axis=1)
    return sums


@rule(
    "footing.differential",
    "",
    when=PAIR,
    absent=Text("it takes a `differential_limit` in the dossier, and two footings with `x` and `y`"),
)
def differential_check(distortion: Array, differential_limit: Array) -> Comparison:
    """The differential settlement between footings stays within its limit."""
    return at_most(distortion, differential_limit)


@rule("footing.stepping", "", when=STEP)
def stepping(D: Array, D_other: Array, clearance: Array, maximum: Array) -> Comparison:
    """Neighbouring bases are not stepped too steeply."""
    return at_most(where(abs(D - D_other) > 0, abs(D - D_other) / clearance, 0), maximum)
