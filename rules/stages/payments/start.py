"""When a person's pension begins, and the benefit, terms and ages that hold then."""

from datetime import date
from fractions import Fraction

from rules.benefits.accrual.accrued_benefit import accrued_benefit
from rules.benefits.service.normal_retirement_date import normal_retirement_date
from rules.benefits.service.vesting import vesting
from rules.core import FactError, Number, Quantity, Working, number
from rules.model.described import Described, assume
from rules.model.people.age import exact_age, whole_age
from rules.model.people.person import Person
from rules.model.plan.terms import Plan
from rules.model.resolver import Case, stage
from rules.stages.people.accrued import final_benefit
from rules.stages.people.career import age
from rules.stages.people.vesting import vested_percent


def knows_age(person: Person) -> bool:
    return person.states("born", "age")


def start_day(case: Case, person: Person) -> date | None:
    """The annuity starting date, if the case states it or it follows from an age."""
    return person.start_date(case.stated_day) if knows_age(person) else person.starts


def terms_at_start(case: Case, person: Person) -> Plan:
    return case.on(max(start_day(case, person) or case.today, case.today)).plan_for(person)


def normal_age(case: Case, person: Person) -> int:
    plan = terms_at_start(case, person)
    if not (plan.states("normal_retirement_anniversary") and knows_age(person)):
        return plan.normal_retirement_age
    return whole_age(person.birth_date(case.stated_day), case.ask(normal_retirement_date, person))


def is_past_normal_age(case: Case, person: Person) -> bool:
    if not knows_age(person):
        return False
    return int(exact_age(person.birth_date(case.stated_day), case.today)) > normal_age(case, person)


def _begins_at_once(person: Person) -> bool:
    takes_cash = person.states("form") and person.form is not None and person.form.is_lump_sum
    return takes_cash or person.states("cash_taken", "social_security_age")


@stage("Age when payments begin", topic="early-retirement", gives=Number)
def commencement_age(w: Working, case: Case, person: Person) -> Quantity:
    """The age on the annuity starting date, in years and completed months."""
    if person.start_age is not None:
        return person.start_age
    if person.starts:
        born = person.birth_date(case.stated_day)
        w.note("born", born)
        w.note("starts", person.starts)
        return w.step("commencement_age", number(exact_age(born, person.starts)))
    begins = normal = normal_age(case, person)
    if person.status == "retired":
        begins = min(case.ask(age, person), normal) if knows_age(person) else normal
    elif is_past_normal_age(case, person) or (knows_age(person) and _begins_at_once(person)):
        begins = case.ask(age, person)
    when = "normal retirement age" if begins == normal else "the date of the calculation"
    assume(person.place_of("starts"), f"Payments begin at {when}.")
    return number(begins)


def has_start(case: Case, person: Person) -> bool:
    return person.states("starts", "start_age") or case.is_given(commencement_age, person)


def age_at_start(case: Case, person: Person) -> Fraction:
    return Fraction(int(12 * case.ask(commencement_age, person).value), 12)


def age_when_paid(case: Case, person: Person) -> Fraction:
    """For a payment that is made at once: the age at the stated start, or else today."""
    return (
        age_at_start(case, person) if has_start(case, person) else Fraction(case.ask(age, person))
    )


def for_factors(case: Case, years: Fraction) -> int:
    """An age as a table of factors is entered."""
    rounds_up = years % 1 >= Fraction(1, 2) and case.plan.age_basis == "nearest_birthday"
    return int(years) + rounds_up


def beneficiary_age(case: Case, person: Person, own_age: int) -> int:
    """The beneficiary's age when the person is this age."""
    if not person.states("spouse_born", "spouse_age"):
        assume(person.place_of("spouse_born"), "The beneficiary is the participant's age.")
        return own_age
    if person.spouse_age is not None:
        years_on = own_age - case.on(case.stated_day).ask(age, person) if knows_age(person) else 0
        return int(person.spouse_age) + years_on
    day, born = start_day(case, person) or case.today, person.birth_date(case.stated_day)
    own, other = (
        for_factors(case, exact_age(each or born, day)) for each in (born, person.spouse_born)
    )
    return other + own_age - own


def on_leaving(case: Case, person: Person) -> Case:
    """The case on the last day of work, if that is to come and the benefit is not handed over."""
    last_day = person.last_day(case.stated_day)
    if last_day is None or any(case.is_given(each, person) for each in (accrued_benefit, vesting)):
        return case
    return case.on(max(last_day, case.today))


def vested_pension(case: Case, person: Person) -> Quantity:
    """The vested benefit a month, in the normal form from normal retirement age."""
    then = on_leaving(case, person)
    if then.is_given(vesting, person):
        return then.monthly(vesting, person)
    share = then.ask(vested_percent, person)
    if case.is_given(final_benefit, person):
        benefit = case.monthly(final_benefit, person)
        return benefit if share == 1 else benefit * share
    return then.monthly(accrued_benefit if share == 1 else vesting, person)


def check_one_age(case: Case, person: Person, basis: Described, *names: str) -> None:
    """Refuse a factor that is for one age, where it would be used for people of different ages."""
    for name in names:
        if basis.states(name) and not basis.place_of(name).startswith("plan.groups."):
            ages = ("born", "age", "starts", "start_age")
            others = case.facts.people.values()
            if any(vars(each)[n] != vars(person)[n] for each in others for n in ages):
                reason = "is for one age, but the people differ. Give factors by age, or by group"
                raise FactError(basis.place_of(name), reason)
