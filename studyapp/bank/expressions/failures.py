"""Saying in plain words why a function, filter or operator of the bank's expressions failed.

Arguments are looked at only after a failure, so that a call which works costs nothing more.
"""

import inspect
import re
from collections.abc import Callable, Iterator, Mapping
from datetime import date
from functools import wraps
from typing import Any

from jinja2 import Environment, TemplateError, Undefined
from jinja2.nodes import EvalContext
from jinja2.runtime import Context
from pydantic import ValidationError

from rules.core import Quantity
from rules.core.facts import problems_in
from rules.errors import FactsError, MissingFigureError, RuleError
from studyapp.render.templating import ordinal, printed

_FAILURES = (ArithmeticError, AttributeError, LookupError, TypeError, ValueError)
_PASSED_BY_JINJA = (Context, Environment, EvalContext)
_LONGEST_SHOWN = 40


def _is_number(value: Any) -> bool:
    return isinstance(value, Quantity | int)


def _is_list(value: Any) -> bool:
    return isinstance(value, list | tuple | Iterator | type({}.values()) | type({}.keys()))


def _all_of(value: Any, test: Callable[[Any], bool]) -> bool:
    return _is_list(value) and all(map(test, value))


_WHOLE = "a plain whole number, such as 12 or whole(x)"
_KINDS: dict[str, tuple[str, Callable[[Any], bool]]] = {
    "any": ("anything", lambda _: True),
    "number": ("a number", _is_number),
    "step": ("a number above zero", lambda value: _is_number(value) and value > 0),
    "amount": ("an amount, such as dollars(5) or number(5)", lambda v: isinstance(v, Quantity)),
    "rate": ("a rate, such as percent(5)", lambda value: isinstance(value, Quantity)),
    "whole": (_WHOLE, lambda value: isinstance(value, int)),
    "times": ("a plain whole number above zero", lambda v: isinstance(v, int) and v > 0),
    "date": ("a date", lambda value: isinstance(value, date)),
    "text": ("a name in quotes", lambda value: isinstance(value, str)),
    "list": ("a list", _is_list),
    "items": ("a list with something in it", lambda value: _is_list(value) and bool(value)),
    "numbers": ("a list of numbers", lambda value: _all_of(value, _is_number)),
    "amounts": (
        "a list of one or more amounts",
        lambda value: bool(value) and _all_of(value, lambda item: isinstance(item, Quantity)),
    ),
    "ages": ("a list of ages", lambda value: _all_of(value, lambda age: isinstance(age, int))),
    "pairs": (
        "a list of pairs",
        lambda value: _all_of(value, lambda pair: _is_list(pair) and len(list(pair)) == 2),
    ),
    "rates": (
        "a list of three rates",
        lambda v: isinstance(v, Mapping) or (isinstance(v, list | tuple) and len(v) == 3),
    ),
    "map": ("a map", lambda value: isinstance(value, Mapping)),
}
# The kind of each argument in turn. The last kind goes for any further ones.
_TAKES = {
    "dollars percent number count whole chance least greatest date": "number",
    "floor ceil": "amount",
    "rounded": "number step",
    "range": "number number step",
    "excess": "amount number",
    "total": "numbers",
    "average": "amounts",
    "zip shuffled": "list",
    "dict": "pairs",
    "merged": "map",
    "by_year": "whole list",
    "sample": "list whole",
    "any_dollars any_percent any_number any_count any_whole": "number number step number",
    "rising": "amount whole number number step",
    "add_days add_months add_years": "date whole",
    "month_end days_between whole_months whole_years years_between": "date",
    "accumulate discount": "number rate number",
    "annuity_due annuity_immediate": "rate number",
    "amortization_factor": "rates whole",
    "death_rate survival figure has_figure": "text whole",
    "commutation_d commutation_n life_annuity joint_annuity": "text rate whole",
    "segment_annuity": "text rates whole",
    "segment_commutation": "text rates ages",
    "solve": "text map whole",
    "fixed": "amount whole",
    "ordinal odd even": "whole",
    "divisibleby": "whole times",
    "plural": "any text",
    "humanize": "text",
    "abs": "number",
    "join listed length list reverse": "list any",
    "first last max min sort": "items any",
}
_KINDS_BY_FUNCTION = {
    name: kinds.split() for names, kinds in _TAKES.items() for name in names.split()
}
_KEYWORDS = {"per_year": "times", "starts_at": "whole", "until": "whole"}

_TYPES = {"Quantity": "an amount", "str": "text", "int": "a whole number", "bool": "true or false"}
_TYPES |= {"list": "a list", "tuple": "a list", "dict": "a map", "NoneType": "none"}
_TYPES |= {"date": "a date", "function": "a function", "Scope": "a set of steps"}
_TYPE = r"'?(?:\w+\.)*(\w+)'?"
_PYTHONS_WORDS = {
    rf".* not supported between instances of {_TYPE} and {_TYPE}": "it compares {} with {}",
    rf"(?:argument of type )?{_TYPE} (?:object )?is not iterable": "a list is needed, not {}",
    rf"{_TYPE} object is not callable": "{} is not a function",
    r"'[\w.]*Scope object' has no attribute (.*)": "there is no step or part {}",
    rf"{_TYPE} object'? has no (?:element|attribute) (.*)": "{} has no {}",
    rf"bad operand type for unary .: {_TYPE}": "{} cannot have a sign",
    rf"unhashable type: {_TYPE}": "{} cannot be a key",
    r"'in <string>' requires .*": "only text can be in text",
    r".* is not an exact number|Invalid literal for Fraction.*": "a number is needed",
    r".* values to unpack.*|cannot unpack.*": "the names do not match the values",
    r".* expected at most (\d+) arguments?, .*": "it takes at most {} arguments",
    r"zip\(\) argument \d+ is .*": "the lists differ in length",
    r"year -?\d+ is out of range|date value out of range|days=.*": "the date is out of range",
    r"day is out of range for month": "that month has no such day",
    r"month must be in 1\.\.12": "the month must be from 1 to 12",
}


