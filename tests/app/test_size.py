"""`assise size`. Its answers are written into the dossier, and `assise check` has the last word."""

import copy
import json
import math
import random

import pytest
import yaml

from assise import rules
from assise.cli.commands.size import DIMENSIONS
from support import checked, run, saved

SAND = {"name": "sand", "gamma": "19 kN/m3", "phi": "33 deg", "E": "30 MPa", "nu": 0.3}
CLAY = {"name": "clay", "gamma": "18 kN/m3", "phi": "24 deg", "cu": "80 kPa", "e0": 0.9, "Cc": 0.08}


def starter(kind, **fields):
    dossier = yaml.safe_load(rules.starter(kind))
    dossier["elements"][0] |= fields
    return dossier


def pad(name="F1", N=600, **fields):
    loads = [{"name": "u", "state": "ELU", "N": f"{1.4 * N:.0f} kN"}, {"name": "s", "state": "ELS", "N": f"{N} kN"}]
    plan = {"shape": "rectangle", "B": "2 m", "L": "2 m", "D": "1 m", "method": "lab"}
    footing = {"id": name, "type": "footing", "ground": "site", **plan, "loads": loads}
    footing |= {"settlement": {"method": "elastic", "limit": "50 mm"}, **fields}
    return {key: value for key, value in footing.items() if value is not None}


def site(*elements, layers=(SAND,), **more):
    grounds = {"site": {"water_depth": "none", "layers": list(layers)}}
    return {"format": 1, "code": "f62", "grounds": grounds, "elements": list(elements), **more}


def sized(dossier, *options, status=0):
    with saved(dossier) as path:
        typed = path.read_bytes()
        outcome = run("size", path, "--format", "json", *options)
        assert path.read_bytes() == typed
    assert outcome.status == status, outcome.out + outcome.err
    return json.loads(outcome.out)


def answer(dossier, *options, status=0):
    return sized(dossier, *options, status=status)["elements"][0]


def written(dossier, sizes):
    dossier = copy.deepcopy(dossier)
    for element in dossier["elements"]:
        for path, value in sizes.get(element["id"], {}).items():
            holder, _, name = path.rpartition(".")
            (element[holder] if holder else element)[name] = f"{value} m" if isinstance(value, float) else value
    return dossier


def assert_least(dossier, *options, code=()):
    """All the answers pass together, and none does one step less, for the reason given."""
    found = sized(dossier, *options, *code)["elements"]
    least = {each["id"]: each["least"]["size"] for each in found}
    result = checked(written(dossier, least), *code, all_cases=False)
    assert result.verdict == "compliant"
    for each in found:
        told = each["least"]["check"]
        assert result.check(told["rule"], each["id"])["utilisation"] == pytest.approx(told["utilisation"])
        below = each["below"]
        lower = checked(written(dossier, least | {each["id"]: below["size"]}), *code, all_cases=False)
        check = lower.check(below["check"]["rule"], below["neighbour"] or each["id"], state=below["check"]["state"])
        assert (check["status"], check["utilisation"]) == (
            below["status"],
            pytest.approx(below["check"]["utilisation"]),
        )
        assert lower.verdict != "compliant"
    return found


@pytest.mark.parametrize(("kind", "field", "step"), [
    ("footing", "B", 0.05), ("piles", "D", 0.5), ("wall", "base.heel", 0.1), ("embedded_wall", "embedment", 0.1)
])  # fmt: skip
def test_the_answer_passes_and_one_step_less_fails(kind, field, step):
    (found,) = assert_least(starter(kind))
    assert found["below"]["status"] == "fail"
    assert found["least"]["size"][field] - found["below"]["size"][field] == pytest.approx(step)


@pytest.mark.parametrize(("shape", "L", "size"), [
    ("strip", None, {"B": 3.0}),  # 600 / 200
    ("circle", None, {"B": 2.0}),  # √(4 × 3 / π) = 1.954
    ("rectangle", "6 m", {"B": 1.0, "L": 3.0}),
    ("rectangle", "1 m", {"B": 2.5, "L": 1.25}),  # 2.4 × 1.2 = 2.88 m² < 3 m²
])  # fmt: skip
def test_sides_by_hand(shape, L, size):
    footing = pad(shape=shape, L=L, method="given", allowable={"ELS": "200 kPa", "ELU": "300 kPa"})
    assert assert_least(site(footing))[0]["least"]["size"] == size


def test_random_footings_under_an_imposed_code():
    draw = random.Random(7)
    pads = [pad(f"F{at}", draw.randint(200, 3000), L=f"{draw.uniform(1, 5):.1f} m") for at in range(4)]
    for each in assert_least(site(*pads), "--step", "10 cm", code=("--code", "ec7-da2")):
        assert each["code"] == "ec7-da2"
        assert all(math.isclose(side * 10, round(side * 10)) for side in each["least"]["size"].values())


