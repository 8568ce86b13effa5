"""JUnit, SARIF, GitHub and GitLab: what each says, where it points, and that users' text stays text."""

import json
from pathlib import Path
from xml.etree import ElementTree

import pytest

from support import run
from support.footings import SERVICE, dossier, footing, ultimate, write

HOSTILE = "F<b>&%0A,::error::[x](y){0}\n\x1b[2J"


@pytest.fixture
def path(tmp_path, monkeypatch):
    """One footing passes, one fails, one lacks its settlement, and one has that waived."""
    monkeypatch.chdir(tmp_path)
    elements = [
        footing(id="good"),
        footing(id="small", loads=[*ultimate(N=9000), SERVICE]),
        footing(id="lacking", settlement=None),
        footing(id="excused", settlement=None),
    ]
    waiver = {"rule": "footing.settlement", "element": "excused", "reason": "see G2", "by": "Control"}
    return write(Path("lot 1/d.yaml"), dossier(*elements, waivers=[waiver]))


def line_of(path, name):
    return path.read_text().splitlines().index(f"- id: {name}") + 1


def report(path, name, *options):
    return run("check", path, "--format", name, *options).out


def test_junit_counts_a_missing_check_as_an_error(path):
    root = ElementTree.fromstring(report(path, "junit"))
    outcomes = {test.get("name"): test[0] for test in root.iter("testcase")}
    assert (root.get("failures"), root.get("errors"), int(root.get("tests"))) == ("1", "1", len(outcomes))
    assert outcomes["good footing.bearing ELU"].tag == "system-out"
    assert outcomes["lacking footing.settlement ELS"].tag == "error"
    assert "see G2" in outcomes["excused footing.settlement ELS"].get("message")
    failure = outcomes["small footing.bearing ELU"]
    assert failure.tag == "failure"
    assert failure.get("message").startswith(f"lot 1/d.yaml:{line_of(path, 'small')}: Fail")
    assert "1500 kPa" in failure.get("message")


def test_sarif_points_at_the_element_and_keeps_waivers_visible(path):
    log = json.loads(report(path, "sarif"))
    (only,) = log["runs"]
    failed, lacking, waived = only["results"]
    assert (log["version"], failed["level"], lacking["level"], waived["level"]) == ("2.1.0", "error", "error", "note")
    assert failed["locations"][0]["physicalLocation"] == {
        "artifactLocation": {"uri": "lot%201/d.yaml"},
        "region": {"startLine": line_of(path, "small")},
    }
    assert waived["suppressions"] == [{"kind": "inSource", "justification": "waived by Control: see G2"}]
    assert all(only["tool"]["driver"]["rules"][each["ruleIndex"]]["id"] == each["ruleId"] for each in only["results"])


def test_github_annotates_each_line(path):
    starts = [line.split(",title=")[0] for line in report(path, "github").splitlines()]
    levels = {"small": "error", "lacking": "error", "excused": "notice"}
    assert starts == [f"::{level} file=lot 1/d.yaml,line={line_of(path, name)}" for name, level in levels.items()]


def test_gitlab_ranks_severities(path):
    issues = json.loads(report(path, "gitlab"))
    assert [each["severity"] for each in issues] == ["critical", "major", "info"]
    assert issues[0]["location"] == {"path": "lot 1/d.yaml", "lines": {"begin": line_of(path, "small")}}


def test_fingerprints_survive_moved_lines_other_values_and_another_language(path):
    def fingerprints(*options):
        return [each["fingerprint"] for each in json.loads(report(path, "gitlab", *options))]

    before = fingerprints()
    path.write_text("# a comment\n\n" + path.read_text().replace("9000", "9500"))
    assert len(set(before)) == 3
    assert fingerprints() == fingerprints("--lang", "fr") == fingerprints("--all-cases") == before


def test_strict_makes_a_warning_an_error(tmp_path):
    path = write(tmp_path / "d.yaml", dossier(footing(D="0.3 m", loads=[*ultimate(N=300), SERVICE | {"N": "200 kN"}])))
    assert report(path, "github").startswith("::warning ")
    assert report(path, "github", "--strict").startswith("::error ")
    assert ElementTree.fromstring(report(path, "junit", "--strict")).get("failures") == "1"


@pytest.mark.parametrize("name", ["junit", "sarif", "github", "gitlab"])
def test_a_refused_dossier_is_reported_too(path, name):
    path.write_text(path.read_text().replace("B: 2 m", "B: 2", 1))
    outcome = run("check", path, "--format", name)
    assert outcome.status == 2
    assert "has no unit" in outcome.out


def test_users_text_stays_text(tmp_path):
    path = write(tmp_path / "a,b.yaml", dossier(footing(id=HOSTILE, settlement=None)))
    assert any(
        "F<b>&%0A" in test.get("name") for test in ElementTree.fromstring(report(path, "junit")).iter("testcase")
    )
    (command,) = report(path, "github").splitlines()
    assert command.startswith("::error file=a%2Cb.yaml,line=")
    assert "title=F<b>&%250A%2C%3A%3Aerror%3A%3A" in command
    assert r"\[x\](y){{0}}" in json.loads(report(path, "sarif"))["runs"][0]["results"][0]["message"]["text"]
    assert "\x1b" not in command + report(path, "text")


def test_the_summary_cannot_carry_a_workflow_command(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    path = write(Path("::stop-commands::x.yaml"), dossier(footing(id="##[error]x", settlement=None)))
    summary = report(path, "text")
    assert "##[" not in summary
    assert not any(line.lstrip().startswith("::") for line in summary.splitlines())
