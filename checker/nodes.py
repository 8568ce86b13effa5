"""The nodes of a graph, and the decorators that make them from plain functions.

A function's name is its node and its parameters are its edges. What follows a double underscore only tells
variants apart: `q_u__pmt` and `q_u__cpt` both define `q_u`, each `when` its options hold.
"""

import inspect
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from dataclasses import KW_ONLY, dataclass, field, replace
from types import ModuleType
from typing import Any, Literal, TypedDict, Unpack

from assise.checker import formula
from assise.checker.comparison import Comparison
from assise.checker.maths import Mask, Operand
from assise.checker.reading.model import Model
from assise.checker.terms import Basis
from assise.checker.text import Text
from assise.checker.working import NoValue, Table

When = Mapping[str, str | Collection[str]]
Kind = Literal["formula", "algorithm", "procedure", "requirement", "rule"]

MAIN = "main"
"""The scope of an element's ordinary situations. A rule runs there unless its `when` names another `scope`."""

_LIMITS = {
    "minimum": ("minimum", Text("Least value that the code allows.")),
    "maximum": ("maximum", Text("Greatest value that the code allows.")),
}


def words_of(wanted: str | Collection[str]) -> tuple[str, ...]:
    """The words that one entry of a `when` allows."""
    return (wanted,) if isinstance(wanted, str) else tuple(wanted)


@dataclass(frozen=True, eq=False)
class Node:
    """Anything with a name in the graph. Without a unit it is an object: not listed, and not to be pinned."""

    name: str
    symbol: str
    unit: str | None
    description: Text
    _: KW_ONLY
    when: When = field(default_factory=dict)

    def allows(self, option: str, value: str | None) -> bool:
        """Whether the node exists for this value of an option."""
        wanted = self.when.get(option)
        return wanted is None or (value == wanted if isinstance(wanted, str) else value in wanted)

    @property
    def edges(self) -> tuple[str, ...]:
        """The names it depends on."""
        return ()


@dataclass(frozen=True, eq=False, kw_only=True)
class Input(Node):
    """A value from the dossier: the element's field at `path`, unless the situation supplies it."""

    path: str | None = None


@dataclass(frozen=True, eq=False, kw_only=True)
class Parameter(Node):
    """A value from the code pack: a number, or a table that the model `table` validates."""

    table: type[Model] | None = None


@dataclass(frozen=True, eq=False, kw_only=True)
class Option(Node):
    """A word that selects variants: the situation's, or the element's field at `path`, or the pack's, or the first."""

    values: tuple[str, ...]
    path: str | None = None
    from_pack: bool = False


def option(name: str, values: Iterable[str], *, path: str | None = None, from_pack: bool = False) -> Option:
    """Declare an option and the words it takes."""
    return Option(name, name, None, Text("Option"), values=tuple(values), path=path, from_pack=from_pack)


@dataclass(frozen=True, eq=False, kw_only=True)
class Computed(Node):
    """A function of other nodes."""

    kind: Kind
    function: Callable[..., Any]
    wiring: Mapping[str, str]
    """Each parameter of the function, and the node that feeds it."""
    requires: tuple[str, ...] = ()
    """Requirements that must hold, among those that exist for the options."""
    optional: tuple[str, ...] = ()
    """Parameters that may be missing: a procedure then gets None, an algorithm NaN."""
    report: bool = False
    """Listed even where no rule needs it."""
    basis: Basis | None = None
    steps: Callable[..., Table] | None = None
    """Of an algorithm: its table in one row, from that row's arguments. It is made only when a report asks."""
    otherwise: type[NoValue] | None = None
    """Of a requirement: what its breach means."""
    idle: Text | None = None
    """Of a rule: why it is not applicable, where its value is zero and its limit unknown."""
    absent: Text | None = None
    """Of a rule: why it is not applicable to an element that has none of its situations."""

    @property
    def edges(self) -> tuple[str, ...]:
        return (*self.wiring.values(), *self.requires)

    @property
    def expression(self) -> formula.Expression | None:
        """The formula over the names of nodes; None for an algorithm or a procedure."""
        is_printed = self.kind in ("formula", "rule")
        return formula.renamed(formula.parse(self.function), self.wiring) if is_printed else None


class _Common(TypedDict, total=False):
    when: When
    requires: tuple[str, ...]
    basis: Basis


class _Quantity(_Common, total=False):
    report: bool


class _Algorithm(_Quantity, total=False):
    optional: tuple[str, ...]
    steps: Callable[..., Table]


