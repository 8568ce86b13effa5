"""Given values that would make any footing pass."""

import pytest

from support import refusal
from support.footings import dossier, footing


@pytest.mark.parametrize(
    ("name", "value"), [("A_eff", "-1 m2"), ("B_eff", "-1 m"), ("q_ref", "-1 kPa"), ("gamma_q", 0)]
)
def test_an_impossible_value_is_refused(name, value):
    assert f"given.{name}" in refusal(dossier(footing(given={name: value})))
