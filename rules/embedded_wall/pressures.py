"""Rankine's pressures on the two sides of an embedded wall, each side with its own hydrostatic water."""

from dataclasses import dataclass

from assise.checker.maths import Array
from assise.checker.nodes import procedure, quantity
from assise.checker.text import Text
from assise.checker.working import Unknown, Worked
from assise.rules.earth import laws
from assise.rules.earth.coefficients import if_undrained
from assise.rules.earth.diagram import Diagram
from assise.rules.earth.laws import Law
from assise.rules.earth.pressure import Pressures, Side, Span, water
from assise.rules.earth.strength import Strength
from assise.rules.ground.strata import Strata

SEARCH = 10
"""The longest embedment that is tried, in depths of the excavation."""


@dataclass(frozen=True)
class Load:
    """The pressures on one side, known down to a depth. Where that is short of the search, `lack` says why."""

    effective: Diagram
    water: Diagram
    known_to: float
    lack: Text | None

    @property
    def total(self) -> Diagram:
        """Grains and water together."""
        return self.effective + self.water


def _load(side: Side, law: Law, excavation: float, toe_depth: float) -> Worked:
    """The table runs to the toe, and the load as far below as the ground is described."""
    to_toe = side.pressures(law, toe_depth)
    bottom, lack = max(toe_depth, (1 + SEARCH) * excavation), None
    spans: list[Span] = []
    try:
        spans.extend(side.spans(law, bottom))  # Those above a gap in the data are kept.
    except Unknown as gap:
        bottom, lack = max([toe_depth, *(span.stratum.bottom for span in spans)]), gap.reason
    effective = Pressures(side.ground, tuple(spans)).effective
    return Worked(Load(effective, water(side.ground, bottom), bottom, lack), to_toe.table)


@quantity("z_toe", "m")
def toe_depth(excavation: Array, embedment: Array) -> Array:
    """Depth of the toe of the wall."""
    return excavation + embedment


@procedure("φ_a", "deg")
def phi_a(strength: Strength, ground: Strata, excavation: float) -> Worked:
    """Friction angle just above the floor of the excavation."""
    return strength.traced_friction(ground.around(excavation).layer)


@procedure("φ_p", "deg")
def phi_p(strength: Strength, ground: Strata, excavation: float) -> Worked:
    """Friction angle just below the floor of the excavation."""
    return strength.traced_friction(ground.under(excavation).layer)


@procedure("", None)
def active_pressure(
    ground: Strata, strength: Strength, K_a: float, surcharge: float, excavation: float, toe_depth: float
) -> Worked:
    """Active pressures behind the wall."""
    law = laws.imposing(laws.active(strength), ground.around(excavation).layer, K_a)
    return _load(Side(ground, 0.0, surcharge), law, excavation, toe_depth)


@procedure("", None)
def permanent_pressure(ground: Strata, strength: Strength, K_a: float, excavation: float, toe_depth: float) -> Worked:
    """Active pressures behind the wall, without the surcharge."""
    worked: Worked = active_pressure.function(ground, strength, K_a, 0.0, excavation, toe_depth)
    return worked


@procedure("", None)
def passive_pressure(
    ground: Strata, strength: Strength, K_p: float, water_inside: float, excavation: float, toe_depth: float
) -> Worked:
    """Passive pressures in front of the wall, at depths from the surface behind it."""
    law = laws.imposing(laws.passive(strength), ground.under(excavation).layer, K_p)
    return _load(Side(inside(ground, water_inside), excavation), law, excavation, toe_depth)


UNDRAINED = tuple(if_undrained(active_pressure, permanent_pressure, passive_pressure))


def inside(ground: Strata, water_inside: float) -> Strata:
    """The same layers, under the water of the excavation."""
    return Strata(ground.name, ground.ground.changed(water_depth=water_inside), ground.gamma_w)
