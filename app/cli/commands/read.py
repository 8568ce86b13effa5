"""`assise read`."""

from pathlib import Path

import click

from assise.cli.shared import PATH, lang_option, refusing


def _pairs(context: click.Context, option: click.Parameter, given: tuple[str, ...]) -> dict[str, str]:
    from assise.checker.problems import Refusal
    from assise.checker.reading.fields import choose
    from assise.rules.files.contents import KEYS

    pairs = [each.partition("=") for each in given]
    if not all(value.strip() for _, _, value in pairs):
        raise click.BadParameter(f"write it as {option.metavar}")
    try:
        return {choose(key.strip(), KEYS): value.strip() for key, _, value in pairs}
    except Refusal as refusal:
        raise click.BadParameter(str(refusal.text)) from None


@click.command("read")
@click.argument("path", metavar="FILE", type=PATH)
@click.option("--format", "shown", type=click.Choice(["text", "json"]), default="text", help="What to print.")
@click.option("--kind", type=click.Choice(["cpt", "pmt", "dpt", "oedometer", "loads"]), help="Look for this alone.")
@click.option("--sheet", metavar="NAME", help="Read this sheet alone.")
@click.option("--column", "columns", metavar="KEY=HEADING", multiple=True, callback=_pairs, help="Name a column.")
@click.option("--unit", "units", metavar="KEY=UNIT", multiple=True, callback=_pairs, help="Give a column's unit.")
@click.option("--decimal", type=click.Choice(["point", "comma"]), help="The decimal mark, where it is ambiguous.")
@lang_option
def command(
    path: Path,
    shown: str,
    kind: str | None,
    sheet: str | None,
    columns: dict[str, str],
    units: dict[str, str],
    decimal: str | None,
    lang: str,
) -> None:
    """Show what is understood of a sounding or a load table."""
    from assise.checker.reading.files import read_file
    from assise.checker.reading.tables import Hints
    from assise.reports.contents import as_json, as_text
    from assise.reports.wording import language
    from assise.rules.files.contents import contents
    from assise.rules.files.source import MARKS

    with refusing(lang):
        found = contents(read_file(path), Hints(sheet, columns, units, MARKS.get(decimal or "")), kind)
    click.echo((as_json if shown == "json" else as_text)(found, language(lang)), nl=False)
