"""The element type `piles`."""

from assise.checker.elements import ElementType
from assise.checker.graph import Catalogue
from assise.checker.nodes import collect
from assise.checker.text import Text
from assise.rules import unexamined
from assise.rules.loads import nodes as loads
from assise.rules.piles import (
    advisory,
    cap,
    checks,
    concrete,
    downdrag,
    friction,
    geometry,
    group,
    inputs,
    limits,
    model_factors,
    partial_factors,
    profiles,
    settlement,
    shaft,
    sharing,
    tip,
)
from assise.rules.piles.model import Piles
from assise.rules.piles.situations import situations
from assise.rules.piles.sizing import DIMENSIONS

_LIMITS = collect(limits, partial_factors, model_factors)
_RESISTANCE = collect(geometry, tip, friction, shaft, _LIMITS, profiles)
_GROUP = collect(group, group.limits_of(_LIMITS, "_block", "block"), group.limits_of(_LIMITS, "_grouped", "g"))

TYPE = ElementType(
    name="piles",
    title=Text("Piles"),
    model=Piles,
    catalogue=Catalogue(
        collect(
            inputs,
            loads,
            cap,
            sharing,
            downdrag,
            _RESISTANCE,
            _GROUP,
            checks,
            settlement,
            concrete,
            advisory,
        )
    ),
    situations=situations,
    dimensions=DIMENSIONS,
    not_examined=(
        *unexamined.GROUND,
        unexamined.STRUCTURE,
        Text("Bending and buckling of piles, their bars in tension, and the strength of steel piles"),
        Text("The settlement and the uplift of a pile group as a whole"),
    ),
)
