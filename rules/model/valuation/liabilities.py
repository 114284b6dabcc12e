"""A plan year's liabilities, costs and experience."""

from typing import Literal

from pydantic import Field

from rules.actuarial.segments import SegmentRates
from rules.core import SignedRate, percent
from rules.model.described import Described, assumed
from rules.model.people.career import Status

ChangeCause = Literal["amendment", "assumptions", "method"]


class LiabilityChange(Described):
    """A change that the case does not describe, but measures as a percentage."""

    cause: ChangeCause = Field(default="amendment", title="Cause of the change")
    """What has changed."""
    liability: SignedRate = Field(default=percent(0), title="Change in the liability")
    """The percentage by which it raises the funding target or the accrued liability."""
    normal_cost: SignedRate = Field(default=percent(0), title="Change in the normal cost")
    """The percentage by which it raises the value of the year's accruals."""
    status: Status | None = None
    """Whose benefits it changes, if not everyone's."""


class Liabilities(Described):
    changes: list[LiabilityChange] = Field(default=[], title="Changes in the liabilities")
    """This year's changes, in order. A liability that is given is the one before them."""
    counts_later_amendments: bool = assumed(
        False, "An amendment adopted after the valuation date is not counted for that year."
    )
    """Whether the administrator elects to count those for the year, under IRC 412(d)(2)."""
    long_term_rates: SegmentRates | None = Field(
        default=None, title="25-year average segment rates"
    )
    """With the unstabilized rates, instead of the funding rates: before any floor."""
    kept_earlier_corridor: bool = False
    """For 2020 or 2021: the sponsor put off the narrower corridor and the floor."""
