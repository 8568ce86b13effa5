"""A section and its critical slip, set out for a hand check and for a drawing."""

from collections.abc import Iterator

import numpy as np

from assise.checker.text import Text
from assise.checker.working import Cell, Column, Table
from assise.rules.stability.search import Slip
from assise.rules.stability.section import Factors, Section, level_at

_X, _Y = Column("x", "x", "m"), Column("y", "y", "m")


def section_table(section: Section) -> Table:
    """The points of the surface, the water line and the body, the top of each layer, and the ends of each load."""
    columns = (
        Column("part", Text("Part of the section")),
        Column("layer", Text("Layer")),
        _X,
        _Y,
        Column("q", "q", "kPa"),
    )
    return Table(columns, tuple(_parts(section)))


def _parts(section: Section) -> Iterator[tuple[Cell, ...]]:
    outline = section.body.outline if section.body else ()
    for part, line in ((Text("surface"), section.surface), (Text("water"), section.water), (Text("body"), outline)):
        yield from ((part, None, float(x), float(y), None) for x, y in line)
    for deposit in section.deposits:
        left = deposit.left if np.isfinite(deposit.left) else None
        for layer, top, _ in deposit.ground.layers:
            if deposit.datum - top > deposit.base:
                yield Text("top of layer"), layer.label, left, deposit.datum - top, None
    for strip in section.strips:
        for x in strip[:2]:
            y = float(level_at(section.surface, np.array(x)))
            yield Text("load"), None, x if np.isfinite(x) else None, y, strip.q


def factor_table(factors: Factors) -> Table:
    """What divides each strength, and what multiplies the variable loads."""
    columns = (Column("tan_phi", "γ_φ"), Column("c", "γ_c′"), Column("cu", "γ_cu"), Column("variable", "γ_Q"))
    return Table(columns, ((*factors[:3], factors.variable or 1.0),))


def circle_table(slip: Slip) -> Table:
    """The centre and the radius, and the two ends of the arc."""
    x, y, radius, start, end = (float(each[0]) for each in slip.arc)
    ends = [float(at) for angle in (start, end) for at in (x + radius * np.sin(angle), y - radius * np.cos(angle))]
    keys = {"x": "x_c", "y": "y_c", "radius": "R", "x_left": "x_1", "y_left": "y_1", "x_right": "x_2", "y_right": "y_2"}
    return Table(
        tuple(Column(key, symbol, "m") for key, symbol in keys.items()),
        (tuple(round(each, 6) + 0.0 for each in (x, y, radius, *ends)),),
    )


def slice_table(slip: Slip) -> Table:
    """Each slice, then any horizontal forces. Fs is the sum of `resisting` over the sum of `driving`."""
    slices = slip.slices
    m_alpha = slices.m_alpha(np.array([slip.Fs]))
    values = {
        _X: slices.x,
        Column("base", "y_b", "m"): slices.base,
        Column("b", "b", "m"): slices.b,
        Column("h", "h", "m"): slices.top - slices.base,
        Column("alpha", "α", "deg"): np.degrees(np.arctan2(slices.sin, slices.cos)),
        Column("W", "W", "kN/m"): slices.W,
        Column("Q", "Q", "kN/m"): slices.Q,
        Column("u", "u", "kPa"): slices.u,
        Column("c", "c", "kPa"): slices.c,
        Column("phi", "φ", "deg"): np.degrees(np.arctan(slices.tan_phi)),
        Column("m_alpha", "m_α"): m_alpha,
        Column("resisting", Text("Resisting"), "kN/m"): slices.strength / m_alpha,
        Column("driving", Text("Driving"), "kN/m"): slices.turning,
    }
    kept = slices.b[0] > 1e-6
    numbers = (np.concatenate(list(values.values())).T[kept] + 0.0).tolist()
    rows: list[tuple[Cell, ...]] = [
        (slip.labels[cell], *row) for cell, row in zip(slices.cells[0, kept], numbers, strict=True)
    ]
    if thrust := float(slices.thrust[0]):
        rows.append((Text("horizontal forces"), *[None] * (len(values) - 2), 0.0, thrust))
    return Table((Column("layer", Text("Layer")), *values), tuple(rows))
