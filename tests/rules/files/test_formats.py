"""Each format of soundings gives the readings that were written in it."""

import pytest

from assise.checker.problems import InputError
from assise.checker.reading.tables import Hints
from assise.rules.files.soundings import read_soundings
from support.files import SAMPLES, text_file, workbook

CONE = [{"depth": 0.2, "qc": 1500}, {"depth": 0.4, "qc": 2250}, {"depth": 0.6, "qc": 4000}]


def sample(name):
    return (SAMPLES / name).read_text("utf-8")


def soundings(text, encoding="utf-8", **hints):
    return read_soundings(text_file(text, "file", encoding) if isinstance(text, str) else text, Hints(**hints))


def rows(text, **options):
    return list(soundings(text, **options)[0].records())


def warnings(text):
    return "\n".join(note.say() for note in soundings(text)[0].warnings)


def refusal(text, **hints):
    with pytest.raises(InputError) as error:
        soundings(text, **hints)
    return str(error.value)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
@pytest.mark.parametrize("ending", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("name", ["cone.gef", "cone.xml", "site.ags", "cone.csv"])
def test_one_cone_sounding_in_every_format(name, ending, encoding):
    first = soundings(sample(name).replace("\n", ending), encoding)[0]
    assert (first.kind, first.name, list(first.records()), first.warnings) == ("cpt", "S1", CONE, [])


def test_gef_says_what_it_skipped_and_ignores_lastscan():
    (cone,) = soundings(sample("cone.gef"))
    assert [(each.lines, str(each.reason)) for each in cone.skipped] == [([14], "no value, or a void marker")]
    assert "announces 9 rows; all 4 are read" in cone.notes[0].say()


def test_gef_with_blanks_negative_lengths_and_exponents():
    head = "#GEFID = 1,0,0\n#COLUMNINFO =  1,m,lengte,1\n#COLUMNINFO =  2,Mpa,conus,2\n#EOH =\n"
    text = head + "0.0 9.9990e+003\n -2.0000E-01  1.5000E+00\n -4.0000E-01  2.2500E+00\n -6.0000E-01  4.0000E+00\n"
    assert (rows(text), warnings(text)) == (CONE, "")


def test_readings_in_a_predrilled_hole_are_pointed_out():
    assert "predrilled to 0.3 m" in warnings(sample("cone.gef").replace("13, 0,", "13, 0.3,"))


@pytest.mark.parametrize(
    ("name", "old", "new", "message"),
    [
        ("cone.gef", "#EOH=", "", "has no end"),
        ("cone.gef", "0.03;0.60;4.000", "0.60;4.000", "file:17: this row has 2 values"),
        ("cone.gef", "4.000", "4.0x0", "file:17: conusweerstand: `4.0x0` is not a number"),
        ("cone.gef", "conusweerstand, 2", "qt, 13", "this is no cone sounding"),
        ("cone.gef", "3, MPa", "3, -", "is not a known unit"),
        ("cone.xml", "</CPT_O>", "", "damaged or cut short"),
        ("cone.xml", "0.600,0.600,", "0.600,", "record 2 has 24 values"),
        ("cone.xml", "cptResult", "other", "holds no cone sounding"),
        ("cone.xml", "?>", '?><!DOCTYPE a [<!ENTITY x "S1">]>', "DOCTYPE is refused"),
        ("site.ags", '"MN/m2"', '""', "file:8: SCPT_RES: this column has no unit"),
        ("site.ags", '"0.40","2.250"', '"0.40"', "file:12: this row has 3 values"),
        ("site.ags", '"GROUP","PMMG"', '"GROUP","SCPT"', "comes twice"),
        ("cone.csv", "2.25", "#N/A", "file:3: qc [MPa]: `#N/A` is not a number"),
        ("cone.csv", "2.25", "-2.25", "`-2.25` is impossible"),
        ("cone.csv", "2.25", "2250", "`2250` is impossible"),
        ("cone.csv", "0.4", "-0.4", "`-0.4` is impossible"),
        ("cone.csv", "0.4", "", "file:3: Depth [m]: this reading has no `depth`"),
        ("cone.csv", "0.6", "#REF!", "`#REF!` is not a number"),
        ("cone.csv", "2.25", "< 2", "`< 2` is not a number"),
        ("pressiometre.csv", "2,0;6,5", "1,0;6,5", "another test lies at this depth"),
    ],
)
def test_a_fault_is_named_at_its_line(name, old, new, message):
    assert old in sample(name)
    assert message in refusal(sample(name).replace(old, new))


def test_ags3_is_told_apart():
    assert "AGS 3" in refusal('"**PROJ"\n"*PROJ_ID"\n"1"\n')


def test_ags_holds_every_kind():
    found = {(each.kind, each.name): each for each in soundings(sample("site.ags"))}
    assert list(found) == [("cpt", "S1"), ("cpt", "S2"), ("pmt", "SP1"), ("dpt", "DP1"), ("oedometer", "BH1/4.10")]
    assert next(found["pmt", "SP1"].records()) == {"depth": 1, "pl": 800, "Em": 8000}
    probe = [tuple(row.values()) for row in found["dpt", "DP1"].records()]
    assert probe == [(0.05, 2, 0.1), (0.2, 6, 0.2), (0.35, 8, 0.1)]
    assert [row["stress"] for row in found["oedometer", "BH1/4.10"].records()] == [10, 100, 1000, 100]


def test_ags_pushes_through_the_same_depths_are_two_soundings():
    data = "".join(f'"DATA","S1","{test}","{depth}","5"\n' for test in "AB" for depth in (1, 2))
    text = '"GROUP","CPTT"\n"HEADING","LOCA_ID","CPTG_TESN","CPTT_DPTH","CPTT_QC"\n"UNIT","","","m","MPa"\n' + data
    assert [each.name for each in soundings(text)] == ["S1/A", "S1/B"]


def test_ags_pmtg_has_a_gross_pressure_and_no_modulus():
    text = '"GROUP","PMTG"\n"HEADING","LOCA_ID","PMTG_DPTH","PMTG_PL"\n"UNIT","","m","kPa"\n"DATA","B","2.0","900"\n'
    assert rows(text) == [{"depth": 2, "pl": 900}]
    assert "taken as Ménard's" in warnings(text)


@pytest.mark.parametrize(
    "text",
    [
        "depth_m,qc_kPa,fs_kPa\n0.6,4000,1\n0.2,1500,\n0.4,2250,x\n",
        "Sondering 12\n\nDiepte (m);Conusweerstand (MPa)\n0,2;1,5\n;\n0,4;2,25\n0,6;4\n",
        "N°\tPROFONDEUR\tRésistance de pointe\n\t(cm)\t(bars)\n1\t20\t15\n2\t40\t22,5\n3\t60\t40\n",
        "Depth (m bgl),qc [MPa]\n0.2,1.5\n0.3,-9999\n0.35,n/a\n0.4,2.25\n0.45,999\n0.5,-\n0.6,4\n0.6,4\n",
        "Sondeerlengte [m];Diepte [m];qc [MPa]\n0,2;0,19;1,5\n0,4;0,39;2,25\n0,6;0,58;4\n",
    ],
)
def test_cone_tables_in_three_languages(text):
    assert (rows(text), warnings(text)) == (CONE, "")


def test_only_the_asterisk_tells_net_from_gross_and_a_bound_warns():
    text = sample("pressiometre.csv")
    assert rows(text)[2] == {"depth": 3, "pl_net": 4800, "pl": 4830, "Em": 60_000}
    assert "file:4: Pl* (bars): `> 48` is only a lower bound" in warnings(text)


@pytest.mark.parametrize(
    ("heading", "key"),
    [("Pl*", "pl_net"), ("Pression limite (Pl*)", "pl_net"), ("Pl nette", "pl_net"), ("PL", "pl"), ("EM", "Em")],
)
def test_pressuremeter_headings(heading, key):
    assert rows(f"Prof. (m);{heading} (MPa);Pl*/Pf\n1;2;3\n") == [{"depth": 1, key: 2000}]


def test_e_in_a_unit_of_stress_is_the_modulus():
    assert rows("z (m);Pl* (MPa);E (MPa)\n1;1;12\n")[0]["Em"] == 12_000


@pytest.mark.parametrize(
    ("more", "message"),
    [
        ("S1,0.4,9,\n", "file:5: left out: a weaker reading at the same depth is kept"),
        ("Total,1.2,7.75,\n", "file:5: left out: text below the last reading"),
        (",Mean,2.58,\n", "file:5: left out: text below the last reading"),
    ],
)
def test_a_row_left_out_is_reported(more, message):
    assert rows(sample("cone.csv") + more) == CONE
    assert message in warnings(sample("cone.csv") + more)


def test_drift_is_zero_and_a_faint_sounding_is_doubted():
    assert rows(sample("cone.csv").replace("1.5", "-0.02"))[0]["qc"] == 0
    assert "check the unit" in warnings(sample("cone.csv").replace("MPa", "kPa"))


def test_each_sheet_and_each_name_is_a_sounding():
    head = ["Sondage", "z (m)", "pl* (MPa)"]
    file = workbook(
        {"Garde": [["Rapport"]], "SP1": [head[1:], [1, 1]], "X": [head, ["A", 1, 1], [None, 2, 2], ["B", 1, 3]]}
    )
    assert [(each.name, len(each.lines)) for each in soundings(file)] == [("SP1", 1), ("A", 2), ("B", 1)]
