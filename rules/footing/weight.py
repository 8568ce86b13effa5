"""What a footing adds to loads given at its top."""

from assise.checker.maths import Array, greatest
from assise.checker.nodes import Input, Parameter, procedure, quantity
from assise.checker.text import Text
from assise.rules.ground.strata import Strata
from assise.rules.loads.nodes import TOP

DECLARED = (
    Parameter("gamma_concrete", "γ_c", "kN/m3", Text("Unit weight of reinforced concrete.")),
    Input("column_area", "A_col", "m2", Text("Section of the columns, which no backfill covers.")),
)


@procedure("σ_fill", "kPa", when=TOP)
def backfill_stress(ground: Strata, D: float, h: float) -> float:
    """Total vertical stress on the top of the foundation: the ground above it, and any water."""
    return ground.total_stress(D - h) if h < D else ground.pore_pressure(D - h)


@procedure("u", "kPa", when=TOP)
def u_base(ground: Strata, D: float) -> float:
    """Water pressure under the base."""
    return ground.pore_pressure(D)


@quantity("W", "kN", when=TOP)
def W(gamma_concrete: Array, A: Array, h: Array, backfill_stress: Array, column_area: Array) -> Array:
    """Weight of the foundation and of the backfill on it."""
    return gamma_concrete * A * h + backfill_stress * greatest(A - column_area, 0)


@quantity("U_w", "kN", when=TOP)
def U_w(u_base: Array, A: Array) -> Array:
    """Water uplift on the base."""
    return u_base * A
