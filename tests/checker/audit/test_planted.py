"""One error planted in a random node of a random example, and carried into a full note."""

import random

import pytest

from support import ROOT
from support.notes import designs

EXAMPLES = [path for path in sorted(ROOT.glob("examples/**/*.yaml")) if "\nelements:" in path.read_text("utf-8")]
TRIALS = 500


def planted(seed):
    """The name of a node, and a note in which it is 3 % to 40 % off."""
    draw = random.Random(seed)
    while True:
        design = draw.choice(designs(draw.choice(EXAMPLES)))
        rows = design.case(draw)
        if values := [(name, value) for _, name, value, _ in design.values(rows) if abs(value) > 1e-9]:
            name, value = draw.choice(values)
            wrong = value * (1 + draw.uniform(0.03, 0.4)) ** draw.choice((-1, 1))
            return name, design.note(design.values(rows, name, value, wrong))


def test_the_planted_node_is_the_only_root():
    missed, carried = [], 0
    for seed in range(TRIALS):
        name, note = planted(seed)
        matches = note.matches()
        wrong = {each.statement.name for each in matches if each.status == "wrong"}
        following = [{root.statement.name for root in each.roots} for each in matches if each.status == "carried"]
        carried += len(following)
        if wrong != {name} or any(roots != {name} for roots in following):
            missed.append((seed, name, wrong))
    print(f"{TRIALS - len(missed)} of {TRIALS} found, {carried} values carried; missed: {missed}")
    assert carried > TRIALS
    assert len(missed) <= TRIALS // 100


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.relative_to(ROOT).as_posix())
def test_an_untouched_note_raises_no_finding(path):
    draw = random.Random(0)
    for design in designs(path):
        findings = design.note(design.values(design.case(draw))).findings()
        assert {(each.status, each.side, each.flips) for each in findings} <= {("agrees", "neutral", ())}
