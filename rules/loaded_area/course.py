"""The course of a point's settlement in time."""

import numpy as np

from assise.checker.maths import MARGIN, Array
from assise.checker.nodes import Input, procedure, quantity
from assise.checker.text import Text
from assise.checker.working import Column, Table, Unknown, Worked
from assise.rules.ground.strata import LAYER_COLUMNS
from assise.rules.loaded_area.settlement import Vertical
from assise.rules.settlement.consolidation import Consolidation, degree, drainage_path, undissipated

DAY = 86_400.0
CURVE = np.array([0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 0.95, 0.99])

TIME = Input("time", "t", "s", Text("Time since loading."), path="time")


@procedure("", None)
def consolidation(vertical: Vertical, mu: float) -> Worked:
    """Each layer consolidates on its own, with Tv = cv·t/Hd²."""
    strata = vertical.slices.strata
    layers = Consolidation.of(strata, mu * np.bincount(vertical.slices.owner, vertical.settlements))
    if abs(layers.final.sum()) < MARGIN:
        raise Unknown(Text("the point does not settle"))
    columns = (Column("cv", "c_v", "m2/s"), Column("H_d", "H_d", "m"), Column("settlement", "s", "m"))
    rows = tuple(
        (each.layer.label, each.top, each.bottom, each.layer.cv, drainage_path(each), final)
        for each, final in zip(strata, layers.final.tolist(), strict=True)
    )
    return Worked(layers, Table((*LAYER_COLUMNS, *columns), rows))


def _times(consolidation: Consolidation, degrees: Array) -> list[float]:
    if consolidation.final.min() < -MARGIN and consolidation.final.max() > MARGIN:
        raise Unknown(Text("some layers heave while others settle"))
    return list(consolidation.time_to(degrees).tolist())


@procedure("t_50", "s", report=True)
def t_50(consolidation: Consolidation) -> float:
    """Time to half of the final settlement."""
    return _times(consolidation, np.array([0.5]))[0]


@procedure("t_90", "s", report=True)
def t_90(consolidation: Consolidation) -> Worked:
    """Time to 90 % of the final settlement, on the curve of settlement against time."""
    times, final = (
        dict(zip(CURVE.tolist(), _times(consolidation, CURVE), strict=True)),
        float(consolidation.final.sum()),
    )
    columns = (Column("U", "U", "%"), Column("days", Text("Days")), Column("settlement", "s", "m"))
    rows = tuple((U, time / DAY, U * final) for U, time in times.items())
    return Worked(times[0.9], Table(columns, rows))


@procedure("U", "%", report=True)
def U(consolidation: Consolidation, time: float) -> Worked:
    """Degree of consolidation: Terzaghi's series in each layer, weighted by its final settlement."""
    factors = time * consolidation.rates
    values = np.column_stack([factors, degree(factors), degree(factors) * consolidation.final]).tolist()
    columns = (
        Column("layer", Text("Layer")),
        Column("T_v", "T_v"),
        Column("U", "U", "%"),
        Column("settlement", "s", "m"),
    )
    rows = tuple((each.layer.label, *row) for each, row in zip(consolidation.strata, values, strict=True))
    return Worked(float(consolidation.degree_at(time)), Table(columns, rows))


@quantity("s_t", "m", report=True)
def settlement_at_time(U: Array, settlement: Array) -> Array:
    """Settlement at that time."""
    return U * settlement


@procedure("Δu_max", "kPa", report=True, basis="assumed")
def excess_pore_pressure(vertical: Vertical, consolidation: Consolidation, time: float) -> Worked:
    """Greatest excess pore pressure left at that time. A layer with one drained face drains upwards."""
    slices, left = vertical.slices, np.empty_like(vertical.increase)
    for position, (stratum, rate) in enumerate(zip(consolidation.strata, consolidation.rates.tolist(), strict=True)):
        inside = slices.owner == position
        left[inside] = undissipated(rate * time, (slices.depth[inside] - stratum.top) / drainage_path(stratum))
    excess, final = left * vertical.increase, slices.sigma_0 + vertical.increase
    columns = (
        Column("depth", Text("Depth"), "m"),
        Column("sigma_0", "σ′_0", "kPa"),
        Column("u_excess", "Δu", "kPa"),
        Column("sigma_eff", "σ′_v", "kPa"),
        Column("sigma_final", "σ′_1", "kPa"),
    )
    rows = np.column_stack([slices.depth, slices.sigma_0, excess, final - excess, final]).tolist()
    return Worked(float(excess[abs(excess).argmax()]), Table(columns, tuple(map(tuple, rows))))
