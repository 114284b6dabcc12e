"""The benefits that a valuation values: at each end of the plan year, or already in payment."""

from datetime import date

from rules.actuarial.dates import add_days, add_months
from rules.benefits.accrual.accrued_benefit import accrued_benefit
from rules.benefits.accrual.average_pay import average_pay
from rules.benefits.accrual.cost_of_living import cost_of_living
from rules.benefits.forms.optional_form import optional_form
from rules.benefits.hybrid.cash_balance import cash_balance
from rules.benefits.service.vesting import vesting
from rules.core import Quantity, Working, dollars, excess, total
from rules.errors import MissingFactError
from rules.limits.limit_415b import limit_415b
from rules.model.described import assume
from rules.model.people.career import Status
from rules.model.people.person import Person
from rules.model.resolver import Case, stage
from rules.stages.census.employment import is_covered
from rules.stages.payments.limited import limited_benefit
from rules.stages.payments.limits import _high_three_pay as high_three_pay
from rules.stages.payments.limits import limit_at_normal_age
from rules.stages.payments.payable import annuity_payable
from rules.stages.payments.start import has_start
from rules.stages.people.career import participation, service
from rules.stages.people.pay import stated_pay

TOPIC = "funding-target"
_LOWER_THE_LIMIT = ("other_plans_benefit", "multiemployer_benefit", "earlier_payments")


def counted_amendments(case: Case) -> tuple[int, ...]:
    """Those adopted by the valuation date and effective in the year: 26 CFR 1.430(d)-1(d)(1)."""
    if case.amendments is not None:
        return case.amendments
    plan = case.facts.plan
    if not plan.amendments:
        return ()
    year, months = case.plan_year, case.law.months_to_adopt_for_a_year
    last_chance = add_days(
        add_months(year.next_start, int(months)), 14 if months > int(months) else -1
    )

    def counts(adopted: date) -> bool:
        if adopted <= year.valuation_date:
            return True
        return adopted <= last_chance and case.valuation.counts_later_amendments

    effective = ((index, plan.amendments[index]) for index in plan.amendments_by(year.end))
    return tuple(index for index, each in effective if counts(each.adopted or each.effective))


def as_valued(case: Case, *, at_year_end: bool = False) -> Case:
    """The case on the first or last day of the plan year, under the terms that it values."""
    year = case.plan_year
    terms = case.with_amendments(counted_amendments(case)) if case.facts.plan.amendments else case
    return terms.on(year.end if at_year_end else year.start)


def status_of(case: Case, person: Person) -> Status:
    return person.status_on(case.plan_year.valuation_date, case.stated_day)


def has_died(case: Case, person: Person) -> bool:
    return person.died is not None and person.died <= case.plan_year.valuation_date


def is_owed(case: Case, person: Person) -> bool:
    """Whether a person has been hired by the valuation date, and has not been paid in full."""
    day = case.plan_year.valuation_date
    if not is_covered(case, person):
        return False
    if person.states("hired") and person.first_day(case.stated_day) > day:
        return False
    if has_died(case, person) and status_of(case, person) != "retired":
        assume(person.place_of("died"), "Nothing is still owed for a death before retirement.")
        return False
    takes_cash = person.states("form") and person.form is not None and person.form.is_lump_sum
    return not (takes_cash and status_of(case, person) == "retired")


def is_accruing(case: Case, person: Person) -> bool:
    """Whether a person works at all in the plan year, as far as the valuation knows."""
    if not is_owed(case, person) or status_of(case, person) == "retired":
        return False
    return person.status_on(case.plan_year.start, case.stated_day) == "active"


def _is_plainly_within_415(case: Case, person: Person, benefit: Quantity) -> bool:
    """Whether a benefit is under the least that the limit could be, which is then not worked."""
    law, plan = case.law, case.plan_for(person)
    if person.states(*_LOWER_THE_LIMIT) or plan.states(
        "normal_form", "normal_retirement_anniversary"
    ):
        return False
    is_unadjusted = (
        law.earliest_full_age_415b <= plan.normal_retirement_age <= law.latest_full_age_415b
    )
    if not (law.has_fixed_ages_415b and is_unadjusted):
        return False
    givens = (limit_415b, limit_at_normal_age, limited_benefit, high_three_pay, average_pay)
    if not person.states("hired", "service") or any(case.is_given(each, person) for each in givens):
        return False
    years = min(case.ask(service, person), case.ask(participation, person), law.phase_in_years_415b)
    pay = [
        *stated_pay(case, person).values(),
        *([person.level_pay] if person.states("level_pay") else []),
    ]
    # Since the ages were fixed, no dollar limit has been as low as the lowest pay limit.
    least_limit = min([law.lowest_pay_limit, *(each or dollars(0) for each in pay)])
    if benefit.value * int(law.phase_in_years_415b) > least_limit.value * int(years):
        return False
    if not pay and case.plan.kind == "single_employer":
        assume(
            person.place_of("pay"),
            "With no pay given, the IRC 415 compensation limit is not tested.",
        )
    return True


