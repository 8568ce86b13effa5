"""One batch of situations through their graph.

A node that no load case reaches has one entry per situation, the others one per row. Each entry has a value or a
gap; gaps travel beside the values, so that no formula, `where` included, can turn a missing input into a number.
"""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property, reduce
from typing import Any

import numpy as np
from numpy.typing import NDArray

from assise.checker.allocator import keep_freed_memory
from assise.checker.comparison import Comparison
from assise.checker.elements import Situation, field_at
from assise.checker.maths import Array
from assise.checker.memo import Argument, remembered
from assise.checker.memo import Memo as Memo
from assise.checker.nodes import Computed, Input, Option, Parameter
from assise.checker.progress import tracked
from assise.checker.text import Text
from assise.checker.working import Gap, NoValue, Worked

Gaps = NDArray[np.int8]

BATCH_ROWS = 32_768

keep_freed_memory()


@dataclass(frozen=True)
class Values:
    """The entries of one node. `data` is an array, a `Comparison`, or one object that the batch shares."""

    data: Any
    by_row: bool = False
    shared: bool = False
    gaps: Gaps | None = None
    reason: Callable[[int], Text | None] = lambda entry: None
    """Why this node itself, rather than one that it depends on, has a gap at an entry."""
    working: dict[int, Worked] = field(default_factory=dict)
    unpinned: "Values | None" = None
    pinned: NDArray[np.bool_] | None = None

    @cached_property
    def warns(self) -> bool:
        """Whether the working of any entry has a warning."""
        return any(worked.warning for worked in (self.unpinned or self).working.values())


