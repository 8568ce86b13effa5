"""The note as one HTML file, which needs no network and no JavaScript."""

from base64 import b64encode
from functools import cache, partial
from hashlib import sha256
from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup, escape

from assise.checker.result import Run
from assise.checker.text import Language, Text
from assise.reports import dependencies, wording
from assise.reports.notation import Notation, symbols
from assise.reports.notation.mathml import MathML
from assise.reports.note import compose
from assise.reports.note.blocks import Break, Gauge, Inline, Line, Link, Mark, Styled, Sym, printable
from assise.reports.output import Output

_TEMPLATES = Path(__file__).parents[1] / "templates"
_TAGS = {"code": "code", "strong": "strong", "quiet": "small"}


def render(run: Run, language: Language, stem: str | None) -> Output:
    """The page, with its style, script and drawings inside it."""
    script = (_TEMPLATES / "note.js").read_text(encoding="utf-8")
    page = (
        _environment()
        .get_template("note.html.j2")
        .render(
            note=compose(run, language),
            language=language.code,
            signs=wording.SIGN,
            style=Markup((_TEMPLATES / "note.css").read_text(encoding="utf-8")),
            script=Markup(script),
            script_hash=b64encode(sha256(script.encode()).digest()).decode(),
            _=lambda sentence: language.say(Text(sentence)),
            inline=lambda content: Markup(_inline(content, language)),
            formula=partial(_formula, language=language),
            graph=lambda block: Markup(dependencies.draw(block.lines, Notation(language), block.title)),
            css_string=lambda text: Markup('"' + "".join(f"\\{ord(each):x} " for each in text) + '"'),
        )
    )
    return Output(printable(page).encode())


@cache
def _environment() -> Environment:
    environment = Environment(
        loader=FileSystemLoader(_TEMPLATES),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    environment.filters["kind"] = lambda block: type(block).__name__
    return environment


def _inline(content: Inline, language: Language) -> str:
    match content:
        case str():
            return str(escape(content))
        case Styled(style, inner):
            return f"<{_TAGS[style]}>{_inline(inner, language)}</{_TAGS[style]}>"
        case Link(inner, anchor):
            return f'<a href="#{anchor}">{_inline(inner, language)}</a>'
        case Mark(status, text):
            return _mark(status, text, language)
        case Gauge(text, ratio, status):
            return f'<span class="gauge {status}" style="--u:{min(ratio, 1.25):.2f}">{text}</span>'
        case Sym(symbol):
            base, subscript = symbols.split(symbol)
            runs = (
                f"<var>{escape(run)}</var>" if is_variable else escape(run) for run, is_variable in symbols.runs(base)
            )
            return "".join(runs) + (f"<sub>{escape(subscript)}</sub>" if subscript else "")
        case Break():
            return "<br>"
    return "".join(_inline(each, language) for each in content)


def _mark(status: str, text: str, language: Language) -> str:
    """A mark without words names its status in a tooltip."""
    is_told = text[:1].isalpha() or status in ("pass", "not_applicable")
    name = "" if is_told else f' title="{escape(language.say(wording.STATUS[status]))}"'
    return f'<span class="mark {status}"{name}><b>{wording.SIGN[status]}</b>{escape(text)}</span>'


def _formula(line: Line, language: Language) -> Markup:
    """A line's members, between which it may wrap, and then the conditions under which it holds."""
    notation = MathML(language, line.anchors)
    written = "".join(f"<span>{notation.elements(each)}</span>" for each in notation.equation(line.step, line.steps))
    for condition in notation.conditions(line.step, line.steps):
        written += f'<div class="when">{escape(language.say(Text("since")))} {notation.elements(condition)}</div>'
    return Markup(written)
