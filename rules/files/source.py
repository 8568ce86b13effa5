"""A data file as a dossier names it, with what settles its reading."""

from collections.abc import Collection, Iterator
from typing import Annotated, Literal

from assise.checker.problems import InputError, Problem, Refusal
from assise.checker.reading.fields import Choice, Name, choose
from assise.checker.reading.model import Model
from assise.checker.reading.tables import Hints, fold
from assise.checker.text import Text

MARKS = {"point": ".", "comma": ","}


class Source(Model):
    """`columns` gives the heading of each key that is not recognised, and `units` its unit."""

    file: Name | None = None
    sheet: Name | None = None
    columns: dict[str, Name] = {}
    units: dict[str, Name] = {}
    decimal: Annotated[Literal["point", "comma"], Choice({".": "point", ",": "comma", "virgule": "comma"})] | None = (
        None
    )

    def faults(self) -> Iterator[Problem]:
        for name in ("sheet", "columns", "units", "decimal", "name") if self.file is None else ():
            if name in self.model_fields_set:
                yield self.problem(name, Text("this goes with `file`; add it, or remove this key"))

    def hints(self, keys: Collection[str]) -> Hints:
        """What the dossier settles. A pair of `columns` may be written either way round."""
        columns: dict[str, str] = {}
        for key, heading in self.columns.items():
            if key not in keys and heading in keys:
                columns[heading] = key
            else:
                columns[self._key("columns", key, keys)] = heading
        headed = {fold(heading): key for key, heading in columns.items()}
        units = {headed.get(fold(key)) or self._key("units", key, keys): unit for key, unit in self.units.items()}
        return Hints(self.sheet, columns, units, MARKS.get(self.decimal or ""))

    def _key(self, field: str, key: str, keys: Collection[str]) -> str:
        try:
            return choose(key, keys)
        except Refusal as refusal:
            raise InputError(Problem(self.typed[field].where(key), refusal.text)) from None
