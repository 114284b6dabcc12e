"""Markdown as PDF, by way of Typst and the page templates in assets/pages.

Every piece of text reaches Typst as a quoted string, so nothing in a pack can run as code.
"""

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass

from studyapp.errors import UserError
from studyapp.paths import ASSETS
from studyapp.render.markup import Node, Table, display_formula, formula_in, parse
from studyapp.render.typeset import quoted, to_typst

_TEMPLATES = ASSETS / "pages"
_WRAPPERS = {"strong": "strong", "em": "emph", "blockquote": "aside"}
_WORDS_MEASURED = 6
_OPENS_A_QUOTE = re.compile(r'(?<![^\s(\[])"(?=\S)')


@dataclass(frozen=True)
class Markdown:
    """Text to be typeset with its formatting. A plain string is printed as it stands."""

    text: str


Value = Markdown | str | int | None | Sequence["Value"] | Mapping[str, "Value"]


def to_pdf(template: str, **values: Value) -> bytes:
    """Call the function `pages` of a template with these values."""
    import typst

    source = f'#import "common.typ": *\n#import "{template}.typ": pages\n#pages(..{_code(values)})'
    compiler = typst.Compiler(root=_TEMPLATES, ignore_system_fonts=True)
    try:
        made = compiler.compile(source.encode(errors="replace"), format="pdf")
    except typst.TypstError as error:
        raise UserError(f"The pages could not be typeset: {error.message}.") from error
    assert isinstance(made, bytes)
    return made


def _code(value: Value) -> str:
    match value:
        case Markdown():
            return _content(parse(value.text))
        case str():
            return quoted(value)
        case None:
            return "none"
        case int():
            return str(value).lower()
        case Mapping():
            return _array(f"{quoted(key)}: {_code(each)}" for key, each in value.items())
    return _array(map(_code, value))


def _array(items: Iterable[str]) -> str:
    return "(" + "".join(f"{item}, " for item in items) + ")"


def _content(node: Node) -> str:
    return _joined(map(_expression, node.children))


def _joined(expressions: Iterable[str]) -> str:
    return "[" + "".join(f"#{expression};" for expression in expressions) + "]"


def _expression(node: Node) -> str:
    match node.type:
        case "text":
            return quoted(_OPENS_A_QUOTE.sub("“", node.content).replace('"', "”").replace("'", "’"))
        case "code_inline" if (tree := formula_in(node)) is not None:
            return f"formula(${to_typst(tree)}$)"
        case "code_inline" | "fence":
            return f"raw({quoted(node.content.rstrip())}, block: {_code(node.type == 'fence')})"
        case "softbreak":
            return '" "'
        case "hardbreak":
            return "linebreak()"
        case "paragraph" if not node.hidden:
            return f"{_paragraph_kind(node)}({_content(node)})"
        case "heading":
            inside = _joined(map(_in_heading, node.children[0].children))
            return f"heading(level: {max(int(node.tag[1]), 2)}, {inside})"
        case "bullet_list":
            return f"list(..{_array(map(_content, node.children))})"
        case "ordered_list":
            start = int(node.attrs.get("start", 1))
            return f"enum(start: {start}, ..{_array(map(_content, node.children))})"
        case "table":
            return _table(Table(node))
        case "hr":
            return "rule"
    return _WRAPPERS.get(node.type, "") + _content(node)


def _paragraph_kind(paragraph: Node) -> str:
    if display_formula(paragraph):
        return "displayed"
    following = paragraph.next_sibling
    leads_on = following and (
        following.type == "table" or (following.type == "paragraph" and display_formula(following))
    )
    return "lead-in" if leads_on else "par"


def _in_heading(node: Node) -> str:
    return f"authority{_content(node)}" if node.type == "em" else _expression(node)


def _table(table: Table) -> str:
    rows = [table.header, *table.rows] if table.header else table.rows
    if not rows:
        return "none"
    unbreakable = _array(map(_unbreakable, zip(*rows, strict=True)))
    cells = _array(_array(map(_content, row)) for row in rows)
    has_header = _code(bool(table.header))
    return f"data-table({_code(table.to_right)}, {unbreakable}, {has_header}, {cells})"


def _unbreakable(column: Sequence[Node]) -> str:
    """What a column must be wide enough for: its longest words, and its formulas."""
    nodes = [node for cell in column for node in cell.walk()]
    words = {word for node in nodes if node.type == "text" for word in node.content.split(" ")}
    longest = sorted(words, key=lambda word: (len(word), word))[-_WORDS_MEASURED:]
    formulas = [_expression(node) for node in nodes if node.type == "code_inline"]
    return _array([*map(quoted, longest), *formulas])
