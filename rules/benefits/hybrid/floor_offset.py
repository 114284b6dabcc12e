"""The defined benefit that is left after the offset for a defined contribution account."""

from typing import Self

from pydantic import model_validator

from rules.benefits.accrual.accrued_benefit import AccruedBenefitFacts, benefit_from
from rules.benefits.hybrid.annuity_purchase import DeferredAnnuityFacts, deferred_annuity
from rules.core import (
    FactError,
    Money,
    Quantity,
    Working,
    dollars,
    greatest,
    rule,
)


class FloorOffsetFacts(DeferredAnnuityFacts):
    gross_benefit: Money | None = None
    """The floor: the benefit under the defined benefit formula, before the offset."""
    benefit: AccruedBenefitFacts | None = None
    """Instead: the facts from which to work it out."""
    account_balance: Money | None = None
    """The participant's account in the defined contribution plan."""
    elective_deferrals: Money = dollars(0)
    """The part of that account that comes from 401(k) deferrals."""
    account_annuity: Money | None = None
    """Instead of the balance: the pension that the offsetting account provides."""

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if (self.account_balance is None) == (self.account_annuity is None):
            raise FactError("account_balance", "give either the balance or its annuity")
        if self.elective_deferrals > (self.account_balance or 0):
            raise FactError("elective_deferrals", "is more than the account balance")
        if self.benefit and self.benefit.period != self.period:
            raise FactError("period", "must be the same as that of the benefit")
        return self


def offset_annuity(w: Working, facts: FloorOffsetFacts) -> Quantity:
    """The pension from the part of the account that may be offset."""
    if (account := facts.account_balance) is None:
        return facts.account_annuity or dollars(0)
    if facts.elective_deferrals:
        rest, label = account - facts.elective_deferrals, "Account that may be offset"
        account = w.step("offset_account", rest, "IRC 401(k)(4)(A)", label=label)
    return deferred_annuity(w, account, facts)


@rule(
    "Floor-offset benefit",
    topic="hybrid-plans",
    cites="IRC 401(a)(17); IRC 401(k)(4)(A); IRC 411(a)(7)(A); IRC 411(b)(1)(C); "
    "IRC 411(b)(4)(C); 26 CFR 1.401(a)(17)-1(b)(2); 26 CFR 1.401(a)(17)-1(b)(3)(ii); "
    "26 CFR 1.401(a)(17)-1(b)(3)(iii); 26 CFR 1.401(a)(17)-1(b)(4); "
    "29 CFR 2530.204-2(c)(1); 29 CFR 2530.204-2(d)",
    example={
        "gross_benefit": 30_000,
        "account_balance": 90_000,
        "age": 55,
        "projection_rate": "7.5%",
        "annuity_factor": 10,
    },
)
def floor_offset(w: Working, facts: FloorOffsetFacts) -> Quantity:
    """The defined benefit plan pays only what the account's annuity leaves of the floor."""
    gross = benefit_from(w, "gross_benefit", facts.gross_benefit, facts.benefit)
    offset = offset_annuity(w, facts)
    difference = w.step("gross_less_offset", gross - offset, label="Floor less the offset")
    return w.step("net_benefit", greatest(difference, 0), label="Net defined benefit")