class _Rule(_Common, total=False):
    idle: Text
    absent: Text


def _computed(kind: Kind, function: Callable[..., Any], symbol: str, unit: str | None, **settings: Any) -> Computed:
    if not function.__doc__:
        raise TypeError(f"{function.__name__} needs a docstring: reports and the reference print it")
    name = function.__name__.partition("__")[0]
    description = Text(" ".join(inspect.cleandoc(function.__doc__).partition("\n\n")[0].split()))
    wiring = {parameter: parameter for parameter in function.__code__.co_varnames[: function.__code__.co_argcount]}
    return Computed(name, symbol or name, unit, description, kind=kind, function=function, wiring=wiring, **settings)


def quantity(symbol: str, unit: str, **settings: Unpack[_Quantity]) -> Callable[[Callable[..., Operand]], Computed]:
    """A formula on arrays, in the vocabulary of `maths`. Reports print it from its own syntax."""
    return lambda function: _computed("formula", function, symbol, unit, **settings)


def algorithm(
    symbol: str, unit: str | None, **settings: Unpack[_Algorithm]
) -> Callable[[Callable[..., Any]], Computed]:
    """A computation on arrays that is no formula: a solver, an interpolation. Reports print its docstring."""
    return lambda function: _computed("algorithm", function, symbol, unit, **settings)


def procedure(
    symbol: str, unit: str | None, **settings: Unpack[_Algorithm]
) -> Callable[[Callable[..., Any]], Computed]:
    """A computation on single values, run once per distinct set. It may return `Worked` or raise a `NoValue`."""
    return lambda function: _computed("procedure", function, symbol, unit, **settings)


def requirement(otherwise: type[NoValue], **settings: Unpack[_Common]) -> Callable[[Callable[..., Mask]], Computed]:
    """A condition that other nodes `require`. Its docstring is the reason given where it is false.

    The docstring may quote the function's parameters, as in `{N:kN}`.
    """
    return lambda function: _computed("requirement", function, "", None, otherwise=otherwise, **settings)


def rule(name: str, unit: str, **settings: Unpack[_Rule]) -> Callable[[Callable[..., Comparison]], Computed]:
    """A check, returning `at_most` or `at_least`. A parameter `minimum` or `maximum` comes from its pack entry."""

    def make(function: Callable[..., Comparison]) -> Computed:
        node = _computed("rule", function, name, unit, **settings)
        wiring = {key: f"{name}.{key}" if key in _LIMITS else key for key in node.wiring}
        return replace(node, name=name, wiring=wiring, when={"scope": MAIN, **node.when})

    return make


def collect(*sources: ModuleType | Node | Iterable[Node]) -> tuple[Node, ...]:
    """The nodes of modules and tuples, each once, with a parameter for each limit that a rule takes from the pack."""
    nodes = list(dict.fromkeys(node for source in sources for node in _nodes_of(source)))
    names = {node.name for node in nodes}
    for node in list(nodes):
        for edge in node.edges:
            if edge.startswith(f"{node.name}.") and edge not in names:
                symbol, description = _LIMITS[edge.rpartition(".")[2]]
                nodes.append(Parameter(edge, symbol, node.unit, description))
                names.add(edge)
    return tuple(nodes)


def _nodes_of(source: object) -> Iterator[Node]:
    if isinstance(source, Node):
        yield source
    elif isinstance(source, ModuleType):
        for value in vars(source).values():
            if isinstance(value, Node | tuple):
                yield from _nodes_of(value)
    elif isinstance(source, tuple | list):
        for item in source:
            yield from _nodes_of(item)


def reuse(
    nodes: Iterable[Node],
    *,
    suffix: str = "",
    subscript: str = "",
    wiring: Mapping[str, str] | None = None,
    when: When | None = None,
) -> tuple[Computed, ...]:
    """The same functions as other nodes: renamed by `suffix`, fed as `wiring` says, and limited to `when`.

    Only computed nodes are copied, and not those that `wiring` replaces.
    """
    rewired = dict(wiring or {})
    originals = [node for node in nodes if isinstance(node, Computed) and node.name not in rewired]
    names = {node.name: node.name + suffix for node in originals} | rewired
    return tuple(
        replace(
            node,
            name=names[node.name],
            symbol=node.symbol + (f"{',' if '_' in node.symbol else '_'}{subscript}" if subscript else ""),
            wiring={parameter: names.get(source, source) for parameter, source in node.wiring.items()},
            requires=tuple(names.get(name, name) for name in node.requires),
            when={**node.when, **(when or {})},
        )
        for node in originals
    )
