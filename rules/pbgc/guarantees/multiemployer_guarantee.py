"""The benefit that the PBGC guarantees in an insolvent multiemployer plan."""

from datetime import date
from typing import Self

from pydantic import Field, model_validator

from rules.actuarial.dates import add_days, whole_months
from rules.core import (
    Count,
    Date,
    FactError,
    Factor,
    Facts,
    Money,
    Quantity,
    Working,
    count,
    dollars,
    least,
    rule,
    total,
)


class AccrualRate(Facts):
    monthly_per_year: Money
    """The monthly benefit for each year of service, past and future."""
    effective: Date | None = None
    """The effective date. Leave it out for a rate that is at least 60 months old."""
    adopted: Date | None = None
    """The date the documents were executed, if it differs."""

    @property
    def in_effect(self) -> date:
        return max(self.effective or date.min, self.adopted or date.min)


class GuaranteedGroup(Facts):
    name: str = "Smith"
    """The participant or group."""
    people: Count = count(1)
    """How many people have these facts."""
    years_of_service: Factor
    """Years of credited service, with fractions."""
    monthly_benefit: Money | None = None
    """Instead of the plan's rates: the monthly benefit."""
    recent_increases: Money = dollars(0)
    """The part of that benefit that has been in effect for less than 60 months."""
    benefit_at_normal_retirement: Money | None = None
    """The life annuity at normal retirement age, if the benefit is more than that."""
    vested: bool = True
    """The benefit is vested, and not just because the plan has terminated."""

    @model_validator(mode="after")
    def _increases_are_part_of_the_benefit(self) -> Self:
        if self.recent_increases > (self.monthly_benefit or 0):
            raise FactError("recent_increases", "cannot be more than the monthly benefit")
        return self


class MultiemployerGuaranteeFacts(Facts):
    insolvency_date: Date | None = None
    """The start of the insolvency year or, if earlier, of the year of a mass withdrawal."""
    provisions: list[AccrualRate] = Field(default=[])
    """The plan's benefit rates."""
    participants: list[GuaranteedGroup] = Field(min_length=1)
    """The people whose guarantees are wanted."""


def _eligible_rate(w: Working, facts: MultiemployerGuaranteeFacts) -> Quantity:
    def is_seasoned(rate: AccrualRate) -> bool:
        if rate.in_effect == date.min:
            return True
        if facts.insolvency_date is None:
            raise FactError("insolvency_date", "is needed to date the benefit rates")
        months = whole_months(rate.in_effect, add_days(facts.insolvency_date, 1))
        return months >= int(w.law.multiemployer_guarantee_months)

    rates = sorted(facts.provisions, key=lambda rate: rate.in_effect)
    seasoned = [rate.monthly_per_year for rate in rates if is_seasoned(rate)]
    w.note("too_new", [rate for rate in rates if not is_seasoned(rate)])
    eligible = min(seasoned[-1], rates[-1].monthly_per_year) if seasoned else dollars(0)
    return w.step("eligible_rate", eligible, "ERISA 4022A(b)")


def _accrual_rate(w: Working, group: GuaranteedGroup, plan_rate: Quantity | None) -> Quantity:
    benefit = group.monthly_benefit
    if benefit is None:
        if plan_rate is None:
            raise FactError("provisions", f"are needed, or else {group.name}'s monthly benefit")
        return w.step("accrual_rate", plan_rate)
    if group.recent_increases:
        benefit = w.step("eligible_benefit", benefit - group.recent_increases, "ERISA 4022A(b)")
    if group.benefit_at_normal_retirement is not None:
        benefit = least(benefit, group.benefit_at_normal_retirement)
    return w.step("accrual_rate", benefit / group.years_of_service, "ERISA 4022A(c)(2)")


def _guarantee(w: Working, group: GuaranteedGroup, plan_rate: Quantity | None) -> Quantity:
    w.note("group", group)
    if not w.step("is_vested", group.vested, "ERISA 4022A(a)"):
        return w.step("guaranteed", dollars(0), label="Guaranteed benefit")
    rate = _accrual_rate(w, group, plan_rate)
    full, partial = w.law.multiemployer_guarantee_full_rate, w.law.multiemployer_guarantee_next_rate
    share = w.law.multiemployer_guarantee_next_share
    covered = rate if rate <= full else full + share * least(rate - full, partial)
    covered = w.step("guaranteed_rate", covered, "ERISA 4022A(c)(1)")
    each = covered * group.years_of_service
    each = each if group.people == 1 else each * group.people
    return w.step("guaranteed", each, places=2, label="Guaranteed benefit")


@rule(
    "Multiemployer PBGC guarantee",
    topic="pbgc-guarantees",
    cites="ERISA 4022A(a); ERISA 4022A(b); ERISA 4022A(c)(1); ERISA 4022A(c)(2)",
    example={"participants": [{"years_of_service": 30, "monthly_benefit": 1200}]},
)
def multiemployer_guarantee(w: Working, facts: MultiemployerGuaranteeFacts) -> Quantity:
    """Each year of service is guaranteed at all of the first $11 and 75% of the next $33."""
    plan_rate = _eligible_rate(w, facts) if facts.provisions else None
    amounts = [
        _guarantee(w.part("person", group.name, label=group.name), group, plan_rate)
        for group in facts.participants
    ]
    return w.step("total_guaranteed", total(amounts), places=2)
