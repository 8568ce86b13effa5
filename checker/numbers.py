"""Numbers as engineers type them: decimal commas, grouped thousands, exponents and fractions."""

import re
from typing import NamedTuple

from assise.checker.problems import Refusal
from assise.checker.text import Text

LARGEST = 1e15
MINUS_SIGNS = "-−–"
_LONGEST = 100

_SPACES = str.maketrans({"\u00a0": " ", "\u202f": " ", "\u2009": " ", "\t": " ", "−": "-", "–": "-", "’": "'"})
_NUMBER = re.compile(
    r"(?P<sign>[-+]?) ?(?P<digits>[.,]?\d(?:[\d.,']|\ (?=\d))*)"
    r"(?:[eE](?P<power>[-+]?\d{1,3}))?(?: ?/ ?(?P<divisor>\d+))?",
    re.ASCII,
)
_AMBIGUOUS = re.compile(r"[1-9]\d{0,2},\d{3}")
_DOUBTFUL = re.compile(r"[1-9]\d{0,2}[.,]\d{3}")
_PLAIN = re.compile(r"(\d*)(?:[.,](\d*))?")
_GROUPED = re.compile(r"([1-9]\d{0,2}([ '.,])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d+))?")


class Written(NamedTuple):
    """A number, the worth of its last written digit, and the text that follows it."""

    value: float
    last_digit: float
    rest: str


def read_number(text: str, decimal: str | None = None) -> Written:
    """Read the number that starts `text`. Where the file's `decimal` mark is known, it settles `1,500` and `1.500`."""
    cleaned = text.translate(_SPACES).strip()
    match = _NUMBER.match(cleaned) if len(cleaned) <= _LONGEST else None
    if match and match["power"]:
        decimal = "," if "," in match["digits"] else "."
    parts = _split(match["digits"], decimal) if match else None
    if match is None or parts is None or float(match["divisor"] or 1) == 0:
        raise Refusal(Text("`{text}` is not a number; write one such as 1.75 or 1,75", text=text[:_LONGEST]))
    whole, fraction = parts
    power = int(match["power"] or 0)
    value = float(f"{match['sign']}{whole or 0}.{fraction}e{power}") / float(match["divisor"] or 1)
    if abs(value) > LARGEST or 0 < abs(value) < 1 / LARGEST**2:
        raise Refusal(Text("`{text}` is out of any physical range; check its exponent", text=text))
    last_digit = 0.0 if match["divisor"] else float(f"1e{min(power - len(fraction), 15)}")
    return Written(value + 0.0, last_digit, cleaned[match.end() :].strip())


def is_doubtful(text: str) -> bool:
    """Whether the mark in the number that starts `text` may be decimal or may group thousands: `1,500`, `1.500`."""
    match = _NUMBER.match(text[:_LONGEST].translate(_SPACES))
    return bool(match and not match["power"] and _DOUBTFUL.fullmatch(match["digits"]))


def decimal_mark(text: str) -> str | None:
    """The decimal mark that the number at the start of `text` proves to be in use, if any."""
    match = _NUMBER.match(text[:_LONGEST].translate(_SPACES))
    if match is None or is_doubtful(text):
        return None
    digits = match["digits"]
    marks = [each for each in digits if each in ".,"]
    if not marks or not (_PLAIN.fullmatch(digits) or _GROUPED.fullmatch(digits)):
        return None
    return marks[-1] if marks.count(marks[-1]) == 1 else ".,".replace(marks[-1], "")


def _split(digits: str, decimal: str | None) -> tuple[str, str] | None:
    """The digits before and after the decimal mark."""
    if decimal is None and _AMBIGUOUS.fullmatch(digits):
        raise Refusal(
            Text(
                "`{text}` is ambiguous; write {thousands} for thousands, or {decimal} for a decimal",
                text=digits,
                thousands=digits.replace(",", ""),
                decimal=digits.replace(",", "."),
            )
        )
    plain, grouped = _PLAIN.fullmatch(digits), _GROUPED.fullmatch(digits)
    if grouped and (not plain or decimal not in (None, grouped[2])):
        return grouped[1].replace(grouped[2], ""), grouped[3] or ""
    return (plain[1], plain[2] or "") if plain else None
