"""The note as a PDF with a cover and contents, set by typst. All text goes in as string literals, never as markup."""

import re
from collections.abc import Iterable, Iterator
from pathlib import Path
from tempfile import TemporaryDirectory

from assise.checker.problems import InputError, Place, Problem
from assise.checker.result import Run
from assise.checker.text import Language, Text
from assise.reports import wording
from assise.reports.notation import symbols
from assise.reports.notation.typst import Typst, quoted
from assise.reports.note import blocks, compose
from assise.reports.note.blocks import Block, Grid, Inline, Line, Note, plain, printable
from assise.reports.output import Output

_LOOK = Path(__file__).parents[1] / "templates" / "note.typ"
_VIEW_WIDTH = re.compile(r'viewBox="\s*\S+[\s,]+\S+[\s,]+([\d.]+)')
_POINTS_PER_PIXEL = 0.72
_SHORT = 22
"""The most characters in a column that does not wrap."""


def render(run: Run, language: Language, stem: str | None) -> Output:
    """Raises `InputError` where typst is not installed."""
    try:
        import typst
    except ImportError:
        fault = Text("PDF needs the `pdf` extra; run `pip install typst`, or print the HTML report")
        raise InputError(Problem(Place(f"{stem}.pdf" if stem else "--format pdf"), fault)) from None
    with TemporaryDirectory() as folder:
        path = Path(folder, "note.typ")
        path.write_text(source(compose(run, language), language), encoding="utf-8")
        # Tags would describe every symbol of every formula, and make the file several times larger.
        return Output(typst.compile(str(path), pdf_tags=False))


def source(note: Note, language: Language) -> str:
    """A note in typst."""
    setter = _Setter(language)
    heads = _array(setter.inline(each.content) for each in note.signatures.headings)
    roles = _array(setter.inline(row.cells[0]) for row in note.signatures.rows)
    settings = {
        "kind": quoted(note.kind),
        "name": quoted(note.title),
        "facts": _array(_array(map(quoted, fact)) for fact in note.facts),
        "status": quoted(note.verdict.status),
        "verdict": setter.inline(note.verdict),
        "signatures": f"signing({heads}, {roles})",
        "imprint": quoted(note.imprint),
        "contents": quoted(language.say(Text("Contents"))),
        "lang": quoted(language.code),
    }
    show = "#show: note.with" + _array(f"{name}: {value}" for name, value in settings.items())
    return _LOOK.read_text(encoding="utf-8") + printable(f"{show}\n\n{setter.body(note.sections, 1)}")


