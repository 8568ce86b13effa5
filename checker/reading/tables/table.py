"""A table whose columns are known: their texts, their numbers, and the place of each cell."""

import re
from collections.abc import Collection, Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import islice
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from assise.checker.maths import Array
from assise.checker.numbers import decimal_mark, is_doubtful, read_number
from assise.checker.problems import InputError, Place, Problem, Refusal
from assise.checker.reading.tables.grid import Coded, Grid, Plain, Rows, as_text
from assise.checker.reading.tables.headings import Heading, fold
from assise.checker.text import Text
from assise.checker.units import factor, is_unit

MOST_PROBLEMS = 20
_LAST_ROWS = 6
_TOTALS = {"total", "totals", "totaux", "totaal", "sum", "somme", "som", "mean", "average", "moyenne", "gemiddelde"}
_BOUND = re.compile(r"(>=?|≥)\s*")


def capped(problems: Iterable[Problem]) -> list[Problem]:
    """The first faults of a file, which may have one on each of a million rows."""
    found = list(islice(problems, MOST_PROBLEMS + 1))
    if len(found) > MOST_PROBLEMS:
        found[-1] = replace(found[-1], text=Text("and more of the same from here on"))
    return found


def each_row(chosen: NDArray[np.bool_]) -> Iterator[int]:
    """The rows for which something holds, one at a time."""
    return map(int, np.flatnonzero(chosen))


class Numbers(NamedTuple):
    """A column's values, NaN where a cell is empty or is no number; why it is none; and those typed as `> 4,8`."""

    values: Array
    faults: Rows
    """For each row, 0, or the key of its reason."""
    reasons: dict[int, Text]
    bounded: NDArray[np.bool_]


@dataclass(frozen=True, eq=False)
class DataTable:
    """The rows under a header, without the empty ones. Rows are counted from 0, and columns go by their keys."""

    grid: Grid
    header: Place
    headings: tuple[Heading, ...]
    rows: Rows
    separator: str = ""
    decimal: str | None = None
    """The decimal mark, where the user or the format states it."""
    warnings: tuple[Problem, ...] = ()

    def __len__(self) -> int:
        return len(self.rows)

    def __contains__(self, key: str) -> bool:
        return any(heading.key == key for heading in self.headings)

    def only(self, rows: Rows | NDArray[np.bool_]) -> "DataTable":
        """The table with these rows alone."""
        return replace(self, rows=self.rows[rows])

    def in_units(self, units: Mapping[str, str]) -> "DataTable":
        """The table with the units that the user gives some keys, and a warning where the file says otherwise."""
        overruled = tuple(
            Problem(
                replace(self.header, field=each.text),
                Text("read in {given}, as `units` asks, though the file says {own}", given=given, own=each.unit),
                warning=True,
            )
            for each in self.headings
            if (given := units.get(each.key or "")) and each.unit and is_unit(each.unit)
            if fold(given) != fold(each.unit)
        )
        headings = tuple(replace(each, unit=units.get(each.key or "", each.unit)) for each in self.headings)
        return replace(self, headings=headings, warnings=self.warnings + overruled)

    def heading(self, key: str) -> Heading:
        """The one column that a key stands for."""
        found = [heading for heading in self.headings if heading.key == key]
        if len(found) != 1:
            texts = [f"`{heading.text}`" for heading in found]
            several = Text("{headings} could each be `{key}`; choose one in `columns:`", headings=texts, key=key)
            raise InputError(Problem(self.header, several if found else Text("add a column `{key}`", key=key)))
        return found[0]

    def place(self, row: int, key: str | None = None) -> Place:
        """The file, sheet and line of a row, and the heading of a column."""
        field = self.heading(key).text if key and key in self else ""
        return Place(self.header.file, int(self.grid.lines[self.rows[row]]), field, self.header.sheet)

    def cell(self, row: int, key: str) -> str:
        """The text of one cell; empty if there is no such column."""
        cells = self.grid.row(self.rows[row])
        return as_text(cells[at]) if key in self and (at := self.heading(key).position) < len(cells) else ""

    def texts(self, key: str) -> Coded:
        """The texts of a column; all empty if there is no such column."""
        if key not in self:
            return Coded(np.zeros(len(self), np.intp), [""])
        return self.grid.texts(self.heading(key).position, self.rows)

    def blanks(self, key: str) -> NDArray[np.bool_]:
        """Which cells of a column are empty; all, if there is no such column."""
        return self.grid.blanks(self.heading(key).position, self.rows) if key in self else np.ones(len(self), bool)

    def totals(self, keys: Collection[str | None]) -> NDArray[np.bool_]:
        """Which of the last rows say `Total`, `Mean` or the like in one of some columns. None is any unknown column."""
        found = np.zeros(len(self), bool)
        positions = {heading.position for heading in self.headings if heading.key in keys}
        for row in range(len(self))[-_LAST_ROWS:]:
            cells = enumerate(self.grid.row(self.rows[row]))
            found[row] = any(fold(as_text(cell)) in _TOTALS for position, cell in cells if position in positions)
        return found

    def halves(self, key: str, mark: str) -> tuple[Coded, Coded]:
        """What stands before the first `mark` in each cell of a column, and what stands after it."""
        return self.grid.halves(self.heading(key).position, self.rows, mark)

    def numbers(self, key: str, unit: str) -> Array:
        """A column in the engine's `unit`, NaN where it is empty. Raises `InputError` for cells that are no numbers."""
        read = self.attempt(key, unit)
        if problems := self.problems(key, read, np.flatnonzero(read.faults)):
            raise InputError(*problems)
        return read.values

    def problems(self, key: str, read: Numbers, rows: Rows) -> list[Problem]:
        """The faults of some cells that are no numbers."""
        return capped(Problem(self.place(row, key), read.reasons[read.faults[row]]) for row in rows)

    def attempt(self, key: str, unit: str, *, bounds: bool = False) -> Numbers:
        """A column in the engine's `unit`, with what is wrong in it. With `bounds`, `> 4,8` is read as 4.8."""
        heading = self.heading(key)
        scale = self._scale(heading, unit)
        plain, rest, texts = self._split(heading.position)
        decimal = self._decimal(plain, texts)
        values = plain.values
        if decimal:
            values = np.where(plain.doubtful & (plain.marks != ord(decimal)), np.round(values * 1000), values)
        elif plain.doubtful.any():
            rest = np.flatnonzero(np.isnan(values) | plain.doubtful)
            texts = self.grid.texts(heading.position, self.rows[rest])
        if scale is None and (np.nan_to_num(values).any() or any(map(_lacks_unit, texts.names))):
            raise InputError(Problem(replace(self.header, field=heading.text), _no_unit(heading, unit)))
        values, faults, bounded = values * (scale or 1.0), np.zeros(len(self), np.intp), np.zeros(len(self), bool)
        cells = [_read(text, decimal, scale or 1.0, unit, bounds) for text in texts.names]
        values[rest] = np.array([np.nan if isinstance(each, Text) else each for each in cells])[texts.codes]
        faults[rest] = (texts.codes + 1) * texts.where(isinstance(each, Text) for each in cells)
        bounded[rest] = texts.where(bounds and bool(_BOUND.match(text)) for text in texts.names)
        reasons = {code + 1: each for code, each in enumerate(cells) if isinstance(each, Text)}
        return Numbers(values, faults, reasons, bounded)

    def _split(self, position: int) -> tuple[Plain, Rows, Coded]:
        """The numbers that the grid reads by itself, then the other rows and their texts."""
        plain = self.grid.plain(position, self.rows)
        rest = np.flatnonzero(np.isnan(plain.values))
        return plain, rest, self.grid.texts(position, self.rows[rest])

    def _scale(self, heading: Heading, unit: str) -> float | None:
        if not heading.unit:
            return 1.0 if unit in ("", "deg") else None
        try:
            return factor(heading.unit, unit)
        except Refusal as refusal:
            raise InputError(Problem(replace(self.header, field=heading.text), refusal.text)) from None

    def _decimal(self, plain: Plain, texts: Coded) -> str | None:
        """The mark that settles `1,500`: the only one in the column's other numbers or, failing any, in the table's."""
        if self.decimal or not (plain.doubtful.any() or any(map(is_doubtful, map(_unbound, texts.names)))):
            return self.decimal
        marks = _marks(plain, texts) or self._table_marks
        if not marks and self.separator == ",":
            has_comma = (plain.marks == ord(",")).any() or any("," in text for text in texts.names)
            return None if has_comma else "."
        return next(iter(marks)) if len(marks) == 1 else None

    @cached_property
    def _table_marks(self) -> set[str]:
        columns = (self._split(heading.position) for heading in self.headings if heading.unit)
        return {mark for plain, _, texts in columns for mark in _marks(plain, texts)}


