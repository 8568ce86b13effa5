"""Overturning as a loss of equilibrium (EQU), which has factors of its own on actions and on strength."""

from assise.checker.nodes import Parameter, collect, reuse
from assise.checker.text import Text
from assise.rules.earth import coefficients, strength
from assise.rules.loads.combinations import Combinations
from assise.rules.wall import checks, forces, thrust

SCOPE = "equilibrium"
_SUFFIX = "_EQU"

COMBINATIONS = Parameter("combinations_EQU", "", None, Text("How the code combines actions."), table=Combinations)

_FACTORS = (
    Parameter("gamma_phi_EQU", "γ_φ", "", Text("Partial factor on tanφ.")),
    Parameter("gamma_c_EQU", "γ_c′", "", Text("Partial factor on the effective cohesion.")),
    Parameter("gamma_cu_EQU", "γ_cu", "", Text("Partial factor on the undrained cohesion.")),
)

_CHAIN = reuse(
    collect(strength, coefficients, thrust, forces, checks.Fs_overturning),
    suffix=_SUFFIX,
    wiring={each.name.removesuffix(_SUFFIX): each.name for each in _FACTORS},
    when={"scope": SCOPE},
)

_RULE = reuse(
    [checks.overturning],
    wiring={"Fs_overturning": "Fs_overturning" + _SUFFIX},
    when={"scope": SCOPE, "actions": "combined"},
)

NODES = (COMBINATIONS, *_FACTORS, *_CHAIN, *_RULE)
