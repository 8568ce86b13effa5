"""What the tests of drawings share: the figures of a dossier, their shapes and words, and their labels in Chromium."""

import re
import shutil
from functools import cache
from xml.etree import ElementTree

import pytest

import assise
from assise.reports import figures, wording
from support import saved

SVG = "{http://www.w3.org/2000/svg}"
_CHROMIUM = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
_MEASURE = """() => [...document.querySelectorAll('svg')].map(svg => {
  const frame = svg.getBoundingClientRect(), faults = [];
  const labels = [...svg.querySelectorAll('text')].map(text => [text.textContent, text.getBoundingClientRect()]);
  labels.forEach(([words, a], at) => {
    if (Math.min(a.left - frame.left, frame.right - a.right, a.top - frame.top, frame.bottom - a.bottom) < -0.5)
      faults.push(`"${words}" is clipped`);
    for (const [others, b] of labels.slice(0, at))
      if (Math.min(a.right, b.right) - Math.max(a.left, b.left) > 0.5
          && Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 1.5)
        faults.push(`"${words}" overlaps "${others}"`);
  });
  return faults;
})"""


@cache
def _result(dossier):
    with saved(dossier) as path:
        return assise.check(path)._result


@cache
def drawn(dossier, lang="en"):
    """The figures of a dossier (a path or YAML text), by element and key: `F1/plan`, or `site/log-1`."""
    result, language = _result(dossier), wording.language(lang)
    found = [(f"site/{each.key}", each) for each in figures.of_result(result, language)]
    for element in result.elements:
        found += [(f"{element.id}/{each.key}", each) for each in figures.of_element(element, result, language)]
    assert len(dict(found)) == len(found), "two figures have one key"
    return dict(found)


def labels(figure):
    """The lines of text of a figure, with plain spaces."""
    texts = ElementTree.fromstring(figure.svg).iter(f"{SVG}text")
    return ["".join(text.itertext()).replace("\u00a0", " ") for text in texts]


def shapes(figure, **attributes):
    """The points of each line or polygon that has these attributes (`_` for `-`); of a circle, its left and right."""
    found = []
    for path in ElementTree.fromstring(figure.svg).iter(f"{SVG}path"):
        if all(path.get(name.replace("_", "-")) == value for name, value in attributes.items()):
            found += (_points(part) for part in re.findall("M[^M]+", path.get("d")))
    return found


def _points(part):
    points = []
    for command, numbers in re.findall("([MLHVa])([^MLHVaz]+)", part):
        values = [float(each) for each in numbers.split()]
        x, y = points[-1] if points else (0, 0)
        if command == "a":
            return [(x, y), (x + values[-2], y)]
        points.append({"H": (values[0], y), "V": (x, values[0])}.get(command, tuple(values)))
    return points


def label_faults(named):
    """Each label of some figures, given by name, that Chromium finds clipped or on another."""
    playwright = pytest.importorskip("playwright.sync_api")
    if _CHROMIUM is None:
        pytest.skip("Chromium is not on PATH")
    with playwright.sync_playwright() as driver:
        browser = driver.chromium.launch(executable_path=_CHROMIUM, args=["--disable-background-networking"])
        page = browser.new_context(offline=True).new_page()
        page.set_content("".join(f"<div>{figure.svg}</div>" for figure in named.values()))
        found = page.evaluate(_MEASURE)
    return [f"{name}: {fault}" for name, faults in zip(named, found, strict=True) for fault in faults]
