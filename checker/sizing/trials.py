"""One element at one size, and the bench on which many are tried at once."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from datetime import date
from functools import partial
from itertools import chain
from typing import Any, Literal

from assise.checker.elements import Job, Situation
from assise.checker.evaluation import batches, peek
from assise.checker.judging import Judgement
from assise.checker.nodes import MAIN
from assise.checker.problems import InputError
from assise.checker.result import Check, ElementResult
from assise.checker.runner import Runner, covers_type
from assise.checker.sheets import has_work, rules_of
from assise.checker.sizing.dimensions import Size, faults_at, resized
from assise.checker.text import Text
from assise.checker.waivers import Waiver
from assise.checker.waiving import waive

Standing = Literal["pass", "fail", "not_checked", "invalid"]


@dataclass(eq=False)
class Trial:
    """What is known so far of an element at one size."""

    job: Job[Any]
    size: Size
    fault: Text | None = None
    """Why a dossier with this size would be refused."""
    failing: dict[str, float] = field(default_factory=dict)
    """The rules found to fail, with their utilisation."""
    unchecked: set[str] = field(default_factory=set)
    result: ElementResult | None = None

    @classmethod
    def of(cls, job: Job[Any], size: Size) -> "Trial":
        """A job's element at another size."""
        element = resized(job.element, size)
        problems = chain(faults_at(element, size), element.faults_in(job.dossier))
        return cls(replace(job, element=element), size, next((p.text for p in problems if not p.warning), None))

    @property
    def standing(self) -> Standing | None:
        """None until something is found against it, or it has been checked in full."""
        if self.fault:
            return "invalid"
        return "fail" if self.failing else "not_checked" if self.unchecked else "pass" if self.result else None

    @property
    def obstacles(self) -> list[Check]:
        """The checks that keep it from passing, worst first."""
        checks = self.result.checks if self.result else ()
        found = [each for each in checks if each.status in ("fail", "warning") and each.rule in self.failing]
        found += (each for each in checks if each.status == "not_checked")
        return sorted(found, key=lambda check: (check.status == "not_checked", check.gravity))

    @property
    def decisive(self) -> Check | None:
        """The worst obstacle or, with none, the check nearest to its limit."""
        return next(iter(self.obstacles), self.result.governing if self.result else None)

    def is_worse_than(self, other: "Trial") -> bool:
        """Whether a rule fails, or lacks data, that did not."""
        return bool(self.failing.keys() - other.failing.keys() or self.unchecked - other.unchecked)

    def afresh(self) -> "Trial":
        """The same size, with nothing found yet."""
        return Trial(self.job, self.size, self.fault)


@dataclass
class Bench:
    """Tries sizes through the same graph as a check."""

    runner: Runner
    today: date
    waivers: Sequence[Waiver] = ()
    """Those that excuse a rule at any size. None has lapsed."""
    advisory: bool = False
    """Whether advisory rules must pass too."""

    def alone(self, job: Job[Any]) -> list[Situation]:
        """The situations of an element, with nothing taken from the others."""
        return [each for each in job.type.situations(job) if each.size] if covers_type(job.pack, job.type) else []

    def together(self, situations: list[Situation]) -> list[Situation]:
        """The situations of all the elements of one type, with what each takes from the others."""
        relate = situations[0].job.type.relate if situations else None
        return relate(situations, partial(peek, memo=self.runner.memo)) if relate else situations

    def screen(self, trials: Sequence[Trial]) -> None:
        """Look for a failure in the main calculation, which is cheap. Finding none proves nothing."""
        _each_valid(self._screen, trials)

    def check(self, trials: Sequence[Trial]) -> None:
        """Check in full, each on its own."""
        _each_valid(lambda some: self.judge(some, [each for t in some for each in self.alone(t.job)]), trials)

    def judge(self, trials: Sequence[Trial], situations: Sequence[Situation]) -> None:
        """Give each trial its result in those of some situations that are its own."""
        jobs = dict.fromkeys(each.job for each in trials)
        results = self.runner.judge(list(jobs), [each for each in situations if each.job in jobs])
        failed = ("fail", "warning") if self.advisory else ("fail",)
        for trial, result in zip(trials, waive(results, self.waivers, self.today)[0], strict=True):
            trial.result, trial.failing = result, {}
            trial.unchecked = {check.rule for check in result.checks if check.status == "not_checked"}
            for check in (check for check in result.checks if check.status in failed):
                trial.failing[check.rule] = max(trial.failing.get(check.rule, 0.0), -check.gravity[1])

    def _screen(self, trials: Sequence[Trial]) -> None:
        by_job = {each.job: each for each in trials}
        main = [each for job in by_job for each in self.alone(job) if each.options["scope"] == MAIN and has_work(each)]
        waived = {(waiver.rule, waiver.element) for waiver in self.waivers}
        for evaluation in batches(main, self.runner.memo):
            for name in rules_of(evaluation.graph, evaluation.pack):
                is_advisory = evaluation.pack.rules[name].advisory
                if (name, None) in waived or (is_advisory and not self.advisory):
                    continue
                judgement = Judgement.of(evaluation, name)
                found = judgement.failures(), judgement.worst_rows()[1], judgement.unchecked_rows()
                for each, failures, severity, unchecked in zip(evaluation.situations, *found, strict=True):
                    trial = by_job[each.job]
                    if (name, each.job.element.id) in waived:
                        continue
                    if failures:
                        trial.failing[name] = max(trial.failing.get(name, 0.0), severity)
                    if unchecked >= 0 and not is_advisory:
                        trial.unchecked.add(name)


def _each_valid(attempt: Callable[[Sequence[Trial]], None], trials: Sequence[Trial]) -> None:
    """A size that takes a calculation past one of its limits is invalid, and does not stop the others."""
    valid = [each for each in trials if not each.fault]
    try:
        attempt(valid)
    except InputError as error:
        if len(valid) == 1:
            valid[0].fault = error.problems[0].text
            return
        for trial in valid:
            _each_valid(attempt, [trial])
