"""A user's own pack: what it changes, what is refused, and what the reports say of it."""

import hashlib
import textwrap

import pytest

from support import checked, refusal, run
from support.footings import SERVICE, ULTIMATE, dossier, footing, write

PRESSURE = "footing.limit.pressure"


@pytest.fixture
def under(tmp_path):
    """Save a pack and a dossier that names it, and return the dossier's path."""

    def save(pack, *elements, **fields):
        (tmp_path / "office.yaml").write_text(textwrap.dedent(pack).lstrip(), encoding="utf-8")
        return write(tmp_path / "dossier.yaml", dossier(*elements, code="office.yaml", **fields))

    return save


def departures(result):
    (code,) = result.json["codes"]
    return [(each["name"], *each["for"], each["old"], each["new"], each["effect"]) for each in code["departures"]]


def test_a_factor_changes_its_own_state_only(under):
    plain, own = checked(dossier()), checked(under("{extend: f62, parameters: {gamma_q: {SLS: 4}}}"))
    q_u = plain.value("q_u", state="ELS")
    assert own.value("q_adm", state="ELS") == pytest.approx(18 + (q_u - 18) / 4)
    assert own.value("q_adm", state="ELU") == plain.value("q_adm", state="ELU")
    assert departures(own) == [("gamma_q", "ELS", "3", "4", None)]


def test_a_users_figure_prevails_over_a_more_specific_built_in_one(under):
    rare = footing(loads=[ULTIMATE, SERVICE | {"state": "ELS-RARE", "M_B": "300 kN.m"}])
    assert checked(dossier(rare)).check("footing.decompression")["status"] == "pass"
    result = checked(under("{extend: f62, rules: {footing.decompression: {minimum: {ELS: 95 %}}}}", rare))
    assert result.check("footing.decompression")["status"] == "fail"
    assert departures(result) == [
        ("footing.decompression.minimum", "ELS-RARE", "75 %", "95 %", "stricter"),
        ("footing.decompression.minimum", "ELS", "100 %", "95 %", "laxer"),
    ]


def test_a_national_annex_supplies_what_the_code_lacks(under):
    element = footing(loads=[ULTIMATE, SERVICE, ULTIMATE | {"name": "a", "state": "ELA"}])
    assert checked(dossier(element, code="ec7-da2")).verdict == "incomplete"
    result = checked(under("{extend: ec7-da2, parameters: {gamma_Rv: {ELA: 1.2}, gamma_Rh: {ELA: 1}}}", element))
    assert result.verdict == "compliant"
    assert result.value("q_adm", state="ELA") == pytest.approx(result.value("q_u", state="ELA") / 1.2)


@pytest.mark.parametrize(
    ("entry", "element", "verdict", "departure"),
    [
        ("footing.frost_depth: {advisory: no}", {"D": "0.4 m", "B": "3 m"}, "non_compliant", "stricter"),
        ("footing.rigidity: {advisory: no}", {}, "incomplete", "stricter"),
        ("footing.bearing: {advisory: yes}", {"B": "1.2 m"}, "compliant", "laxer"),
        ("footing.bearing: {applies: no}", {"B": "1.2 m"}, "compliant", "laxer"),
        ("footing.bearing: {states: [ELA]}", {"B": "1.2 m"}, "compliant", "laxer"),
        ("footing.bearing: {requires: []}", {}, "compliant", "laxer"),
    ],
)
def test_a_rule_is_made_required_or_not(under, entry, element, verdict, departure):
    result = checked(under(f"{{extend: f62, rules: {{{entry}}}}}", footing(**element)))
    ((_, old, new, effect),) = departures(result)
    assert (result.verdict, effect) == (verdict, departure)
    assert old != new


