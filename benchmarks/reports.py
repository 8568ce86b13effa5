"""The size of each report of many footings, and the processor time that writing it adds to the check.

python benchmarks/reports.py [COUNT]
"""

from functools import partial

import yaml
from harness import count_asked, head, row, scratch, timed

import assise
from assise.rules import starter


def dossier(count: int) -> str:
    """The footing starter, repeated with widths from too narrow to ample."""
    tree = yaml.safe_load(starter("footing"))
    (footing,) = tree["elements"]
    tree["elements"] = [footing | {"id": f"F{at}", "B": f"{1.3 + at % 100 / 100:.2f} m"} for at in range(count)]
    return yaml.safe_dump(tree)


with scratch() as folder:
    source = folder / "dossier.yaml"
    source.write_text(dossier(count_asked()), encoding="utf-8")
    result = assise.check(source)
    head("Format", "Size", "CPU, beyond the check")
    for ending in ("html", "md", "xlsx", "pdf"):
        report = folder / f"report.{ending}"
        _, cost = timed(partial(result.write, report))
        row(ending, f"{report.stat().st_size / 1e6:.1f} MB", f"{cost.cpu:.1f} s")
