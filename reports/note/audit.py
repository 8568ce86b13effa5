"""The audit of a designer's figures, worded so that it can go back to the designer as it stands."""

from collections import Counter
from collections.abc import Iterator

from assise.checker.audit.findings import SIDE_WORDS, STATUS_WORDS, Finding, Observation
from assise.checker.text import Digits, Text, unit_sign
from assise.reports.note.blocks import Block, Grid, Inline, Link, Mark, Paragraph, Row, Section, Styled, joined
from assise.reports.note.context import Context

_LOOKS_LIKE = {"wrong": "warning", "carried": "waived", "unverifiable": "not_checked", "agrees": "pass"}


def audit(context: Context) -> Iterator[Section]:
    """The numbered observations, root causes first, and then every value that was compared; nothing without claims."""
    result, voice = context.result, context.voice
    findings = [(element.id, finding) for element in result.elements for finding in element.findings]
    if not findings:
        return
    counts = Counter(finding.status for _, finding in findings)
    tally = [f"{voice.say(words)} ({counts[status]})" for status, words in STATUS_WORDS.items() if counts[status]]
    method = Text(
        "Each value printed in the designer's note was worked out again from the dossier. A value is wrong if it still "
        "differs once the note's own earlier values are taken as they stand; otherwise it only carries an earlier "
        "error. The verdicts of the checks rest on our values."
    )
    blocks: list[Block] = [Paragraph(voice(method)), Paragraph(voice.label(Text("Values compared"), joined(tally)))]
    blocks += (_observation(each, context) for each in result.observations)
    table = _table(findings, context)
    blocks.append(Section(voice.say(Text("Values compared")), f"{context.prefix}claims", [table], listed=False))
    yield Section(voice.say(Text("Audit of the designer's note")), f"{context.prefix}audit", blocks, apart=True)


def _observation(observation: Observation, context: Context) -> Section:
    voice, finding = context.voice, observation.finding
    title = voice.say(Text("Observation {number}", number=observation.number))
    blocks: list[Block] = [
        Paragraph(
            (Styled("strong", voice(finding.label)), "\u2003", Styled("quiet", voice(finding.description))), "caption"
        ),
        *(Paragraph(voice(sentence)) for sentence in observation.sentences),
    ]
    if number := context.steps.get(id(finding)):
        words = Text("Our working: {element}, step {number}.", element=observation.element, number=number)
        blocks.append(Paragraph(context.to_working(voice(words), finding), "aside"))
    anchor = f"{context.prefix}o{observation.number}"
    return Section(f"{title} · {observation.element}", anchor, blocks, _mark(finding, context), listed=False)


def _mark(finding: Finding, context: Context) -> Mark:
    status = "fail" if finding.is_unsafe_error else _LOOKS_LIKE[finding.status]
    side = [SIDE_WORDS[finding.side]] if finding.status == "wrong" else []
    return Mark(status, ", ".join(map(context.voice.say, [STATUS_WORDS[finding.status], *side])))


def _table(findings: list[tuple[str, Finding]], context: Context) -> Grid:
    voice = context.voice
    numbers: dict[int, list[Inline]] = {}
    for each in context.result.observations:
        for finding in (each.finding, *each.carried):
            numbers.setdefault(id(finding), []).append(Link(str(each.number), f"{context.prefix}o{each.number}"))

    def row(name: str, finding: Finding) -> Row:
        claimed, ours = (voice.notation.value(value, finding.unit) for value in (finding.claimed, finding.computed))
        is_retyped = not finding.claim.value.replace(" ", "").endswith(unit_sign(finding.unit))
        return Row(
            [
                context.element(name),
                voice(finding.label),
                finding.claim.source or "",
                joined(
                    [voice.say(Digits(finding.claim.value)), Styled("quiet", f"({claimed})") if is_retyped else ""], " "
                ),
                context.to_working(ours, finding),
                _mark(finding, context),
                joined(numbers.get(id(finding), []), ", "),
            ]
        )

    headings = voice.headings(
        {
            Text("Element"): "word",
            Text("Quantity"): "prose",
            Text("Source"): "word",
            Text("In the note"): "number",
            Text("Our value"): "number",
            Text("Finding"): "prose",
            Text("Obs."): "number",
        }
    )
    return Grid(headings, [row(name, finding) for name, finding in findings])
