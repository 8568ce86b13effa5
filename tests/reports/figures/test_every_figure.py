"""What holds for every drawing of the examples, the starters, the cases and an awkward dossier."""

import re
from pathlib import Path
from xml.etree import ElementTree

import pytest

from support import ROOT
from support.drawings import SVG, drawn, label_faults, labels

AWKWARD = Path(__file__).with_name("awkward.yaml")
DOSSIERS = [
    path
    for pattern in ("examples/**/*.yaml", "rules/*/starter.yaml", "tests/cases/*.yaml", "tests/reports/figures/*.yaml")
    for path in sorted(ROOT.glob(pattern))
    if re.search("^elements:", path.read_text(encoding="utf-8"), re.MULTILINE)
]


def name(path):
    return path.relative_to(ROOT).as_posix()


@pytest.mark.parametrize("path", DOSSIERS, ids=name)
def test_each_figure_is_plain_svg_that_fits_a_line(path):
    assert drawn(path)
    for key, figure in drawn(path).items():
        root = ElementTree.fromstring(figure.svg)
        _, _, width, height = map(float, root.get("viewBox").split())
        assert {each.tag.removeprefix(SVG) for each in root.iter()} <= {"svg", "rect", "g", "path", "text", "tspan"}, (
            key
        )
        assert not re.search(r"nan|inf", " ".join(each.get("d", "") for each in root.iter())), key
        assert width <= 680, key
        assert height <= 800, key
        assert len(figure.svg) < 25_000, key


@pytest.mark.parametrize("lang", ["en", "fr"])
def test_no_label_overlaps_another_or_is_clipped(lang):
    figures = {f"{name(path)} {key}": figure for path in DOSSIERS for key, figure in drawn(path, lang).items()}
    assert label_faults(figures) == []


def test_a_users_text_stays_text():
    figures = drawn(AWKWARD)
    assert "<script>alert(1)</script> & a_b" in labels(figures["site/log-1"])
    assert any(each.startswith("<b>tiny<…footing") for each in labels(figures["site/plan"]))


def test_french_has_decimal_commas():
    said = [each for figure in drawn(AWKWARD, "fr").values() for each in labels(figure)]
    assert "D = 1,2 m" in said
    assert [each for each in said if re.search(r"\d\.\d", each)] == []
