"""Time a grid of footings that load each other, against the same footings with no position.

python benchmarks/neighbours.py [FOOTINGS]
"""

import random
import sys
import tempfile
import time
from pathlib import Path

import assise

HEAD = """format: 1
code: f62
grounds:
  site:
    water_depth: 2 m
    layers:
      - {gamma: 19 kN/m3, phi: 28 deg, e0: 0.7, Cc: 0.15, Cs: 0.015, sigma_p: 400 kPa}
elements:
"""
VARIABLE_ACTIONS = 5
"""With `psi`, they make 194 service cases and 162 ultimate ones."""


def dossier(count: int, *, placed: bool) -> str:
    draw, lines = random.Random(0), [HEAD]
    for n in range(count):
        side = draw.choice((1.8, 2.0, 2.2, 2.4))
        actions = [f"{{name: G, kind: G, N: {draw.randint(450, 650)} kN}}"] + [
            f"{{name: Q{k}, kind: Q, N: {draw.randint(10, 50)} kN, psi: [0.7, 0.5, 0.3]}}"
            for k in range(VARIABLE_ACTIONS)
        ]
        position = f"x: {n % 40 * 5} m, y: {n // 40 * 6} m, " if placed else ""
        lines.append(
            f"  - {{id: F{n}, type: footing, ground: site, shape: rectangle, B: {side} m, L: {side} m, D: 1.5 m, "
            f"{position}method: lab, settlement: {{method: oedometer, limit: 5 cm}}, "
            f"actions: [{', '.join(actions)}]}}\n"
        )
    return "".join(lines) + ("differential_limit: 1/300\n" if placed else "")


def main(count: int) -> None:
    with tempfile.TemporaryDirectory() as folder:
        for placed in (False, True):
            path = Path(folder, "dossier.yaml")
            path.write_text(dossier(count, placed=placed), encoding="utf-8")
            start = time.process_time()
            verdict = assise.check(path).verdict
            seconds = time.process_time() - start
            print(f"{count} footings, {'with' if placed else 'no'} position: {seconds:.1f} s of CPU, {verdict}")


if __name__ == "__main__":
    main(int(sys.argv[1]) if len(sys.argv) > 1 else 1000)
