"""A text table under each of its two readers."""

from unittest import mock

import numpy as np

from assise.checker.problems import InputError
from assise.checker.reading.tables import Vocabulary, delimited, read_table

WORDS = Vocabulary({"name": ["element"], "N": [], "M": ["M_B"]}, needs=[["name", "N"]])


def both_ways(read):
    """What `read` returns or refuses when every text is taken for small, then for large."""
    outcomes = []
    for large in (10**12, 0):
        with mock.patch.object(delimited, "LARGE", large):
            try:
                outcomes.append(read())
            except InputError as error:
                outcomes.append(str(error))
    return outcomes


def outcome(file):
    """All that can be asked of a table, as plain values."""
    table = read_table(file, WORDS)
    found = [[str(table.place(row)) for row in range(len(table))], *map(list, table.halves("name", "/"))]
    found.append(table.blanks("name").tolist())
    for key, unit in (("N", "kN"), ("M", "kN.m")):
        if key in table:
            read = table.attempt(key, unit)
            found += [repr(read.values.tolist()), table.problems(key, read, np.flatnonzero(read.faults))]
    return [*found, *((list(texts), texts.names) for texts in map(table.texts, ("name", "N")))]
