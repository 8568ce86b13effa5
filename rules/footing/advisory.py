"""Rules of good practice: thickness, steel, frost, and the range of a shallow foundation."""

from dataclasses import replace

from assise.checker.comparison import Comparison, at_least, at_most
from assise.checker.maths import Array, Mask, greatest, m, pi
from assise.checker.nodes import Input, Parameter, option, quantity, requirement, rule
from assise.checker.text import Text
from assise.checker.working import Fails

ONE_WAY, TWO_WAY = {"spans": "one-way"}, {"spans": "two-way"}
SPAN = {"scope": "span"}

DECLARED = (
    option("spans", ("one-way", "two-way")),
    option("climate", ("lowland", "mountain")),
    option("shallow_measure", ("depth", "equivalent-embedment"), from_pack=True),
    Input("side_L", "L", "m", Text("Side of the base along L."), when=TWO_WAY),
    Input("area_B", "A_s,B", "m2", Text("Steel along B."), path="steel.area_B"),
    Input("area_L", "A_s,L", "m2", Text("Steel along L."), path="steel.area_L"),
    Input("f_e", "f_e", "kPa", Text("Yield stress of the steel."), path="steel.f_e"),
    Input("span", "l", "m", Text("Longest distance between neighbouring columns."), when=SPAN),
    Input("k_z", "k_z", "kN/m3", Text("Modulus of subgrade reaction."), path="k_z"),
    Input("E_concrete", "E", "kPa", Text("Modulus of the concrete."), path="E"),
    Parameter("gamma_steel", "γ_s", "", Text("Factor on the yield stress of steel.")),
    Parameter("shallow_ratio", "(D/B)_max", "", Text("Greatest relative depth of a shallow foundation.")),
    Parameter("shallow_depth", "D_max", "m", Text("Greatest depth of a shallow foundation.")),
)


@quantity("h_min", "m", when=ONE_WAY)
def h_min(B: Array, column_b: Array) -> Array:
    """Least thickness of a rigid footing."""
    return greatest((B - column_b) / 4 + 0.05 * m, 0.15 * m)


@quantity("h_min", "m", when=TWO_WAY)
def h_min__two_way(B: Array, column_b: Array, side_L: Array, column_l: Array) -> Array:
    """Least thickness of a rigid footing."""
    return greatest((B - column_b) / 4 + 0.05 * m, (side_L - column_l) / 4 + 0.05 * m, 0.15 * m)


@rule("footing.rigidity", "m")
def rigidity(h: Array, h_min: Array) -> Comparison:
    """The footing is thick enough to be rigid."""
    return at_least(h, h_min)


@quantity("l_e", "m", when=SPAN)
def elastic_length(E_concrete: Array, B: Array, h: Array, k_z: Array) -> Array:
    """Elastic length of the footing on its ground."""
    inertia = B * h**3 / 12
    return (4 * E_concrete * inertia / (k_z * B)) ** (1 / 4)


@rule("footing.rigidity", "m", when=SPAN)
def rigidity__span(span: Array, elastic_length: Array, column_l: Array) -> Comparison:
    """The columns are close enough for the footing to be rigid."""
    return at_most(span, pi / 2 * elastic_length + column_l)


@requirement(Fails)
def has_lever_arm(h: Array) -> Mask:
    """a thickness of {h:m} leaves no depth to the steel"""
    return h > 0.05 * m


@quantity("A_req,B", "m2", requires=("has_lever_arm",))
def steel_B(N: Array, B: Array, column_b: Array, h: Array, f_e: Array, gamma_steel: Array) -> Array:
    """Steel needed along B, by struts and ties."""
    return N * (B - column_b) / (8 * (h - 0.05 * m) * f_e / gamma_steel)


steel_L = replace(
    steel_B,
    name="steel_L",
    symbol="A_req,L",
    description=Text("Steel needed along L, by struts and ties."),
    wiring={**steel_B.wiring, "B": "side_L", "column_b": "column_l"},
    when=TWO_WAY,
)


@rule("footing.steel", "", when=ONE_WAY)
def steel(steel_B: Array, area_B: Array) -> Comparison:
    """The bottom steel takes the tie force."""
    return at_most(steel_B / area_B, 1)


@rule("footing.steel", "", when=TWO_WAY)
def steel__two_way(steel_B: Array, area_B: Array, steel_L: Array, area_L: Array) -> Comparison:
    """The bottom steel takes the tie force."""
    return at_most(greatest(steel_B / area_B, steel_L / area_L), 1)


@rule("footing.frost_depth", "m")
def frost_depth(D: Array, minimum: Array) -> Comparison:
    """The base lies below the reach of frost."""
    return at_least(D, minimum)


@rule("footing.shallow", "", when={"shallow_measure": "equivalent-embedment"})
def shallow(D_e: Array, B_min: Array, shallow_ratio: Array) -> Comparison:
    """The foundation is shallow enough for these methods."""
    return at_most(D_e / B_min, shallow_ratio)


@rule("footing.shallow", "", when={"shallow_measure": "depth"})
def shallow__depth(D: Array, B_min: Array, shallow_ratio: Array, shallow_depth: Array) -> Comparison:
    """The foundation is shallow enough for these methods."""
    return at_most(greatest(D / (shallow_ratio * B_min), D / shallow_depth), 1)
