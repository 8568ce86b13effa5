"""An input model as a flat list of what was typed and what was assumed."""

from collections.abc import Iterator
from dataclasses import dataclass

from assise.checker.problems import Place
from assise.checker.reading.model import Model, keys, measures


@dataclass(frozen=True)
class Entry:
    """One value of the input. `place` is None for a default."""

    path: str
    value: object
    unit: str | None
    place: Place | None


def entries(model: Model, prefix: str = "", *, skip: tuple[str, ...] = ()) -> Iterator[Entry]:
    """Every single value in a model and the models under it, defaults included."""
    defaults, units = model.defaults(), measures(type(model))
    for key, name in keys(type(model)).items():
        unit = units[name].unit if name in units else None
        if name in skip:
            continue
        if name in defaults:
            yield Entry(prefix + key, defaults[name], unit, None)
        elif name in model.model_fields_set:
            yield from _entries(getattr(model, name), prefix + key, unit, model.where(key))


def _entries(value: object, path: str, unit: str | None, place: Place) -> Iterator[Entry]:
    if isinstance(value, Model):
        yield from entries(value, f"{path}.")
    elif isinstance(value, dict):
        for key, item in value.items():
            yield from _entries(item, f"{path}.{key}", unit, place)
    elif isinstance(value, tuple):
        for index, item in enumerate(value):
            yield from _entries(item, f"{path}[{index}]", unit, place)
    elif value is not None:
        yield Entry(path, value, unit, place)
