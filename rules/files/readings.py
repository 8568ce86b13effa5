"""From the rows of one sounding, in any format, to its readings: voids left out, depths in order and each once."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

import numpy as np
from numpy.typing import NDArray

from assise.checker.limits import Limit
from assise.checker.maths import Array
from assise.checker.problems import InputError, Problem
from assise.checker.reading.extract import Extract, Measured, Skipped, unused_headings
from assise.checker.reading.tables import DataTable, fold
from assise.checker.reading.tables.table import capped, each_row
from assise.checker.text import Text
from assise.rules.files.quantities import KINDS, QUANTITIES

Mask = NDArray[np.bool_]

READINGS = Limit(500_000, Text("rows of soundings in a file"))
SOUNDINGS = Limit(5000, Text("soundings in a file"))
DRIFT = 200.0
"""How far below zero a cone may read, in kPa, through the drift of its gauge. Assumed."""

_VOID_WORDS = {"", "na", "nan", "nd", "nc", "nm", "nr", "nvt", "null", "none", "void"}
_NINES = [float("9" * count + tail) for count in range(2, 11) for tail in ("", ".9", ".99", ".999", ".9999", ".25")]
_FAINT = 100.0
_ABSURD = 10
"""So many times the top of its usual range, a value is refused."""


@dataclass(frozen=True, eq=False)
class Log:
    """The rows of one sounding or test, and what its format says of them."""

    kind: str
    name: str
    table: DataTable
    voids: Mapping[str, float] = field(default_factory=dict)
    """The number that stands for no value in a column, in the file's unit."""
    facts: Mapping[str, tuple[float, str]] = field(default_factory=dict)
    notes: Sequence[Problem] = ()
    starts_increments: bool = False
    """Whether a depth is that at which an increment starts. The reading is then put at its middle."""


def extract(log: Log) -> Extract:
    """The readings of a log. Raises `InputError` for a cell that is neither a possible value nor a void."""
    return _Reader(log).extract()


