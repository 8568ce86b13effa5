"""A base on the ground: the nodes and options that a footing and the base of a wall have in common.

They need `B`, `N`, `H_B`, `H_L`, `M_B` and the rest of `inputs.GEOMETRY` from the element type.
"""

from collections.abc import Collection

from assise.checker.graph import Options
from assise.checker.nodes import collect
from assise.checker.terms import SERVICE
from assise.rules.footing import (
    annex_d,
    bearing,
    bearing_curves,
    contact,
    design_resistance,
    in_situ,
    inclination,
    inputs,
    laboratory,
    sliding,
    soil,
)
from assise.rules.ground.profile import TOUCH
from assise.rules.ground.strata import Strata

RESISTANCE = collect(soil, laboratory, annex_d, inclination, bearing, design_resistance)
"""From the effective sides to q_adm, by c and φ. A deeper layer goes through a copy of these."""

NODES = collect(inputs.FOUNDING, contact, RESISTANCE, in_situ, bearing_curves, sliding)


def choices(ground: Strata, depth: float, state: str | None, allowable: Collection[str] | None) -> Options:
    """The options that follow from the layer under the base and from the soil report."""
    behaviour = ground.under(depth).layer.acts_as if depth < ground.bottom - TOUCH else "frictional"
    is_listed = state in SERVICE or state in (allowable or ())
    return {"state": state, "behaviour": behaviour, "report": "as-listed" if is_listed else "scaled"}
