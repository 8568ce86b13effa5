"""The command line. A command is a module of `commands/` that defines `command`, and imports the engine only to run."""

import gc
import io
import os
import pkgutil
import sys
from contextlib import suppress
from importlib import import_module
from typing import NoReturn

import click

from assise import __version__
from assise.cli import accidents, commands
from assise.cli.shared import Exit


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return sorted(module.name for module in pkgutil.iter_modules(commands.__path__))

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in self.list_commands(ctx):
            return None
        found: click.Command = import_module(f"{commands.__name__}.{cmd_name}").command
        return found


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(__version__, prog_name="assise")
def assise() -> None:
    """Check a geotechnical design against a design code.

    Exit status: 0 compliant, 1 not compliant, 2 bad input or usage, 3 incomplete.
    """


def run(arguments: list[str] | None = None) -> int:
    """Run a command and return its exit status. No accident ever reads as a verdict."""
    try:
        return int(assise.main(arguments, "assise", standalone_mode=False) or Exit.COMPLIANT)
    except click.ClickException as error:
        with suppress(OSError):
            error.show()
        return Exit.BAD_INPUT
    except (click.Abort, KeyboardInterrupt):
        return Exit.INTERRUPTED
    except SystemExit:
        # click turns a closed pipe into status 1, which here would mean a failed design.
        return Exit.CLOSED_PIPE
    except BaseException as error:
        # A panic in a Rust library, such as pydantic, is no `Exception`.
        return accidents.reported(error)


def main() -> NoReturn:
    """The entry point of the `assise` command."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")
    # Matrices here are tiny: numpy's threads would only cost their start, and fight the other dossiers for cores.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # A check makes many objects and little garbage: collecting often, and once more at exit, costs a sixth of its time.
    gc.set_threshold(2_000_000)
    with accidents.aborting_on_native_exit():
        status = run()
    gc.freeze()
    sys.exit(status)
