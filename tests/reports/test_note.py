"""What the note says, in each format."""

import hashlib
import re
import sys
from pathlib import Path

import pytest
import yaml
from openpyxl import load_workbook

from assise import __version__, rules
from assise.checker.text import Text
from assise.reports import figures, note
from assise.reports.figures import Figure
from support import checked, run
from support.pages import page, text_of

SITE = Path(__file__).with_name("site.yaml")
FORMATS = ("html", "md", "pdf", "xlsx")


def squeezed(text):
    return re.sub(r"\s", "", text)


@pytest.mark.parametrize("ending", FORMATS)
def test_every_format_says_what_a_signatory_needs(written, ending):
    text = squeezed(text_of(written(ending)))
    wanted = [
        "Oued bridge",
        "NC-04",
        "Not compliant (1) · Incomplete (1) · Compliant (1)",
        "Governing: barely-fails · Bearing · ELS · s · long term · utilisation 1.00002",
        "200.004 kPa > 200 kPa",
        "settlement is missing",
        "0.005 m (5 mm)",
        "covered by report G2",
        "Lapsed",
        "Not met: The base lies below the reach of frost.",
        "Observation 1 · barely-fails",
        "note p. 12",
        "not collated with the official texts",
        f"Assise {__version__}",
        hashlib.sha256(SITE.read_bytes()).hexdigest(),
        "Liquefaction",
    ]
    assert [each for each in wanted if squeezed(each) not in text] == []


def test_a_check_is_worked_out_down_to_its_inputs(written):
    text = page(written("md")).text
    assert "eB = |MB|/N = |40|/400 = 0.1 m" in text
    assert "B′ = B − 2·eB = 2 − 2 × 0.1 = 1.8 m" in text
    assert "qref = N/A′ = 400/3.6 = 111.1 kPa" in text
    assert "L = 2.5 m dossier, line 16" in text


def test_inputs_are_echoed_with_their_defaults_and_their_units(written):
    text = page(written("html")).text
    assert "allowable.ELS 200 kPa line 19" in text
    assert "gamma_w 10 kN/m³ default" in text
    assert "reference_stress meyerhof default" in text
    assert "water_depth none line 7" in text
    assert "N kN/m" in text


@pytest.mark.parametrize("ending", ["html", "md"])
def test_every_link_leads_to_one_place_in_the_page(written, ending):
    found = page(written(ending, SITE, rules.starter("piles")))
    assert len(found.ids) == len(set(found.ids))
    inner = {link for link in found.links if link != "data:," and not link.startswith("note-figures/")}
    assert len(inner) > 50
    assert inner <= {f"#{name}" for name in found.ids}


def test_several_dossiers_each_keep_their_verdict(written):
    text = page(written("html", SITE, rules.starter("footing"))).text
    assert re.search(r"site.yaml · Oued bridge barely-fails · Bearing 1.00002 ✗Not compliant", text)
    assert re.search(r"dossier2.yaml · My project F1 · \w+ 0.\d\d ✓Compliant", text)


def test_a_dossier_that_cannot_be_read_is_named_in_the_note(tmp_path):
    (tmp_path / "bad.yaml").write_text("format: 1\n")
    outcome = run("check", SITE, tmp_path / "bad.yaml", "--format", "md")
    assert outcome.status == 2
    assert re.search(r"Could not be read\n\n- \S*bad.yaml\S* elements", outcome.out)


def test_under_strict_a_warning_is_something_to_fix(written):
    text = page(written("md", options=("--strict",))).text
    assert re.search(r"To fix .*Frost depth 0.4 m < 0.5 m .*any warning is a failure.* To supply", text)


def test_a_pin_that_the_caller_sets_aside_is_not_shown_as_applied(written):
    text = page(written("md", options=("--no-given",))).text
    assert "not used in this run: passes settlement" in text
    assert "The checks use them" not in text


def test_departures_from_the_code_are_listed(written, tmp_path):
    pack = tmp_path / "lax.yaml"
    pack.write_text("name: lax\nextend: classic\nrules:\n  footing.frost_depth: {minimum: {lowland: 0.3 m}}\n")
    text = page(written("md", options=("--code", pack))).text
    assert "departures from the code (1)" in text
    assert re.search(r"Departures from classic: .*footing.frost_depth.* 0.5 m 0.3 m ! Laxer", text)


def test_french_has_its_words_and_its_decimal_commas(written):
    text = page(written("html", options=("--lang", "fr"))).text
    assert "Portance ELS · s · long terme 200,004 kPa > 200 kPa" in text
    assert not re.search(r"\b(Bearing|Working|Utilisation|default|since)\b", text)


