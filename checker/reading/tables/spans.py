"""A large text as a grid of spans of its bytes, read a column at a time with no object per cell.

It knows no grammar of its own. Cells are sorted by their shape, `-11.111` for `-20.345`; `read_number` says what each
shape means, and only the digits are read here. What it cannot vouch for is left to the careful reader.
"""

import re
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache, reduce
from itertools import count
from operator import or_
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from assise.checker.maths import Array
from assise.checker.numbers import LARGEST, MINUS_SIGNS, decimal_mark, is_doubtful, read_number
from assise.checker.problems import Refusal
from assise.checker.reading.tables.grid import Cell, Coded, Plain, Rows

Bytes = NDArray[np.uint8]
Words = NDArray[np.uint64]

_QUOTE, _CR, _LF = b'"\r\n'
_LONGEST_CELL, _SHORT, _EXACT_DIGITS = 100_000, 96, 15
_BLOCK, _TABLE_BITS = 1 << 15, 15
_MASKS = np.array([(1 << 8 * count) - 1 for count in range(9)], np.uint64)
_MIXER = np.uint64(0x9E3779B97F4A7C15)
_INK = np.array([32 < code < 127 for code in range(256)])
_SHAPES = bytes.maketrans(b"0123456789", b"1" * 10)


class Irregular(Exception):
    """The text has a stray quotation mark, a null character or a very long cell."""


