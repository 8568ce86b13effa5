"""The walk over a formula tree that every notation shares: what binds tighter, and where brackets go."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Sequence
from enum import IntEnum
from typing import NamedTuple

from assise.checker.formula import Apply, Expression, Number, Pi, Symbol
from assise.checker.text import ENGLISH, Language, Text


class Binding(IntEnum):
    """How tightly a piece of formula holds together."""

    OR = 0
    AND = 1
    RELATION = 2
    NEGATIVE = 3
    SUM = 4
    PRODUCT = 5
    FRACTION = 6
    POWER = 7
    ATOM = 8


class Piece(NamedTuple):
    """A part of a formula, already written."""

    text: str
    binding: Binding = Binding.ATOM


RELATIONS = {"<": "<", "<=": "≤", ">": ">", ">=": "≥", "==": "=", "!=": "≠"}
_JOINS = {"and": (Text("and"), Binding.AND), "or": (Text("or"), Binding.OR)}
_NAMES = {"least": "min", "greatest": "max", "atan": "arctan", "log10": "log"}
_TRIGONOMETRIC = ("sin", "cos", "tan")


class Infix(ABC):
    """Writes formula trees with the marks that a subclass provides."""

    stacks = False
    """Whether fractions, powers and roots are set in two dimensions, which spares their brackets."""

    def __init__(self, language: Language = ENGLISH) -> None:
        self.language = language

    @abstractmethod
    def constant(self, value: float, unit: str) -> Piece: ...
    @abstractmethod
    def symbol(self, symbol: str, name: str | None = None) -> str: ...
    @abstractmethod
    def text(self, text: str) -> str: ...
    @abstractmethod
    def sign(self, sign: str) -> str: ...
    @abstractmethod
    def word(self, word: str) -> str: ...
    @abstractmethod
    def function(self, name: str) -> str: ...
    @abstractmethod
    def negative(self, operand: str) -> str: ...
    @abstractmethod
    def fenced(self, parts: Sequence[str], fences: str = "()") -> str: ...
    @abstractmethod
    def fraction(self, above: str, below: str) -> str: ...
    @abstractmethod
    def power(self, base: str, exponent: str) -> str: ...
    @abstractmethod
    def root(self, operand: str) -> str: ...

    def write(self, expression: Expression, leaf: Callable[[str], Piece], times: str) -> Piece:
        """An expression, with `leaf` in place of each name and `times` between factors."""

        def walk(part: Expression) -> Piece:
            match part:
                case Number(value, unit):
                    return self.constant(value, unit)
                case Pi():
                    return Piece(self.symbol("π"))
                case Symbol(name):
                    return leaf(name)
                case Apply("radians", (angle,)):
                    return walk(Apply("/", (Apply("*", (angle, Pi())), Number(180, "deg"))))
                case Apply("**", (Apply(name, (angle,)), Number(2))) if name in _TRIGONOMETRIC:
                    squared = self.power(self.function(name), self.constant(2, "").text)
                    return Piece(squared + self.fenced([walk(angle).text]), Binding.POWER)
                case Apply(name, operands):
                    pieces = [walk(operand) for operand in operands]
                    return self._operation(name, pieces, times) or self._call(name, pieces)

        return walk(expression)

    def _operation(self, name: str, pieces: list[Piece], times: str) -> Piece | None:
        left, right = pieces[0], pieces[-1]
        if name in _JOINS:
            word, binding = _JOINS[name]
            return Piece(self.word(self.language.say(word)).join(self._held(p, binding) for p in pieces), binding)
        if name in RELATIONS:
            return Piece(left.text + self.sign(RELATIONS[name]) + right.text, Binding.RELATION)
        match name:
            case "neg":
                return Piece(self.negative(self._held(right, Binding.PRODUCT)), Binding.NEGATIVE)
            case "+" | "-":
                second = self._held(right, Binding.SUM if name == "+" else Binding.PRODUCT)
                binding = min(left.binding, Binding.SUM)
                return Piece(left.text + self.sign("+" if name == "+" else "−") + second, binding)
            case "*":
                return Piece(self.sign(times).join(self._held(p, Binding.PRODUCT) for p in pieces), Binding.PRODUCT)
            case "/" if self.stacks:
                return Piece(self.fraction(left.text, right.text), Binding.FRACTION)
            case "/":
                above, below = self._held(left, Binding.PRODUCT), self._held(right, Binding.POWER)
                return Piece(self.fraction(above, below), Binding.PRODUCT)
            case "**":
                exponent = right.text if self.stacks else self._held(right, Binding.ATOM)
                return Piece(self.power(self._held(left, Binding.ATOM), exponent), Binding.POWER)
        return None

    def _call(self, name: str, pieces: list[Piece]) -> Piece:
        texts = [piece.text for piece in pieces]
        match name:
            case "abs":
                return Piece(self.fenced(texts, "||"))
            case "sqrt":
                return Piece(self.root(texts[0] if self.stacks else self.fenced(texts)), Binding.POWER)
            case "where":
                condition, then, otherwise = texts
                chosen = then + self.word(self.language.say(Text("if"))) + condition
                # Plain brackets, since a line cannot be cut inside those that stretch.
                choice = chosen + self.word(self.language.say(Text("else"))) + otherwise
                return Piece(self.text("(") + choice + self.text(")"))
        return Piece(self.function(_NAMES.get(name, name)) + self.fenced(texts), Binding.POWER)

    def _held(self, piece: Piece, binding: Binding) -> str:
        return piece.text if piece.binding >= binding else self.fenced([piece.text])
