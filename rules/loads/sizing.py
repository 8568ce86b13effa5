"""What becomes of an element's loads when its size changes."""

from collections.abc import Iterator

from assise.checker.text import Text
from assise.rules.loads.model import Loaded


def stale_weight(element: Loaded) -> Iterator[Text]:
    """The engine cannot tell how much of a load at the base is the foundation's own weight."""
    if element.loads_at == "base":
        yield Text(
            "The loads are given at the base, so they hold the weight of the submitted foundation, not of this one."
            " Correct them, or give them with `loads_at: top`."
        )
