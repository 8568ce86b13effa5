"""A format that is written one dossier at a time, so that several processes can share the work."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Generic, TypeVar

from assise.checker.problems import Problem
from assise.checker.result import Result, Run
from assise.checker.text import Language
from assise.reports.output import Output

P = TypeVar("P")


@dataclass(frozen=True)
class Piecewise(Generic[P]):
    """A format's `render`. A piece is plain data, which can pass between processes as a result cannot."""

    piece: Callable[[Result, Language], P]
    join: Callable[[Sequence[P], Sequence[Problem], Language], str | bytes]
    """The document, from the pieces and the faults of the dossiers that could not be read."""

    def whole(self, pieces: Sequence[P], errors: Sequence[Problem], language: Language) -> Output:
        """The document as a file."""
        document = self.join(pieces, errors, language)
        return Output(document if isinstance(document, bytes) else document.encode(errors="replace"))

    def __call__(self, run: Run, language: Language, stem: str | None) -> Output:
        return self.whole([self.piece(result, language) for result in run.results], run.errors, language)
