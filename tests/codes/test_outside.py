"""Rules from a package that pip really installs, offline, into a folder of its own."""

import json
import os
import subprocess
import sys

import pytest

from assise.rules import outside
from support import checked, refusal
from support.footings import dossier, footing, write

PROJECT = """
[build-system]
requires = ["setuptools"]
build-backend = "setuptools.build_meta"

[project]
name = "office-rules"
version = "1.2"

[project.entry-points."assise.rules"]
footing = "office_rules"
"""

RULES = '''
from assise.extension import Array, Comparison, at_most, greatest, quantity, rule


@quantity("λ", "", when={"shape": "rectangle"})
def office_slenderness(B: Array, L: Array) -> Array:
    """Longer side over shorter side."""
    return greatest(B / L, L / B)


@rule("footing.office_slender", "", when={"shape": "rectangle"})
def slender(office_slenderness: Array, maximum: Array) -> Comparison:
    """The footing is not so long that it works as a beam."""
    return at_most(office_slenderness, maximum)
'''


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    source, target = tmp_path_factory.mktemp("source"), tmp_path_factory.mktemp("site")
    (source / "pyproject.toml").write_text(PROJECT, encoding="utf-8")
    (source / "office_rules.py").write_text(RULES, encoding="utf-8")
    offline = ["--no-index", "--no-deps", "--no-build-isolation", "--no-cache-dir", "--disable-pip-version-check"]
    subprocess.run([sys.executable, "-m", "pip", "install", "-q", *offline, "--target", target, source], check=True)
    return target


@pytest.fixture
def design(tmp_path):
    rules = {"footing.office_slender": {"states": [], "maximum": 1.2}}
    write(tmp_path / "office.yaml", {"extend": "f62", "rules": rules})
    waiver = {"rule": "footing.office_slender", "element": "F2", "reason": "ground beam", "by": "Control office"}
    return write(tmp_path / "dossier.yaml", dossier(footing(), footing(id="F2"), code="office.yaml", waivers=[waiver]))


def test_an_installed_rule_is_in_the_report(site, design):
    note = design.with_name("note.md")
    command = [sys.executable, "-m", "assise", "check", design, "--format", "json", "-o", note]
    done = subprocess.run(command, capture_output=True, env=os.environ | {"PYTHONPATH": str(site)})
    assert done.returncode == 1, done.stderr
    checks = [check for each in json.loads(done.stdout)["elements"] for check in each["checks"]]
    found = [(each["status"], each["value"]) for each in checks if each["rule"] == "footing.office_slender"]
    assert found == [("fail", 1.5), ("waived", 1.5)]
    for words in ("works as a beam", "λ = max(B/L, L/B)", "from the package office-rules 1.2"):
        assert words in note.read_text(encoding="utf-8")


@pytest.fixture
def installed(site, tmp_path, monkeypatch):
    """Make the package visible in this process, with its module's text changed."""

    def install(old="", new=""):
        (tmp_path / "office_rules.py").write_text(RULES.replace(old, new), encoding="utf-8")
        monkeypatch.syspath_prepend(site)
        monkeypatch.syspath_prepend(tmp_path)
        outside.extensions.cache_clear()

    yield install
    sys.modules.pop("office_rules", None)
    outside.extensions.cache_clear()


def test_installing_a_package_changes_no_result_by_itself(installed):
    before = checked(dossier()).json
    installed('"λ", ""', '"λ", "", report=True')
    assert checked(dossier()).json == before


def test_a_pack_is_refused_where_its_package_is_absent(design):
    assert "rules.footing.office_slender: unknown rule" in refusal(design)


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("office_slenderness", "q_adm", "`q_adm` is already defined"),
        ("footing.office_slender", "slender", "must be named `footing.NAME`"),
        ("L: Array", "length: Array", "`length`, which nothing defines"),
        ("greatest(B / L, L / B)", "(B / L).max()", "not in the vocabulary"),
        ("assise.extension", "assise.nowhere", "ModuleNotFoundError"),
    ],
)
def test_an_unsound_package_is_named(installed, design, old, new, words):
    installed(old, new)
    said = refusal(design)
    assert "office-rules 1.2" in said
    assert words in said
