"""How the note words what recurs: sentences, statuses, cases, citations and values."""

import re
from collections.abc import Iterator, Mapping, Sequence

from assise.checker.formula import Apply
from assise.checker.packs import Citation
from assise.checker.problems import Place
from assise.checker.result import Check
from assise.checker.sheets import Sheet
from assise.checker.text import Language, Text
from assise.reports import wording
from assise.reports.notation import Notation
from assise.reports.note.blocks import Gauge, Heading, Holds, Inline, Mark, Styled, Sym, joined

# Noncharacters stand for a template's marks while its arguments go in, so that users' text is never read for marks.
_CODE, _SYMBOL = "\ufdd0", "\ufdd1"
_IN_TEMPLATE = re.compile(r"\{.*?\}|`(.*?)`|(?<![\w*′])(Δ?[^\W\d_][′*]?_[^\W_]+(?:,[^\W_]+)*)(?!\w)")
_MARKED = re.compile(f"{_CODE}(.*?){_CODE}|{_SYMBOL}(.*?){_SYMBOL}", re.DOTALL)


class _Marking(dict[str, str]):
    """A catalogue whose templates have their `names` and symbols marked."""

    def __init__(self, catalogue: Mapping[str, str]) -> None:
        self.catalogue = catalogue

    def get(self, template: str, default: object = None) -> str:
        if template not in self:
            self[template] = _IN_TEMPLATE.sub(self._mark, self.catalogue.get(template, template))
        return self[template]

    @staticmethod
    def _mark(found: re.Match[str]) -> str:
        return _CODE + found[1] + _CODE if found[1] else _SYMBOL + found[2] + _SYMBOL if found[2] else found[0]


class Voice:
    """Turns parts of a result into inline content, in one language."""

    def __init__(self, language: Language) -> None:
        self.language, self.notation = language, Notation(language)
        self.say = language.say
        self._marking = Language(language.code, language.decimal, _Marking(language.catalogue))

    def __call__(self, text: Text | str | None) -> Inline:
        """A sentence, with its `names` set as code and its symbols as symbols."""
        if not isinstance(text, Text):
            return text or ""
        parts = tuple(_unmarked(self._marking.say(text)))
        return parts[0] if len(parts) == 1 else parts

    def label(self, text: Text, *content: Inline) -> Inline:
        """A few words, a colon, and what they introduce."""
        return Styled("strong", self.say(Text("{label}:", label=text))), " ", *content

    def headings(self, columns: Mapping[Text, Holds]) -> list[Heading]:
        """The heads of some columns, from each one's title and what it holds."""
        return [Heading(self.say(title), holds) for title, holds in columns.items()]

    def quiet(self, content: Inline) -> Inline:
        """Something secondary, if there is anything."""
        return Styled("quiet", content) if content else ""

    def status(self, status: str) -> Mark:
        """A status or a verdict, with its sign."""
        return Mark(status, self.say(wording.STATUS.get(status) or wording.VERDICT[status]))

    def rule(self, rule: str) -> str:
        """A rule's short title."""
        return wording.rule_title(rule, self.language)

    def case(self, check: Check) -> Inline:
        """The row on which a check was made."""
        return self.row(check.sheet, one_of_many=check.rows > 1) if check.sheet else check.state or ""

    def row(self, sheet: Sheet, *, one_of_many: bool = False) -> Inline:
        """The limit state, case, support, term and part of a row."""
        support = Text("support {name}", name=sheet.support) if sheet.support else None
        term = (
            wording.TERM[sheet.term] if sheet.term and (sheet.state or one_of_many or sheet.term == "short") else None
        )
        state = None if (sheet.case or "").startswith(f"{sheet.state} ") else sheet.state
        parts = (state, sheet.case, support, term, sheet.part)
        return joined(list(dict.fromkeys(map(self, parts))))

    def comparison(self, check: Check) -> str:
        """A check's value against its limit; empty if nothing was compared."""
        if check.value is None or check.limit is None or check.sheet is None:
            return ""
        step = check.sheet.step(check.rule)
        if step.value is None or not isinstance(step.expression, Apply):
            return ""
        written = self.notation.comparison(check.value, check.limit, check.unit, step.expression.operator)
        return written.replace(" ", "\u00a0")

    def gauge(self, check: Check) -> Inline:
        """A check's utilisation."""
        if check.utilisation is None:
            return ""
        return Gauge(wording.utilisation(check.utilisation, self.language), check.utilisation, check.status)

    def reason(self, check: Check) -> Inline:
        """Why a check is not a plain comparison; under a waiver, what it would be without."""
        if check.waived is None:
            return self(check.reason)
        before = Text("without the waiver: {status}", status=wording.STATUS[check.waived.status])
        return joined([self(check.reason), self(before), self(check.waived.reason)])

    def citation(self, citation: Citation | None, basis: str | None = None) -> str:
        """`f62 B.3.1 [T]`. The pack is left out where the clause names it, or where all packs share the figure."""
        letter = wording.BASIS_LETTER.get(basis or (citation.basis if citation else ""))
        pack, clause = (citation.pack, citation.clause or "") if citation else ("", "")
        if pack.startswith("_") or _letters(clause).startswith(_letters(pack)):
            pack = ""
        words = " ".join(filter(None, (pack, clause, letter and f"[{letter}]")))
        return words.replace(" ", "\u00a0") if len(words) < 20 else words

    def place(self, place: Place | None, dossier: str) -> str:
        """A line of the dossier, or of another file."""
        if place is None or not place.file:
            return ""
        return self.say(Text("line {line}", line=place.line)) if place.file == dossier and place.line else str(place)

    def names(self, names: Sequence[Inline], most: int = 20) -> Inline:
        """A list of names, cut short if it is long."""
        rest = len(names) - most
        more = (" ", self.say(Text("and {count} more", count=rest))) if rest > 0 else ()
        return joined(names[:most], ", "), *more


def _letters(text: str) -> str:
    return "".join(filter(str.isalnum, text.casefold()))


def _unmarked(said: str) -> Iterator[Inline]:
    for position, part in enumerate(_MARKED.split(said)):
        if part:
            yield (part, Styled("code", part), Sym(part))[position % 3]
