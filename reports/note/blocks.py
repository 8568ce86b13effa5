"""What a calculation note is made of, whatever its format. A `str` is finished text, which a writer only escapes."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Literal, NamedTuple, TypeAlias

from assise.checker.sheets import Step
from assise.reports.notation.plain import Steps
from assise.reports.wording import SIGN

_CONTROL = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")


@dataclass(frozen=True)
class Styled:
    """Text set apart: a name as it is typed, something to notice, or something secondary."""

    style: Literal["code", "strong", "quiet"]
    content: "Inline"


@dataclass(frozen=True)
class Link:
    """Text that leads to an anchor of the note."""

    content: "Inline"
    anchor: str


@dataclass(frozen=True)
class Mark:
    """The sign of a status or a verdict, and the words or the figure that go with it."""

    status: str
    text: str = ""


@dataclass(frozen=True)
class Gauge:
    """A utilisation, with a bar where the format can draw one."""

    text: str
    ratio: float
    status: str


@dataclass(frozen=True)
class Sym:
    """A symbol such as `q_adm`, among words."""

    symbol: str


@dataclass(frozen=True)
class Break:
    """A new line."""


Inline: TypeAlias = "str | Styled | Link | Mark | Gauge | Sym | Break | tuple[Inline, ...]"


@dataclass(frozen=True)
class Paragraph:
    """Running text. A `caption` names what follows; an `aside` is small print."""

    content: Inline
    role: Literal["text", "caption", "aside"] = "text"


@dataclass(frozen=True)
class Bullets:
    """A list."""

    items: Sequence[Inline]


@dataclass(frozen=True)
class Banner:
    """A verdict, and the few lines that account for it."""

    mark: Mark
    lines: Sequence[Inline]


@dataclass(frozen=True)
class Facts:
    """Short values, each with its name and perhaps its source, set several to a line."""

    items: Sequence[tuple[Inline, Inline, Inline]]


Holds = Literal["word", "prose", "number"]
"""Spare width goes to columns of `prose`; the others are as wide as they need."""


class Heading(NamedTuple):
    """The head of a column."""

    content: Inline
    holds: Holds = "word"


class Row(NamedTuple):
    """Cells, and the statuses by which a reader may filter them."""

    cells: Sequence[Inline]
    statuses: frozenset[str] = frozenset()


@dataclass(frozen=True)
class Grid:
    """A table. In a `matrix` each cell but the first is one mark, and headings stand upright."""

    headings: Sequence[Heading]
    rows: Sequence[Row]
    kind: Literal["plain", "matrix", "data"] = "plain"


@dataclass(frozen=True)
class Filter:
    """Where the format allows it, lets the reader keep the rows of the section's tables that have a status."""

    choices: Mapping[str, str]
    """The label of each status; that of the empty one shows all rows."""


@dataclass(frozen=True)
class Picture:
    """A drawing. `name` is unique in the note and safe in a file's name."""

    name: str
    caption: Inline
    svg: str


@dataclass(frozen=True)
class Gallery:
    """Drawings that go side by side where they fit."""

    pictures: Sequence[Picture]


@dataclass(frozen=True)
class Line:
    """One numbered step of a calculation."""

    number: int
    anchor: str
    step: Step
    steps: Steps
    anchors: Mapping[str, str]
    """Where each of the step's sources is derived."""
    description: Inline
    source: Inline
    remarks: Inline = ""
    tables: Sequence["Grid | Paragraph"] = ()
    is_broad: bool = False
    """Whether the formula needs the width of the page."""

    @property
    def is_wordy(self) -> bool:
        """Whether the description stands on a line of its own, as that of a method does."""
        return self.is_broad or self.step.unit is None or len(plain(self.description)) > 130

    @property
    def symbol(self) -> str:
        """The step's symbol; that of an object, such as a table of the code, is the line's number."""
        return f"({self.number})" if self.step.unit is None else self.step.symbol or self.step.name


@dataclass(frozen=True)
class Working:
    """Steps in the order of a hand calculation."""

    lines: Sequence[Line]


@dataclass(frozen=True)
class Dependencies:
    """How the steps of a check feed each other, for formats in which the reader can follow links."""

    title: str
    lines: Sequence[Line]


@dataclass(frozen=True)
class Fold:
    """Blocks that a reader on screen may open or close. On paper they are open."""

    title: Inline
    blocks: Sequence["Block"]
    is_open: bool = False
    anchor: str = ""


@dataclass(frozen=True)
class Section:
    """A titled part. One that stands `apart` starts a page."""

    title: str
    anchor: str
    blocks: Sequence["Block"]
    mark: Mark | None = None
    apart: bool = False
    listed: bool = True
    """Whether it belongs in a table of contents."""


Block: TypeAlias = (
    Paragraph | Bullets | Banner | Facts | Grid | Filter | Gallery | Working | Dependencies | Fold | Section
)


@dataclass(frozen=True)
class Note:
    """A whole calculation note."""

    kind: str
    title: str
    facts: Sequence[tuple[str, str]]
    """The title block."""
    verdict: Mark
    imprint: str
    """What identifies the note at the foot of each page."""
    signatures: Grid
    sections: Sequence[Section] = field(default_factory=tuple)


def joined(parts: Sequence[Inline], separator: Inline = " · ") -> Inline:
    """The parts that are not empty, with a separator between them."""
    return tuple(each for part in parts if part for each in (separator, part))[1:]


def plain(content: Inline) -> str:
    """The words of some content, without its styles."""
    match content:
        case str():
            return content
        case Styled(_, inner) | Link(inner):
            return plain(inner)
        case Mark(status, text):
            return f"{SIGN[status]} {text}".strip()
        case Gauge(text) | Sym(text):
            return text
        case Break():
            return "\n"
    return "".join(map(plain, content))


def printable(text: str) -> str:
    """Text without the control characters that a format forbids, or that would reorder what is around it."""
    return _CONTROL.sub("\ufffd", text)
