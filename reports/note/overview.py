"""Every element at a glance: a matrix of utilisations for each type, and what governs each element."""

from collections.abc import Iterator, Sequence

from assise.checker.echo import merged
from assise.checker.result import Check, ElementResult
from assise.checker.terms import WORST_FIRST
from assise.checker.text import Text
from assise.reports import wording
from assise.reports.note.blocks import (
    Block,
    Break,
    Filter,
    Grid,
    Heading,
    Inline,
    Mark,
    Paragraph,
    Row,
    Section,
    joined,
)
from assise.reports.note.context import Context
from assise.reports.note.elements import abridgement


def overview(context: Context) -> Section:
    """The matrices, their key, and the table of elements."""
    result, voice = context.result, context.voice
    by_type: dict[Text, list[ElementResult]] = {}
    for element in result.elements:
        by_type.setdefault(element.title, []).append(element)
    choices = {"": Text("All"), "fail": Text("Failures"), "not_checked": Text("Not checked")}
    counts = {status: sum(not status or status in _statuses(each) for each in result.elements) for status in choices}
    labels = {status: f"{voice.say(label)} ({counts[status]})" for status, label in choices.items()}
    present = {check.status for element in result.elements for check in element.checks} | {"not_applicable"}
    key = joined([voice.status(status) for status in WORST_FIRST if status in present], "\u2003")
    meaning = Text("Utilisation is demand over capacity, in the worst case; above 1 the limit is exceeded.")
    blocks: list[Block] = [
        *([Filter(labels)] if len(result.elements) > 1 else ()),
        *(matrix for title, elements in by_type.items() for matrix in _matrix(title, elements, context)),
        Paragraph((key, Break(), voice(meaning)), "aside"),
        _governing(context),
        *(abridgement(context) if context.elements else ()),
    ]
    return Section(voice.say(Text("Elements")), f"{context.prefix}elements", blocks)


def _statuses(element: ElementResult) -> frozenset[str]:
    unchecked = {"not_checked"} if any(check.status == "not_checked" for check in element.checks) else set()
    return frozenset(unchecked | ({"fail"} if element.verdict == "non_compliant" else set()))


def _matrix(title: Text, elements: Sequence[ElementResult], context: Context) -> Iterator[Grid]:
    voice = context.voice
    made = [check for element in elements for check in element.checks if check.status != "not_applicable"]
    applying, required = {check.rule for check in made}, {check.rule for check in made if not check.advisory}
    order = merged((check.rule for check in element.checks) for element in elements)
    rules = sorted((rule for rule in order if rule in applying), key=lambda rule: rule not in required)

    def cell(check: Check | None) -> Inline:
        if check is None:
            return Mark("not_applicable")
        figure = "" if check.utilisation is None else wording.utilisation(check.utilisation, voice.language)
        return context.to_working(Mark(check.status, figure), check)

    def row(element: ElementResult) -> Row:
        worst: dict[str, Check] = {}
        for check in sorted(element.checks, key=lambda check: check.gravity):
            worst.setdefault(check.rule, check)
        return Row([context.element(element.id), *(cell(worst.get(rule)) for rule in rules)], _statuses(element))

    if rules:
        headings = [Heading(voice(title)), *(Heading(voice.rule(rule), "number") for rule in rules)]
        yield Grid(headings, [row(element) for element in elements], "matrix")


def _governing(context: Context) -> Grid:
    voice = context.voice

    def row(element: ElementResult) -> Row:
        check = element.governing
        found = (context.rule(check), voice.case(check), voice.gauge(check)) if check else ("", "", "")
        cells = (
            context.element(element.id),
            voice(element.title),
            element.pack.name,
            *found,
            voice.status(element.verdict),
        )
        return Row(cells, _statuses(element))

    headings = voice.headings(
        {
            Text("Element"): "word",
            Text("Type"): "word",
            Text("Code"): "word",
            Text("Governing check"): "word",
            Text("Case"): "prose",
            Text("Utilisation"): "number",
            Text("Verdict"): "word",
        }
    )
    return Grid(headings, [row(element) for element in context.result.worst_first()])
