"""Formulas as MathML Core, in which each symbol may link to its own derivation."""

import re
from collections.abc import Mapping, Sequence
from html import escape

from assise.checker.text import Language, unit_sign
from assise.reports.notation import symbols
from assise.reports.notation.infix import Binding, Piece
from assise.reports.notation.plain import DIGITS, Notation

_JOINT = "\n"
"""Marks where a long formula may be cut, since browsers do not wrap one."""
_LONGEST = 22
_TAG = re.compile("<[^>]*>")
_TALL = ("<mfrac>", "<msqrt>")


class MathML(Notation):
    """Writes the content of `<math>` elements; `elements` closes them."""

    stacks = True

    def __init__(self, language: Language, anchors: Mapping[str, str] | None = None) -> None:
        super().__init__(language)
        self.anchors = anchors or {}

    @staticmethod
    def elements(content: str) -> str:
        """Some content as `<math>` elements, between which a line may break."""
        if len(_TAG.sub("", content)) <= 2 * _LONGEST:
            return f"<math>{_whole(content)}</math>"
        chunks = [""]
        for part in content.split(_JOINT):
            if len(_TAG.sub("", chunks[-1])) + len(_TAG.sub("", part)) / 2 > _LONGEST:
                chunks.append("")
            chunks[-1] += part
        return "<wbr>".join(f"<math>{chunk}</math>" for chunk in chunks if chunk)

    def constant(self, value: float, unit: str, digits: int = DIGITS) -> Piece:
        number, _, power = self.language.number(100 * value if unit == "%" else value, digits).partition("e")
        text = f"<mn>{number}</mn>"
        if power:
            text += f"<mo>×</mo><msup><mn>10</mn><mn>{power.replace('-', '−')}</mn></msup>"
        if unit:
            text += f"<mtext>{'' if unit == 'deg' else '&nbsp;'}{escape(unit_sign(unit))}</mtext>"
        if value < 0:
            return Piece(text, Binding.NEGATIVE)
        return Piece(text, Binding.PRODUCT if power else Binding.POWER if unit else Binding.ATOM)

    def symbol(self, symbol: str, name: str | None = None) -> str:
        base, subscript = symbols.split(symbol)
        parts = [
            f"<mi>{escape(run)}</mi>" if is_variable else self.text(run) for run, is_variable in symbols.runs(base)
        ]
        text = "".join(parts)
        if subscript:
            text = f"<msub>{text if len(parts) == 1 else _row(text)}{self.text(subscript)}</msub>"
        if name and name in self.anchors:
            # Browsers have no link in MathML itself, but a token may hold HTML.
            return f'<mtext><a href="#{self.anchors[name]}"><math>{text}</math></a></mtext>'
        return text

    def text(self, text: str) -> str:
        return f"<mtext>{escape(text).replace(' ', '&nbsp;').replace(_JOINT, '&nbsp;')}</mtext>"

    def sign(self, sign: str) -> str:
        return f"{_JOINT}<mo>{'⋅' if sign == '·' else escape(sign)}</mo>"

    def word(self, word: str) -> str:
        return _JOINT + self.text(f" {word} " if word else " ")

    def function(self, name: str) -> str:
        return f"<mi>{name}</mi>"

    def negative(self, operand: str) -> str:
        return f"<mn>−</mn>{operand}"

    def fenced(self, parts: Sequence[str], fences: str = "()") -> str:
        inner = f"<mo>{';' if self.language.decimal == ',' else ','}</mo>{_JOINT}".join(parts)
        if any(tag in inner for tag in _TALL):
            return _row(f"<mo>{fences[0]}</mo>{inner}<mo>{fences[1]}</mo>")
        return self.text(fences[0]) + inner + self.text(fences[1])

    def fraction(self, above: str, below: str) -> str:
        return f"<mfrac>{_row(above)}{_row(below)}</mfrac>"

    def power(self, base: str, exponent: str) -> str:
        return f"<msup>{_row(base)}{_row(exponent)}</msup>"

    def root(self, operand: str) -> str:
        return f"<msqrt>{_whole(operand)}</msqrt>"


def _whole(content: str) -> str:
    return content.replace(_JOINT, "")


def _row(content: str) -> str:
    return f"<mrow>{_whole(content)}</mrow>"
