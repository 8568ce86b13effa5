"""The drawings of a whole dossier: the site plan, and a log of each ground."""

from collections.abc import Iterator

from assise.checker.result import Result
from assise.checker.text import Language, Text
from assise.reports.figures import Figure, site_log, site_plan

MOST_LOGS = 50


def figures(result: Result, language: Language) -> Iterator[Figure]:
    """The plan, if two footings or more have a position, then the logs."""
    yield from site_plan.figures(result, language)
    grounds = result.dossier.grounds
    for count, (name, ground) in enumerate(list(grounds.items())[:MOST_LOGS], 1):
        caption = Text("Log of ground “{name}”", name=name)
        if count == MOST_LOGS < len(grounds):
            caption = Text(
                "{caption}. Grounds that are not drawn: {count}", caption=caption, count=len(grounds) - count
            )
        yield Figure(f"log-{count}", caption, site_log.draw(ground, language))
