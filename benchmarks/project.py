"""Whole projects, each as a whole process: `python benchmarks/project.py [PART…]`.

The parts are `peer`, `scale`, `types`, `start` and `cores`; all run by default. The exit status is 1 if a target is
missed by the clock. `peer` needs the peer on the path:

    pip install --no-deps --target /tmp/peer geotech-staff-engineer==5.33.0
    PYTHONPATH=/tmp/peer python benchmarks/project.py
"""

import math
import os
import sys
from collections.abc import Iterator
from functools import partial
from importlib.metadata import version
from pathlib import Path

import dossiers
from harness import Cost, best, check, head, python, row, scratch, timed

FOOTINGS, CASES = 1000, 500
REPEATS = 3
IMPORTS = "import numpy, pydantic, pint, networkx, jinja2, yaml"
STARTER = Path(__file__).parents[1] / "rules" / "footing" / "starter.yaml"

Target = tuple[str, bool]
"""What is wanted, and whether it is met."""


def peer() -> Iterator[Target]:
    """The whole check, against the peer's bearing formula alone on the same footings and loads."""
    with scratch() as folder:
        dossier = dossiers.footings(folder, FOOTINGS, CASES)
        rounds = [(check(dossier), *_peer_costs()) for _ in range(2 * REPEATS)]
    ours, formula, with_inputs = map(best, zip(*rounds, strict=True))
    name = f"geotech-staff-engineer {version('geotech-staff-engineer')}"
    head(f"{FOOTINGS:,} footings × {CASES} cases", "Clock", "CPU", "Memory", "Over Assise, clock", "Over Assise, CPU")
    row("Assise, whole process", *ours.cells, "", "")
    row(f"{name}, `compute()` alone", *formula.cells, *_ratios(formula, ours))
    row("The same, with its input objects", *with_inputs.cells, *_ratios(with_inputs, ours))
    yield "2 times faster than the peer's formula", formula.wall >= 2 * ours.wall
    yield "under 1 GB", ours.memory < 1000


def _peer_costs() -> tuple[Cost, Cost]:
    from bearing_capacity import BearingCapacityAnalysis, BearingSoilProfile, Footing, SoilLayer

    soil = BearingSoilProfile(SoilLayer(friction_angle=33, unit_weight=19), gwt_depth=3)

    def analyses(B: float, L: float, D: float, loads: list[list[float]]) -> list[BearingCapacityAnalysis]:
        return [
            BearingCapacityAnalysis(
                Footing(B, L, D, "rectangular", eccentricity_B=abs(M_B) / N, eccentricity_L=abs(M_L) / N),
                soil,
                load_inclination=math.degrees(math.atan(math.hypot(H_B, H_L) / N)),
                vertical_load=N,
            )
            for N, H_B, H_L, M_B, M_L in loads
        ]

    building, computing = [], []
    for size, loads in zip(dossiers.footing_sizes(FOOTINGS), dossiers.footing_loads(FOOTINGS, CASES), strict=True):
        built, cost = timed(partial(analyses, *size, loads.tolist()))
        building.append(cost)
        computing.append(timed(lambda built=built: [each.compute().q_ultimate for each in built])[1])
    return _total(computing), _total(building + computing)


def scale() -> Iterator[Target]:
    """Ten times the rows, as more cases and as more footings."""
    head("Footings × cases", "Clock", "CPU", "Memory", "Over the first, clock", "Over the first, CPU")
    first = None
    for count, cases in ((FOOTINGS, CASES), (FOOTINGS, 10 * CASES), (10 * FOOTINGS, CASES)):
        with scratch() as folder:
            dossier = dossiers.footings(folder, count, cases)
            cost = best(check(dossier) for _ in range(REPEATS))
        first = first or cost
        row(f"{count:,} × {cases:,}", *cost.cells, *_ratios(cost, first))
        if cost is not first:
            yield f"{count:,} × {cases:,} in 12 times the time", cost.wall <= 12 * first.wall
            yield f"{count:,} × {cases:,} under 4 GB", cost.memory < 4000


def types() -> Iterator[Target]:
    """Other elements, and loads that the code combines. They have no target."""
    head("Dossier", "Clock", "CPU", "Memory")
    for name, write in {
        "1,000 pile groups × 500 cases": lambda folder: dossiers.pile_groups(folder, 1000, CASES),
        "100 walls, with global stability": lambda folder: dossiers.walls(folder, 100),
        "1,000 footings × 356 combinations": lambda folder: dossiers.grid_of_footings(folder, 1000, placed=False),
        "The same, loading each other": lambda folder: dossiers.grid_of_footings(folder, 1000, placed=True),
    }.items():
        with scratch() as folder:
            dossier = write(folder)
            row(name, *best(check(dossier) for _ in range(REPEATS)).cells)
    yield from ()


def start() -> Iterator[Target]:
    """One footing, against the mere import of the libraries."""
    rounds = [(python("-c", IMPORTS), check(STARTER), python("-m", "assise", "--help")) for _ in range(3 * REPEATS)]
    imports, one, usage = map(best, zip(*rounds, strict=True))
    head("Command", "Clock", "CPU", "Over the first, clock", "Over the first, CPU")
    for name, cost in {f'`python -c "{IMPORTS}"`': imports, "One footing": one, "`assise --help`": usage}.items():
        row(name, *cost.cells[:2], *_ratios(cost, imports))
    yield "one footing in 1.5 times the imports", one.wall <= 1.5 * imports.wall


def cores() -> Iterator[Target]:
    """Several dossiers, on one core and on all."""
    with scratch() as folder:
        for name in "abcdefgh":
            (folder / name).mkdir()
            dossiers.footings(folder / name, FOOTINGS // 2, CASES)
        rounds = [(check(folder, "--jobs", 1), check(folder)) for _ in range(REPEATS)]
    alone, together = map(best, zip(*rounds, strict=True))
    head(f"8 dossiers of {FOOTINGS // 2} footings × {CASES} cases", "Clock", "CPU", "Memory of one process")
    row("1 core", *alone.cells)
    row(f"{os.cpu_count()} cores", *together.cells)
    yield "faster on several cores", together.wall < alone.wall or os.cpu_count() == 1


def _total(costs: list[Cost]) -> Cost:
    return Cost(*map(sum, zip(*costs, strict=True)))


def _ratios(cost: Cost, other: Cost) -> tuple[str, str]:
    return f"{cost.wall / other.wall:.1f}", f"{cost.cpu / other.cpu:.1f}"


PARTS = {part.__name__: part for part in (peer, scale, types, start, cores)}


def main(names: list[str]) -> int:
    if not PARTS.keys() >= set(names):
        sys.exit(__doc__)
    targets = [target for name in names or PARTS for target in PARTS[name]()]
    print("", *(f"{'met' if is_met else 'MISSED'}: {wanted}" for wanted, is_met in targets), sep="\n")
    return 0 if all(is_met for _, is_met in targets) else 1


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
