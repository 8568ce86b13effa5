"""A plane section, one metre thick. x runs to the right and y upwards; the ground may fall either way."""

import math
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from assise.checker.maths import Array
from assise.rules.ground.strata import Strata

Line = tuple[tuple[float, float], ...]
"""Points (x, y) whose x never decreases; two with the same x make a vertical step. It is level beyond its ends."""

DEPTH_OF_CONCERN = 2.0
"""How far under a section's lowest point every layer must have its strength, in sizes of the section. Assumed."""


class Deposit(NamedTuple):
    """A ground whose depths run from the level `datum`; its first layer also fills whatever lies higher.

    It stands between `left` and `right` and above `base`, where it replaces the deposits listed before it.
    """

    ground: Strata
    datum: float
    left: float = -math.inf
    right: float = math.inf
    base: float = -math.inf


class Strip(NamedTuple):
    """A vertical pressure between two abscissae, either of which may be infinite."""

    left: float
    right: float
    q: float
    variable: bool = False


class LineLoad(NamedTuple):
    """A force per metre at a point: `V` downwards and `H` towards +x."""

    x: float
    y: float
    V: float = 0.0
    H: float = 0.0
    variable: bool = False


class Body(NamedTuple):
    """A rigid polygon, on or under the surface, that takes the place of the ground. Every circle passes under it."""

    outline: tuple[tuple[float, float], ...]
    gamma: float


class Circle(NamedTuple):
    """A centre and a radius."""

    x: float
    y: float
    radius: float


class Factors(NamedTuple):
    """What divides tan φ, c and cu, and what multiplies the variable loads.

    With a factor `variable`, those loads act only where they drive the slip; with None, they act as they are.
    """

    tan_phi: float = 1.0
    c: float = 1.0
    cu: float = 1.0
    variable: float | None = None


@dataclass(frozen=True, eq=False)
class Section:
    """The ground, its water and its loads, and how it is to be searched."""

    surface: Line
    """The top of the ground and of the body."""
    deposits: tuple[Deposit, ...]
    """The first must reach everywhere. Their own water tables are ignored, in favour of `water`."""
    water: Line = ()
    """The piezometric line; empty when dry."""
    ponded: bool = True
    """Whether open water stands where the line is above the surface. If not, the line follows the surface there."""
    r_u: float = 0.0
    """The pore pressure is at least this share of the weight of ground above."""
    strips: tuple[Strip, ...] = ()
    line_loads: tuple[LineLoad, ...] = ()
    body: Body | None = None
    k_h: float = 0.0
    """Acts on the ground and the body, in the direction of the slip."""
    circle: Circle | None = None
    """The only circle to try."""
    slices: int = 50
    circles: int = 2000
    """About how many circles a search tries before it refines."""

    @property
    def corners(self) -> Array:
        """The points of the body, as rows; none without one."""
        return np.array(self.body.outline if self.body else (), float).reshape(-1, 2)

    @property
    def lowest(self) -> float:
        """The lowest level of the surface and the body."""
        return float(min([*(y for _, y in self.surface), *self.corners[:, 1]]))

    @property
    def size(self) -> float:
        """The length that sets the scale of a slip: the height of the section, or the width of its body."""
        width = float(np.ptp(self.corners[:, 0])) if self.body else 0.0
        return max(max(y for _, y in self.surface) - self.lowest, width)

    @property
    def level_of_concern(self) -> float:
        """The level down to which a layer that lacks its strength leaves the check open."""
        return self.lowest - DEPTH_OF_CONCERN * self.size

    @property
    def terms(self) -> tuple[str, ...]:
        """The terms to check: `short` too if a layer may be undrained, and either has `cu` or is of concern."""
        is_undrained = any(
            "short" in layer.terms and (layer.cu is not None or deposit.datum - top > self.level_of_concern)
            for deposit in self.deposits
            for layer, top, _ in deposit.ground.layers
            if deposit.datum - top > deposit.base
        )
        return ("long", "short") if is_undrained else ("long",)

    @property
    def gamma_w(self) -> float:
        """The unit weight of water."""
        return self.deposits[0].ground.gamma_w


def level_at(line: Line, x: Array) -> Array:
    """The level of a line at some abscissae."""
    if len(line) == 1:
        return np.full(np.shape(x), line[0][1], float)
    xs, ys = zip(*line, strict=True)
    return np.asarray(np.interp(x, xs, ys))


def water_table(ground: Strata, datum: float) -> Line:
    """The level water table of a ground whose depths run from `datum`; empty when it is dry."""
    return ((0.0, datum - ground.water_depth),) if math.isfinite(ground.water_depth) else ()


def signed_edges(body: Body) -> list[tuple[Line, float]]:
    """The edges of a body that are not vertical, each with +1 if the body lies under it and −1 if over it."""
    edges = list(pairwise((*body.outline, body.outline[0])))
    clockwise = math.copysign(1.0, sum((x2 - x1) * (y1 + y2) for (x1, y1), (x2, y2) in edges))
    return [(tuple(sorted((a, b))), clockwise if b[0] > a[0] else -clockwise) for a, b in edges if a[0] != b[0]]
