"""The Python interface."""

from datetime import date
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING

from assise import checking, loading, reports
from assise.checker import result as internal
from assise.checker.problems import InputError
from assise.checker.terms import Verdict
from assise.checker.text import ENGLISH
from assise.reports import wording
from assise.reports.formats.json_result import check_json
from assise.reports.output import save

if TYPE_CHECKING:
    import pandas as pd

__all__ = ["Dossier", "InputError", "Result", "check", "load"]

_COLUMNS = (
    "element type code rule case state term support part status value limit unit utilisation reason advisory "
    "clause basis"
)


class Dossier:
    """A dossier that `load` has read and found valid. It may be checked many times."""

    def __init__(self, loaded: loading.Loaded) -> None:
        self._loaded = loaded

    def __repr__(self) -> str:
        return f"<Dossier {self._loaded.name}: {len(self._loaded.dossier.elements)} elements>"


class Result:
    """What `check` found."""

    def __init__(self, result: internal.Result) -> None:
        self._result = result

    def __repr__(self) -> str:
        return f"<Result {self._result.name}: {self.verdict}>"

    @property
    def verdict(self) -> Verdict:
        """`compliant`, `non_compliant` or `incomplete`."""
        return self._result.verdict

    def to_frame(self) -> "pd.DataFrame":
        """One row per check, with the fields and units of the JSON result."""
        import pandas as pd

        rows = [
            {"element": each.id, "type": each.element.type, "code": each.pack.name, **check_json(check, ENGLISH)}
            for each in self._result.elements
            for check in each.checks
        ]
        frame = pd.DataFrame(rows, columns=_COLUMNS.split())
        return frame.astype(dict.fromkeys(("value", "limit", "utilisation"), float))

    def write(self, path: str | PathLike[str], *, lang: str = "en") -> None:
        """Write a report in the format that its name asks for. An earlier file is replaced whole or not at all."""
        target = Path(path)
        if (name := reports.format_of(target)) is None:
            raise ValueError(f"the name of a report ends with one of {', '.join(reports.ENDINGS)}")
        if lang not in wording.LANGUAGES:
            raise ValueError(f"lang is one of {', '.join(wording.LANGUAGES)}")
        report = reports.render(name, internal.Run((self._result,)), wording.language(lang), target.stem)
        save({target: report}, self._result.files.values())


def load(path: str | PathLike[str], *, allow_outside: bool = False) -> Dossier:
    """Read a dossier and the files that it names. Raises `InputError`, whose text lists every fault."""
    return Dossier(loading.load(Path(path), allow_outside=allow_outside))


def check(
    dossier: str | PathLike[str] | Dossier,
    *,
    code: str | None = None,
    all_cases: bool = False,
    strict: bool = False,
    waivers: bool = True,
    given: bool = True,
    today: date | None = None,
) -> Result:
    """Check a dossier, or the file of one. The keywords are the options of `assise check`."""
    loaded = (dossier if isinstance(dossier, Dossier) else load(dossier))._loaded
    return Result(checking.check(loaded, checking.Settings(code, all_cases, strict, waivers, given, today)))
