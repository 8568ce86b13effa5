"""The global stability of a wall: Bishop's method on circles that pass under its base."""

import math
from collections.abc import Iterator
from dataclasses import replace

from assise.checker.elements import Situation
from assise.checker.maths import tan
from assise.checker.nodes import Parameter, procedure
from assise.checker.text import Text
from assise.checker.working import Worked
from assise.rules.ground.strata import Strata
from assise.rules.stability.nodes import checked_by, under_code
from assise.rules.stability.section import Body, Deposit, Line, LineLoad, Section, Strip
from assise.rules.stability.tables import section_table
from assise.rules.wall.geometry import Geometry
from assise.rules.wall.model import Wall

RULE = "wall.global_stability"
SCOPE = "slip"

_NO_WATER = -1e4
"""A level far under any circle."""

RUN = Parameter("slope_run", "k_run", "", Text("Distance behind the base to which the fill rises, in heights of wall."))
NODES = checked_by(RULE, {"scope": SCOPE})


def _surface(wall: Geometry, D: float, slope_run: float) -> Line:
    if wall.thickness > D:
        front: Line = ((0.0, D), (0.0, wall.thickness), (wall.toe, wall.thickness))
    else:
        front = ((wall.toe + (wall.crest_front - wall.toe) * min((D - wall.thickness) / wall.stem_height, 1.0), D),)
    run = wall.fill_width + slope_run * wall.height
    summit = ((wall.crest_back + run, wall.height + run * float(tan(wall.slope))),) if wall.slope else ()
    return tuple(dict.fromkeys((*front, (wall.crest_front, wall.height), (wall.crest_back, wall.height), *summit)))


def _water(wall: Geometry, D: float, backfill: Strata, ground: Strata) -> Line:
    """The level changes across the stem. The water of the ground in front also runs on under the fill."""
    front = D - ground.water_depth
    back = max(wall.height - backfill.water_depth, min(front, 0.0))
    return ((wall.crest_front, max(front, _NO_WATER)), (wall.crest_back, back)) if math.isfinite(back) else ()


def _bare(wall: Geometry, D: float, backfill: Strata, ground: Strata, gamma_wall: float, slope_run: float) -> Section:
    return Section(
        _surface(wall, D, slope_run),
        (Deposit(ground, D), Deposit(backfill, wall.height, left=wall.crest_back, base=0.0)),
        water=_water(wall, D, backfill, ground),
        body=Body(wall.outline, gamma_wall),
    )


@procedure("", None)
def section(
    geometry: Geometry, D: float, backfill: Strata, ground: Strata, gamma_wall: float,
    slope_run: float, surcharge: float, N_top: float, H_top: float,
) -> Worked:  # fmt: skip
    """The section through the wall, with its grounds, its water and its loads."""
    crest = LineLoad(geometry.crest_front + geometry.stem_top / 2, geometry.height, N_top, -H_top)
    made = replace(
        _bare(geometry, D, backfill, ground, gamma_wall, slope_run),
        strips=(Strip(geometry.crest_back, math.inf, surcharge, variable=True),) if surcharge else (),
        line_loads=(crest,) if N_top or H_top else (),
    )
    return Worked(made, section_table(made))


def situations(unloaded: Situation, backfill: Strata, ground: Strata) -> Iterator[Situation]:
    """The wall under each set of factors, in each term."""
    wall: Wall = unloaded.job.element
    stem, base, run = wall.stem, wall.base, unloaded.job.pack.figure(RUN.name)
    shape = Geometry(stem.height, stem.top, stem.bottom, stem.batter, base.toe, base.heel, base.thickness, wall.slope)
    terms = _bare(shape, wall.D, backfill, ground, wall.gamma_wall, run.number("") if run else 0.0).terms
    return (each.varied({"scope": SCOPE, "term": term}) for each in under_code(unloaded, RULE) for term in terms)
