"""Claims that are words, such as the class of a soil."""

from collections.abc import Sequence

import numpy as np

from assise.checker.audit.bench import Bench, Pin, Row, is_defined
from assise.checker.audit.matching import Match
from assise.checker.audit.statements import Statement
from assise.checker.claims import Claim
from assise.checker.sheets import Sheet


def is_word(bench: Bench, claim: Claim) -> bool:
    """Whether a claim is on a quantity whose value is a word. Where we have no value, its own writing decides."""
    if bench.job.type.catalogue.unit(name := claim.quantity):
        return False
    values = (bench.sheet(Row(each, 0)).value(name) for each in bench.situations if is_defined(each, name))
    return next((isinstance(value, str) for value in values if value is not None), claim.value[0].isalpha())


def match(bench: Bench, statement: Statement, numbers: Sequence[Match]) -> Match:
    """A word against ours, and then against the one that the note's own numbers give."""
    name = statement.name
    nowhere, claimed = Pin(name, np.nan, {}), _plain(statement.claim.value)
    rows = [Row(each, int(mask.argmax())) for each, mask in statement.rows.items() if is_defined(each, name)]
    known = [row for row in rows if bench.sheet(row).value(name) is not None]
    if not known:
        return Match(statement, "unverifiable", next(iter(rows), None), np.nan, nowhere)
    for row in known:
        if _plain(bench.sheet(row).value(name)) == claimed:
            return Match(statement, "agrees", row, np.nan, nowhere)
    for row in known:
        above = [each for each in numbers if each.pin.name in row.situation.graph.ancestors(name)]
        if _plain(Sheet(bench.pinned(row.situation, [each.pin for each in above]), row.case).value(name)) == claimed:
            roots = [each for each in above if each.status == "wrong"] or above
            return Match(statement, "carried", row, np.nan, nowhere, roots=tuple(roots))
    return Match(statement, "wrong", known[0], np.nan, nowhere)


def _plain(word: object) -> str:
    return "".join(each for each in str(word).casefold() if each.isalnum())
