"""Shape coefficients of settlement, read from a table against the ratio of the sides."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise
from typing import Annotated

import numpy as np
from pydantic import Field

from assise.checker.maths import Array, greatest
from assise.checker.nodes import Computed, Parameter, procedure, quantity
from assise.checker.problems import Problem
from assise.checker.reading.fields import Ratio
from assise.checker.reading.model import Model
from assise.checker.text import Text
from assise.checker.working import Worked
from assise.rules.footing.inputs import CIRCLE, RECTANGLE, STRIP


class ShapeTable(Model):
    """A coefficient for a circle, and against L/B. The last value is that of a strip."""

    circle: Ratio
    ratios: Annotated[tuple[Ratio, ...], Field(min_length=1)]
    values: tuple[Ratio, ...]

    def faults(self) -> Iterator[Problem]:
        if len(self.values) != len(self.ratios) or any(low >= high for low, high in pairwise(self.ratios)):
            yield self.problem("ratios", Text("give increasing `ratios`, and as many `values`"))


@quantity("L/B", "", when=RECTANGLE)
def elongation(B: Array, L: Array) -> Array:
    """Longer side over shorter side."""
    return greatest(L / B, B / L)


def _of_rectangle(table: ShapeTable, elongation: float) -> Worked:
    """Read from the table."""
    if elongation > table.ratios[-1]:
        return _of_strip(table)
    return Worked(float(np.interp(elongation, table.ratios, table.values)), remark=Text("linear in L/B"))


def _of_strip(table: ShapeTable) -> Worked:
    """Read from the table."""
    remark = Text("a strip takes the value at L/B = {ratio}", ratio=table.ratios[-1])
    return Worked(table.values[-1], remark=remark, basis="assumed")


def _of_circle(table: ShapeTable) -> float:
    """Read from the table."""
    return table.circle


def coefficient(name: str, symbol: str, description: Text) -> tuple[Parameter | Computed, ...]:
    """A coefficient for each shape, and the table `NAME_table` of the code pack that it is read from."""
    table = Parameter(f"{name}_table", "", None, Text("Table of {symbol} by shape.", symbol=symbol), table=ShapeTable)
    readers = ((_of_rectangle, RECTANGLE), (_of_strip, STRIP), (_of_circle, CIRCLE))
    nodes = (procedure(symbol, "", when=shape)(function) for function, shape in readers)
    named = (replace(node, name=name, description=description) for node in nodes)
    return table, *(replace(node, wiring={**node.wiring, "table": table.name}) for node in named)
