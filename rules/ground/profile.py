"""A property against depth: linear within segments, free to jump between them, and unknown outside them."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np

from assise.checker.maths import Array
from assise.checker.problems import Place
from assise.checker.text import Text
from assise.checker.working import Column, Table, Unknown, Worked

TOUCH = 1e-9
"""Depths closer than this, in metres, are the same."""
_BANDS = 10


@dataclass(frozen=True, eq=False)
class Profile:
    """Segments by increasing depth. `lack` words the reason for a depth that none covers."""

    tops: Array
    bottoms: Array
    at_tops: Array
    at_bottoms: Array
    lack: Callable[[float, float], Text]
    """Given the first depth that is not covered, and the deepest that was asked for."""
    readings: tuple[Array, Array] | None = None
    """The depths and values of the sounding behind it; None for layer values."""
    remark: Text | None = None
    """How those values follow from what was measured."""
    sounded_from: float = 0.0
    """Above this depth a sounding that starts late is too far off to give a bearing value. Integrals still run."""

    @property
    def reach(self) -> float:
        """The greatest depth that it covers."""
        return float(self.bottoms[-1]) if len(self.bottoms) else 0.0

    def known_to(self, top: float) -> float:
        """How deep it runs from a depth without a hole."""
        for upper, lower in zip(self.tops.tolist(), self.bottoms.tolist(), strict=True):
            if upper <= top + TOUCH:
                top = max(top, lower)
        return top

    def between(self, top: float, bottom: float) -> "Profile":
        """The part between two depths. Raises `Unknown` if any of it is not covered."""
        inside = (self.bottoms > top + TOUCH) & (self.tops < bottom - TOUCH)
        tops, bottoms = np.maximum(self.tops[inside], top), np.minimum(self.bottoms[inside], bottom)
        ends, starts = np.append(top, bottoms), np.append(tops, bottom)
        if (holes := starts > ends + 2 * TOUCH).any():
            raise Unknown(self.lack(float(ends[holes.argmax()]), bottom))
        at_tops, at_bottoms = self._along(inside, tops), self._along(inside, bottoms)
        return replace(self, tops=tops, bottoms=bottoms, at_tops=at_tops, at_bottoms=at_bottoms)

    def _along(self, segments: np.ndarray, depths: Array) -> Array:
        tops, at_tops = self.tops[segments], self.at_tops[segments]
        share = (depths - tops) / (self.bottoms[segments] - tops)
        return np.asarray(at_tops + share * (self.at_bottoms[segments] - at_tops))

    def at(self, depth: float) -> float:
        """The value at a depth; on a jump, the value below."""
        self._hold_to_sounded(depth)
        holding = np.flatnonzero((self.tops <= depth + TOUCH) & (depth <= self.bottoms + TOUCH))
        if not len(holding):
            raise Unknown(self.lack(min(depth, self.reach), depth))
        return float(self._along(holding[-1:], np.array([depth]))[0])

    def _hold_to_sounded(self, top: float) -> None:
        if top < self.sounded_from - TOUCH:
            raise Unknown(self.lack(top, top))

    def integral(self, top: float, bottom: float, cap: float = np.inf) -> float:
        """The exact integral over depth of the value, capped."""
        part = self.between(top, bottom)
        low, high = np.minimum(part.at_tops, part.at_bottoms), np.maximum(part.at_tops, part.at_bottoms)
        crest = np.clip(cap, low, high)
        under_cap = np.divide(crest - low, high - low, out=(high <= cap).astype(float), where=high > low)
        means = under_cap * (low + crest) / 2 + (1 - under_cap) * np.minimum(cap, high)
        return float(means @ (part.bottoms - part.tops))

    def mean(self, top: float, bottom: float, cap: float = np.inf) -> float:
        """The mean over depth of the value, capped."""
        return self.integral(top, bottom, cap) / (bottom - top) if bottom > top else min(self.at(top), cap)

    def worked_integral(self, top: float, bottom: float, cap: float = np.inf) -> Worked:
        """`integral`, with its table."""
        return Worked(self.integral(top, bottom, cap), self._table(top, bottom, cap), self.remark)

    def worked_mean(self, top: float, bottom: float, cap: float = np.inf, place: Place | None = None) -> Worked:
        """`mean`, with its table."""
        self._hold_to_sounded(top)
        return Worked(self.mean(top, bottom, cap), self._table(top, bottom, cap), self.remark, place)

    def _table(self, top: float, bottom: float, cap: float) -> Table | None:
        """The mean over each segment or, where there are many, over equal bands."""
        part = self.between(top, bottom)
        edges = np.append(part.tops, bottom) if len(part.tops) <= _BANDS else np.linspace(top, bottom, _BANDS + 1)
        rows = tuple((upper, lower, part.mean(upper, lower, cap)) for upper, lower in pairwise(edges.tolist()))
        columns = (
            Column("top", Text("From"), "m"),
            Column("bottom", Text("To"), "m"),
            Column("mean", Text("Mean"), "kPa"),
        )
        return Table(columns, rows) if rows else None

    def least_mean(self, top: float, bottom: float, span: float) -> tuple[float, float]:
        """The least mean over any `span` between two depths, and the depth at which that span starts."""
        self._hold_to_sounded(top)
        part = self.between(top, bottom)
        span = min(span, bottom - top)
        edges = np.append(part.tops, bottom)
        starts = np.unique(np.clip(np.concatenate([edges, edges - span]), top, bottom - span))
        # Between these starts the mean is a parabola, whose vertex three values locate.
        middles = (starts[:-1] + starts[1:]) / 2
        first, middle, last = (part._running(each, span) for each in (starts[:-1], middles, starts[1:]))
        bend = first - 2 * middle + last
        shift = np.clip(np.divide(first - last, 2 * bend, out=np.zeros_like(bend), where=bend > 0), -1, 1)
        candidates = np.concatenate([starts, middles + shift * np.diff(starts) / 2])
        means = part._running(candidates, span)
        return float(means.min()), float(candidates[means.argmin()])

    def _running(self, starts: Array, span: float) -> Array:
        return (self.cumulative(starts + span) - self.cumulative(starts)) / span

    def cumulative(self, depths: Array) -> Array:
        """The integral from its top to each of some depths, for a part that `between` gave."""
        areas = (self.at_tops + self.at_bottoms) / 2 * (self.bottoms - self.tops)
        segments = np.maximum(np.searchsorted(self.tops, depths, side="right") - 1, 0)
        partial = (self.at_tops[segments] + self._along(segments, depths)) / 2 * (depths - self.tops[segments])
        return np.asarray((np.cumsum(areas) - areas)[segments] + partial)
