"""The calculation sheet of one row: each value, and how it was reached. Writers read these and compute nothing."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import compress
from typing import Any, Literal

import numpy as np

from assise.checker import formula
from assise.checker.comparison import Comparison
from assise.checker.elements import Situation, field_at
from assise.checker.evaluation import Evaluation, Values
from assise.checker.formula import Expression
from assise.checker.graph import Graph
from assise.checker.nodes import Computed, Input, Node, Option, Parameter
from assise.checker.packs import Citation, Pack
from assise.checker.problems import Place
from assise.checker.text import Text
from assise.checker.working import Table, Worked

PER_METRE = {"kN": "kN/m", "kN.m": "kN.m/m", "m2": "m2/m", "m3": "m3/m"}

Headings = tuple[tuple[str, str], ...]
"""The name and unit of some quantities."""


@dataclass(frozen=True)
class Step:
    """One line of a derivation."""

    name: str
    symbol: str
    unit: str | None
    description: Text
    kind: Literal["input", "parameter", "formula", "algorithm", "rule"]
    value: Any
    """A float, a word, an object where there is no unit, or None at a gap."""
    sources: tuple[str, ...] = ()
    """The steps that it was reached from."""
    expression: Expression | None = None
    """The formula, each choice in it replaced by the branch that was taken."""
    conditions: tuple[Expression, ...] = ()
    table: Table | None = None
    remark: Text | None = None
    place: Place | None = None
    default: bool = False
    citation: Citation | None = None
    basis: str | None = None
    pinned: bool = False
    computed: float | None = None
    """What a pinned value would have been."""
    reasons: tuple[Text, ...] = ()


def rules_of(graph: Graph, pack: Pack) -> tuple[str, ...]:
    """The rules that a pack runs on a graph."""
    return _wanted(graph, pack)[0]


def names_of(graph: Graph, pack: Pack) -> tuple[str, ...]:
    """The quantities that those rules need or that are reported, each after its sources."""
    return _wanted(graph, pack)[1]


@lru_cache(maxsize=1024)
def _wanted(graph: Graph, pack: Pack) -> tuple[tuple[str, ...], tuple[str, ...], frozenset[str]]:
    """The rules of a graph, the quantities that it lists, and which of those the rules need."""
    state = graph.options["state"]
    rules = tuple(
        name for name in graph.nodes if name in pack.rules and pack.rules[name].runs_at(state) and graph.belongs(name)
    )
    reported = [n for n, node in graph.nodes.items() if isinstance(node, Computed) and node.report and graph.belongs(n)]
    needed = frozenset[str]().union(*map(graph.ancestors, rules))
    listed = needed.union(reported, *map(graph.ancestors, reported))
    names = [name for name in graph.order if name in listed and name in graph.nodes and "." not in name]
    return rules, tuple(name for name in names if graph.nodes[name].unit is not None), needed


@lru_cache(maxsize=1024)
def _procedures(graph: Graph, pack: Pack) -> tuple[str, ...]:
    """The procedures behind a graph's rules and quantities: the only nodes that can warn."""
    _, names, needed = _wanted(graph, pack)
    nodes = ((name, graph.nodes.get(name)) for name in graph.order if name in needed or name in names)
    return tuple(name for name, node in nodes if isinstance(node, Computed) and node.kind == "procedure")


@lru_cache(maxsize=1024)
def _headings(graph: Graph, pack: Pack, per_metre: bool) -> Headings:
    return tuple((name, _unit(graph.nodes[name], per_metre) or "") for name in names_of(graph, pack))


def _unit(node: Node, per_metre: bool) -> str | None:
    return PER_METRE.get(node.unit, node.unit) if node.unit and per_metre else node.unit


def has_work(situation: Situation) -> bool:
    """Whether a situation has a rule to run or a quantity to report."""
    return any(_wanted(situation.graph, situation.job.pack)[:2])


