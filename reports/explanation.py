"""The derivation of a rule or quantity as a tree of plain text, down to dossier lines and clauses."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cache

from assise.checker.explanation import Explanation
from assise.checker.packs import Citation
from assise.checker.problems import Place
from assise.checker.result import Check
from assise.checker.sheets import Sheet, Step
from assise.checker.text import Language, Text, unit_sign
from assise.checker.working import Cell, Table
from assise.reports import wording
from assise.reports.notation import Notation
from assise.reports.notices import one_line

_MOST_ROWS = 40


def render(explanation: Explanation, language: Language, depth: int | None = None) -> str:
    """The element and its row, the outcome if it is a rule, and the tree down to so many levels."""
    sheet, check = explanation.sheet, explanation.check
    head = [explanation.element.id, explanation.name, explanation.element.pack.name, *(_row(sheet) if sheet else ())]
    lines = [" · ".join(map(language.say, head))]
    if check:
        lines += _outcome(check, language)
    if sheet:
        lines += ["", *_Tree(sheet, language, depth).lines(explanation.name)]
    return "".join(f"{one_line(line).rstrip()}\n" for line in lines)


def _row(sheet: Sheet) -> list[Text | str]:
    case = sheet.case and Text("case {case}", case=sheet.case)
    support = sheet.support and Text("support {name}", name=sheet.support)
    return [part for part in (sheet.state, case, support, sheet.term and wording.TERM[sheet.term], sheet.part) if part]


def _outcome(check: Check, language: Language) -> Iterator[str]:
    use = Text("utilisation {use}", use=wording.utilisation(check.utilisation, language))
    parts = (wording.STATUS[check.status], check.utilisation is not None and use, check.reason)
    yield " · ".join(
        filter(None, (*(language.say(part) for part in parts if part), _cited(check.citation, None, language)))
    )


def _cited(citation: Citation | None, basis: str | None, language: Language) -> str:
    """`f62 B.3.1 [teaching text]`. What all the packs share is cited by its basis alone."""
    words = wording.BASIS.get(basis or (citation.basis if citation else ""))
    pack = citation and not citation.pack.startswith("_") and citation.pack
    return " ".join(part for part in (pack, citation and citation.clause, words and f"[{language.say(words)}]") if part)


@dataclass
class _Tree:
    sheet: Sheet
    language: Language
    depth: int | None
    shown: set[str] = field(default_factory=set)

    def __post_init__(self) -> None:
        self.notation, self.step = Notation(self.language), cache(self.sheet.step)

    def lines(self, name: str, branch: str = "", indent: str = "", level: int = 0) -> Iterator[str]:
        """A step and all under it. One that was already worked out shows only its value."""
        step, say = self.step(name), self.language.say
        if name in self.shown and (step.sources or step.table):
            value = f"{step.symbol} = {self.notation.value(step.value, step.unit)}"
            yield f"{branch}{say(step.description) if step.unit is None else value}  ↑"
            return
        is_cut = self.depth is not None and level >= self.depth
        sources = () if is_cut else step.sources
        is_object = step.unit is None and step.kind != "rule"
        headline = say(step.description) if is_object else self.notation.line(step, self.step)
        yield "   ".join(filter(None, (branch + headline, "…" if is_cut and step.sources else "", self._origin(step))))
        if name not in self.shown:
            details = self._details(step, described=is_object)
            yield from (f"{indent}{'│' if sources else ' '} {line}" for line in details)
        if not is_cut:
            self.shown.add(name)
        for source in sources:
            is_last = source == sources[-1]
            fork, stem = ("└─ ", "   ") if is_last else ("├─ ", "│  ")
            yield from self.lines(source, indent + fork, indent + stem, level + 1)

    def _origin(self, step: Step) -> str:
        """The line that a value was typed on, or its clause and basis."""
        place = step.place or (getattr(step.value, "place", None) if step.kind == "input" else None)
        parts = (
            step.pinned and self.language.say(Text("given")),
            step.default and self.language.say(Text("by default")),
            isinstance(place, Place) and str(place),
            _cited(step.citation, step.basis, self.language),
        )
        said = " ".join(part for part in parts if part)
        return said and f"← {said}"

    def _details(self, step: Step, *, described: bool) -> Iterator[str]:
        say = self.language.say
        if not described:
            is_named_apart = step.name != step.symbol and "." not in step.name
            yield say(step.description) + (f" ({step.name})" if is_named_apart else "")
        if step.pinned and step.computed is not None:
            yield say(Text("The computed value is {value}.", value=self.notation.value(step.computed, step.unit)))
        yield from (
            say(Text("since {condition}", condition=each)) for each in self.notation.conditions(step, self.step)
        )
        if step.remark:
            yield say(step.remark)
        inherited = {reason for source in step.sources for reason in self.step(source).reasons}
        yield from (f"? {say(reason)}" for reason in step.reasons if reason not in inherited)
        if table := step.table or (step.value if isinstance(step.value, Table) else None):
            yield from self._table(table)

    def _table(self, table: Table) -> Iterator[str]:
        say = self.language.say
        headings = [say(each.heading) + (f" [{unit_sign(each.unit)}]" if each.unit else "") for each in table.columns]
        rows = [
            [self._cell(value, column.unit) for value, column in zip(row, table.columns, strict=True)]
            for row in table.rows[:_MOST_ROWS]
        ]
        widths = [max(map(len, column)) for column in zip(headings, *rows, strict=True)]
        for cells in (headings, *rows):
            yield "  " + "  ".join(cell.rjust(width) for cell, width in zip(cells, widths, strict=True))
        if len(table.rows) > len(rows):
            yield "  " + say(Text("The first {shown} of {total} rows.", shown=len(rows), total=len(table.rows)))

    def _cell(self, value: Cell, unit: str) -> str:
        if isinstance(value, int | float) and not isinstance(value, bool):
            return self.language.number(100 * value if unit == "%" else value)
        return "" if value is None else self.notation.value(value)
