"""The provisions and participants of a terminating single-employer plan."""

from datetime import date
from typing import Self

from pydantic import Field, model_validator

from rules.core import (
    Age,
    Date,
    FactError,
    Factor,
    Facts,
    Money,
    Number,
    Rate,
    Share,
    Whole,
    dollars,
    number,
    percent,
)
from rules.model.people.insured import InsuredBenefit
from rules.model.plan.early_retirement import EarlyRetirement
from rules.model.plan.formula import BenefitFormula, CompleteFormula
from rules.model.plan.periodic_rate import PeriodicRate, by_year_or_month, periodic
from rules.pbgc.guarantees.benefit_record import LONG_AGO, in_effect_from
from rules.pbgc.guarantees.maximum_guarantee import Annuitant, GuaranteeDates

_DATES = {"effective", "adopted", "event_date", "applies_to_former_employees"}
_FORMULA = {"monthly_benefit", "monthly_per_year", "pay_rate_per_year", "pay_rate", "formula"}
_EARLY_REDUCTION = {"early_reduction_per_year", "early_reduction_per_month"}


class Provision(Facts):
    """The plan's terms from one date. Terms that an amendment leaves out stay as they were."""

    effective: Date | None = None
    """The effective date. It may be left out of the first provision."""
    adopted: Date | None = None
    """The adoption date, if it differs."""
    event_date: Date | None = None
    """For a shutdown or similar benefit, the date of the event."""
    applies_to_former_employees: bool = False
    """An amended formula also reaches those who left before it took effect."""
    monthly_benefit: Money | None = None
    """Instead of a formula: the monthly amount, as payable at commencement in the chosen form."""
    monthly_per_year: Money | None = None
    """The monthly benefit for each year of service."""
    pay_rate_per_year: Rate | None = None
    """The share of average pay for each year of service."""
    pay_rate: Share | None = None
    """A share of average pay that does not depend on service."""
    formula: CompleteFormula | None = None
    """Instead of the three above: a tiered, integrated or fractional formula."""
    service_cap: Whole | None = None
    """The most years of service that count."""
    early_retirement_age: Age | None = None
    """The earliest retirement age."""
    early_retirement_service: Whole = 0
    """The years of service needed to retire early."""
    early_reduction_per_year: Rate | None = None
    """The reduction for each year that payments begin early."""
    early_reduction_per_month: Rate | None = None
    """Instead, the reduction for each month, such as 5/9 of 1%."""
    reduced_from_age: Age | None = None
    """The age from which the reduction is counted, if not normal retirement age."""
    early_factors: dict[Age, Share] = Field(default={})
    """Instead of a yearly reduction, the share of the benefit payable at each age."""
    unreduced_age: Age | None = None
    """The age from which an early benefit is unreduced."""
    unreduced_service: Whole = 0
    """The years of service needed for the unreduced benefit."""
    vesting: dict[Whole, Share] = Field(default={})
    """The vested percentage from each number of years of service. Full if it is left out."""

    _one_early_rate = by_year_or_month("early_reduction_per_year", "early_reduction_per_month")

    @property
    def early_reduction(self) -> PeriodicRate | None:
        return periodic(self.early_reduction_per_year, self.early_reduction_per_month)

    @property
    def early_retirement(self) -> EarlyRetirement:
        return EarlyRetirement(
            reduction_per_year=self.early_reduction_per_year,
            reduction_per_month=self.early_reduction_per_month,
            reduced_from_age=self.reduced_from_age,
            factors=self.early_factors,
            unreduced_age=self.unreduced_age,
            unreduced_service=None
            if self.unreduced_age is None
            else number(self.unreduced_service),
        )

    @property
    def short_formulas(self) -> list[BenefitFormula]:
        """The benefit for each year of service, and the one that does not depend on service."""
        by_year = BenefitFormula(
            monthly_amount=self.monthly_per_year or dollars(0),
            rate=self.pay_rate_per_year or percent(0),
            service_cap=number(self.service_cap) if self.service_cap else None,
        )
        flat = BenefitFormula.model_construct(kind="flat", rate=self.pay_rate)
        accrues = bool(by_year.rate or by_year.monthly_amount) and self.service_cap != 0
        return [by_year] * accrues + [flat] * bool(flat.rate)

    @property
    def in_effect(self) -> date:
        return in_effect_from(self.effective, self.adopted, self.event_date)

    @property
    def has_formula(self) -> bool:
        return any(getattr(self, name) is not None for name in _FORMULA)

    @property
    def uses_pay(self) -> bool:
        return bool(
            self.pay_rate or self.pay_rate_per_year or (self.formula and self.formula.uses_pay)
        )

    def reaches(self, person: "InsuredPerson") -> bool:
        """Whether an amendment applies. A shutdown benefit may be granted after the layoff."""
        if self.applies_to_former_employees or self.monthly_benefit is not None:
            return True
        since = self.effective or self.in_effect
        if self.event_date:
            if person.commencement_date and person.commencement_date < self.event_date:
                return False
            since = min(since, self.event_date)
        return since <= person.works_until(date.max)

    def amending(self, earlier: "Provision") -> "Provision":
        replaced = _DATES | _FORMULA if self.has_formula else _DATES
        if self.early_reduction:
            replaced = replaced | _EARLY_REDUCTION
        kept = earlier.model_fields_set - self.model_fields_set - replaced
        return self.model_copy(update={name: getattr(earlier, name) for name in kept})


