"""`assise explain`."""

import re

import pytest

from assise import rules
from support import ROOT, checked, run, saved
from support.claims import STRIP, dossier


def explained(*arguments, status=0, **design):
    with saved(dossier([], **design)) as path:
        outcome = run("explain", path, *arguments)
        lines = path.read_text("utf-8").splitlines()
    assert outcome.status == status, outcome.err
    return outcome.out or outcome.err, lines


def test_a_rule_is_derived_on_its_governing_row_down_to_lines_and_clauses():
    out, lines = explained("S", "footing.bearing")
    assert out.startswith("S · footing.bearing · f62 · ELS · case s · long term\nPass · utilisation 0.82 · f62 B.3.1")
    assert "└─ q_adm = q_0 + i_δ·(q_u − q_0)/γ_q = 29 + 1 × (669.3" in out
    assert "γ_q = 3   ← f62 B.3.1 [teaching text]" in out
    for shown, typed in (("B = 1.5 m", "B: 1.5 m"), ("φ′ = 30°", "phi: 30 deg"), ("N = 300 kN/m", "300 kN/m")):
        line = re.search(rf"─ {shown} +← dossier.yaml:(\d+)", out)[1]
        assert typed in lines[int(line) - 1]


def test_a_step_is_worked_out_once():
    out, _ = explained("S", "bearing")
    assert out.count("Effective vertical stress at the level of the base.") == 1
    assert "q_0 = 29 kPa  ↑" in out


@pytest.mark.parametrize("choice", [("--case", "u"), ("--state", "uls")])
def test_a_row_can_be_chosen(choice):
    out, _ = explained("S", "q_adm", *choice, "--depth", "1")
    assert "= 349.2 kPa" in out
    assert "N_q = " not in out


def test_a_quantity_that_no_rule_needs_is_derived():
    assert "= 363.7 kN/m" in explained("S", "N_adm", "--case", "s")[0]


def test_a_given_value_shows_what_it_replaces():
    out, _ = explained("S", "q_u", given={"N_q": 22.5})
    assert "N_q = 22.5   ← given dossier.yaml:" in out
    assert "The computed value is 18.4." in out
    assert "N_q = 18.4" in explained("S", "q_u", "--no-given", given={"N_q": 22.5})[0]


def test_missing_data_is_shown_where_it_is_missing():
    out, _ = explained("S", "footing.bearing", method="pmt")
    assert "Not checked" in out
    assert re.search(r"\? layer `sand` has no `pl_net`", out)


def test_a_rule_that_never_ran_says_why():
    out, _ = explained("S", "footing.sliding", loads=STRIP["loads"][:1])
    assert "there is no load at ELU" in out


def test_it_speaks_french():
    assert "B = 1,5 m" in explained("S", "q_ref", "--lang", "fr")[0]


def test_a_name_cannot_drive_the_terminal():
    assert "\x1b" not in explained("S", "q_ref", loads=[{"name": "a\x1b[2J", "state": "ELS", "N": "1 kN"}])[0]


@pytest.mark.parametrize(
    ("arguments", "mend"),
    [
        (("SS", "q_u"), "did you mean `S`?"),
        (("S", "qadm"), "did you mean `q_adm`?"),
        (("S", "q_u", "--case", "uu"), "did you mean `u`?"),
        (("S", "q_u", "--state", "ELX"), "did you mean"),
        (("S", "k_p"), "plays no part"),
        (("S", "footing.bearing", "--term", "short"), "plays no part"),
    ],
)
def test_an_unknown_name_gets_its_mend(arguments, mend):
    assert mend in explained(*arguments, status=2)[0]


@pytest.mark.parametrize("kind", rules.type_names())
def test_every_rule_of_every_starter_is_explained(kind):
    path = ROOT / "rules" / kind / "starter.yaml"
    element = checked(path, all_cases=False).element()
    required = (check["rule"] for check in element["checks"] if check["status"] == "pass" and not check["advisory"])
    for name in dict.fromkeys([*required, element["quantities"][-1]["name"]]):
        outcome = run("explain", path, element["id"], name)
        assert outcome.status == 0
        assert re.search(r"← \S*starter.yaml:\d+", outcome.out), outcome.out
