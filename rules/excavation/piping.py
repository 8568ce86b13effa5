"""Piping, where water rises through a floor.

An element type defines `ground`, `floor_depth` and `i_exit`, and adds `checked_by(rule)` to its catalogue. Its pack
gives the rule a `minimum`; one that selects `hydraulic_format: partial-factors` needs none.
"""

from assise.checker.comparison import Comparison, at_least
from assise.checker.maths import Array
from assise.checker.nodes import Node, Parameter, When, option, procedure, quantity, rule
from assise.checker.text import Text
from assise.checker.working import Worked
from assise.rules.ground.strata import Strata, read_from

PARTIAL = {"hydraulic_format": "partial-factors"}

FORMAT = option("hydraulic_format", ("global-factor", "partial-factors"), from_pack=True)
_FACTORS = (
    Parameter("gamma_hyd_dst", "γ_G,dst", "", Text("Factor on the seepage force (HYD).")),
    Parameter("gamma_hyd_stb", "γ_G,stb", "", Text("Factor on the buoyant weight (HYD).")),
)


@procedure("γ_w", "kN/m3")
def gamma_w(ground: Strata) -> float:
    """Unit weight of water."""
    return ground.gamma_w


@procedure("γ_sat", "kN/m3")
def gamma_floor(ground: Strata, floor_depth: float) -> Worked:
    """Saturated unit weight of the layer under the floor."""
    layer = ground.under(floor_depth).layer
    return read_from(layer, "gamma_sat" if layer.gamma_sat else "gamma")


@quantity("i_c", "")
def i_critical(gamma_floor: Array, gamma_w: Array) -> Array:
    """Critical gradient, at which the ground weighs nothing."""
    return (gamma_floor - gamma_w) / gamma_w


@quantity("F_s,piping", "")
def Fs_piping(i_critical: Array, i_exit: Array) -> Array:
    """Safety factor against piping."""
    return i_critical / i_exit


def _holds(Fs_piping: Array, minimum: Array) -> Comparison:
    """The water that rises through the floor does not carry the ground away."""
    return at_least(Fs_piping, minimum)


def _holds_factored(Fs_piping: Array, gamma_hyd_dst: Array, gamma_hyd_stb: Array) -> Comparison:
    """The water that rises through the floor does not carry the ground away."""
    return at_least(Fs_piping, gamma_hyd_dst / gamma_hyd_stb)


def checked_by(name: str, when: When | None = None, absent: Text | None = None) -> tuple[Node, ...]:
    """The rule `name` and the nodes it needs. It exists `when` those options hold; `absent` says why not otherwise."""
    absent = absent or Text("no water flows up through the floor")
    return (
        FORMAT,
        *_FACTORS,
        gamma_w,
        gamma_floor,
        i_critical,
        Fs_piping,
        rule(name, "", when=when or {}, absent=absent)(_holds),
        rule(name, "", when={**(when or {}), **PARTIAL}, absent=absent)(_holds_factored),
    )
