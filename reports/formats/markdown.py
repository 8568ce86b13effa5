"""The note as Markdown that GitHub and GitLab both show, with its drawings in a folder beside it."""

import re
from collections.abc import Iterable, Iterator, Sequence
from html import escape
from urllib.parse import quote

from assise.checker.result import Run
from assise.checker.text import Language, Text
from assise.reports import wording
from assise.reports.notation.markdown import Markdown, escaped
from assise.reports.note import blocks, compose
from assise.reports.note.blocks import Block, Heading, Inline, Line, Styled, joined, printable
from assise.reports.output import Output

_LINE_START = re.compile(r"^\s*(\d*)([-+=.)>])?")


def render(run: Run, language: Language, stem: str | None) -> Output:
    """With no file to stand beside, the drawings are left out."""
    note, writer = compose(run, language), _Writer(language, stem)
    head = [f"# {escaped(note.title)}", f"**{escaped(note.kind)}**"]
    facts = "\n".join(
        f"- {escaped(language.say(Text('{label}:', label=name)))} {escaped(value)}" for name, value in note.facts
    )
    parts = [*head, facts, *writer.parts([*note.sections, blocks.Paragraph(note.imprint, "aside")], 2)]
    return Output(printable("\n\n".join(filter(None, parts)) + "\n").encode(), writer.files)


def fragment(content: Iterable[Block], language: Language, depth: int = 2) -> str:
    """Blocks on their own, with no title block and no drawing."""
    return printable("\n\n".join(filter(None, _Writer(language, None).parts(content, depth))) + "\n")


class _Writer:
    def __init__(self, language: Language, stem: str | None) -> None:
        self.language, self.notation, self.stem = language, Markdown(language), stem
        self.files: dict[str, bytes] = {}

    def parts(self, items: Iterable[Block], depth: int) -> Iterator[str]:
        for block in items:
            match block:
                case blocks.Section(title, anchor, inner, mark):
                    yield f"{'#' * min(depth, 6)} {_anchor(anchor)}{self.inline(joined([title, mark or '']))}"
                    yield from self.parts(inner, depth + 1)
                case blocks.Fold(title, inner, is_open, anchor):
                    summary = escape(" ".join(blocks.plain(title).split()))
                    yield f"<details{' open' * is_open}><summary>{_anchor(anchor)}{summary}</summary>"
                    yield from (*self.parts(inner, depth), "</details>")
                case blocks.Working(lines):
                    yield from self.working(lines, depth)
                case blocks.Gallery(pictures):
                    yield from (self.picture(picture) for picture in pictures if self.stem is not None)
                case _:
                    yield self.leaf(block)

    def leaf(self, block: Block) -> str:
        match block:
            case blocks.Paragraph(content):
                return self.paragraph(content)
            case blocks.Bullets(items):
                return "\n".join(f"- {self.paragraph(item)}" for item in items)
            case blocks.Banner(mark, lines):
                return "\n>\n".join(f"> {self.paragraph(line)}" for line in (Styled("strong", mark), *lines))
            case blocks.Facts(items):
                titles = Text("Field"), Text("Value"), Text("Source")
                return self.table(
                    [Heading(self.language.say(each)) for each in titles], [map(self.inline, row) for row in items]
                )
            case blocks.Grid(headings, rows):
                return self.table(headings, [map(self.inline, row.cells) for row in rows])
        return ""

    def table(self, headings: Sequence[Heading], rows: Iterable[Iterable[str]]) -> str:
        rule = ("--:" if each.holds == "number" else "---" for each in headings)
        head = (self.inline(each.content) for each in headings)
        return "\n".join(f"| {' | '.join(cells)} |" for cells in (head, rule, *rows))

    def working(self, lines: Sequence[Line], depth: int) -> Iterator[str]:
        """A table cannot hold another, so the tables of steps follow that of the lines."""
        titles = Text("No."), Text("Quantity"), Text("Working"), Text("Source")
        rows = [
            (
                f"{_anchor(each.anchor)}{each.number}",
                self.inline(each.description),
                self.formula(each),
                self.inline(each.source),
            )
            for each in lines
        ]
        yield self.table([Heading(self.language.say(each)) for each in titles], rows)
        for line in (each for each in lines if each.tables):
            yield self.paragraph((f"({line.number}) ", line.description))
            yield from self.parts(line.tables, depth)

    def formula(self, line: Line) -> str:
        since = self.language.say(Text("since"))
        parts = [
            "" if line.step.unit is None else self.notation.line(line.step, line.steps),
            *(f"{since} {each}" for each in self.notation.conditions(line.step, line.steps)),
            self.inline(line.remarks),
        ]
        return "<br>".join(filter(None, parts))

    def picture(self, picture: blocks.Picture) -> str:
        path = f"{self.stem}-figures/{picture.name}.svg"
        self.files[path] = picture.svg.encode()
        return f"![{escaped(blocks.plain(picture.caption))}]({quote(path)})\n\n{self.paragraph(picture.caption)}"

    def paragraph(self, content: Inline) -> str:
        """Content that starts a line, where an indent, a dash or `1.` would start something else."""
        return _LINE_START.sub(lambda found: found[1] + (f"\\{found[2]}" if found[2] else ""), self.inline(content))

    def inline(self, content: Inline) -> str:
        match content:
            case str():
                return escaped(content)
            case Styled("code", str(text)) if re.fullmatch(r"[^`|\\\r\n]+", text):
                return f"`{text}`"
            case Styled(style, inner):
                return f"**{self.inline(inner).strip()}**" if style == "strong" else self.inline(inner)
            case blocks.Link(inner, anchor):
                return f"[{self.inline(inner)}](#{anchor})"
            case blocks.Mark(status, text):
                return f"{wording.SIGN[status]}\u00a0{escaped(text)}".strip()
            case blocks.Gauge(text, _, status):
                return f"**{text}**" if status == "fail" else text
            case blocks.Sym(symbol):
                return self.notation.symbol(symbol)
            case blocks.Break():
                return "<br>"
        return "".join(map(self.inline, content))


def _anchor(name: str) -> str:
    return f'<a id="{name}"></a>' if name else ""
