"""`assise rules` and `assise compare`."""

import json
import re

import pytest

from assise import codes, rules
from support import ROOT, checked, run
from support.footings import dossier, footing, write

OFFICE = ROOT / "examples/office/office.yaml"


def cells(text, first):
    """The cells of the first line of a table that starts with these."""
    return next(
        re.split(r" {2,}", line) for line in text.splitlines() if re.split(r" {2,}", line)[: len(first)] == first
    )


def test_rules_shows_which_code_has_each_rule():
    out = run("rules").out
    marks = dict(zip(cells(out, ["Rule"]), cells(out, ["footing.eccentricity"]), strict=True))
    assert (marks["nf-p94"], marks["ec7-da1"], marks["f62"]) == ("✓", "!", "–")


def test_a_rule_has_its_formula_limit_clause_and_basis():
    out = run("rules", "footing.decompression").out
    for words in ("a_c ≥ minimum", "minimum = 75 % (ELS-RARE)", "B.3.3", "[T]", "not collated"):
        assert words in out


def test_a_rule_under_one_code_has_the_formulas_and_factors_of_that_code_alone():
    out = run("rules", "footing.sliding", "--code", "nf-p94", "--lang", "fr").out
    for words in ("N·tan(φ_M)/γ_R;h", "c_u/γ_cu (short)", "1,21 (ELU)", "Coefficient partiel", "[P]"):
        assert words in out
    assert "γ_g1" not in out


@pytest.mark.parametrize("code", codes.names())
def test_a_code_lists_each_of_its_rules(code):
    out = run("rules", "--code", code).out
    assert [rule for rule in codes.built_in(code).rules if rule not in out] == []


def test_a_users_pack_lists_its_departures_and_its_own_limits():
    out = run("rules", "footing", "--code", OFFICE).out
    assert cells(out, ["gamma_Rv (ELU)"])[1:3] == ["1.4", "1.5"]
    assert "q_max ≤ maximum" in run("rules", "footing.limit.service_pressure", "--code", OFFICE).out


def test_every_rule_can_be_listed():
    for name in {rule for each in rules.type_names() for rule in rules.element_type(each).catalogue.rules}:
        assert "Not applied" not in run("rules", name).out


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["rules", "footing.baering"], ["`footing.bearing`?"]),
        (["rules", "--code", "ec7"], ["--code", "`ec7` is unknown"]),
        (["compare", OFFICE.with_name("warehouse.yaml"), "--codes", "f26,none.yaml"], ["`f62`?", "no file"]),
        (["compare", OFFICE.with_name("warehouse.yaml"), "--codes", ","], ["name some of"]),
        (["compare", "none.yaml"], ["no file"]),
    ],
)
def test_bad_input(arguments, words):
    outcome = run(*arguments)
    assert (outcome.status, outcome.out, [each for each in words if each not in outcome.err]) == (2, "", [])


@pytest.fixture
def design(tmp_path):
    return write(tmp_path / "dossier.yaml", dossier(footing(), footing(id="F2", B="1.2 m", code="dtr")))


def test_compare_gives_what_check_gives_under_each_code(design):
    compared = json.loads(run("compare", design, "--codes", f"f62, ec7-da1,{OFFICE}", "--format", "json").out)
    for label, code in {"f62": "f62", "ec7-da1": "ec7-da1", "office": OFFICE}.items():
        alone = checked(design, "--code", code, all_cases=False)
        assert compared["codes"][label]["verdict"] == alone.verdict
        for element in compared["elements"]:
            line = next(row for row in element["checks"] if (row["rule"], row["state"]) == ("footing.bearing", "ELU"))
            assert line["codes"][label] == alone.check("footing.bearing", element["id"], state="ELU")
            assert element["verdicts"][label] == alone.element(element["id"])["verdict"]


def test_compare_sets_utilisations_side_by_side_and_says_why_one_is_missing(design):
    outcome = run("compare", design, "--codes", "f62,ec7-da1")
    # q_u = ½ × 0.8667 × 18 × 2 × 18.1 + 18 × 18.4 = 613.6 kPa, and 166.7/(18 + 595.6/2) = 0.53
    assert cells(outcome.out, ["footing.bearing", "ELU"])[2:] == ["✓ 0.53", "?"]
    assert "[ec7-da1] footing.bearing: under ec7-da1 a design load states its set" in outcome.out
    assert (outcome.status, cells(outcome.out, ["f62"])) == (0, ["f62", "✗ Not compliant"])


def test_compare_takes_every_code_by_default(design):
    assert f"| {' | '.join(codes.names())} |" in run("compare", design, "--format", "md", "--lang", "fr").out
