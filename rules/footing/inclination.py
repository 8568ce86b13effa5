"""The reduction of an in-situ resistance for an inclined load and for a slope nearby."""

from assise.checker.maths import Array, Mask, deg, exp, greatest, reaches, sqrt, tan, where, within
from assise.checker.nodes import option, quantity, requirement
from assise.checker.working import Unknown
from assise.rules.footing.inputs import IN_SITU, LAB

SLOPING = {"terrain": "sloping"}
COHESIVE, FRICTIONAL = {"behaviour": "cohesive"}, {"behaviour": "frictional"}

BEHAVIOUR = option("behaviour", ("cohesive", "frictional"))


@requirement(Unknown, when=SLOPING)
def gentle_slope(beta: Array) -> Mask:
    """the slope, {beta:deg}, is steeper than the 45° that the reduction covers"""
    return within(beta, 45 * deg)


@requirement(Unknown, when=SLOPING | LAB)
def far_from_slope(slope_distance: Array, B_min: Array, beta: Array) -> Mask:
    """the method `lab` has no reduction for a slope within 8B; use an in-situ method"""
    return reaches(slope_distance, 8 * B_min) | within(beta, 0)


@quantity("i_δ", "", when=LAB)
def i_delta__lab() -> float:
    """Reduction for the inclination of the load: none, since the ultimate stress holds it."""
    return 1


@quantity("Φ_1", "", when=IN_SITU)
def Phi_1(delta_slope: Array) -> Array:
    """Reduction in cohesive ground."""
    return greatest(1 - delta_slope / (90 * deg), 0) ** 2


@quantity("Φ_2", "", when=IN_SITU)
def Phi_2(Phi_1: Array, delta_slope: Array, D_e: Array, B_min: Array) -> Array:
    """Reduction in frictional ground."""
    shallow = exp(-D_e / B_min)
    return Phi_1 * (1 - shallow) + greatest(1 - delta_slope / (45 * deg), 0) ** 2 * shallow


@quantity("δ′", "deg", when=IN_SITU)
def delta_slope(delta: Array) -> Array:
    """Inclination taken for the reduction."""
    return delta


@quantity("Ψ", "", when=IN_SITU | SLOPING, requires=("gentle_slope",), basis="public-transcription")
def Psi(beta: Array, slope_distance: Array, B_min: Array) -> Array:
    """Reduction for the slope, at the surface."""
    return 1 - 0.9 * tan(beta) * (2 - tan(beta)) * greatest(1 - slope_distance / (8 * B_min), 0) ** 2


@quantity("β′", "deg", when=IN_SITU | SLOPING, basis="public-transcription")
def beta_prime(Psi: Array) -> Array:
    """Inclination of the load that has the same effect as the slope."""
    return 45 * deg * (1 - sqrt(Psi))


@quantity("δ′", "deg", when=IN_SITU | SLOPING, basis="public-transcription")
def delta_slope__sloping(delta: Array, beta_prime: Array) -> Array:
    """Inclination taken for the reduction, the load leaning towards the slope."""
    return delta + beta_prime


@quantity("i_δ", "", when=IN_SITU | COHESIVE)
def i_delta__cohesive(Phi_1: Array) -> Array:
    """Reduction for the inclination of the load, in cohesive ground."""
    return Phi_1


@quantity("i_δ", "", when=IN_SITU | FRICTIONAL)
def i_delta__frictional(Phi_2: Array) -> Array:
    """Reduction for the inclination of the load and any slope, in frictional ground."""
    return Phi_2


@quantity("i_δ", "", when=IN_SITU | COHESIVE | SLOPING, basis="public-transcription")
def i_delta__cohesive_slope(beta_prime: Array, Phi_1: Array, Phi_2: Array) -> Array:
    """Reduction for the inclination of the load and the slope, in cohesive ground."""
    return where(beta_prime > 0, Phi_2, Phi_1)
