"""Differential settlement between two footings or two points, in situations of the scope `pair`.

A type that collects this module defines `settlement`, and its own rule on `distortion`.
"""

from assise.checker.maths import Array
from assise.checker.nodes import Input, option, procedure, quantity
from assise.checker.text import Text
from assise.checker.working import Unknown

PAIR = {"scope": "pair"}
UNPAIRED = PAIR | {"pairing": "unpaired"}
"""For a comparison that is due and cannot be made. Its situation gives the reason as `obstacle`."""

DECLARED = (
    option("pairing", ("paired", "unpaired")),
    Input("obstacle", "", None, Text("What prevents the comparison."), when=UNPAIRED),
    Input("settlement_other", "s_2", "m", Text("Settlement at the other point."), when=PAIR),
    Input("spacing", "l", "m", Text("Distance between the two points."), when=PAIR),
    Input(
        "differential_limit",
        "(Δs/l)_adm",
        "",
        Text("Admissible differential settlement over distance."),
        when=PAIR,
    ),
)


@quantity("Δs", "m", when=PAIR)
def differential_settlement(settlement: Array, settlement_other: Array) -> Array:
    """Difference of settlement between the two points."""
    return abs(settlement - settlement_other)


@quantity("Δs/l", "", when=PAIR)
def distortion(differential_settlement: Array, spacing: Array) -> Array:
    """Differential settlement over distance."""
    return differential_settlement / spacing


@procedure("Δs/l", "", when=UNPAIRED)
def distortion__unpaired(obstacle: Text) -> float:
    """Differential settlement over distance."""
    raise Unknown(obstacle)


def against(other: str) -> Text:
    """The `part` of a pair's situation."""
    return Text("against `{other}`", other=other)
