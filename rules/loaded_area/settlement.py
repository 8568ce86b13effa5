"""The final settlement at a point, and the rules."""

from dataclasses import dataclass

import numpy as np

from assise.checker.comparison import Comparison, at_most
from assise.checker.maths import Array, Mask, within
from assise.checker.nodes import Input, option, procedure, quantity, requirement, rule
from assise.checker.text import Text
from assise.checker.working import Column, Table, Unknown, Worked
from assise.rules.ground.strata import Strata, need
from assise.rules.loaded_area.model import Surcharge
from assise.rules.settlement.differential import PAIR
from assise.rules.settlement.slices import Slices, cut, effective_stresses

DECLARED = (
    option("survey", ("covered", "off-centre")),
    Input("ground", "", None, Text("The ground.")),
    Input("surcharges", "", None, Text("The surcharges."), path="surcharges"),
    Input("drawdown", "Δh_w", "m", Text("Fall of the water table."), path="drawdown"),
    Input("x", "x", "m", Text("Position of the point along x.")),
    Input("y", "y", "m", Text("Position of the point along y.")),
    Input("slice", "h_max", "m", Text("Greatest thickness of a slice."), path="slice"),
    Input("mu", "μ", "", Text("Skempton–Bjerrum correction."), path="mu"),
    Input("settlement_limit", "s_adm", "m", Text("Admissible settlement."), path="limit"),
    Input("zone_top", "z_top", "m", Text("Depth from which the ground is examined.")),
    Input("zone_bottom", "z_bottom", "m", Text("Depth to which the ground is examined.")),
)


@dataclass(frozen=True, eq=False)
class Vertical:
    """The slices under a point, and the change of effective stress in each."""

    slices: Slices
    increase: Array

    @property
    def settlements(self) -> Array:
        """That of each slice."""
        return self.slices.settlements(self.increase)


@procedure("", None)
def slices(ground: Strata, slice: float) -> Worked:
    """The compressible layers, cut into slices."""
    return cut(ground, 0.0, ground.bottom, slice)


@procedure("", None)
def vertical(
    slices: Slices, ground: Strata, surcharges: tuple[Surcharge, ...], drawdown: float, x: float, y: float
) -> Worked:
    """Boussinesq's stress under the point from each surcharge, and the effective stress that a drawdown adds."""
    causes: list[tuple[str | Text, Array]] = [(each.shape, each.stress(x, y, slices.depth)) for each in surcharges]
    if drawdown:
        lowered = Strata(ground.name, ground.ground.changed(water_depth=ground.water_depth + drawdown), ground.gamma_w)
        causes.append((Text("drawdown"), effective_stresses(lowered, slices.depth) - slices.sigma_0))
    increase = sum((stress for _, stress in causes), np.zeros_like(slices.depth))
    for position in np.flatnonzero(~slices.admits(increase)).tolist():
        if slices.sigma_0[position] + increase[position] <= 0:
            reason = Text(
                "the unloading leaves no effective stress at {depth:m}; give no `Cc` to the ground that is dug out",
                depth=float(slices.depth[position]),
            )
            raise Unknown(reason)
        need(slices.layer(position), "Cs")
    columns = (
        Column("cause", Text("Cause")),
        Column("first", Text("Δσ in the first slice"), "kPa"),
        Column("last", Text("Δσ in the last slice"), "kPa"),
    )
    rows = tuple((cause, float(stress[0]), float(stress[-1])) for cause, stress in causes)
    return Worked(Vertical(slices, increase), Table(columns, rows))


@procedure("s_oed", "m")
def s_oedometer(vertical: Vertical) -> Worked:
    """Sum over the slices of h/(1 + e0)·[Cs·log(min(σ′1, σ′p)/σ′0) + Cc·log(max(σ′1, σ′p)/σ′p)], σ′1 = σ′0 + Δσ."""
    return Worked(float(vertical.settlements.sum()), vertical.slices.table(vertical.increase))


@quantity("s", "m", report=True)
def settlement(mu: Array, s_oedometer: Array) -> Array:
    """Final settlement; a heave is negative."""
    return mu * s_oedometer


@requirement(Unknown, when={"survey": "off-centre"})
def under_the_loads(settlement: Array, settlement_limit: Array) -> Mask:
    """a surcharge is centred away from the origin, which is the only point examined; add `points`"""
    return ~within(abs(settlement), settlement_limit)


@rule("loaded_area.settlement", "m", requires=("under_the_loads",))
def settlement_check(settlement: Array, settlement_limit: Array) -> Comparison:
    """The settlement, or the heave, stays within its limit."""
    return at_most(abs(settlement), settlement_limit)


@rule("loaded_area.differential", "", when=PAIR, absent=Text("the element has no `differential_limit`"))
def differential_check(distortion: Array, differential_limit: Array) -> Comparison:
    """The differential settlement between points stays within its limit."""
    return at_most(distortion, differential_limit)
