"""The settlement of a rigid base on an elastic half-space."""

from dataclasses import replace

from assise.checker.maths import Array
from assise.checker.nodes import procedure, quantity
from assise.checker.text import Text
from assise.checker.working import Worked
from assise.rules.footing.settlement_shape import coefficient
from assise.rules.ground.strata import Strata, need, read_from

WATCHED = 2.0
"""A softer layer within so many widths of the base gets a warning. Assumed."""

C_F = coefficient("C_f", "C_f", Text("Shape coefficient of a rigid base."))


@procedure("E", "kPa")
def E_soil(ground: Strata, D: float, B_min: float) -> Worked:
    """Young's modulus under the base."""
    modulus = need(ground.under(D).layer, "E")
    first, *below = (part.layer for part in ground.between(D, min(D + WATCHED * B_min, ground.bottom)))
    softer = [layer.label for layer in below if (modulus > layer.E if layer.E else layer.Cc)]
    warning = Text("the elastic settlement ignores the softer ground below: `{layers}`", layers=softer)
    return replace(read_from(first, "E"), warning=warning if softer else None)


@procedure("ν", "")
def nu(ground: Strata, D: float) -> Worked:
    """Poisson's ratio under the base."""
    return read_from(ground.under(D).layer, "nu")


@quantity("s_i", "m")
def s_immediate(C_f: Array, q_service: Array, B_min: Array, nu: Array, E_soil: Array) -> Array:
    """Elastic settlement."""
    return C_f * q_service * B_min * (1 - nu**2) / E_soil


@quantity("s", "m", when={"settlement_method": "elastic"})
def settlement(s_immediate: Array) -> Array:
    """Settlement under the service load."""
    return s_immediate
