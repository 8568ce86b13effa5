"""All that an outside package needs to write quantities and rules. `docs/codes.md` shows how."""

from assise.checker.comparison import Comparison, at_least, at_most
from assise.checker.maths import Array, atan, cos, deg, exp, greatest, kN, kPa, least, ln, m, pi, sin, sqrt, tan, where
from assise.checker.nodes import quantity, rule

__all__ = [
    "Array", "Comparison", "at_least", "at_most", "atan", "cos", "deg", "exp", "greatest", "kN", "kPa", "least", "ln",
    "m", "pi", "quantity", "rule", "sin", "sqrt", "tan", "where",
]  # fmt: skip
