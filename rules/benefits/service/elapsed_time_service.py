"""Service under the elapsed time method of 26 CFR 1.410(a)-7."""

from datetime import date
from itertools import pairwise
from typing import Literal, Self

from pydantic import Field, model_validator

from rules.actuarial.dates import add_days, add_months, add_years, whole_months, whole_years
from rules.core import (
    Date,
    FactError,
    Facts,
    Quantity,
    Unit,
    Whole,
    Working,
    count,
    floor,
    rule,
)

_DAYS_IN_A_MONTH = 30


class Employment(Facts):
    first_day: Date
    """The date of hire or of return."""
    last_day: Date
    """The date of a quit, discharge or retirement, or else the last day to count."""
    absent_from: Date | None = None
    """The first day of a layoff or leave that lasted until the last day."""

    @model_validator(mode="after")
    def _in_order(self) -> Self:
        if not self.first_day <= (self.absent_from or self.first_day) <= self.last_day:
            raise FactError("last_day", "the dates of a period must be in order")
        return self


class ElapsedTimeFacts(Facts):
    periods: list[Employment] = Field(min_length=1)
    """Each period of employment, in order."""
    purpose: Literal["vesting", "accrual"] = "vesting"
    """Vesting bridges short gaps and counts whole years. Accrual does neither."""
    birth_date: Date | None = None
    """Give this if the plan leaves out vesting service before age 18."""
    counted_from: Date | None = None
    """The plan's effective date, or for accrual the date of entry, if no earlier time counts."""
    rule_of_parity: bool = True
    """Whether the plan erases a nonvested participant's service after a long severance."""
    years_to_first_vest: Whole = 5
    """The years of service at which the plan's schedule first gives any vesting."""

    @model_validator(mode="after")
    def _in_order(self) -> Self:
        if any(later.first_day <= earlier.last_day for earlier, later in pairwise(self.periods)):
            raise FactError("periods", "must be in order and must not overlap")
        if self.birth_date and self.periods[0].first_day < self.birth_date:
            raise FactError("periods", "begin before the birth date")
        return self


def severance_date(last_day: date, absent_from: date | None) -> date:
    """The first day that is not service: after a quit, or a year into a layoff or leave."""
    after = add_days(last_day, 1)
    return min(after, add_years(absent_from or after, 1))


def is_bridged(last_day: date, absent_from: date | None, back: date) -> bool:
    """Whether a return is soon enough for the time away to count for entry and vesting."""
    return back <= add_years(absent_from or last_day, 1)


def _months(spans: list[tuple[date, date]], *, since: date | None) -> int:
    """Completed months in the spans, each given by its first day and the day after its last."""
    months = days = 0
    for first, end in spans:
        start = max(first, since or first)
        if start < end:
            whole = whole_months(start, end)
            months, days = months + whole, days + (end - add_months(start, whole)).days
    return months + days // _DAYS_IN_A_MONTH


def _joined(spans: list[tuple[date, date]]) -> list[tuple[date, date]]:
    joined: list[tuple[date, date]] = []
    for start, end in sorted(spans):
        continues = joined and joined[-1][1] == start
        joined.append((joined.pop()[0] if continues else start, end))
    return joined


@rule(
    "Service by elapsed time",
    topic="service-and-vesting",
    cites="26 CFR 1.410(a)-7(b)(6); 26 CFR 1.410(a)-7(d)(1)(iii); 26 CFR 1.410(a)-7(d)(1)(iv); "
    "26 CFR 1.410(a)-7(e)(1)",
    example={
        "periods": [
            {"first_day": "2019-03-01", "last_day": "2021-06-30"},
            {"first_day": "2022-04-01", "last_day": "2025-12-31"},
        ]
    },
)
def elapsed_time_service(w: Working, facts: ElapsedTimeFacts) -> Quantity:
    """Service runs from hire to severance, and for vesting a return within a year fills the gap."""
    adult = facts.birth_date and add_years(facts.birth_date, w.law.first_vesting_age)
    since, vested_since = facts.counted_from, adult
    if facts.purpose == "vesting":
        since = vested_since = max(filter(None, [adult, since]), default=None)
    worked: list[tuple[date, date]] = []
    bridged: list[tuple[date, date]] = []
    gaps = []
    for period, following in zip(facts.periods, [*facts.periods[1:], None], strict=True):
        severed = severance_date(period.last_day, period.absent_from)
        worked.append((period.first_day, severed))
        if following is None or following.first_day == severed:
            continue
        back, outcome = following.first_day, "not_counted"
        away = whole_years(severed, back)
        vested = _months(worked + bridged, since=vested_since) >= 12 * facts.years_to_first_vest
        long_enough = away >= w.law.breaks_for_parity and (
            whole_months(severed, back) >= _months(worked + bridged, since=None)
        )
        if is_bridged(period.last_day, period.absent_from, back):
            bridged.append((severed, back))
            outcome = "bridged"
        elif facts.rule_of_parity and long_enough and not vested:
            worked, bridged, outcome = [], [], "parity"
        gaps.append({"start": severed, "back": back, "outcome": outcome})
    w.note("gaps", gaps)
    w.note("since", since if since and since > facts.periods[0].first_day else None)
    months = count(_months(worked, since=since))
    months = w.step("months_of_service", months, "26 CFR 1.410(a)-7(b)(6)")
    if facts.purpose == "accrual":
        return w.step("years", months / 12, "26 CFR 1.410(a)-7(e)(1)", label="Years of service")
    # Odd days of a gap and of the periods beside it add up to whole months together.
    spanned = count(_months(_joined(worked + bridged), since=since) - _months(worked, since=since))
    spanned = w.step(
        "months_bridged",
        spanned,
        "26 CFR 1.410(a)-7(d)(1)(iii)",
        label="Months of severance that count as service",
    )
    years = floor((months + spanned if spanned else months) / 12)
    citation = "26 CFR 1.410(a)-7(d)(1)(iv)"
    return w.step("years", years, citation, label="Years of vesting service", unit=Unit.COUNT)
