"""The likely causes of a wrong claim: simple slips, made anywhere upstream of it, that reproduce its value.

Each slip comes down to other values for some nodes, so all are tried at once, one to a row. Among hundreds, one may hit
the claim by chance: a slip is named only where it is likelier than an error of no simple kind.
"""

import math
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from assise.checker import formula
from assise.checker.audit.alternatives import Alternative, Habits, alternatives
from assise.checker.audit.bench import Bench, Row, Trial, equal, with_pins
from assise.checker.audit.matching import Match
from assise.checker.audit.slips import formula_slips, in_place_of, number_slips
from assise.checker.audit.statements import Statement
from assise.checker.nodes import Computed, Input, Parameter
from assise.checker.reading.fields import amount
from assise.checker.sheets import Sheet, names_of
from assise.checker.text import Text

_MOST_CAUSES = 2
_ROUNDING = 0.001
"""How far the rounding of a note's intermediate steps may move its result."""
_ROUNDED = 0.15
"""The share of notes in which it shows."""
_FADING = 0.8
"""What a slip loses in weight for each step between it and the claim."""
_LEAST_ODDS = 2.0


class Hypothesis(NamedTuple):
    """A slip, and the values that it gives to some nodes."""

    slip: Text
    weight: float
    values: Mapping[str, float]
    within: str | None = None
    """The quantity whose formula holds the slip."""


def likely_causes(bench: Bench, match: Match, habits: Habits) -> tuple[Text, ...]:
    """The slips that reproduce a wrong claim, likeliest first."""
    assert match.row
    search = _Search(bench, match, match.row)
    if not math.isfinite(search.value(search.name)):
        return ()
    hypotheses = [*search.on_numbers(), *search.in_formulas()]
    for alternative in alternatives(bench, match.row, search.cone, habits):
        hypotheses += search.from_alternative(alternative)
    hypotheses = [each for each in hypotheses if all(map(math.isfinite, each.values.values()))]
    return likeliest(match.statement, search.value(search.name), hypotheses, search.results(hypotheses))


def likeliest(
    statement: Statement, expected: float, hypotheses: Sequence[Hypothesis], results: Iterable[float]
) -> tuple[Text, ...]:
    """The best of the hypotheses whose result is the claim, weighed against chance."""
    moving = [(each, result) for each, result in zip(hypotheses, results, strict=True) if not equal(result, expected)]
    distinct: dict[str, float] = {}
    for hypothesis, result in moving:
        distinct[f"{result:.9g}"] = max(hypothesis.weight, distinct.get(f"{result:.9g}", 0.0))
    claimed, scale = statement.value, abs(statement.value) or abs(expected)
    # An error of no simple kind is as likely as all slips together, and tends to fall near the right value.
    distance = abs(math.log(claimed / expected)) if claimed * expected > 0 else 5.0
    chance = sum(distinct.values()) / (1 + 2 * distance) ** 2
    precision = max(statement.last_digit / 2, 1e-4 * scale)
    loose = precision + _ROUNDING * scale

    def density(miss: float) -> float:
        return (1 - _ROUNDED) * (miss <= precision * (1 + 1e-6)) * scale / (2 * precision) + _ROUNDED * scale / (
            2 * loose
        )

    misses = ((hypothesis, abs(result - claimed)) for hypothesis, result in moving)
    odds = [(hypothesis.weight * density(miss) / chance, hypothesis) for hypothesis, miss in misses if miss <= loose]
    odds.sort(key=lambda each: -each[0])
    best: list[Hypothesis] = []
    for value, hypothesis in odds:
        is_new = all(hypothesis.slip != each.slip and hypothesis.values != each.values for each in best)
        if is_new and value >= max(_LEAST_ODDS, odds[0][0] / 2):
            best.append(hypothesis)
    return tuple(
        Text("{slip}, in the formula of {name}", slip=each.slip, name=each.within) if each.within else each.slip
        for each in best[:_MOST_CAUSES]
    )


