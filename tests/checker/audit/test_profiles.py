"""Claims on a stress at a depth."""

import math

import pytest

from assise.checker.audit.curves import read_at
from assise.checker.working import Column, Table
from support import refusal
from support.claims import SAND, audited, dossier, roots, statuses

SHEET_PILE = {"id": "W", "type": "embedded_wall", "ground": "site", "excavation": "4 m", "embedment": "6 m"}
DRY = {"element": SHEET_PILE, "water": "none", "code": "classic"}


def at(depth, quantity, value):
    return {"quantity": quantity, "value": value, "at": depth}


def test_the_stresses_of_the_ground_can_be_claimed_on_any_element():
    findings = audited(at("6 m", "sigma_v", "119 kPa"), at("6 m", "u", "50 kPa"), at("6 m", "sigma_v_eff", "0.69 bar"))
    assert statuses(findings) == ["agrees"] * 3
    assert (findings[0]["at"], findings[0]["label"]) == (6, "sigma_v at 6 m")


def test_an_error_high_in_a_profile_carries_down_and_across():
    claims = at("6 m", "sigma_v_eff", "74 kPa"), at("6 m", "sigma_v", "124 kPa"), at("3 m", "sigma_v", "64 kPa")
    findings = audited(*claims)
    assert statuses(findings) == ["carried", "carried", "wrong"]
    assert findings[0]["roots"] == [{"quantity": "sigma_v", "index": 2}]


def test_a_total_stress_for_an_effective_one_is_named():
    (finding,) = audited(at("6 m", "sigma_v_eff", "119.0 kPa"))
    assert finding["causes"] == ["sigma_v used in place of sigma_v_eff"]


def test_below_the_layers_a_stress_is_unverifiable():
    (finding,) = audited(at("12 m", "sigma_v", "239 kPa"), layers=[SAND | {"thickness": "10 m"}])
    assert finding["status"] == "unverifiable"
    assert "stop at 10 m" in finding["reason"]


def test_an_earth_pressure_follows_the_notes_coefficient():
    assert statuses(audited(at("3 m", "active_pressure.p", "19 kPa"), **DRY)) == ["agrees"]
    findings = audited(("K_a", "0.271"), at("3 m", "active_pressure.p", "15.45 kPa"), **DRY)
    assert (findings[0]["side"], findings[1]["status"], roots(findings[1])) == ("unsafe", "carried", ["K_a"])


def test_the_stress_under_a_load_is_boussinesqs():
    area = {"id": "A", "type": "loaded_area", "ground": "site"}
    area["surcharges"] = [{"shape": "circle", "B": "10 m", "q": "100 kPa"}]
    design = {"element": area, "layers": [SAND | {"thickness": "10 m", "Cc": 0.2, "e0": 1}]}
    right = 100 * (1 - (1 + (5 / 6) ** 2) ** -1.5)
    claims = (at("6 m", "delta_sigma", f"{value:.1f} kPa") for value in (right, 0.9 * right))
    assert statuses(audited(*claims, **design)) == ["agrees", "wrong"]


@pytest.mark.parametrize(
    ("claim", "design", "mend"),
    [
        (at("3 m", "p", "19 kPa"), DRY, "active_pressure.p"),
        (at("3 m", "sigma_veff", "39 kPa"), {}, "did you mean `sigma_v_eff`?"),
        (at("3 m", "q_u", "39 kPa"), {}, "remove `at`"),
        (("sigma_v_eff", "39 kPa"), {}, "add for instance `at: 6 m`"),
        (at(3, "sigma_v", "39 kPa"), {}, "has no unit"),
    ],
)
def test_a_profile_must_be_named_beyond_doubt(claim, design, mend):
    assert mend in refusal(dossier([claim], **design))


def profile(*rows):
    return Table((Column("depth", "z", "m"), Column("p", "p", "kPa")), rows)


def test_a_diagram_is_exact_between_its_corners_and_double_at_a_jump():
    diagram = profile((0, 0), (2, 10), (2, 30), (6, 50))
    assert [each[1:] for each in read_at(diagram, 3)] == [(35, 35, 35)]
    assert [each.value for each in read_at(diagram, 2)] == [10, 30]
    assert math.isnan(next(read_at(diagram, 7)).value)


@pytest.mark.parametrize("depth", [0.3, 1.5, 2.9])
def test_a_sampled_curve_lies_within_its_bounds(depth):
    (point,) = read_at(profile(*((z, math.exp(-z)) for z in range(4))), depth)
    assert point.low < math.exp(-depth) < point.high
