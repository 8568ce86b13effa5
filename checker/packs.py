"""A code pack once read: its parameters, the variants it selects, and the rules that apply."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any, Literal, TypeVar

from assise.checker.graph import Catalogue, Options
from assise.checker.nodes import Parameter
from assise.checker.problems import InputError, Place, Problem, Refusal
from assise.checker.reading.fields import Measure
from assise.checker.reading.model import Model, Reading
from assise.checker.reading.tree import Fields
from assise.checker.terms import STATES, covers
from assise.checker.text import Text

T = TypeVar("T", bound=Model)


@dataclass(frozen=True)
class Citation:
    """Where a figure or a rule comes from."""

    pack: str
    clause: str | None
    basis: str


@dataclass(frozen=True, eq=False)
class Figure:
    """A number or a table of a pack, as typed. It is converted when a node says what it should be."""

    raw: object
    place: Place
    citation: Citation
    layer: int = 0
    """0 in a built-in pack, then one more for each user's file. A later layer prevails wherever its words fit."""
    _read: dict[object, Any] = field(default_factory=dict, repr=False)

    def number(self, unit: str) -> float:
        """The figure in the engine's unit."""
        if unit not in self._read:
            try:
                self._read[unit] = Measure(unit, least=0).read(self.raw)
            except Refusal as refusal:
                raise InputError(Problem(self.place, refusal.text)) from None
        return float(self._read[unit])

    def table(self, model: type[T]) -> T:
        """The figure as a validated table."""
        if model not in self._read:
            if not isinstance(self.raw, Fields):
                raise InputError(Problem(self.place, Text("expected `table:` and its `key: value` pairs")))
            self._read[model] = Reading().validate(model, self.raw)
        table: T = self._read[model]
        return table

    def value(self, parameter: Parameter) -> object:
        """The figure as its parameter declares it."""
        return self.table(parameter.table) if parameter.table else self.number(parameter.unit or "")

    def entries(self) -> dict[tuple[str, ...], str]:
        """A table as it was typed, one line under each path of keys. The rows of a list are numbered from 1."""
        return dict(_entries(self.raw, ()))


def _entries(raw: object, path: tuple[str, ...]) -> Iterator[tuple[tuple[str, ...], str]]:
    if isinstance(raw, dict) and raw:
        yield from (entry for key, value in raw.items() for entry in _entries(value, (*path, key)))
    elif isinstance(raw, list) and raw and isinstance(raw[0], dict):
        yield from (((*path, str(number)), _in_one_line(row)) for number, row in enumerate(raw, 1))
    else:
        yield path, _in_one_line(raw)


def _in_one_line(raw: object) -> str:
    if isinstance(raw, dict):
        return "{" + ", ".join(f"{key}: {_in_one_line(value)}" for key, value in raw.items()) + "}"
    return "[" + ", ".join(map(_in_one_line, raw)) + "]" if isinstance(raw, list) else str(raw)


Figures = Mapping[tuple[str, ...], Figure]
"""The figures of one parameter, each under the words (state, term, shape…) that must hold for it."""


@dataclass(frozen=True)
class RuleSetting:
    """How a code applies a rule. With no `states`, the rule does not depend on the loads."""

    citation: Citation
    states: tuple[str, ...] = ()
    advisory: bool = False
    requires: tuple[str, ...] | None = None

    def runs_at(self, state: str | None) -> bool:
        """Whether the rule is checked at a limit state; None stands for no load."""
        return any(covers(key, state) for key in self.states) if self.states else state is None


Effect = Literal["stricter", "laxer"]


@dataclass(frozen=True)
class Departure:
    """One difference between a user's pack and the built-in pack under it. A `str` is as it was typed."""

    kind: Literal["parameter", "limit", "rule", "variant", "requires"]
    name: str
    words: tuple[str, ...]
    """Where it holds, as `ELU`; or the entry of a table."""
    old: Text | str
    new: Text | str
    place: Place
    effect: Effect | None = None
    """None where that cannot be told without the formula."""
    clause: str | None = None

    @property
    def subject(self) -> str:
        """The name with its words: `gamma_q (ELU)`."""
        return f"{self.name} ({', '.join(self.words)})" if self.words else self.name


@dataclass(frozen=True, eq=False)
class Pack:
    """A design code, with all that it inherits."""

    name: str
    title: Text | str = ""
    parent: "Pack | None" = None
    requires: tuple[str, ...] = ()
    """The limit states in which a dossier must give loads."""
    borrows: Mapping[str, str] = field(default_factory=dict)
    """The element types whose rules come from another pack, and that pack."""
    variants: Mapping[str, str] = field(default_factory=dict)
    parameters: Mapping[str, Figures] = field(default_factory=dict)
    rules: Mapping[str, RuleSetting] = field(default_factory=dict)
    layer: int = 0
    """How many users' files lie over the built-in pack."""
    departures: tuple[Departure, ...] = ()
    catalogues: Mapping[str, Catalogue] = field(default_factory=dict)
    """The nodes of the element types to which it adds rules: its own limits, or those of an installed package."""
    warnings: tuple[Problem, ...] = ()

    @property
    def base(self) -> "Pack":
        """The built-in pack that a user's pack rests on; a built-in pack is its own."""
        return self.parent.base if self.layer and self.parent else self

    def figure(self, name: str, options: Options | None = None) -> Figure | None:
        """The figure whose words fit the options most closely: `ELS-RARE` before `ELS`, and `ELS` before none."""
        words, state = set((options or {}).values()), (options or {}).get("state")
        fitting = [
            (figure.layer, sum(2 if word in words else 1 for word in path), rank, figure)
            for rank, (path, figure) in enumerate(self.parameters.get(name, {}).items())
            if all(word in words or covers(word, state) for word in path)
        ]
        return max(fitting)[-1] if fitting else None

    def figure_under(self, name: str, words: tuple[str, ...]) -> Figure | None:
        """The figure that holds where these words do, and no others."""
        return self.figure(name, {"state" if word in STATES else word: word for word in words})

    def figures(self, name: str) -> Figures:
        """The figures of a parameter, less those that a user's figure hides."""
        stated = self.parameters.get(name, {})
        return {words: figure for words, figure in stated.items() if self.figure_under(name, words) is figure}
