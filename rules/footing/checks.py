"""The required rules on a base."""

from assise.checker.comparison import Comparison, at_least, at_most
from assise.checker.maths import Array, greatest
from assise.checker.nodes import option, rule
from assise.checker.text import Text
from assise.rules.footing.inputs import CIRCLE, RECTANGLE, STRIP

BY_AREA, BY_OFFSET = {"eccentricity_measure": "effective-area"}, {"eccentricity_measure": "offset"}

ECCENTRICITY_MEASURE = option("eccentricity_measure", ("effective-area", "offset"), from_pack=True)


@rule("footing.bearing", "kPa", requires=("below_failure",))
def bearing(q_ref: Array, q_adm: Array) -> Comparison:
    """The reference stress stays within the admissible stress."""
    return at_most(q_ref, q_adm)


@rule("footing.overturning", "%")
def overturning(compressed_area: Array, minimum: Array) -> Comparison:
    """Enough of the base stays compressed for the footing not to overturn."""
    return at_least(compressed_area, minimum)


@rule("footing.decompression", "%")
def decompression(compressed_area: Array, minimum: Array) -> Comparison:
    """Enough of the base stays compressed in service."""
    return at_least(compressed_area, minimum)


@rule("footing.middle_third", "")
def middle_third(core_ratio: Array, maximum: Array) -> Comparison:
    """The resultant stays in the core of the base: e ≤ B/6."""
    return at_most(core_ratio, maximum)


@rule("footing.seismic_eccentricity", "", when=RECTANGLE)
def seismic_eccentricity(e_B: Array, B: Array, e_L: Array, L: Array, maximum: Array) -> Comparison:
    """In an earthquake the resultant stays in the middle half of the base: e ≤ B/4."""
    return at_most(greatest(4 * e_B / B, 4 * e_L / L), maximum)


@rule("footing.seismic_eccentricity", "", when=STRIP)
def seismic_eccentricity__strip(e_B: Array, B: Array, maximum: Array) -> Comparison:
    """In an earthquake the resultant stays in the middle half of the base: e ≤ B/4."""
    return at_most(4 * e_B / B, maximum)


@rule("footing.seismic_eccentricity", "", when=CIRCLE)
def seismic_eccentricity__circle(e: Array, B: Array, maximum: Array) -> Comparison:
    """In an earthquake the resultant stays in the middle half of the base: e ≤ B/4."""
    return at_most(4 * e / B, maximum)


@rule("footing.eccentricity", "", when=BY_AREA)
def eccentricity(A_eff: Array, A: Array, minimum: Array) -> Comparison:
    """The eccentricity of the load leaves enough of the base effective."""
    return at_least(A_eff / A, minimum)


@rule("footing.eccentricity", "", when=BY_OFFSET | RECTANGLE)
def eccentricity__rectangle(e_B: Array, B: Array, e_L: Array, L: Array, maximum: Array) -> Comparison:
    """The resultant stays far enough from the edge to need no special precaution."""
    return at_most(greatest(e_B / B, e_L / L), maximum)


@rule("footing.eccentricity", "", when=BY_OFFSET | STRIP)
def eccentricity__strip(e_B: Array, B: Array, maximum: Array) -> Comparison:
    """The resultant stays far enough from the edge to need no special precaution."""
    return at_most(e_B / B, maximum)


@rule("footing.eccentricity", "", when=BY_OFFSET | CIRCLE)
def eccentricity__circle(e: Array, B: Array, maximum: Array) -> Comparison:
    """The resultant stays far enough from the edge to need no special precaution."""
    return at_most(e / B, maximum)


@rule("footing.sliding", "kN", idle=Text("there is no horizontal load"))
def sliding(H: Array, H_adm: Array) -> Comparison:
    """The horizontal load stays within what the base can take."""
    return at_most(H, H_adm)
