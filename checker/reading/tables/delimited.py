"""Text whose cells are set apart by one character."""

import csv
import io
from collections.abc import Iterator
from contextlib import suppress
from itertools import islice

import numpy as np

from assise.checker.limits import Limit
from assise.checker.problems import InputError, Place, Problem
from assise.checker.reading.files import File
from assise.checker.reading.tables.grid import Grid, ListGrid
from assise.checker.reading.tables.spans import Irregular, SpanGrid
from assise.checker.text import Text

SEPARATORS = ";\t,|"
ROWS = Limit(6_000_000, Text("rows in a text table"))
CELLS = Limit(50_000_000, Text("cells in a text table"))
IRREGULAR_CELLS = Limit(10_000_000, Text("cells in a text table that has stray quotation marks"))
LARGE = 100_000
"""The size in bytes from which a text is read a column at a time."""
_CHUNK = 1 << 18


def first_rows(text: str, separator: str, count: int) -> list[list[str]]:
    """The first rows that are not empty, as far as this separator makes sense of them."""
    rows = []
    with suppress(InputError):
        for _, cells in islice(split_rows("", text, separator), count):
            rows.append(cells)
    return rows


def read_delimited(file: File, separator: str) -> Grid:
    """Every row of a text."""
    name = file.name
    feeds, returns, separators = (_count(file.content, each) for each in f"\n\r{separator}".encode())
    ROWS.enforce(max(feeds, returns), Place(name))
    CELLS.enforce(cells := separators + max(feeds, returns), Place(name))
    content = file.utf8()
    if len(content) >= LARGE:
        with suppress(Irregular):
            return SpanGrid(content, separator)
    IRREGULAR_CELLS.enforce(cells, Place(name))
    return ListGrid.of(split_rows(name, content.decode(), separator))


def _count(content: bytes, code: int) -> int:
    data = np.frombuffer(content, np.uint8)
    return sum(int(np.count_nonzero(data[at : at + _CHUNK] == code)) for at in range(0, len(data), _CHUNK))


def split_rows(name: str, text: str, separator: str) -> Iterator[tuple[int, list[str]]]:
    """The line and the cells of each row that is not empty."""
    reader = csv.reader(io.StringIO(text, newline=""), delimiter=separator, skipinitialspace=True, strict=True)
    line = 1
    try:
        for raw in reader:
            if any(cells := [cell.strip() for cell in raw]):
                yield line, cells
            line = reader.line_num + 1
    except csv.Error:
        fault = Text("a quotation mark is left open or stands inside a cell, or a cell is far too long; mend this row")
        raise InputError(Problem(Place(name, line), fault)) from None
