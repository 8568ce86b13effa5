"""What the audit needs to know of a ground: how designers misread it, and its stresses against depth."""

import math
from collections.abc import Iterator

from assise.checker.text import Text
from assise.checker.working import Column, Table
from assise.rules.ground.strata import Strata

_COLUMNS = (
    Column("depth", Text("Depth"), "m"),
    Column("sigma_v", "σ_v", "kPa"),
    Column("u", "u", "kPa"),
    Column("sigma_v_eff", "σ′_v", "kPa"),
)


def misreadings(source: object) -> Iterator[tuple[Text, Strata]]:
    """A ground with its water mishandled in each of the usual ways."""
    if not isinstance(source, Strata):
        return

    def with_water_at(depth: float) -> Strata:
        return Strata(source.name, source.ground.changed(water_depth=depth), source.gamma_w)

    if math.isfinite(source.water_depth):
        yield Text("with the total unit weight in place of the buoyant one"), Strata(source.name, source.ground, 0.0)
        yield Text("with the water table ignored"), with_water_at(math.inf)
    if source.water_depth > 0:
        yield Text("with the buoyant unit weight above the water table"), with_water_at(0.0)


def stresses(source: object, depth: float) -> Table | None:
    """The stresses of a ground at rest, at one depth. Raises `Unknown` where it is not described."""
    if not isinstance(source, Strata):
        return None
    row = depth, source.total_stress(depth), source.pore_pressure(depth), source.effective_stress(depth)
    return Table(_COLUMNS, (row,))