@pytest.mark.parametrize(
    ("pack", "expected"),
    [
        ("{extend: ec7-da2, parameters: {gamma_Rv: 1.4}}", [("gamma_Rv", "none", "1.4", None)]),
        ("{extend: f62, parameters: {gamma_q: 2}}", [("gamma_q", "ELS", "3", "2", None)]),
        (
            "{extend: f62, rules: {footing.frost_depth: {minimum: 1 m}}}",
            [("footing.frost_depth.minimum", "lowland", "0.5 m", "1 m", "stricter")],
        ),
        (
            "{extend: f62, rules: {footing.decompression: {minimum: 100 %}}}",
            [("footing.decompression.minimum", "ELS-RARE", "75 %", "100 %", "stricter")],
        ),
    ],
)
def test_a_figure_for_every_case_departs_wherever_it_differs_or_fills_a_gap(under, pack, expected):
    assert departures(checked(under(pack))) == expected


def test_what_restates_the_code_is_no_departure(under):
    pack = """
        extend: f62
        requires: [ELS, ELU]
        variants: {sliding_formula: partial-factors}
        parameters: {sliding_cohesion_cap: 0.075 MPa}
        rules: {footing.overturning: {minimum: 0.1, states: [ELA, ELU]}}
    """
    assert departures(checked(under(pack))) == []


def test_variants_tables_and_required_states_are_departures(under):
    pack = """
        extend: f62
        requires: [ELU]
        variants: {bearing_formula: das}
        parameters: {k_p_table: {table: {classes: {sand-B: [1, 0.4], sand-A: [1, 0.35]}}}}
    """
    found = departures(checked(under(pack)))
    assert found[:2] == [("requires", "ELU, ELS", "ELU", "laxer"), ("bearing_formula", "table", "das", None)]
    assert ("k_p_table", "classes", "sand-B", "[1, 0.50]", "[1, 0.4]", None) in found
    assert ("k_p_table", "classes", "clay-A", "[0.8, 0.25]", "none", None) in found
    assert not any("sand-A" in each for each in found)


def limit(entry, code="f62"):
    return f"{{extend: {code}, rules: {{{PRESSURE}: {{{entry}}}}}}}"


@pytest.mark.parametrize(
    ("entry", "status", "utilisation"),
    [
        ("quantity: q_ref, maximum: 1 bar, states: [ELS]", "fail", 700 / 6 / 100),
        ("quantity: q_ref, maximum: 200 kPa, states: [ELU]", "pass", 1000 / 6 / 200),
        ("quantity: q_ref, maximum: 1 bar, states: [ELS], advisory: true", "warning", 700 / 6 / 100),
        ("quantity: B, minimum: 250 cm, states: []", "fail", 1.25),
        ("quantity: p_le, minimum: 1 MPa, states: [ELU]", "not_checked", None),
        ("quantity: p_le, minimum: 1 MPa, states: [ELU], when: {method: pmt}", "not_applicable", None),
        ("quantity: q_ref, maximum: 1 bar, states: []", "not_checked", None),
        ("quantity: q_ref, maximum: 1 bar, states: [ELS-QP]", "not_checked", None),
    ],
)
def test_a_new_limit_on_a_quantity(under, entry, status, utilisation):
    check = checked(under(limit(entry))).check(PRESSURE)
    assert (check["status"], check["utilisation"], check["basis"]) == (status, pytest.approx(utilisation), "user")


def test_a_new_limit_can_be_waived_and_binds_only_under_its_pack(under):
    waiver = {"rule": PRESSURE, "element": "F1", "reason": "rock", "by": "Control office"}
    pack = limit("quantity: q_ref, maximum: 1 bar, states: [ELS]")
    result = checked(under(pack, footing(), footing(id="F2", code="f62"), waivers=[waiver]))
    assert (result.check(PRESSURE)["status"], result.checks(PRESSURE, "F2")) == ("waived", [])


