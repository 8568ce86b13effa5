"""From a rule's arrays to statuses: which rows govern, and the check of one row."""

import math
from dataclasses import dataclass
from functools import cached_property, lru_cache

import numpy as np
from numpy.typing import NDArray

from assise.checker.comparison import passes
from assise.checker.evaluation import Evaluation, missing
from assise.checker.maths import Array
from assise.checker.nodes import Computed
from assise.checker.result import Check
from assise.checker.sheets import Sheet
from assise.checker.terms import Status
from assise.checker.text import Text
from assise.checker.working import Gap

_ADVISORY: dict[Status, Status] = {"fail": "warning", "not_checked": "not_applicable"}
_NEXT_TO_NOTHING = 1e-100


@dataclass(frozen=True)
class Judgement:
    """A rule on every row of a batch."""

    evaluation: Evaluation
    rule: Computed
    gaps: NDArray[np.int8]
    idle: NDArray[np.bool_]
    severity: Array
    """The utilisation; infinite for a failure without one, and −1 where nothing was decided."""

    @classmethod
    def of(cls, evaluation: Evaluation, name: str) -> "Judgement":
        """Run a rule."""
        rule, values = evaluation.graph.nodes[name], evaluation[name]
        assert isinstance(rule, Computed)
        rows = len(evaluation.owner)
        gaps, idle, severity = np.zeros(rows, np.int8), np.zeros(rows, bool), values.data.utilisation
        if values.gaps is not None:
            idle = (values.gaps == Gap.UNKNOWN.value) & (values.data.value == 0) & (rule.idle is not None)
            gaps = np.where(idle, np.int8(Gap.NOT_APPLICABLE), values.gaps)
            severity = np.where(gaps == 0, severity, np.where(gaps == Gap.FAILS.value, np.inf, -1.0))
        return cls(evaluation, rule, gaps, idle, np.broadcast_to(severity, rows))

    def failures(self) -> list[int]:
        """How many rows fail in each situation."""
        return list(np.add.reduceat(~passes(self.severity), self.evaluation.starts, dtype=int).tolist())

    def worst_rows(self) -> tuple[list[int], list[float]]:
        """The most severe case of each situation, and its severity."""
        rank = self._rank()
        peaks = np.maximum.reduceat(rank, self.evaluation.starts)
        return self._first(rank == np.repeat(peaks, self.evaluation.sizes)), peaks.tolist()

    def _rank(self) -> Array:
        """The severity, with the rows that have no demand put in order: the nearer to its limit, the more severe."""
        undemanding = self.severity == 0
        if not undemanding.any():
            return self.severity
        comparison = self.evaluation[self.rule.name].data
        return np.where(undemanding, _NEXT_TO_NOTHING / (1 + abs(comparison.value - comparison.limit)), self.severity)

    def unchecked_rows(self) -> list[int]:
        """The first case of each situation that could not be checked, or −1."""
        return self._first(self.gaps == Gap.UNKNOWN.value)

    def _first(self, mask: NDArray[np.bool_]) -> list[int]:
        starts = self.evaluation.starts
        rows = np.append(np.flatnonzero(mask), len(mask))
        cases = rows[np.searchsorted(rows, starts)] - starts
        return list(np.where(cases < self.evaluation.sizes, cases, -1).tolist())

    @cached_property
    def _rows(self) -> list[tuple[int, float, bool, float, float]]:
        """The gap, severity, success, value and limit of each row, as plain values."""
        comparison = self.evaluation[self.rule.name].data
        columns = (self.gaps, self.severity, passes(self.severity), comparison.value, comparison.limit)
        return list(zip(*(column.tolist() for column in columns), strict=True))

    def check(self, row: int, sheet: Sheet, rows: int = 1, failures: int | None = None) -> Check:
        """The check of one row, standing for so many."""
        name, (gap, severity, is_met, value, limit) = self.rule.name, self._rows[row]
        setting = self.evaluation.pack.rules[name]
        status: Status = "pass" if is_met else "fail"
        reason = None
        if gap:
            status = "fail" if gap == Gap.FAILS else "not_checked" if gap == Gap.UNKNOWN else "not_applicable"
            reason = self.rule.idle if self.idle[row] else joined(self.evaluation.reasons(name, row))
        elif math.isinf(severity):
            reason = Text("there is no capacity to meet the demand")
        return Check(
            name,
            self.rule.description,
            _ADVISORY.get(status, status) if setting.advisory else status,
            sheet.state,
            _finite(value),
            _finite(limit),
            sheet.unit(name) or "",
            None if gap else _finite(severity),
            reason,
            setting.citation,
            setting.advisory,
            sheet,
            rows,
            int(status == "fail") if failures is None else failures,
        )


@lru_cache(maxsize=256)
def joined(reasons: tuple[Text, ...]) -> Text:
    """Several reasons as one, with the missing fields in one list."""
    lacking = [each for each in reasons if each.template == missing("").template]
    if len(lacking) > 1:
        fields = (str(dict(each.arguments)["field"]) for each in lacking)
        reasons = (missing(*fields), *(each for each in reasons if each not in lacking))
    return reasons[0] if len(reasons) == 1 else Text("{reasons:; }", reasons=reasons)


def _finite(value: float) -> float | None:
    return float(value) if math.isfinite(value) else None
