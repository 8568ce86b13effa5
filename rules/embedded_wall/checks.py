"""The embedment, the anchor force and the bending of an embedded wall."""

from dataclasses import replace

from assise.checker.comparison import Comparison, at_most
from assise.checker.maths import Array, cos
from assise.checker.nodes import collect, procedure, quantity, reuse, rule
from assise.checker.text import Text
from assise.checker.working import Fails, Worked
from assise.rules.earth import coefficients
from assise.rules.earth import strength as layers
from assise.rules.earth.strength import Strength
from assise.rules.embedded_wall import pressures
from assise.rules.embedded_wall.beam import NEGLIGIBLE, Beam
from assise.rules.embedded_wall.inputs import ANCHORED, CANTILEVER, DESIGN
from assise.rules.embedded_wall.pressures import Load

FACTORED = reuse(
    collect(layers, coefficients.ON_LEVEL_GROUND, pressures),
    suffix="_d",
    subscript="d",
    wiring={"toe_depth": "toe_depth"},
    when=DESIGN,
)
"""The pressures once more, from design strengths."""


@procedure("", None)
def strength() -> Strength:
    """The drained strength of the layers."""
    return Strength()


@procedure("", None, when={"term": "short"})
def strength__short(undrained_layers: str) -> Strength:
    """The strength of the layers, undrained for those that have `cu`."""
    return Strength(undrained_layers)


@procedure("P_active", "kN", report=True)
def P_active(active_pressure: Load, toe_depth: float) -> float:
    """Thrust behind the wall, water included, down to the toe."""
    return float(active_pressure.total.force(toe_depth))


@procedure("P_passive", "kN", report=True)
def P_passive(passive_pressure: Load, toe_depth: float) -> float:
    """Resistance in front of the wall, water included, down to the toe."""
    return float(passive_pressure.total.force(toe_depth))


@procedure("M_active", "kN.m", report=True)
def M_active(active_pressure: Load, toe_depth: float) -> float:
    """Moment about the toe of the thrust behind the wall."""
    return float(active_pressure.total.moment(toe_depth, toe_depth))


@procedure("M_passive", "kN.m", report=True)
def M_passive(passive_pressure: Load, toe_depth: float) -> float:
    """Moment about the toe of the resistance in front of the wall."""
    return float(passive_pressure.total.moment(toe_depth, toe_depth))


@procedure("", None, when=CANTILEVER)
def beam(active_pressure: Load, passive_pressure: Load, excavation: float) -> Beam:
    """A cantilever turns about its toe under the net pressure."""
    return _beam(active_pressure, passive_pressure, excavation, None)


@procedure("", None, when=ANCHORED)
def beam__anchored(active_pressure: Load, passive_pressure: Load, excavation: float, anchor_depth: float) -> Beam:
    """On free earth support the wall turns about its anchor under the net pressure."""
    return _beam(active_pressure, passive_pressure, excavation, anchor_depth)


def _beam(active: Load, passive: Load, excavation: float, anchor: float | None) -> Beam:
    shorter = min(active, passive, key=lambda load: load.known_to)
    return Beam(active.total - passive.total, excavation, anchor, shorter.known_to, shorter.lack)


@procedure("f_0", "m", report=True)
def f_0(beam: Beam) -> float:
    """Embedment at which the moments balance, with no safety factor."""
    return beam.balance()


@procedure("T_h", "kN", when=ANCHORED)
def anchor_pull(beam: Beam, f_0: float) -> float:
    """Horizontal force on the anchor: the resultant of the net pressure at that embedment."""
    return beam.reaction(f_0)


@quantity("T_h", "kN", when=CANTILEVER)
def anchor_pull__none() -> float:
    """Horizontal force on the anchor: none, since there is no anchor."""
    return 0


@quantity("T", "kN", when=ANCHORED, report=True)
def anchor_force(anchor_pull: Array, anchor_inclination: Array) -> Array:
    """Force along the anchor."""
    return anchor_pull / cos(anchor_inclination)


@procedure("M_max", "kN.m", report=True)
def M_max(beam: Beam, f_0: float, anchor_pull: float) -> Worked:
    """Greatest bending moment, at the embedment that balances the wall."""
    return Worked(*beam.bending(f_0, anchor_pull))


@quantity("σ", "kPa")
def sigma_bending(M_max: Array, W: Array) -> Array:
    """Bending stress."""
    return M_max / W


@procedure("f_1", "m")
def f_factored(beam: Beam, passive_pressure: Load, gamma_Re: float) -> float:
    """Embedment at which the moments balance, with the effective passive pressure divided by its factor."""
    return replace(beam, net=beam.net + passive_pressure.effective * (1 - 1 / gamma_Re)).balance()


@procedure("f_1", "m", when=DESIGN, basis="assumed")
def f_factored__design(
    beam: Beam, on_earth: float, permanent_pressure_d: Load, on_surcharge: float, active_pressure_d: Load,
    passive_pressure_d: Load, gamma_Re: float,
) -> float:  # fmt: skip
    """Embedment at which the design moments balance. The active pressure and the net water pressure are actions, and
    the effective passive pressure is a resistance.
    """
    permanent = permanent_pressure_d.total - passive_pressure_d.water
    variable = active_pressure_d.effective - permanent_pressure_d.effective
    net = permanent * on_earth + variable * on_surcharge - passive_pressure_d.effective * (1 / gamma_Re)
    return replace(beam, net=net).balance()


@quantity("f_req", "m", when=CANTILEVER)
def f_required(counter_thrust: Array, f_factored: Array) -> Array:
    """Required embedment."""
    return counter_thrust * f_factored


@quantity("f_req", "m", when=ANCHORED)
def f_required__anchored(f_factored: Array) -> Array:
    """Required embedment."""
    return f_factored


@procedure("", None)
def balanced_at_toe(beam: Beam, f_0: float, embedment: float) -> bool:
    """The balance is not lost again above the toe, in a weaker layer."""
    if f_0 <= embedment and beam.reserve(embedment) < -1e3 * NEGLIGIBLE:
        reason = Text(
            "the wall balances at an embedment of {f_0:m}, but the weaker ground below unbalances it at {embedment:m}",
            f_0=f_0,
            embedment=embedment,
        )
        raise Fails(reason)
    return True


@rule("embedded_wall.embedment", "m", requires=("balanced_at_toe",))
def embedded(f_required: Array, embedment: Array) -> Comparison:
    """The wall reaches deep enough below the excavation."""
    return at_most(f_required, embedment)


BY_DESIGN = reuse([embedded], when=DESIGN)


@rule("embedded_wall.bending", "kPa")
def bending(sigma_bending: Array, sigma_adm: Array) -> Comparison:
    """The bending stress stays within the allowable stress."""
    return at_most(sigma_bending, sigma_adm)


@rule("embedded_wall.anchor", "kN", when=ANCHORED, absent=Text("the wall has no anchor"))
def anchored(anchor_force: Array, anchor_capacity: Array) -> Comparison:
    """The force in the anchor stays within its allowable load."""
    return at_most(anchor_force, anchor_capacity)
