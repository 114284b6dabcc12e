"""Parsing the Markdown in which questions, solutions and notes are kept.

Raw HTML, images and links are off, so a page cannot make the program load anything.
"""

import re
from functools import cache, lru_cache

from markdown_it import MarkdownIt
from markdown_it.rules_block import StateBlock
from markdown_it.tree import SyntaxTreeNode

from rules.core.notation import Tree
from studyapp.render import formulas

Node = SyntaxTreeNode

_FIGURE = re.compile(r"[-−–—+(]?\$?[\d,./ ]*%?\)?|n/a|none", re.IGNORECASE)
_CODE_SPAN = re.compile("`.*?`")


def _ends_a_table(state: StateBlock, line: int, end: int, is_asking: bool) -> bool:
    """Markdown itself would make a row of a sentence that follows a table with no blank line."""
    text = state.src[state.bMarks[line] : state.eMarks[line]]
    return is_asking and state.parentType == "table" and "|" not in _CODE_SPAN.sub("", text)


@cache
def _parser() -> MarkdownIt:
    off = ["image", "link", "autolink", "reference", "code", "lheading"]
    parser = MarkdownIt("commonmark", {"html": False}).enable("table").disable(off)
    # A table stops at whatever would stop a block quote.
    parser.block.ruler.before("paragraph", "table_end", _ends_a_table, {"alt": ["blockquote"]})
    return parser


@lru_cache(maxsize=128)
def parse(markdown: str) -> Node:
    """The tree is shared between callers, who must not change it."""
    return SyntaxTreeNode(_parser().parse(markdown))


def formula_in(node: Node) -> Tree | None:
    return formulas.extract(node.content) if node.type == "code_inline" else None


def display_formula(paragraph: Node) -> Tree | None:
    """The formula, if the paragraph holds nothing else."""
    inside = paragraph.children[0].children
    return formula_in(inside[0]) if len(inside) == 1 else None


def inline_text(node: Node) -> str:
    if (tree := formula_in(node)) is not None:
        return formulas.as_text(tree)
    if node.type in ("softbreak", "hardbreak"):
        return " " if node.type == "softbreak" else "\n"
    if node.type in ("text", "code_inline"):
        return node.content
    return "".join(map(inline_text, node.children))


class Table:
    """A table's cells. It has no `header` if that row is blank; figures align to the right."""

    def __init__(self, node: Node) -> None:
        header, *self.rows = [row.children for part in node.children for row in part.children]
        self.header = header if any(inline_text(cell) for cell in header) else None
        self.to_right = [self._holds_figures(cell, index) for index, cell in enumerate(header)]

    def _holds_figures(self, heading: Node, column: int) -> bool:
        if style := heading.attrs.get("style"):
            return "right" in str(style)
        return column > 0 and all(_FIGURE.fullmatch(inline_text(row[column])) for row in self.rows)
