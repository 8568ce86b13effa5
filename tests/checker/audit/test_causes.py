"""Likely causes. Each claim is what the slip gives by hand."""

import random

import pytest

from support import ROOT, checked
from support.claims import SAND, audited

ECCENTRIC = {"loads": [{"name": "s", "state": "ELS", "N": "310 kN/m", "M_B": "62 kN.m/m"}]}
COHESIVE = {"layers": [SAND | {"c": "12 kPa", "behaviour": "frictional"}]}
PUSHED = {"loads": [{"name": "u", "state": "ELU", "N": "420 kN/m", "H_B": "50 kN/m"}]}


@pytest.mark.parametrize(
    ("claim", "design", "cause"),
    [
        (("q_u", "714.6 kPa"), {}, "D used in place of B"),
        (("q_ref", "206.7 kPa"), ECCENTRIC, "B used in place of B_eff"),
        (("q_u", "989.1 kPa"), {}, "q_u computed with the total unit weight in place of the buoyant one"),
        (("q_u", "853.35 kPa"), {}, "q_0 taken with the total unit weight in place of the buoyant one: 39 kPa"),
        (("q_0", "38 kPa"), {}, "with the water table ignored"),
        (("q_u", "669.35 kPa"), COHESIVE, "the term in N_c left out"),
        (("q_adm", "213.45 kPa", "s"), {}, "q_0 left out"),
        (("q_u", "669.35 bar"), {}, "a factor of 100 on q_u, as between bar and kPa"),
        (("q_u", "68.25 kPa"), {}, "as between t/m² and kPa"),
        (("B_eff", "1.10 cm"), ECCENTRIC, "as between m and cm"),
        (("q_adm", "349.2 kPa", "s"), {}, "gamma_q taken as for ELU: 2 in place of 3"),
        (("q_adm", "334.7 kPa", "u"), {}, "as in the code dt"),
        (("q_adm", "394.2 kPa", "u"), {}, "two digits exchanged in q_adm: 3942 for 3492"),
        (("q_ref", "280.0 kPa", "s"), {}, "N taken from the case u: 420 kN/m in place of 300 kN/m"),
        (("H_adm", "175.0 kN/m"), PUSHED, "sin used in place of tan"),
        (("q_u", "731.7 kPa"), {}, None),
    ],
)
def test_a_simple_slip_is_named(claim, design, cause):
    (finding,) = audited(claim, **design)
    assert finding["status"] == "wrong"
    assert cause in finding["causes"][0] if cause else finding["causes"] == []


def test_the_search_starts_from_the_notes_own_values():
    _, q_u = audited(("N_gamma", "22.4"), ("q_u", "757.6 kPa"))
    assert q_u["causes"] == ["D used in place of B, in the formula of q_u"]


def test_the_published_slips_are_named():
    result = checked(ROOT / "tests/cases/audit.yaml")
    assert "D used in place of B" in result.rows("claims", "wrong-width", quantity="q_u")[0]["causes"][0]
    assert "L used in place of L_eff" in result.rows("claims", "other-factor", quantity="s_c")[0]["causes"][0]


def test_an_arbitrary_error_seldom_gets_a_cause():
    draw = random.Random(1)
    findings = audited(*(("q_adm", f"{242.45 * draw.uniform(1.05, 1.6):.1f} kPa", "s") for _ in range(40)))
    assert sum(bool(each["causes"]) for each in findings) <= 4
