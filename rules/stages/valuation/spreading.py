"""The methods that spread a plan's unfunded benefits over future pay or service."""

from collections.abc import Sequence
from typing import Any

from rules.core import (
    FactError,
    Number,
    Quantity,
    SignedMoney,
    Unit,
    Working,
    dollars,
    less,
    plus,
    total,
)
from rules.cost_methods.aggregate_method import AggregateFacts, aggregate_method
from rules.cost_methods.frozen_initial_liability import (
    FrozenLiabilityFacts,
    frozen_initial_liability,
    frozen_liability,
)
from rules.cost_methods.individual_aggregate import (
    AllocatedMember,
    IndividualAggregateFacts,
    individual_aggregate,
)
from rules.cost_methods.present_value_of_future_benefits import present_value_of_future_benefits
from rules.cost_methods.spreading import FutureCosts, spread_factor
from rules.funding.assets.actuarial_value_of_assets import actuarial_value_of_assets
from rules.model.described import assume
from rules.model.people.person import Person
from rules.model.resolver import Case, bind, stage
from rules.multiemployer.balance_equation import balance_equation
from rules.stages.funding.years import last_year, place
from rules.stages.multiemployer.changes import amendment_increase, assumption_increase
from rules.stages.multiemployer.opening import credit_balance, valuation_rate
from rules.stages.valuation.changes import changed, has_changed_liability
from rules.stages.valuation.costed import costed
from rules.stages.valuation.costs import (
    TOPIC,
    accrued_liability,
    active_participants,
    entry_age_liability,
    normal_cost,
    spreads_by_pay,
    unit_credit_liability,
    valuation_pay,
    working_annuity,
)
from rules.stages.valuation.gains import investment_gain

_FROZEN = ("frozen_initial_liability", "attained_age_normal")
_SOURCES = {"prior_contributions": "{valuation}.contributions", "participants": "people"}


@stage("Present value of future pay", topic=TOPIC, adds_up=True, varies="by_year")
def present_value_of_future_pay(w: Working, case: Case, person: Person) -> Quantity:
    """This year's pay is valued for each year that the participant is expected to work."""
    pay = case.ask(valuation_pay, person)
    return pay * case.ask(working_annuity, person) if pay else pay


@stage("Present value of future service", topic=TOPIC, gives=Number, adds_up=True, varies="by_year")
def present_value_of_future_service(w: Working, case: Case, person: Person) -> Quantity:
    """The value of $1 for each year that the participant is expected to work."""
    return case.ask(working_annuity, person)


@stage("Present value of future employee contributions", topic=TOPIC)
def future_employee_contributions(w: Working, case: Case) -> Quantity:
    """Employees pay the plan's percentage of their future pay."""
    rate = case.plan.employee_contributions.rate
    return rate * case.ask(present_value_of_future_pay) if rate else dollars(0)


def _future_size(case: Case) -> dict[str, Any]:
    if case.is_given(present_value_of_future_pay) or (
        not case.is_given(present_value_of_future_service) and spreads_by_pay(case)
    ):
        future = case.ask(present_value_of_future_pay)
        return {"present_value_of_future_pay": future, "pay": case.ask(valuation_pay)}
    return {
        "present_value_of_future_service": case.ask(present_value_of_future_service) or None,
        "active_participants": case.ask(active_participants),
    }


@stage("Present value of future benefits after the changes", topic=TOPIC)
def changed_future_benefits(w: Working, case: Case) -> Quantity:
    """A method that spreads its cost takes a percentage change on all future benefits."""
    benefits = present_value_of_future_benefits
    people: Sequence[Person | None] = [None] if case.is_given(benefits) else case.people
    values = []
    for person in people:
        is_given = case.is_given(benefits, person)
        value = changed(w, case, person, case.ask(benefits, person), "liability", is_given=is_given)
        values.append(value * person.lives if person and person.lives != 1 else value)
    return total(values)


def _future_costs(case: Case) -> dict[str, Any]:
    is_changed = has_changed_liability(case)
    facts = {
        "present_value_of_benefits": case.ask(
            changed_future_benefits if is_changed else present_value_of_future_benefits
        ),
        "present_value_of_employee_contributions": case.ask(future_employee_contributions),
        "actuarial_assets": case.ask(actuarial_value_of_assets),
    }
    return facts | _future_size(case)


@bind(aggregate_method, sources=_SOURCES)
def _aggregate_method(case: Case) -> AggregateFacts:
    return AggregateFacts(**_future_costs(case), credit_balance=case.ask(credit_balance))


