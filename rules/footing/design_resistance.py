"""The design bearing resistance of Eurocode 7, on the gross stress, and of NF P 94-261, on the net force."""

import numpy as np

from assise.checker.maths import Array, Mask
from assise.checker.nodes import Parameter, option, procedure, quantity, requirement
from assise.checker.text import Text
from assise.checker.working import Unknown
from assise.rules.footing.bearing import COMPUTED, IN_RANGE
from assise.rules.footing.inputs import GIVEN, LAB

GROSS, NET_FORCE = {"admissible_stress": "gross"}, {"admissible_stress": "net-force"}

DECLARED = (
    option("bearing_methods", ("any-method", "lab-only", "no-probe"), from_pack=True),
    Parameter("gamma_Rv", "γ_R;v", "", Text("Partial factor on the bearing resistance.")),
    Parameter("gamma_Rdv", "γ_R;d;v", "", Text("Model factor on the bearing resistance.")),
)


@requirement(Unknown, when={"bearing_methods": "lab-only"})
def accepted_method(method: str) -> Mask:
    """this approach factors c and φ, which leaves the resistance of `{method}` unfactored; use `lab`, or nf-p94"""
    return np.asarray(method == "lab")


@requirement(Unknown, when={"bearing_methods": "no-probe"})
def accepted_method__no_probe(method: str) -> Mask:
    """this code has no bearing rule for a dynamic probe; use `pmt`, `cpt` or `lab`"""
    return np.asarray(method != "dpt")


@quantity("q_adm", "kPa", when=GROSS | LAB, requires=IN_RANGE)
def q_adm__gross(q_u: Array, gamma_Rv: Array) -> Array:
    """Admissible stress: the factored gross resistance."""
    return q_u / gamma_Rv


@quantity("q_adm", "kPa", when=GROSS | {"method": ("pmt", "cpt", "dpt")}, requires=IN_RANGE)
def q_adm__gross_in_situ(q_u: Array, q_0: Array, i_delta: Array, gamma_Rv: Array, gamma_Rdv: Array) -> Array:
    """Admissible stress: the factored gross resistance."""
    return (q_0 + i_delta * (q_u - q_0)) / (gamma_Rdv * gamma_Rv)


@quantity("i_β", "", when=NET_FORCE)
def i_beta() -> float:
    """Reduction for a slope: none."""
    return 1


@quantity("N_adm", "kN", when=NET_FORCE | COMPUTED, requires=IN_RANGE, report=True)
def N_adm__net_force(
    A_eff: Array, i_delta: Array, i_beta: Array, q_u: Array, q_0: Array, gamma_Rdv: Array, gamma_Rv: Array, A: Array
) -> Array:
    """Admissible vertical load: the factored net resistance plus the weight of the ground removed."""
    return A_eff * i_delta * i_beta * (q_u - q_0) / (gamma_Rdv * gamma_Rv) + A * q_0


@quantity("q_adm", "kPa", when=NET_FORCE | COMPUTED)
def q_adm__net_force(N_adm: Array, A_eff: Array) -> Array:
    """Admissible stress: the admissible load over the effective area."""
    return N_adm / A_eff


@procedure("q_allow", "kPa", when=GIVEN | {"report": "scaled", "admissible_stress": ("gross", "net-force")})
def q_allowable__unlisted(state: str) -> float:
    """Allowable stress under a vertical load."""
    raise Unknown(Text("this code does not scale a service stress to {state}; add {state} to `allowable`", state=state))
