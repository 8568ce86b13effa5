"""An embedded wall as a dossier gives it."""

from collections.abc import Iterator
from typing import Annotated

from assise.checker.elements import Element
from assise.checker.problems import Problem
from assise.checker.reading.fields import Distance, Measure, Stress
from assise.checker.reading.model import Model
from assise.checker.text import Text
from assise.rules.ground.fields import GroundName


class Anchor(Model):
    """One row of anchors or struts: its depth, its angle below the horizontal, and its allowable load per metre."""

    depth: Distance
    inclination: Annotated[float, Measure("deg", least=0, below=90, likely=(1, 60))] = 0.0
    capacity: Annotated[float, Measure("kN", above=0, per_metre=True)] | None = None


class WallSection(Model):
    """The section modulus of one metre of wall, and its allowable bending stress."""

    W: Annotated[float, Measure("m3", above=0, likely=(5e-5, 1), per_metre=True)]
    allowable: Annotated[float, Measure("kPa", above=0, likely=(1e3, 5e5))]


class EmbeddedWall(Element):
    """A wall that holds the side of an excavation. Depths run from the surface behind it."""

    ground: GroundName
    excavation: Annotated[float, Measure("m", above=0, most=1e3, likely=(0.5, 40))]
    embedment: Annotated[float, Measure("m", above=0, most=1e3, likely=(0.3, 60))]
    water_inside: Annotated[float, Measure("m", least=-1e3, most=1e4)] | None = None
    surcharge: Stress = 0.0
    anchor: Anchor | None = None
    section: WallSection | None = None

    def faults(self) -> Iterator[Problem]:
        if self.anchor and self.anchor.depth >= self.excavation:
            fault = Text(
                "the anchor must lie above the floor of the excavation, at {depth:m}; check both", depth=self.excavation
            )
            yield self.anchor.problem("depth", fault)
