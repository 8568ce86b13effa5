"""The manual stays true: its links lead somewhere, its commands run, and its dossier complies."""

import re
import shlex

import pytest

from support import ROOT, checked, run

PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/**/*.md"))]


def anchors(page):
    headings = re.findall(r"^#+ (.+)", page.read_text("utf-8"), re.MULTILINE)
    return {re.sub(r"[^\w\- ]", "", heading.lower()).replace(" ", "-") for heading in headings}


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.relative_to(ROOT).as_posix())
def test_links_lead_somewhere(page):
    prose = re.sub(r"(?s)```.*?```|`.*?`", "", page.read_text("utf-8"))
    for name, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", prose):
        target = page.parent / name if name else page
        assert target.exists(), name
        assert not anchor or anchor in anchors(target), f"{name}#{anchor}"


def test_the_readme_lists_every_page():
    listed = re.findall(r"\(docs/([\w-]+\.md)\)", PAGES[0].read_text("utf-8"))
    assert sorted(listed) == sorted(page.name for page in ROOT.glob("docs/*.md"))


@pytest.mark.parametrize("command", re.findall(r"`assise (\w+ examples/[^`]*)`", PAGES[0].read_text("utf-8")))
def test_the_commands_of_the_readme_run(command, monkeypatch):
    monkeypatch.chdir(ROOT)
    outcome = run(*shlex.split(command))
    assert (outcome.status, outcome.err) == (1 if "audit" in command else 0, "")
    assert outcome.out


def test_the_dossier_of_the_manual_complies():
    text = re.search(r"(?s)```yaml\n(.*?)```", (ROOT / "docs/dossier.md").read_text("utf-8"))[1]
    assert checked(text).verdict == "compliant"
