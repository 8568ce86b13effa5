"""What the engine needs of an element type, and the situations in which an element is checked."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, Generic, TypeVar

import numpy as np
from numpy.typing import NDArray

from assise.checker.claims import Claim
from assise.checker.graph import Catalogue, Graph, Options
from assise.checker.maths import Array
from assise.checker.nodes import MAIN, Parameter
from assise.checker.packs import Pack
from assise.checker.problems import Problem, Refusal, suggestion
from assise.checker.reading.fields import Measure, Name
from assise.checker.reading.model import Model
from assise.checker.sizing.dimensions import Dimension
from assise.checker.text import Text
from assise.checker.working import Worked

_SIGNED = ("kN", "kN.m", "kN/m", "deg")
"""The units of the quantities that may be given a negative value."""


class Element(Model):
    """The fields that every element has."""

    id: Name
    type: Name
    note: str | None = None
    code: Name | None = None
    given: dict[str, Name] = {}
    claims: tuple[Claim, ...] = ()

    def faults_in(self, dossier: Any) -> Iterator[Problem]:
        """What is wrong with the element in the light of the rest of the dossier. Called once all of it is valid."""
        return iter(())


E = TypeVar("E", bound=Element)

Peek = Callable[[Sequence["Situation"], str], list[Array]]
"""Evaluates a quantity in each of some situations: one array each, NaN where it has no value."""


@dataclass(frozen=True, eq=False)
class ElementType:
    """An input model, its nodes, and how an element unfolds into situations."""

    name: str
    title: Text
    model: type[Element]
    catalogue: Catalogue
    situations: Callable[["Job[Any]"], Iterable["Situation"]]
    relate: Callable[[list["Situation"], Peek], list["Situation"]] | None = None
    """Given the situations of all the elements of the type, returns them with what each takes from the others."""
    not_examined: tuple[Text, ...] = ()
    dimensions: tuple[Dimension, ...] = ()
    """What `assise size` may vary; by default the first."""

    def pins(self, element: Element, problems: list[Problem]) -> dict[str, float]:
        """The element's `given` values in the engine's units. Those that cannot be read go to `problems`."""
        pins = {}
        for name, text in element.given.items():
            try:
                if name not in self.catalogue.quantities:
                    raise Refusal(Text("unknown quantity; {mend}", mend=suggestion(name, self.catalogue.quantities)))
                unit = self.catalogue.unit(name) or ""
                is_factor = not unit and isinstance(self.catalogue.variants[name][0], Parameter)
                least = None if unit in _SIGNED else 0
                measure = Measure(unit, least=least, above=0 if is_factor else None, per_metre=unit in ("kN", "kN.m"))
                pins[name] = measure.read(text)
            except Refusal as refusal:
                problems.append(Problem(element.typed["given"].where(name), refusal.text))
        return pins


@dataclass(frozen=True, eq=False)
class Job(Generic[E]):
    """One element to check, with the dossier it belongs to, its code, and the values pinned for it."""

    element: E
    type: ElementType
    pack: Pack
    dossier: Any
    pins: Mapping[str, float] = field(default_factory=dict)

    @cached_property
    def options(self) -> Options:
        """The options that the element and the pack settle."""
        chosen: dict[str, str | None] = {"scope": MAIN}
        for name, option in self.type.catalogue.options.items():
            word = field_at(self.element, option.path) if option.path else None
            chosen[name] = word or (self.pack.variants.get(name) if option.from_pack else None) or option.values[0]
        return chosen | {"state": None, "term": None}


def field_at(model: Model, path: str) -> Any:
    """The value of a field such as `slope.angle`; None if it or its holder is left out."""
    value: Any = model
    for name in path.split("."):
        value = None if value is None else getattr(value, name)
    return value


@dataclass(frozen=True, eq=False)
class Cases:
    """The rows of a situation: their names, and how each came by its inputs."""

    names: Sequence[str | None] = (None,)
    supports: Sequence[str] | None = None
    trace: Callable[[str, int], Worked | None] | None = None
    """The working of an input in a row: the line it was typed on, or the sum that made it."""
    is_blank: bool = False
    """Whether its row only stands for loads that are missing, and so has no quantity to list."""

    def knowing(self, workings: Mapping[str, Callable[[int], Worked]]) -> "Cases":
        """The same rows, with the working of more inputs: for each, a function of the row."""
        trace = self.trace

        def both(name: str, row: int) -> Worked | None:
            return workings[name](row) if name in workings else trace(name, row) if trace else None

        return replace(self, trace=both)

    def only(self, rows: Sequence[int]) -> "Cases":
        """These rows alone."""
        trace = self.trace
        return Cases(
            [self.names[row] for row in rows],
            None if self.supports is None else [self.supports[row] for row in rows],
            None if trace is None else lambda name, row: trace(name, rows[row]),
            self.is_blank,
        )


@dataclass(frozen=True, eq=False)
class Situation:
    """Rows of one element that share a graph: its load cases in one limit state and one term.

    A situation with no `state` has the rules that do not depend on loads.
    """

    job: Job[Any]
    choices: Options = field(default_factory=dict)
    """The options that it adds to the job's: `state`, `term`, `scope` and any that its type declares."""
    inputs: Mapping[str, object] = field(default_factory=dict)
    """Values of `Input` nodes. An array has one entry per case; anything else holds for all of them."""
    shared: Mapping[str, object] = field(default_factory=dict)
    """Objects, such as the ground, that must be the same for situations to go in one batch."""
    cases: Cases = field(default_factory=Cases)
    part: Text | None = None
    """What tells it from the element's other situations of the same state and term."""
    per_metre: bool = False
    pinned: Mapping[str, float | NDArray[Any]] = field(default_factory=dict)
    """Values pinned on top of the job's. In an array, NaN leaves that case alone."""

    @cached_property
    def options(self) -> Options:
        """Every option."""
        return {**self.job.options, **self.choices}

    @cached_property
    def graph(self) -> Graph:
        """The graph that its rows go through."""
        return self.job.type.catalogue.graph(self.options)

    @property
    def size(self) -> int:
        """The number of rows."""
        return len(self.cases.names)

    @property
    def pins(self) -> Mapping[str, float | NDArray[Any]]:
        """Every pinned value."""
        return {**self.job.pins, **self.pinned} if self.pinned else self.job.pins

    def varied(
        self, choices: Options, inputs: Mapping[str, object] | None = None, part: Text | None = None
    ) -> "Situation":
        """The same situation with more options, more inputs, and more said of its `part`."""
        both = Text("{parts}", parts=[self.part, part]) if self.part and part else self.part or part
        return replace(self, choices={**self.choices, **choices}, inputs={**self.inputs, **(inputs or {})}, part=both)

    def only(self, rows: Sequence[int]) -> "Situation":
        """The same situation with these rows alone."""
        if list(rows) == list(range(min(self.size, len(rows) + 1))):
            return self

        index = np.array(rows, np.intp)

        def cut(values: Mapping[str, Any]) -> dict[str, Any]:
            return {name: each[index] if isinstance(each, np.ndarray) else each for name, each in values.items()}

        return replace(self, inputs=cut(self.inputs), pinned=cut(self.pinned), cases=self.cases.only(rows))
