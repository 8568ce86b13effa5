"""The first page: whether the design complies, what governs, and what must be fixed or supplied."""

from collections import Counter
from collections.abc import Iterator

from assise.checker.result import Check, ElementResult, Result
from assise.checker.terms import VERDICTS
from assise.checker.text import Text
from assise.reports import wording
from assise.reports.note import tables
from assise.reports.note.blocks import Banner, Block, Break, Inline, Link, Mark, Paragraph, Row, Section, joined
from assise.reports.note.context import Context
from assise.reports.note.reservations import warnings_of

MOST_FAILURES = 1000


def summary(context: Context) -> Section:
    """The verdict and what stands in its way."""
    result, voice = context.result, context.voice
    lines = [_tally(context), _governing(context), _provisos(context)]
    blocks: list[Block] = [Banner(voice.status(result.verdict), [line for line in lines if line])]
    for title, name, found in (
        (Text("To fix"), "fix", list(_to_fix(context))),
        (Text("To supply"), "supply", list(_to_supply(context))),
    ):
        if found:
            blocks.append(Section(voice.say(title), context.prefix + name, found, listed=False))
    return Section(voice.say(Text("Verdict")), f"{context.prefix}verdict", blocks)


def _tally(context: Context) -> Inline:
    """How many elements have each verdict."""
    elements, voice = context.result.elements, context.voice
    counts = Counter(element.verdict for element in elements)
    parts = [f"{voice.say(wording.VERDICT[verdict])} ({counts[verdict]})" for verdict in VERDICTS if counts[verdict]]
    return voice.label(Text("{count} elements", count=len(elements)), joined(parts)) if len(elements) > 1 else ""


def governing(result: Result) -> tuple[ElementResult, Check] | None:
    """The worst failure of a dossier or, with none, the required check nearest to its limit."""
    pairs = [(each, check) for each in result.elements if (check := each.governing) and not check.advisory]
    decided = [pair for pair in pairs if pair[1].status in ("fail", "pass")]
    return min(decided, key=lambda pair: (pair[1].is_at_best, pair[1].gravity), default=None)


def _governing(context: Context) -> Inline:
    if (found := governing(context.result)) is None:
        return ""
    (element, check), voice = found, context.voice
    outcome = (
        (voice.say(Text("utilisation")), "\u00a0", voice.gauge(check)) if voice.gauge(check) else voice.reason(check)
    )
    parts = [context.element(element.id), context.rule(check), voice.case(check), outcome]
    return voice.label(Text("Governing"), joined(parts))


def _provisos(context: Context) -> Inline:
    """What the verdict rests on that a signatory must know of."""
    result, voice = context.result, context.voice
    checks = [check for element in result.elements for check in element.checks]
    counts = {
        (Text("audit observations"), "audit"): len(result.observations),
        (Text("pinned values"), "pins"): sum(len(element.pins) for element in result.elements),
        (Text("waived checks"), "waivers"): sum(check.status == "waived" for check in checks),
        (Text("departures from the code"), "codes"): sum(len(pack.departures) for pack in result.packs),
        (Text("warnings"), "warnings"): len(warnings_of(result)) + sum(check.status == "warning" for check in checks),
    }
    links = [
        Link(f"{voice.say(words)} ({count})", context.prefix + name) for (words, name), count in counts.items() if count
    ]
    return voice.label(Text("See also"), joined(links)) if links else ""


def _to_fix(context: Context) -> Iterator[Block]:
    result, voice = context.result, context.voice
    fatal = ("fail", "warning") if result.strict else ("fail",)
    worst: dict[tuple[str, str, str | None], tuple[str, Check]] = {}
    pairs = [(each.id, check) for each in result.elements for check in each.checks if check.status in fatal]
    for name, check in sorted(pairs, key=lambda pair: pair[1].gravity):
        worst.setdefault((name, check.rule, check.state), (name, check))
    rows = [_failure(name, check, context) for name, check in list(worst.values())[:MOST_FAILURES]]
    rows += (
        Row(
            [
                context.element(each.element),
                Link(voice.say(Text("Audit")), f"{context.prefix}o{each.number}"),
                "",
                voice(each.title),
                Mark("fail"),
            ]
        )
        for each in result.observations
        if each.finding.is_unsafe_error
    )
    if result.strict and warnings_of(result):
        words = Link(voice.say(Text("Warnings")), f"{context.prefix}warnings")
        rows.append(Row(["", words, "", voice(Text("With `--strict`, any warning is a failure.")), Mark("fail")]))
    if rows:
        headings = voice.headings(
            {
                Text("Element"): "word",
                Text("Check"): "word",
                Text("Case"): "prose",
                Text("Value and limit"): "prose",
                Text("Utilisation"): "number",
            }
        )
        yield from tables.in_sight(headings, rows, voice)
    if len(worst) > MOST_FAILURES:
        text = Text(
            "The {shown} worst of {total} failures; the XLSX report lists them all.",
            shown=MOST_FAILURES,
            total=len(worst),
        )
        yield Paragraph(voice(text), "aside")


def _failure(name: str, check: Check, context: Context) -> Row:
    voice = context.voice
    found = joined([voice.comparison(check), voice.reason(check)], Break())
    use = Mark(
        check.status, "" if check.utilisation is None else wording.utilisation(check.utilisation, voice.language)
    )
    return Row([context.element(name), context.rule(check), voice.case(check), found, use])


def _to_supply(context: Context) -> Iterator[Block]:
    """Each thing that is lacking, once, with the checks and the elements that wait for it."""
    voice = context.voice
    lacking: dict[Text | None, tuple[dict[str, None], dict[str, None]]] = {}
    for element in context.result.elements:
        for check in element.checks:
            if check.status == "not_checked":
                rules, names = lacking.setdefault(check.reason, ({}, {}))
                rules[voice.rule(check.rule)] = names[element.id] = None
    rows = [
        Row([(Mark("not_checked"), " ", voice(reason)), ", ".join(rules), voice.names([*map(context.element, names)])])
        for reason, (rules, names) in lacking.items()
    ]
    if rows:
        headings = voice.headings(
            {Text("What is lacking"): "prose", Text("Not checked"): "prose", Text("Elements"): "prose"}
        )
        yield from tables.in_sight(headings, rows, voice)
