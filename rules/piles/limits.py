"""The loads that one pile may carry, in each form that codes give them."""

from assise.checker.maths import Array, where
from assise.checker.nodes import Parameter, option, quantity
from assise.checker.terms import SERVICE
from assise.checker.text import Text

FORMS = ("global-factor", "shares", "partial-factors", "model-factors")
GLOBAL, SHARES, PARTIAL, MODELLED = ({"pile_limits": form} for form in FORMS)
IN_SERVICE = {"state": SERVICE}

DECLARED = (
    option("pile_limits", FORMS, from_pack=True),
    Parameter("pile_creep_tip", "k_cp", "", Text("Share of the tip resistance in the creep load.")),
    Parameter("pile_creep_shaft", "k_cs", "", Text("Share of the shaft resistance in the creep load.")),
    Parameter("pile_gamma_compression", "γ_c", "", Text("Factor on the resistance of a pile in compression.")),
    Parameter("pile_gamma_tension", "γ_t", "", Text("Factor on the resistance of a pile in tension.")),
    Parameter("pile_tip_share", "k_tip", "", Text("Share of the tip resistance that may be used.")),
    Parameter("pile_shaft_share", "k_shaft", "", Text("Share of the shaft resistance that may be used.")),
    Parameter("pile_tension_share", "k_t", "", Text("Share of the shaft resistance that counts in tension.")),
)


@quantity("Q_u", "kN", report=True)
def Q_u(Q_pu: Array, Q_su: Array) -> Array:
    """Ultimate load."""
    return Q_pu + Q_su


@quantity("Q_c", "kN", report=True)
def Q_c(pile_creep_tip: Array, Q_pu: Array, pile_creep_shaft: Array, Q_su: Array) -> Array:
    """Creep load."""
    return pile_creep_tip * Q_pu + pile_creep_shaft * Q_su


@quantity("Q_max", "kN", when=GLOBAL)
def Q_max(Q_u: Array, pile_gamma_compression: Array) -> Array:
    """Limit in compression."""
    return Q_u / pile_gamma_compression


@quantity("Q_max", "kN", when={**GLOBAL, **IN_SERVICE})
def Q_max__service(Q_c: Array, pile_gamma_compression: Array) -> Array:
    """Limit in compression."""
    return Q_c / pile_gamma_compression


@quantity("Q_min", "kN", when=GLOBAL)
def Q_min(pile_tension_share: Array, Q_su: Array, pile_gamma_tension: Array) -> Array:
    """Limit in tension, negative."""
    return where(pile_tension_share > 0, -pile_tension_share * Q_su / pile_gamma_tension, 0)


@quantity("Q_max", "kN", when=SHARES)
def Q_max__shares(pile_tip_share: Array, Q_pu: Array, pile_shaft_share: Array, Q_su: Array) -> Array:
    """Limit in compression."""
    return pile_tip_share * Q_pu + pile_shaft_share * Q_su


@quantity("Q_min", "kN", when=SHARES)
def Q_min__shares(pile_tension_share: Array, Q_su: Array) -> Array:
    """Limit in tension, negative."""
    return where(pile_tension_share > 0, -pile_tension_share * Q_su, 0)
