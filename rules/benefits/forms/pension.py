"""A pension as an exam states it: by the month or by the year, and perhaps not fully vested."""

from typing import Self

from pydantic import model_validator

from rules.core import FactError, Facts, Money, Quantity, Share, Working, percent


class Pension(Facts):
    monthly_benefit: Money | None = None
    """The benefit a month, before any adjustment that the rule makes."""
    annual_benefit: Money | None = None
    """The same benefit a year, instead of the monthly amount."""
    vested_percent: Share = percent(100)
    """The part of the benefit that is vested."""

    @model_validator(mode="after")
    def _one_amount(self) -> Self:
        if (self.monthly_benefit is None) == (self.annual_benefit is None):
            raise FactError("monthly_benefit", "give either a monthly or an annual benefit")
        if self.vested_percent > 1:
            raise FactError("vested_percent", "cannot be more than 100%")
        return self


def monthly_pension(w: Working, facts: Pension) -> Quantity:
    """The vested benefit a month."""
    stated = facts.monthly_benefit if facts.annual_benefit is None else facts.annual_benefit / 12
    assert stated is not None
    monthly = w.step("monthly_benefit", stated, places=2)
    if facts.vested_percent == 1:
        return monthly
    return w.step("vested_benefit", monthly * facts.vested_percent, "IRC 411(a)(2)", places=2)
