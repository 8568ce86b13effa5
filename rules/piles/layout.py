"""The plan of a group."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property, lru_cache

import numpy as np

from assise.checker.maths import Array

IN_LINE = 0.01
"""Piles that all stand within this many metres of a line are one row: such an offset is no lever arm."""


@dataclass(frozen=True, eq=False)
class Layout:
    """The centres of the piles, one (x, y) a row, and what group efficiency needs to know of them."""

    points: Array
    rows_B: int
    rows_L: int
    spacing: float
    """The least distance between two centres; infinite for a single pile."""

    @cached_property
    def centroid(self) -> Array:
        return np.asarray(self.points.mean(axis=0).round(12) + 0.0)

    @cached_property
    def arms(self) -> Array:
        """The centres, from the centroid."""
        return np.asarray(self.points - self.centroid)

    @cached_property
    def inertia(self) -> Array:
        """[[Σx², Σxy], [Σxy, Σy²]] about the centroid."""
        return np.asarray((self.arms.T @ self.arms).round(12) + 0.0)

    @cached_property
    def arrangement(self) -> str:
        """`single`, `row` or `spread`: about how many axes the piles have a lever arm."""
        if len(self.points) == 1:
            return "single"
        across = np.linalg.eigh(self.inertia).eigenvectors[:, 0]
        return "row" if np.abs(self.arms @ across).max() <= IN_LINE else "spread"

    @cached_property
    def outline(self) -> Array:
        """The arms of the piles at the corners of the convex hull. The extreme loads fall on these."""
        ordered = sorted(map(tuple, self.arms.tolist()))
        return np.array(_turning_left(ordered)[:-1] + _turning_left(reversed(ordered))[:-1] or ordered)

    def block(self, B: float) -> tuple[float, float]:
        """The sides of the rectangle of least area that encloses piles of this width."""
        edges = np.roll(self.outline, -1, axis=0) - self.outline
        angles = np.append(0.0, np.arctan2(edges[:, 1], edges[:, 0]))
        along = np.ptp(self.outline @ np.array([np.cos(angles), np.sin(angles)]), axis=0) + B
        across = np.ptp(self.outline @ np.array([-np.sin(angles), np.cos(angles)]), axis=0) + B
        best = (along * across).round(9).argmin()
        return float(along[best]), float(across[best])


@lru_cache(maxsize=256)
def on_grid(along_B: int, along_L: int, spacing: float) -> Layout:
    """A rectangular grid centred on the origin, numbered along x first."""
    x, y = ((np.arange(count) - (count - 1) / 2) * spacing for count in (along_B, along_L))
    points = np.stack(np.meshgrid(x, y), axis=-1).reshape(-1, 2)
    return Layout(points, along_B, along_L, spacing if len(points) > 1 else math.inf)


def at_positions(points: Array) -> Layout:
    """Piles anywhere. For efficiency they stand for the square grid that would hold them at their least spacing."""
    rows = math.ceil(math.sqrt(len(points)))
    return Layout(points, rows, rows, float(distances(points).min()))


def distances(points: Array) -> Array:
    """From each pile to each of those listed before it; infinite elsewhere."""
    between = np.hypot(*(column[:, None] - column for column in points.T))
    return np.where(np.tri(len(points), k=-1, dtype=bool), between, np.inf)


def _turning_left(points: Iterable[tuple[float, ...]]) -> list[tuple[float, ...]]:
    """One half of the convex hull of sorted points."""
    chain: list[tuple[float, ...]] = []
    for x, y in points:
        while len(chain) > 1:
            (x0, y0), (x1, y1) = chain[-2:]
            if (x1 - x0) * (y - y0) > (y1 - y0) * (x - x0):
                break
            chain.pop()
        chain.append((x, y))
    return chain