def test_packs_extend_each_other_and_every_file_is_hashed(under, tmp_path):
    (tmp_path / "annex").mkdir()
    files = {
        "annex/national.yaml": limit("quantity: q_ref, maximum: 2 bar, states: [ELS]", "ec7-da2"),
        "annex/regional.yaml": "{extend: national.yaml, parameters: {gamma_Rv: {ELU: 1.5}}}",
    }
    for name, text in files.items():
        (tmp_path / name).write_text(text)
    result = checked(under(f"{{extend: annex/regional.yaml, rules: {{{PRESSURE}: {{maximum: 1 bar}}}}}}"))
    assert (result.json["codes"][0]["base"], result.check(PRESSURE)["limit"]) == ("ec7-da2", 100)
    assert [each[0] for each in departures(result)] == [PRESSURE, "gamma_Rv", f"{PRESSURE}.maximum"]
    hashes = {each["sha256"] for each in result.json["files"]}
    assert len(hashes) == 4
    assert {hashlib.sha256(text.encode()).hexdigest() for text in files.values()} < hashes


def test_the_command_line_imposes_a_pack(tmp_path):
    pack = write(tmp_path / "office.yaml", {"name": "mine", "extends": "dtr", "parameters": {"gamma_q": 9}})
    assert "did you mean `extend`" in refusal(dossier(), "--code", pack)
    pack.write_text(pack.read_text().replace("extends", "extend"))
    result = checked(dossier(), "--code", pack)
    assert (result.element()["code"], result.verdict) == ("mine", "non_compliant")
    assert "office.yaml" in [each["name"] for each in result.json["files"]]


@pytest.mark.parametrize("entry", ["parameters: {gamma_q: 4}", "rules: {footing.eccentricity: {maximum: 1/6}}"])
def test_a_figure_that_the_code_never_reads_gets_a_warning(under, entry):
    (warning,) = checked(under(f"{{extend: nf-p94, {entry}}}")).warnings
    assert "plays no part under nf-p94" in warning


def test_every_fault_is_reported_at_once_at_its_line(under):
    pack = """
        extend: f62
        requires: [ELX]
        variants:
          sliding_formla: fixed-ratio
          bearing_formula: dass
        parameters:
          gama_q: 3
          gamma_q: {ELUU: 3}
          sliding_cohesion_cap: 50 kN
        rules:
          footing.bearin: {advisory: true}
          footing.overturning: {advisory: maybe}
          footing.frost_depth: {minimum: 0.8}
          footing.sliding: {advsory: true}
    """
    lines = refusal(under(pack, gamma_w="10")).splitlines()
    expected = {
        2: "`ELX` is unknown",
        4: "`sliding_formula`?",
        5: "`das`?",
        7: "`gamma_q`?",
        8: "`ELU`?",
        9: "wrong unit",
        11: "`footing.bearing`?",
        12: "`maybe` is unknown",
        13: "has no unit",
        14: "`advisory`?",
    }
    assert lines[0].startswith("dossier.yaml:")
    assert len(lines) == len(expected) + 1
    for line, (number, words) in zip(lines[1:], expected.items(), strict=True):
        assert line.startswith(f"office.yaml:{number}: ")
        assert words in line


