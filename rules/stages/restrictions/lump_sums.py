"""The lump sum that a restricted plan may pay one person."""

from rules.benefits.forms.annuity_value import ValuedPension
from rules.benefits.forms.lump_sum_417e import lump_sum_417e
from rules.core import Quantity, Working, dollars, percent
from rules.model.described import assume
from rules.model.people.person import Person
from rules.model.resolver import Case, bind, stage
from rules.pbgc.guarantees.guarantee_factors import age_factor
from rules.restrictions.aftap_in_force import aftap_in_force
from rules.restrictions.limited_lump_sum import (
    LimitedLumpSumFacts,
    guarantee_value,
    limited_lump_sum,
)
from rules.restrictions.position import EIGHTY, SIXTY
from rules.stages.payments.forms import life_annuity
from rules.stages.payments.payable import lump_sum_payable, maximum_lump_sum
from rules.stages.payments.start import age_at_start, age_when_paid, for_factors
from rules.stages.payments.values import basis_in_force, immediate_factor, paid_on
from rules.stages.restrictions.certifications import in_year_of
from rules.stages.restrictions.position import TOPIC


@stage("Present value of the PBGC maximum guarantee", topic=TOPIC)
def pbgc_maximum_value(w: Working, case: Case, person: Person) -> Quantity:
    """The maximum at the participant's age is valued on the IRC 417(e) basis."""
    exact = age_when_paid(case, person)
    age, months_below = for_factors(case, exact), int(12 * (case.law.pbgc_guarantee_age - exact))
    basis = basis_in_force(case, person, age)
    factor = immediate_factor(case, basis, ValuedPension(monthly_benefit=dollars(1), age=age))
    for_age = person.pbgc_age_factor or (age_factor(months_below) if months_below else None)
    return guarantee_value(w, paid_on(case, person).year, None, for_age, factor)


def _aftap_on(case: Case) -> Quantity:
    """One that is under the lower threshold, or that bars payment as if it were, counts as 0%."""
    home = case.in_year(case.main_year)
    if case.is_given(aftap_in_force) or not home.is_given(aftap_in_force):
        home = case
    ratio = home.ask(aftap_in_force)
    verdict = home.working(aftap_in_force).find("prohibited_payments")
    return (
        percent(0) if isinstance(ratio, str) or (verdict and verdict.value == "barred") else ratio
    )


def full_lump_sum(case: Case, person: Person) -> Quantity:
    """Held to IRC 415 if the case has the bases on which that limit is turned into a lump sum."""
    plan, text, limited = case.plan_for(person), "IRC 415 does not limit the lump sum.", None
    has_bases = plan.states("basis_at_5_5") or plan.applicable_basis.states(
        "mortality_table", "segment_rates"
    )
    if (
        has_bases
        or case.is_given(lump_sum_payable, person)
        or case.is_given(maximum_lump_sum, person)
    ):
        limited = case.ask_or_assume(lump_sum_payable, person, text=text)
    else:
        assume(plan.place_of("basis_at_5_5"), text)
    return case.ask(lump_sum_417e, person) if limited is None else limited


def _annuity_now(case: Case, person: Person) -> Quantity | None:
    """What the lump sum replaces, if the case has a pension that could begin on the same day."""
    if case.is_given(life_annuity, person):
        return case.monthly(life_annuity, person)
    if case.is_given(lump_sum_417e, person) or age_at_start(case, person) != age_when_paid(
        case, person
    ):
        return None
    early = case.plan_for(person).early_retirement
    if age_at_start(case, person) < (early.from_age or case.plan_for(person).normal_retirement_age):
        return None
    return case.monthly(life_annuity, person)


@bind(limited_lump_sum, "Lump sum allowed by IRC 436")
def _limited_lump_sum(case: Case, person: Person) -> LimitedLumpSumFacts:
    then = in_year_of(case, paid_on(case, person))
    ratio, is_frozen = _aftap_on(then), case.plan.frozen_since_2005
    is_limited = SIXTY <= ratio < EIGHTY and not is_frozen
    if is_limited:
        assume(person.place_of("starts"), "No limited payment has already been made to them.")
    return LimitedLumpSumFacts(
        aftap=ratio,
        lump_sum=full_lump_sum(case, person),
        pbgc_maximum_value=case.ask(pbgc_maximum_value, person) if is_limited else None,
        monthly_benefit=_annuity_now(case, person) if is_limited else None,
        sponsor_in_bankruptcy=then.valuation.sponsor_in_bankruptcy,
        frozen_since_2005=is_frozen,
    )