def _shown(value: object) -> str:
    if isinstance(value, Mapping):
        return "{…}" if value else "{}"
    if _is_list(value):
        return "[…]" if value else "[]"
    if value is None or isinstance(value, bool):
        return str(value).lower()
    if not isinstance(value, str | int | Quantity | date):
        return "…"
    text = f'"{value}"' if isinstance(value, str) else printed(value)
    return text if len(text) <= _LONGEST_SHOWN else f"{text[:_LONGEST_SHOWN]}…"


def plain_cause(error: BaseException) -> str:
    """An error's message, without the words that only a Python programmer would know."""
    if isinstance(error, ValidationError):
        return str(problems_in(error)[0])
    if isinstance(error, ZeroDivisionError):
        return "it divides by zero"
    message = (error.message or "") if isinstance(error, TemplateError) else str(error)
    for pattern, words in _PYTHONS_WORDS.items():
        if match := re.fullmatch(pattern, message):
            return words.format(*(_TYPES.get(name, name) for name in match.groups()))
    if isinstance(error, OverflowError):
        return "a number is too large"
    return message


def _misfit(name: str, function: Any, args: tuple[Any, ...], kwargs: dict[str, Any]) -> str | None:
    """What is wrong with the number or the kinds of a call's arguments, if anything."""
    signature = inspect.signature(function)
    passed = [arg for arg in args if isinstance(arg, _PASSED_BY_JINJA)]
    parameters = list(signature.parameters)[len(passed) :]
    try:
        signature.bind(*args, **kwargs)
    except TypeError:
        return f"it takes {', '.join(parameters)}" if parameters else None
    kinds = _KINDS_BY_FUNCTION.get(name, ["any"])
    given = [
        (f"the {ordinal(n + 1)} argument", n, arg) for n, arg in enumerate(args[len(passed) :])
    ]
    given += [(k, parameters.index(k) if k in parameters else 0, v) for k, v in kwargs.items()]
    for which, position, value in given:
        by_position = kinds[min(position, len(kinds) - 1)]
        is_named_option = which in kwargs and (which in _KEYWORDS or which not in parameters)
        wanted, fits = _KINDS[_KEYWORDS.get(which, "any") if is_named_option else by_position]
        if not fits(value):
            return f"{which} must be {wanted}"
    return None if args or kwargs else "it needs at least one argument"


def _failure(call: str, error: Exception, misfit: str | None) -> Exception:
    """The engine's refusals stay `RuleError`s, since a trap that meets one is only left out."""
    is_ours = isinstance(error, ValueError | ArithmeticError)
    if unknown := re.search(r"unexpected keyword argument '(\w+)'", str(error)):
        misfit = f"it has no argument named {unknown[1]}"
    cause = plain_cause(error)
    if cause == str(error) and not is_ours and not cause.endswith("cannot be printed"):
        cause = "it cannot work with these values"
    is_refusal = isinstance(error, RuleError) and not isinstance(error, MissingFigureError)
    return (RuleError if is_refusal else ValueError)(f"{call}: {misfit or cause}")


def _require_defined(*values: object) -> None:
    for value in values:
        if isinstance(value, Undefined):
            value._fail_with_undefined_error()


def explained(name: str, function: Callable[..., Any]) -> Callable[..., Any]:
    """The same function, whose failures quote the call and give the cause."""

    def call(*args: Any, **kwargs: Any) -> Any:
        try:
            return function(*args, **kwargs)
        except _FAILURES as error:
            if isinstance(error, MissingFigureError) and error.year is not None:
                raise
            _require_defined(*args, *kwargs.values())
            given = [_shown(a) for a in args if not isinstance(a, _PASSED_BY_JINJA)]
            given += [f"{key}={_shown(value)}" for key, value in kwargs.items()]
            misfit = (
                None if isinstance(error, FactsError) else _misfit(name, function, args, kwargs)
            )
            raise _failure(f"{name}({', '.join(given)})", error, misfit) from error

    # Jinja marks the filters that it passes its context to.
    return wraps(function)(call) if hasattr(function, "jinja_pass_arg") else call


def operated(sign: str, operation: Callable[[Any, Any], Any], left: Any, right: Any) -> Any:
    try:
        return operation(left, right)
    except _FAILURES as error:
        misfit = None
        if not (_is_number(left) and _is_number(right)):
            misfit = f"{sign} needs a number on each side"
            if isinstance(left, date) or isinstance(right, date):
                misfit += "; for dates, use add_days or days_between"
        elif isinstance(error, TypeError):
            misfit = f"each side of {sign} must be {_WHOLE}"
        _require_defined(left, right)
        raise _failure(f"{_shown(left)} {sign} {_shown(right)}", error, misfit) from error
