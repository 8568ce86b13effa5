"""Retaining walls against hand calculations.

The plain wall is 4.5 m high and 3 m wide, in sand with Ka = 1/3. Its stem weighs 40 kN at 0.8 m from the toe, its
slab 37.5 kN at 1.5 m, and its fill 144 kN at 2 m. The thrust is 60.75 kN, 1.5 m above the underside.
"""

import random
from dataclasses import replace
from math import atan, cos, degrees, radians, sin, sqrt, tan
from unittest import mock

import pytest

from assise import codes, loading, rules
from assise.checker.runner import Runner
from assise.rules.wall import stability
from support import checked, refusal, saved

WEIGHT, MOMENT, THRUST = 221.5, 376.25, 60.75
HEIGHT_MOMENT = 40 * 2.5 + 37.5 * 0.25 + 144 * 2.5
SAND = {"name": "sand", "gamma": "18 kN/m3", "phi": 30}
GRAVEL = {"name": "gravel", "gamma": "20 kN/m3", "phi": 36, "E": "50 MPa", "nu": 0.3}
SOFT_CLAY = {"name": "clay", "gamma": "18 kN/m3", "phi": 30, "cu": "5 kPa"}
FRICTION = tan(radians(24))
GRAVITY = {
    "stem": {"height": "5 m", "top": "1 m", "bottom": f"{1 + 5 * tan(radians(10))} m", "batter": "back"},
    "base": {"toe": 0, "heel": 0, "thickness": 0},
    "theory": "coulomb",
    "delta": 20,
}


def dossier(code="classic", fill=(SAND,), site=(GRAVEL,), behind="none", in_front="none", **fields):
    wall = {
        "id": "W",
        "type": "wall",
        "backfill": "fill",
        "ground": "site",
        "stem": {"height": "4 m", "top": "0.4 m", "bottom": "0.4 m"},
        "base": {"toe": "0.6 m", "heel": "2 m", "thickness": "0.5 m"},
        "D": "1 m",
    }
    grounds = {
        "fill": {"water_depth": behind, "layers": [dict(each) for each in fill]},
        "site": {"water_depth": in_front, "layers": [dict(each) for each in site]},
    }
    return {"format": 1, "code": code, "grounds": grounds, "elements": [wall | fields]}


# The search for a circle is the slow part, and few tests are about it.
without_circles = mock.patch.object(stability, "situations", new=mock.Mock(return_value=()))


@without_circles
def wall(*arguments, **fields):
    return checked(dossier(*arguments, **fields))


def job_of(given):
    with saved(given) as path:
        return loading.load(path).jobs()[0]


@without_circles
def checks_of(job, rule):
    return [each for each in Runner().run([job])[0].checks if each.rule == rule]


def test_plain_wall():
    result = checked(dossier())
    assert result.verdict == "compliant"
    assert result.value("K_a") == pytest.approx(1 / 3)
    assert result.value("Fs_sliding") == pytest.approx(WEIGHT * FRICTION / THRUST)
    assert result.value("Fs_overturning") == pytest.approx(MOMENT / (1.5 * THRUST))
    e = 1.5 - (MOMENT - 1.5 * THRUST) / WEIGHT
    assert result.check("wall.middle_third")["utilisation"] == pytest.approx(2 * e)
    assert result.check("wall.bearing")["value"] == pytest.approx(WEIGHT / 3 * (1 + 2 * e))
    assert {check["rule"] for check in result.element()["checks"] if check["status"] == "pass"} == {
        f"wall.{name}" for name in ("sliding", "overturning", "middle_third", "bearing", "global_stability")
    }


def test_table_of_forces():
    (check,) = checks_of(job_of(dossier(top_load={"N": "10 kN/m", "H": "2 kN/m"})), "wall.overturning")
    table = check.sheet.step("forces").table
    names = ["Stem", "Base slab", "Fill, `sand`", "Load at the top", "Earth thrust", "Total"]
    assert list(map(str, table.column("force"))) == names
    assert table.column("x") == pytest.approx((0.8, 1.5, 2, 0.8, None, None))
    assert table.rows[-1][2:] == pytest.approx((WEIGHT + 10, None, THRUST + 2, None, MOMENT + 8, 1.5 * THRUST + 9))


