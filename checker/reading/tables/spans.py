"""A large text as a grid of spans of its bytes, read a column at a time with no object per cell.

It knows no grammar of its own. Cells are sorted by their shape, `-11.111` for `-20.345`; `read_number` says what each
shape means, and only the digits are read here. What it cannot vouch for is left to the careful reader.
"""

import re
from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from assise.checker.maths import Array
from assise.checker.numbers import LARGEST, MINUS_SIGNS, decimal_mark, is_doubtful, read_number
from assise.checker.problems import Refusal
from assise.checker.reading.tables.grid import Cell, Coded, Plain, Rows

Bytes = NDArray[np.uint8]

_QUOTE, _CR, _LF = b'"\r\n'
_LONGEST_CELL, _LONGEST_NUMBER, _EXACT_DIGITS = 10_000, 40, 15
_BLOCK = 1 << 20
_MASKS = np.array([(1 << 8 * count) - 1 for count in range(9)], np.uint64)
_MIXER = np.uint64(0x9E3779B97F4A7C15)
_SHAPES = bytes.maketrans(b"0123456789", b"1" * 10)


class Irregular(Exception):
    """The text has a stray quotation mark or a very long cell."""


class SpanGrid:
    """The rows of UTF-8 text. Raises `Irregular` where only a parser can tell the cells apart."""

    def __init__(self, content: bytes, separator: str) -> None:
        self.content = content + b"\n" + bytes(_LONGEST_NUMBER)
        self.data: Bytes = np.frombuffer(self.content, np.uint8)
        self.separator = separator
        marks = _positions(self.data, separator.encode() + b"\r\n")
        kinds = self.data[marks]
        breaks = marks[(kinds == _CR) | ((kinds == _LF) & (self.data[marks - 1] != _CR))]
        quotes = self._quotes()
        self.quoting = bool(len(quotes))
        if self.quoting:
            marks = np.concatenate([part[np.searchsorted(quotes, part) % 2 == 0] for part in _blocks(marks)])
        self.edges = np.concatenate([np.array([-1], np.int32), marks])
        """Cell i lies between edges i and i + 1."""
        if np.diff(self.edges).max() > _LONGEST_CELL:
            raise Irregular
        ends = np.flatnonzero(self.data[marks] != ord(separator)) + 1
        firsts = np.append(0, ends[:-1])
        kept = self._filled(self.edges[firsts] + 1, self.edges[ends])
        self.firsts, self.widths = firsts[kept], (ends - firsts)[kept]
        self.lines: Rows = np.searchsorted(breaks, self.edges[self.firsts] + 1) + 1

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
        solid = np.array([32 < code < 127 and chr(code) not in f'"{self.separator}' for code in range(256)])
        filled: NDArray[np.bool_] = solid[self.data[starts]] | solid[self.data[starts + self.quoting]] & (ends > starts)
        unsure = np.flatnonzero(~filled & (ends > starts))
        if len(unsure):
            marked = np.frombuffer(self.content.translate(solid.tobytes()), bool)
            filled[unsure] = np.logical_or.reduceat(marked, starts)[unsure]
            unsure = unsure[~filled[unsure]]
            codes, firsts = _distinct(self.content, starts[unsure], ends[unsure])
            cells = (np.searchsorted(self.edges, [starts[row] - 1, ends[row]]) for row in unsure[firsts])
            filled[unsure] = np.array([any(self._cells(first, end)) for first, end in cells], bool)[codes]
        return filled

    def _cells(self, first: int, end: int) -> list[str]:
        return self._decoded(*self._unquoted(self.edges[first:end] + 1, self.edges[first + 1 : end + 1]))

    def _unquoted(self, starts: NDArray[Any], ends: NDArray[Any]) -> tuple[Rows, Rows]:
        quoted = self.quoting and (self.data[starts] == _QUOTE) & (ends > starts)
        return starts.astype(np.intp) + quoted, ends.astype(np.intp) - quoted

    def _decoded(self, starts: Rows, ends: Rows) -> list[str]:
        texts = [self.content[a:b].decode().strip() for a, b in zip(starts.tolist(), ends.tolist(), strict=True)]
        return [text.replace('""', '"') for text in texts] if self.quoting else texts

    def _spans(self, position: int, rows: Rows) -> tuple[Rows, Rows]:
        present = self.widths[rows] > position
        cells = self.firsts[rows] + position * present
        starts = self.edges[cells] + 1
        return self._unquoted(starts, np.where(present, self.edges[cells + 1], starts))

    def _coded(self, starts: Rows, ends: Rows) -> Coded:
        codes, firsts = _distinct(self.content, starts, ends)
        names = self._decoded(starts[firsts], ends[firsts])
        return Coded(codes, names).renamed(names)

    def row(self, row: int) -> Sequence[Cell]:
        return self._cells(self.firsts[row], self.firsts[row] + self.widths[row])

    def texts(self, position: int, rows: Rows) -> Coded:
        return self._coded(*self._spans(position, rows))

    def halves(self, position: int, rows: Rows, mark: str) -> tuple[Coded, Coded]:
        starts, ends = self._spans(position, rows)
        marks = np.append(_positions(self.data, mark.encode()), len(self.data))
        cuts = np.minimum(marks[np.searchsorted(marks, starts)], ends)
        return self._coded(starts, cuts), self._coded(np.minimum(cuts + 1, ends), ends)

    def wider(self, width: int) -> Rows:
        rows = np.flatnonzero(self.widths > width)
        extra = self.edges[self.firsts[rows] + self.widths[rows]] - self.edges[self.firsts[rows] + width]
        return np.asarray(rows[extra > self.widths[rows] - width])

    @cached_property
    def _shapes(self) -> bytes:
        return self.content.translate(_SHAPES)

    def plain(self, position: int, rows: Rows) -> Plain:
        found = Plain(np.full(len(rows), np.nan), np.zeros(len(rows), np.uint8), np.zeros(len(rows), bool))
        starts, ends = self._spans(position, rows)
        short = np.flatnonzero((ends > starts) & (ends - starts <= _LONGEST_NUMBER))
        codes, firsts = _distinct(self._shapes, starts[short], ends[short])
        order = short[np.argsort(codes.astype(np.min_scalar_type(len(firsts))), kind="stable")]
        for alike in np.split(order, np.cumsum(np.bincount(codes)))[:-1]:
            shape = self._shapes[starts[alike[0]] : ends[alike[0]]]
            if b"1" in shape:
                # Whether the first digit is zero tells `0,750` from `1,750`.
                is_zero = self.data[starts[alike] + shape.index(b"1")] == ord("0")
                self._read(shape, alike[~is_zero], starts, found)
                self._read(shape.replace(b"1", b"0", 1), alike[is_zero], starts, found)
        size = np.abs(found.values)
        found.values[(size > LARGEST) | ((size > 0) & (size < 1 / LARGEST**2))] = np.nan
        return found

    def _read(self, shape: bytes, rows: Rows, starts: Rows, found: Plain) -> None:
        """Read the cells of one shape, if it is a bare number."""
        sample = re.sub("(?<=[eE])([-+]?)1+", lambda power: power[0].replace("1", "0"), shape.decode().strip())
        doubtful = is_doubtful(sample)
        mark = ("," if "," in sample else ".") if doubtful else decimal_mark(sample) or ""
        try:
            if not len(rows) or "/" in sample or read_number(sample, mark or None).rest:
                return
        except Refusal:
            return
        sign = -1.0 if sample[0] in MINUS_SIGNS else 1.0
        found.values[rows] = sign * self._magnitudes(shape, mark.encode(), starts[rows]) + 0.0
        found.marks[rows], found.doubtful[rows] = ord(mark or "\0"), doubtful

    def _magnitudes(self, shape: bytes, mark: bytes, starts: Rows) -> Array:
        """Exactly what `float` gives: a quotient of two exact floats is rounded once."""
        digits = [at for at, code in enumerate(shape) if code in b"01"]
        point = shape.find(mark) if mark else -1
        if len(digits) <= _EXACT_DIGITS and b"e" not in shape.lower():
            whole = np.zeros(len(starts), np.int64)
            for at in digits:
                whole = whole * 10 + (self.data[at:][starts] - ord("0"))
            return whole / float(10 ** sum(at > point >= 0 for at in digits))
        power = [at for at in range(digits[0], digits[-1]) if shape[at] in b"eE+-"]
        if not shape.isascii() and b"e" in shape.lower():
            return np.full(len(starts), np.nan)
        kept = sorted([*digits, *power, *([point] if point >= 0 else [])])
        written = np.stack([self.data[at:][starts] for at in kept], axis=1)
        written[written == ord(",")] = ord(".")
        with np.errstate(all="ignore"):
            return written.view(f"S{len(kept)}")[:, 0].astype(float)