class _Setter:
    """Each method but `body` gives typst expressions."""

    def __init__(self, language: Language) -> None:
        self.language = language

    def body(self, items: Iterable[Block], depth: int) -> str:
        return "".join(f"#{each}\n\n" for each in self.parts(items, depth))

    def parts(self, items: Iterable[Block], depth: int) -> Iterator[str]:
        for block in items:
            match block:
                case blocks.Section(title, anchor, inner, mark, apart, listed):
                    verdict = self.inline(mark) if mark else "none"
                    yield from ["pagebreak(weak: true)"] * apart
                    yield f"title({depth}, {str(listed).lower()}, {quoted(title)}, <{anchor}>, {verdict})"
                    yield from self.parts(inner, depth + 1)
                case blocks.Fold(title, inner, _, anchor):
                    yield f"caption([#{self.inline(title)}{_label(anchor)}])"
                    yield from self.parts(inner, depth)
                case blocks.Working(lines):
                    yield from (self.step(line, depth) for line in lines)
                case blocks.Filter() | blocks.Dependencies():
                    pass
                case _:
                    yield self.leaf(block)

    def leaf(self, block: Block) -> str:
        match block:
            case blocks.Paragraph(content, role):
                return f"{'par' if role == 'text' else role}({self.inline(content)})"
            case blocks.Bullets(items):
                return "list" + _array(map(self.inline, items))
            case blocks.Banner(mark, lines):
                return "banner" + _array([quoted(mark.status), *map(self.inline, (mark, *lines))])
            case blocks.Facts(items):
                longest = max(len(plain(name)) + len(plain(value)) for name, value, _ in items)
                return "facts" + _array(
                    ["3" if longest <= 26 else "2", *(_array(map(self.inline, each)) for each in items)]
                )
            case blocks.Gallery(pictures):
                return "gallery" + _array(map(self.picture, pictures))
        assert isinstance(block, Grid)
        return self.grid(block)

    def grid(self, grid: Grid) -> str:
        heads = [self.inline(each.content) for each in grid.headings]
        aligns = ["right" if each.holds == "number" else "left" for each in grid.headings]
        cells = _array(self.cell(cell, grid) for row in grid.rows for cell in row.cells)
        widths = ["auto"] * len(heads) if grid.kind == "data" else _widths(grid)
        if grid.kind == "matrix":
            others = len(heads) - 1
            heads[1:] = [f"standing({head})" if others > 7 else head for head in heads[1:]]
            widths, aligns = ["auto", *["1fr" if others > 5 else "70pt"] * others], ["left", *["center"] * others]
        size = "0.95em" if len(heads) < 10 else "0.85em" if len(heads) < 15 else "0.72em"
        return f"listing({_array(widths)}, {_array(aligns)}, {_array(heads)}, {cells}, size: {size})"

    def cell(self, content: Inline, grid: Grid) -> str:
        mark = content.content if isinstance(content, blocks.Link) else content
        if grid.kind == "matrix" and isinstance(mark, blocks.Mark) and mark.status not in ("pass", "not_applicable"):
            return f"table.cell(fill: tint({quoted(mark.status)}), {self.inline(content)})"
        return self.inline(content)

    def step(self, line: Line, depth: int) -> str:
        is_object = line.step.unit is None
        what = self.inline((line.description, "\u2003", line.remarks) if is_object else line.description)
        parts = [
            f"[{line.number}{_label(line.anchor)}]",
            what,
            "none" if is_object else self.formula(line),
            self.inline(line.source),
        ]
        grids = [each for each in line.tables if isinstance(each, Grid)]
        flags = {
            "is-rule": line.step.kind == "rule",
            "is-wordy": line.is_wordy,
            "is-broad": line.is_broad,
            "is-long": sum(len(each.rows) for each in grids) > 12,
        }
        parts += (f"{name}: true" for name, holds in flags.items() if holds)
        if grids:
            is_wide = any(len(each.headings) > 6 for each in grids)
            parts.append(f"tables: steps({str(is_wide).lower()}, [{self.body(line.tables, depth)}])")
        return "step" + _array(parts)

    def formula(self, line: Line) -> str:
        notation, since = Typst(self.language, line.anchors), quoted(self.language.say(Text("since")) + " ")
        how = " ".join(f"#box(${member}$)" for member in notation.equation(line.step, line.steps))
        how += "".join(f"#linebreak()#quiet([#{since}${each}$])" for each in notation.conditions(line.step, line.steps))
        if line.remarks:
            remarks = self.inline(line.remarks)
            how += f"#linebreak()#{remarks}" if line.step.kind == "rule" else f"#h(1em, weak: true)#quiet({remarks})"
        return f"[{how}]"

    def picture(self, picture: blocks.Picture) -> str:
        found = _VIEW_WIDTH.search(picture.svg)
        width = float(found[1]) * _POINTS_PER_PIXEL if found else 500
        return f"picture({quoted(picture.svg)}, {width:.0f}pt, {self.inline(picture.caption)})"

    def inline(self, content: Inline) -> str:
        match content:
            case str():
                return quoted(content) if content else "[]"
            case blocks.Styled(style, inner):
                return f"{style}({self.inline(inner)})"
            case blocks.Link(inner, anchor):
                return f"link(<{anchor}>, {self.inline(inner)})"
            case blocks.Mark(status, text):
                return "mark" + _array(map(quoted, (status, wording.SIGN[status], text)))
            case blocks.Gauge(text, _, status):
                return f"gauge({quoted(status)}, {quoted(text)})"
            case blocks.Sym(symbol):
                base, subscript = symbols.split(symbol)
                runs = "".join(
                    f"#{'emph' if is_variable else 'text'}({quoted(run)})" for run, is_variable in symbols.runs(base)
                )
                return f"[{runs}#sub(typographic: false, size: 0.72em, {quoted(subscript)})]"
            case blocks.Break():
                return "linebreak()"
        return "[" + "".join(f"#{self.inline(each)}" for each in content) + "]"


def _widths(grid: Grid) -> list[str]:
    """Short columns take what they need. The others share the rest, by how much they hold."""
    weights = []
    for at, heading in enumerate(grid.headings):
        title, cells = plain(heading.content), [plain(row.cells[at]) for row in grid.rows]
        longest = max(len(line) for text in ("", *cells) for line in text.split("\n"))
        unbreakable = max(len(word) for text in (title, *cells) for word in re.split("[ \n]", text))
        is_short = max(longest, len(title)) <= _SHORT
        weights.append(0 if is_short else max(min(longest, 50), min(unbreakable * 3 // 2, 100), _SHORT))
    if not any(weights):
        weights = [int(heading.holds == "prose") for heading in grid.headings]
    return [f"{weight}fr" if weight else "auto" for weight in weights]


def _array(items: Iterable[str]) -> str:
    return "(" + "".join(f"{item}, " for item in items) + ")"


def _label(anchor: str) -> str:
    return f"#metadata(none)<{anchor}>" if anchor else ""
