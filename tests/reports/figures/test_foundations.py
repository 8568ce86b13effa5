"""The scale of the drawings of footings, piles and excavations, against values worked by hand."""

import math
from pathlib import Path

import pytest

from assise.reports.figures.kit.geometry import Box
from assise.reports.figures.kit.palette import ACCENT_TINT, CONCRETE, LOAD_TINT, WATER
from support import ROOT
from support.drawings import drawn, labels, shapes

AWKWARD = Path(__file__).with_name("awkward.yaml")
PIER, PITS = ROOT / "examples/bridge-pier.yaml", ROOT / "examples/excavation.yaml"


def in_metres(points, base, B):
    """Pixels of a plan, from the centre of a base that is B wide."""
    (x0, y0), scale = base.centre, base.width / B
    return sorted((round((x - x0) / scale, 2) + 0, round((y0 - y) / scale, 2) + 0) for x, y in points)


def area(points):
    return abs(sum(x0 * y1 - x1 * y0 for (x0, y0), (x1, y1) in zip(points, points[1:] + points[:1], strict=True))) / 2


def test_a_corner_bears_over_legs_four_times_its_distance_to_the_resultant():
    plan = drawn(AWKWARD)["two-axis/plan"]
    base = Box.around(shapes(plan, stroke_width="1.4")[0])
    assert base.height / base.width == pytest.approx(3 / 2, abs=0.005)
    # The resultant is at (−0.6, 0.9), so 0.4 m and 0.6 m from the corner (−1, 1.5).
    assert in_metres(shapes(plan, fill=LOAD_TINT)[0], base, 2) == [(-1, -0.9), (-1, 1.5), (0.6, 1.5)]
    assert in_metres(shapes(plan, stroke_dasharray="5 3")[0], base, 2) == [(-0.33, 0), (0, -0.5), (0, 0.5), (0.33, 0)]
    cross = Box.around(point for stroke in shapes(plan, stroke_width="2")[:2] for point in stroke)
    assert in_metres([cross.centre], base, 2) == [(-0.6, 0.9)]


def test_the_pressure_under_a_strip_is_a_triangle_three_times_as_long_as_the_resultant_is_from_the_edge():
    section = drawn(AWKWARD)["strip/section"]
    diagram = shapes(section, fill=LOAD_TINT)[0]
    box = Box.around(diagram)
    neutral = max(x for x, y in diagram if y == box.top and x < box.right)
    assert (box.right - neutral) / box.width == pytest.approx(3 * 0.5 / 2, abs=0.002)
    assert (box.right, box.bottom) in diagram
    reference = shapes(section, stroke="#1d4f7c")[0][0][1]
    assert (reference - box.top) / box.height == pytest.approx(300 / 400, abs=0.005)
    assert {"qmax = 400 kPa", "N = 300 kN/m", "eB = 0.5 m"} <= set(labels(section))


def test_the_pressure_peaks_on_the_side_of_the_resultant():
    diagram = shapes(drawn(AWKWARD)["two-axis/section"], fill=LOAD_TINT)[0]
    box = Box.around(diagram)
    assert (box.left, box.bottom) in diagram


def test_the_compressed_segment_of_a_circle_faces_its_resultant():
    plan = drawn(AWKWARD)["circle/plan"]
    (left, y), (right, _) = shapes(plan, stroke_width="1.4")[0]
    radius, zone = (right - left) / 2, shapes(plan, fill=LOAD_TINT)[0]
    # At e = R/2, integrating a wedge of pressure puts the neutral axis 0.234 R behind the centre.
    behind = min((0.6 * (px - left - radius) + 0.8 * (py - y)) / radius for px, py in zone)
    assert behind == pytest.approx(-0.234, abs=0.004)
    assert area(zone) / (math.pi * radius**2) == pytest.approx(0.648, abs=0.004)


def test_a_section_has_one_scale_both_ways():
    section = drawn(AWKWARD)["combined/section"]
    first, second, block = (Box.around(each) for each in shapes(section, fill=CONCRETE))
    scale = block.width / 8
    assert (block.height / scale, block.bottom / scale) == pytest.approx((0.7, 1.2), abs=0.01)
    assert [(each.centre[0] - block.centre[0]) / scale for each in (first, second)] == pytest.approx(
        [-3, 2.5], abs=0.01
    )


@pytest.mark.parametrize(
    ("name", "reason"), [("outside", "✗ the resultant lies outside the base"), ("lifted", "✗ the load lifts the base")]
)
def test_a_base_that_cannot_stand_has_a_reason_and_no_pressure(name, reason):
    assert reason in labels(drawn(AWKWARD)[f"{name}/section"])
    assert [shapes(drawn(AWKWARD)[f"{name}/{key}"], fill=LOAD_TINT) for key in ("section", "plan")] == [[], []]


def test_a_pile_its_window_and_its_friction_lie_at_their_depths():
    section = drawn(PIER)["P2/section"]
    pile = Box.around(shapes(section, fill=CONCRETE)[1])
    window, *friction = (Box.around(each) for each in shapes(section, fill=ACCENT_TINT))
    scale = pile.bottom / 22
    assert (pile.top / scale, pile.width / scale) == pytest.approx((2.5, 1), abs=0.02)
    assert (window.top / scale, window.bottom / scale) == pytest.approx((21.5, 23.5), abs=0.02)
    assert [edge / scale for box in friction for edge in (box.top, box.bottom)] == pytest.approx(
        [5, 12, 12, 17, 17, 22], abs=0.02
    )
    assert friction[2].width / friction[1].width == pytest.approx(120 / 40, abs=0.03)


def test_each_pile_bears_its_own_load_and_a_pulled_one_gets_a_plan():
    # N/3 ± M·x/Σx² = 300 ± 1000 × 1/2
    plan = drawn(AWKWARD)["pulled/tension"]
    assert {"−200", "800", "300", "in tension"} <= set(labels(plan))
    pulled, pushed = shapes(plan, stroke_dasharray="2.5 1.5")[0], shapes(plan, fill=LOAD_TINT)[0]
    assert (pushed[0][0] - pulled[0][0]) / (pushed[1][0] - pushed[0][0]) == pytest.approx(2 / 0.6, abs=0.02)
    assert "P2/tension" not in drawn(PIER)


def test_the_plug_lies_between_the_floor_and_the_aquifer():
    section = drawn(PITS)["wet-well/section"]
    plug = Box.around(shapes(section, fill=LOAD_TINT)[0])
    level = shapes(section, stroke=WATER, stroke_width="3.5")[0][0][1]
    assert (13 * plug.top / plug.bottom, 13 * level / plug.bottom) == pytest.approx((7, 4), abs=0.01)
    assert {"σv = 114 kPa", "u = 90 kPa"} <= set(labels(section))
