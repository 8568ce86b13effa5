"""Load tables: our own layout, and the reactions that ETABS, SAP2000 and Robot export.

Nothing here loops over rows: a table may have millions.
"""

import re
import unicodedata
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace

import numpy as np
from numpy.typing import NDArray

from assise.checker.problems import InputError, Place, Problem, Refusal
from assise.checker.progress import tracked
from assise.checker.reading.extract import Extract, Measured, Skipped, unused_headings
from assise.checker.reading.fields import choose
from assise.checker.reading.files import File
from assise.checker.reading.tables import Coded, DataTable, Hints, Vocabulary, find_tables, fold, only_table
from assise.checker.reading.tables.table import capped, each_row
from assise.checker.terms import STATE_ALIASES, STATES
from assise.checker.text import Text
from assise.checker.units import is_per_run, measures
from assise.rules.loads.model import COMPONENTS

REACTIONS = {"N": ("FZ", 1), "H_B": ("FX", -1), "H_L": ("FY", -1), "M_B": ("MY", -1), "M_L": ("MX", 1)}
"""The reaction behind each component, and its sign, with Z upwards and B along X."""

_SPELLINGS = {
    "element": "id, footing, foundation, semelle, fondation, repère, fundering",
    "support": "label, joint label, joint, point, node, appui, noeud, knoop",
    "case": "load case, combination, combo, output case, load case/combo, cas, cas de charge, combinaison, combinatie, "
    "belastinggeval",
    "node_case": "noeud/cas, knoop/belastinggeval",
    "bar": "member/node/case, bar/node/case, barre/noeud/cas, member, frame, barre, beam, brace, area, link, column",
    "state": "limit state, état, état limite, grenstoestand",
    "set": "ensemble",
    "story": "storey",
    "step_type": "",
    "step_number": "step num",
    **dict.fromkeys(COMPONENTS, ""),
    **{f"{kind}{axis}": f"{kind}{number}" for kind in "FM" for number, axis in enumerate("XYZ", 1)},
}
VOCABULARY = Vocabulary(
    {key: words.split(", ") if words else () for key, words in _SPELLINGS.items()},
    [("element", "case", "N"), ("support", "case", "FZ"), ("support", "case", "N"), ("node_case", "FZ"), ("bar", "FZ")],
)
_FOOTER = re.compile(r"cas|sum|som|total|check|verif|precision")


def read_loads(file: File, hints: Hints) -> Extract:
    """The rows of a load table, as forces on the foundation. Its kind is `loads` or `reactions`."""
    tables = find_tables(file, VOCABULARY, hints)
    table = only_table([each for each in tables if not _of_bars(each)] or tables[:1])
    if _of_bars(table):
        fault = Text("these are the forces in members, not the reactions of supports; export the table of reactions")
        raise InputError(Problem(table.header, fault))
    is_own = "N" in table
    sources = {name: (name, 1) for name in COMPONENTS} if is_own else REACTIONS
    table, asides = _without_asides(table, [key for key, _ in sources.values()])
    table, texts, footer = _names(table)
    errors = [*_blanks(table, texts), *(_strays(table) if is_own else ())]
    numbers: dict[str, Measured] = {}
    for name, (key, sign) in tracked(sources.items(), Text("Reading")):
        try:
            numbers |= {name: _component(table, name, key, sign)} if key in table else {}
        except InputError as error:
            errors += error.problems
    for key, names, aliases in (("state", STATES, STATE_ALIASES), ("set", ("A1", "A2"), {})):
        texts |= {key: _words(table, key, names, aliases, errors)} if key in table else {}
    if not len(table):
        errors.append(Problem(table.header, Text("the table has no row of loads")))
    if errors := errors or _repeats(table, texts):
        raise InputError(*errors)
    used = [*texts, "element", "node_case", "step_type", "step_number", *(key for key, _ in sources.values())]
    notes = [*table.warnings, *(() if is_own else _short_of_cases(table, texts))]
    kind, lines = "loads" if is_own else "reactions", table.grid.lines[table.rows]
    unused = unused_headings(table, used)
    return Extract(kind, _layout(table), table.header, lines, numbers, texts, {}, unused, asides + footer, notes)


def _of_bars(table: DataTable) -> bool:
    return "N" not in table and ("bar" in table or "element" in table)


def _layout(table: DataTable) -> str:
    if "N" in table or "node_case" in table:
        return "Assise" if "N" in table else "Robot"
    return "SAP2000" if fold(table.heading("FZ").text).startswith("f3") else "ETABS"


def _without_asides(table: DataTable, forces: list[str]) -> tuple[DataTable, list[Skipped]]:
    """The table less its row of totals, and less the rows that hold only a remark."""
    label = next((key for key in ("element", "support") if key in table), "node_case")
    is_remark = np.ones(len(table), bool)
    for key in (label, *forces):
        is_remark[is_remark] = table.only(is_remark).blanks(key)
    is_total = table.totals([label, "story"])
    text = Text("left out: {reason}", reason=Text("a row of totals"))
    warnings = (*table.warnings, *(Problem(table.place(row), text, warning=True) for row in each_row(is_total)))
    skipped = [
        Skipped(table.grid.lines[table.rows[rows]].tolist(), reason)
        for rows, reason in ((is_remark, Text("a remark, with no load")), (is_total, Text("a row of totals")))
        if rows.any()
    ]
    return replace(table.only(~is_remark & ~is_total), warnings=warnings), skipped


