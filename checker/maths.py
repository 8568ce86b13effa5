"""The vocabulary of formulas. Angles are in degrees, as everywhere in the engine.

A formula that uses only these names can be printed, and run on pint quantities to prove its unit.
"""

from functools import reduce
from typing import Any

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.floating[Any]]
Mask = NDArray[np.bool_]
Operand = Array | float

MARGIN = 1e-9
"""A limit or a threshold met within this relative margin counts as met."""

pi = np.pi

# Units, for the constants of a formula: `h - 0.05 * m`.
m = kN = kPa = deg = 1.0
MPa = 1000.0
UNITS = {"m": m, "kN": kN, "kPa": kPa, "MPa": MPa, "deg": deg}


def sin(angle: Operand) -> Array:
    return np.asarray(np.sin(np.radians(angle)))


def cos(angle: Operand) -> Array:
    return np.asarray(np.cos(np.radians(angle)))


def tan(angle: Operand) -> Array:
    return np.asarray(np.tan(np.radians(angle)))


def atan(ratio: Operand) -> Array:
    return np.asarray(np.degrees(np.arctan(ratio)))


def radians(angle: Operand) -> Array:
    return np.asarray(np.radians(angle))


def sqrt(x: Operand) -> Array:
    return np.asarray(np.sqrt(x))


def exp(x: Operand) -> Array:
    return np.asarray(np.exp(x))


def ln(x: Operand) -> Array:
    return np.asarray(np.log(x))


def log10(x: Operand) -> Array:
    return np.asarray(np.log10(x))


def least(*values: Operand) -> Array:
    return np.asarray(reduce(np.minimum, values))


def greatest(*values: Operand) -> Array:
    return np.asarray(reduce(np.maximum, values))


def where(condition: Mask, then: Operand, otherwise: Operand) -> Array:
    """A choice. A report prints the branch that was taken, and the condition that chose it."""
    return np.where(condition, then, otherwise)


def within(value: Operand, bound: Operand) -> Mask:
    """`value ≤ bound`, with the margin."""
    return np.asarray(value <= bound + MARGIN * np.abs(bound))


def reaches(value: Operand, bound: Operand) -> Mask:
    """`value ≥ bound`, with the margin."""
    return np.asarray(value >= bound - MARGIN * np.abs(bound))


FUNCTIONS: dict[str, Any] = {
    function.__name__: function
    for function in (sin, cos, tan, atan, radians, sqrt, exp, ln, log10, least, greatest, where, within, reaches, abs)
}
