"""The sheets of an XLSX workbook.

The usual libraries give an error cell, or a formula that was never computed, as an empty cell, and fill a sparse sheet
to its corners. Here those cells stay text that is no number, and all is bounded before it is unpacked.
"""

import io
import posixpath
import re
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import date, timedelta
from functools import cache, cached_property
from weakref import WeakKeyDictionary
from xml.parsers.expat import ExpatError

from assise.checker.limits import Limit
from assise.checker.numbers import LARGEST
from assise.checker.problems import InputError, Place, Problem
from assise.checker.reading.files import File
from assise.checker.reading.markup import each_tag, local, parser_for
from assise.checker.reading.tables.grid import Cell, ListGrid
from assise.checker.text import Text

UNPACKED = Limit(250, Text("MB in an unpacked workbook"))
WORKBOOK_ROWS = Limit(600_000, Text("rows in a workbook"))
WORKBOOK_CELLS = Limit(6_000_000, Text("cells in a workbook"))
SHEETS = Limit(1000, Text("sheets in a workbook"))

_TAGS_PER_CELL = 4
_ROW_TAGS = (b"<row", b"</row>", b":row")
_DATE_FORMATS = {str(each) for each in (*range(14, 23), *range(45, 48))}
_LITERALS = re.compile(r'"[^"]*"|\[[^\]]*\]|[\\_*].|general', re.IGNORECASE)
_OPEN: "WeakKeyDictionary[File, Workbook]" = WeakKeyDictionary()
_DAMAGE = (zipfile.BadZipFile, zlib.error, ExpatError, LookupError, ValueError, EOFError, RuntimeError, OSError)


def is_workbook(file: File) -> bool:
    """Whether a file is an archive, whatever its name. A workbook of the older kind is refused."""
    if file.content.startswith(b"\xd0\xcf\x11\xe0"):
        fault = Text("this is an XLS workbook, or one with a password; save it as XLSX or CSV")
        raise InputError(Problem(Place(file.name), fault))
    return file.content.startswith(b"PK\x03\x04")


def open_workbook(file: File) -> "Workbook":
    """The workbook of a file. It stays open while the file is in use, so that no sheet is unpacked twice."""
    if file not in _OPEN:
        _OPEN[file] = Workbook(file)
    return _OPEN[file]


class Workbook:
    """An open workbook."""

    def __init__(self, file: File) -> None:
        self.place = Place(file.name)
        self.rows = self.cells = self.tags = self.size = 0
        self._grids: dict[str, ListGrid] = {}
        with self._sound():
            self.archive = zipfile.ZipFile(io.BytesIO(file.content))
            UNPACKED.enforce(sum(each.file_size for each in self.archive.infolist()) / 1e6, self.place)
            targets = {each["Id"]: each["Target"] for each in self._tags("xl/_rels/workbook.xml.rels", "Relationship")}
            sheets = self._tags("xl/workbook.xml", "sheet")
            SHEETS.enforce(len(sheets), self.place)
            self.sheets = {each["name"]: posixpath.join("/xl", targets[each["id"]])[1:] for each in sheets}
            self.hidden = {each["name"] for each in sheets if each.get("state", "visible") != "visible"}

    @contextmanager
    def _sound(self) -> Iterator[None]:
        try:
            yield
        except _DAMAGE:
            fault = Text("this is not an XLSX workbook, or it is damaged; save it again as XLSX or CSV")
            raise InputError(Problem(self.place, fault)) from None

    def _part(self, name: str) -> bytes:
        """One file of the archive, read no further than the size that it declares."""
        entry = self.archive.getinfo(name)
        if entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            raise zipfile.BadZipFile
        self.size += entry.file_size
        UNPACKED.enforce(self.size / 1e6, self.place)
        with self.archive.open(entry) as stream:
            content = stream.read(entry.file_size)
        # A sheet that was formatted to its last line has a million empty rows, so those count for half.
        self.rows += sum(content.count(tag) for tag in _ROW_TAGS) // 2
        self.tags += content.count(b"<")
        WORKBOOK_ROWS.enforce(self.rows, self.place)
        WORKBOOK_CELLS.enforce(self.tags / _TAGS_PER_CELL, self.place)
        return content

    def _tags(self, part: str, name: str) -> list[dict[str, str]]:
        found: list[dict[str, str]] = []
        each_tag(self._part(part), self.place, lambda tag, given: found.append(given) if tag == name else None)
        return found

    @cached_property
    def strings(self) -> list[str]:
        """The texts that cells refer to by number."""
        if "xl/sharedStrings.xml" not in self.archive.namelist():
            return []
        return _Reader(self).read(self._part("xl/sharedStrings.xml")).strings

    @cached_property
    def date_styles(self) -> set[str]:
        """The styles that show a number as a date or a time."""
        formats = set(_DATE_FORMATS)
        styles: list[str] = []

        def meet(tag: str, given: dict[str, str]) -> None:
            if tag == "numFmt" and re.search("[dmyhs]", _LITERALS.sub("", given["formatCode"][:255]).lower()):
                formats.add(given["numFmtId"])
            elif tag == "cellXfs":
                styles.clear()
            elif tag == "xf":
                styles.append(given.get("numFmtId", "0"))

        if "xl/styles.xml" in self.archive.namelist():
            each_tag(self._part("xl/styles.xml"), self.place, meet)
        return {str(style) for style, number in enumerate(styles) if number in formats}

    def grid(self, sheet: str) -> ListGrid:
        """The cells of a sheet."""
        if sheet not in self._grids:
            with self._sound():
                rows = _Reader(self).read(self._part(self.sheets[sheet])).rows
            self._grids[sheet] = ListGrid.of(sorted(rows.items()))
        return self._grids[sheet]