def _names(table: DataTable) -> tuple[DataTable, dict[str, Coded], list[Skipped]]:
    """The support and the case of each row of loads. An envelope's `Max` and `Min`, and each step, are cases."""
    if "node_case" not in table:
        supports = table.texts("element" if "element" in table else "support")
        cases = table.texts("case").joined(table.texts("step_type")).joined(table.texts("step_number"))
        return table, {"support": supports, "case": _tidy(cases)}, []
    nodes, cases = table.halves("node_case", "/")
    is_load = nodes.where(map(str.isdecimal, nodes.names))
    # Robot ends with the sums of each case, under headings in the user's language.
    opens_footer = nodes.where(bool(_FOOTER.match(fold(name))) for name in nodes.names)
    is_footer = ~is_load & np.logical_or.accumulate(opens_footer)
    fault = Text("expected a node and a case, as in `12/ 3 (C)`")
    if problems := _at(table, ~is_load & ~is_footer, "node_case", fault):
        raise InputError(*problems)
    lines = table.grid.lines[table.rows[is_footer]].tolist()
    skipped = [Skipped(lines, Text("sums and checks below the reactions"))] if lines else []
    return table.only(is_load), {"support": nodes[is_load], "case": _tidy(cases[is_load])}, skipped


def _tidy(texts: Coded) -> Coded:
    return texts.renamed(" ".join(unicodedata.normalize("NFC", name).split()) for name in texts.names)


def _at(table: DataTable, rows: NDArray[np.bool_], key: str | None, fault: Text) -> list[Problem]:
    return capped(Problem(table.place(row, key), fault) for row in each_row(rows))


def _blanks(table: DataTable, texts: Mapping[str, Coded]) -> Iterator[Problem]:
    for key, fault in (
        ("support", Text("this row names no element or support; name it, or remove the row")),
        ("case", Text("this row names no case; name it, or remove the row")),
    ):
        yield from _at(table, texts[key].where(not name or name[0] == "#" for name in texts[key].names), None, fault)


def _strays(table: DataTable) -> Iterator[Problem]:
    """A force under a heading that is not ours would be left out of the check."""
    for each in (each for each in table.headings if each.key not in COMPONENTS):
        is_force = any(measures(each.unit or "", unit) for unit in ("kN", "kN.m", "kN/m"))
        if is_force or each.key in ("FX", "FY", "FZ", "MX", "MY"):
            fault = Text(
                "this force is none of {names}; rename it, name it in `columns:`, or remove it", names=list(COMPONENTS)
            )
            yield Problem(replace(table.header, field=each.text), fault)


def _component(table: DataTable, name: str, key: str, sign: int) -> Measured:
    """In our own layout an empty cell is an omitted component, and so zero; an export leaves none empty."""
    heading = table.heading(key)
    unit = COMPONENTS[name] + ("/m" if name == key and is_per_run(heading.unit or "") else "")
    values = table.numbers(key, unit)
    is_empty = np.isnan(values)
    if is_empty.any() and (name != key or name == "N"):
        raise InputError(*_at(table, is_empty, key, Text("this cell is empty; give its value, be it 0")))
    return Measured(np.where(is_empty, 0.0, sign * values + 0.0), unit, heading, negated=sign < 0)


def _words(
    table: DataTable, key: str, names: Iterable[str], aliases: Mapping[str, str], errors: list[Problem]
) -> Coded:
    """A column of words from a closed list, each in its usual spelling."""
    texts = table.texts(key)
    chosen: list[str] = []
    faults: dict[str, Text] = {}
    for text in texts.names:
        try:
            chosen.append(text and choose(text, names, aliases) if len(faults) < 100 else "")
        except Refusal as refusal:
            faults[text] = refusal.text
            chosen.append("")
    rows = each_row(texts.where(text in faults for text in texts.names))
    errors += capped(Problem(table.place(row, key), faults[texts[row]]) for row in rows)
    return texts.renamed(chosen)


def _repeats(table: DataTable, texts: Mapping[str, Coded]) -> list[Problem]:
    """Two rows for one support and case may be alternatives, or may be meant to add up."""
    keys = np.zeros(len(table), np.int64)
    for column in (*texts.values(), table.texts("story")):
        if keys.max() > 2**32:
            keys = np.unique(keys, return_inverse=True)[1]
        keys = keys * len(column.names) + column.codes
    if np.diff(np.sort(keys)).all():
        return []
    _, firsts, codes = np.unique(keys, return_index=True, return_inverse=True)
    return capped(
        Problem(
            table.place(row),
            Text(
                "`{support}` already has the case `{case}`, on row {line}; keep one, or rename it",
                support=texts["support"][row],
                case=texts["case"][row],
                line=table.place(firsts[codes[row]]).line,
            ),
        )
        for row in each_row(firsts[codes] != np.arange(len(keys)))
    )


def _short_of_cases(table: DataTable, texts: Mapping[str, Coded]) -> Iterator[Problem]:
    """An export gives every case at every support, unless it was filtered or cut short."""
    supports, count = texts["support"], len(texts["case"].present())
    counts = np.bincount(supports.codes)
    if short := [supports.names[code] for code in each_row((counts > 0) & (counts < count))]:
        text = Text("some of the {count} cases are missing at {names}; check the export", count=count, names=few(short))
        yield Problem(Place(table.header.file, sheet=table.header.sheet), text, warning=True)


def few(names: list[str], most: int = 50) -> list[str | Text]:
    """Names for a message."""
    more = [Text("and {count} more", count=len(names) - most)] if len(names) > most else []
    return [*(f"`{name}`" for name in names[:most]), *more]
