"""What the benchmarks share: the cost of a process or of a call, and a table of figures."""

import os
import subprocess
import sys
import time
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from functools import cache
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple, TypeVar

T = TypeVar("T")

VERDICTS = (0, 1, 3)
"""The exit statuses of a check that reached its end."""


class Cost(NamedTuple):
    """Seconds by the clock, seconds of processor (user and system, children included), and peak megabytes."""

    wall: float
    cpu: float
    memory: float = 0.0

    @property
    def cells(self) -> tuple[str, str, str]:
        return f"{self.wall:.2f} s", f"{self.cpu:.2f} s", f"{self.memory:,.0f} MB" if self.memory else ""


def best(costs: Iterable[Cost]) -> Cost:
    """The least times, which other processes disturbed least, and the greatest memory."""
    walls, cpus, memories = zip(*costs, strict=True)
    return Cost(min(walls), min(cpus), max(memories))


def timed(call: Callable[[], T]) -> tuple[T, Cost]:
    """What a call returns, and its cost."""
    wall, cpu = time.perf_counter(), time.process_time()
    returned = call()
    return returned, Cost(time.perf_counter() - wall, time.process_time() - cpu)


def python(*arguments: object, statuses: tuple[int, ...] = (0,)) -> Cost:
    """The cost of a whole Python process. It keeps its bytecode, as an installed package does."""
    environment = os.environ | {"PYTHONDONTWRITEBYTECODE": "", "PYTHONPYCACHEPREFIX": _bytecode().name}
    command = [sys.executable, *map(str, arguments)]
    start = time.perf_counter()
    with subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, env=environment) as process:
        errors = process.stderr.read().decode()
        _, status, used = os.wait4(process.pid, 0)
    wall = time.perf_counter() - start
    if os.waitstatus_to_exitcode(status) not in statuses:
        raise SystemExit(f"{' '.join(command)} failed:\n{errors}")
    return Cost(wall, used.ru_utime + used.ru_stime, used.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e6 / 1024))


def check(*arguments: object) -> Cost:
    """The cost of a whole `assise check --format json`."""
    return python("-m", "assise", "check", "--format", "json", *arguments, statuses=VERDICTS)


@cache
def _bytecode() -> TemporaryDirectory[str]:
    return TemporaryDirectory()


@contextmanager
def scratch() -> Iterator[Path]:
    """A folder that is removed afterwards."""
    with TemporaryDirectory() as folder:
        yield Path(folder)


def head(*headings: str) -> None:
    """Start a Markdown table."""
    print()
    row(*headings)
    print("|---|" + "--:|" * (len(headings) - 1))


def row(*cells: object) -> None:
    print("| " + " | ".join(map(str, cells)) + " |", flush=True)


def count_asked(default: int = 1000) -> int:
    """The number given on the command line."""
    return int(sys.argv[1]) if sys.argv[1:] else default
