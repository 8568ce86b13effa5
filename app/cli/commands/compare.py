"""`assise compare`."""

from datetime import datetime
from pathlib import Path

import click

from assise.cli.shared import PATH, lang_option, outside_option, refusing, show_problems


@click.command("compare")
@click.argument("dossier", type=PATH)
@click.option("--codes", "listed", metavar="A,B,...", help="Names or files of codes; every built-in code if not given.")
@click.option("--format", "form", type=click.Choice(["text", "md", "json"]), default="text", help="What to print.")
@lang_option
@click.option("--no-waivers", is_flag=True, help="Ignore the dossier's waivers.")
@click.option("--no-given", is_flag=True, help="Ignore the dossier's pinned values.")
@click.option("--today", type=click.DateTime(["%Y-%m-%d"]), help="The date against which waivers lapse.")
@outside_option
def command(
    dossier: Path,
    listed: str | None,
    form: str,
    lang: str,
    no_waivers: bool,
    no_given: bool,
    today: datetime | None,
    allow_outside: bool,
) -> None:
    """Check one design under several codes, and print the utilisations side by side.

    This is no gate: the exit status is 0 whatever the verdicts, and 2 on bad input.
    """
    from assise import checking, codes, loading
    from assise.reports import notices, side_by_side
    from assise.reports.wording import language

    references = codes.names() if listed is None else [name for each in listed.split(",") if (name := each.strip())]
    if not references:
        raise click.BadParameter(f"name some of {', '.join(codes.names())}", param_hint="--codes")
    results = {}
    with refusing(lang):
        labels = _labels(list(references))
        loaded = loading.load(dossier, allow_outside=allow_outside)
        for label, code in labels.items():
            day = today.date() if today else None
            settings = checking.Settings(code, waivers=not no_waivers, given=not no_given, today=day, claims=False)
            results[label] = checking.check(loaded, settings)
    show_problems(dict.fromkeys(problem for each in results.values() for _, problem in notices.warnings(each)), lang)
    click.echo(side_by_side.render(results, form, language(lang)), nl=False)


def _labels(references: list[str]) -> dict[str, str]:
    """Each code under its name, or under its file where two share a name. Every wrong one is reported."""
    from assise import loading
    from assise.checker.problems import InputError, Problem

    labels: dict[str, str] = {}
    problems: list[Problem] = []
    for reference in dict.fromkeys(references):
        try:
            pack, _ = loading.imposed_pack(reference, "--codes")
        except InputError as error:
            problems += error.problems
        else:
            assert pack is not None
            labels[reference if pack.layer and pack.name in labels else pack.name] = reference
    if problems:
        raise InputError(*problems)
    return labels
