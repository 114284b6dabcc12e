"""A quarter in which a plan's liquid assets are tested."""

from pydantic import Field

from rules.core import Date, Money, Whole, Year, dollars
from rules.model.described import Described, assumed


class Liquidity(Described):
    quarter_end: Date | None = Field(default=None, title="Last day of the quarter")
    """The day on which the quarter closes."""
    liquid_assets: Money | None = None
    """Cash and marketable securities on that day."""
    annuity_payments: Money | None = Field(default=None, title="Annuities paid in the 12 months")
    """Periodic benefits paid in the 12 months that end with the quarter."""
    single_sums: dict[Year, Money] = Field(default={}, title="Single sums paid in the 12 months")
    """Single sums and annuity purchases in those 12 months, by the plan year of payment."""
    expenses: Money = Field(default=dollars(0), title="Expenses paid in the 12 months")
    """Expenses paid from the trust in those 12 months."""
    nonrecurring: Money = Field(default=dollars(0), title="Nonrecurring disbursements")
    """The adjusted disbursements of the 12 months that the actuary certifies as nonrecurring."""
    adjusted_disbursements_36_months: Money | None = None
    """Needed with a nonrecurring amount."""
    amount_to_full_funding: Money | None = assumed(None, "Full funding does not limit the payment.")
    """What would bring the FTAP to 100%, counting the year's accruals."""
    later_quarters_short: Whole = assumed(0, "The shortfall ends with the quarter.", others=(4,))
    """How many of the following quarters in a row also closed with a liquidity shortfall."""
