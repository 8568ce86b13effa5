"""The immutable result of a check, from which every writer works."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any

from assise.checker import __version__
from assise.checker.audit.findings import Finding, Observation
from assise.checker.elements import Element
from assise.checker.maths import MARGIN
from assise.checker.packs import Citation, Pack
from assise.checker.problems import Problem
from assise.checker.reading.model import Model
from assise.checker.sheets import Sheet, Step
from assise.checker.terms import VERDICTS, WORST_FIRST, Status, Verdict
from assise.checker.text import Text
from assise.checker.waivers import Waiver, WaiverUse


@dataclass(frozen=True)
class Check:
    """One rule on one row; or on no row, when it could not run."""

    rule: str
    description: Text
    status: Status
    state: str | None = None
    value: float | None = None
    limit: float | None = None
    unit: str = ""
    utilisation: float | None = None
    """Demand over capacity; None where there is no capacity or nothing was compared."""
    reason: Text | None = None
    citation: Citation | None = None
    advisory: bool = False
    sheet: Sheet | None = None
    rows: int = 0
    """How many rows the rule was run on in this state."""
    failures: int = 0
    """How many of them are past the limit."""
    waiver: Waiver | None = None
    waived: "Check | None" = None
    """The check as it would stand without the waiver."""

    @property
    def case(self) -> str | None:
        """The name of the load case."""
        return self.sheet.case if self.sheet else None

    @property
    def term(self) -> str | None:
        """`long` or `short`."""
        return self.sheet.term if self.sheet else None

    @property
    def is_at_best(self) -> bool:
        """Whether it passes with the whole of a fraction, as a base wholly compressed: its 1.00 is no near miss."""
        return self.status == "pass" and self.unit == "%" and self.value is not None and abs(self.value - 1) < MARGIN

    @property
    def gravity(self) -> tuple[int, float]:
        """Sorts checks worst first."""
        without_ratio = float("inf") if self.status in ("fail", "warning") else 0.0
        return WORST_FIRST.index(self.status), -(without_ratio if self.utilisation is None else self.utilisation)


@dataclass(frozen=True)
class ElementResult:
    """What was found for one element."""

    element: Element
    title: Text
    pack: Pack
    checks: tuple[Check, ...]
    sheets: tuple[Sheet, ...]
    """The rows that are shown: those that govern, or all of them."""
    pins: tuple[Step, ...] = ()
    warnings: tuple[Problem, ...] = ()
    strict: bool = False
    findings: tuple[Finding, ...] = ()
    """One per claim, in the order of the note."""

    @property
    def id(self) -> str:
        """The element's name in the dossier."""
        return self.element.id

    @property
    def verdict(self) -> Verdict:
        """`non_compliant` on a failure or an unsafe claim, else `incomplete` if a required check could not be made."""
        statuses = {check.status for check in self.checks}
        if "fail" in statuses or (self.strict and ("warning" in statuses or self.warnings)):
            return "non_compliant"
        if any(finding.is_unsafe_error for finding in self.findings):
            return "non_compliant"
        return "incomplete" if "not_checked" in statuses else "compliant"

    @property
    def decisive(self) -> list[Check]:
        """The worst check of each rule and state, and one that could not be made: all but what `all_cases` adds."""
        worst: dict[tuple[str, str | None, bool], Check] = {}
        for check in self.checks:
            key = check.rule, check.state, (check.waived or check).status == "not_checked"
            worst[key] = min(worst.get(key, check), check, key=lambda each: each.gravity)
        return list(worst.values())

    @property
    def governing(self) -> Check | None:
        """The worst failure or, with none, the required check nearest to its limit."""
        decided = [check for check in self.checks if check.status in ("fail", "pass") and not check.advisory]
        telling = [check for check in decided if not check.is_at_best]
        return min(telling or decided or self.checks, key=lambda check: check.gravity, default=None)


@dataclass(frozen=True)
class Result:
    """What was found for one dossier."""

    name: str
    """The dossier's file."""
    dossier: Any
    """The input model, for writers to echo."""
    project: Model
    elements: tuple[ElementResult, ...]
    files: Mapping[str, str] = field(default_factory=dict)
    """Each input file and its SHA-256."""
    warnings: tuple[Problem, ...] = ()
    waivers: tuple[WaiverUse, ...] = ()
    not_examined: tuple[Text, ...] = ()
    strict: bool = False
    all_cases: bool = False
    version: str = __version__
    observations: tuple[Observation, ...] = ()
    """What the audit has to say to the designer, root causes first. Empty if every claim agrees, or there is none."""

    @property
    def verdict(self) -> Verdict:
        """The worst verdict of the elements."""
        if self.strict and self.warnings:
            return "non_compliant"
        return worst(element.verdict for element in self.elements)

    @property
    def packs(self) -> tuple[Pack, ...]:
        """The codes that were applied."""
        return tuple(dict.fromkeys(element.pack for element in self.elements))

    def worst_first(self) -> list[ElementResult]:
        """The elements by verdict, then by their governing check."""
        return sorted(
            self.elements,
            key=lambda each: (VERDICTS.index(each.verdict), each.governing.gravity if each.governing else (9, 0.0)),
        )


@dataclass(frozen=True)
class Run:
    """One call on one or more dossiers: the results, and the faults of those that could not be read."""

    results: tuple[Result, ...]
    errors: tuple[Problem, ...] = ()

    @property
    def verdict(self) -> Verdict:
        """The worst verdict. A dossier that could not be read leaves the run incomplete at best."""
        verdicts: list[Verdict] = [result.verdict for result in self.results]
        return worst([*verdicts, "incomplete"] if self.errors else verdicts)


def worst(verdicts: Iterable[Verdict]) -> Verdict:
    """The worst of some verdicts. Nothing checked is not a pass."""
    return min(verdicts, key=VERDICTS.index, default="incomplete")
