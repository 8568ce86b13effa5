"""What NF P 94-261 changes in the pressuremeter and cone methods: the window, the bearing factor and the slope."""

from dataclasses import replace
from typing import Annotated, Literal

from assise.checker.maths import Array, deg, exp, greatest, least, tan, where
from assise.checker.nodes import Computed, Parameter, collect, option, procedure, quantity, reuse
from assise.checker.reading.fields import Amount, Choice
from assise.checker.reading.model import Model
from assise.checker.text import Text
from assise.checker.working import Unknown, Worked
from assise.rules.footing import in_situ, inclination
from assise.rules.footing.contact import INSIDE
from assise.rules.footing.design_resistance import NET_FORCE
from assise.rules.footing.in_situ import SOUNDED
from assise.rules.footing.inclination import COHESIVE, FRICTIONAL, SLOPING
from assise.rules.footing.inputs import CPT, PMT, RECTANGLE
from assise.rules.ground.strata import Strata, need

EXPONENTIAL = {"bearing_curve": "exponential"}
CURVED = SOUNDED | EXPONENTIAL
NARROWED = SOUNDED | {"bearing_window": "narrowed", "state": "ELU"}
BESIDE_A_SLOPE = SOUNDED | NET_FORCE | SLOPING

Family = Annotated[Literal["clay", "sand", "chalk", "marl", "rock"], Choice()]
Coefficients = tuple[Amount, Amount, Amount, Amount]


class Curves(Model):
    """The coefficients a, b, c and k0 of the bearing factor."""

    strip: Coefficients
    square: Coefficients


class FamilyCurves(Model):
    """The curves of each family of soil classes."""

    families: dict[Family, Curves]

    def under(self, ground: Strata, depth: float) -> Worked:
        """The curves of the layer under a base."""
        layer = ground.under(depth).layer
        soil_class = need(layer, "class")
        found = next((each for family, each in self.families.items() if family == layer.family), None)
        if found is None:
            raise Unknown(Text("the code gives no bearing factor for {soil_class}", soil_class=soil_class))
        remark = Text("layer `{layer}`, {soil_class}", layer=layer.label, soil_class=soil_class)
        return Worked(found, remark=remark, place=layer.where("class"))


DECLARED = (
    option("bearing_curve", ("linear", "exponential"), from_pack=True),
    option("bearing_window", ("full", "narrowed"), from_pack=True),
    Parameter("k_p_curves", "", None, Text("Curves of the pressuremeter bearing factor."), table=FamilyCurves),
    Parameter("k_c_curves", "", None, Text("Curves of the cone bearing factor."), table=FamilyCurves),
)


FULL_WINDOW = replace(in_situ.window, when=SOUNDED | {"bearing_window": "narrowed"}, requires=INSIDE)
"""The window of the other states. It needs a load, so that no p_le is listed as holding for all of them."""


@quantity("h_r", "m", when=NARROWED)
def window(B_min: Array, B_eff: Array) -> Array:
    """Depth under the base over which the ground is sampled: 3B − 6e where e exceeds B/4."""
    return least(1.5 * B_min, 3 * B_eff)


@quantity("h_r", "m", when=NARROWED | RECTANGLE)
def window__rectangle(B_min: Array, B_eff: Array, L_eff: Array) -> Array:
    """Depth under the base over which the ground is sampled: 3B − 6e where e exceeds B/4."""
    return least(1.5 * B_min, 3 * B_eff, 3 * L_eff)


@procedure("", None, when=PMT | EXPONENTIAL)
def bearing_curves(k_p_curves: FamilyCurves, ground: Strata, D: float) -> Worked:
    """Curves of the bearing factor, for the class under the base."""
    return k_p_curves.under(ground, D)


@procedure("", None, when=CPT | EXPONENTIAL)
def bearing_curves__cpt(k_c_curves: FamilyCurves, ground: Strata, D: float) -> Worked:
    """Curves of the bearing factor, for the class under the base."""
    return k_c_curves.under(ground, D)


def _coefficient(shape: str, position: int, letter: str) -> Computed:
    @procedure(f"{letter},{shape}" if "_" in letter else f"{letter}_{shape}", "", when=CURVED)
    def coefficient(bearing_curves: Curves) -> float:
        """Coefficient of the curve."""
        return float(getattr(bearing_curves, shape)[position])

    return replace(coefficient, name=f"{letter}_{shape}")


_LETTERS = ("a", "b", "c", "k_0")
COEFFICIENTS = tuple(_coefficient(shape, *each) for shape in ("strip", "square") for each in enumerate(_LETTERS))


@quantity("x", "", when=CURVED)
def relative_embedment(D_e: Array, B_min: Array) -> Array:
    """Relative embedment, as far as it counts."""
    return least(D_e / B_min, 2)


@quantity("k_strip", "", when=CURVED)
def k_strip(k_0_strip: Array, a_strip: Array, b_strip: Array, c_strip: Array, relative_embedment: Array) -> Array:
    """Bearing factor of a strip."""
    return k_0_strip + (a_strip + b_strip * relative_embedment) * (1 - exp(-c_strip * relative_embedment))


k_square = replace(
    k_strip,
    name="k_square",
    symbol="k_square",
    description=Text("Bearing factor of a square."),
    wiring={name: name.replace("strip", "square") for name in k_strip.wiring},
)


@quantity("k_p", "", when=PMT | EXPONENTIAL)
def k_p(k_strip: Array, k_square: Array, side_ratio: Array) -> Array:
    """Bearing factor."""
    return k_strip * (1 - side_ratio) + k_square * side_ratio


k_c = replace(k_p, name="k_c", symbol="k_c", when=CPT | EXPONENTIAL)

WITHOUT_THE_SLOPE = reuse(collect(inclination.delta_slope, inclination.i_delta__cohesive), when=BESIDE_A_SLOPE)
"""i_β holds the slope, so i_δ is that of level ground."""


@quantity("i_β", "", when=BESIDE_A_SLOPE | COHESIVE, requires=("gentle_slope",))
def i_beta__cohesive(beta: Array, slope_distance: Array, B_min: Array) -> Array:
    """Reduction for the slope, in cohesive ground."""
    return 1 - beta / (180 * deg) * greatest(1 - slope_distance / (8 * B_min), 0) ** 2


@quantity("i_β", "", when=BESIDE_A_SLOPE | FRICTIONAL, requires=("gentle_slope",))
def i_beta__frictional(beta: Array, slope_distance: Array, D_e: Array, B_min: Array) -> Array:
    """Reduction for the slope, in frictional ground."""
    nearness = greatest(1 - (slope_distance + D_e / tan(beta)) / (8 * B_min), 0)
    return where(beta > 0, 1 - 0.9 * tan(beta) * (2 - tan(beta)) * nearness**2, 1)
