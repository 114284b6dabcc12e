"""Undoing what a word processor, a web page or a hurried hand does to YAML.

No line changes its number.
"""

import re

_FENCE = re.compile(r"^```\w*[ \t]*$", re.MULTILINE)
_JSON_COMMENT = re.compile(r"^ *//.*", re.MULTILINE)
_ODD_SPACE = re.compile("[\xa0\u2000-\u200a\u202f\u205f\u3000]")
# Some scripts are spelled with these marks, and one may part a whole number from its fraction.
_INVISIBLE = re.compile(
    r"(?<![^\W\x00-\x7f])[\xad\u061c\u200b-\u200f\u202a-\u202e\u2060-\u2069]+(?!\d+\u2044)"
)

_OPENING_QUOTES = "“”„‘’"
_CURLY = r"""[“”„]([^“”"\n]*)[”“"]|[‘’]((?:[^‘’\n]|(?<=\w)’(?=\w))*)’"""
_CURLY_VALUE = re.compile(rf"(^ *(?:- +)*|[:\[{{,] *)(?:{_CURLY})(?= *(?:[:,\]}}#]|$))")
_BULLET = re.compile(r"^( *)[–—−•] ")
_KEY = r"""(?:"[^"]*"|'[^']*'|\w[\w/.,\- ]{0,60})"""
_TIGHT_KEY = re.compile(rf"^ *(?:- +)*{_KEY}:(?!//)(?=[^\s:])")
_DATE_AND_TIME = re.compile(r"\d{4}(?:-\d\d-\d\d)?[ T]\d\d?:$")
_TIGHT_KEY_IN_BRACES = re.compile(
    r"""\{\{[^{}]*\}\}|"[^"]*"|'[^']*'|([{,] *\w[\w/.\- ]{0,60}:)(?!//)(?=[^\s:])"""
)
_BLOCK_TEXT = re.compile(r"(?:^\s*-|:)\s+[|>][-+\d]*\s*(?:#.*)?$")
_INDENT = re.compile(r"^(?:[ \t]|-(?=[ \t]))+", re.MULTILINE)
_TAB_WIDTHS = (2, 4, 8)
_MOST_WORDS = 6


def without_wrapping(text: str) -> str:
    """The text less what is never meant: odd spaces, invisible marks and a code fence."""
    if not text.isascii():
        text = _INVISIBLE.sub("", _ODD_SPACE.sub(" ", text))
    if text.lstrip().startswith("```"):
        text = _FENCE.sub("", text)
    if text.lstrip().startswith(("{", "//")):
        text = _JSON_COMMENT.sub("", text.replace("\t", " "))
    return text


def unquoted(value: str) -> str | None:
    """What is inside the curly quotes, if they enclose the whole value."""
    found = re.fullmatch(_CURLY, value) if value[:1] in _OPENING_QUOTES else None
    return found[found.lastindex or 0] if found else None


def looks_mistyped(value: str, *, has_own_line: bool, is_lone_key: bool) -> bool:
    """Whether YAML took as mere text what was meant as keys, items or a quoted value."""
    if is_lone_key and (":" in value or "：" in value):
        return True
    if value[:1] in ("“", "‘") and not re.search('[”“’"]', value[1:]):
        return True
    if not has_own_line or len(value.split()) > _MOST_WORDS * (1 + value.count(":")):
        return False
    return bool(_BULLET.match(value) or _tight_key(value.replace("：", ":")))


def mendings(text: str) -> list[str]:
    """The text as it was probably meant: once for each width that its tabs may have had."""
    widths = _TAB_WIDTHS if "\t" in text else _TAB_WIDTHS[:1]
    return list(dict.fromkeys(_mended(_with_spaces(text, width)) for width in widths))


def _with_spaces(text: str, width: int) -> str:
    return _INDENT.sub(lambda indent: indent[0].expandtabs(width), text)


def _mended(text: str) -> str:
    """The lines of a block of text, after `|` or `>`, are left as they are."""
    lines, block_at = [], None
    for line in text.split("\n"):
        if block_at is not None and not line[: block_at + 1].strip():
            lines.append(line)
            continue
        lines.append(mended := _mended_line(line))
        key_at = len(mended) - len(mended.lstrip("- " if ":" in mended else " "))
        block_at = key_at if _BLOCK_TEXT.search(mended) else None
    return "\n".join(lines)


def _mended_line(line: str) -> str:
    line = _BULLET.sub(r"\1- ", line).replace("：", ":").replace("，", ",")
    line = _CURLY_VALUE.sub(_straightened, line)
    if key := _tight_key(line):
        line = f"{key} {line.removeprefix(key)}"
    return _TIGHT_KEY_IN_BRACES.sub(_spaced, line)


def _tight_key(line: str) -> str:
    """The line up to a colon that wants a space after it. That of a ratio or a time does not."""
    key = _TIGHT_KEY.match(line)
    is_ratio = re.fullmatch(r" *(- +)+\d+:\d+ *", line)
    return key[0] if key and not is_ratio and not _DATE_AND_TIME.search(key[0]) else ""


def _straightened(found: re.Match[str]) -> str:
    inside = found[2] if found[3] is None else found[3]
    return "{}'{}'".format(found[1], inside.replace("'", "''"))


def _spaced(found: re.Match[str]) -> str:
    is_key = found[1] and not _DATE_AND_TIME.search(found[1])
    return f"{found[0]} " if is_key else found[0]
