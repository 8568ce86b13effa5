"""`assise check`."""

import os
from datetime import datetime
from pathlib import Path

import click

from assise.checker.problems import InputError, Place, Problem
from assise.checker.progress import tracked
from assise.checker.text import Text
from assise.cli.shared import (
    PATH,
    Exit,
    code_option,
    lang_option,
    outside_option,
    refusing,
    show_problems,
    today_option,
    wrong_ending,
)

_FOR_CI = ("junit", "sarif", "github", "gitlab")
_FORMATS = ("text", "json", "md", "html", "pdf", "xlsx", *_FOR_CI)
_COLOURS = {"fail": "red", "not_checked": "magenta", "warning": "yellow", "waived": "cyan", "pass": "green"}


@click.command("check")
@click.argument("dossiers", metavar="DOSSIER...", nargs=-1, required=True, type=PATH)
@click.option("-o", "--output", "outputs", multiple=True, type=PATH, help="Write a report; its ending sets the format.")
@click.option("--format", "shown", type=click.Choice(_FORMATS), default="text", help="What to print.")
@click.option("--all-cases", is_flag=True, help="List every row, not only those that govern.")
@code_option
@lang_option
@click.option("--strict", is_flag=True, help="Count any warning as a failure.")
@click.option("--no-waivers", is_flag=True, help="Ignore the dossier's waivers.")
@click.option("--no-given", is_flag=True, help="Ignore the dossier's pinned values.")
@today_option
@click.option(
    "-j", "--jobs", type=click.IntRange(1), help="How many dossiers to check at once; one per core if not given."
)
@outside_option
def command(
    dossiers: tuple[Path, ...],
    outputs: tuple[Path, ...],
    shown: str,
    all_cases: bool,
    code: str | None,
    lang: str,
    strict: bool,
    no_waivers: bool,
    no_given: bool,
    today: datetime | None,
    jobs: int | None,
    allow_outside: bool,
) -> Exit:
    """Check dossiers, or all those in a folder, against their design code."""
    from assise import batch, checking, discovery, loading
    from assise.cli.progress import showing_progress
    from assise.reports.output import save
    from assise.reports.wording import language

    found = discovery.discover(dossiers)
    with refusing(lang):
        formats = {path: _format_of(path, found.dossiers) for path in outputs}
        loading.imposed_pack(code)
    settings = checking.Settings(code, all_cases, strict, not no_waivers, not no_given, today.date() if today else None)
    request = batch.Request(settings, frozenset({shown, *formats.values()}), lang, allow_outside)
    with showing_progress(language(lang)):
        outcome = batch.check_all(found.dossiers, request, found.errors, jobs=jobs)
    show_problems([*found.passed_over, *outcome.errors], lang)
    with refusing(lang):
        with showing_progress(language(lang)):
            wanted = tracked(formats.items() if outcome.done else (), Text("Writing"))
            save({path: outcome.render(name, path.stem) for path, name in wanted}, outcome.inputs)
        if outcome.done or shown in _FOR_CI:
            content = outcome.render(shown).content
            click.echo(_coloured(content.decode()) if shown == "text" else content, nl=False)
    return Exit.BAD_INPUT if outcome.errors else Exit[outcome.verdict.upper()]


def _format_of(output: Path, dossiers: list[Path]) -> str:
    from assise import reports
    from assise.reports.output import IS_INPUT

    if (name := reports.format_of(output)) is None:
        raise wrong_ending(output, reports.ENDINGS)
    if output.resolve() in map(Path.resolve, dossiers):
        raise InputError(Problem(Place(str(output)), IS_INPUT))
    return name


def _coloured(summary: str) -> str:
    """click strips the colours where the output is no terminal."""
    from assise.reports.wording import SIGN

    colours = {SIGN[status]: colour for status, colour in _COLOURS.items() if not os.environ.get("NO_COLOR")}
    lines = summary.split("\n")
    return "\n".join(click.style(line, fg=colours[line[0]]) if line[:1] in colours else line for line in lines)
