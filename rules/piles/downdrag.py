"""Downdrag: Combarieu's upper bound, as a permanent load on each pile."""

from assise.checker.maths import Array
from assise.checker.nodes import Input, Parameter, procedure, quantity
from assise.checker.text import Text
from assise.checker.working import Column, Table, Worked
from assise.rules.ground.strata import LAYER_COLUMNS, Strata
from assise.rules.piles.friction import effective_stress
from assise.rules.piles.inputs import DRAGGED
from assise.rules.piles.kinds import Make
from assise.rules.piles.tables import Factors

DECLARED = (
    Input("downdrag_to", "z_n", "m", Text("Depth to which the ground settles."), path="downdrag.to", when=DRAGGED),
    Input(
        "surcharge", "Δσ", "kPa", Text("Surcharge that settles the ground."), path="downdrag.surcharge", when=DRAGGED
    ),
    Input("gamma_n", "γ_G", "", Text("The code's factor on an unfavourable permanent action."), when=DRAGGED),
    Parameter("pile_downdrag", "", None, Text("Table of K·tanδ for downdrag."), table=Factors),
)


@procedure("F_n", "kN", when=DRAGGED, basis="public-transcription")
def F_n(
    ground: Strata,
    make: Make,
    pile_downdrag: Factors,
    head_depth: float,
    downdrag_to: float,
    surcharge: float,
    perimeter: float,
) -> Worked:
    """Downdrag on one pile: its perimeter times the integral of K·tanδ·(σ′v + Δσ)."""
    rows = []
    for part in ground.between(head_depth, downdrag_to):
        layer, top, bottom = part
        share = pile_downdrag.cell(make, layer, "k_tan_delta").value if layer.k_tan_delta is None else layer.k_tan_delta
        stress = effective_stress(ground, part).mean(top, bottom) + surcharge
        rows.append((layer.label, top, bottom, share, stress, perimeter * share * stress * (bottom - top)))
    columns = (
        *LAYER_COLUMNS,
        Column("k_tan_delta", "K·tanδ"),
        Column("stress", "σ′_v + Δσ", "kPa"),
        Column("force", Text("Force"), "kN"),
    )
    return Worked(sum((row[-1] for row in rows), 0.0), Table(columns, tuple(rows)))


@quantity("F_n,d", "kN", when=DRAGGED)
def F_n_design(gamma_n: Array, F_n: Array) -> Array:
    """Design value of the downdrag on one pile."""
    return gamma_n * F_n
