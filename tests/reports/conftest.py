from pathlib import Path

import pytest

from support import run

SITE = Path(__file__).with_name("site.yaml")


@pytest.fixture(scope="session")
def written(tmp_path_factory):
    """Writes the report of some dossiers (paths or YAML text; `site.yaml` by default), once, and gives its path."""
    made = {}

    def write(ending, *dossiers, options=()):
        key = (ending, dossiers, options)
        if key not in made:
            folder = tmp_path_factory.mktemp("report")
            paths = []
            for number, dossier in enumerate(dossiers or (SITE,), 1):
                paths.append(dossier if isinstance(dossier, Path) else folder / f"dossier{number}.yaml")
                if isinstance(dossier, str):
                    paths[-1].write_text(dossier, encoding="utf-8")
            made[key] = folder / f"note.{ending}"
            outcome = run("check", *paths, "-o", made[key], "--today", "2026-01-01", *options)
            assert outcome.status != 2, outcome.err
        return made[key]

    return write
