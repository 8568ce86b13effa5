"""The findings as numbered observations that can go back to the designer as they stand."""

from collections.abc import Iterable, Iterator, Sequence

from assise.checker.audit.findings import SIDE_WORDS, Effect, Finding, Observation
from assise.checker.numbers import read_number
from assise.checker.reading.fields import amount
from assise.checker.result import ElementResult
from assise.checker.terms import Status
from assise.checker.text import Digits, Text
from assise.checker.units import factor

_OUTCOMES: dict[Status, Text] = {
    "pass": Text("met"),
    "fail": Text("not met"),
    "warning": Text("not met"),
    "not_checked": Text("undecided"),
    "not_applicable": Text("not required"),
}
_SIDES = ("unsafe", "safe", "neutral")


def observations(elements: Iterable[ElementResult]) -> tuple[Observation, ...]:
    """Errors first, those that hide a failure at their head; then roundings that matter; then what we cannot verify."""
    remarks = [(element.id, *remark) for element in elements for remark in _remarks(element.findings)]
    remarks.sort(key=lambda remark: _rank(remark[1][0]))
    return tuple(
        Observation(number, element, same[0], carried, _title(same[0]), tuple(_sentences(same, carried)))
        for number, (element, same, carried) in enumerate(remarks, 1)
    )


def _remarks(findings: Sequence[Finding]) -> Iterator[tuple[list[Finding], tuple[Finding, ...]]]:
    """Each root with its repeats elsewhere in the note, and what is carried from it."""
    roots = {root for finding in findings for root in finding.roots}
    repeats: dict[tuple[object, ...], list[Finding]] = {}
    for each in findings:
        if each.status in ("wrong", "unverifiable") or each in roots or (each.status == "agrees" and each.flips):
            key = each.claim.quantity, each.claim.depth, each.status, _rounded(each.claimed), _rounded(each.computed)
            repeats.setdefault(key, []).append(each)
    for same in repeats.values():
        yield sorted(same, key=_rank), tuple(each for each in findings if not set(same).isdisjoint(each.roots))


def _rounded(value: float | str | None) -> object:
    return f"{value:.9g}" if isinstance(value, float) else value


def _rank(finding: Finding) -> tuple[int, int, bool]:
    return ("wrong", "agrees", "unverifiable").index(finding.status), _SIDES.index(finding.side), not finding.flips


def _title(finding: Finding) -> Text:
    label = finding.label
    if finding.status == "wrong":
        return Text("{label}: wrong, {side}", label=label, side=SIDE_WORDS[finding.side])
    if finding.status == "agrees":
        return Text("{label}: rounded too far", label=label)
    return Text("{label}: cannot be verified", label=label)


def _sentences(same: Sequence[Finding], carried: Sequence[Finding]) -> Iterator[Text]:
    finding, *repeats = same
    yield from _values(finding)
    if repeats:
        yield Text("The same value is given for {others:; }.", others=list(map(_cited, repeats)))
    if finding.causes:
        yield Text("Likely cause: {cause}.", cause=finding.causes[0])
        yield from (Text("Other possible cause: {cause}.", cause=cause) for cause in finding.causes[1:])
    yield from _consequences(finding)
    if carried:
        yield Text("It carries over to {values:; }.", values=list(map(_carried, carried)))
    if finding.status == "unverifiable":
        yield Text("Please supply the data or the working behind this value.")
    elif finding.status == "agrees":
        yield Text("Please redo the calculation with more digits.")
    elif carried:
        yield Text("Please correct or justify this value, and update those that follow from it.")
    else:
        yield Text("Please correct or justify this value.")


def _values(finding: Finding) -> Iterator[Text]:
    source = finding.claim.source
    note = Text("The note ({source})", source=source) if source else Text("The note")
    stated = Text("{note} gives {name} = {claimed}", note=note, name=finding.claim.quantity, claimed=_claimed(finding))
    if finding.status == "unverifiable":
        yield Text("{stated}; we cannot compute it: {reason}.", stated=stated, reason=finding.reason or "")
    elif finding.computed is None:
        yield Text(
            "{stated}; we find that there is no such value: {reason}.", stated=stated, reason=finding.reason or ""
        )
    else:
        yield Text("{stated}; we find {computed}{gap}.", stated=stated, computed=_computed(finding), gap=_gap(finding))
    if finding.recomputed is not None and not _is_close(finding.recomputed, finding.computed):
        yield Text("The note's own earlier values give {value}.", value=_amount(finding.recomputed, finding))


