"""Claims on a stress at a depth.

A profile is a table with a column `depth`. Its other columns may be claimed, as `column` or as `source.column`.
"""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from assise.checker.audit.alternatives import Habits, misread
from assise.checker.audit.bench import Bench, Pin, Row, Rows, Trial, equal
from assise.checker.audit.causes import Hypothesis, likeliest
from assise.checker.audit.curves import Point, read_at
from assise.checker.audit.matching import Match
from assise.checker.audit.slips import in_place_of, number_slips
from assise.checker.audit.statements import Statement
from assise.checker.formula import evaluate
from assise.checker.graph import Graph
from assise.checker.nodes import MAIN, Computed, Input
from assise.checker.packs import Pack
from assise.checker.sheets import Sheet, names_of
from assise.checker.text import Text
from assise.checker.working import NoValue, Table


class Reading(NamedTuple):
    """A column of a profile at one depth. Where the profile jumps there are two readings."""

    row: Row
    source: str
    """The node whose table it is, or the input that gave it."""
    point: Point
    is_input: bool = False
    reason: Text | None = None

    @property
    def name(self) -> str:
        """What tells the column from those of other profiles."""
        return f"{self.source}.{self.point.column.key}"


def named(readings: Sequence[Reading], name: str) -> list[Reading]:
    """The readings that a claim may mean. A bare name is first that of an input's column, such as the ground's."""
    found = [each for each in readings if name in (each.name, each.point.column.key)]
    return [each for each in found if each.is_input] or found


def rivals(readings: Sequence[Reading]) -> list[str]:
    """The full names of some readings, if they come from profiles that disagree."""
    values: dict[str, set[str]] = {}
    for each in readings:
        values.setdefault(each.name, set()).add(f"{each.point.value:.9g}")
    return list(values) if len(set(map(frozenset, values.values()))) > 1 else []


@dataclass
class Profiles:
    """The profiles of one element."""

    bench: Bench
    habits: Habits

    def readings(self, rows: Rows, depth: float) -> list[Reading]:
        """Every column at a depth."""
        main = (
            Row(each, case)
            for each, mask in rows.items()
            if each.options["scope"] == MAIN
            for case in np.flatnonzero(mask).tolist()
        )
        return [reading for row in main for reading in self._read(row, self.bench.sheet(row), depth)]

    def _read(self, row: Row, sheet: Sheet, depth: float) -> Iterator[Reading]:
        graph = sheet.situation.graph
        for name in _tabulating(graph, self.bench.job.pack):
            step = sheet.step(name)
            table = step.value if isinstance(step.value, Table) else step.table
            yield from (Reading(row, name, point) for point in read_at(table, depth))
        for name, node in graph.nodes.items():
            if isinstance(node, Input) and node.unit is None:
                reason = None
                try:
                    table = self.habits.stresses(sheet.value(name), depth)
                except NoValue as gap:
                    table, reason = self.habits.stresses(sheet.value(name), 0.0), gap.reason
                yield from (Reading(row, name, point, True, reason) for point in read_at(table, depth))

    def match(self, statement: Statement, readings: Sequence[Reading], earlier: Sequence[Match]) -> Match:
        """A claim against its readings. `earlier` holds the claims on quantities, and those higher up the profiles."""
        nowhere = Pin(statement.name, statement.value, {})
        known = [each for each in readings if not math.isnan(each.point.value)]
        known.sort(key=lambda each: abs(each.point.value - statement.value))
        if known and statement.fits(known[0].point.value):
            return Match(statement, "agrees", known[0].row, known[0].point.value, nowhere)
        for reading in known:
            for value, roots in self._consequences(statement, reading, earlier):
                if statement.fits(value):
                    return Match(statement, "carried", reading.row, reading.point.value, nowhere, (), value, roots)
        if not known or any(
            statement.fits(np.clip(statement.value, each.point.low, each.point.high)) for each in known
        ):
            return Match(statement, "unverifiable", None, np.nan, nowhere)
        return Match(statement, "wrong", known[0].row, known[0].point.value, nowhere)

    def _consequences(
        self, statement: Statement, reading: Reading, earlier: Sequence[Match]
    ) -> Iterator[tuple[float, tuple[Match, ...]]]:
        """What the note's other values make of a reading, and which of them are at the root."""
        situation, case = reading.row
        ancestors = situation.graph.ancestors(reading.source)
        above = [each for each in earlier if each.pin.name in ancestors and situation in each.pin.rows]
        if above := [each for each in above if not equal(each.statement.value, each.computed)]:
            sheet = Sheet(self.bench.pinned(situation, [each.pin for each in above]), case)
            roots = [root for each in above if each.differs for root in each.roots or (each,)] or above
            yield from ((value, tuple(dict.fromkeys(roots))) for value in self._values(statement, reading, sheet))
        # Stresses add up with depth and from one another, so an error in one reappears whole in the next.
        for each in earlier:
            if (
                each.status == "wrong"
                and each.statement.claim.depth is not None
                and each.statement.unit == statement.unit
            ):
                error = each.statement.value - each.computed
                yield reading.point.value + error, (each,)
                if each.statement.name != statement.name:
                    yield reading.point.value - error, (each,)

    def _values(self, statement: Statement, reading: Reading, sheet: Sheet) -> list[float]:
        """The same column on another sheet."""
        others = self._read(reading.row, sheet, statement.claim.depth or 0.0)
        return [each.point.value for each in others if each.name == reading.name]

    def causes(self, match: Match) -> tuple[Text, ...]:
        """The slips that reproduce a wrong claim."""
        assert match.row
        statement, name = match.statement, match.statement.name
        beside = list(self._read(match.row, self.bench.sheet(match.row), statement.claim.depth or 0.0))
        own = named(beside, name)[0]
        hypotheses = [
            Hypothesis(slip, 4 * weight, {name: evaluate(result, {})})
            for slip, weight, result in number_slips(name, match.computed, statement.unit, statement.last_digit)
        ]
        hypotheses += [
            Hypothesis(
                in_place_of(each.point.column.key if each.source == own.source else each.name, name),
                4.0,
                {name: each.point.value},
            )
            for each in beside
            if each.point.column.unit == statement.unit and each.name != own.name
        ]
        for how, weight, situation in misread(match.row.situation.only([match.row.case]), self.habits):
            values = self._values(statement, own, Sheet(Trial(situation, self.bench.memo), 0))
            text = Text("{name} computed {how}", name=name, how=how)
            hypotheses += [Hypothesis(text, weight, {name: value}) for value in values]
        return likeliest(statement, match.computed, hypotheses, [each.values[name] for each in hypotheses])


def _tabulating(graph: Graph, pack: Pack) -> list[str]:
    """The procedures and algorithms that a graph's results rest on, or that it reports."""
    nodes = {name: node for name, node in graph.nodes.items() if isinstance(node, Computed)}
    listed = [*names_of(graph, pack), *(name for name, node in nodes.items() if node.report and graph.belongs(name))]
    behind = set(listed).union(*map(graph.ancestors, listed))
    return [name for name, node in nodes.items() if name in behind and node.kind in ("procedure", "algorithm")]
