"""Workflow commands, which GitHub Actions turns into annotations."""

from collections.abc import Sequence

from assise.checker.problems import Problem
from assise.checker.text import Language
from assise.reports.notices import Notice, Notices, notices, to_act_on
from assise.reports.piecewise import Piecewise

_IN_MESSAGE = {"%": "%25", "\r": "%0D", "\n": "%0A"}
_MESSAGE, _PROPERTY = str.maketrans(_IN_MESSAGE), str.maketrans(_IN_MESSAGE | {":": "%3A", ",": "%2C"})


def _join(dossiers: Sequence[Notices], errors: Sequence[Problem], language: Language) -> str:
    return "".join(map(_command, to_act_on(dossiers, errors, language)))


def _command(notice: Notice) -> str:
    properties = {"file": notice.place.file, "line": notice.place.line or 1, "title": notice.title}
    settings = ",".join(f"{key}={str(value).translate(_PROPERTY)}" for key, value in properties.items())
    return (
        f"::{'notice' if notice.level == 'note' else notice.level} {settings}::{notice.message.translate(_MESSAGE)}\n"
    )


render = Piecewise(notices, _join)
