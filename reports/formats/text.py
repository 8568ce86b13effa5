"""The terminal summary, worst first."""

from collections.abc import Iterator

from assise.checker.result import ElementResult, Result, Run
from assise.checker.text import Language
from assise.reports import wording
from assise.reports.output import Output


def render(run: Run, language: Language, stem: str | None) -> Output:
    """Each dossier's verdict, and what stands in its way."""
    return Output("".join(f"{line}\n" for result in run.results for line in _dossier(result, language)).encode())


def _dossier(result: Result, language: Language) -> Iterator[str]:
    yield f"{result.name}: {language.say(wording.VERDICT[result.verdict])}"
    for element in result.worst_first():
        yield from _element(element, language)
    for problem in (*result.warnings, *(each for element in result.elements for each in element.warnings)):
        yield problem.say(language)


def _element(element: ElementResult, language: Language) -> Iterator[str]:
    yield f"{element.id}: {language.say(wording.VERDICT[element.verdict])}"
    for check in sorted(element.checks, key=lambda check: check.gravity):
        if check is element.governing or check.status not in ("pass", "not_applicable"):
            status, use = language.say(wording.STATUS[check.status]), wording.utilisation(check.utilisation, language)
            yield f"  {status}  {check.rule}  {check.case or ''}  {use}  {language.say(check.reason or '')}".rstrip()