def test_surcharge_weighs_on_the_heel_in_one_case_only():
    result = wall(surcharge="12 kPa")
    assert result.value("H") == pytest.approx(THRUST + 18)
    assert [result.value("N", case=case) for case in ("service", "service-heel")] == pytest.approx(
        [WEIGHT, WEIGHT + 24]
    )


@pytest.mark.parametrize(
    ("code", "passive", "moment", "limits"),
    [("classic", True, 1, (2, 2)), ("dtr", True, 1, (2, 2)), ("dtu", False, 0, (1.5, 1.5)), ("das", True, 0, (2, 2)),
     ("das", False, 0, (1.5, 2))],
)  # fmt: skip
def test_passive_resistance_and_limits(code, passive, moment, limits):
    result, P_p = wall(code, passive=passive), 10 * tan(radians(63)) ** 2
    assert result.value("Fs_sliding") == pytest.approx((WEIGHT * FRICTION + passive * P_p) / THRUST)
    assert result.value("Fs_overturning") == pytest.approx((MOMENT + moment * P_p / 3) / (1.5 * THRUST))
    assert result.value("H") == pytest.approx(THRUST)
    assert tuple(result.check(f"wall.{name}")["limit"] for name in ("sliding", "overturning")) == limits


def test_das_divides_the_gross_resistance():
    result = wall("das")
    assert result.check("wall.bearing")["limit"] == pytest.approx(result.value("q_u") / 3)


def test_allowable_stress_of_a_soil_report():
    assert wall(method="given", allowable={"ELS": "1 bar"}).check("wall.bearing")["status"] == "fail"
    assert wall(method="given", allowable={"ELS": "6 bar"}).check("wall.bearing")["status"] == "pass"
    assert wall(method="given").check("wall.bearing")["status"] == "not_checked"


def test_water_on_both_sides():
    result = wall(behind="2.5 m", in_front="0.5 m")
    effective = (18 * 2.5**2 / 2 + 45 * 2 + 8 * 2**2 / 2) / 3
    moment = (56.25 * (2 + 2.5 / 3) + 90 * 1 + 16 * 2 / 3) / 3
    assert result.value("H") == pytest.approx(effective + 20 - 1.25)
    assert result.value("N") == pytest.approx(WEIGHT - 37.5)
    assert result.value("M_overturning") == pytest.approx(moment + 20 * 2 / 3 - 1.25 / 6 + 15 * 1.5 + 22.5 * 2)


def test_at_rest():
    assert wall(theory="at_rest").value("P_a") == pytest.approx(1.5 * THRUST)


def test_coulomb_acts_on_the_back_face_of_a_wall_with_no_heel():
    result, batter = wall(slope=10, surcharge="9 kPa", **GRAVITY), 5 * tan(radians(10))
    own, added = 0.4376 * 225, 0.4376 * 45 * cos(radians(10)) * sin(radians(80))
    y = (own * 5 / 3 + added * 5 / 2) / (own + added)
    assert result.value("P_a") == pytest.approx(own + added, 2e-4)
    assert result.value("H") == pytest.approx((own + added) * cos(radians(30)), 2e-4)
    assert result.value("N") == pytest.approx(125 + 62.5 * batter + (own + added) / 2, 2e-4)
    weights = 125 * 0.5 + 62.5 * batter * (1 + batter / 3)
    assert result.value("M_stabilising") == pytest.approx(
        weights + (own + added) / 2 * (1 + batter * (1 - y / 5)), 2e-4
    )


