"""The JSON result. Numbers are unrounded, in m, kN, kPa, degrees and seconds; ratios are fractions."""

import io
import json
import math
from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import Any

from pydantic_core import PydanticSerializationError, to_json

from assise.checker.audit.findings import Finding, Observation
from assise.checker.packs import Pack
from assise.checker.problems import Place, Problem
from assise.checker.progress import tracked
from assise.checker.result import Check, ElementResult, Result, worst
from assise.checker.sheets import Headings, Sheet
from assise.checker.terms import Verdict
from assise.checker.text import Language, Text
from assise.checker.waivers import WaiverUse
from assise.reports.piecewise import Piecewise

FORMAT = 1
Json = dict[str, Any]

_ENCODER = json.JSONEncoder(ensure_ascii=False, allow_nan=False, check_circular=False)


def _piece(result: Result, language: Language) -> tuple[Verdict, bytes]:
    """A large project has millions of values, so it is written an element at a time and never held as objects."""
    text = io.BytesIO()
    text.write(b'{%s, "elements": [' % _members(_head(result, language)))
    for position, element in enumerate(tracked(result.elements, Text("Writing"))):
        text.write(b", " if position else b"")
        text.writelines(_element(element, language))
    text.write(b"], %s}\n" % _members(_tail(result, language)))
    return result.verdict, text.getvalue()


def _join(pieces: Sequence[tuple[Verdict, bytes]], errors: Sequence[Problem], language: Language) -> bytes:
    """One dossier is one object. Several, or one that could not be read, are listed under `dossiers` and `errors`."""
    if len(pieces) == 1 and not errors:
        return pieces[0][1]
    verdicts = [verdict for verdict, _ in pieces]
    head = {
        "format": FORMAT,
        "verdict": worst([*verdicts, "incomplete"] if errors else verdicts),
        "errors": [_problem(problem, language) for problem in errors],
    }
    parts = [part for _, text in pieces for part in (b", ", memoryview(text)[:-1])]
    return b"".join([b'{%s, "dossiers": [' % _members(head), *parts[1:], b"]}\n"])


render = Piecewise(_piece, _join)


def _members(document: Json) -> bytes:
    """An object without its braces."""
    return _ENCODER.encode(document)[1:-1].encode(errors="replace")


def _packed(document: Json) -> bytes:
    """The same with no spaces, and several times faster: for what every element and every row repeats."""
    try:
        return to_json(document, inf_nan_mode="null")[1:-1]
    except PydanticSerializationError:  # A file's name that is not valid Unicode.
        return _members(document)


def _head(result: Result, language: Language) -> Json:
    return {
        "format": FORMAT,
        "verdict": result.verdict,
        "version": result.version,
        "dossier": result.name,
        "project": dict(result.project),
        "files": [{"name": name, "sha256": digest} for name, digest in result.files.items()],
        "codes": [pack_json(pack, language) for pack in result.packs],
        "warnings": [_problem(problem, language) for problem in result.warnings],
        "waivers": [_waiver(use) for use in result.waivers],
    }


def _tail(result: Result, language: Language) -> Json:
    return {
        "observations": [_observation(observation, language) for observation in result.observations],
        "not_examined": [language.say(text) for text in result.not_examined],
    }


def pack_json(pack: Pack, language: Language) -> Json:
    """A code, what it borrows, and how it departs from the built-in pack under it."""
    departures = [
        {
            "kind": each.kind,
            "name": each.name,
            "for": list(each.words),
            "old": language.say(each.old),
            "new": language.say(each.new),
            "effect": each.effect,
            "clause": each.clause,
            "file": each.place.file,
            "line": each.place.line,
        }
        for each in pack.departures
    ]
    described = {"name": pack.name, "title": language.say(pack.title), "base": pack.base.name}
    return described | {"borrows": dict(pack.borrows), "departures": departures}


