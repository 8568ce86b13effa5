"""The row of an element that best shows a rule or a quantity."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from assise.checker.elements import Job, Situation
from assise.checker.evaluation import Evaluation
from assise.checker.nodes import MAIN
from assise.checker.problems import InputError, Place, Problem, suggestion
from assise.checker.result import Check, ElementResult
from assise.checker.runner import Runner
from assise.checker.sheets import Sheet, names_of
from assise.checker.terms import covers
from assise.checker.text import Text


@dataclass(frozen=True)
class Wanted:
    """A rule or quantity of an element, and what narrows the choice of its row."""

    element: str
    name: str
    case: str | None = None
    state: str | None = None
    term: str | None = None


@dataclass(frozen=True)
class Explanation:
    """What to print. A rule that never ran has a check and no sheet; a quantity, a sheet and no check."""

    element: ElementResult
    name: str
    sheet: Sheet | None
    check: Check | None = None


def explain(runner: Runner, jobs: Sequence[Job[Any]], wanted: Wanted, place: Place) -> Explanation:
    """The worst row of a rule, or the worst that uses a quantity. Raises `InputError` for a name that is unknown."""

    def refuse(text: Text) -> InputError:
        return InputError(Problem(place, text))

    by_id = {job.element.id: job for job in jobs}
    if (job := by_id.get(wanted.element)) is None:
        raise refuse(
            Text("unknown element `{name}`; {mend}", name=wanted.element, mend=suggestion(wanted.element, by_id))
        )
    catalogue = job.type.catalogue
    names = [*catalogue.rules, *catalogue.quantities]
    name = next((each for each in (wanted.name, f"{job.type.name}.{wanted.name}") if each in names), None)
    if name is None:
        raise refuse(
            Text("unknown rule or quantity `{name}`; {mend}", name=wanted.name, mend=suggestion(wanted.name, names))
        )
    situations = [each for each in runner.unfold([each for each in jobs if each.type is job.type]) if each.job is job]
    cases = dict.fromkeys(case for each in situations for case in each.cases.names if case)
    if wanted.case and wanted.case not in cases:
        raise refuse(Text("unknown case `{case}`; {mend}", case=wanted.case, mend=suggestion(wanted.case, cases)))
    chosen = list(_narrowed(situations, wanted))
    (result,) = runner.judge([job], chosen)
    checks = sorted(result.checks, key=lambda check: (check.sheet is None, check.gravity))
    if name in catalogue.rules:
        is_narrowed = any((wanted.case, wanted.state, wanted.term))
        if check := next((each for each in checks if each.rule == name and (each.sheet or not is_narrowed)), None):
            return Explanation(result, name, check.sheet, check)
    elif sheet := _sheet_of(name, checks, chosen, runner):
        return Explanation(result, name, sheet)
    raise refuse(
        Text(
            "`{name}` plays no part in `{element}` under {code} for these cases; `assise check` lists what does",
            name=name,
            element=wanted.element,
            code=job.pack.name,
        )
    )


def _narrowed(situations: Sequence[Situation], wanted: Wanted) -> Iterator[Situation]:
    """The rows asked for, and those that depend on no load."""
    for each in situations:
        state, term = each.options["state"], each.options["term"]
        rows = [row for row, case in enumerate(each.cases.names) if not wanted.case or case in (None, wanted.case)]
        is_in_state = not wanted.state or state is None or covers(wanted.state, state)
        if rows and is_in_state and (not wanted.term or term in (None, wanted.term)):
            yield each.only(rows)


def _sheet_of(name: str, checks: Sequence[Check], situations: Sequence[Situation], runner: Runner) -> Sheet | None:
    """Among the rows that have a quantity, worst first, the first where it has a value."""
    sheets = [each.sheet for each in checks if each.sheet and name in each.sheet.situation.graph.ancestors(each.rule)]
    listing = [each for each in situations if name in names_of(each.graph, each.job.pack)]
    defining = [each for each in situations if name in each.graph.nodes and each.options["scope"] == MAIN]
    sheets += (Sheet(Evaluation([each], runner.memo), 0) for each in (*listing, *defining))
    return next((sheet for sheet in sheets if sheet.value(name) is not None), sheets[0] if sheets else None)
