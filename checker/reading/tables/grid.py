"""The cells of one sheet or text file, before anything is known of their meaning."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple, Protocol, overload

import numpy as np
from numpy.typing import NDArray

from assise.checker.maths import Array

Cell = str | float
"""Text with its ends trimmed, or a number that a workbook stored as one."""
Rows = NDArray[np.intp]


@dataclass(frozen=True, eq=False)
class Coded(Sequence[str]):
    """A column of text that keeps each distinct text once."""

    codes: Rows
    names: Sequence[str]

    @classmethod
    def of(cls, texts: Iterable[str]) -> "Coded":
        """Texts, numbered in the order in which they first appear."""
        seen: dict[str, int] = {}
        codes = np.array([seen.setdefault(text, len(seen)) for text in texts], np.intp)
        return cls(codes, list(seen))

    def __len__(self) -> int:
        return len(self.codes)

    def __iter__(self) -> Iterator[str]:
        return map(self.names.__getitem__, self.codes.tolist())

    @overload
    def __getitem__(self, row: int) -> str: ...
    @overload
    def __getitem__(self, row: slice | NDArray[Any]) -> "Coded": ...
    def __getitem__(self, row: int | slice | NDArray[Any]) -> "str | Coded":
        if isinstance(row, slice | np.ndarray):
            return Coded(self.codes[row], self.names)
        return self.names[int(self.codes[row])]

    def renamed(self, names: Iterable[str]) -> "Coded":
        """The column with a new text for each of its names. Names that become the same are merged."""
        merged = Coded.of(names)
        return Coded(merged.codes[self.codes], merged.names)

    def where(self, chosen: Iterable[bool]) -> NDArray[np.bool_]:
        """For each row, what is said of its name."""
        return np.fromiter(chosen, bool, len(self.names))[self.codes]

    def present(self) -> list[str]:
        """The names that some row bears."""
        return [self.names[code] for code in np.flatnonzero(np.bincount(self.codes)).tolist()]

    def joined(self, other: "Coded", glue: str = " ") -> "Coded":
        """Each text followed by that of another column, where it has one."""
        if not any(other.names):
            return self
        pairs, codes = np.unique(self.codes * len(other.names) + other.codes, return_inverse=True)
        split = (divmod(pair, len(other.names)) for pair in pairs.tolist())
        names = [glue.join(filter(None, (self.names[own], other.names[its]))) for own, its in split]
        return Coded(codes, names).renamed(names)


class Plain(NamedTuple):
    """The numbers of a column that a grid can read by itself. The others are NaN, and are read one text at a time."""

    values: Array
    marks: NDArray[np.uint8]
    """The character that was taken for the decimal mark, or 0."""
    doubtful: NDArray[np.bool_]
    """Where that character may as well group thousands, as in `1,500`."""


class Grid(Protocol):
    """The rows that are not empty."""

    @property
    def lines(self) -> Rows:
        """The line of the file, or row of the sheet, on which each row starts."""

    def row(self, row: int) -> Sequence[Cell]:
        """The cells of a row."""

    def texts(self, position: int, rows: Rows) -> Coded:
        """Some cells of a column as text, numbered in the order in which they first appear."""

    def blanks(self, position: int, rows: Rows) -> NDArray[np.bool_]:
        """Which of some cells of a column are empty."""

    def halves(self, position: int, rows: Rows, mark: str) -> tuple[Coded, Coded]:
        """What stands before the first `mark` in some cells of a column, and what stands after it."""

    def plain(self, position: int, rows: Rows) -> Plain:
        """Some cells of a column as numbers."""

    def wider(self, width: int) -> Rows:
        """The rows that may have something beyond so many cells."""


@dataclass(frozen=True, eq=False)
class ListGrid:
    """A grid that holds every cell as an object."""

    rows: Sequence[Sequence[Cell]]
    lines: Rows

    @classmethod
    def of(cls, numbered: Iterable[tuple[int, Sequence[Cell]]]) -> "ListGrid":
        """The grid of rows that each come with their line."""
        found = list(numbered)
        return cls([cells for _, cells in found], np.array([line for line, _ in found], np.intp))

    def row(self, row: int) -> Sequence[Cell]:
        return self.rows[row]

    def _column(self, position: int, rows: Rows) -> list[Cell]:
        return [cells[position] if position < len(cells) else "" for cells in map(self.rows.__getitem__, rows.tolist())]

    def texts(self, position: int, rows: Rows) -> Coded:
        return Coded.of(map(as_text, self._column(position, rows)))

    def blanks(self, position: int, rows: Rows) -> NDArray[np.bool_]:
        return np.array([cell == "" for cell in self._column(position, rows)], bool)

    def halves(self, position: int, rows: Rows, mark: str) -> tuple[Coded, Coded]:
        texts = self.texts(position, rows)
        cut = [name.partition(mark) for name in texts.names]
        return texts.renamed(each[0].strip() for each in cut), texts.renamed(each[2].strip() for each in cut)

    def plain(self, position: int, rows: Rows) -> Plain:
        values = np.array([np.nan if isinstance(cell, str) else cell for cell in self._column(position, rows)], float)
        return Plain(values, np.zeros(len(rows), np.uint8), np.zeros(len(rows), bool))

    def wider(self, width: int) -> Rows:
        return np.flatnonzero([len(cells) > width for cells in self.rows])


def as_text(cell: Cell) -> str:
    """A cell as a spreadsheet shows it: to 15 digits, and `3` rather than `3.0`."""
    return cell if isinstance(cell, str) else f"{cell:.15g}"
