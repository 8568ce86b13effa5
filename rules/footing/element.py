"""The element type `footing`."""

from assise.checker.elements import ElementType
from assise.checker.graph import Catalogue
from assise.checker.nodes import collect
from assise.checker.text import Text
from assise.rules import unexamined
from assise.rules.footing import (
    advisory,
    base,
    checks,
    inputs,
    neighbours_rules,
    settlement,
    stability,
    weak_layer,
    weight,
    zone,
)
from assise.rules.footing.model import Footing
from assise.rules.footing.neighbours import relate
from assise.rules.footing.situations import situations
from assise.rules.footing.sizing import DIMENSIONS
from assise.rules.loads import nodes as loads

TYPE = ElementType(
    name="footing",
    title=Text("Footing"),
    model=Footing,
    catalogue=Catalogue(
        collect(
            inputs.GEOMETRY,
            loads,
            weight,
            base.NODES,
            checks,
            weak_layer,
            settlement.NODES,
            settlement.settlement_check,
            neighbours_rules,
            stability,
            advisory,
            zone.NODES,
        )
    ),
    situations=situations,
    dimensions=DIMENSIONS,
    relate=relate,
    not_examined=(*unexamined.GROUND, unexamined.STRUCTURE),
)
