"""Amounts and dates typed where an expression is expected. `1/1/2026` is not a division."""

import contextlib
import re
from datetime import date
from functools import lru_cache

from rules.core import Quantity, Unit
from rules.core.parsing import parse_date, parse_number
from rules.core.quantity import given
from rules.core.spelling import BUILT_FRACTION, plain_characters

_AMOUNT = re.compile(r"[-+(]?\$ ?[\d.,]+\)?|[-+]?[\d.,]+ ?%|[-+]?[\d.]+,[\d.,]+")
_DATE = re.compile(
    r"\d\d?/\d\d?/\d{4}|\d{4}-\d\d-\d\d|[A-Z][a-z]{2,8}\.? \d\d?,? \d{4}"
    r"|\d\d?[ -][A-Z][a-z]{2,8}[ -]\d{4}|\d\d?\.\d\d?\.\d{4}"
)
# These are read if they can be, and are otherwise left to be expressions.
_PERHAPS_AMOUNT = re.compile(r".*(%\)?|\d ?(per ?cent|pct|dollars))|[-+(]?\$.*", re.IGNORECASE)
_PERHAPS_DATE = re.compile(
    r".*[a-z]{3}.*|[\d/-]{8,10}[ T]\d\d?:.*|\d\d?-\d\d?-\d{4}"
    r"|(19|20)(?!00)\d\d([-/.]\d\d?){2}",
    re.IGNORECASE,
)
_SURELY_EXPRESSION = re.compile(r"""[*=<>_|\["']|\w\(| [-/] """)
_LONGEST = 60
_TAG = re.compile(r"\{\{[^{}]*\}\}|\{%[^{}]*%\}")
_STRING_OR_ODD = re.compile(r"""("[^"]*"|'[^']*')|[“‘]([^“”‘’"]*)[”’]|[^\x00-\x7f]""")
_SIGNS = {"×": "*", "÷": "/", "≤": "<=", "≥": ">=", "≠": "!="}


@lru_cache(maxsize=4096)
def literal(source: str) -> Quantity | date | None:
    """The value of `$1,200`, `5/9 of 1%` or `Jan 1, 2026`, or None for anything else."""
    if len(source.strip()) > _LONGEST:
        return None
    text = " ".join(plain_characters(source).split())
    if _DATE.fullmatch(text):
        return parse_date(text)
    if _AMOUNT.fullmatch(text):
        return _amount(text)
    if _SURELY_EXPRESSION.search(text):
        return None
    is_respelled = not source.isascii() and (BUILT_FRACTION.search(source) or "/" not in text)
    with contextlib.suppress(ValueError):
        if is_respelled or _PERHAPS_AMOUNT.fullmatch(text):
            return _amount(source)
    with contextlib.suppress(ValueError):
        if _PERHAPS_DATE.fullmatch(text):
            return parse_date(text)
    return None


def plain_expression(source: str) -> str:
    """An expression with a word processor's dashes, signs and quotes as Jinja writes them."""
    return source if source.isascii() else _STRING_OR_ODD.sub(_respelled, source)


def plain_template(source: str) -> str:
    """The same for each expression in a template. The prose around them stays."""
    return _TAG.sub(lambda tag: plain_expression(tag[0]), source)


def _respelled(found: re.Match[str]) -> str:
    if found[2] is not None:
        return f'"{found[2]}"'
    if found[1] or BUILT_FRACTION.match(found[0]):
        return found[0]
    return _SIGNS.get(found[0]) or plain_characters(found[0])


def _amount(text: str) -> Quantity:
    typed = parse_number(text)
    unit = Unit.MONEY if typed.has_dollar else Unit.PERCENT if typed.has_percent else Unit.NUMBER
    return given(typed.value, unit)
