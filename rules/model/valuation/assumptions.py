"""What the actuary assumes in valuing the plan."""

from typing import Literal, Self

from pydantic import Field, model_validator

from rules.core import Age, FactError, Factor, Quantity, Rate, Share, SignedRate, percent, total
from rules.model.basis import SegmentBasis
from rules.model.described import assumed, need
from rules.model.plan.form import Form
from rules.model.valuation.decrements import Decrements

CostMethod = Literal[
    "unit_credit",
    "projected_unit_credit",
    "entry_age_normal",
    "aggregate",
    "individual_aggregate",
    "frozen_initial_liability",
    "attained_age_normal",
]
CostLevel = Literal["dollar", "percent_of_pay"]


class AssumedForm(Form):
    """A form of payment that some participants are assumed to elect."""

    probability: Share = Field(default=percent(100), title="Share electing")
    """The share of participants assumed to elect it."""
    basis: SegmentBasis | None = None
    """Its own factors or table, at the valuation's rates: for a lump sum, that of IRC 417(e)(3)."""
    paid_on_termination: bool = False
    """For a lump sum: whether one who terminates takes it at once, for the deferred pension."""
    plan_lump_sum_factors: dict[Age, Factor] = Field(default={})
    """The lump sum for $1 a year on the plan's own basis, by age. The greater value is used."""


class Assumptions(Decrements, SegmentBasis):
    """The interest rate is that of a cost method. Each valuation has its own segment rates."""

    salary_scale: SignedRate = assumed(percent(0), "Pay is assumed not to rise.")
    """The assumed yearly raise."""
    retirement_age: Age | None = assumed(
        None, "Everyone still working retires at normal retirement age."
    )
    """The age at which everyone still working is assumed to retire."""
    forms: list[AssumedForm] = assumed(
        [], "Everyone takes the normal form, or a lump sum from an account."
    )
    """The forms of payment assumed, with the share who elect each."""
    payments_per_year: Literal[1, 12] = 12
    """How often a pension valued from a table is paid."""
    married_percent: Share = assumed(percent(100), "Everyone is married.")
    """The share of participants who leave a spouse to take a death benefit."""
    supplement_factors: dict[Age, Factor] = Field(default={})
    """By retirement age: the value then of $1 a year until the supplement stops."""
    interest_crediting_rate: SignedRate | None = None
    """The assumed rate of future interest credits, if it is not the plan's present one."""
    pay_limit_growth: Rate = percent(0)
    """For the IRC 404(o) cushion of a plan that the PBGC covers: the yearly rise in the limit."""
    cost_method: CostMethod | None = None
    """The method by which a multiemployer or other plan outside IRC 430 is funded."""
    cost_level: CostLevel | None = Field(default=None, title="Normal costs are level by")
    """If left out: as a percentage of pay in a pay-related plan, and otherwise in dollars."""

    @property
    def deferral_rate(self) -> Quantity:
        """The one rate of interest for the years before retirement."""
        rate = self.preretirement_interest
        return need(self.interest) if rate is None else rate

    @model_validator(mode="after")
    def _agree(self) -> Self:
        if self.forms and total(form.probability for form in self.forms) != 1:
            raise FactError("forms", "the probabilities must add up to 100%")
        if self.preretirement_mortality:
            self.check_own_mortality()
        return self
