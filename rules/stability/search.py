"""The search for the critical circle: a grid over the whole section, then a descent from its best circles.

A trial is three numbers: the stations of the two ends of an arc, and its sag. Every step treats left and right alike,
so a mirrored section gives the mirrored circle.
"""

from dataclasses import dataclass, replace
from itertools import product

import numpy as np

from assise.checker.allocator import keep_freed_memory
from assise.checker.limits import Limit
from assise.checker.maths import Array
from assise.checker.text import Text
from assise.checker.working import Unknown
from assise.rules.stability.arcs import Arcs, Chords, Track, arcs_of
from assise.rules.stability.section import Factors, Section
from assise.rules.stability.slices import Slicer, Slices
from assise.rules.stability.soils import Soils

SLICES = Limit(500, Text("slices in a circle"))
CIRCLES = Limit(200_000, Text("circles in a search"))

_SAGS = (0.0, 0.2, 0.45, 0.7, 1.0)
_WEAK_LEVELS = 8
_SEEDS = 12
_ROUNDS = 80
_CHUNK = 12_000
"""Slices worked on at once: few enough to stay in the processor's cache."""
_PAIRS = 4096
"""Chords worked on at once: each takes a value per point of the surface."""
_MOVES = np.array(list(product((0, -1, 1), repeat=3)), float)
_SLIDES = _MOVES[_MOVES[:, 2] == 0]


@dataclass(frozen=True, eq=False)
class Slip:
    """The critical arc, with its slices."""

    Fs: float
    arc: Arcs
    slices: Slices
    labels: list[str]
    """The layer of each cell that `slices.cells` names."""
    tried: int
    doubt: Text | None = None
    """Why a lower factor may exist. A failure stands all the same."""


def critical_slip(section: Section, term: str = "long", factors: Factors | None = None) -> Slip:
    """The arc with the least factor, of the section's circle or of all circles. Raises `Unknown` if data lacks."""
    keep_freed_memory()
    factors = factors or Factors()
    soils = Soils(section, term, factors)
    is_loaded = any(load.variable for loads in (section.strips, section.line_loads) for load in loads)
    variables = (factors.variable, 0.0) if factors.variable and is_loaded else (factors.variable,)
    with np.errstate(invalid="ignore", divide="ignore"):
        found = [
            _given(slicer) if section.circle else _Search(slicer).run()
            for slicer in (Slicer(section, soils, variable) for variable in variables)
        ]
    least = min(found, key=lambda slip: slip.Fs)
    if not np.isfinite(least.Fs):
        raise Unknown(Text("nothing drives a slip on this circle; check its centre and radius"))
    doubt = next((slip.doubt for slip in found if slip.doubt), None)
    return replace(least, tried=sum(slip.tried for slip in found), doubt=doubt)


def _given(slicer: Slicer) -> Slip:
    section, floor = slicer.section, slicer.soils.floor
    assert section.circle
    arcs = arcs_of(section.circle, section.surface)
    if floor.reason and arcs.lowest.min() < floor.level - 1e-6:
        raise Unknown(floor.reason)
    return _slip(slicer, arcs.only([slicer.cut(arcs).bishop().argmin()]), 1)


def _slip(slicer: Slicer, arc: Arcs, tried: int, doubt: Text | None = None) -> Slip:
    slices = slicer.cut(arc)
    return Slip(float(slices.bishop()[0]), arc, slices, slicer.soils.labels, tried, doubt)


