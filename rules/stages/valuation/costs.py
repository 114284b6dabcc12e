"""Each person's liability and normal cost under the plan's cost method."""

from typing import Any

from rules.core import (
    Count,
    FactError,
    Number,
    Quantity,
    Rule,
    Working,
    count,
    dollars,
    number,
)
from rules.cost_methods.aggregate_method import aggregate_method
from rules.cost_methods.entry_age_normal import level_cost
from rules.cost_methods.exits import projected_value, service_annuity
from rules.cost_methods.frozen_initial_liability import frozen_initial_liability
from rules.cost_methods.individual_aggregate import individual_aggregate
from rules.cost_methods.present_value_of_future_benefits import present_value_of_future_benefits
from rules.model.described import need
from rules.model.people.person import Person
from rules.model.resolver import Case, stage
from rules.model.resolver.stage import Stage
from rules.model.valuation.assumptions import CostMethod
from rules.stages.valuation.benefits import counted_amendments, is_accruing, is_owed, status_of
from rules.stages.valuation.changes import changed, on_given
from rules.stages.valuation.costed import CostedLife, check_only_pensions, costed, unit_credit_of
from rules.stages.valuation.targets import valuing

TOPIC = "cost-methods"
_SPREAD_BY: dict[str, Rule[Any, Quantity]] = {
    "aggregate": aggregate_method,
    "individual_aggregate": individual_aggregate,
    "frozen_initial_liability": frozen_initial_liability,
    "attained_age_normal": frozen_initial_liability,
}
_EACH: dict[str, Any] = {"adds_up": True, "varies": "by_year", "usual_terms": counted_amendments}


def cost_method(case: Case) -> CostMethod:
    return need(case.assumptions.cost_method)


def _unit_credit_stage(
    w: Working, case: Case, person: Person, *, accruing: bool, projected: bool
) -> Quantity:
    if not (is_accruing(case, person) if accruing else is_owed(case, person)):
        return dollars(0)
    return unit_credit_of(w, costed(w, case, person), accruing=accruing, projected=projected)


@stage("Unit credit normal cost", topic=TOPIC, **_EACH)
def _unit_credit(w: Working, case: Case, person: Person) -> Quantity:
    """The value of the pension for this year's service: on projected pay, under that method."""
    projected = case.assumptions.cost_method == "projected_unit_credit"
    return _unit_credit_stage(w, case, person, accruing=True, projected=projected)


def _given_liability(case: Case) -> Quantity | None:
    is_alike = case.is_given(accrued_liability) and case.assumptions.cost_method in (
        None,
        "unit_credit",
    )
    return case.ask(accrued_liability) if is_alike else None


@stage("Unit credit accrued liability", topic=TOPIC, for_the_plan=_given_liability, **_EACH)
def unit_credit_liability(w: Working, case: Case, person: Person) -> Quantity:
    """The value of the accrued benefit, whatever the plan's own method."""
    return _unit_credit_stage(w, case, person, accruing=False, projected=False)


@stage("Projected unit credit accrued liability", topic=TOPIC, **_EACH)
def projected_unit_credit_liability(w: Working, case: Case, person: Person) -> Quantity:
    """The value of the pension for past service, on the pay expected at each exit."""
    return _unit_credit_stage(w, case, person, accruing=False, projected=True)


def _is_active(case: Case, person: Person) -> bool:
    return is_owed(case, person) and status_of(case, person) == "active"


@stage("Present value of future benefits", topic=TOPIC, **_EACH)
def _present_value_of_future_benefits(w: Working, case: Case, person: Person) -> Quantity:
    """Each pension that may become payable is projected, weighted by its chance and discounted."""
    if not _is_active(case, person):
        return case.ask(unit_credit_liability, person)
    life = costed(w, case, person)
    check_only_pensions(life)
    return projected_value(w, life, life.age)


def is_level_by_pay(life: CostedLife) -> bool:
    level = life.assumptions.cost_level
    return level == "percent_of_pay" if level else life.is_pay_related


@stage("Annuity to retirement", topic=TOPIC, gives=Number, varies="by_year")
def working_annuity(w: Working, case: Case, person: Person) -> Quantity:
    """The value of $1 a year while in service, rising with pay if costs are level by pay."""
    if not _is_active(case, person):
        return number(0)
    life = costed(w, case, person)
    rising = is_level_by_pay(life) and bool(life.assumptions.salary_scale)
    annuity = service_annuity(life, life.age, rising=rising)
    return w.step("future_annuity", annuity, label="Annuity from now to retirement")


