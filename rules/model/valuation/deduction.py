"""What bears on the employer's deduction for a plan year, and on the tax for going over it."""

from pydantic import Field

from rules.core import Date, Money, dollars
from rules.model.described import Described, assumed


class Deduction(Described):
    tax_year_end: Date | None = assumed(None, "The employer's tax year is the plan year.")
    """The last day of the employer's taxable year."""
    future_increase: Money | None = Field(default=None, title="Increase for future pay or benefits")
    """Instead of the projected funding target: what future increases add to the funding target."""
    hce_amendment_liability: Money = assumed(dollars(0), "No recent amendment has favored HCEs.")
    """The part of the funding target from increases for HCEs by amendments of the last 2 years."""
    hce_amendment_future_increase: Money = dollars(0)
    """The part of the increase for future pay that comes from those amendments."""
    termination_shortfall: Money | None = None
    """If a PBGC-covered plan terminates in the year: what it needs for all benefit liabilities."""
    carryforward: Money | None = Field(default=None, title="Contributions not yet deducted")
    """Earlier contributions not yet deducted. Left out, they are carried from last year."""
    compensation: Money | None = Field(default=None, title="Pay of those in either plan")
    """With a defined contribution plan and no census: all their pay, each held to the limit."""
    dc_compensation: Money | None = Field(default=None, title="Pay of those in the DC plan")
    """The part of it paid to those in the defined contribution plan. Left out, all of it."""
    dc_contribution: Money | None = Field(
        default=None, title="Employer contribution to the DC plan"
    )
    """With matching contributions, and without deferrals. Left out, the people's allocations."""
    dc_only: list[str] = Field(default=[], title="Not in the defined benefit plan")
    """The people who benefit only under the defined contribution plan."""
    db_only: list[str] = Field(default=[], title="Not in the defined contribution plan")
    """Those who benefit only under the defined benefit plan, if no allocations show who does."""
    returned: Money = Field(default=dollars(0), title="Returned to the employer")
    """How much was returned to the employer in time to be disregarded for the excise tax."""
    exempt_matching: Money = dollars(0)
    """Matching contributions that are nondeductible only because of IRC 404(a)(7)."""
    defined_benefit_election: bool = assumed(False, "No election is made under IRC 4972(c)(7).")
    """Whether the employer elects to disregard its defined benefit contributions for that tax."""
