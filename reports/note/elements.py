"""The calculation of each element: its checks, drawings, inputs and working."""

from collections.abc import Iterator, Sequence

from assise.checker.progress import tracked
from assise.checker.result import Check, ElementResult
from assise.checker.sheets import Sheet
from assise.checker.terms import VERDICTS, WORST_FIRST
from assise.checker.text import Text
from assise.reports import figures
from assise.reports.note import inputs, tables
from assise.reports.note.blocks import (
    Block,
    Break,
    Dependencies,
    Fold,
    Gallery,
    Grid,
    Heading,
    Inline,
    Line,
    Link,
    Paragraph,
    Row,
    Section,
    Styled,
    Sym,
    Working,
    joined,
)
from assise.reports.note.context import Context
from assise.reports.note.voice import Voice
from assise.reports.note.working import Ledger

# What each thing costs in the HTML file, in bytes.
_LINE, _NODE, _CELL = 850, 300, 35
_SIDE_BY_SIDE, _MOST_RESULTS = 4, 100


def work_out(contexts: Sequence[Context], budget: float) -> None:
    """Give elements their full calculation, the worst of all the dossiers first, until `budget` bytes are spent.

    This comes before the other parts of the note, which link to the calculations that exist.
    """
    queue = [(context, *each) for context in contexts for each in enumerate(context.result.elements, 1)]
    for context, number, element in tracked(sorted(queue, key=lambda entry: _urgency(entry[2])), Text("Calculations")):
        if budget <= 0:
            break
        anchor, verdict = f"{context.prefix}e{number}", context.voice.status(element.verdict)
        context.elements[element.id] = Section(element.id, anchor, list(_element(element, anchor, context)), verdict)
        budget -= _weight(context.elements[element.id].blocks)


def _urgency(element: ElementResult) -> tuple[int, tuple[int, float]]:
    return VERDICTS.index(element.verdict), element.governing.gravity if element.governing else (len(WORST_FIRST), 0.0)


def calculations(context: Context) -> Section:
    """The elements that were worked out, in the dossier's order."""
    sections = [context.elements[each.id] for each in context.result.elements if each.id in context.elements]
    blocks: list[Block] = [*abridgement(context), *sections]
    return Section(context.voice.say(Text("Calculations")), f"{context.prefix}calculations", blocks, apart=True)


def abridgement(context: Context) -> Iterator[Paragraph]:
    """That some elements are not given in full, if so."""
    shown, total = len(context.elements), len(context.result.elements)
    if shown < total:
        text = Text(
            "All {total} elements were checked. Full calculations are given for the {shown} worst: the failing, the "
            "incomplete, then the most used. For another, run `assise explain`; the XLSX report lists every check "
            "and input.",
            shown=shown,
            total=total,
        )
        yield Paragraph(context.voice(text), "aside")


def _element(element: ElementResult, anchor: str, context: Context) -> Iterator[Block]:
    voice, result, ledger = context.voice, context.result, Ledger(context, anchor)
    decided = _worked_out(element)
    working = [fold for count, check in enumerate(decided) for fold in _check(check, count == 0, ledger)]
    results, their_working = _reported(element, decided, ledger)
    working += *their_working, *_claimed(element, ledger)

    place = voice.place(element.element.place, result.name)
    yield Paragraph(joined([voice(element.title), voice(element.pack.title or element.pack.name), place]), "aside")
    if element.element.note:
        yield Paragraph(element.element.note)
    yield from _checks(element, context)
    yield from context.gallery(figures.of_element(element, result, voice.language), anchor)
    if results:
        yield Section(voice.say(Text("Results")), f"{anchor}-results", results, listed=False)
    per_metre = any(sheet.situation.per_metre for sheet in element.sheets)
    echo = inputs.echo(element.element, context, skip=("id", "type", "note", "claims"), per_metre=per_metre)
    yield Section(voice.say(Text("Inputs")), f"{anchor}-inputs", list(echo), listed=False)
    if working:
        yield Section(voice.say(Text("Working")), f"{anchor}-working", working, listed=False)


def _worked_out(element: ElementResult) -> list[Check]:
    """The checks whose working is given, worst first."""
    made = (check for check in element.decisive if check.sheet and check.status != "not_applicable")
    return sorted(made, key=lambda check: (check.advisory, check.gravity))


def _check(check: Check, is_first: bool, ledger: Ledger) -> Iterator[Fold]:
    voice, count = ledger.voice, len(ledger.lines)
    if check.sheet and (line := ledger.line(check.sheet, check.rule, check)):
        anchor = ledger.context.workings[id(check)] = f"{line.anchor}-check"
        title = Styled("strong", voice.rule(check.rule)), voice.quiet(voice.case(check)), voice.status(check.status)
        blocks = [*ledger.since(count), ledger.dependencies(line)]
        yield Fold(joined(title, "\u2002"), blocks, is_first or check.status == "fail", anchor)