def test_coulomb_follows_the_face_down_the_slab_and_carries_the_water_over_it():
    slab = GRAVITY | {"base": {"toe": "1 m", "heel": 0, "thickness": "1 m"}}
    on_slab = wall(**slab).value("H") - wall(**GRAVITY).value("H")
    assert on_slab == pytest.approx(0.2973 * 18 * 5.5 * cos(radians(20)), 2e-4)
    assert wall(behind="0 m", **GRAVITY).value("W_fill") == pytest.approx(10 * 12.5 * tan(radians(10)))


def test_coulomb_acts_behind_a_heel_and_warns_of_cohesion():
    result = wall(fill=[SAND | {"c": "10 kPa"}], theory="coulomb", delta=20)
    assert result.value("N") == pytest.approx(WEIGHT + 0.2973 * 3 * THRUST * sin(radians(20)), 1e-4)
    assert ["ignores the cohesion" in each for each in result.warnings] == [True]


def K_ae(psi):
    phi = radians(30)
    return cos(phi - psi) ** 2 / (cos(psi) * (1 + sqrt(sin(phi) * sin(phi - psi) / cos(psi)))) ** 2


@pytest.mark.parametrize(("case", "k_v"), [("seismic-up", -0.06), ("seismic-down", 0.06)])
def test_earthquake(case, k_v):
    result = wall("dtr", seismic={"A": 0.2}, passive=True, given={"K_a": 0.1, "P_a": "1 kN"})
    thrust = 3 * THRUST * (1 + k_v) * K_ae(atan(0.2 / (1 + k_v)))
    sliding, overturning = (result.check(f"wall.{name}", case=case) for name in ("sliding", "overturning"))
    assert (sliding["value"], sliding["limit"]) == pytest.approx(((1 + k_v) * WEIGHT * FRICTION / (thrust + 44.3), 1.2))
    tipping = 2.25 * thrust + 0.2 * HEIGHT_MOMENT
    assert (overturning["value"], overturning["limit"]) == pytest.approx(((1 + k_v) * MOMENT / tipping, 1.3))
    assert result.value("q_adm", case=case) == pytest.approx(20 + (result.value("q_u", case=case) - 20) / 2)


def test_water_in_the_fill_turns_gravity_further():
    psi = wall(behind="0 m", seismic={"A": 0.1}).value("psi", case="seismic-down")
    assert psi == pytest.approx(degrees(atan(18 / 8 * 0.1 / 1.03)))


@pytest.mark.parametrize(
    ("fields", "status", "words"),
    [
        ({"slope": 22}, "fail", "the fill itself slides"),
        ({"theory": "at_rest"}, "not_checked", "a wall that yields"),
        ({"in_front": "-1 m"}, "not_checked", "hydrodynamic"),
    ],
)
def test_earthquake_outside_the_method(fields, status, words):
    check = wall(seismic={"A": 0.2}, **fields).check("wall.sliding", state="ELA")
    assert (check["status"], words in check["reason"]) == (status, True)


def test_undrained_fill_on_a_base_that_stays_drained():
    result = wall(fill=[SOFT_CLAY], given={"K_a": 0.3})
    assert result.value("Fs_sliding", term="short") == pytest.approx(WEIGHT * FRICTION / (71**2 / 36))
    assert result.check("wall.sliding")["term"] == "short"


def test_a_drained_base_keeps_its_model_factor_in_the_short_term():
    fill = [SOFT_CLAY | {"cu": "15 kPa"}]
    result = wall("nf-p94", fill)
    where = {"term": "short", "state": "ELS"}
    q_u, A_eff = result.value("q_u", **where), result.value("A_eff", **where)
    assert result.value("N_adm", **where) == pytest.approx(A_eff * (q_u - 20) / (2 * 2.3) + 60)


def test_a_cohesive_fill_without_cu_leaves_the_short_term_open():
    assert wall(fill=[SAND | {"c": "5 kPa"}]).verdict == "incomplete"
    assert wall(fill=[SAND | {"c": "5 kPa", "behaviour": "frictional"}]).verdict == "compliant"


