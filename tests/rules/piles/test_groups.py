"""Load sharing, efficiency and the block."""

import json
from math import atan, pi, sqrt

import numpy as np
import pytest

from support import checked
from support.piles import dossier, grid, ground, layer, load, pile, positions, sheets


def test_pile_loads_balance_the_force_and_both_moments():
    draw = np.random.default_rng(5)
    sites = np.array([(x, y) for x in range(-3, 4) for y in range(-3, 4)]) * 1.5
    actions = draw.uniform(-3000, 3000, (30, 3)).round(1).tolist()
    elements = []
    for number, (N, M_B, M_L) in enumerate(actions):
        points = draw.permutation(sites)[: draw.integers(3, 14)]
        plan = positions(points + draw.uniform(-0.3, 0.3, points.shape))
        elements.append(pile(id=f"P{number}", positions=plan, loads=[load(N=N, M_B=M_B, M_L=M_L)]))
    for sheet, applied in zip(sheets(dossier(*elements), "piles.compression"), actions, strict=True):
        table = sheet.step("N_head").table
        x, y, loads = (np.array(table.column(key)) for key in ("x", "y", "N"))
        assert (loads.sum(), loads @ x, loads @ y) == pytest.approx(applied, abs=1e-6)
        assert (sheet.value("N_max"), sheet.value("N_min")) == pytest.approx((loads.max(), loads.min()))
        plane = np.column_stack([np.ones_like(x), x, y])
        assert plane @ np.linalg.lstsq(plane, loads)[0] == pytest.approx(loads, abs=1e-6)


def test_groups_in_one_batch_keep_their_own_layouts():
    loads = [load(N=1200, M_B=M, name=f"u{M}") for M in (0, 600)]
    result = checked(dossier(*(pile(id=f"P{n}", grid=grid(2, n, 3), loads=loads) for n in (2, 3, 4))))
    assert [result.value("N_max", f"P{n}", case="u600") for n in (2, 3, 4)] == pytest.approx([400, 800 / 3, 200])
    assert [result.value("N_min", f"P{n}", case="u0") for n in (2, 3, 4)] == pytest.approx([300, 200, 150])


SKEW_ROW = {"positions": positions([(-1.2, -1.6), (1.2, 1.6)])}


@pytest.mark.parametrize(
    ("plan", "forces", "N_max", "said"),
    [
        ({}, {}, 600, None),
        ({}, {"M_L": 50}, 600, "a moment of 50 kN·m"),
        ({"positions": positions([(0.1, 0)])}, {}, 600, "a moment of 60 kN·m"),
        ({"grid": grid(3, 1, 2)}, {"M_B": 400}, 300, None),
        ({"grid": grid(3, 1, 2)}, {"M_B": 400, "M_L": -70}, 300, "a moment of 70 kN·m"),
        (SKEW_ROW, {"M_B": 240, "M_L": 320}, 400, None),
        (SKEW_ROW, {"M_B": 100}, 315, "a moment of 80 kN·m"),
        ({"positions": positions([(-2, 0.002), (0, -0.004), (2, 0.002)])}, {"M_L": 90}, 200, "a moment of 90 kN·m"),
        ({"grid": grid(2, 2, 2)}, {"M_B": 200, "M_L": 200}, 250, None),
        ({"grid": grid(2, 2, 2)}, {"H_B": 30, "H_L": -40}, 150, "a horizontal load of 50 kN"),
    ],
)
def test_what_bends_the_piles_is_never_dropped(plan, forces, N_max, said):
    result = checked(dossier(pile(loads=[load(N=600, **forces), load("ELS", N=0)], **plan)), all_cases=False)
    check = result.check("piles.lateral")
    assert result.value("N_max", state="ELU") == pytest.approx(N_max, rel=1e-4)
    assert (check["status"], result.verdict) == (
        ("not_checked", "incomplete") if said else ("not_applicable", "compliant")
    )
    assert (said or "axial loads only") in check["reason"]


