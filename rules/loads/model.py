"""Loads and actions as a dossier gives them."""

from collections import Counter
from collections.abc import Iterator, Sequence
from typing import Annotated, Any, Literal

from assise.checker.elements import Element
from assise.checker.problems import Problem
from assise.checker.reading.fields import Choice, Flag, Force, Fraction, Moment, Name
from assise.checker.reading.model import Model
from assise.checker.terms import State
from assise.checker.text import Text
from assise.checker.units import read_value
from assise.checker.working import Worked

COMPONENTS = {"N": "kN", "H_B": "kN", "H_L": "kN", "M_B": "kN.m", "M_L": "kN.m"}
VARIABLE = ("Q", "W", "S")

ActionKind = Annotated[Literal["G", "Q", "W", "S", "E", "A"], Choice()]
FactorSet = Annotated[Literal["A1", "A2"], Choice()]
Role = tuple[tuple[str, Any], ...]


class Forces(Model):
    """N is positive downwards. `M_B` shifts the resultant towards +x, along B; `M_L` towards +y, along L."""

    name: Name
    N: Force = 0.0
    H_B: Force = 0.0
    H_L: Force = 0.0
    M_B: Moment = 0.0
    M_L: Moment = 0.0

    @property
    def components(self) -> tuple[float, ...]:
        """The forces and moments, in the order of `COMPONENTS`."""
        return self.N, self.H_B, self.H_L, self.M_B, self.M_L

    def trace(self, component: str) -> Worked | None:
        """Where a component comes from."""
        if component not in COMPONENTS:
            return None
        if component in self.typed:
            return Worked(None, place=self.where(component))
        return Worked(None, remark=Text("omitted, so zero"), place=self.place)

    def per_metre_faults(self) -> Iterator[Problem]:
        """For an element that has a length: the components typed per metre run."""
        for name, unit in COMPONENTS.items():
            if "/" in self.typed.get(name, "") and read_value(self.typed[name], unit, per_metre=True).per_metre:
                yield self.problem(name, Text("only a strip or a wall takes a load per metre; give the total"))


class Load(Forces):
    """A design load: already factored."""

    state: State
    set: FactorSet | None = None

    def faults(self) -> Iterator[Problem]:
        if not self.model_fields_set & COMPONENTS.keys():
            yield self.problem("N", Text("this load has no force; give at least `N`"))


class Action(Forces):
    """A characteristic action, which the code combines. Actions that share a `group` exclude each other."""

    kind: ActionKind
    group: Name | None = None
    psi: tuple[Fraction, Fraction, Fraction] | None = None
    geotechnical: Flag = False
    """Whether it comes from or through the ground, as a thrust does. Design approach 3 factors those apart."""

    @property
    def role(self) -> Role:
        """All its fields but the forces: what decides how it is combined."""
        return tuple(field for field in self if field[0] not in COMPONENTS)

    def faults(self) -> Iterator[Problem]:
        if self.psi and self.kind not in VARIABLE:
            yield self.problem("psi", Text("only a variable action (Q, W, S) takes `psi`; remove it"))


class Loading(Model):
    """Design loads, characteristic actions, or both."""

    loads: tuple[Load, ...] = ()
    actions: tuple[Action, ...] = ()

    def faults(self) -> Iterator[Problem]:
        yield from _repeated(self.loads, [(load.name, load.state, load.set) for load in self.loads])
        yield from _repeated(self.actions, [action.name for action in self.actions])
        variable = [action for action in self.actions if action.kind in VARIABLE]
        if any(action.psi for action in variable):
            fault = Text("other variable actions have `psi`; give it to all of them or to none")
            yield from (action.problem("psi", fault) for action in variable if not action.psi)
        permanent = {action.group for action in self.actions if action.kind == "G" and action.group}
        fault = Text("a group holds permanent actions or others, not both; use two groups")
        yield from (
            each.problem("group", fault) for each in self.actions if each.kind != "G" and each.group in permanent
        )


class Loaded(Loading, Element):
    """An element that carries loads. At the `base` they include its weight and are net of water uplift."""

    loads_at: Annotated[Literal["base", "top"], Choice()] = "base"
    supports: tuple[Name, ...] = ()
    """The supports whose rows it takes from the load tables, one at a time. By default it takes those of its id."""

    @property
    def is_per_metre(self) -> bool:
        """Whether its loads are per metre run."""
        return False

    @property
    def actions_to_combine(self) -> Sequence[Action]:
        """Its own actions, and those of any part that it has."""
        return self.actions

    def faults(self) -> Iterator[Problem]:
        yield from super().faults()
        for name in (name for name, count in Counter(self.supports).items() if count > 1):
            yield self.problem("supports", Text("`{name}` is listed twice; keep one", name=name))

    def faults_under_table(self) -> Iterator[Problem]:
        """What keeps it from taking the rows of a load table."""
        return iter(())


def _repeated(entries: Sequence[Forces], keys: Sequence[object]) -> Iterator[Problem]:
    seen = set()
    for entry, key in zip(entries, keys, strict=True):
        if key in seen:
            yield entry.problem("name", Text("duplicate `{name}`; rename one", name=entry.name))
        seen.add(key)
