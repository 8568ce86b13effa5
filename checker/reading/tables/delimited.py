"""Text whose cells are set apart by one character."""

import csv
import io
from collections.abc import Iterator
from contextlib import suppress
from itertools import islice

import numpy as np

from assise.checker.problems import InputError, Place, Problem
from assise.checker.reading.tables.grid import CELLS, ROWS, Grid, ListGrid
from assise.checker.text import Text

SEPARATORS = ";\t,|"
_HEAD = 200_000


def first_rows(text: str, separator: str, count: int) -> list[list[str]]:
    """The first rows that are not empty, as far as this separator makes sense of them."""
    rows = []
    with suppress(InputError):
        for _, cells in islice(_rows("", text[:_HEAD], separator), count):
            rows.append(cells)
    return rows


def read_delimited(name: str, text: str, separator: str) -> Grid:
    """Every row of a text."""
    lines = max(text.count("\n"), text.count("\r"))
    ROWS.enforce(lines, Place(name))
    CELLS.enforce(text.count(separator) + lines, Place(name))
    found = list(_rows(name, text, separator))
    return ListGrid([cells for _, cells in found], np.array([line for line, _ in found], np.intp))


def _rows(name: str, text: str, separator: str) -> Iterator[tuple[int, list[str]]]:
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
