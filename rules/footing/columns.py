"""The columns of a combined footing, and their loads summed about its centre."""

from collections.abc import Iterator, Sequence
from typing import Annotated, TypeVar

from pydantic import Field

from assise.checker.problems import Problem
from assise.checker.reading.fields import Coordinate
from assise.checker.text import Text
from assise.checker.working import Column, Table, Worked
from assise.rules.loads.model import COMPONENTS, Action, Forces, Load, Loading

F = TypeVar("F", "SummedLoad", "SummedAction")


class Pier(Loading):
    """A column at `y` from the centre of the footing, along L."""

    y: Coordinate


class _Summed(Forces):
    parts: Annotated[tuple[tuple[float, Forces], ...], Field(exclude=True)] = ()

    def trace(self, component: str) -> Worked | None:
        if component not in COMPONENTS:
            return None
        rows = tuple((y, each.N, getattr(each, component), _about_centre(each, y)[component]) for y, each in self.parts)
        unit = COMPONENTS[component]
        columns = (
            Column("y", "y", "m"),
            Column("N", "N", "kN"),
            Column("typed", Text("At the column"), unit),
            Column("centre", Text("At the centre"), unit),
        )
        return Worked(None, Table(columns, rows), Text("sum over the columns"), self.parts[0][1].place)


class SummedLoad(_Summed, Load):
    """The loads that bear one name on all the columns."""


class SummedAction(_Summed, Action):
    """The actions that bear one name on all the columns."""


def summed(own: Loading, piers: Sequence[Pier]) -> Loading:
    """The footing's own loads, which act at its centre, and those of its columns."""
    holders = [(0.0, own), *((pier.y, pier) for pier in piers)]
    loads = _sum(SummedLoad, [(y, load) for y, holder in holders for load in holder.loads])
    actions = _sum(SummedAction, [(y, action) for y, holder in holders for action in holder.actions])
    return Loading.model_construct(loads=loads, actions=actions)


def _sum(kind: type[F], placed: list[tuple[float, Forces]]) -> tuple[F, ...]:
    groups: dict[object, list[tuple[float, Forces]]] = {}
    for y, forces in placed:
        groups.setdefault(_identity(forces), []).append((y, forces))
    sums = []
    for parts in groups.values():
        totals = {name: sum(_about_centre(forces, y)[name] for y, forces in parts) for name in COMPONENTS}
        sums.append(kind.model_construct(**{**dict(parts[0][1]), **totals, "parts": tuple(parts)}).at(parts[0][1]))
    return tuple(sums)


def _about_centre(forces: Forces, y: float) -> dict[str, float]:
    return dict(zip(COMPONENTS, forces.components, strict=True)) | {"M_L": forces.M_L + forces.N * y}


def _identity(forces: Forces) -> tuple[object, ...]:
    return tuple(value for name, value in forces if name not in COMPONENTS)


def pier_faults(piers: Sequence[Pier], length: float | None) -> Iterator[Problem]:
    """A column off the footing, or without a load case that another has: its load would be dropped in silence."""
    cases = {_identity(load): load for pier in piers for load in pier.loads}
    actions = {action.name: action for pier in piers for action in pier.actions}
    for pier in piers:
        if length and abs(pier.y) > length / 2:
            fault = Text("the column is off the footing; `y` runs from its centre, up to ±{half:m}", half=length / 2)
            yield pier.problem("y", fault)
        own = {_identity(load) for load in pier.loads}
        for load in (load for identity, load in cases.items() if identity not in own):
            fault = Text("another column has `{name}` at {state}; add it here too", name=load.name, state=load.state)
            yield pier.problem("loads", fault)
        for action in (each for each in pier.actions if _identity(each) != _identity(actions[each.name])):
            yield action.problem(
                "name", Text("on another column this action has another kind, group or `psi`; match them")
            )
