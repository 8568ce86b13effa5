"""The soundings of a file, whose format is told from its content."""

import re
from collections.abc import Sequence
from dataclasses import replace

from assise.checker.problems import InputError, Place, Problem, suggestion
from assise.checker.reading.extract import Extract
from assise.checker.reading.fields import Name
from assise.checker.reading.files import File
from assise.checker.reading.model import Reading
from assise.checker.reading.tables import Hints
from assise.checker.reading.tables.workbook import is_workbook
from assise.checker.text import Text
from assise.rules.files.ags import read_ags
from assise.rules.files.bro import read_bro
from assise.rules.files.gef import read_gef
from assise.rules.files.quantities import KINDS, SPELLINGS, vocabulary
from assise.rules.files.readings import Log, extract
from assise.rules.files.sheets import read_sheets
from assise.rules.files.source import Source

_READERS = {"GEF": read_gef, "BRO XML": read_bro, "AGS4": read_ags}
_SIGNS = {
    "BRO XML": r"\A\s*<",
    "GEF": r"^[ \t]*#[ \t]*(GEFID|COLUMNINFO)[ \t]*=",
    "AGS4": r'^[ \t]*"?GROUP"?[ \t]*,[ \t]*"?\w{4}"?[ \t,]*$',
    "AGS3": r'^"\*\*\w{4}"',
}
_WHAT = {
    "cpt": Text("cone sounding"),
    "pmt": Text("pressuremeter sounding"),
    "dpt": Text("dynamic probe"),
    "oedometer": Text("oedometer test"),
}


def format_of(file: File) -> str:
    """`GEF`, `BRO XML`, `AGS4`, `XLSX` or, for any other text, `CSV`."""
    if is_workbook(file):
        return "XLSX"
    head = file.head(20_000).replace("\r", "\n")
    found = next((name for name, sign in _SIGNS.items() if re.search(sign, head, re.I | re.M)), "CSV")
    if found == "AGS3":
        raise InputError(Problem(Place(file.name), Text("this is AGS 3; convert it to AGS4")))
    return found


def read_logs(file: File, kinds: Sequence[str], hints: Hints) -> list[Log]:
    """The soundings of some kinds, of which there is at least one. Their values are not read yet."""
    reader = _READERS.get(format_of(file))
    if reader and (hints.columns or hints.sheet):
        fault = Text("`columns` and `sheet` are for CSV and XLSX, and this file names its own columns; remove them")
        raise InputError(Problem(Place(file.name), fault))
    logs = read_sheets(file, kinds, hints) if reader is None else reader(file)
    logs = [log for log in logs if log.kind in kinds and vocabulary(log.kind).suffices(log.table.headings)]
    if not logs:
        fault = Text("the file holds no readings of this kind: {kinds}", kinds=[_WHAT[kind] for kind in kinds])
        raise InputError(Problem(Place(file.name), fault))
    return [replace(log, table=log.table.in_units(hints.units)) for log in logs]


def read_soundings(file: File, hints: Hints, kinds: Sequence[str] = tuple(KINDS)) -> list[Extract]:
    """Every sounding and test of a file."""
    return [extract(log) for log in read_logs(file, kinds, hints)]


class SoundingSource(Source):
    """A file of soundings or tests. `name` chooses one where it holds several."""

    name: Name | None = None

    def fetch(self, kind: str, reading: Reading) -> Extract:
        """The readings that the dossier asks for. Their warnings go to `reading`."""
        file = reading.folder.open(str(self.file), self.where("file"))
        found = extract(self._chosen(read_logs(file, [kind], self.hints(SPELLINGS))))
        if not len(found.lines):
            raise InputError(Problem(found.header, Text("`{name}` has no reading with a value", name=found.name)))
        reading.problems += found.warnings
        return found

    def _chosen(self, logs: list[Log]) -> Log:
        names = [log.name for log in logs]
        if self.name is not None:
            exact = [log for log in logs if log.name == self.name]
            logs = exact or [log for log in logs if log.name.casefold() == self.name.casefold()]
        if not logs:
            mend = suggestion(str(self.name), names)
            raise InputError(
                self.problem("name", Text("the file holds no `{name}`; {mend}", name=self.name, mend=mend))
            )
        if len(logs) > 1:
            listed = [log.name for log in logs][:30]
            fault = Text("the file holds several: {names}; choose one with `name:` or `sheet:`", names=listed)
            raise InputError(self.problem("file", fault))
        return logs[0]
