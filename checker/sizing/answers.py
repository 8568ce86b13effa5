"""What sizing found, for the writers."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal

from assise.checker.problems import Problem
from assise.checker.result import Check, ElementResult, worst
from assise.checker.sizing.dimensions import Size
from assise.checker.sizing.trials import Standing
from assise.checker.terms import Verdict
from assise.checker.text import Text

Outcome = Literal["sized", "incomplete", "none"]

_VERDICTS: dict[Outcome, Verdict] = {"sized": "compliant", "incomplete": "incomplete", "none": "non_compliant"}


@dataclass(frozen=True)
class Point:
    """How an element stands at one size."""

    size: Size
    standing: Standing
    check: Check | None = None
    """The worst check that does not pass or, with none, the governing one."""
    fault: Text | None = None
    """Why the size is invalid."""
    neighbour: str | None = None
    """The element that the check belongs to, if it is another."""


@dataclass(frozen=True)
class Span:
    """Consecutive sizes that do not pass, for one reason; `best` comes nearest to passing."""

    first: Size
    last: Size
    best: Point


@dataclass(frozen=True)
class Answer:
    """What was found for one element."""

    result: ElementResult
    """The element as it was submitted."""
    dimension: str
    submitted: Point
    least: Point | None = None
    """The least size that passes."""
    provisional: Point | None = None
    """With none, the least that passes every rule but those that lack data whatever the size."""
    below: Point | None = None
    """The size one step below either."""
    spans: tuple[Span, ...] = ()
    """Every size that was tried, where none passes."""
    remarks: tuple[Text, ...] = ()

    @property
    def outcome(self) -> Outcome:
        """`incomplete` where more data might let a size pass."""
        if self.least:
            return "sized"
        lacks_data = self.provisional or not self.spans or any(s.best.standing == "not_checked" for s in self.spans)
        return "incomplete" if lacks_data else "none"

    @property
    def verdict(self) -> Verdict:
        """The best that a size can give it."""
        return _VERDICTS[self.outcome]


@dataclass(frozen=True)
class Sizing:
    """What was found for one dossier."""

    name: str
    files: Mapping[str, str]
    answers: tuple[Answer, ...]
    harmed: tuple[Point, ...] = ()
    """The elements that keep their size, and that the new sizes of others put at fault."""
    warnings: tuple[Problem, ...] = ()

    @property
    def verdict(self) -> Verdict:
        """That of the elements asked for, at their new sizes, and of those that they harm."""
        harms: list[Verdict] = ["non_compliant" if each.standing == "fail" else "incomplete" for each in self.harmed]
        return worst([*(each.verdict for each in self.answers), *harms])