class _Search:
    def __init__(self, slicer: Slicer) -> None:
        self.slicer, self.section, self.floor = slicer, slicer.section, slicer.soils.floor
        self.track = Track(self.section, self.floor.level)
        self.levels = slicer.soils.weak_levels(_WEAK_LEVELS)
        self.tried = 0

    def run(self) -> Slip:
        trials = self._grid()
        factors = self._factors(trials)
        if not np.isfinite(factors).any():
            raise Unknown(self.floor.reason or Text("no circle can slip in this section; check its surface"))
        best = self._descend(*_seeds(trials, factors))
        arc = self._arcs(best[None])
        return _slip(self.slicer, arc, self.tried, self._doubt(best, arc))

    def _arcs(self, trials: Array) -> Arcs:
        return self.track.chords(trials[:, 0], trials[:, 1]).arcs(trials[:, 2])

    def _factors(self, trials: Array) -> Array:
        """Bishop's factor of each trial; infinite where it is no slip."""
        factors, size = np.full(len(trials), np.inf), max(_CHUNK // self.slicer.columns, 1)
        for first in range(0, len(trials), 20 * size):
            start, end, sag = trials[first : first + 20 * size].T
            chords = self.track.chords(start, end)
            arcs, valid = chords.arcs(sag), np.flatnonzero(chords.possible & (sag >= 0) & (sag <= 1))
            for at in range(0, len(valid), size):
                chosen = valid[at : at + size]
                factors[first + chosen] = self.slicer.cut(arcs.only(chosen)).bishop()
            self.tried += len(valid)
        return factors

    def _stations(self) -> Array:
        """Close together on the slope and around each bend, load and side of the body, and ever wider beyond."""
        track, section = self.track, self.section
        rises = np.abs(np.diff(track.y))
        feet, heads, rises = track.stations[:-1][rises > 0], track.stations[1:][rises > 0], rises[rises > 0]
        marked = [x for strip in self.slicer.strips for x in strip[:2] if track.x[0] < x < track.x[-1]]
        if section.body:
            left, right = section.corners[:, 0].min(), section.corners[:, 0].max()
            offsets = (right - left) * np.array([0, 0.25, 0.5, 1, 2, 4, 8])
            marked += [*(left - offsets), *(right + offsets)]
        marks = np.interp(marked, track.x, track.stations)
        first, last = (feet[0], heads[-1]) if len(feet) else (track.stations[1], track.stations[-2])
        density = np.sqrt(section.circles / Section.circles)
        beyond = section.size * np.geomspace(0.1, 10, max(round(8 * density), 2))
        spread = [np.linspace(first, last, max(round(14 * density), 2)), first - beyond, last + beyond]
        stations = np.concatenate([feet, heads, feet - rises / 2, heads + rises / 2, marks, *spread])
        stations = np.sort(np.clip(stations, 0, track.length))
        return stations[np.diff(stations, prepend=-1) > 1e-6]

    def _grid(self) -> Array:
        stations = self._stations()
        left, right = np.triu_indices(len(stations), 1)
        # Where a survey gives many stations, each is paired with its neighbours and with ever fewer of the others.
        if not self.section.body and len(left) > self.section.circles:
            gaps = np.geomspace(1, len(stations), max(self.section.circles // len(stations), 20)).round()
            kept = np.isin(right - left, gaps)
            left, right = left[kept], right[kept]
        start, end = stations[left], stations[right]
        blocks = (
            self.track.chords(start[at : at + _PAIRS], end[at : at + _PAIRS]) for at in range(0, len(start), _PAIRS)
        )
        chords = Chords(*map(np.concatenate, zip(*blocks, strict=True)))
        sags = [*(np.full(len(start), sag) for sag in _SAGS), *map(chords.sag_to, self.levels)]
        return np.concatenate([np.column_stack([start, end, sag])[chords.possible] for sag in sags])

    def _descend(self, trials: Array, factors: Array) -> Array:
        """A pattern search from all the seeds at once. A step grows while it gains, and shrinks when it does not."""
        steps = np.full(len(trials), 0.1)
        for _ in range(_ROUNDS):
            # A seed is given up when it lies further above the best than steps of its size could mend.
            live = np.flatnonzero((steps > 3e-4) & (factors <= factors.min() * (1 + 10 * steps)))
            if not len(live):
                break
            near = self._neighbours(trials[live], steps[live])
            found = self._factors(near.reshape(-1, 3)).reshape(len(live), -1)
            best, least = near[np.arange(len(live)), found.argmin(axis=1)], found.min(axis=1)
            gains = least < factors[live] * (1 - 1e-6)
            trials[live[gains]], factors[live[gains]] = best[gains], least[gains]
            steps[live] = np.where(gains, np.minimum(steps[live] * 1.3, 0.2), steps[live] / 3)
        return np.asarray(trials[factors.argmin()])

    def _neighbours(self, trials: Array, steps: Array) -> Array:
        """The trials around each one, and those that keep to the underside of the weak layer nearest to it."""
        span = trials[:, 1] - trials[:, 0]
        scale = (steps[:, None] * np.column_stack([span, span, np.full(len(span), 1.5)]))[:, None]
        bounds = self.track.length, self.track.length, 1.0
        near = np.clip(trials[:, None] + scale * _MOVES[1:], 0, bounds)
        if not len(self.levels):
            return np.asarray(near)
        level = self.levels[np.abs(self._arcs(trials).lowest[:, None] - self.levels).argmin(axis=1)]
        slid = np.clip(trials[:, None] + scale * _SLIDES, 0, bounds).reshape(-1, 3)
        slid[:, 2] = self.track.chords(slid[:, 0], slid[:, 1]).sag_to(np.repeat(level, len(_SLIDES)))
        return np.concatenate([near, slid.reshape(len(trials), -1, 3)], axis=1)

    def _doubt(self, best: Array, arc: Arcs) -> Text | None:
        section, floor = self.section, self.floor
        if floor.is_layer and floor.level > section.level_of_concern:
            return floor.reason
        if arc.lowest[0] < floor.level + 1e-3 * section.size:
            return Text("the critical circle reaches the limit of the known ground: {lack}", lack=floor.reason)
        if section.k_h and min(best[0], self.track.length - best[1]) < section.size / 10:
            return Text("under `k_h` the factor keeps falling as the circle grows; describe the firm ground below")
        return None


def _seeds(trials: Array, factors: Array) -> tuple[Array, Array]:
    """The best trials that are not neighbours of a better one, and their factors."""
    chosen: list[int] = []
    left = factors.copy()
    while len(chosen) < _SEEDS and np.isfinite(left.min()):
        at = int(left.argmin())
        span = trials[at, 1] - trials[at, 0]
        left[(np.abs(trials - trials[at]) <= (0.11 * span, 0.11 * span, 0.31)).all(axis=1)] = np.inf
        chosen.append(at)
    return trials[chosen], factors[chosen]
