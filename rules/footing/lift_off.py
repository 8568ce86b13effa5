"""The linear pressure under a rigid base on ground that takes no tension, solved exactly.

Each solver returns four columns: the compressed fraction of the area, the peak pressure, and the fall of the
pressure plane across the base along each axis. Pressures are over N/A.
"""

import numpy as np

from assise.checker.maths import Array

AREA, PEAK, FALL_B, FALL_L = range(4)

_NEWTON_STEPS = 8
_BISECTIONS = 48


def under_rectangle(u: Array, v: Array) -> Array:
    """For the relative eccentricities u = e_B/B and v = e_L/L, each from 0 to below 1/2."""
    x, y = 0.5 - u, 0.5 - v
    solution = np.column_stack([np.ones_like(u), 1 + 6 * u + 6 * v, 12 * u, 12 * v])
    pending = (6 * u + 6 * v > 1) & (x > 0) & (y > 0)

    rows = np.flatnonzero(pending & (x <= 0.25) & (y <= 0.25))
    solution[rows], pending[rows] = _triangle(x[rows], y[rows]), False
    for along, across, order in ((x, y, [AREA, PEAK, FALL_B, FALL_L]), (y, x, [AREA, PEAK, FALL_L, FALL_B])):
        rows = np.flatnonzero(pending & (across >= 0.25))
        found, fits = _trapezoid(along[rows], across[rows])
        solution[rows[fits]], pending[rows[fits]] = found[fits][:, order], False
    solution[pending] = _pentagon(u[pending], v[pending])
    return solution


def _triangle(x: Array, y: Array) -> Array:
    """One corner bears. The resultant, x and y from it, lies a quarter of the way along each leg."""
    peak = 3 / (8 * x * y)
    return np.column_stack([8 * x * y, peak, peak / (4 * x), peak / (4 * y)])


def _trapezoid(x: Array, y: Array) -> tuple[Array, np.ndarray]:
    """One whole side bears, over a length t at one end and k·t at the other; and whether that fits on the base."""
    a, b, c = 3 - 4 * y, 2 - 4 * y, 1 - 4 * y
    k = (np.sqrt(b * b - 4 * a * c) - b) / (2 * a)
    t = 4 * x * (1 + k + k * k) / ((1 + k) * (1 + k * k))
    peak = 6 / (t * (1 + k + k * k))
    return np.column_stack([t * (1 + k) / 2, peak, peak / t, peak * (1 - k)]), t <= 1


def _pentagon(u: Array, v: Array) -> Array:
    """One corner lifts. Newton's method: balance the load on the area that the last plane left compressed."""
    first: tuple[Array, Array, Array] = 1 - 6 * u - 6 * v, 12 * u, 12 * v
    corner, rise_u, rise_v = first
    s = t = u
    for _ in range(_NEWTON_STEPS if len(u) else 0):
        s, t = np.clip(-corner / rise_u, 0, 1), np.clip(-corner / rise_v, 0, 1)
        corner, rise_u, rise_v = _balance(s, t, 0.5 + u, 0.5 + v)
    return np.column_stack([1 - s * t / 2, corner + rise_u + rise_v, rise_u, rise_v])


def _balance(s: Array, t: Array, x: Array, y: Array) -> tuple[Array, Array, Array]:
    """The plane that carries a unit load at (x, y) on the unit square, less a corner triangle with legs s and t."""
    lifted = s * t / 2
    area = 1 - lifted
    x_c, y_c = (1 / 2 - lifted * s / 3) / area, (1 / 2 - lifted * t / 3) / area
    I_xx = 1 / 3 - lifted * s * s / 6 - area * x_c * x_c
    I_yy = 1 / 3 - lifted * t * t / 6 - area * y_c * y_c
    I_xy = 1 / 4 - lifted * s * t / 12 - area * x_c * y_c
    determinant, e_x, e_y = I_xx * I_yy - I_xy * I_xy, x - x_c, y - y_c
    rise_x, rise_y = (e_x * I_yy - e_y * I_xy) / determinant, (e_y * I_xx - e_x * I_xy) / determinant
    return 1 / area - rise_x * x_c - rise_y * y_c, rise_x, rise_y


def under_circle(u: Array) -> Array:
    """For the relative eccentricity u = e/B, from 0 to below 1/2. The fall is along the eccentricity."""
    solution = np.column_stack([np.ones_like(u), 1 + 8 * u, 16 * u, np.zeros_like(u)])
    lifts = (8 * u > 1) & (u < 0.5)
    target = 2 * u[lifts]
    low, high = np.full_like(target, 0.01), np.full_like(target, np.pi)
    for _ in range(_BISECTIONS if len(target) else 0):
        angle = (low + high) / 2
        force, moment = _segment(angle)
        is_wide = moment < target * force
        low, high = np.where(is_wide, low, angle), np.where(is_wide, angle, high)
    force, _ = _segment(high)
    area = (high - np.sin(high) * np.cos(high)) / np.pi
    solution[lifts] = np.column_stack([area, np.pi * (1 - np.cos(high)) / force, 2 * np.pi / force, 0 * high])
    return solution


def _segment(angle: Array) -> tuple[Array, Array]:
    """Force and moment of a unit pressure gradient on the segment of the unit circle with this half-angle."""
    sin, cos = np.sin(angle), np.cos(angle)
    first_moment = 2 / 3 * sin**3
    return first_moment - cos * (angle - sin * cos), (angle - np.sin(4 * angle) / 4) / 4 - cos * first_moment
