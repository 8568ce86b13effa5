"""Writers: each turns a result into one format, and computes nothing.

A format is a module of `formats/` with `render(run, language, stem) -> Output`. It is imported when asked for.
"""

from collections.abc import Callable
from importlib import import_module
from pathlib import Path

from assise.checker.result import Run
from assise.checker.text import ENGLISH, Language
from assise.reports.output import Output

FORMATS = {
    "text": ("text", ".txt"),
    "json": ("json_result", ".json"),
    "md": ("markdown", ".md", ".markdown"),
    "html": ("html", ".html", ".htm"),
    "pdf": ("pdf", ".pdf"),
    "xlsx": ("xlsx", ".xlsx"),
    "junit": ("junit", ".xml"),
    "sarif": ("sarif", ".sarif", ".sarif.json"),
    "github": ("github",),
    "gitlab": ("gitlab", ".gitlab.json", "gl-code-quality-report.json"),
}
"""Each format's module, and the endings of the file names that ask for it."""

ENDINGS = {ending: name for name, (_, *endings) in FORMATS.items() for ending in endings}


def format_of(path: Path) -> str | None:
    """The format that a file's name asks for."""
    fitting = [ending for ending in ENDINGS if path.name.lower().endswith(ending)]
    return ENDINGS[max(fitting, key=len)] if fitting else None


def render(name: str, run: Run, language: Language = ENGLISH, stem: str | None = None) -> Output:
    """A run in one format. `stem` is the name of the file it is for, without its ending."""
    return writer(name)(run, language, stem)


def writer(name: str) -> Callable[[Run, Language, str | None], Output]:
    """The `render` of a format."""
    found: Callable[..., Output] = import_module(f"{__name__}.formats.{FORMATS[name][0]}").render
    return found
