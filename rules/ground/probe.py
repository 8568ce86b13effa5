"""The dynamic resistance of the ground, from the blows of a probe."""

import math
from collections.abc import Iterator, Mapping
from typing import Annotated

from assise.checker.maths import Array
from assise.checker.problems import Problem
from assise.checker.reading.fields import Measure
from assise.checker.reading.model import Model
from assise.checker.text import Text
from assise.checker.working import Unknown

Increment = Annotated[float, Measure("m", above=0, likely=(0.001, 0.5))]


class Rig(Model):
    """A dynamic probe. Masses are kept as weights. `cone` is a diameter, and `increment` the penetration per count."""

    hammer: Annotated[float, Measure("kN", above=0, likely=(0.09, 1.5))] | None = None
    drop: Annotated[float, Measure("m", above=0, likely=(0.2, 1.5))] | None = None
    cone: Annotated[float, Measure("m", above=0, likely=(0.015, 0.1))] | None = None
    cone_area: Annotated[float, Measure("m2", above=0, likely=(2e-4, 8e-3))] | None = None
    rods: Annotated[float, Measure("kN/m", least=0, likely=(0.01, 0.2))] | None = None
    anvil: Annotated[float, Measure("kN", least=0, likely=(0.01, 1))] | None = None
    """All that is struck besides the rods: anvil, guide and cone."""
    increment: Increment | None = None

    def faults(self) -> Iterator[Problem]:
        if self.cone and self.cone_area:
            yield self.problem("cone_area", Text("give the cone's diameter or its area, not both"))

    def over(self, facts: Mapping[str, tuple[float, str]]) -> "Rig":
        """The rig, with what a file says of it wherever the dossier says nothing."""
        stated = {name: value for name, (value, _) in facts.items() if name in Rig.model_fields}
        return self.changed(**{name: value for name, value in stated.items() if getattr(self, name) is None})

    def resistance(self, depths: Array, blows: Array, increments: Array | float | None) -> tuple[Array, Text]:
        """qd by the Dutch formula, and the formula with its figures. Raises `Unknown` if the rig is incomplete."""
        area = self.cone_area or (math.pi * self.cone**2 / 4 if self.cone else None)
        W, H, rods, anvil = self.hammer, self.drop, self.rods, self.anvil
        if W is None or H is None or area is None or rods is None or anvil is None or increments is None:
            given = {"hammer": W, "drop": H, "cone": area, "rods": rods, "anvil": anvil, "increment": increments}
            names = [f"`{name}`" for name, value in given.items() if value is None]
            raise Unknown(Text("to turn blows into `qd`, give {names} in the `rig` of the `dpt` sounding", names=names))
        remark = Text(
            "qd = W·H / (A·e) · W / (W + W′), with W = {W:kN}, H = {H:m}, A = {A:m2}, W′ = {anvil:kN} + {rods:kN/m} "
            "× depth, and e the penetration per blow",
            W=W,
            H=H,
            A=area,
            anvil=anvil,
            rods=rods,
        )
        return W * H * blows / (area * increments) * W / (W + anvil + rods * depths), remark
