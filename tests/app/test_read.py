"""`assise read`."""

import json

from support import run
from support.files import SAMPLES


def read(path, *options):
    outcome = run("read", path, "--format", "json", *options)
    assert outcome.status == 0, outcome.err
    return json.loads(outcome.out)


def test_json_of_a_sounding():
    found = read(SAMPLES / "cone.gef")
    (sounding,) = found["soundings"]
    assert (found["kind"], sounding["name"], sounding["rows"][0]) == ("cpt", "S1", {"depth": 0.2, "qc": 1500})
    assert sounding["skipped"] == [{"lines": [14], "reason": "no value, or a void marker"}]


def test_a_file_of_several_kinds():
    assert read(SAMPLES / "site.ags")["kind"] == "mixed"
    assert read(SAMPLES / "site.ags", "--kind", "dpt")["kind"] == "dpt"


def test_json_of_reactions():
    found = read(SAMPLES / "etabs.csv")
    assert (found["kind"], found["layout"], found["supports"], len(found["rows"])) == ("loads", "ETABS", ["3", "4"], 8)
    greatest = {"case": "ELU 1 Max", "count": 2, "sum_N": 2900.5, "least_N": 1000, "greatest_N": 1900.5, "support": "4"}
    assert found["cases"][1] == greatest


def test_text_shows_kind_columns_units_range_and_what_was_skipped():
    said = " ".join(run("read", SAMPLES / "cone.gef").out.split())
    for expected in ("Cone sounding `S1`: 3 rows", "qc conusweerstand MPa 3 1500 … 4000 kPa", "1 (14): no value"):
        assert expected in said


def test_text_in_french():
    said = run("read", SAMPLES / "pressiometre.csv", "--lang", "fr").out
    assert "Sondage pressiométrique" in said
    assert "Colonnes non utilisées : Pf (bars)" in said.replace("\u00a0", " ").replace("\u202f", " ")


def test_options_settle_what_is_not_recognised(tmp_path):
    path = tmp_path / "a.csv"
    path.write_text("z;Rp\n1,500;2\n")
    assert "no column is recognised as `qc`" in run("read", path).err
    options = ["--column", "qc=Rp", "--unit", "qc=MPa", "--unit", "depth=m", "--decimal", "comma"]
    assert read(path, *options)["soundings"][0]["rows"] == [{"depth": 1.5, "qc": 2000}]
    assert run("read", path, "--unit", "qc").status == 2


def test_a_files_text_cannot_drive_the_terminal(tmp_path):
    path = tmp_path / "a.csv"
    path.write_text("name,z [m],qc [MPa]\n\x1b]0;x\x07,1,2\n")
    assert "\x1b" not in run("read", path).out
