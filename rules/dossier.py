"""The dossier: grounds, elements and waivers."""

from collections.abc import Iterator
from functools import cached_property
from typing import Annotated, Any

from pydantic import BeforeValidator, Field, PlainValidator, ValidationInfo

from assise import rules
from assise.checker import limits
from assise.checker.claims import ClaimTable
from assise.checker.elements import Element
from assise.checker.extensions import is_own_limit
from assise.checker.problems import Problem, Refusal, suggestion
from assise.checker.reading.fields import Measure, Name, choose, scalar
from assise.checker.reading.model import Model, Reading
from assise.checker.reading.tree import Fields, Items
from assise.checker.text import Text
from assise.checker.waivers import Waiver
from assise.rules import outside
from assise.rules.ground.model import Ground
from assise.rules.ground.strata import Strata
from assise.rules.loads.allotment import Allotment
from assise.rules.loads.tables import LoadTable
from assise.rules.settlement.fields import DistortionLimit

FORMAT = 1


def _format(raw: object) -> int:
    if scalar(raw).removesuffix(".0") != str(FORMAT):
        raise Refusal(Text("this version of Assise reads `format: {known}`; correct it, or upgrade", known=FORMAT))
    return FORMAT


def _element(raw: object, info: ValidationInfo) -> Element | None:
    """Validate an element with the model of its own type."""
    reading = info.context
    if not isinstance(raw, Fields) or not isinstance(reading, Reading):
        raise Refusal(Text("expected `key: value` pairs"))
    try:
        if "type" not in raw:
            raise Refusal(Text("this field is required; use one of {names}", names=rules.type_names()))
        raw["type"] = choose(raw["type"], rules.type_names())
    except Refusal as refusal:
        reading.problems.append(Problem(raw.where("type"), refusal.text))
        return None
    element_type = rules.element_type(raw["type"])
    element = reading.attempt(element_type.model, raw)
    if element:
        element_type.pins(element, reading.problems)
    return element


class Project(Model):
    """What the report's title block says."""

    name: str | None = None
    reference: str | None = None
    revision: str | None = None
    author: str | None = None


class Dossier(Model):
    """A design to check."""

    format: Annotated[int, BeforeValidator(_format)]
    project: Project = Project.model_construct()
    code: Name | None = None
    gamma_w: Annotated[float, Measure("kN/m3", above=0, likely=(9.7, 10.5))] = 10.0
    grounds: dict[str, Ground] = {}
    elements: Annotated[tuple[Annotated[Element, PlainValidator(_element)], ...], Field(min_length=1)]
    differential_limit: DistortionLimit | None = None
    load_tables: tuple[LoadTable, ...] = ()
    waivers: tuple[Waiver, ...] = ()

    @cached_property
    def allotment(self) -> Allotment:
        """The rows of the load tables that each element takes."""
        return Allotment([table.rows for table in self.load_tables if table.rows], self.elements)

    claim_tables: tuple[ClaimTable, ...] = ()

    @cached_property
    def strata(self) -> dict[str, Strata]:
        """Each ground, ready for calculation."""
        return {name: Strata(name, ground, self.gamma_w) for name, ground in self.grounds.items()}

    def faults(self) -> Iterator[Problem]:
        for ground in self.grounds.values():
            yield from ground.faults_under(self.gamma_w)
        for waiver in self.waivers:
            yield from self._waiver_faults(waiver)

    def _waiver_faults(self, waiver: Waiver) -> Iterator[Problem]:
        """A waiver may outlive its element, and is then reported as unused. A rule that never existed is a slip."""
        present = {element.type for element in self.elements if element}
        for types in (present, rules.type_names()):
            known = [name for each in sorted(types) for name in rules.element_type(each).catalogue.rules]
            if waiver.rule in known:
                return
        if not is_own_limit(waiver.rule) and not any(waiver.rule in each.rules for each in outside.extensions()):
            yield waiver.problem("rule", Text("unknown rule; {mend}", mend=suggestion(waiver.rule, known)))


def read_dossier(tree: Fields, reading: Reading) -> Dossier | None:
    """Validate a dossier. Every fault goes to the reading's problems."""
    grounds, elements = tree.get("grounds", {}), tree.get("elements")
    if isinstance(grounds, dict):
        reading.names["ground"] = list(grounds)
    if isinstance(elements, Items):
        limits.ELEMENTS.enforce(len(elements), tree.where("elements"))
        reading.problems += duplicates(elements, "id")
    dossier = reading.attempt(Dossier, tree)
    if dossier is None or not all(dossier.elements):
        return None
    if dossier.claim_tables:
        from assise.checker.audit.tables import with_claims

        dossier = dossier.changed(elements=with_claims(dossier.elements, dossier.claim_tables, reading))
    for element in dossier.elements:
        limits.ELEMENT_CLAIMS.enforce(len(element.claims), element.where("claims"))
    limits.CLAIMS.enforce(sum(len(element.claims) for element in dossier.elements), tree.where("elements"))
    if all(problem.warning for problem in reading.problems):
        reading.problems += (problem for element in dossier.elements for problem in element.faults_in(dossier))
        reading.problems += dossier.allotment.problems()
    return dossier


def duplicates(items: list[Any], key: str) -> Iterator[Problem]:
    """A fault for each mapping that repeats the `key` of an earlier one."""
    lines: dict[str, int] = {}
    for item in items:
        if isinstance(item, Fields) and isinstance(name := item.get(key), str):
            if name in lines:
                fault = Text("duplicate `{name}`, first used on line {line}; rename one", name=name, line=lines[name])
                yield Problem(item.where(key), fault)
            lines.setdefault(name, item.lines[key])