def test_a_long_run_details_its_worst_elements_and_says_so(written, monkeypatch):
    dossier = yaml.safe_load(SITE.read_text())
    loads = [100, 1200, 300, 900, 200, 1100]
    like = dossier["elements"][0] | {"given": {"settlement": "1 mm"}}
    dossier["elements"] = [
        like | {"id": f"F{N}", "loads": [{"name": "s", "state": "ELS", "N": f"{N} kN"}]} for N in loads
    ]
    for name, value in {"ALWAYS_IN_FULL": 5, "_SIZE": 0, "_LEAST": 150_000}.items():
        monkeypatch.setattr(note, name, value)
    found = page(written("html", yaml.safe_dump(dossier | {"waivers": []})))
    detailed = [loads[int(name[1:]) - 1] for name in found.ids if re.fullmatch(r"e\d", name)]
    assert 2 <= len(detailed) < 6
    assert sorted(detailed) == sorted(loads)[-len(detailed) :]
    assert f"All 6 elements were checked. Full calculations are given for the {len(detailed)} worst" in found.text
    assert "F100 ✓0.10" in found.text


@pytest.mark.parametrize("ending", FORMATS)
def test_the_same_input_gives_the_same_bytes(written, ending):
    again = written(ending, options=("--lang", "en"))
    assert written(ending).read_bytes() == again.read_bytes()


@pytest.mark.parametrize("name", rules.type_names())
def test_every_starter_has_a_note_that_ends_with_what_is_not_examined(written, name):
    text = page(written("html", rules.starter(name))).text
    assert "Working" in text
    assert "Not examined The verdict covers the checks listed in this note" in text[-1000:]


def test_drawings_are_embedded_or_written_beside(written, monkeypatch):
    svg = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 99 20"><text y="15">drawn here</text></svg>'
    monkeypatch.setattr(figures, "_drawer", lambda name: lambda *_: [Figure("../Plan view", Text("Plan"), svg)])
    dossier = rules.starter("footing") + "# with drawings\n"
    assert written("html", dossier).read_text(encoding="utf-8").count(svg) == 2
    markdown = written("md", dossier)
    links = [link for link in page(markdown).links if link[0] != "#"]
    assert links == ["note-figures/site-1-plan-view.svg", "note-figures/e1-1-plan-view.svg"]
    assert [(markdown.parent / link).read_text() for link in links] == [svg, svg]
    assert text_of(written("pdf", dossier)).count("Plan") >= 2


def test_the_pdf_has_a_cover_contents_and_page_numbers(written):
    text = text_of(written("pdf"))
    assert re.search(r"Revision B .*Signature Prepared by Checked by Approved by .*Contents .*Verdict", text)
    assert re.search(r"NC-04 · rev. B · Assise \S+ 3 / \d+", text)


def test_without_typst_the_mend_is_given_and_nothing_is_written(tmp_path, monkeypatch):
    monkeypatch.setitem(sys.modules, "typst", None)
    outcome = run("check", SITE, "-o", tmp_path / "note.html", "-o", tmp_path / "note.pdf")
    assert outcome.status == 2
    assert "note.pdf: PDF needs the `pdf` extra; run `pip install typst`" in outcome.err
    assert list(tmp_path.iterdir()) == []


def test_the_workbook_makes_room_for_wrapped_text(written):
    sheet = load_workbook(written("xlsx"))["Summary"]
    hashes = [cell for row in sheet.rows for cell in row if re.fullmatch(r"[0-9a-f]{64}", str(cell.value))]
    assert {sheet.row_dimensions[cell.row].height for cell in hashes} == {45}, "64 digits take three lines of 15 points"


def test_the_workbook_lists_every_check_with_its_numbers(written):
    sheet = load_workbook(written("xlsx"))["Checks"]
    head, *rows = sheet.values
    listed = [dict(zip(head, row, strict=True)) for row in rows]
    expected = checked(SITE, all_cases=False).json["elements"]
    assert [(row["Element"], row["Rule"]) for row in listed] == [
        (e["id"], c["rule"]) for e in expected for c in e["checks"]
    ]
    (at,) = [at for at, row in enumerate(listed, 2) if "Fail" in row["Status"]]
    assert (listed[at - 2]["Value"], listed[at - 2]["Limit"]) == pytest.approx((200.004, 200))
    use = sheet.cell(at, head.index("Utilisation") + 1)
    assert (use.value, use.number_format) == (pytest.approx(1.00002), "0.00000")
