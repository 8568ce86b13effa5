"""The table of forces, lever arms and moments about the toe, and the loads that it puts on the base."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace

from assise.checker.maths import Array
from assise.checker.nodes import procedure, quantity
from assise.checker.text import Text
from assise.checker.working import Column, Table, Unknown, Worked
from assise.rules.ground.profile import TOUCH
from assise.rules.ground.strata import Strata
from assise.rules.wall.geometry import Geometry
from assise.rules.wall.inputs import COMBINED, SEISMIC, SERVICE
from assise.rules.wall.thrust import EarthPressure, Thrust
from assise.rules.wall.weights import Blocks

_COLUMNS = (
    Column("force", Text("Force")),
    Column("factor", Text("Factor")),
    Column("V", "V", "kN/m"),
    Column("x", "x", "m"),
    Column("H", "H", "kN/m"),
    Column("y", "y", "m"),
    Column("M_stabilising", "M_stab", "kN.m/m"),
    Column("M_overturning", "M_over", "kN.m/m"),
)


@dataclass(frozen=True)
class Force:
    """V acts downwards at x from the toe, and H towards the front at y above the underside. Both hold the factor."""

    name: Text
    V: float = 0.0
    x: float = 0.0
    H: float = 0.0
    y: float = 0.0
    factor: float = 1.0

    @property
    def stabilising(self) -> float:
        """The moment of a downward force."""
        return max(self.V, 0.0) * self.x

    @property
    def overturning(self) -> float:
        """The moment of a horizontal force, and that of an upward one."""
        return self.H * self.y + max(-self.V, 0.0) * self.x


Forces = tuple[Force, ...]


def _times(factor: float, forces: Iterable[Force]) -> Forces:
    return tuple(replace(each, V=factor * each.V, H=factor * each.H, factor=factor) for each in forces)


def _weighing(blocks: Blocks, total: float) -> Forces:
    """The weight of each block. They follow their total, where that is pinned."""
    scale = total / (sum(each.weight for each in blocks) or 1.0)
    return tuple(Force(each.name, scale * each.weight, each.x, y=each.y) for each in blocks)


def _resultant(name: Text, H: float, V: float, M_H: float, M_V: float) -> Force:
    return Force(name, V, M_V / V if V else 0.0, H, M_H / H if H else 0.0)


def _tabled(forces: Iterable[Force], warning: Text | None = None) -> Worked:
    kept = tuple(each for each in forces if abs(each.V) + abs(each.H) > TOUCH)
    rows = (
        (
            each.name,
            each.factor,
            *((each.V, each.x) if each.V else (None, None)),
            *((each.H, each.y) if each.H else (None, None)),
            each.stabilising or None,
            each.overturning or None,
        )
        for each in kept
    )
    V, H, *moments = (sum(getattr(each, key) for each in kept) for key in ("V", "H", "stabilising", "overturning"))
    return Worked(kept, Table(_COLUMNS, (*rows, (Text("Total"), None, V, None, H, None, *moments))), warning=warning)


@procedure("", None)
def wall_weights(wall_blocks: Blocks, W_wall: float) -> Forces:
    """The weight of each part of the wall acts at its centroid."""
    return _weighing(wall_blocks, W_wall)


@procedure("", None)
def fill_weights(fill_blocks: Blocks, W_fill: float) -> Forces:
    """The weight of each part of the fill acts at its centroid."""
    return _weighing(fill_blocks, W_fill)


@procedure("", None)
def earth_force(P_ah: float, y_a: float, P_av: float, x_a: float) -> Force:
    """The horizontal part of the thrust overturns, and its vertical part stabilises."""
    return Force(Text("Earth thrust"), P_av, x_a, P_ah, y_a)


@procedure("", None)
def water_forces(P_w: float, h_w: float, P_w_front: float, h_w_front: float, U_w: float, B: float) -> Forces:
    """The water pushes on each side at a third of its height, and lifts the base."""
    centroid = (h_w_front + 2 * h_w) / (3 * (h_w_front + h_w)) if h_w or h_w_front else 1 / 2
    return (
        Force(Text("Water behind"), H=P_w, y=h_w / 3),
        Force(Text("Water in front"), H=-P_w_front, y=h_w_front / 3),
        Force(Text("Uplift"), -U_w, centroid * B),
    )


@procedure("", None)
def top_force(N_top: float, H_top: float, geometry: Geometry) -> Force:
    """The load at the top acts on the middle of the top of the stem."""
    return Force(Text("Load at the top"), N_top, geometry.crest_front + geometry.stem_top / 2, H_top, geometry.height)


@procedure("", None)
def heel_force(Q_heel: float, B: float, fill_width: float) -> Force:
    """The surcharge over the heel acts at the middle of its width."""
    return Force(Text("Surcharge over the heel"), Q_heel, B - fill_width / 2)


@procedure("", None, when=SERVICE)
def forces(
    wall_weights: Forces, fill_weights: Forces, on_heel: float, heel_force: Force,
    top_force: Force, earth_force: Force, water_forces: Forces,
) -> Worked:  # fmt: skip
    """Forces on the wall, their lever arms, and their moments about the toe."""
    return _tabled(
        [*wall_weights, *fill_weights, *_times(on_heel, [heel_force]), top_force, earth_force, *water_forces]
    )


@procedure("", None, when=COMBINED)
def forces__combined(
    on_wall: float, wall_weights: Forces, on_fill: float, fill_weights: Forces, on_heel: float, heel_force: Force,
    on_top: float, top_force: Force, on_earth: float, permanent_pressure: EarthPressure,
    on_surcharge: float, earth_force: Force, on_water: float, water_forces: Forces, passive: str,
) -> Worked:  # fmt: skip
    """Design forces on the wall, their lever arms, and their moments about the toe."""
    whole = Thrust(earth_force.H, earth_force.V, earth_force.overturning, earth_force.stabilising)
    added = (total - own for total, own in zip(whole, permanent_pressure.thrust, strict=True))
    groups = (
        _times(on_wall, wall_weights),
        _times(on_fill, fill_weights),
        _times(on_heel, [heel_force]),
        _times(on_top, [top_force]),
        _times(on_earth, [_resultant(earth_force.name, *permanent_pressure.thrust)]),
        _times(on_surcharge, [_resultant(Text("Thrust of the surcharge"), *added)]),
        _times(on_water, water_forces),
    )
    unused = Text("the footing rules of this code count no passive resistance; remove `passive`")
    return _tabled((each for group in groups for each in group), unused if passive == "passive-counted" else None)


@procedure("", None, when=SEISMIC, basis="public-transcription")
def forces__seismic(
    k_h: float, k_v: float, wall_weights: Forces, fill_weights: Forces, on_heel: float, heel_force: Force,
    top_force: Force, earth_force: Force, water_forces: Forces, ground: Strata,
) -> Worked:  # fmt: skip
    """Forces on the wall in the earthquake, their lever arms, and their moments about the toe."""
    if ground.water_depth < 0:
        raise Unknown(Text("the method has no hydrodynamic pressure for the open water in front of the wall"))
    weights = (*wall_weights, *fill_weights)
    static = (*_times(on_heel, [heel_force]), top_force, earth_force, *water_forces)
    return _tabled([*_times(1 + k_v, weights), *_times(k_h, _inertia(weights)), *static])


def _inertia(weights: Forces) -> Iterator[Force]:
    return (Force(Text("{part}: inertia", part=each.name), H=each.V, y=each.y) for each in weights)


@procedure("N", "kN")
def N(forces: Forces) -> float:
    """Vertical load on the base, net of uplift: the sum of the vertical forces."""
    return sum(each.V for each in forces)


@procedure("H_B", "kN")
def H_B(forces: Forces) -> float:
    """Horizontal load towards the front: the sum of the horizontal forces."""
    return sum(each.H for each in forces)


@procedure("M_stab", "kN.m")
def M_stabilising(forces: Forces) -> float:
    """Stabilising moment about the toe, without the passive resistance."""
    return sum(each.stabilising for each in forces)


@procedure("M_over", "kN.m")
def M_overturning(forces: Forces) -> float:
    """Overturning moment about the toe."""
    return sum(each.overturning for each in forces)


@quantity("M_B", "kN.m")
def M_B(N: Array, B: Array, M_stabilising: Array, M_overturning: Array) -> Array:
    """Moment about the middle of the base, positive towards the toe."""
    return N * B / 2 - (M_stabilising - M_overturning)