class InsuredPerson(InsuredBenefit, Annuitant):
    name: str = "Smith"
    """What to call the participant."""
    hire_date: Date | None = None
    """The day that service begins."""
    participation_date: Date | None = None
    """The day of entry into the plan, if later than hire."""
    separation_date: Date | None = None
    """The last day of employment, if before payments begin."""
    service: Number | None = None
    """Instead of the hire date: years of service at termination, or at separation if earlier."""
    average_pay: Money | None = None
    """Instead of pay, the yearly average pay for the plan's formula."""
    average_pay_by_date: dict[Date, Money] = Field(default={})
    """Instead of pay, the plan's yearly average pay as of several dates."""
    monthly_benefit: Money | None = None
    """Instead of any formula: the monthly amount payable, the same under every provision."""
    plan_form_factor: Factor | None = None
    """The plan's own factor from its formula to the form of payment. None if unreduced."""
    vested_percent: Share | None = None
    """The vested percentage before the termination, instead of the plan's schedule."""
    ownership: Share = percent(0)
    """The share of the sponsor owned now, directly or indirectly."""
    mandatory_benefit: Money = dollars(0)
    """For priority category 2: the monthly benefit from mandatory employee contributions."""
    category_3_benefit: Money | None = None
    """The monthly benefit assigned to priority category 3, if it is given."""
    annuity_factor: Factor | None = None
    """To value the priority categories: the value at termination of $1 a year of the benefit."""

    def works_until(self, day: date) -> date:
        return min(day, self.separation_date or self.commencement_date or day)


class TerminatingPlan(GuaranteeDates):
    plan_effective_date: Date | None = None
    """The plan's effective date. That of the first provision if it is left out."""
    plan_adoption_date: Date | None = None
    """The date the plan was adopted, if it differs."""
    normal_retirement_age: Age = 65
    """The plan's normal retirement age."""
    years_averaged: Whole = 5
    """The highest consecutive years in the plan's average pay."""
    annual_cola: Rate = percent(0)
    """An automatic increase in a formula benefit on each anniversary of its commencement."""
    provisions: list[Provision] = Field(default=[])
    """The terms in effect five years before termination, then each amendment, oldest first."""
    participants: list[InsuredPerson] = Field(min_length=1)
    """The people whose benefits are wanted."""

    @model_validator(mode="after")
    def _dated(self) -> Self:
        for position, provision in enumerate(self.provisions):
            if position and provision.in_effect == LONG_AGO:
                raise FactError(f"provisions.{position}.effective", "is needed for an amendment")
        if self.began > self.termination_date:
            raise FactError("termination_date", "is before the plan began")
        if not self.years_averaged:
            raise FactError("years_averaged", "must be at least 1")
        return self

    @property
    def began(self) -> date:
        """The later of the plan's effective and adoption dates."""
        first = self.provisions[0] if self.provisions else Provision()
        is_original = self.plan_effective_date in (None, first.effective)
        days = [self.plan_effective_date, self.plan_adoption_date]
        return in_effect_from(*days, first.in_effect if is_original else None)

    def history(self, person: InsuredPerson) -> list[Provision]:
        """The whole terms that have applied to a person, in the order they came into effect."""
        first, *amendments = self.provisions or [Provision()]
        if first.in_effect < self.began:
            first = first.model_copy(update={"adopted": self.began})
        history = [first]
        for amendment in sorted(amendments, key=lambda each: each.in_effect):
            if amendment.reaches(person):
                history.append(amendment.amending(history[-1]))
        return history
