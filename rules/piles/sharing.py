"""How a rigid cap shares the load among the piles."""

from collections.abc import Callable, Iterator
from itertools import pairwise
from typing import Any

import numpy as np
from numpy.typing import NDArray

from assise.checker.maths import MARGIN, Array, Mask, Operand, kN, m, sqrt
from assise.checker.nodes import algorithm, procedure, quantity, requirement
from assise.checker.text import Text
from assise.checker.working import Column, NotApplicable, Table, Unknown, Worked
from assise.rules.piles.inputs import DRAGGED, GROUP, ROW, SINGLE, SPREAD
from assise.rules.piles.layout import Layout

_PLAN = (Column("pile", Text("Pile")), Column("x", "x", "m"), Column("y", "y", "m"))


def runs(objects: NDArray[Any]) -> Iterator[tuple[Any, slice]]:
    """Each stretch of rows that hold the same object, leaving out those that hold none."""
    edges = [0, *(np.flatnonzero(objects[1:] != objects[:-1]) + 1).tolist(), len(objects)]
    return ((objects[start], slice(start, end)) for start, end in pairwise(edges) if objects[start] is not None)


@procedure("n", "")
def count(layout: Layout) -> Worked:
    """Number of piles."""
    rows = tuple((number, x, y) for number, (x, y) in enumerate(layout.points.tolist(), 1))
    return Worked(float(len(rows)), Table(_PLAN, rows))


@procedure("x_G", "m")
def x_G(layout: Layout) -> float:
    """Centroid of the piles, along x."""
    return float(layout.centroid[0])


@procedure("y_G", "m")
def y_G(layout: Layout) -> float:
    """Centroid of the piles, along y."""
    return float(layout.centroid[1])


@procedure("I_xx", "m2", when=GROUP)
def I_xx(layout: Layout) -> float:
    """Sum of x² over the piles, from their centroid."""
    return float(layout.inertia[0, 0])


@procedure("I_yy", "m2", when=GROUP)
def I_yy(layout: Layout) -> float:
    """Sum of y² over the piles, from their centroid."""
    return float(layout.inertia[1, 1])


@procedure("I_xy", "m2", when=GROUP)
def I_xy(layout: Layout) -> float:
    """Sum of x·y over the piles, from their centroid."""
    return float(layout.inertia[0, 1])


@quantity("M_B,G", "kN.m")
def M_B_G(M_B: Array, N: Array, x_G: Array) -> Array:
    """Moment along B about the centroid of the piles."""
    return M_B - N * x_G


@quantity("M_L,G", "kN.m")
def M_L_G(M_L: Array, N: Array, y_G: Array) -> Array:
    """Moment along L about the centroid of the piles."""
    return M_L - N * y_G


@quantity("g_x", "kN/m", when=SPREAD)
def gradient_x(M_B_G: Array, M_L_G: Array, I_xx: Array, I_yy: Array, I_xy: Array) -> Array:
    """Gain of a pile's load per metre along x."""
    return (M_B_G * I_yy - M_L_G * I_xy) / (I_xx * I_yy - I_xy**2)


@quantity("g_y", "kN/m", when=SPREAD)
def gradient_y(M_B_G: Array, M_L_G: Array, I_xx: Array, I_yy: Array, I_xy: Array) -> Array:
    """Gain of a pile's load per metre along y."""
    return (M_L_G * I_xx - M_B_G * I_xy) / (I_xx * I_yy - I_xy**2)


@quantity("g_x", "kN/m", when=ROW)
def gradient_x__row(M_B_G: Array, M_L_G: Array, I_xx: Array, I_yy: Array, I_xy: Array) -> Array:
    """Gain of a pile's load per metre along x, from the moment in the plane of the row."""
    return (M_B_G * I_xx + M_L_G * I_xy) / (I_xx + I_yy) ** 2


@quantity("g_y", "kN/m", when=ROW)
def gradient_y__row(M_B_G: Array, M_L_G: Array, I_xx: Array, I_yy: Array, I_xy: Array) -> Array:
    """Gain of a pile's load per metre along y, from the moment in the plane of the row."""
    return (M_L_G * I_yy + M_B_G * I_xy) / (I_xx + I_yy) ** 2


def _each_pile(layout: Layout, N: float, count: float, gradient_x: float, gradient_y: float) -> Table:
    loads = _loads(layout.arms, N, count, gradient_x, gradient_y)
    rows = tuple((number, *cells) for number, cells in enumerate(np.hstack([layout.points, loads]).tolist(), 1))
    return Table((*_PLAN, Column("N", "N_i", "kN")), rows)


