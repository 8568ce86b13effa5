"""The footings that have a position: where they stand, and what each gives under a load case."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from assise.checker.elements import Situation
from assise.checker.maths import Array
from assise.checker.problems import InputError
from assise.checker.text import Text
from assise.rules.footing.model import Footing
from assise.rules.settlement import boussinesq

FAR = 10.0
"""Beyond so many times its longer side, a base acts as a point load, to about 1 % of an already tiny stress."""


class Plan:
    """One entry per footing. A strip runs along y without end; its y, if it has one, only serves distances."""

    def __init__(self, footings: Sequence[Footing]) -> None:
        self.footings = footings
        self.index = {footing.id: position for position, footing in enumerate(footings)}
        rows = [(each.x, each.y, each.B, each.L or each.B, each.D) for each in footings]
        self.x, self.y, self.B, self.L, self.D = np.array(rows, float).T
        self.is_strip, self.is_circle = (np.array([f.shape == name for f in footings]) for name in ("strip", "circle"))

    def offsets(self, own: int) -> tuple[Array, Array]:
        """From each centre to that of one footing, along x and y."""
        return self.x[own] - self.x, np.nan_to_num(self.y[own] - self.y)

    def distances(self, own: int) -> Array:
        """Between centres; infinite from a footing to itself."""
        distances = np.hypot(*self.offsets(own))
        distances[own] = np.inf
        if not distances.all():
            fault = Text("`{other}` has the same position; move one", other=self.footings[int(distances.argmin())].id)
            raise InputError(self.footings[own].problem("x", fault))
        return np.asarray(distances)

    def clearances(self, own: int) -> Array:
        """Between edges; zero where bases touch or overlap."""
        radius = np.where(self.is_circle, self.B / 2, 0.0)
        halves = self.B / 2 - radius, np.where(self.is_strip, np.inf, self.L / 2 - radius)
        gaps = (np.maximum(abs(d) - half - half[own], 0.0) for d, half in zip(self.offsets(own), halves, strict=True))
        return np.asarray(np.maximum(np.hypot(*gaps) - radius - radius[own], 0.0))

    def influences(self, own: int, depths: Array) -> Array:
        """The share of each other footing's pressure that reaches some depths under one. It acts below its own base."""
        x, y = (each[:, None] for each in self.offsets(own))
        B, L, below = self.B[:, None], self.L[:, None], depths - self.D[:, None]
        z = np.where(below > 0, below, 1.0)
        shares = boussinesq.point(x, y, z) * B * L * np.where(self.is_circle, np.pi / 4, 1.0)[:, None]
        near = (np.hypot(x, y) < FAR * np.maximum(B, L))[:, 0] & ~self.is_strip
        at = near & ~self.is_circle
        shares[at] = boussinesq.rectangle(B[at], L[at], x[at], y[at], z[at])
        at = near & self.is_circle
        shares[at] = boussinesq.circle(B[at], x[at], y[at], z[at])
        shares[self.is_strip] = boussinesq.strip(B[self.is_strip], x[self.is_strip], z[self.is_strip])
        shares[own] = 0.0
        return np.where(below > 0, shares, 0.0)


class Bounds(NamedTuple):
    """The least and the greatest value of each footing."""

    low: Array
    high: Array


class Survey(NamedTuple):
    """`low` and `high` have one row per case and one column per footing; `least` and `most` are over those known."""

    low: Array
    high: Array
    least: Array
    most: Array


class Ledger:
    """A quantity of each footing under each service case, the cases being matched by state and name.

    A footing that lacks a case answers with its extremes in that state or, failing that, in all service states.
    """

    def __init__(self, plan: Plan, situations: Iterable[Situation], values: Iterable[Array]) -> None:
        self._count = len(plan.footings)
        groups: dict[tuple[str | None, tuple[str | None, ...]], list[tuple[int, Array]]] = defaultdict(list)
        for situation, column in zip(situations, values, strict=True):
            groups[cases_of(situation)].append((plan.index[situation.job.element.id], column))
        self._cases: dict[tuple[str | None, str | None], list[tuple[Array, Array]]] = defaultdict(list)
        self._states: dict[str | None, Bounds] = defaultdict(self._empty)
        self._overall = self._empty()
        for (state, names), group in groups.items():
            footings, table = np.array([each for each, _ in group]), np.array([column for _, column in group])
            for name, row in zip(names, table.T, strict=True):
                self._cases[state, name].append((footings, row))
            for extremes in (self._states[state], self._overall):
                _widen(extremes, footings, table.min(axis=1), table.max(axis=1))
        self.known = np.isfinite(self._overall.low) & np.isfinite(self._overall.high)
        """The footings that have a service load, and a value under each."""
        self.under = lru_cache(maxsize=16)(self._under)
        """The bounds of each footing under the cases that `cases_of` names."""

    def _empty(self) -> Bounds:
        return Bounds(np.full(self._count, np.inf), np.full(self._count, -np.inf))

    def has(self, footing: int, state: str | None, name: str | None) -> bool:
        """Whether a footing has this very case."""
        return any(footing in footings for footings, _ in self._cases[state, name])

    def _under(self, state: str | None, names: tuple[str | None, ...]) -> Survey:
        low, high = (np.tile(each, (len(names), 1)) for each in self._empty())
        for position, name in enumerate(names):
            for footings, row in self._cases[state, name]:
                _widen(Bounds(low[position], high[position]), footings, row, row)
        for fallback in (self._states[state], self._overall):
            lacking = low > high
            low, high = np.where(lacking, fallback.low, low), np.where(lacking, fallback.high, high)
        least, most = low.min(1, where=self.known, initial=np.inf), high.max(1, where=self.known, initial=-np.inf)
        return Survey(low, high, least, most)


def _widen(bounds: Bounds, footings: np.ndarray, low: Array, high: Array) -> None:
    with np.errstate(invalid="ignore"):
        np.minimum.at(bounds.low, footings, low)
        np.maximum.at(bounds.high, footings, high)


def cases_of(situation: Situation) -> tuple[str | None, tuple[str | None, ...]]:
    """The state of a situation and the names of its cases."""
    return situation.options["state"], tuple(situation.cases.names)
