"""Terzaghi's one-dimensional consolidation. Each layer consolidates on its own, from a uniform excess pressure."""

import math
from dataclasses import dataclass

import numpy as np

from assise.checker.maths import Array, Operand, pi
from assise.rules.ground.strata import Stratum, need

EARLY = 0.02
"""Below this time factor the series converge slowly, and their early-time forms are exact to rounding."""

_ROOTS = pi * (np.arange(20) + 0.5)
_erfc = np.vectorize(math.erfc, otypes=[float])


def degree(Tv: Operand) -> Array:
    """The mean degree of consolidation U at a time factor."""
    series = 1 - np.exp(-np.multiply.outer(Tv, _ROOTS**2)) @ (2 / _ROOTS**2)
    return np.where(np.less(Tv, EARLY), 2 * np.sqrt(Tv / pi), series)


def undissipated(Tv: float, path: Array) -> Array:
    """The share of the excess pore pressure that is left, at distances from a drained face given over Hd."""
    if Tv >= EARLY:
        return np.asarray(np.sin(np.multiply.outer(path, _ROOTS)) @ (2 / _ROOTS * np.exp(-Tv * _ROOTS**2)))
    if Tv == 0:
        return np.ones_like(path)
    front = 2 * math.sqrt(Tv)
    return np.asarray(1 - _erfc(path / front) - _erfc((2 - path) / front))


def drainage_path(stratum: Stratum) -> float:
    """Hd: the thickness, or half of it if both faces drain."""
    return (stratum.bottom - stratum.top) / (2 if stratum.layer.drainage == "double" else 1)


@dataclass(frozen=True, eq=False)
class Consolidation:
    """Some layers, with the final settlement of each and its time factor per second."""

    strata: tuple[Stratum, ...]
    final: Array
    rates: Array

    @classmethod
    def of(cls, strata: tuple[Stratum, ...], final: Array) -> "Consolidation":
        """Raises `Unknown` if a layer has no `cv`."""
        return cls(strata, final, np.array([need(each.layer, "cv") / drainage_path(each) ** 2 for each in strata]))

    def degree_at(self, time: Operand) -> Array:
        """The share of the final settlement that is reached."""
        return np.asarray(degree(np.multiply.outer(time, self.rates)) @ self.final / self.final.sum())

    def time_to(self, degrees: Array) -> Array:
        """When these shares are reached, from 1 % to 99.9 %, by layers that all move the same way."""
        early, late = np.full_like(degrees, 1e-5 / self.rates.max()), np.full_like(degrees, 4 / self.rates.min())
        for _ in range(52):
            middle = np.sqrt(early * late)
            reached = self.degree_at(middle) >= degrees
            early, late = np.where(reached, early, middle), np.where(reached, middle, late)
        return late
