"""The parts of a symbol, for notations that set subscripts and italics."""

import re

_RUN = re.compile(r"[A-Za-z]+|\d+|.")


def split(symbol: str) -> tuple[str, str]:
    """The base and the subscript of `M_B,top`. A name in words, such as `core_ratio`, has no subscript."""
    base, _, subscript = symbol.partition("_")
    if re.fullmatch("[a-z]{4,}", base):
        return symbol.replace("_", " "), ""
    return base, subscript.replace("_", ",")


def runs(base: str) -> list[tuple[str, bool]]:
    """The pieces of a base, and whether each is a variable: one letter, other than a Greek capital."""
    return [(run, len(run) == 1 and run.isalpha() and not "Α" <= run <= "Ω") for run in _RUN.findall(base)]
