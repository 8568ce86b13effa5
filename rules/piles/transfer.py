"""Load transfer along a compressible pile, after Frank and Zhao."""

from dataclasses import dataclass

import numpy as np

from assise.checker.maths import Array

_POINTS = 1200
_LEAST_SLIP = 1e-12


@dataclass(frozen=True, eq=False)
class Curve:
    """The settlement of the head against its load, from nothing to the ultimate load."""

    loads: Array
    settlements: Array


@dataclass(frozen=True)
class Spring:
    """The ground's hold on a piece of pile: at its stiffness to half its limit, then softer up to it."""

    stiffness: float
    limit: float
    softening: float

    def force(self, slip: Array) -> Array:
        elastic = self.stiffness * slip
        softened = self.limit / 2 + (elastic - self.limit / 2) / self.softening
        return np.asarray(np.minimum(np.minimum(elastic, softened), self.limit))

    @property
    def full_slip(self) -> float:
        """The slip at which it reaches its limit."""
        return self.limit * (1 + self.softening) / (2 * self.stiffness) if self.stiffness else 0.0


def head_curve(tip: Spring, pieces: list[tuple[float, Spring]], free_length: float, EA: float) -> Curve:
    """Push the tip down by each of many slips, and climb the pile: the load and the shortening add up on the way.

    `pieces` are lengths and their springs, from the top down; `free_length` stands above them. The curve is convex,
    so reading it between its points errs on the safe side.
    """
    full_slip = max(_LEAST_SLIP, tip.full_slip, *(spring.full_slip for _, spring in pieces))
    slip: Array = np.append(0.0, np.geomspace(_LEAST_SLIP, full_slip, _POINTS))
    load = tip.force(slip)
    for length, spring in reversed(pieces):
        friction = spring.force(slip + load * length / (2 * EA))
        slip = slip + (load + friction / 2) * length / EA
        load = load + friction
    return Curve(load, slip + load * free_length / EA)
