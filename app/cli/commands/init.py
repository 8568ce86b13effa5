"""`assise init`."""

from pathlib import Path

import click

from assise.cli.shared import PATH, refusing


@click.command("init")
@click.argument("element_type", metavar="TYPE")
@click.option("-o", "--output", type=PATH, help="Write to this new file instead of printing.")
def command(element_type: str, output: Path | None) -> None:
    """Print a commented dossier to start from."""
    from assise import rules
    from assise.checker.problems import Refusal
    from assise.checker.reading.fields import choose
    from assise.reports.output import Output, save

    try:
        text = rules.starter(choose(element_type, rules.type_names()))
    except Refusal as refusal:
        raise click.BadParameter(str(refusal.text), param_hint="TYPE") from None
    if output is None:
        click.echo(text, nl=False)
    elif output.exists():
        raise click.BadParameter(f"{output} exists; name a new file", param_hint="-o")
    else:
        with refusing():
            save({output: Output(text.encode())})
