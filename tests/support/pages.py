"""Reports read back, as their readers' programs would."""

import shutil
import subprocess
from html.parser import HTMLParser

import pytest
from markdown_it import MarkdownIt
from openpyxl import load_workbook

_APART = {"p", "div", "td", "th", "li", "dt", "dd", "br", "summary", "h1", "h2", "h3", "h4", "h5", "h6"}


class Page(HTMLParser):
    """The text, tags, anchors and links of an HTML page."""

    def __init__(self, source):
        super().__init__()
        self.tags, self.ids, self.links, self._pieces, self._is_hidden = set(), [], [], [], False
        self.feed(source)
        self.text = " ".join("".join(self._pieces).split())

    def handle_starttag(self, tag, attributes):
        found = dict(attributes)
        self.tags.add(tag)
        self.ids += [found["id"]] if "id" in found else []
        self.links += [found[name] for name in ("href", "src") if name in found]
        self._pieces += [" "] if tag in _APART else []
        self._is_hidden = tag in ("style", "script")

    def handle_data(self, data):
        self._pieces += [] if self._is_hidden else [data]


def page(path):
    """An HTML report, or a Markdown one as a forge would show it."""
    source = path.read_text(encoding="utf-8")
    return Page(MarkdownIt().enable(["table", "strikethrough"]).render(source) if path.suffix == ".md" else source)


def text_of(path):
    """The words of a report in any format, with each run of spaces as one."""
    if path.suffix == ".pdf":
        if not shutil.which("pdftotext"):
            pytest.skip("pdftotext is not installed")
        words = subprocess.run(["pdftotext", "-raw", path, "-"], capture_output=True, check=True).stdout.decode()
    elif path.suffix == ".xlsx":
        words = " ".join(str(cell) for sheet in load_workbook(path) for row in sheet.values for cell in row if cell)
    else:
        words = page(path).text
    return " ".join(words.split())
