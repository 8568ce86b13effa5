"""What was understood of a data file. Checks take their values from it, and `assise read` prints it."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from assise.checker.maths import Array
from assise.checker.problems import Place, Problem
from assise.checker.reading.tables import Coded, DataTable, Heading
from assise.checker.reading.tables.grid import Rows
from assise.checker.text import Text
from assise.checker.working import Table


@dataclass(frozen=True, eq=False)
class Measured:
    """A column of numbers in the engine's `unit`, NaN where a row has none, and the column that it comes from."""

    values: Array
    unit: str
    source: Heading | None = None
    negated: bool = False

    @property
    def count(self) -> int:
        """The rows that have a value."""
        return int(np.count_nonzero(~np.isnan(self.values)))

    @property
    def span(self) -> tuple[float, float] | None:
        """The least and the greatest value."""
        return (float(np.nanmin(self.values)), float(np.nanmax(self.values))) if self.count else None


class Skipped(NamedTuple):
    """Rows that were left out for one reason."""

    lines: Sequence[int]
    reason: Text


@dataclass(frozen=True, eq=False)
class Extract:
    """One sounding, test or table of a file."""

    kind: str
    name: str
    header: Place
    lines: Rows
    numbers: Mapping[str, Measured]
    texts: Mapping[str, Coded] = field(default_factory=dict)
    facts: Mapping[str, tuple[float, str]] = field(default_factory=dict)
    """What holds for every row: each value, and its unit."""
    unused: Sequence[str] = ()
    """The headings of the columns that play no part."""
    skipped: Sequence[Skipped] = ()
    notes: Sequence[Problem] = ()
    """What the reader should know. Only those marked as warnings reach the report of a check."""

    def place(self, row: int, key: str | None = None) -> Place:
        """The file, sheet and line of a row, and the heading of a column."""
        source = self.numbers[key].source if key and key in self.numbers else None
        return Place(self.header.file, int(self.lines[row]), source.text if source else "", self.header.sheet)

    @property
    def warnings(self) -> list[Problem]:
        """The notes that a report must carry."""
        return [note for note in self.notes if note.warning]

    def records(self) -> Iterator[dict[str, object]]:
        """Each row, with None for a value that it lacks."""
        columns: dict[str, Sequence[object]] = {
            key: [text or None for text in each] for key, each in self.texts.items()
        }
        for key, measured in self.numbers.items():
            columns[key] = [None if value != value else value for value in measured.values.tolist()]
        return (dict(zip(columns, row, strict=True)) for row in zip(*columns.values(), strict=True))


@dataclass(frozen=True)
class Contents:
    """All that was understood of a file."""

    file: str
    format: str
    extracts: Sequence[Extract]
    summary: Table | None = None


def unused_headings(table: DataTable, used: Sequence[str]) -> list[str]:
    """The headings of a table other than those of some keys."""
    return [heading.text for heading in table.headings if heading.text and heading.key not in used]