class SpanGrid:
    """The rows of UTF-8 text. Raises `Irregular` where only a parser can tell the cells apart."""

    def __init__(self, content: bytes, separator: str) -> None:
        if b"\0" in content:
            raise Irregular
        self.content = content + b"\n".ljust(_SHORT + 9, b"\0")
        self.data: Bytes = np.frombuffer(self.content, np.uint8)
        self.separator = separator
        marks = _positions(self.data, separator.encode() + b"\r\n")
        ends = self._row_ends(marks)
        breaks = marks[ends]
        breaks = breaks[(self.data[breaks] == _CR) | (self.data[breaks - 1] != _CR)]
        quotes = self._quotes()
        self.quoting = bool(len(quotes))
        if self.quoting:
            marks = np.concatenate([part[np.searchsorted(quotes, part) % 2 == 0] for part in _blocks(marks)])
            ends = self._row_ends(marks)
        self.edges = np.concatenate([np.array([-1], np.int32), marks])
        """Cell i lies between edges i and i + 1."""
        ends += 1
        firsts = np.append(0, ends[:-1])
        before, after = self.edges[firsts], self.edges[ends]
        if (after - before).max() > _LONGEST_CELL and np.diff(self.edges).max() > _LONGEST_CELL:
            raise Irregular
        kept = self._filled(before + 1, after)
        self.firsts, self.widths = firsts[kept], (ends - firsts)[kept]
        self.lines: Rows = np.searchsorted(breaks, before[kept] + 1) + 1

    def _row_ends(self, marks: NDArray[np.int32]) -> Rows:
        """Which of the marks end a row."""
        return np.flatnonzero(np.concatenate([self.data.take(part) != ord(self.separator) for part in _blocks(marks)]))

    def _quotes(self) -> NDArray[np.int32]:
        """The quotation marks, if each pair encloses a whole cell; none, if they all stand inside words."""
        quotes = _positions(self.data, b'"') if b'"' in self.content else np.zeros(0, np.int32)
        borders = [ord(self.separator), _CR, _LF, _QUOTE]
        may_open = np.isin(self.data[quotes - 1], borders) | (quotes == 0)
        if not (may_open | (self.data[quotes - 1] == ord(" "))).any():
            return quotes[:0]
        if len(quotes) % 2 or not may_open[::2].all() or not np.isin(self.data[quotes[1::2] + 1], borders).all():
            raise Irregular
        return quotes

    def _filled(self, starts: NDArray[Any], ends: NDArray[Any]) -> NDArray[np.bool_]:
        """Which rows hold more than separators and blanks."""
        solid = _INK & ~np.isin(np.arange(256), [_QUOTE, ord(self.separator)])
        filled: NDArray[np.bool_] = solid[self.data[starts]] | solid[self.data[starts + self.quoting]] & (ends > starts)
        if (~filled & (ends > starts)).any():
            filled = np.logical_or.reduceat(np.frombuffer(self.content.translate(solid.tobytes()), bool), starts)
        for unsure in _blocks(np.flatnonzero(~filled & (ends > starts))):
            codes, firsts = self._kinds(starts[unsure], ends[unsure])
            bounds = np.searchsorted(self.edges, [starts[unsure[firsts]] - 1, ends[unsure[firsts]]]).T.tolist()
            filled[unsure] = np.array([any(self._cells(first, end)) for first, end in bounds], bool)[codes]
        return filled

    def _cells(self, first: int, end: int) -> list[str]:
        return self._decoded(*self._unquoted(self.edges[first:end] + 1, self.edges[first + 1 : end + 1]))

    def _unquoted(self, starts: NDArray[Any], ends: NDArray[Any]) -> tuple[Rows, Rows]:
        if not self.quoting:
            return starts.astype(np.intp), ends.astype(np.intp)
        quoted = (self.data[starts] == _QUOTE) & (ends > starts)
        return starts.astype(np.intp) + quoted, ends.astype(np.intp) - quoted

    def _decoded(self, starts: Rows, ends: Rows) -> list[str]:
        texts = [self.content[a:b].decode().strip() for a, b in zip(starts.tolist(), ends.tolist(), strict=True)]
        return [text.replace('""', '"') for text in texts] if self.quoting else texts

    def _spans(self, position: int, rows: Rows) -> tuple[Rows, Rows]:
        present = self.widths.take(rows) > position
        cells = self.firsts.take(rows) + position * present
        starts, ends = self.edges.take(cells) + 1, self.edges[1:].take(cells)
        return self._unquoted(starts, ends if present.all() else np.where(present, ends, starts))

    def _words(self, starts: Rows, ends: Rows) -> Words:
        """Short spans as rows of eight-byte words, filled up with zeros."""
        words: Words = np.ndarray((len(self.content) - 7,), "<u8", self.content, strides=(1,))
        lengths = ends - starts
        offsets = range(0, int(lengths.max(initial=1)) or 1, 8)
        return np.stack([words[at:][starts] & _MASKS.take(lengths - at, mode="clip") for at in offsets], axis=1)

    def _kinds(self, starts: Rows, ends: Rows) -> tuple[Rows, Rows]:
        """Like `_distinct`, for spans. A long one is taken to be unlike any other."""
        is_long = ends - starts > _SHORT
        words = self._words(starts, np.where(is_long, starts, ends))
        return _distinct(
            np.column_stack([words, np.cumsum(is_long, dtype=np.uint64) * is_long]) if is_long.any() else words
        )

    def _coded(self, spans: Iterable[tuple[Rows, Rows]]) -> Coded:
        seen: dict[str, int] = {}
        parts = [np.zeros(0, np.intp)]
        for starts, ends in spans:
            codes, firsts = self._kinds(starts, ends)
            names = self._decoded(starts[firsts], ends[firsts])
            parts.append(np.array([seen.setdefault(name, len(seen)) for name in names], np.intp)[codes])
        return Coded(np.concatenate(parts), list(seen))

    def row(self, row: int) -> Sequence[Cell]:
        return self._cells(self.firsts[row], self.firsts[row] + self.widths[row])

    def texts(self, position: int, rows: Rows) -> Coded:
        return self._coded(self._spans(position, block) for block in _blocks(rows))

    def blanks(self, position: int, rows: Rows) -> NDArray[np.bool_]:
        starts, ends = self._spans(position, rows)
        found = (ends == starts) | ~(_INK[self.data[starts]] | _INK[self.data[ends - 1]])
        unsure = self.texts(position, rows[found])
        found[found] = unsure.where(not name for name in unsure.names)
        return np.asarray(found)

    def halves(self, position: int, rows: Rows, mark: str) -> tuple[Coded, Coded]:
        starts, ends = self._spans(position, rows)
        marks = np.append(_positions(self.data, mark.encode()), len(self.data))
        cuts = np.minimum(marks[np.searchsorted(marks, starts)], ends)
        before = zip(_blocks(starts), _blocks(cuts), strict=True)
        after = zip(_blocks(np.minimum(cuts + 1, ends)), _blocks(ends), strict=True)
        return self._coded(before), self._coded(after)

    def wider(self, width: int) -> Rows:
        rows = np.flatnonzero(self.widths > width)
        extra = self.edges[self.firsts[rows] + self.widths[rows]] - self.edges[self.firsts[rows] + width]
        return np.asarray(rows[extra > self.widths[rows] - width])

    def plain(self, position: int, rows: Rows) -> Plain:
        found = Plain(np.full(len(rows), np.nan), np.zeros(len(rows), np.uint8), np.zeros(len(rows), bool))
        for block, *outputs in zip(_blocks(rows), *map(_blocks, found), strict=True):
            starts, ends = self._spans(position, block)
            _read_numbers(self._words(starts, np.where(ends - starts > _SHORT, starts, ends)), Plain(*outputs))
        return found


