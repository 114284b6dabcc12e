"""The most that the PBGC guarantees one person, for their age, form of payment and pay."""

from datetime import date
from typing import Any

from rules.actuarial.dates import add_years
from rules.core import Quantity, Working
from rules.errors import MissingFactError
from rules.model.described import assume
from rules.model.people.person import Person
from rules.model.plan.form import Form
from rules.model.resolver import Case, stage
from rules.pbgc.guarantees.maximum_guarantee import Annuitant, adjusted_maximum
from rules.stages.payments.forms import annuity_form
from rules.stages.pbgc.termination import guarantee_date, guarantee_dates
from rules.stages.people.pay import pay_history


def retirement_day(case: Case, person: Person) -> date | None:
    """The day on which the pension begins or began, if the case says or implies it."""
    if person.states("starts", "born", "age") and (day := person.start_date(case.stated_day)):
        return day
    return person.last_day(case.stated_day) if person.status == "retired" else None


def starting_day(case: Case, person: Person) -> date | None:
    """That day or, for anyone whose age is known, the normal retirement date still to come."""
    if (day := retirement_day(case, person)) or not person.states("born", "age"):
        return day
    age = person.start_age or case.plan_for(person).normal_retirement_age
    assume(person.place_of("start_age"), "A pension not yet begun starts at normal retirement age.")
    return max(add_years(person.birth_date(case.stated_day), int(age)), case.ask(guarantee_date))


def _spouse_born(case: Case, person: Person) -> date | None:
    if person.states("born", "age") and person.states("spouse_born", "spouse_age"):
        return person.spouse_born or add_years(case.stated_day, -int(person.spouse_age or 0))
    assume(person.place_of("spouse_born"), "The beneficiary is as old as the participant.")
    return None


def form_facts(case: Case, person: Person, form: Form) -> dict[str, Any]:
    """A form of payment, as the PBGC's factors tell forms apart."""
    share = form.survivor_percent
    if not share:
        years = form.years_certain
        return {"form": "certain_and_life" if years else "life", "years_certain": years}
    if form.years_certain:
        reason = "is needed for a joint annuity with a period certain"
        raise MissingFactError(person.place_of("pbgc_form_factor"), reason)
    return {
        "form": "joint_basis" if form.reduces_on == "first_death" else "joint_contingent",
        "survivor_percent": share,
        "beneficiary_birth_date": _spouse_born(case, person),
    }


def _pay_facts(case: Case, person: Person) -> dict[str, Any]:
    if person.high_five_average_pay is not None:
        return {"high_five_average_pay": person.high_five_average_pay}
    if not person.states("pay", "level_pay"):
        assume(person.place_of("pay"), "Pay is high enough not to limit the guarantee.")
        return {}
    entered = max(case.plan.effective or date.min, person.entered or date.min)
    pay = pay_history(case.on(case.ask(guarantee_date)), person)
    return {"pay": {year: amount for year, amount in pay.items() if year >= entered.year}}


def annuitant(case: Case, person: Person, **facts: Any) -> Annuitant:
    if starts := starting_day(case, person):
        facts |= {"birth_date": person.birth_date(case.stated_day), "commencement_date": starts}
    else:
        age = person.start_age or case.plan_for(person).normal_retirement_age
        facts["commencement_age"] = int(age)
    return Annuitant.model_validate(facts)


@stage(
    "PBGC maximum guarantee",
    topic="pbgc-guarantees",
    period="monthly",
    sources={
        "age_factor": "{person}.pbgc_age_factor",
        "form_factor": "{person}.pbgc_form_factor",
        "birth_date": "{person}.born",
    },
)
def maximum_guarantee(w: Working, case: Case, person: Person) -> Quantity:
    """The monthly guarantee is capped by a dollar limit and by pay, adjusted for age and form."""
    factors = {"age_factor": person.pbgc_age_factor, "form_factor": person.pbgc_form_factor}
    form = {} if factors["form_factor"] else form_facts(case, person, annuity_form(case, person))
    facts = annuitant(case, person, **factors, **form, **_pay_facts(case, person))
    return adjusted_maximum(w, facts, guarantee_dates(case), case.ask(guarantee_date))
