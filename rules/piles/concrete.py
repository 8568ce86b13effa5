"""The concrete and the bars of a pile."""

from assise.checker.comparison import Comparison, at_most
from assise.checker.maths import Array, greatest, least, m
from assise.checker.nodes import Input, Parameter, quantity, rule
from assise.checker.text import Text
from assise.rules.piles.inputs import CONCRETE, CONCRETED
from assise.rules.piles.limits import IN_SERVICE

DECLARED = (
    Input("fc28", "f_c28", "kPa", Text("Strength of the concrete at 28 days."), path="fc28"),
    Input("steel_area", "A_s", "m2", Text("Longitudinal steel of one pile."), path="steel.area"),
    Input("steel_cover", "c_s", "m", Text("Cover of the bars."), path="steel.cover"),
    Parameter("pile_concrete_share", "k_σ", "", Text("Share of the concrete's strength that may be used.")),
    Parameter("pile_gamma_concrete", "γ_b", "", Text("Factor on the strength of concrete.")),
    Parameter("pile_fc_max", "f_c,lim", "kPa", Text("Greatest strength taken for the concrete of a pile.")),
    Parameter("pile_k_1", "k_1", "", Text("Factor for the way the concrete is placed.")),
    Parameter("pile_steel_ratio", "ρ_min", "%", Text("Least share of steel in the section.")),
    Parameter("pile_steel_cover", "c_min", "m", Text("Least cover of the bars.")),
)


@quantity("σ_c", "kPa", when=CONCRETED)
def sigma_concrete(N_max: Array, area: Array) -> Array:
    """Mean stress in the concrete of the most loaded pile."""
    return N_max / area


@quantity("σ_c,adm", "kPa")
def sigma_concrete_adm(pile_concrete_share: Array, fc28: Array, pile_gamma_concrete: Array) -> Array:
    """Admissible stress in the concrete."""
    return pile_concrete_share * fc28 / pile_gamma_concrete


@quantity("k_2", "", basis="public-transcription")
def k_2(B: Array) -> Array:
    """Factor for the difficulty of concreting a narrow pile."""
    return greatest(1.3 - B / (2 * m), 1)


@quantity("f*_c", "kPa", basis="public-transcription")
def fc_star(fc28: Array, pile_fc_max: Array, pile_k_1: Array, k_2: Array) -> Array:
    """Conventional strength of the concrete of a pile."""
    return least(fc28, pile_fc_max) / (pile_k_1 * k_2)


@quantity("σ_c,adm", "kPa", when=IN_SERVICE)
def sigma_concrete_adm__service(pile_concrete_share: Array, fc_star: Array) -> Array:
    """Admissible stress in the concrete."""
    return pile_concrete_share * fc_star


@rule("piles.concrete", "kPa", when=CONCRETED, absent=Text("the piles are of steel"))
def concrete(sigma_concrete: Array, sigma_concrete_adm: Array) -> Comparison:
    """The concrete of the most loaded pile stays within its admissible stress."""
    return at_most(sigma_concrete, sigma_concrete_adm)


@rule("piles.steel", "", when=CONCRETE, absent=Text("the piles are of steel"))
def steel(
    pile_steel_ratio: Array, area: Array, steel_area: Array, pile_steel_cover: Array, steel_cover: Array
) -> Comparison:
    """The piles have the least steel, and the least cover."""
    return at_most(greatest(pile_steel_ratio * area / steel_area, pile_steel_cover / steel_cover), 1)
