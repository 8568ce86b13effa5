"""Lettering and the placing of labels."""

import random
from itertools import pairwise

import pytest

from assise.checker.text import ENGLISH, Text
from assise.reports.figures import Figure
from assise.reports.figures.kit import rulers
from assise.reports.figures.kit.canvas import HALF, Canvas
from assise.reports.figures.kit.lettering import Symbol
from support.drawings import label_faults, labels


def figure(canvas):
    return Figure("test", Text("Force"), canvas.svg())


def test_labels_heaped_at_random_never_overlap_and_chromium_would_tell():
    chance, heaps = random.Random(1), {}
    letters = "WMmw@il1.,é É œ ç φ γ Δ ✓ ✗ ≤ − ′ 粘土 глина <&>"
    for count in range(10):
        canvas = Canvas(HALF, ENGLISH)
        for _ in range(25):
            words = "".join(chance.choices(letters, k=chance.randint(1, 70))), Symbol("q_max")
            at, sides = (chance.uniform(-20, 350), chance.uniform(0, 40)), chance.choice(["n", "e", "c", "sw"])
            canvas.label(at, words, sides, room=chance.choice([60, 150, None]), bold=chance.random() < 0.3)
        heaps[count] = figure(canvas)
    texts = '<text y="20">one</text><text x="5" y="22">two</text><text x="95" y="40">cut</text>'
    heaps["bad"] = Figure("bad", Text("Force"), f'<svg width="100" height="50">{texts}</svg>')
    assert label_faults(heaps) == ['bad: "two" overlaps "one"', 'bad: "cut" is clipped']


def test_long_words_wrap_at_spaces_and_then_end_in_an_ellipsis():
    canvas = Canvas(HALF, ENGLISH)
    canvas.label((0, 0), "soft grey clay with lenses of peat and shells", room=75)
    assert labels(figure(canvas)) == ["soft grey clay", "with lenses …"]


def test_what_xml_cannot_hold_becomes_a_space():
    canvas = Canvas(HALF, ENGLISH)
    canvas.label((0, 0), "a\x00b\ud800c]]>")
    assert labels(figure(canvas)) == ["a b c]]>"]


def test_a_column_spreads_about_its_wishes_and_keeps_its_order():
    assert rulers.spread([50, 50, 50, 200], [10] * 4, 0) == [40, 50, 60, 200]
    assert rulers.spread([0, 1], [10, 20], 0) == [5, 20]
    chance = random.Random(2)
    centres = rulers.spread(sorted(chance.uniform(0, 300) for _ in range(40)), [12] * 40, 0)
    assert min(lower - upper for upper, lower in pairwise(centres)) == pytest.approx(12)
