"""The compressible ground cut into slices, and their settlement by the oedometer curve."""

import math
from dataclasses import dataclass

import numpy as np

from assise.checker.limits import Limit
from assise.checker.maths import MARGIN, Array, Mask
from assise.checker.text import Text
from assise.checker.working import Column, Table, Unknown, Worked
from assise.rules.ground.model import Layer
from assise.rules.ground.strata import LAYER_COLUMNS, Strata, Stratum, need

SLICES = Limit(2_000, Text("slices, whose thickness `slice` sets"))

COLUMNS = (
    Column("layer", Text("Layer")),
    Column("depth", Text("Depth"), "m"),
    Column("thickness", "h", "m"),
    Column("sigma_0", "σ′_0", "kPa"),
    Column("delta_sigma", "Δσ", "kPa"),
    Column("sigma_p", "σ′_p", "kPa"),
    Column("settlement", "s", "m"),
)


@dataclass(frozen=True, eq=False)
class Slices:
    """One entry per slice, from the top down. Stresses are those at mid-slice; `Cs` is NaN where it is not given."""

    strata: tuple[Stratum, ...]
    owner: np.ndarray
    """The position in `strata` of each slice's layer."""
    depth: Array
    thickness: Array
    sigma_0: Array
    sigma_p: Array
    e0: Array
    Cc: Array
    Cs: Array

    def admits(self, increase: Array) -> Mask:
        """Where the curve is known for a change of stress: some stress is left, and an unloaded slice has `Cs`."""
        return (self.sigma_0 + increase > 0) & ((increase >= -MARGIN) | ~np.isnan(self.Cs))

    def settlements(self, increase: Array) -> Array:
        """The settlement of each slice under a change of stress that it `admits`; one row per row of `increase`."""
        final = self.sigma_0 + increase
        elastic = np.nan_to_num(self.Cs) * np.log10(np.minimum(final, self.sigma_p) / self.sigma_0)
        virgin = self.Cc * np.log10(np.maximum(final, self.sigma_p) / self.sigma_p)
        return np.asarray(self.thickness / (1 + self.e0) * (elastic + virgin))

    def layer(self, position: int) -> Layer:
        """The layer of a slice."""
        return self.strata[int(self.owner[position])].layer

    def table(self, increase: Array) -> Table:
        """The slices under one change of stress, as a hand check sets them out."""
        columns = (self.depth, self.thickness, self.sigma_0, increase, self.sigma_p, self.settlements(increase))
        rows = np.column_stack(columns).tolist()
        return Table(COLUMNS, tuple((self.layer(position).label, *row) for position, row in enumerate(rows)))


def cut(ground: Strata, top: float, bottom: float, thickness: float) -> Worked:
    """The `Slices` of the layers with `Cc` between two depths: equal within a layer, and no thicker than asked."""
    parts = ground.between(top, bottom)
    warning = _doubt([part.layer for part in parts if part.layer.Cc is None])
    strata = tuple(part for part in parts if part.layer.Cc)
    if not strata:
        reason = Text("no layer between {top:m} and {bottom:m} has `Cc`; add it, with `e0`", top=top, bottom=bottom)
        raise Unknown(reason)
    SLICES.enforce((1 - MARGIN) * sum(part.bottom - part.top for part in strata) / thickness, strata[0].layer.place)
    counts = [math.ceil((1 - MARGIN) * (part.bottom - part.top) / thickness) for part in strata]
    owner = np.repeat(np.arange(len(strata)), counts)
    edges = [np.linspace(part.top, part.bottom, count + 1) for part, count in zip(strata, counts, strict=True)]
    heights = np.concatenate([np.diff(each) for each in edges])
    depths = np.concatenate([each[:-1] for each in edges]) + heights / 2
    sigma_0 = effective_stresses(ground, depths)
    curves = [(need(layer, "e0"), layer.Cc, layer.Cs, layer.sigma_p or 0.0) for layer, _, _ in strata]
    e0, Cc, Cs, sigma_p = np.array(curves, float)[owner].T
    slices = Slices(strata, owner, depths, heights, sigma_0, np.maximum(sigma_p, sigma_0), e0, Cc, Cs)
    return Worked(slices, _layers(strata, counts), warning=warning)


def effective_stresses(ground: Strata, depths: Array) -> Array:
    """σ′v at some depths."""
    parts = [(part.bottom, (part.bottom - part.top) * gamma) for part, _, gamma in ground.weights(0.0, depths.max())]
    bottoms, weights = np.array([(0.0, 0.0), *parts]).T
    return np.asarray(np.interp(depths, bottoms, np.cumsum(weights)))


def _doubt(left_out: list[Layer]) -> Text | None:
    """A layer with no `Cc` does not settle: unknown if it has the rest of an oedometer test, a warning if a clay."""
    for layer in left_out:
        if layer.sigma_p or layer.cv:
            need(layer, "Cc")
    fine = [layer.label for layer in left_out if layer.family == "clay" or layer.cu or layer.e0 or layer.Cs]
    if not fine:
        return None
    return Text("`{layers}` has no `Cc` and is taken not to settle; add it, or write `Cc: 0`", layers=fine)


def _layers(strata: tuple[Stratum, ...], counts: list[int]) -> Table:
    columns = (Column("slices", Text("Slices")), Column("e0", "e_0"), Column("Cc", "C_c"), Column("Cs", "C_s"))
    rows = tuple(
        (layer.label, top, bottom, count, layer.e0, layer.Cc, layer.Cs)
        for (layer, top, bottom), count in zip(strata, counts, strict=True)
    )
    return Table((*LAYER_COLUMNS, *columns), rows)
