"""Past a limit, the input is refused with its name and the limit; and `docs/limits.md` lists them all."""

import ast
import random
import re

import pytest

from assise import codes
from assise.rules.loads.combinations import combine, count, lines_of
from assise.rules.loads.model import Action
from support import ROOT, refusal, run
from support.sentences import SOURCES

TABLE = (ROOT / "docs/limits.md").read_text("utf-8").partition("\n## ")[0]
ROWS = re.findall(r"^\|[^|]*\| ([\d,]+) \| (.+) \|$", TABLE, re.MULTILINE)
DOCUMENTED = {what: int(most.replace(",", "")) for most, what in ROWS}
LAYER = "{thickness: 9 m, gamma: 19 kN/m3, phi: 33 deg}"
FOOTING = "type: footing, ground: site, shape: strip, B: 2 m, D: 1 m, method: lab"
PILES = "type: piles, ground: site, kind: bored, B: 0.8 m, D: 8 m, method: lab"
SLOPE = "type: slope, ground: site, surface: [{x: 0, y: 0}, {x: 20 m, y: 8 m}]"
CLAIM = "{quantity: q_u, value: 1 kPa}"


def many(entry, times):
    name = re.sub("[^a-z]", "", entry) + str(times)
    return f"[&{name} {entry}" + f", *{name}" * (times - 1) + "]"


def dossier(fields, times=1, layers=1, more=""):
    elements = f"  - &first {{id: E0, {fields}}}\n" + "".join(
        f"  - {{<<: *first, id: E{n}}}\n" for n in range(1, times)
    )
    ground = f"grounds: {{site: {{water_depth: none, layers: {many(LAYER, layers)}}}}}"
    return f"format: 1\ncode: f62\n{ground}\n{more}\nelements:\n{elements}"


def acting(kinds):
    actions = ", ".join(f"{{name: a{n}, kind: {kind}, N: 9 kN}}" for n, kind in enumerate(kinds))
    return f"{FOOTING}, actions: [{actions}]"


def test_the_page_lists_every_limit_of_the_source():
    declared = {}
    for path in (path for folder in SOURCES for path in (ROOT / folder).rglob("*.py")):
        source = path.read_text("utf-8")
        for node in ast.walk(ast.parse(source)) if "Limit(" in source else ():
            match node:
                case ast.Call(ast.Name("Limit") | ast.Attribute(attr="Limit"), [most, ast.Call(_, [what])]):
                    declared[ast.literal_eval(what)] = ast.literal_eval(most)
    assert declared == {what: most for what, most in DOCUMENTED.items() if not what.endswith("`")}


ALIASES = "a0: &a0 [x, x]\n" + "".join(f"a{n + 1}: &a{n + 1} [*a{n}, *a{n}]\n" for n in range(30))
PAST = {
    "levels of nesting": lambda: "a: " + "[" * 5000 + "]" * 5000,
    "values in a document, with its aliases expanded": lambda: ALIASES,
    "entries in one list or mapping": lambda: f"a: {many('x', 100_001)}",
    "faults in a document, of which only some are listed": lambda: dossier(f"{FOOTING}, loads: {many('{}', 6000)}"),
    "elements": lambda: f"elements: {many('{}', 10_001)}",
    "codes named in a dossier": lambda: f"elements: [{', '.join(f'{{code: p{n}.yaml}}' for n in range(101))}]",
    "layers in a ground": lambda: dossier(FOOTING, layers=1001),
    "actions on one element": lambda: dossier(acting("A" * 201)),
    "combinations of one element's actions": lambda: dossier(acting("G" * 60)),
    "combinations times actions, summed over the elements": lambda: dossier(acting("G" * 6 + "Q" * 6), times=200),
    "claims on one element": lambda: dossier(f"{FOOTING}, claims: {many(CLAIM, 501)}"),
    "claims in a dossier": lambda: dossier(f"{FOOTING}, claims: {many(CLAIM, 500)}", times=21),
    "slices in a circle": lambda: dossier(f"{SLOPE}, slices: 501"),
    "circles in a search": lambda: dossier(f"{SLOPE}, circles: 200001"),
}


@pytest.mark.parametrize("what", PAST)
def test_past_a_limit(what):
    assert re.search(rf"dossier\.yaml.* past the limit of {DOCUMENTED[what]} {what}", refusal(PAST[what]()))


@pytest.mark.parametrize(("what", "fields"), [
    ("piles along each side of a `grid`", lambda n: f"{PILES}, grid: {{along_B: {n}, along_L: 1, spacing: 3 m}}"),
    ("`positions`", lambda n: f"{PILES}, positions: {many('{x: 0, y: 0}', n)}"),
    ("`profiles`", lambda n: f"{PILES}, profiles: {many('site', n)}"),
    ("`points`", lambda n: f"type: loaded_area, ground: site, points: {many('{name: a, x: 0, y: 0}', n)}"),
])  # fmt: skip
def test_past_the_bound_of_a_field(what, fields):
    most = DOCUMENTED[what]
    assert re.search(rf"(the limit is|from 1 to) {most}$", refusal(dossier(fields(most + 1))), re.MULTILINE)


def test_the_actions_of_columns_count():
    columns = acting("Q" * 30).replace("actions:", "L: 6 m, columns: [{y: 1 m, actions:") + "}]"
    assert "limit of 50000 combinations" in refusal(dossier(columns.replace("strip", "rectangle")))


def test_rows_that_many_elements_take(tmp_path):
    rows = "".join(f"S,c{n},ELU,9\n" for n in range(20_001))
    (tmp_path / "loads.csv").write_text(f"element,case,state,N [kN]\n{rows}")
    (path := tmp_path / "d.yaml").write_text(
        dossier(f"{FOOTING}, supports: [S]", 300, more="load_tables: [{file: loads.csv}]")
    )
    assert "loads.csv:2: past the limit of 6000000 rows taken" in refusal(path)


@pytest.mark.parametrize(("command", "megabytes"), [("check", 20), ("read", 350)])
def test_a_file_too_large_is_not_read(tmp_path, command, megabytes):
    with (path := tmp_path / ("big.yaml" if command == "check" else "big.csv")).open("wb") as stream:
        stream.truncate(megabytes * 10**6 + 1)
    outcome = run(command, path)
    assert (outcome.status, f"{path.name}: past the limit of {megabytes} MB" in outcome.err) == (2, True)


@pytest.mark.parametrize("code", ["f62", "dtr", "ec7-da3", "nf-p94"])
def test_the_count_of_combinations_is_that_of_those_made(code):
    draw = random.Random(code)
    for _ in range(20):
        psi = draw.choice([None, (0.7, 0.5, 0.3)])
        kinds = ["G", *draw.choices("GQQWSEA", k=draw.randint(0, 6))]
        groups = [draw.choice([None, "g" if kind == "G" else draw.choice("uv")]) for kind in kinds]
        actions = [Action.model_construct(kind=k, group=g, psi=psi) for k, g in zip(kinds, groups, strict=True)]
        for line in lines_of(codes.built_in(code)):
            assert count(line, actions) == len(list(combine(line, actions)))
