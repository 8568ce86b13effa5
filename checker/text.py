"""Sentences that keep their template and arguments apart, so that a writer can say them in any language."""

import math
import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import lru_cache
from string import Formatter

_POINT = re.compile(r"\.(?=\d)")
_PRETTY_UNIT = str.maketrans({"2": "²", "3": "³", "4": "⁴", ".": "·"})


@dataclass(frozen=True, init=False)
class Text:
    """An English template and its arguments: `Text("the sounding stops at {depth:m}", depth=4.5)`.

    The template is the key of its translations, so write it as one literal. A number's format is its unit.
    A `str` argument is the user's own text and is never translated; a `Text` is; a list is joined by commas.
    """

    template: str
    arguments: tuple[tuple[str, object], ...]

    def __init__(self, template: str, /, **arguments: object) -> None:
        frozen = tuple([(name, tuple(each) if isinstance(each, list) else each) for name, each in arguments.items()])
        object.__setattr__(self, "template", template)
        object.__setattr__(self, "arguments", frozen)

    def __str__(self) -> str:
        return ENGLISH.say(self)


class Digits(str):
    """A value as someone typed it, with all its digits. It takes the language's decimal mark, and nothing else."""


@dataclass(frozen=True, eq=False)
class Language:
    """How sentences and numbers are written."""

    code: str = "en"
    decimal: str = "."
    catalogue: Mapping[str, str] = field(default_factory=dict)

    def say(self, text: Text | str) -> str:
        """A `Text` in this language. A plain string is left as it is."""
        if isinstance(text, Digits) and "," not in text:
            return _POINT.sub(self.decimal, text)
        if isinstance(text, str):
            return text
        arguments = dict(text.arguments)
        pieces = _pieces(self.catalogue.get(text.template, text.template))
        return "".join(
            literal + (self._argument(arguments[name], unit or "") if name else "") for literal, name, unit, _ in pieces
        )

    def number(self, value: float, digits: int = 4) -> str:
        """A number to so many significant digits, never rounding its whole part."""
        if not math.isfinite(value):
            return "–" if math.isnan(value) else "∞" if value > 0 else "−∞"
        exponent = math.floor(math.log10(abs(value))) if value else 0
        if -5 < exponent < 12:
            written, power = f"{abs(value):.{max(digits - 1 - exponent, 0)}f}", ""
        else:
            written, _, power = f"{abs(value):.{digits - 1}e}".partition("e")
        if "." in written:
            written = written.rstrip("0").rstrip(".")
        return ("−" if value < 0 else "") + written.replace(".", self.decimal) + (f"e{int(power)}" if power else "")

    def measure(self, value: float, unit: str, digits: int = 4) -> str:
        """A number and its unit. The unit `%` writes a fraction as a percentage."""
        number = self.number(100 * value if unit == "%" else value, digits)
        return number + ("" if unit in ("", "deg") else " ") + unit_sign(unit)

    def _argument(self, value: object, unit: str) -> str:
        if isinstance(value, Text):
            return self.say(value)
        if isinstance(value, tuple):
            separator = self.catalogue.get(unit, unit) if unit == "; " else ", "
            return separator.join(self._argument(item, unit) for item in value)
        if isinstance(value, Digits):
            return self.say(value)
        if isinstance(value, float) or (unit and isinstance(value, int)):
            return self.measure(value, unit)
        return str(value)


@lru_cache(maxsize=4096)
def _pieces(template: str) -> tuple[tuple[str, str | None, str | None, str | None], ...]:
    return tuple(Formatter().parse(template))


def unit_sign(unit: str) -> str:
    """A unit as it is printed: `kN/m3` as `kN/m³`."""
    return "°" if unit == "deg" else unit.translate(_PRETTY_UNIT)


ENGLISH = Language()
