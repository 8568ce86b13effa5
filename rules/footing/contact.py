"""Where the resultant meets the base, and the pressure under it. A strip is taken one metre at a time."""

import numpy as np

from assise.checker.maths import Array, Mask, atan, least, m, pi, sqrt, where, within
from assise.checker.nodes import algorithm, quantity, requirement
from assise.checker.working import Fails
from assise.rules.footing import lift_off
from assise.rules.footing.inputs import CIRCLE, RECTANGLE, STRIP

PRESSED, INSIDE = ("pressed",), ("inside",)


@requirement(Fails)
def pressed(N: Array) -> Mask:
    """the load does not press the base on the ground: N = {N:kN}"""
    return N > 0


@requirement(Fails, when=STRIP)
def inside__strip(e_B: Array, B: Array) -> Mask:
    """the resultant lies outside the base: e_B = {e_B:m} for B = {B:m}"""
    return 2 * e_B < B


@requirement(Fails, when=RECTANGLE)
def inside__rectangle(e_B: Array, B: Array, e_L: Array, L: Array) -> Mask:
    """the resultant lies outside the base: e_B = {e_B:m} for B = {B:m}, e_L = {e_L:m} for L = {L:m}"""
    return (2 * e_B < B) & (2 * e_L < L)


@requirement(Fails, when=CIRCLE)
def inside__circle(e: Array, B: Array) -> Mask:
    """the resultant lies outside the base: e = {e:m} for B = {B:m}"""
    return 2 * e < B


@quantity("A", "m2", when=STRIP)
def A__strip(B: Array) -> Array:
    """Area of the base."""
    return B * (1 * m)


@quantity("A", "m2", when=RECTANGLE)
def A__rectangle(B: Array, L: Array) -> Array:
    """Area of the base."""
    return B * L


@quantity("A", "m2", when=CIRCLE)
def A__circle(B: Array) -> Array:
    """Area of the base."""
    return pi * B**2 / 4


@quantity("B_min", "m")
def B_min(B: Array) -> Array:
    """Smaller side of the base."""
    return B


@quantity("B_min", "m", when=RECTANGLE)
def B_min__rectangle(B: Array, L: Array) -> Array:
    """Smaller side of the base."""
    return least(B, L)


@quantity("H", "kN", report=True)
def H(H_B: Array, H_L: Array) -> Array:
    """Resultant horizontal load."""
    return sqrt(H_B**2 + H_L**2)


@quantity("δ", "deg", requires=PRESSED, report=True)
def delta(H: Array, N: Array) -> Array:
    """Inclination of the load from the vertical."""
    return atan(H / N)


@quantity("e_B", "m", requires=PRESSED, report=True)
def e_B(M_B: Array, N: Array) -> Array:
    """Eccentricity along B."""
    return abs(M_B) / N


@quantity("e_L", "m", requires=PRESSED, when={"shape": ("rectangle", "circle")}, report=True)
def e_L(M_L: Array, N: Array) -> Array:
    """Eccentricity along L."""
    return abs(M_L) / N


@quantity("e", "m", when=CIRCLE)
def e(e_B: Array, e_L: Array) -> Array:
    """Resultant eccentricity."""
    return sqrt(e_B**2 + e_L**2)


@quantity("B′", "m", requires=INSIDE)
def B_eff(B: Array, e_B: Array) -> Array:
    """Effective width."""
    return B - 2 * e_B


@quantity("B′", "m", requires=INSIDE, when=CIRCLE)
def B_eff__circle(B: Array, e: Array) -> Array:
    """Effective width."""
    return B - 2 * e


@quantity("L′", "m", requires=INSIDE, when=RECTANGLE)
def L_eff(L: Array, e_L: Array) -> Array:
    """Effective length."""
    return L - 2 * e_L


@quantity("L′", "m", when=CIRCLE)
def L_eff__circle(B: Array) -> Array:
    """Effective length."""
    return B


@quantity("A′", "m2", when=STRIP, report=True)
def A_eff__strip(B_eff: Array) -> Array:
    """Effective area."""
    return B_eff * (1 * m)


@quantity("A′", "m2", when=RECTANGLE, report=True)
def A_eff__rectangle(B_eff: Array, L_eff: Array) -> Array:
    """Effective area."""
    return B_eff * L_eff


@quantity("A′", "m2", when=CIRCLE, report=True)
def A_eff__circle(B_eff: Array, L_eff: Array) -> Array:
    """Effective area."""
    return pi * B_eff * L_eff / 4


