"""What a revision changes, as Markdown for a merge request."""

from collections.abc import Iterator, Sequence

from assise.checker.echo import Entry
from assise.checker.result import Check, ElementResult
from assise.checker.revision import InputChange, Move, Revision
from assise.checker.text import Language, Text
from assise.reports import wording
from assise.reports.formats.markdown import fragment
from assise.reports.note.blocks import Block, Grid, Heading, Inline, Mark, Paragraph, Row, Section, Styled, Sym, joined
from assise.reports.note.inputs import written
from assise.reports.note.voice import Voice

_MOST_ROWS, _MOST_CAUSES = 100, 6
"""A merge request's comment holds about 65,000 characters."""


def render(revision: Revision, language: Language) -> str:
    """The verdicts, the checks that moved, and the inputs that changed."""
    voice = Voice(language)
    verdicts = joined([voice.status(revision.old.verdict), voice.status(revision.new.verdict)], " → ")
    blocks: list[Block] = [Paragraph(Styled("strong", verdicts)), *_membership(revision, voice)]
    if revision.moves:
        titles = Text("Element"), Text("Rule"), Text("Case"), Text("Before"), Text("After"), Text("Because of")
        rows = [_move(move, voice) for move in revision.moves[:_MOST_ROWS]]
        blocks.append(_table(Text("Checks that moved"), titles, rows, len(revision.moves), voice))
    else:
        blocks.append(Paragraph(voice(Text("No check moved."))))
    if revision.inputs:
        heads = Text("Element"), Text("Field"), Text("Before"), Text("After"), Text("Source")
        rows = [_input(change, revision.new.name, voice) for change in revision.inputs[:_MOST_ROWS]]
        blocks.append(_table(Text("Inputs that changed"), heads, rows, len(revision.inputs), voice))
    elif not (revision.files or revision.added or revision.removed):
        blocks.append(Paragraph(voice(Text("No input changed."))))
    return fragment([Section(f"Assise · {revision.new.name}", "", blocks)], language)


def _membership(revision: Revision, voice: Voice) -> Iterator[Block]:
    def named(elements: Sequence[ElementResult]) -> list[Inline]:
        return [(each.id, " (", voice.status(each.verdict), ")") for each in elements]

    lists: dict[Text, Sequence[Inline]] = {
        Text("Elements added"): named(revision.added),
        Text("Elements removed"): named(revision.removed),
        Text("Files that changed"): [Styled("code", name) for name in revision.files],
    }
    yield from (
        Paragraph(voice.label(label, voice.names(items, _MOST_ROWS))) for label, items in lists.items() if items
    )


def _table(title: Text, titles: Sequence[Text], rows: Sequence[Row], count: int, voice: Voice) -> Section:
    blocks: list[Block] = [Grid([Heading(voice.say(each)) for each in titles], rows)]
    if count > len(rows):
        blocks.append(Paragraph(voice(Text("and {count} more", count=count - len(rows)))))
    return Section(voice.say(title), "", blocks)


def _move(move: Move, voice: Voice) -> Row:
    def outcome(check: Check | None) -> Inline:
        if check is None:
            return "–"
        use = None if check.utilisation is None else wording.utilisation(check.utilisation, voice.language)
        return (
            Mark(check.status, use) if use and not move.flips else joined([voice.status(check.status), use or ""], " ")
        )

    check = move.new or move.old
    assert check is not None
    causes: list[Inline] = [
        (Sym(new.symbol), f" {written(old.value, old.unit, voice)} → {written(new.value, new.unit, voice)}")
        for old, new in move.causes
    ]
    because = joined([voice.names(causes, _MOST_CAUSES), voice.reason(check) if move.flips and move.new else ""])
    cells = move.element, Styled("code", check.rule), voice.case(check), outcome(move.old), outcome(move.new)
    return Row([*cells, because or voice(Text("another case, method or code; see the inputs"))])


def _input(change: InputChange, dossier: str, voice: Voice) -> Row:
    def value(entry: Entry | None) -> str:
        return "–" if entry is None else written(entry.value, entry.unit, voice)

    place = voice.place(change.new.place if change.new else None, dossier)
    return Row([change.holder, Styled("code", change.path), value(change.old), value(change.new), place])
