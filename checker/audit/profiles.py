"""Claims on a stress at a depth.

A profile is a table with a column `depth`, linear between its rows. Its other columns may be claimed.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from assise.checker.audit.alternatives import Habits, misread
from assise.checker.audit.bench import Bench, Pin, Row, Rows, Trial, equal
from assise.checker.audit.causes import Hypothesis, likeliest
from assise.checker.audit.matching import Match
from assise.checker.audit.slips import in_place_of, number_slips
from assise.checker.audit.statements import Statement
from assise.checker.formula import evaluate
from assise.checker.nodes import MAIN, Computed
from assise.checker.sheets import Sheet, names_of
from assise.checker.text import Text
from assise.checker.working import Column, NoValue, Table

DEPTH = "depth"
_TOUCH = 1e-6


class Reading(NamedTuple):
    """A column of a profile at one depth. Where the profile jumps there are two readings, and outside it none."""

    row: Row
    node: str | None
    """The node whose table it is; None for an input object."""
    column: Column
    value: float


@dataclass
class Profiles:
    """The profiles of one element."""

    bench: Bench
    habits: Habits

    def readings(self, rows: Rows, depth: float) -> tuple[list[Reading], list[Text]]:
        """Every column at a depth, NaN where it does not reach, and why an input gives nothing there."""
        found: list[Reading] = []
        reasons: list[Text] = []
        for situation, mask in rows.items():
            for case in np.flatnonzero(mask).tolist() if situation.options["scope"] == MAIN else ():
                row = Row(situation, case)
                found += self._read(row, self.bench.sheet(row), depth, reasons)
        return found, list(dict.fromkeys(reasons))

    def _read(self, row: Row, sheet: Sheet, depth: float, reasons: list[Text]) -> Iterator[Reading]:
        """The element's own profiles, then what its inputs add."""
        situation, seen = sheet.situation, set()
        graph = situation.graph
        listed = names_of(graph, situation.job.pack)
        behind = set(listed).union(*map(graph.ancestors, listed))
        for name, node in graph.nodes.items():
            if (
                isinstance(node, Computed)
                and node.kind != "formula"
                and (name in behind or (node.report and graph.belongs(name)))
            ):
                step = sheet.step(name)
                for column, value in _at(step.value if isinstance(step.value, Table) else step.table, depth):
                    seen.add(column.key)
                    yield Reading(row, name, column, value)
        for source in (*situation.shared.values(), *situation.inputs.values()):
            try:
                table = self.habits.stresses(source, depth)
            except NoValue as gap:
                table = self.habits.stresses(source, 0.0)
                reasons.append(gap.reason)
            yield from (
                Reading(row, None, column, value) for column, value in _at(table, depth) if column.key not in seen
            )

    def match(self, statement: Statement, readings: Sequence[Reading], earlier: Sequence[Match]) -> Match:
        """A claim against its readings. `earlier` holds the claims on quantities, and those higher up the profiles."""
        nowhere = Pin(statement.name, statement.value, {})
        known = sorted(
            (each for each in readings if not np.isnan(each.value)), key=lambda each: abs(each.value - statement.value)
        )
        if not known:
            return Match(statement, "unverifiable", None, np.nan, nowhere)
        if statement.fits(known[0].value):
            return Match(statement, "agrees", known[0].row, known[0].value, nowhere)
        for reading in known:
            for value, roots in self._consequences(statement, reading, earlier):
                if statement.fits(value):
                    return Match(statement, "carried", reading.row, reading.value, nowhere, (), value, roots)
        return Match(statement, "wrong", known[0].row, known[0].value, nowhere)

    def _consequences(
        self, statement: Statement, reading: Reading, earlier: Sequence[Match]
    ) -> Iterator[tuple[float, tuple[Match, ...]]]:
        """What the note's other values make of a reading, and which of them are at the root."""
        situation, case = reading.row
        ancestors = situation.graph.ancestors(reading.node) if reading.node else frozenset()
        above = [each for each in earlier if each.pin.name in ancestors and situation in each.pin.rows]
        if above := [each for each in above if not equal(each.statement.value, each.computed)]:
            sheet = Sheet(self.bench.pinned(situation, [each.pin for each in above]), case)
            roots = [root for each in above if each.differs for root in each.roots or (each,)] or above
            for value in self._values(statement, reading.row, sheet):
                yield value, tuple(dict.fromkeys(roots))
        # Stresses add up with depth and from one another, so an error in one reappears whole in the next.
        for each in earlier:
            if (
                each.status == "wrong"
                and each.statement.claim.depth is not None
                and each.statement.unit == statement.unit
            ):
                error = each.statement.value - each.computed
                yield reading.value + error, (each,)
                if each.statement.name != statement.name:
                    yield reading.value - error, (each,)

    def _values(self, statement: Statement, row: Row, sheet: Sheet) -> list[float]:
        readings = self._read(row, sheet, statement.claim.depth or 0.0, [])
        return [each.value for each in readings if each.column.key == statement.name]

    def causes(self, match: Match, beside: Sequence[Reading]) -> tuple[Text, ...]:
        """The slips that reproduce a wrong claim. `beside` holds the other columns at its depth."""
        assert match.row
        statement, name = match.statement, match.statement.name
        hypotheses = [
            Hypothesis(slip, 4 * weight, {name: evaluate(result, {})})
            for slip, weight, result in number_slips(name, match.computed, statement.unit, statement.last_digit)
        ]
        hypotheses += [
            Hypothesis(in_place_of(each.column.key, name), 5.0, {name: each.value})
            for each in beside
            if each.row == match.row and each.column.unit == statement.unit and each.column.key != name
        ]
        for how, weight, situation in misread(match.row.situation.only([match.row.case]), self.habits):
            values = self._values(statement, match.row, Sheet(Trial(situation, self.bench.memo), 0))
            text = Text("{name} computed {how}", name=name, how=how)
            hypotheses += [Hypothesis(text, weight, {name: value}) for value in values]
        return likeliest(statement, match.computed, hypotheses, [each.values[name] for each in hypotheses])


def _at(table: Table | None, depth: float) -> Iterator[tuple[Column, float]]:
    """The stresses and forces of a table at a depth."""
    if table is None or DEPTH not in (column.key for column in table.columns):
        return
    depths = table.column(DEPTH)
    for column in table.columns:
        if column.unit not in ("", "m"):
            pairs = zip(depths, table.column(column.key), strict=True)
            points = [(z, value) for z, value in pairs if isinstance(z, int | float) and isinstance(value, int | float)]
            on = [value for z, value in points if abs(z - depth) <= _TOUCH]
            between = [
                above + (below - above) * (depth - top) / (bottom - top)
                for (top, above), (bottom, below) in pairwise(points)
                if top < depth < bottom
            ]
            yield from ((column, float(value)) for value in dict.fromkeys(on or between or [np.nan]))
