"""Values printed in a designer's note."""

from assise.checker.reading.fields import Name
from assise.checker.reading.model import Model


class Claim(Model):
    """A value that the note prints for a quantity."""

    quantity: Name
    value: Name
    case: Name | None = None
    source: str | None = None