def within_415(case: Case, person: Person) -> Quantity:
    if case.is_given(limited_benefit, person):
        return case.ask(limited_benefit, person)
    benefit = case.ask(accrued_benefit, person)
    return (
        benefit
        if _is_plainly_within_415(case, person, benefit)
        else case.ask(limited_benefit, person)
    )


def is_given_as_vested(case: Case, person: Person) -> bool:
    then = as_valued(case)
    is_given = then.is_given(vesting, person) and not then.is_given(accrued_benefit, person)
    return is_given and status_of(case, person) != "active"


@stage(
    "Benefit at the start of the year",
    topic=TOPIC,
    period="annual",
    varies="by_year",
    usual_terms=counted_amendments,
)
def opening_benefit(w: Working, case: Case, person: Person) -> Quantity:
    """The funding target values what had accrued on the first day of the plan year."""
    then = as_valued(case)
    return (
        then.ask(vesting, person) if is_given_as_vested(case, person) else within_415(then, person)
    )


@stage(
    "Benefit at the end of the year",
    topic=TOPIC,
    period="annual",
    varies="by_year",
    usual_terms=counted_amendments,
)
def year_end_benefit(w: Working, case: Case, person: Person) -> Quantity:
    """The benefit expected on the last day of the plan year, with that year's service and pay."""
    if case.is_given(expected_accrual, person):
        return case.ask(opening_benefit, person) + case.ask(expected_accrual, person)
    listed = stated_pay(case, person)
    lacks_pay = listed and case.year not in listed and not person.states("level_pay")
    if lacks_pay and case.plan_year.end <= case.stated_day:
        assume(person.place_of("pay"), f"Pay for {case.year} does not raise the benefit.")
    return within_415(as_valued(case, at_year_end=True), person)


@stage(
    "The year's accrual",
    topic=TOPIC,
    period="annual",
    varies="by_year",
    usual_terms=counted_amendments,
)
def expected_accrual(w: Working, case: Case, person: Person) -> Quantity:
    """The accrual is the whole growth in the benefit, including what a raise adds to past years."""
    opening, closing = (case.ask(each, person) for each in (opening_benefit, year_end_benefit))
    w.note("year_end_benefit", closing)
    return w.step("accrual", excess(closing, over=opening), "IRC 430(b)(2)")


@stage(
    "Pay credit for the plan year", topic=TOPIC, varies="by_year", usual_terms=counted_amendments
)
def pay_credit(w: Working, case: Case, person: Person) -> Quantity:
    """In a cash balance plan, the year's accrual is the pay credit."""
    closing = as_valued(case, at_year_end=True)
    if closing.is_given(cash_balance, person):
        raise MissingFactError(
            person.place_of("pay_credit", f"given.{person.name}.pay_credit"), "is needed"
        )
    years = closing.working(cash_balance, person).parts.values()
    credits = [year.amount("pay_credit") for year in years if year.key == case.year]
    return total(credits) if credits else dollars(0)


@stage("Pension in payment", topic=TOPIC, period="annual", varies="by_year")
def pension_in_pay(w: Working, case: Case, person: Person) -> Quantity:
    """A retiree is valued on the pension that is being paid, in the form in which it is paid."""
    home, has_increases = (
        case.in_year(case.main_year),
        case.plan_for(person).cost_of_living.has_increases,
    )
    if home.is_given(pension_in_pay, person) and not has_increases:
        return home.ask(pension_in_pay, person)
    is_stated = case.is_given(accrued_benefit, person) and not case.is_given(optional_form, person)
    paid = None
    try:
        if has_start(case, person) or not is_stated:
            paid = case.annual(cost_of_living if has_increases else optional_form, person)
    except MissingFactError:
        if not is_stated or case.plan_for(person).states("early_retirement", "basis"):
            raise
    if paid is None:
        assume(person.place_of("starts"), "A retiree's accrued benefit is the pension being paid.")
        return case.ask(accrued_benefit, person)
    text = "The pension being paid is within the IRC 415 limit."
    if has_increases or case.is_given(optional_form, person):
        assume(person.place_of("pay"), text)
    elif case.ask_or_assume(annuity_payable, person, text=text) is not None:
        return case.annual(annuity_payable, person)
    return paid
