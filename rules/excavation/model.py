"""An excavation as a dossier gives it."""

from typing import Annotated

from assise.checker.elements import Element
from assise.checker.reading.fields import Length, Measure, Stress
from assise.checker.reading.model import Model
from assise.rules.ground.fields import GroundName


class Aquifer(Model):
    """A pervious layer under the floor: the depth of its top, and that of its piezometric level."""

    depth: Length
    water_depth: Annotated[float, Measure("m", least=-1e4, most=1e4)]


class Seepage(Model):
    """A flow net. `exit_length` is the length of its last cell, at the floor."""

    head: Length
    drops: Annotated[float, Measure("", least=1, most=1e4, likely=(2, 60))]
    exit_length: Length
    channels: Annotated[float, Measure("", above=0, most=1e4, likely=(1, 40))] | None = None
    k: Annotated[float, Measure("m/s", above=0, likely=(1e-12, 1))] | None = None


class Excavation(Element):
    """An excavation that is kept dry down to its floor."""

    ground: GroundName
    depth: Length
    floor_load: Stress = 0.0
    aquifer: Aquifer | None = None
    seepage: Seepage | None = None