class _Reader:
    def __init__(self, log: Log) -> None:
        self.log, self.table = log, log.table
        self.axis = "stress" if log.kind == "oedometer" else "length" if "length" in log.table else "depth"
        self.keys = [key for key in KINDS[log.kind] if key in log.table]
        self.notes = [*log.notes, *log.table.warnings]
        self.skipped: list[Skipped] = []
        self.errors: list[Problem] = []

    def extract(self) -> Extract:
        self.drop_footer()
        extra = ["increment"] if "blows" in self.keys and "increment" in self.table else []
        columns = {key: self.column(key) for key in (self.axis, *self.keys, *extra)}
        self.stop_at_errors()
        has_value: Mask = np.logical_or.reduce([~np.isnan(columns[key]) for key in self.keys])
        for key in (self.axis, *extra):
            self.refuse(has_value & np.isnan(columns[key]), key, Text("this reading has no `{key}`; add it", key=key))
        self.stop_at_errors()
        self.skip(~has_value, Text("no value, or a void marker"), warn=self.log.kind != "cpt")
        rows = np.flatnonzero(has_value)
        if self.log.starts_increments and extra:
            columns[self.axis] = columns[self.axis] + columns["increment"] / 2
        if self.axis != "stress":
            columns[self.axis] = np.round(columns[self.axis], 9)
            rows = self.in_order(rows, columns)
        if "predrilled" in self.log.facts:
            top = self.log.facts["predrilled"][0]
            text = Text("read in the hole predrilled to {depth:m}, and kept", depth=top)
            self.note(has_value & (columns[self.axis] < top - 1e-6), self.axis, text)
        numbers = {
            "depth" if key == "length" else key: Measured(
                values[rows], QUANTITIES[key].measure.unit, self.table.heading(key)
            )
            for key, values in columns.items()
        }
        unused = unused_headings(self.table, [*columns, "name"])
        log, lines = self.log, self.lines(rows)
        return Extract(
            log.kind, log.name, self.table.header, lines, numbers, {}, log.facts, unused, self.skipped, self.notes
        )

    def lines(self, rows: NDArray[np.intp] | Mask) -> NDArray[np.intp]:
        return self.table.grid.lines[self.table.rows[rows]]

    def refuse(self, rows: Mask, key: str, fault: Text) -> None:
        self.errors += capped(Problem(self.table.place(row, key), fault) for row in each_row(rows))

    def stop_at_errors(self) -> None:
        if self.errors:
            raise InputError(*self.errors)

    def note(self, rows: Mask, key: str | None, text: Text, *, warn: bool = True) -> None:
        """Say something of some rows once, at the first of them."""
        if count := int(rows.sum()):
            whole = text if count == 1 else Text("{text} ({count} rows)", text=text, count=count)
            self.notes.append(Problem(self.table.place(int(rows.argmax()), key), whole, warn))

    def skip(self, rows: Mask, reason: Text, *, warn: bool) -> None:
        if rows.any():
            self.skipped.append(Skipped(self.lines(rows).tolist(), reason))
        if warn:
            self.note(rows, None, Text("left out: {reason}", reason=reason))

    def drop_footer(self) -> None:
        """Leave out what follows the last reading: a mean, a remark, a signature."""
        texts = self.table.texts(self.axis)
        is_reading = texts.where(bool(re.match(r"[-+−]? ?[.,]?\d|[#=]", text)) for text in texts.names)
        is_reading &= ~self.table.totals([None, "name"])
        footer = np.arange(len(texts)) > np.flatnonzero(is_reading).max(initial=-1)
        if is_reading.any():
            self.skip(footer, Text("text below the last reading"), warn=True)
            self.table = self.table.only(~footer)

    def column(self, key: str) -> Array:
        measure = QUANTITIES[key].measure
        read = self.table.attempt(key, measure.unit, bounds=key in self.keys and key != "e")
        values = np.where(self.voids(key, read.values), np.nan, read.values)
        texts = self.table.texts(key)
        is_word = texts.where(fold(text) in _VOID_WORDS and text[:1] not in ("#", "=") for text in texts.names)
        self.errors += self.table.problems(key, read, np.flatnonzero(read.faults * ~is_word))
        if read.bounded.any():
            text = texts[int(read.bounded.argmax())]
            self.note(read.bounded, key, Text("`{text}` is only a lower bound, and is taken as the value", text=text))
        if key in ("depth", "length") and (values < 0).any() and not (values > 0).any():
            remark = Text("the depths are negative, and are read as depths below the surface, not as levels")
            self.notes.append(
                Problem(replace(self.table.header, field=self.table.heading(key).text), remark, key == "depth")
            )
            values = np.abs(values)
        if key == "qc":
            drifted = (values < 0) & (values >= -DRIFT)
            self.note(drifted, key, Text("a reading just below zero is taken as zero"))
            values[drifted] = 0.0
        self.hold_to_bounds(key, values)
        return values

    def voids(self, key: str, values: Array) -> Mask:
        """The format's own marker; and a run of nines that is negative, long, or beyond the usual range."""
        _, usual = QUANTITIES[key].measure.likely or (0, np.inf)
        written = self.table.in_units({key: ""}).attempt(key, "").values
        is_odd = np.abs(values) > usual
        if key not in ("depth", "length"):
            is_odd |= (written < 0) | (written >= 9999)
        found: Mask = (np.isin(np.abs(written), _NINES) & is_odd) | (written == self.log.voids.get(key, np.nan))
        return found

    def hold_to_bounds(self, key: str, values: Array) -> None:
        measure = QUANTITIES[key].measure
        low, high = measure.likely or (0, np.inf)
        measure = replace(measure, most=_ABSURD * high)
        impossible = (values <= 0 if measure.above == 0 else values < 0) | (values > _ABSURD * high)
        self.errors += capped(
            Problem(self.table.place(row, key), fault)
            for row in each_row(impossible)
            if (fault := measure.breach(float(values[row]), self.table.cell(row, key)))
        )
        unlikely = ((values < low) | (values > high)) & ~impossible
        if unlikely.any() and (doubt := measure.doubt(float(values[unlikely.argmax()]))):
            self.note(unlikely, key, doubt)
        if key in ("qc", "qd") and 0 < np.nan_to_num(values).max(initial=0) < _FAINT:
            self.note(values > 0, key, Text("no reading reaches {least:kPa}; check the unit", least=_FAINT))

    def in_order(self, rows: NDArray[np.intp], columns: Mapping[str, Array]) -> NDArray[np.intp]:
        """The rows by depth. Of two at one depth the weaker is kept, but pressuremeter tests must agree."""
        depths = columns[self.axis]
        rows = rows[np.lexsort((columns[self.keys[0]][rows], depths[rows]))]
        again = np.flatnonzero(np.diff(depths[rows]) == 0) + 1
        repeated, differing = np.zeros((2, len(depths)), bool)
        repeated[rows[again]] = True
        for key in self.keys:
            own, previous = np.nan_to_num(columns[key][[rows[again], rows[again - 1]]], nan=-1)
            differing[rows[again]] |= own != previous
        if self.log.kind == "pmt":
            fault = Text("another test lies at this depth; keep one, or name each borehole in a column `name`")
            self.refuse(differing, self.axis, fault)
            self.stop_at_errors()
        self.skip(differing, Text("a weaker reading at the same depth is kept"), warn=True)
        self.skip(repeated & ~differing, Text("the same reading is given twice"), warn=False)
        return np.delete(rows, again)
