"""Bishop's factor and the search, against closed forms, published charts and a plain implementation."""

import math
from dataclasses import replace

import numpy as np
import pytest

from assise.checker.working import Unknown
from assise.rules.ground.model import Ground, Layer
from assise.rules.ground.strata import Strata
from assise.rules.stability.search import critical_slip
from assise.rules.stability.section import Body, Circle, Deposit, Factors, LineLoad, Section, Strip
from assise.rules.stability.tables import slice_table

FACE = ((-30, 10), (0, 10), (20, 0), (50, 0))
CIRCLE = Circle(14, 20, 23)


def ground(*layers):
    made = tuple(Layer.model_construct(name=f"layer {at}", **layer) for at, layer in enumerate(layers))
    return Strata("site", Ground.model_construct(water_depth=math.inf, layers=made), 10.0)


def section(*layers, surface=FACE, **fields):
    return Section(surface, (Deposit(ground(*layers), max(y for _, y in surface)),), **fields)


def mirrored(original):
    def flip(line):
        return tuple((-x, y) for x, y in reversed(line))

    return replace(
        original,
        surface=flip(original.surface),
        water=flip(original.water),
        strips=tuple(each._replace(left=-each.right, right=-each.left) for each in original.strips),
    )


def plain_bishop(circle, surface, soil, water=lambda x: x * 0 - 1e9, load=lambda x: 0, k_h=0, moment=0):
    """A slip towards +x, on a fine mesh of points. `soil(x, y)` gives γ, c and φ at points."""
    xc, yc, R = circle
    edges = np.linspace(xc - R, xc + R, 3001)
    x, b = (edges[1:] + edges[:-1]) / 2, 2 * R / 3000
    base, top = yc - np.sqrt(R**2 - (x - xc) ** 2), np.interp(x, *zip(*surface, strict=True))
    x, base, top = (each[top > base] for each in (x, base, top))
    y = base + (top - base) * (np.arange(200)[:, None] + 0.5) / 200
    weights = soil(x + 0 * y, y)[0] * (top - base) / 200 * b
    W, (_, c, phi) = weights.sum(axis=0) + load(x) * b, soil(x, base)
    sin, tan, u = (xc - x) / R, np.tan(np.radians(phi)), 10 * np.maximum(water(x) - base, 0)
    driving, Fs = (W * sin).sum() + (k_h * (weights * (yc - y)).sum() + moment) / R, 1.0
    for _ in range(60):
        Fs = ((c * b + (W - u * b) * tan) / (np.sqrt(1 - sin**2) + sin * tan / Fs)).sum() / driving
    return Fs


def test_layers_water_surcharge_and_earthquake_match_a_plain_implementation():
    line = ((0, 6), (20, -0.5))

    def water(x):
        return np.interp(x, *zip(*line, strict=True))

    def soil(x, y):
        return np.where(y > 4, 18, 19) + 2 * (y < water(x)), np.where(y > 4, 5, 14), np.where(y > 4, 32, 22)

    layers = (
        {"thickness": 6, "gamma": 18, "gamma_sat": 20, "phi": 32, "c": 5},
        {"gamma": 19, "gamma_sat": 21, "phi": 22, "c": 14},
    )
    made = section(*layers, water=line, strips=(Strip(-5, -1, 30),), k_h=0.12, circle=CIRCLE)
    expected = plain_bishop(CIRCLE, FACE, soil, water, lambda x: 30 * ((x > -5) & (x < -1)), k_h=0.12)
    slip = critical_slip(made)
    assert slip.Fs == pytest.approx(expected, rel=2e-3)
    table = slice_table(slip)
    assert sum(table.column("resisting")) / sum(table.column("driving")) == pytest.approx(slip.Fs, rel=1e-6)


OUTLINE = ((0, 0), (4, 0), (4, 0.5), (1.5, 0.5), (1.5, 6), (1, 6), (1, 0.5), (0, 0.5))
WALL = Section(
    ((-20, 1), (1, 1), (1, 6), (30, 6)),
    (
        Deposit(ground({"gamma": 20, "phi": 25, "c": 8}), 1),
        Deposit(ground({"gamma": 17, "phi": 34}), 6, left=1.5, base=0),
    ),
    body=Body(OUTLINE, 25),
    line_loads=(LineLoad(1.25, 6, V=40, H=-15),),
)


@pytest.mark.parametrize("outline", [OUTLINE, OUTLINE[::-1]])
def test_a_wall_with_two_grounds_matches_a_plain_implementation(outline):
    def soil(x, y):
        x = -x
        is_wall = (y > 0) & (((x > 0) & (x < 4) & (y < 0.5)) | ((x > 1) & (x < 1.5)))
        is_fill = (x > 1.5) & (y > 0)
        return np.where(is_wall, 25, np.where(is_fill, 17, 20)), np.where(is_fill, 0, 8), np.where(is_fill, 34, 25)

    surface = ((-30, 6), (-1, 6), (-1, 1), (20, 1))
    expected = plain_bishop((0, 8, 10), surface, soil, load=lambda x: 100 * (abs(x + 1.25) < 0.2), k_h=0.1, moment=30)
    made = replace(WALL, body=Body(outline, 25), circle=Circle(0, 8, 10), k_h=0.1)
    assert critical_slip(made).Fs == pytest.approx(expected, rel=2e-3)


