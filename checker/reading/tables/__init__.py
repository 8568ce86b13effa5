"""Tables in CSV and XLSX files, as people save them.

    table = read_table(file, Vocabulary({"name": ["nom"], "N": ["load"]}, needs=[["name", "N"]]))
    names, loads = table.texts("name"), table.numbers("N", "kN")
    table.place(row, "N")

The header is the row in which the vocabulary recognises the most headings, whatever the separator, the sheet and the
title above it. A heading's unit stands beside its name, or in the row below.
"""

from assise.checker.reading.tables.finding import Hints, find_tables, nearest_vocabulary, only_table, read_table
from assise.checker.reading.tables.grid import Coded
from assise.checker.reading.tables.headings import Heading, Vocabulary, fold
from assise.checker.reading.tables.table import DataTable, Numbers

__all__ = [
    "Coded",
    "DataTable",
    "Heading",
    "Hints",
    "Numbers",
    "Vocabulary",
    "find_tables",
    "fold",
    "nearest_vocabulary",
    "only_table",
    "read_table",
]
