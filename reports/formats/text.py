"""The terminal summary: what stands in the way, worst first, then the verdict. Each line starts with its sign."""

from collections import Counter
from collections.abc import Iterator, Sequence

from assise.checker.problems import Problem
from assise.checker.result import Check, ElementResult, Result, worst
from assise.checker.terms import VERDICTS, Verdict
from assise.checker.text import Language, Text
from assise.reports import notices, wording
from assise.reports.piecewise import Piecewise
from assise.reports.wording import SIGN

_PASSES_SHOWN, _NAMES_SHOWN, _WIDEST = 20, 3, 44

Piece = tuple[Verdict, list[str]]


def _piece(result: Result, language: Language) -> Piece:
    codes = ", ".join(pack.name for pack in result.packs)
    lines = [" · ".join(filter(None, (result.name, dict(result.project).get("name"), codes))), ""]
    lines += _checks(result, language)
    remarks = [*_claims(result, language), *_pins(result, language)]
    remarks += (f"{SIGN['waived']} {language.say(wording.extension(pack))}" for pack in result.packs if pack.layer)
    remarks += (f"{SIGN['warning']} {problem.say(language)}" for _, problem in notices.warnings(result))
    lines += ["", *remarks] if remarks else []
    counts = _counted([each.verdict for each in result.elements])
    conclusion = Text("{verdict}. Elements: {counts}.", verdict=wording.VERDICT[result.verdict], counts=counts)
    return result.verdict, [*lines, "", f"{SIGN[result.verdict]} {language.say(conclusion)}"]


def _join(pieces: Sequence[Piece], errors: Sequence[Problem], language: Language) -> str:
    blocks = [lines for _, lines in sorted(pieces, key=lambda piece: VERDICTS.index(piece[0]))]
    if len(pieces) > 1 or errors:
        verdicts = [verdict for verdict, _ in pieces]
        refused = len({problem.place.file for problem in errors})
        counts = [*([Text("{count} refused", count=refused)] if refused else []), *_counted(verdicts)]
        overall = worst([*verdicts, "incomplete"] if errors else verdicts)
        blocks.append([f"{SIGN[overall]} {language.say(Text('Dossiers: {counts}.', counts=counts))}"])
    return "\n".join("".join(f"{_inert(line)}\n" for line in block) for block in blocks)


def _inert(line: str) -> str:
    """A CI runner takes a line of its log that begins with `::`, or holds `##[`, for a command."""
    line = notices.one_line(line).rstrip().replace("##[", "## [")
    return f"./{line}" if line.lstrip().startswith("::") else line


def _counted(verdicts: Sequence[Verdict]) -> list[Text]:
    count = Counter(verdicts)
    said = {
        "non_compliant": Text("{count} not compliant", count=count["non_compliant"]),
        "incomplete": Text("{count} incomplete", count=count["incomplete"]),
        "compliant": Text("{count} compliant", count=count["compliant"]),
    }
    return [said[verdict] for verdict in VERDICTS if count[verdict]]


def _checks(result: Result, language: Language) -> Iterator[str]:
    """Whatever is not a plain pass, and the governing check of the most used elements."""
    shown = sorted(
        ((check, each) for each in result.elements for check in _worth_showing(each)), key=lambda pair: pair[0].gravity
    )
    hidden = max(sum(check.status == "pass" for check, _ in shown) - _PASSES_SHOWN, 0)
    groups: dict[object, tuple[Check, list[str]]] = {}
    for check, element in shown[: len(shown) - hidden]:
        is_alike = (check.waived or check).status == "not_checked"
        key = (check.rule, check.state, check.reason, check.waived and check.waived.reason) if is_alike else id(check)
        groups.setdefault(key, (check, []))[1].append(element.id)
    yield from _aligned([_cells(check, names, language) for check, names in groups.values()])
    if hidden:
        yield f"{SIGN['pass']} {language.say(Text('and {count} more, less used', count=hidden))}"


def _worth_showing(element: ElementResult) -> list[Check]:
    found = [each for each in element.decisive if each.status not in ("pass", "not_applicable")]
    governing = element.governing
    return [*found, governing] if governing and governing.status == "pass" else found


def _cells(check: Check, names: list[str], language: Language) -> list[str]:
    more = f" +{len(names) - _NAMES_SHOWN}" if len(names) > _NAMES_SHOWN else ""
    return [
        f"{SIGN[check.status]} {language.say(wording.STATUS[check.status])}",
        ", ".join(names[:_NAMES_SHOWN]) + more,
        wording.utilisation(check.utilisation, language),
        check.rule,
        language.say(notices.row_of(check)) if len(names) == 1 else check.state or "",
        notices.outcome_of(check, language),
    ]


def _aligned(rows: list[list[str]]) -> Iterator[str]:
    widths = [min(max(map(len, column)), _WIDEST) for column in zip(*rows, strict=True)]
    for row in rows:
        yield "  ".join(cell.ljust(width) for cell, width in zip(row, widths, strict=True))


def _claims(result: Result, language: Language) -> Iterator[str]:
    for each in result.observations:
        mark = SIGN["fail" if each.finding.is_unsafe_error else "warning"]
        title = Text("{element}: {title}.", element=each.element, title=each.title)
        yield f"{mark} {each.number}. {language.say(title)}"
        yield from (f"    {language.say(sentence)}" for sentence in each.sentences)


def _pins(result: Result, language: Language) -> Iterator[str]:
    for each in result.elements:
        if each.pins:
            pinned = Text(
                "{element} rests on given values: {names}", element=each.id, names=[p.name for p in each.pins]
            )
            yield f"{SIGN['waived']} {language.say(pinned)}"


render = Piecewise(_piece, _join)
