"""The progress of a long run, on a terminal only."""

import sys
import time
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from typing import TYPE_CHECKING, TypeVar

from assise.checker.progress import LISTENER
from assise.checker.text import Language, Text

if TYPE_CHECKING:
    from rich.console import RenderableType
    from rich.live import Live

T = TypeVar("T")

PATIENCE = 1.0
"""Seconds before anything shows. A shorter run never loads rich."""
PERIOD = 0.1
"""Seconds between two drawings."""


@contextmanager
def showing_progress(language: Language) -> Iterator[None]:
    """Draw the tracked loops on standard error, if that is a terminal, and wipe them at the end."""
    bars = _Bars(language)
    token = LISTENER.set(bars if sys.stderr.isatty() else None)
    try:
        yield
    finally:
        LISTENER.reset(token)
        bars.wipe()


@dataclass(eq=False)
class _Loop:
    label: Text | str
    total: int
    done: int = 0


class _Bars:
    """One bar for each loop under way. They are drawn between two items, so no thread competes with the work."""

    def __init__(self, language: Language) -> None:
        self._language = language
        self._loops: list[_Loop] = []
        self._due = time.monotonic() + PATIENCE
        self._live: Live | None = None

    def follow(self, items: Iterable[T], label: Text | str, total: int) -> Iterator[T]:
        if total < 2:
            yield from items
            return
        self._loops.append(loop := _Loop(label, total))
        try:
            for item in items:
                if time.monotonic() >= self._due:
                    self._draw()
                yield item
                loop.done += 1
        finally:
            self._loops.remove(loop)

    def wipe(self) -> None:
        if self._live:
            self._live.stop()

    def _draw(self) -> None:
        from rich.console import Console
        from rich.live import Live

        if self._live is None:
            console = Console(stderr=True)
            self._live = Live(
                console=console, auto_refresh=False, transient=True, redirect_stdout=False, redirect_stderr=False
            )
            self._live.start()
        self._live.update(self._table(), refresh=True)
        self._due = time.monotonic() + PERIOD

    def _table(self) -> "RenderableType":
        from rich.progress_bar import ProgressBar
        from rich.table import Column, Table

        table = Table.grid(Column(min_width=16), padding=(0, 1))
        for loop in self._loops:
            bar = ProgressBar(loop.total, loop.done, width=30)
            table.add_row(self._language.say(loop.label), bar, f"{loop.done}/{loop.total}")
        return table
