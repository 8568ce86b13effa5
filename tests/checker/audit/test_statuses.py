"""Statuses, sides, flips and roots, and what they do to the verdict."""

import subprocess
import sys

import pytest

from support import ROOT, checked, refusal, saved
from support.claims import SAND, STRIP, audited, dossier, roots, statuses

OVERLOADED = [{"name": "s", "state": "ELS", "N": "420 kN/m"}]


@pytest.mark.parametrize(
    ("claim", "status"),
    [
        ({"value": "676.0 kPa"}, "agrees"),
        ({"value": "676.1 kPa"}, "wrong"),
        ({"value": "0.7 MPa"}, "agrees"),
        ({"value": "0.70 MPa"}, "wrong"),
        ({"value": "6,7 bars"}, "agrees"),
        ({"value": "68.3 t/m2"}, "agrees"),
        ({"value": "700 kPa", "tolerance": "5 %"}, "agrees"),
        ({"value": "700 kPa", "tolerance": 0.04}, "wrong"),
        ({"value": "700 kPa", "tolerance": "0.31 bar"}, "agrees"),
        ({"value": "0.7 MPa", "tolerance": "30 kPa"}, "wrong"),
        ({"value": "670 kPa", "tolerance": 0}, "wrong"),
    ],
)
def test_a_claim_agrees_within_one_per_cent_or_half_its_last_digit(claim, status):
    (finding,) = audited({"quantity": "q_u", **claim})
    assert (finding["status"], finding["computed"]) == (status, pytest.approx(669.35))


def test_one_slip_is_one_observation_whatever_the_order_of_the_note():
    claims = [
        ("q_adm", "310.45 kPa", "s"),
        ("q_u", "853.35 kPa"),
        {"quantity": "q_0", "value": "39 kPa", "source": "p. 4"},
    ]
    result = checked(dossier(claims, loads=OVERLOADED))
    q_adm, q_u, q_0 = findings = result.element()["claims"]
    assert statuses(findings) == ["carried", "carried", "wrong"]
    assert q_adm["roots"] == q_u["roots"] == [{"quantity": "q_0", "index": 2}]
    assert (q_0["side"], q_0["flips"]) == ("unsafe", ["footing.bearing"])
    (observation,) = result.json["observations"]
    for words in ("p. 4", "39 kPa", "29 kPa", "utilisation 1.155", "utilisation 0.902", "310.45 kPa"):
        assert words in observation["text"]


def test_a_second_slip_below_the_first_is_a_root_too():
    findings = audited(("q_0", "39 kPa"), ("q_u", "900 kPa"), ("q_adm", "326 kPa", "s"))
    assert statuses(findings) == ["wrong", "wrong", "carried"]
    assert findings[1]["recomputed"] == pytest.approx(853.35)
    assert sorted(roots(findings[2])) == ["q_0", "q_u"]


def test_an_error_that_does_not_reach_a_value_is_not_its_root():
    findings = audited(("N_c", "37.2"), ("N_q", "22.5"), ("q_u", "788.25 kPa"))
    assert [each["side"] for each in findings] == ["neutral", "unsafe", "unsafe"]
    assert roots(findings[2]) == ["N_q"]


def test_an_error_that_the_note_did_not_use_is_not_a_root():
    findings = audited(("N_q", "22.5"), ("q_u", "669.35 kPa"), ("gamma_q", "2.0", "s"), ("q_adm", "349.2 kPa", "s"))
    assert statuses(findings) == ["wrong", "agrees", "wrong", "carried"]
    assert roots(findings[3]) == ["gamma_q"]


def test_a_note_may_print_fewer_digits_than_it_works_with():
    findings = audited(("N_q", "18"), ("N_gamma", "22.4"), ("q_u", "701.6 kPa"))
    assert statuses(findings) == ["agrees", "wrong", "carried"]


def test_an_error_printed_for_one_case_carries_into_another():
    findings = audited(("q_u", "800 kPa", "u"), ("q_adm", "286 kPa", "s"))
    assert roots(findings[1]) == ["q_u"]


def test_a_load_of_one_case_is_not_pinned_in_another():
    assert statuses(audited(("N", "360 kN/m", "u"), ("q_ref", "240 kPa", "s"))) == ["wrong", "wrong"]


