"""Every formula of every element type: its unit is the declared one, and it prints as what it computes."""

import math
import types
from functools import reduce

import numpy as np
import pint
import pytest

from assise import rules
from assise.checker import formula, maths
from assise.checker.nodes import Computed

# Angles get a dimension of their own, so that one used without `radians` or a trigonometric function is caught.
UNITS = pint.UnitRegistry(None)
UNITS.load_definitions(["m = [length]", "kN = [force]", "s = [time]", "deg = [angle]"])
UNITS.load_definitions(["kPa = kN / m ** 2", "MPa = 1000 * kPa"])


def unit(spelling):
    powers = "".join(f"**{sign}" if sign.isdigit() else sign for sign in spelling.replace(".", "*").replace("%", ""))
    return UNITS.Quantity(1.0, powers)


def in_unit(value, spelling):
    return UNITS.Quantity(value).to(unit(spelling).units).magnitude


def alike(*values):
    """The first of some values that must share a unit. A bare zero fits any."""
    measured = [UNITS.Quantity(each) for each in values if isinstance(each, pint.Quantity) or each != 0]
    return reduce(lambda first, other: first + 0 * other, measured)


def of_angle(angle):
    return UNITS.Quantity(abs(math.sin(in_unit(angle, "deg"))) + 0.1)


def of_number(value):
    return UNITS.Quantity(math.tanh(abs(in_unit(value, ""))) + 0.1)


ON_QUANTITIES = {
    **dict.fromkeys(("sin", "cos", "tan", "radians"), of_angle),
    **dict.fromkeys(("exp", "ln", "log10"), of_number),
    **dict.fromkeys(("least", "greatest", "at_most", "at_least"), alike),
    **dict.fromkeys(("within", "reaches"), lambda value, bound: alike(value, bound) is not None),
    **{name: unit(name) for name in maths.UNITS},
    "atan": lambda ratio: of_number(ratio) * unit("deg"),
    "sqrt": lambda value: abs(UNITS.Quantity(value)) ** 0.5,
    "where": lambda condition, then, otherwise: alike(then, otherwise),
}

FORMULAS = [
    pytest.param(catalogue, node, id=f"{name}:{node.name}:{node.function.__name__}")
    for name in rules.type_names()
    for catalogue in [rules.element_type(name).catalogue]
    for node in catalogue.nodes
    if isinstance(node, Computed) and node.kind in ("formula", "rule")
]


@pytest.mark.parametrize(("catalogue", "node"), FORMULAS)
def test_formula_gives_its_declared_unit(catalogue, node):
    names = node.function.__globals__
    patched = names | {name: value for name, value in ON_QUANTITIES.items() if name in names}
    function = types.FunctionType(node.function.__code__, patched)
    draw = np.random.default_rng(0).uniform
    result = function(*(draw(0.5, 0.9) * unit(catalogue.unit(source)) for source in node.wiring.values()))
    is_bare_zero = not isinstance(result, pint.Quantity) and result == 0
    assert is_bare_zero or UNITS.Quantity(result).dimensionality == unit(node.unit).dimensionality


@pytest.mark.parametrize(("catalogue", "node"), FORMULAS)
def test_printed_formula_is_the_one_that_runs(catalogue, node):
    draw = np.random.default_rng(1).uniform
    values = {source: 10 ** draw(-1, 1.6, 40) for source in node.wiring.values()}
    with np.errstate(all="ignore"):
        computed = node.function(*(values[source] for source in node.wiring.values()))
    printed = node.expression.operands if node.kind == "rule" else [node.expression]
    ran = [computed.value, computed.limit] if node.kind == "rule" else [computed]
    for expression, expected in zip(printed, ran, strict=True):
        for row in range(40):
            one = {name: float(column[row]) for name, column in values.items()}
            shown, _ = formula.taken(expression, one)
            wanted = np.broadcast_to(expected, 40)[row]
            assert formula.evaluate(shown, one) == pytest.approx(wanted, rel=1e-9, nan_ok=True)


def test_a_wrong_unit_is_caught():
    with pytest.raises(pint.DimensionalityError):
        alike(unit("kN") / unit("m"), unit("kPa"))
    with pytest.raises(pint.DimensionalityError):
        of_number(unit("deg"))
