"""Check several dossiers, on several cores, and write the reports of them all. One bad file hides no other."""

import os
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from assise import checking, loading, reports
from assise.checker.problems import InputError, Problem
from assise.checker.progress import silence, tracked
from assise.checker.result import Result, Run, worst
from assise.checker.terms import Verdict
from assise.checker.text import Text
from assise.reports.output import Output
from assise.reports.piecewise import Piecewise
from assise.reports.wording import language


@dataclass(frozen=True)
class _Done:
    """One dossier: its piece of each piecewise format and, if another format needs it, its result."""

    verdict: Verdict
    inputs: tuple[str, ...]
    pieces: dict[str, object]
    result: Result | None


@dataclass(frozen=True)
class Request:
    """How to check each dossier, and the formats that will be asked for."""

    settings: checking.Settings
    formats: frozenset[str]
    lang: str = "en"
    allow_outside: bool = False

    @property
    def piecewise(self) -> dict[str, Piecewise[Any]]:
        """Those of the formats that are written one dossier at a time."""
        return {name: writer for name in self.formats if isinstance(writer := reports.writer(name), Piecewise)}

    @property
    def needs_results(self) -> bool:
        """Whether a format must see all the results at once. A result cannot leave its process."""
        return len(self.piecewise) < len(self.formats)

    def carry_out(self, path: Path) -> _Done | tuple[Problem, ...]:
        """Check one dossier, or say why it is refused."""
        try:
            result = checking.check(loading.load(path, allow_outside=self.allow_outside), self.settings)
        except InputError as error:
            return error.problems
        pieces = {name: writer.piece(result, language(self.lang)) for name, writer in self.piecewise.items()}
        return _Done(result.verdict, tuple(result.files.values()), pieces, result if self.needs_results else None)


@dataclass(frozen=True)
class Batch:
    """What came of a request."""

    request: Request
    done: tuple[_Done, ...]
    errors: tuple[Problem, ...]

    @property
    def verdict(self) -> Verdict:
        """The worst verdict of the dossiers that could be read."""
        return worst(each.verdict for each in self.done)

    @property
    def inputs(self) -> set[str]:
        """The hash of each file that was read."""
        return {digest for each in self.done for digest in each.inputs}

    def render(self, name: str, stem: str | None = None) -> Output:
        """The report in one of the request's formats."""
        words = language(self.request.lang)
        if writer := self.request.piecewise.get(name):
            return writer.whole([each.pieces[name] for each in self.done], self.errors, words)
        results = tuple(each.result for each in self.done if each.result)
        return reports.render(name, Run(results, self.errors), words, stem)


def check_all(
    paths: Sequence[Path],
    request: Request,
    errors: Sequence[Problem] = (),
    *,
    jobs: int | None = None,
) -> Batch:
    """Check each dossier. The reports are the same on any number of cores."""
    done, problems = [], list(errors)
    outcomes = _outcomes(paths, request, min(jobs or _cores(), len(paths)))
    for outcome in tracked(outcomes, Text("Dossiers"), len(paths)):
        if isinstance(outcome, _Done):
            done.append(outcome)
        else:
            problems += outcome
    return Batch(request, tuple(done), tuple(dict.fromkeys(problems)))


def _outcomes(paths: Sequence[Path], request: Request, jobs: int) -> Iterator[_Done | tuple[Problem, ...]]:
    if jobs < 2 or request.needs_results:
        yield from map(request.carry_out, paths)
        return
    from concurrent.futures import ProcessPoolExecutor

    pool = ProcessPoolExecutor(jobs, initializer=_start_worker)
    try:
        yield from pool.map(request.carry_out, paths)
    finally:
        pool.shutdown(cancel_futures=True)


def _start_worker() -> None:
    silence()
    _die_with_parent()


def _die_with_parent() -> None:
    """A worker whose parent is killed would otherwise wait for ever, and hold a CI job's log open."""
    from multiprocessing import parent_process
    from threading import Thread

    def watch() -> None:
        if parent := parent_process():
            parent.join()
            os._exit(1)

    Thread(target=watch, daemon=True).start()


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
