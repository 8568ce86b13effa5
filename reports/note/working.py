"""The numbered steps of one element's calculation. A step that several checks share is written once."""

from collections.abc import Callable, Iterator
from functools import cache

from assise.checker.result import Check
from assise.checker.sheets import Sheet, Step
from assise.checker.text import Text
from assise.reports.note import tables
from assise.reports.note.blocks import Block, Dependencies, Inline, Line, Link, Paragraph, Styled, Sym, Working, joined
from assise.reports.note.context import Context

_BROAD = 90
"""The characters past which a formula, as plain text, does not fit beside its description."""


class Ledger:
    """The lines written so far for one element."""

    def __init__(self, context: Context, anchor: str) -> None:
        self.context, self.voice, self.anchor = context, context.voice, anchor
        self.lines: dict[object, Line] = {}
        self._by_anchor: dict[str, Line] = {}
        self._sheets: dict[Sheet, tuple[Callable[[str], Step], dict[str, Line | None]]] = {}

    def line(self, sheet: Sheet, name: str, check: Check | None = None) -> Line | None:
        """The line of a node, written after those of its sources unless an identical one exists."""
        if sheet not in self._sheets:
            self._sheets[sheet] = cache(sheet.step), {}
        steps, known = self._sheets[sheet]
        if name not in known:
            step = steps(name)
            sources = {source: line.anchor for source in step.sources if (line := self.line(sheet, source))}
            identity = id(check) if check else _identity(step, sources)
            if identity not in self.lines and _has_something_to_say(step):
                number = len(self.lines) + 1
                anchor = f"{self.anchor}-{number}"
                self.lines[identity] = self._by_anchor[anchor] = Line(
                    number,
                    anchor,
                    step,
                    steps,
                    sources,
                    self.voice(step.description),
                    self.voice.citation(check.citation) if check else self._source(step),
                    self._outcome(check) if check else self._remarks(step, sources),
                    tables.of_steps(step.table, self.voice) if step.table else (),
                    any(len(member) > _BROAD for member in self.voice.notation.members(step, steps) if step.expression),
                )
            known[name] = self.lines.get(identity)
        return known[name]

    def since(self, count: int) -> Iterator[Block]:
        """The lines after the first `count`, led by the earlier ones that they use."""
        lines = list(self.lines.values())
        used = {anchor for line in lines[count:] for anchor in line.anchors.values()}
        if earlier := [
            self._recall(line) for line in lines[:count] if line.anchor in used and line.step.unit is not None
        ]:
            yield Paragraph(self.voice.label(Text("From above"), joined(earlier, " · ")), "aside")
        if lines[count:]:
            yield Working(lines[count:])

    def dependencies(self, last: Line) -> Dependencies:
        """The lines that lead to one."""
        wanted, found = {last.anchor}, []
        for line in reversed(self.lines.values()):
            if line.anchor in wanted:
                wanted.update(line.anchors.values())
                found.append(line)
        return Dependencies(self.voice.say(Text("Dependency graph")), found[::-1])

    def _recall(self, line: Line) -> Inline:
        value = self.voice.notation.value(line.step.value, line.step.unit)
        words = f" = {value} ({line.number})".replace(" ", "\u00a0")
        return Link(Sym(line.symbol), line.anchor), words

    def _source(self, step: Step) -> Inline:
        voice = self.voice
        flag = Text("pinned") if step.pinned else Text("default") if step.default else None
        place = voice.place(step.place, self.context.result.name)
        if step.place and place != str(step.place):
            place = voice.say(Text("dossier, {line}", line=place))
        citation = "" if step.pinned else voice.citation(step.citation, step.basis)
        return joined([Styled("strong", voice.say(flag)) if flag else "", place, citation], " ")

    def _remarks(self, step: Step, sources: dict[str, str]) -> Inline:
        voice, remarks = self.voice, [step.remark]
        if step.pinned and step.computed is not None:
            remarks.append(Text("computed value: {value}", value=voice.notation.value(step.computed, step.unit)))
        if step.value is None and all(self._by_anchor[each].step.value is not None for each in sources.values()):
            remarks += step.reasons
        # A formula shows its sources. Anything else names them, so that the reader can still walk to the inputs.
        feeds = [] if step.expression else [self._by_anchor[anchor] for anchor in sources.values()]
        links = [Link(Sym(each.symbol), each.anchor) for each in feeds]
        origin = (voice.say(Text("from")), " ", joined(links, ", ")) if links else ""
        return joined([origin, *map(voice, remarks)])

    def _outcome(self, check: Check) -> Inline:
        voice = self.voice
        gauge = voice.gauge(check)
        use = (voice.say(Text("utilisation")), " ", gauge) if gauge else ""
        return joined([voice.status(check.status), use, voice.reason(check)])


def _identity(step: Step, sources: dict[str, str]) -> object:
    value = step.value if step.unit is not None else None
    origin = step.place, step.default, step.citation, step.basis
    how = step.description, step.expression, step.remark, step.table, step.reasons
    return step.name, value, step.unit, origin, how, *sources.values()


def _has_something_to_say(step: Step) -> bool:
    """An object that comes straight from the dossier, such as the ground, is listed with the inputs."""
    return step.unit is not None or step.kind != "input" or step.value is None or step.table is not None
