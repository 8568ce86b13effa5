"""How many load cases a dossier may ask for. They are counted before any is made."""

from collections.abc import Sequence
from typing import Any

from assise.checker.elements import Job
from assise.checker.limits import Limit
from assise.checker.text import Text
from assise.rules.loads.combinations import count, lines_of
from assise.rules.loads.model import Loaded

ACTIONS = Limit(200, Text("actions on one element"))
COMBINED_CASES = Limit(50_000, Text("combinations of one element's actions"))
FACTORS = Limit(30_000_000, Text("combinations times actions, summed over the elements"))
TAKEN_ROWS = Limit(6_000_000, Text("rows taken from load tables, summed over the elements"))


def limit_combinations(jobs: Sequence[Job[Any]]) -> None:
    """Refuse actions that their code would combine in too many ways."""
    factors = 0
    for job in jobs:
        if isinstance(job.element, Loaded) and (actions := job.element.actions_to_combine):
            ACTIONS.enforce(len(actions), actions[0].place)
            cases = sum(count(line, actions) for line in lines_of(job.pack))
            COMBINED_CASES.enforce(cases, actions[0].place)
            factors += cases * len(actions)
            FACTORS.enforce(factors, actions[0].place)
