"""The method of slices, on many arcs at once. Arrays have a row per arc and a column per slice."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from assise.checker.maths import Array
from assise.rules.stability.arcs import Arcs
from assise.rules.stability.section import Section, Strip, level_at, signed_edges
from assise.rules.stability.soils import Cells, Soils

LEAST_M_ALPHA = 0.2
"""Where an arc rises steeply to its exit, m_α tends to zero and the resistance to infinity. It is held at this."""

_LINE_LOAD_WIDTH = 0.02
_ITERATIONS = 40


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

    @property
    def driving(self) -> Array:
        """The driving moment over the radius."""
        return np.asarray(self.turning.sum(axis=1) + self.thrust)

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
        strength, friction, least = self.strength, self.sin * self.tan_phi, np.minimum(self.cos, LEAST_M_ALPHA)
        drives = self.driving > 1e-9 * self.W.sum(axis=1)
        driving = np.where(drives, self.driving, 1.0)
        Fs = np.maximum((strength / self.cos).sum(axis=1) / driving, 1e-9)
        for _ in range(_ITERATIONS):
            free, held = Fs[:, None] * self.cos + friction, Fs[:, None] * least
            divisor = np.maximum(free, held)
            shares = strength / divisor
            total = shares.sum(axis=1)
            slope = np.einsum("ij,ij->i", shares / divisor, np.where(free < held, least, self.cos))
            step = (total - driving) * total / (driving * np.maximum(slope, 1e-300))
            Fs, previous = np.maximum(Fs + step, np.maximum(Fs / 10, 1e-9)), Fs
            if not (drives & (np.abs(Fs - previous) > 1e-6 * Fs)).any():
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
        self.levels = soils.levels[soils.levels > soils.floor.level]
        steps = section.water if len(section.water) > 1 else ()
        breaks = [x for x, _ in (*_bends(section.surface), *_bends(steps))] + [*soils.sides, *section.corners[:, 0]]
        self.breaks = np.unique(breaks + [x for strip in self.strips for x in strip[:2] if np.isfinite(x)])
        self.columns = section.slices + len(self.breaks) + 2 * len(self.levels)

    def cut(self, arcs: Arcs) -> Slices:
        """The slices of some arcs. A cut that falls outside an arc leaves a slice of no width."""
        section, soils = self.section, self.soils
        xc, yc, radius, start, end = (each[:, None] for each in arcs)
        dips = np.arccos(np.clip((yc - self.levels) / radius, -1, 1))
        dips[dips == 0] = np.pi
        extra = np.hstack([np.arcsin(np.clip((self.breaks - xc) / radius, -1, 1)), dips, -dips])
        even = start + (end - start) * np.linspace(0, 1, section.slices + 1)
        angles = np.sort(np.hstack([even, np.clip(extra, start, end)]), axis=1)
        edges, alpha = radius * np.sin(angles), (angles[:, 1:] + angles[:, :-1]) / 2
        b, arm = np.diff(edges, axis=1), (edges[:, 1:] + edges[:, :-1]) / 2
        sin, cos = np.sin(alpha), np.maximum(np.cos(alpha), 1e-9)
        x, base = xc + arm, yc - radius * cos
        top = np.maximum(level_at(section.surface, x), base)
        cells, water = soils.cells(x, base), self._water(x, top)
        stress = self._column(x, base, top, water, 1)
        pond, u = np.zeros_like(x), section.r_u * stress
        if water is not None:
            pond = section.gamma_w * np.maximum(water - top, 0.0)
            u = np.maximum(u + pond, section.gamma_w * (water - base))
        W, lever = (stress + pond) * b, -arm / radius
        Q, thrust, sense = self._loads(arcs, x, b, lever, (W * lever).sum(axis=1))
        turning, inertia = (W + Q) * lever * sense, section.k_h * stress * b
        if section.k_h:
            turning += section.k_h * b * (stress * yc - self._column(x, base, top, water, 2)) / radius
        c, tan_phi, u = soils.c[cells], soils.tan_phi[cells], u * soils.drained[cells]
        return Slices(x, base, top, b, -sense * sin, cos, W, Q, u, c, tan_phi, cells, pond, inertia, turning, thrust)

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

    def _loads(self, arcs: Arcs, x: Array, b: Array, lever: Array, weight: Array) -> tuple[Array, Array, Array]:
        """The load on each slice, the thrust on each arc, and as a column +1 if it slips towards +x, else −1."""
        fixed, free = np.zeros_like(x), np.zeros_like(x)
        for strip in self.strips:
            held = free if strip.variable and self.variable is not None else fixed
            held += strip.q * b * ((x > strip.left) & (x < strip.right))
        pushes = list(self._pushes(arcs))
        thrust = sum((push for push, is_free in pushes if not is_free), np.zeros_like(weight))
        steady = weight + (fixed * lever).sum(axis=1) + thrust
        if self.variable is None:
            sense = np.where(steady < 0, -1.0, 1.0)
            return fixed, thrust * sense, sense[:, None]
        moments = self.variable * np.column_stack([free * lever, *(push for push, is_free in pushes if is_free)])
        sense = np.where(2 * steady + moments.sum(axis=1) < 0, -1.0, 1.0)[:, None]
        driving_pushes = np.maximum(moments[:, x.shape[1] :] * sense, 0.0).sum(axis=1)
        return fixed + self.variable * free * (lever * sense > 0), thrust * sense[:, 0] + driving_pushes, sense

    def _pushes(self, arcs: Arcs) -> Iterator[tuple[Array, bool]]:
        """The moment of each horizontal force over the radius, and whether it may be absent."""
        section, (xc, yc, radius, start, end) = self.section, arcs
        ends = [(xc + radius * np.sin(angle), yc - radius * np.cos(angle)) for angle in (start, end)]
        for load in section.line_loads:
            is_carried = (ends[0][0] <= load.x) & (load.x <= ends[1][0])
            yield load.H * (yc - load.y) / radius * is_carried, load.variable and self.variable is not None
        for (x, y), inwards in zip(ends, (1, -1), strict=True) if section.water and section.ponded else ():
            depth = np.maximum(level_at(section.water, x) - y, 0.0)
            yield inwards * section.gamma_w * depth**2 / 2 * (yc - y - depth / 3) / radius, False


def _bends(line: tuple[tuple[float, float], ...]) -> list[tuple[float, float]]:
    """The points of a line, but for those with level ground on both sides."""
    levels = [y for _, y in (*line[:1], *line, *line[-1:])]
    return [point for at, point in enumerate(line) if len(set(levels[at : at + 3])) > 1]
