"""The size of each report of many footings, and the processor time that writing it adds to the check.

python benchmarks/reports.py [COUNT]
"""

import sys
import time
from pathlib import Path
from tempfile import TemporaryDirectory

import yaml

import assise
from assise.rules import starter


def dossier(count: int) -> str:
    """The footing starter, repeated with widths from too narrow to ample."""
    tree = yaml.safe_load(starter("footing"))
    (footing,) = tree["elements"]
    tree["elements"] = [footing | {"id": f"F{at}", "B": f"{1.3 + at % 100 / 100:.2f} m"} for at in range(count)]
    return yaml.safe_dump(tree)


with TemporaryDirectory() as folder:
    source = Path(folder, "dossier.yaml")
    source.write_text(dossier(int(sys.argv[1]) if sys.argv[1:] else 1000), encoding="utf-8")
    result = assise.check(source)
    for ending in ("html", "md", "xlsx", "pdf"):
        report, start = Path(folder, f"report.{ending}"), time.process_time()
        result.write(report)
        print(f"{ending:5}{report.stat().st_size / 1e6:6.1f} MB{time.process_time() - start:6.1f} s")
