"""What the actuary of a multiemployer plan projects, to certify its status under IRC 432."""

from typing import Literal

from rules.core import Count, Money, Year
from rules.model.described import Described


class Projections(Described):
    first_deficiency_year: Year | None = None
    """The first year with a funding deficiency, counting amortization extensions."""
    first_deficiency_year_without_extensions: Year | None = None
    """The same ignoring extensions, if the plan has any."""
    contributions_7_years: Money | None = None
    """The present value of employer contributions for this year and the next 6."""
    payments_7_years: Money | None = None
    """The present value of vested benefits and expenses payable in those years."""
    contributions_5_years: Money | None = None
    """The present value of employer contributions for this year and the next 4."""
    payments_5_years: Money | None = None
    """The present value of all benefits and expenses payable in those years."""
    unfunded_benefit_liabilities: Money | None = None
    """At the end of last year. The accrued liability less the assets if left out."""
    contributions_this_year: Money | None = None
    """The present value of this year's employer and employee contributions."""
    inactive_vested_exceed_active: bool = False
    """Whether inactive participants' vested benefits are worth more than active participants'."""
    insolvency_year: Year | None = None
    """The year in which the plan is projected to become insolvent."""
    active_participants: Count | None = None
    """The number of active participants."""
    inactive_participants: Count | None = None
    """The number of inactive participants."""
    prior_status: Literal["neither", "endangered", "critical"] = "neither"
    """The plan's status last year."""
    automatic_extension: bool = False
    """Whether it has an automatic amortization extension, which eases leaving critical status."""
    recovers_in_ten_years: bool = False
    """Whether it is projected to meet neither endangered test by the end of the tenth next year."""
    elects_critical: bool = False
    """Whether the sponsor elects critical status that is projected within the next 5 years."""
    special_financial_assistance: bool = False
    """Whether the plan has received special financial assistance."""
