"""One dossier under several codes: the governing check of each rule and limit state, side by side."""

import json
from collections.abc import Iterator, Mapping, Sequence

from assise.checker.result import Check, ElementResult, Result
from assise.checker.terms import STATES
from assise.checker.text import Language, Text
from assise.reports import listing, wording
from assise.reports.formats.json_result import FORMAT, Json, check_json, pack_json
from assise.reports.note.blocks import Block, Bullets, Grid, Heading, Inline, Mark, Paragraph, Row, Section, Styled
from assise.reports.note.voice import Voice

Results = Mapping[str, Result]
"""The result under each code, by the code's label."""
Line = tuple[str, str | None]
"""A rule and a limit state."""


def render(results: Results, form: str, language: Language) -> str:
    """The comparison as `text`, `md` or `json`."""
    if form == "json":
        return json.dumps(_json(results, language), ensure_ascii=False, allow_nan=False) + "\n"
    return listing.render([_page(results, Voice(language))], form, language)


def _elements(results: Results) -> Iterator[dict[str, ElementResult]]:
    for found in zip(*(result.elements for result in results.values()), strict=True):
        yield dict(zip(results, found, strict=True))


def _lines(element: Mapping[str, ElementResult]) -> dict[Line, dict[str, Check]]:
    """The worst check of each code. A line that applies under none is left out."""
    lines: dict[Line, dict[str, Check]] = {}
    for code, result in element.items():
        for check in sorted(result.checks, key=lambda check: check.gravity):
            lines.setdefault((check.rule, check.state), {}).setdefault(code, check)
    kept = [line for line, checks in lines.items() if any(each.status != "not_applicable" for each in checks.values())]
    return {line: lines[line] for line in sorted(kept, key=lambda line: (line[0], (*STATES, None).index(line[1])))}


def _page(results: Results, voice: Voice) -> Section:
    key = Text("Each figure is a utilisation, and fails above 1. A blank means that the code has no such check.")
    signs = ", ".join(f"{wording.SIGN[name]} {voice.say(word)}" for name, word in wording.STATUS.items())
    blocks: list[Block] = [Paragraph(voice(key)), Paragraph(signs)]
    blocks += (_element(each, voice) for each in _elements(results))
    verdicts = [Row([code, voice.status(result.verdict)]) for code, result in results.items()]
    conclusion: list[Block] = [Grid(voice.headings({Text("Code"): "word", Text("Verdict"): "word"}), verdicts)]
    packs = (pack for result in results.values() for pack in result.packs if pack.layer)
    conclusion += (Paragraph(voice(wording.extension(pack))) for pack in packs)
    name = next(iter(results.values())).name
    return Section(name, "", [*blocks, Section(voice.say(Text("Verdict")), "", conclusion)])


def _element(element: Mapping[str, ElementResult], voice: Voice) -> Section:
    first, lines = next(iter(element.values())), _lines(element)
    headings = [*voice.headings({Text("Rule"): "word", Text("Limit state"): "word"}), *map(Heading, element)]
    rows = [
        Row([Styled("code", rule), state or "", *(_cell(checks.get(code), voice) for code in element)])
        for (rule, state), checks in lines.items()
    ]
    rows.append(Row([Styled("strong", voice(Text("Verdict"))), "", *(Mark(each.verdict) for each in element.values())]))
    remarks = list(_remarks(element, list(lines.values()), voice))
    blocks: list[Block] = [Grid(headings, rows), *([Bullets(remarks)] if remarks else [])]
    return Section(f"{first.id} ({voice.say(first.title)})", "", blocks)


def _cell(check: Check | None, voice: Voice) -> Inline:
    if check is None:
        return ""
    return Mark(
        check.status, "" if check.utilisation is None else wording.utilisation(check.utilisation, voice.language)
    )


def _remarks(
    element: Mapping[str, ElementResult], lines: Sequence[Mapping[str, Check]], voice: Voice
) -> Iterator[Inline]:
    """Why a cell has no figure, what is pinned, and what is borrowed; each with the codes that it concerns."""
    said: dict[Text, dict[str, None]] = {}
    for code, check in (pair for checks in lines for pair in checks.items()):
        if check.reason and check.status != "not_applicable":
            said.setdefault(Text("`{rule}`: {reason}", rule=check.rule, reason=check.reason), {})[code] = None
    for code, result in element.items():
        if result.pins:
            pinned = Text(
                "{element} rests on given values: {names}", element=result.id, names=[p.name for p in result.pins]
            )
            said.setdefault(pinned, {})[code] = None
        if lender := result.pack.borrows.get(result.element.type):
            said.setdefault(Text("These rules are borrowed from `{code}`.", code=lender), {})[code] = None
    return ((f"[{', '.join(codes)}] ", voice(text)) for text, codes in said.items())


def _json(results: Results, language: Language) -> Json:
    elements = [
        {
            "id": first.id,
            "type": first.element.type,
            "verdicts": {code: result.verdict for code, result in element.items()},
            "checks": [
                {
                    "rule": rule,
                    "state": state,
                    "codes": {code: check_json(each, language) for code, each in checks.items()},
                }
                for (rule, state), checks in _lines(element).items()
            ],
        }
        for element in _elements(results)
        for first in [next(iter(element.values()))]
    ]
    files = {name: digest for result in results.values() for name, digest in result.files.items()}
    return {
        "format": FORMAT,
        "dossier": next(iter(results.values())).name,
        "files": [{"name": name, "sha256": digest} for name, digest in files.items()],
        "codes": {
            code: pack_json(each.packs[0], language) | {"verdict": each.verdict} for code, each in results.items()
        },
        "elements": elements,
    }
