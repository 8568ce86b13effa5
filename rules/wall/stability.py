"""The global stability of a wall: Bishop's method on circles that pass under its base."""

import math
from collections.abc import Iterator
from dataclasses import replace
from inspect import signature

from assise.checker.elements import Situation
from assise.checker.maths import Array, reaches, tan
from assise.checker.nodes import Input, Parameter, option, procedure, quantity
from assise.checker.text import Text
from assise.checker.working import Worked
from assise.rules.ground.strata import Strata
from assise.rules.stability import nodes as bishop
from assise.rules.stability.search import Slip
from assise.rules.stability.section import Body, Deposit, Factors, Line, LineLoad, Section, Strip
from assise.rules.stability.tables import section_table
from assise.rules.wall.geometry import Geometry
from assise.rules.wall.model import Wall

RULE = "wall.global_stability"
SCOPE = "slip"

STATED, UNSTATED = {"slope_end": "stated-end"}, {"slope_end": "unstated-end"}

_NO_WATER = -1e4
"""A level far under any circle."""

RUN = Parameter("slope_run", "k_run", "", Text("Distance behind the base to which the fill rises, in heights of wall."))
NODES = (
    option("slope_end", ("unstated-end", "stated-end")),
    Input("slope_length", "l_β", "m", Text("Horizontal length of the slope."), path="slope_length", when=STATED),
    *bishop.checked_by(RULE, {"scope": SCOPE}),
)


@quantity("l_β", "m", when=UNSTATED)
def slope_length(heel: Array, stem_bottom: Array, slope_run: Array, stem_height: Array, thickness: Array) -> Array:
    """Horizontal length of the slope."""
    return heel + stem_bottom + slope_run * (stem_height + thickness)


def _critical_circle(
    section: Section, term: str, slip_factors: Factors, backfill: Strata,
    slope: float, slope_length: float, minimum: float, slip_gamma_E: float,
) -> Worked:  # fmt: skip
    """The slip circle with the least safety factor."""
    worked: Worked = bishop.critical_circle.function(section, term, slip_factors)
    slip = worked.value
    assert isinstance(slip, Slip)
    arc, summit = slip.arc, section.surface[-1][0]
    if not slope or slip.doubt or arc.x[0] + arc.radius[0] * math.sin(arc.end[0]) <= summit - slope_length / 100:
        return worked
    doubt = Text(
        "the critical circle reaches the end of the slope, taken as {length:m} long; add `slope_length`",
        length=slope_length,
    )
    # As a circle grows within the fill, its factor tends to that of an endless slope, tanφ/tanβ.
    endless = tan(backfill.layers[0].layer.phi or 0.0) / slip_factors.tan_phi / tan(slope)
    if reaches(endless, slip_gamma_E * minimum):
        return replace(worked, warning=doubt)
    return replace(worked, value=replace(slip, doubt=doubt))


critical_circle = replace(
    procedure("", None, when=UNSTATED)(_critical_circle),
    name=bishop.critical_circle.name,
    wiring={name: name for name in signature(_critical_circle).parameters} | {"minimum": f"{RULE}.minimum"},
)


def _surface(wall: Geometry, D: float, run: float) -> Line:
    if wall.thickness > D:
        front: Line = ((0.0, D), (0.0, wall.thickness), (wall.toe, wall.thickness))
    else:
        front = ((wall.toe + (wall.crest_front - wall.toe) * min((D - wall.thickness) / wall.stem_height, 1.0), D),)
    summit = ((wall.crest_back + run, wall.height + run * float(tan(wall.slope))),) if wall.slope else ()
    return tuple(dict.fromkeys((*front, (wall.crest_front, wall.height), (wall.crest_back, wall.height), *summit)))


def _water(wall: Geometry, D: float, backfill: Strata, ground: Strata) -> Line:
    """The level changes across the stem. The water of the ground in front also runs on under the fill."""
    front = D - ground.water_depth
    back = max(wall.height - backfill.water_depth, min(front, 0.0))
    return ((wall.crest_front, max(front, _NO_WATER)), (wall.crest_back, back)) if math.isfinite(back) else ()


def _bare(wall: Geometry, D: float, backfill: Strata, ground: Strata, gamma_wall: float, run: float) -> Section:
    return Section(
        _surface(wall, D, run),
        (Deposit(ground, D), Deposit(backfill, wall.height, left=wall.crest_back, base=0.0)),
        water=_water(wall, D, backfill, ground),
        body=Body(wall.outline, gamma_wall),
    )


@procedure("", None)
def section(
    geometry: Geometry, D: float, backfill: Strata, ground: Strata, gamma_wall: float,
    slope_length: float, surcharge: float, N_top: float, H_top: float,
) -> Worked:  # fmt: skip
    """The section through the wall, with its grounds, its water and its loads."""
    crest = LineLoad(geometry.crest_front + geometry.stem_top / 2, geometry.height, N_top, -H_top)
    made = replace(
        _bare(geometry, D, backfill, ground, gamma_wall, slope_length),
        strips=(Strip(geometry.crest_back, math.inf, surcharge, variable=True),) if surcharge else (),
        line_loads=(crest,) if N_top or H_top else (),
    )
    return Worked(made, section_table(made))


def situations(unloaded: Situation, backfill: Strata, ground: Strata) -> Iterator[Situation]:
    """The wall under each set of factors, in each term."""
    wall: Wall = unloaded.job.element
    stem, base, figure = wall.stem, wall.base, unloaded.job.pack.figure(RUN.name)
    shape = Geometry(stem.height, stem.top, stem.bottom, stem.batter, base.toe, base.heel, base.thickness, wall.slope)
    assumed = slope_length.function(
        base.heel, stem.bottom, figure.number("") if figure else 0, stem.height, base.thickness
    )
    terms = _bare(shape, wall.D, backfill, ground, wall.gamma_wall, wall.slope_length or assumed).terms
    slipping = unloaded.varied({"scope": SCOPE, **(STATED if wall.slope_length else UNSTATED)})
    return (each.varied({"term": term}) for each in bishop.under_code(slipping, RULE) for term in terms)
