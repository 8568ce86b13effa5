"""The admissible stress."""

from assise.checker.maths import Array, Mask, least, within
from assise.checker.nodes import Parameter, option, procedure, quantity, requirement
from assise.checker.terms import SERVICE
from assise.checker.text import Text
from assise.checker.working import Fails, Unknown, Worked
from assise.rules.footing.inputs import GIVEN

COMPUTED = {"method": ("lab", "pmt", "cpt", "dpt")}
IN_RANGE = ("gentle_slope", "far_from_slope", "accepted_method")

DECLARED = (
    option("admissible_stress", ("net", "gross-at-ELU", "gross", "net-force"), from_pack=True),
    option("report", ("as-listed", "scaled")),
    Parameter("gamma_q", "γ_q", "", Text("Factor on the bearing resistance.")),
    Parameter("gamma_report", "γ_r", "", Text("Factor that the soil report's service stress is taken to hold.")),
)


@quantity("q_adm", "kPa", when=COMPUTED, requires=IN_RANGE)
def q_adm(q_u: Array, q_0: Array, i_delta: Array, gamma_q: Array) -> Array:
    """Admissible stress: the factored net resistance plus the weight of the ground removed."""
    return q_0 + i_delta * (q_u - q_0) / gamma_q


@quantity(
    "q_adm",
    "kPa",
    when=COMPUTED | {"admissible_stress": "gross-at-ELU", "state": "ELU"},
    requires=IN_RANGE,
    basis="assumed",
)
def q_adm__gross(q_u: Array, q_0: Array, i_delta: Array, gamma_q: Array) -> Array:
    """Admissible stress: the factored gross resistance."""
    return (q_0 + i_delta * (q_u - q_0)) / gamma_q


@requirement(Fails, when=COMPUTED)
def below_failure(q_ref: Array, q_u: Array, q_0: Array, q_adm: Array) -> Mask:
    """the reference stress, {q_ref:kPa}, exceeds the ultimate stress itself, {q_u:kPa}

    Where q_u falls below q_0, under a steep load or beside a basement, the net formula puts q_adm above q_u.
    """
    return (q_u >= q_0) | within(q_ref, q_u) | ~within(q_ref, q_adm)


@procedure("q_report", "kPa", when=GIVEN)
def q_report(allowable: dict[str, float], state: str) -> Worked:
    """Allowable stress of the soil report."""
    listed = _listed_state(allowable, state)
    return Worked(allowable[listed], remark=Text("given for {state}", state=listed))


def _listed_state(allowable: dict[str, float], state: str) -> str:
    """The state whose stress serves. Plain ELS takes the strictest, and a laxer service state never stands in."""
    service = [each for each in SERVICE if each in allowable]
    if state in allowable and state != "ELS":
        return state
    if "ELS" in allowable or "ELS-QP" in allowable:
        return "ELS" if "ELS" in allowable and state != "ELS" else min(service, key=allowable.__getitem__)
    raise Unknown(Text("`allowable` has no stress for {state}; add one, or one for ELS", state=state))


@quantity("q_allow", "kPa", when=GIVEN)
def q_allowable(q_report: Array) -> Array:
    """Allowable stress under a vertical load."""
    return q_report


@quantity("q_allow", "kPa", when=GIVEN | {"report": "scaled"}, basis="assumed")
def q_allowable__scaled(q_report: Array, q_0: Array, gamma_report: Array, gamma_q: Array) -> Array:
    """Allowable stress under a vertical load, brought from the service state to this one."""
    return q_0 + (q_report - q_0) * gamma_report / gamma_q


@quantity("q_adm", "kPa", when=GIVEN, requires=IN_RANGE, basis="assumed")
def q_adm__given(q_allowable: Array, q_0: Array, i_delta: Array) -> Array:
    """Admissible stress: the soil report's, reduced for the inclination of the load."""
    return least(q_0 + i_delta * (q_allowable - q_0), q_allowable)


@quantity("N_adm", "kN", report=True)
def N_adm(q_adm: Array, A_eff: Array) -> Array:
    """Admissible vertical load."""
    return q_adm * A_eff
