"""GEF, the Dutch exchange format of cone soundings. Columns are found by their quantity number, never their name."""

import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from pathlib import PurePath

import numpy as np

from assise.checker.numbers import read_number
from assise.checker.problems import InputError, Place, Problem, Refusal
from assise.checker.reading.files import File
from assise.checker.reading.tables import DataTable, Heading
from assise.checker.reading.tables.grid import ListGrid
from assise.checker.reading.tables.table import capped
from assise.checker.text import Text
from assise.rules.files.readings import READINGS, Log

_KEYS = {1: "length", 2: "qc", 11: "depth"}
_PREDRILLED = "13"
_KEYWORD = re.compile(r"#\s*(\w+)\s*=?(.*)")


class _Header:
    """The lines down to `#EOH`, by keyword."""

    def __init__(self, name: str, lines: list[str]) -> None:
        self.name = name
        self.entries: dict[str, list[tuple[Place, str]]] = defaultdict(list)
        for self.end, line in enumerate(lines, 1):
            if entry := _KEYWORD.match(line.strip()):
                self.entries[entry[1].upper()].append((Place(name, self.end), entry[2].strip()))
                if entry[1].upper() == "EOH":
                    return
        raise InputError(Problem(Place(name), Text("the GEF header has no end; the file lacks its line `#EOH=`")))

    def text(self, keyword: str) -> str:
        return self.entries[keyword][0][1] if self.entries[keyword] else ""

    def fields(self, keyword: str, least: int) -> Iterator[tuple[Place, list[str]]]:
        for place, text in self.entries[keyword]:
            if text.count(",") + 1 < least:
                raise InputError(Problem(place, Text("this line needs {count} fields; complete it", count=least)))
            yield place, [each.strip() for each in text.split(",")]


def _number(text: str, place: Place) -> float:
    try:
        return read_number(text, ".").value
    except Refusal as refusal:
        raise InputError(Problem(place, refusal.text)) from None


def read_gef(file: File) -> list[Log]:
    """The sounding of a GEF file."""
    READINGS.enforce(max(map(file.content.count, (b"\n", b"\r", b"!"))), Place(file.name))
    lines = re.split(r"\r\n|\r|\n", file.text())
    header = _Header(file.name, lines)
    end = Place(file.name, header.end)
    headings = _headings(header)
    keys = {heading.position: heading.key for heading in headings if heading.key}
    if "qc" not in keys.values() or not {"length", "depth"} & {*keys.values()}:
        fault = Text("this is no cone sounding: `#COLUMNINFO` must give quantities 1 (length) and 2 (cone resistance)")
        raise InputError(Problem(end, fault))
    voids = {
        key: _number(marker, place)
        for place, (column, marker, *_) in header.fields("COLUMNVOID", 2)
        if (key := keys.get(int(_number(column, place)) - 1))
    }
    grid = ListGrid.of(_records(header, lines))
    width = max(heading.position for heading in headings) + 1
    if header.text("COLUMN").isdecimal():
        width = max(width, int(_number(header.text("COLUMN"), end)))
    _hold_to_width(grid, width, header)
    table = DataTable(grid, end, tuple(headings), np.arange(len(grid.rows)), decimal=_decimal(grid))
    name = header.text("TESTID") or PurePath(file.name).stem
    return [Log("cpt", name, table, voids, dict(_facts(header)), list(_notes(header, len(table))))]


def _headings(header: _Header) -> list[Heading]:
    found: dict[int, Heading] = {}
    for place, (column, unit, *name, quantity) in header.fields("COLUMNINFO", 4):
        position = int(_number(column, place)) - 1
        if position < 0 or position in found:
            raise InputError(Problem(place, Text("each column needs a number of its own, from 1; correct this one")))
        heading = Heading(position, ", ".join(name), _KEYS.get(int(_number(quantity, place))))
        found[position] = replace(heading, unit=unit.partition("(")[0].strip() or None)
    return list(found.values())


def _records(header: _Header, lines: list[str]) -> Iterator[tuple[int, list[str]]]:
    separator, closer = header.text("COLUMNSEPARATOR"), header.text("RECORDSEPARATOR")
    for number, line in enumerate(lines[header.end :], header.end + 1):
        for record in line.split(closer) if closer else [line]:
            if record := record.strip(" \t\x1a\0"):
                cells = record.removesuffix(separator).split(separator) if separator else record.split()
                if any(cells := [cell.strip() for cell in cells]):
                    yield number, cells


def _decimal(grid: ListGrid) -> str:
    """The format wants a point, but a spreadsheet may have been at it."""
    return "." if any("." in str(cell) for cells in grid.rows for cell in cells) else ","


def _hold_to_width(grid: ListGrid, width: int, header: _Header) -> None:
    """A value too many or too few shifts the others into the wrong columns."""
    has_remarks = bool(header.text("COLUMNTEXT"))
    problems = capped(
        Problem(
            Place(header.name, line),
            Text(
                "this row has {count} values, and the header announces {width}; mend it", count=len(cells), width=width
            ),
        )
        for line, cells in zip(grid.lines.tolist(), grid.rows, strict=True)
        if len(cells) < width or (len(cells) > width and not has_remarks)
    )
    if problems:
        raise InputError(*problems)


def _facts(header: _Header) -> Iterator[tuple[str, tuple[float, str]]]:
    for _, (number, *rest) in header.fields("MEASUREMENTVAR", 1):
        if number == _PREDRILLED and rest[1:2] == ["m"] and re.fullmatch(r"\d{1,4}(\.\d*)?", rest[0]):
            yield "predrilled", (float(rest[0]), "m")


def _notes(header: _Header, count: int) -> Iterator[Problem]:
    for place, announced in header.entries["LASTSCAN"][:1]:
        if announced != str(count):
            text = Text(
                "`#LASTSCAN` announces {announced} rows; all {count} are read", announced=announced, count=count
            )
            yield Problem(place, text)
