"""A claim once read: its value in the engine's unit, and how far from ours it may be."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

from assise.checker.audit.bench import Bench, Rows
from assise.checker.claims import Claim
from assise.checker.maths import MARGIN
from assise.checker.numbers import read_number
from assise.checker.problems import Problem, Refusal, suggestion
from assise.checker.sheets import PER_METRE
from assise.checker.text import Text
from assise.checker.units import Value, read_value

TOLERANCE = 0.01


@dataclass(frozen=True, eq=False)
class Statement:
    """What a claim says, and of which rows."""

    claim: Claim
    rows: Rows
    unit: str
    value: float
    """NaN for a word, such as a soil's class."""
    last_digit: float = 0.0
    relative: float = TOLERANCE
    absolute: float = 0.0

    @property
    def name(self) -> str:
        """The quantity."""
        return self.claim.quantity

    @property
    def is_word(self) -> bool:
        """Whether the claim is a word and not a number."""
        return math.isnan(self.value)

    @property
    def is_converted(self) -> bool:
        """Whether the note's number is another than ours, for its unit."""
        return not self.is_word and self.unit != "%" and read_number(self.claim.value).value != self.value

    def fits(self, value: float) -> bool:
        """Whether the claim is within tolerance of a value."""
        allowed = max(self.relative * abs(value), self.absolute)
        return math.isfinite(value) and abs(value - self.value) <= allowed + MARGIN * abs(self.value)


def read_statement(claim: Claim, rows: Rows, unit: str, problems: list[Problem], *, is_word: bool) -> Statement | None:
    """A claim on a quantity of this unit. None if it cannot be read; its fault then goes to `problems`."""
    if is_word:
        return Statement(claim, rows, unit, math.nan)
    field = "value"
    try:
        value = _read(claim.value, unit)
        field = "tolerance"
        relative, absolute = _tolerance(claim.tolerance, unit) if claim.tolerance else (TOLERANCE, value.last_digit / 2)
    except Refusal as refusal:
        problems.append(claim.problem(field, refusal.text))
        return None
    return Statement(claim, rows, unit, float(f"{value.value:.15g}"), value.last_digit, relative, absolute)


def _read(text: str, unit: str) -> Value:
    return read_value(text, unit, per_metre=unit in PER_METRE)


def _tolerance(text: str, unit: str) -> tuple[float, float]:
    """A share of our value, or a difference where it has the quantity's unit."""
    is_share = read_number(text).rest in ("", "%", "‰")
    tolerance = read_value(text, "").value if is_share else _read(text, unit).value
    if tolerance < 0 or (is_share and tolerance >= 1):
        raise Refusal(
            Text(
                "`{text}` is no tolerance; write a share under 100 %, such as 2 %, or a difference with its unit",
                text=text,
            )
        )
    return (tolerance, 0.0) if is_share else (0.0, tolerance)


def unknown_case(claim: Claim, bench: Bench) -> Iterator[Problem]:
    """The fault of a claim whose case the element does not have."""
    if claim.case is None or not bench.situations:
        return
    cases = dict.fromkeys(name for each in bench.situations for name in each.cases.names if name)
    if claim.case not in cases:
        mend = suggestion(claim.case, cases) if cases else Text("the element has none; remove `case`")
        yield claim.problem("case", Text("unknown case `{case}`; {mend}", case=claim.case, mend=mend))
