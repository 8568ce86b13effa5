"""Terzaghi's solution against published values and a finite-difference one."""

import numpy as np
import pytest

from assise.rules.settlement.consolidation import degree, undissipated


@pytest.mark.parametrize(
    ("Tv", "U"), [(0, 0), (0.00785, 0.1), (0.0707, 0.3), (0.197, 0.5), (0.848, 0.9), (1.781, 0.99)]
)
def test_published_degrees(Tv, U):
    assert degree(Tv) == pytest.approx(U, abs=5e-4)


@pytest.mark.parametrize("Tv", [0.01, 0.019, 0.021, 0.3])
def test_pore_pressure_obeys_the_diffusion_equation(Tv):
    path, steps = np.linspace(0, 2, 101), round(Tv / 1e-4)
    u = np.pad(np.ones(99), 1)
    for _ in range(steps):
        u[1:-1] += 0.25 * np.diff(u, 2)
    assert undissipated(Tv, path) == pytest.approx(u, abs=2e-3)
    assert degree(Tv) == pytest.approx(1 - np.trapezoid(u, path) / 2, abs=1e-3)
