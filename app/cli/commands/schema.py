"""`assise schema`."""

import json

import click


@click.command("schema")
def command() -> None:
    """Print the JSON Schema of a dossier, for editors."""
    from assise.rules.schema import dossier_schema

    click.echo(json.dumps(dossier_schema(), indent=2, ensure_ascii=False))
