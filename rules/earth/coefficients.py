"""Coefficients of earth pressure. Each is a node, for one layer of the element, and a function for all the others."""

from collections.abc import Iterator

from assise.checker.maths import Array, Mask, cos, deg, greatest, reaches, sin, sqrt, tan
from assise.checker.nodes import Computed, option, quantity, requirement, reuse
from assise.checker.working import Fails

ACTIVE_LAWS = ("rankine-level", "rankine-slope", "coulomb", "at-rest", "mononobe-okabe", "undrained")
LEVEL, SLOPING, COULOMB, AT_REST, SEISMIC = ({"active_law": name} for name in ACTIVE_LAWS[:-1])

DECLARED = (option("active_law", ACTIVE_LAWS), option("passive_law", ("rankine-level", "undrained")))


@requirement(Fails, when={"active_law": ("rankine-slope", "coulomb")})
def fill_stands(phi_a: Array, slope: Array) -> Mask:
    """the slope of the fill, {slope:deg}, is steeper than its design friction angle, {phi_a:deg}"""
    return reaches(phi_a, slope)


@requirement(Fails, when=SEISMIC)
def fill_stands__seismic(phi_a: Array, slope: Array, psi: Array) -> Mask:
    """the fill itself slides in the earthquake: φ = {phi_a:deg} is less than β + ψ = {slope:deg} + {psi:deg}"""
    return reaches(phi_a, slope + psi)


@quantity("K_a", "", when=LEVEL)
def K_a__level(phi_a: Array) -> Array:
    """Coefficient of active pressure, after Rankine."""
    return tan(45 * deg - phi_a / 2) ** 2


@quantity("K_a", "", when=SLOPING, requires=("fill_stands",))
def K_a__sloping(phi_a: Array, slope: Array) -> Array:
    """Coefficient of active pressure under a slope, after Rankine."""
    root = sqrt(greatest(cos(slope) ** 2 - cos(phi_a) ** 2, 0))
    return cos(slope) * (cos(slope) - root) / (cos(slope) + root)


@quantity("K_u", "")
def K_undrained() -> float:
    """Coefficient of earth pressure in an undrained layer."""
    return 1


@quantity("K_a", "", when=COULOMB, requires=("fill_stands",))
def K_a__coulomb(phi_a: Array, delta_a: Array, theta: Array, slope: Array) -> Array:
    """Coefficient of active pressure, after Coulomb."""
    root = sqrt(sin(phi_a + delta_a) * sin(greatest(phi_a - slope, 0)) / (sin(theta - delta_a) * sin(theta + slope)))
    return sin(theta + phi_a) ** 2 / (sin(theta) ** 2 * sin(theta - delta_a) * (1 + root) ** 2)


@quantity("K_0,β", "", when=AT_REST, basis="assumed")
def K_a__at_rest(K_0: Array, slope: Array) -> Array:
    """Coefficient of pressure at rest, raised for the slope of the fill."""
    return K_0 * (1 + sin(slope))


@quantity("K_ae", "", when=SEISMIC, requires=("fill_stands",), basis="public-transcription")
def K_ae(phi_a: Array, delta_a: Array, slope: Array, psi: Array) -> Array:
    """Coefficient of active pressure in an earthquake, after Mononobe and Okabe."""
    root = sqrt(sin(phi_a + delta_a) * sin(greatest(phi_a - slope - psi, 0)) / (cos(delta_a + psi) * cos(slope)))
    return cos(phi_a - psi) ** 2 / (cos(psi) * cos(delta_a + psi) * (1 + root) ** 2)


@quantity("K_p", "", when={"passive_law": "rankine-level"})
def K_p__level(phi_p: Array) -> Array:
    """Coefficient of passive pressure, after Rankine."""
    return tan(45 * deg + phi_p / 2) ** 2


def if_undrained(*nodes: Computed) -> Iterator[Computed]:
    """The variants of some nodes for a layer that is undrained, which a pinned `K_a` or `K_p` must not reach."""
    for node in nodes:
        name, law = ("K_a", "active_law") if "K_a" in node.wiring else ("K_p", "passive_law")
        yield from reuse([node], wiring={name: K_undrained.name}, when={law: "undrained"})


def coulomb_passive(phi: float, delta: float, theta: float, slope: float) -> Array:
    """Coulomb's passive coefficient. No rule counts on it, since it overstates the resistance of a rough wall."""
    root = sqrt(sin(phi + delta) * sin(phi + slope) / (sin(theta + delta) * sin(theta + slope)))
    return sin(theta - phi) ** 2 / (sin(theta) ** 2 * sin(theta + delta) * (1 - root) ** 2)


ON_LEVEL_GROUND = (*DECLARED, K_a__level, K_p__level, K_undrained)
"""Rankine's alone. They need `phi_a` and `phi_p`; the others `slope`, `delta_a`, `theta`, `psi` and `K_0` too."""
