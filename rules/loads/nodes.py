"""The loads at the underside of a footing or cap: as typed, or brought down from its top.

An element type that uses these defines `W` (its weight with the backfill), `U_w` (the water uplift) and `h`.
"""

from dataclasses import replace

from assise.checker.maths import Array
from assise.checker.nodes import Input, option, procedure, quantity
from assise.checker.text import Text
from assise.checker.working import Unknown
from assise.rules.loads.combinations import COMBINATIONS
from assise.rules.loads.model import COMPONENTS

BASE, TOP = {"loads_at": "base"}, {"loads_at": "top"}
UNSETTLED = {"loads_at": ("base", "top"), "factoring": "unsettled"}

DECLARED = (
    option("loads_at", ("base", "top"), path="loads_at"),
    option("set", ("A1", "A2")),
    option("factoring", ("settled", "unsettled")),
    COMBINATIONS,
    Input("load_fault", "", None, Text("Why the loads cannot be used."), when=UNSETTLED),
    Input("N", "N", "kN", Text("Vertical load at the underside, positive downwards."), when=BASE),
    Input("H_B", "H_B", "kN", Text("Horizontal load along B."), when=BASE),
    Input("H_L", "H_L", "kN", Text("Horizontal load along L."), when=BASE),
    Input("M_B", "M_B", "kN.m", Text("Moment that shifts the resultant along B."), when=BASE),
    Input("M_L", "M_L", "kN.m", Text("Moment that shifts the resultant along L."), when=BASE),
    Input("N_top", "N_top", "kN", Text("Vertical load at the top."), when=TOP),
    Input("H_B_top", "H_B,top", "kN", Text("Horizontal load along B at the top."), when=TOP),
    Input("H_L_top", "H_L,top", "kN", Text("Horizontal load along L at the top."), when=TOP),
    Input("M_B_top", "M_B,top", "kN.m", Text("Moment along B at the top."), when=TOP),
    Input("M_L_top", "M_L,top", "kN.m", Text("Moment along L at the top."), when=TOP),
    Input("gamma_G", "γ_G", "", Text("Factor of the combination on the weight of foundation and backfill."), when=TOP),
)


@quantity("N", "kN", when=TOP)
def N(N_top: Array, gamma_G: Array, W: Array, U_w: Array) -> Array:
    """Vertical load at the underside, with the weight of foundation and backfill, net of water uplift."""
    return N_top + gamma_G * W - U_w


@quantity("H_B", "kN", when=TOP)
def H_B(H_B_top: Array) -> Array:
    """Horizontal load along B."""
    return H_B_top


@quantity("H_L", "kN", when=TOP)
def H_L(H_L_top: Array) -> Array:
    """Horizontal load along L."""
    return H_L_top


@quantity("M_B", "kN.m", when=TOP)
def M_B(M_B_top: Array, H_B_top: Array, h: Array) -> Array:
    """Moment along B at the underside."""
    return M_B_top + H_B_top * h


@quantity("M_L", "kN.m", when=TOP)
def M_L(M_L_top: Array, H_L_top: Array, h: Array) -> Array:
    """Moment along L at the underside."""
    return M_L_top + H_L_top * h


def _unsettled(load_fault: Text) -> float:
    """Design load that is missing, or whose set of partial factors is not settled."""
    raise Unknown(load_fault)


WITHOUT_A_SET = tuple(
    replace(procedure(name, unit, when=UNSETTLED)(_unsettled), name=name) for name, unit in COMPONENTS.items()
)
"""Every rule that reads a load ends as `not_checked`, whatever the element type."""
