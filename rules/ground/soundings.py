"""Soundings as a dossier gives them."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise
from typing import Annotated, Generic, TypeVar

import numpy as np
from pydantic import BeforeValidator, Field

from assise.checker.maths import Array
from assise.checker.problems import Problem
from assise.checker.reading.fields import Distance, Measure
from assise.checker.reading.model import Model
from assise.checker.reading.tree import Fields, Items
from assise.checker.text import Text
from assise.rules.ground.fields import LimitPressure, Modulus, PointResistance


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
    """A dynamic resistance."""

    qd: Annotated[float, Measure("kPa", least=0, likely=(50, 200_000))]


R = TypeVar("R", bound=Record)


@dataclass(frozen=True)
class Series:
    """The readings of one quantity, by increasing depth."""

    depths: Array
    values: Array


class Sounding(Model, Generic[R]):
    """A list of readings, in any order."""

    readings: Annotated[tuple[R, ...], Field(min_length=1)]

    def faults(self) -> Iterator[Problem]:
        for above, below in pairwise(sorted(self.readings, key=lambda record: record.depth)):
            if above.depth == below.depth:
                yield below.problem("depth", Text("two readings lie at {depth:m}; keep one", depth=below.depth))

    def series(self, quantity: str) -> Series | None:
        """The readings that have this quantity; None if none has."""
        pairs = sorted((r.depth, value) for r in self.readings if (value := getattr(r, quantity, None)) is not None)
        return Series(*np.array(pairs).T) if pairs else None


def _as_mapping(raw: object) -> object:
    """A bare list stands for `{readings: …}`."""
    if not isinstance(raw, Items):
        return raw
    fields = Fields(raw.place)
    fields["readings"] = raw
    return fields


Pressuremeter = Annotated[
    Sounding[PressuremeterRecord],
    BeforeValidator(_as_mapping, json_schema_input_type=Sounding[PressuremeterRecord] | list[PressuremeterRecord]),
]
Cone = Annotated[
    Sounding[ConeRecord], BeforeValidator(_as_mapping, json_schema_input_type=Sounding[ConeRecord] | list[ConeRecord])
]
Probe = Annotated[
    Sounding[ProbeRecord],
    BeforeValidator(_as_mapping, json_schema_input_type=Sounding[ProbeRecord] | list[ProbeRecord]),
]
