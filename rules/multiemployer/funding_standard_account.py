"""The balance of a funding standard account at the end of a year."""

from pydantic import Field

from rules.actuarial.dates import add_years
from rules.core import FactError, Quantity, Working, less, plus, rule
from rules.cost_methods.year_end_payments import InterestMethod, at_year_end
from rules.model.valuation.cash_flows import Payment
from rules.model.valuation.plan_year import final_due_date
from rules.multiemployer.account_charges import (
    AccountFacts,
    balance_with_interest,
    year_end_charges,
)


class FundingAccountFacts(AccountFacts):
    contributions: list[Payment] = Field(default=[])
    """Employer contributions for the year."""
    withdrawal_payments: list[Payment] = Field(default=[])
    """Withdrawal liability payments received in the year."""
    interest_method: InterestMethod = "compound"
    """How interest runs for part of a year."""


@rule(
    "Funding standard account",
    topic="multiemployer-funding",
    cites="IRC 431(a); IRC 431(b); IRC 431(b)(2)(B); IRC 431(b)(3)(A); IRC 431(b)(3)(B); "
    "IRC 431(b)(3)(C); IRC 431(b)(4); IRC 431(b)(6); IRC 431(b)(7)(A); IRC 431(b)(7)(G); "
    "IRC 431(c)(5); IRC 431(c)(8); IRC 431(d); 26 CFR 1.412(c)(1)-2(b)(1); "
    "26 CFR 1.412(c)(1)-2(c); 26 CFR 1.412(c)(1)-2(g)(1); 26 CFR 1.412(c)(1)-2(g)(2)(i); "
    "26 CFR 1.412(c)(1)-2(g)(2)(ii); 26 CFR 1.412(c)(1)-2(g)(3); "
    "26 CFR 1.412(c)(3)-1(b)(1); 26 CFR 1.412(c)(3)-1(b)(1)(iii); "
    "26 CFR 1.412(c)(3)-1(b)(2)(i); Rev. Proc. 2000-40; Rev. Rul. 81-213",
    example={
        "interest_rate": "7%",
        "normal_cost": 400_000,
        "credit_balance": 90_000,
        "net_amortization": 150_000,
        "contributions": [{"date": "2026-07-01", "amount": 600_000}],
    },
)
def funding_standard_account(w: Working, facts: FundingAccountFacts) -> Quantity:
    """The closing balance is credits less charges, with interest. If negative, it is a deficiency.

    The credits are last year's balance, contributions and withdrawal liability payments.
    """
    next_year = add_years(facts.begins(w.law_year), 1)
    if any(flow.day > final_due_date(next_year) for flow in facts.contributions):
        raise FactError("contributions", "one is more than 8 1/2 months after the plan year")
    charges = year_end_charges(w, facts)
    credits = [balance_with_interest(w, facts)]
    w.note("paid_after_year_end", any(flow.day >= next_year for flow in facts.contributions))
    for name, flows, citation in (
        ("contributions", facts.contributions, "IRC 431(b)(3)(A)"),
        ("withdrawal_payments", facts.withdrawal_payments, "IRC 431(b)(7)(A)"),
    ):
        if flows:
            paid = at_year_end(name, flows, facts.interest_rate, next_year, facts.interest_method)
            credits.append(w.step(f"{name}_with_interest", paid, citation))
    return w.step("closing_balance", less(plus(*credits), charges), "IRC 431(a)")
