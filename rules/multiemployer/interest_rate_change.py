"""What a new valuation interest rate does to a multiemployer plan's charges."""

from pydantic import Field

from rules.actuarial.interest import annuity_due
from rules.core import Facts, Quantity, Rate, SignedMoney, Working, Year, dollars, less, plus, rule
from rules.model.valuation.account import AccountBase
from rules.multiemployer.account_bases import existing_bases, new_base


class RateChangeFacts(Facts):
    plan_year: Year | None = None
    """The first year at the new rate. The law year if left out."""
    prior_interest_rate: Rate
    """The old rate."""
    interest_rate: Rate
    """The new rate."""
    normal_cost_increase: SignedMoney = dollars(0)
    """The change in the normal cost."""
    accrued_liability_increase: SignedMoney = dollars(0)
    """The change in the accrued liability."""
    bases: list[AccountBase] = Field(default=[])
    """Every other base, including one for last year's experience."""


@rule(
    "Effect of a new interest rate on the minimum",
    topic="multiemployer-funding",
    cites="IRC 431(b); IRC 431(b)(2)(B); IRC 431(b)(3)(B); IRC 431(b)(4); IRC 431(b)(7)(G); "
    "IRC 431(d); Rev. Proc. 2000-40",
    example={
        "prior_interest_rate": "7.5%",
        "interest_rate": "7%",
        "normal_cost_increase": 25_000,
        "accrued_liability_increase": 400_000,
        "bases": [{"established": 2021, "installment": 120_000}],
    },
)
def interest_rate_change(w: Working, facts: RateChangeFacts) -> Quantity:
    """The charges at the valuation date change by a new normal cost, a new base and new
    installments on the old bases."""
    year, old_rate = facts.plan_year or w.law_year, facts.prior_interest_rate
    rate = facts.interest_rate
    changes = [facts.normal_cost_increase]
    for base in existing_bases(
        w, facts.bases, year=year, old_rate=old_rate, rate=rate, with_balances=True
    ):
        before = base.w.notes["base"].installment
        if base.w.find("old_installment"):
            before = base.w.amount("old_installment")
        elif before is None:
            factor = annuity_due(old_rate, base.w.notes["years_left"])
            before = base.w.amount("balance") / factor
        changes.append(
            base.w.step("change", less(base.installment, before), label="Change in the installment")
        )
    if increase := facts.accrued_liability_increase:
        changes.append(new_base(w, "assumptions", increase, rate, year, None).installment)
    return w.step("change_in_charges", plus(*changes))
