"""What a group carries as a whole: its efficiency, and the block that encloses it."""

from dataclasses import replace

from assise.checker.maths import Array, Mask, atan, deg, least, reaches, where
from assise.checker.nodes import Node, Parameter, option, procedure, quantity, requirement, reuse
from assise.checker.text import Text
from assise.checker.working import Fails, NotApplicable, Worked
from assise.rules.ground.model import Layer
from assise.rules.piles.inputs import DRAGGED, GROUP, SINGLE
from assise.rules.piles.layout import Layout

BY_SOIL, ON_SHAFT = {"pile_efficiency": "by-soil"}, {"pile_efficiency": "on-shaft"}

DECLARED = (
    option("pile_efficiency", ("by-soil", "on-shaft"), from_pack=True),
    Parameter("pile_free_spacing", "(d/B)_free", "", Text("Relative spacing from which piles act alone.")),
)


@procedure("d", "m", when=GROUP)
def spacing(layout: Layout) -> float:
    """Least distance between the centres of two piles."""
    return layout.spacing


@procedure("m_B", "", when=GROUP)
def rows_B(layout: Layout) -> float:
    """Piles along B; with `positions`, the square root of their number, rounded up."""
    return float(layout.rows_B)


@procedure("m_L", "", when=GROUP)
def rows_L(layout: Layout) -> float:
    """Piles along L; with `positions`, the square root of their number, rounded up."""
    return float(layout.rows_L)


@requirement(Fails, when=GROUP)
def stand_apart(spacing: Array, B: Array) -> Mask:
    """piles {B:m} across overlap at a spacing of {spacing:m}; check both"""
    return reaches(spacing, B)


@procedure("δ_coh", "", when=GROUP)
def is_cohesive(toe: Layer) -> Worked:
    """One if the toe layer is cohesive, zero if it is frictional."""
    place = toe.where("behaviour" if toe.behaviour else "class") if toe.behaviour or toe.soil_class else toe.place
    remark = Text("layer `{layer}`", layer=toe.label)
    return Worked(float(toe.acts_as == "cohesive"), remark=remark, place=place, warning=toe.behaviour_doubt)


@quantity("C_e", "", when=SINGLE)
def C_e() -> float:
    """Group efficiency: one for a single pile."""
    return 1


@quantity("C_e", "", when={**GROUP, **BY_SOIL}, requires=("stand_apart",))
def C_e__by_soil(
    spacing: Array, B: Array, pile_free_spacing: Array, is_cohesive: Array, rows_B: Array, rows_L: Array
) -> Array:
    """Group efficiency; in frictional ground, that of Converse and Labarre."""
    frictional = 1 - atan(B / spacing) / (90 * deg) * (2 - 1 / rows_B - 1 / rows_L)
    close = where(is_cohesive > 0, least(0.25 * (1 + spacing / B), 1), frictional)
    return where(reaches(spacing / B, pile_free_spacing), 1, close)


@quantity("C_e", "", when={**GROUP, **ON_SHAFT}, requires=("stand_apart",), basis="public-transcription")
def C_e__on_shaft(spacing: Array, B: Array, pile_free_spacing: Array, rows_B: Array, rows_L: Array) -> Array:
    """Group efficiency, on the shaft alone."""
    close = 1 - (1 - least((1 + spacing / B) / 4, 1)) * (2 - 1 / rows_B - 1 / rows_L)
    return where(reaches(spacing / B, pile_free_spacing), 1, close)


@quantity("N_g", "kN")
def N_group(N: Array) -> Array:
    """Load on the group."""
    return N


@quantity("N_g", "kN", when=DRAGGED)
def N_group__dragged(N: Array, count: Array, F_n_design: Array) -> Array:
    """Load on the group, with the downdrag on every pile."""
    return N + count * F_n_design


@quantity("Q_g", "kN", when=BY_SOIL)
def Q_group(C_e: Array, count: Array, Q_max: Array) -> Array:
    """Limit of the group in compression."""
    return C_e * count * Q_max


@quantity("Q_pu,g", "kN", when=ON_SHAFT)
def Q_pu_grouped(Q_pu: Array) -> Array:
    """Ultimate resistance of the tip of a pile in the group."""
    return Q_pu


@quantity("Q_su,g", "kN", when=ON_SHAFT)
def Q_su_grouped(C_e: Array, Q_su: Array) -> Array:
    """Ultimate resistance of the shaft of a pile in the group."""
    return C_e * Q_su


@quantity("Q_g", "kN", when=ON_SHAFT)
def Q_group__on_shaft(count: Array, Q_max_grouped: Array) -> Array:
    """Limit of the group in compression."""
    return count * Q_max_grouped


@requirement(NotApplicable, when=GROUP)
def stand_close(spacing: Array, B: Array, pile_free_spacing: Array) -> Mask:
    """the piles are {pile_free_spacing} diameters apart or more"""
    return ~reaches(spacing / B, pile_free_spacing)


@procedure("B_block", "m", when=GROUP, requires=("stand_close",), basis="assumed")
def block_B(layout: Layout, B: float) -> float:
    """One side of the least rectangle that encloses the piles."""
    return layout.block(B)[0]


@procedure("L_block", "m", when=GROUP, requires=("stand_close",), basis="assumed")
def block_L(layout: Layout, B: float) -> float:
    """The other side of the least rectangle that encloses the piles."""
    return layout.block(B)[1]


@quantity("Q_pu,block", "kN", when=GROUP, basis="assumed")
def Q_pu_block(block_B: Array, block_L: Array, q_pu: Array) -> Array:
    """Ultimate resistance of the base of the block."""
    return block_B * block_L * q_pu


@quantity("Q_su,block", "kN", when=GROUP, basis="assumed")
def Q_su_block(block_B: Array, block_L: Array, Q_su: Array, perimeter: Array) -> Array:
    """Ultimate resistance of the sides of the block."""
    return 2 * (block_B + block_L) * Q_su / perimeter


def limits_of(nodes: tuple[Node, ...], suffix: str, subscript: str) -> tuple[Node, ...]:
    """The nodes that lead from `Q_pu` and `Q_su` to `Q_max`, once more, for the resistances named with a suffix."""
    fed, chain = {"Q_pu", "Q_su"}, set[str]()
    while more := {node.name for node in nodes if (fed | chain).intersection(node.edges)} - chain:
        chain |= more
    chosen = [node for node in nodes if node.name in chain and node.name not in ("Q_min", "Q_tk")]
    copies = reuse(chosen, suffix=suffix, subscript=subscript, wiring={name: name + suffix for name in fed})
    return tuple(replace(node, report=False) for node in copies)
