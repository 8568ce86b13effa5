"""Several dossiers in one call, waivers, and what the caller may impose."""

import json
import subprocess
import sys
from pathlib import Path

import pytest

from support import checked, refusal, run
from support.footings import SERVICE, dossier, footing, ultimate, write

OVERLOADED = [*ultimate(N=9000), SERVICE]
DOSSIERS = {
    0: dossier(),
    1: dossier(footing(loads=OVERLOADED)),
    2: dossier(footing(B="2")),
    3: dossier(footing(settlement=None)),
}


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for status, content in DOSSIERS.items():
        write(Path(f"project/lot{status}/{status}.yaml"), content)
    return Path("project")


@pytest.mark.parametrize(("lots", "status"), [("0", 0), ("03", 3), ("30", 3), ("013", 1), ("3120", 2)])
def test_exit_statuses_rank_2_1_3_0(folder, lots, status):
    assert run("check", "-j1", *(folder / f"lot{each}" for each in lots)).status == status


def test_one_bad_file_hides_no_other(folder):
    outcome = run("check", folder, "-j1", "-o", "all.json")
    written = json.loads(Path("all.json").read_text())
    assert [each["verdict"] for each in written["dossiers"]] == ["compliant", "non_compliant", "incomplete"]
    assert [each["file"] for each in written["errors"]] == ["project/lot2/2.yaml"]
    assert outcome.err.startswith("project/lot2/2.yaml:")
    assert outcome.out.endswith("Dossiers: 1 refused, 1 not compliant, 1 incomplete, 1 compliant.\n")


def test_a_refused_dossier_touches_no_report(folder):
    Path("report.json").write_text("earlier")
    assert run("check", folder / "lot2", "-o", "report.json").status == 2
    assert Path("report.json").read_text() == "earlier"


def test_several_cores_give_the_same_bytes(folder):
    command = [sys.executable, "-m", "assise", "check", folder, "--format", "json", "-j2"]
    done = subprocess.run(command, capture_output=True, check=False)
    assert (done.returncode, done.stdout.decode()) == (2, run("check", folder, "--format", "json", "-j1").out)


def test_a_folder_search_names_what_it_passes_over(folder):
    lot = folder / "lot0"
    (lot / "notes.yaml").write_text("todo: nothing")
    (lot / ".hidden.yaml").write_text("elements: [")
    (lot / "schema.json").write_text(run("schema").out)
    run("check", lot, "-o", lot / "result.json")
    outcome = run("check", lot)
    named = [Path(line.split(":")[0]).name for line in outcome.err.splitlines()]
    assert (outcome.status, named) == (0, ["notes.yaml", "result.json", "schema.json"])


@pytest.mark.parametrize("text", ["", "elements: [", "format: 1\nGrounds: {}\nelemnts: []", '{"elements": 3'])
def test_a_broken_dossier_in_a_folder_is_refused(folder, text):
    (folder / "lot0/broken.YML").write_text(text)
    assert run("check", folder / "lot0", "-j1").status == 2


def test_a_folder_with_no_dossier_is_no_pass(tmp_path):
    outcome = run("check", tmp_path)
    assert (outcome.status, "holds no dossier" in outcome.err) == (2, True)


def waived(**waiver):
    usual = {"rule": "footing.bearing", "element": "F1", "reason": "load test", "by": "Control", "until": "2027-06-30"}
    return dossier(footing(loads=OVERLOADED), waivers=[usual | waiver])


def test_a_waiver_keeps_the_figures_in_sight_until_it_lapses():
    result = checked(waived(), "--today", "2027-06-30")
    check = result.check("footing.bearing", state="ELU")
    assert (result.status, check["status"], check["value"]) == (0, "waived", 1500)
    assert "load test" in check["reason"]
    lapsed = checked(waived(), "--today", "2027-07-01")
    assert (lapsed.status, lapsed.json["waivers"][0]["status"]) == (1, "lapsed")
    assert "lapsed after 2027-06-30" in lapsed.warnings[0]


def test_a_waiver_that_matches_nothing_is_reported():
    result = checked(waived(element="F2"), "--today", "2027-01-01")
    assert (result.status, result.json["waivers"][0]["status"]) == (1, "unused")
    idle = dossier(waivers=[{"rule": "footing.bearing", "reason": "r", "by": "b"}])
    assert (checked(idle).status, checked(idle, "--strict").status) == (0, 1)


@pytest.mark.parametrize(("change", "said"), [({"by": ""}, "by"), ({"rule": "footing.bearng"}, "`footing.bearing`?")])
def test_a_waiver_is_validated(change, said):
    assert said in refusal(waived(**change))


def test_a_submitter_cannot_weaken_the_gate():
    assert checked(waived(), "--today", "2027-01-01", "--no-waivers").status == 1
    pinned = dossier(footing(loads=OVERLOADED, given={"q_adm": "2 MPa", "q_u": "4 MPa"}))
    assert (checked(pinned).status, checked(pinned, "--no-given").status) == (0, 1)
    lenient = dossier(footing(code="classic", loads=[SERVICE]))
    assert checked(lenient).status == 0
    imposed = checked(lenient, "--code", "f62")
    assert (imposed.status, imposed.element()["code"]) == (3, "f62")


def test_an_unknown_imposed_code_is_said_once(folder):
    outcome = run("check", folder, "--code", "f26")
    assert (outcome.status, len(outcome.err.splitlines())) == (2, 1)
