"""What an element type lets `assise size` vary."""

import math
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, TypeVar

from assise.checker.maths import MARGIN
from assise.checker.problems import Problem
from assise.checker.reading.model import Model, measures
from assise.checker.text import Text

if TYPE_CHECKING:
    from assise.checker.result import Check

M = TypeVar("M", bound=Model)

Size = Mapping[str, float]
"""Fields as a dossier would give them, by their path: a `float` is a length and an `int` is a count."""


@dataclass(frozen=True)
class Range:
    """The caller's step and greatest length. Where it has none, the dimension takes its own."""

    step: float | None = None
    most: float | None = None

    def lengths(self, least: float, most: float, step: float) -> Iterator[float]:
        """Each multiple of the step between two lengths."""
        step = self.step or step
        last = math.floor((self.most or most) / step * (1 + MARGIN))
        return (round(count * step, 9) for count in range(round(rounded_up(least, step) / step), last + 1))


@dataclass(frozen=True)
class Dimension:
    """One way to make an element larger."""

    name: str
    sizes: Callable[[Any, Range], Iterable[Size]]
    """The sizes to try for an element, least first. Raises `Refusal` if this one cannot vary so."""
    caveats: Callable[[Any], Iterable[Text]] = lambda element: ()
    """What an element's dossier states that no longer holds at another size."""
    clashes: Callable[[Sequence[Any]], Iterable[tuple[str, Text]]] = lambda elements: ()
    """Given all the elements of the type, the id of each that is in another's way, and how."""
    may_mend: Callable[["Check"], bool] = lambda check: True
    """Whether a failure shared with another element is for this one to mend by growing."""


def rounded_up(length: float, step: float) -> float:
    """The least multiple of a step that reaches a length."""
    return round(math.ceil(length / step * (1 - MARGIN)) * step, 9)


def resized(model: M, size: Size) -> M:
    """A copy of a model at another size."""
    own = {name: value for name, value in size.items() if "." not in name}
    return model.changed(**own, **{name: resized(getattr(model, name), part) for name, part in _parts(size).items()})


def faults_at(model: Model, size: Size) -> Iterator[Problem]:
    """What reading would find wrong with a model that has been resized."""
    for name, measure in measures(type(model)).items():
        if name in size and (fault := measure.breach(size[name], f"{size[name]:g} {measure.unit}")):
            yield model.problem(name, fault)
    for name, part in _parts(size).items():
        yield from faults_at(getattr(model, name), part)
    yield from model.faults()


def _parts(size: Size) -> dict[str, dict[str, float]]:
    parts: dict[str, dict[str, float]] = {}
    for path, value in size.items():
        holder, _, rest = path.partition(".")
        if rest:
            parts.setdefault(holder, {})[rest] = value
    return parts
