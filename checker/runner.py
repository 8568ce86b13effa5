"""Check elements: unfold them into situations, find the rows that govern, and work those out in full."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import lru_cache, partial
from typing import Any

from assise.checker import coverage
from assise.checker.elements import ElementType, Job, Situation
from assise.checker.evaluation import batches, peek
from assise.checker.judging import Judgement
from assise.checker.memo import Memo
from assise.checker.packs import Pack
from assise.checker.problems import Problem
from assise.checker.progress import tracked
from assise.checker.result import Check, ElementResult
from assise.checker.sheets import Sheet, Step, has_work, rules_of
from assise.checker.terms import STATES
from assise.checker.text import Text

Row = tuple[Situation, int]
Key = tuple[Job[Any], str, str | None]
"""An element, a rule and a limit state."""


@dataclass(slots=True)
class _Tally:
    """One rule on one element in one state: its worst row, and a row that could not be checked."""

    worst: Row
    severity: float
    unchecked: Row | None = None
    rows: int = 0
    failures: int = 0

    @property
    def shown(self) -> list[Row]:
        if self.unchecked is None:
            return [self.worst]
        return [self.worst, self.unchecked] if self.severity >= 0 else [self.unchecked]


_Shown = dict[int, dict[str, _Tally]]
"""The cases of a situation that are shown, and the rules that each one stands for."""


@dataclass
class Runner:
    """One run. It remembers what procedures returned, so that running variations of the same jobs is cheap."""

    all_cases: bool = False
    strict: bool = False
    alternatives: Callable[[ElementType], Sequence[str]] = lambda element_type: ()
    """The codes that have rules for an element type."""
    memo: Memo = field(default_factory=dict)

    def run(self, jobs: Sequence[Job[Any]]) -> list[ElementResult]:
        """The result of each job."""
        return self.judge(jobs, self.unfold(jobs))

    def unfold(self, jobs: Sequence[Job[Any]]) -> list[Situation]:
        """Every situation of the jobs."""
        types = {job.type.name: job.type for job in jobs}
        by_type: dict[ElementType, list[Situation]] = defaultdict(list)
        for job in tracked(jobs, Text("Preparing")):
            if covers_type(job.pack, job.type):
                by_type[types[job.type.name]] += (each for each in job.type.situations(job) if each.size)
        look = partial(peek, memo=self.memo)
        return [each for kind, own in by_type.items() for each in (kind.relate(own, look) if kind.relate else own)]

    def judge(self, jobs: Sequence[Job[Any]], situations: Sequence[Situation]) -> list[ElementResult]:
        """The result of each job, from situations that `unfold` gave and the caller may have pinned."""
        working = [each for each in situations if has_work(each)]
        tallies = {} if self.all_cases else self._tally(working)
        checks, sheets = self._work_out(working, tallies)
        by_job: dict[Job[Any], list[Situation]] = defaultdict(list)
        for each in situations:
            by_job[each.job].append(each)
        return [self._conclude(job, by_job[job], checks, sheets) for job in jobs]

    def _tally(self, situations: Sequence[Situation]) -> dict[Key, _Tally]:
        """Run every rule on every row, and keep only which rows to show."""
        tallies: dict[Key, _Tally] = {}
        for evaluation in batches(situations, self.memo, Text("Checking")):
            state = evaluation.graph.options["state"]
            for name in rules_of(evaluation.graph, evaluation.pack):
                judgement = Judgement.of(evaluation, name)
                found = (*judgement.worst_rows(), judgement.unchecked_rows(), judgement.failures())
                for each, case, severity, unchecked, failures in zip(evaluation.situations, *found, strict=True):
                    tally = tallies.setdefault((each.job, name, state), _Tally((each, case), severity))
                    if severity > tally.severity:
                        tally.worst, tally.severity = (each, case), severity
                    if unchecked >= 0 and tally.unchecked is None:
                        tally.unchecked = each, unchecked
                    tally.rows += each.size
                    tally.failures += failures
        return tallies

    def _work_out(
        self, situations: Sequence[Situation], tallies: dict[Key, _Tally]
    ) -> tuple[dict[Situation, list[Check]], dict[Situation, list[Sheet]]]:
        """Evaluate the rows to show once more, on their own, so that the result holds nothing else."""
        shown = self._rows_to_show(situations, tallies)
        originals = {each.only(sorted(cases)): each for each, cases in shown.items()}
        checks: dict[Situation, list[Check]] = defaultdict(list)
        sheets: dict[Situation, list[Sheet]] = defaultdict(list)
        for evaluation in batches(originals, self.memo, Text("Working out")):
            judgements = {name: Judgement.of(evaluation, name) for name in rules_of(evaluation.graph, evaluation.pack)}
            rows = [
                (each, case)
                for each in map(originals.__getitem__, evaluation.situations)
                for case in sorted(shown[each])
            ]
            for row, (situation, case) in enumerate(rows):
                sheet = Sheet(evaluation, row)
                sheets[situation].append(sheet)
                if self.all_cases:
                    checks[situation] += (judgement.check(row, sheet) for judgement in judgements.values())
                for name, tally in shown[situation][case].items():
                    checks[situation].append(judgements[name].check(row, sheet, tally.rows, tally.failures))
        return checks, sheets

    def _rows_to_show(self, situations: Sequence[Situation], tallies: dict[Key, _Tally]) -> dict[Situation, _Shown]:
        """The rows that govern; or every row, if asked, or if the element has quantities and no rule to choose by."""
        shown: dict[Situation, _Shown] = defaultdict(dict)
        for each in situations:
            if self.all_cases or (each.options["state"] is None and each.options["term"] != "short"):
                shown[each] = {case: {} for case in range(each.size)}
        for (job, name, _), tally in sorted(tallies.items(), key=lambda item: item[1].severity < 0):
            if tally.severity < 0 and job.pack.rules[name].advisory and (others := shown.get(tally.worst[0])):
                # It applies to no row, so it adds none to those shown.
                others[min(others)][name] = tally
                continue
            for situation, case in tally.shown:
                shown[situation].setdefault(case, {})[name] = tally
        return {each: shown[each] for each in situations if each in shown}

    def _conclude(
        self,
        job: Job[Any],
        situations: list[Situation],
        checks: dict[Situation, list[Check]],
        sheets: dict[Situation, list[Sheet]],
    ) -> ElementResult:
        own_checks = [check for each in situations for check in checks.get(each, ())]
        own_sheets = tuple(sheet for each in situations for sheet in sheets.get(each, ()))
        if covers_type(job.pack, job.type):
            own_checks += coverage.unfired(job, situations, own_checks)
            rules, states = job.type.catalogue.rules, (*STATES, None)
            own_checks.sort(key=lambda check: (rules.index(check.rule), states.index(check.state)))
        else:
            own_checks = [coverage.uncovered(job, self.alternatives(job.type))]
        pins = _pins(job, own_sheets)
        warnings = tuple(dict.fromkeys(_warnings(job, situations, own_sheets)))
        return ElementResult(
            job.element, job.type.title, job.pack, tuple(own_checks), own_sheets, pins, warnings, self.strict
        )


@lru_cache(maxsize=256)
def covers_type(pack: Pack, element_type: ElementType) -> bool:
    """Whether a code has any rule of an element type's own."""
    return any(name in pack.rules and name.startswith(f"{element_type.name}.") for name in element_type.catalogue.rules)


def _pins(job: Job[Any], sheets: Sequence[Sheet]) -> tuple[Step, ...]:
    """Each pinned value, from a row where the value that it replaces is known, if there is one."""
    steps = ([sheet.step(name) for sheet in sheets if name in sheet] for name in job.pins)
    return tuple(min(each, key=lambda step: step.computed is None) for each in steps if each)


def _warnings(job: Job[Any], situations: Sequence[Situation], sheets: Sequence[Sheet]) -> Iterator[Problem]:
    for sheet in sheets:
        for text in sheet.warnings():
            yield Problem(job.element.place, text, warning=True)
    for name in job.pins:
        if name in job.element.given and not any(name in each.graph.nodes for each in situations):
            text = Text("this quantity plays no part with this method and code; remove it")
            yield Problem(job.element.typed["given"].where(name), text, warning=True)
