"""Claims from CSV and XLSX tables."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from assise.checker.claims import Claim, ClaimTable
from assise.checker.elements import Element
from assise.checker.limits import CLAIMS
from assise.checker.numbers import decimal_mark, is_doubtful, read_number
from assise.checker.problems import InputError, Place, Problem, Refusal, suggestion
from assise.checker.reading.model import Reading, keys
from assise.checker.reading.tables import DataTable, Hints, Vocabulary, find_tables
from assise.checker.reading.tables.table import capped
from assise.checker.reading.tree import Fields
from assise.checker.text import Text

_VOCABULARY = Vocabulary(
    {
        "element": ["id", "ouvrage", "repère"],
        "quantity": ["grandeur", "quantité", "symbol", "symbole"],
        "value": ["valeur", "claimed"],
        "unit": ["units", "unité", "unités"],
        "case": ["load case", "cas", "cas de charge", "combination", "combinaison"],
        "state": ["limit state", "état", "état limite"],
        "term": ["terme"],
        "at": ["depth", "profondeur"],
        "tolerance": [],
        "source": ["page", "reference"],
    },
    needs=[["quantity", "value"]],
)
_MEASURED = ("value", "at", "tolerance")
_MARKS = {"point": ".", "comma": ","}
_NO_UNIT = ("-", "–", "/")


def with_claims(elements: Sequence[Element], tables: Sequence[ClaimTable], reading: Reading) -> tuple[Element, ...]:
    """The elements with the claims of the tables after their own. Faults go to the reading's problems."""
    ids = dict.fromkeys(element.id for element in elements)
    claims: dict[str, list[Claim]] = defaultdict(list)
    for source in tables:
        faults = Reading(reading.folder)
        try:
            for table in _tables(source, reading):
                for element, claim in _claims(table, ids, faults):
                    claims[element].append(claim)
        except InputError as error:
            faults.problems += error.problems
        reading.problems += capped(faults.problems)
    return tuple(
        each.changed(claims=(*each.claims, *claims[each.id])) if each.id in claims else each for each in elements
    )


def _tables(source: ClaimTable, reading: Reading) -> list[DataTable]:
    for key in source.columns:
        if key not in _VOCABULARY.spellings:
            fault = Text("unknown key; {mend}", mend=suggestion(key, _VOCABULARY.spellings))
            raise InputError(Problem(source.typed["columns"].where(key), fault))
    hints = Hints(source.sheet, source.columns, decimal=_MARKS.get(source.decimal or ""))
    file = reading.folder.open(source.file, source.where("file"))
    tables = [_whole(table, hints) for table in find_tables(file, _VOCABULARY, hints)]
    CLAIMS.enforce(sum(map(len, tables)), Place(file.name))
    if not any(
        table.cell(row, "quantity") or table.cell(row, "value") for table in tables for row in range(len(table))
    ):
        raise InputError(Problem(tables[0].header, Text("the table has no claim under its header; add some")))
    return tables


def _whole(table: DataTable, hints: Hints) -> DataTable:
    """The table with its first claim, which looks like a row of units if it has no number and a case named `s`."""
    header = table.grid.lines.tolist().index(table.header.line)
    whole = replace(table, rows=np.arange(header + 1, len(table.grid.lines)))
    if len(whole) == len(table) or whole.cell(0, "quantity") in ("", *_NO_UNIT):
        return table
    return replace(whole, headings=tuple(_VOCABULARY.headings(table.grid.row(header), hints.columns)))


def _claims(table: DataTable, ids: dict[str, None], reading: Reading) -> Iterator[tuple[str, Claim]]:
    if "element" not in table and len(ids) > 1:
        raise InputError(Problem(table.header, Text("add a column `{key}`", key="element")))
    decimal = _decimal(table)
    for row in range(len(table)):
        if not table.cell(row, "quantity") and not table.cell(row, "value"):
            continue
        element = table.cell(row, "element") if "element" in table else next(iter(ids))
        if element not in ids:
            fault = Text("unknown element `{name}`; {mend}", name=element, mend=suggestion(element, ids))
            reading.problems.append(Problem(table.place(row, "element"), fault))
        fields = Fields(table.place(row))
        try:
            for key in keys(Claim):
                if text := table.cell(row, key):
                    fields[key] = _measure(table, row, key, decimal) if key in _MEASURED else _cited(key, text)
        except Refusal as refusal:
            reading.problems.append(Problem(table.place(row, key), refusal.text))
            continue
        if claim := reading.attempt(Claim, fields):
            yield element, claim


def _cited(key: str, text: str) -> str:
    """A source that is a bare number is a page."""
    page = text.removesuffix(".0")
    return f"p. {page}" if key == "source" and page.isdigit() else text


def _measure(table: DataTable, row: int, key: str, decimal: str | None) -> str:
    """A cell as a dossier would have it: with its unit, and no doubt about its decimal mark."""
    text = table.cell(row, key)
    if is_doubtful(text) and _is_text(table, row, key):
        if decimal is None:
            raise Refusal(_ambiguous(text))
        mark = next(each for each in text if each in ".,")
        text = text.replace(mark, "." if mark == decimal else "", 1)
    unit = (table.cell(row, "unit") if key == "value" else "") or table.heading(key).unit
    if not unit or unit in _NO_UNIT or text[0].isalpha():
        return text
    if (own := read_number(text).rest) and own != unit and key == "value" and table.cell(row, "unit"):
        raise Refusal(Text("`{text}` has a unit, and the row gives `{unit}` too; keep one", text=text, unit=unit))
    return text if own else f"{text} {unit}"


def _ambiguous(text: str) -> Text:
    return Text(
        "`{text}` is ambiguous, as nothing shows the decimal mark; give `decimal: point` or `decimal: comma`", text=text
    )


def _is_text(table: DataTable, row: int, key: str) -> bool:
    """Whether a cell was typed, rather than stored as a number by a workbook."""
    return isinstance(table.grid.row(table.rows[row])[table.heading(key).position], str)


def _decimal(table: DataTable) -> str | None:
    """The decimal mark: as stated, or the only one that the table's numbers show."""
    cells = ((row, key) for row in range(len(table)) for key in _MEASURED if table.cell(row, key))
    marks = {decimal_mark(table.cell(row, key)) for row, key in cells if _is_text(table, row, key)} - {None}
    return table.decimal or (marks.pop() if len(marks) == 1 else None)
