"""A funding target for which the actuary has already projected the benefit payments."""

from rules.actuarial.dates import years_between
from rules.core import FactError
from rules.funding.liabilities.effective_interest_rate import ExpectedPayment
from rules.model.people.person import Person
from rules.model.resolver import Case


def expected_payments(case: Case, person: Person) -> list[ExpectedPayment]:
    """One life's payments, by the years from the valuation date."""
    valued = case.plan_year.valuation_date
    for each in person.expected_payments:
        if each.day < valued:
            raise FactError(each.place_of("date"), "is before the valuation date")
    return [
        ExpectedPayment(years=years_between(valued, each.day), amount=each.amount)
        for each in person.expected_payments
    ]
