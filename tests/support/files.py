"""Data files, made in memory."""

import io

import openpyxl
import yaml

from assise.checker.reading.files import File
from support import ROOT

SAMPLES = ROOT / "tests/rules/files/samples"


def text_file(text, name="table.csv", encoding="utf-8"):
    return File(name, text.encode(encoding))


def workbook(sheets, name="book.xlsx", change=lambda book: None):
    """A workbook with the rows of each sheet."""
    book = openpyxl.Workbook()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    change(book)
    saved = io.BytesIO()
    book.save(saved)
    return File(name, saved.getvalue())


def beside(folder, dossier, **files):
    """The path of a dossier saved with its files. `sp1_csv` stands for `sp1.csv`."""
    for name, content in files.items():
        content = content.encode() if isinstance(content, str) else content.content
        (folder / ".".join(name.rsplit("_", 1))).write_bytes(content)
    path = folder / "dossier.yaml"
    path.write_text(yaml.safe_dump(dossier, allow_unicode=True, sort_keys=False), encoding="utf-8")
    return path
