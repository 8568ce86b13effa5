"""Bounds on an input, far above real use, past which it is refused rather than left to exhaust the machine."""

from dataclasses import dataclass

from assise.checker.problems import InputError, Place, Problem
from assise.checker.text import Text


@dataclass(frozen=True)
class Limit:
    """The most there may be of something."""

    most: int
    of: Text

    def problem(self, place: Place) -> Problem:
        """The message for an input past the limit."""
        return Problem(
            place, Text("past the limit of {most} {what}; split or simplify the input", most=self.most, what=self.of)
        )

    def enforce(self, count: float, place: Place) -> None:
        """Refuse a count past the limit."""
        if count > self.most:
            raise InputError(self.problem(place))


DOCUMENT_SIZE = Limit(20, Text("MB in a dossier or code pack"))
DATA_SIZE = Limit(350, Text("MB in a data file"))
NESTING = Limit(32, Text("levels of nesting"))
DOCUMENT_VALUES = Limit(2_000_000, Text("values in a document, with its aliases expanded"))
ENTRIES = Limit(100_000, Text("entries in one list or mapping"))
FAULTS = Limit(10_000, Text("faults in a document, of which only some are listed"))
ELEMENTS = Limit(10_000, Text("elements"))
CODES = Limit(100, Text("codes named in a dossier"))
ELEMENT_CLAIMS = Limit(500, Text("claims on one element"))
CLAIMS = Limit(10_000, Text("claims in a dossier"))
SIZES = Limit(5000, Text("sizes to try for one element, which --step and --up-to set"))
