"""The `load_tables` of a dossier: which cases count, and in which limit state."""

import fnmatch
import re
import unicodedata
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Annotated, Self

import numpy as np
from numpy.typing import NDArray
from pydantic import Field, InstanceOf
from pydantic.json_schema import SkipJsonSchema

from assise.checker.problems import InputError, Problem, suggestion
from assise.checker.reading.extract import Extract
from assise.checker.reading.fields import Name
from assise.checker.reading.model import Reading
from assise.checker.reading.tables import Coded
from assise.checker.terms import State
from assise.checker.text import Text
from assise.rules.files.source import Source
from assise.rules.loads.layouts import VOCABULARY, few, read_loads
from assise.rules.loads.model import FactorSet

_IGNORED = "ignore"
_STEP = re.compile(r" (max|min|(mode|step by step|step|time) [\d.,]+|\(c\)|\(cqc\))$")


@dataclass(frozen=True, eq=False)
class Rows:
    """The rows of a table, and the limit state and the set of each. A row with no state plays no part."""

    extract: Extract
    states: Coded
    sets: Coded

    @property
    def counted(self) -> NDArray[np.bool_]:
        """Which rows have a state."""
        return self.states.where(map(bool, self.states.names))


class LoadTable(Source):
    """A table of design loads or of reactions. In the name of a case, `*` stands for any text and `?` for a letter."""

    file: Name
    states: dict[str, State] = {}
    sets: dict[str, FactorSet] = {}
    ignore: tuple[Name, ...] = ()
    rows: Annotated[SkipJsonSchema[InstanceOf[Rows] | None], Field(exclude=True)] = None

    def completed(self, reading: Reading) -> Self:
        extract = read_loads(reading.folder.open(self.file, self.where("file")), self.hints(VOCABULARY.spellings))
        cases = extract.texts["case"]
        reading.problems += extract.warnings
        patterns = [*self.states.items(), *((pattern, _IGNORED) for pattern in self.ignore)]
        mapped = self._mapped(cases, patterns, reading.problems)
        is_ignored = mapped.where(name == _IGNORED for name in mapped.names)
        states = _first_given(extract.texts.get("state"), mapped)
        if len(lacking := np.flatnonzero(states.where(not name for name in states.names) & ~is_ignored)):
            text = Text(
                "{count} rows are not checked, as their case has no limit state: {names}; "
                "add it to `states` or to `ignore`",
                count=len(lacking),
                names=few(cases[lacking].present()),
            )
            reading.problems.append(Problem(extract.place(lacking[0]), text, warning=True))
        states = Coded(np.where(is_ignored, len(states.names), states.codes), [*states.names, ""])
        sets = _first_given(extract.texts.get("set"), self._mapped(cases, [*self.sets.items()], reading.problems))
        return self.changed(rows=Rows(extract, states, sets))

    def _mapped(self, cases: Coded, patterns: Sequence[tuple[str, str]], problems: list[Problem]) -> Coded:
        """What each case maps to. Of the patterns that match, the one that spells out most of the name prevails."""
        matchers = {pattern: _Matcher(pattern) for pattern, _ in patterns}
        outcomes = []
        for case in cases.names:
            fits = [(matchers[pattern].fit(case), pattern, outcome) for pattern, outcome in patterns]
            closest = max((fit for fit, _, _ in fits), default=0)
            chosen = {outcome: pattern for fit, pattern, outcome in fits if fit == closest > 0}
            if len(chosen) > 1:
                fault = Text(
                    "{names} all match `{case}`; name that case in full", names=few([*chosen.values()]), case=case
                )
                raise InputError(self.problem("states", fault))
            outcomes.append(next(iter(chosen), ""))
        idle = (pattern for pattern, outcome in patterns if outcome != _IGNORED and not matchers[pattern].has_matched)
        problems += self._idle(idle, cases.present())
        return cases.renamed(outcomes)

    def _idle(self, patterns: Iterator[str], cases: Sequence[str]) -> Iterator[Problem]:
        for pattern in patterns:
            place = self.typed["states" if pattern in self.states else "sets"].where(pattern)
            text = Text("no case of the table matches; {mend}", mend=suggestion(pattern, cases[:1000]))
            yield Problem(place, text, warning=True)


class _Matcher:
    """Matches a case whatever its letter case and spacing, with or without the `Max` or the step that ends it."""

    def __init__(self, pattern: str) -> None:
        self.pattern = _squeezed(pattern)
        self.regex = re.compile(fnmatch.translate(self.pattern.replace("[", "[[]")))
        self.has_matched = False

    def fit(self, case: str) -> int:
        """0 where it does not match; otherwise, more for a closer match."""
        names = [_squeezed(case), _squeezed(_STEP.sub("", case.casefold()))]
        if not any(map(self.regex.match, names)):
            return 0
        self.has_matched = True
        return 2 * len(self.pattern) + 1 if self.pattern in names else 2 * len(re.sub("[*?]", "", self.pattern)) or 1


def _squeezed(name: str) -> str:
    return "".join(unicodedata.normalize("NFC", name).casefold().split())


def _first_given(own: Coded | None, otherwise: Coded) -> Coded:
    """A column of the table where its cell is filled, and else what the dossier says."""
    if own is None:
        return otherwise
    names = [*own.names, *otherwise.names]
    codes = np.where(own.where(map(bool, own.names)), own.codes, otherwise.codes + len(own.names))
    return Coded(codes, names).renamed(names)
