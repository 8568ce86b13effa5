"""Data files, made in memory."""

import io

import openpyxl

from assise.checker.reading.files import File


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
