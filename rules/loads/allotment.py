"""Which rows of the load tables each element takes."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from assise.checker.elements import Cases, Element
from assise.checker.maths import Array
from assise.checker.problems import Problem, suggestion
from assise.checker.reading.extract import Extract
from assise.checker.terms import covers
from assise.checker.text import Text
from assise.checker.working import Worked
from assise.rules.loads.layouts import few
from assise.rules.loads.limits import TAKEN_ROWS
from assise.rules.loads.model import COMPONENTS, Loaded
from assise.rules.loads.tables import Rows

_WHOLE = re.compile(r"\d+[.,]0+|\d([.,]\d+)?e\+\d\d", re.ASCII)


@dataclass(frozen=True, eq=False)
class Lot:
    """The rows of one table that one element takes in one limit state."""

    extract: Extract
    rows: NDArray[np.intp]
    state: str
    set: str | None
    by_support: bool

    def components(self) -> dict[str, Array]:
        """Each force and moment."""
        numbers = self.extract.numbers
        return {
            key: numbers[key].values[self.rows] if key in numbers else np.zeros(len(self.rows)) for key in COMPONENTS
        }

    def cases(self) -> Cases:
        """The names of the rows."""
        texts = self.extract.texts
        return Cases(texts["case"][self.rows], texts["support"][self.rows] if self.by_support else None)

    def trace(self, component: str, row: int) -> Worked | None:
        """The cell that a component comes from."""
        if component not in COMPONENTS:
            return None
        place, measured = self.extract.place(self.rows[row], component), self.extract.numbers.get(component)
        if measured is None or measured.source is None:
            return Worked(None, remark=Text("the table has no such column, so zero"), place=place)
        if self.extract.kind == "loads":
            return Worked(None, place=place)
        remark = Text(
            "reaction {reaction} of support {support}",
            reaction="−" * measured.negated + measured.source.text,
            support=self.extract.texts["support"][self.rows[row]],
        )
        return Worked(None, remark=remark, place=place)


class Allotment:
    """The lots of each element, and what is wrong: a support without loads, or loads without an element."""

    def __init__(self, tables: Sequence[Rows], elements: Sequence[Element]) -> None:
        self.lots: dict[str, list[Lot]] = defaultdict(list)
        self._elements = [element for element in elements if isinstance(element, Loaded)]
        self._takers: dict[str, list[Loaded]] = defaultdict(list)
        for element in self._elements:
            for name in element.supports or (element.id,):
                self._takers[name].append(element)
        self._spellings = {_plain(name): name for name in self._takers}
        self._served: dict[str, set[tuple[str, str]]] = defaultdict(set)
        self._known: dict[str, None] = {}
        self._untaken: list[Problem] = []
        self._taken = 0
        for table in tables:
            self._share(table)

    def _share(self, table: Rows) -> None:
        extract = table.extract
        supports = extract.texts["support"]
        wanted = [name if name in self._takers else self._spellings.get(_plain(name)) for name in supports.names]
        self._known |= dict.fromkeys(supports.present())
        is_taken, counted = supports.where(name is not None for name in wanted), table.counted
        if len(untaken := np.flatnonzero(counted & ~is_taken)):
            text = Text(
                "{count} rows are not checked, as no element takes them: {names}; add them to an element's `supports`",
                count=len(untaken),
                names=few(supports[untaken].present()),
            )
            self._untaken.append(Problem(extract.place(untaken[0]), text, warning=True))
        runs: dict[tuple[str, str, str], list[NDArray[np.intp]]] = defaultdict(list)
        by_support: dict[str, bool] = {}
        for rows in _runs(table, np.flatnonzero(counted & is_taken)):
            name = str(wanted[supports.codes[rows[0]]])
            self._served[name].add((table.states[rows[0]], table.sets[rows[0]]))
            self._taken += len(rows) * len(self._takers[name])
            TAKEN_ROWS.enforce(self._taken, extract.place(rows[0]))
            for element in self._takers[name]:
                runs[element.id, table.states[rows[0]], table.sets[rows[0]]].append(rows)
                by_support[element.id] = bool(element.supports) or extract.kind == "reactions"
        for (taker, state, factor_set), parts in runs.items():
            rows = parts[0] if len(parts) == 1 else np.sort(np.concatenate(parts))
            self.lots[taker].append(Lot(extract, rows, state, factor_set or None, by_support[taker]))

    def problems(self) -> Iterator[Problem]:
        """Faults and warnings."""
        yield from self._untaken
        known = list(self._known)[:1000]
        for element in self._elements:
            for name in (name for name in element.supports if name not in self._served):
                if name in self._known:
                    fault = Text("no case of `{name}` has a limit state; add `states` to its table", name=name)
                else:
                    fault = Text("no load table has `{name}`; {mend}", name=name, mend=suggestion(name, known))
                yield element.problem("supports", fault)
            yield from self._uneven(element)
            for lot in self.lots.get(element.id, ()):
                yield from _misfits(element, lot)

    def without(self, element: Element, state: str, factor_set: str | None = None) -> list[str]:
        """The element's supports that have no row in a state in which its other supports have some."""
        supports = element.supports if isinstance(element, Loaded) else ()
        lacking = [
            name
            for name in supports
            if not any(covers(state, its) and factor_set in (None, of) for its, of in self._served.get(name, ()))
        ]
        return lacking if len(lacking) < len(supports) else []

    def _uneven(self, element: Loaded) -> Iterator[Problem]:
        """A support with no row in a limit state would pass on the rows of the others."""
        states = {
            name: {" ".join(each).strip() for each in self._served[name]}
            for name in element.supports
            if name in self._served
        }
        for state in sorted(set[str]().union(*states.values())):
            if lacking := [name for name in states if state not in states[name]]:
                text = Text(
                    "not checked at {state}, for lack of rows: {names}; add them", state=state, names=few(lacking)
                )
                yield element.problem("supports", text, warning=True)


