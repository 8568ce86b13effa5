"""Apply a dossier's waivers to its results."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import date

from assise.checker.result import Check, ElementResult
from assise.checker.text import Text
from assise.checker.waivers import Waiver, WaiverUse


def waive(
    elements: Sequence[ElementResult], waivers: Sequence[Waiver], today: date
) -> tuple[list[ElementResult], list[WaiverUse]]:
    """The results with waived checks marked, and what became of each waiver. Values and reasons stay visible."""
    current: dict[tuple[str, str | None], Waiver] = {}
    for waiver in waivers:
        if not waiver.has_lapsed(today):
            current.setdefault((waiver.rule, waiver.element), waiver)
    served: dict[int, dict[str, None]] = {}

    def cover(element: str, check: Check) -> Check:
        waiver = current.get((check.rule, element)) or current.get((check.rule, None))
        if waiver is None or check.status not in ("fail", "not_checked", "warning"):
            return check
        served.setdefault(id(waiver), {})[element] = None
        reason = Text("waived by {by}: {reason}", by=waiver.by, reason=waiver.reason)
        return replace(check, status="waived", reason=reason, waiver=waiver, waived=check)

    results = [replace(each, checks=tuple(cover(each.id, check) for check in each.checks)) for each in elements]
    uses = [
        WaiverUse(waiver, "applied", tuple(served[id(waiver)]))
        if id(waiver) in served
        else WaiverUse(waiver, "lapsed" if waiver.has_lapsed(today) else "unused")
        for waiver in waivers
    ]
    return results, uses
