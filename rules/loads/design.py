"""An element's design loads as arrays, one set per limit state."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Any

import numpy as np

from assise.checker.elements import Cases, Job, Situation
from assise.checker.graph import Options
from assise.checker.maths import Array
from assise.checker.packs import Pack
from assise.checker.terms import covers
from assise.checker.text import Text
from assise.checker.working import Column, Table, Worked
from assise.rules.loads.allotment import Lot
from assise.rules.loads.combinations import (
    COMBINATIONS,
    Combination,
    case_name,
    combine,
    factor_sets,
    lines_of,
    set_label,
)
from assise.rules.loads.layouts import few
from assise.rules.loads.model import COMPONENTS, Action, Load, Loading, Role

_AT_TOP = "_top"


@dataclass(frozen=True)
class LoadSet:
    """The cases of one limit state, and the factors that a permanent action takes in them."""

    state: str
    set: str | None
    cases: Cases
    components: Mapping[str, Array]
    permanent_factors: tuple[float, ...]
    fault: Text | None = None
    """Why no rule can be checked under these loads: they state no set, or stand for loads that are missing."""

    @property
    def choices(self) -> Options:
        """The options of a situation under these loads."""
        return {"state": self.state, "set": self.set, "factoring": "unsettled" if self.fault else "settled"}

    def placed(self, unloaded: Situation, choices: Options, loads_at: str) -> Iterator[Situation]:
        """A situation under these loads, with more options. At the top, there is one per factor on the weight."""
        loaded = replace(unloaded, cases=self.cases, part=set_label(unloaded.job.pack, self.state, self.set))
        choices = {**choices, **self.choices}
        if self.fault:
            yield loaded.varied(choices, {"load_fault": self.fault, "gamma_G": self.permanent_factors[0]})
        elif loads_at == "base":
            yield loaded.varied(choices, self.components)
        else:
            at_top = {name + _AT_TOP: column for name, column in self.components.items()}
            for factor in self.permanent_factors:
                part = Text("self-weight × {factor}", factor=factor) if len(self.permanent_factors) > 1 else None
                yield loaded.varied(choices, {**at_top, "gamma_G": factor}, part)


def design_loads(job: Job[Any], loading: Loading | None = None) -> list[LoadSet]:
    """The typed loads and the combined actions of the job's element, or those of `loading`; and its table rows."""
    loading = loading or job.element
    tabled = (_tabled(lot, job.pack) for lot in job.dossier.allotment.lots.get(job.element.id, ()))
    loads = by_set([*_typed(loading.loads, job.pack), *tabled, *_combined(loading.actions, job.pack)], job.pack)
    return [*loads, *_for_bare_supports(job, loads)]


def _for_bare_supports(job: Job[Any], loads: Sequence[LoadSet]) -> Iterator[LoadSet]:
    """A blank row where a support has no load in a required state: it must not pass on the rows of the others."""
    for required in job.pack.requires:
        sets = factor_sets(job.pack, required)
        for name in sets if len(sets) > 1 else (None,):
            if bare := job.dossier.allotment.without(job.element, required, name):
                state = f"{required} {name or ''}".strip()
                fault = Text(
                    "not checked at {state}, for lack of rows: {names}; add them", state=state, names=few(bare)
                )
                like = next(each for each in loads if covers(required, each.state) and name in (None, each.set))
                yield _blank(like.state, like.set, fault)


def _blank(state: str, factor_set: str | None, fault: Text) -> LoadSet:
    unknown = _columns(np.full((1, len(COMPONENTS)), np.nan))
    return LoadSet(state, factor_set, Cases(is_blank=True), unknown, (1.0,), fault)


def by_set(loads: Sequence[LoadSet], pack: Pack) -> list[LoadSet]:
    """The loads, each in its set of factors, and a blank row for each set that the code wants and no load is in."""
    placed = [_in_its_set(each, pack) for each in loads]
    ultimate = [each for each in placed if each.state == "ELU" and not each.fault]
    present = {each.set or "A1" for each in ultimate}
    wanted = factor_sets(pack) or (("A1",) if "ELU" in pack.requires else ())
    for name in (name for name in wanted if present and name not in present):
        fault = Text("there is no load at ELU in set {set}; add one with `set: {set}`, or give `actions`", set=name)
        placed.append(_blank("ELU", name, fault))
    return placed


