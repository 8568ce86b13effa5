"""A table read at a depth, on its rows or between them."""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from assise.checker.working import Column, Table

DEPTH = "depth"
_TOUCH = 1e-6


class Point(NamedTuple):
    """A column's value at a depth, NaN outside the table; and its bounds, where the table only samples a curve."""

    column: Column
    value: float = math.nan
    low: float = math.nan
    high: float = math.nan


def read_at(table: Table | None, depth: float) -> Iterator[Point]:
    """The stresses and forces of a table that has a column `depth`."""
    if table is None or DEPTH not in (column.key for column in table.columns):
        return
    for column in table.columns:
        if column.unit not in ("", "m"):
            cells = zip(table.column(DEPTH), table.column(column.key), strict=True)
            rows = [(z, value) for z, value in cells if isinstance(z, int | float) and isinstance(value, int | float)]
            on = dict.fromkeys(float(value) for z, value in rows if abs(z - depth) <= _TOUCH)
            between = (at for at in range(len(rows) - 1) if rows[at][0] < depth < rows[at + 1][0])
            yield from (
                [Point(column, value, value, value) for value in on]
                or [Point(column, *_between(rows, at, depth)) for at in between]
                or [Point(column)]
            )


def _between(rows: Sequence[tuple[float, float]], at: int, depth: float) -> tuple[float, float, float]:
    """The value on a chord, and its bounds: a smooth curve lies between the chord and its neighbours produced.

    A diagram of straight lines repeats the depth of each corner, and has no such neighbours.
    """

    def length(chord: int) -> float:
        return rows[chord + 1][0] - rows[chord][0] if 0 <= chord < len(rows) - 1 else 0.0

    def along(chord: int) -> float:
        (top, above), (_, below) = rows[chord], rows[chord + 1]
        return above + (below - above) * (depth - top) / length(chord)

    value = along(at)
    neighbours = [chord for chord in (at - 1, at + 1) if length(chord) > _TOUCH]
    if len(neighbours) == 1 and abs(length(neighbours[0]) - length(at)) > _TOUCH:
        neighbours = []
    bound = min(map(along, neighbours), key=lambda other: abs(other - value), default=value)
    return value, min(value, bound), max(value, bound)
