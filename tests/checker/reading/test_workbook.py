"""Workbooks that are damaged, or past a limit."""

import io
import zipfile
from dataclasses import replace

import pytest

from assise.checker.problems import InputError
from assise.checker.reading.files import File
from assise.checker.reading.tables import delimited, read_table
from assise.checker.reading.tables import workbook as reader
from support.both_ways import WORDS
from support.files import text_file, workbook

BOOK = workbook({"S": [["name", "N [kN]"], *(["a", row] for row in range(50))]})


def rewritten(old, new):
    saved = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(BOOK.content)) as source, zipfile.ZipFile(saved, "w", zipfile.ZIP_DEFLATED) as copy:
        for name in source.namelist():
            copy.writestr(name, source.read(name).replace(old, new) if "sheet1" in name else source.read(name))
    return File("book.xlsx", saved.getvalue())


def refusal(file):
    with pytest.raises(InputError) as error:
        read_table(file, WORDS)
    return str(error.value)


@pytest.mark.parametrize(
    ("module", "name", "most", "file"),
    [
        (reader, "UNPACKED", 1, rewritten(b"<sheetData>", b"<sheetData>" + b" " * 2_000_000)),
        (reader, "WORKBOOK_ROWS", 50, BOOK),
        (reader, "WORKBOOK_ROWS", 400, rewritten(b"<sheetData>", b"<sheetData>" + b"<row/>" * 1000)),
        (reader, "WORKBOOK_CELLS", 10_000, rewritten(b'r="B3"', b'r="XFD3"')),
        (delimited, "ROWS", 2, text_file("name,N [kN]\na,1\nb,2\n")),
        (delimited, "CELLS", 5, text_file("name,N [kN]\na,1\nb,2\n")),
    ],
)
def test_past_a_limit(monkeypatch, module, name, most, file):
    monkeypatch.setattr(module, name, replace(getattr(module, name), most=most))
    assert f"past the limit of {most} " in refusal(file)


@pytest.mark.parametrize(
    ("file", "message"),
    [
        (File("a.xlsx", BOOK.content[:900]), "it is damaged"),
        (rewritten(b"</sheetData>", b""), "it is damaged"),
        (rewritten(b"<v>7</v>", b"<v>seven</v>"), "it is damaged"),
        (rewritten(b"<worksheet", b'<!DOCTYPE a [<!ENTITY x "1">]><worksheet'), "DOCTYPE is refused"),
        (File("a.xls", b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1"), "save it as XLSX or CSV"),
    ],
)
def test_a_workbook_that_cannot_be_read(file, message):
    assert message in refusal(file)


def test_a_hidden_sheet_is_not_searched():
    sheets = {name: [["name", "N [kN]"], [name, 1]] for name in "AB"}
    file = workbook(sheets, change=lambda book: setattr(book["B"], "sheet_state", "hidden"))
    assert read_table(file, WORDS).header.sheet == "A"
