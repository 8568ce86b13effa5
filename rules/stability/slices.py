"""The method of slices, on many arcs at once. Arrays have a row per arc and a column per slice."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from assise.checker.maths import Array
from assise.rules.stability.arcs import Arcs
from assise.rules.stability.section import Section, Strip, level_at, signed_edges
from assise.rules.stability.soils import Cells, Soils

LEAST_M_ALPHA = 0.2
"""Where an arc rises steeply to its exit, m_α tends to zero and the resistance to infinity. It is held at this."""

_LINE_LOAD_WIDTH = 0.02
_ITERATIONS = 40
_LAST_STEP = 1e-4
"""Newton's method doubles its digits at each step, so one this small leaves an error of about 1e-8."""


@dataclass(frozen=True)
class Slices:
    """Slices with their design loads and strengths. α is positive where the base falls in the direction of the slip."""

    x: Array
    base: Array
    top: Array
    b: Array
    sin: Array
    cos: Array
    W: Array
    """The weight of ground, body and open water."""
    Q: Array
    u: Array
    c: Array
    tan_phi: Array
    cells: Cells
    pond: Array
    """The pressure of open water on the top."""
    inertia: Array
    """k_h times the weight of ground and body."""
    turning: Array
    """The moment of the slice's weight, load and inertia about the centre, over the radius."""
    thrust: Array
    """One per arc: the same for horizontal loads, and for open water at the two ends."""

    @cached_property
    def driving(self) -> Array:
        """The driving moment over the radius."""
        return _sums(self.turning) + self.thrust

    @property
    def strength(self) -> Array:
        """c·b + (W + Q − u·b)·tan φ, with no tension."""
        return self.c * self.b + np.maximum(self.W + self.Q - self.u * self.b, 0.0) * self.tan_phi

    def m_alpha(self, Fs: Array) -> Array:
        """cos α + sin α·tan φ/Fs."""
        return np.maximum(self.cos + self.sin * self.tan_phi / Fs[:, None], np.minimum(self.cos, LEAST_M_ALPHA))

    def bishop(self) -> Array:
        """The root of Fs = Σ(strength/m_α)/driving; infinite where nothing drives.

        Newton's method runs on 1/Σ(strength/(Fs·m_α)), which is concave and nearly straight in Fs.
        """
        # Over cos α, a slice's share is ratio/(Fs + friction), and that divisor is held at Fs·least.
        ratio, friction = self.strength / self.cos, self.sin * self.tan_phi / self.cos
        least = np.minimum(LEAST_M_ALPHA / self.cos, 1.0)
        held_under = (-friction / np.maximum(1 - least, 1e-12)).max(axis=1)
        drives = self.driving > 1e-9 * _sums(self.W)
        driving = np.where(drives, self.driving, 1.0)
        Fs = np.maximum(_sums(ratio) / driving, 1e-9)
        for _ in range(_ITERATIONS):
            divisor, held = Fs[:, None] + friction, np.flatnonzero(Fs < held_under)
            if len(held):
                is_held = divisor[held] < Fs[held, None] * least[held]
                divisor[held] = np.where(is_held, Fs[held, None] * least[held], divisor[held])
            shares = ratio / divisor
            total, slopes = _sums(shares), np.divide(shares, divisor, out=shares)
            if len(held):
                slopes[held] *= np.where(is_held, least[held], 1.0)
            step = (total - driving) * total / (driving * np.maximum(_sums(slopes), 1e-300))
            Fs, previous = np.maximum(Fs + step, np.maximum(Fs / 10, 1e-9)), Fs
            if not (drives & (np.abs(Fs - previous) > _LAST_STEP * Fs)).any():
                break
        return np.where(drives, Fs, np.inf)

    def fellenius(self) -> Array:
        """Σ(c·l + N′·tan φ)/driving, with N′ = (W + Q)·cos α − u·l, open water being taken off both W and u."""
        length = self.b / self.cos
        weight, u = self.W + self.Q - self.pond * self.b, np.maximum(self.u - self.pond, 0.0)
        normal = np.maximum(weight * self.cos - self.inertia * self.sin - u * length, 0.0)
        return np.asarray((self.c * length + normal * self.tan_phi).sum(axis=1) / self.driving)


