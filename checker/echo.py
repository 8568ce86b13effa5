"""An input model as what was typed and what was assumed: a flat list, or single values and tables."""

import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, replace

from assise.checker.problems import Place
from assise.checker.reading.fields import Measure
from assise.checker.reading.model import Model, keys, measures

_IN_LIST = re.compile(r"(.+)\[(\d+)\]\.(.+)")
_ITEM = re.compile(r"(.+)\[\d+\]")


@dataclass(frozen=True)
class Entry:
    """One value of the input. `place` is None for a default."""

    path: str
    value: object
    unit: str | None
    place: Place | None
    per_metre: bool = False
    """Whether the value is per metre run on an element that has no length."""


@dataclass(frozen=True)
class Listing:
    """A list of models, such as layers or loads: one row each, by field."""

    path: str
    rows: tuple[Mapping[str, Entry], ...]

    def columns(self) -> dict[str, Entry]:
        """The fields that any row has, in the model's order, each with one of its entries."""
        order = merged(self.rows)
        return {field: next(row[field] for row in self.rows if field in row) for field in order}


def merged(orders: Iterable[Iterable[str]]) -> list[str]:
    """The names of some lists that each leave out part of one order, in that order."""
    order: list[str] = []
    for names in dict.fromkeys(map(tuple, orders)):
        position = 0
        for name in names:
            if name not in order:
                order.insert(position, name)
            position = order.index(name) + 1
    return order


def entries(model: Model, prefix: str = "", *, skip: tuple[str, ...] = ()) -> Iterator[Entry]:
    """Every single value in a model and the models under it, defaults included."""
    defaults, measured = model.defaults(), measures(type(model))
    for key, name in keys(type(model)).items():
        if name in skip:
            continue
        if name in defaults:
            yield from _entries(defaults[name], prefix + key, measured.get(name), None)
        elif name in model.model_fields_set:
            yield from _entries(getattr(model, name), prefix + key, measured.get(name), model.where(key))


def outline(model: Model, *, skip: tuple[str, ...] = ()) -> tuple[list[Entry], list[Listing]]:
    """The entries of a model, with each list of values as one entry and each list of models as a listing."""
    singles: list[Entry] = []
    lists: dict[str, dict[str, dict[str, Entry]]] = {}
    for entry in _gathered(_gathered(entries(model, skip=skip))):
        if member := _IN_LIST.fullmatch(entry.path):
            lists.setdefault(member[1], {}).setdefault(member[2], {})[member[3]] = entry
        else:
            singles.append(entry)
    return singles, [Listing(path, tuple(rows.values())) for path, rows in lists.items()]


def _gathered(flat: Iterable[Entry]) -> Iterator[Entry]:
    """The entries, with `a[0]`, `a[1]`… as one entry `a` that holds a tuple."""
    groups: dict[str, tuple[Entry, list[object]]] = {}
    for entry in flat:
        item = _ITEM.fullmatch(entry.path)
        groups.setdefault(item[1] if item else entry.path, (entry, []))[1].append(entry.value)
    for path, (first, values) in groups.items():
        yield first if first.path == path else replace(first, path=path, value=tuple(values))


def _entries(value: object, path: str, measure: Measure | None, place: Place | None) -> Iterator[Entry]:
    if isinstance(value, Model):
        yield from entries(value, f"{path}.")
    elif isinstance(value, dict):
        for key, item in value.items():
            yield from _entries(item, f"{path}.{key}", measure, place)
    elif isinstance(value, tuple):
        for index, item in enumerate(value):
            yield from _entries(item, f"{path}[{index}]", measure, place)
    elif value is not None:
        yield Entry(path, value, measure.unit if measure else None, place, bool(measure and measure.per_metre))
