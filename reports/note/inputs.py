"""What was typed, and every default that was applied."""

import math
from collections.abc import Iterator, Mapping

from assise.checker.echo import Entry, Listing, outline
from assise.checker.reading.model import Model
from assise.checker.sheets import PER_METRE
from assise.checker.text import Text, unit_sign
from assise.reports import figures
from assise.reports.note import tables
from assise.reports.note.blocks import Block, Facts, Fold, Heading, Inline, Paragraph, Row, Section, Styled, joined
from assise.reports.note.context import Context
from assise.reports.note.voice import Voice

DIGITS = 6
_ROWS_IN_SIGHT = 20
_SHOWN_ELSEWHERE = ("format", "project", "grounds", "elements", "waivers")


def site(context: Context) -> Section:
    """The data that the elements share: settings, drawings of the site, and grounds."""
    result, voice, anchor = context.result, context.voice, f"{context.prefix}site"
    blocks = [
        *echo(result.dossier, context, skip=_SHOWN_ELSEWHERE),
        *context.gallery(figures.of_result(result, voice.language), anchor),
    ]
    for count, (name, ground) in enumerate(result.dossier.grounds.items(), 1):
        title = voice.say(Text("Ground “{name}”", name=name))
        blocks.append(Section(title, f"{anchor}-{count}", list(echo(ground, context)), listed=False))
    follows_audit = any(element.findings for element in result.elements)
    return Section(voice.say(Text("Site and ground")), anchor, blocks, apart=follows_audit)


def echo(model: Model, context: Context, *, skip: tuple[str, ...] = (), per_metre: bool = False) -> Iterator[Block]:
    """The single values of a model, then a table for each of its lists."""
    singles, listings = outline(model, skip=skip)
    voice, dossier = context.voice, context.result.name
    default = Styled("strong", voice.say(Text("default")))

    def fact(entry: Entry) -> tuple[Inline, Inline, Inline]:
        source = voice.place(entry.place, dossier) if entry.place else default
        return Styled("code", entry.path), written(entry.value, unit_of(entry, per_metre), voice), source

    if singles:
        yield Facts([fact(entry) for entry in singles])
    for listing in listings:
        blocks = list(_listing(listing, context, per_metre))
        has_defaults = any(entry.place is None for row in listing.rows for entry in row.values())
        is_long = len(listing.rows) > _ROWS_IN_SIGHT
        remarks = [Text("{count} rows", count=len(listing.rows))] * is_long + [
            Text("defaults in brackets")
        ] * has_defaults
        title = joined([Styled("code", listing.path), voice.quiet(joined([*map(voice, remarks)]))], "\u2003")
        yield from [Fold(title, blocks)] if is_long else [Paragraph(title, "caption"), *blocks]


def _listing(listing: Listing, context: Context, per_metre: bool) -> Iterator[Block]:
    voice, shown = context.voice, listing.rows[: tables.MOST_ROWS]
    columns = listing.columns()
    headings = [
        tables.heading(Styled("code", key), unit_of(entry, per_metre), entry.unit is not None)
        for key, entry in columns.items()
    ]

    def cell(entry: Entry | None) -> Inline:
        if entry is None:
            return ""
        value = written(entry.value, entry.unit, voice, bare=True)
        return value if entry.place else Styled("quiet", f"({value})")

    def source(row: Mapping[str, Entry]) -> Inline:
        place = next((entry.place for entry in row.values() if entry.place), None)
        return Styled("quiet", voice.place(place, context.result.name))

    rows = [Row([*(cell(row.get(key)) for key in columns), source(row)]) for row in shown]
    yield from tables.fitted([*headings, Heading(voice.say(Text("Source")))], rows, len(listing.rows), voice)


def unit_of(entry: Entry, per_metre: bool) -> str | None:
    """The unit of an entry, on an element that may be worked per metre run."""
    return PER_METRE.get(entry.unit, entry.unit) if entry.unit and entry.per_metre and per_metre else entry.unit


def written(value: object, unit: str | None, voice: Voice, *, bare: bool = False) -> str:
    """An input in the engine's unit, to more digits than a result. A `bare` number leaves its unit to its column."""
    if isinstance(value, tuple):
        items = [written(each, unit, voice, bare=True) for each in value]
        return voice.notation.fenced(items) + ("" if bare or not unit else f" {unit_sign(unit)}")
    if isinstance(value, float) and math.isinf(value):
        return voice.say(Text("none"))
    if isinstance(value, float) and bare:
        return voice.language.number(100 * value if unit == "%" else value, DIGITS)
    if isinstance(value, float) and unit != "s":
        return voice.language.measure(value, unit or "", DIGITS)
    return voice.notation.result(value, unit)
