"""A workbook: every check and every input as a row to sort and filter, and the note's results to read."""

import math
import textwrap
from collections.abc import Iterable, Iterator, Sequence
from datetime import datetime
from io import BytesIO
from itertools import islice
from typing import Any, NamedTuple
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

from openpyxl import Workbook
from openpyxl.cell import WriteOnlyCell
from openpyxl.styles import Alignment, Font, PatternFill
from openpyxl.utils import get_column_letter
from openpyxl.writer.excel import ExcelWriter

from assise.checker.result import Run
from assise.checker.text import Language, Text
from assise.reports.note import blocks, compose, registers
from assise.reports.note.blocks import Block, Inline, plain, printable
from assise.reports.output import Output

MOST_ROWS = 1_000_000
"""A longer register goes on in another sheet."""

_SUMMARY_WIDTHS = (26,) * 8 + (14,) * 16
_LINE, _TALLEST = 15, 409
"""In points: a line of text, and the tallest row that a spreadsheet allows."""
_EPOCH = (1980, 1, 1, 0, 0, 0)
_BOLD, _TITLE = Font(name="Calibri", size=11, bold=True), Font(name="Calibri", size=14, bold=True)
_WRAPPED = Alignment(wrap_text=True, vertical="top")
_COLOURS = {"head": "E9EDF2", "fail": "FBDDD9", "not_checked": "E6E0F8", "warning": "FCEFCB", "waived": "DCEDF7"}
_COLOURS |= {"non_compliant": _COLOURS["fail"], "incomplete": _COLOURS["not_checked"]}
_FILLS = {name: PatternFill("solid", fgColor=colour) for name, colour in _COLOURS.items()}


class _Row(NamedTuple):
    cells: Sequence["Inline | float | None"]
    font: Font | None = None
    is_head: bool = False
    wraps: bool = False


def render(run: Run, language: Language, stem: str | None) -> Output:
    """No cell is a formula."""
    note, book = compose(run, language, calculations=False), Workbook(write_only=True)
    sheet = book.create_sheet(language.say(Text("Summary")))
    _lay_out(sheet, _SUMMARY_WIDTHS)
    head = [_Row([note.title], _TITLE), _Row([note.kind]), *(_Row(fact) for fact in note.facts)]
    _fill(sheet, [*head, *_rows(note.sections), _Row([]), _Row([note.imprint])])
    for register in registers.of(run, language):
        _register(book, register)
    return Output(_bytes(book))


def _rows(items: Iterable[Block]) -> Iterator[_Row]:
    for block in items:
        match block:
            case blocks.Section(title, _, inner, mark, _, listed):
                yield from (_Row([]), _Row([blocks.joined([title, mark or ""])], _TITLE if listed else _BOLD))
                yield from _rows(inner)
            case blocks.Fold(_, inner):
                yield from _rows(inner)
            case blocks.Banner(mark, lines):
                yield from (_Row([mark], _TITLE), *(_Row([line]) for line in lines))
            case blocks.Paragraph(content):
                yield from (_Row([line]) for line in plain(content).split("\n"))
            case blocks.Bullets(entries):
                yield from (_Row([entry]) for entry in entries)
            case blocks.Facts(facts):
                yield from map(_Row, facts)
            case blocks.Grid(headings, rows):
                yield _Row([each.content for each in headings], _BOLD, is_head=True, wraps=True)
                yield from (_Row(row.cells, wraps=True) for row in rows)


def _register(book: Workbook, register: registers.Register) -> None:
    rows, count = iter(register.rows), 0
    while chunk := list(islice(rows, MOST_ROWS)):
        count += 1
        sheet = book.create_sheet(register.title + (f" {count}" if count > 1 else ""))
        _lay_out(sheet, register.columns.values())
        sheet.freeze_panes, sheet.print_title_rows = "A2", "1:1"
        sheet.auto_filter.ref = f"A1:{get_column_letter(len(register.columns))}{len(chunk) + 1}"
        _fill(sheet, [_Row(list(register.columns), _BOLD, is_head=True), *map(_Row, chunk)])


def _lay_out(sheet: Any, widths: Iterable[int]) -> None:
    for column, width in enumerate(widths, 1):
        sheet.column_dimensions[get_column_letter(column)].width = width
    sheet.page_setup.orientation, sheet.page_setup.paperSize, sheet.page_setup.fitToHeight = "landscape", 9, 0
    sheet.sheet_properties.pageSetUpPr.fitToPage = True


def _fill(sheet: Any, rows: Iterable[_Row]) -> None:
    for number, row in enumerate(rows, 1):
        if row.wraps:
            sheet.row_dimensions[number].height = _height(row)
        sheet.append([_cell(sheet, content, row) for content in row.cells])


def _height(row: _Row) -> int:
    """Room for the wrapped text of a row of the summary, which a spreadsheet does not always make by itself."""
    lines = (
        sum(len(textwrap.wrap(line, width - 2)) for line in plain(content).split("\n"))
        for content, width in zip(row.cells, _SUMMARY_WIDTHS, strict=False)
        if content is not None and not isinstance(content, int | float)
    )
    return min(_LINE * max([1, *lines]), _TALLEST)


def _cell(sheet: Any, content: "Inline | float | None", row: _Row) -> object:
    if content is None or isinstance(content, int | float):
        return content if content is None or math.isfinite(content) else str(content)
    if isinstance(content, blocks.Gauge):
        cell = WriteOnlyCell(sheet, content.ratio)
        cell.number_format = "0." + "0" * max(2, len(content.text.replace(",", ".").partition(".")[2]))
        return cell
    text = printable(plain(content))
    could_run = text.lstrip().startswith(("=", "+", "-", "@", "#"))
    fill = _FILLS.get("head" if row.is_head else content.status if isinstance(content, blocks.Mark) else "")
    if not (could_run or fill or row.font or row.wraps):
        return text or None
    cell = WriteOnlyCell(sheet, text or None)
    if could_run:
        # The prefix keeps it text even once the cell has been edited.
        cell.data_type, cell.quotePrefix = "s", True
    for name, style in (("fill", fill), ("font", row.font), ("alignment", _WRAPPED if row.wraps else None)):
        if style:
            setattr(cell, name, style)
    return cell


def _bytes(book: Workbook) -> bytes:
    """The workbook with no trace of the clock, which both its properties and its archive would carry."""
    book.properties.creator = "Assise"
    book.properties.created = book.properties.modified = datetime(*_EPOCH)
    stamped, timeless = BytesIO(), BytesIO()
    ExcelWriter(book, ZipFile(stamped, "w")).save()
    with ZipFile(stamped) as source, ZipFile(timeless, "w") as target:
        for name in source.namelist():
            target.writestr(ZipInfo(name, _EPOCH), source.read(name), ZIP_DEFLATED)
    return timeless.getvalue()
