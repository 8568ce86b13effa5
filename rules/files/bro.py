"""The XML in which the Dutch subsurface register (BRO) hands out cone soundings."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import PurePath
from xml.parsers.expat import ExpatError

import numpy as np

from assise.checker.limits import NESTING, Limit
from assise.checker.problems import InputError, Place, Problem
from assise.checker.reading.files import File
from assise.checker.reading.markup import local, parser_for
from assise.checker.reading.tables import DataTable, Heading
from assise.checker.reading.tables.grid import ListGrid
from assise.checker.text import Text
from assise.rules.files.readings import READINGS, Log

XML_SIZE = Limit(50, Text("MB in an XML file"))

_WIDTH, _VOID = 25, -999_999.0
_HEADINGS = (
    Heading(0, "penetrationLength", "length", "m"),
    Heading(1, "depth", "depth", "m"),
    Heading(3, "coneResistance", "qc", "MPa"),
)


@dataclass
class _Survey:
    name: str
    predrilled: str = ""
    line: int = 0
    values: str = ""
    marks: dict[str, str] = field(default_factory=dict)


class _Reader:
    """Gathers each `conePenetrometerSurvey`. A dissipation test has `values` too, outside `cptResult`."""

    def __init__(self, file: File) -> None:
        self.place, self.name = Place(file.name), PurePath(file.name).stem
        self.surveys: list[_Survey] = []
        self.path: list[str] = []
        self.pieces: list[str] = []
        self.parser = parser_for(self.place)
        self.parser.StartElementHandler, self.parser.EndElementHandler = self.start, self.end
        self.parser.CharacterDataHandler = self.pieces.append

    def start(self, tag: str, given: dict[str, str]) -> None:
        self.path.append(tag := local(tag))
        NESTING.enforce(len(self.path), self.place)
        self.pieces.clear()
        if tag == "conePenetrometerSurvey":
            self.surveys.append(_Survey(self.name))
        elif self.surveys and "cptResult" in self.path and tag == "TextEncoding":
            self.surveys[-1].marks = given
        elif self.surveys and "cptResult" in self.path and tag == "values":
            self.surveys[-1].line = self.parser.CurrentLineNumber

    def end(self, _: str) -> None:
        tag, text = self.path.pop(), "".join(self.pieces)
        self.pieces.clear()
        if tag == "broId":
            self.name = text.strip()
        elif self.surveys and tag == "predrilledDepth":
            self.surveys[-1].predrilled = text.strip()
        elif self.surveys and "cptResult" in self.path and tag == "values":
            self.surveys[-1].values = text


def read_bro(file: File) -> list[Log]:
    """The soundings of a BRO file."""
    XML_SIZE.enforce(len(file.content) / 1e6, Place(file.name))
    reader = _Reader(file)
    text = file.text()
    try:
        reader.parser.Parse(re.sub(r"\A\s*<\?xml.*?\?>", lambda head: "\n" * head[0].count("\n"), text), True)
    except ExpatError as error:
        fault = Text("the XML is damaged or cut short; export it again")
        raise InputError(Problem(Place(file.name, error.lineno), fault)) from None
    if not any(survey.line for survey in reader.surveys):
        raise InputError(Problem(Place(file.name), Text("this XML holds no cone sounding of the BRO register")))
    return [_log(survey, file.name) for survey in reader.surveys if survey.line]


def _log(survey: _Survey, file: str) -> Log:
    grid = ListGrid.of(_records(survey, file))
    decimal = "," if survey.marks.get("decimalSeparator") == "," else "."
    table = DataTable(grid, Place(file, survey.line), _HEADINGS, np.arange(len(grid.rows)), decimal=decimal)
    is_given = re.fullmatch(r"\d{1,4}(\.\d*)?", survey.predrilled)
    facts = {"predrilled": (float(survey.predrilled), "m")} if is_given else {}
    return Log("cpt", survey.name, table, dict.fromkeys(("length", "qc"), _VOID), facts)


def _records(survey: _Survey, file: str) -> Iterator[tuple[int, list[str]]]:
    closer, separator = survey.marks.get("blockSeparator") or ";", survey.marks.get("tokenSeparator") or ","
    line = survey.line
    READINGS.enforce(survey.values.count(closer), Place(file, line))
    for number, record in enumerate(survey.values.split(closer), 1):
        cells = [cell.strip() for cell in record.split(separator)]
        if any(cells) and len(cells) != _WIDTH:
            fault = Text(
                "record {number} has {count} values in place of {width}; export the file again",
                number=number,
                count=len(cells),
                width=_WIDTH,
            )
            raise InputError(Problem(Place(file, line), fault))
        line += (record + closer).count("\n")
        if any(cells):
            yield line - closer.count("\n"), cells[: _HEADINGS[-1].position + 1]
