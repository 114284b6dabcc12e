"""The assets that must go with the people or the plans that are spun off."""

from math import ceil

from rules.benefits.accrual.accrued_benefit import accrued_benefit
from rules.core import Quantity, SignedMoney, Working, dollars
from rules.funding.assets.actuarial_value_of_assets import actuarial_value_of_assets
from rules.mergers.de_minimis_transfer import DeMinimisTransferFacts, de_minimis_transfer
from rules.mergers.spinoff_account import FundedPlan, SpinoffAccountFacts, spinoff_account
from rules.mergers.spinoff_assets import SpinoffFacts, spinoff_assets
from rules.mergers.spinoff_transfer import first_unreduced_age, spinoff_transfer, transfer_value
from rules.model.described import assume, need
from rules.model.events.spinoff import PlanPart
from rules.model.people.person import Person
from rules.model.resolver import Case, bind, stage
from rules.pbgc.guarantees.asset_allocation import asset_allocation
from rules.stages.multiemployer.opening import credit_balance
from rules.stages.payments.forms import life_annuity
from rules.stages.people.career import age, service

_SOURCES = {
    "plans": "spinoff.plans",
    "plan": "spinoff.plan",
    "market_assets": "{valuation}.market_value",
    "credit_balance": "{valuation}.credit_balance",
}


def _first_unreduced(w: Working, case: Case, person: Person, now: int) -> int:
    plan = case.plan_for(person)
    early, normal = plan.early_retirement, plan.normal_retirement_age
    ages = [early.reduced_from_age or normal]
    if early.states("unreduced_age", "unreduced_service"):
        years_short = 0
        if early.unreduced_service:
            w.note("service", served := case.ask(service, person))
            years_short = ceil((early.unreduced_service - served).value)
        if years_short <= 0 or person.status_on(case.today, case.stated_day) == "active":
            earliest = early.unreduced_age or early.from_age or 0
            ages.append(first_unreduced_age(normal, now, earliest, years_short))
    if early.states():
        assume(early.place_of("unreduced_age"), "Each pension begins as soon as it is unreduced.")
    return min(ages)


@stage("Assets that must move", topic="mergers-and-spinoffs", adds_up=True)
def _spinoff_transfer(w: Working, case: Case, person: Person) -> Quantity:
    """A plan that covers all accrued benefits must send the full value of each one that moves."""
    if not case.facts.spinoff.includes(person.name, person.group):
        return dollars(0)
    assume("spinoff.plans", "The plan's assets cover all of its accrued benefits.")
    now = case.ask(age, person)
    if person.status_on(case.today, case.stated_day) == "retired":
        assume(person.place_of("form"), "A pension in pay is valued as its life annuity.")
        return transfer_value(w, case.assumptions, case.monthly(life_annuity, person), now, now)
    starts = _first_unreduced(w, case, person, now)
    return transfer_value(w, case.assumptions, case.monthly(accrued_benefit, person), now, starts)


@stage("Benefits on a termination basis that move", topic="mergers-and-spinoffs", adds_up=True)
def spinoff_allocation(w: Working, case: Case, person: Person) -> Quantity:
    """An underfunded plan must send what ERISA 4044 would allocate to each person who moves."""
    if not case.facts.spinoff.includes(person.name, person.group):
        return dollars(0)
    return w.step("allocation", case.ask(asset_allocation, person), "26 CFR 1.414(l)-1(n)(1)")


@bind(de_minimis_transfer, "De minimis spin-off", gives=bool)
def _de_minimis_transfer(case: Case) -> DeMinimisTransferFacts:
    spinoff, year = case.facts.spinoff, case.valuation
    return DeMinimisTransferFacts(
        transaction="spinoff",
        accrued_benefits=case.ask(spinoff_transfer),
        assets_transferred=spinoff.assets_transferred,
        earlier_this_year=spinoff.earlier_this_year,
        plan_assets=[need(year.market_value), *filter(None, [year.market_value_at_end])],
    )


@bind(spinoff_assets, sources=_SOURCES)
def _spinoff_assets(case: Case) -> SpinoffFacts:
    spinoff = case.facts.spinoff
    return SpinoffFacts(
        plans=list(need(spinoff.plans)),
        plan=spinoff.plan,
        market_assets=need(case.valuation.market_value),
    )


@bind(spinoff_account, gives=SignedMoney, sources=_SOURCES)
def _spinoff_account(case: Case) -> SpinoffAccountFacts:
    spinoff = case.facts.spinoff
    plans = [
        FundedPlan(
            accrued_liability=need(plan.accrued_liability),
            **{name: getattr(plan, name) for name in PlanPart.model_fields},
        )
        for plan in need(spinoff.plans)
    ]
    return SpinoffAccountFacts(
        plans=plans,
        plan=spinoff.plan,
        market_assets=need(case.valuation.market_value),
        actuarial_assets=case.ask(actuarial_value_of_assets),
        credit_balance=case.ask(credit_balance),
    )
