"""A plan's terms for starting a benefit early, which survivor annuities and QDROs also use."""

from fractions import Fraction
from typing import Self

from pydantic import Field, model_validator

from rules.benefits.forms.pension import Pension
from rules.core import (
    Age,
    FactError,
    Number,
    Quantity,
    Rate,
    Ratio,
    Share,
    Unit,
    Working,
    greatest,
)
from rules.model.basis import Basis, change_of_age
from rules.model.people.life import Life
from rules.model.plan.early_retirement import EarlyRetirement, Reduction
from rules.model.plan.periodic_rate import by_year_or_month, periodic


class EarlyTerms(Pension, Life):
    normal_retirement_age: Age = 65
    """The age from which the accrued benefit is payable."""
    reduction_per_year: Rate | None = None
    """One reduction for every year that payments begin early."""
    reduction_per_month: Rate | None = None
    """Instead, one reduction for every month, such as 5/9 of 1%."""
    reductions: list[Reduction] = Field(default=[])
    """Instead, reductions in tiers, beginning with the years nearest the unreduced age."""
    early_retirement_factor: Share | None = None
    """Instead, the part of the benefit that the plan pays at this age."""
    early_retirement_factors: dict[Age, Ratio] = Field(default={})
    """The same by age. At an age that is listed, it comes before any reduction."""
    unreduced_age: Age | None = None
    """The age from which the plan's reductions are counted, if before normal retirement age."""
    years_of_service: Number | None = None
    """The participant's service."""
    service_for_subsidy: Number | None = None
    """The service needed for the plan's own reductions. With less, the reduction is actuarial."""
    basis: Basis | None = None
    """The plan's basis for actuarial equivalence."""

    _one_rate = by_year_or_month("reduction_per_year", "reduction_per_month")

    @model_validator(mode="after")
    def _one_schedule(self) -> Self:
        rate = periodic(self.reduction_per_year, self.reduction_per_month)
        ways = (rate, self.reductions or None, self.early_retirement_factor)
        if sum(way is not None for way in ways) > 1:
            raise FactError("reductions", "give one rate, tiers or a factor, but only one of them")
        if self.unreduced_age is not None and self.unreduced_age > self.normal_retirement_age:
            raise FactError("unreduced_age", "cannot be after normal retirement age")
        return self

    @property
    def schedule(self) -> EarlyRetirement:
        return EarlyRetirement(
            reduction_per_year=self.reduction_per_year,
            reduction_per_month=self.reduction_per_month,
            reductions=self.reductions,
            reduced_from_age=self.unreduced_age,
        )

    def stated_factor(self, age: int) -> Quantity | None:
        return self.early_retirement_factors.get(age, self.early_retirement_factor)

    def has_schedule(self, age: int) -> bool:
        return self.schedule.has_schedule or self.stated_factor(age) is not None

    def has_service(self, needed: Quantity | None) -> bool:
        if needed is None:
            return True
        if self.years_of_service is None:
            raise FactError("years_of_service", "is needed to test the service condition")
        return self.years_of_service >= needed


def _scheduled_factor(w: Working, terms: EarlyTerms, months_of_age: int) -> Quantity:
    schedule, normal_age = terms.schedule, terms.normal_retirement_age
    age = Fraction(months_of_age, 12)
    if (factor := terms.stated_factor(int(age))) is not None:
        return factor
    w.note("counted_from", terms.unreduced_age or normal_age)
    w.note("months_early", schedule.months_early(normal_age, age))
    lost = schedule.reduction(normal_age, age)
    return 1 - w.step("reduction", lost, label="Early retirement reduction")


def scheduled_benefit(
    w: Working, terms: EarlyTerms, monthly: Quantity, age: int, months: int = 0
) -> Quantity:
    """The life annuity under the plan's own table of reductions."""
    factor = _scheduled_factor(w, terms, 12 * age + months)
    factor = w.step("early_retirement_factor", factor, unit=Unit.PERCENT)
    return w.step(
        "scheduled_benefit",
        monthly * factor,
        label="Early benefit on the plan's reductions",
        places=2,
    )


def equivalent_benefit(
    w: Working, basis: Basis | None, monthly: Quantity, normal_age: int, age: int
) -> Quantity:
    """The life annuity from this age that is worth as much as the accrued benefit."""
    if basis is None:
        raise FactError("basis", "is needed for an actuarial reduction")
    factor = change_of_age(w, basis, normal_age, age)
    return w.step(
        "equivalent_benefit",
        monthly * factor,
        "IRC 411(c)(3)",
        label="Actuarially equivalent early benefit",
        places=2,
    )


def early_benefit(
    w: Working,
    terms: EarlyTerms,
    monthly: Quantity,
    age: int,
    *,
    months: int = 0,
    at_least_equivalent: bool = False,
) -> Quantity:
    """The life annuity that the plan pays from this age. Give it a part of its own."""
    w.note("age", age)
    if age >= terms.normal_retirement_age:
        return w.step("early_benefit", monthly, places=2)
    scheduled = terms.has_schedule(age)
    if scheduled and terms.service_for_subsidy is not None:
        scheduled = w.step(
            "earns_subsidy",
            terms.has_service(terms.service_for_subsidy),
            label="Has the service for the plan's own reductions",
        )
    amounts = [scheduled_benefit(w, terms, monthly, age, months)] if scheduled else []
    if at_least_equivalent or not scheduled:
        if months:
            raise FactError("commencement_months", "cannot be used with an actuarial reduction")
        amounts.append(
            equivalent_benefit(w, terms.basis, monthly, terms.normal_retirement_age, age)
        )
    return w.step("early_benefit", greatest(*amounts), places=2, label=f"Life annuity at {age}")
