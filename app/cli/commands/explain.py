"""`assise explain`."""

from pathlib import Path

import click

from assise.checker.problems import Place, Refusal
from assise.cli.shared import PATH, code_option, lang_option, outside_option, refusing


@click.command("explain")
@click.argument("dossier", type=PATH)
@click.argument("element")
@click.argument("name")
@click.option("--case", help="The load case. By default, the one that governs.")
@click.option("--state", metavar="STATE", help="The limit state, such as ELU.")
@click.option("--term", type=click.Choice(["long", "short"]), help="Drained or undrained.")
@click.option("--depth", type=click.IntRange(min=0), metavar="LEVELS", help="Stop so many levels down.")
@code_option
@lang_option
@click.option("--no-given", is_flag=True, help="Ignore the dossier's pinned values.")
@outside_option
def command(
    dossier: Path,
    element: str,
    name: str,
    case: str | None,
    state: str | None,
    term: str | None,
    depth: int | None,
    code: str | None,
    lang: str,
    no_given: bool,
    allow_outside: bool,
) -> None:
    """Derive a rule or quantity, down to dossier lines and clauses.

    NAME is a rule, such as footing.bearing, or a quantity, such as q_adm.
    """
    from assise import checking, loading
    from assise.checker.explanation import Wanted, explain
    from assise.checker.reading.fields import choose
    from assise.checker.runner import Runner
    from assise.checker.terms import STATE_ALIASES, STATES
    from assise.reports.explanation import render
    from assise.reports.wording import language

    try:
        wanted = Wanted(element, name, case, state and choose(state, STATES, STATE_ALIASES), term)
    except Refusal as refusal:
        raise click.BadParameter(language(lang).say(refusal.text), param_hint="--state") from None
    with refusing(lang):
        loaded = loading.load(dossier, allow_outside=allow_outside)
        jobs = loaded.jobs(loading.imposed_pack(code)[0], given=not no_given)
        explanation = explain(Runner(alternatives=checking.codes_for), jobs, wanted, Place(loaded.name))
        click.echo(render(explanation, language(lang), depth), nl=False)