@quantity("κ", "", when=STRIP)
def core_ratio__strip(e_B: Array, B: Array) -> Array:
    """Eccentricity over that at the edge of the core: up to 1, the whole base is compressed."""
    return 6 * e_B / B


@quantity("κ", "", when=RECTANGLE)
def core_ratio__rectangle(e_B: Array, B: Array, e_L: Array, L: Array) -> Array:
    """Eccentricity over that at the edge of the core: up to 1, the whole base is compressed."""
    return 6 * e_B / B + 6 * e_L / L


@quantity("κ", "", when=CIRCLE)
def core_ratio__circle(e: Array, B: Array) -> Array:
    """Eccentricity over that at the edge of the core: up to 1, the whole base is compressed."""
    return 8 * e / B


@algorithm("", None, requires=INSIDE, when=STRIP)
def pressure_plane__strip(e_B: Array, B: Array) -> Array:
    """The plane of pressure that balances the load with no tension."""
    return lift_off.under_rectangle(e_B / B, np.zeros_like(e_B))


@algorithm("", None, requires=INSIDE, when=RECTANGLE)
def pressure_plane__rectangle(e_B: Array, B: Array, e_L: Array, L: Array) -> Array:
    """The plane of pressure that balances the load with no tension."""
    return lift_off.under_rectangle(e_B / B, e_L / L)


@algorithm("", None, requires=INSIDE, when=CIRCLE)
def pressure_plane__circle(e: Array, B: Array) -> Array:
    """The plane of pressure that balances the load with no tension."""
    return lift_off.under_circle(e / B)


@algorithm("a_plane", "%")
def plane_area(pressure_plane: Array) -> Array:
    """Fraction of the base over which that plane is positive."""
    return pressure_plane[:, lift_off.AREA]


@algorithm("k_plane", "")
def plane_peak(pressure_plane: Array) -> Array:
    """Greatest pressure of that plane, over N/A."""
    return pressure_plane[:, lift_off.PEAK]


@quantity("a_c", "%", requires=INSIDE, when=STRIP, report=True)
def compressed_area__strip(core_ratio: Array, e_B: Array, B: Array) -> Array:
    """Compressed fraction of the base."""
    return where(within(core_ratio, 1), 1, 3 * (1 / 2 - e_B / B))


@quantity("a_c", "%", when=RECTANGLE, report=True)
def compressed_area__rectangle(
    core_ratio: Array, e_B: Array, B: Array, e_L: Array, L: Array, plane_area: Array
) -> Array:
    """Compressed fraction of the base."""
    lifted = where(least(e_B, e_L) > 0, plane_area, 3 * (1 / 2 - e_B / B - e_L / L))
    return where(within(core_ratio, 1), 1, lifted)


@quantity("a_c", "%", when=CIRCLE, report=True)
def compressed_area__circle(core_ratio: Array, plane_area: Array) -> Array:
    """Compressed fraction of the base."""
    return where(within(core_ratio, 1), 1, plane_area)


@quantity("q_max", "kPa", report=True)
def q_max(N: Array, A: Array, core_ratio: Array, plane_peak: Array) -> Array:
    """Greatest contact pressure."""
    return N / A * where(within(core_ratio, 1), 1 + core_ratio, plane_peak)


@quantity("q_max", "kPa", when=STRIP, report=True)
def q_max__strip(N: Array, A: Array, core_ratio: Array, compressed_area: Array) -> Array:
    """Greatest contact pressure."""
    return N / A * where(within(core_ratio, 1), 1 + core_ratio, 2 / compressed_area)


@quantity("q_min", "kPa", requires=INSIDE, report=True)
def q_min(N: Array, A: Array, core_ratio: Array) -> Array:
    """Least contact pressure."""
    return where(core_ratio < 1, N / A * (1 - core_ratio), 0)


@quantity("q_ref", "kPa", when={"reference_stress": "meyerhof"}, report=True)
def q_ref__meyerhof(N: Array, A_eff: Array) -> Array:
    """Reference stress, after Meyerhof."""
    return N / A_eff


@quantity("q_ref", "kPa", when={"reference_stress": "trapezoid"}, report=True)
def q_ref__trapezoid(q_max: Array, q_min: Array) -> Array:
    """Reference stress, at three quarters of the pressure diagram."""
    return (3 * q_max + q_min) / 4
