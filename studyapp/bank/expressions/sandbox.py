"""Jinja for the bank's own text and expressions, which in a pack are untrusted.

Beyond Jinja's sandbox: only listed attributes, filters and tags exist; loops and calls draw on a
budget; and no value can grow past a fixed size. Arithmetic is exact, with no floats.
"""

import operator
from collections.abc import Callable, Iterable, Iterator, Mapping
from datetime import date
from fractions import Fraction
from functools import cache, lru_cache
from types import GeneratorType
from typing import Any

from jinja2 import StrictUndefined, Template, TemplateSyntaxError, Undefined, nodes
from jinja2.exceptions import SecurityError
from jinja2.parser import Parser
from jinja2.runtime import Context, LoopContext
from jinja2.sandbox import ImmutableSandboxedEnvironment
from jinja2.visitor import NodeTransformer

from rules.core import Facts, Quantity, number
from studyapp.bank.expressions.failures import explained, operated
from studyapp.bank.expressions.literals import literal, plain_expression, plain_template
from studyapp.bank.safety.budget import budget, spend
from studyapp.render.templating import FILTERS, TagLines, fixed, ordinal, printed, tidy

_LARGEST_VALUE = 50_000
_LARGEST_NUMBER_BITS = 30_000
_LONGEST_TEXT = 100_000
_MOST_PLACES = 20
_JINJA_FILTERS = (
    "abs capitalize default first last length list lower map max min reject rejectattr reverse "
    "select selectattr sort upper"
)
_TAGS = (nodes.Output, nodes.If, nodes.For, nodes.Assign)
_ATTRIBUTES: dict[type, set[str]] = {
    date: {"year", "month", "day"},
    dict: {"items", "keys", "values", "get"},
    list: {"index", "count"},
    LoopContext: {"index", "index0", "revindex", "revindex0", "first", "last", "length"},
}
_ARITHMETIC: dict[str, Callable[[Any, Any], Any]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "//": operator.floordiv,
    "%": operator.mod,
    "**": operator.pow,
}
# Jinja's own would apply % to text, which formats it to any width.
_TESTS: dict[str, Callable[..., bool]] = {
    "odd": lambda value: operator.index(value) % 2 == 1,
    "even": lambda value: operator.index(value) % 2 == 0,
    "divisibleby": lambda value, by: operator.index(value) % by == 0,
}


def _weight(value: object) -> int:
    if isinstance(value, Mapping):
        return _weight(list(value.items()))
    if isinstance(value, list | tuple):
        return 1 + sum(map(_weight, value))
    if isinstance(value, Quantity):
        return 1 + sum(map(_weight, value.operands))
    if isinstance(value, int):
        return 1 + value.bit_length() // 64
    return 1 + len(value) // 10 if isinstance(value, str) else 1


def _bounded(value: Any) -> Any:
    if isinstance(value, GeneratorType):
        return _metered(value)
    exact = value.value if isinstance(value, Quantity) else value
    if isinstance(exact, int | Fraction):
        bits = exact.numerator.bit_length() + exact.denominator.bit_length()
        if bits > _LARGEST_NUMBER_BITS:
            raise SecurityError("a number grows too large")
    weight = _weight(value)
    if weight > _LARGEST_VALUE:
        raise SecurityError("a value grows too large")
    spend(weight)
    return value


def _metered(values: Iterable[Any]) -> Iterator[Any]:
    weight = 0
    for value in values:
        spend()
        weight += _weight(value)
        if weight > _LARGEST_VALUE:
            raise SecurityError("a value grows too large")
        yield value


def _join(values: Iterable[object], between: str = "") -> str:
    pieces, gap = [_given_text(value) for value in values], printed(between)
    if sum(map(len, pieces)) + len(pieces) * len(gap) > _LONGEST_TEXT:
        raise SecurityError("a value grows too large")
    return gap.join(pieces)


def _fixed(amount: Quantity, places: int) -> str:
    if not 0 <= places <= _MOST_PLACES:
        raise ValueError(f"fixed takes from 0 to {_MOST_PLACES} places")
    return fixed(amount, places)


def _given_text(value: object) -> str:
    if isinstance(value, Quantity) and value.places is None and value.step is None:
        exact = number(value.value).in_unit(value.unit)
        return str(value if exact.places is None else exact)
    return printed(value)


def _through(name: str, node: nodes.Node) -> nodes.Filter:
    return nodes.Filter(node, name, [], [], None, None, lineno=node.lineno)


