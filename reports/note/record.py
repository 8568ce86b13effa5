"""What the note rests on: the codes and how far they can be trusted, the files, and what is not examined."""

from collections.abc import Iterator

from assise.checker.packs import Departure, Pack
from assise.checker.text import Text
from assise.reports import wording
from assise.reports.note.blocks import (
    Block,
    Bullets,
    Grid,
    Heading,
    Inline,
    Mark,
    Paragraph,
    Row,
    Section,
    Styled,
    joined,
)
from assise.reports.note.context import Context
from assise.reports.note.voice import Voice


def basis(context: Context) -> Section:
    """The codes that were applied, and what identifies this run."""
    result, voice = context.result, context.voice
    caution = Text(
        "The built-in code packs were not collated with the official texts, and their clause numbers are unconfirmed. "
        "Before signing, compare the factors and limits that govern with the code in force."
    )
    key = [f"[{wording.BASIS_LETTER[name]}]\u00a0{voice.say(words)}" for name, words in wording.BASIS.items()]
    codes: list[Block] = [block for pack in result.packs for block in _pack(pack, context)]
    codes += Paragraph(Styled("strong", voice(caution))), Paragraph(voice.label(Text("Basis of a figure"), joined(key)))

    run = [
        Text("Checked with Assise {version}.", version=result.version),
        Text("With `--strict`, any warning is a failure.") if result.strict else None,
        Text("Every load case is listed.")
        if result.all_cases
        else Text("Every load case was checked; those that govern are listed."),
        Text(
            "Formulas are worked in m, kN, kPa, degrees and seconds, and printed from the code that ran. "
            "Only printed figures are rounded."
        ),
    ]
    files = Grid(
        [*voice.headings({Text("File"): "prose"}), Heading("SHA-256")],
        [Row([name, Styled("code", digest)]) for name, digest in result.files.items()],
    )
    blocks = [
        Section(voice.say(Text("Codes")), f"{context.prefix}codes", codes, listed=False),
        Section(
            voice.say(Text("Traceability")),
            f"{context.prefix}files",
            [Paragraph(joined([voice(each) for each in run], " ")), files],
            listed=False,
        ),
    ]
    return Section(voice.say(Text("Basis")), f"{context.prefix}basis", blocks)


def not_examined(context: Context) -> Section:
    """What no verdict of Assise covers."""
    voice = context.voice
    blocks: list[Block] = [
        Paragraph(voice(Text("The verdict covers the checks listed in this note, and nothing else.")), "caption")
    ]
    if topics := context.result.not_examined:
        blocks += (
            Paragraph(voice(Text("In particular, Assise does not examine:")), "caption"),
            Bullets([*map(voice, topics)]),
        )
    return Section(voice.say(Text("Not examined")), f"{context.prefix}not-examined", blocks)


def _pack(pack: Pack, context: Context) -> Iterator[Block]:
    voice = context.voice
    yield Paragraph(joined([Styled("code", pack.name), voice(pack.title)], "\u2002"), "caption")
    types = {each.element.type: each.title for each in context.result.elements if each.pack is pack}
    borrowed = [
        voice(
            Text(
                "{type}: this code has no rules of its own; those of `{code}` are applied.",
                type=title,
                code=pack.borrows[name],
            )
        )
        for name, title in types.items()
        if name in pack.borrows
    ]
    if borrowed:
        yield Bullets(borrowed)
    yield from departures(pack, voice)


def departures(pack: Pack, voice: Voice) -> Iterator[Block]:
    """How a user's pack departs from the built-in one."""
    if pack.departures:
        yield Paragraph(voice(Text("Departures from `{code}`:", code=pack.base.name)), "caption")
        headings = voice.headings(
            {
                Text("Subject"): "prose",
                Text("Built in"): "prose",
                Text("Applied here"): "prose",
                Text("Effect"): "word",
                Text("Source"): "prose",
            }
        )
        yield Grid(headings, [_departure(each, voice) for each in pack.departures])


def _departure(departure: Departure, voice: Voice) -> Row:
    effects: dict[str, Inline] = {
        "laxer": Mark("warning", voice.say(Text("Laxer"))),
        "stricter": voice.say(Text("Stricter")),
    }
    source = joined([str(departure.place), departure.clause or ""])
    cells = Styled("code", departure.subject), voice(departure.old), Styled("strong", voice(departure.new))
    return Row([*cells, effects.get(departure.effect or "", ""), Styled("quiet", source)])
