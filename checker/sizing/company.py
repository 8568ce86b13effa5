"""Elements that act on one another: from the sizes that pass alone to sizes that pass together."""

from collections.abc import Iterable, Sequence
from typing import Any

from assise.checker.elements import Job, Situation
from assise.checker.sizing.ladders import Ladder, climb
from assise.checker.sizing.trials import Bench, Trial


class Company:
    """All the elements of one type. Those with no ladder, or with no size that passes, stay as they were submitted."""

    def __init__(self, bench: Bench, jobs: Sequence[Job[Any]], ladders: Iterable[Ladder]) -> None:
        self._bench = bench
        self._submitted = {job.element.id: Trial(job, {}) for job in jobs}
        self._ladders = {each.job.element.id: each for each in ladders if not each.is_exhausted}
        self._alone: dict[Job[Any], list[Situation]] = {}
        self.trials: dict[str, Trial] = {}
        """Each element as it ends, checked among the others."""
        self.below: dict[str, tuple[str, Trial]] = {}
        """Why an element cannot be one step smaller: the element that then does not pass, and its trial."""

    def settle(self) -> None:
        """Grow what fails among the others; then shrink, one step at a time, while that does no harm."""
        floors = {name: ladder.at for name, ladder in self._ladders.items()}
        while spent := self._grow():
            self._ladders = {name: ladder for name, ladder in self._ladders.items() if name not in spent}
            for name, ladder in self._ladders.items():
                ladder.at = floors[name]
        while self._shrink():
            pass

    def _grow(self) -> set[str]:
        """Returns the elements that ran out of sizes, as soon as there are any."""
        refused: dict[Ladder, dict[int, Trial]] = {ladder: {} for ladder in self._ladders.values()}
        while True:
            self.trials = self._judged(self._design())
            failing = {ladder: trial for name, ladder in self._ladders.items() if (trial := self.trials[name]).failing}
            if not failing:
                return set()
            movers = [ladder for ladder, trial in failing.items() if _may_mend(ladder, trial)] or list(failing)
            for ladder in movers:
                refused[ladder][ladder.at] = failing[ladder]
                ladder.at += 1
            climb(self._bench, movers)
            if spent := [ladder for ladder in movers if ladder.is_exhausted]:
                for ladder in spent:
                    ladder.trials = [refused[ladder].get(at, trial) for at, trial in enumerate(ladder.trials)]
                return {ladder.job.element.id for ladder in spent}

    def _shrink(self) -> bool:
        """Returns whether any element did."""
        lower = {name: ladder.trials[ladder.at - 1] for name, ladder in self._ladders.items() if ladder.at}
        # What lacks data among the others must not lose, for that, a failure that it shows alone.
        lower = {name: each for name, each in lower.items() if "pass" in (each.standing, self.trials[name].standing)}
        self.below = {name: (name, trial) for name, trial in self._failing_anywhere(lower).items()}
        has_shrunk = False
        for name in (name for name in lower if name not in self.below):
            design = self._design() | {name: lower[name]}
            situations = self._bench.together(self._situations(design))
            trials = self._judged({name: lower[name]}, situations)
            if not self._harmed(trials):
                trials |= self._judged(design, situations)
            if harmed := self._harmed(trials):
                self.below[name] = harmed, trials[harmed]
            else:
                self._ladders[name].at -= 1
                self.trials, has_shrunk = {each: trials[each] for each in design}, True
        return has_shrunk

    def _failing_anywhere(self, lower: dict[str, Trial]) -> dict[str, Trial]:
        """Those that are invalid, or fail in a situation on which the others have no bearing."""
        valid = {name: trial for name, trial in lower.items() if not trial.fault}
        alone = self._situations(self._design() | valid)
        untouched = set(self._bench.together(alone))
        judged = lower | self._judged(valid, [each for each in alone if each in untouched])
        return {name: trial for name, trial in judged.items() if trial.fault or trial.failing}

    def _harmed(self, trials: dict[str, Trial]) -> str | None:
        """The first element with a rule that fails, or lacks data, where it did not."""
        return next((name for name, trial in trials.items() if trial.is_worse_than(self.trials[name])), None)

    def _design(self) -> dict[str, Trial]:
        return self._submitted | {name: ladder.trial for name, ladder in self._ladders.items()}

    def _situations(self, design: dict[str, Trial]) -> list[Situation]:
        jobs = [trial.job for trial in design.values()]
        self._alone = {job: self._alone.get(job) or self._bench.alone(job) for job in jobs}
        return [each for own in self._alone.values() for each in own]

    def _judged(self, design: dict[str, Trial], situations: list[Situation] | None = None) -> dict[str, Trial]:
        trials = {name: trial.afresh() for name, trial in design.items()}
        if situations is None:
            situations = self._bench.together(self._situations(design))
        self._bench.judge(list(trials.values()), situations)
        return trials


def _may_mend(ladder: Ladder, trial: Trial) -> bool:
    return any(ladder.dimension.may_mend(check) for check in trial.obstacles if check.rule in trial.failing)
