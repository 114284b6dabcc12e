"""The check that what is said of one person could all be true.

Rules name a person's facts in a few ways, so each event of a life has several names.
"""

from collections.abc import Sequence
from datetime import date
from itertools import combinations
from typing import Any, ClassVar, NamedTuple

from rules.actuarial.dates import elapsed_service
from rules.core import FactError, Facts
from rules.core.display import format_date
from rules.model.people.age import exact_age, whole_age

# In the order in which they happen.
_EVENTS = {
    "birth date": ("born", "birth_date"),
    "hire date": ("hired", "hire_date"),
    "date of entry": ("entered", "participation_date"),
}
_ENDS = ("left", "separation_date", "service_end_date", "retirement_date", "died")
_STARTS = ("starts", "commencement_date")
_DAYS_IN_QUESTION = (
    *("as_of", "calculation_date", "valuation_date", "plan_year_start"),
    *("termination_date", "spinoff_date", "retirement_date"),
)
_AGES_AT_START = ("start_age", "commencement_age")
_SERVICE = ("service", "years_of_service")
_PARTICIPATION = ("participation", "years_of_participation")
_BY_YEAR = ("pay", "hours", "contributions")
_OLDEST_AGE = 120
_CHOOSE = "Correct one of them, or leave one out"

LIFE_FACTS = frozenset(
    [*(name for names in _EVENTS.values() for name in names), *_ENDS, *_STARTS]
) | {"age", "age_at_death", "hire_age", *_AGES_AT_START, *_SERVICE, *_PARTICIPATION}


class _Fact(NamedTuple):
    name: str
    value: Any


def _first(names: Sequence[str], *holders: Facts) -> _Fact | None:
    stated = (_Fact(n, vars(h)[n]) for h in holders for n in names if n in h.model_fields_set)
    return next((fact for fact in stated if not isinstance(fact.value, dict | None)), None)


class Life(Facts):
    """Facts about one person, of which any that are given must agree with each other."""

    age_is_current: ClassVar[bool] = True
    """False where `age` is that at some event, which may be in any year."""

    def check(self, law_year: int, outer: Sequence[Facts]) -> None:
        stated = _first(_DAYS_IN_QUESTION, self, *outer)
        day = stated.value if stated else None
        if not day and any("valuation_date" in type(each).model_fields for each in (self, *outer)):
            day = date(law_year, 1, 1)
        check_life(self, day, law_year)
        super().check(law_year, outer)


def check_life(person: Facts, day: date | None, year: int) -> None:
    """`day` is that of a stated age or service. Without it, they may be of any day of the year."""
    events = {title: fact for title, names in _EVENTS.items() if (fact := _first(names, person))}
    _check_order(person, events)
    born, days = events.get("birth date"), [day] if day else [date(year, 1, 1), date(year, 12, 31)]
    starts, start_age = _first(_STARTS, person), _first(_AGES_AT_START, person)
    age = _first(["age"], person)
    if born:
        if day and born.value > day:
            raise FactError(born.name, f"is after {format_date(day)}, the day in question")
        if age and getattr(person, "age_is_current", True):
            _check_age(age, born.value, days)
        if starts and start_age:
            _check_age(start_age, born.value, [starts.value])
        for name in _BY_YEAR:
            history = vars(person).get(name)
            if isinstance(history, dict) and history and min(history) < born.value.year:
                raise FactError(name, "begins before the birth date")
    last = day or (starts.value if starts else None)
    if born and not age and (last or not start_age):
        oldest: Any = exact_age(born.value, last or days[-1])
    else:
        stated = age or _first(["age_at_death"], person) or start_age
        oldest = stated.value if stated else _OLDEST_AGE
    hired = events.get("hire date")
    if hired and age and last and elapsed_service(hired.value, last) > age.value + 1:
        raise FactError(hired.name, f"is before the birth of someone aged {age.value}")
    _check_service(person, oldest, hired.value if hired else None, last)


def _check_order(person: Facts, events: dict[str, _Fact]) -> None:
    for (title, earlier), (_, later) in combinations(events.items(), 2):
        if later.value < earlier.value:
            raise FactError(later.name, f"is before the {title}")
    for name in (*_ENDS, *_STARTS):
        for title in ("birth date", "hire date"):
            end, first = _first([name], person), events.get(title)
            if end and first and end.value < first.value:
                raise FactError(name, f"is before the {title}")


def _check_age(age: _Fact, born: date, days: list[date]) -> None:
    youngest, oldest = whole_age(born, days[0], "last_birthday"), whole_age(born, days[-1])
    if not youngest <= int(age.value) <= oldest:
        raise FactError(
            age.name,
            f"is {age.value}, but the birth date makes it {youngest} on {format_date(days[0])}. "
            + _CHOOSE,
        )


def _check_service(person: Facts, oldest: Any, hired: date | None, last: date | None) -> None:
    service, participation = _first(_SERVICE, person), _first(_PARTICIPATION, person)
    for years in filter(None, [service, participation]):
        if years.value and years.value >= oldest:
            raise FactError(years.name, f"must be less than the age, which is {int(oldest)}")
    if service and hired and last and hired <= last:
        end = _first(_ENDS, person) or _first(_STARTS, person)
        elapsed = elapsed_service(hired, min(last, end.value) if end else last)
        # Counting by hours or to the nearest year can add up to a year at each end. Breaks can
        # take away any number, unless the rule's service simply stands in for the hire date.
        stands_in = service.name == "service" and "hire_date" in person.model_fields_set
        too_many = service.value >= elapsed_service(hired, last) + 2
        if too_many or (stands_in and service.value <= elapsed - 2):
            reason = f"is {service.value}, but the hire date makes it {elapsed}. {_CHOOSE}"
            raise FactError(service.name, reason)
