"""Field types of a settlement calculation, and the limits that may be given by name."""

from typing import Annotated

from assise.checker.reading.fields import Measure

SETTLEMENTS = {"panels": 0.08, "frames": 0.10, "tanks": 0.30}
"""Admissible settlement in metres, by kind of structure. Teaching text."""

DISTORTIONS = {
    "brick-walls": 0.0005,
    "concrete-beams": 0.0025,
    "concrete-walls": 0.003,
    "continuous-steel": 0.002,
    "simple-steel": 0.005,
    "towers": 0.004,
}
"""Admissible difference of settlement between two points, over their distance. Teaching text."""

SLICE = 0.5
"""Greatest thickness of a slice unless one is stated, in metres. Assumed."""

SettlementLimit = Annotated[float, Measure("m", above=0, most=100, words=SETTLEMENTS)]
DistortionLimit = Annotated[float, Measure("", above=0, most=1, likely=(1e-4, 0.02), words=DISTORTIONS)]
Correction = Annotated[float, Measure("", above=0, likely=(0.2, 1.3))]
