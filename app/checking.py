"""From a loaded dossier to its result."""

from dataclasses import dataclass
from datetime import date

from assise import codes, rules
from assise.checker.audit.findings import Observation
from assise.checker.elements import ElementType
from assise.checker.result import Result
from assise.checker.runner import Runner, covers_type
from assise.checker.waivers import WaiverUse
from assise.checker.waiving import waive
from assise.loading import Loaded, imposed_pack


@dataclass(frozen=True)
class Settings:
    """What the caller decides, whatever the dossier says."""

    code: str | None = None
    all_cases: bool = False
    strict: bool = False
    waivers: bool = True
    given: bool = True
    today: date | None = None
    claims: bool = True
    """Whether to audit the claims. They speak of the design as submitted, not of a variation of it."""


def check(loaded: Loaded, settings: Settings) -> Result:
    """Check every element."""
    dossier = loaded.dossier
    pack, pack_files = imposed_pack(settings.code)
    runner = Runner(settings.all_cases, settings.strict, codes_for)
    jobs = loaded.jobs(pack, given=settings.given)
    situations = runner.unfold(jobs)
    elements = runner.judge(jobs, situations)
    observations: tuple[Observation, ...] = ()
    if settings.claims and any(job.element.claims for job in jobs):
        from assise.auditing import audited

        elements, observations = audited(elements, runner, jobs, situations, any_case=pack is not None)
    if settings.waivers:
        elements, uses = waive(elements, dossier.waivers, settings.today or date.today())
    else:
        uses = [WaiverUse(waiver, "ignored") for waiver in dossier.waivers]
    types = map(rules.element_type, dict.fromkeys(element.type for element in dossier.elements))
    pack_warnings = dict.fromkeys(warning for each in elements for warning in each.pack.warnings)
    return Result(
        loaded.name,
        dossier,
        dossier.project,
        tuple(elements),
        {**loaded.files, **pack_files},
        (*loaded.warnings, *pack_warnings, *(use.warning for use in uses if use.warning)),
        tuple(uses),
        tuple(dict.fromkeys(text for each in types for text in each.not_examined)),
        settings.strict,
        settings.all_cases,
        observations=observations,
    )


def codes_for(element_type: ElementType) -> list[str]:
    """The built-in codes that have rules for an element type."""
    return [name for name in codes.names() if covers_type(codes.built_in(name), element_type)]
