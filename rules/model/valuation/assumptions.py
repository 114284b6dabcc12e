"""What the actuary assumes in valuing the plan."""

from pydantic import Field

from rules.core import Age, Share, SignedRate, percent
from rules.model.basis import SegmentBasis
from rules.model.described import assumed


class Assumptions(SegmentBasis):
    """The interest rate is that of a cost method. Each valuation has its own segment rates."""

    salary_scale: SignedRate = assumed(percent(0), "Pay is assumed not to rise.")
    """The assumed yearly raise."""
    retirement_age: Age | None = assumed(None, "Everyone retires at normal retirement age.")
    """The age at which everyone still working is assumed to retire."""
    retirement_rates: dict[Age, Share] = Field(default={})
    """The chance of retiring on reaching each earlier age."""
    termination_rates: dict[Age, Share] = assumed({}, "No one leaves before retirement.")
    """The chance of leaving on reaching each age."""
