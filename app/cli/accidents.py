"""Python and native libraries both exit with status 1 on an accident. Here that would read as a failed design."""

import ctypes
import os
import signal
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress

import click

from assise.cli.shared import Exit


def reported(error: BaseException) -> Exit:
    """Say that no verdict was reached, if standard error still works."""
    with suppress(OSError, MemoryError):
        if os.environ.get("ASSISE_DEBUG"):
            sys.excepthook(type(error), error, error.__traceback__)
        click.echo(f"assise: internal error, no verdict was reached: {error!r}. ASSISE_DEBUG=1 shows where.", err=True)
    return Exit.INTERNAL_ERROR


@contextmanager
def aborting_on_native_exit() -> Iterator[None]:
    """Turn a call of C's `exit` into an abort. numpy's OpenBLAS calls `exit(1)` when memory runs out.

    An exit handler cannot be withdrawn, so it raises a signal that is ignored once the block is left.
    """
    with suppress(AttributeError, OSError, TypeError):
        libc = ctypes.CDLL(None)
        libc["__cxa_atexit"](libc["raise"], ctypes.c_void_p(signal.SIGABRT), None)
    try:
        yield
    finally:
        signal.signal(signal.SIGABRT, signal.SIG_IGN)
