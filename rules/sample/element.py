"""The element type `sample`."""

from collections.abc import Iterator

from assise.checker.elements import ElementType, Job, Situation
from assise.checker.graph import Catalogue
from assise.checker.nodes import collect
from assise.checker.text import Text
from assise.rules.sample import design, identification, oedometer, phases, strength
from assise.rules.sample.model import Sample


def situations(job: Job[Sample]) -> Iterator[Situation]:
    """The sample on its own, then against each parameter that it tests and that its layer declares."""
    sample = job.element
    ground = job.dossier.strata[sample.ground] if sample.ground else None
    alone = Situation(job, {"phases": phases.word(sample.phases)}, {"gamma_w": job.dossier.gamma_w}, {"ground": ground})
    yield alone
    if ground and sample.depth is not None:
        layer = design.layer_at(ground, sample.depth)
        tests = {
            **dict.fromkeys(("phi", "c"), sample.shear or sample.triaxial),
            **dict.fromkeys(("sigma_p", "Cc", "Cs"), sample.oedometer),
            "cu": sample.unconfined,
        }
        for name in design.PARAMETERS:
            if tests[name] and name in layer.model_fields_set:
                part = Text("`{name}` of layer `{layer}`", name=name, layer=layer.label)
                yield alone.varied({**design.DESIGN, "parameter": name}, part=part)


TYPE = ElementType(
    name="sample",
    title=Text("Sample"),
    model=Sample,
    catalogue=Catalogue(collect(phases.NODES, identification, strength, oedometer, design.NODES)),
    situations=situations,
    not_examined=(Text("The disturbance of samples, and how well they stand for their layer"),),
)
