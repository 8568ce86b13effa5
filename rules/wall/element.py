"""The element type `wall`."""

from assise.checker.elements import ElementType
from assise.checker.graph import Catalogue
from assise.checker.nodes import collect
from assise.checker.text import Text
from assise.rules import unexamined
from assise.rules.earth import coefficients, strength
from assise.rules.wall import checks, equilibrium, forces, foundation, geometry, inputs, stability, thrust, weights
from assise.rules.wall.model import Wall
from assise.rules.wall.situations import situations
from assise.rules.wall.sizing import DIMENSIONS

_LOADS = collect(inputs, geometry, strength, coefficients, thrust, weights, forces)

TYPE = ElementType(
    name="wall",
    title=Text("Retaining wall"),
    model=Wall,
    catalogue=Catalogue(collect(_LOADS, checks, equilibrium.NODES, foundation.NODES, stability)),
    situations=situations,
    dimensions=DIMENSIONS,
    not_examined=(*unexamined.GROUND, unexamined.STRUCTURE, Text("The global stability of a wall in an earthquake")),
)
