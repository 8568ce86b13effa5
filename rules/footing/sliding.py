"""The horizontal load that a base can take."""

from assise.checker.maths import Array, least, tan
from assise.checker.nodes import Parameter, option, quantity
from assise.checker.text import Text
from assise.rules.footing.contact import PRESSED
from assise.rules.footing.inputs import SHORT

PARTIAL = {"sliding_formula": "partial-factors"}
EUROCODE = {"sliding_formula": "eurocode"}

DECLARED = (
    option("sliding_formula", ("global-factor", "partial-factors", "fixed-ratio", "eurocode"), from_pack=True),
    Parameter("gamma_g1", "γ_g1", "", Text("Factor on friction, against sliding.")),
    Parameter("gamma_g2", "γ_g2", "", Text("Factor on cohesion, against sliding.")),
    Parameter("sliding_cohesion_cap", "c_max", "kPa", Text("Most cohesion that is counted against sliding.")),
    Parameter("sliding_ratio", "μ", "", Text("Greatest ratio of horizontal to vertical load.")),
    Parameter("sliding_factor", "F_s", "", Text("Safety factor against sliding.")),
    Parameter("contact_share", "k_s", "", Text("Share of φ and of c that acts between base and ground.")),
    Parameter("gamma_Rh", "γ_R;h", "", Text("Partial factor on the sliding resistance.")),
    Parameter("undrained_sliding_ratio", "μ_u", "", Text("Greatest ratio of undrained resistance to vertical load.")),
)


@quantity("H_adm", "kN", when={"sliding_formula": "global-factor"}, requires=PRESSED, basis="assumed")
def H_adm__global(N: Array, phi: Array, c: Array, A: Array, contact_share: Array, sliding_factor: Array) -> Array:
    """Admissible horizontal load: friction and adhesion on the base, over the safety factor."""
    return (N * tan(contact_share * phi) + contact_share * c * A) / sliding_factor


@quantity("H_adm", "kN", when=PARTIAL)
def H_adm__partial(
    N: Array, phi: Array, gamma_g1: Array,
    c: Array, sliding_cohesion_cap: Array, compressed_area: Array, A: Array, gamma_g2: Array,
) -> Array:  # fmt: skip
    """Admissible horizontal load: factored friction, and factored cohesion on the compressed area."""
    return N * tan(phi) / gamma_g1 + least(c, sliding_cohesion_cap) * compressed_area * A / gamma_g2


@quantity("H_adm", "kN", when=PARTIAL | SHORT, basis="assumed")
def H_adm__undrained(c: Array, compressed_area: Array, A: Array, gamma_g2: Array) -> Array:
    """Admissible horizontal load: factored undrained cohesion on the compressed area."""
    return c * compressed_area * A / gamma_g2


@quantity("H_adm", "kN", when={"sliding_formula": "fixed-ratio"}, requires=PRESSED)
def H_adm__ratio(sliding_ratio: Array, N: Array) -> Array:
    """Admissible horizontal load: a share of the vertical load."""
    return sliding_ratio * N


@quantity("H_adm", "kN", when=EUROCODE, requires=PRESSED)
def H_adm__eurocode(N: Array, phi_M: Array, gamma_Rh: Array) -> Array:
    """Admissible horizontal load: factored friction on the base."""
    return N * tan(phi_M) / gamma_Rh


@quantity("H_adm", "kN", when=EUROCODE | SHORT)
def H_adm__eurocode_undrained(
    A_eff: Array, c_M: Array, gamma_Rh: Array, undrained_sliding_ratio: Array, N: Array
) -> Array:
    """Admissible horizontal load: factored undrained cohesion on the effective area, up to a share of N."""
    return least(A_eff * c_M / gamma_Rh, undrained_sliding_ratio * N)
