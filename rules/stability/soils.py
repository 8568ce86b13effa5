"""The deposits of a section as a grid of cells, each with its weight and its design strength."""

import math
from itertools import compress, pairwise
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from assise.checker.maths import Array
from assise.checker.text import Text
from assise.checker.working import Unknown
from assise.rules.ground.model import Layer
from assise.rules.ground.profile import TOUCH
from assise.rules.ground.strata import need
from assise.rules.stability.section import Deposit, Factors, Section

Cells = NDArray[np.intp]


class Floor(NamedTuple):
    """The level under which the ground is not known, and what is lacking there."""

    level: float = -math.inf
    reason: Text | None = None
    is_layer: bool = False
    """Whether a layer is described there, but without all that the method needs."""


class Soils:
    """Cells between the abscissae `sides` and the `levels`. Raises `Unknown` if no circle could avoid a lack."""

    def __init__(self, section: Section, term: str, factors: Factors) -> None:
        deposits = section.deposits
        sides = {x for each in deposits for x in (each.left, each.right)}
        levels = {max(each.datum - bottom, each.base) for each in deposits for _, _, bottom in each.ground.layers}
        levels |= {each.base for each in deposits}
        self.sides, self.levels = (np.array(sorted(filter(math.isfinite, each))) for each in (sides, levels))
        self.floor = Floor()
        self.labels: list[str] = []
        rows = [
            self._cell(deposits, across, upwards, term, factors)
            for across in pairwise((-math.inf, *self.sides.tolist(), math.inf))
            for upwards in pairwise((-math.inf, *self.levels.tolist(), math.inf))
        ]
        if self.floor.reason and self.floor.level > section.lowest + TOUCH:
            raise Unknown(self.floor.reason)
        known = np.tile(np.append(self.levels, math.inf) > self.floor.level, len(self.sides) + 1)
        self.levels, self.labels = self.levels[self.levels > self.floor.level], list(compress(self.labels, known))
        gamma, gamma_sat, self.c, self.tan_phi, self.drained = np.array(rows)[known].T.copy()
        self._moist, self._soaking = self._primitives(gamma), self._primitives(gamma_sat - gamma)

    def _cell(
        self,
        deposits: tuple[Deposit, ...],
        across: tuple[float, float],
        upwards: tuple[float, float],
        term: str,
        factors: Factors,
    ) -> tuple[float, ...]:
        (left, right), (bottom, top) = across, upwards
        deposit = next(
            each for each in reversed(deposits) if each.left <= left and right <= each.right and each.base <= bottom
        )
        layer = None
        try:
            layer = deposit.ground.under(max(deposit.datum - top, 0.0)).layer
            return _properties(layer, term, factors)
        except Unknown as lack:
            if top > self.floor.level:
                self.floor = Floor(top, lack.reason, layer is not None)
            return (0.0,) * 5
        finally:
            self.labels.append(layer.label if layer else "")

    def _primitives(self, gamma: Array) -> tuple[Array, ...]:
        """For each cell γ, and the constants that make ∫γ·dy and ∫γ·y·dy continuous from one cell to the next."""
        jumps = -np.diff(gamma.reshape(len(self.sides) + 1, -1))
        constants = (np.cumsum(jumps * self.levels**power / power, axis=1) for power in (1, 2))
        return gamma, *(np.pad(each, ((0, 0), (1, 0))).ravel() for each in constants)

    def cells(self, x: Array, y: Array) -> Cells:
        """The cell of each point."""
        found = _rank(self.levels, y)
        return found + _rank(self.sides, x) * (len(self.levels) + 1) if len(self.sides) else found

    def integral(self, x: Array, y: Array, water: Array | None, power: int = 1) -> Array:
        """∫γ·dy up to each point, or ∫γ·y·dy with `power` 2, from an origin that is the same along a vertical."""

        def up_to(level: Array, primitives: tuple[Array, ...]) -> Array:
            raised = level if power == 1 else level**2 / 2
            if len(self.labels) == 1:
                return np.asarray(primitives[0][0] * raised)
            cells = self.cells(x, level)
            return np.asarray(primitives[power].take(cells) + primitives[0].take(cells) * raised)

        moist = up_to(y, self._moist)
        return moist if water is None else moist + up_to(np.minimum(y, water), self._soaking)

    def weak_levels(self, count: int) -> Array:
        """The undersides of the weakest layers, along which a slip tends to run."""
        strength = (self.c + 100 * self.tan_phi).reshape(len(self.sides) + 1, -1)[:, 1:].min(axis=0)
        return self.levels[np.argsort(strength, kind="stable")][:count]


def _rank(bounds: Array, values: Array) -> Cells:
    """How many of some sorted bounds lie under each value. With a few, counting is faster than bisection."""
    if len(bounds) > 16:
        return np.asarray(np.searchsorted(bounds, values))
    count = np.zeros(values.shape, np.int8)
    for bound in bounds:
        count += (values > bound).view(np.int8)
    return count.astype(np.intp)


def _properties(layer: Layer, term: str, factors: Factors) -> tuple[float, ...]:
    """γ, γ_sat, c, tan φ, and 1 if the layer is drained."""
    gamma = layer.gamma or layer.gamma_sat or need(layer, "gamma")
    weights = gamma, layer.gamma_sat or gamma
    if term == "short" and "short" in layer.terms:
        return *weights, need(layer, "cu") / factors.cu, 0.0, 0.0
    return *weights, layer.c / factors.c, math.tan(math.radians(need(layer, "phi"))) / factors.tan_phi, 1.0
