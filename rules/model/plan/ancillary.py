"""What a plan pays besides the pension: a benefit on death before it starts, and a supplement."""

from typing import Literal, Self

from pydantic import Field, model_validator

from rules.core import Age, FactError, Money, Number, Share, dollars, number
from rules.model.described import Described


class BenefitAmount(Described):
    """A benefit in the three parts that 26 CFR 1.430(d)-1(c)(1)(ii) allocates differently."""

    accrued_benefit_multiple: Number = number(0)
    """The benefit for each $1 of annual accrued benefit: 0 if it does not depend on it."""
    amount_per_year_of_service: Money = dollars(0)
    """A further benefit that depends on service alone."""
    flat_amount: Money = dollars(0)
    """A further benefit that depends on neither, such as a year's Social Security supplement."""
    minimum_benefit: Money | None = None
    """A floor under the part that depends on the accrued benefit."""
    service_projected: bool = False
    """Whether the multiple applies to the benefit with service to normal retirement age."""


class DeathBenefit(BenefitAmount):
    kind: Literal["single_sum", "present_value", "spouse_annuity"] = Field(
        default="single_sum", title="Benefit on death before retirement"
    )
    """A sum on death in service, the whole value of the accrued benefit, or a spouse's pension."""
    spouse_percent: Share | None = None
    """The spouse's part of the pension that could first have begun, after any joint form's cost."""

    @model_validator(mode="after")
    def _is_one_kind(self) -> Self:
        if (self.kind == "spouse_annuity") != (self.spouse_percent is not None):
            raise FactError("spouse_percent", "is needed for a spouse's annuity, and only for one")
        if (self.kind == "single_sum") != self.states(*BenefitAmount.model_fields):
            raise FactError("kind", "a single sum, and only a single sum, needs an amount")
        return self

    def changed_by(self, changes: Described, *, only: type[Described] | None = None) -> Self:
        """An amendment that states a death benefit replaces the whole of the old one."""
        return changes if isinstance(changes, type(self)) else self


class Supplement(Described):
    annual_amount: Money = Field(title="Yearly supplement")
    """What is paid each year to someone who retires early from active service."""
    until_age: Age
    """The age at which it stops."""
    service: Number = Field(default=number(0), title="Service for the supplement")
    """The years of service needed on retiring."""


class AncillaryTerms(Described):
    death_benefit: DeathBenefit | None = None
    """What is paid on death before the pension starts. Left out, a valuation counts nothing."""
    supplement: Supplement | None = None
    """A temporary supplement to an early pension."""
