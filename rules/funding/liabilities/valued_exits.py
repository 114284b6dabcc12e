"""The ages at which a participant is assumed to leave, and the chance of each."""

import math
from dataclasses import dataclass
from typing import Literal

from rules.actuarial.dates import add_years
from rules.core import Quantity, Working, percent, product
from rules.funding.liabilities.valuation_facts import Participant, ValuationFacts
from rules.funding.liabilities.valued_benefits import Career

_AT_RISK_YEARS = 11


@dataclass(frozen=True)
class Exit:
    """`probability` is None for a certainty, and `vested` is None for full vesting."""

    kind: Literal["retirement", "termination"]
    age: int
    start_age: int
    probability: Quantity | None = None
    vested: Quantity | None = None


def _earliest_age(facts: ValuationFacts, career: Career) -> int:
    earliest = facts.earliest_retirement_age or 0
    if facts.early_retirement_service:
        to_serve = facts.early_retirement_service - career.service_at(career.age).value
        earliest = max(earliest, career.age + math.ceil(to_serve))
    return min(earliest, facts.normal_retirement_age)


def _at_risk_age(w: Working, facts: ValuationFacts, career: Career, usual: int) -> int:
    has_early = facts.earliest_retirement_age is not None or facts.early_retirement_service
    earliest = _earliest_age(facts, career) if has_early else facts.normal_retirement_age
    born, year = career.person.birth_date, career.year
    if born is None:
        is_near = earliest - career.age + year.elapsed.value < _AT_RISK_YEARS
    else:
        is_near = add_years(born, earliest) < add_years(year.start, _AT_RISK_YEARS)
    w.note("earliest_age", earliest)
    w.note("near_retirement", is_near)
    at_year_end = career.age + (year.elapsed < 1)
    age = max(earliest, at_year_end) if is_near and usual > career.age else usual
    return w.step(
        "at_risk_retirement_age", age, "IRC 430(i)(1)(B)(i)", label="At-risk retirement age"
    )


def _vested(facts: ValuationFacts, career: Career, age: int) -> Quantity | None:
    if not facts.vesting:
        return None
    reached = [years for years in facts.vesting if years <= career.service_at(age)]
    share = facts.vesting[max(reached)] if reached else percent(0)
    return None if share == 1 else share


def exits_of(w: Working, facts: ValuationFacts, person: Participant, career: Career) -> list[Exit]:
    """Decrements fall on reaching an age, so one at the present age is on the valuation date."""
    now = career.age
    if person.status == "retired":
        return [Exit("retirement", now, now)]
    usual = last = max(facts.final_retirement_age, now)
    if facts.at_risk_assumptions:
        last = max(_at_risk_age(w, facts, career, usual), now)
    if person.status == "terminated":
        return [Exit("retirement", last, last)]
    exits: list[Exit] = []
    staying: list[Quantity] = []
    for age in range(now, last):
        retiring = facts.retirement_rates.get(age)
        if retiring and age >= _earliest_age(facts, career):
            exits.append(Exit("retirement", age, age, product([*staying, retiring])))
            staying.append(1 - retiring)
        elif leaving := facts.termination_rates.get(age):
            start = last if person.account_balance is None else age
            chance = product([*staying, leaving])
            exits.append(Exit("termination", age, start, chance, _vested(facts, career, age)))
            staying.append(1 - leaving)
    return [*exits, Exit("retirement", last, last, product(staying) if staying else None)]