@pytest.mark.parametrize(
    ("code", "soil_class", "plan", "C_e"),
    [
        ("f62", "clay-B", {"grid": grid(2, 2, 1.2)}, 0.75),
        ("f62", "sand-B", {"grid": grid(2, 3, 1.2)}, 1 - 2 / pi * atan(0.5) * (2 - 1 / 2 - 1 / 3)),
        ("f62", "sand-B", {"grid": grid(2, 3, 1.8)}, 1),
        ("f62", "sand-B", {"positions": positions([(x, 0) for x in (-4, -1.2, 0, 2, 4)])}, 1 - 8 / 3 / pi * atan(0.5)),
        ("nf-p94", "sand-B", {"grid": grid(2, 3, 1.2)}, 1 - 0.25 * (2 - 1 / 2 - 1 / 3)),
    ],
)
def test_efficiency(code, soil_class, plan, C_e):
    result = checked(dossier(pile(kind="bored-slurry", **plan), site=ground(layer(soil_class)), code=code))
    assert result.value("C_e") == pytest.approx(C_e)
    assert result.check("piles.block")["status"] == ("not_applicable" if C_e == 1 else "pass")


def test_the_block_has_the_stresses_of_one_pile():
    """It is 1.8 m by 3 m, with 1800 kPa under it and 40 kPa on its sides."""
    result = checked(dossier(pile(grid=grid(2, 3, 1.2))))
    base, sides = 5.4 * 1800, 9.6 * 10 * 40
    assert result.check("piles.block", case="u")["limit"] == pytest.approx((base + sides) / 1.4)
    assert result.check("piles.block", case="s")["limit"] == pytest.approx((0.5 * base + 0.7 * sides) / 1.4)


def test_the_block_can_fail_where_the_group_passes():
    site = ground(layer(q_pu="0 kPa"))
    result = checked(dossier(pile(grid=grid(10, 10, 1.5), loads=[load(N=20_000)]), site=site))
    assert (result.check("piles.group")["status"], result.check("piles.block")["status"]) == ("pass", "fail")


def test_the_block_turns_with_the_group():
    turned = [((x - y) / sqrt(2), (x + y) / sqrt(2)) for x in (-0.6, 0.6) for y in (-2.4, -1.2, 0, 1.2, 2.4)]
    result = checked(dossier(pile(positions=positions(turned))))
    assert sorted([result.value("block_B"), result.value("block_L")]) == pytest.approx([1.8, 5.4], rel=1e-3)


def test_loads_at_the_top_gain_the_cap_and_lose_the_uplift():
    """The cap weighs 225 kN, its backfill 180 kN, and 0.5 m of water lifts it by 45 kN."""
    fields = {"grid": grid(2, 2, 2), "head_depth": "2 m", "loads_at": "top", "loads": [load("ELS", N=1000, H_B=80)]}
    cap = {"B": "3 m", "L": "3 m", "h": "1 m"}
    result = checked(dossier(pile(cap=cap, **fields), pile(id="bare", **fields), site=ground(water_depth="1.5 m")))
    assert result.value("N_max") == pytest.approx(1360 / 4 + 20)
    assert "`cap.h`, `cap.B`, `cap.L` are missing" in result.check("piles.compression", "bare", state="ELS")["reason"]


def test_a_load_table_reaches_the_piles(tmp_path):
    rows = "element,case,state,N [kN],M_B [kN.m]\nP,u1,ELU,1200,0\nP,u2,ELU,1200,600\nP,s,ELS,800,0\n"
    (tmp_path / "loads.csv").write_text(rows, encoding="utf-8")
    content = dossier(pile(grid=grid(2, 2, 3), loads=None)) | {"load_tables": [{"file": "loads.csv"}]}
    (tmp_path / "dossier.yaml").write_text(json.dumps(content), encoding="utf-8")
    result = checked(tmp_path / "dossier.yaml", all_cases=False)
    check = result.check("piles.compression", state="ELU")
    assert (result.verdict, check["case"], check["value"]) == ("compliant", "u2", pytest.approx(400))
