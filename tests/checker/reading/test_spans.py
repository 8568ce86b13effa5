"""A large text is read a column at a time, and must give exactly what the careful reader gives."""

import random

import numpy as np
import pytest

from assise.checker.reading.tables import spans
from support.both_ways import both_ways, outcome
from support.files import text_file

# fmt: off
NUMBERS = [
    "0", "-0", "7", "+7", "007", ".5", "5.", "-.5", "0.750", "1.750", "12.5", "1234.567", "01.500", "0.500.000",
    "1e3", "1.500E+003", "-2.5e-7", "1e400", "1e-400", "1e-40", "1e16", "0.30000000000000004", "574.2706542068981",
    "9007199254740993", "123456789012345.678", "1.234.567", "1 500", "1 500.25", "01 500", "1\u00a0500.5",
    "1\u202f234.567", "1'500", "−3.5", "− 3", "- 3", " 4 ", "\u00a04",
]
# fmt: on
OTHERS = [
    "",
    " ",
    "-",
    "#N/A",
    "1/2",
    "nan",
    "inf",
    "2 MN",
    "1_000",
    "1,234.5",
    "1.234,5",
    "0x10",
    "1e",
    "١٢",
    "9" * 120,
]
NAMES = ["a", "b ", " a", "é", "12/ 3 (C)", "/", 'say "x"', "x\ny", "a;b,c", "", "long " * 30, "\u00a0", "long " * 31]


def random_table(rng):
    separator, ending = rng.choice(";\t,|"), rng.choice(["\n", "\r\n", "\r"])
    mark, quoted = rng.choice([".", ",", "both"]), rng.choice([0, 0.3, 1])
    numbers = rng.sample(NUMBERS, rng.randint(1, 6)) + rng.sample(OTHERS, rng.choice([0, 0, 2]))

    def number():
        text = "".join(
            rng.choice("0123456789") if c.isdigit() and rng.random() < 0.2 else c for c in rng.choice(numbers)
        )
        return text.replace(".", rng.choice(".,") if mark == "both" else mark)

    def cell(text):
        needs_quotes = any(each in text for each in (separator, "\n", '"'))
        return '"' + text.replace('"', '""') + '"' if needs_quotes or rng.random() < quoted else text

    rows = [["name", "N [kN]", "M [kN.m]"]]
    for _ in range(rng.randint(1, 12)):
        full = [rng.choice(NAMES), number(), number()]
        rows.append(rng.choice([full] * 12 + [[], ["", " ", ""], full[:2], [*full, ""], ["\u00a0"]]))
    return ending.join(separator.join(map(cell, row)) for row in rows) + rng.choice(["", ending])


@pytest.mark.parametrize("seed", range(4))
def test_both_readers_agree(seed):
    rng = random.Random(seed)
    for _ in range(25):
        file = text_file(random_table(rng))
        careful, fast = both_ways(lambda file=file: outcome(file))
        assert fast == careful, file.content


def test_bare_numbers_need_no_careful_reading():
    texts = ["-20.345", "1 234,5", "1\u202f234,5", '"3,5"', "574.2706542068981", "9.9990e+003", "0,750"]
    grid = spans.SpanGrid("\n".join(texts).encode(), ";")
    assert grid.plain(0, np.arange(7)).values.tolist() == [-20.345, 1234.5, 1234.5, 3.5, 574.2706542068981, 9999, 0.75]


def test_values_and_names_hold_across_blocks():
    values = np.random.default_rng(1).normal(0, 1000, 40_000).tolist()
    grid = spans.SpanGrid("".join(f"n{row % 35_000},{value!r}\n" for row, value in enumerate(values)).encode(), ",")
    rows = np.arange(len(values))
    assert grid.plain(1, rows).values.tolist() == values
    assert grid.texts(0, rows).codes.tolist() == (rows % 35_000).tolist()


@pytest.mark.parametrize("text", ['a,"b\n', 'a,"b"c\n', 'a, "b"\n', "a\0,b\n"])
def test_an_irregular_text_is_left_to_the_careful_reader(text):
    with pytest.raises(spans.Irregular):
        spans.SpanGrid(text.encode(), ",")
