"""A short run of the fuzzer on each parser, always on the same inputs."""

import pytest

from fuzz.runs import attempt, input_of
from fuzz.targets import TARGETS, samples

INPUTS = {"value": 300, "dossier": 40, "design": 20, "xlsx": 30}


@pytest.mark.parametrize("parser", TARGETS)
def test_any_input_is_read_or_refused(parser):
    seeds = range(INPUTS.get(parser, 60))
    for seed in seeds:
        attempt(parser, seed)
    assert len({input_of(parser, seed) for seed in seeds} - {*samples(parser)}) > len(seeds) / 2
