"""Soundings as a dossier gives them: typed, or in a file."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from itertools import pairwise
from typing import Annotated, Any, ClassVar, Generic, Self, TypeVar

import numpy as np
from pydantic import BeforeValidator, Field, InstanceOf
from pydantic.json_schema import SkipJsonSchema

from assise.checker.maths import Array
from assise.checker.problems import Place, Problem
from assise.checker.reading.extract import Extract
from assise.checker.reading.fields import Amount, Distance, Length, Measure
from assise.checker.reading.model import Model, Reading
from assise.checker.reading.tree import Fields, Items
from assise.checker.text import Text
from assise.rules.files.gaps import gap_notes, longest_step
from assise.rules.files.soundings import SoundingSource
from assise.rules.ground.fields import LimitPressure, Modulus, PointResistance
from assise.rules.ground.probe import Increment, Rig


class Record(Model):
    """What was measured at one depth."""

    depth: Distance


class PressuremeterRecord(Record):
    """A Ménard test. `pl` is gross, `pl_net` is pl*."""

    pl_net: LimitPressure | None = None
    pl: LimitPressure | None = None
    Em: Modulus | None = None

    def faults(self) -> Iterator[Problem]:
        if self.pl_net is None and self.pl is None and self.Em is None:
            yield self.problem("pl_net", Text("this reading has no value; give `pl_net`, `pl` or `Em`"))


class ConeRecord(Record):
    """A cone resistance."""

    qc: PointResistance


class ProbeRecord(Record):
    """A dynamic resistance, or the blows that drove the probe by one increment."""

    qd: Annotated[float, Measure("kPa", least=0, likely=(50, 200_000))] | None = None
    blows: Amount | None = None
    increment: Increment | None = None

    def faults(self) -> Iterator[Problem]:
        if (self.qd is None) == (self.blows is None):
            yield self.problem("qd", Text("give either `qd` or `blows`"))


R = TypeVar("R", bound=Record)


@dataclass(frozen=True)
class Series:
    """The readings of one quantity, by increasing depth, and how they were worked out if they were not measured."""

    depths: Array
    values: Array
    remark: Text | None = None


class Sounding(SoundingSource, Generic[R]):
    """A list of readings in any order, or a file. `max_gap` is the longest step to interpolate over."""

    kind: ClassVar[str]

    readings: tuple[R, ...] = ()
    max_gap: Length | None = None
    extract: Annotated[SkipJsonSchema[InstanceOf[Extract] | None], Field(exclude=True)] = None

    def faults(self) -> Iterator[Problem]:
        yield from super().faults()
        if bool(self.readings) == (self.file is not None):
            yield Problem(self.place, Text("give either a list of readings or a `file`"))
        for above, below in pairwise(sorted(self.readings, key=lambda record: record.depth)):
            if above.depth == below.depth:
                yield below.problem("depth", Text("two readings lie at {depth:m}; keep one", depth=below.depth))

    def completed(self, reading: Reading) -> Self:
        whole = self.changed(extract=self.fetch(self.kind, reading)) if self.file else self
        if whole.columns_read:
            reading.problems += gap_notes(self.kind, whole.columns_read, whole.place_of, self.max_gap, not self.file)
        return whole

    @property
    def _typed_in_order(self) -> list[R]:
        return sorted(self.readings, key=lambda record: record.depth)

    @property
    def columns_read(self) -> Mapping[str, Array]:
        """`depth` and each quantity, by increasing depth, with NaN where a reading lacks it."""
        if self.extract:
            return {key: measured.values for key, measured in self.extract.numbers.items()}
        records = self._typed_in_order
        keys = type(records[0]).model_fields if records else ()
        return {key: np.array([getattr(record, key) for record in records], float) for key in keys}

    def place_of(self, row: int) -> Place:
        """Where a row of `columns_read` stands."""
        return self.extract.place(row) if self.extract else self._typed_in_order[row].place

    def series(self, quantity: str) -> Series | None:
        """The readings that have this quantity; None if none has."""
        return _series(self.columns_read["depth"], self.columns_read.get(quantity))

    def longest_step(self) -> float:
        """The longest step to interpolate over. Typed readings are taken as meant, however far apart."""
        if self.extract is None:
            return math.inf
        return self.max_gap or longest_step(self.kind, self.columns_read["depth"])


def _series(depths: Array, values: Array | None, remark: Text | None = None) -> Series | None:
    known = np.zeros(len(depths), bool) if values is None else ~np.isnan(values)
    return Series(depths[known], values[known], remark) if values is not None and known.any() else None


class PressuremeterSounding(Sounding[PressuremeterRecord]):
    """Ménard tests down a borehole."""

    kind = "pmt"


class ConeSounding(Sounding[ConeRecord]):
    """A static cone sounding."""

    kind = "cpt"


class ProbeSounding(Sounding[ProbeRecord]):
    """A dynamic probe. Its `rig` turns blows into `qd`."""

    kind = "dpt"

    rig: Rig = Rig.model_construct()

    def series(self, quantity: str) -> Series | None:
        columns = self.columns_read
        blank = np.full(len(columns["depth"]), np.nan)
        qd, blows, increments = (columns.get(key, blank) for key in ("qd", "blows", "increment"))
        counted = np.isnan(qd) & ~np.isnan(blows)
        if quantity != "qd" or not counted.any():
            return super().series(quantity)
        rig = self.rig.over(self.extract.facts if self.extract else {})
        increments = np.where(np.isnan(increments), rig.increment or np.nan, increments)
        values, remark = rig.resistance(
            columns["depth"], blows, None if np.isnan(increments[counted]).any() else increments
        )
        return _series(columns["depth"], np.where(counted, values, qd), remark)


def listed_or_filed(model: type[Model], record: type[Model]) -> BeforeValidator:
    """Lets a bare list stand for `{readings: …}`."""

    def as_mapping(raw: object) -> object:
        if not isinstance(raw, Items):
            return raw
        fields = Fields(raw.place)
        fields["readings"] = raw
        return fields

    listed: Any = list
    return BeforeValidator(as_mapping, json_schema_input_type=model | listed[record])


Pressuremeter = Annotated[PressuremeterSounding, listed_or_filed(PressuremeterSounding, PressuremeterRecord)]
Cone = Annotated[ConeSounding, listed_or_filed(ConeSounding, ConeRecord)]
Probe = Annotated[ProbeSounding, listed_or_filed(ProbeSounding, ProbeRecord)]
