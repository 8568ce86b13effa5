"""Shear strength from the shear box, the triaxial cell and unconfined compression."""

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from assise.checker.maths import Array
from assise.checker.nodes import Input, procedure, quantity
from assise.checker.text import Text
from assise.checker.working import Column, Table, Unknown, Worked
from assise.rules.sample.mohr import Circle
from assise.rules.sample.readings import ShearTest, TriaxialTest

DECLARED = (
    Input("shear", "", None, Text("The shear box tests."), path="shear"),
    Input("triaxial", "", None, Text("The triaxial tests."), path="triaxial"),
    Input("unconfined", "R_c", "kPa", Text("Unconfined compressive strength."), path="unconfined"),
)


class Envelope(NamedTuple):
    """Coulomb's line."""

    phi: float
    c: float


def _fit(points: Sequence[tuple[float, float]]) -> tuple[float, float, Text | None]:
    """The slope and intercept of least squares, neither of them negative, and what was done to keep them so."""
    if not points:
        raise Unknown(Text("the sample has no such test"))
    x, y = np.array(points).T
    if not x.any():
        raise Unknown(Text("every test is at zero stress, which gives no friction angle; add one under load"))
    remark = Text("through the origin, as one level of stress gives no cohesion")
    if np.ptp(x) > 1e-9 * x.max():
        slope = float((x - x.mean()) @ y / np.sum((x - x.mean()) ** 2))
        intercept = float(y.mean() - slope * x.mean())
        if slope < 0:
            return 0.0, float(y.mean()), Text("level, as the friction angle would be negative")
        if intercept >= 0:
            return slope, intercept, None
        remark = Text("through the origin, as the cohesion would be negative")
    return float(x @ y / (x @ x)), 0.0, remark


def _tangent_to(circles: Sequence[Circle]) -> Worked:
    """The envelope of circles at failure, from the line t = s·sinφ + c·cosφ."""
    slope, intercept, remark = _fit(circles)
    if not slope < 1:
        raise Unknown(Text("no line is tangent to these circles; check the tests"))
    phi = math.degrees(math.asin(slope))
    columns = (
        *(
            Column(key, symbol, "kPa")
            for key, symbol in (("sigma_3", "σ_3"), ("sigma_1", "σ_1"), ("s", "s"), ("t", "t"))
        ),
        Column("sigma", Text("σ on the failure plane"), "kPa"),
        Column("tau", Text("τ on the failure plane"), "kPa"),
    )
    rows = tuple((s - t, s + t, s, t, *Circle(s, t).on_plane(45 + phi / 2)) for s, t in circles)
    return Worked(Envelope(phi, intercept / math.sqrt(1 - slope**2)), Table(columns, rows), remark)


@procedure("", None)
def shear_envelope(shear: tuple[ShearTest, ...]) -> Worked:
    """Least-squares line through the shear box tests."""
    points = tuple((test.sigma, test.tau) for test in shear)
    slope, intercept, remark = _fit(points)
    table = Table((Column("sigma", "σ", "kPa"), Column("tau", "τ", "kPa")), points)
    return Worked(Envelope(math.degrees(math.atan(slope)), intercept), table, remark, shear[0].place)


@procedure("", None)
def effective_envelope(triaxial: tuple[TriaxialTest, ...]) -> Worked:
    """Least-squares line through the triaxial tests, in effective stresses."""
    circles = [Circle.of(test.sigma_1 - (test.u or 0.0), test.sigma_3 - (test.u or 0.0)) for test in triaxial]
    return replace(_tangent_to(circles), place=triaxial[0].place)


@procedure("", None)
def total_envelope(triaxial: tuple[TriaxialTest, ...]) -> Worked:
    """Least-squares line through the triaxial tests, in total stresses."""
    return replace(_tangent_to([Circle.of(test.sigma_1, test.sigma_3) for test in triaxial]), place=triaxial[0].place)


def _weaker(shear: Envelope | None, triaxial: Envelope | None) -> tuple[Envelope, Text | None]:
    if shear and triaxial:
        remark = Text(
            "of the shear box, at {shear:deg}, and the triaxial tests, at {triaxial:deg}, the lesser angle is kept",
            shear=shear.phi,
            triaxial=triaxial.phi,
        )
        return min(shear, triaxial), remark
    if (only := shear or triaxial) is None:
        raise Unknown(Text("no envelope fits the `shear` or `triaxial` tests"))
    return only, None


@procedure("φ′", "deg", report=True, optional=("shear_envelope", "effective_envelope"))
def phi(shear_envelope: Envelope | None, effective_envelope: Envelope | None) -> Worked:
    """Effective friction angle."""
    envelope, remark = _weaker(shear_envelope, effective_envelope)
    return Worked(envelope.phi, remark=remark)


@procedure("c′", "kPa", report=True, optional=("shear_envelope", "effective_envelope"))
def c(shear_envelope: Envelope | None, effective_envelope: Envelope | None) -> float:
    """Effective cohesion."""
    return _weaker(shear_envelope, effective_envelope)[0].c


@procedure("φ_cu", "deg", report=True)
def phi_cu(total_envelope: Envelope) -> float:
    """Friction angle in total stresses."""
    return total_envelope.phi


@procedure("c_cu", "kPa", report=True)
def c_cu(total_envelope: Envelope) -> float:
    """Cohesion in total stresses."""
    return total_envelope.c


@quantity("c_u", "kPa", report=True)
def cu(unconfined: Array) -> Array:
    """Undrained cohesion."""
    return unconfined / 2
