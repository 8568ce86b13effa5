"""What was understood of a data file, as text and as JSON."""

import json
from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import Any

from assise.checker.reading.extract import Contents, Extract, Measured
from assise.checker.text import Language, Text, unit_sign
from assise.checker.working import Cell, Table

_KINDS = {
    "cpt": Text("Cone sounding"),
    "pmt": Text("Pressuremeter sounding"),
    "dpt": Text("Dynamic probe"),
    "oedometer": Text("Oedometer test"),
    "loads": Text("Design loads"),
    "reactions": Text("Support reactions"),
}
_MOST_RANGES, _MOST_NAMES, _DIGITS = 8, 12, 7


def as_json(contents: Contents, language: Language) -> str:
    """One object. Values are in m, kN and kPa."""
    kinds = {extract.kind for extract in contents.extracts}
    head = {"format": 1, "file": contents.file, "file_format": contents.format}
    if contents.summary is None:
        soundings = [{"name": each.name, "kind": each.kind, **_extract(each, language)} for each in contents.extracts]
        body = {"kind": kinds.pop() if len(kinds) == 1 else "mixed", "soundings": soundings}
    else:
        (loads,), keys = contents.extracts, [column.key for column in contents.summary.columns]
        body = {
            "kind": "loads",
            "layout": loads.name,
            "supports": loads.texts["support"].present(),
            "cases": [dict(zip(keys, row, strict=True)) for row in contents.summary.rows],
            **_extract(loads, language),
        }
    return json.dumps(head | body, ensure_ascii=False, allow_nan=False) + "\n"


def _extract(extract: Extract, language: Language) -> dict[str, Any]:
    return {
        "sheet": extract.header.sheet or None,
        "columns": [_column(key, measured) for key, measured in extract.numbers.items()],
        "unused": list(extract.unused),
        "facts": {name: {"value": value, "unit": unit} for name, (value, unit) in extract.facts.items()},
        "skipped": [{"lines": list(each.lines), "reason": language.say(each.reason)} for each in extract.skipped],
        "notes": [
            {"line": note.place.line, "message": language.say(note.text), "warning": note.warning}
            for note in extract.notes
        ],
        "rows": list(extract.records()),
    }


def _column(key: str, measured: Measured) -> dict[str, Any]:
    least, greatest = measured.span or (None, None)
    return {
        "name": key,
        "heading": measured.source.text if measured.source else None,
        "file_unit": measured.source.unit if measured.source else None,
        "negated": measured.negated,
        "unit": measured.unit,
        "count": measured.count,
        "least": least,
        "greatest": greatest,
    }


def as_text(contents: Contents, language: Language) -> str:
    """A few lines on each sounding or table."""
    lines = [f"{contents.file} ({contents.format})"]
    for extract in contents.extracts:
        lines += ["", *_described(extract, language)]
    if contents.summary:
        lines += ["", *_table(contents.summary, language)]
    printable = ("".join(each if each.isprintable() else " " for each in line).rstrip() for line in lines)
    return "".join(f"{line}\n" for line in printable)


def _described(extract: Extract, language: Language) -> Iterator[str]:
    say = language.say
    title = Text(
        "{kind} `{name}`: {count} rows", kind=_KINDS[extract.kind], name=extract.name, count=len(extract.lines)
    )
    yield f"{say(title)} ({extract.header})"
    header = [say(each) for each in (Text("Read as"), Text("Column"), Text("Unit"), Text("Values"), Text("Range"))]
    yield from _aligned([header, *(_measured(key, each, language) for key, each in extract.numbers.items())])
    for key, texts in extract.texts.items():
        names = [name for name in texts.present() if name]
        listed = [*names[:_MOST_NAMES], *"…"[: len(names) > _MOST_NAMES]]
        yield "  " + say(Text("{key}, {count} in all: {names}", key=key, count=len(names), names=listed))
    if extract.facts:
        facts = [f"{name} {language.measure(*value)}" for name, value in extract.facts.items()]
        yield "  " + say(Text("Also read: {facts:; }", facts=facts))
    if extract.unused:
        yield "  " + say(Text("Columns not used: {names}", names=list(extract.unused)))
    for lines, reason in extract.skipped:
        yield "  " + say(
            Text("Rows skipped: {count} ({lines}): {reason}", count=len(lines), lines=_ranges(lines), reason=reason)
        )
    for note in extract.notes:
        said = note.say(language)
        yield "  " + say(Text("Warning: {text}", text=said) if note.warning else Text("Note: {text}", text=said))


def _measured(key: str, measured: Measured, language: Language) -> list[str]:
    source, span = measured.source, measured.span
    extent = " … ".join(language.number(each, _DIGITS) for each in span) if span else ""
    heading = "−" * measured.negated + (source.text if source else "")
    unit = (source.unit if source else None) or ""
    return [key, heading, unit, str(measured.count), extent and f"{extent} {unit_sign(measured.unit)}"]


def _ranges(lines: Sequence[int]) -> list[str]:
    runs = [
        [line for _, line in run] for _, run in groupby(enumerate(sorted({*lines})), lambda pair: pair[1] - pair[0])
    ]
    written = [f"{run[0]}–{run[-1]}" if len(run) > 1 else str(run[0]) for run in runs[:_MOST_RANGES]]
    return [*written, "…"] if len(runs) > _MOST_RANGES else written


def _table(table: Table, language: Language) -> Iterator[str]:
    def said(cell: Cell) -> str:
        return f"{cell:.3f}".replace(".", language.decimal) if isinstance(cell, float) else str(cell)

    header = [
        language.say(each.heading) + (f" [{unit_sign(each.unit)}]" if each.unit else "") for each in table.columns
    ]
    return _aligned([header, *([said(cell) for cell in row] for row in table.rows)])


def _aligned(rows: Sequence[Sequence[str]]) -> Iterator[str]:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return ("  " + "  ".join(map(str.ljust, row, widths)) for row in rows)
