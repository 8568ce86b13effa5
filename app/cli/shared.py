"""What the commands have in common: exit statuses, options, and the report of bad input."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from enum import IntEnum
from pathlib import Path

import click

from assise.checker.problems import InputError, Place, Problem
from assise.checker.text import Text


class Exit(IntEnum):
    """Exit statuses."""

    COMPLIANT = 0
    NON_COMPLIANT = 1
    BAD_INPUT = 2
    INCOMPLETE = 3
    INTERNAL_ERROR = 70
    INTERRUPTED = 130
    CLOSED_PIPE = 141


PATH = click.Path(path_type=Path, readable=False)

lang_option = click.option(
    "--lang",
    type=click.Choice(["en", "fr"], case_sensitive=False),
    default="en",
    envvar="ASSISE_LANG",
    help="Language.",
)
code_option = click.option("--code", metavar="NAME_OR_FILE", help="Impose this code on every element.")
today_option = click.option("--today", type=click.DateTime(["%Y-%m-%d"]), help="The date against which waivers lapse.")
outside_option = click.option(
    "--allow-outside", is_flag=True, help="Let a dossier name files outside its folder and the working directory."
)


def wrong_ending(output: Path, endings: Iterable[str]) -> InputError:
    """The fault of a report whose name asks for no format."""
    fault = Text("the name of a report ends with one of {endings}; change it", endings=list(endings))
    return InputError(Problem(Place(str(output)), fault))


def show_problems(problems: Iterable[Problem], lang: str) -> None:
    """Print faults on standard error, one to a line."""
    from assise.reports.notices import one_line
    from assise.reports.wording import language

    for problem in problems:
        click.echo(one_line(problem.say(language(lang))), err=True)


@contextmanager
def refusing(lang: str = "en") -> Iterator[None]:
    """Turn bad input into its messages and exit status 2."""
    try:
        yield
    except InputError as error:
        show_problems(error.problems, lang)
        raise click.exceptions.Exit(Exit.BAD_INPUT) from None
