"""`assise diff`."""

from datetime import datetime
from pathlib import Path

import click

from assise.checker.problems import InputError, Problem
from assise.cli.shared import PATH, code_option, lang_option, outside_option, refusing, today_option, wrong_ending

_ENDINGS = (".md", ".markdown")


@click.command("diff")
@click.argument("old", type=PATH)
@click.argument("new", type=PATH)
@click.option("-o", "--output", type=PATH, help="Write the Markdown to this file instead of printing it.")
@code_option
@lang_option
@today_option
@outside_option
def command(
    old: Path, new: Path, output: Path | None, code: str | None, lang: str, today: datetime | None, allow_outside: bool
) -> None:
    """Show which inputs changed, and which checks moved."""
    from assise import checking, loading
    from assise.checker.revision import compare
    from assise.checker.runner import Runner
    from assise.reports import revision
    from assise.reports.output import Output, save
    from assise.reports.wording import language

    with refusing(lang):
        if output and output.suffix.lower() not in _ENDINGS:
            raise wrong_ending(output, _ENDINGS)
        loaded, problems = [], list[Problem]()
        for path in (old, new):
            try:
                loaded.append(loading.load(path, allow_outside=allow_outside))
            except InputError as error:
                problems += error.problems
        if problems:
            raise InputError(*problems)
        settings = checking.Settings(code, today=today.date() if today else None)
        before, after = (checking.check(each, settings) for each in loaded)
        situations = Runner().unfold(loaded[0].jobs(loading.imposed_pack(code)[0]))
        text = revision.render(compare(before, after, situations), language(lang))
        if output:
            save({output: Output(text.encode())})
        else:
            click.echo(text, nl=False)