def test_a_count_keeps_the_overhang_of_the_cap():
    dossier = starter("piles", D="10 m")
    (found,) = assert_least(dossier, "--vary", "count")
    size = found["least"]["size"]
    assert found["submitted"]["status"] == "fail"
    assert size["cap.L"] == pytest.approx((size["grid.along_L"] - 1) * 2.4 + 1.4)


def test_piles_without_a_grid_have_no_count_to_vary():
    dossier = starter("piles")
    del dossier["elements"][0]["grid"]
    assert "only a `grid`" in answer(dossier, "--vary", "count", status=3)["remarks"][0]


def test_longer_piles_that_reach_a_weak_layer_fail():
    dossier = starter("piles", D="24 m")
    layers = dossier["grounds"]["site"]["layers"]
    layers[-1]["thickness"] = "7 m"
    layers.append({"name": "mud", "gamma": "16 kN/m3", "class": "clay-A", "pl_net": "0.1 MPa", "Em": "1 MPa"})
    dossier["elements"][0]["actions"][0]["N"] = "4800 kN"
    (found,) = assert_least(dossier)
    assert checked(dossier).verdict == "non_compliant"
    assert found["submitted"]["status"] == "fail"
    assert found["least"]["size"]["D"] < 18


def test_a_size_that_reading_would_refuse_is_no_answer():
    found = answer(site(pad(N=20, column={"b": "0.9 m"})))
    assert found["least"]["size"] == {"B": 0.9, "L": 0.9}
    assert (found["below"]["status"], found["below"]["fault"][:19]) == ("invalid", "the column is wider")


def test_nothing_passes_and_it_says_why():
    dossier = starter("embedded_wall", section={"W": "100 cm3/m", "allowable": "160 MPa"})
    found = answer(dossier, "--step", "1 m", status=1)
    assert (found["outcome"], found["least"]) == ("none", None)
    assert found["spans"][-1]["best"]["check"]["rule"] == "embedded_wall.bending"
    assert (found["spans"][0]["from"], found["spans"][-1]["to"]) == ({"embedment": 1.0}, {"embedment": 24.0})


@pytest.mark.parametrize("lack", ["modulus", "load"])
def test_a_rule_that_lacks_data_at_every_size_is_no_pass(lack):
    dossier = site(pad(), layers=[{key: value for key, value in SAND.items() if key != "E" or lack == "load"}])
    if lack == "load":
        dossier["elements"][0]["loads"].pop()
    found = answer(dossier, status=3)
    assert (found["outcome"], found["least"]) == ("incomplete", None)
    assert found["provisional"]["check"]["status"] == "not_checked"
    for point, verdict in (("provisional", "incomplete"), ("below", "non_compliant")):
        assert checked(written(dossier, {"F1": found[point]["size"]})).verdict == verdict


def test_a_ground_that_stops_short_gives_no_provisional_length():
    dossier = starter("piles")
    dossier["grounds"]["site"]["layers"][-1]["thickness"] = "2 m"
    found = answer(dossier, status=3)
    assert (found["least"], found["provisional"]) == (None, None)
    assert {span["best"]["status"] for span in found["spans"]} == {"fail", "not_checked"}


def test_footings_that_load_each_other_are_sized_together():
    settlement = {"method": "oedometer", "limit": "35 mm"}
    pads = [pad(f"F{at}", 300, x=f"{3.5 * at} m", y="0 m", settlement=settlement) for at in range(3)]
    layers = [CLAY | {"thickness": "6 m"}, SAND]
    together = [each["least"]["size"]["B"] for each in assert_least(site(*pads, layers=layers))]
    assert together[1] >= together[0] == together[2] > answer(site(pads[0], layers=layers))["least"]["size"]["B"]


def test_a_neighbour_that_lacks_data_leaves_the_size_provisional():
    own = pad("F1", 300, x="0 m", y="0 m", settlement={"method": "oedometer", "limit": "35 mm"})
    layers = [CLAY | {"thickness": "6 m"}, SAND]
    found = answer(site(own, pad("F2", x="5 m", y="0 m", loads=None), layers=layers), "-e", "F1", status=3)
    assert found["least"] is None
    assert found["provisional"]["size"] == answer(site(own, layers=layers))["least"]["size"]


def test_the_footing_that_settles_more_grows_to_mend_a_differential():
    pads = pad("light", 400, x="0 m", y="0 m"), pad("heavy", 1200, x="6 m", y="0 m")
    free = [each["least"]["size"] for each in sized(site(*pads), "--step", "0.2 m")["elements"]]
    light, heavy = assert_least(site(*pads, differential_limit=0.0008), "--step", "0.2 m")
    assert light["least"]["size"] == free[0]
    assert heavy["below"]["check"]["rule"] == "footing.differential"