def _blocks(items: NDArray[Any]) -> Iterator[NDArray[Any]]:
    return (items[start : start + _BLOCK] for start in range(0, len(items), _BLOCK))


def _positions(data: Bytes, wanted: bytes) -> NDArray[np.int32]:
    """Where some bytes stand."""
    found = (np.flatnonzero(np.logical_or.reduce([block == code for code in wanted])) for block in _blocks(data))
    return np.concatenate([(each + index * _BLOCK).astype(np.int32) for index, each in enumerate(found)])


def _words(content: bytes, starts: Rows, ends: Rows) -> Iterator[tuple[Rows | slice, NDArray[np.uint64]]]:
    """The spans eight bytes at a time: those that are long enough, and their next word."""
    words: NDArray[np.uint64] = np.ndarray((len(content) - 7,), "<u8", content, strides=(1,))
    rows: Rows | slice = slice(None)
    left = ends - starts
    while len(left):
        yield rows, words[starts] & _MASKS[np.minimum(left, 8)]
        longer = np.flatnonzero(left > 8)
        rows, starts, left = longer if isinstance(rows, slice) else rows[longer], starts[longer] + 8, left[longer] - 8


def _distinct(content: bytes, starts: Rows, ends: Rows) -> tuple[Rows, Rows]:
    """Number the spans by their content, in order of first appearance; and give the first span of each number."""
    lengths = ends - starts
    hashes = lengths.astype(np.uint64) * _MIXER
    for rows, word in _words(content, starts, ends):
        mixed = (hashes[rows] ^ word) * _MIXER
        hashes[rows] = mixed ^ (mixed >> np.uint64(29))
    ordered = np.sort(hashes)
    distinct = ordered[np.append(True, ordered[1:] != ordered[:-1])[: len(ordered)]]
    codes = np.searchsorted(distinct, hashes)
    firsts = np.full(len(distinct), len(codes))
    np.minimum.at(firsts, codes, np.arange(len(codes)))
    twins = firsts[codes]
    pairs = zip(_words(content, starts, ends), _words(content, starts[twins], starts[twins] + lengths), strict=True)
    if (lengths[twins] != lengths).any() or any((own != other).any() for (_, own), (_, other) in pairs):
        # Two contents share a hash.
        seen: dict[bytes, int] = {}
        spans = enumerate(zip(starts.tolist(), ends.tolist(), strict=True))
        twins = np.array([seen.setdefault(content[start:end], row) for row, (start, end) in spans], np.intp)
    is_first = twins == np.arange(len(twins))
    return (np.cumsum(is_first) - 1)[twins], np.flatnonzero(is_first)
