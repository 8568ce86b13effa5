"""What the parts of one dossier's note share: its result, its language, and the anchors that exist."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

from assise.checker.result import Check, Result
from assise.reports.figures import Figure
from assise.reports.note.blocks import Gallery, Inline, Link, Picture, Section
from assise.reports.note.voice import Voice


@dataclass
class Context:
    """Anchors are made of numbers, never of users' names."""

    result: Result
    voice: Voice
    prefix: str = ""
    elements: dict[str, Section] = field(default_factory=dict)
    """The calculation of each element that is given in full."""
    workings: dict[int, str] = field(default_factory=dict)
    """The anchor of each check and finding that is worked out, by its identity."""
    steps: dict[int, int] = field(default_factory=dict)
    """The number of the step that gives our value for each finding, by its identity."""

    def element(self, name: str) -> Inline:
        """An element's name, leading to its calculation if the note has it."""
        return Link(name, self.elements[name].anchor) if name in self.elements else name

    def to_working(self, content: Inline, subject: object) -> Inline:
        """Content that leads to the working of a check or a finding, if the note has it."""
        return Link(content, self.workings[id(subject)]) if id(subject) in self.workings else content

    def rule(self, check: Check) -> Inline:
        """A check's title, leading to its working."""
        return self.to_working(self.voice.rule(check.rule), check)

    def gallery(self, figures: Iterable[Figure], anchor: str) -> Iterator[Gallery]:
        """Some drawings, if there are any."""
        pictures = [
            Picture(
                f"{anchor}-{count}-" + re.sub(r"[^a-z0-9]+", "-", each.key.lower())[:40].strip("-"),
                self.voice(each.caption),
                each.svg,
            )
            for count, each in enumerate(figures, 1)
        ]
        if pictures:
            yield Gallery(pictures)
