"""`assise size`."""

from datetime import datetime
from pathlib import Path

import click

from assise.cli.shared import (
    PATH,
    Exit,
    code_option,
    lang_option,
    outside_option,
    refusing,
    show_problems,
    today_option,
)

DIMENSIONS = ("sides", "length", "count", "heel", "embedment")


@click.command("size")
@click.argument("dossier", type=PATH)
@click.option("-e", "--element", "elements", multiple=True, metavar="ID", help="Size this one; all if not given.")
@click.option("--vary", multiple=True, type=click.Choice(DIMENSIONS), help="Size only what can vary in this way.")
@click.option("--step", metavar="LENGTH", help="The step between sizes, with its unit: 10cm.")
@click.option("--up-to", metavar="LENGTH", help="The greatest size to try.")
@click.option("--format", "form", type=click.Choice(["text", "md", "json"]), default="text", help="What to print.")
@code_option
@lang_option
@click.option("--advisory", is_flag=True, help="Require the advisory rules too.")
@click.option("--waivers", is_flag=True, help="Let the dossier's waivers excuse their rules at any size.")
@click.option("--no-given", is_flag=True, help="Ignore the dossier's pinned values.")
@today_option
@outside_option
def command(
    dossier: Path,
    elements: tuple[str, ...],
    vary: tuple[str, ...],
    step: str | None,
    up_to: str | None,
    form: str,
    code: str | None,
    lang: str,
    advisory: bool,
    waivers: bool,
    no_given: bool,
    today: datetime | None,
    allow_outside: bool,
) -> Exit:
    """Find the least sizes that pass. The dossier is never edited.

    What varies: the sides of a footing, the length (or else the count) of piles, the heel of a wall, the embedment of
    an embedded wall. Exit status: 0 every element has a size, 1 one has none, 2 bad input, 3 data is lacking.
    """
    from assise import checking, loading, sizing
    from assise.checker.sizing.dimensions import Range
    from assise.cli.progress import showing_progress
    from assise.reports.sizing import render
    from assise.reports.wording import language

    if {"length", "count"} <= set(vary):
        raise click.BadParameter("piles vary in length or in count; choose one", param_hint="--vary")
    if set(vary) == {"count"} and (step or up_to):
        raise click.BadParameter("a count takes neither --step nor --up-to", param_hint="--vary")
    day = today.date() if today else None
    settings = checking.Settings(code, waivers=waivers, given=not no_given, today=day, claims=False)
    with refusing(lang), showing_progress(language(lang)):
        request = sizing.Request(elements, vary, Range(_length(step, "--step"), _length(up_to, "--up-to")), advisory)
        found = sizing.size(loading.load(dossier, allow_outside=allow_outside), settings, request)
    show_problems(found.warnings, lang)
    click.echo(render(found, form, language(lang)), nl=False)
    return Exit[found.verdict.upper()]


def _length(text: str | None, option: str) -> float | None:
    from assise.checker.problems import InputError, Place, Problem, Refusal
    from assise.checker.reading.fields import Measure

    try:
        return None if text is None else Measure("m", least=0.001, most=1e3).read(text)
    except Refusal as refusal:
        raise InputError(Problem(Place(option), refusal.text)) from None
