"""What the verdict takes on trust or lets pass: pinned values, waivers and warnings."""

from collections.abc import Iterator

from assise.checker.problems import Problem
from assise.checker.result import Result
from assise.checker.text import Text
from assise.reports.note import tables
from assise.reports.note.blocks import Block, Break, Grid, Mark, Paragraph, Row, Section, Styled, Sym, joined
from assise.reports.note.context import Context

WAIVER_STATUS = {
    "applied": ("waived", Text("Applied")),
    "lapsed": ("warning", Text("Lapsed")),
    "unused": ("warning", Text("Matches nothing")),
    "ignored": ("not_applicable", Text("Ignored")),
}


def reservations(context: Context) -> Section:
    """Each kind of reservation that there is, or that there is none."""
    voice = context.voice
    parts = (
        (Text("Pinned values"), "pins", list(_pins(context))),
        (Text("Waivers"), "waivers", list(_waivers(context))),
        (Text("Warnings"), "warnings", list(_warnings(context))),
    )
    blocks: list[Block] = [
        Section(voice.say(title), context.prefix + name, found, listed=False) for title, name, found in parts if found
    ]
    nothing = Paragraph(voice(Text("No value is pinned, no check is waived, and there is no warning.")))
    return Section(voice.say(Text("Reservations")), f"{context.prefix}reservations", blocks or [nothing])


def warnings_of(result: Result) -> list[Problem]:
    """The warnings on the input of a dossier and of its elements."""
    return list(dict.fromkeys((*result.warnings, *(each for element in result.elements for each in element.warnings))))


def _pins(context: Context) -> Iterator[Block]:
    voice, value = context.voice, context.voice.notation.result
    rows = [
        Row(
            [
                context.element(element.id),
                (Sym(pin.symbol), "\u2002", Styled("quiet", voice(pin.description))),
                Styled("strong", value(pin.value, pin.unit)),
                "–" if pin.computed is None else value(pin.computed, pin.unit),
                Styled("quiet", voice.place(pin.place, context.result.name)),
            ]
        )
        for element in context.result.elements
        for pin in element.pins
    ]
    if rows:
        yield Paragraph(voice(Text("The dossier imposes these values. The checks use them in place of ours.")), "aside")
        headings = voice.headings(
            {
                Text("Element"): "word",
                Text("Quantity"): "prose",
                Text("Pinned"): "number",
                Text("Computed"): "number",
                Text("Source"): "word",
            }
        )
        yield from tables.in_sight(headings, rows, voice)
    unused = [
        (context.element(element.id), " ", Styled("code", name))
        for element in context.result.elements
        for name in element.element.given
        if all(pin.name != name for pin in element.pins)
    ]
    if unused:
        yield Paragraph(voice.label(Text("Pinned in the dossier, but not used in this run"), voice.names(unused)))


def _waivers(context: Context) -> Iterator[Block]:
    voice, rows = context.voice, []
    for use in context.result.waivers:
        waiver, (status, word) = use.waiver, WAIVER_STATUS[use.status]
        names = use.elements or (waiver.element or voice.say(Text("All")),)
        rows.append(
            Row(
                [
                    Styled("code", waiver.rule),
                    voice.names([*map(context.element, names)]),
                    waiver.reason,
                    waiver.by,
                    waiver.until.isoformat() if waiver.until else "–",
                    Mark(status, voice.say(word)),
                ]
            )
        )
    if rows:
        headings = voice.headings(
            {
                Text("Rule"): "word",
                Text("Elements"): "prose",
                Text("Reason"): "prose",
                Text("Granted by"): "prose",
                Text("Until"): "word",
                Text("Status"): "word",
            }
        )
        yield Grid(headings, rows)


def _warnings(context: Context) -> Iterator[Block]:
    """The advisory rules that are not met, and the doubts about the input."""
    result, voice = context.result, context.voice
    rows = [
        Row(
            [
                (Mark("warning"), " ", context.element(element.id)),
                joined([context.rule(check), voice.case(check)]),
                joined(
                    [
                        voice(Text("Not met: {requirement}", requirement=check.description)),
                        joined([voice.comparison(check), voice.reason(check)]),
                    ],
                    Break(),
                ),
            ]
        )
        for element in result.elements
        for check in element.checks
        if check.status == "warning"
    ]
    owners = {problem: element.id for element in result.elements for problem in element.warnings}
    for problem in warnings_of(result):
        where = joined(
            [voice.place(problem.place, result.name), problem.place.field and Styled("code", problem.place.field)]
        )
        rows.append(Row([(Mark("warning"), " ", context.element(owners.get(problem, ""))), where, voice(problem.text)]))
    if rows:
        headings = voice.headings({Text("Element"): "word", Text("Subject"): "prose", Text("Warning"): "prose"})
        yield from tables.in_sight(headings, rows, voice)
