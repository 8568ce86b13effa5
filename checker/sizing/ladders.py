"""The sizes of an element, tried in order from the least: a larger one may fail where a smaller one passes."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

from assise.checker.elements import Job
from assise.checker.sizing.dimensions import Dimension, Size
from assise.checker.sizing.trials import Bench, Trial

STRIDE = 16
"""So many sizes of an element are screened at once."""


@dataclass(eq=False)
class Ladder:
    """The sizes of one element, those tried so far, and the rung that the search stands on."""

    job: Job[Any]
    dimension: Dimension
    sizes: Sequence[Size]
    trials: list[Trial] = field(default_factory=list)
    at: int = 0
    unfailed: Trial | None = None
    """The least size, checked in full, at which a rule lacks data and none fails."""

    @property
    def is_exhausted(self) -> bool:
        """Whether no size is left."""
        return self.at >= len(self.sizes)

    @property
    def trial(self) -> Trial:
        """The rung that the search stands on."""
        return self.trials[self.at]

    def extend(self) -> list[Trial]:
        """The next sizes, once those before are used up."""
        if self.at < len(self.trials):
            return []
        fresh = [Trial.of(self.job, size) for size in self.sizes[self.at : self.at + STRIDE]]
        self.trials += fresh
        return fresh

    def skip(self) -> None:
        """Go past the sizes that are known not to pass."""
        while self.at < len(self.trials) and self.trial.standing not in (None, "pass"):
            if self.trial.standing == "not_checked" and self.unfailed is None:
                if self.trial.result is None:
                    return
                self.unfailed = self.trial
                if any(check.sheet is None for check in self.trial.obstacles):
                    # A rule that never ran wants a load or another code, and no size will bring either.
                    self.sizes, self.trials = self.sizes[: self.at + 1], self.trials[: self.at + 1]
            self.at += 1


def climb(bench: Bench, ladders: Sequence[Ladder]) -> None:
    """Take each ladder to the first size, from where it stands, that passes on its own; or past its top."""
    while ladders := [each for each in ladders if not each.is_exhausted and not _has_arrived(each)]:
        bench.screen([trial for each in ladders for trial in each.extend()])
        for each in ladders:
            each.skip()
        bench.check([each.trial for each in ladders if each.at < len(each.trials) and each.trial.result is None])


def _has_arrived(ladder: Ladder) -> bool:
    return ladder.at < len(ladder.trials) and ladder.trial.standing == "pass"