class Evaluation:
    """The values of a graph on situations that share options, pack and ground, computed when first asked for."""

    def __init__(self, situations: Sequence[Situation], memo: Memo) -> None:
        self.situations, self.memo = situations, memo
        self.graph, self.pack = situations[0].graph, situations[0].job.pack
        self.sizes = np.array([situation.size for situation in situations])
        self.starts = np.cumsum(self.sizes) - self.sizes
        self.owner = np.repeat(np.arange(len(situations)), self.sizes)
        self._pins = [situation.pins for situation in situations]
        self._pinned_names = {name for pins in self._pins for name in pins}
        self._values: dict[str, Values] = {}
        self._gapped: dict[str, list[str]] = {}
        self._common_origins: dict[str, list[Values]] = {}
        self._row_gaps: dict[str, bytes] = {}
        self._tables: dict[tuple[str, ...], list[tuple[Any, ...]]] = {}

    def __getitem__(self, name: str) -> Values:
        if name not in self._values:
            values = self._evaluate(name)
            self._values[name] = self._pin(name, values) if name in self._pinned_names else values
        return self._values[name]

    def rows(self, name: str) -> Array:
        """A quantity with one entry per row, NaN at its gaps."""
        return np.asarray(self._spread(self[name], by_row=True))

    def table(self, names: tuple[str, ...]) -> list[tuple[Any, ...]]:
        """For each row, some quantities as plain values, None at their gaps. They are read a column at a time."""
        if names not in self._tables:
            self._tables[names] = list(zip(*map(self._listed, names), strict=True)) or [()] * len(self.owner)
        return self._tables[names]

    def _listed(self, name: str) -> list[Any]:
        values = self[name]
        if values.shared:
            return [values.data] * len(self.owner)
        plain = values.data.astype(object)
        if values.gaps is not None:
            plain[values.gaps != 0] = None
        return list((plain if values.by_row else plain[self.owner]).tolist())

    def entry(self, values: Values, row: int) -> int:
        """The entry of a node that serves a row."""
        return row if values.by_row else int(self.owner[row])

    def gaps(self, name: str) -> bytes:
        """The `Gap` of a node in each row."""
        if name not in self._row_gaps:
            values = self[name]
            gaps = np.zeros(len(self.situations), np.int8) if values.gaps is None else values.gaps
            self._row_gaps[name] = (gaps if len(gaps) == len(self.owner) else gaps[self.owner]).tobytes()
        return self._row_gaps[name]

    def reasons(self, name: str, row: int) -> tuple[Text, ...]:
        """Every cause of a node's gap in a row."""
        found = (values.reason(self.entry(values, row)) for values in self._origins(name, row))
        return tuple(dict.fromkeys(filter(None, found)))

    def _origins(self, name: str, row: int) -> list[Values]:
        """The nodes at which a gap starts. Where all rows have the same gaps, they are looked for once."""
        if name in self._common_origins:
            return self._common_origins[name]
        gap, found, seen, pending = self.gaps(name)[row], [], {name}, [name]
        met = {name}
        while gap and pending:
            current = pending.pop(0)
            met.update(self._with_gaps(current))
            causes = [parent for parent in self._with_gaps(current) if self.gaps(parent)[row] == gap]
            if not causes:
                found.append(self[current])
            pending += [parent for parent in causes if parent not in seen]
            seen.update(causes)
        if all(not (gaps := self.gaps(each)).strip(gaps[:1]) for each in met):
            self._common_origins[name] = found
        return found

    def _with_gaps(self, name: str) -> list[str]:
        """The binding parents that have a gap in some row."""
        if name not in self._gapped:
            self._gapped[name] = [parent for parent in self._binding(name) if self[parent].gaps is not None]
        return self._gapped[name]

    def _binding(self, name: str) -> list[str]:
        """The parents whose gaps a node inherits."""
        node = self.graph.nodes.get(name)
        optional = [node.wiring[parameter] for parameter in node.optional] if isinstance(node, Computed) else []
        return [parent for parent in self.graph.parents(name) if parent not in optional]

    def _evaluate(self, name: str) -> Values:
        match node := self.graph.nodes.get(name):
            case Option():
                return Values(self.graph.options[name], shared=True)
            case Input():
                return self._input(node)
            case Parameter():
                return self._parameter(node)
            case Computed():
                return self._computed(node)
        return self._unknown(
            Text("`{name}` is not defined for this method under {code}", name=name, code=self.pack.name)
        )

    def _unknown(self, reason: Text) -> Values:
        count = len(self.situations)
        return Values(np.full(count, np.nan), gaps=np.full(count, Gap.UNKNOWN, np.int8), reason=lambda entry: reason)

    def _input(self, node: Input) -> Values:
        if self.situations[0].shared.get(node.name) is not None:
            return Values(self.situations[0].shared[node.name], shared=True)
        name, path = node.name, node.path
        given = [
            field_at(each.job.element, path) if path and name not in each.inputs else each.inputs.get(name)
            for each in self.situations
        ]
        is_numeric = node.unit is not None or isinstance(given[0], np.ndarray)
        data, by_row = self._gather(given) if is_numeric else (_objects(given), False)
        reason = missing(node.path or node.name)
        return Values(data, by_row, gaps=_gaps_where(_is_void(data)), reason=lambda entry: reason)

    def _gather(self, given: Sequence[Any]) -> tuple[Array, bool]:
        if np.ndarray not in map(type, given):
            return np.array(given, float), False
        columns = (
            each if isinstance(each, np.ndarray) else np.full(size, each, float)
            for each, size in zip(given, self.sizes, strict=True)
        )
        return np.concatenate(list(columns), dtype=float), True

    def _parameter(self, node: Parameter) -> Values:
        figure = self.pack.figure(node.name, self.graph.options)
        if figure is None:
            return self._unknown(Text("{code} gives no `{name}` for this case", code=self.pack.name, name=node.name))
        value = figure.value(node)
        return Values(value, shared=True) if node.table else Values(np.full(len(self.situations), value))

    def _computed(self, node: Computed) -> Values:
        by_row = node.kind == "rule" or any(self[parent].by_row for parent in self.graph.parents(node.name))
        count = len(self.owner) if by_row else len(self.situations)
        inherited = [
            values.gaps if values.by_row == by_row else np.repeat(values.gaps, self.sizes)
            for parent in self._binding(node.name)
            if (values := self[parent]).gaps is not None
        ]
        gaps = reduce(np.maximum, inherited) if inherited else None
        if node.kind == "procedure":
            return self._each(node, by_row, np.zeros(count, np.int8) if gaps is None else gaps.copy())
        if gaps is not None and gaps.all() and node.kind != "rule":
            return Values(np.full(count, np.nan), by_row, gaps=gaps)
        arguments = [self._spread(self[source], by_row) for source in node.wiring.values()]
        with np.errstate(all="ignore"):
            data = node.function(*arguments)
        if node.otherwise:
            breaches = _gaps_where(~np.broadcast_to(data, count), node.otherwise.gap)
            return Values(data, by_row, gaps=_prefer(gaps, breaches), reason=lambda at: _quote(node, arguments, at))
        if not isinstance(data, Comparison) and np.ndim(data) == 0:
            data = np.full(count, data, float)
        gaps = _prefer(gaps, _gaps_where(_is_void(data.utilisation if isinstance(data, Comparison) else data)))
        if gaps is not None and node.unit is not None and node.kind != "rule":
            data = np.where(gaps, np.nan, data)
        return Values(data, by_row, gaps=gaps, reason=lambda entry: _undefined(node))

    def _spread(self, values: Values, by_row: bool) -> Any:
        return values.data if values.shared or values.by_row == by_row else np.repeat(values.data, self.sizes, axis=0)

    def _each(self, node: Computed, by_row: bool, gaps: Gaps) -> Values:
        """Run a procedure on each entry that has all its arguments."""
        arguments = [
            Argument.shared(values.data, len(gaps)) if values.shared else Argument.of(self._spread(values, by_row))
            for values in map(self.__getitem__, node.wiring.values())
        ]
        keys = list(zip([node.function] * len(gaps), *(argument.keys for argument in arguments), strict=True))
        results: list[object] = [None] * len(gaps)
        reasons: dict[int, Text] = {}
        working: dict[int, Worked] = {}
        for entry in tracked(np.flatnonzero(gaps == 0).tolist(), node.name):
            known = self.memo.get(keys[entry])
            outcome = known[0] if known else self._call(node, [argument.values[entry] for argument in arguments])
            if isinstance(outcome, NoValue):
                gaps[entry], reasons[entry] = outcome.gap, outcome.reason
            elif isinstance(outcome, Worked):
                results[entry], working[entry] = outcome.value, outcome
            else:
                results[entry] = outcome
        is_numeric = node.unit is not None and not any(isinstance(result, str) for result in results)
        data = np.array(results, float) if is_numeric else _objects(results)
        found = _prefer(gaps if gaps.any() else None, _gaps_where(_is_void(data)))
        return Values(data, by_row, gaps=found, reason=lambda at: reasons.get(at) or _undefined(node), working=working)

    def _call(self, node: Computed, arguments: list[object]) -> object:
        return remembered(node.function, arguments, self.memo)

    def _pin(self, name: str, values: Values) -> Values:
        pins, by_row = self._gather([each.get(name) for each in self._pins])
        if values.by_row and not by_row:
            pins, by_row = np.repeat(pins, self.sizes), True
        pinned = ~np.isnan(pins)
        gaps = None
        if values.gaps is not None:
            gaps = np.where(pinned, np.int8(0), self._spread(replace(values, data=values.gaps), by_row))
        entries = self.owner if by_row and not values.by_row else np.arange(len(pins))
        return Values(
            np.where(pinned, pins, self._spread(values, by_row)),
            by_row,
            gaps=gaps,
            reason=lambda entry: values.reason(int(entries[entry])),
            unpinned=values,
            pinned=pinned,
        )


