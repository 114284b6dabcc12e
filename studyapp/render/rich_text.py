"""Markdown as the subset of HTML that Qt draws. The theme styles its classes."""

from collections.abc import Callable
from html import escape
from itertools import pairwise

from rules.core.notation import Tree
from studyapp.render.citations import CITATION, address_of
from studyapp.render.markup import Node, Table, display_formula, formula_in

Picture = Callable[[Tree], str]
"""Gives the `<img>` tag of a formula."""
Fits = Callable[[str], bool]
"""Says whether a table, as HTML, is narrow enough for the page."""

_TAGS = {"strong": "b", "em": "i", "bullet_list": "ul", "list_item": "li"}


def formulas_in(root: Node) -> list[Tree]:
    return [tree for node in root.walk() if (tree := formula_in(node)) is not None]


def to_html(
    root: Node, picture: Picture, *, link_citations: bool = True, fits: Fits = lambda table: True
) -> str:
    return _Writer(picture, link_citations, fits).children(root)


class _Writer:
    def __init__(self, picture: Picture, link_citations: bool, fits: Fits) -> None:
        self._fits = fits
        self._picture = picture
        self._link_citations = link_citations

    def children(self, node: Node) -> str:
        return "".join(map(self._node, node.children))

    def _node(self, node: Node) -> str:
        match node.type:
            case "text":
                return self._text(node.content)
            case "code_inline":
                tree = formula_in(node)
                return (
                    f"<code>{escape(node.content)}</code>" if tree is None else self._picture(tree)
                )
            case "softbreak" | "hardbreak":
                return " " if node.type == "softbreak" else "<br>"
            case "paragraph" if not node.hidden:
                kind = "formula" if display_formula(node) else "prose"
                return f'<p class="{kind}">{self.children(node)}</p>'
            case "heading":
                # Qt fixes the size of real headings, whatever the style sheet says.
                inside = "".join(map(self._in_heading, node.children[0].children))
                return f'<p class="{min(node.tag, "h3")}">{inside}</p>'
            case "blockquote":
                cell = f'<td class="aside">{self.children(node)}</td>'
                return f'<table class="aside" width="100%"><tr>{cell}</tr></table>'
            case "ordered_list":
                return f'<ol start="{int(node.attrs.get("start", 1))}">{self.children(node)}</ol>'
            case "table":
                return self._table(Table(node))
            case "fence":
                return f"<pre>{escape(node.content)}</pre>"
            case "hr":
                return "<hr>"
        tag = _TAGS.get(node.type)
        return f"<{tag}>{self.children(node)}</{tag}>" if tag else self.children(node)

    def _text(self, text: str) -> str:
        pieces, done = [], 0
        for match in CITATION.finditer(text) if self._link_citations else ():
            if address := address_of(match[0]):
                unbroken = escape(match[0]).replace(" ", "&nbsp;")
                pieces += [
                    escape(text[done : match.start()]),
                    f'<a href="{address}">{unbroken}</a>',
                ]
                done = match.end()
        return "".join([*pieces, escape(text[done:])])

    def _in_heading(self, node: Node) -> str:
        if node.type == "em":
            return f'&nbsp; <span class="authority">{self.children(node)}</span>'
        return self._node(node)

    def _table(self, table: Table) -> str:
        """One that does not fit comes in parts, each of which repeats the first column."""

        def written(cells: list[Node], tag: str) -> list[str]:
            sides = ("right" if right else "left" for right in table.to_right)
            return [
                f'<{tag} class="cell" align="{side}">{self.children(cell)}</{tag}>'
                for cell, side in zip(cells, sides, strict=True)
            ]

        rows = [written(table.header, "th")] if table.header else []
        rows += [written(cells, "td") for cells in table.rows]

        def part(start: int, end: int) -> str:
            body = "".join(f"<tr>{row[0]}{''.join(row[start:end])}</tr>" for row in rows)
            return f'<table class="data" cellspacing="0">{body}</table>'

        count = len(table.to_right)
        if count <= 2 or self._fits(part(1, count)):
            return part(1, count)
        starts = [1]
        for column in range(2, count):
            if not self._fits(part(starts[-1], column + 1)):
                starts.append(column)
        return "".join(part(start, end) for start, end in pairwise([*starts, count]))