def test_a_value_repeated_is_one_observation():
    result = checked(dossier([("N_q", "22.5", "s"), ("N_q", "22.5", "u")]))
    assert len(result.json["observations"]) == 1


def test_coarse_rounding_is_named_where_it_carries():
    result = checked(dossier([("q_u", "0.7 MPa"), ("q_adm", "252.7 kPa", "s")]))
    assert statuses(result.element()["claims"]) == ["agrees", "carried"]
    assert [each["title"] for each in result.json["observations"]] == ["q_u: rounded too far"]


def test_rounding_that_hides_a_failure_is_named():
    (finding,) = audited(("q_adm", "244.5 kPa"), loads=[{"name": "s", "state": "ELS", "N": "366 kN/m"}])
    assert (finding["status"], finding["side"], finding["flips"]) == ("agrees", "unsafe", ["footing.bearing"])


def test_without_a_case_the_nearest_row_is_taken_and_named():
    findings = audited(
        ("q_adm", "349 kPa"), ("q_adm", "250 kPa"), {"quantity": "q_adm", "value": "349 kPa", "state": "SLS"}
    )
    assert statuses(findings) == ["agrees", "wrong", "wrong"]
    assert [each["label"] for each in findings] == ["q_adm, case u", "q_adm, case s", "q_adm, ELS"]


def test_a_term_chooses_its_strength():
    claims = [{"quantity": "N_c", "value": "5.14", "term": term} for term in ("short", "long")]
    findings = audited(*claims, layers=[SAND | {"cu": "80 kPa"}])
    assert [(each["status"], each["computed"]) for each in findings] == [("agrees", 5.14), ("wrong", 30)]


@pytest.mark.parametrize(
    ("claim", "side", "flips", "verdict"),
    [
        (("q_adm", "260 kPa", "s"), "unsafe", [], "non_compliant"),
        (("q_ref", "150 kPa", "s"), "unsafe", [], "non_compliant"),
        (("q_adm", "190 kPa", "s"), "safe", ["footing.bearing"], "compliant"),
        (("N_adm", "500 kN/m", "s"), "neutral", [], "compliant"),
    ],
)
def test_only_an_unsafe_error_changes_the_verdict(claim, side, flips, verdict):
    result = checked(dossier([claim]))
    (finding,) = result.element()["claims"]
    assert (finding["status"], finding["side"], finding["flips"], result.verdict) == ("wrong", side, flips, verdict)
    assert result.status == (verdict == "non_compliant")
    assert result.check("footing.bearing", case="s")["limit"] == pytest.approx(242.45)


def test_a_value_beyond_the_method_still_has_a_side():
    (finding,) = audited(("phi_d", "48 deg"))
    assert (finding["status"], finding["side"]) == ("wrong", "unsafe")


def test_a_claim_is_held_against_the_given_value_unless_that_is_ignored():
    note = dossier([("N_q", "22.5")], given={"N_q": 22.5})
    assert checked(note).verdict == "compliant"
    assert checked(note, "--no-given").verdict == "non_compliant"


def test_a_given_value_holds_in_the_rows_that_a_claim_does_not_name():
    loads = [{"name": name, "state": "ELS", "N": "420 kN/m"} for name in "ab"]
    findings = audited(("N_q", "30", "a"), ("q_u", "788.25 kPa", "b"), given={"N_q": 22.5}, loads=loads)
    assert statuses(findings) == ["wrong", "agrees"]


def test_a_claim_that_we_lack_the_data_for_is_unverifiable():
    p_le, k_c = audited(("p_le", "1 MPa"), ("k_c", "0.3"), method="pmt")
    assert statuses([p_le, k_c]) == ["unverifiable"] * 2
    assert (p_le["computed"], p_le["side"]) == (None, "neutral")
    assert "pl_net" in p_le["reason"]
    assert "not defined for this method" in k_c["reason"]


def test_a_stress_under_an_overturned_base_is_wrong():
    loads = [{"name": "s", "state": "ELS", "N": "300 kN/m", "M_B": "240 kN.m/m"}]
    (finding,) = audited(("q_ref", "200 kPa"), loads=loads)
    assert (finding["status"], finding["computed"]) == ("wrong", None)
    assert "outside the base" in finding["reason"]
    assert statuses(audited(("e_B", "0.25 m"), ("q_ref", "300 kPa"), loads=loads)) == ["wrong", "carried"]


