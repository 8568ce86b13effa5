"""The pages of `docs/reference/` are those that the rules and the packs give today."""

import runpy

from support import ROOT


def test_the_reference_is_current():
    pages = runpy.run_path(str(ROOT / "scripts/reference"))["pages"]()
    found = {path.name: path.read_text(encoding="utf-8") for path in (ROOT / "docs/reference").glob("*.md")}
    stale = sorted(name for name in pages.keys() | found.keys() if pages.get(name) != found.get(name))
    assert not stale, "run scripts/reference"
