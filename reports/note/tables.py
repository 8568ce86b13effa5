"""Tables of figures, made to fit a page."""

from collections.abc import Iterator, Sequence

from assise.checker.text import Text, unit_sign
from assise.checker.working import Cell, Table
from assise.reports.note.blocks import Break, Fold, Grid, Heading, Inline, Paragraph, Row, Styled, Sym, plain
from assise.reports.note.voice import Voice

MOST_ROWS = 150
ROWS_IN_SIGHT = 15
_LEAST_ROWS = 6
_PAGE_WIDTH, _GUTTER = 132, 2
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
    across = min(_PAGE_WIDTH * 3 // 4 // (sum(widths) + 4 * _GUTTER), len(rows) // _LEAST_ROWS)
    slices = [[0]]
    for at in range(1, len(headings)):
        if len(slices[-1]) > 1 and sum(widths[kept] for kept in slices[-1]) + widths[at] > _PAGE_WIDTH:
            slices.append([0])
        slices[-1].append(at)
    for kept in slices:
        grid = Grid([headings[at] for at in kept], [Row([row.cells[at] for at in kept]) for row in rows], "data")
        yield _side_by_side(grid, across) if across > 1 else grid
    if total > len(rows):
        yield Paragraph(voice(Text("The first {shown} of {total} rows.", shown=len(rows), total=total)), "aside")


def _side_by_side(grid: Grid, across: int) -> Grid:
    """A long and narrow table, set as a newspaper's columns are."""
    height, gap = -(-len(grid.rows) // across), "\u2003"
    cells = [[gap, *row.cells] for row in grid.rows]
    cells += [[""] * len(cells[0])] * (height * across - len(cells))
    rows = [Row([cell for part in cells[at::height] for cell in part][1:]) for at in range(height)]
    return Grid(([Heading(gap), *grid.headings] * across)[1:], rows, "data")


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
