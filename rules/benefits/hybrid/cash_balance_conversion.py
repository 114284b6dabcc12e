"""The least benefit after a traditional plan is converted to a cash balance plan."""

from typing import Self

from pydantic import model_validator

from rules.benefits.accrual.accrued_benefit import AccruedBenefitFacts, benefit_from
from rules.benefits.hybrid.cash_balance import CashBalanceFacts, cash_balance
from rules.core import (
    FactError,
    Factor,
    Facts,
    Money,
    Quantity,
    Working,
    greatest,
    rule,
)


class ConversionFacts(Facts):
    frozen_benefit: Money | None = None
    """The benefit accrued under the old formula at conversion, in the accounts' period."""
    before: AccruedBenefitFacts | None = None
    """Instead: the old formula, with service and pay at conversion."""
    old_plan_factor: Factor | None = None
    """For an early start or another form: the part of that benefit that the old terms pay."""
    frozen_lump_sum: Money | None = None
    """Instead, for a lump sum: the old benefit's value now. The accounts then need no factor."""
    opening_account: CashBalanceFacts | None = None
    """Any opening balance that stands for the old benefit, with interest credits only."""
    new_account: CashBalanceFacts
    """The account for service after the conversion, with its annuity factor."""

    @model_validator(mode="after")
    def _comparable(self) -> Self:
        as_annuity = self.frozen_lump_sum is None
        if not as_annuity and (self.frozen_benefit or self.before or self.old_plan_factor):
            raise FactError("frozen_lump_sum", "cannot be given along with the old annuity")
        for name in ("opening_account", "new_account"):
            if (account := getattr(self, name)) and account.has_factor != as_annuity:
                problem = "is needed" if as_annuity else "has no place in a lump sum"
                raise FactError(f"{name}.annuity_factor", problem)
        for name in ("before", "opening_account"):
            if (other := getattr(self, name)) and other.period != self.new_account.period:
                raise FactError(f"{name}.period", "must be the same as that of the new account")
        return self


def _old_benefit(w: Working, facts: ConversionFacts) -> Quantity:
    """The benefit from before the conversion, at the time and in the form being paid."""
    if facts.frozen_lump_sum is not None:
        return w.step("frozen_lump_sum", facts.frozen_lump_sum, label="Value of the old benefit")
    frozen = benefit_from(w, "frozen_benefit", facts.frozen_benefit, facts.before)
    if facts.old_plan_factor is None:
        return frozen
    return w.step(
        "frozen_benefit_payable",
        frozen * facts.old_plan_factor,
        "26 CFR 1.411(b)(5)-1(c)(3)",
        label="Old benefit on the old plan's factors",
    )


@rule(
    "Conversion to a cash balance plan",
    topic="hybrid-plans",
    cites="IRC 411(b)(1)(C); IRC 411(b)(4)(C); IRC 411(b)(5)(B)(iii); "
    "26 CFR 1.401(a)(17)-1(b)(3)(ii); 26 CFR 1.411(b)(5)-1(c)(3); 29 CFR 2530.204-2(c)(1); "
    "29 CFR 2530.204-2(d)",
    calls=[cash_balance],
    example={
        "frozen_benefit": 12_000,
        "opening_account": {"opening_balance": 130_000, "annuity_factor": 12},
        "new_account": {"opening_balance": 24_000, "annuity_factor": 12},
    },
)
def cash_balance_conversion(w: Working, facts: ConversionFacts) -> Quantity:
    """A conversion must give the old accrued benefit plus the new accruals, with no wear-away."""
    past = _old_benefit(w, facts)
    if facts.opening_account:
        opening = cash_balance(w.part("opening", label="Opening account"), facts.opening_account)
        past = w.step("old_benefit", past, label="Benefit from the old formula")
        opening = w.step("opening_benefit", opening, label="Benefit from the opening account")
        past = w.step("past_service_benefit", greatest(past, opening), "26 CFR 1.411(b)(5)-1(c)(3)")
    future = cash_balance(w.part("new", label="New account"), facts.new_account)
    if facts.frozen_lump_sum is not None:
        return w.step("lump_sum", past + future, "IRC 411(b)(5)(B)(iii)")
    return w.step("accrued_benefit", past + future, "IRC 411(b)(5)(B)(iii)")
