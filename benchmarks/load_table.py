"""Time a whole `assise check` of many footings fed by one CSV: `python benchmarks/load_table.py [FOOTINGS]`."""

import resource
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy as np

CASES = 500
DOSSIER = """format: 1
code: f62
grounds:
  site: {water_depth: none, layers: [{gamma: 19 kN/m3, phi: 33, class: sand-B, pl_net: 1.5 MPa, Em: 15 MPa}]}
load_tables: [{file: loads.csv}]
elements:
"""
FOOTING = "type: footing, ground: site, shape: rectangle, L: 3 m, D: 1.5 m, method: pmt"
SETTLEMENT = "settlement: {method: menard, limit: 50 mm}"


def write(folder: Path, footings: int) -> Path:
    random = np.random.default_rng(1)
    with (folder / "loads.csv").open("w") as table:
        table.write("element,case,state,N [kN],H_B [kN],H_L [kN],M_B [kN.m],M_L [kN.m]\n")
        for footing in range(footings):
            forces = random.normal([900, 0, 0, 0, 0], [100, 10, 10, 30, 30], (CASES, 5)).round(2).tolist()
            table.writelines(
                f"F{footing},comb {case},{('ELS', 'ELU')[case % 2]},{','.join(map(str, row))}\n"
                for case, row in enumerate(forces)
            )
    elements = (f"  - {{id: F{n}, B: {2 + n % 10 / 10} m, {FOOTING}, {SETTLEMENT}}}\n" for n in range(footings))
    path = folder / "dossier.yaml"
    path.write_text(DOSSIER + "".join(elements))
    return path


def main(footings: int = 1000) -> None:
    with tempfile.TemporaryDirectory() as folder:
        dossier = write(Path(folder), footings)
        started = time.perf_counter()
        subprocess.run([sys.executable, "-m", "assise", "check", dossier], stdout=subprocess.DEVNULL, check=True)
        elapsed, used = time.perf_counter() - started, resource.getrusage(resource.RUSAGE_CHILDREN)
    processor = used.ru_utime + used.ru_stime
    print(f"{footings * CASES} rows: {elapsed:.1f} s, {processor:.1f} s of processor, {used.ru_maxrss / 1024:.0f} MB")


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
