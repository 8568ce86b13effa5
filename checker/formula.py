"""A formula as a tree, taken from the syntax of the function that runs, so that it is never typed twice."""

import ast
import inspect
import operator
import textwrap
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from functools import cache
from typing import Any

import numpy as np

from assise.checker import maths


@dataclass(frozen=True)
class Number:
    """A constant, with its unit if it has one."""

    value: float
    unit: str = ""


@dataclass(frozen=True)
class Pi:
    """The number π."""


@dataclass(frozen=True)
class Symbol:
    """Another node, by name."""

    name: str


@dataclass(frozen=True)
class Apply:
    """An operator (`+`, `neg`, `<=`, `and`…) or a function of `maths`, and its operands."""

    operator: str
    operands: tuple["Expression", ...]


Expression = Number | Pi | Symbol | Apply

_SIGNS: dict[type[ast.AST], str] = {
    ast.Add: "+",
    ast.Sub: "-",
    ast.Mult: "*",
    ast.Div: "/",
    ast.Pow: "**",
    ast.BitAnd: "and",
    ast.BitOr: "or",
    ast.Lt: "<",
    ast.LtE: "<=",
    ast.Gt: ">",
    ast.GtE: ">=",
    ast.Eq: "==",
    ast.NotEq: "!=",
}
_COMPARISONS = {"within": "<=", "at_most": "<=", "reaches": ">=", "at_least": ">="}
_OPPOSITES = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "==", "and": "or", "or": "and"}
_OPERATIONS: dict[str, Any] = maths.FUNCTIONS | {
    "+": np.add,
    "-": np.subtract,
    "*": np.multiply,
    "/": np.divide,
    "**": np.power,
    "neg": np.negative,
    "and": np.logical_and,
    "or": np.logical_or,
    "<": operator.lt,
    "<=": maths.within,
    ">": operator.gt,
    ">=": maths.reaches,
    "==": operator.eq,
    "!=": operator.ne,
}


class FormulaError(Exception):
    """A function declared as a formula holds something that cannot be printed."""


@cache
def parse(function: Callable[..., object]) -> Expression:
    """The expression that a function returns, with its local names expanded."""
    definition = ast.parse(textwrap.dedent(inspect.getsource(function))).body[0]
    assert isinstance(definition, ast.FunctionDef)
    scope: dict[str, Expression] = {name: Number(1, name) for name in maths.UNITS} | {"pi": Pi()}
    scope |= {argument.arg: Symbol(argument.arg) for argument in definition.args.args}
    for statement in definition.body:
        match statement:
            case ast.Expr(ast.Constant(str())):
                pass
            case ast.Assign([ast.Name(name)], value):
                scope[name] = _convert(value, scope)
            case ast.Return(ast.expr() as value):
                return _convert(value, scope)
            case _:
                break
    raise FormulaError(f"{function.__name__}: a formula holds only assignments and one return")


def _convert(node: ast.expr, scope: Mapping[str, Expression]) -> Expression:
    match node:
        case ast.Constant(int() | float() as value):
            return Number(float(value))
        case ast.Name(name) if name in scope:
            return scope[name]
        case ast.BinOp(ast.Constant(int() | float() as value), ast.Mult(), ast.Name(unit)) if scope.get(unit) == Number(
            1, unit
        ):
            return Number(float(value), unit)
        case ast.UnaryOp(ast.USub(), operand):
            return Apply("neg", (_convert(operand, scope),))
        case ast.BinOp(left, sign, right) | ast.Compare(left, [sign], [right]) if type(sign) in _SIGNS:
            return Apply(_SIGNS[type(sign)], (_convert(left, scope), _convert(right, scope)))
        case ast.Call(ast.Name(name), operands, []) if name in maths.FUNCTIONS or name in _COMPARISONS:
            return Apply(_COMPARISONS.get(name, name), tuple(_convert(operand, scope) for operand in operands))
    raise FormulaError(f"`{ast.unparse(node)}` is not in the vocabulary of formulas")


def evaluate(expression: Expression, values: Mapping[str, Any]) -> Any:
    """The value of an expression, given those of its symbols."""
    match expression:
        case Number(value, unit):
            return value * maths.UNITS.get(unit, 1.0)
        case Pi():
            return maths.pi
        case Symbol(name):
            return values[name]
        case Apply(name, operands):
            with np.errstate(all="ignore"):
                return _OPERATIONS[name](*(evaluate(operand, values) for operand in operands))


def symbols(expression: Expression) -> Iterator[str]:
    """The names in an expression, from left to right."""
    if isinstance(expression, Symbol):
        yield expression.name
    elif isinstance(expression, Apply):
        for operand in expression.operands:
            yield from symbols(operand)


def renamed(expression: Expression, names: Mapping[str, str]) -> Expression:
    """The expression with other names for its symbols."""
    if isinstance(expression, Apply):
        return Apply(expression.operator, tuple(renamed(operand, names) for operand in expression.operands))
    return Symbol(names.get(expression.name, expression.name)) if isinstance(expression, Symbol) else expression


def taken(expression: Expression, values: Mapping[str, float]) -> tuple[Expression, tuple[Expression, ...]]:
    """The expression with each `where` replaced by the branch these values take, and the conditions that held."""
    conditions: list[Expression] = []

    def follow(part: Expression) -> Expression:
        if not isinstance(part, Apply):
            return part
        if part.operator != "where":
            return Apply(part.operator, tuple(map(follow, part.operands)))
        condition, then, otherwise = part.operands
        holds = evaluate(condition, values)
        conditions.append(follow(condition if holds else _opposite(condition)))
        return follow(then if holds else otherwise)

    return follow(expression), tuple(dict.fromkeys(conditions))


def _opposite(condition: Expression) -> Expression:
    if not isinstance(condition, Apply) or condition.operator not in _OPPOSITES:
        raise FormulaError("the condition of a `where` must be a comparison")
    joins = condition.operator in ("and", "or")
    return Apply(
        _OPPOSITES[condition.operator], tuple(map(_opposite, condition.operands)) if joins else condition.operands
    )
