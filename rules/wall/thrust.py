"""The thrust of the backfill, and the passive resistance in front."""

from dataclasses import dataclass, replace
from math import atan2, degrees, hypot
from typing import NamedTuple

from assise.checker.maths import Array, atan, cos, sin
from assise.checker.nodes import procedure, quantity, reuse
from assise.checker.text import Text
from assise.checker.working import Unknown, Worked
from assise.rules.earth import laws
from assise.rules.earth.coefficients import if_undrained
from assise.rules.earth.laws import Law
from assise.rules.earth.pressure import Pressures, Side
from assise.rules.earth.strength import Strength
from assise.rules.ground.strata import Strata, read_from
from assise.rules.wall.geometry import Geometry
from assise.rules.wall.inputs import COUNTED, SEISMIC

RANKINE = {"active_law": ("rankine-level", "rankine-slope")}
COULOMB, AT_REST, SHAKEN = ({"active_law": name} for name in ("coulomb", "at-rest", "mononobe-okabe"))


class Thrust(NamedTuple):
    """The horizontal and the downward part of a thrust, and the moment of each about the toe."""

    H: float
    V: float
    M_H: float
    M_V: float


@dataclass(frozen=True)
class Face:
    """A plane that takes the thrust, between two depths under the top of the stem."""

    law: Law
    inclination: float
    """Of the thrust, from the horizontal."""
    surface: float
    top: float
    bottom: float
    x_bottom: float
    lean: float = 0.0
    """How far the plane runs towards the front for each metre of height."""
    surcharge_share: float = 1.0

    def pressures(self, backfill: Strata, surcharge: float) -> Pressures:
        """The pressures on the plane."""
        side = Side(backfill, self.surface, surcharge * self.surcharge_share)
        return Pressures(backfill, tuple(side.spans(self.law, self.bottom, self.top)))

    def thrust(self, pressures: Pressures, underside: float) -> Thrust:
        """Their resultant, for a toe at this depth."""
        diagram = pressures.effective
        force, moment = float(diagram.force(self.bottom)), float(diagram.moment(self.bottom, self.bottom))
        across, down = float(cos(self.inclination)), float(sin(self.inclination))
        M_H, M_V = moment + force * (underside - self.bottom), force * self.x_bottom - moment * self.lean
        return Thrust(force * across, force * down, M_H * across, M_V * down)


@dataclass(frozen=True)
class EarthPressure:
    """The pressures on the back of a wall, and their resultant."""

    pressures: Pressures
    thrust: Thrust


def _vertical(geometry: Geometry, law: Law, inclination: float) -> Face:
    return Face(law, inclination, -geometry.rise, -geometry.rise, geometry.height, geometry.width)


@procedure("φ_a", "deg")
def phi_a(strength: Strength, backfill: Strata, stem_height: float) -> Worked:
    """Friction angle of the fill at the foot of the stem."""
    return strength.traced_friction(backfill.around(stem_height).layer)


@procedure("K_0", "", when=AT_REST)
def K_0(strength: Strength, backfill: Strata, stem_height: float) -> Worked:
    """Coefficient at rest of the fill at the foot of the stem: its `K0`, or else 1 − sinφ."""
    layer = backfill.around(stem_height).layer
    return replace(read_from(layer, "K0" if layer.K0 else "phi"), value=strength.K_0(layer))


@quantity("δ_a", "deg", basis="assumed")
def delta_a(slope: Array) -> Array:
    """Obliquity of the thrust: it is parallel to the surface."""
    return slope


@procedure("δ_a", "deg", when={"theory": "coulomb"})
def delta_a__coulomb(strength: Strength, delta_wall: float) -> float:
    """Obliquity of the thrust: the friction of the wall, under the same partial factor as φ."""
    return strength.reduced(delta_wall)


@quantity("k_h", "", when=SEISMIC)
def k_h(k_h_ratio: Array, acceleration: Array) -> Array:
    """Horizontal seismic coefficient."""
    return k_h_ratio * acceleration


