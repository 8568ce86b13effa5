"""The drawings of a footing: its section with the pressure under it, its plan, and the ground that settles."""

from collections.abc import Iterator

from assise.checker.result import ElementResult, Result
from assise.checker.sheets import Sheet
from assise.checker.text import Language, Text
from assise.reports.figures import Figure, footing_plan, footing_section, settlement, slope
from assise.reports.figures.footing_contact import Contact
from assise.reports.figures.kit import rows

_ON_THE_BASE = (
    "footing.bearing",
    "footing.overturning",
    "footing.decompression",
    "footing.middle_third",
    "footing.seismic_eccentricity",
    "footing.eccentricity",
    "footing.sliding",
)


def figures(element: ElementResult, result: Result, language: Language) -> Iterator[Figure]:
    """The section under the case that governs bearing, and the plan under the most eccentric of those that govern."""
    footing = element.element
    bearing = rows.worst(check for check in element.checks if check.rule == "footing.bearing")
    contact = Contact.of(bearing.sheet) if bearing and bearing.sheet else None
    axis = footing_section.axis_of(footing, contact)
    caption = Text("Section through the resultant") if axis is None else Text("Section along {side}", side="BL"[axis])
    if contact:
        caption = rows.captioned(Text("{section}, and pressure on the base", section=caption), contact.sheet)
    svg = footing_section.draw(footing, result.dossier.grounds, contact, bearing, axis, language)
    yield Figure("section", caption, svg)

    failing: dict[Sheet, bool] = {}
    for check in (each.waived or each for each in element.decisive):
        if check.sheet and check.rule in _ON_THE_BASE:
            failing[check.sheet] = failing.get(check.sheet, False) or check.status == "fail"
    contacts = [(each, fails) for sheet, fails in failing.items() if (each := Contact.of(sheet)) and each.resultant]
    shown = max((each for each, _ in contacts), key=lambda each: each.remoteness, default=None)
    caption = Text("Plan of the base")
    if shown:
        caption = rows.captioned(Text("Plan of the base, under the most eccentric case"), shown.sheet)
    yield Figure("plan", caption, footing_plan.draw(footing, contacts, shown, language))
    yield from settlement.figures(element, result, language)
    yield from slope.figures(element, result, language)
