"""A plan's terms for entry, vesting, contributions and accounts."""

from typing import Any, Literal, Self

from pydantic import Field, model_validator

from rules.core import Age, FactError, Money, Rate, Share, SignedRate, Whole, Year
from rules.model.basis import Basis
from rules.model.described import Described, assumed
from rules.model.plan.distribution_terms import DistributionTerms
from rules.model.plan.formula import PayAverage, Tier, check_tiers
from rules.model.plan.vesting_schedules import (
    SCHEDULES,
    Schedule,
    ScheduleName,
    TopHeavySchedule,
    check_schedule,
)

EntryDates = Literal["latest_allowed", "immediate", "monthly", "quarterly", "semiannual", "annual"]
LaterPeriods = Literal["plan_year", "anniversary"]
CreditTiming = Literal["year_end", "year_start"]
Compounding = Literal["annual", "quarterly", "monthly"]
ContributionTiming = Literal["year_end", "mid_year", "year_start"]


def _one_of(*names: str) -> tuple[frozenset[str], ...]:
    return tuple(frozenset([name]) for name in names)


class BreakRules(Described):
    rule_of_parity: bool = assumed(True, "The plan applies the rule of parity.")
    """Whether a long run of breaks erases the service of someone with no vested benefit."""
    one_year_holdout: bool = assumed(False, "Service before a break counts again at once.")
    """Whether service before a break is held back until a year of service follows it."""


class Eligibility(BreakRules):
    minimum_age: Age = Field(default=0, title="Age for eligibility")
    """The plan's age condition."""
    months_of_service: Whole = Field(default=0, title="Months of service for eligibility")
    """The plan's service condition: 12 or 24 where hours are counted."""
    entry_dates: EntryDates = assumed(
        "immediate",
        "Employees enter the plan on the day that they become eligible.",
        others=("semiannual", "latest_allowed"),
    )
    """The plan's entry dates, counted from the first day of the plan year."""
    later_periods: LaterPeriods = assumed(
        "plan_year",
        "Eligibility periods after the first are plan years.",
        others=("anniversary",),
    )
    """Whether hours after the first 12 months go by plan years or by years from hire."""
    break_restarts_service: bool = assumed(False, "A break does not restart the two-year wait.")
    """Where over a year is required: whether a break before it is met erases earlier service."""


class VestingTerms(BreakRules):
    """A schedule's name may be written in place of these terms."""

    ways = _one_of("schedule", "percent_by_years")

    schedule: ScheduleName | None = Field(default=None, title="Vesting schedule")
    """The plan's schedule, if it is a standard one."""
    percent_by_years: dict[Whole, Share] = Field(default={}, title="Vested percentage")
    """Any other schedule: the vested percentage from each number of years."""
    top_heavy_schedule: TopHeavySchedule | None = Field(default=None, title="Top-heavy schedule")
    """The faster schedule that applies if the plan is top-heavy."""
    excludes_years_before_18: bool = assumed(False, "Service before age 18 counts for vesting.")
    """Whether the plan leaves out service before the youngest age that it must count."""
    excludes_years_before_plan: bool = assumed(
        False, "Service before the plan began counts for vesting."
    )
    """Whether the plan leaves out service before its effective date."""

    @model_validator(mode="before")
    @classmethod
    def _only_a_schedule(cls, data: Any) -> Any:
        return {"schedule": data} if isinstance(data, str) else data

    @model_validator(mode="after")
    def _one_schedule(self) -> Self:
        if self.schedule and self.percent_by_years:
            raise FactError("schedule", "give either a standard schedule or percentages by years")
        check_schedule(self.percent_by_years, "percent_by_years")
        return self

    @property
    def has_schedule(self) -> bool:
        return self.states("schedule", "percent_by_years")

    @property
    def percentages(self) -> Schedule:
        return SCHEDULES[self.schedule] if self.schedule else self.percent_by_years


class Credits(Described):
    tiers: list[Tier] = Field(default=[], title="Credits by service")
    """Instead of one rate: percentages of pay that change with service, in order."""
    credits_by_age: dict[Age, Rate] = Field(default={})
    """Instead: the percentage of pay for each year worked from each age."""

    @model_validator(mode="after")
    def _one_scale(self) -> Self:
        if len(stated := [name for way in self.ways for name in way if self.states(name)]) > 1:
            raise FactError(stated[1], f"give either this or {stated[0]}, not both")
        check_credit_tiers(self.tiers)
        return self


