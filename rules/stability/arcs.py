"""Slip surfaces: arcs of the lower half of a circle, from the surface to the surface. One entry per arc."""

import math
from itertools import pairwise, product
from typing import Any, NamedTuple

import numpy as np

from assise.checker.maths import Array, Mask
from assise.checker.problems import Refusal
from assise.checker.text import Text
from assise.rules.stability.section import Circle, Line, Section, level_at

FLATTEST = math.radians(1)
"""The least half-angle of an arc."""
SHORTEST = 2.0
"""The least chord of an arc, in metres, or half the size of the section if that is less. Assumed."""
REACH = 10.0
"""How far a search goes beyond the ends of the surface, in sizes of the section."""

_CLOSE = 1e-7
_GRAZE = 5e-3


class Arcs(NamedTuple):
    """Centres, radii, and the angles of the two ends from the downward vertical, in radians and positive towards +x."""

    x: Array
    y: Array
    radius: Array
    start: Array
    end: Array

    def only(self, chosen: Any) -> "Arcs":
        """Some of the arcs."""
        return Arcs(*(each[chosen] for each in self))

    @property
    def lowest(self) -> Array:
        """The lowest level of each arc."""
        return np.asarray(self.y - self.radius * np.cos(np.clip(0.0, self.start, self.end)))


class Track:
    """The surface, drawn out at both ends. A station is a distance along it, so that a vertical step has some."""

    def __init__(self, section: Section, floor: float) -> None:
        self.corners, self.floor = section.corners, floor
        self.shortest = min(SHORTEST, section.size / 2)
        (first, left), (last, right), reach = section.surface[0], section.surface[-1], REACH * section.size
        self.x, self.y = np.array([(first - reach, left), *section.surface, (last + reach, right)], float).T
        self.stations = np.append(0.0, np.cumsum(np.hypot(np.diff(self.x), np.diff(self.y))))
        self.length = float(self.stations[-1])

    def chords(self, start: Array, end: Array) -> "Chords":
        """The chords between pairs of stations, and the range of the arcs that each can carry."""
        x1, y1, x2, y2 = (np.interp(at, self.stations, along) for at in (start, end) for along in (self.x, self.y))
        half, tilt = np.hypot(x2 - x1, y2 - y1) / 2, np.arctan2(y2 - y1, x2 - x1)

        def under(x: Array, y: Array) -> Array:
            """The half-angle of the arc through each point: negative if the point is above the chord."""
            ax, ay, bx, by = x - x1[:, None], y - y1[:, None], x2[:, None] - x, y2[:, None] - y
            return np.asarray(np.arctan2(ax * by - ay * bx, ax * bx + ay * by + _CLOSE**2))

        between = (self.stations > start[:, None] + _CLOSE) & (self.stations < end[:, None] - _CLOSE)
        flattest = np.where(between, under(self.x, self.y), 0.0).max(axis=1, initial=FLATTEST)
        possible = (end > start) & (2 * half >= self.shortest)
        if len(self.corners):
            x, y = self.corners.T
            at_end = np.minimum(*(np.hypot(x - a[:, None], y - b[:, None]) for a, b in ((x1, y1), (x2, y2)))) < _CLOSE
            flattest = np.maximum(flattest, np.where(at_end, 0.0, under(x, y)).max(axis=1))
            possible &= (x1 <= x.min() + _CLOSE) & (x2 >= x.max() - _CLOSE)
        chords = Chords((x1 + x2) / 2, (y1 + y2) / 2, half, tilt, flattest, np.pi / 2 - np.abs(tilt), possible)
        deepest = np.minimum(chords.deepest, chords.touching(self.floor))
        return chords._replace(deepest=deepest, possible=possible & (deepest > flattest))


class Chords(NamedTuple):
    """Midpoints, half-lengths and tilts; and the half-angles between which an arc stays in known ground."""

    x: Array
    y: Array
    half: Array
    tilt: Array
    flattest: Array
    deepest: Array
    possible: Mask

    def touching(self, level: Array | float) -> Array:
        """The half-angle of the arc whose lowest point is at a level; NaN if an end is lower."""
        height, run = self.y - level + _CLOSE, self.half * np.cos(self.tilt)
        return np.asarray(np.arctan2(height, run) + np.arccos(self.half / np.hypot(height, run)))

    def sag_to(self, level: Array | float) -> Array:
        """The sag of the arc that comes down to a level."""
        return (self.touching(level + 2 * _CLOSE) - self.flattest) / (self.deepest - self.flattest)

    def arcs(self, sag: Array) -> Arcs:
        """The arcs whose sag runs from 0, the flattest, to 1, the deepest."""
        angle = self.flattest + sag * (self.deepest - self.flattest)
        rise = self.half / np.tan(angle)
        x, y = self.x - rise * np.sin(self.tilt), self.y + rise * np.cos(self.tilt)
        return Arcs(x, y, self.half / np.sin(angle), self.tilt - angle, self.tilt + angle)


def arcs_of(circle: Circle, surface: Line) -> Arcs:
    """The parts of a circle that lie under a surface. Raises `Refusal` unless it cuts off some ground."""
    x, y, radius = circle
    cuts = [point for ends in pairwise(surface) for point in _crossings(circle, *ends)]
    if any(level > y + _CLOSE * radius for _, level in cuts):
        raise Refusal(Text("the circle cuts the surface above its centre; raise the centre, or check the radius"))
    angles = np.unique([math.atan2(across - x, y - level) for across, level in cuts])
    angles = angles[np.diff(angles, prepend=-np.inf) > _CLOSE]

    def is_buried(angle: Array) -> Mask:
        return level_at(surface, x + radius * np.sin(angle)) > y - radius * np.cos(angle)

    buried = is_buried((angles[:-1] + angles[1:]) / 2)
    if not buried.any():
        raise Refusal(Text("the circle misses the ground: it must cut the surface twice; check its centre and radius"))
    if is_buried(angles[[0, -1]] + [-1e-5, 1e-5]).any():
        raise Refusal(Text("the circle runs past an end of the surface; extend the surface, or check the circle"))
    first, last = buried & ~np.append(False, buried[:-1]), buried & ~np.append(buried[1:], False)
    spans = list(zip(angles[:-1][first], angles[1:][last], strict=True))
    # A slip may come out at a toe that the circle all but touches, although the circle runs on under the ground.
    toes = [math.atan2(a - x, y - b) for a, b in surface if abs(math.hypot(a - x, b - y) / radius - 1) < _GRAZE]
    for toe, (start, end) in product(toes, tuple(spans)):
        spans += [(start, toe), (toe, end)] if start + FLATTEST < toe < end - FLATTEST else []
    each, (starts, ends) = np.ones(len(spans)), np.array(spans).T
    return Arcs(x * each, y * each, radius * each, starts, ends)


def _crossings(circle: Circle, a: tuple[float, float], b: tuple[float, float]) -> list[tuple[float, float]]:
    length = math.dist(a, b)
    if not length:
        return []
    ux, uy = (b[0] - a[0]) / length, (b[1] - a[1]) / length
    along, off = (circle.x - a[0]) * ux + (circle.y - a[1]) * uy, (circle.x - a[0]) * uy - (circle.y - a[1]) * ux
    if abs(off) >= circle.radius:
        return []
    reach = math.sqrt(circle.radius**2 - off**2)
    return [(a[0] + s * ux, a[1] + s * uy) for s in (along - reach, along + reach) if -_CLOSE <= s <= length + _CLOSE]
