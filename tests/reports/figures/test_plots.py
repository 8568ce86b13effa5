"""The drawings of walls, slopes, loaded areas and samples, measured against hand values."""

import math
import re
from functools import cache
from pathlib import Path
from xml.etree import ElementTree

import pytest

import assise
from assise.reports import figures, wording
from assise.reports.figures import settlement, slope, wall
from assise.reports.figures.kit import palette, terrain
from assise.reports.figures.kit.chart import Axis
from support import saved

AWKWARD = Path(__file__).with_name("awkward-plots.yaml")
BY_HAND = """
format: 1
code: classic
gamma_w: 10 kN/m3
grounds:
  sand: {water_depth: none, layers: [{gamma: 18 kN/m3, phi: 30 deg}]}
  mud: {water_depth: 0 m, layers: [{thickness: 4 m, gamma: 20 kN/m3, e0: 1, Cc: 0.2, cv: 1e-7 m2/s}]}
elements:
  - {id: wall, type: wall, backfill: sand, ground: sand, D: 0 m, stem: {height: 3 m, top: 1 m, bottom: 1 m}}
  - {id: sheet, type: embedded_wall, ground: sand, excavation: 3 m, embedment: 6 m}
  - {id: cut, type: slope, ground: sand, circle: {x: 15 m, y: 12 m, radius: 13 m},
     surface: [{x: 0 m, y: 7 m}, {x: 6 m, y: 7 m}, {x: 16 m, y: 0 m}, {x: 25 m, y: 0 m}]}
  - {id: fill, type: loaded_area, ground: mud, slice: 4 m, surcharges: [{shape: uniform, q: 180 kPa}]}
  - {id: core, type: sample, triaxial: [{sigma_3: 100 kPa, sigma_1: 300 kPa}]}
"""


@cache
def result_of(dossier, code=None):
    with saved(dossier) as path:
        return assise.check(path, code=code)._result


def element(name, dossier=BY_HAND):
    return next(each for each in result_of(dossier).elements if each.id == name)


def drawn(name, lang="en"):
    found = figures.of_element(element(name), result_of(BY_HAND), wording.language(lang))
    return {each.key: ElementTree.fromstring(each.svg) for each in found}


def words(svg):
    return ["".join(text.itertext()).replace("\u00a0", " ") for text in svg.findall("{*}text")]


def outline(svg, **attributes):
    """The points of the first path with these attributes."""
    path = next(each for each in svg.findall(".//{*}path") if attributes.items() <= each.attrib.items())
    points = [(0, 0)]
    for command, numbers in re.findall("([MLHV])([^MLHVz]+)", path.get("d")):
        (x, y), values = points[-1], tuple(map(float, numbers.split()))
        points.append({"H": (values[0], y), "V": (x, values[0])}.get(command, values))
    return points[1:]


def size(points):
    return [max(axis) - min(axis) for axis in zip(*points, strict=True)]


def test_axes_end_on_round_numbers_and_whole_decades():
    assert Axis.linear("", [-12, 87]).ticks == (-20, 0, 20, 40, 60, 80, 100)
    assert Axis.linear("", [3, 3]).share(3) == 0
    decades = Axis.logarithmic("", [12.5, 800])
    assert (decades.ticks, decades.share(100)) == ((10, 100, 1000), pytest.approx(0.5))


def test_a_layer_crops_out_where_the_surface_crosses_it():
    dyke = [(0, 0), (10, 5), (14, 5), (14, 1)]
    assert terrain.above(dyke, 2) == [[(4, 2), (10, 5), (14, 5), (14, 2)]]
    assert terrain.between(dyke, -2, 14) == [(-2, 0), (0, 0), (10, 5), (14, 5)]


def test_a_wall_is_to_scale_and_its_forces_are_on_their_lines():
    # W = 75 at the middle, P = 27 at 1 m: e = 0.36 m, so 3 × (0.5 − 0.36) = 0.42 m of base takes 2 × 75 / 0.42.
    sheet = next(each.sheet for each in element("wall").checks if each.rule == "wall.overturning")
    placed = [number for force in wall.forces(sheet) for number in (force.V, force.H, *force.at)]
    assert placed == pytest.approx([75, 0, 0.5, 1.5, 0, 27, 1, 1])
    svg = drawn("wall")["forces"]
    body, contact = outline(svg, fill=palette.CONCRETE), outline(svg, fill=palette.ACCENT_TINT)
    assert size(body)[1] / size(body)[0] == pytest.approx(3, rel=0.01)
    assert size(contact)[0] / size(body)[0] == pytest.approx(0.42, rel=0.01)
    assert min(contact)[0] == min(body)[0]
    assert {"qmax = 357,1 kPa", "e = 0,36 m", "18"} <= set(words(drawn("wall", "fr")["forces"]))


def test_a_cantilever_shows_its_greatest_moment():
    # Kp/Ka = 9: no shear at 1.5 m under the floor, where M = 4.5³ − 9 × 1.5³; balance at 3 / (∛9 − 1).
    assert {"60.75", "f0 = 2.778 m"} <= set(words(drawn("sheet")["section"]))


def test_a_slip_circle_is_round_and_meets_the_surface():
    svg = drawn("cut")["slip-long"]
    arc = outline(svg, **{"stroke-width": "2"})
    scale = (arc[-1][0] - arc[0][0]) / 17  # From (3, 7) to (20, 0), by 5-12-13 triangles.
    centre = arc[0][0] + 12 * scale, arc[0][1] - 5 * scale
    assert [math.dist(centre, point) / scale for point in arc] == pytest.approx([13] * len(arc), rel=0.002)


def test_settlement_against_depth_and_time():
    # 4 / 2 × 0.2 × log(200 / 20) = 0.4 m, and t90 = 0.848 × 4² / 1e-7 s.
    found = drawn("fill")
    assert "soed = 400 mm" in words(found["settlement"])
    assert {"s = 400 mm", "t90 = 1571 days"} <= set(words(found["time"]))


def test_mohrs_circle_is_round_and_its_envelope_has_its_angle():
    svg = drawn("core")["mohr-effective"]
    width, height = size(outline(svg, stroke=palette.ACCENT))
    run, rise = size(outline(svg, stroke=palette.LOAD))
    assert (width / height, math.degrees(math.atan2(rise, run))) == pytest.approx((2, 30), rel=0.005)


def test_a_footing_near_a_slope_has_its_circle_and_its_settlement():
    arguments = element("on-the-crest", AWKWARD), result_of(AWKWARD), wording.language("en")
    assert [each.key for each in (*slope.figures(*arguments), *settlement.figures(*arguments))] == [
        "slip-long",
        "settlement",
    ]


@pytest.mark.parametrize("code", [None, "ec7-da1"])
def test_awkward_elements_are_all_drawn(code):
    result = result_of(AWKWARD, code)
    for each in result.elements:
        found = figures.of_element(each, result, wording.language("fr"))
        assert found or each.element.type == "footing", each.id
        for figure in found:
            svg = ElementTree.fromstring(figure.svg)
            assert not re.search("nan|inf", "".join(path.get("d") for path in svg.findall(".//{*}path"))), each.id
            assert float(svg.get("width")) <= 680, each.id
            assert len(figure.svg) < 16_000, each.id
