"""How an excess or offset formula is fitted to IRC 401(l)."""

from typing import Literal

from rules.core import Factor, Number, Ratio, Share, number, percent
from rules.model.described import Described, assumed

TableRounding = Literal["down_to_12", "nearest_3000", "none"]


class DisparityOptions(Described):
    plan_type: Literal["excess", "offset"] = "excess"
    """The kind of formula."""
    simplified_table: bool = assumed(False, "The plan does not use the simplified table.")
    """Whether the plan uses the table with 0.65% at 65 for everyone."""
    level_percent: Ratio | None = None
    """The integration or offset level as a share of covered compensation, if not 100%."""
    level_is_wage_base: bool = False
    """Instead: the level is the taxable wage base, or final average compensation."""
    level_rounding: Literal["up", "interpolate"] = assumed(
        "up", "A level between two in the table is rounded up.", others=("interpolate",)
    )
    """How the plan reads the table between its levels."""
    meets_demographic_tests: bool = assumed(True, "The plan passes the demographic tests.")
    """Whether a plan with a dollar level passes the demographic tests."""
    normal_form_factor: Factor | None = None
    """The annuity factor for the normal form, if a life annuity is an option."""
    life_annuity_factor: Factor | None = None
    """The annuity factor for that life annuity."""
    years_with_disparity: Factor = assumed(number(35), "The disparity stops after 35 years.")
    """The most years of service for which the formula has disparity."""
    disparity_years_used: Number = number(0)
    """The employee's cumulative disparity fraction under earlier plans."""
    other_plan_fraction: Share = percent(0)
    """The employee's annual disparity fraction under the employer's other plans."""


class DisparityTerms(DisparityOptions):
    covered_compensation_rounding: TableRounding = assumed(
        "down_to_12",
        "Covered compensation is rounded down to a multiple of $12.",
        others=("nearest_3000", "none"),
    )
    """The published tables round down to a multiple of $12, or to the nearest $3,000."""
    plan_wide_reduction: bool = assumed(
        False, "A dollar level is compared with each employee's own covered compensation."
    )
    """Whether a dollar level is compared with the covered compensation of someone now retiring."""
