"""Beginning a run of a case, and asking things of it."""

import gc
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from functools import partial
from typing import Any

from rules.core import Working
from rules.core.fields import read_law_year
from rules.core.near_names import name_meant
from rules.core.spelling import plain_key
from rules.errors import FactError, FactsError, MissingFactError, RuleError
from rules.model.case_facts import CaseFacts
from rules.model.resolver.answer import Answer, answer
from rules.model.resolver.loading import by_plain_key, load, named_values, overlaid
from rules.model.resolver.run import Run
from rules.registry import DEFAULT_LAW_YEAR
from rules.stages import all_stages
from rules.unknown.fact import Unknown
from rules.unknown.finding import FIND, Finder

Figures = Mapping[str, Mapping[int, Any]]

_MOST_ASKS = 500
_OWN_KEYS = ("ask", "given", "versions", "law_year", "figures")


def begin(
    case: Mapping[str, Any],
    *,
    law_year: int | None = None,
    replace: Mapping[str, Any] | None = None,
    figures: Figures | None = None,
) -> Run:
    """Check a case, ready for `ask_of`. What is asked of one run shares its stages."""
    return checked(case, law_year=law_year, figures=figures)(replace)


def checked(
    case: Mapping[str, Any], *, law_year: int | None = None, figures: Figures | None = None
) -> Callable[[Mapping[str, Any] | None], Run]:
    """Check a case once, for any number of runs that each replace steps of their own."""
    try:
        data = by_plain_key(case)
        for key in data.keys() - {*_OWN_KEYS, *CaseFacts.model_fields}:
            if near := name_meant(key, _OWN_KEYS):
                raise FactError(key, f"is not a known key. Did you mean {near}?")
        own = named_values(data.pop("figures", None), "figures")
        stated_year = data.pop("law_year", None)
        data.pop("ask", None)
        stated_year = stated_year if law_year is None else law_year
        year = None if stated_year is None else read_law_year(stated_year)
        versions = load(data, all_stages(), year or DEFAULT_LAW_YEAR)
    except FactError as error:
        raise FactsError([error]) from None
    year = versions[""].facts.main_year(DEFAULT_LAW_YEAR) if year is None else year
    supplied = overlaid(figures or {}, {plain_key(name): each for name, each in own.items()})

    def start(replace: Mapping[str, Any] | None) -> Run:
        run = Run(Working.begin(year, replace=replace, figures=supplied), versions, all_stages())
        run.written = case
        run.again = partial(begin, law_year=law_year, replace=replace, figures=figures)
        return run

    return start


@contextmanager
def _collector_paused() -> Iterator[None]:
    """A run keeps nearly all that it makes, so a search of it for garbage is time wasted."""
    was_on = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_on:
            gc.enable()


def ask_of(run: Run, ask: str) -> Answer:
    find = FIND.fullmatch(ask)
    try:
        address = run.addresses.read(find[2] if find else ask)
        unknown = Unknown.at(find[1], run.addresses) if find else None
    except RuleError as error:
        raise FactsError([FactError("ask", f"{ask}: {error}")]) from None
    if find and unknown and run.again:
        finder = Finder(run.written, unknown, find[2], find[3], run.again, ask_of)
        return finder.answer(ask, run.law_year)
    try:
        with _collector_paused():
            return answer(run, ask, address)
    except MissingFactError as missing:
        raise FactsError([missing.explained()]) from None


def asks_in(case: Mapping[str, Any], ask: str | Sequence[str] | None = None) -> list[str]:
    """What the caller asks or, failing that, what the case does."""
    asked = (
        next((v for k, v in case.items() if plain_key(k) == "ask"), None) if ask is None else ask
    )
    asks = [asked] if isinstance(asked, str) else asked
    if not asks or not isinstance(asks, Sequence) or not all(isinstance(a, str) for a in asks):
        reason = "must list what to work out, such as [Smith.accrued_benefit, funding_target]"
        raise FactsError([FactError("ask", reason)])
    if len(asks) > _MOST_ASKS:
        raise FactsError([FactError("ask", f"can have at most {_MOST_ASKS} entries")])
    return list(asks)
