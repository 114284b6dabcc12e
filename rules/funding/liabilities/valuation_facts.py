"""The facts of a valuation under IRC 430: participants, provisions and assumptions."""

from functools import cached_property
from typing import Any, Literal, Self

from pydantic import Field, model_validator

from rules.actuarial.mortality import TableName
from rules.actuarial.segments import SegmentRates
from rules.core import (
    Age,
    Count,
    Date,
    FactError,
    Factor,
    Facts,
    Money,
    Number,
    Rate,
    Ratio,
    Share,
    SignedRate,
    Whole,
    Year,
    count,
    dollars,
    number,
    percent,
    total,
)
from rules.model.basis import CommutationValues, SegmentBasis
from rules.model.people.life import Life
from rules.model.people.valued import OwnFactors
from rules.model.plan.ancillary import DeathBenefit
from rules.model.plan.early_retirement import EarlyRetirement
from rules.model.plan.formula import BenefitFormula
from rules.model.plan.periodic_rate import by_year_or_month
from rules.model.valuation.assumptions import AssumedForm, Assumptions
from rules.model.valuation.decrements import Decrements, check_probabilities
from rules.valuation.stated import Counting, StatedAssumptions, decrements_of


class CommutationColumns(Facts):
    d: dict[Age, Factor] = Field(default={})
    """D, by age."""
    n: dict[Age, Number] = Field(default={})
    """N by age, for the frequency of payment: N(12) for a monthly pension."""


class SegmentCommutation(Facts):
    first: CommutationColumns = CommutationColumns()
    """At the first segment rate."""
    second: CommutationColumns = CommutationColumns()
    """At the second segment rate."""
    third: CommutationColumns = CommutationColumns()
    """At the third segment rate."""


def _basis_of(facts: "PaymentForm | ValuationFacts") -> dict[str, Any]:
    """The factors, functions and table, under the model's names."""
    segments = {
        f"{name}_segment": CommutationValues.model_construct(dx=columns.d, nx=columns.n)
        for name, columns in facts.commutation or ()
    }
    stated = {"annuity_factors": facts.annuity_factors, "mortality_table": facts.mortality_table}
    return {name: value for name, value in (stated | segments).items() if value}


class PaymentForm(Facts):
    kind: Literal["life", "certain_and_life", "joint_and_survivor", "lump_sum"] = "life"
    """How the benefit is paid."""
    probability: Share = percent(100)
    """The share of participants assumed to elect it."""
    conversion_factor: Factor = number(1)
    """The pension in this form for each $1 of life annuity."""
    years_certain: Whole = 0
    """The guaranteed years, or those left for a retiree."""
    survivor_percent: Share = percent(50)
    """The spouse's share under a joint and survivor annuity."""
    annuity_factors: dict[Age, Factor] = Field(default={})
    """The value of $1 a year in this form when it starts, by starting age."""
    mortality_table: TableName | None = None
    """For a lump sum: the IRC 417(e)(3) table, if it is not the valuation's."""
    commutation: SegmentCommutation | None = None
    """For a lump sum: functions on the IRC 417(e)(3) table at the funding segment rates."""
    paid_on_termination: bool = False
    """For a lump sum: whether one who terminates takes it at once, for the deferred pension."""
    plan_lump_sum_factors: dict[Age, Factor] = Field(default={})
    """The lump sum for $1 a year on the plan's own basis, by age. The greater value is used."""

    @cached_property
    def assumed(self) -> AssumedForm:
        basis, is_joint = _basis_of(self), self.kind == "joint_and_survivor"
        return AssumedForm.model_construct(
            kind="lump_sum" if self.kind == "lump_sum" else "annuity",
            years_certain=self.years_certain if self.kind == "certain_and_life" else 0,
            survivor_percent=self.survivor_percent if is_joint else percent(0),
            conversion_factor=self.conversion_factor,
            probability=self.probability,
            basis=SegmentBasis.model_construct(**basis) if basis else None,
            paid_on_termination=self.paid_on_termination,
            plan_lump_sum_factors=self.plan_lump_sum_factors,
        )


class Employee(Life):
    name: str = ""
    """What to call the participant in the solution."""
    birth_date: Date | None = None
    """Or give the age."""
    age: Age | None = None
    """Age on the valuation date."""
    hire_date: Date | None = None
    """Or give the service."""
    service: Number | None = None
    """Years of service on the first day of the plan year."""
    pay: dict[Year, Money] = Field(default={})
    """Pay by year, which may include the pay expected for the plan year."""
    prior_year_pay: Money | None = None
    """Instead of a history: pay for the year before the plan year."""
    current_year_pay: Money | None = None
    """Pay expected for the plan year. Left out, it is last year's with the salary scale."""
    accrued_benefit: Money | None = None
    """Instead of a formula: the annual benefit accrued on the first day of the plan year."""
    year_end_accrued_benefit: Money | None = None
    """Instead of a formula: the annual benefit expected on the last day of the plan year."""
    benefit_limit: Money | None = None
    """The most annual benefit that may be valued at the start of the year, under IRC 415."""
    year_end_benefit_limit: Money | None = None
    """The same limit at the end of the year, if it differs."""

    @model_validator(mode="after")
    def _dates_agree(self) -> Self:
        if (self.birth_date is None) == (self.age is None):
            raise FactError("age", "give either the age or the birth date")
        if self.hire_date and self.service is not None:
            raise FactError("service", "give either the service or the hire date")
        return self


