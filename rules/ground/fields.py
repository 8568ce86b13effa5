"""Field types of soil properties."""

from typing import Annotated, Literal, get_args

from pydantic import BeforeValidator

from assise.checker.reading.fields import Choice, Measure
from assise.checker.reading.model import defined

# fmt: off
_SoilClass = Literal[
    "clay-A", "clay-B", "clay-C", "sand-A", "sand-B", "sand-C", "chalk-A", "chalk-B", "chalk-C",
    "marl-A", "marl-B", "rock-A", "rock-B",
]
# fmt: on
SOIL_CLASSES: tuple[str, ...] = get_args(_SoilClass)
_OTHER_NAMES = {"silt": "clay", "argile": "clay", "limon": "clay", "gravel": "sand", "sable": "sand", "grave": "sand"}
_OTHER_NAMES |= {"craie": "chalk", "marne": "marl", "roche": "rock"}
_ALIASES = {
    name.replace(family, other): name
    for other, family in _OTHER_NAMES.items()
    for name in SOIL_CLASSES
    if name.startswith(family)
}
SoilClass = Annotated[_SoilClass, Choice(_ALIASES)]

GroundName = Annotated[str, BeforeValidator(defined("ground"), json_schema_input_type=str | float)]

UnitWeight = Annotated[float, Measure("kN/m3", above=0, most=100, likely=(9, 28))]
FrictionAngle = Annotated[float, Measure("deg", least=0, below=90, likely=(5, 50))]
Cohesion = Annotated[float, Measure("kPa", least=0, likely=(0.5, 1000))]
UndrainedCohesion = Annotated[float, Measure("kPa", above=0, likely=(3, 2000))]
LimitPressure = Annotated[float, Measure("kPa", above=0, likely=(30, 12_000))]
Modulus = Annotated[float, Measure("kPa", above=0, likely=(200, 5e7))]
PointResistance = Annotated[float, Measure("kPa", least=0, likely=(20, 150_000))]
