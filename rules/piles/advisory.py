"""Rules of good practice: anchorage in the toe layer, and the range of these methods."""

from assise.checker.comparison import Comparison, at_least, at_most
from assise.checker.maths import Array, Mask, greatest, reaches, where
from assise.checker.nodes import Parameter, procedure, quantity, requirement, rule
from assise.checker.text import Text
from assise.checker.working import Fails, Worked
from assise.rules.ground import advisory as on_the_ground
from assise.rules.ground.strata import Strata
from assise.rules.piles.inputs import CPT, LAB, PMT

DECLARED = (
    *on_the_ground.NODES,
    Parameter("pile_confinement", "σ′_conf", "kPa", Text("Stress on the toe layer that allows a short anchorage.")),
    Parameter("pile_short_anchorage", "n_1", "", Text("Short anchorage, in diameters.")),
    Parameter("pile_short_anchorage_min", "h_1", "m", Text("Least short anchorage.")),
    Parameter("pile_long_anchorage", "n_2", "", Text("Long anchorage, in diameters.")),
    Parameter("pile_long_anchorage_min", "h_2", "m", Text("Least long anchorage.")),
    Parameter("pile_under_toe", "n_3", "", Text("Least thickness of the toe layer under the toe, in diameters.")),
    Parameter("pile_deep_ratio", "(D_e/B)_min", "", Text("Least relative embedment of a deep foundation.")),
    Parameter("pile_hand_dug", "B_min", "m", Text("Least width of a hand-dug shaft.")),
)


@quantity("z_top", "m")
def zone_top(friction_top: Array) -> Array:
    """Top of the ground that holds the piles."""
    return friction_top


@quantity("z_bottom", "m")
def zone_bottom(window_bottom: Array) -> Array:
    """Bottom of the ground that holds the piles."""
    return window_bottom


@procedure("σ′_v,t", "kPa")
def toe_layer_stress(ground: Strata, D: float) -> Worked:
    """Effective vertical stress at the top of the toe layer."""
    return ground.effective_weight(0.0, ground.around(D).top)


@procedure("h_u", "m")
def under_toe(ground: Strata, D: float) -> float:
    """Thickness of the toe layer under the toe."""
    return max(ground.around(D).bottom - D, 0.0)


@quantity("h_t,min", "m")
def penetration_min(
    toe_layer_stress: Array,
    pile_confinement: Array,
    B: Array,
    pile_short_anchorage: Array,
    pile_short_anchorage_min: Array,
    pile_long_anchorage: Array,
    pile_long_anchorage_min: Array,
) -> Array:
    """Least length of pile in the toe layer."""
    short = greatest(pile_short_anchorage * B, pile_short_anchorage_min)
    long = greatest(pile_long_anchorage * B, pile_long_anchorage_min)
    return where(reaches(toe_layer_stress, pile_confinement), short, long)


@rule("piles.anchorage", "")
def anchorage(
    penetration_min: Array, penetration: Array, pile_under_toe: Array, B: Array, under_toe: Array
) -> Comparison:
    """The piles go far enough into the toe layer, and enough of it is left under them."""
    return at_most(greatest(penetration_min / penetration, pile_under_toe * B / under_toe), 1)


@procedure("I_p", "kN/m", when=PMT)
def cover(ground: Strata, D: float) -> Worked:
    """Integral of pl* from the surface to the toe."""
    return ground.profile("pl_net").worked_integral(0.0, D)


@procedure("I_c", "kN/m", when=CPT)
def cover__cpt(ground: Strata, D: float, q_cap: float) -> Worked:
    """Integral of the capped cone resistance from the surface to the toe."""
    return ground.profile("qc").worked_integral(0.0, D, q_cap)


@quantity("D_e", "m", when=PMT)
def D_e(cover: Array, p_le: Array) -> Array:
    """Equivalent embedment."""
    return cover / p_le


@quantity("D_e", "m", when=CPT)
def D_e__cpt(cover: Array, q_ce: Array) -> Array:
    """Equivalent embedment."""
    return cover / q_ce


@quantity("D_e", "m", when=LAB, basis="assumed")
def D_e__lab(D: Array) -> Array:
    """Equivalent embedment, taken as the depth of the toe."""
    return D


@rule("piles.deep", "")
def deep(D_e: Array, B: Array, pile_deep_ratio: Array) -> Comparison:
    """The foundation is deep enough for these methods."""
    return at_least(D_e / B, pile_deep_ratio)


@rule("piles.deep", "m", when={"scope": "hand-dug"})
def deep__hand_dug(B: Array, pile_hand_dug: Array) -> Comparison:
    """A hand-dug shaft is wide enough to work in."""
    return at_least(B, pile_hand_dug)


@quantity("δ_lab", "")
def is_preliminary() -> float:
    """One if the resistances come from laboratory parameters, else zero."""
    return 0


@quantity("δ_lab", "", when=LAB)
def is_preliminary__lab() -> float:
    """One if the resistances come from laboratory parameters, else zero."""
    return 1


@requirement(Fails)
def is_tested_in_situ(is_preliminary: Array) -> Mask:
    """laboratory parameters serve for preliminary design only; confirm with a pressuremeter or a cone"""
    return is_preliminary <= 0


@rule("piles.method", "", requires=("is_tested_in_situ",))
def method(is_preliminary: Array) -> Comparison:
    """The resistances rest on tests in situ."""
    return at_most(is_preliminary, 0)