def _marks(plain: Plain, texts: Coded) -> set[str]:
    sure = plain.marks[~plain.doubtful]
    found = {mark for mark in ".," if (sure == ord(mark)).any()}
    return found | {mark for text in texts.names if (mark := decimal_mark(_unbound(text)))}


def _unbound(text: str) -> str:
    return text[bound.end() :] if (bound := _BOUND.match(text)) else text


def _lacks_unit(text: str) -> bool:
    try:
        number = read_number(_unbound(text), ".")
    except Refusal:
        return False
    return bool(number.value) and not number.rest


def _no_unit(heading: Heading, unit: str) -> Text:
    return Text(
        "this column has no unit; head it `{name} [{unit}]`, add a row of units, or give `units: {{{key}: {unit}}}`",
        name=heading.text,
        key=heading.key,
        unit=unit,
    )


def _read(text: str, decimal: str | None, scale: float, unit: str, bounds: bool) -> float | Text:
    """One cell, or why it is no number. It may carry a unit of its own."""
    if not text:
        return np.nan
    if text == "=…":
        return Text("this formula was never computed; open the workbook in a spreadsheet and save it")
    bare = _unbound(text) if bounds else text
    try:
        if decimal is None and is_doubtful(bare):
            return Text(
                "`{text}` is ambiguous, as nothing shows the decimal mark; give `decimal: point` or `decimal: comma`",
                text=text,
            )
        number = read_number(bare, decimal)
        if (number.rest and not is_unit(number.rest)) or ("/" in bare and "/" not in number.rest):
            return Text("`{text}` is not a number; write one such as 1.75 or 1,75", text=text[:100])
        return number.value * (factor(number.rest, unit) if number.rest else scale)
    except Refusal as refusal:
        return refusal.text
