"""Waivers: who accepts that a rule is not met, why, and until when."""

from dataclasses import dataclass
from datetime import date
from typing import Literal

from assise.checker.problems import Problem
from assise.checker.reading.fields import Day, Name
from assise.checker.reading.model import Model
from assise.checker.text import Text


class Waiver(Model):
    """Accepts a rule that fails or cannot be checked, on one element or, with no `element`, on all."""

    rule: Name
    element: Name | None = None
    reason: Name
    by: Name
    until: Day | None = None

    def has_lapsed(self, today: date) -> bool:
        """Whether its last day is past."""
        return self.until is not None and today > self.until


@dataclass(frozen=True)
class WaiverUse:
    """What became of a waiver."""

    waiver: Waiver
    status: Literal["applied", "lapsed", "unused", "ignored"]
    elements: tuple[str, ...] = ()

    @property
    def warning(self) -> Problem | None:
        """What the dossier's author should mend."""
        if self.status == "lapsed":
            text = Text("this waiver lapsed after {day}; renew or remove it", day=str(self.waiver.until))
            return self.waiver.problem("until", text, warning=True)
        if self.status == "unused":
            text = Text("this waiver matches no failed or unchecked `{rule}`; remove it", rule=self.waiver.rule)
            return self.waiver.problem("rule", text, warning=True)
        return None