class Participant(OwnFactors, Employee):
    status: Literal["active", "terminated", "retired"] = "active"
    """A retired participant's accrued benefit is the annual pension being paid."""
    lives: Count = count(1)
    """How many identical participants this entry stands for."""
    account_balance: Money | None = None
    """In a cash balance plan: the account on the first day of the plan year."""
    pay_credit: Money = dollars(0)
    """In a cash balance plan: the credit for the plan year."""
    form: PaymentForm | None = None
    """The form being paid or assumed, instead of the plan's assumed forms."""
    spouse_age: Age | None = None
    """On the valuation date. Left out, the spouse is the participant's age."""


class BenefitFacts(Counting):
    """What fixes a participant's accrued benefit at the start and the end of a plan year."""

    valuation_date: Date | None = None
    """Left out, it is 1/1 of the law year."""
    plan_year_start: Date | None = None
    """Left out, it is the valuation date, or 1/1 for a valuation on 12/31."""
    percent_of_pay: Rate | None = None
    """The annual benefit for each year of service, as a share of average pay."""
    monthly_per_year_of_service: Money | None = None
    """The monthly benefit for each year of service, in dollars."""
    years_averaged: Whole = 1
    """How many consecutive years of pay the plan averages, the highest being used."""
    most_service: Number | None = None
    """The most years of service that the formula counts."""
    salary_scale: SignedRate = percent(0)
    """The assumed yearly raise."""
    normal_retirement_age: Age = 65
    """When the accrued benefit is payable without reduction."""
    early_retirement_reduction: Rate = percent(0)
    """The reduction for each year that payments start early."""
    early_retirement_reduction_per_month: Rate | None = None
    """Instead, the reduction for each month, such as 5/9 of 1%."""
    early_retirement_factors: dict[Age, Ratio] = Field(default={})
    """Instead of a yearly reduction: the share of the accrued benefit paid, by starting age."""

    _one_early_rate = by_year_or_month(
        "early_retirement_reduction", "early_retirement_reduction_per_month"
    )

    @model_validator(mode="after")
    def _one_formula(self) -> Self:
        parts = (self.percent_of_pay, self.monthly_per_year_of_service, self.most_service)
        self.check_formula(has_another=any(each is not None for each in parts))
        return self

    @cached_property
    def benefit_formula(self) -> BenefitFormula | None:
        if self.percent_of_pay is None and self.monthly_per_year_of_service is None:
            return self.formula
        counts = self.most_service != 0
        return BenefitFormula.model_construct(
            rate=(counts and self.percent_of_pay) or percent(0),
            monthly_amount=(counts and self.monthly_per_year_of_service) or dollars(0),
            service_cap=self.most_service,
        )


class ValuationFacts(Decrements, BenefitFacts):
    participants: list[Participant] = Field(min_length=1)
    """Everyone who is valued."""
    segment_rates: SegmentRates = SegmentRates()
    """The rates for the plan year. A list of three is read in order."""
    retirement_age: Age | None = None
    """When everyone still working is assumed to retire. Left out, normal retirement age."""
    vesting: dict[Whole, Share] = Field(default={})
    """The vested percentage from each number of years of service on. Left out, 100%."""
    death_benefit: DeathBenefit | None = None
    """What is paid on death before the pension starts. Left out, nothing is."""
    mortality_before_retirement: bool = False
    """Whether the table or the commutation functions also apply before payments start."""
    annuity_factors: dict[Age, Factor] = Field(default={})
    """The value of $1 a year for life when it starts, where one rate discounts every payment."""
    commutation: SegmentCommutation | None = None
    """Commutation functions at each segment rate."""
    mortality_table: TableName | None = None
    """Instead of factors: a life table."""
    payments_per_year: Literal[1, 12] = 12
    """How often a pension valued from a table is paid."""
    forms: list[PaymentForm] = Field(default=[])
    """The forms assumed. Left out, a life annuity, or a lump sum for an account."""
    interest_crediting_rate: SignedRate | None = None
    """In a cash balance plan: the assumed rate of future interest credits."""
    pay_credit_at_start: bool = False
    """Whether the pay credit is made on the first day of the plan year, not the last."""
    account_conversion_factors: dict[Age, Factor] = Field(default={})
    """What an account is divided by to give an annual life annuity, by age."""
    at_risk_assumptions: bool = False
    """Assume the earliest retirement and the most valuable form, as IRC 430(i)(1)(B) does."""
    earliest_retirement_age: Age | None = None
    """The first age at which the plan lets a pension start."""
    early_retirement_service: Whole = 0
    """The years of service needed to retire early."""

    @model_validator(mode="after")
    def _assumptions_agree(self) -> Self:
        check_probabilities("vesting", self.vesting)
        if self.forms and total(form.probability for form in self.forms) != 1:
            raise FactError("forms", "the probabilities must add up to 100%")
        if self.mortality_before_retirement:
            self.check_own_mortality()
        for index, person in enumerate(self.participants):
            if person.survival_probability is not None and person.survival_probability > 1:
                raise FactError(f"participants.{index}.survival_probability", "is over 100%")
        return self

    @cached_property
    def early_terms(self) -> EarlyRetirement:
        return EarlyRetirement.model_construct(
            from_age=self.earliest_retirement_age,
            service=number(self.early_retirement_service),
            reduction_per_year=self.early_retirement_reduction or None,
            reduction_per_month=self.early_retirement_reduction_per_month or None,
            factors=self.early_retirement_factors,
        )

    @cached_property
    def assumptions(self) -> Assumptions:
        """A former employee's pension starts at the retirement age, unless the facts say not."""
        stated: dict[str, Any] = {"deferred_start_age": self.retirement_age}
        stated |= decrements_of(self) | _basis_of(self)
        return StatedAssumptions.model_construct(
            salary_scale=self.salary_scale,
            retirement_age=self.retirement_age,
            preretirement_mortality=self.mortality_before_retirement,
            forms=[form.assumed for form in self.forms],
            payments_per_year=self.payments_per_year,
            **stated,
        )
