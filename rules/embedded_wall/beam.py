"""The wall as a rigid beam under its net pressure: the embedment that balances it, its shear and its moment."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from assise.checker.maths import Array, Operand
from assise.checker.text import Text
from assise.checker.working import Column, Fails, Table, Unknown
from assise.rules.earth.diagram import Diagram
from assise.rules.embedded_wall.pressures import SEARCH

NEGLIGIBLE = 1e-9
_SCAN = 2001
_DRAWN = 25

_COLUMNS = (
    Column("depth", Text("Depth"), "m"),
    Column("p_net", "p_net", "kPa"),
    Column("V", "V", "kN/m"),
    Column("M", "M", "kN.m/m"),
)


@dataclass(frozen=True)
class Beam:
    """`net` pushes towards the excavation. Without an anchor the wall turns about its toe."""

    net: Diagram
    excavation: float
    anchor: float | None
    known_to: float
    lack: Text | None

    def reserve(self, embedment: Operand) -> Array:
        """The moment that resists, less the moment that overturns."""
        toe = self.excavation + np.asarray(embedment)
        return -self.net.moment(toe, toe) if self.anchor is None else self.net.moment(toe, self.anchor)

    def balance(self) -> float:
        """The least embedment at which the moments balance."""
        longest = min(SEARCH * self.excavation, self.known_to - self.excavation)
        lengths = np.linspace(0.0, longest, _SCAN)
        reserves = self.reserve(lengths)
        short = reserves < -NEGLIGIBLE
        if abs(reserves[0]) <= NEGLIGIBLE and not short[1]:
            return 0.0
        if (recovers := np.flatnonzero(short[:-1] & ~short[1:])).size:
            return _root(self.reserve, lengths[recovers[0]], lengths[recovers[0] + 1])
        if not short.any():
            raise Unknown(
                Text("the wall turns away from the excavation, which the method does not cover; check anchor and water")
            )
        if self.lack:
            reason = Text("no embedment up to {length:m} balances the wall, and {lack}", length=longest, lack=self.lack)
            raise Fails(reason)
        raise Fails(Text("no embedment up to {length:m} balances the wall", length=longest))

    def reaction(self, embedment: float) -> float:
        """The horizontal force that the anchor takes; none without one."""
        return 0.0 if self.anchor is None else float(self.net.force(self.excavation + embedment))

    def bending(self, embedment: float, reaction: float) -> tuple[float, Table]:
        """The greatest moment, and the pressure, shear and moment down the wall."""
        top, toe = min([0.0, *self.net.corners]), self.excavation + embedment
        anchor = np.inf if self.anchor is None else self.anchor

        def shear(depth: Operand) -> Array:
            return self.net.force(depth) - np.where(np.asarray(depth) > anchor, reaction, 0.0)

        def moment(depth: Operand) -> Array:
            arm: Array = np.maximum(np.asarray(depth) - anchor, 0.0)
            return self.net.moment(depth, depth) - reaction * arm

        scan = np.linspace(top, toe, _SCAN)
        signs = np.sign(shear(scan))
        peaks = [_root(shear, scan[at], scan[at + 1]) for at in np.flatnonzero(signs[:-1] * signs[1:] < 0)]
        corners = [depth for depth in (*self.net.corners, anchor, self.excavation) if depth < toe]
        depths = np.unique(np.round([*np.linspace(top, toe, _DRAWN), *corners, *peaks], 9))
        # A row on each side of a depth shows the jumps of the pressure and of the shear.
        sides = np.clip(np.stack([depths - NEGLIGIBLE, depths + NEGLIGIBLE], 1).ravel(), top + NEGLIGIBLE, toe)
        values = np.stack([np.repeat(depths, 2), self.net.above(sides), shear(sides), moment(sides)], 1)
        jumps = np.append(True, np.abs(np.diff(values, axis=0)).max(1) > 1e-3)
        jumps[::2] = True
        rows = tuple(map(tuple, (np.round(values[jumps], 5) + 0.0).tolist()))
        return float(np.abs(moment(np.append(scan, depths))).max()), Table(_COLUMNS, rows)


def _root(function: Callable[[Array], Array], low: float, high: float) -> float:
    """Where a function first leaves the sign that it has at `low`."""
    for _ in range(6):
        points = np.linspace(low, high, 65)
        signs = np.sign(function(points))
        changed = np.append(np.flatnonzero(signs != signs[0]), len(points) - 1)[0]
        low, high = points[changed - 1], points[changed]
    return float(high)
