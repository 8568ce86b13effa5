"""Sets the blocks of a listing, such as the rules of a code, for a terminal or as Markdown."""

import textwrap
from collections.abc import Iterable, Iterator, Sequence
from itertools import zip_longest

from assise.checker.text import Language
from assise.reports.formats import markdown
from assise.reports.note.blocks import Block, Bullets, Grid, Inline, Paragraph, Section, plain
from assise.reports.notices import one_line

_WIDTH, _NARROWEST = 120, 24
_UNDERLINES = "=-"


def render(blocks: Iterable[Block], form: str, language: Language) -> str:
    """Sections, paragraphs, lists and tables, as `text` or `md`."""
    if form == "md":
        return markdown.fragment(blocks, language, depth=1)
    return "\n\n".join("\n".join(lines) for lines in _parts(blocks, 0)) + "\n"


def _parts(blocks: Iterable[Block], depth: int) -> Iterator[list[str]]:
    for block in blocks:
        match block:
            case Section(title, _, inner):
                yield [one_line(title), *([_UNDERLINES[depth] * len(title)] if depth < len(_UNDERLINES) else [])]
                yield from _parts(inner, depth + 1)
            case Paragraph(content):
                yield _wrapped(content, _WIDTH)
            case Bullets(items):
                yield [
                    f"{'  ' if at else '- '}{line}"
                    for each in items
                    for at, line in enumerate(_wrapped(each, _WIDTH - 2))
                ]
            case Grid(headings, rows):
                cells = [[each.content for each in headings], *(row.cells for row in rows)]
                yield list(_table(cells, [each.holds == "prose" for each in headings]))


def _wrapped(content: Inline, width: int) -> list[str]:
    lines = map(one_line, plain(content).split("\n"))
    return [
        part for line in lines for part in textwrap.wrap(line, width, break_long_words=False, break_on_hyphens=False)
    ]


def _table(rows: Sequence[Sequence[Inline]], wraps: Sequence[bool]) -> Iterator[str]:
    """Columns of prose give up width, the widest first, until the table fits."""
    limits = [
        max(len(line) for cell in column for line in plain(cell).split("\n")) or 1 for column in zip(*rows, strict=True)
    ]
    for _ in range(sum(limits) + 2 * (len(limits) - 1) - _WIDTH):
        widest = max(range(len(limits)), key=lambda at: limits[at] * wraps[at])
        limits[widest] -= wraps[widest] and limits[widest] > _NARROWEST
    wrapped = [[_wrapped(cell, limit) for cell, limit in zip(row, limits, strict=True)] for row in rows]
    widths = [max((len(line) for cell in column for line in cell), default=0) for column in zip(*wrapped, strict=True)]
    for row in wrapped:
        for line in zip_longest(*row, fillvalue=""):
            yield "  ".join(part.ljust(width) for part, width in zip(line, widths, strict=True)).rstrip()