def _element(result: ElementResult, language: Language) -> Iterator[bytes]:
    before = {
        "id": result.id,
        "type": result.element.type,
        "code": result.pack.name,
        "verdict": result.verdict,
        "line": result.element.place.line,
        "checks": [check_json(check, language) for check in result.checks],
    }
    after = {
        "given": [
            {"name": pin.name, "value": _number(pin.value), "computed": _number(pin.computed), "unit": _unit(pin.unit)}
            for pin in result.pins
        ],
        "claims": [_claim(finding, result.findings, language) for finding in result.findings],
        "warnings": [_problem(problem, language) for problem in result.warnings],
    }
    yield b'{%s,"quantities":[' % _packed(before)
    for position, text in enumerate(filter(None, (_quantities(sheet, language) for sheet in result.sheets))):
        yield from (b",", text) if position else (text,)
    yield b"],%s}" % _packed(after)


def check_json(check: Check, language: Language) -> Json:
    """One check."""
    return {
        "rule": check.rule,
        **_row(check.sheet, language),
        "state": check.state,
        "status": check.status,
        "value": check.value,
        "limit": check.limit,
        "unit": _unit(check.unit),
        "utilisation": check.utilisation,
        "reason": _say(check.reason, language),
        "advisory": check.advisory,
        "clause": check.citation.clause if check.citation else None,
        "basis": check.citation.basis if check.citation else None,
    }


def _quantities(sheet: Sheet, language: Language) -> bytes:
    """An object for each quantity of a row: its name, the members of `_row`, its value and its unit."""
    headings, values = sheet.listing()
    if not values:
        return b""
    parts = list(_frame(headings))
    parts[1::3] = [b'%s,"value":' % _packed(_row(sheet, language))] * len(values)
    # An indent of 0 puts each value on a line of its own.
    parts[2::3] = to_json(values, indent=0, inf_nan_mode="null")[2:-2].split(b",\n")
    return b"".join(parts)


@lru_cache(maxsize=256)
def _frame(headings: Headings) -> tuple[bytes, ...]:
    """The text of some quantities, with two empty parts in each: for its row, and for its value."""
    objects = (b"{%s,\0\0\0,%s}" % (_packed({"name": name}), _packed({"unit": _unit(unit)})) for name, unit in headings)
    return tuple(b",".join(objects).split(b"\0"))


def _row(sheet: Sheet | None, language: Language) -> Json:
    if sheet is None:
        return {"case": None, "state": None, "term": None}
    row = {"case": sheet.case, "state": sheet.state, "term": sheet.term}
    if support := sheet.support:
        row["support"] = support
    if part := _say(sheet.part, language):
        row["part"] = part
    return row


def _claim(finding: Finding, others: tuple[Finding, ...], language: Language) -> Json:
    claim = finding.claim
    return {
        "quantity": claim.quantity,
        "case": claim.case,
        "state": claim.state,
        "term": claim.term,
        "at": claim.depth,
        "label": language.say(finding.label),
        "status": finding.status,
        "side": finding.side,
        "claimed": finding.claimed,
        "computed": _number(finding.computed),
        "recomputed": finding.recomputed,
        "unit": _unit(finding.unit),
        "flips": list(finding.flips),
        "roots": [{"quantity": root.claim.quantity, "index": others.index(root)} for root in finding.roots],
        "causes": [language.say(cause) for cause in finding.causes],
        "reason": _say(finding.reason, language),
        "source": claim.source,
        "file": claim.place.file,
        "line": claim.place.line,
    }


def _observation(observation: Observation, language: Language) -> Json:
    return {
        "number": observation.number,
        "element": observation.element,
        "quantity": observation.finding.claim.quantity,
        "title": language.say(observation.title),
        "text": " ".join(map(language.say, observation.sentences)),
    }


def _waiver(use: WaiverUse) -> Json:
    waiver = use.waiver
    return {**dict(waiver), "until": waiver.until.isoformat() if waiver.until else None, "status": use.status}


def _problem(problem: Problem, language: Language) -> Json:
    return {**_place(problem.place), "message": language.say(problem.text)}


def _place(place: Place) -> Json:
    return {"file": place.file, "line": place.line, "field": place.field or None, "sheet": place.sheet or None}


def _say(text: Text | None, language: Language) -> str | None:
    return language.say(text) if text else None


def _number(value: object) -> object:
    return None if isinstance(value, float) and not math.isfinite(value) else value


def _unit(unit: str | None) -> str:
    return "" if unit in (None, "%") else str(unit)
