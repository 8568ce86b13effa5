"""Soundings and tests in CSV and XLSX tables. Each sheet is one, or each name in a column of names."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import PurePath

import numpy as np

from assise.checker.reading.files import File
from assise.checker.reading.tables import DataTable, Heading, Hints, find_tables, fold
from assise.checker.units import measures
from assise.rules.files.quantities import KINDS, vocabulary
from assise.rules.files.readings import READINGS, SOUNDINGS, Log


def read_sheets(file: File, kinds: Sequence[str], hints: Hints) -> list[Log]:
    """The soundings of these kinds. A table may hold several kinds side by side."""
    logs = []
    for table in find_tables(file, vocabulary(*kinds), hints):
        READINGS.enforce(len(table), table.header)
        if "depth" in hints.columns:
            table = replace(table, headings=tuple(each for each in table.headings if each.key != "length"))
        table = replace(table, headings=tuple(map(_settled, table.headings)))
        for name, own in _by_name(table):
            present = (kind for kind in kinds if vocabulary(kind).suffices(table.headings))
            logs += [Log(kind, name, own, facts=_facts(table, kind)) for kind in present]
    return logs


def _settled(heading: Heading) -> Heading:
    """`E` with a unit of stress is the modulus, not the void ratio."""
    return replace(heading, key="Em") if heading.key == "e" and measures(heading.unit or "", "kPa") else heading


def _by_name(table: DataTable) -> Iterator[tuple[str, DataTable]]:
    """A name holds for the rows below it, down to the next."""
    names = table.texts("name")
    named = np.where(names.where(map(bool, names.names)) & ~table.totals(["name"]), np.arange(len(names)), 0)
    codes = names.codes[np.maximum.accumulate(named)]
    SOUNDINGS.enforce(len(names.names), table.header)
    for code in np.unique(codes).tolist():
        yield names.names[code] or table.header.sheet or PurePath(table.header.file).stem, table.only(codes == code)


def _facts(table: DataTable, kind: str) -> dict[str, tuple[float, str]]:
    """`N10` counts the blows for 10 cm."""
    counted = "blows" in KINDS[kind] and "blows" in table and re.match(r"nd?([12]0)", fold(table.heading("blows").text))
    return {"increment": (int(counted[1]) / 100, "m")} if counted else {}