class Sheet:
    """A read-only view of one row of an evaluation. Steps are made when asked for."""

    __slots__ = ("_case", "_evaluation", "_row", "situation")

    def __init__(self, evaluation: Evaluation, row: int) -> None:
        owner = int(evaluation.owner[row])
        self._evaluation, self._row, self._case = evaluation, row, row - int(evaluation.starts[owner])
        self.situation: Situation = evaluation.situations[owner]

    @property
    def case(self) -> str | None:
        """The name of the load case."""
        return self.situation.cases.names[self._case]

    @property
    def support(self) -> str | None:
        """The support whose reaction this is, where an element serves several."""
        supports = self.situation.cases.supports
        return None if supports is None else supports[self._case]

    @property
    def state(self) -> str | None:
        """The limit state."""
        return self.situation.options["state"]

    @property
    def term(self) -> str | None:
        """`long` or `short`."""
        return self.situation.options["term"]

    @property
    def part(self) -> Text | None:
        """What else tells the row from others: a layer, a factor on the self-weight."""
        return self.situation.part

    def __contains__(self, name: str) -> bool:
        return name in self._evaluation.graph.nodes

    def value(self, name: str) -> Any:
        """The value of a node; None if it has none. That of a rule is its value and its limit."""
        return self._read(self._evaluation[name])

    def unit(self, name: str) -> str | None:
        """The unit of a node in this row."""
        return _unit(self._node(name), self.situation.per_metre)

    def quantities(self) -> Iterator[tuple[str, float | str | None, str]]:
        """Name, value and unit of what the row's rules need, and of what else is reported and known."""
        return ((name, value, unit) for (name, unit), value in zip(*self.listing(), strict=True))

    def listing(self) -> tuple[Headings, tuple[Any, ...]]:
        """The same as `quantities`, with the values apart. Most rows share their headings."""
        if self.situation.cases.is_blank:
            return (), ()
        graph, pack = self._evaluation.graph, self._evaluation.pack
        _, names, needed = _wanted(graph, pack)
        headings, values = _headings(graph, pack, self.situation.per_metre), self._evaluation.table(names)[self._row]
        if None not in values:
            return headings, values
        kept = [value is not None or name in needed for name, value in zip(names, values, strict=True)]
        return tuple(compress(headings, kept)), tuple(compress(values, kept))

    def reported(self) -> tuple[str, ...]:
        """The quantities that are worth reporting in their own right, and have a value in this row."""
        graph = self._evaluation.graph
        names = _wanted(graph, self._evaluation.pack)[1]
        flagged = (name for name in names if getattr(graph.nodes[name], "report", False) and graph.belongs(name))
        return tuple(name for name in flagged if self.value(name) is not None)

    def warnings(self) -> Iterator[Text]:
        """What the procedures behind the row's quantities want the reader to know."""
        for name in _procedures(self._evaluation.graph, self._evaluation.pack):
            if self._evaluation[name].warns and (worked := self._working(name)) and worked.warning:
                yield worked.warning

    def derivation(self, *names: str) -> tuple[Step, ...]:
        """The steps that lead to some nodes, each once and after its sources."""
        steps: dict[str, Step] = {}

        def visit(name: str) -> None:
            if name not in steps:
                step = self.step(name)
                for source in step.sources:
                    visit(source)
                steps[name] = step

        for name in names:
            visit(name)
        return tuple(steps.values())

    def step(self, name: str) -> Step:
        """How a node came by its value."""
        node, values = self._node(name), self._evaluation[name]
        worked = self._working(name) or Worked(None)
        step = Step(
            name,
            node.symbol,
            self.unit(name),
            node.description,
            "algorithm",
            self.value(name),
            table=worked.table,
            remark=worked.remark,
            place=worked.place,
            basis=worked.basis,
            reasons=self._evaluation.reasons(name, self._row),
        )
        if values.pinned is not None and values.unpinned and values.pinned[self._evaluation.entry(values, self._row)]:
            given = self.situation.job.element.typed.get("given")
            place = given.where(name) if given and name in given else None
            computed = self._read(values.unpinned)
            return replace(step, kind="input", table=None, remark=None, place=place, pinned=True, computed=computed)
        if isinstance(node, Input):
            return self._input_step(node, step)
        if isinstance(node, Parameter):
            figure = self._evaluation.pack.figure(name, self._evaluation.graph.options)
            citation = figure.citation if figure else None
            return replace(step, kind="parameter", citation=citation, basis=citation.basis if citation else None)
        return self._computed_step(node, step) if isinstance(node, Computed) and name in self else step

    def _input_step(self, node: Input, step: Step) -> Step:
        trace = self.situation.cases.trace
        if worked := trace(node.name, self._case) if trace else None:
            return replace(step, kind="input", table=worked.table, remark=worked.remark, place=worked.place)
        if not node.path or step.value is None:
            return replace(step, kind="input")
        holder_path, _, key = node.path.rpartition(".")
        element = self.situation.job.element
        holder = field_at(element, holder_path) if holder_path else element
        is_typed = holder is not None and key in holder.model_fields_set
        return replace(step, kind="input", place=holder.where(key) if is_typed else None, default=not is_typed)

    def _computed_step(self, node: Computed, step: Step) -> Step:
        nodes = self._evaluation.graph.nodes
        sources = [source for source in node.wiring.values() if not isinstance(nodes.get(source), Option)]
        if node.steps and step.value is not None:
            step = replace(step, table=node.steps(*map(self.value, node.wiring.values())))
        expression: Expression | None = node.expression
        conditions: tuple[Expression, ...] = ()
        if expression is not None:
            known = {source: value for source in sources if (value := self.value(source)) is not None}
            if len(known) == len(sources):
                expression, conditions = formula.taken(expression, known)
            sources = [symbol for part in (expression, *conditions) for symbol in formula.symbols(part)]
        return replace(
            step,
            kind="rule" if node.kind == "rule" else "algorithm" if expression is None else "formula",
            sources=tuple(dict.fromkeys(sources)),
            expression=expression,
            conditions=conditions,
            basis=step.basis or node.basis,
        )

    def _node(self, name: str) -> Node:
        return self._evaluation.graph.nodes.get(name) or self.situation.job.type.catalogue.variants[name][0]

    def _working(self, name: str) -> Worked | None:
        values = self._evaluation[name]
        values = values.unpinned or values
        return values.working.get(self._evaluation.entry(values, self._row)) if values.working else None

    def _read(self, values: Values) -> Any:
        if values.shared:
            return values.data
        entry = self._evaluation.entry(values, self._row)
        if values.gaps is not None and values.gaps[entry]:
            return None
        if isinstance(values.data, Comparison):
            return float(values.data.value[entry]), float(values.data.limit[entry])
        value = values.data[entry]
        return value.item() if isinstance(value, np.generic) else value