class _Reader:
    """Gathers the rows of a sheet, or the shared strings."""

    def __init__(self, book: Workbook) -> None:
        self.book = book
        self.rows: dict[int, list[Cell]] = {}
        self.strings: list[str] = []
        self.line, self.position = 0, -1
        self.cell: dict[str, str] = {}
        self.pieces: list[str] = []
        self.has_formula = self.is_phonetic = False
        self.parser = parser_for(book.place)

    def read(self, content: bytes) -> "_Reader":
        self.parser.StartElementHandler, self.parser.EndElementHandler = self.start, self.end
        self.parser.Parse(content, True)
        return self

    def start(self, tag: str, given: dict[str, str]) -> None:
        match local(tag) if ":" in tag else tag:
            case "c" | "si":
                self.cell, self.pieces, self.has_formula = given, [], False
            case "v" | "t" if not self.is_phonetic:
                self.parser.CharacterDataHandler = self.pieces.append
            case "row":
                self.line, self.position = int(given.get("r", self.line + 1)), -1
                if not 0 < self.line < 2**31:
                    raise ValueError(self.line)
            case "f":
                self.has_formula = True
            case "rPh":
                self.is_phonetic = True
            case "mergeCell":
                self.fill_down(given["ref"])

    def end(self, tag: str) -> None:
        match local(tag) if ":" in tag else tag:
            case "v" | "t":
                self.parser.CharacterDataHandler = None
            case "c":
                reference = self.cell.get("r")
                self.position = _position(reference.rstrip("0123456789")) if reference else self.position + 1
                if (value := self.value("".join(self.pieces).strip())) != "":
                    self.put(self.line, self.position, value)
            case "si":
                self.strings.append("".join(self.pieces).replace("_x000D_", "").strip())
            case "rPh":
                self.is_phonetic = False

    def value(self, text: str) -> Cell:
        kind = self.cell.get("t", "n")
        if not text:
            return "=…" if self.has_formula and kind != "str" else ""
        if kind == "s":
            return self.book.strings[int(text)]
        if kind != "n":
            return ("FALSE", "TRUE")[text == "1"] if kind == "b" else text
        number = float(text)
        if self.cell.get("s") in self.book.date_styles:
            return (date(1899, 12, 30) + timedelta(min(max(0, number), 2e6))).isoformat()
        return number + 0.0 if abs(number) <= LARGEST else text

    def put(self, line: int, position: int, value: Cell) -> None:
        cells = self.rows.setdefault(line, [])
        if (lacking := position + 1 - len(cells)) > 0:
            self.count(lacking)
            cells += [""] * lacking
        cells[position] = value

    def count(self, cells: int) -> None:
        self.book.cells += cells
        WORKBOOK_CELLS.enforce(self.book.cells, self.book.place)

    def fill_down(self, span: str) -> None:
        """A cell that is merged over several rows holds for each of them."""
        corners = re.fullmatch(r"([A-Z]+)(\d+):[A-Z]+(\d+)", span)
        if corners is None:
            return
        position, top, bottom = _position(corners[1]), int(corners[2]), int(corners[3])
        if position < len(self.rows.get(top, ())):
            self.count(max(bottom - top, 0))
            for line in filter(self.rows.__contains__, range(top + 1, bottom + 1)):
                self.put(line, position, self.rows[top][position])


@cache
def _position(letters: str) -> int:
    if not re.fullmatch("[A-Z]{1,3}", letters):
        raise ValueError(letters)
    return sum((ord(letter) - 64) * 26**power for power, letter in enumerate(reversed(letters))) - 1