@pytest.mark.parametrize(
    ("pack", "words"),
    [
        ("title: mine", "add `extend:`"),
        ("extend: f26", "did you mean `f62`"),
        ("extend: _common", "is unknown"),
        ("extend: office.yaml", "extends itself"),
        ("extend: missing.yaml", "there is no file"),
        ("extend: ../elsewhere.yaml", "lies outside"),
        ("- extend: f62", "expected one document"),
        ("{extend: f62, name: DTR}", "a built-in code has this name"),
        ("{extend: f62, borrows: {footing: classic}}", "only a built-in pack borrows"),
        ("{extend: f62, rules: [footing.bearing]}", "expected `key: value` pairs"),
        ("{extend: f62, rules: {footing.bearing: off}}", "expected `key: value` pairs"),
        ("{extend: f62, parameters: {gamma_q: 0}}", "cannot be zero"),
        ("{extend: f62, parameters: {gamma_q: -2}}", "impossible"),
        ("{extend: f62, parameters: {gamma_q: [2, 3]}}", "expected a single value"),
        ("{extend: f62, parameters: {gamma_q: {clause: B.3}}}", "no value is given"),
        ("{extend: f62, parameters: {gamma_q: {value: 2, basis: hearsay}}}", "`hearsay` is unknown"),
        ("{extend: f62, parameters: {gamma_q: {ELU: {ELS: 3}}}}", "never hold together"),
        ("{extend: f62, parameters: {k_p_table: 3}}", "expected `table:`"),
        ("{extend: f62, parameters: {k_p_table: {table: {classes: {sand-D: [1, 1]}}}}}", "`sand-D` is unknown"),
        ("{extend: f62, parameters: {footing.overturning: 3}}", "under `rules`"),
        ("{extend: f62, rules: {footing.overturning: {minimum: 20}}}", "write `20 %`"),
        ("{extend: f62, rules: {footing.overturning: {minimum: null}}}", "no value is given"),
        ("{extend: f62, rules: {footing.overturning: {maximum: 20 %}}}", "use `minimum`"),
        ("{extend: f62, rules: {footing.overturning: {minimum: {ELS: 20 %}}}}", "does not run at ELS"),
        ("{extend: f62, rules: {footing.bearing: {maximum: 0.9}}}", "assise rules footing.bearing"),
        ("{extend: f62, rules: {footing.bearing: {states: []}}}", "depends on loads"),
        ("{extend: f62, rules: {footing.bearing: {when: {method: pmt}}}}", "goes with `quantity`"),
        ("{extend: f62, rules: {footing.middle_third: {maximum: 1}}}", "needs its states"),
        ("{extend: f62, rules: {footing.middle_third: {states: [ELS]}}}", "add `maximum`"),
        ("{extend: f62, rules: {footing.middle_third: {applies: false}}}", "does not have this rule"),
        ("{extend: f62, rules: {footing.mine: {quantity: B, minimum: 1 m, states: []}}}", "`TYPE.limit.NAME`"),
        ("{extend: f62, rules: {foting.limit.b: {quantity: B, minimum: 1 m, states: []}}}", "`footing`?"),
        (limit("quantity: qref, maximum: 1 bar, states: [ELS]"), "`q_ref`?"),
        (limit("quantity: q_ref, maximum: 1 m, states: [ELS]"), "wrong unit"),
        (limit("quantity: q_ref, states: [ELS]"), "either `minimum` or `maximum`"),
        (limit("maximum: 1 bar, states: [ELS]"), "add `quantity`"),
        (limit("quantity: q_ref, maximum: 1 bar, states: [ELS], when: {method: pnt}"), "`pmt`?"),
    ],
)
def test_refused(under, pack, words):
    assert words in refusal(under(pack))


def test_two_packs_that_extend_each_other_are_refused(under, tmp_path):
    (tmp_path / "other.yaml").write_text("extend: ./office.yaml")
    assert refusal(under("extend: other.yaml")).startswith("other.yaml:1: extend: `office.yaml` extends itself")


@pytest.mark.parametrize("form", ["html", "md"])
def test_reports_list_the_departures_and_keep_users_text_as_text(under, form):
    pack = f"""
        extend: f62
        title: "<b>{{mine}}</b>"
        rules:
          footing.overturning: {{minimum: 5 %, clause: Manual 7}}
          {PRESSURE}: {{quantity: q_ref, maximum: 2 bar, states: [ELS], description: "<i>{{low}}</i>"}}
    """
    report = run("check", under(pack), "--format", form).out
    for words in ("footing.overturning.minimum", "10 %", "5 %", "Laxer", "Manual 7", "office.yaml:4", "2 bar"):
        assert words in report
    assert "<b>{mine}" not in report
    assert "<i>{low}" not in report


def test_the_summary_says_that_a_pack_is_laxer(under):
    summary = run("check", under("{extend: f62, rules: {footing.sliding: {applies: false}}}")).out
    assert "extends `f62`. Departures: 1; plainly laxer: 1." in summary
