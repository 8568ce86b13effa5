"""What a size rests on, that the engineer must know before taking it."""

import math
from collections.abc import Iterator

from assise.checker.reading.fields import amount
from assise.checker.result import ElementResult
from assise.checker.sizing.dimensions import Dimension, Size
from assise.checker.sizing.trials import Trial
from assise.checker.text import Text


def remarks_on(dimension: Dimension, before: Trial, found: Trial | None, submitted: Size) -> Iterator[Text]:
    """Pinned values, waivers, advisory rules, and what the dossier states that was true of the submitted size."""
    result = (found or before).result
    assert result
    assert before.result
    if result.pins:
        names = [pin.name for pin in result.pins]
        yield Text("These given values are the same at every size: {names}. --no-given computes them.", names=names)
    if found is None:
        return
    yield from _stale_pins(before.result, result)
    for rule in dict.fromkeys(check.rule for check in result.checks if check.status == "waived"):
        yield Text("`{rule}` is waived and does not pass at this size; have the waiver confirmed.", rule=rule)
    for rule in dict.fromkeys(check.rule for check in result.checks if check.status == "warning"):
        yield Text("The advisory rule `{rule}` is not met at this size; --advisory requires it.", rule=rule)
    if found.size != submitted:
        yield from dimension.caveats(before.job.element)


def _stale_pins(before: ElementResult, after: ElementResult) -> Iterator[Text]:
    computed = {pin.name: pin.computed for pin in before.pins}
    for pin in after.pins:
        old, new = computed.get(pin.name), pin.computed
        if isinstance(old, float) and isinstance(new, float) and not math.isclose(old, new, rel_tol=1e-3):
            yield Text(
                "`{name}` depends on the size: computed, it goes from {old} to {new}. Give it again for this size.",
                name=pin.name,
                old=amount(old, pin.unit or ""),
                new=amount(new, pin.unit or ""),
            )
