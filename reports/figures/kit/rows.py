"""What a drawing reads from a row. Whatever the row lacks comes back empty, and is left out of the drawing."""

from collections.abc import Iterable
from typing import Any

from assise.checker.formula import Apply
from assise.checker.result import Check
from assise.checker.sheets import Sheet
from assise.checker.text import Language, Text
from assise.reports import wording
from assise.reports.figures.kit.canvas import Canvas
from assise.reports.figures.kit.lettering import Symbol, Words
from assise.reports.notation import Notation

_ABSURD = 1e15


def value(sheet: Sheet | None, name: str) -> Any:
    """The value of a node, or None."""
    return sheet.value(name) if sheet and name in sheet else None


def number(sheet: Sheet | None, name: str) -> float | None:
    """The value of a quantity, if it is one that can be drawn."""
    found = value(sheet, name)
    return float(found) if isinstance(found, int | float) and abs(found) < _ABSURD else None


def stated(canvas: Canvas, sheet: Sheet | None, name: str, digits: int = 4) -> Words:
    """`symbol = value unit`, as the working has it."""
    found = number(sheet, name)
    if sheet is None or found is None:
        return ""
    return canvas.equals(sheet.step(name).symbol, found, sheet.unit(name) or "", digits)


def rated(check: Check, language: Language) -> str:
    """`✓ 0.82`: the sign of a check and its utilisation."""
    return f"{wording.SIGN[check.status]}\u00a0{wording.utilisation(check.utilisation, language)}"


def columns(sheet: Sheet, name: str, *keys: str) -> list[tuple[Any, ...]]:
    """The rows of a node's table, cut down to some columns."""
    table = sheet.step(name).table if name in sheet else None
    return list(zip(*map(table.column, keys), strict=True)) if table else []


def worst(checks: Iterable[Check]) -> Check | None:
    """The worst of some checks that were run on a row. One that could be decided comes before one that could not."""
    run = [check for check in checks if check.sheet and check.status != "not_applicable"]
    return min(run, key=_interest, default=None)


def _interest(check: Check) -> tuple[bool, bool, tuple[int, float]]:
    plain = check.waived or check
    return plain.status == "not_checked", plain.is_at_best, plain.gravity


def captioned(subject: Text, sheet: Sheet) -> Text:
    """A caption that says which row is drawn."""
    state = None if (sheet.case or "").startswith(f"{sheet.state} ") else sheet.state
    term = wording.TERM.get(sheet.term or "") if sheet.state or sheet.term == "short" else None
    support = sheet.support and Text("support {name}", name=sheet.support)
    row = [part for part in dict.fromkeys((state, sheet.case, support, term, sheet.part)) if part]
    return Text("{subject} ({row})", subject=subject, row=row) if row else subject


def outcome(check: Check, symbol: str, language: Language) -> Words:
    """`✓ F_s = 1.62 ≥ 1.5`, rounded as the note rounds it; nothing if the check compared nothing."""
    expression = check.sheet.step(check.rule).expression if check.sheet else None
    if check.value is None or check.limit is None or not isinstance(expression, Apply):
        return ""
    comparison = Notation(language).comparison(check.value, check.limit, check.unit, expression.operator)
    return f"{wording.SIGN[check.status]} ", Symbol(symbol), f" = {comparison}"


def listed(facts: Iterable[Words], language: Language) -> Words:
    """Facts on one line, parted by semicolons where the comma is the decimal sign."""
    separator = "\u00a0; " if language.decimal == "," else ", "
    return tuple(part for fact in facts if fact for part in (fact, separator))[:-1]
