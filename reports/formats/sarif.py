"""SARIF 2.1.0, for code scanning."""

import json
from collections.abc import Sequence
from urllib.parse import quote

from assise.checker import __version__
from assise.checker.problems import Problem
from assise.checker.text import Language
from assise.reports.notices import Notice, Notices, notices, to_act_on
from assise.reports.piecewise import Piecewise

_SCHEMA = "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json"

# In a message, `[text](target)` is a link and `{0}` a placeholder.
_LITERAL = str.maketrans({"\\": "\\\\", "[": "\\[", "]": "\\]", "{": "{{", "}": "}}"})


def _join(dossiers: Sequence[Notices], errors: Sequence[Problem], language: Language) -> str:
    found = to_act_on(dossiers, errors, language)
    rules = dict(sorted({each.rule: each.about for each in found}.items()))
    driver = {
        "name": "Assise",
        "version": __version__,
        "rules": [{"id": name, "shortDescription": {"text": about}} for name, about in rules.items()],
    }
    run = {
        "tool": {"driver": driver},
        "invocations": [{"executionSuccessful": not errors}],
        "results": [_result(each, list(rules).index(each.rule)) for each in found],
    }
    return json.dumps({"$schema": _SCHEMA, "version": "2.1.0", "runs": [run]}, ensure_ascii=False, indent=1) + "\n"


def _result(notice: Notice, rule_index: int) -> dict[str, object]:
    place = {"artifactLocation": {"uri": quote(notice.place.file)}, "region": {"startLine": notice.place.line or 1}}
    element = {"logicalLocations": [{"name": notice.element, "kind": "element"}]} if notice.element else {}
    waiver = {"kind": "inSource", "justification": notice.justification}
    return {
        "ruleId": notice.rule,
        "ruleIndex": rule_index,
        "level": notice.level,
        "message": {"text": notice.message.translate(_LITERAL)},
        "locations": [{"physicalLocation": place, **element}],
        "partialFingerprints": {"assise/v1": notice.fingerprint},
        "suppressions": [waiver] if notice.justification else [],
        "properties": {"status": notice.status},
    }


render = Piecewise(notices, _join)