def test_a_fill_that_stands_alone_makes_no_demand():
    check = wall(fill=[SOFT_CLAY | {"cu": "80 kPa"}]).check("wall.sliding", term="short")
    assert (check["status"], check["utilisation"]) == ("pass", 0)


@pytest.mark.parametrize(("code", "rule"), [("dtr", "wall.weak_layer"), ("f62", "footing.weak_layer")])
def test_a_soft_layer_under_the_base_fails(code, rule):
    assert wall(code, site=[GRAVEL | {"thickness": "2 m"}, SOFT_CLAY]).check(rule)["status"] == "fail"


def test_settlement():
    result = wall(settlement={"method": "elastic", "limit": "1 mm"})
    q_ref = WEIGHT / (2 * (MOMENT - 1.5 * THRUST) / WEIGHT)
    check = result.check("footing.settlement")
    assert (check["status"], check["value"]) == ("fail", pytest.approx(2.54 * (q_ref - 20) * 3 * 0.91 / 50_000))
    assert [wall(code).check("footing.settlement")["status"] for code in ("dtr", "f62")] == [
        "not_applicable",
        "not_checked",
    ]


def test_f62_combines_the_actions_and_applies_its_footing_rules():
    result = wall("f62", surcharge="30 kPa", psi=[0.7, 0.5, 0.3])
    sliding = result.check("footing.sliding")
    assert sliding["case"] == "G+1.35G_earth+1.5Q"
    assert (sliding["value"], sliding["limit"]) == pytest.approx(
        (1.35 * THRUST + 67.5, WEIGHT * tan(radians(36)) / 1.2)
    )
    for rule, state, G, Q, limit in (("overturning", "ELU", 1.35, 1.5, 0.1), ("decompression", "ELS-RARE", 1, 1, 0.75)):
        check = result.check(f"footing.{rule}", state=state)
        assert (check["value"], check["limit"]) == pytest.approx(
            ((MOMENT - G * 1.5 * THRUST - Q * 101.25) / WEIGHT, limit)
        )
    assert not result.checks("wall.sliding")


def test_a_stated_base_friction_binds_the_codes_own_sliding_rule():
    assert wall("f62", base_friction="2/3").check("footing.sliding")["limit"] == pytest.approx(WEIGHT * FRICTION / 1.2)
    assert wall("ec7-da2", base_friction="2/3").check("footing.sliding")["limit"] == pytest.approx(
        WEIGHT * FRICTION / 1.1
    )


K_M2 = tan(radians(45) - atan(tan(radians(30)) / 1.25) / 2) ** 2


@pytest.mark.parametrize(
    ("code", "H", "divisor"),
    [
        ("ec7-da1", K_M2 * (182.25 + 1.3 * 45), 1.25),
        ("ec7-da2", 1.35 * THRUST + 1.5 * 15, 1.1),
        ("ec7-da3", K_M2 * (182.25 + 1.3 * 45), 1.25),
        ("nf-p94", 1.35 * THRUST + 1.5 * 15, 1.21),
    ],
)
def test_eurocode_sliding_and_equilibrium(code, H, divisor):
    result = wall(code, surcharge="10 kPa")
    assert result.check("footing.sliding")["utilisation"] == pytest.approx(H * divisor / (WEIGHT * tan(radians(36))))
    tipping = K_M2 * (1.1 * 182.25 * 1.5 + 1.5 * 45 * 2.25)
    assert result.check("wall.overturning")["utilisation"] == pytest.approx(tipping / (0.9 * MOMENT))


def test_design_approach_3_factors_the_wall_but_not_its_fill():
    assert max(wall("ec7-da3").values("N", state="ELU")) == pytest.approx(1.35 * 77.5 + 144)


def test_a_slope_that_only_the_design_strength_cannot_hold_fails():
    check = wall("ec7-da3", slope=28).check("footing.sliding")
    assert (check["status"], "design friction angle" in check["reason"]) == ("fail", True)


@pytest.mark.parametrize("code", codes.names())
def test_a_complete_wall_is_compliant_under_every_code(code):
    assert checked(rules.starter("wall"), "--code", code, all_cases=False).verdict == "compliant"


