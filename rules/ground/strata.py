"""A ground ready for calculation: its layers at their depths, its stresses, and its profiles.

What the dossier does not give raises `Unknown`, naming the field or the depth.
"""

import math
from collections.abc import Iterator
from itertools import accumulate
from typing import Any, NamedTuple

import numpy as np

from assise.checker.maths import Array
from assise.checker.problems import Place
from assise.checker.text import Text
from assise.checker.working import Column, Table, Unknown, Worked
from assise.rules.files.gaps import gaps
from assise.rules.ground.model import Ground, Layer
from assise.rules.ground.profile import TOUCH, Profile
from assise.rules.ground.soundings import Series

EXTENSION = 0.5
"""How far the last reading of a sounding is taken to hold, in metres. Assumed."""
K0_OF_PRESSUREMETER = 0.5

_SOUNDING_OF = {"pl_net": "pmt", "Em": "pmt", "qc": "cpt", "qd": "dpt"}


class Stratum(NamedTuple):
    """A layer, or a part of it, and the depths between which it lies."""

    layer: Layer
    top: float
    bottom: float


class Strata:
    """One ground of a dossier."""

    def __init__(self, name: str, ground: Ground, gamma_w: float) -> None:
        self.name, self.ground, self.gamma_w, self.water_depth = name, ground, gamma_w, ground.water_depth
        bottoms = list(accumulate(layer.thickness or math.inf for layer in ground.layers))
        self.layers = tuple(map(Stratum, ground.layers, [0.0, *bottoms], bottoms))
        self.bottom = bottoms[-1]
        self._profiles: dict[str, Profile] = {}

    @property
    def place(self) -> Place:
        """Where the dossier describes it."""
        return self.ground.place

    def under(self, depth: float) -> Stratum:
        """The layer that a base rests on: on a boundary, the one below."""
        if found := next((each for each in self.layers if depth < each.bottom - TOUCH), None):
            return found
        raise Unknown(self._too_shallow(depth))

    def around(self, depth: float) -> Stratum:
        """The layer that a toe lies in: on a boundary, the one above."""
        return self.under(depth - 2 * TOUCH)

    def between(self, top: float, bottom: float) -> list[Stratum]:
        """The parts of the layers between two depths."""
        if bottom > self.bottom + TOUCH:
            raise Unknown(self._too_shallow(bottom))
        parts = (Stratum(each.layer, max(each.top, top), min(each.bottom, bottom)) for each in self.layers)
        return [part for part in parts if part.bottom > part.top + TOUCH]

    def terms_under(self, depth: float) -> tuple[str, ...]:
        """The terms in which a base at this depth is checked."""
        return self.under(depth).layer.terms if depth < self.bottom - TOUCH else ("long",)

    def _too_shallow(self, depth: float) -> Text:
        return Text(
            "the layers of `{ground}` stop at {bottom:m}; describe the ground to below {depth:m}",
            ground=self.name,
            bottom=self.bottom,
            depth=float(depth),
        )

    def weights(self, top: float, bottom: float) -> Iterator[tuple[Stratum, float, float]]:
        """The parts between two depths, cut at the water table, each with its total and its effective unit weight."""
        for layer, upper, lower in self.between(top, bottom):
            water = min(max(self.water_depth, upper), lower)
            if water > upper:
                gamma = need(layer, "gamma")
                yield Stratum(layer, upper, water), gamma, gamma
            if lower > water:
                gamma = layer.gamma_sat or need(layer, "gamma")
                yield Stratum(layer, water, lower), gamma, gamma - self.gamma_w

    def pore_pressure(self, depth: float) -> float:
        """Hydrostatic u."""
        return self.gamma_w * max(depth - self.water_depth, 0.0)

    def total_stress(self, depth: float) -> float:
        """σv, with the weight of any open water."""
        return self.effective_stress(depth) + self.pore_pressure(depth)

    def effective_stress(self, depth: float) -> float:
        """σ′v."""
        return sum(((part.bottom - part.top) * effective for part, _, effective in self.weights(0.0, depth)), 0.0)

    def effective_weight(self, top: float, bottom: float) -> Worked:
        """The effective weight of a column of ground between two depths, with its table."""
        rows = tuple(
            (part.layer.label, part.top, part.bottom, effective, (part.bottom - part.top) * effective)
            for part, _, effective in self.weights(top, bottom)
        )
        columns = (*LAYER_COLUMNS, Column("gamma", "γ′", "kN/m3"), Column("stress", "Δσ′_v", "kPa"))
        return Worked(sum((row[-1] for row in rows), 0.0), Table(columns, rows) if rows else None)

    def profile(self, quantity: str) -> Profile:
        """`pl_net`, `Em`, `qc` or `qd` against depth: from the sounding that measured it, or else from the layers."""
        if quantity not in self._profiles:
            series = self._series(quantity)
            self._profiles[quantity] = self._sounded(quantity, series) if series else self._layered(quantity)
        return self._profiles[quantity]

    def _series(self, quantity: str) -> Series | None:
        sounding = getattr(self.ground, _SOUNDING_OF[quantity])
        series: Series | None = sounding.series(quantity) if sounding else None
        gross: Series | None = sounding.series("pl") if sounding and quantity == "pl_net" else None
        if gross is None:
            return series
        net = dict(zip(series.depths.tolist(), series.values.tolist(), strict=True)) if series else {}
        for depth, pl in zip(gross.depths.tolist(), gross.values.tolist(), strict=True):
            if depth not in net and depth <= self.bottom + TOUCH:
                net[depth] = self._net_pressure(depth, pl)
        remark = Text(
            "pl* = pl − (K0·σ′v + u), with K0 = {K0} unless the layer has its own",
            K0=K0_OF_PRESSUREMETER,
        )
        depths, values = np.array(sorted(net.items())).reshape(-1, 2).T
        return Series(depths, values, remark) if net else None

    def _net_pressure(self, depth: float, pl: float) -> float:
        K0 = self.around(depth).layer.K0 or K0_OF_PRESSUREMETER
        at_rest = K0 * self.effective_stress(depth) + self.pore_pressure(depth)
        if pl <= at_rest:
            reason = Text("at {depth:m} `pl` is below the pressure at rest, {p:kPa}; check it", depth=depth, p=at_rest)
            raise Unknown(reason)
        return pl - at_rest

    def _sounded(self, quantity: str, series: Series) -> Profile:
        last = float(series.depths[-1])
        depths: Array = np.concatenate([[0.0], series.depths, [last + EXTENSION]])
        at_surface = series.values[0] if quantity == "Em" else 0.0
        values: Array = np.concatenate([[at_surface], series.values, series.values[-1:]])
        longest = getattr(self.ground, _SOUNDING_OF[quantity]).longest_step()
        kept = np.diff(depths) > 0
        kept[1 + gaps(series.depths, longest)] = False

        def lack(hole: float, depth: float) -> Text:
            below = int(np.searchsorted(series.depths, hole + 2 * TOUCH))
            if below < len(series.depths):
                return Text(
                    "the `{sounding}` sounding of `{ground}` has a gap in `{quantity}` from {top:m} to {bottom:m}; "
                    "fill it, or accept it with `max_gap`",
                    sounding=_SOUNDING_OF[quantity],
                    ground=self.name,
                    quantity=quantity,
                    top=float(depths[below]),
                    bottom=float(series.depths[below]),
                )
            return Text(
                "the `{sounding}` sounding of `{ground}` stops at {last:m}; `{quantity}` is needed down to {depth:m}",
                sounding=_SOUNDING_OF[quantity],
                ground=self.name,
                last=last,
                quantity=quantity,
                depth=float(depth),
            )

        sounded_from = max(float(series.depths[0]) - longest, 0.0)
        segments = depths[:-1][kept], depths[1:][kept], values[:-1][kept], values[1:][kept]
        return Profile(*segments, lack, (series.depths, series.values), series.remark, sounded_from)

    def _layered(self, quantity: str) -> Profile:
        known = [(top, bottom, getattr(layer, quantity)) for layer, top, bottom in self.layers]
        tops, bottoms, values = np.array([row for row in known if row[2] is not None], float).reshape(-1, 3).T

        def lack(hole: float, depth: float) -> Text:
            lacking = (each for each in self.layers if each.bottom > hole and getattr(each.layer, quantity) is None)
            if (stratum := next(lacking, None)) is None:
                return self._too_shallow(depth)
            return Text(
                "layer `{layer}` has no `{quantity}`, needed down to {depth:m}; add it, or a `{sounding}` sounding",
                layer=stratum.layer.label,
                quantity=quantity,
                depth=float(depth),
                sounding=_SOUNDING_OF[quantity],
            )

        return Profile(tops, bottoms, values, values, lack)


LAYER_COLUMNS = (Column("layer", Text("Layer")), Column("top", Text("From"), "m"), Column("bottom", Text("To"), "m"))


def need(layer: Layer, field: str) -> Any:
    """A layer's field, by the key it is typed under. Raises `Unknown` if it is left out."""
    value = getattr(layer, "soil_class" if field == "class" else field)
    if value is None:
        raise Unknown(Text("layer `{layer}` has no `{field}`; add it", layer=layer.label, field=field))
    return value


def read_from(layer: Layer, field: str) -> Worked:
    """A layer's field, with the line it stands on."""
    place = layer.where(field) if field in layer.typed else layer.place
    return Worked(need(layer, field), remark=Text("layer `{layer}`", layer=layer.label), place=place)
