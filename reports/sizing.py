"""The least sizes that pass, as text, Markdown or JSON."""

import json
from collections.abc import Iterator

from assise.checker.sizing.answers import Answer, Point, Sizing, Span
from assise.checker.sizing.dimensions import Size
from assise.checker.text import Language, Text
from assise.reports import listing, notices, wording
from assise.reports.formats.json_result import FORMAT, Json, check_json
from assise.reports.note.blocks import Block, Bullets, Grid, Inline, Mark, Paragraph, Row, Section, Styled
from assise.reports.note.voice import Voice


def render(sizing: Sizing, form: str, language: Language) -> str:
    """The answers as `text`, `md` or `json`."""
    if form == "json":
        return json.dumps(_json(sizing, language), ensure_ascii=False, allow_nan=False) + "\n"
    voice = Voice(language)
    blocks: list[Block] = [_element(each, voice) for each in sizing.answers]
    return listing.render([Section(sizing.name, "", [*blocks, _conclusion(sizing, voice)])], form, language)


def _element(answer: Answer, voice: Voice) -> Section:
    rows = [_row(Text("Submitted"), answer.submitted, voice)]
    if found := answer.least or answer.provisional:
        rows.append(_row(Text("Least") if answer.least else Text("Provisional"), found, voice))
        rows += [_row(Text("One step less"), answer.below, voice)] if answer.below else []
    else:
        rows += (_row(_extent(span, voice.language), span.best, voice) for span in answer.spans)
    columns = voice.headings(
        {Text("Trial"): "prose", Text("Dimensions"): "prose", Text("Rule"): "word", Text("Outcome"): "prose"}
    )
    blocks: list[Block] = [Paragraph(voice(_headline(answer, voice.language))), Grid(columns, rows)]
    blocks += [Bullets([voice(each) for each in answer.remarks])] if answer.remarks else []
    result = answer.result
    return Section(f"{result.id} ({voice.say(result.title)}, {result.pack.name})", "", blocks)


def _headline(answer: Answer, language: Language) -> Text:
    if answer.least:
        size = _size(answer.least.size, language)
        if answer.below is None:
            return Text("✓ The smallest size that is tried passes: {size}.", size=size)
        return Text("✓ Least size that passes: {size}.", size=size)
    if answer.provisional and answer.provisional.check:
        return Text(
            "? No size passes for lack of data: `{rule}` cannot be checked. The other checks pass at {size}.",
            rule=answer.provisional.check.rule,
            size=_size(answer.provisional.size, language),
        )
    if not answer.spans:
        return Text("? Not sized.")
    ends = {"first": _size(answer.spans[0].first, language), "last": _size(answer.spans[-1].last, language)}
    if answer.outcome == "incomplete":
        return Text("? No size passes from {first} to {last}, and some cannot be checked.", **ends)
    return Text("✗ No size passes from {first} to {last}.", **ends)


def _extent(span: Span, language: Language) -> Text:
    first, last = (" × ".join(language.number(each, 9) for each in size.values()) for size in (span.first, span.last))
    if span.first == span.last:
        return Text("Tried")
    if span.best.standing == "fail":
        return Text("Best of {first} to {last}", first=first, last=last)
    return Text("From {first} to {last}", first=first, last=last)


def _size(size: Size, language: Language) -> str:
    values = {
        path: language.measure(value, "m", 9) if isinstance(value, float) else str(value)
        for path, value in size.items()
    }
    between = " ; " if language.decimal == "," else ", "
    return between.join(f"{path} = {value}".replace(" ", "\u00a0") for path, value in values.items())


def _row(label: Text, point: Point, voice: Voice) -> Row:
    return Row([voice(label), _size(point.size, voice.language), *_verdict(point, voice)])


def _verdict(point: Point, voice: Voice) -> Iterator[Inline]:
    """The rule with its utilisation, and what came of it."""
    if (check := point.check) is None:
        yield Mark("not_applicable", voice.say(Text("Invalid")))
        yield voice(point.fault)
        return
    use = "" if check.utilisation is None else wording.utilisation(check.utilisation, voice.language)
    yield Mark(check.status, use), " ", Styled("code", check.rule)
    neighbour = voice.say(Text("on {element}", element=point.neighbour)) if point.neighbour else ""
    parts = neighbour, voice.say(notices.row_of(check)), notices.outcome_of(check, voice.language)
    yield voice.say(Text("{parts:; }", parts=list(filter(None, parts))))


def _schedule(sizing: Sizing, voice: Voice) -> Grid:
    rows = []
    for each in sizing.answers:
        least = _size(each.least.size, voice.language) if each.least else ""
        sizes = _size(each.submitted.size, voice.language), Mark(each.verdict, least)
        rows.append(Row([each.result.id, *sizes, voice(Text("see above")) if each.remarks else ""]))
    titles = Text("Element"), Text("Submitted"), Text("Least"), Text("Remarks")
    return Grid(voice.headings(dict.fromkeys(titles, "prose")), rows)


def _conclusion(sizing: Sizing, voice: Voice) -> Section:
    blocks: list[Block] = [_schedule(sizing, voice)] if len(sizing.answers) > 1 else []
    if sizing.harmed:
        columns = voice.headings({Text("Rule"): "word", Text("Outcome"): "prose"})
        blocks.append(Paragraph(voice(Text("✗ These sizes put other elements at fault; size them too."))))
        blocks.append(Grid(columns, [Row(list(_verdict(each, voice))) for each in sizing.harmed]))
    count = sum(each.outcome == "sized" for each in sizing.answers)
    text = Text(
        "Sized: {count} of {total}. The dossier is unchanged. A larger size may fail: write in those that you choose,"
        " and run `assise check`.",
        count=count,
        total=len(sizing.answers),
    )
    packs = dict.fromkeys(each.result.pack for each in sizing.answers)
    blocks += (Paragraph(voice(wording.extension(pack))) for pack in packs if pack.layer)
    return Section(voice.say(Text("Conclusion")), "", [*blocks, Paragraph(voice(text))])


def _json(sizing: Sizing, language: Language) -> Json:
    elements = [
        {
            "id": each.result.id,
            "type": each.result.element.type,
            "code": each.result.pack.name,
            "vary": each.dimension,
            "outcome": each.outcome,
            "submitted": _point(each.submitted, language),
            "least": _point(each.least, language),
            "provisional": _point(each.provisional, language),
            "below": _point(each.below, language),
            "spans": [
                {"from": dict(span.first), "to": dict(span.last), "best": _point(span.best, language)}
                for span in each.spans
            ],
            "remarks": [language.say(text) for text in each.remarks],
        }
        for each in sizing.answers
    ]
    return {
        "format": FORMAT,
        "dossier": sizing.name,
        "files": [{"name": name, "sha256": digest} for name, digest in sizing.files.items()],
        "verdict": sizing.verdict,
        "elements": elements,
        "harmed": [_point(each, language) for each in sizing.harmed],
        "warnings": [each.say(language) for each in sizing.warnings],
    }


def _point(point: Point | None, language: Language) -> Json | None:
    if point is None:
        return None
    return {
        "size": dict(point.size),
        "status": point.standing,
        "check": check_json(point.check, language) if point.check else None,
        "fault": language.say(point.fault) if point.fault else None,
        "neighbour": point.neighbour,
    }
