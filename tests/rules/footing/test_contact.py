"""Contact pressure with lift-off, against a grid of springs that take no tension."""

import numpy as np
import pytest

from support import checked
from support.footings import dossier, footing, in_kilonewtons

B, L, N = 2.0, 3.0, 600.0


def springs(inside, e_B, e_L, length):
    """The compressed fraction and the peak pressure, by dropping the springs in tension until none is left."""
    edges = np.linspace(-0.5, 0.5, 401)
    x, y = (each.ravel() for each in np.meshgrid(*((edges[1:] + edges[:-1]) / 2 * side for side in (B, length))))
    shape = np.column_stack([np.ones_like(x), x, y])[inside(x, y)]
    active = np.ones(len(shape), bool)
    for _ in range(40):
        plane = np.linalg.solve(shape[active].T @ shape[active] * B * length / x.size, [N, N * e_B, N * e_L])
        active = shape @ plane > 0
    return active.mean(), plane


def loads(eccentricities):
    forces = ({"N": N, "M_B": N * e_B, "M_L": N * e_L} for e_B, e_L in eccentricities)
    return [{"name": f"c{n}", "state": "ELU", **in_kilonewtons(each)} for n, each in enumerate(forces)]


def test_rectangle_under_two_moments():
    points = np.random.default_rng(3).uniform(-0.4, 0.4, (10, 2)) * (B, L)
    result = checked(dossier(footing(reference_stress="trapezoid", loads=loads(points))))
    for n, (e_B, e_L) in enumerate(points):
        fraction, (mean, along_B, along_L) = springs(lambda x, y: x == x, e_B, e_L, L)
        peak = mean + abs(along_B) * B / 2 + abs(along_L) * L / 2
        assert result.value("compressed_area", case=f"c{n}") == pytest.approx(fraction, rel=0.005)
        assert result.value("q_max", case=f"c{n}") == pytest.approx(peak, rel=0.005)


def test_circle():
    points = [(0.1, 0.1), (0.3, 0.0), (-0.3, 0.4), (0.0, 0.75)]
    result = checked(dossier(footing(shape="circle", L=None, reference_stress="trapezoid", loads=loads(points))))
    for n, (e_B, e_L) in enumerate(points):
        fraction, (mean, *slope) = springs(lambda x, y: np.hypot(x, y) < B / 2, e_B, e_L, B)
        assert result.value("compressed_area", case=f"c{n}") == pytest.approx(fraction, rel=0.01)
        assert result.value("q_max", case=f"c{n}") == pytest.approx(mean + np.hypot(*slope) * B / 2, rel=0.01)


def test_a_resultant_near_a_corner_presses_a_triangle():
    result = checked(dossier(footing(loads=loads([(0.99, 1.49)]))))
    assert result.value("compressed_area") == pytest.approx(0.04 * 0.04 / 2 / (B * L))


@pytest.mark.parametrize(("e_B", "status"), [(B / 6, "pass"), (B / 6 * 1.0001, "fail")])
def test_a_limit_met_exactly_passes(e_B, status):
    load = {"name": "s", "state": "ELS", "N": "600 kN", "M_B": f"{N * e_B!r} kN.m"}
    assert checked(dossier(footing(loads=[load]))).check("footing.decompression")["status"] == status
    assert checked(dossier(footing(loads=[load]), code="classic")).check("footing.middle_third")["status"] == status
