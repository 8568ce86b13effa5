"""The simple slips that can be made in a formula or on a number. They know nothing of what it computes."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

from assise.checker.formula import Apply, Expression, Number, Symbol, symbols
from assise.checker.text import Text
from assise.checker.units import factor

_CONFUSED_UNITS = {
    "kPa": (("bar", "kPa"), ("MPa", "kPa"), ("MPa", "bar"), ("t/m²", "kPa")),
    "kN": (("t", "kN"), ("kN", "daN"), ("MN", "kN")),
    "kN.m": (("t·m", "kN·m"), ("kN·m", "daN·m"), ("MN·m", "kN·m")),
    "kN/m3": (("t/m³", "kN/m³"),),
    "m": (("m", "cm"), ("m", "mm"), ("cm", "mm")),
    "m2": (("m²", "cm²"),),
    "m2/s": (("m²/s", "cm²/s"),),
    "deg": (("rad", "°"), ("°", "gon")),
    "s": (("h", "s"), ("d", "h"), ("month", "d"), ("yr", "month"), ("yr", "d")),
    "%": (("", "%"),),
}
_CONFUSED_FUNCTIONS = {
    "sin": ("cos", "tan"),
    "cos": ("sin",),
    "tan": ("sin",),
    "least": ("greatest",),
    "greatest": ("least",),
    "ln": ("log10",),
    "log10": ("ln",),
}
_PRINTED = {"least": "min", "greatest": "max", "log10": "log"}
_RADIAN = 57.29577951308232


class Slip(NamedTuple):
    """A wrong formula or number. `weight` is how often such a slip is met, beside the others."""

    text: Text
    weight: float
    result: Expression


def number_slips(name: str, value: float, unit: str, last_digit: float) -> Iterator[Slip]:
    """A value in another unit, with the other sign, or with two digits exchanged."""
    ratios = set()
    for large, small in _CONFUSED_UNITS.get(unit, ()):
        ratio = factor(large, unit) / factor(small, unit)
        ratios.add(round(ratio, 6))
        text = Text(
            "a factor of {ratio} on {name}, as between {large} and {small}",
            ratio=ratio,
            name=name,
            large=large or "1",
            small=small,
        )
        yield from (Slip(text, 1.0, Number(value * scale)) for scale in (ratio, 1 / ratio))
    for ratio in {10, 100, 1000} - ratios:
        text = Text("a factor of {ratio} on {name}: a misplaced decimal mark, or a unit", ratio=ratio, name=name)
        yield from (Slip(text, 0.5, Number(value * scale)) for scale in (ratio, 1 / ratio))
    yield Slip(Text("the sign of {name} reversed", name=name), 0.5, Number(-value))
    digits = str(round(abs(value) / last_digit)) if last_digit and abs(value) < 1e9 * last_digit else ""
    for at in range(len(digits) - 1):
        exchanged = digits[:at] + digits[at + 1] + digits[at] + digits[at + 2 :]
        text = Text("two digits exchanged in {name}: {wrong} for {right}", name=name, wrong=exchanged, right=digits)
        if exchanged != digits and exchanged[0] != "0":
            yield Slip(text, 0.5, Number(int(exchanged) * last_digit * (1 if value > 0 else -1)))


def formula_slips(expression: Expression, named: Callable[[str], str]) -> Iterator[Slip]:
    """A formula with one term, factor, sign, power or function amiss. `named` says how to call each symbol."""
    if not isinstance(expression, Apply):
        return
    yield from _slips_at(expression, named)
    for at, operand in enumerate(expression.operands):
        for slip in formula_slips(operand, named):
            yield slip._replace(result=_with_operand(expression, at, slip.result))


def _slips_at(part: Apply, named: Callable[[str], str]) -> Iterator[Slip]:
    left, right = part.operands[0], part.operands[-1]
    if part.operator in ("+", "-"):
        without_left = right if part.operator == "+" else Apply("neg", (right,))
        yield Slip(Text("{term} left out", term=_term(right, named)), 2.0, left)
        if not (isinstance(left, Apply) and left.operator in ("+", "-")):
            yield Slip(Text("{term} left out", term=_term(left, named)), 2.0, without_left)
        reversed_ = Apply("-" if part.operator == "+" else "+", part.operands)
        yield Slip(Text("the sign of {name} reversed", name=_term(right, named)), 0.7, reversed_)
    elif part.operator in ("*", "/"):
        yield from _factor_slips(part, named)
    elif part.operator in ("**", "sqrt"):
        what = Text("the square root") if part.operator == "sqrt" else Text("a power")
        yield Slip(Text("{term} left out", term=what), 1.0, left)
    elif part.operator in ("least", "greatest") and len(part.operands) == 2:
        yield from (Slip(Text("{term} left out", term=Text("a bound")), 1.0, each) for each in part.operands)
    elif part.operator in ("sin", "cos", "tan"):
        in_radians = Apply(part.operator, (Apply("*", (left, Number(_RADIAN))),))
        yield Slip(Text("an angle in degrees taken as radians"), 1.0, in_radians)
    for other in _CONFUSED_FUNCTIONS.get(part.operator, ()):
        yield Slip(
            in_place_of(*(_PRINTED.get(each, each) for each in (other, part.operator))),
            0.7,
            Apply(other, part.operands),
        )


def _factor_slips(part: Apply, named: Callable[[str], str]) -> Iterator[Slip]:
    left, right = part.operands
    dropped = [(right, left), (left, right)] if part.operator == "*" else [(right, left)]
    for lost, kept in dropped:
        if isinstance(lost, Symbol):
            yield Slip(Text("the factor {name} left out", name=named(lost.name)), 1.5, kept)
        elif isinstance(lost, Number):
            written = Text("1/{value}", value=lost.value) if part.operator == "/" else lost.value
            yield Slip(Text("the factor {name} left out", name=written), 1.5, kept)
    if part.operator == "/" and isinstance(right, Symbol):
        text = Text("multiplied by {name} instead of divided", name=named(right.name))
        yield Slip(text, 0.5, Apply("*", part.operands))


def in_place_of(wrong: str, right: str) -> Text:
    """The slip of one name for another."""
    return Text("{wrong} used in place of {right}", wrong=wrong, right=right)


def _term(term: Expression, named: Callable[[str], str]) -> Text:
    names = list(dict.fromkeys(map(named, symbols(term))))
    if isinstance(term, Symbol):
        return Text("{name}", name=names[0])
    return Text("the term in {name}", name=names[-1]) if names else Text("the constant term")


def _with_operand(expression: Apply, at: int, operand: Expression) -> Apply:
    return Apply(expression.operator, (*expression.operands[:at], operand, *expression.operands[at + 1 :]))
