"""Large made-up dossiers. Each function writes one into a folder, the same every time, and returns its path."""

from collections.abc import Iterable, Iterator
from pathlib import Path

import numpy as np

SITE = """
  site:
    water_depth: 3 m
    layers:
      - {name: topsoil, thickness: 0.8 m, gamma: 17 kN/m3, phi: 25 deg}
      - {name: sand, gamma: 19 kN/m3, gamma_sat: 20.5 kN/m3, phi: 33 deg, E: 35 MPa, nu: 0.3}
"""
FILL = """
  fill: {water_depth: none, layers: [{name: granular fill, gamma: 19 kN/m3, phi: 33 deg}]}
"""
DEEP_SITE = """
  site:
    water_depth: 2 m
    layers:
      - {name: fill, thickness: 2 m, gamma: 18 kN/m3, class: sand-A, pl_net: 0.4 MPa, Em: 4 MPa}
      - {name: clay, thickness: 9 m, gamma: 19 kN/m3, class: clay-B, pl_net: 1.3 MPa, Em: 14 MPa}
      - {name: marl, gamma: 21 kN/m3, class: marl-A, pl_net: 3 MPa, Em: 40 MPa}
"""
CLAY = """
  site:
    water_depth: 2 m
    layers:
      - {gamma: 19 kN/m3, phi: 28 deg, e0: 0.7, Cc: 0.15, Cs: 0.015, sigma_p: 400 kPa}
"""
TABLE = "load_tables: [{file: loads.csv}]\n"
STATES = ("ELU",) * 6 + ("ELS-RARE",) * 3 + ("ELS-QP",)
SEVERITY = {"ELU": (1.4, 0.08), "ELS-RARE": (1.0, 0.035), "ELS-QP": (0.8, 0.015)}
"""In each state, the factor on N, and the standard deviation of the eccentricities over the sides."""


def footing_sizes(count: int) -> list[tuple[float, float, float]]:
    """B, L and D of each footing. No two have the same B."""
    random = np.random.default_rng(1)
    B = 1.5 + 2 * random.permutation(count) / count
    sizes = np.column_stack([B, B * random.uniform(1, 1.5, count), random.integers(10, 21, count) / 10])
    return [tuple(each) for each in sizes.round(4).tolist()]


def footing_loads(count: int, cases: int) -> Iterator[np.ndarray]:
    """N, H_B, H_L, M_B and M_L in each case, for each footing. About a fifth of the cases lift part of the base."""
    random = np.random.default_rng(2)
    factor, deviation = np.array([SEVERITY[STATES[case % len(STATES)]] for case in range(cases)]).T
    for B, L, _ in footing_sizes(count):
        N = B * L * factor * random.uniform(80, 180, cases)
        spread = deviation[:, None] * random.normal(0, [0.4, 0.4, B, L], (cases, 4))
        yield np.column_stack([N, N[:, None] * spread]).round(2)


def footings(folder: Path, count: int, cases: int) -> Path:
    """Rectangular footings by the method `lab`, whose load cases come from one CSV."""
    _write_loads(folder, footing_loads(count, cases))
    elements = (
        f"type: footing, ground: site, shape: rectangle, B: {B} m, L: {L} m, D: {D} m, method: lab, "
        "settlement: {method: elastic, limit: 30 mm}"
        for B, L, D in footing_sizes(count)
    )
    return _write(folder, "f62", SITE, elements, TABLE)


def pile_groups(folder: Path, count: int, cases: int) -> Path:
    """Groups of four to nine piles, each of its own length, whose load cases come from one CSV."""
    random = np.random.default_rng(3)
    grids = random.integers(2, 4, (count, 2)).tolist()
    spread = [100, 5, 5, 60, 60]
    _write_loads(folder, (a * b * random.normal([900, 0, 0, 0, 0], spread, (cases, 5)).round(2) for a, b in grids))
    elements = (
        f"type: piles, ground: site, kind: bored-slurry, B: 0.8 m, D: {13 + 5 * at / count:.4f} m, head_depth: 1.5 m, "
        f"method: pmt, grid: {{along_B: {a}, along_L: {b}, spacing: 2.4 m}}, fc28: 25 MPa, settlement: {{limit: 15 mm}}"
        for at, (a, b) in enumerate(grids)
    )
    return _write(folder, "f62", DEEP_SITE, elements, TABLE)


def walls(folder: Path, count: int) -> Path:
    """Cantilever walls, each of its own height. Walls take no load table."""
    elements = (
        f"type: wall, backfill: fill, ground: site, stem: {{height: {H:.4f} m, top: 0.25 m, bottom: 0.45 m}}, "
        f"base: {{toe: 0.8 m, heel: {0.6 * H:.2f} m, thickness: 0.45 m}}, D: 1 m, surcharge: 10 kPa, "
        "settlement: {method: elastic, limit: 25 mm}"
        for H in np.linspace(3, 6, count)
    )
    return _write(folder, "classic", SITE + FILL, elements)


def grid_of_footings(folder: Path, count: int, *, placed: bool) -> Path:
    """Footings by the oedometer method, under six actions that make 194 service cases and 162 ultimate ones."""
    random = np.random.default_rng(4)

    def element(at: int) -> str:
        side = random.choice((1.8, 2.0, 2.2, 2.4))
        variable = (f"{{name: Q{k}, kind: Q, N: {random.integers(10, 51)} kN, psi: [0.7, 0.5, 0.3]}}" for k in range(5))
        position = f"x: {at % 40 * 5} m, y: {at // 40 * 6} m, " if placed else ""
        return (
            f"type: footing, ground: site, shape: rectangle, B: {side} m, L: {side} m, D: 1.5 m, {position}"
            "method: lab, settlement: {method: oedometer, limit: 5 cm}, "
            f"actions: [{{name: G, kind: G, N: {random.integers(450, 651)} kN}}, {', '.join(variable)}]"
        )

    return _write(folder, "f62", CLAY, map(element, range(count)), "differential_limit: 1/300\n" if placed else "")


def _write(folder: Path, code: str, grounds: str, elements: Iterable[str], more: str = "") -> Path:
    lines = "".join(f"  - {{id: E{at}, {fields}}}\n" for at, fields in enumerate(elements))
    path = folder / "dossier.yaml"
    path.write_text(f"format: 1\ncode: {code}\n{more}grounds:{grounds}elements:\n{lines}", encoding="utf-8")
    return path


def _write_loads(folder: Path, loads: Iterable[np.ndarray]) -> None:
    with (folder / "loads.csv").open("w", encoding="utf-8") as table:
        table.write("element,case,state,N [kN],H_B [kN],H_L [kN],M_B [kN.m],M_L [kN.m]\n")
        for at, forces in enumerate(loads):
            table.writelines(
                f"E{at},comb {case},{STATES[case % len(STATES)]},{N:.2f},{H_B:.2f},{H_L:.2f},{M_B:.2f},{M_L:.2f}\n"
                for case, (N, H_B, H_L, M_B, M_L) in enumerate(forces.tolist())
            )
