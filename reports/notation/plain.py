"""Values, formulas and whole steps as plain text. Other notations change the marks and keep the rest."""

import math
from collections.abc import Callable, Sequence

from assise.checker.formula import Apply, Expression, symbols
from assise.checker.maths import reaches, within
from assise.checker.sheets import Step
from assise.checker.text import Text
from assise.reports.notation.infix import RELATIONS, Binding, Infix, Piece

Steps = Callable[[str], Step]
"""The step of each name: `Sheet.step`."""

DIGITS = 4
_DAY = 86_400.0
_YEAR = 365.25 * _DAY
_SUPERSCRIPTS = {"2": "²", "3": "³", "4": "⁴"}


class Notation(Infix):
    """Writes `symbol = formula = numbers = result`."""

    def line(self, step: Step, steps: Steps) -> str:
        """A step in one line. That of a rule is `value ≤ limit: 463 kPa > 440.2 kPa`."""
        return "".join(self.equation(step, steps))

    def equation(self, step: Step, steps: Steps) -> list[str]:
        """The members of a step, each but the first led by its sign. A long line is best cut between them."""
        joint = (
            self.text(self.language.say(Text("{label}:", label="")) + " ") if step.kind == "rule" else self.sign("=")
        )
        return [joint * bool(at) + member for at, member in enumerate(self.members(step, steps))]

    def members(self, step: Step, steps: Steps) -> list[str]:
        """The symbol, formula, numbers and result of a step, less those that it lacks or that would repeat."""
        written: list[str | None] = [] if step.kind == "rule" else [self.symbol(step.symbol or step.name)]
        if step.expression is not None:
            written.append(self.formula(step.expression, lambda name: steps(name).symbol))
            if not _is_bare(step.expression):
                written.append(self.numbers(step.expression, steps))
        if step.kind == "rule" and step.value and isinstance(step.expression, Apply):
            written.append(self.comparison(step.value[0], step.value[1], step.unit or "", step.expression.operator))
        elif step.unit is not None and step.kind != "rule":
            written.append(self.result(step.value, step.unit))
        return list(dict.fromkeys(filter(None, written)))

    def conditions(self, step: Step, steps: Steps) -> list[str]:
        """The conditions that chose the step's formula, each followed by its numbers."""
        return [
            self.formula(condition, lambda name: steps(name).symbol)
            + (self.word("") + self.fenced([numbers]) if (numbers := self.numbers(condition, steps)) else "")
            for condition in step.conditions
        ]

    def formula(self, expression: Expression, symbol_of: Callable[[str], str] = str) -> str:
        """An expression in symbols. `symbol_of` gives the symbol of each node."""
        return self.write(expression, lambda name: Piece(self.symbol(symbol_of(name) or name, name)), "·").text

    def numbers(self, expression: Expression, steps: Steps) -> str | None:
        """An expression with each symbol's value in its place, in the engine's units; None if one has no value."""
        if not all(isinstance(steps(name).value, int | float) for name in symbols(expression)):
            return None

        def leaf(name: str) -> Piece:
            step = steps(name)
            return self.constant(step.value, step.unit if step.unit in ("deg", "%") else "")

        return self.write(expression, leaf, "×").text

    def value(self, value: object, unit: str | None = "") -> str:
        """A number with its unit, a word, or `?` where there is no value."""
        if isinstance(value, bool):
            return self.text(self.language.say(Text("yes") if value else Text("no")))
        if not isinstance(value, int | float):
            return self.text(
                "?" if value is None else self.language.say(value if isinstance(value, Text) else str(value))
            )
        return self.constant(value, unit or "").text

    def result(self, value: object, unit: str | None) -> str:
        """A value and, where the engine's unit is awkward, the same in millimetres, days or years."""
        handier = None
        if isinstance(value, float) and unit == "m" and 0 < abs(value) < 0.1:
            handier = self.value(1000 * value, "mm")
        elif isinstance(value, float) and unit == "s" and 2 * _YEAR <= value < math.inf:
            handier = self.value(Text("{count} years", count=value / _YEAR))
        elif isinstance(value, float) and unit == "s" and 2 * _DAY <= value < math.inf:
            handier = self.value(Text("{count} days", count=value / _DAY))
        return self.value(value, unit) + (self.word("") + self.fenced([handier]) if handier else "")

    def comparison(self, value: float, limit: float, unit: str, operator: str) -> str:
        """A value against its limit, with the sign that holds. `operator` is the one required, `<=` or `>=`."""
        holds = (within if operator == "<=" else reaches)(value, limit)
        left, right = self.pair(value, limit, unit, apart=not holds)
        return left + self.sign(RELATIONS[operator] if holds else ">" if operator == "<=" else "<") + right

    def pair(self, value: float, limit: float, unit: str, *, apart: bool) -> tuple[str, str]:
        """Two values side by side. With `apart`, they get as many digits as it takes to tell them apart."""
        if unit == "m" and 0 < abs(limit) < 0.2:
            value, limit, unit = 1000 * value, 1000 * limit, "mm"
        for digits in range(DIGITS, 13):
            left, right = self.constant(value, unit, digits).text, self.constant(limit, unit, digits).text
            if left != right or not apart:
                break
        return left, right

    def constant(self, value: float, unit: str, digits: int = DIGITS) -> Piece:
        """A number and its unit."""
        binding = Binding.NEGATIVE if value < 0 else Binding.POWER if unit else Binding.ATOM
        return Piece(self.language.measure(value, unit, digits), binding)

    def symbol(self, symbol: str, name: str | None = None) -> str:
        """A symbol such as `q_adm`. `name` is the node that it stands for, where a notation can link to it."""
        return symbol

    def text(self, text: str) -> str:
        """Words inside a formula."""
        return text

    def sign(self, sign: str) -> str:
        """An operator between two operands."""
        return sign if sign == "·" else f" {sign} "

    def word(self, word: str) -> str:
        """A word between two operands; with no word, a space."""
        return f" {word} " if word else " "

    def function(self, name: str) -> str:
        """The name of a function."""
        return name

    def negative(self, operand: str) -> str:
        """An operand with a minus before it."""
        return f"−{operand}"

    def fenced(self, parts: Sequence[str], fences: str = "()") -> str:
        """Arguments between brackets. Beside decimal commas, a semicolon separates them."""
        return fences[0] + ("; " if self.language.decimal == "," else ", ").join(parts) + fences[1]

    def fraction(self, above: str, below: str) -> str:
        """A quotient."""
        return f"{above}/{below}"

    def power(self, base: str, exponent: str) -> str:
        """A power."""
        return base + _SUPERSCRIPTS.get(exponent, f"^{exponent}")

    def root(self, operand: str) -> str:
        """A square root."""
        return f"√{operand}"


def _is_bare(expression: Expression) -> bool:
    """Whether the numbers of an expression would say no more than its result."""
    if isinstance(expression, Apply):
        is_bare_relation = expression.operator in RELATIONS and all(map(_is_bare, expression.operands))
        return is_bare_relation or not any(symbols(expression))
    return True
