"""How a plan is tested for coverage, discrimination and top-heavy status."""

from typing import Literal

from pydantic import Field

from rules.core import Age, Factor, Rate, Whole, Year, number
from rules.model.basis import Basis, ValueBasis
from rules.model.described import Described, assumed
from rules.model.plan.disparity import DisparityTerms

TestedOn = Literal["benefits", "contributions"]
KindOfPlan = Literal["defined_benefit", "defined_contribution"]
PlansTested = Literal["defined_benefit", "defined_contribution", "both"]
Rounding = Literal["nearest", "up", "down"]
BandMeasure = Literal["age", "service", "points"]


class StartingAge(Described):
    age: Age
    """An age at which the QJSA could start."""
    early_retirement_factor: Factor = number(1)
    """The plan's reduction for starting then."""
    qjsa_conversion_factor: Factor = number(1)
    """The plan's factor from a life annuity to the QJSA."""
    qjsa_annuity_factor: Factor
    """The value at that age of a QJSA of $1 a year, on the testing assumptions."""


class AllocationBand(Described):
    starts_at: Whole
    """The lowest age, service or points in the band: 0 for the first."""
    rate: Rate
    """Its allocation rate."""


class TestingChoices(Described):
    """The employer's choices in the coverage and nondiscrimination tests."""

    top_paid_group_election: bool = assumed(False, "There is no top-paid group election.")
    """Whether the pay test for HCEs is limited to the top 20% of employees."""
    top_paid_group_rounding: Rounding = assumed(
        "nearest",
        "The size of the top-paid group is rounded to the nearest.",
        others=("up", "down"),
    )
    """How the employer rounds the size of that group."""
    separates_otherwise_excludable: bool = assumed(
        False, "Otherwise excludable employees are not tested separately."
    )
    """Whether those under 21 or with under a year of service are tested separately."""
    plans: PlansTested = assumed(
        "defined_benefit",
        "The defined benefit plan is tested without the defined contribution plan.",
        others=("both",),
    )
    """Of an employer's two kinds of plan: the one that is tested, or both aggregated."""
    tested_on: TestedOn = assumed(
        "benefits", "Rates are tested on a benefits basis.", others=("contributions",)
    )
    """Whether rates are accrual rates or allocation rates."""
    measurement_period: Literal["plan_year", "all_years"] = assumed(
        "plan_year", "Accruals are measured over the plan year.", others=("all_years",)
    )
    """The plan year (the annual method), or it and all earlier years (accrued to date)."""
    average_years: Whole | None = Field(default=None, title="Years of pay averaged in testing")
    """Left out, it is the plan year's pay under the annual method, and otherwise three years."""
    age: Age | None = Field(default=None, title="Testing age")
    """Left out, it is normal retirement age."""
    basis: Basis = Field(default_factory=Basis, title="Testing assumptions")
    """The standard interest rate and mortality."""
    starting_ages: list[StartingAge] = Field(default=[])
    """The QJSA at each age, for most valuable rates, if the plan's terms do not settle it."""
    imputes_disparity: bool = assumed(False, "Permitted disparity is not imputed.")
    """Whether permitted disparity is imputed."""
    disparity_factor: Rate | None = None
    """A factor to impute instead of the table's, or of 5.7%."""
    grouping_midpoints: list[Rate] = assumed([], "Rates are not grouped.")
    """Midpoints at which normal or allocation rates are grouped, over the widest range allowed."""
    most_valuable_midpoints: list[Rate] = Field(default=[])
    """The same for most valuable accrual rates."""
    averages_db_rates: bool = assumed(True, "The gateway may use the NHCEs' average DB rate.")
    """Whether the NHCEs' defined benefit rates may be replaced by their average."""
    allocation_bands: list[AllocationBand] = Field(default=[])
    """The defined contribution plan's schedule of allocation rates, in rising order."""
    bands_based_on: BandMeasure = assumed("age", "The bands are by age.", others=("service",))
    """What those bands measure. Points are age plus service."""


class Testing(Described):
    excluded_groups: list[str] = Field(default=[])
    """The groups of employees that the plan does not cover."""
    testing: TestingChoices = Field(default_factory=TestingChoices)
    """The employer's choices in testing coverage and nondiscrimination."""
    disparity: DisparityTerms = Field(default_factory=DisparityTerms, title="Permitted disparity")
    """How an excess or offset formula meets IRC 401(l)."""
    top_heavy_since: Year | None = None
    """The plan year from which it has always been top-heavy."""
    top_heavy_years: list[Year] = Field(default=[])
    """Any other plan years in which it was."""
    years_no_key_benefited: list[Year] = Field(default=[])
    """Years in which no key or former key employee benefited, if no freeze shows them."""
    top_heavy_basis: ValueBasis | None = Field(default=None, title="Top-heavy assumptions")
    """For present values in the top-heavy ratio, if not the plan's actuarial equivalence."""
    top_heavy_minimum_in: KindOfPlan = assumed(
        "defined_benefit",
        "Someone in both plans gets the top-heavy minimum in the defined benefit plan.",
        others=("defined_contribution",),
    )
    """Which plan gives the minimum to someone who is in both."""