def test_global_stability_sees_deep_clay_and_water():
    def Fs(**fields):
        return checked(dossier(**fields)).check("wall.global_stability")

    dry, wet = Fs(), Fs(behind="1 m", in_front="0 m")
    assert 1 < wet["value"] < 0.8 * dry["value"]
    # Under a step of height H on deep undrained clay, Fs tends to 5.52·cu/(γ·H).
    clay = SOFT_CLAY | {"cu": "12 kPa"}
    deep = Fs(fill=[clay], site=[clay], gamma_wall="18 kN/m3")
    assert (deep["status"], deep["term"], deep["value"]) == (
        "fail",
        "short",
        pytest.approx(5.52 * 12 / (18 * 3.5), 0.03),
    )


def test_a_slope_of_unstated_length_cannot_pass_where_its_length_governs():
    steep = {"fill": [GRAVEL], "slope": 30, "D": "2.5 m", "base": {"toe": "1 m", "heel": "4 m", "thickness": "0.5 m"}}
    unstated, short, long = (
        checked(dossier(**steep, **length)).check("wall.global_stability")
        for length in ({}, {"slope_length": "10 m"}, {"slope_length": "300 m"})
    )
    assert (unstated["status"], "add `slope_length`" in unstated["reason"]) == ("not_checked", True)
    assert (short["status"], long["status"]) == ("pass", "fail")
    assert long["value"] > tan(radians(36)) / tan(radians(30))


@pytest.mark.parametrize("code", ["classic", "dtr"])
def test_a_slope_that_would_stand_at_any_length_needs_none(code):
    base = {"toe": "1.5 m", "heel": "5 m", "thickness": "0.5 m"}
    result = checked(dossier(code, fill=[GRAVEL], slope=24, D="2.5 m", base=base))
    stability = result.check("wall.global_stability")
    assert stability["status"] == "pass"
    assert tan(radians(36)) / tan(radians(24)) < stability["value"] < 2.2
    assert result.verdict == "compliant"


def test_swelling_clay_under_the_base_is_flagged():
    assert wall(site=[GRAVEL | {"Cs": 0.06}]).check("ground.swelling")["status"] == "warning"


def test_a_longer_heel_is_safer():
    job, draw = job_of(dossier(surcharge="10 kPa", slope=10)), random.Random(0).uniform
    heels = sorted(draw(0.5, 5) for _ in range(5))
    jobs = [replace(job, element=job.element.changed(base=job.element.base.changed(heel=each))) for each in heels]
    for rule in ("wall.sliding", "wall.overturning"):
        uses = [checks_of(each, rule)[0].utilisation for each in jobs]
        assert uses == sorted(set(uses), reverse=True)


@pytest.mark.parametrize(
    ("fields", "words"),
    [
        ({"slope": 31}, "slope: the backfill is steeper than the friction angle of layer `sand`, 30°"),
        ({"stem": {"height": "4 m", "top": "0.5 m", "bottom": "0.4 m"}}, "thicker at its top"),
        ({"base": {"toe": "1 m", "heel": 0, "thickness": 0}}, "needs a thickness"),
        ({"slope": 10, "slope_length": "1 m"}, "at least to the back of the base, 2 m"),
        ({"D": "5 m"}, "above the top of the wall"),
        ({"theory": "coulomb"}, "add `delta`"),
        ({"theory": "coulomb", "delta": 35}, "the friction of the wall exceeds"),
        ({"behind": "-1 m"}, "backfill: its water stands above"),
        ({"in_front": "-4 m"}, "ground: its water stands above"),
    ],
)
def test_impossible_wall(fields, words):
    assert words in refusal(dossier(**fields))


def test_a_backfill_described_too_shallow_is_not_checked():
    check = wall(fill=[SAND | {"thickness": "4.2 m"}]).check("wall.sliding")
    assert (check["status"], "stop at 4.2 m" in check["reason"]) == ("not_checked", True)
