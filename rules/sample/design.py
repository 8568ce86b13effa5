"""The layer's design parameters against the sample's, one situation of the scope `design` for each."""

from dataclasses import replace

from assise.checker.comparison import Comparison, at_least, at_most
from assise.checker.maths import Array
from assise.checker.nodes import Computed, Parameter, collect, option, procedure, rule
from assise.checker.text import Text
from assise.checker.working import Worked
from assise.rules.ground.model import Layer
from assise.rules.ground.profile import TOUCH
from assise.rules.ground.strata import Strata, read_from

DESIGN = {"scope": "design"}

PARAMETERS = {
    "phi": ("φ′", "deg"),
    "c": ("c′", "kPa"),
    "cu": ("c_u", "kPa"),
    "sigma_p": ("σ′_p", "kPa"),
    "Cc": ("C_c", ""),
    "Cs": ("C_s", ""),
}
"""Those that a layer declares and a sample measures, with symbol and unit."""

_SAFE_WHEN_HIGH = ("Cc", "Cs")
_ABSENT = Text("it takes `ground`, `depth`, and a test of a parameter that the layer there declares")

DECLARED = (
    option("parameter", PARAMETERS),
    Parameter("rounding", "ε", "%", Text("Allowance for the rounding of a design value.")),
)


def layer_at(ground: Strata, depth: float) -> Layer:
    """The layer that a sample comes from: on a boundary, the one below, if there is one."""
    return ground.under(min(depth, ground.bottom - 2 * TOUCH)).layer


@procedure("", "")
def _declared(ground: Strata, depth: float, parameter: str) -> Worked:
    """Value declared for the layer."""
    return read_from(layer_at(ground, depth), parameter)


@rule("sample.supports_design", "", absent=_ABSENT)
def _not_above(declared: Array, measured: Array, rounding: Array) -> Comparison:
    """The layer is not declared stronger or stiffer than the sample shows."""
    return at_most(declared, (1 + rounding) * measured)


@rule("sample.supports_design", "", absent=_ABSENT)
def _not_below(declared: Array, measured: Array, rounding: Array) -> Comparison:
    """The layer is not declared stronger or stiffer than the sample shows."""
    return at_least(declared, (1 - rounding) * measured)


def _compared(name: str, symbol: str, unit: str) -> tuple[Computed, Computed]:
    """The declared value of one parameter, and the variant of the rule that sets it against the measured one."""
    when, check = {**DESIGN, "parameter": name}, _not_below if name in _SAFE_WHEN_HIGH else _not_above
    symbol += ",k" if "_" in symbol else "_k"
    declared = replace(_declared, name=f"{name}_declared", symbol=symbol, unit=unit, when=when)
    wiring = {**check.wiring, "declared": declared.name, "measured": name}
    return declared, replace(check, unit=unit, when=when, wiring=wiring)


NODES = collect(DECLARED, *(_compared(name, *printed) for name, printed in PARAMETERS.items()))
