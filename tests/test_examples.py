"""Each example says what verdict it gets, on a line `# Verdict: …`."""

import re

import pytest

from support import ROOT, checked

DOSSIERS = [path for path in sorted(ROOT.glob("examples/**/*.yaml")) if "\nelements:" in path.read_text("utf-8")]


@pytest.mark.parametrize("path", DOSSIERS, ids=lambda path: path.relative_to(ROOT).as_posix())
def test_example_gets_the_verdict_it_states(path):
    stated = re.search(r"^# Verdict: (\w+)", path.read_text("utf-8"), re.MULTILINE)
    assert checked(path, all_cases=False).verdict == stated[1]
