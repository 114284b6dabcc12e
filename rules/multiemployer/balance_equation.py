"""The tie between the unfunded liability, the bases and the credit balance."""

from pydantic import Field

from rules.core import (
    FactError,
    Facts,
    Money,
    Quantity,
    Rate,
    SignedMoney,
    Working,
    Year,
    less,
    rule,
)
from rules.model.valuation.account import AccountBase
from rules.multiemployer.account_bases import existing_bases
from rules.multiemployer.account_charges import outstanding


class BalanceEquationFacts(Facts):
    plan_year: Year | None = None
    """The year at whose start the equation is struck. The law year if left out."""
    interest_rate: Rate
    """The valuation interest rate."""
    bases: list[AccountBase] = Field(min_length=1)
    """All of the amortization bases."""
    credit_balance: SignedMoney | None = None
    """Give this to find the unfunded liability. A funding deficiency is negative."""
    accrued_liability: Money | None = None
    """Give this and the assets to find the credit balance."""
    actuarial_assets: Money | None = None
    """The actuarial value of assets."""


@rule(
    "Balance equation",
    topic="multiemployer-funding",
    cites="IRC 431(b); IRC 431(b)(4); IRC 431(d); 26 CFR 1.412(c)(3)-1(b)(1)",
    example={
        "interest_rate": "7%",
        "bases": [{"source": "amendment", "established": 2020, "original_amount": 1_500_000}],
        "credit_balance": 90_000,
    },
)
def balance_equation(w: Working, facts: BalanceEquationFacts) -> Quantity:
    """The unfunded liability equals the outstanding bases less the credit balance."""
    rate, year = facts.interest_rate, facts.plan_year or w.law_year
    carried = existing_bases(
        w, facts.bases, year=year, old_rate=rate, rate=rate, with_balances=True
    )
    bases, citation = outstanding(w, carried), "26 CFR 1.412(c)(3)-1(b)(1)"
    if facts.credit_balance is not None and facts.accrued_liability is None:
        return w.step("unfunded_liability", less(bases, facts.credit_balance), citation)
    if facts.credit_balance is not None:
        raise FactError("credit_balance", "leave out either this or the accrued liability")
    if facts.accrued_liability is None or facts.actuarial_assets is None:
        raise FactError("credit_balance", "is needed, or both the accrued liability and the assets")
    unfunded = w.step("unfunded_liability", facts.accrued_liability - facts.actuarial_assets)
    return w.step("credit_balance", less(bases, unfunded), citation)