@quantity("k_v", "", when=SEISMIC)
def k_v(k_v_sign: Array, k_v_ratio: Array, k_h: Array) -> Array:
    """Vertical seismic coefficient, positive where it adds weight."""
    return k_v_sign * k_v_ratio * k_h


@procedure("r_w", "", when=SEISMIC, basis="assumed")
def shaken_mass(backfill: Strata, geometry: Geometry) -> float:
    """Total over effective stress of the fill at the underside: the water in the fill moves with it."""
    return backfill.total_stress(geometry.height) / backfill.effective_stress(geometry.height)


@quantity("ψ", "deg", when=SEISMIC, basis="public-transcription")
def psi(shaken_mass: Array, k_h: Array, k_v: Array) -> Array:
    """Angle by which the earthquake turns gravity."""
    return atan(shaken_mass * k_h / (1 + k_v))


@procedure("", None, when=RANKINE)
def faces(geometry: Geometry, backfill: Strata, strength: Strength, K_a: float) -> tuple[Face, ...]:
    """Rankine's thrust acts on the vertical plane through the back of the base, parallel to the surface."""
    law = _with(laws.active(strength, geometry.slope), backfill, geometry, K_a)
    return (_vertical(geometry, law, geometry.slope),)


@procedure("", None, when=AT_REST)
def faces__at_rest(geometry: Geometry, backfill: Strata, strength: Strength, K_a: float) -> tuple[Face, ...]:
    """The thrust at rest acts on the vertical plane through the back of the base, parallel to the surface."""
    law = _with(laws.at_rest(strength, geometry.slope), backfill, geometry, K_a)
    return (_vertical(geometry, law, geometry.slope),)


@procedure("", None, when=COULOMB)
def faces__coulomb(
    geometry: Geometry, backfill: Strata, strength: Strength, K_a: float, delta_a: float, theta: float
) -> tuple[Face, ...]:
    """Coulomb's thrust acts on the back face of a wall with no heel, and else on the vertical plane behind the heel."""
    slope, height = geometry.slope, geometry.stem_height
    law = _with(laws.coulomb(strength, delta_a, theta, slope), backfill, geometry, K_a)
    if theta == 90:
        return (_vertical(geometry, law, delta_a),)
    share = float(cos(slope) * sin(theta) / sin(theta + slope))
    stem = Face(law, delta_a + 90 - theta, 0.0, 0.0, height, geometry.width, geometry.fill_width / height, share)
    return stem, replace(_vertical(geometry, laws.coulomb(strength, delta_a, 90.0, slope), delta_a), top=height)


@procedure("", None, when=SHAKEN, basis="public-transcription")
def faces__seismic(
    geometry: Geometry, backfill: Strata, strength: Strength, theory: str,
    K_ae: float, delta_a: float, psi: float, k_v: float,
) -> tuple[Face, ...]:  # fmt: skip
    """The seismic thrust acts on the vertical plane through the back of the base, with the coefficient (1 + kv)·Kae."""
    if theory == "at_rest":
        raise Unknown(Text("Mononobe–Okabe's thrust needs a wall that yields, and this one is `at_rest`"))
    law = _with(laws.mononobe_okabe(strength, delta_a, geometry.slope, psi), backfill, geometry, K_ae)
    return (_vertical(geometry, lambda layer: laws.Response((1 + k_v) * law(layer).K), delta_a),)


def _with(law: Law, backfill: Strata, geometry: Geometry, K_a: float) -> Law:
    return laws.imposing(law, backfill.around(geometry.stem_height).layer, K_a)


def _pressure(faces: tuple[Face, ...], backfill: Strata, geometry: Geometry, surcharge: float) -> Worked:
    each = [face.pressures(backfill, surcharge) for face in faces]
    thrusts = [face.thrust(pressures, geometry.height) for face, pressures in zip(faces, each, strict=True)]
    whole = Pressures(backfill, tuple(span for pressures in each for span in pressures.spans))
    return Worked(EarthPressure(whole, Thrust(*map(sum, zip(*thrusts, strict=True)))), whole.table)