class Slicer:
    """Cuts arcs into slices of equal angle, and again wherever the surface, a load or the layer at the base changes."""

    def __init__(self, section: Section, soils: Soils, variable: float | None) -> None:
        self.section, self.soils, self.variable = section, soils, variable
        half = _LINE_LOAD_WIDTH / 2
        narrow = (Strip(at.x - half, at.x + half, at.V / (2 * half), at.variable) for at in section.line_loads if at.V)
        self.strips = (*section.strips, *narrow)
        self.shares = np.linspace(0, 1, section.slices + 1)
        steps = section.water if len(section.water) > 1 else ()
        breaks = [x for x, _ in (*_bends(section.surface), *_bends(steps))] + [*soils.sides, *section.corners[:, 0]]
        self.breaks = np.unique(breaks + [x for strip in self.strips for x in strip[:2] if np.isfinite(x)])
        self.columns = section.slices + len(self.breaks) + 2 * len(soils.levels)

    def cut(self, arcs: Arcs) -> Slices:
        """The slices of some arcs. A cut that falls outside an arc leaves a slice of no width."""
        section, soils = self.section, self.soils
        xc, yc, radius = (each[:, None] for each in arcs[:3])
        sines = self._edges(arcs)
        cosines = np.sqrt(1 - sines * sines)
        across, down = sines[:, 1:] + sines[:, :-1], cosines[:, 1:] + cosines[:, :-1] + 1e-9
        norm = np.sqrt(across * across + down * down)
        b, cos = radius * (sines[:, 1:] - sines[:, :-1]), down / norm
        x, base = xc + radius / 2 * across, yc - radius * cos
        top = np.maximum(level_at(section.surface, x), base)
        cells, water = soils.cells(x, base), self._water(x, top)
        stress = self._column(x, base, top, water, 1)
        W = stress * b
        pond = inertia = u = np.broadcast_to(0.0, x.shape)
        if section.k_h:
            inertia = section.k_h * W
        if water is not None:
            pond = section.gamma_w * np.maximum(water - top, 0.0)
            W, u = W + pond * b, section.gamma_w * np.maximum(water - base, 0.0)
        if water is not None or section.r_u:
            u = np.maximum(u, section.r_u * stress + pond) * soils.drained.take(cells)
        Q, thrust, sense = self._loads(arcs, x, b, across, -_sums(W * across) / 2)
        turning = (W + Q) * across * (-sense / 2)
        if section.k_h:
            turning += section.k_h * b * (stress * yc - self._column(x, base, top, water, 2)) / radius
        c, tan_phi, sin = soils.c.take(cells), soils.tan_phi.take(cells), across / norm * -sense
        return Slices(x, base, top, b, sin, cos, W, Q, u, c, tan_phi, cells, pond, inertia, turning, thrust)

    def _edges(self, arcs: Arcs) -> Array:
        """The sine of the angle at each cut, in order."""
        xc, yc, radius, start, end = (each[:, None] for each in arcs)
        even = np.sin(start + (end - start) * self.shares)
        depths = (yc - self.soils.levels) / radius
        dips = np.where(np.abs(depths) < 1, np.sqrt(np.abs(1 - depths * depths)), 1.0)
        extra = np.concatenate([(self.breaks - xc) / radius, dips, -dips], axis=1)
        edges = np.concatenate([even, np.minimum(np.maximum(extra, even[:, :1]), even[:, -1:])], axis=1)
        edges.sort(axis=1)
        return np.asarray(edges)

    def _water(self, x: Array, top: Array) -> Array | None:
        if not self.section.water:
            return None
        level = level_at(self.section.water, x)
        return level if self.section.ponded else np.minimum(level, top)

    def _column(self, x: Array, base: Array, top: Array, water: Array | None, power: int) -> Array:
        """∫γ·dy over the ground and the body above each base, or ∫γ·y·dy with `power` 2."""
        soils, body = self.soils, self.section.body
        total = soils.integral(x, top, water, power) - soils.integral(x, base, water, power)
        for edge, sign in signed_edges(body) if body else ():
            on = (x > edge[0][0]) & (x <= edge[1][0])
            y = level_at(edge, x[on])
            displaced = soils.integral(x[on], y, None if water is None else water[on], power)
            total[on] += sign * ((body.gamma if body else 0.0) * y**power / power - displaced)
        return total

    def _loads(self, arcs: Arcs, x: Array, b: Array, across: Array, weight: Array) -> tuple[Array, Array, Array]:
        """The load on each slice, the thrust on each arc, and as a column +1 if it slips towards +x, else −1.

        `across` is twice the lever arm of a slice over the radius, and `weight` the moment of the weights.
        """
        fixed = free = np.broadcast_to(0.0, x.shape)
        for strip in self.strips:
            load = strip.q * b * ((x > strip.left) & (x < strip.right))
            if strip.variable and self.variable is not None:
                free = free + self.variable * load
            else:
                fixed = fixed + load
        pushes = list(self._pushes(arcs))
        thrust = sum((push for push, is_free in pushes if not is_free), np.zeros(len(x)))
        free_pushes = [(self.variable or 0.0) * push for push, is_free in pushes if is_free]
        # What may be absent drives either way, so half its moment tells which way is the worse.
        loads = -_sums((fixed + free / 2) * across) / 2 if self.strips else 0.0
        sense = np.where(weight + loads + thrust + sum(free_pushes) / 2 < 0, -1.0, 1.0)
        thrust = thrust * sense + sum(np.maximum(push * sense, 0.0) for push in free_pushes)
        return fixed + free * (across * sense[:, None] < 0) if self.variable else fixed, thrust, sense[:, None]

    def _pushes(self, arcs: Arcs) -> Iterator[tuple[Array, bool]]:
        """The moment of each horizontal force over the radius, and whether it may be absent."""
        section, (xc, yc, radius, start, end) = self.section, arcs
        if not section.line_loads and not section.water:
            return
        ends = [(xc + radius * np.sin(angle), yc - radius * np.cos(angle)) for angle in (start, end)]
        for load in section.line_loads:
            is_carried = (ends[0][0] <= load.x) & (load.x <= ends[1][0])
            yield load.H * (yc - load.y) / radius * is_carried, load.variable and self.variable is not None
        for (x, y), inwards in zip(ends, (1, -1), strict=True) if section.water and section.ponded else ():
            depth = np.maximum(level_at(section.water, x) - y, 0.0)
            yield inwards * section.gamma_w * depth**2 / 2 * (yc - y - depth / 3) / radius, False


def _sums(values: Array) -> Array:
    """The sum of each row. On rows this short, `einsum` is several times faster than `sum`."""
    return np.asarray(np.einsum("ij->i", values))


def _bends(line: tuple[tuple[float, float], ...]) -> list[tuple[float, float]]:
    """The points of a line, but for those with level ground on both sides."""
    levels = [y for _, y in (*line[:1], *line, *line[-1:])]
    return [point for at, point in enumerate(line) if len(set(levels[at : at + 3])) > 1]
