"""`assise check`."""

from datetime import datetime
from pathlib import Path

import click

from assise.checker.problems import InputError, Problem
from assise.cli.shared import PATH, Exit, code_option, lang_option, outside_option, refusing, show_problems

_FORMATS = ("text", "json", "md", "html", "pdf", "xlsx", "junit", "sarif", "github", "gitlab")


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
@click.option("--today", type=click.DateTime(["%Y-%m-%d"]), help="The date against which waivers lapse.")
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
    allow_outside: bool,
) -> Exit:
    """Check dossiers against their design code."""
    from assise import checking, loading, reports
    from assise.checker.result import Run
    from assise.reports.output import save
    from assise.reports.wording import language

    formats = {path: reports.format_of(path) for path in outputs}
    for path, name in formats.items():
        if name is None:
            raise click.BadParameter(f"{path} must end with one of {', '.join(reports.ENDINGS)}", param_hint="-o")
        if path.resolve() in map(Path.resolve, dossiers):
            raise click.BadParameter(f"{path} is a dossier; name another file", param_hint="-o")
    settings = checking.Settings(code, all_cases, strict, not no_waivers, not no_given, today.date() if today else None)
    results = []
    errors: list[Problem] = []
    for path in dossiers:
        try:
            results.append(checking.check(loading.load(path, allow_outside=allow_outside), settings))
        except InputError as error:
            errors += error.problems
    run = Run(tuple(results), tuple(errors))
    show_problems(errors, lang)
    with refusing(lang):
        if not errors:
            save({path: reports.render(str(name), run, language(lang), path.stem) for path, name in formats.items()})
        if results:
            click.echo(reports.render(shown, run, language(lang)).content, nl=False)
    return Exit.BAD_INPUT if errors else Exit[run.verdict.upper()]
