"""JUnit XML: a suite per dossier, and a test per element, rule and limit state.

The schema gives a test no attribute for its line, so the text of each begins with `file:line`.
"""

from collections.abc import Sequence
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from assise.checker.problems import Problem
from assise.checker.text import Language
from assise.reports.notices import Notice, Notices, notices, one_line, with_errors
from assise.reports.piecewise import Piecewise

_COUNTS = {"tests": "testcase", "failures": "failure", "errors": "error"}


def _join(dossiers: Sequence[Notices], errors: Sequence[Problem], language: Language) -> str:
    root = Element("testsuites", name="Assise")
    for name, found in with_errors(dossiers, errors, language):
        suite = SubElement(root, "testsuite", name=one_line(name), file=one_line(name))
        names: dict[str, int] = {}
        for notice in found:
            # Services merge tests of the same name, and a pass could then hide a failure.
            rank = names[notice.title] = names.get(notice.title, 0) + 1
            suite.append(_test(notice, one_line(name), notice.title + (f" ({rank})" if rank > 1 else "")))
        _count(suite, _COUNTS | {"skipped": "skipped"})
    _count(root, _COUNTS)
    indent(root)
    return f'<?xml version="1.0" encoding="UTF-8"?>\n{tostring(root, "unicode")}\n'


def _test(notice: Notice, dossier: str, name: str) -> Element:
    test = Element("testcase", classname=dossier, name=name)
    text = f"{one_line(str(notice.place))}: {notice.message}"
    if notice.level == "error":
        # A check that could not be made must not show as skipped, which dashboards count as green.
        tag = "error" if notice.status == "not_checked" else "failure"
        SubElement(test, tag, type=notice.status, message=text).text = f"{text}\n{notice.about}"
    elif notice.status in ("waived", "not_applicable"):
        SubElement(test, "skipped", type=notice.status, message=text)
    else:
        SubElement(test, "system-out").text = text
    return test


def _count(holder: Element, counts: dict[str, str]) -> None:
    for attribute, tag in counts.items():
        holder.set(attribute, str(sum(1 for _ in holder.iter(tag))))


render = Piecewise(notices, _join)
