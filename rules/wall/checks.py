"""The safety factors of a wall against sliding and overturning, and the pressure under its toe."""

from assise.checker.comparison import Comparison, at_least, at_most
from assise.checker.maths import Array, greatest, tan
from assise.checker.nodes import option, quantity, rule
from assise.rules.footing.contact import PRESSED
from assise.rules.wall.inputs import COUNTED, GLOBAL

UNCOMBINED = {"actions": ("unfactored", "seismic")}

DECLARED = (option("passive_moment", ("moment-counted", "moment-ignored"), from_pack=True),)


@quantity("R_base", "kN", requires=PRESSED)
def R_base(N: Array, base_friction: Array, phi: Array, base_adhesion: Array, c: Array, A: Array) -> Array:
    """Friction and adhesion under the base."""
    return N * tan(base_friction * phi) + base_adhesion * c * A


@quantity("F_s,sliding", "")
def Fs_sliding(R_base: Array, H: Array) -> Array:
    """Safety factor against sliding."""
    return R_base / H


@quantity("F_s,sliding", "", when=COUNTED)
def Fs_sliding__passive(R_base: Array, P_p: Array, H: Array) -> Array:
    """Safety factor against sliding, with the passive resistance."""
    return (R_base + P_p) / H


@quantity("F_s,overturning", "")
def Fs_overturning(M_stabilising: Array, M_overturning: Array) -> Array:
    """Safety factor against overturning about the toe."""
    return M_stabilising / greatest(M_overturning, 0)


@quantity("F_s,overturning", "", when=COUNTED | {"passive_moment": "moment-counted"})
def Fs_overturning__passive(M_stabilising: Array, P_p: Array, y_p: Array, M_overturning: Array) -> Array:
    """Safety factor against overturning about the toe, with the passive resistance."""
    return (M_stabilising + P_p * y_p) / greatest(M_overturning, 0)


@rule("wall.sliding", "", when=UNCOMBINED)
def sliding(Fs_sliding: Array, minimum: Array) -> Comparison:
    """The wall does not slide on its base."""
    return at_least(Fs_sliding, minimum)


@rule("wall.overturning", "", when=UNCOMBINED)
def overturning(Fs_overturning: Array, minimum: Array) -> Comparison:
    """The wall does not tip over its toe."""
    return at_least(Fs_overturning, minimum)


@rule("wall.bearing", "kPa", when=GLOBAL, requires=("below_failure_at_toe",))
def bearing(q_max: Array, q_adm: Array) -> Comparison:
    """The greatest pressure under the base stays within the admissible stress."""
    return at_most(q_max, q_adm)