def _read_numbers(words: Words, found: Plain) -> None:
    shapes = np.frombuffer(words.tobytes().translate(_SHAPES), words.dtype).reshape(words.shape)
    codes, firsts = _distinct(shapes)
    order = np.argsort(codes.astype(np.uint16), kind="stable")
    for first, rows in zip(firsts, np.split(order, np.cumsum(np.bincount(codes))), strict=False):
        shape = shapes[first].tobytes().rstrip(b"\0")
        # Whether the first digit is zero tells `0,750` from `1,750`.
        usual, padded = _meaning(shape), _meaning(shape.replace(b"1", b"0", 1))
        if usual is None:
            continue
        cells = words.take(rows, axis=0).view(np.uint8)
        is_padded = cells[:, shape.index(b"1")] == ord("0")
        values = usual.sign * _magnitudes(cells, shape, usual.mark) + 0.0
        size = np.abs(values)
        is_read = (size <= LARGEST) & ((size == 0) | (size >= 1 / LARGEST**2))
        if padded is None or padded.mark != usual.mark:
            is_read &= ~is_padded
        found.values[rows] = np.where(is_read, values, np.nan)
        found.marks[rows] = is_read * np.uint8(ord(usual.mark or "\0"))
        found.doubtful[rows] = is_read & ~is_padded & usual.doubtful


class _Meaning(NamedTuple):
    sign: float
    mark: str
    doubtful: bool


@lru_cache(maxsize=1024)
def _meaning(shape: bytes) -> _Meaning | None:
    """How to read the cells of a shape; None unless it is a bare number."""
    sample = re.sub("(?<=[eE])([-+]?)1+", lambda power: power[0].replace("1", "0"), shape.decode().strip())
    doubtful = is_doubtful(sample)
    mark = ("," if "," in sample else ".") if doubtful else decimal_mark(sample) or ""
    try:
        if "/" in sample or read_number(sample, mark or None).rest or ("e" in sample.lower() and not shape.isascii()):
            return None
    except Refusal:
        return None
    return _Meaning(-1.0 if sample[0] in MINUS_SIGNS else 1.0, mark, doubtful)


def _magnitudes(cells: Bytes, shape: bytes, mark: str) -> Array:
    """Exactly what `float` gives: a quotient of two exact floats is rounded once."""
    digits = [at for at, code in enumerate(shape) if code == ord("1")]
    point = shape.find(mark.encode()) if mark else -1
    if len(digits) <= _EXACT_DIGITS and b"e" not in shape.lower():
        whole = np.zeros(len(cells), np.int64)
        for at in digits:
            whole *= 10
            whole += cells[:, at] & 15
        return whole / float(10 ** sum(at > point >= 0 for at in digits))
    power = [at for at in range(digits[0], digits[-1]) if shape[at] in b"eE+-"]
    written = np.ascontiguousarray(cells[:, sorted([*digits, *power, *([point] if point >= 0 else [])])])
    written[written == ord(",")] = ord(".")
    with np.errstate(all="ignore"):
        return written.view(f"S{written.shape[1]}")[:, 0].astype(float)


def _blocks(items: NDArray[Any], size: int = _BLOCK) -> Iterator[NDArray[Any]]:
    """Parts small enough to stay in the processor's cache."""
    return (items[start : start + size] for start in range(0, len(items), size))


def _positions(data: Bytes, wanted: bytes) -> NDArray[np.int32]:
    """Where some bytes stand."""
    size = 8 * _BLOCK
    found = (np.flatnonzero(reduce(or_, (block == code for code in wanted))) for block in _blocks(data, size))
    return np.concatenate([each.astype(np.int32) + index * size for index, each in enumerate(found)])


def _distinct(words: Words) -> tuple[Rows, Rows]:
    """Number the rows by their content, in order of first appearance; and give the first row of each number.

    Rows meet their first twin in a hash table. Those that meet another content there try again, hashed otherwise.
    """
    twins, pending, own = np.arange(len(words)), np.arange(len(words)), words
    for attempt in count(1):
        slots = np.full(len(own), attempt, np.uint64)
        for column in own.T:
            slots = (slots ^ (slots >> np.uint64(32)) ^ column) * _MIXER
        places = (slots >> np.uint64(64 - _TABLE_BITS)).astype(np.intp)
        table = np.full(1 << _TABLE_BITS, len(words))
        np.minimum.at(table, places, pending)
        twins[pending] = met = table[places]
        differs = reduce(or_, (column != other for column, other in zip(own.T, words.take(met, axis=0).T, strict=True)))
        pending, own = pending[differs], own[differs]
        if not len(pending):
            break
    is_first = twins == np.arange(len(twins))
    return (np.cumsum(is_first) - 1)[twins], np.flatnonzero(is_first)
