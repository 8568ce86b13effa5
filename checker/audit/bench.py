"""One element laid out for the audit: its rows with our values, and the same rows with other values pinned."""

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cache
from typing import Any, NamedTuple

import numpy as np

from assise.checker.claims import Claim
from assise.checker.elements import Job, Situation
from assise.checker.evaluation import Evaluation, Memo, Values
from assise.checker.judging import Judgement
from assise.checker.maths import MARGIN, Array, Mask
from assise.checker.nodes import MAIN, Computed
from assise.checker.problems import InputError
from assise.checker.sheets import Sheet, names_of, rules_of
from assise.checker.terms import covers

Rows = Mapping[Situation, Mask]
"""Some rows of an element."""

_LONGEST = 1e4


class Row(NamedTuple):
    """One case of a situation."""

    situation: Situation
    case: int


@dataclass(frozen=True)
class Pin:
    """A value put in the place of ours in some rows."""

    name: str
    value: float
    rows: Rows


class Trial(Evaluation):
    """A situation with values that no dossier was validated for. What they do not reach is taken from `base`."""

    def __init__(self, situation: Situation, memo: Memo, base: Evaluation | None = None, moved: Iterable[str] = ()):
        super().__init__([situation], memo)
        self._base, self._moved = base, frozenset(moved)

    def __getitem__(self, name: str) -> Values:
        if self._base is not None and name not in self._values:
            if name not in self._moved and self._moved.isdisjoint(self.graph.ancestors(name)):
                self._values[name] = self._base[name]
            elif name in self._moved and not np.isnan(pins := self.situations[0].pinned[name]).any():
                self._values[name] = Values(pins, by_row=True)
        return super().__getitem__(name)

    def _call(self, node: Computed, arguments: list[object]) -> object:
        if any(map(self._is_too_long, node.wiring.values(), arguments)):
            return None
        try:
            return super()._call(node, arguments)
        except (ArithmeticError, InputError, LookupError, TypeError, ValueError):
            # A note may print a negative width. What cannot be computed from it has no value.
            return None

    def _is_too_long(self, name: str, value: object) -> bool:
        """Whether a length is past any that a dossier accepts: a procedure might cut it into slices without end."""
        if not isinstance(value, float) or abs(value) <= _LONGEST or (node := self.graph.nodes[name]).unit != "m":
            return False
        return isinstance(node, Computed) or name in self.situations[0].pinned


class Bench:
    """The situations of one job, each evaluated as far as the audit asks, and once."""

    def __init__(self, job: Job[Any], situations: Sequence[Situation], memo: Memo) -> None:
        self.job, self.situations, self.memo = job, situations, memo
        self.ours, self.values = cache(self._ours), cache(self._values)
        self.judgements, self.rows_of = cache(self._judgements), cache(self._rows_of)

    def _ours(self, situation: Situation) -> Evaluation:
        """A situation with our own values."""
        return Evaluation([situation], self.memo)

    def _values(self, situation: Situation, name: str) -> Array:
        """Our value of a quantity in each row of a situation."""
        return self.ours(situation).rows(name)

    def _judgements(self, situation: Situation) -> dict[str, Judgement]:
        """Each rule of a situation with our own values."""
        return {rule: Judgement.of(self.ours(situation), rule) for rule in rules_of(situation.graph, self.job.pack)}

    def sheet(self, row: Row) -> Sheet:
        """Our working of a row."""
        return Sheet(self.ours(row.situation), row.case)

    def pinned(self, situation: Situation, pins: Iterable[Pin]) -> Evaluation:
        """A situation with some pins. Where two meet, the later holds."""
        if not (own := [pin for pin in pins if situation in pin.rows]):
            return self.ours(situation)
        return Trial(with_pins(situation, own), self.memo, self.ours(situation), (pin.name for pin in own))

    def addressed(self, claim: Claim) -> Rows:
        """The rows that a claim may speak of."""
        return self.rows_of(claim.case, claim.state, claim.term)

    def _rows_of(self, case: str | None, state: str | None, term: str | None) -> Rows:
        """The rows of a case, state and term. None, on either side, goes with any."""
        rows = {}
        for each in self.situations:
            own_state, own_term = each.options["state"], each.options["term"]
            if (not state or not own_state or covers(state, own_state)) and (not term or own_term in (None, term)):
                mask = np.array([case is None or name in (None, case) for name in each.cases.names])
                if mask.any():
                    rows[each] = mask
        return rows

    @property
    def everywhere(self) -> Rows:
        """Every row."""
        return self.rows_of(None, None, None)

    def echoes(self, pin: Pin, value: float) -> list[Pin]:
        """A pin on `x` where a row compares itself with the pinned one, and takes its value as the input `x_other`."""
        name = f"{pin.name}_other"
        if name not in self.job.type.catalogue.variants or not math.isfinite(value):
            return []
        return [Pin(name, pin.value, self.alike(name, value, self.everywhere))]

    def alike(self, name: str, value: float, among: Rows) -> Rows:
        """Those of some rows in which a quantity has this value of ours; with NaN, those in which it has none."""
        rows = {}
        for each, mask in among.items():
            if is_used(each, name) or is_defined(each, name):
                same = mask & equal(self.values(each, name), value)
                if same.any():
                    rows[each] = same
        return rows


def with_pins(situation: Situation, pins: Iterable[Pin]) -> Situation:
    """A situation with more pins. Its other rows keep what was pinned in them."""
    pinned = dict(situation.pins)
    for pin in pins:
        pinned[pin.name] = np.where(pin.rows[situation], pin.value, pinned.get(pin.name, np.nan))
    return replace(situation, pinned=pinned)


def is_used(situation: Situation, name: str) -> bool:
    """Whether a quantity serves a rule of a situation, or is reported in it."""
    return name in names_of(situation.graph, situation.job.pack)


def is_defined(situation: Situation, name: str) -> bool:
    """Whether a quantity exists in one of the element's ordinary situations, used or not."""
    return name in situation.graph.nodes and situation.options["scope"] == MAIN


def equal(values: Array | float, value: float) -> Any:
    """Where two results of ours are the same, NaN being equal to NaN."""
    if not math.isfinite(value):
        return np.isnan(values) if math.isnan(value) else values == value
    return np.abs(values - value) <= MARGIN * abs(value)
