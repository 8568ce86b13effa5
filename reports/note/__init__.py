"""The calculation note: what it says and in what order, decided once. Each writer only sets its blocks."""

import math
from collections.abc import Iterator

from assise.checker import __version__
from assise.checker.result import Result, Run
from assise.checker.text import Language, Text
from assise.reports.note import audit, elements, inputs, overview, record, reservations, summary
from assise.reports.note.blocks import (
    Banner,
    Block,
    Bullets,
    Grid,
    Heading,
    Link,
    Note,
    Paragraph,
    Row,
    Section,
    joined,
)
from assise.reports.note.context import Context
from assise.reports.note.voice import Voice

ALWAYS_IN_FULL = 50
"""A run of up to so many elements is never abridged."""

# In bytes of HTML: the note of a longer run, each element in its summaries, and the least left for calculations.
_SIZE, _LISTED, _LEAST = 8_500_000, 1_500, 2_000_000


def compose(run: Run, language: Language, *, calculations: bool = True) -> Note:
    """The note of a run. Without `calculations`, it stops at results."""
    voice = Voice(language)
    is_single = len(run.results) == 1 and not run.errors
    contexts = [Context(result, voice, "" if is_single else f"d{at}-") for at, result in enumerate(run.results, 1)]
    if calculations:
        elements.work_out(contexts, _budget(run))
    parts = [_sections(context, calculations) for context in contexts]
    if is_single:
        title, sections = _title(run.results[0]), parts[0]
        facts = [(voice.say(name), value) for name, value in _facts(run.results[0], voice).items()]
    else:
        title, facts = voice.say(Text("Several dossiers")), []
        sections = [_dossiers(run, contexts, voice), *map(_dossier, contexts, parts)]
    project = run.results[0].dossier.project if is_single else None
    revision = voice.say(Text("rev. {revision}", revision=project.revision)) if project and project.revision else None
    imprint = " · ".join(filter(None, (project and project.reference, revision, f"Assise {__version__}")))
    kind = voice.say(Text("Geotechnical design check"))
    return Note(kind, title, facts, voice.status(run.verdict), imprint, _signatures(voice), sections)


def _budget(run: Run) -> float:
    count = sum(len(result.elements) for result in run.results)
    return math.inf if count <= ALWAYS_IN_FULL else max(_SIZE - _LISTED * count, _LEAST)


def _sections(context: Context, calculations: bool) -> list[Section]:
    return [
        summary.summary(context),
        overview.overview(context),
        reservations.reservations(context),
        *audit.audit(context),
        *([inputs.site(context), elements.calculations(context)] if calculations else []),
        record.basis(context),
        record.not_examined(context),
    ]


def _title(result: Result) -> str:
    return str(result.dossier.project.name or result.name)


def _facts(result: Result, voice: Voice) -> dict[Text, str]:
    project = result.dossier.project
    facts = {
        Text("Reference"): project.reference,
        Text("Revision"): project.revision,
        Text("Author"): project.author,
        Text("Code"): " · ".join(dict.fromkeys(voice.say(pack.title or pack.name) for pack in result.packs)),
        Text("Dossier"): result.name,
    }
    return {name: value for name, value in facts.items() if value}


def _dossier(context: Context, sections: list[Section]) -> Section:
    result, voice = context.result, context.voice
    facts = [voice.label(name, value) for name, value in _facts(result, voice).items() if value != result.name]
    title = " · ".join(dict.fromkeys((result.name, _title(result))))
    return Section(
        title,
        f"{context.prefix}dossier",
        [Paragraph(joined(facts), "aside"), *sections],
        voice.status(result.verdict),
        apart=True,
    )


def _dossiers(run: Run, contexts: list[Context], voice: Voice) -> Section:
    """The verdict of each dossier of a run, and the faults of those that could not be read."""

    def blocks() -> Iterator[Block]:
        yield Banner(voice.status(run.verdict), [])
        headings = voice.headings(
            {
                Text("Dossier"): "prose",
                Text("Governing check"): "prose",
                Text("Utilisation"): "number",
                Text("Verdict"): "word",
            }
        )
        yield Grid(headings, [_dossier_row(context) for context in contexts])
        if run.errors:
            faults = Bullets(
                [joined([str(each.place), each.place.field, voice(each.text)], ": ") for each in run.errors]
            )
            yield Section(voice.say(Text("Could not be read")), "errors", [faults])

    return Section(voice.say(Text("Verdict")), "verdict", list(blocks()))


def _dossier_row(context: Context) -> Row:
    result, voice = context.result, context.voice
    name = joined([Link(result.name, f"{context.prefix}dossier"), result.dossier.project.name or ""])
    found = summary.governing(result)
    check = (
        (joined([context.element(found[0].id), context.rule(found[1])]), voice.gauge(found[1])) if found else ("", "")
    )
    return Row([name, *check, voice.status(result.verdict)])


def _signatures(voice: Voice) -> Grid:
    headings = voice.headings({Text("Name"): "prose", Text("Date"): "prose", Text("Signature"): "prose"})
    roles = Text("Prepared by"), Text("Checked by"), Text("Approved by")
    return Grid([Heading(""), *headings], [Row([voice.say(role), "", "", ""]) for role in roles])
