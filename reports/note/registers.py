"""Every check and every input of a run, one to a row and never abridged, with numbers left as numbers."""

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple

from assise.checker.echo import entries
from assise.checker.reading.model import Model
from assise.checker.result import Check, Result, Run
from assise.checker.text import Language, Text, unit_sign
from assise.reports import wording
from assise.reports.note import inputs
from assise.reports.note.blocks import Inline
from assise.reports.note.voice import Voice

Cells = Sequence["Inline | float | None"]


class Register(NamedTuple):
    """A long table. `columns` gives each heading a width, in characters."""

    title: str
    columns: Mapping[str, int]
    rows: Iterable[Cells]


_CHECK_COLUMNS = {
    Text("Dossier"): 16,
    Text("Element"): 12,
    Text("Code"): 9,
    Text("Rule"): 26,
    Text("Check"): 20,
    Text("Limit state"): 13,
    Text("Case"): 22,
    Text("Support"): 10,
    Text("Term"): 12,
    Text("Part"): 20,
    Text("Status"): 17,
    Text("Utilisation"): 13,
    Text("Value"): 12,
    Text("Limit"): 12,
    Text("Unit"): 8,
    Text("Advisory"): 11,
    Text("Clause"): 18,
    Text("Reason"): 60,
}
_INPUT_COLUMNS = {
    Text("Dossier"): 16,
    Text("Element"): 12,
    Text("Field"): 40,
    Text("Value"): 18,
    Text("Unit"): 9,
    Text("Source"): 24,
}


def of(run: Run, language: Language) -> Iterator[Register]:
    """The register of checks, then that of inputs."""
    voice = Voice(language)
    checks = (
        (result.name, element.id, element.pack.name, *_check(check, voice))
        for result in run.results
        for element in result.elements
        for check in element.checks
    )
    typed = (row for result in run.results for row in _inputs(result, voice))
    for title, columns, rows in ((Text("Checks"), _CHECK_COLUMNS, checks), (Text("Inputs"), _INPUT_COLUMNS, typed)):
        yield Register(voice.say(title), {voice.say(name): width for name, width in columns.items()}, rows)


def _check(check: Check, voice: Voice) -> Cells:
    sheet = check.sheet
    return (
        check.rule,
        voice.rule(check.rule),
        check.state,
        check.case,
        sheet.support if sheet else None,
        voice(wording.TERM.get(check.term or "")),
        voice(sheet.part if sheet else None),
        voice.status(check.status),
        voice.gauge(check),
        _number(check.value, check.unit),
        _number(check.limit, check.unit),
        unit_sign(check.unit),
        voice.notation.value(check.advisory),
        voice.citation(check.citation),
        voice.reason(check),
    )


def _inputs(result: Result, voice: Voice) -> Iterator[Cells]:
    def rows(name: str, model: Model, skip: tuple[str, ...], per_metre: bool) -> Iterator[Cells]:
        for entry in entries(model, skip=skip):
            value, unit = entry.value, inputs.unit_of(entry, per_metre) or ""
            shown = (
                _number(value, unit)
                if isinstance(value, float) and math.isfinite(value)
                else inputs.written(value, unit, voice)
            )
            source = str(entry.place) if entry.place else voice.say(Text("default"))
            yield result.name, name, entry.path, shown, unit_sign(unit), source

    yield from rows("", result.dossier, ("elements",), False)
    for element in result.elements:
        yield from rows(element.id, element.element, ("id",), any(each.situation.per_metre for each in element.sheets))


def _number(value: float | None, unit: str) -> float | None:
    return 100 * value if value is not None and unit == "%" else value
