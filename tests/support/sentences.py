"""Every sentence that the source may say, found by reading it."""

import ast
import inspect
import re

from support import ROOT

SOURCES = ("app", "checker", "codes", "reports", "rules")
NODES = {"quantity", "algorithm", "procedure", "requirement", "rule"}

IN_TEMPLATE = re.compile(r"""\b_\(\s*(?:"([^"]+)"|'([^']+)')""")
PACK_TITLE = re.compile(r"^title: *[\"']?(.+?)[\"']? *$", re.MULTILINE)


def sentences(path):
    """`Text("…")` and the docstrings of nodes; `_("…")` in a template; the title of a code pack."""
    source = path.read_text(encoding="utf-8")
    if path.suffix == ".py":
        found = [sentence for node in ast.walk(ast.parse(source)) if (sentence := _said_by(node))]
    elif path.suffix == ".yaml":
        found = PACK_TITLE.findall(source) if path.parent.name == "codes" and path.name[0] != "_" else []
    else:
        found = [double or single for double, single in IN_TEMPLATE.findall(source)]
    return [each for each in dict.fromkeys(found) if has_words(each)]


def has_words(template):
    return bool(re.search(r"[A-Za-z]{2}", re.sub(r"\{.*?\}", "", template)))


def source_files():
    found = (path for folder in SOURCES for path in sorted((ROOT / folder).rglob("*")))
    return [path for path in found if path.suffix in (".py", ".j2", ".yaml") and sentences(path)]


def _said_by(node):
    match node:
        case ast.Call(ast.Name("Text"), [ast.Constant(str(template))]):
            return template
        case ast.FunctionDef(decorator_list=[ast.Call(ast.Name(name))]) if name in NODES:
            return " ".join(inspect.cleandoc(ast.get_docstring(node)).partition("\n\n")[0].split())
    return None
