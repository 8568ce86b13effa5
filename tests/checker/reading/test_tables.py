"""Tables as people save them."""

from datetime import date

import numpy as np
import pytest

from assise.checker.problems import InputError
from assise.checker.reading.tables import Hints, Vocabulary, read_table
from support.files import text_file, workbook

WORDS = Vocabulary({"name": ["repère"], "N": ["charge"]}, needs=[["name", "N"]])


def loads(file, **hints):
    table = read_table(file, WORDS, Hints(**hints))
    return dict(zip(table.texts("name"), table.numbers("N", "kN").tolist(), strict=True))


def refusal(file, **hints):
    with pytest.raises(InputError) as error:
        loads(file, **hints)
    return str(error.value)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"])
@pytest.mark.parametrize(
    "text",
    [
        "name,N [kN]\né,1500\nb,2.5\n",
        "REPÈRE;Charge (KN)\r\né;1 500;\r\n;;\r\n\r\nb;2,5",
        "Title, with a comma\n\nname\tN\n\tkN\né\t1.500\nb\t2,5\n",
        'name,N_kN\n"é","1,500"\n b , 2.5 \n',
        "sep=;\rN en MN;name\r1,500;é\r0,0025;b\r",
        "name;N\né;1,5 MN\nb;2,5 kN\n",
    ],
)
def test_a_table_as_people_save_it(text, encoding):
    assert loads(text_file(text, encoding=encoding)) == {"é": 1500, "b": 2.5}


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("name;N [kN]\na;1,500\n", "table.csv:2: N [kN]: `1,500` is ambiguous"),
        ("name;N [kN]\na;1.500\n", "table.csv:2: N [kN]: `1.500` is ambiguous"),
        ('name,N [kN]\na,"1,500"\n', "`1,500` is ambiguous"),
        ("name;N [kN]\na;1,500\nb;0.5\nc;0,5\n", "`1,500` is ambiguous"),
        ("name,N [kN]\na,1,5\n", "table.csv:2: this row has more cells"),
        ("name,N\na,1\n", "table.csv:1: N: this column has no unit"),
        ("name,N [m]\na,1\n", "`m` is the wrong unit"),
        ("name,N [kN]\n,MN\na,1\n", "`kN ≠ MN` is not a known unit"),
        ("name,N [kN]\n\na,#DIV/0!\n", "table.csv:3: N [kN]: `#DIV/0!` is not a number"),
        ("name,N [kN]\na,1/2\n", "`1/2` is not a number"),
        ('name,N [kN]\n"a,1\nb,2\n', "table.csv:2: a quotation mark is left open"),
        ("name,N [kN],charge [kN]\na,1,2\n", "could each be `N`"),
        ("name,weight\na,1\n", "no column is recognised as `N` among `name`, `weight`"),
        ("", "holds no table"),
    ],
)
def test_what_cannot_be_read_is_named(text, message):
    assert message in refusal(text_file(text))


def test_hints_settle_what_is_not_recognised():
    file = text_file("name;N [kN];weight\na;9;1,500\n")
    assert loads(file, columns={"N": "Weight"}, units={"N": "MN"}, decimal=",") == {"a": 1500}


def test_a_workbook_is_searched_sheet_by_sheet():
    file = workbook({"Notes": [["read me"]], "Data": [["Title"], [], ["name", "N"], [None, "kN"], [3, 1.125]]})
    assert loads(file) == {"3": 1.125}
    assert str(read_table(file, WORDS).place(0)) == "book.xlsx[Data]:5"


def test_several_sheets_need_a_choice():
    file = workbook({name: [["name", "N [kN]"], [name, 1]] for name in "AB"})
    assert "choose one with `sheet:`" in refusal(file)
    assert loads(file, sheet="b") == {"B": 1}
    assert "there is no sheet `C`" in refusal(file, sheet="C")


@pytest.mark.parametrize(
    ("cell", "message"),
    [("#DIV/0!", "not a number"), ("=1+1", "never computed"), (date(2024, 2, 1), "`2024-02-01`"), (True, "`TRUE`")],
)
def test_a_cell_that_only_looks_like_a_number(cell, message):
    said = refusal(workbook({"S": [["name", "N [kN]"], ["a", cell]]}))
    assert said.startswith("book.xlsx[S]:2: N [kN]: ")
    assert message in said


def test_a_merged_cell_holds_for_its_rows():
    rows = [["name", "N [kN]"], ["a", 1], [None, None, "note"]]
    table = read_table(workbook({"S": rows}, change=lambda book: book["S"].merge_cells("A2:A3")), WORDS)
    assert list(table.texts("name")) == ["a", "a"]
    np.testing.assert_array_equal(table.numbers("N", "kN"), [1, np.nan])
