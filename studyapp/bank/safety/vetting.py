"""Refusing Markdown that would stall or break the page that shows it."""

import re

from studyapp.bank.safety.budget import budget

_LONGEST = 100_000
_MOST_NODES = 10_000
_DEEPEST = 30
_MOST_FORMULAS = 400
_LONGEST_FORMULAS = 30_000
# Text with fewer marks than this cannot nest deeply or hold much, so it need not be parsed.
_FEW_MARKS = 40
_MARK = re.compile(r"[*_>|`\[+-]|\d[.)] ")


def vetted(markdown: str) -> str:
    """The same text, or a `ValueError` that says what is too much about it."""
    if len(markdown) > _LONGEST:
        raise ValueError(f"the text is longer than {_LONGEST:,} characters")
    markdown.encode()
    if "`" in markdown or len(_MARK.findall(markdown)) >= _FEW_MARKS:
        with budget():
            _check_structure(markdown)
    return markdown


def _check_structure(markdown: str) -> None:
    from studyapp.render import formulas, markup

    try:
        level = [markup.parse(markdown)]
    except RecursionError:
        raise ValueError("the text is nested too deeply") from None
    nodes: list[markup.Node] = []
    for _ in range(_DEEPEST):
        level = [child for node in level for child in node.children]
        nodes += level
    if level:
        raise ValueError("the text is nested too deeply")
    if len(nodes) > _MOST_NODES:
        raise ValueError("the text has too many cells, items or marks")
    written = [formulas.as_text(tree) for tree in filter(None, map(markup.formula_in, nodes))]
    if len(written) > _MOST_FORMULAS or len("".join(written).encode()) > _LONGEST_FORMULAS:
        raise ValueError("the text has too many formulas")
