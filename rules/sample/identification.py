"""Consistency, density, grading, and the LPC class."""

import math
from itertools import pairwise

import numpy as np

from assise.checker.maths import MARGIN, Array, Mask, reaches, within
from assise.checker.nodes import Input, Parameter, procedure, quantity, requirement
from assise.checker.reading.fields import Fraction, Ratio
from assise.checker.reading.model import Model
from assise.checker.text import Text
from assise.checker.working import Column, Table, Unknown, Worked
from assise.rules.sample.readings import Sieve

Grading = tuple[Sieve, ...]

FINES, SAND = 80e-6, 2e-3
"""The sieves that part fines, sand and gravel, in metres."""


class Thresholds(Model):
    """Those of the LPC classification. `clean`, `dirty` and `fine` bound the share of fines."""

    clean: Fraction
    dirty: Fraction
    fine: Fraction
    uniformity: dict[str, Ratio]
    curvature: tuple[Ratio, Ratio]


DECLARED = (
    Input("w_L", "w_L", "%", Text("Liquid limit."), path="w_L"),
    Input("w_P", "w_P", "%", Text("Plastic limit."), path="w_P"),
    Input("e_min", "e_min", "", Text("Void ratio in the densest state."), path="e_min"),
    Input("e_max", "e_max", "", Text("Void ratio in the loosest state."), path="e_max"),
    Input("grading", "", None, Text("The grading."), path="grading"),
    Parameter("lpc_thresholds", "", None, Text("Table of the thresholds of the LPC classification."), table=Thresholds),
    Parameter("w_L_plastic", "w_L,t", "%", Text("Liquid limit from which a fine soil is very plastic.")),
)


@quantity("I_p", "%", report=True)
def I_p(w_L: Array, w_P: Array) -> Array:
    """Plasticity index."""
    return w_L - w_P


@requirement(Unknown)
def plastic(I_p: Array) -> Mask:
    """the soil is not plastic"""
    return I_p > 0


@quantity("I_c", "", requires=("plastic",), report=True)
def I_c(w_L: Array, w: Array, I_p: Array) -> Array:
    """Consistency index."""
    return (w_L - w) / I_p


@quantity("I_L", "", report=True)
def I_L(I_c: Array) -> Array:
    """Liquidity index."""
    return 1 - I_c


@quantity("I_p,A", "%")
def A_line(w_L: Array) -> Array:
    """Plasticity index on Casagrande's line, which parts clays from silts."""
    return 0.73 * (w_L - 0.2)


@quantity("I_D", "", report=True)
def I_D(e_max: Array, e: Array, e_min: Array) -> Array:
    """Density index."""
    return (e_max - e) / (e_max - e_min)


def _curve(grading: Grading) -> list[tuple[float, float]]:
    if not grading:
        raise Unknown(Text("`{field}` is missing; add it to the element", field="grading"))
    return sorted((sieve.size, sieve.passing) for sieve in grading)


def _size_passing(grading: Grading, share: float) -> float:
    """The least size that a share passes, linear in the logarithm of size."""
    curve = _curve(grading)
    if abs(curve[0][1] - share) < MARGIN:
        return curve[0][0]
    for (finer, low), (coarser, high) in pairwise(curve):
        if low < share <= high + MARGIN:
            return float(finer * (coarser / finer) ** ((share - low) / (high - low)))
    raise Unknown(Text("the grading does not reach {share:%}", share=share))


def _share_passing(grading: Grading, size: float) -> float:
    curve = _curve(grading)
    (finest, least), (coarsest, most) = curve[0], curve[-1]
    if (least > 0 and not within(finest, size)) or (most < 1 and not reaches(coarsest, size)):
        raise Unknown(Text("the grading does not reach {size} mm", size=1000 * size))
    sizes, shares = np.array(curve).T
    return float(np.interp(math.log(size), np.log(sizes), shares))


@procedure("d_10", "m", report=True)
def d_10(grading: Grading) -> float:
    """Size that 10 % passes."""
    return _size_passing(grading, 0.1)


@procedure("d_30", "m", report=True)
def d_30(grading: Grading) -> float:
    """Size that 30 % passes."""
    return _size_passing(grading, 0.3)


@procedure("d_60", "m", report=True)
def d_60(grading: Grading) -> float:
    """Size that 60 % passes."""
    return _size_passing(grading, 0.6)


@quantity("C_u", "", report=True)
def C_u(d_60: Array, d_10: Array) -> Array:
    """Coefficient of uniformity."""
    return d_60 / d_10


@quantity("C_z", "", report=True)
def C_z(d_30: Array, d_10: Array, d_60: Array) -> Array:
    """Coefficient of curvature."""
    return d_30**2 / (d_10 * d_60)


@procedure("f_80", "%", report=True)
def fines(grading: Grading, lpc_thresholds: Thresholds) -> Worked:
    """Share that passes 80 µm, on the grading curve."""
    curve = _curve(grading)
    columns = (Column("size", Text("Size"), "m"), Column("passing", Text("Passing"), "%"))
    table, (finest, least) = Table(columns, tuple(curve)), curve[0]
    if not within(finest, FINES) and 0 < least < lpc_thresholds.clean:
        return Worked(least, table, Text("at most: this is what the finest sieve passes"))
    return Worked(_share_passing(grading, FINES), table)


@procedure("f_2", "%", report=True)
def passing_2mm(grading: Grading) -> float:
    """Share that passes 2 mm."""
    return _share_passing(grading, SAND)


def _known(value: float | None, lacking: Text) -> float:
    if value is None:
        raise Unknown(Text("the LPC class needs {lacking}", lacking=lacking))
    return value


@procedure("LPC", "", report=True, optional=("fines", "passing_2mm", "C_u", "C_z", "w_L", "I_p", "A_line"))
def lpc_class(
    grading: Grading,
    fines: float | None,
    passing_2mm: float | None,
    C_u: float | None,
    C_z: float | None,
    w_L: float | None,
    I_p: float | None,
    A_line: float | None,
    lpc_thresholds: Thresholds,
    w_L_plastic: float,
) -> Worked:
    """Class of the soil in the LPC system."""
    bounds, limits = lpc_thresholds, Text("`w_L` and `w_P`")

    def by_plasticity() -> str:
        return "L" if within(_known(I_p, limits), _known(A_line, limits)) else "A"

    def by_grading(coarse: str) -> str:
        uniformity, curvature = (_known(each, Text("a grading from 10 % to 60 %")) for each in (C_u, C_z))
        low, high = bounds.curvature
        is_poor = within(uniformity, bounds.uniformity[coarse]) or within(curvature, low) or reaches(curvature, high)
        return "m" if is_poor else "b"

    share = _known(fines, Text("a grading that reaches 80 µm")) if grading else 1.0
    if not within(share, bounds.fine):
        name = by_plasticity() + ("t" if reaches(_known(w_L, limits), w_L_plastic) else "p")
        doubt = None if grading else Text("with no `grading`, the soil is taken to be fine for its LPC class")
        return Worked(name, remark=doubt, warning=doubt)
    gravel = 1 - _known(passing_2mm, Text("a grading that reaches 2 mm"))
    coarse = "S" if within(gravel, (1 - share) / 2) else "G"
    tests = [by_grading(coarse)] if within(share, bounds.dirty) else []
    tests += [by_plasticity()] if reaches(share, bounds.clean) else []
    return Worked("-".join(coarse + letter for letter in tests))