def test_the_critical_circle_of_a_wall_passes_under_its_heel():
    x, y, radius, *_ = (float(each[0]) for each in critical_slip(WALL).arc)
    assert max(math.dist((x, y), corner) for corner in OUTLINE) == pytest.approx(radius, rel=1e-3)
    assert math.dist((x, y), (4, 0)) <= radius + 1e-6


@pytest.mark.parametrize(("angle", "number"), [(90, 3.83), (75, 4.57), (60, 5.24), (30, 5.53)])
def test_taylors_stability_numbers(angle, number):
    surface = ((0, 10), (10 / math.tan(math.radians(angle)), 0))
    slip = critical_slip(section({"gamma": 20, "cu": 50}, surface=surface), "short")
    assert slip.Fs == pytest.approx(number * 50 / (20 * 10), rel=5e-3)


def test_a_toe_circle_typed_back_gives_its_factor():
    made = section({"gamma": 20, "phi": 25, "c": 20}, surface=((-40, 10), (0, 10), (3, 0), (60, 0)))
    found = critical_slip(made)
    for rounding in (-0.005, 0.005):
        circle = Circle(found.arc.x[0], found.arc.y[0], found.arc.radius[0] + rounding)
        assert critical_slip(replace(made, circle=circle)).Fs == pytest.approx(found.Fs, rel=3e-3)


def test_dry_sand_gives_the_infinite_slope():
    assert critical_slip(section({"gamma": 18, "phi": 35})).Fs == pytest.approx(2 * math.tan(math.radians(35)), 1e-3)


def test_a_drowned_slope_is_a_dry_one_of_buoyant_weight():
    drowned = section({"gamma": 20, "phi": 25, "c": 6}, water=((0, 40),))
    assert critical_slip(drowned).Fs == pytest.approx(critical_slip(section({"gamma": 10, "phi": 25, "c": 6})).Fs, 2e-3)


def test_dividing_the_strengths_divides_the_factor():
    made = section({"gamma": 20, "phi": 25, "c": 6}, circle=CIRCLE)
    assert critical_slip(made, "long", Factors(1.25, 1.25)).Fs == pytest.approx(critical_slip(made).Fs / 1.25)


def test_a_variable_load_acts_only_where_it_drives():
    def Fs(*strips, variable=None):
        made = section({"gamma": 20, "phi": 25, "c": 6}, circle=CIRCLE, strips=strips)
        return critical_slip(made, "long", Factors(variable=variable)).Fs

    both = Fs(Strip(-6, 0, 20, True), Strip(20, 30, 50, True), variable=1.3)
    assert both == pytest.approx(Fs(Strip(-6, 0, 26)), rel=1e-4)


def test_a_thin_weak_seam_is_found():
    strong = {"gamma": 20, "phi": 35, "c": 30}
    made = section({**strong, "thickness": 11}, {"thickness": 0.4, "gamma": 18, "phi": 5, "c": 1}, strong)
    assert critical_slip(made).arc.lowest[0] == pytest.approx(-1.4, abs=0.01)


def test_a_small_steep_bench_in_a_long_slope_is_found():
    soil = {"gamma": 19, "phi": 30, "c": 4}
    long = section(soil, surface=((0, 40), (100, 22), (120, 22), (120.5, 19), (140, 19), (260, 0)))
    alone = section(soil, surface=((120, 22), (120.5, 19)))
    assert critical_slip(long).Fs == pytest.approx(critical_slip(alone).Fs, rel=2e-3)


@pytest.mark.parametrize("seed", range(6))
def test_a_search_is_the_same_in_a_mirror_and_beats_any_given_circle(seed):
    draw = np.random.default_rng(seed).uniform
    layers = [{"thickness": depth, "gamma": 19, "phi": draw(15, 35), "c": draw(2, 20)} for depth in (4, 8, None)]
    run = draw(5, 25)
    surface = ((-60, 10), (0, 10), (run / 2, draw(3, 7)), (run, 0), (90, 0))
    made = section(*layers, surface=surface, water=((0, draw(0, 3)), (run, 0)), strips=(Strip(-8, -2, draw(0, 40)),))
    least = critical_slip(made).Fs
    assert critical_slip(mirrored(made)).Fs == pytest.approx(least, rel=1e-6)
    for _ in range(25):
        x, y = draw(run / 3, run), draw(11, 30)
        circle = Circle(x, y, math.hypot(run - x, y) + draw(0, 3))
        assert critical_slip(replace(made, circle=circle)).Fs >= least * (1 - 1e-4)


def test_ground_that_stops_above_the_toe_is_unknown():
    with pytest.raises(Unknown, match="stop at 6 m"):
        critical_slip(section({"thickness": 6.0, "gamma": 20, "phi": 30}))
