"""Finding the fact behind a refusal that arose far from the facts, as in a division by zero."""

import re
from collections.abc import Iterator, Mapping, Sequence
from datetime import date
from fractions import Fraction

from pydantic import BaseModel

from rules.core.display import Unit, format_date
from rules.core.quantity import Quantity
from rules.core.working import Working
from rules.errors import FactError, UnworkableError

Fact = tuple[str, object]
"""A dotted path and the value there."""

_ABOUT_AGE = re.compile(r"((\b|_)age|birth_date|years_certain)$")
_MOST_NAMED = 4
_USUAL_AGE = 55
# The size at which a fact is as unusual as a date a century away.
_OUTLANDISH = {Unit.MONEY: 10**11, Unit.COUNT: 10**7, Unit.NUMBER: 150, Unit.PERCENT: 3}


def _each_fact(value: object, path: str = "") -> Iterator[Fact]:
    """Every fact with its dotted path, groups and tables among them."""
    if path:
        yield path, value
    inner: Mapping[object, object] = {}
    if isinstance(value, BaseModel):
        inner = {name: getattr(value, name) for name in type(value).model_fields}
    elif isinstance(value, Mapping):
        inner = value
    elif isinstance(value, list | tuple):
        inner = dict(enumerate(value))
    for key, each in inner.items():
        name = format_date(key) if isinstance(key, date) else str(key)
        yield from _each_fact(each, f"{path}.{name}" if path else name)


def with_whole_path(problem: FactError, w: Working) -> FactError:
    """A rule inside another knows only `hire_date`, of `participant.hire_date`."""
    head, dot, rest = problem.field.partition(".")
    paths = [path for path, _ in _each_fact(w.facts) if f".{path}".endswith(f".{head}")]
    return FactError(paths[0] + dot + rest, problem.reason) if len(paths) == 1 else problem


def blame(error: UnworkableError, w: Working) -> FactError:
    """The refusal, laid at the facts from which the impossible number came."""
    if w.replaced:
        return FactError("replace", f"cannot be used for {', '.join(w.replaced)}. {error}")
    given = list(_given_facts(w))
    reason = str(error)
    if ages := [culprit for culprit in error.culprits if type(culprit) is int]:
        given = [(path, fact) for path, fact in given if _ABOUT_AGE.search(path)]
        traced = [(path, fact) for path, fact in given if "age" in path and _whole(fact) in ages]
    else:
        sources = {id(each) for culprit in error.culprits for each in _sources(culprit, w, set())}
        traced = [(path, fact) for path, fact in given if id(fact) in sources]
        if zeros := [step for step in w.steps if id(step.value) in sources and not step.value]:
            reason += f" “{zeros[0].label}” comes to zero."
    if not traced:
        return likeliest_cause(reason, w, given)
    (first, fact), *others = _oddest_first(traced, w.law_year)[:_MOST_NAMED]
    company = f", given {', '.join(path for path, _ in others)}" if others else ""
    return FactError(first, f"cannot be {fact} here{company}. {reason}")


def _whole(fact: object) -> object:
    return int(fact) if isinstance(fact, Quantity) else fact


def likeliest_cause(reason: str, w: Working, among: Sequence[Fact] = ()) -> FactError:
    """Where nothing leads back to a fact, the most unusual one is named."""
    if not (given := among or list(_given_facts(w))):
        return FactError("", reason)
    return FactError(_oddest_first(given, w.law_year)[0][0], f"is the likeliest cause. {reason}")


def _given_facts(w: Working) -> Iterator[Fact]:
    """The facts, less those left at their defaults."""
    every = {"": w.facts, **dict(_each_fact(w.facts))}
    for path, fact in every.items():
        holder, _, name = path.rpartition(".")
        group = every.get(holder)
        if path and (not isinstance(group, BaseModel) or name in group.model_fields_set):
            yield path, fact


def _sources(number: object, w: Working, followed: set[str]) -> Iterator[object]:
    """The numbers that made this one, back through the steps. A zero factor alone makes a zero."""
    yield number
    if not isinstance(number, Quantity):
        return
    terms = number.operands
    if number.step and number.step not in followed:
        followed.add(number.step)
        step = w.find(number.step.removeprefix(w.prefix))
        terms = () if step is None or step.expression is None else (step.expression,)
    elif number.operator == "min" or (number.operator in ("*", "/") and not number):
        terms = tuple(term for term in terms if term == number)
    for term in terms:
        yield from _sources(term, w, followed)


def _oddest_first(facts: Sequence[Fact], law_year: int) -> list[Fact]:
    return sorted(facts, key=lambda each: -_oddness(each[0], each[1], law_year))


def _oddness(path: str, fact: object, law_year: int) -> Fraction:
    if isinstance(fact, Quantity):
        if fact.unit is Unit.PERCENT and 0 < fact <= 1:
            return Fraction(0)
        is_tiny = abs(fact.value) <= Fraction(1, 100)
        return Fraction(9, 10) if is_tiny else abs(fact.value) / _OUTLANDISH[fact.unit]
    if isinstance(fact, date):
        usual = law_year - _USUAL_AGE * path.endswith("birth_date")
        return Fraction(abs(fact.year - usual), 100)
    if type(fact) is int:
        is_year = fact > 1800
        return (
            Fraction(abs(fact - law_year), 100) if is_year else Fraction(abs(fact - _USUAL_AGE), 65)
        )
    return Fraction(-1)
