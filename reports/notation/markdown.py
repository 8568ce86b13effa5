"""Formulas for Markdown: text with subscripts, which every forge shows, however many there are in a page."""

import re
from collections.abc import Sequence

from assise.reports.notation import symbols
from assise.reports.notation.plain import Notation

# Markup, and what GitHub or GitLab would turn into a link, a mention, a reference or an emoji.
_SPECIAL = re.compile(
    r"[\\`*\[\]|~$&#@{}]|<(?![ \u00a0])|(?<![^\W_])_|_(?![^\W_])|:(?=//|[\w+-]+:)|(?<=www)\.|[!%](?=\w)", re.IGNORECASE
)


def escaped(text: str) -> str:
    """Text that Markdown shows as it stands, on one line."""
    return _SPECIAL.sub(r"\\\g<0>", re.sub(r"[\r\n]+", " ", text))


class Markdown(Notation):
    """Writes inline Markdown."""

    def symbol(self, symbol: str, name: str | None = None) -> str:
        base, subscript = symbols.split(symbol)
        return escaped(base) + (f"<sub>{escaped(subscript)}</sub>" if subscript else "")

    def text(self, text: str) -> str:
        return escaped(text)

    def sign(self, sign: str) -> str:
        return escaped(super().sign(sign))

    def fenced(self, parts: Sequence[str], fences: str = "()") -> str:
        return escaped(fences[0]) + super().fenced(parts)[1:-1] + escaped(fences[1])

    def power(self, base: str, exponent: str) -> str:
        return f"{base}<sup>{exponent}</sup>"
