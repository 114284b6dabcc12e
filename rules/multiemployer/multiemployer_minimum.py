"""The smallest contribution that avoids a funding deficiency."""

from rules.actuarial.dates import add_years, years_between
from rules.actuarial.interest import discount
from rules.core import Date, FactError, Quantity, Working, greatest, less, rule
from rules.model.valuation.plan_year import final_due_date
from rules.multiemployer.account_charges import (
    AccountFacts,
    balance_with_interest,
    year_end_charges,
)


class MultiemployerMinimumFacts(AccountFacts):
    payment_date: Date | None = None
    """When the contribution is paid. The last day of the plan year if left out."""


@rule(
    "Multiemployer minimum contribution",
    topic="multiemployer-funding",
    cites="IRC 431(a); IRC 431(b); IRC 431(b)(2)(B); IRC 431(b)(3)(B); IRC 431(b)(3)(C); "
    "IRC 431(b)(4); IRC 431(b)(6); IRC 431(b)(7)(G); IRC 431(c)(5); IRC 431(c)(8); "
    "IRC 431(d); 26 CFR 1.412(c)(1)-2(b)(1); 26 CFR 1.412(c)(1)-2(c); "
    "26 CFR 1.412(c)(1)-2(g)(1); 26 CFR 1.412(c)(1)-2(g)(2)(i); "
    "26 CFR 1.412(c)(1)-2(g)(2)(ii); 26 CFR 1.412(c)(1)-2(g)(3); "
    "26 CFR 1.412(c)(3)-1(b)(1); 26 CFR 1.412(c)(3)-1(b)(1)(iii); "
    "26 CFR 1.412(c)(3)-1(b)(2)(i); Rev. Proc. 2000-40; Rev. Rul. 81-213",
    example={
        "interest_rate": "7%",
        "normal_cost": 400_000,
        "credit_balance": 90_000,
        "bases": [{"source": "amendment", "established": 2020, "original_amount": 1_500_000}],
        "experience_loss": -250_000,
    },
)
def multiemployer_minimum(w: Working, facts: MultiemployerMinimumFacts) -> Quantity:
    """Contributions must cover the year's net charges, less the credit balance, with interest."""
    begins = facts.begins(w.law_year)
    next_year = add_years(begins, 1)
    paid = facts.payment_date or next_year
    if not begins <= paid <= final_due_date(next_year):
        raise FactError("payment_date", "must be in the plan year or the 8 1/2 months after it")
    owed = less(year_end_charges(w, facts), balance_with_interest(w, facts))
    owed = w.step("due_at_year_end", owed if owed >= 0 else greatest(owed, 0), "IRC 431(a)")
    w.note("paid_after_year_end", facts.payment_date is not None and paid >= next_year)
    early = years_between(min(paid, next_year), next_year)
    if not early:
        return owed
    return w.step("due_when_paid", discount(owed, facts.interest_rate, early))