def test_a_differential_that_no_size_mends_is_a_failure():
    pads = pad("light", 100, x="0 m", y="0 m"), pad("heavy", 1200, x="6 m", y="0 m")
    found = answer(site(*pads, differential_limit=0.0002), "-e", "light", "--step", "0.5 m", "--up-to", "3 m", status=1)
    assert found["spans"][-1]["best"]["check"]["rule"] == "footing.differential"


def test_harm_to_a_footing_that_is_not_sized_is_a_failure():
    def pair(limit):
        settlement = {"method": "oedometer", "limit": limit}
        other = pad("F2", 300, x="5 m", y="0 m", settlement=settlement)
        own = pad("F1", 300, B="3 m", L="3 m", x="0 m", y="0 m", settlement=settlement | {"limit": "50 mm"})
        return site(own, other, layers=[CLAY | {"thickness": "6 m"}, SAND])

    limit = f"{1.0001 * checked(pair('1 m')).check('footing.settlement', 'F2')['value']} m"
    found = sized(pair(limit), "-e", "F1", status=1)
    assert [(each["neighbour"], each["check"]["rule"]) for each in found["harmed"]] == [("F2", "footing.settlement")]
    after = checked(written(pair(limit), {"F1": found["elements"][0]["least"]["size"]}))
    assert after.element("F2")["verdict"] == "non_compliant"


def test_it_says_what_a_size_rests_on():
    pads = pad("F1", given={"q_adm": "150 kPa"}, x="0 m", y="0 m"), pad("F2", x="1.5 m", y="0 m")
    remarks = " ".join(answer(site(*pads))["remarks"])
    for words in ("same at every size: q_adm", "`q_adm` depends on the size", "given at the base", "overlaps F2"):
        assert words in remarks
    assert answer(site(pads[0]), "--no-given")["least"] == answer(site(pad()))["least"]
    assert answer(starter("footing"))["remarks"] == []


def test_a_waiver_counts_only_on_request_and_until_it_lapses():
    waiver = {"rule": "footing.settlement", "reason": "report G2", "by": "Control office", "until": "2030-01-01"}
    dossier = site(pad(settlement={"method": "elastic", "limit": "5 mm"}), waivers=[waiver])
    strict = sized(dossier, "--today", "2029-01-01")
    lax = answer(dossier, "--waivers", "--today", "2029-01-01")
    assert "--waivers applies it" in strict["warnings"][0]
    assert lax["least"]["size"]["B"] < strict["elements"][0]["least"]["size"]["B"]
    assert "`footing.settlement` is waived" in lax["remarks"][0]
    assert answer(dossier, "--waivers", "--today", "2031-01-01") == strict["elements"][0]


def test_advisory_rules_count_on_request():
    assert "`piles.anchorage` is not met" in answer(starter("piles"))["remarks"][0]
    found = answer(starter("piles"), "--advisory")
    assert (found["below"]["check"]["rule"], found["remarks"]) == ("piles.anchorage", [])


def test_claims_play_no_part_in_size_or_compare():
    dossier = site(pad(claims=[{"quantity": "q_adm", "case": "u", "value": "9000 kPa"}]))
    assert checked(dossier).verdict == "non_compliant"
    assert answer(dossier) == answer(site(pad()))
    with saved(dossier) as path:
        compared = json.loads(run("compare", path, "--codes", "f62", "--format", "json").out)
    assert compared["codes"]["f62"]["verdict"] == "compliant"


@pytest.mark.parametrize(("options", "words"), [
    (["-e", "F2"], "did you mean|use one of"),
    (["-e", "F1", "--vary", "heel"], "can vary only in: sides"),
    (["--vary", "count"], "no element can be sized"),
    (["--vary", "count", "--vary", "length"], "choose one"),
    (["--step", "5"], "--step: "),
    (["--step", "1 mm", "--up-to", "100 m"], "limit of 5000 sizes"),
])  # fmt: skip
def test_bad_usage(options, words):
    with saved(site(pad())) as path:
        outcome = run("size", path, *options)
    assert outcome.status == 2
    assert any(each in outcome.err for each in words.split("|"))


def test_the_text_in_both_languages():
    footing = pad(L="6 m", method="given", allowable={"ELS": "200 kPa", "ELU": "300 kPa"})
    with saved(site(footing, pad("F2", 10**6))) as path:
        english, french = (
            run("size", path, "--lang", lang, "--up-to", "2 m").out.replace("\u00a0", " ") for lang in ("en", "fr")
        )
    assert "✓ Least size that passes: B = 1 m, L = 3 m." in english
    assert "✗ No size passes from B = 0.2 m, L = 0.2 m to B = 2 m, L = 2 m." in english
    assert "B = 0,95 m ; L = 2,85 m" in french


def test_the_command_offers_every_dimension():
    declared = {each.name for name in rules.type_names() for each in rules.element_type(name).dimensions}
    assert declared == set(DIMENSIONS)
