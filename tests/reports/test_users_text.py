"""Whatever a user types in a name or a note is shown as typed, and is never read as markup or as a formula."""

import json
from pathlib import Path

import pytest
import yaml
from openpyxl import load_workbook

from support.pages import page, text_of

AWKWARD = {
    "project": "</title><u>A</u> & B",
    "reference": '</style>"NC" \\ 4',
    "element": "=1+1",
    "note": "1. *a* _b_ `c` [d](e) <del>f</del>",
    "ground": "a|b ~~c~~ $d$",
    "layer": '#panic("x") @y',
    "case": "-2 | <i>3</i>",
    "reason": "# no &amp; title",
    "by": "+33 // *x*",
    "source": "![p](q) {{ 7 }}",
}


def dossier(names):
    tree = yaml.safe_load(Path(__file__).with_name("site.yaml").read_text())
    element = tree["elements"][1] | {"id": names["element"], "note": names["note"], "ground": names["ground"]}
    element["loads"][0]["name"] = element["claims"][0]["case"] = names["case"]
    element["claims"][0]["source"] = names["source"]
    ground = tree["grounds"]["site"]
    ground["layers"][0]["name"] = names["layer"]
    return json.dumps(
        tree
        | {
            "project": {"name": names["project"], "reference": names["reference"]},
            "grounds": {names["ground"]: ground},
            "elements": [element],
            "waivers": [{"rule": "footing.settlement", "reason": names["reason"], "by": names["by"]}],
        }
    )


@pytest.mark.parametrize("ending", ["html", "md", "pdf", "xlsx"])
def test_it_is_shown_as_typed(written, ending):
    text = text_of(written(ending, dossier(AWKWARD)))
    assert [each for each in AWKWARD.values() if each not in text] == []


@pytest.mark.parametrize("ending", ["html", "md"])
def test_it_adds_no_tag_and_no_link(written, ending):
    awkward, tame = (page(written(ending, dossier(names))) for names in (AWKWARD, {key: key for key in AWKWARD}))
    assert (awkward.tags, awkward.links, awkward.ids) == (tame.tags, tame.links, tame.ids)


def test_no_cell_of_the_workbook_is_a_formula(written):
    book = load_workbook(written("xlsx", dossier(AWKWARD)))
    cells = [cell for sheet in book for row in sheet.iter_rows() for cell in row]
    assert {cell.data_type for cell in cells} == {"s", "n"}
    assert {cell.quotePrefix for cell in cells if cell.value == "=1+1"} == {True}


@pytest.mark.parametrize("ending", ["html", "md", "pdf", "xlsx"])
def test_line_breaks_and_control_characters_break_nothing(written, ending):
    text = text_of(written(ending, dossier(AWKWARD | {"note": "first\n\n# second\r\nbell\a \u202eend"})))
    assert "first # second bell" in text
    assert not {"\a", "\u202e"} & set(text)
