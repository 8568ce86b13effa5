"""Formulas in the mathematics of typst."""

from collections.abc import Mapping, Sequence

from assise.checker.text import Language, unit_sign
from assise.reports.notation import symbols
from assise.reports.notation.infix import Binding, Piece
from assise.reports.notation.plain import DIGITS, Notation


def quoted(text: str) -> str:
    """A string literal, in which typst reads no markup."""
    return '"' + text.replace("\\", "\\\\").replace('"', '\\"').replace("\n", " ") + '"'


class Typst(Notation):
    """Writes what goes between dollar signs."""

    stacks = True

    def __init__(self, language: Language, anchors: Mapping[str, str] | None = None) -> None:
        super().__init__(language)
        self.anchors = anchors or {}

    def constant(self, value: float, unit: str, digits: int = DIGITS) -> Piece:
        number, _, power = self.language.number(100 * value if unit == "%" else value, digits).partition("e")
        suffix = "" if not unit else unit_sign(unit) if unit == "deg" else f"\u00a0{unit_sign(unit)}"
        text = quoted(number + suffix)
        if power:
            text = f"{quoted(number)} times 10^({power}){quoted(suffix)}"
        if value < 0:
            return Piece(text, Binding.NEGATIVE)
        return Piece(text, Binding.PRODUCT if power else Binding.POWER if unit else Binding.ATOM)

    def symbol(self, symbol: str, name: str | None = None) -> str:
        base, subscript = symbols.split(symbol)
        runs = symbols.runs(base.rstrip("′*"))
        text = "".join(f"italic({run})" if is_variable else self.text(run) for run, is_variable in runs)
        above = {"′": ", tr: primes(#1)", "*": ", tr: ast"}.get(base[-1:], "")
        below = f", br: {self.text(subscript)}" if subscript else ""
        text = f"attach({text}{above}{below})" if above or below else text
        return f"#link(<{self.anchors[name]}>, ${text}$)" if name and name in self.anchors else text

    def text(self, text: str) -> str:
        return f"upright({quoted(text)})"

    def sign(self, sign: str) -> str:
        return " dot.op " if sign == "·" else f" {sign} "

    def word(self, word: str) -> str:
        return f" space {self.text(word)} space " if word else " space "

    def function(self, name: str) -> str:
        return f"op({quoted(name)}) "

    def negative(self, operand: str) -> str:
        return f"- {operand}"

    def fenced(self, parts: Sequence[str], fences: str = "()") -> str:
        inner = (" semi " if self.language.decimal == "," else " comma ").join(parts)
        return f"abs({inner} )" if fences == "||" else f" ({inner} )"

    def fraction(self, above: str, below: str) -> str:
        return f"frac({above} , {below} )"

    def power(self, base: str, exponent: str) -> str:
        return f"attach({base} , tr: {exponent} )"

    def root(self, operand: str) -> str:
        return f"sqrt({operand} )"
