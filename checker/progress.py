"""Long loops say how far they are, if anything listens. Nothing does by default, and a loop then costs no more."""

from collections.abc import Iterable, Iterator, Sized
from contextvars import ContextVar
from typing import Protocol, TypeVar

from assise.checker.text import Text

T = TypeVar("T")


class Listener(Protocol):
    """Follows loops, which may lie within one another."""

    def follow(self, items: Iterable[T], label: Text | str, total: int) -> Iterator[T]:
        """The same items, each counted once it has been dealt with."""


LISTENER: ContextVar[Listener | None] = ContextVar("listener", default=None)


def silence() -> None:
    """Listen no more. A forked process inherits the listener, and must leave the terminal to its parent."""
    LISTENER.set(None)


def tracked(items: Iterable[T], label: Text | str, total: int | None = None) -> Iterable[T]:
    """The items of a loop that may be long. Give their `total` if they have no length."""
    if (listener := LISTENER.get()) is None:
        return items
    return listener.follow(items, label, len(items) if isinstance(items, Sized) else total or 0)
