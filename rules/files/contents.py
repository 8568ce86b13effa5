"""What any data file holds, for `assise read`."""

from dataclasses import replace

import numpy as np

from assise.checker.reading.extract import Contents, Extract
from assise.checker.reading.files import File
from assise.checker.reading.tables import Hints, nearest_vocabulary
from assise.checker.text import Text
from assise.checker.working import Column, Table
from assise.rules.files.gaps import gap_notes
from assise.rules.files.quantities import KINDS, vocabulary
from assise.rules.files.soundings import format_of, read_soundings
from assise.rules.loads.layouts import VOCABULARY, read_loads

KEYS = (*vocabulary(*KINDS).spellings, *VOCABULARY.spellings)


def contents(file: File, hints: Hints, kind: str | None = None) -> Contents:
    """The soundings, tests or loads of a file; or those of one kind."""
    form = format_of(file)
    if kind is None and form in ("CSV", "XLSX"):
        kind = "loads" if nearest_vocabulary(file, [vocabulary(*KINDS), VOCABULARY], hints) is VOCABULARY else None
    if kind == "loads":
        loads = read_loads(file, hints)
        return Contents(file.name, form, [loads], _by_case(loads))
    return Contents(
        file.name, form, [_with_gaps(each) for each in read_soundings(file, hints, [kind] if kind else [*KINDS])]
    )


def _with_gaps(extract: Extract) -> Extract:
    if "depth" not in extract.numbers:
        return extract
    columns = {key: measured.values for key, measured in extract.numbers.items()}
    return replace(extract, notes=[*extract.notes, *gap_notes(extract.kind, columns, extract.place)])


def _by_case(loads: Extract) -> Table:
    """The total of each case, to set against the weight of the building, and its extremes."""
    cases, supports, N = loads.texts["case"], loads.texts["support"], loads.numbers["N"]
    order = np.lexsort((N.values, cases.codes))
    groups = (rows for rows in np.split(order, np.cumsum(np.bincount(cases.codes))) if len(rows))
    columns = (
        Column("case", Text("Case")),
        Column("count", Text("Rows")),
        Column("sum_N", "ΣN", N.unit),
        Column("least_N", "min N", N.unit),
        Column("greatest_N", "max N", N.unit),
        Column("support", Text("At support")),
    )
    return Table(
        columns,
        tuple(
            (cases[rows[0]], len(rows), float(values.sum()), float(values[0]), float(values[-1]), supports[rows[-1]])
            for rows in groups
            for values in [N.values[rows]]
        ),
    )