def _plain(name: str) -> str:
    """A name whatever its letter case; and `3`, whether a spreadsheet wrote `3.0` or `3E+00`."""
    plain = unicodedata.normalize("NFKC", name).casefold()
    return f"{float(plain.replace(',', '.')):.15g}" if _WHOLE.fullmatch(plain) else plain


def _runs(table: Rows, rows: NDArray[np.intp]) -> Iterator[NDArray[np.intp]]:
    """Some rows, cut into those that share a support, a state and a set."""
    keys = np.zeros(len(rows), np.intp)
    for column in (table.extract.texts["support"], table.states, table.sets):
        keys = keys * len(column.names) + column.codes[rows]
    order = np.argsort(keys.astype(np.min_scalar_type(keys.max(initial=0))), kind="stable")
    edges = np.flatnonzero(np.diff(keys[order], prepend=-1, append=-1)).tolist()
    rows = rows[order]
    return (rows[start:end] for start, end in pairwise(edges))


def _misfits(element: Loaded, lot: Lot) -> Iterator[Problem]:
    extract = lot.extract
    if extract.kind == "reactions" and "loads_at" not in element.model_fields_set:
        fault = Text(
            "an element fed by a reaction export must state `loads_at`: `top` if the model stops above the "
            "foundation, `base` if the reactions include its weight"
        )
        yield element.problem("loads_at", fault)
    yield from element.faults_under_table()
    for name, measured in extract.numbers.items():
        if measured.unit != COMPONENTS[name] and not element.is_per_metre:
            text = Text(
                "`{id}` is no strip, and takes no load per metre; give it totals in another table", id=element.id
            )
            yield Problem(extract.place(lot.rows[0], name), text)
        if name == "M_L" and element.is_per_metre and (moments := measured.values[lot.rows]).any():
            text = Text("a strip takes no moment along its length; use a rectangle")
            yield Problem(extract.place(lot.rows[np.flatnonzero(moments)[0]], name), text)
    if extract.kind == "reactions" and element.is_per_metre:
        yield element.problem(
            "supports", Text("each reaction is taken as the load on one metre of strip"), warning=True
        )
