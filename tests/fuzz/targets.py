"""The parsers, their samples, and what must hold of any input: it is read sensibly, or refused with a message."""

import json
import math
import tempfile
from contextlib import suppress
from functools import cache
from pathlib import Path

import numpy as np

from assise import checking, codes, loading, reports
from assise.checker.problems import InputError, Refusal
from assise.checker.reading.files import File
from assise.checker.reading.tables import Hints
from assise.checker.result import Run
from assise.checker.units import read_value
from assise.reports.contents import as_json, as_text
from assise.reports.wording import language
from assise.rules.files.contents import contents
from support import ROOT
from support.both_ways import both_ways
from support.files import SAMPLES, workbook

VALUES = ["1,75 m", "1 500 kN", "30°", "18 kN/m³", "2.5e-3 m2/s", "12 kN.m/ml", "2/3", "35 %", "1.234,5 daN", "6 mois"]
UNITS = ["", "%", "m", "m2", "kN", "kN.m", "kPa", "kN/m3", "deg", "s", "m2/s"]


def value(content):
    text = content.decode(errors="replace")
    for unit in UNITS:
        try:
            read = read_value(text, unit, per_metre=unit in ("kN", "kN.m"))
        except Refusal as refusal:
            language("fr").say(refusal.text)
        else:
            assert math.isfinite(read.value)
            assert math.isfinite(read.last_digit)


def dossier(content):
    with tempfile.TemporaryDirectory() as folder:
        for path in (ROOT / "examples/from-exports/sp1.csv", SAMPLES / "etabs.csv", SAMPLES / "site.ags"):
            Path(folder, path.name).write_bytes(path.read_bytes())
        Path(folder, "dossier.yaml").write_bytes(content)
        try:
            loading.load(Path(folder, "dossier.yaml")).jobs()
        except InputError as error:
            _worded(error)


def design(content):
    """The whole chain, on numbers that are valid but wild: a verdict and its reports, or a message."""
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "dossier.yaml").write_bytes(content)
        code = (None, *codes.names())[len(content) % (len(codes.names()) + 1)]
        try:
            result = checking.check(loading.load(Path(folder, "dossier.yaml")), checking.Settings(code))
        except InputError as error:
            _worded(error)
            return
    for check in (check for element in result.elements for check in element.checks):
        assert check.status != "pass" or 0 <= check.utilisation <= 1 + 1e-9
    for name in ("json", "text", "html"):
        reports.render(name, Run((result,)), language("fr"))


def data_file(content):
    """Everything that `assise read` prints."""
    try:
        found = contents(File("file", content), Hints())
    except InputError as error:
        _worded(error)
        raise
    for extract in found.extracts:
        assert not any(np.isinf(each.values).any() for each in extract.numbers.values())
        if "depth" in extract.numbers:
            assert (np.diff(extract.numbers["depth"].values, prepend=-1e-9) > 0).all()
        if "N" in extract.numbers:
            assert not any(np.isnan(each.values).any() for each in extract.numbers.values())
    return json.loads(as_json(found, language("en"))), as_text(found, language("fr"))


def sounding(content):
    with suppress(InputError):
        data_file(content)


def table(content):
    careful, fast = both_ways(lambda: data_file(content))
    assert fast == careful


def _worded(error):
    assert error.problems
    assert all(problem.place.file and problem.say(language("fr")) for problem in error.problems)


WITH_FILES = b"""format: 1
code: f62
grounds:
  site:
    water_depth: 2 m
    layers: [{gamma: 19 kN/m3, phi: 33, class: sand-B}]
    pmt: {file: sp1.csv, columns: {Em: EM}, units: {depth: m}, decimal: comma, max_gap: 3 m}
    cpt: {file: site.ags, name: S1}
    dpt: {readings: [{depth: 1 m, blows: 5}], rig: {hammer: 64 kg, increment: 10 cm}}
load_tables: [{file: etabs.csv, states: {"ELU*": ELU, G+Q: ELS}, sets: {"*Max": A1}, ignore: [Modal]}]
elements:
  - {id: F, type: footing, ground: site, shape: circle, B: 2 m, D: 1 m, method: pmt, supports: [3, 4], loads_at: base}
  - {id: E, type: sample, oedometer: {file: site.ags}}
"""


def _files(folder, *patterns):
    return [path.read_bytes() for pattern in patterns for path in sorted(folder.glob(pattern))]


def _workbooks():
    tables = [(SAMPLES / name).read_text("utf-8").splitlines() for name in ("cone.csv", "etabs.csv")]
    cells = [[[_cell(text) for text in line.split(",")] for line in lines] for lines in tables]
    return [workbook({"S": rows}, change=lambda book: book["S"].merge_cells("A3:A4")).content for rows in cells]


def _cell(text):
    return float(text) if text.lstrip("-")[:1].isdigit() else text or None


TARGETS = {
    "value": (value, lambda: [each.encode() for each in VALUES]),
    "dossier": (dossier, lambda: [WITH_FILES] * 3 + _files(ROOT, "rules/*/starter.yaml")),
    "design": (design, lambda: _files(ROOT, "rules/*/starter.yaml", "examples/[cers]*.yaml", "examples/bri*.yaml")),
    "gef": (sounding, lambda: _files(SAMPLES, "*.gef")),
    "bro": (sounding, lambda: _files(SAMPLES, "*.xml")),
    "ags": (sounding, lambda: _files(SAMPLES, "*.ags")),
    "table": (table, lambda: _files(SAMPLES, "*.csv", "*.txt")),
    "xlsx": (sounding, _workbooks),
}


@cache
def samples(parser):
    return TARGETS[parser][1]()