def _in_its_set(loads: LoadSet, pack: Pack) -> LoadSet:
    sets = factor_sets(pack, loads.state)
    if loads.set or not sets:
        return loads
    if len(sets) == 1:
        return replace(loads, set=sets[0])
    fault = Text("under {code} a design load states its `set`; add one of {sets}", code=pack.name, sets=sets)
    return replace(loads, fault=fault)


@lru_cache(maxsize=512)
def permanent_factors(pack: Pack, state: str, factor_set: str | None) -> tuple[float, ...]:
    """The factors on a weight that is added to a design load: those of the code's first combination in that state."""
    lines = (line for line in lines_of(pack) if line.state == state and line.set in (None, factor_set or line.set))
    return next((line.G for line in lines), (1.0,))


def _typed(loads: Sequence[Load], pack: Pack) -> Iterator[LoadSet]:
    by_state: dict[tuple[str, str | None], list[Load]] = {}
    for load in loads:
        by_state.setdefault((load.state, load.set), []).append(load)
    for (state, factor_set), group in by_state.items():

        def trace(name: str, row: int, group: list[Load] = group) -> Worked | None:
            return group[row].trace(name.removesuffix(_AT_TOP))

        columns = _columns(np.array([load.components for load in group]))
        cases = Cases([load.name for load in group], trace=trace)
        yield LoadSet(state, factor_set, cases, columns, permanent_factors(pack, state, factor_set))


def _tabled(lot: Lot, pack: Pack) -> LoadSet:
    cases = replace(lot.cases(), trace=lambda name, row: lot.trace(name.removesuffix(_AT_TOP), row))
    return LoadSet(lot.state, lot.set, cases, lot.components(), permanent_factors(pack, lot.state, lot.set))


def _combined(actions: Sequence[Action], pack: Pack) -> Iterator[LoadSet]:
    if not actions:
        return
    components = np.array([action.components for action in actions])
    for line, factors, names in _sums(tuple(action.role for action in actions), pack):

        def trace(name: str, row: int, factors: Array = factors) -> Worked | None:
            return _sum_of(name.removesuffix(_AT_TOP), factors[row].tolist(), actions, pack)

        yield LoadSet(line.state, line.set, Cases(names, trace=trace), _columns(factors @ components), line.G)


@lru_cache(maxsize=64)
def _sums(roles: tuple[Role, ...], pack: Pack) -> list[tuple[Combination, Array, tuple[str, ...]]]:
    """The factors and the names of the cases that each line of a code makes.

    They do not depend on the forces, so the supports of a building share them.
    """
    actions = [Action.model_construct(**dict(role)) for role in roles]
    seen: set[tuple[object, ...]] = set()
    sums = []
    for line in lines_of(pack):
        made = dict.fromkeys(combine(line, actions))
        rows = [factors for factors in made if (line.state, line.set, line.G, factors) not in seen]
        seen.update((line.state, line.set, line.G, factors) for factors in rows)
        if rows:
            sums.append((line, np.array(rows), tuple(case_name(factors, actions) for factors in rows)))
    return sums


def _columns(matrix: Array) -> dict[str, Array]:
    return dict(zip(COMPONENTS, matrix.T + 0.0, strict=True))


def _sum_of(component: str, factors: Sequence[float], actions: Sequence[Action], pack: Pack) -> Worked | None:
    if component not in COMPONENTS:
        return None
    unit, figure = COMPONENTS[component], pack.figure(COMBINATIONS.name)
    terms = [(action, factor, getattr(action, component)) for factor, action in zip(factors, actions, strict=True)]
    rows = tuple((action.name, value, factor, factor * value) for action, factor, value in terms if factor and value)
    columns = (
        Column("action", Text("Action")),
        Column("value", Text("Characteristic"), unit),
        Column("factor", Text("Factor")),
        Column("design", Text("Design"), unit),
    )
    remark = Text("combined under {code}", code=(figure.citation.clause if figure else None) or pack.name)
    return Worked(None, Table(columns, rows) if rows else None, remark, actions[0].place)
