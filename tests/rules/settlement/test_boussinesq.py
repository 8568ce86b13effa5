"""Each closed form against a numerical integration of Boussinesq's point load."""

import numpy as np
import pytest

from assise.rules.settlement import boussinesq

POINTS = np.random.default_rng(0).uniform([-6, -6, 0.6], [6, 6, 9], (6, 3)).tolist()
each_point = pytest.mark.parametrize(("x", "y", "z"), [*POINTS, (0, 0, 1), (2, 0, 0.7), (2, 3, 1)])


def point_load(x, y, z):
    return 3 / (2 * np.pi * z**2) * (1 + (x**2 + y**2) / z**2) ** -2.5


def gauss(low, high, count=80):
    nodes, weights = np.polynomial.legendre.leggauss(count)
    return low + (high - low) * (nodes + 1) / 2, weights * (high - low) / 2


def line_load(x, z):
    """Point loads along the whole of y."""
    angles, weights = gauss(-np.pi / 2, np.pi / 2)
    scale = np.hypot(x, z)[:, None]
    return point_load(x[:, None], scale * np.tan(angles), z) * scale / np.cos(angles) ** 2 @ weights


def test_a_point_load_is_carried_whole_by_any_level():
    angles, weights = gauss(0, np.pi / 2)
    r = 3 * np.tan(angles)
    assert boussinesq.point(r, 0.0, 3.0) * 2 * np.pi * r * 3 / np.cos(angles) ** 2 @ weights == pytest.approx(1)
    assert boussinesq.point(0.0, 0.0, 1.0) == pytest.approx(0.4775, abs=1e-4)


@each_point
def test_rectangle(x, y, z):
    (u, du), (v, dv) = gauss(-2, 2), gauss(-3, 3)
    assert boussinesq.rectangle(4, 6, x, y, z) == pytest.approx(du @ point_load(x - u[:, None], y - v, z) @ dv)


@each_point
def test_circle(x, y, z):
    (r, dr), (t, dt) = gauss(0, 2), gauss(0, 2 * np.pi, 200)
    summed = (r * dr) @ point_load(x - np.outer(r, np.cos(t)), y - np.outer(r, np.sin(t)), z) @ dt
    assert boussinesq.circle(4, x, y, z) == pytest.approx(summed)


@pytest.mark.parametrize("z", [0.5, 2, 20])
def test_circle_on_its_axis(z):
    r, dr = gauss(0, 2)
    assert boussinesq.circle_axis(4, z) == pytest.approx(2 * np.pi * r * point_load(r, 0, z) @ dr)


@pytest.mark.parametrize("inset", [-0.2, 0, 0.03, 0.2])
def test_just_under_the_rim_of_a_wide_circle_is_as_under_a_straight_edge(inset):
    assert boussinesq.circle(400, 200 - inset, 0, 0.1) == pytest.approx(
        boussinesq.strip(400, 200 - inset, 0.1), abs=1e-4
    )


@each_point
def test_strip(x, y, z):
    u, du = gauss(-2, 2)
    assert boussinesq.strip(4, x, z) == pytest.approx(line_load(x - u, z) @ du)


@each_point
@pytest.mark.parametrize("crest", [0, 4, 10])
def test_embankment(crest, x, y, z):
    parts = (gauss(*ends) for ends in ((-5, -crest / 2), (-crest / 2, crest / 2), (crest / 2, 5)))
    summed = sum(np.interp(abs(u), [crest / 2, 5], [1, 0]) * line_load(x - u, z) @ du for u, du in parts)
    assert boussinesq.embankment(crest, 10, x, z) == pytest.approx(summed)
