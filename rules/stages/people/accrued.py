"""The one accrued benefit that every other stage starts from, whatever the kind of plan."""

from rules.benefits.accrual.accrued_benefit import accrued_benefit
from rules.benefits.hybrid.floor_offset import FloorOffsetFacts, floor_offset
from rules.benefits.service.normal_retirement_date import normal_retirement_date
from rules.core import Quantity, Working, greatest
from rules.limits.top_heavy_minimum import top_heavy_minimum
from rules.model.people.age import at_turn_of_month
from rules.model.people.person import Person
from rules.model.resolver import Case, bind, stage
from rules.stages.people.accounts import account_annuity
from rules.stages.people.earned import (
    given_near,
    plan_benefit,
)
from rules.stages.people.stopped import assume_unrestricted, ended_while_working
from rules.stages.people.top_heavy import has_been_top_heavy

_TOPIC = "accrued-benefits"


@bind(floor_offset, "Benefit after the offset", period="annual", varies="while_working")
def _floor_offset(case: Case, person: Person) -> FloorOffsetFacts:
    gross = case.ask(plan_benefit, person)
    return FloorOffsetFacts(gross_benefit=gross, account_annuity=case.ask(account_annuity, person))


def _given_for_same_moment(case: Case, person: Person) -> Quantity | None:
    """A benefit given for January 1 is also that of December 31, under the same terms."""
    home = case.in_year(case.main_year)
    is_same = at_turn_of_month(case.today) == at_turn_of_month(home.today)
    if is_same and case.amendments_in_effect == home.amendments_in_effect:
        return given_near(case, person, home.today)
    return None


@stage("Accrued benefit", topic=_TOPIC, period="annual", varies="while_working")
def _accrued_benefit(w: Working, case: Case, person: Person) -> Quantity:
    """The accrued benefit is the annuity at normal retirement age that has been earned so far."""
    if case.day and (given := _given_for_same_moment(case, person)) is not None:
        return given
    ended = ended_while_working(case, person)
    if ended and not case.plan_for(person).states("cash_balance"):
        w.note("ended", ended)
        return case.on(ended).ask(accrued_benefit, person)
    assume_unrestricted(case, person)
    benefit = case.ask(floor_offset if case.plan_for(person).floor_offset else plan_benefit, person)
    if not (has_been_top_heavy(case) or case.is_given(top_heavy_minimum, person)):
        return benefit
    if not (minimum := case.ask(top_heavy_minimum, person)):
        return benefit
    label = "Accrued benefit, with the top-heavy minimum"
    return w.step("benefit_with_minimum", greatest(benefit, minimum), "IRC 416(c)(1)", label=label)


@stage("Accrued benefit at retirement", topic=_TOPIC, period="annual", varies="never")
def final_benefit(w: Working, case: Case, person: Person) -> Quantity:
    """The accrued benefit on the last day of work, or today for someone with no such day."""
    last_day = person.last_day(case.stated_day)
    if last_day is None or case.is_given(accrued_benefit, person):
        return case.ask(accrued_benefit, person)
    return case.on(max(last_day, case.today)).ask(accrued_benefit, person)


@stage(
    "Projected benefit at normal retirement age", topic=_TOPIC, period="annual", varies="by_year"
)
def projected_benefit(w: Working, case: Case, person: Person) -> Quantity:
    """The benefit under today's terms, with service and pay to normal retirement age."""
    retires = max(case.ask(normal_retirement_date, person), case.today)
    return case.with_amendments(case.amendments_in_effect).on(retires).ask(accrued_benefit, person)
