"""One pile in its ground."""

from functools import cache

from assise.checker.maths import Array, pi, within
from assise.checker.nodes import Parameter, procedure, quantity
from assise.checker.text import Text
from assise.checker.working import Unknown, Worked
from assise.rules.ground.model import Layer
from assise.rules.ground.profile import TOUCH
from assise.rules.ground.strata import Strata
from assise.rules.piles.kinds import Make

LONG_PILE = Parameter("pile_long", "L_long", "m", Text("Length beyond which the tables take a pile as long."))

_shared_make = cache(Make)


@quantity("A", "m2")
def area(B: Array) -> Array:
    """Area of the section."""
    return pi * B**2 / 4


@quantity("P", "m")
def perimeter(B: Array) -> Array:
    """Perimeter of the section."""
    return pi * B


@quantity("L", "m")
def length(D: Array, head_depth: Array) -> Array:
    """Length of a pile."""
    return D - head_depth


@procedure("", None)
def make(kind: str, wall: str, boring: str, length: float, pile_long: float) -> Worked:
    """How the piles are made."""
    holding = {"grooved": wall == "grooved", "dry": boring == "dry", "long": not within(length, pile_long)}
    traits = [trait for trait, holds in holding.items() if holds]
    remark = Text("{terms:; }", terms=[f"`{word}`" for word in (kind, *traits)])
    return Worked(_shared_make(kind, frozenset(traits)), remark=remark)


@procedure("", None)
def toe(ground: Strata, D: float) -> Worked:
    """The layer that the toe lies in: on a boundary, the one above."""
    if ground.bottom + TOUCH <= D:
        reason = Text(
            "the toe, at {D:m}, lies below the layers of `{ground}`, which stop at {bottom:m}; describe deeper ground",
            D=D,
            ground=ground.name,
            bottom=ground.bottom,
        )
        raise Unknown(reason)
    layer = ground.around(D).layer
    return Worked(layer, remark=Text("layer `{layer}`", layer=layer.label), place=layer.place)


@procedure("h_t", "m")
def penetration(ground: Strata, toe: Layer, D: float, head_depth: float) -> Worked:
    """Length of pile in the toe layer."""
    return Worked(D - max(ground.around(D).top, head_depth), remark=Text("layer `{layer}`", layer=toe.label))
