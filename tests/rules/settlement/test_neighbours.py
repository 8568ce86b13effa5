"""Footings with a position: the stress that they put under each other, differential settlement, and stepping."""

import math
import random

import numpy as np
import pytest

from assise import checking, loading
from support import checked, refusal, saved

CLAY = {"name": "clay", "gamma": "20 kN/m3", "e0": 1, "Cc": 0.2, "E": "20 MPa", "nu": 0, "phi": 30}
ONE_SLICE = {"method": "oedometer", "limit": "1 m", "depth": "6 m", "slice": "6 m"}
ELASTIC = {"method": "elastic", "limit": "1 m"}
PER_KPA = 0.88 * 2 / 20e3


def footing(name, x, y=0, *, q=(200,), names="abc", state="ELS", settlement=ONE_SLICE, D=1, **fields):
    """2 m × 2 m, under some net pressures."""
    area = {"circle": math.pi, "strip": 2}.get(fields.get("shape"), 4)
    loads = [
        {"name": case, "state": state, "N": f"{(each + 20 * D) * area} kN"}
        for case, each in zip(names, q, strict=False)
    ]
    made = {"id": name, "type": "footing", "ground": "g", "shape": "rectangle", "B": "2 m", "D": f"{D} m"}
    made |= {"method": "lab", "settlement": settlement, "loads": loads, **fields}
    made |= ({"L": "2 m"} if area == 4 else {}) | ({} if x is None else {"x": f"{x} m", "y": f"{y} m"})
    return {key: value for key, value in made.items() if value is not None}


def dossier(*footings, code="classic", **fields):
    grounds = {"g": {"water_depth": "none", "layers": [CLAY]}}
    return {"format": 1, "code": code, "grounds": grounds, "elements": list(footings), **fields}


def share(x, y, z, shape="rectangle"):
    """Point loads summed over a base 2 m wide."""
    u, v = (np.arange(200) + 0.5) / 100 - 1, (np.arange(200) + 0.5) / 100 - 1
    if shape == "strip":
        return float(np.sum(2 * z**3 / (np.pi * ((x - u) ** 2 + z**2) ** 2)) / 100)
    inside = u[:, None] ** 2 + v**2 < (1 if shape == "circle" else 9)
    return float(np.sum(inside * 3 * z**3 / (2 * np.pi * ((x - u[:, None]) ** 2 + (y - v) ** 2 + z**2) ** 2.5)) / 1e4)


def added_stress(result, **where):
    """What the neighbours add in the one slice of `A`, where σ′0 = 80 kPa, found back from its settlement."""
    return 80 * (10 ** (result.value("settlement", "A", **where) / 0.6) - 1) - 200 * OWN


OWN = 4 / (2 * np.pi) * (math.atan(1 / (3 * 11**0.5)) + 3 / 11**0.5 * 2 / 10)


@pytest.mark.parametrize(
    ("x", "y", "D", "shape"),
    [
        (3, 1, 1, "rectangle"),
        (-2, 2, 2, "circle"),
        (3, 40, 1, "strip"),
        (20.1, 0, 1, "rectangle"),
        (0, 21, 1, "circle"),
    ],
)
def test_a_neighbour_adds_its_stress_from_its_own_level(x, y, D, shape):
    result = checked(dossier(footing("A", 0), footing("B", x, y, q=[300], D=D, shape=shape, settlement=None)))
    assert added_stress(result) == pytest.approx(
        300 * share(x, y, 4 - D, shape), rel=0.002 if x + y < 20 or y > 30 else 0.012
    )


@pytest.mark.parametrize("other", [footing("B", 3, D=5), footing("B", None)])
def test_a_deeper_base_or_one_with_no_position_adds_nothing(other):
    assert added_stress(checked(dossier(footing("A", 0), other))) == pytest.approx(0, abs=1e-9)


def test_cases_are_matched_by_name_and_else_by_the_greatest():
    result = checked(dossier(footing("A", 0, q=[200] * 3), footing("B", 3, q=[300, 100], names="ba")))
    found = [added_stress(result, case=case) / share(3, 0, 3) for case in "abc"]
    assert found == pytest.approx([100, 300, 300], rel=1e-3)


def test_a_neighbour_loaded_in_another_service_state_still_counts():
    result = checked(dossier(footing("A", 0, state="ELS-QP"), footing("B", 3, state="ELS-RARE")))
    assert added_stress(result) == pytest.approx(200 * share(3, 0, 3), rel=1e-3)


def test_a_neighbour_with_no_service_load_is_not_taken_as_weightless():
    check = checked(dossier(footing("A", 0), footing("B", 3, state="ELU"))).check("footing.settlement")
    assert (check["status"], "`B`" in check["reason"]) == ("not_checked", True)