@stage("Normal cost due to last year's investments", topic=TOPIC, gives=SignedMoney)
def cost_of_investment_loss(w: Working, case: Case) -> Quantity:
    """A spread gain method pays for a loss through future normal costs, like any other benefit."""
    loss = w.step("investment_loss", -case.ask(investment_gain))
    factor = w.step(
        "spread_factor", spread_factor(FutureCosts(**_future_size(case))), unit=Unit.NUMBER
    )
    return w.step("normal_cost", loss / factor, label="Increase in the normal cost")


def _frozen_liability(case: Case) -> dict[str, Any]:
    """Given, or carried from last year, or from the bases, or else set up this year."""
    if case.is_given(unfunded_liability):
        return {"unfunded_liability": case.ask(unfunded_liability)}
    prior = last_year(case)
    if prior.is_given(unfunded_liability) or prior.valuation.states("contributions"):
        facts = {
            "prior_unfunded_liability": prior.ask(unfunded_liability),
            "prior_normal_cost": prior.ask(normal_cost),
            "prior_contributions": prior.valuation.contributions,
            "interest_rate": prior.ask(valuation_rate),
            "valuation_date": case.plan_year.valuation_date,
        }
    elif case.valuation.states("amortization_bases"):
        facts = {"unfunded_liability": case.ask(balance_equation)}
    else:
        assume(place(case, "unfunded_liability"), f"The method is first used in {case.year}.")
        if case.assumptions.cost_method == "attained_age_normal":
            return {"unit_credit_liability": case.ask(unit_credit_liability)}
        is_given = case.is_given(accrued_liability)
        return {
            "entry_age_liability": case.ask(accrued_liability if is_given else entry_age_liability)
        }
    changes = plus(case.ask(amendment_increase), case.ask(assumption_increase))
    return facts | {"liability_change": changes}


@bind(frozen_initial_liability, "Normal cost with a frozen liability", sources=_SOURCES)
def _frozen_initial_liability(case: Case) -> FrozenLiabilityFacts:
    method = case.assumptions.cost_method
    facts: dict[str, Any] = _frozen_liability(case) | {
        "method": method if method in _FROZEN else _FROZEN[0]
    }
    return FrozenLiabilityFacts(**facts, **_future_costs(case))


@stage("Unfunded liability", topic=TOPIC, gives=SignedMoney)
def unfunded_liability(w: Working, case: Case) -> Quantity:
    """The accrued liability less the assets, unless the method freezes it."""
    if case.assumptions.cost_method not in _FROZEN:
        return less(case.ask(accrued_liability), case.ask(actuarial_value_of_assets))
    facts: dict[str, Any] = _frozen_liability(case) | {"method": case.assumptions.cost_method}
    is_new = not facts.keys().isdisjoint({"entry_age_liability", "unit_credit_liability"})
    assets = case.ask(actuarial_value_of_assets) if is_new else dollars(0)
    w.note("facts", stated := FrozenLiabilityFacts(**facts, actuarial_assets=assets))
    return frozen_liability(w, stated)


def _member(case: Case, person: Person) -> dict[str, Any]:
    basis = person.allocation_basis
    if basis is None:
        text = "Assets are shared in proportion to the unit credit accrued liabilities."
        assume(person.place_of("allocation_basis"), text)
        basis = case.ask(unit_credit_liability, person) if len(case.people) > 1 else dollars(0)
    return {
        "name": person.name,
        "lives": person.lives,
        "age": costed(Working.begin(case.law_year), case, person).age,
        "present_value_of_benefits": case.ask(present_value_of_future_benefits, person),
        "working_annuity": case.ask(working_annuity, person),
        "allocation_basis": basis if person.lives == 1 else basis * person.lives,
    }


@bind(individual_aggregate, sources=_SOURCES)
def _individual_aggregate(case: Case) -> IndividualAggregateFacts:
    if has_changed_liability(case):
        reason = "cannot be a percentage under individual aggregate. Amend the plan's formula"
        raise FactError(place(case, "changes"), reason)
    working = {p.name: p for p in case.people if case.ask(active_participants, p)}
    others = [p for p in case.people if p.name not in working]
    scratch = Working.begin(case.law_year)
    return IndividualAggregateFacts(
        interest_rate=case.ask(valuation_rate),
        retirement_age=max(
            (costed(scratch, case, p).retirement_age for p in working.values()), default=0
        ),
        participants=[AllocatedMember(**_member(case, person)) for person in working.values()],
        actuarial_assets=case.ask(actuarial_value_of_assets),
        credit_balance=case.ask(credit_balance),
        inactive_liability=dollars(
            total(case.ask(present_value_of_future_benefits, p) * p.lives for p in others).value
        ),
    )