@dataclass
class _Search:
    """The row of a wrong claim as its designer had it: with the note's upstream values pinned."""

    bench: Bench
    match: Match
    row: Row

    def __post_init__(self) -> None:
        situation, case = self.row
        pins = [each.pin for each in self.match.upstream]
        self.name, self.graph = self.match.pin.name, situation.graph
        self.sheet = Sheet(self.bench.pinned(situation, pins), case)
        self.situation = with_pins(situation, pins)
        self.printed = {pin.name for pin in pins} | set(situation.job.pins)
        self.value: Callable[[str], float] = _numbers(self.sheet)

    @cached_property
    def cone(self) -> dict[str, float]:
        """The quantities between the claim and the values that the note prints, each with the weight of a slip there.

        Through an object, which a long search may have found, only the code's parameters are followed.
        """
        weights, pending = {self.name: 1.0}, [self.name]
        for name in pending:
            node = self.graph.nodes[name]
            for parent in node.wiring.values() if isinstance(node, Computed) else ():
                source = self.graph.nodes.get(parent)
                is_followed = node.unit is not None or isinstance(source, Parameter)
                if source and is_followed and parent not in weights and parent not in self.printed:
                    is_alias = self.alias(name) == self.alias(parent)
                    weights[parent] = weights[name] * (1.0 if is_alias else _FADING)
                    pending.append(parent)
        return {name: weight for name, weight in weights.items() if math.isfinite(self.value(name))}

    def alias(self, name: str) -> str:
        """The first name of a value: `B` for an effective width that no eccentricity reduces."""
        node, value = self.graph.nodes[name], self.value(name)
        if isinstance(node, Computed) and node.kind == "formula" and node.unit and value and math.isfinite(value):
            for parent in node.wiring.values():
                if self._unit(parent) == node.unit and equal(self.value(parent), value):
                    return self.alias(parent)
        return name

    def _unit(self, name: str) -> str | None:
        return self.graph.nodes[name].unit if name in self.graph.nodes else None

    @cached_property
    def _at_hand(self) -> list[str]:
        """The values that the designer had before reaching the claim, each under its first name."""
        graph = self.graph
        inputs = [name for name, node in graph.nodes.items() if isinstance(node, Input) and node.unit is not None]
        names = dict.fromkeys([*inputs, *names_of(graph, self.bench.job.pack), *self.cone])
        before = (name for name in names if name != self.name and self.name not in graph.ancestors(name))
        return list(
            dict.fromkeys(self.alias(name) for name in before if self.value(name) and math.isfinite(self.value(name)))
        )

    def substitutes(self, name: str) -> Iterator[tuple[Text, float, float]]:
        """Each value of the same kind that may have stood for a quantity: the slip, its weight, and the value."""
        right = self.alias(name)
        for other in self._at_hand:
            if self._unit(other) == self._unit(name) and not equal(self.value(other), self.value(name)):
                is_typed = isinstance(self.graph.nodes[other], Input)
                is_kin = other.partition("_")[0] == right.partition("_")[0]
                weight = (1.0 if self._unit(name) else 0.2) * (2 if is_typed else 1) * (2 if is_kin else 1)
                yield in_place_of(other, right), weight / 2, self.value(other)

    def on_numbers(self) -> Iterator[Hypothesis]:
        """One quantity misread, wherever it is used."""
        for name, weight in self.cone.items():
            value, is_claimed = self.value(name), name == self.name
            yield from (Hypothesis(slip, weight * own, {name: other}) for slip, own, other in self.substitutes(name))
            node = self.graph.nodes[name]
            if is_claimed or not (isinstance(node, Computed) and node.kind == "formula"):
                last_digit = self.match.statement.last_digit if is_claimed else _last_digit(value)
                for slip, own, result in number_slips(name, value, node.unit or "", last_digit):
                    own *= 4 if is_claimed else weight / 2
                    yield Hypothesis(slip, own, {name: formula.evaluate(result, {})})

    def in_formulas(self) -> Iterator[Hypothesis]:
        """One formula miscopied, or fed a wrong value."""
        for name, weight in self.cone.items():
            node = self.graph.nodes[name]
            if not isinstance(node, Computed) or (whole := node.expression) is None:
                continue
            values = {source: self.value(source) for source in formula.symbols(whole)}
            expression, _ = formula.taken(whole, values)
            for slip, own, result in formula_slips(expression, self.alias):
                yield Hypothesis(slip, weight * own, {name: float(formula.evaluate(result, values))}, name)
            for source in dict.fromkeys(formula.symbols(expression)):
                fed = list(self.substitutes(source))
                if source in self.printed:
                    misread = number_slips(source, values[source], self._unit(source) or "", 0.0)
                    fed += [(slip, own / 2, formula.evaluate(result, {})) for slip, own, result in misread]
                for slip, own, other in fed:
                    outcome = float(formula.evaluate(expression, values | {source: other}))
                    yield Hypothesis(slip, weight * own, {name: outcome}, name)

    def from_alternative(self, alternative: Alternative) -> Iterator[Hypothesis]:
        """What another code, case or reading of the ground gives: for the claim, or for one value on the way."""
        ours, theirs = _numbers(self.bench.sheet(self.row)), _numbers(alternative.sheet)
        changed = [name for name in self.cone if math.isfinite(theirs(name)) and not equal(theirs(name), ours(name))]
        origins = {name: theirs(name) for name in changed if self.graph.ancestors(name).isdisjoint(changed)}
        for name, value in origins.items():
            unit = self.sheet.unit(name) or ""
            text = Text(
                "{name} taken {how}: {wrong} in place of {right}",
                name=name,
                how=alternative.how,
                wrong=amount(value, unit),
                right=amount(ours(name), unit),
            )
            yield Hypothesis(text, alternative.weight * self.cone[name], {name: value})
        if self.name in changed and self.name not in origins:
            text = Text("{name} computed {how}", name=self.name, how=alternative.how)
            yield Hypothesis(text, alternative.weight / 4, {self.name: theirs(self.name)})
            if len(origins) > 1:
                yield Hypothesis(text, alternative.weight / 2, origins)

    def results(self, hypotheses: Sequence[Hypothesis]) -> list[float]:
        """The claimed quantity under each hypothesis."""
        if not hypotheses:
            return []
        rows = self.situation.only([self.row.case] * len(hypotheses))
        pinned = dict(rows.pinned)
        for name in {name for each in hypotheses for name in each.values}:
            column = np.array([each.values.get(name, np.nan) for each in hypotheses])
            pinned[name] = np.where(np.isnan(column), pinned.get(name, np.nan), column)
        return list(Trial(replace(rows, pinned=pinned), self.bench.memo).rows(self.name).tolist())


def _numbers(sheet: Sheet) -> Callable[[str], float]:
    """The numbers of a sheet by name; NaN for what has none."""
    known: dict[str, float] = {}

    def number(name: str) -> float:
        if name not in known:
            value = sheet.value(name) if name in sheet and sheet.unit(name) is not None else None
            known[name] = float(value) if isinstance(value, int | float) else math.nan
        return known[name]

    return number


def _last_digit(value: float) -> float:
    """The worth of the last digit of a value as one would copy it, to four digits at most."""
    mantissa, _, power = f"{value:.3e}".partition("e")
    return 10.0 ** min(int(power) - len(mantissa.partition(".")[2].rstrip("0")), 0)
