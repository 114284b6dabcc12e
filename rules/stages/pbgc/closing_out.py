"""Closing out a plan that has enough: missing participants, and the surplus that reverts."""

from typing import Any

from rules.actuarial.dates import add_days
from rules.benefits.accrual.accrued_benefit import accrued_benefit
from rules.benefits.forms.lump_sum_417e import lump_sum_417e
from rules.core import FactError, Quantity, Working, dollars
from rules.model.described import assume
from rules.model.people.person import Person
from rules.model.resolver import Case, bind, stage
from rules.pbgc.termination import missing_participant as missing
from rules.stages.payments.payable import maximum_lump_sum
from rules.stages.pbgc.headcount import is_working
from rules.stages.pbgc.termination import termination_assets, termination_day
from rules.stages.pbgc.values import benefit_liabilities
from rules.taxes.reversion_benefit_increase import (
    ReversionBenefitIncreaseFacts,
    SurplusSharer,
    reversion_benefit_increase,
)
from rules.taxes.reversion_tax import ReversionTaxFacts, reversion_tax


def _stated(facts: Any) -> dict[str, Any]:
    return {name: getattr(facts, name) for name in facts.model_fields_set}


@stage(
    "Amount sent to the PBGC for a missing participant",
    topic="plan-termination",
    adds_up=True,
    sources={"people": "{person}.missing", "early_reduction_per_year": "plan.early_retirement"},
)
def missing_participant(w: Working, case: Case, person: Person) -> Quantity:
    """The PBGC gets a small benefit's lump sum, and otherwise at least its own value of it."""
    if (known := person.missing) is None:
        assume(person.place_of("missing"), "No one is missing, except as stated.")
        return dollars(0)
    case, terms = case.on(termination_day(case)), case.facts.termination.missing_participants
    plan, own = case.plan_for(person), _stated(known)
    facts: dict[str, Any] = _stated(terms) | {"normal_retirement_age": plan.normal_retirement_age}
    if not terms.states("lump_sum_elective", "elective_lump_sum_limit"):
        is_said = plan.states("offers_lump_sums")
        facts["lump_sum_elective"] = plan.offers_lump_sums if is_said else terms.lump_sum_elective
    if known.states("pbgc_factors", "plan_factors", "pbgc_lump_sum_factors"):
        own["monthly_benefit"] = case.monthly(accrued_benefit, person)
        facts["early_retirement"] = plan.early_retirement
    if not known.states("plan_lump_sum", "plan_factors"):
        if plan.states("applicable_basis") or case.is_given(lump_sum_417e, person):
            own["plan_lump_sum"] = case.ask(lump_sum_417e, person)
        else:
            assume(known.place_of("plan_lump_sum"), "The benefit is too large to cash out.")
    facts["people"] = [missing.MissingPerson(name=person.name, **own)]
    return missing.missing_participant(w.part("transfer"), missing.MissingParticipantFacts(**facts))


_SOURCES = {"assets": "termination.assets", "participants": "people"}


@bind(reversion_tax, sources=_SOURCES)
def _reversion_tax(case: Case) -> ReversionTaxFacts:
    use = case.facts.termination.reversion
    facts: dict[str, Any] = _stated(use) | {"employer": use.employer}
    if use.states("benefit_increase"):
        facts["increase_is_pro_rata"] = use.increase_is_pro_rata
    if use.states("increase_adopted"):
        facts["termination_date"] = termination_day(case)
    if not use.states("transfer", "transfers_minimum", "benefit_increase"):
        assume(use.place_of("transfer"), "There is no replacement plan and no benefit increase.")
    elif not use.states("remaining_actives") and use.states("transfer", "transfers_minimum"):
        assume(use.place_of("remaining_actives"), "The replacement plan covers enough employees.")
    liabilities = case.ask(benefit_liabilities)
    return ReversionTaxFacts(
        assets=termination_assets(case), benefit_liabilities=liabilities, **facts
    )


def _sharer(case: Case, person: Person) -> SurplusSharer:
    ends, value = termination_day(case), case.ask(benefit_liabilities, person)
    status, left = "active", None
    if not is_working(case, person, add_days(ends, -1)):
        is_paid = person.status_on(ends, case.stated_day) == "retired"
        status, left = ("in_pay", None) if is_paid else ("deferred_vested", person.left)
    text = "IRC 415 limits no increase where the facts for the limit are not given."
    most = case.ask_or_assume(maximum_lump_sum, person, text=text)
    return SurplusSharer.model_validate(
        {
            "name": person.name,
            "status": status,
            "service_ended": left,
            "present_value": value if person.lives == 1 else value * person.lives,
            "maximum_value": most if most is None or person.lives == 1 else most * person.lives,
        }
    )


@bind(reversion_benefit_increase, sources=_SOURCES)
def _reversion_benefit_increase(case: Case) -> ReversionBenefitIncreaseFacts:
    return ReversionBenefitIncreaseFacts(
        assets=termination_assets(case),
        participants=[_sharer(case, person) for person in case.people],
        termination_date=termination_day(case),
    )


@stage("Share of the pro rata increase", topic="excise-taxes")
def pro_rata_increase(w: Working, case: Case, person: Person) -> Quantity:
    """One person's part of the smallest increase that lowers the reversion tax."""
    increases = case.working(reversion_benefit_increase).notes.get("increases")
    if increases is None:
        raise FactError("given.reversion_benefit_increase", "cannot be given if it is to be shared")
    increase: Quantity = increases.get(person.name, dollars(0))
    return increase if person.lives == 1 else increase / person.lives
