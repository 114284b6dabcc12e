"""The reportable event of a fall in the number of active participants."""

from datetime import date
from typing import Literal, Self

from pydantic import Field, model_validator

from rules.core import (
    Count,
    Date,
    FactError,
    Facts,
    Quantity,
    Unit,
    Working,
    ceil,
    excess,
    rule,
    total,
)
from rules.reporting.event_waivers import EventWaivers, safe_harbors, waived_by


class Separation(Facts):
    day: Date
    """When they ceased to be active participants."""
    people: Count
    """How many did."""
    cause: str = "the shutdown"
    """The cause. Departures with the same cause are added together."""


class ReductionFacts(EventWaivers):
    find: Literal[
        "notice_required", "attrition_share", "fewest_at_year_end", "single_cause_date"
    ] = "notice_required"
    """The verdict, the year-end ratio, the count that avoids attrition, or an event's date."""
    actives_at_start: Count
    """Active participants at the beginning of the plan year."""
    actives_at_end: Count | None = None
    """Active participants at the end of the plan year."""
    departures: list[Separation] = Field(default=[])
    """Departures during the year from a single cause, such as a shutdown or a window."""
    single_cause_reported: bool = True
    """Any single-cause event was reported to the PBGC when it occurred."""
    actives_a_year_earlier: Count | None = None
    """Before 2020: active participants at the beginning of the prior plan year."""

    @model_validator(mode="after")
    def _has_actives(self) -> Self:
        if not self.actives_at_start:
            raise FactError("actives_at_start", "must be at least 1")
        return self


def _single_cause(
    w: Working, departures: list[Separation], start: Quantity
) -> tuple[date, Quantity] | None:
    """The day on which one cause passes 20%, and how many had left by then."""
    days = sorted({each.day for each in departures})
    by_day = {day: total(each.people for each in departures if each.day <= day) for day in days}
    day = next(
        (day for day in days if by_day[day] > w.law.active_reduction_share * start), days[-1]
    )
    left = w.step("departed", by_day[day], label="Actives who left for this cause")
    share = w.step("single_cause_share", left / start)
    if w.step("single_cause_event", share > w.law.active_reduction_share, "29 CFR 4043.23(a)(1)"):
        return w.step("event_date", day), left
    return None


def _attrition(w: Working, facts: ReductionFacts, added_back: Quantity) -> bool:
    if facts.actives_at_end is None:
        raise FactError("actives_at_end", "is needed for the year-end test")
    counted = facts.actives_at_end + added_back if added_back else facts.actives_at_end
    share = w.step("attrition_share", counted / facts.actives_at_start)
    occurred: bool = share < w.law.attrition_share
    if facts.actives_a_year_earlier and w.law.has_two_year_attrition_test:
        share = w.step("two_year_share", counted / facts.actives_a_year_earlier, "ERISA 4043(c)(3)")
        occurred |= share < w.law.two_year_attrition_share
    return w.step("attrition_event", occurred, "29 CFR 4043.23(a)(2)")


@rule(
    "Reportable event: active participant reduction",
    topic="reporting-and-disclosure",
    cites="ERISA 4043(c)(3); 29 CFR 4043.23(a)(1); 29 CFR 4043.23(a)(2); 29 CFR 4043.23(d)",
    example={"actives_at_start": 1000, "actives_at_end": 780},
)
def active_participant_reduction(w: Working, facts: ReductionFacts) -> bool | date | Quantity:
    """Losing over 20% of the actives, to one cause or over a year, is reportable."""
    events = []
    for cause in dict.fromkeys(each.cause for each in facts.departures):
        departures = [each for each in facts.departures if each.cause == cause]
        if event := _single_cause(w.part("cause", cause), departures, facts.actives_at_start):
            events.append(event)
    if facts.find == "single_cause_date":
        if not events:
            raise FactError(
                "departures", f"never pass {w.law.active_reduction_share} for one cause"
            )
        return w.step("first_event_date", min(day for day, _ in events))
    reported = [left for _, left in events if facts.single_cause_reported]
    added_back = w.step("added_back", total(reported, unit=Unit.COUNT), "29 CFR 4043.23(a)(2)")
    if facts.find == "fewest_at_year_end":
        share = w.law.attrition_share
        needed = ceil(share * facts.actives_at_start).in_unit(Unit.COUNT)
        needed = w.step("threshold", needed, label=f"{share} of the opening count")
        return w.step("fewest_at_year_end", excess(needed, over=added_back))
    tests_year_end = facts.actives_at_end is not None or not facts.departures
    attrition = (tests_year_end or facts.find == "attrition_share") and _attrition(
        w, facts, added_back
    )
    if facts.find == "attrition_share":
        return w.amount("attrition_share")
    occurred = attrition or bool(events)
    required = occurred and not waived_by(w, safe_harbors(w, facts), "29 CFR 4043.23(d)")
    return w.step("notice_required", required)
