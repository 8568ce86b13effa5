"""A pressure against depth, and its exact force and moment."""

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from assise.checker.maths import Array, Operand


class Piece(NamedTuple):
    """A pressure that is linear between two depths."""

    top: float
    bottom: float
    at_top: float
    at_bottom: float


@dataclass(frozen=True)
class Diagram:
    """A sum of linear pieces, which may overlap. Forces are per metre run."""

    pieces: tuple[Piece, ...] = ()

    def __add__(self, other: "Diagram") -> "Diagram":
        return Diagram(self.pieces + other.pieces)

    def __mul__(self, factor: float) -> "Diagram":
        return Diagram(tuple(Piece(top, bottom, factor * p, factor * q) for top, bottom, p, q in self.pieces))

    def __sub__(self, other: "Diagram") -> "Diagram":
        return self + other * -1.0

    @property
    def corners(self) -> list[float]:
        """The depths at which the pressure jumps or changes gradient."""
        return sorted({depth for piece in self.pieces for depth in piece[:2]})

    def above(self, depth: Operand) -> Array:
        """The pressure just above a depth."""
        top, length, start, gradient = self._columns
        run = np.asarray(depth)[..., None] - top
        return np.asarray(np.where((run > 0) & (run <= length), start + gradient * run, 0.0).sum(-1))

    def force(self, down_to: Operand) -> Array:
        """The resultant of the pressure above a depth."""
        top, length, start, gradient = self._columns
        run = np.clip(np.asarray(down_to)[..., None] - top, 0.0, length)
        return np.asarray((start * run + gradient * run**2 / 2).sum(-1))

    def moment(self, down_to: Operand, about: Operand) -> Array:
        """The moment of the pressure above `down_to`, positive for a pressure that acts above `about`."""
        top, length, start, gradient = self._columns
        run = np.clip(np.asarray(down_to)[..., None] - top, 0.0, length)
        arm = np.asarray(about)[..., None] - top
        return np.asarray((start * run * (arm - run / 2) + gradient * run**2 * (arm / 2 - run / 3)).sum(-1))

    @cached_property
    def _columns(self) -> tuple[Array, Array, Array, Array]:
        top, bottom, start, end = np.array([each for each in self.pieces if each.bottom > each.top]).reshape(-1, 4).T
        return top, bottom - top, start, (end - start) / (bottom - top)
