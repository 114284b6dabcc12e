"""The date by which a participant's payments must begin under IRC 401(a)(9)."""

from datetime import date

from rules.actuarial.dates import add_months
from rules.core import (
    Date,
    FactError,
    Quantity,
    Share,
    Whole,
    Working,
    number,
    percent,
    rule,
)
from rules.model.people.life import Life


class RequiredBeginningDateFacts(Life):
    birth_date: Date
    """The participant's date of birth."""
    retirement_date: Date | None = None
    """The last day of employment. It may be left out for an owner who is still working."""
    ownership: Share = percent(0)
    """The part of the employer owned, with attribution, in the year of the applicable age."""
    governmental_or_church: bool = False
    """Whether the plan is a governmental or church plan, in which owners too may wait."""
    months_between_payments: Whole | None = None
    """The annuity's payment interval, to find when the second payment is due."""


def applicable_age(w: Working, birth_date: date) -> Quantity:
    law, age, citation = w.law, w.law.applicable_age, "former IRC 401(a)(9)(C)(i)"
    if law.fourth_applicable_age and birth_date >= law.fourth_age_born_from:
        age, citation = law.fourth_applicable_age, "IRC 401(a)(9)(C)(v)"
    elif law.third_applicable_age and birth_date >= law.third_age_born_from:
        age, citation = law.third_applicable_age, "IRC 401(a)(9)(C)(v)"
    elif law.second_applicable_age and birth_date >= law.second_age_born_from:
        age = law.second_applicable_age
    return w.step("applicable_age", number(age.value), citation)


@rule(
    "Required beginning date",
    topic="distributions",
    cites="IRC 401(a)(9)(C)(i); IRC 401(a)(9)(C)(ii); IRC 401(a)(9)(C)(v); 26 CFR 1.401(a)(9)-6; "
    "former IRC 401(a)(9)(C)(i)",
    example={"birth_date": "1953-08-20", "retirement_date": "2028-06-30", "ownership": "2%"},
)
def required_beginning_date(w: Working, facts: RequiredBeginningDateFacts) -> date:
    """Payments begin by April 1 after the year of the applicable age or of a later retirement."""
    if facts.months_between_payments is not None and not 1 <= facts.months_between_payments <= 12:
        raise FactError("months_between_payments", "must be from 1 to 12")
    age = applicable_age(w, facts.birth_date)
    year = w.step("date_of_applicable_age", add_months(facts.birth_date, int(age * 12))).year
    is_owner = facts.ownership > w.law.hce_ownership and not facts.governmental_or_church
    if not w.step("cannot_wait", is_owner, "IRC 401(a)(9)(C)(ii)", label="A 5-percent owner"):
        if facts.retirement_date is None:
            raise FactError("retirement_date", "is needed for anyone but a 5-percent owner")
        year = max(year, facts.retirement_date.year)
    year = w.step("first_distribution_year", year)
    begins = w.step("required_beginning_date", date(year + 1, 4, 1), "IRC 401(a)(9)(C)(i)")
    if facts.months_between_payments is not None:
        second = add_months(begins, facts.months_between_payments)
        w.step("second_payment_due", second, "26 CFR 1.401(a)(9)-6")
    return begins