def _reported(element: ElementResult, decided: list[Check], ledger: Ledger) -> tuple[list[Grid], list[Fold]]:
    """The results in their own right, in the worst row of each state and term, and their working."""
    voice = ledger.voice
    worst: dict[tuple[str | None, str | None], Sheet] = {}
    for sheet in (*(check.sheet for check in decided if check.sheet), *element.sheets):
        worst.setdefault((sheet.state, sheet.term), sheet)
    columns: dict[Sheet, list[Line]] = {}
    working = []
    for sheet in [each for each in element.sheets if each.state is None or each in worst.values()][:_MOST_RESULTS]:
        count = len(ledger.lines)
        listed = {line.number for lines in columns.values() for line in lines}
        lines = [line for name in sheet.reported() if (line := ledger.line(sheet, name))]
        constant = {line.number for other, own in columns.items() if not voice.row(other) for line in own}
        lines = [line for line in lines if line.number not in constant]
        if any(line.number not in listed for line in lines):
            columns[sheet] = lines
        if blocks := list(ledger.since(count)):
            title = Styled("strong", voice.say(Text("Results"))), voice.quiet(voice.row(sheet))
            working.append(Fold(joined(title, "\u2002"), blocks, is_open=not decided))
    sheets = list(columns)
    groups = (sheets[at : at + _SIDE_BY_SIDE] for at in range(0, len(sheets), _SIDE_BY_SIDE))
    return [_results({sheet: columns[sheet] for sheet in group}, voice) for group in groups], working


def _results(columns: dict[Sheet, list[Line]], voice: Voice) -> Grid:
    """One row per quantity, and one column per case."""
    found: dict[str, dict[Sheet, Line]] = {}
    for sheet, lines in columns.items():
        for line in lines:
            found.setdefault(line.step.name, {})[sheet] = line

    def cell(line: Line | None) -> Inline:
        return Link(voice.notation.result(line.step.value, line.step.unit), line.anchor) if line else ""

    def row(lines: dict[Sheet, Line]) -> Row:
        first = next(iter(lines.values()))
        return Row([first.description, Sym(first.step.symbol), *(cell(lines.get(sheet)) for sheet in columns)])

    cases = [Heading(voice.row(sheet) or voice.say(Text("Value")), "number") for sheet in columns]
    return Grid([Heading(voice.say(Text("Result")), "prose"), Heading(""), *cases], [*map(row, found.values())])


def _claimed(element: ElementResult, ledger: Ledger) -> Iterator[Fold]:
    """Our working of each value that the designer's note claims, where no check has given it."""
    for finding in element.findings:
        count, name = len(ledger.lines), finding.claim.quantity
        if finding.sheet and name in finding.sheet and (line := ledger.line(finding.sheet, name)):
            ledger.context.workings[id(finding)], ledger.context.steps[id(finding)] = line.anchor, line.number
            if blocks := list(ledger.since(count)):
                yield Fold(ledger.voice.label(Text("Audit"), ledger.voice(finding.label)), blocks)


def _checks(element: ElementResult, context: Context) -> Iterator[Block]:
    voice = context.voice
    made = [check for check in element.checks if check.status != "not_applicable"]
    if len(made) > tables.MOST_ROWS:
        total, made = len(made), [check for check in element.decisive if check.status != "not_applicable"]
        text = Text("The governing rows of {total}; the XLSX report lists them all.", total=total)
        yield Paragraph(voice(text), "aside")
    if made:
        headings = voice.headings(
            {
                Text("Check"): "word",
                Text("Case"): "prose",
                Text("Value and limit"): "prose",
                Text("Utilisation"): "number",
                Text("Status"): "word",
                Text("Clause"): "word",
            }
        )
        yield Grid(headings, [_check_row(check, context) for check in made])
    idle = dict.fromkeys(
        (voice.rule(check.rule), *((" (", voice.reason(check), ")") if check.reason else ()))
        for check in element.checks
        if check.status == "not_applicable" and not any(check.rule == other.rule for other in made)
    )
    if idle:
        yield Paragraph(voice.label(Text("Not applicable"), joined(list(idle))), "aside")


def _check_row(check: Check, context: Context) -> Row:
    voice = context.voice
    count: Inline = ""
    if check.rows > 1 and check.utilisation is not None:
        text = Text("worst of {rows}", rows=check.rows)
        if check.failures > 1:
            text = Text("worst of {rows}; {failures} past the limit", rows=check.rows, failures=check.failures)
        count = Styled("quiet", f"({voice.say(text)})")
    advisory = Styled("quiet", voice.say(Text("advisory"))) if check.advisory else ""
    cells = (
        joined([context.rule(check), advisory], " "),
        joined([voice.case(check), count], " "),
        joined([voice.comparison(check), voice.reason(check)], Break()),
        voice.gauge(check),
        voice.status(check.status),
        Styled("quiet", voice.citation(check.citation)),
    )
    return Row(cells)


def _weight(blocks: Sequence[Block | Line]) -> int:
    """About how many bytes some blocks take."""

    def weigh(block: Block | Line) -> int:
        match block:
            case Section(blocks=inner) | Fold(blocks=inner):
                return _weight(inner)
            case Working(lines):
                return _weight(lines)
            case Line(tables=inner):
                return _LINE + _weight(inner)
            case Dependencies(_, lines):
                return _NODE * len(lines)
            case Gallery(pictures):
                return sum(len(picture.svg) for picture in pictures)
            case Grid(headings, rows):
                return _CELL * len(headings) * (len(rows) + 1)
        return _LINE

    return sum(map(weigh, blocks))
