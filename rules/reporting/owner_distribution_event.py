"""The reportable event of a distribution to a substantial owner."""

from typing import Literal

from pydantic import Field

from rules.core import (
    FactError,
    Money,
    Quantity,
    Share,
    Working,
    dollars,
    excess,
    greatest,
    least,
    percent,
    rule,
)
from rules.reporting.event_waivers import EventWaivers, safe_harbors, waived_by


class OwnerDistributionFacts(EventWaivers):
    find: Literal["notice_required", "largest_distribution"] = "notice_required"
    """The verdict, or the largest distribution that would not be a reportable event."""
    distribution: Money = dollars(0)
    """The distribution now being made."""
    ownership: Share = percent(100)
    """The recipient's largest share of the sponsor in the last 60 months."""
    earlier_distributions: Money = dollars(0)
    """Other distributions to the same owner in the year ending on the date of this one."""
    to_other_owners: Money = dollars(0)
    """Distributions to other substantial owners in that year."""
    year_end_assets: list[Money] = Field(min_length=1, max_length=2)
    """Plan assets on Form 5500 at the end of each of the two prior plan years."""
    because_of_death: bool = False
    """The distribution is made because the owner has died."""
    unfunded_afterward: bool = True
    """The plan has unfunded vested benefits just after the distribution."""


def _threshold(w: Working, facts: OwnerDistributionFacts) -> Quantity:
    """The most that this owner can be paid in a year without an event."""
    floor: Quantity = w.law.owner_distribution_floor
    if not w.law.has_safe_harbor_waivers:
        return w.step("owner_threshold", floor, "ERISA 4043(c)(7)")
    assets = w.step("larger_assets", greatest(*facts.year_end_assets), "29 CFR 4043.27(a)(5)")
    room = w.step("one_owner_limit", w.law.owner_distribution_share * assets)
    if facts.to_other_owners:
        for_all = w.law.all_owners_distribution_share * assets - facts.to_other_owners
        room = least(room, w.step("all_owners_limit", for_all))
    return w.step("owner_threshold", greatest(room, floor), "29 CFR 4043.27(a)")


@rule(
    "Reportable event: distribution to a substantial owner",
    topic="reporting-and-disclosure",
    cites="ERISA 4043(c)(7); 29 CFR 4043.27(a); 29 CFR 4043.27(a)(5); 29 CFR 4043.27(d)",
    example={"distribution": 90_000, "year_end_assets": [7_600_000, 8_100_000]},
)
def owner_distribution_event(w: Working, facts: OwnerDistributionFacts) -> bool | Quantity:
    """Large payments to an owner of over 10% are reportable if they leave the plan underfunded."""
    in_scope = facts.ownership > w.law.substantial_owner_share and facts.unfunded_afterward
    if not w.step("can_be_event", in_scope and not facts.because_of_death, "ERISA 4043(c)(7)"):
        if facts.find == "largest_distribution":
            raise FactError("find", "no distribution on these facts is a reportable event")
        return w.step("notice_required", False)
    threshold, earlier = _threshold(w, facts), facts.earlier_distributions
    if facts.find == "largest_distribution":
        return w.step(
            "largest_distribution", excess(threshold, over=earlier) if earlier else threshold
        )
    paid = w.step("paid_in_year", facts.distribution + earlier if earlier else facts.distribution)
    occurred = w.step("event_occurs", paid > threshold)
    grounds = safe_harbors(w, facts) | {"small_plan": False}
    required = occurred and not waived_by(w, grounds, "29 CFR 4043.27(d)")
    return w.step("notice_required", required)
