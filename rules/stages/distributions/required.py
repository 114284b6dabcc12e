"""Payments that need no election: cash-outs, and the minimums of IRC 401(a)(9)."""

from rules.actuarial.dates import add_months
from rules.benefits.forms.lump_sum_417e import lump_sum_417e
from rules.core import Date, Quantity, Working, percent
from rules.distributions.cash_out import CashOutFacts, cash_out
from rules.distributions.increasing_annuity import IncreasingAnnuityFacts, increasing_annuity
from rules.distributions.required_beginning_date import (
    RequiredBeginningDateFacts,
    applicable_age,
    required_beginning_date,
)
from rules.distributions.required_minimum_distribution import (
    RequiredMinimumDistributionFacts,
    required_minimum_distribution,
)
from rules.model.described import need
from rules.model.people.age import exact_age
from rules.model.people.person import Person
from rules.model.resolver import Case, bind, stage
from rules.restrictions.aftap_in_force import aftap_in_force
from rules.restrictions.limited_lump_sum import limited_lump_sum
from rules.stages.census.ownership import share_in
from rules.stages.payments.forms import life_annuity
from rules.stages.payments.start import start_day
from rules.stages.payments.values import paid_on
from rules.stages.people.stopped import years_with_aftap
from rules.stages.restrictions.lump_sums import full_lump_sum
from rules.taxes.missed_distribution_tax import MissedDistributionTaxFacts, missed_distribution_tax


@stage("Lump sum paid", topic="distributions", varies="while_working")
def lump_sum_paid(w: Working, case: Case, person: Person) -> Quantity:
    """The cash that is taken: a partial lump sum, or else all that IRC 415 and 436 allow."""
    if person.states("cash_taken"):
        return need(person.cash_taken)
    if case.is_given(limited_lump_sum, person):
        return case.ask(limited_lump_sum, person)
    if years_with_aftap(case) or case.is_given(aftap_in_force):
        text = "IRC 436 does not restrict the lump sum."
        if (allowed := case.ask_or_assume(limited_lump_sum, person, text=text)) is not None:
            return allowed
    return full_lump_sum(case, person)


@bind(cash_out, "How the plan may pay without an election", gives=str)
def _cash_out(case: Case, person: Person) -> CashOutFacts:
    plan, starts = case.plan_for(person), start_day(case, person)
    value, rollovers = case.ask(lump_sum_417e, person), person.rollover_value
    facts = {"present_value": value + rollovers if rollovers else value}
    if rollovers and plan.distributions.disregards_rollovers:
        facts["rollover_value"] = rollovers
    return CashOutFacts(
        **facts,
        age=int(exact_age(person.birth_date(case.stated_day), case.today)),
        normal_retirement_age=plan.normal_retirement_age,
        payments_have_begun=starts < case.today if starts else person.status == "retired",
        plan_limit=plan.distributions.cash_out_limit,
    )


def _beginning_facts(case: Case, person: Person) -> RequiredBeginningDateFacts:
    """Ownership counts in the plan year that ends in the calendar year of the applicable age."""
    born = person.birth_date(case.stated_day)
    reached = add_months(born, int(12 * applicable_age(Working.begin(case.law_year), born)))
    is_public = case.plan.kind == "governmental"
    year = reached.year - (case.facts.first_month > 1)
    return RequiredBeginningDateFacts(
        birth_date=born,
        retirement_date=person.last_day(case.stated_day),
        ownership=percent(0) if is_public else share_in(case, person, year),
        governmental_or_church=is_public,
    )


_SOURCES = {
    "retirement_date": "{person}.left",
    "distribution_date": "{person}.starts",
    "distribution_periods": "plan.distributions.distribution_periods",
}


@bind(required_beginning_date, gives=Date, varies="never", sources=_SOURCES)
def _required_beginning_date(case: Case, person: Person) -> RequiredBeginningDateFacts:
    return _beginning_facts(case, person)


@bind(required_minimum_distribution, "Required minimum within the lump sum", sources=_SOURCES)
def _required_minimum_distribution(case: Case, person: Person) -> RequiredMinimumDistributionFacts:
    terms = case.plan_for(person).distributions
    is_annuity = terms.minimum_method == "annuity"
    return RequiredMinimumDistributionFacts(
        participant=RequiredBeginningDateFacts(birth_date=person.birth_date(case.stated_day)),
        required_beginning_date=case.ask(required_beginning_date, person),
        distribution_date=paid_on(case, person),
        lump_sum=case.ask(lump_sum_paid, person),
        first_year_paid=person.first_minimum_paid,
        distribution_periods=terms.distribution_periods,
        annual_annuity=case.annual(life_annuity, person) if is_annuity else None,
    )


@bind(increasing_annuity, "Whether the plan's fixed increase is permitted", gives=bool)
def _increasing_annuity(case: Case) -> IncreasingAnnuityFacts:
    return IncreasingAnnuityFacts(
        fixed_annual_increase=need(case.plan.cost_of_living.increase_rate)
    )


_MISSED = {
    name: f"{{person}}.missed_minimum.{name}" for name in MissedDistributionTaxFacts.model_fields
}


@bind(missed_distribution_tax, varies="by_year", sources=_MISSED)
def _missed_distribution_tax(case: Case, person: Person) -> MissedDistributionTaxFacts:
    missed = person.missed_minimum
    need(missed.required)
    return MissedDistributionTaxFacts(**{name: getattr(missed, name) for name in _MISSED})
