"""Where the table lies in a file: its sheet or its separator, its header and its first row."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

import numpy as np

from assise.checker.problems import InputError, Place, Problem, suggestion
from assise.checker.reading.files import File
from assise.checker.reading.tables.delimited import SEPARATORS, first_rows, read_delimited
from assise.checker.reading.tables.grid import Cell, Grid
from assise.checker.reading.tables.headings import Heading, Vocabulary, fold, with_units
from assise.checker.reading.tables.table import DataTable, capped
from assise.checker.reading.tables.workbook import Workbook, is_workbook, open_workbook
from assise.checker.text import Text

_SEARCHED_ROWS, _SEARCHED_COLUMNS, _SEARCHED_BYTES = 100, 256, 200_000


@dataclass(frozen=True)
class Hints:
    """What the user settles: the sheet, the heading and the unit of some keys, and the decimal mark."""

    sheet: str | None = None
    columns: Mapping[str, str] = field(default_factory=dict)
    units: Mapping[str, str] = field(default_factory=dict)
    decimal: str | None = None


_NO_HINTS = Hints()


class _Header(NamedTuple):
    suffices: bool
    recognised: int
    width: int
    row: int
    headings: list[Heading]

    @property
    def merit(self) -> tuple[bool, int, int]:
        return self.suffices, self.recognised, 0 if self.recognised else self.width


class _Candidate(NamedTuple):
    """A sheet, or a text under its likeliest separator."""

    header: _Header
    place: Place
    separator: str = ""
    grid: Grid | None = None


def read_table(file: File, vocabulary: Vocabulary, hints: Hints = _NO_HINTS) -> DataTable:
    """The one table of a file. Raises `InputError` if it has none, or several."""
    return only_table(find_tables(file, vocabulary, hints))


def only_table(tables: Sequence[DataTable]) -> DataTable:
    """The table of a workbook, unless several of its sheets have one."""
    if len(tables) > 1:
        names = [table.header.sheet for table in tables]
        fault = Text("several sheets hold such a table: {names}; choose one with `sheet:`", names=names)
        raise InputError(Problem(Place(tables[0].header.file), fault))
    return tables[0]


def find_tables(file: File, vocabulary: Vocabulary, hints: Hints = _NO_HINTS) -> list[DataTable]:
    """The table of a text file, or that of each sheet that has one. Raises `InputError` if there is none."""
    candidates = _candidates(file, vocabulary, hints)
    tables = [
        _table(header, grid or read_delimited(file, separator), place, separator, hints)
        for header, place, separator, grid in candidates
        if header.suffices
    ]
    if not tables:
        nearest = max(candidates, key=lambda each: each.header.merit, default=_Candidate(_NO_HEADER, Place(file.name)))
        raise InputError(Problem(nearest.place, _no_table(nearest.header, vocabulary)))
    return [table for table in tables if len(table)] or tables[:1]


def nearest_vocabulary(file: File, vocabularies: Sequence[Vocabulary], hints: Hints = _NO_HINTS) -> Vocabulary:
    """The vocabulary that makes most of a file."""

    def merit(vocabulary: Vocabulary) -> tuple[bool, int, int]:
        return max((each.header.merit for each in _candidates(file, vocabulary, hints)), default=_NO_HEADER.merit)

    return max(vocabularies, key=merit)


def _candidates(file: File, vocabulary: Vocabulary, hints: Hints) -> list[_Candidate]:
    if is_workbook(file):
        book = open_workbook(file)
        grids = {sheet: book.grid(sheet) for sheet in _sheets(book, hints.sheet)}
        return [
            _Candidate(_header(grid.rows, vocabulary, hints), Place(file.name, sheet=sheet), grid=grid)
            for sheet, grid in grids.items()
        ]
    text = file.head(_SEARCHED_BYTES)
    tried = {each: _header(first_rows(text, each, _SEARCHED_ROWS), vocabulary, hints) for each in SEPARATORS}
    separator = max(tried, key=lambda each: tried[each].merit)
    return [_Candidate(tried[separator], Place(file.name), separator)]


def _sheets(book: Workbook, wanted: str | None) -> list[str]:
    if wanted is None:
        return [name for name in book.sheets if name not in book.hidden]
    alike = [name for name in book.sheets if fold(name) == fold(wanted)]
    if wanted not in alike and len(alike) != 1:
        fault = Text("there is no sheet `{name}`; {mend}", name=wanted, mend=suggestion(wanted, book.sheets))
        raise InputError(Problem(book.place, fault))
    return [wanted] if wanted in alike else alike


_NO_HEADER = _Header(False, 0, 0, 0, [])


def _header(rows: Sequence[Sequence[Cell]], vocabulary: Vocabulary, hints: Hints) -> _Header:
    """The first row that makes a table or, failing that, the one that comes nearest."""
    best = _NO_HEADER
    for row, cells in enumerate(rows[:_SEARCHED_ROWS]):
        headings = vocabulary.headings(cells[:_SEARCHED_COLUMNS], hints.columns)
        keys = {heading.key for heading in headings if heading.key}
        width = sum(bool(heading.text) for heading in headings)
        best = max(best, _Header(vocabulary.suffices(headings), len(keys), width, row, headings), key=lambda h: h.merit)
        if best.suffices:
            break
    return best


def _no_table(header: _Header, vocabulary: Vocabulary) -> Text:
    if not header.headings:
        return Text("the file holds no table")
    found = {heading.key for heading in header.headings}
    nearest = max(vocabulary.needs, key=lambda keys: len(found.intersection(keys)))
    return Text(
        "no column is recognised as {lacking} among {headings}; rename it, or name it in `columns:`",
        lacking=[f"`{key}`" for key in nearest if key not in found],
        headings=[f"`{heading.text[:40]}`" for heading in header.headings if heading.text][:20],
    )


def _table(header: _Header, grid: Grid, place: Place, separator: str, hints: Hints) -> DataTable:
    headings, first = header.headings, header.row + 1
    place = replace(place, line=int(grid.lines[header.row]))
    if first < len(grid.lines) and (completed := with_units(headings, grid.row(first))):
        headings, first = completed, first + 1
    problems = list(_unmatched(headings, hints, place))
    if separator:
        problems += _overflowing(grid, first, len(grid.row(header.row)), place)
    if problems:
        raise InputError(*problems)
    rows = np.arange(first, len(grid.lines))
    return DataTable(grid, place, tuple(headings), rows, separator, hints.decimal).in_units(hints.units)


def _unmatched(headings: Sequence[Heading], hints: Hints, place: Place) -> Iterator[Problem]:
    for key, text in hints.columns.items():
        if not any(heading.key == key for heading in headings):
            mend = suggestion(text, [heading.text for heading in headings if heading.text])
            yield Problem(place, Text("there is no column `{name}`; {mend}", name=text, mend=mend))


def _overflowing(grid: Grid, first: int, width: int, place: Place) -> list[Problem]:
    """A row with more cells than the header has its values in the wrong columns."""
    fault = Text('this row has more cells than the header; quote the cells that hold the separator, as in "1,5"')
    rows = (row for row in grid.wider(width).tolist() if row >= first and any(grid.row(row)[width:]))
    return capped(Problem(replace(place, line=int(grid.lines[row])), fault) for row in rows)
