"""AGS4: cone soundings, pressuremeter tests, dynamic probes and oedometer tests. Units come from the UNIT rows."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import pairwise

import numpy as np

from assise.checker.limits import Limit
from assise.checker.problems import InputError, Place, Problem
from assise.checker.reading.files import File
from assise.checker.reading.tables import DataTable, Heading
from assise.checker.reading.tables.delimited import split_rows
from assise.checker.reading.tables.grid import ListGrid
from assise.checker.text import Text
from assise.rules.files.readings import READINGS, SOUNDINGS, Log

AGS_SIZE = Limit(100, Text("MB in an AGS file"))
OVERLAP = 0.5
"""Two pushes at one location that share more metres than this are two soundings."""

_SPECIMEN = ("LOCA_ID", "SAMP_TOP", "SAMP_REF", "SAMP_TYPE", "SAMP_ID", "SPEC_REF", "SPEC_DPTH")
_KEYS = {
    "SCPT": {"SCPT_DPTH": "depth", "SCPT_RES": "qc", "SCPG_TESN": "test"},
    "CPTT": {"CPTT_DPTH": "depth", "CPTT_PLEN": "length", "CPTT_QC": "qc", "CPTG_TESN": "test"},
    "PMMG": {"PMMG_DPTH": "depth", "PMMG_MPL": "pl", "PMMG_EM": "Em"},
    "PMTG": {"PMTG_DPTH": "depth", "PMTG_PL": "pl"},
    "DPRB": {"DPRB_DPTH": "depth", "DPRB_BLOW": "blows", "DPRB_INC": "increment", "DPRG_TESN": "test"},
    "DPRG": {"DPRG_TESN": "test", "DPRG_MASS": "hammer", "DPRG_DROP": "drop", "DPRG_CONE": "cone", "DPRG_RMSS": "rods"},
    "CONS": {"CONS_INCF": "stress", "CONS_INCE": "e", "CONS_INCN": "step"} | {each: each for each in _SPECIMEN[1:]},
}
_RIG = {"hammer": "kN", "drop": "m", "cone": "m", "rods": "kN/m"}


@dataclass
class _Group:
    place: Place
    headings: list[str] = field(default_factory=list)
    units: list[str] = field(default_factory=list)
    rows: list[tuple[int, list[str]]] = field(default_factory=list)

    def add(self, line: int, cells: list[str]) -> None:
        descriptor, place = cells[0].upper(), replace(self.place, line=line)
        if descriptor == "HEADING" and not self.headings:
            self.place, self.headings = place, [cell.upper() for cell in cells]
        elif descriptor not in ("UNIT", "TYPE", "DATA") or not self.headings:
            raise InputError(Problem(place, Text("expected one HEADING row, then UNIT, TYPE and DATA rows; mend it")))
        elif len(cells) < len(self.headings) or any(cells[len(self.headings) :]):
            fault = Text(
                "this row has {count} values, and the header announces {width}; mend it",
                count=len(cells) - 1,
                width=len(self.headings) - 1,
            )
            raise InputError(Problem(place, fault))
        elif descriptor == "UNIT":
            self.units = cells
        elif descriptor == "DATA":
            self.rows.append((line, cells))

    def table(self, keys: Mapping[str, str]) -> DataTable:
        """The columns that hold anything."""
        keys = {"LOCA_ID": "name", **keys}
        headings = tuple(
            Heading(position, text, keys.get(text), (self.units[position] or None) if self.units else None)
            for position, text in enumerate(self.headings)
            if position and any(cells[position] for _, cells in self.rows)
        )
        return DataTable(ListGrid.of(self.rows), self.place, headings, np.arange(len(self.rows)), separator=",")


def _tables(file: File) -> dict[str, DataTable]:
    """The groups that are of use. The others may be as faulty as they like."""
    AGS_SIZE.enforce(len(file.content) / 1e6, Place(file.name))
    READINGS.enforce(max(map(file.content.count, (b"\n", b"\r"))), Place(file.name))
    groups: dict[str, _Group] = {}
    group = None
    for line, text in enumerate(file.text().replace("\r\n", "\n").replace("\r", "\n").split("\n"), 1):
        if group is None and not text.lstrip('" \t').upper().startswith("GROUP"):
            continue
        for cells in _cells(text, Place(file.name, line)):
            if cells[0].upper() == "GROUP":
                name = "".join(cells[1:2]).upper()
                if name in groups:
                    fault = Text("the group {name} comes twice; merge the two", name=name)
                    raise InputError(Problem(Place(file.name, line), fault))
                group = groups.setdefault(name, _Group(Place(file.name, line))) if name in _KEYS else None
            elif group:
                group.add(line, cells)
    return {name: group.table(_KEYS[name]) for name, group in groups.items() if group.rows}


def _cells(text: str, place: Place) -> list[list[str]]:
    try:
        return [cells for _, cells in split_rows(place.file, text.strip(" \t\x1a"), ",")]
    except InputError as error:
        raise InputError(replace(error.problems[0], place=place)) from None


def read_ags(file: File) -> list[Log]:
    """The soundings and tests of an AGS4 file."""
    tables = _tables(file)
    logs = [log for group in ("SCPT", "CPTT") if group in tables for log in _cones(tables[group])]
    for group in (group for group in ("PMMG", "PMTG") if group in tables):
        doubt = Text("PMTG holds any kind of pressuremeter; its limit pressure is taken as Ménard's")
        notes = [Problem(tables[group].header, doubt, warning=True)] if group == "PMTG" else []
        taken = {log.name for log in logs if log.kind == "pmt"}
        for (name,), table in _split(tables[group], ["name"]):
            logs.append(Log("pmt", f"{name}/{group}" if name in taken else name, table, notes=notes))
    if "DPRB" in tables:
        logs += _probes(tables["DPRB"], tables.get("DPRG"))
    if "CONS" in tables:
        logs += _oedometers(tables["CONS"])
    return logs


def _split(table: DataTable, keys: Sequence[str]) -> list[tuple[tuple[str, ...], DataTable]]:
    """The rows that agree in some columns."""
    rows: dict[tuple[str, ...], list[int]] = {}
    for row, names in enumerate(zip(*map(table.texts, keys), strict=True)):
        rows.setdefault(names, []).append(row)
    SOUNDINGS.enforce(len(rows), table.header)
    return [(names, table.only(np.array(own))) for names, own in rows.items()]


def _cones(table: DataTable) -> Iterator[Log]:
    """The pushes at one location make one sounding, unless they go through the same depths."""
    for (name,), own in _split(table, ["name"]):
        if "length" in own and "depth" in own and "" in own.texts("length").names:
            own = replace(own, headings=tuple(each for each in own.headings if each.key != "length"))
        pushes = _split(own, ["test"])
        axis = "length" if "length" in own else "depth"
        depths = [each[~np.isnan(each)] for _, push in pushes for each in [push.attempt(axis, "m").values]]
        spans = sorted((each.min(), each.max()) for each in depths if len(each))
        if any(upper[1] - lower[0] > OVERLAP for upper, lower in pairwise(spans)):
            yield from (Log("cpt", f"{name}/{test}", push) for (test,), push in pushes)
        else:
            yield Log("cpt", name, own)


def _probes(table: DataTable, rigs: DataTable | None) -> Iterator[Log]:
    rig_of = dict(_split(rigs, ["name", "test"])) if rigs else {}
    for (name,), own in _split(table, ["name"]):
        tests = _split(own, ["test"])
        for (test,), rows in tests:
            rig = rig_of.get((name, test))
            given = {key: (rig.numbers(key, unit)[0], unit) for key, unit in _RIG.items() if rig and key in rig}
            facts = {key: (float(value), unit) for key, (value, unit) in given.items() if 0 < value < math.inf}
            yield Log("dpt", f"{name}/{test}" if len(tests) > 1 else name, rows, facts=facts, starts_increments=True)


def _oedometers(table: DataTable) -> Iterator[Log]:
    """A specimen is named by its location, its depth and, where those do not suffice, its references."""
    specimens = _split(table, ["name", *_SPECIMEN[1:]])
    short = [f"{names[0]}/{names[-1] or names[1]}" for names, _ in specimens]
    for name, (names, own) in zip(short, specimens, strict=True):
        steps = own.attempt("step", "").values if "step" in own else np.zeros(len(own))
        ordered = own if np.isnan(steps).any() else own.only(np.argsort(steps, kind="stable"))
        yield Log("oedometer", name if short.count(name) == 1 else "/".join(filter(None, names)), ordered)