@pytest.mark.parametrize("value", ["0 m", "-2 m", "1e9 m"])
def test_an_absurd_value_is_a_finding_and_no_accident(value):
    piles = {"id": "P", "type": "piles", "ground": "site", "kind": "bored", "B": "0.8 m", "D": "12 m", "method": "pmt"}
    piles["loads"] = [{"name": "u", "state": "ELU", "N": "500 kN"}]
    clay = {"name": "clay", "gamma": "19 kN/m3", "class": "clay-B", "pl_net": "1.5 MPa"}
    assert statuses(audited(("D", value), ("Q_su", "1 kN"), element=piles, layers=[clay]))[0] == "wrong"


def test_an_error_at_one_point_carries_into_the_differential_settlement():
    area = {"id": "A", "type": "loaded_area", "ground": "site", "differential_limit": 0.01, "limit": "1 m"}
    area["surcharges"] = [{"shape": "circle", "B": "10 m", "q": "100 kPa"}]
    area["points"] = [{"name": "centre", "x": 0, "y": 0}, {"name": "edge", "x": "5 m", "y": 0}]
    design = {"element": area, "layers": [SAND | {"thickness": "4 m", "Cc": 0.2, "e0": 1}]}
    centre = checked(dossier([], **design)).value("settlement", case="centre")
    findings = audited(
        ("settlement", f"{centre - 0.01:.5f} m", "edge"), ("differential_settlement", "10.0 mm"), **design
    )
    assert [(each["status"], each["side"]) for each in findings] == [("wrong", "unsafe"), ("carried", "unsafe")]


def test_a_duration_is_given_back_in_the_notes_unit():
    area = {"id": "A", "type": "loaded_area", "ground": "site", "surcharges": [{"shape": "uniform", "q": "50 kPa"}]}
    clay = SAND | {"thickness": "4 m", "Cc": 0.2, "e0": 1, "cv": "1 m2/yr", "drainage": "double"}
    (observation,) = checked(dossier([("t_90", "13.6 years")], element=area, layers=[clay])).json["observations"]
    assert "we find 3.392 years" in observation["text"]  # 0.848 × 2²/1


def test_a_class_is_compared_as_a_word():
    sample = {"id": "E", "type": "sample", "w_L": "60 %", "w_P": "25 %"}
    findings = audited(("lpc_class", "At"), ("lpc_class", "Lt"), element=sample)
    assert [(each["status"], each["computed"]) for each in findings] == [("agrees", "At"), ("wrong", "At")]
    assert statuses(audited(("I_p", "25 %"), ("lpc_class", "Lt"), element=sample)) == ["wrong", "carried"]


def test_every_claim_that_cannot_be_read_is_refused_at_once():
    claims = [("qadm", "1 kPa"), ("N_γ", "1"), ("q_u", "669"), ("q_u", "669 kN"), ("q_ref", "1 kPa", "uu")]
    said = refusal(dossier([*claims, {"quantity": "q_u", "value": "1 kPa", "tolerance": 5}])).splitlines()
    mends = ("`q_adm`?", "`N_gamma`?", "has no unit", "wrong unit", "did you mean `u`?", "no tolerance")
    assert [mend in line for mend, line in zip(mends, said, strict=True)] == [True] * 6
    assert "elements[0].claims[4].case" in said[4]


def test_under_an_imposed_code_an_unknown_case_is_unverifiable():
    assert statuses(audited(("q_ref", "200 kPa", "1.35G"), options=["--code", "dtr"])) == ["unverifiable"]


def test_a_dossier_without_claims_does_not_load_the_audit():
    script = "import assise, sys; assise.check(sys.argv[1]); print([m for m in sys.modules if '.audit' in m])"
    with saved(dossier([], element=STRIP)) as path:
        loaded = subprocess.run(
            [sys.executable, "-c", script, path], capture_output=True, text=True, check=True, cwd=ROOT
        )
    assert loaded.stdout.strip() == "['assise.checker.audit', 'assise.checker.audit.findings']"