def _loads(arms: Array, N: Operand, count: Operand, gradient_x: Operand, gradient_y: Operand) -> Array:
    """One row per pile and one column per case."""
    return np.asarray(N / count + arms[:, :1] * gradient_x + arms[:, 1:] * gradient_y)


def _extreme(pick: Callable[..., Array], layouts: NDArray[Any], *columns: Array) -> Array:
    found = np.full(len(layouts), np.nan)
    for layout, rows in runs(layouts):
        found[rows] = pick(_loads(layout.outline, *(column[rows] for column in columns)), axis=0)
    return found


@algorithm("N_head", "kN", when=GROUP, steps=_each_pile)
def N_head(layout: NDArray[Any], N: Array, count: Array, gradient_x: Array, gradient_y: Array) -> Array:
    """Load on the head of the most loaded pile: the greatest of N/n + g_x·(x − x_G) + g_y·(y − y_G)."""
    return _extreme(np.max, layout, N, count, gradient_x, gradient_y)


@quantity("N_head", "kN", when=SINGLE)
def N_head__single(N: Array) -> Array:
    """Load on the head of the most loaded pile."""
    return N


@quantity("N_max", "kN", report=True)
def N_max(N_head: Array) -> Array:
    """Greatest load in a pile."""
    return N_head


@quantity("N_max", "kN", when=DRAGGED, report=True)
def N_max__dragged(N_head: Array, F_n_design: Array) -> Array:
    """Greatest load in a pile, with its downdrag."""
    return N_head + F_n_design


@algorithm("N_min", "kN", when=GROUP, steps=_each_pile, report=True)
def N_min(layout: NDArray[Any], N: Array, count: Array, gradient_x: Array, gradient_y: Array) -> Array:
    """Least load on a pile, negative in tension: the least of N/n + g_x·(x − x_G) + g_y·(y − y_G)."""
    return _extreme(np.min, layout, N, count, gradient_x, gradient_y)


@quantity("N_min", "kN", when=SINGLE, report=True)
def N_min__single(N: Array) -> Array:
    """Least load on a pile; negative in tension."""
    return N


@quantity("H", "kN")
def H(H_B: Array, H_L: Array) -> Array:
    """Horizontal load."""
    return sqrt(H_B**2 + H_L**2)


@quantity("M_free", "kN.m", when=SPREAD)
def M_free() -> float:
    """Moment that axial loads in the piles cannot balance."""
    return 0


@quantity("M_free", "kN.m", when=ROW)
def M_free__row(
    M_B_G: Array, M_L_G: Array, gradient_x: Array, gradient_y: Array, I_xx: Array, I_yy: Array, I_xy: Array
) -> Array:
    """Moment that axial loads in the piles cannot balance."""
    along_B = M_B_G - gradient_x * I_xx - gradient_y * I_xy
    along_L = M_L_G - gradient_x * I_xy - gradient_y * I_yy
    return sqrt(along_B**2 + along_L**2)


@quantity("M_free", "kN.m", when=SINGLE)
def M_free__single(M_B_G: Array, M_L_G: Array) -> Array:
    """Moment that axial loads in the piles cannot balance."""
    return sqrt(M_B_G**2 + M_L_G**2)


@requirement(Unknown)
def has_no_shear(H: Array) -> Mask:
    """a horizontal load of {H:kN} bends the piles, which Assise does not compute; justify it apart and waive
    this rule
    """
    return np.asarray(H == 0)


@requirement(Unknown)
def has_lever_arm(M_free: Array, M_B_G: Array, M_L_G: Array) -> Mask:
    """a moment of {M_free:kN.m} has no lever arm and bends the piles, which Assise does not compute; add piles, or
    justify it apart and waive this rule
    """
    return _is_rounding(M_free, M_B_G, M_L_G)


@requirement(NotApplicable)
def is_bent(H: Array, M_free: Array, M_B_G: Array, M_L_G: Array) -> Mask:
    """the piles carry axial loads only"""
    return (H > 0) | ~_is_rounding(M_free, M_B_G, M_L_G)


def _is_rounding(M_free: Array, M_B_G: Array, M_L_G: Array) -> Mask:
    return np.asarray(M_free <= MARGIN * np.maximum(np.hypot(M_B_G, M_L_G), 1000 * kN * m))
