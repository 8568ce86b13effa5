"""Check a geotechnical design against a design code.

    result = assise.check("dossier.yaml")
    result.verdict, result.to_frame(), result.write("report.html")

These names are the whole public interface. They load on first use, so that `assise --help` starts at once.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from assise.checker import __version__

if TYPE_CHECKING:
    from assise.api import Dossier, InputError, Result, check, load

__all__ = ["Dossier", "InputError", "Result", "__version__", "check", "load"]


def __getattr__(name: str) -> Any:
    if name in __all__:
        return getattr(import_module("assise.api"), name)
    raise AttributeError(f"module 'assise' has no attribute {name!r}")
