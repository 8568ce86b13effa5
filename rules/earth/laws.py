"""How each layer turns its vertical stress into a pressure on a wall."""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace

from assise.checker.maths import cos, reaches, sin
from assise.checker.text import Text
from assise.checker.working import Fails, Unknown
from assise.rules.earth import coefficients
from assise.rules.earth.strength import Strength
from assise.rules.ground.model import Layer

ACTIVE, PASSIVE = -1, 1


@dataclass(frozen=True)
class Response:
    """The effective pressure of one layer: K·σ′v ∓ 2c√K, with no tension."""

    K: float
    c: float = 0.0
    sense: int = ACTIVE

    @property
    def is_linear(self) -> bool:
        """Whether the pressure is linear in the stress, past the threshold."""
        return True

    @property
    def threshold(self) -> float:
        """The vertical stress up to which cohesion holds the layer off the wall."""
        return 2 * self.c / math.sqrt(self.K) if self.sense == ACTIVE and self.K > 0 else 0.0

    def pressure(self, stress: float) -> float:
        """The pressure under an effective vertical stress."""
        return max(self.K * stress + self.sense * 2 * self.c * math.sqrt(max(self.K, 0.0)), 0.0)

    def with_coefficient(self, K: float) -> "Response":
        """The same response with another coefficient."""
        return replace(self, K=K)


@dataclass(frozen=True)
class _CohesiveSlope(Response):
    """Rankine's state in a cohesive layer under a slope. The pressure is parallel to the surface."""

    phi: float = 0.0
    slope: float = 0.0
    scale: float = 1.0

    @property
    def is_linear(self) -> bool:
        return False

    @property
    def threshold(self) -> float:
        return 2 * self.c * math.tan(math.radians(45 + self.phi / 2))

    def pressure(self, stress: float) -> float:
        return max(self.scale * under_slope(stress, self.phi, self.c, self.slope, self.sense), 0.0)

    def with_coefficient(self, K: float) -> Response:
        return replace(self, K=K, scale=K / self.K)


Law = Callable[[Layer], Response]


def under_slope(s: float, phi: float, c: float, slope: float, sense: int) -> float:
    """Rankine's pressure on a vertical plane under a slope, where the effective vertical stress is `s`."""
    cos2_beta, cos_phi, sin_phi = float(cos(slope)) ** 2, float(cos(phi)), float(sin(phi))
    mixed = c * cos_phi * sin_phi
    square = 4 * s**2 * cos2_beta * (cos2_beta - cos_phi**2) + 4 * (c * cos_phi) ** 2 + 8 * s * cos2_beta * mixed
    if square < 0:
        raise Fails(Text("the fill cannot stand at {slope:deg} under a stress of {stress:kPa}", slope=slope, stress=s))
    return math.sqrt(cos2_beta) * ((2 * s * cos2_beta + 2 * mixed + sense * math.sqrt(square)) / cos_phi**2 - s)


def active(strength: Strength, slope: float = 0.0) -> Law:
    """Rankine's active pressure, parallel to the surface."""

    def law(layer: Layer) -> Response:
        phi, c = strength.of(layer)
        if not slope:
            return Response(float(coefficients.K_a__level.function(phi)), c)
        K = 1.0 if strength.is_undrained(layer) else float(coefficients.K_a__sloping.function(phi, slope))
        if c:
            return _CohesiveSlope(K, c, ACTIVE, phi, slope)
        _stands(layer, phi, slope)
        return Response(K)

    return law


def passive(strength: Strength) -> Law:
    """Rankine's passive pressure under level ground."""

    def law(layer: Layer) -> Response:
        phi, c = strength.of(layer)
        return Response(float(coefficients.K_p__level.function(phi)), c, PASSIVE)

    return law


def coulomb(strength: Strength, delta: float, theta: float, slope: float) -> Law:
    """Coulomb's active pressure on a face at θ from the horizontal, per metre of depth. Cohesion is ignored."""

    def law(layer: Layer) -> Response:
        phi = _stands(layer, strength.friction(layer), slope)
        return _within_range(float(coefficients.K_a__coulomb.function(phi, delta, theta, slope)))

    return law


def at_rest(strength: Strength, slope: float) -> Law:
    """The pressure on a wall that does not yield."""
    return lambda layer: Response(float(coefficients.K_a__at_rest.function(strength.K_0(layer), slope)))


def mononobe_okabe(strength: Strength, delta: float, slope: float, psi: float) -> Law:
    """The active pressure on a vertical plane with gravity turned by ψ. Cohesion is ignored."""

    def law(layer: Layer) -> Response:
        phi = _stands(layer, strength.friction(layer), slope + psi)
        return _within_range(float(coefficients.K_ae.function(phi, delta, slope, psi)))

    return law


def imposing(law: Law, chosen: Layer, K: float) -> Law:
    """A law in which one layer takes a coefficient from the graph, where it may be pinned."""
    return lambda layer: law(layer).with_coefficient(K) if layer is chosen else law(layer)


def _stands(layer: Layer, phi: float, tilt: float) -> float:
    if not reaches(phi, tilt):
        reason = Text(
            "layer `{layer}` slides: its design friction angle, {phi:deg}, is less than the {tilt:deg} it must hold",
            layer=layer.label,
            phi=phi,
            tilt=tilt,
        )
        raise Fails(reason)
    return phi


def _within_range(K: float) -> Response:
    if not 0 < K < math.inf:
        raise Unknown(Text("these angles are outside the range of the formula of earth pressure"))
    return Response(K)
