"""Small random changes to a sample."""

import io
import re
import zipfile

# fmt: off
TOKENS = [each.encode() for each in (
    "", "0", "-0", "-1", "1", "2", "99", "9999", "-999999", "1e15", "1e-15", "1e-30", "1e308", "1e999", "9" * 30,
    "9" * 5000, "0." + "0" * 40 + "1", "1,500", "1.500", "1 500", "1/0", "2/3", "nan", "inf", "٣", "²", "−", ".", ",",
    ";", "\t", "|", "!", " ", "\u00a0", "\n", "\r", "\r\n", "\0", "\x1a", "\x85", "\u2028", "\ufeff", "é", "𝜑", '"',
    '""', "'", "\\", "/", "*", "#", "=", ">", "> 4,8", "<", "%", "(", ")", "[", "]", "{", "}", "{0}", "[]", "{}", ":",
    ": ", "- ", "? ", "&a ", "*a", "<<: ", "!!binary ", "---\n", "null", "~", "none", "true", "#N/A", "Total", "m",
    "kN", "MPa", "kN/m", "m4", "m/m/m/m", "**", "^-1", "&amp;", "&x;", "<![CDATA[", "[" * 200, "x" * 2000,
)]
# fmt: on
_WORD, _NUMBER = re.compile(rb"[A-Za-z_]+"), re.compile(rb"-?\d+(?:[.,]\d+)?")
_VALUE, _PAIR = re.compile(rb"(?<=: )-?\d+(?:\.\d+)?"), re.compile(rb"(?m), \w+: [^,{}\[\]\n]+|^    \w+: .+$")
_FIELD = re.compile(rb'[^\s,;:"{}\[\]<>=][^\r\n\t,;:"{}\[\]<>=]*')


def mutated(rng, content, others):
    """A sample after a few changes. In an archive they mostly go to one of its files, so that it still opens."""
    if content.startswith(b"PK") and rng.random() < 0.85:
        return _in_archive(rng, content)
    for _ in range(rng.choice([1, 1, 1, 2, 3, 6])):
        content = rng.choice(_CHANGES)(rng, content, rng.choice(others))
    if rng.random() < 0.05:
        content = content.decode(errors="replace").encode(rng.choice(["utf-16", "utf-16-be", "cp1252"]), "replace")
    return content


def rescaled(rng, content):
    """A dossier that still parses, with a few numbers far from what they were, or a field left out."""
    for _ in range(rng.choice([1, 2, 4])):
        if rng.random() < 0.2:
            start, end = _piece(rng, _PAIR, content)
            content = content[:start] + content[end:]
            continue
        start, end = _piece(rng, _VALUE, content)
        factor = rng.choice([0, -1, 1e-9, 1e-3, 0.1, 0.3, 0.5, 2, 3, 10, 1e3, 1e9])
        content = content[:start] + b"%g" % (float(content[start:end]) * factor) + content[end:]
    return content


def _in_archive(rng, content):
    saved = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(content)) as source, zipfile.ZipFile(saved, "w") as copy:
        names = [name for name in source.namelist() if name.startswith("xl/") and "theme" not in name]
        chosen = rng.choice([*names, *(name for name in names if "sheets/" in name)] * 2)
        for name in names:
            part = source.read(name)
            copy.writestr(zipfile.ZipInfo(name), mutated(rng, part, [part]) if name == chosen else part)
    return saved.getvalue()


def _piece(rng, pattern, content):
    spans = [found.span() for found in pattern.finditer(content)]
    return rng.choice(spans) if spans else (0, 0)


def _replace_with_token(rng, content, other):
    start, end = _piece(rng, rng.choice([_NUMBER, _NUMBER, _WORD, _FIELD]), content)
    return content[:start] + rng.choice(TOKENS) + content[end:]


def _replace_with_its_like(rng, content, other):
    pattern = rng.choice([_NUMBER, _WORD, _FIELD])
    (start, end), (first, last) = _piece(rng, pattern, content), _piece(rng, pattern, other)
    return content[:start] + other[first:last] + content[end:]


def _insert(rng, content, other):
    at = rng.randint(0, len(content))
    return content[:at] + rng.choice([*TOKENS, rng.randbytes(1), rng.randbytes(4)]) + content[at:]


def _cut(rng, content, other):
    at = rng.randint(0, len(content))
    return content[:at] + content[at + rng.choice([1, 1, 2, 8, 40, len(content)]) :]


def _change_lines(rng, content, other):
    lines = content.split(b"\n")
    at = rng.randrange(len(lines))
    lines[at : at + rng.choice([0, 1, 1, 3])] = rng.choice([[], [rng.choice(lines)], [rng.choice(other.split(b"\n"))]])
    return b"\n".join(lines)


_CHANGES = [_replace_with_token, _replace_with_token, _replace_with_its_like, _insert, _cut, _change_lines]
