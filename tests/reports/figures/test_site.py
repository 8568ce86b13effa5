"""Logs and the site plan, small and large."""

import math

import pytest

from assise.reports.figures.kit.geometry import Box
from assise.reports.figures.kit.palette import ACCENT, TONE, WATER
from support import ROOT
from support.drawings import drawn, label_faults, labels, shapes

BUILDING = ROOT / "examples/building.yaml"


def site(count=1, ground="layers: [{gamma: 19 kN/m3, phi: 32 deg}]"):
    """A grid of footings, of which `F7` is overloaded."""
    footings = (
        f"- {{id: F{at}, type: footing, ground: g, method: lab, shape: rectangle, B: 2 m, L: 2 m, D: 1 m, "
        f"x: {6 * (at % 15)} m, y: {5 * (at // 15)} m, loads_at: base, "
        f"loads: [{{name: a, state: ELS-rare, N: {9000 if at == 7 else 300 + at} kN}}]}}"
        for at in range(count)
    )
    return f"format: 1\ncode: classic\ngrounds:\n  g: {{water_depth: 2 m, {ground}}}\nelements:\n" + "\n".join(footings)


def test_footings_stand_where_the_dossier_puts_them():
    plan = drawn(BUILDING)["site/plan"]
    boxes = [box for box in map(Box.around, shapes(plan, stroke=TONE["compliant"])) if box.width > 11]
    first = min(boxes, key=lambda box: box.centre[0] - box.centre[1])
    largest, scale = max(boxes, key=lambda box: box.height), first.width / 1.3
    found = largest.centre[0] - first.centre[0], first.centre[1] - largest.centre[1], largest.width, largest.height
    assert len(boxes) == 12
    assert [each / scale for each in found] == pytest.approx([11.4, 5.2, 2.2, 2.5], abs=0.04)


def test_a_crowd_shows_every_footing_and_names_the_worst():
    plan = drawn(site(150))["site/plan"]
    in_key = 1
    assert len(shapes(plan, stroke=TONE["non_compliant"])) == 1 + in_key
    assert len(shapes(plan, stroke=TONE["incomplete"])) == 149 + in_key
    named = [each.split()[0] for each in labels(plan) if each.startswith("F")]
    assert sorted(named) == sorted(["F7", *(f"F{at}" for at in range(141, 150))])
    assert any(each.startswith("F7 ✗") for each in labels(plan))


def test_one_footing_makes_no_plan():
    assert "site/plan" not in drawn(site(1))


def test_the_water_and_the_readings_of_a_log_share_its_depths():
    log = drawn(BUILDING)["site/log-1"]
    scale = shapes(log, stroke=WATER)[0][0][1] / 4.5
    pressures = shapes(log, stroke=ACCENT, stroke_width="1.1")[0]
    assert [y / scale for _, y in pressures[:7]] == pytest.approx([1, 2, 3, 4, 5, 6.5, 8], abs=0.03)
    (first, _), (second, _), (last, _) = pressures[0], pressures[1], pressures[-1]
    assert (second - first) / (last - first) == pytest.approx((1.12 - 0.84) / (3.9 - 0.84), abs=0.002)


def test_five_thousand_readings_are_thinned_and_keep_their_one_soft_spot():
    qc = [0.2 if at == 2500 else 6 + math.sin(at) for at in range(1, 5001)]
    readings = ", ".join(f"{{depth: {at / 100} m, qc: {value:.2f} MPa}}" for at, value in enumerate(qc, 1))
    log = drawn(site(ground=f"layers: [{{gamma: 19 kN/m3, phi: 32 deg}}], cpt: [{readings}]"))["site/log-1"]
    (trace,) = shapes(log, stroke=ACCENT)
    assert len(log.svg) < 10_000
    assert 50 * min(trace)[1] / trace[-1][1] == pytest.approx(25, abs=0.05)


def test_many_thin_layers_and_many_footings_keep_their_labels_apart():
    layers = "".join(f"{{name: bed {at}, thickness: 0.0{1 + at % 9} m, gamma: 19 kN/m3}}, " for at in range(70))
    figures = drawn(site(60, f"layers: [{layers}{{gamma: 19 kN/m3, phi: 32 deg}}]"))
    beds = [int(each.split()[1]) for each in labels(figures["site/log-1"]) if each.startswith("bed")]
    assert len(beds) > 40
    assert beds == sorted(beds)
    chosen = {"log": figures["site/log-1"], "plan": figures["site/plan"], "crowd": drawn(site(150))["site/plan"]}
    assert label_faults(chosen) == []