class _Confine(NodeTransformer):
    def generic_visit(self, node: nodes.Node, *args: Any, **kwargs: Any) -> nodes.Node:
        if isinstance(node, nodes.Stmt) and (
            not isinstance(node, _TAGS) or getattr(node, "recursive", False)
        ):
            raise TemplateSyntaxError("only the tags if, for and set are allowed", node.lineno)
        node = super().generic_visit(node, *args, **kwargs)
        if isinstance(node, nodes.Name):
            node.name = node.name.lower()
        elif isinstance(node, nodes.For):
            node.iter = _through("_metered", node.iter)
        elif isinstance(node, nodes.Const) and isinstance(node.value, float):
            return _through("_exact", nodes.Const(repr(node.value), lineno=node.lineno))
        elif isinstance(node, nodes.Concat):
            return _through(
                "_bounded", _through("join", nodes.List(node.nodes, lineno=node.lineno))
            )
        elif isinstance(node, nodes.List | nodes.Dict | nodes.Filter) or (
            isinstance(node, nodes.Tuple) and node.ctx == "load"
        ):
            return _through("_bounded", node)
        return node


class _Sandbox(ImmutableSandboxedEnvironment):
    intercepted_binops = frozenset(_ARITHMETIC)

    def is_safe_attribute(self, obj: Any, attr: str, value: Any) -> bool:
        if isinstance(obj, Facts):
            return attr in type(obj).model_fields
        return any(isinstance(obj, kind) and attr in names for kind, names in _ATTRIBUTES.items())

    def wrap_str_format(self, value: Any) -> None:
        """Leave `str.format` to `is_safe_attribute`, which refuses it."""

    def call(self, context: Context, function: Any, /, *args: Any, **kwargs: Any) -> Any:
        _bounded(args)
        return _bounded(super().call(context, function, *args, **kwargs))

    def call_binop(self, context: Context, sign: str, left: Any, right: Any) -> Any:
        if sign != "+" and any(isinstance(side, str | list | tuple) for side in (left, right)):
            raise SecurityError(f"{sign} works only on numbers")
        if sign in ("/", "**") and isinstance(left, int):
            left = number(left)
        return _bounded(operated(sign, _ARITHMETIC[sign], left, right))


@cache
def _environment() -> _Sandbox:
    env = _Sandbox(
        undefined=StrictUndefined, finalize=_given_text, extensions=[TagLines], optimized=False
    )
    env.filters = {name: env.filters[name] for name in _JINJA_FILTERS.split()} | FILTERS
    env.filters |= {"join": _join, "fixed": _fixed, "ordinal": lambda n: ordinal(operator.index(n))}
    env.filters = {name: explained(name, each) for name, each in env.filters.items()}
    env.tests |= {name: explained(name, each) for name, each in _TESTS.items()}
    env.filters |= {"_metered": _metered, "_bounded": _bounded, "_exact": number}
    env.globals = {}
    return env


def _compiled(tree: nodes.Template) -> Template:
    confined = _Confine().visit(tree)
    confined.set_environment(_environment())
    return _environment().from_string(confined)


@lru_cache(maxsize=4096)
def _template(source: str) -> Template:
    return _compiled(_environment().parse(plain_template(source)))


@lru_cache(maxsize=16384)
def _expression(source: str) -> Template:
    parser = Parser(_environment(), plain_expression(source), state="variable")
    expression = parser.parse_expression()
    if not parser.stream.eos:
        raise TemplateSyntaxError(f"unexpected {parser.stream.current.value!r}", 1)
    keep = nodes.Assign(nodes.Name("result", "store"), expression, lineno=1)
    return _compiled(nodes.Template([keep], lineno=1))


def _short(source: str) -> str:
    if len(source) > _LONGEST_TEXT:
        raise SecurityError(f"it is longer than {_LONGEST_TEXT:,} characters")
    return source


def evaluate(source: str, names: dict[str, Any]) -> Any:
    """The value of an expression."""
    if (typed := literal(source)) is not None:
        return typed
    with budget():
        template = _expression(_short(source))
        context = template.new_context(names, shared=True)
        for _ in template.root_render_func(context):
            pass
    value = context.vars["result"]
    if isinstance(value, Undefined):
        value._fail_with_undefined_error()
    return value


def render(source: str, names: dict[str, Any]) -> str:
    """The Markdown that a template gives."""
    if "{" not in _short(source):
        return tidy(source)
    pieces, length = [], 0
    with budget():
        for piece in _template(source).generate(names):
            length += len(piece)
            if length > _LONGEST_TEXT:
                raise SecurityError("its text grows too long")
            pieces.append(piece)
        spend(length // 10)
    return tidy("".join(pieces))


def fill(data: Any, names: dict[str, Any]) -> Any:
    """Data with its templates filled in. A lone `{{ x }}` gives x itself, not its text."""
    if isinstance(data, Mapping):
        filled = {}
        for written, value in data.items():
            if (key := fill(written, names)) in filled:
                raise ValueError(f"the key {written} comes to {printed(key)}, which is repeated")
            filled[key] = fill(value, names)
        return filled
    if isinstance(data, list):
        return [fill(value, names) for value in data]
    if not isinstance(data, str) or "{" not in data:
        return data
    text = data.strip()
    if text.startswith("{{") and text.endswith("}}") and "{{" not in text[2:]:
        inside = text[2:-2].strip()
        return names[inside] if inside in names else evaluate(inside, names)
    return render(text, names)
