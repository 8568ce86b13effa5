"""The lifting of a floor by the water of an aquifer under it."""

from assise.checker.comparison import Comparison, at_least
from assise.checker.maths import Array, Mask, greatest
from assise.checker.nodes import Input, Parameter, procedure, quantity, requirement, rule
from assise.checker.text import Text
from assise.checker.working import Column, NotApplicable, Table, Worked
from assise.rules.excavation.piping import PARTIAL
from assise.rules.ground.strata import LAYER_COLUMNS, Strata

AQUIFER = {"hazard": ("uplift", "both")}
_NO_AQUIFER = Text("no `aquifer` is given")

DECLARED = (
    Input("floor_load", "q_floor", "kPa", Text("Permanent load on the floor."), path="floor_load"),
    Input("aquifer_depth", "z_a", "m", Text("Depth of the top of the aquifer."), path="aquifer.depth"),
    Input("aquifer_level", "z_w", "m", Text("Depth of the aquifer's piezometric level."), path="aquifer.water_depth"),
    Parameter("gamma_upl_dst", "γ_G,dst", "", Text("Factor on the water pressure (UPL).")),
    Parameter("gamma_upl_stb", "γ_G,stb", "", Text("Factor on the weight that holds the floor down (UPL).")),
)


@procedure("σ_plug", "kPa")
def plug_weight(ground: Strata, floor_depth: float, aquifer_depth: float) -> Worked:
    """Total weight of the ground left between the floor and the aquifer."""
    if floor_depth >= aquifer_depth:
        return Worked(0.0, remark=Text("the excavation reaches the aquifer"))
    rows = tuple(
        (part.layer.label, part.top, part.bottom, gamma, (part.bottom - part.top) * gamma)
        for part, gamma, _ in ground.weights(floor_depth, aquifer_depth)
    )
    columns = (*LAYER_COLUMNS, Column("gamma", "γ", "kN/m3"), Column("stress", "Δσ_v", "kPa"))
    return Worked(sum((row[-1] for row in rows), 0.0), Table(columns, rows))


@quantity("σ_v", "kPa")
def sigma_v(plug_weight: Array, floor_load: Array) -> Array:
    """Total vertical stress that holds the floor down."""
    return plug_weight + floor_load


@quantity("u", "kPa")
def u(gamma_w: Array, aquifer_depth: Array, floor_depth: Array, aquifer_level: Array) -> Array:
    """Water pressure at the top of the aquifer, or under the floor if that is deeper."""
    return gamma_w * greatest(greatest(aquifer_depth, floor_depth) - aquifer_level, 0)


@requirement(NotApplicable)
def confined(u: Array) -> Mask:
    """the water of the aquifer does not press on the ground above it"""
    return u > 0


@quantity("F_s,uplift", "", requires=("confined",))
def Fs_uplift(sigma_v: Array, u: Array) -> Array:
    """Safety factor against uplift."""
    return sigma_v / u


@procedure("z_lim", "m", when=AQUIFER, report=True)
def depth_limit(
    ground: Strata, aquifer_depth: float, aquifer_level: float, floor_load: float, gamma_w: float
) -> Worked:
    """Depth of excavation at which the safety factor against uplift falls to 1."""
    lacking = gamma_w * (aquifer_depth - aquifer_level) - floor_load
    if lacking <= 0:
        return Worked(aquifer_level + floor_load / gamma_w, remark=Text("the excavation reaches the aquifer"))
    for part, gamma, _ in reversed(list(ground.weights(0.0, aquifer_depth))):
        if lacking <= gamma * (part.bottom - part.top):
            return Worked(part.bottom - lacking / gamma)
        lacking -= gamma * (part.bottom - part.top)
    return Worked(0.0, remark=Text("the water would lift the ground before any is dug"))


@rule("excavation.uplift", "", when=AQUIFER, absent=_NO_AQUIFER)
def uplift(Fs_uplift: Array, minimum: Array) -> Comparison:
    """The water of the aquifer does not lift the floor."""
    return at_least(Fs_uplift, minimum)


@rule("excavation.uplift", "", when={**AQUIFER, **PARTIAL}, absent=_NO_AQUIFER)
def uplift__factored(Fs_uplift: Array, gamma_upl_dst: Array, gamma_upl_stb: Array) -> Comparison:
    """The water of the aquifer does not lift the floor."""
    return at_least(Fs_uplift, gamma_upl_dst / gamma_upl_stb)
