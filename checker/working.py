"""What a procedure hands back besides its value: its working, or the reason it has no value."""

from dataclasses import dataclass
from enum import IntEnum
from typing import ClassVar, NamedTuple

from assise.checker.problems import Place
from assise.checker.text import Text

Cell = float | int | str | Text | None


class Column(NamedTuple):
    """A column of a table. `key` is stable, for programs and figures; the heading is a `Text` or a symbol."""

    key: str
    heading: Text | str
    unit: str = ""


@dataclass(frozen=True)
class Table:
    """The steps of an algorithm, as a hand check would set them out. A `str` cell is the user's own text."""

    columns: tuple[Column, ...]
    rows: tuple[tuple[Cell, ...], ...]

    def column(self, key: str) -> tuple[Cell, ...]:
        """The cells of one column."""
        position = [column.key for column in self.columns].index(key)
        return tuple(row[position] for row in self.rows)


@dataclass(frozen=True)
class Worked:
    """A value with its table of steps, a remark, the line it was read from, or a warning for the reader."""

    value: object
    table: Table | None = None
    remark: Text | None = None
    place: Place | None = None
    warning: Text | None = None
    basis: str | None = None
    """Where it differs from that of the node, as for one cell of a table."""


class Gap(IntEnum):
    """Why an entry has no value. Where gaps meet, the greater prevails."""

    NONE = 0
    UNKNOWN = 1
    FAILS = 2
    NOT_APPLICABLE = 3


class NoValue(Exception):
    """Raised by a procedure. Every rule that depends on it takes the gap and its reason."""

    gap: ClassVar[Gap]

    def __init__(self, reason: Text) -> None:
        super().__init__(reason)
        self.reason = reason


class Unknown(NoValue):
    """Data is missing or outside the method's range: `not_checked`."""

    gap = Gap.UNKNOWN


class Fails(NoValue):
    """The design cannot stand, whatever the rest: `fail`."""

    gap = Gap.FAILS


class NotApplicable(NoValue):
    """There is nothing to check: `not_applicable`."""

    gap = Gap.NOT_APPLICABLE
