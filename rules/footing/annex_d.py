"""Design strengths, and the factors that Annex D of EN 1997-1 puts in the ultimate bearing stress."""

from assise.checker.maths import Array, Mask, atan, greatest, sin, sqrt, tan, where, within
from assise.checker.nodes import collect, option, quantity, requirement, reuse
from assise.checker.working import Fails, Unknown
from assise.rules.footing import soil
from assise.rules.footing.inputs import CIRCLE, LAB, LONG, RECTANGLE, SHORT
from assise.rules.ground import strength

ANNEX_D = LAB | {"bearing_formula": "annex-d"}
DRAINED, UNDRAINED = ANNEX_D | LONG, ANNEX_D | SHORT

DECLARED = (option("bearing_strength", ("characteristic", "factored"), from_pack=True), strength.DECLARED)


@quantity("φ_M", "deg")
def phi_M(phi: Array, gamma_phi: Array) -> Array:
    """Friction angle under the base, with its partial factor."""
    return atan(tan(phi) / gamma_phi)


@quantity("c_M", "kPa", when=LONG)
def c_M(c: Array, gamma_c: Array) -> Array:
    """Cohesion under the base, with its partial factor."""
    return c / gamma_c


@quantity("c_M", "kPa", when=SHORT)
def c_M__undrained(c: Array, gamma_cu: Array) -> Array:
    """Cohesion under the base, with its partial factor."""
    return c / gamma_cu


FOR_BEARING = reuse(
    collect(soil.phi_d, soil.phi_d__local, soil.c_d, soil.c_d__local),
    wiring={"phi": "phi_M", "c": "c_M"},
    when={"bearing_strength": "factored"},
)


@requirement(Unknown, when=DRAINED)
def has_friction(phi_d: Array) -> Mask:
    """the long-term formula of Annex D needs a friction angle above zero; check `phi`"""
    return phi_d > 0


@requirement(Fails, when=UNDRAINED)
def shear_fits(H: Array, A_eff: Array, c_d: Array) -> Mask:
    """the horizontal load, {H:kN}, exceeds the undrained strength, {c_d:kPa}, on the effective area, {A_eff:m2}"""
    return within(H, A_eff * c_d)


@quantity("N_γ", "", when=ANNEX_D)
def N_gamma(N_q: Array, phi_d: Array) -> Array:
    """Width factor."""
    return 2 * (N_q - 1) * tan(phi_d)


@quantity("s_q", "", when=ANNEX_D)
def s_q(r: Array, phi_d: Array) -> Array:
    """Shape factor on the surcharge term."""
    return 1 + r * sin(phi_d)


@quantity("s_γ", "", when=ANNEX_D)
def s_gamma(r: Array) -> Array:
    """Shape factor on the width term."""
    return 1 - 0.3 * r


@quantity("s_c", "", when=DRAINED, requires=("has_friction",))
def s_c(s_q: Array, N_q: Array) -> Array:
    """Shape factor on the cohesion term."""
    return (s_q * N_q - 1) / (N_q - 1)


@quantity("s_c", "", when=UNDRAINED)
def s_c__undrained(r: Array) -> Array:
    """Shape factor on the cohesion term."""
    return 1 + 0.2 * r


@quantity("cos²θ", "", when=DRAINED)
def along_b(H_B: Array, H: Array) -> Array:
    """Squared cosine of the angle between the horizontal load and the smaller effective side."""
    return where(H > 0, (H_B / H) ** 2, 1)


@quantity("cos²θ", "", when=DRAINED | RECTANGLE)
def along_b__rectangle(H_B: Array, H_L: Array, H: Array, B_eff: Array, L_eff: Array) -> Array:
    """Squared cosine of the angle between the horizontal load and the smaller effective side."""
    return where(H > 0, (where(within(B_eff, L_eff), H_B, H_L) / H) ** 2, 1)


@quantity("cos²θ", "", when=DRAINED | CIRCLE, basis="assumed")
def along_b__circle(H_B: Array, H_L: Array, H: Array, M_B: Array, M_L: Array) -> Array:
    """Squared cosine of the angle between the horizontal load and the eccentricity."""
    M = sqrt(M_B**2 + M_L**2)
    return where(H * M > 0, ((H_B * M_B + H_L * M_L) / (H * M)) ** 2, 1)


@quantity("m", "", when=DRAINED)
def m_inclination(r: Array, along_b: Array) -> Array:
    """Exponent of the inclination factors."""
    return (2 + r) / (1 + r) * along_b + (2 * r + 1) / (r + 1) * (1 - along_b)


@quantity("X", "", when=DRAINED, requires=("has_friction",))
def X_inclination(H: Array, N: Array, A_eff: Array, c_d: Array, phi_d: Array) -> Array:
    """Base of the inclination factors."""
    return greatest(1 - H / (N + A_eff * c_d / tan(phi_d)), 0)


@quantity("i_q", "", when=DRAINED)
def i_q(X_inclination: Array, m_inclination: Array) -> Array:
    """Inclination factor on the surcharge term."""
    return X_inclination**m_inclination


@quantity("i_γ", "", when=DRAINED)
def i_gamma(X_inclination: Array, m_inclination: Array) -> Array:
    """Inclination factor on the width term."""
    return X_inclination ** (m_inclination + 1)


@quantity("i_c", "", when=DRAINED)
def i_c(i_q: Array, N_c: Array, phi_d: Array) -> Array:
    """Inclination factor on the cohesion term."""
    return greatest(i_q - (1 - i_q) / (N_c * tan(phi_d)), 0)


@quantity("i_q", "", when=UNDRAINED)
def i_q__undrained() -> float:
    """Inclination factor on the surcharge term."""
    return 1


@quantity("i_γ", "", when=UNDRAINED)
def i_gamma__undrained() -> float:
    """Inclination factor on the width term."""
    return 1


@quantity("i_c", "", when=UNDRAINED, requires=("shear_fits",))
def i_c__undrained(H: Array, A_eff: Array, c_d: Array) -> Array:
    """Inclination factor on the cohesion term."""
    return 1 / 2 * (1 + sqrt(greatest(1 - H / (A_eff * c_d), 0)))
