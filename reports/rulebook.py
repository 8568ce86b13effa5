"""The rules of the codes, with their formulas, limits, factors, clauses and bases."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

from assise.checker.elements import ElementType
from assise.checker.extensions import under
from assise.checker.graph import Catalogue
from assise.checker.nodes import Computed, Node, Parameter, words_of
from assise.checker.packs import Figure, Pack
from assise.checker.runner import covers_type
from assise.checker.text import Text
from assise.checker.usage import behind, live_variants, parameters_in_use
from assise.reports import wording
from assise.reports.note.blocks import (
    Block,
    Break,
    Grid,
    Heading,
    Holds,
    Inline,
    Paragraph,
    Row,
    Section,
    Styled,
    joined,
)
from assise.reports.note.record import departures
from assise.reports.note.voice import Voice

_REQUIRED, _ADVISORY, _ABSENT = "✓", "!", "–"
_DECIMAL_POINT = re.compile(r"(?<=\d)\.(?=\d)")


@dataclass(frozen=True)
class Rulebook:
    """Listings of the rules of some element types."""

    types: Sequence[ElementType]
    voice: Voice

    def coverage(self, packs: Sequence[Pack]) -> Iterator[Block]:
        """The codes, and which of them has each rule."""
        voice = self.voice
        headings = voice.headings({Text("Code"): "word", Text("Title"): "prose"})
        key = Text("✓ required, ! advisory, – absent; in brackets, borrowed from another code.")
        codes = Grid(headings, [Row([Styled("code", pack.name), voice(pack.title)]) for pack in packs])
        matrices = [self._section(each, [self._matrix(each, packs)]) for each in self.types if each.catalogue.rules]
        yield Section(voice.say(Text("Which code covers what")), "", [codes, Paragraph(voice(key)), *matrices])

    def code(self, pack: Pack) -> Iterator[Block]:
        """Every rule and factor of a code."""
        chapters = [self._section(each, list(self._chapter(under(pack, each), pack))) for each in self.types]
        title = " · ".join(filter(None, (pack.name, self.voice.say(pack.title))))
        yield Section(title, "", [*self.key(), *departures(pack, self.voice), *chapters])

    def rule(self, name: str, packs: Sequence[Pack]) -> Iterator[Block]:
        """One rule under some codes, with the factors behind it; under a single code, the formulas too."""
        voice, blocks = self.voice, list[Block]()
        uses = [(pack, found) for pack in packs if name in pack.rules and (found := self._holder(name, pack))]
        alike: dict[tuple[Inline, ...], list[str]] = {}
        for pack, catalogue in uses:
            alike.setdefault(self._setting(name, catalogue, pack), []).append(pack.name)
        if not uses:
            blocks.append(Paragraph(voice(Text("Not applied by {codes}.", codes=[pack.name for pack in packs]))))
        else:
            rows = [Row([", ".join(names), *cells]) for cells, names in alike.items()]
            blocks.append(Grid(self._rule_headings(Text("Code")), rows))
            blocks += self._behind(name, *uses[0]) if len(packs) == 1 else self._factors_by_code(name, uses)
        yield Section(name, "", blocks)

    def key(self) -> Iterator[Block]:
        """What the letters after a source mean."""
        voice = self.voice
        letters = [f"[{wording.BASIS_LETTER[name]}] {voice.say(words)}" for name, words in wording.BASIS.items()]
        caution = Text("The built-in codes were not collated with the official texts, nor were their clause numbers.")
        yield Paragraph((voice(caution), " ", voice.label(Text("Basis of a figure"), joined(letters, ", "), ".")))

    def _section(self, element_type: ElementType, blocks: Sequence[Block]) -> Section:
        return Section(f"{self.voice.say(element_type.title)} ({element_type.name})", "", blocks)

    def _holder(self, rule: str, pack: Pack) -> Catalogue | None:
        """The nodes of the type that a rule is named after, or else of one that takes it."""
        ranked = sorted(self.types, key=lambda each: not rule.startswith(f"{each.name}."))
        return next((found for each in ranked if rule in (found := under(pack, each).catalogue).rules), None)

    def _matrix(self, element_type: ElementType, packs: Sequence[Pack]) -> Grid:
        def mark(rule: str, pack: Pack) -> str:
            is_live = rule in pack.rules and live_variants(element_type.catalogue, pack)[rule]
            if not is_live or not covers_type(pack, element_type):
                return _ABSENT
            sign = _ADVISORY if pack.rules[rule].advisory else _REQUIRED
            return f"({sign})" if element_type.name in pack.borrows else sign

        headings = [Heading(self.voice.say(Text("Rule"))), *(Heading(pack.name) for pack in packs)]
        rules = element_type.catalogue.rules
        return Grid(headings, [Row([Styled("code", rule), *(mark(rule, pack) for pack in packs)]) for rule in rules])

    def _chapter(self, element_type: ElementType, pack: Pack) -> Iterator[Block]:
        voice, catalogue = self.voice, element_type.catalogue
        if not covers_type(pack, element_type):
            yield Paragraph(voice(Text("This code has no rules for this type.")))
            return
        if lender := pack.borrows.get(element_type.name):
            yield Paragraph(voice(Text("These rules are borrowed from `{code}`.", code=lender)))
        names = [name for name in catalogue.rules if name in pack.rules and live_variants(catalogue, pack)[name]]
        rows = [Row([Styled("code", name), *self._setting(name, catalogue, pack)]) for name in names]
        yield Grid(self._rule_headings(Text("Rule")), rows)
        chosen = [
            Styled("code", f"{name}: {pack.variants.get(name, option.values[0])}")
            for name, option in catalogue.options.items()
            if option.from_pack
        ]
        if chosen:
            yield Paragraph(voice.label(Text("Variants"), joined(chosen, ", ")))
        yield from self._factors(parameters_in_use(catalogue, pack), pack)

    def _rule_headings(self, first: Text) -> list[Heading]:
        return self.voice.headings(
            {
                first: "word" if first == Text("Rule") else "prose",
                Text("Limit states"): "word",
                Text("Requirement"): "prose",
                Text("Source"): "prose",
            }
        )

    def _setting(self, name: str, catalogue: Catalogue, pack: Pack) -> tuple[Inline, ...]:
        """The states, the requirement and the source of a rule."""
        voice, setting, variants = self.voice, pack.rules[name], live_variants(catalogue, pack)[name]
        states = joined([", ".join(setting.states) or _ABSENT, voice.say(Text("advisory")) * setting.advisory], Break())
        limits = [
            joined(
                [
                    f"{edge.rpartition('.')[2]} = {self._number(figure)}",
                    _bracketed(words),
                    self._apart(figure, pack, name),
                ],
                " ",
            )
            for edge in dict.fromkeys(edge for node in variants for edge in node.edges if edge.startswith(f"{name}."))
            for words, figure in pack.figures(edge).items()
        ]
        said = dict.fromkeys(voice(node.description) for node in variants)
        formulas = dict.fromkeys(self._formula(node, catalogue, pack, len(variants) > 1) for node in variants)
        return states, joined([*said, *formulas, *limits], Break()), voice.citation(setting.citation)

    def _apart(self, figure: Figure, pack: Pack, rule: str) -> str:
        """The source of a limit, where it is not that of its rule."""
        return "" if figure.citation == pack.rules[rule].citation else self.voice.citation(figure.citation)

    def _formula(self, node: Node, catalogue: Catalogue, pack: Pack, has_others: bool) -> Inline:
        """A node's formula, and the cases that it is for."""
        live = live_variants(catalogue, pack)
        expression = node.expression if isinstance(node, Computed) else None

        def symbol_of(name: str) -> str:
            return next((each for each in live[name] if _meet(node, each)), catalogue.variants[name][0]).symbol

        free = (
            wanted for name, wanted in node.when.items() if name != "scope" and not catalogue.options[name].from_pack
        )
        cases = _bracketed("/".join(words_of(wanted)) for wanted in free) if has_others else ""
        written = self.voice.notation.formula(expression, symbol_of) if expression else ""
        return joined([written and Styled("code", written), cases], " ")

    def _behind(self, name: str, pack: Pack, catalogue: Catalogue) -> Iterator[Block]:
        voice, nodes = self.voice, list(behind(catalogue, pack, [name]))
        yield from self._factors([node for node in nodes if isinstance(node, Parameter)], pack)
        rows = [
            Row(
                [
                    Styled("code", node.name),
                    node.symbol,
                    joined([voice(node.description), self._formula(node, catalogue, pack, True)], Break()),
                    voice.citation(None, node.basis),
                ]
            )
            for node in nodes
            if isinstance(node, Computed) and node.unit is not None and node.kind != "rule" and node.symbol
        ]
        if rows:
            headings: dict[Text, Holds] = {
                Text("Quantity"): "word",
                Text("Symbol"): "word",
                Text("Formula"): "prose",
                Text("Source"): "word",
            }
            yield Grid(voice.headings(headings), rows)

    def _factors(self, parameters: Iterable[Parameter], pack: Pack) -> Iterator[Block]:
        voice, rows = self.voice, []
        for node in sorted({node.name: node for node in parameters}.values(), key=lambda node: node.table is not None):
            for source, values in self._values(node, pack).items():
                said = joined([joined([node.symbol, voice(node.description)]), *values], Break())
                rows.append(Row([Styled("code", node.name), said, source]))
        if rows:
            yield Grid(voice.headings({Text("Factor"): "word", Text("Value"): "prose", Text("Source"): "prose"}), rows)

    def _factors_by_code(self, name: str, uses: Sequence[tuple[Pack, Catalogue]]) -> Iterator[Block]:
        found: dict[tuple[str, Inline, str], list[str]] = {}
        for pack, catalogue in uses:
            for node in (each for each in behind(catalogue, pack, [name]) if isinstance(each, Parameter)):
                for source, values in self._values(node, pack).items():
                    value = self.voice(Text("table")) if node.table else joined(values, Break())
                    found.setdefault((node.name, value, source), []).append(pack.name)
        rows = [
            Row([Styled("code", factor), ", ".join(codes), value, source])
            for (factor, value, source), codes in sorted(found.items(), key=lambda pair: pair[0][0])
        ]
        if rows:
            headings: dict[Text, Holds] = {
                Text("Factor"): "word",
                Text("Code"): "prose",
                Text("Value"): "prose",
                Text("Source"): "prose",
            }
            yield Grid(self.voice.headings(headings), rows)

    def _values(self, node: Parameter, pack: Pack) -> dict[str, list[Inline]]:
        """The figures of a parameter, by source. A rule's limit is listed with the rule."""
        by_source: dict[str, list[Inline]] = {}
        for words, figure in pack.figures(node.name).items() if "." not in node.name else ():
            lines = by_source.setdefault(self.voice.citation(figure.citation), [])
            if node.table:
                lines += (
                    Styled("code", f"{'.'.join((*words, *path))}: {text}") for path, text in figure.entries().items()
                )
            else:
                lines.append(joined([self._number(figure), _bracketed(words)], " "))
        return by_source

    def _number(self, figure: Figure) -> str:
        return _DECIMAL_POINT.sub(self.voice.language.decimal, str(figure.raw))


def _meet(first: Node, second: Node) -> bool:
    """Whether two nodes can be in one graph."""
    return all(any(second.allows(name, word) for word in words_of(wanted)) for name, wanted in first.when.items())


def _bracketed(words: Iterable[str]) -> str:
    return f"({listed})" if (listed := ", ".join(words)) else ""
