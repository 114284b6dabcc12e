"""When a plan pays without being asked, before retirement, and as IRC 401(a)(9) requires."""

from typing import Literal

from pydantic import Field

from rules.core import Age, Factor, Money
from rules.model.described import Described, assumed


class DistributionTerms(Described):
    cash_out_limit: Money | None = assumed(None, "The plan cashes out all that the law allows.")
    """The plan's own limit on a cash-out without consent, if it is lower than the law's."""
    disregards_rollovers: bool = assumed(True, "Rollovers do not count toward the cash-out limit.")
    """Whether the plan leaves rollover contributions out of that test."""
    pays_on_separation: bool = assumed(False, "The plan pays nothing before a retirement age.")
    """Whether the plan pays at any age once a participant has separated."""
    in_service_age: Age | None = assumed(None, "The plan pays no one who is still working.")
    """The age from which the plan pays someone who is still working, if it does."""
    minimum_method: Literal["account", "annuity"] = assumed(
        "account",
        "The required minimum within a lump sum is found as for an account.",
        others=("annuity",),
    )
    """Whether that minimum treats the lump sum as an account, or is a year of the annuity."""
    distribution_periods: dict[Age, Factor] = Field(default={})
    """Periods by age, instead of the Uniform Lifetime Table. Needed before 2022."""
