"""The individual entry age normal method."""

from fractions import Fraction
from typing import Literal

from rules.actuarial.interest import accumulate
from rules.core import FactError, Quantity, Working, dollars, rule
from rules.cost_methods.career import ActiveFacts, ActiveLife
from rules.cost_methods.exits import CostLife, projected_value, service_annuity
from rules.model.valuation.assumptions import CostLevel


class EntryAgeFacts(ActiveFacts):
    find: Literal["normal_cost", "accrued_liability"] = "normal_cost"
    """Which figure to work out, as of the valuation date."""
    level: CostLevel | None = None
    """How costs are level. If left out: as a percentage of pay in a pay-related plan."""


def level_cost(w: Working, life: CostLife, level: CostLevel | None) -> Quantity:
    """The normal cost: what, paid each year from entry, would fund the whole benefit."""
    years = int(life.service_at(life.age).value + Fraction(1, 2))
    entry_age = life.age - years
    if entry_age >= life.retirement_age:
        raise FactError(
            life.assumptions.place_of("retirement_age"), "must be after the age at entry"
        )
    rising = rises_with_pay(life, level)
    w.note("entry_age", entry_age)
    w.note("years_since_entry", years)
    w.note("rising", rising)
    at_entry = projected_value(w.part("entry", label="At entry"), life, entry_age)
    annuity = service_annuity(life, entry_age, rising=rising)
    cost = at_entry / w.step("entry_annuity", annuity, label="Annuity from entry to retirement")
    if rising:
        first = w.step("cost_at_entry", cost, label="Normal cost in the first year")
        cost = accumulate(first, life.assumptions.salary_scale, years)
    if life.age >= life.retirement_age:
        cost = dollars(0)
    return w.step("normal_cost", cost, "26 CFR 1.412(c)(3)-1(b)(2)(i)")


def rises_with_pay(life: CostLife, level: CostLevel | None) -> bool:
    by_pay = level == "percent_of_pay" if level else life.is_pay_related
    return by_pay and bool(life.assumptions.salary_scale)


def unpaid_by_future_costs(
    w: Working, benefits: Quantity, normal_cost: Quantity, annuity: Quantity
) -> Quantity:
    annuity = w.step("future_annuity", annuity, label="Annuity from now to retirement")
    future = w.step("future_normal_costs", normal_cost * annuity)
    return w.step("accrued_liability", benefits - future, "ERISA 3(29)")


@rule(
    "Entry age normal",
    topic="cost-methods",
    cites="IRC 401(a)(17); IRC 415; ERISA 3(29); 26 CFR 1.412(c)(3)-1(b)(2)(i); "
    "26 CFR 1.412(c)(3)-1(c)(4)(ii)",
    example={
        "interest_rate": "7%",
        "age": 50,
        "service": 15,
        "monthly_benefit_per_year": 60,
        "annuity_factors": {"65": 10.9},
        "find": "accrued_liability",
    },
)
def entry_age_normal(w: Working, facts: EntryAgeFacts) -> Quantity:
    """The normal cost is the level amount that, paid from entry, would fund the whole benefit."""
    life = ActiveLife.of(w, facts)
    normal_cost = level_cost(w, life, facts.level)
    if facts.find == "normal_cost":
        return normal_cost
    if facts.has_early_exits:
        benefits = projected_value(w.part("now", label="At the valuation date"), life, life.age)
    else:
        at_entry, entry_age = w.amount("entry.present_value_of_benefits"), w.notes["entry_age"]
        carried = accumulate(at_entry, facts.interest_rate, life.age - entry_age)
        if life.has_early_deaths:
            carried = at_entry / life.discount_factor(entry_age, life.age)
        benefits = w.step("present_value_of_benefits", carried)
    annuity = service_annuity(life, life.age, rising=rises_with_pay(life, facts.level))
    return unpaid_by_future_costs(w, benefits, normal_cost, annuity)