def missing(*fields: str) -> Text:
    """That the element lacks some fields."""
    if len(fields) == 1:
        return Text("`{field}` is missing; add it to the element", field=fields[0])
    return Text(
        "{fields} are missing; add them to the element", fields=[Text("`{name}`", name=each) for each in fields]
    )


def batches(situations: Iterable[Situation], memo: Memo, label: Text | None = None) -> Iterator[Evaluation]:
    """Group situations that can go through a graph together, in batches small enough to stay in cache."""
    groups: dict[tuple[object, ...], list[Situation]] = {}
    for each in situations:
        groups.setdefault((each.graph, each.job.pack, *each.shared, *map(id, each.shared.values())), []).append(each)
    parts = [part for group in groups.values() for part in _parts(group)]
    return (Evaluation(part, memo) for part in (tracked(parts, label) if label else parts))


def _parts(group: list[Situation]) -> Iterator[list[Situation]]:
    part: list[Situation] = []
    rows = 0
    for each in group:
        if part and rows + each.size > BATCH_ROWS:
            yield part
            part, rows = [], 0
        part.append(each)
        rows += each.size
    yield part


def peek(situations: Sequence[Situation], name: str, memo: Memo) -> list[Array]:
    """A quantity in each situation: one entry per case, NaN where it has no value."""
    found: dict[Situation, Array] = {}
    for evaluation in batches(situations, memo):
        found.update(zip(evaluation.situations, np.split(evaluation.rows(name), evaluation.starts[1:]), strict=True))
    return [found[situation] for situation in situations]


def _objects(items: Sequence[object]) -> NDArray[Any]:
    return np.fromiter(items, object, len(items))


def _is_void(data: NDArray[Any]) -> NDArray[np.bool_]:
    if data.dtype == object:
        return np.array([each is None for each in data], bool)
    return np.asarray(np.isnan(data) if data.ndim == 1 else np.isnan(data).any(axis=1))


def _gaps_where(mask: NDArray[np.bool_], gap: Gap = Gap.UNKNOWN) -> Gaps | None:
    return mask * np.int8(gap) if mask.any() else None


def _prefer(inherited: Gaps | None, own: Gaps | None) -> Gaps | None:
    """A node's own gap counts only where it had all its arguments."""
    if inherited is None or own is None:
        return own if inherited is None else inherited
    return np.where(inherited, inherited, own)


def _undefined(node: Computed) -> Text:
    return Text("`{name}` is undefined for these values", name=node.name)


def _quote(node: Computed, arguments: list[Any], entry: int) -> Text:
    """A requirement's docstring, with the values that it quotes."""
    template = node.description.template
    quoted = {
        name: value[entry : entry + 1].tolist()[0] if isinstance(value, np.ndarray) else value
        for name, value in zip(node.wiring, arguments, strict=True)
        if f"{{{name}:" in template or f"{{{name}}}" in template
    }
    return Text(template, **quoted)