@stage("Entry age normal cost", topic=TOPIC, **_EACH)
def _entry_age_normal(w: Working, case: Case, person: Person) -> Quantity:
    """The level amount that, paid each year from entry, would fund the whole benefit."""
    if not _is_active(case, person):
        return dollars(0)
    life = costed(w, case, person)
    check_only_pensions(life)
    if life.age >= life.retirement_age:
        return dollars(0)
    return level_cost(w, life, life.assumptions.cost_level)


@stage("Entry age normal accrued liability", topic=TOPIC, **_EACH)
def entry_age_liability(w: Working, case: Case, person: Person) -> Quantity:
    """The liability is the part of the benefits that future normal costs will not pay for."""
    cost = case.ask(_entry_age_normal, person)
    benefits = case.ask(present_value_of_future_benefits, person)
    if not cost:
        return benefits
    future = w.step("future_normal_costs", cost * case.ask(working_annuity, person))
    return w.step("accrued_liability", benefits - future, "ERISA 3(29)")


def _is_unit_credit(case: Case) -> bool:
    return cost_method(case) in ("unit_credit", "projected_unit_credit")


@stage("Accrued liability", topic=TOPIC, **valuing("liability"))
def accrued_liability(w: Working, case: Case, person: Person) -> Quantity:
    """A method that has no accrued liability of its own takes that of entry age normal."""
    method = cost_method(case) if _is_active(case, person) else "unit_credit"
    by_units: dict[str, Stage[Quantity]] = {
        "unit_credit": unit_credit_liability,
        "projected_unit_credit": projected_unit_credit_liability,
    }
    value = case.ask(by_units.get(method, entry_age_liability), person)
    return changed(w, case, person, value, "liability")


def _spread_cost(case: Case) -> Quantity | None:
    method = _SPREAD_BY.get(case.assumptions.cost_method or "")
    if method is None:
        return None
    if any(each.states("normal_cost") for each in case.valuation.changes):
        reason = "cannot be a percentage of a normal cost that is spread. Change the benefits"
        raise FactError(case.valuation.place_of("changes"), reason)
    return case.ask(method)


@stage("Pay for the normal cost", topic=TOPIC, adds_up=True, varies="by_year")
def valuation_pay(w: Working, case: Case, person: Person) -> Quantity:
    """This year's pay of the active participants who are under the assumed retirement age."""
    if not case.ask(active_participants, person):
        return dollars(0)
    life = costed(w, case, person)
    return w.step("pay", life.counted_pay(case.year), label=f"Pay for {case.year}")


@stage(
    "Active participants under retirement age",
    topic=TOPIC,
    gives=Count,
    adds_up=True,
    varies="by_year",
)
def active_participants(w: Working, case: Case, person: Person) -> Quantity:
    """Only those with working years left can pay a normal cost."""
    if not _is_active(case, person):
        return count(0)
    life = costed(w, case, person)
    return count(int(life.age < life.retirement_age))


def spreads_by_pay(case: Case) -> bool:
    if level := case.assumptions.cost_level:
        return level == "percent_of_pay"
    if case.is_given(valuation_pay) or case.is_given(active_participants):
        return case.is_given(valuation_pay)
    plans = (case.plan_for(person) for person in case.people if _is_active(case, person))
    return any(p.is_hybrid or (p.states("formula") and p.formula.uses_pay) for p in plans)


@stage(
    "Normal cost",
    topic=TOPIC,
    for_the_plan=_spread_cost,
    after_given=on_given("normal_cost"),
    **_EACH,
)
def normal_cost(w: Working, case: Case, person: Person) -> Quantity:
    """A cost that is spread over the whole plan is shared by pay, or equally."""
    if not _is_active(case, person):
        return dollars(0)
    method = cost_method(case)
    if method not in _SPREAD_BY:
        value = case.ask(_unit_credit if _is_unit_credit(case) else _entry_age_normal, person)
        return changed(w, case, person, value, "normal_cost")
    if method == "individual_aggregate":
        part = case.working(individual_aggregate).notes["by_name"].get(person.name)
        return (
            w.step("normal_cost", part.amount("normal_cost") / person.lives) if part else dollars(0)
        )
    size = valuation_pay if spreads_by_pay(case) else active_participants
    return w.step("normal_cost", need(_spread_cost(case)) * case.ask(size, person) / case.ask(size))
