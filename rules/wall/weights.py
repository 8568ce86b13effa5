"""The weights of the wall and of the fill that it carries, and the forces of the water."""

from collections.abc import Iterator
from typing import NamedTuple

from assise.checker.maths import Array, m
from assise.checker.nodes import procedure, quantity
from assise.checker.text import Text
from assise.checker.working import Column, Table, Worked
from assise.rules.ground.profile import TOUCH
from assise.rules.ground.strata import Strata, need
from assise.rules.wall.geometry import Geometry, Point
from assise.rules.wall.inputs import ON_FACE

_COLUMNS = (
    Column("part", Text("Part")),
    Column("area", Text("Area"), "m2"),
    Column("gamma", "γ", "kN/m3"),
    Column("W", "W", "kN/m"),
    Column("x", "x", "m"),
    Column("y", "y", "m"),
)


class Block(NamedTuple):
    """A part of the section, and its centroid."""

    name: Text
    area: float
    gamma: float
    weight: float
    x: float
    y: float


Blocks = tuple[Block, ...]


def block(name: Text, gamma: float, *corners: Point) -> Iterator[Block]:
    """The block inside a polygon, unless it has no area."""
    sides = list(zip(corners, (*corners[1:], corners[0]), strict=True))
    crosses = [x0 * y1 - x1 * y0 for (x0, y0), (x1, y1) in sides]
    area = sum(crosses) / 2
    if abs(area) > TOUCH:
        x, y = (sum((a[axis] + b[axis]) * k for (a, b), k in zip(sides, crosses, strict=True)) for axis in (0, 1))
        yield Block(name, abs(area), gamma, gamma * abs(area), x / (6 * area), y / (6 * area))


def _listed(*blocks: Block) -> Worked:
    return Worked(blocks, Table(_COLUMNS, blocks) if blocks else None)


@procedure("", None)
def wall_blocks(geometry: Geometry, gamma_wall: float) -> Worked:
    """The parts of the wall."""
    front, back, foot, crest = geometry.crest_front, geometry.crest_back, geometry.thickness, geometry.height
    face, outer = (front, geometry.toe) if geometry.batter == "front" else (back, geometry.toe + geometry.stem_bottom)
    return _listed(
        *block(Text("Stem"), gamma_wall, (front, foot), (back, foot), (back, crest), (front, crest)),
        *block(Text("Batter of the stem"), gamma_wall, (face, foot), (outer, foot), (face, crest)),
        *block(Text("Base slab"), gamma_wall, (0, 0), (geometry.width, 0), (geometry.width, foot), (0, foot)),
    )


@procedure("", None)
def fill_blocks(geometry: Geometry, backfill: Strata) -> Worked:
    """The fill between the stem and the vertical plane through the back of the base, with the water in it."""
    back, crest = geometry.width, geometry.height
    heap = (geometry.crest_back, crest), (back, crest), (back, crest + geometry.rise)
    blocks = (
        [*block(Text("Fill above the stem"), need(backfill.layers[0].layer, "gamma"), *heap)] if geometry.rise else []
    )
    for (layer, top, bottom), gamma, effective in backfill.weights(0.0, geometry.stem_height):
        dry, wet = Text("Fill, `{layer}`", layer=layer.label), Text("Fill under water, `{layer}`", layer=layer.label)
        upper, lower = ((geometry.back_at(depth), crest - depth) for depth in (top, bottom))
        blocks += block(dry if gamma == effective else wet, gamma, upper, lower, (back, lower[1]), (back, upper[1]))
    return _listed(*blocks)


@procedure("", None, when=ON_FACE)
def fill_blocks__on_face(geometry: Geometry, backfill: Strata) -> Worked:
    """The water over the back face. The fill there is part of Coulomb's wedge, and is no weight on the wall."""
    depth = min(backfill.water_depth, geometry.stem_height)
    level = geometry.height - depth
    corners = (geometry.back_at(depth), level), (geometry.width, level), (geometry.width, geometry.thickness)
    return _listed(*block(Text("Water over the back face"), backfill.gamma_w, *corners))


@procedure("W_wall", "kN")
def W_wall(wall_blocks: Blocks) -> float:
    """Weight of the wall."""
    return sum(each.weight for each in wall_blocks)


@procedure("W_fill", "kN")
def W_fill(fill_blocks: Blocks) -> float:
    """Weight of the fill that the wall carries."""
    return sum((each.weight for each in fill_blocks), 0.0)


@procedure("b_fill", "m")
def fill_width(geometry: Geometry) -> float:
    """Width of the surface of the fill that the wall carries."""
    return geometry.fill_width


@quantity("b_fill", "m", when=ON_FACE)
def fill_width__on_face() -> float:
    """Width of the surface of the fill that the wall carries."""
    return 0


@quantity("Q_heel", "kN")
def Q_heel(surcharge: Array, fill_width: Array) -> Array:
    """Weight of the surcharge over the heel."""
    return surcharge * fill_width * (1 * m)


@procedure("h_w", "m")
def h_w(backfill: Strata, geometry: Geometry) -> float:
    """Height of the water behind the wall, above the underside."""
    return max(geometry.height - backfill.water_depth, 0.0)


@procedure("h_w,front", "m")
def h_w_front(ground: Strata, D: float) -> float:
    """Height of the water in front of the wall, above the underside."""
    return max(D - ground.water_depth, 0.0)


@quantity("P_w", "kN")
def P_w(gamma_w: Array, h_w: Array) -> Array:
    """Thrust of the water behind the wall."""
    return gamma_w * h_w**2 / 2 * (1 * m)


@quantity("P_w,front", "kN")
def P_w_front(gamma_w: Array, h_w_front: Array) -> Array:
    """Thrust of the water in front of the wall."""
    return gamma_w * h_w_front**2 / 2 * (1 * m)


@quantity("U_w", "kN")
def U_w(gamma_w: Array, h_w: Array, h_w_front: Array, A: Array) -> Array:
    """Uplift of the water, which varies linearly under the base."""
    return gamma_w * (h_w + h_w_front) / 2 * A