def _is_close(value: float, other: float | str | None) -> bool:
    return isinstance(other, float) and abs(value - other) <= 0.01 * abs(other)


def _claimed(finding: Finding) -> Text | str:
    """The note's own writing, and the same in our unit if that is another."""
    written, ours = Digits(finding.claim.value), finding.claimed
    if isinstance(ours, str) or not finding.is_converted or finding.unit == "s":
        return written
    return Text("{written} ({value})", written=written, value=amount(ours, finding.unit))


def _computed(finding: Finding) -> Text | str:
    value = finding.computed
    return _amount(value, finding) if isinstance(value, float) else value or Text("no value")


def _amount(value: float, finding: Finding) -> Text:
    """One of our values. A duration takes the note's unit, as nobody reads years in seconds."""
    if finding.unit == "s" and (spelling := read_number(finding.claim.value).rest):
        return Text("{value} {unit}", value=value / factor(spelling, "s"), unit=spelling)
    return amount(value, finding.unit)


def _gap(finding: Finding) -> Text | str:
    claimed, computed = finding.claimed, finding.computed
    if not (isinstance(claimed, float) and isinstance(computed, float)) or claimed * computed <= 0:
        return ""
    ratio = claimed / computed
    if not 0.5 < ratio < 2:
        return Text(", a ratio of {ratio}", ratio=float(f"{max(ratio, 1 / ratio):.3g}"))
    share = float(f"{abs(ratio - 1):.2g}")
    if claimed > computed:
        return Text(", so the note's value is {share:%} too high", share=share)
    return Text(", so the note's value is {share:%} too low", share=share)


def _consequences(finding: Finding) -> Iterator[Text]:
    flipped = [effect for effect in finding.effects if effect.flips]
    if finding.status == "unverifiable" and flipped:
        yield Text("These checks rest on it: {rules}.", rules=list(finding.flips))
        return
    for effect in flipped:
        yield Text(
            "Consequence: {rule} is {ours}, whereas with this value it is {theirs}.",
            rule=_rule(effect),
            ours=_outcome(effect.status, effect.utilisation),
            theirs=_outcome(effect.claimed_status, effect.claimed_utilisation),
        )
    if finding.effects and not flipped:
        effect = finding.effects[0]
        yield Text(
            "Consequence: no status changes. The utilisation of {rule} is {ours}, and {theirs} with this value.",
            rule=_rule(effect),
            ours=_utilisation(effect.utilisation),
            theirs=_utilisation(effect.claimed_utilisation),
        )
    elif finding.claim.depth is not None and finding.status == "wrong":
        yield Text("Consequence: not assessed for a single point of a profile; review what the note derives from it.")
    elif not finding.effects and finding.status == "wrong":
        yield Text("Consequence: this value alone changes none of our checks.")


def _rule(effect: Effect) -> Text | str:
    return Text("{rule} in case {case}", rule=effect.rule, case=effect.case) if effect.case else effect.rule


def _outcome(status: Status, utilisation: float | None) -> Text:
    if utilisation is None:
        return _OUTCOMES[status]
    return Text("{outcome} (utilisation {value})", outcome=_OUTCOMES[status], value=_utilisation(utilisation))


def _utilisation(value: float | None) -> float | str:
    """To three decimals, rounded up just past 1 so that a failure never reads as 1."""
    return "∞" if value is None else max(round(value, 3), 1.001) if value > 1 + 1e-9 else round(value, 3)


def _cited(finding: Finding) -> Text:
    source = finding.claim.source
    return Text("{label} ({source})", label=finding.label, source=source) if source else finding.label


def _carried(finding: Finding) -> Text:
    return Text(
        "{label}: {claimed} for our {computed}",
        label=_cited(finding),
        claimed=_claimed(finding),
        computed=_computed(finding),
    )
