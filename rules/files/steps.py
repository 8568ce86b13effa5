"""Lets a field that lists the steps of a laboratory test take `{file: …}` instead."""

from dataclasses import replace
from typing import Any

from pydantic import BeforeValidator, ValidationInfo

from assise.checker.problems import InputError, Refusal
from assise.checker.reading.extract import Extract
from assise.checker.reading.fields import Name
from assise.checker.reading.model import Model, Reading
from assise.checker.reading.tree import Fields, Items
from assise.checker.text import Text
from assise.rules.files.soundings import SoundingSource


class LaboratoryFile(SoundingSource):
    """A file of laboratory tests. `name` chooses one where it holds several."""

    file: Name


def or_file(kind: str, step: type[Model]) -> BeforeValidator:
    """The rows of the file are validated as typed steps would be, each at its own line."""

    def read(raw: object, info: ValidationInfo) -> object:
        reading = info.context
        if not isinstance(raw, Fields) or not isinstance(reading, Reading):
            return raw
        try:
            if source := reading.attempt(LaboratoryFile, raw):
                return _as_typed(source.fetch(kind, reading), raw)
        except InputError as error:
            reading.problems += error.problems
        raise Refusal(Text("the test cannot be read from its file"))

    listed: Any = list
    return BeforeValidator(read, json_schema_input_type=listed[step] | LaboratoryFile)


def _as_typed(extract: Extract, source: Fields) -> Items:
    steps = Items(source.place)
    for row, record in enumerate(extract.records()):
        fields = Fields(replace(extract.place(row), field=source.place.field))
        fields |= {key: f"{value!r} {extract.numbers[key].unit}".strip() for key, value in record.items()}
        steps.append(fields)
    return steps
