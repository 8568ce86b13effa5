"""Vertical stress in an elastic half-space, under a unit load on its surface.

`x` and `y` run from the centre of the load, `z` down from its level and is positive. All arguments broadcast.
"""

from functools import cache

import numpy as np

from assise.checker.maths import Array, Operand, pi


def point(x: Operand, y: Operand, z: Operand) -> Array:
    """Under a point load, per unit of force."""
    squared = np.asarray(x**2 + y**2 + z**2)
    return np.asarray(3 * z**3 / (2 * pi * squared**2 * np.sqrt(squared)))


def rectangle(B: Operand, L: Operand, x: Operand, y: Operand, z: Operand) -> Array:
    """Under a rectangle of sides B along x and L along y: the four rectangles that have a corner above the point."""
    east, west, north, south = B / 2 - x, B / 2 + x, L / 2 - y, L / 2 + y
    return _corner(east, north, z) + _corner(east, south, z) + _corner(west, north, z) + _corner(west, south, z)


def _corner(a: Operand, b: Operand, z: Operand) -> Array:
    """Under a corner of a rectangle a × b. A negative side takes the rectangle away."""
    ratio = a * b / np.sqrt(a**2 + b**2 + z**2)
    return np.asarray((np.arctan2(ratio, z) + ratio * z * (1 / (a**2 + z**2) + 1 / (b**2 + z**2))) / (2 * pi))


def strip(B: Operand, x: Operand, z: Operand) -> Array:
    """Under a strip of width B that runs along y."""
    return _edge(B / 2 - x, z) + _edge(B / 2 + x, z)


def _edge(a: Operand, z: Operand) -> Array:
    """Under an edge of a strip of width a."""
    return np.asarray((np.arctan2(a, z) + a * z / (a**2 + z**2)) / pi)


def embankment(crest: float, base: float, x: Operand, z: Operand) -> Array:
    """Under a symmetric trapezoid that runs along y, after Osterberg."""
    run = (base - crest) / 2
    if run < 1e-6 * base:
        return strip(base, x, z)
    return (_ramps(base / 2, x, z) - _ramps(crest / 2, x, z)) / run


def _ramps(a: float, x: Operand, z: Operand) -> Array:
    """The integral of `strip` over its half-width, up to a: a trapezoid is a stack of strips."""
    return np.asarray(((a - x) * np.arctan2(a - x, z) + (a + x) * np.arctan2(a + x, z)) / pi)


def circle_axis(B: Operand, z: Operand) -> Array:
    """Under the centre of a circle of diameter B."""
    return np.asarray(1 - (1 + (B / 2 / z) ** 2) ** -1.5)


def circle(B: Operand, x: Operand, y: Operand, z: Operand) -> Array:
    """Under a circle of diameter B: the sectors that its rim subtends at the point, each a share of `circle_axis`."""
    R, r, depth = (np.asarray(each)[..., None] for each in (B / 2, np.hypot(x, y), z))
    angles, weights = _half_rim()
    sag = 2 * np.sin(angles / 2) ** 2
    squared = (R - r) ** 2 + 2 * R * r * sag
    sectors = -np.expm1(-1.5 * np.log1p(squared / depth**2)) * R * (R - r + r * sag) / squared
    return np.asarray(sectors @ weights)


@cache
def _half_rim() -> tuple[Array, Array]:
    """A Gauss rule for the mean over 0…π, crowded towards 0, where the rim is nearest to the point."""
    nodes, weights = np.polynomial.legendre.leggauss(64)
    shares = (nodes + 1) / 2
    return pi * shares**3, 1.5 * weights * shares**2