def test_the_slice_table_is_that_of_the_row():
    with saved(dossier(footing("A", 0, q=[100, 200]), footing("B", 3, q=[50, 300]))) as path:
        check = next(
            each
            for each in checking.check(loading.load(path), checking.Settings()).elements[0].checks
            if each.rule == "footing.settlement"
        )
    table = check.sheet.step("s_oedometer").table
    added = 300 * share(3, 0, 3)
    ((layer, *row),) = table.rows
    assert (layer, row) == ("clay", pytest.approx([4, 6, 80, 200 * OWN + added, 80, check.value, added], rel=1e-3))


def pads(*specs, **fields):
    made = (footing(name, x, y, q=q, settlement=ELASTIC) for name, x, y, q in specs)
    return dossier(*made, **{"differential_limit": 0.002} | fields)


def test_differential_against_a_named_limit():
    result = checked(pads(("A", 0, 0, [200]), ("B", 3, 4, [100]), differential_limit="brick-walls"))
    for name, other in ("AB", "BA"):
        check = result.check("footing.differential", name)
        assert (check["status"], check["part"]) == ("fail", f"against `{other}`")
        assert check["utilisation"] == pytest.approx(100 * PER_KPA / 5 / 0.0005)


@pytest.mark.parametrize("seed", range(3))
def test_the_worst_pair_is_found_however_far(seed):
    draw = random.Random(seed)
    specs = [(f"F{n}", n % 6 * 4, n // 6 * 5, [100 + draw.random(), draw.choice([100] * 9 + [400])]) for n in range(30)]
    result = checked(pads(*specs), all_cases=False)
    for name, x, y, own in specs:
        others = [(math.hypot(x - u, y - v), theirs) for other, u, v, theirs in specs if other != name]
        worst = max(abs(a - b) / distance for distance, theirs in others for a, b in zip(own, theirs, strict=True))
        assert result.check("footing.differential", name)["value"] == pytest.approx(worst * PER_KPA)


def test_a_case_that_the_other_lacks_meets_its_most_different_settlement():
    result = checked(pads(("A", 0, 0, [100, 150, 200]), ("B", 5, 0, [100, 150])))
    assert result.check("footing.differential", "A", case="c")["value"] == pytest.approx(100 * PER_KPA / 5)


def test_an_unknown_settlement_neither_passes_nor_hides_a_failure():
    site = pads(("A", 0, 0, [400]), ("B", 5, 0, [100]))
    site["elements"].append(footing("C", 10, settlement=None))
    result = checked(site, all_cases=False)
    assert sorted(check["status"] for check in result.checks("footing.differential", "A")) == ["fail", "not_checked"]
    assert result.check("footing.differential", "C")["status"] == "not_checked"


def test_a_footing_with_no_service_load_is_not_checked():
    site = dossier(footing("A", 0, state="ELU"), footing("B", 5), differential_limit=0.002)
    assert checked(site).check("footing.differential", "A")["status"] == "not_checked"


def test_a_limit_with_no_positions_is_not_a_pass():
    result = checked(pads(("A", None, 0, [200]), ("B", None, 0, [100])))
    assert result.check("footing.differential")["status"] == "not_checked"
    assert "escapes" in result.warnings[0]


def test_with_no_limit_the_rule_does_not_apply():
    assert (
        checked(dossier(footing("A", 0), footing("B", 5))).check("footing.differential")["status"] == "not_applicable"
    )


def test_two_footings_in_one_place_are_refused():
    assert "`B` has the same position" in refusal(dossier(footing("A", 1), footing("B", 1)))


@pytest.mark.parametrize(
    ("x", "y", "shape", "clear"),
    [(5, 0, "rectangle", 3), (5, 6, "rectangle", 5), (4, 5, "circle", 4), (3, 50, "strip", 1)],
)
def test_stepping_is_over_the_clear_distance(x, y, shape, clear):
    site = dossier(footing("A", 0), footing("level", 0, -3), footing("B", x, y, D=3, shape=shape), code="dtr")
    check = checked(site).check("footing.stepping")
    assert (check["value"], check["status"]) == (pytest.approx(2 / clear), "pass" if clear >= 3 else "warning")


@pytest.mark.parametrize(("D", "status"), [(1, "pass"), (1.2, "warning")])
def test_bases_that_touch_may_not_be_stepped(D, status):
    assert (
        checked(dossier(footing("A", 0), footing("B", 2, D=D), code="dtr")).check("footing.stepping")["status"]
        == status
    )