@procedure("", None)
def active_pressure(faces: tuple[Face, ...], backfill: Strata, geometry: Geometry, surcharge: float) -> Worked:
    """Pressures of the backfill, at depths from the top of the stem."""
    return _pressure(faces, backfill, geometry, surcharge)


@procedure("", None)
def permanent_pressure(faces: tuple[Face, ...], backfill: Strata, geometry: Geometry) -> Worked:
    """Pressures of the backfill without its surcharge, at depths from the top of the stem."""
    return _pressure(faces, backfill, geometry, 0.0)


@procedure("P_a", "kN")
def P_a(active_pressure: EarthPressure) -> float:
    """Effective thrust of the backfill, surcharge included: the area of its pressures."""
    return hypot(active_pressure.thrust.H, active_pressure.thrust.V)


@procedure("α_a", "deg")
def alpha_a(active_pressure: EarthPressure) -> float:
    """Inclination of the thrust from the horizontal."""
    return degrees(atan2(active_pressure.thrust.V, active_pressure.thrust.H))


@quantity("P_ah", "kN")
def P_ah(P_a: Array, alpha_a: Array) -> Array:
    """Horizontal part of the thrust."""
    return P_a * cos(alpha_a)


@quantity("P_av", "kN")
def P_av(P_a: Array, alpha_a: Array) -> Array:
    """Vertical part of the thrust."""
    return P_a * sin(alpha_a)


P_AE = (
    replace(P_a, name="P_ae", symbol="P_ae", when=SEISMIC),
    *reuse([P_ah, P_av], wiring={"P_a": "P_ae"}, when=SEISMIC),
)
"""The seismic thrust has a name of its own, so that a pinned static thrust cannot stand in for it."""


@procedure("y_a", "m")
def y_a(active_pressure: EarthPressure, geometry: Geometry) -> float:
    """Height of the thrust above the underside: the centroid of its pressures."""
    thrust = active_pressure.thrust
    return thrust.M_H / thrust.H if thrust.H else (geometry.height + geometry.rise) / 3


@procedure("y_a", "m", when=SEISMIC, basis="assumed")
def y_a__seismic(geometry: Geometry) -> float:
    """Height of the seismic thrust above the underside: half that of the plane it acts on."""
    return (geometry.height + geometry.rise) / 2


@procedure("x_a", "m")
def x_a(active_pressure: EarthPressure, geometry: Geometry) -> float:
    """Distance from the toe to the thrust."""
    thrust = active_pressure.thrust
    return thrust.M_V / thrust.V if thrust.V else geometry.width


@procedure("φ_p", "deg")
def phi_p(strength: Strength, ground: Strata, D: float) -> Worked:
    """Friction angle of the ground in front, just above the underside."""
    return strength.traced_friction(ground.around(D).layer)


@procedure("", None, when=COUNTED)
def passive_pressure(ground: Strata, D: float, strength: Strength, K_p: float) -> Worked:
    """Rankine's passive pressures, at depths from the surface in front."""
    pressures = Side(ground).pressures(laws.imposing(laws.passive(strength), ground.around(D).layer, K_p), D)
    return Worked(pressures, pressures.table)


@procedure("P_p", "kN", when=COUNTED)
def P_p(passive_pressure: Pressures, D: float) -> float:
    """Effective passive resistance in front: the area of its pressures."""
    return float(passive_pressure.effective.force(D))


@procedure("y_p", "m", when=COUNTED)
def y_p(passive_pressure: Pressures, D: float) -> float:
    """Height of the passive resistance above the underside."""
    diagram = passive_pressure.effective
    return float(diagram.moment(D, D) / diagram.force(D)) if diagram.force(D) else 0.0


UNDRAINED = tuple(if_undrained(faces, passive_pressure))
