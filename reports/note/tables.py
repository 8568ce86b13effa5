"""Tables of figures, made to fit a page."""

from collections.abc import Iterator, Sequence

from assise.checker.text import Text, unit_sign
from assise.checker.working import Cell, Table
from assise.reports.note.blocks import Break, Fold, Grid, Heading, Inline, Paragraph, Row, Styled, Sym, plain
from assise.reports.note.voice import Voice

MOST_ROWS = 150
ROWS_IN_SIGHT = 15
_PAGE_WIDTH, _GUTTER = 112, 2
"""In characters."""


def heading(title: Inline, unit: str | None, is_number: bool, *, has_room: bool = False) -> Heading:
    """The head of a column, with its unit under it or, if there is room, after it."""
    if unit:
        title = (
            (title, " ", Styled("quiet", f"({unit_sign(unit)})"))
            if has_room
            else (title, Break(), Styled("quiet", unit_sign(unit)))
        )
    return Heading(title, "number" if is_number else "word")


def fitted(headings: Sequence[Heading], rows: Sequence[Row], total: int, voice: Voice) -> Iterator[Grid | Paragraph]:
    """The first of `total` rows, in as many slices as a page's width needs. Each repeats the first column."""
    widths = [
        _GUTTER
        + max(
            len(word)
            for cell in (each.content, *(row.cells[at] for row in rows))
            for word in plain(cell).split() or [""]
        )
        for at, each in enumerate(headings)
    ]
    slices = [[0]]
    for at in range(1, len(headings)):
        if len(slices[-1]) > 1 and sum(widths[kept] for kept in slices[-1]) + widths[at] > _PAGE_WIDTH:
            slices.append([0])
        slices[-1].append(at)
    for kept in slices:
        yield Grid([headings[at] for at in kept], [Row([row.cells[at] for at in kept]) for row in rows], "data")
    if total > len(rows):
        yield Paragraph(voice(Text("The first {shown} of {total} rows.", shown=len(rows), total=total)), "aside")


def of_steps(table: Table, voice: Voice) -> list[Grid | Paragraph]:
    """The table of a procedure's steps."""

    def cell(value: Cell, unit: str) -> Inline:
        if isinstance(value, bool) or not isinstance(value, int | float):
            return voice.notation.value(value) if isinstance(value, bool) else voice(value)
        return voice.language.number(100 * value if unit == "%" else value)

    headings = [
        heading(
            voice(column.heading) if isinstance(column.heading, Text) else Sym(column.heading),
            column.unit,
            any(isinstance(row[at], int | float) for row in table.rows),
            has_room=len(table.columns) <= 5,
        )
        for at, column in enumerate(table.columns)
    ]
    rows = [
        Row([cell(value, column.unit) for value, column in zip(row, table.columns, strict=True)])
        for row in table.rows[:MOST_ROWS]
    ]
    return list(fitted(headings, rows, len(table.rows), voice)) if rows else []


def in_sight(headings: Sequence[Heading], rows: Sequence[Row], voice: Voice) -> Iterator[Grid | Fold]:
    """A table whose first rows show, and whose others are folded."""
    cut = ROWS_IN_SIGHT if len(rows) > ROWS_IN_SIGHT + 3 else len(rows)
    yield Grid(headings, rows[:cut])
    if rows[cut:]:
        yield Fold(voice(Text("and {count} more", count=len(rows) - cut)), [Grid(headings, rows[cut:])])
