"""A GitLab code quality report."""

import json
from collections.abc import Sequence

from assise.checker.problems import Problem
from assise.checker.text import Language
from assise.reports.notices import Notice, Notices, notices, to_act_on
from assise.reports.piecewise import Piecewise

_SEVERITIES = {"error": "major", "warning": "minor", "note": "info"}


def _join(dossiers: Sequence[Notices], errors: Sequence[Problem], language: Language) -> str:
    return json.dumps(list(map(_issue, to_act_on(dossiers, errors, language))), ensure_ascii=False, indent=1) + "\n"


def _issue(notice: Notice) -> dict[str, object]:
    return {
        "type": "issue",
        "check_name": notice.rule,
        "description": notice.message,
        "categories": ["Bug Risk"],
        "severity": "critical" if notice.status == "fail" else _SEVERITIES[notice.level],
        "fingerprint": notice.fingerprint,
        "location": {"path": notice.place.file, "lines": {"begin": notice.place.line or 1}},
    }


render = Piecewise(notices, _join)
