"""The audit of a dossier's claims, told what it needs to know of codes and grounds."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from assise import codes
from assise.checker.audit.alternatives import Habits
from assise.checker.audit.auditor import audit
from assise.checker.audit.findings import Observation
from assise.checker.audit.observations import observations
from assise.checker.elements import Job, Situation
from assise.checker.result import ElementResult
from assise.checker.runner import Runner
from assise.rules.ground.audit import misreadings, stresses

HABITS = Habits(lambda: [codes.built_in(name) for name in codes.names()], misreadings, stresses)


def audited(
    elements: Sequence[ElementResult],
    runner: Runner,
    jobs: Sequence[Job[Any]],
    situations: Sequence[Situation],
    *,
    any_case: bool,
) -> tuple[list[ElementResult], tuple[Observation, ...]]:
    """The results with their findings, and the observations to send to the designer."""
    findings = audit(jobs, situations, runner.memo, HABITS, any_case=any_case)
    results = [replace(element, findings=own) for element, own in zip(elements, findings, strict=True)]
    return results, observations(results)
