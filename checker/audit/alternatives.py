"""The same row as a designer may have taken it: under another code, option, load case or reading of the ground."""

from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import islice
from typing import NamedTuple

from assise.checker.audit.bench import Bench, Row, Trial
from assise.checker.audit.findings import TERM_WORDS
from assise.checker.elements import Situation
from assise.checker.graph import GraphError
from assise.checker.packs import Pack
from assise.checker.sheets import Sheet
from assise.checker.text import Text
from assise.checker.working import Table

_MOST_CASES = 40


@dataclass(frozen=True)
class Habits:
    """What the audit is told of the field, of which the engine knows nothing."""

    codes: Callable[[], Sequence[Pack]] = lambda: ()
    """The codes that a designer may have mixed up."""
    misreadings: Callable[[object], Iterable[tuple[Text, object]]] = lambda source: ()
    """The usual wrong readings of an input object, such as a ground, each with words that follow "computed"."""
    stresses: Callable[[object, float], Table | None] = lambda source, depth: None
    """What an input object gives at a depth, as a profile of one row. May raise `NoValue`."""


class Alternative(NamedTuple):
    """Another working of a row. `how` follows "computed" or "taken"."""

    how: Text
    weight: float
    sheet: Sheet


def alternatives(bench: Bench, row: Row, names: Collection[str], habits: Habits) -> Iterator[Alternative]:
    """The other workings that may bear on some quantities."""
    alone = row.situation.only([row.case])
    for how, weight, situation in (
        *misread(alone, habits),
        *_other_options(alone, names),
        *_other_codes(alone, habits),
    ):
        try:
            yield Alternative(how, weight, Sheet(Trial(situation, bench.memo), 0))
        except GraphError:
            # These options never go together.
            continue
    yield from _other_cases(bench, row)


def misread(situation: Situation, habits: Habits) -> Iterator[tuple[Text, float, Situation]]:
    """A situation with one of its objects misread."""
    for name, source in situation.shared.items():
        for how, other in habits.misreadings(source):
            yield how, 4.0, replace(situation, shared={**situation.shared, name: other})
    for name, source in situation.inputs.items():
        for how, other in habits.misreadings(source):
            yield how, 4.0, replace(situation, inputs={**situation.inputs, name: other})


def _other_codes(situation: Situation, habits: Habits) -> Iterator[tuple[Text, float, Situation]]:
    job = situation.job
    for pack in habits.codes():
        if pack.name != job.pack.name:
            yield Text("as in the code {code}", code=pack.name), 2.0, replace(situation, job=replace(job, pack=pack))


def _other_options(situation: Situation, names: Collection[str]) -> Iterator[tuple[Text, float, Situation]]:
    catalogue = situation.job.type.catalogue
    deciding = {option for name in names for variant in catalogue.variants[name] for option in variant.when}
    for name, option in catalogue.options.items():
        if option.from_pack or not (name in ("state", "term") or (name in deciding and option.path)):
            continue
        for word in option.values:
            if situation.options[name] not in (None, word):
                if name in ("state", "term"):
                    how, weight = Text("as for {what}", what=TERM_WORDS.get(word, word)), 4.0
                else:
                    how, weight = Text("as for {what}", what=f"`{option.path}: {word}`"), 2.0
                yield how, weight, situation.varied({name: word})


def _other_cases(bench: Bench, row: Row) -> Iterator[Alternative]:
    ours = row.situation.options
    others = [
        Row(each, case)
        for each in bench.situations
        if all(each.options[key] == ours[key] for key in ("scope", "term"))
        for case, name in islice(enumerate(each.cases.names), _MOST_CASES)
        if name and name != row.situation.cases.names[row.case]
    ][:_MOST_CASES]
    for other in others:
        sheet = bench.sheet(other)
        yield Alternative(Text("from the case {case}", case=sheet.case), min(3.0, 8 / len(others)), sheet)
