"""Words on a drawing: what they say, how wide they are, and their markup."""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cache
from html import escape
from itertools import groupby
from typing import NamedTuple

from assise.checker.text import Language, Text
from assise.reports.notation import symbols

FONT = "Arial,Helvetica,Liberation Sans,sans-serif"
"""Three faces with the same widths, so that text can be measured without a font at hand."""
LEADING = 1.2
_SUBSCRIPT = 0.78
_WIDTHS = {
    0.23: "'ijl’",
    0.28: " !,./:;I[\\]ft|\u00a0\u202f",
    0.36: '()-`r{}"·²³⁴',
    0.5: "*^Jcksvxyzγ°ζελν",
    0.56: "#$0123456789?L_abdeghnopqu–δηθ",
    0.62: "+<=>~FTZ−×≈≤≥±αβρστμ",
    0.67: "&ABEKPSVXYφΔΣ",
    0.73: "CDHNRUw",
    0.78: "GOQψω",
    0.89: "Mm%✓✗",
}
_WIDTH = {letter: width for width, letters in _WIDTHS.items() for letter in letters}
_NOT_PRINTED = re.compile("[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")


@dataclass(frozen=True)
class Symbol:
    """A symbol such as `q_max`, set with its subscript."""

    name: str


Words = str | Text | Symbol | tuple["Words", ...]
"""A `str` is set as it stands, so it may be a user's; a `Text` is translated; a tuple is run together."""


class Run(NamedTuple):
    """Letters that are set alike."""

    letters: str
    is_subscript: bool = False


Line = Sequence[Run]


def runs(words: Words, language: Language) -> Iterator[Run]:
    """Some words in a language."""
    if isinstance(words, tuple):
        for each in words:
            yield from runs(each, language)
    elif isinstance(words, Symbol):
        base, subscript = symbols.split(words.name)
        yield from (run for run in (Run(base), Run(subscript, True)) if run.letters)
    else:
        yield Run(_NOT_PRINTED.sub(" ", language.say(words)))


def width(line: Line, size: float) -> float:
    """The width of a line, in pixels."""
    return size * sum(sum(map(_advance, run.letters)) * (_SUBSCRIPT if run.is_subscript else 1) for run in line)


@cache
def _advance(letter: str) -> float:
    """The width of a letter in ems; a generous one where it is not known."""
    plain = unicodedata.normalize("NFD", letter)[0]
    if plain != letter and plain == "i":
        return 0.28
    return _WIDTH.get(plain, 1.3 if ord(letter) > 0xFFFF or unicodedata.category(letter) == "So" else 1.05)


def wrapped(line: Line, size: float, room: float, most: int) -> list[Line]:
    """A line broken to fit a width, at spaces where it can be. What passes `most` lines gives way to an ellipsis."""
    if width(line, size) <= room:
        return [line]
    rest = [Run(letter, run.is_subscript) for run in line for letter in run.letters]
    lines: list[Line] = []
    while rest:
        count = _fitting(rest, size, room)
        if count < len(rest) and len(lines) == most - 1:
            return [*lines, _joined([*rest[: _fitting(rest, size, room - 1.05 * size)], Run("…")])]
        if count < len(rest):
            count = next((at + 1 for at in range(count, 0, -1) if rest[at].letters == " "), count)
        lines.append(_joined(rest[: count - 1] if rest[count - 1].letters == " " else rest[:count]))
        rest = rest[count:]
    return lines


def _fitting(letters: Line, size: float, room: float) -> int:
    """How many letters fit, and one at least."""
    for count, letter in enumerate(letters):
        room -= width([letter], size)
        if room < 0:
            return max(count, 1)
    return len(letters)


def _joined(letters: Line) -> Line:
    line: list[Run] = []
    for letter in letters:
        if line and line[-1].is_subscript == letter.is_subscript:
            line[-1] = Run(line[-1].letters + letter.letters, letter.is_subscript)
        else:
            line.append(letter)
    return line


def pieces(line: Line) -> list[Line]:
    """A line, cut around each ✓ and ✗. Arial lacks them, and typst would set all the line in a wider face."""
    letters = (Run(letter, run.is_subscript) for run in line for letter in run.letters)
    return [_joined(list(piece)) for _, piece in groupby(letters, lambda run: run.letters in "✓✗")]


def markup(line: Line, size: float) -> str:
    """The content of a `<text>`."""
    small = f'<tspan baseline-shift="-2" font-size="{size * _SUBSCRIPT:.2g}">'
    return "".join(
        f"{small}{escape(run.letters, False)}</tspan>" if run.is_subscript else escape(run.letters, False)
        for run in line
    )
