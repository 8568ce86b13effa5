"""A result as one-line notices, each at its line of the dossier. The terminal and the CI formats are made of these."""

import hashlib
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Literal

from assise.checker.audit.findings import Observation
from assise.checker.problems import Place, Problem
from assise.checker.result import Check, ElementResult, Result
from assise.checker.terms import Status
from assise.checker.text import Language, Text
from assise.reports import wording
from assise.reports.notation import Notation

CLAIM, INPUT, DOUBT = "assise.claim", "assise.input", "assise.doubt"
"""What stands for a rule in the notice of a claim, of a refused input, and of a warning about an input."""

Level = Literal["error", "warning", "note", "none"]
_LEVELS: dict[Status, Level] = {"fail": "error", "not_checked": "error", "warning": "warning", "waived": "note"}


@dataclass(frozen=True)
class Notice:
    """One thing to say, in one language. `error` is the level of whatever keeps the exit status from 0."""

    rule: str
    status: Status
    level: Level
    place: Place
    about: str
    """What the rule asks."""
    message: str
    element: str = ""
    subject: str = ""
    """What tells it from the element's other notices of the rule, and survives an edit: a state, a quantity."""
    fingerprint: str = ""
    justification: str = ""
    """Of a waived check: who accepts it, and why."""

    @property
    def title(self) -> str:
        """The element, the rule and the subject."""
        return " ".join(filter(None, (self.element, self.rule, self.subject)))


Notices = tuple[str, list[Notice]]
"""A dossier's name, and its notices."""


def notices(result: Result, language: Language) -> Notices:
    """Every rule of every element, in each state, then the audit's observations and the warnings."""
    found = [_of_check(each, check, language) for each in result.elements for check in each.decisive]
    found += (_of_observation(observation, language) for observation in result.observations)
    found += (_of_problem(problem, language, element) for element, problem in warnings(result))
    if result.strict:
        found = [replace(each, level="error") if _is_strictly_refused(each) else each for each in found]
    return result.name, list(_fingerprinted(found, result.name))


def with_errors(dossiers: Sequence[Notices], errors: Iterable[Problem], language: Language) -> list[Notices]:
    """The notices of the dossiers, after those of the files that were refused."""
    refused: dict[str, list[Notice]] = {}
    for problem in errors:
        refused.setdefault(problem.place.file, []).append(_of_problem(problem, language))
    return [*((name, list(_fingerprinted(each, name))) for name, each in refused.items()), *dossiers]


def to_act_on(dossiers: Sequence[Notices], errors: Iterable[Problem], language: Language) -> list[Notice]:
    """What a reviewer should see, errors first: a service shows only so many."""
    found = [each for _, own in with_errors(dossiers, errors, language) for each in own if each.level != "none"]
    return sorted(found, key=lambda each: ("error", "warning", "note").index(each.level))


def warnings(result: Result) -> Iterator[tuple[str, Problem]]:
    """Each warning, and the element it is about, if any."""
    yield from (("", problem) for problem in result.warnings)
    yield from ((each.id, problem) for each in result.elements for problem in each.warnings)


def row_of(check: Check) -> Text:
    """The state, support, case and term of a check."""
    sheet = check.sheet
    support = Text("support {name}", name=sheet.support) if sheet and sheet.support else None
    term = wording.TERM["short"] if check.term == "short" else None
    parts = (check.state, support, check.case, term, sheet.part if sheet else None)
    return Text("{parts}", parts=[part for part in parts if part])


def outcome_of(check: Check, language: Language) -> str:
    """The value against its limit, and the reason where there is one."""
    parts = []
    if check.value is not None and check.limit is not None:
        is_past = (check.waived or check).status in ("fail", "warning")
        value, limit = Notation(language).pair(check.value, check.limit, check.unit, apart=is_past)
        parts.append(Text("{value} against {limit}", value=value, limit=limit))
    parts += (each.reason for each in (check.waived, check) if each and each.reason)
    return language.say(Text("{parts:; }", parts=parts))


def one_line(text: str) -> str:
    """A user's text with nothing in it that a terminal, a log or XML would act on."""
    return text if text.isprintable() else "".join(c if c.isprintable() or c in "\u00a0\u202f" else " " for c in text)


def _of_check(element: ElementResult, check: Check, language: Language) -> Notice:
    use = Text("utilisation {use}", use=wording.utilisation(check.utilisation, language))
    clause = check.citation.clause if check.citation else None
    details = [language.say(row_of(check)), outcome_of(check, language), None if check.utilisation is None else use]
    message = Text(
        "{status}: {element}, {rule} ({code}): {details:; }",
        status=wording.STATUS[check.status],
        element=element.id,
        rule=check.rule,
        code=f"{element.pack.name} {clause or ''}".strip(),
        details=list(filter(None, details)),
    )
    return Notice(
        check.rule,
        check.status,
        _LEVELS.get(check.status, "none"),
        element.element.place,
        language.say(check.description),
        one_line(language.say(message)),
        one_line(element.id),
        check.state or "",
        justification=one_line(language.say(check.reason or "")) if check.waiver else "",
    )


def _of_observation(observation: Observation, language: Language) -> Notice:
    finding = observation.finding
    status: Status = "fail" if finding.is_unsafe_error else "warning"
    title = Text("{element}: {title}.", element=observation.element, title=observation.title)
    return Notice(
        CLAIM,
        status,
        _LEVELS[status],
        finding.claim.place,
        language.say(Text("The values of the designer's note agree with ours.")),
        one_line(" ".join(map(language.say, (title, *observation.sentences)))),
        one_line(observation.element),
        one_line(f"{finding.claim.quantity} {finding.claim.case or ''}".strip()),
    )


def _of_problem(problem: Problem, language: Language, element: str = "") -> Notice:
    about = Text("The input raises no doubt.") if problem.warning else Text("The input can be read.")
    return Notice(
        DOUBT if problem.warning else INPUT,
        "warning" if problem.warning else "not_checked",
        "warning" if problem.warning else "error",
        problem.place,
        language.say(about),
        one_line(": ".join(filter(None, (problem.place.field, language.say(problem.text))))),
        one_line(element),
        one_line(problem.place.field.rpartition(".")[2]),
    )


def _is_strictly_refused(notice: Notice) -> bool:
    return notice.status == "warning" and notice.rule != CLAIM


def _fingerprinted(found: Iterable[Notice], dossier: str) -> Iterator[Notice]:
    """A fingerprint holds no line, value, case or wording, so it survives an edit and a change of language."""
    seen: Counter[tuple[str, ...]] = Counter()
    for notice in found:
        key = dossier, notice.element, notice.rule, notice.subject, notice.status
        seen[key] += 1
        yield replace(notice, fingerprint=hashlib.sha256(repr((*key, seen[key])).encode()).hexdigest()[:32])
