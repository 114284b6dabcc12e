"""High-three average pay, on which the IRC 415(b) compensation limit rests."""

from pydantic import Field

from rules.benefits.accrual.average_pay import AveragePayFacts, average_pay, capped_pay
from rules.core import (
    Factor,
    Facts,
    Money,
    Quantity,
    Working,
    Year,
    ceil,
    dollars,
    greatest,
    product,
    total,
)


class PayFacts(Facts):
    pay: dict[Year, Money] = Field(default={})
    """Pay by calendar year, before the IRC 401(a)(17) limit."""
    pay_limits: dict[Year, Money] = Field(default={})
    """IRC 401(a)(17) limits to use instead of the published ones, by year."""
    high_three_pay: Money | None = None
    """Instead of pay: the high-three average. With neither, only the dollar limit is found."""
    adjustments_since_severance: list[Factor] = Field(default=[])
    """Yearly cost-of-living factors for the compensation limit, if the plan applies them."""
    severance_year: Year | None = None
    """With those factors, for someone later rehired: the year of the severance."""

    @property
    def paid(self) -> dict[int, Quantity]:
        """Years of a break have no pay, and the years on either side count as consecutive."""
        return {year: amount for year, amount in self.pay.items() if amount}


def _highest_average(w: Working, facts: PayFacts, pay: dict[int, Quantity]) -> Quantity:
    years = w.law.high_pay_years_415b
    return average_pay(
        w, AveragePayFacts(pay=pay, years_averaged=years, pay_limits=facts.pay_limits)
    )


def high_three_pay(w: Working, facts: PayFacts, service: Quantity) -> Quantity | None:
    pay, average = facts.paid, facts.high_three_pay
    if not pay:
        average = dollars(0) if facts.pay else average
    elif service < min(len(pay), w.law.high_pay_years_415b) and len(pay) <= ceil(service) + 1:
        capped = [
            capped_pay(w.part("year", year), year, [amount], facts.pay_limits)
            for year, amount in sorted(pay.items())
        ]
        average = total(capped) / greatest(service, 1)
    else:
        w.note("has_break", max(pay) - min(pay) >= len(pay))
        average = _highest_average(w.part("high_three", label="High three years"), facts, pay)
    if average is None:
        return None
    return w.step("high_three_pay", average, "IRC 415(b)(3)", label="High-three average pay")


def indexed_pay(w: Working, facts: PayFacts, high_three: Quantity) -> Quantity:
    """Only the average as it stood at severance is indexed, never pay earned after a rehire."""
    severed, factors = facts.severance_year, facts.adjustments_since_severance
    if severed is None or severed >= max(facts.paid):
        return w.step("indexed_high_three_pay", product([high_three, *factors]), "IRC 415(d)(1)(B)")
    earlier = {year: amount for year, amount in facts.paid.items() if year <= severed}
    part = w.part("at_severance", label="High three years at severance")
    average = _highest_average(part, facts, earlier)
    indexed = w.step("indexed_high_three_pay", product([average, *factors]), "IRC 415(d)(1)(B)")
    return w.step(
        "pay_after_rehire",
        greatest(indexed, high_three),
        "26 CFR 1.415(d)-1(a)(2)(iii)",
        label="High-three pay that applies after the rehire",
    )