def check_credit_tiers(tiers: list[Tier]) -> None:
    check_tiers(tiers, "tiers")
    if any(tier.monthly_amount or tier.excess_rate for tier in tiers):
        raise FactError("tiers", "may hold only years and a rate")


class CashBalanceTerms(Credits):
    ways = _one_of("pay_credit_rate", "pay_credit", "tiers", "credits_by_age")

    pay_credit_rate: Rate | None = None
    """The yearly pay credit as a percentage of pay."""
    pay_credit: Money | None = None
    """Instead: the yearly pay credit in dollars."""
    pay_credit_timing: CreditTiming = assumed(
        "year_end", "Pay credits are made at the end of the year.", others=("year_start",)
    )
    """A credit at the start of a year earns that year's interest."""
    interest_credit_rate: Rate | None = Field(default=None, title="Interest crediting rate")
    """The rate at which accounts grow, and are projected to normal retirement age."""
    interest_credit_rates: dict[Year, SignedRate] = Field(
        default={}, title="Interest crediting rate"
    )
    """For a variable rate: the rate of each plan year."""
    compounding: Compounding = "annual"
    """How often a prorated part of the rate is credited in the projection."""


class PensionEquityTerms(PayAverage, Credits):
    ways = _one_of("credit_rate", "tiers", "credits_by_age")

    credit_rate: Rate | None = None
    """The percentage of average pay that each year earns."""
    interest_credit_rate: Rate | None = Field(default=None, title="Interest crediting rate")
    """The rate at which the value grows after leaving, if the plan's basis is not used."""


class EmployeeContributionTerms(Described):
    rate: Rate | None = Field(default=None, title="Mandatory employee contributions")
    """The percentage of pay that employees must contribute."""
    paid: ContributionTiming = assumed(
        "year_end",
        "Employee contributions are paid at the end of the year.",
        others=("mid_year", "year_start"),
    )
    """When each year's contribution begins to earn interest."""
    mid_term_rates_120: dict[Year, Rate] = Field(
        default={}, title="120% of the federal mid-term rate"
    )
    """The rate for the first month of each plan year."""


class AccrualTerms(Described):
    ways = _one_of("formula", "cash_balance", "pension_equity")

    eligibility: Eligibility = Field(default_factory=Eligibility)
    """Who enters the plan, and when. With no terms, everyone enters when hired."""
    vesting: VestingTerms = Field(default_factory=VestingTerms)
    """The vesting schedule, and the service that it counts."""
    normal_retirement_anniversary: Whole = 0
    """The anniversary of entry that normal retirement age also requires, if any."""
    cash_balance: CashBalanceTerms = Field(default_factory=CashBalanceTerms)
    """Instead of a formula: the credits to an account. An amendment to these is a conversion."""
    pension_equity: PensionEquityTerms = Field(default_factory=PensionEquityTerms)
    """Instead of a formula: credits that add up to a percentage of average pay."""
    floor_offset: bool = False
    """Whether the benefit is reduced by the pension from a defined contribution account."""
    offset_basis: Basis = Field(default_factory=Basis, title="Basis for the offset")
    """How that account is turned into a pension, if not on the plan's own basis."""
    frozen: bool = False
    """Whether service and pay have stopped adding to benefits. An amendment gives it a date."""
    employee_contributions: EmployeeContributionTerms = Field(
        default_factory=EmployeeContributionTerms
    )
    """The terms of a plan that requires employees to contribute."""
    distributions: DistributionTerms = Field(default_factory=DistributionTerms)
    """Cash-outs, payments before retirement, and required minimums."""

    @model_validator(mode="after")
    def _one_design(self) -> Self:
        if len(stated := [name for way in self.ways for name in way if self.states(name)]) > 1:
            reason = f"give either this or {stated[0]}. A conversion is an amendment"
            raise FactError(stated[1], reason)
        return self

    @property
    def is_hybrid(self) -> bool:
        return self.states("cash_balance", "pension_equity")
