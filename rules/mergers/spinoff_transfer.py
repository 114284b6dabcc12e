"""The assets that must move with participants spun off from a fully funded plan."""

from datetime import date

from pydantic import Field

from rules.core import Age, Date, Money, Quantity, Whole, Working, rule, total
from rules.cost_methods.basis import CostBasis
from rules.model.people.life import Life
from rules.model.valuation.assumptions import Assumptions
from rules.valuation.projection import life_annuity_factor
from rules.valuation.stated import age_on, service_on


class Transferee(Life):
    name: str
    """The participant."""
    age: Age | None = None
    """Age at the spin-off."""
    birth_date: Date | None = None
    """Instead of the age."""
    service: Whole | None = None
    """Years of service at the spin-off."""
    hire_date: Date | None = None
    """Instead of the service."""
    monthly_accrued_benefit: Money
    """The accrued benefit, vested or not."""


class TransferFacts(CostBasis):
    spinoff_date: Date | None = None
    """January 1 of the law year if left out."""
    unreduced_age: Age | None = None
    """The earliest age for an unreduced pension, which participants are assumed to take."""
    unreduced_service: Whole = 0
    """The service that it needs. Service is assumed to continue."""
    participants: list[Transferee] = Field(min_length=1)
    """Those who are spun off."""


def first_unreduced_age(normal_age: int, age: int, earliest: int, years_short: int) -> int:
    """`years_short` is the service still needed for an unreduced pension."""
    return min(max(earliest, age + years_short), normal_age)


def transfer_value(
    w: Working, basis: Assumptions, monthly: Quantity, age: int, starts: int
) -> Quantity:
    w.note("age", age)
    starts = w.step("starting_age", max(starts, age))
    value = monthly * 12 * w.step("annuity_factor", life_annuity_factor(basis, starts))
    if starts > age:
        value = value * basis.deferral(age, starts, for_death=basis.discounts_for_death(age))
    return w.step("value", value, "26 CFR 1.414(l)-1(b)(9)", label="Present value")


def _value(w: Working, facts: TransferFacts, person: Transferee) -> Quantity:
    today = facts.spinoff_date or date(w.law_year, 1, 1)
    age, starts = age_on(today, person.birth_date, person.age), facts.retirement_age
    if facts.unreduced_age is not None:
        service = person.service
        if service is None:
            service = int(service_on(today, person.hire_date, None))
        w.note("service", service)
        years_short = facts.unreduced_service - service
        starts = first_unreduced_age(starts, age, facts.unreduced_age, years_short)
    return transfer_value(w, facts.basis, person.monthly_accrued_benefit, age, starts)


@rule(
    "Assets that move with spun-off participants",
    topic="mergers-and-spinoffs",
    cites="26 CFR 1.414(l)-1(b)(9); 26 CFR 1.414(l)-1(n)(1)",
    example={
        "interest_rate": "6%",
        "annuity_factors": {"65": 11.8},
        "participants": [{"name": "Smith", "age": 50, "monthly_accrued_benefit": 1_000}],
    },
)
def spinoff_transfer(w: Working, facts: TransferFacts) -> Quantity:
    """A plan that covers all accrued benefits must send the full value of each one that moves."""
    values = [
        _value(w.part("participant", person.name, label=person.name), facts, person)
        for person in facts.participants
    ]
    return w.step("transfer", total(values), "26 CFR 1.414(l)-1(n)(1)", label="Assets to transfer")
