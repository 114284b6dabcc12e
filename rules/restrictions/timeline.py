"""The AFTAP that governs on each day of a plan year: certified, presumed or deemed."""

from dataclasses import dataclass
from datetime import date
from typing import Literal, Self

from pydantic import Field, model_validator

from rules.actuarial.dates import add_days, add_months, add_years, whole_years
from rules.core import Date, FactError, Facts, Quantity, Ratio, Whole, Working, Year
from rules.figures.law import CURRENT_LAW
from rules.model.valuation.certified import Redetermination
from rules.restrictions.position import EIGHTY, SIXTY

Basis = Literal[
    "unknown",
    "no_presumption",
    "carried_over",
    "prior_year_uncertified",
    "prior_year_certified_late",
    "after_short_year",
    "ten_point_drop",
    "redetermined",
    "range",
    "certified",
    "uncertified",
    "range_lapsed",
]


def check_range(lowest: Quantity, field: str) -> None:
    if lowest not in (0, SIXTY, EIGHTY, 1):
        raise FactError(field, f"a range must start at 0%, {SIXTY}, {EIGHTY} or 100%")


class Certification(Facts):
    plan_year: Year
    """The calendar year in which the certified plan year begins."""
    aftap: Ratio
    """The certified AFTAP, or the bottom of a certified range (0 for "under 60%")."""
    issued: Date | None = None
    """When it was issued: the last day of the third month if left out."""
    is_range: bool = False
    """Whether this is a range certification."""

    @model_validator(mode="after")
    def _permitted_range(self) -> Self:
        if self.is_range:
            check_range(self.aftap, "aftap")
        return self


class TimelineFacts(Facts):
    certifications: list[Certification] = Field(min_length=1)
    """Every certification, from the earliest plan year that matters."""
    as_of: Date
    """The day in question."""
    redeterminations: list[Redetermination] = Field(default=[])
    """Changes to a presumed AFTAP, from a reduction of balances or an IRC 436 contribution."""
    plan_year_start_month: Whole = 1
    """The month in which plan years begin, from 1 to 12."""
    short_year_ends: Date | None = None
    """The last day of a short plan year. Later plan years begin on the next day and its
    anniversaries, and are numbered on from the short one."""
    plan_effective_date: Date | None = None
    """When the plan, or its predecessor, began. Needed only in its first five plan years."""

    @model_validator(mode="after")
    def _possible_dates(self) -> Self:
        if not 1 <= self.plan_year_start_month <= 12:
            raise FactError("plan_year_start_month", "must be from 1 to 12")
        for index, each in enumerate(self.certifications):
            if each.issued and each.issued < self.start_of(each.plan_year):
                raise FactError(f"certifications.{index}.issued", "is before its plan year begins")
        return self

    def _usual_year_of(self, day: date) -> int:
        return day.year - (day.month < self.plan_year_start_month)

    def start_of(self, plan_year: int) -> date:
        if (
            self.short_year_ends
            and (later := plan_year - self._usual_year_of(self.short_year_ends)) > 0
        ):
            return add_years(add_days(self.short_year_ends, 1), later - 1)
        return date(plan_year, self.plan_year_start_month, 1)

    def plan_year_of(self, day: date) -> int:
        if (ends := self.short_year_ends) and day > ends:
            return self._usual_year_of(ends) + 1 + whole_years(add_days(ends, 1), day)
        return self._usual_year_of(day)

    def month_of(self, plan_year: int, month: int) -> date:
        """The first day of a month of the plan year, or of the next year if it ends sooner."""
        return min(add_months(self.start_of(plan_year), month - 1), self.start_of(plan_year + 1))

    def is_new_plan(self, plan_year: int) -> bool:
        began, years = self.plan_effective_date, int(CURRENT_LAW.unrestricted_new_plan_years)
        return began is not None and plan_year < self.plan_year_of(began) + years

    def issued_for(self, plan_year: int) -> list[tuple[date, Certification]]:
        on_time = add_days(self.month_of(plan_year, CURRENT_LAW.aftap_drop_month), -1)
        dated = [(c.issued or on_time, c) for c in self.certifications if c.plan_year == plan_year]
        return sorted(dated, key=lambda pair: pair[0])


@dataclass(frozen=True)
class Period:
    """From `start` until the next period. With no `aftap`, it is under 60% or unknown."""

    start: date
    basis: Basis
    aftap: Quantity | None = None

    @property
    def below_60(self) -> bool:
        return self.basis != "unknown" if self.aftap is None else self.aftap < SIXTY


def _redetermined(facts: TimelineFacts, year: int) -> list[Period]:
    return [
        Period(each.date, "redetermined", each.aftap)
        for each in sorted(facts.redeterminations, key=lambda each: each.date)
        if facts.plan_year_of(each.date) == year
    ]


def _uncertified_start(w: Working, facts: TimelineFacts, year: int) -> Period:
    """A year begins as an uncertified one ended: under 60%, unless that was too short."""
    start = facts.start_of(year)
    if facts.month_of(year - 1, w.law.aftap_deadline_month) < start:
        return Period(start, "prior_year_uncertified")
    last = plan_year_periods(w.part("short_year", label="Short plan year"), facts, year - 1)[-1]
    return Period(start, "unknown" if last.basis == "unknown" else "after_short_year", last.aftap)


def _presumptions(w: Working, facts: TimelineFacts, year: int, until: date) -> list[Period]:
    """What last year's AFTAP implies, up to this year's certification or tenth month."""
    start, drop = facts.start_of(year), w.law.aftap_presumed_drop
    fourth_month = facts.month_of(year, w.law.aftap_drop_month)
    if year <= min(each.plan_year for each in facts.certifications):
        return [Period(start, "unknown")]
    known = [
        (day, c.aftap) for day, c in facts.issued_for(year - 1) if not c.is_range and day < until
    ]
    if not known:
        return [_uncertified_start(w, facts, year)]
    in_prior_year = [pair for pair in known if pair[0] < start]
    issued, prior = in_prior_year[-1] if in_prior_year else known[0]
    if in_prior_year:
        deadline = facts.month_of(year - 1, w.law.aftap_deadline_month)
        was_free = prior >= EIGHTY and facts.issued_for(year - 1)[0][0] < deadline
        periods = [Period(start, "no_presumption" if was_free else "carried_over", prior)]
    else:
        periods = [
            _uncertified_start(w, facts, year),
            Period(issued, "prior_year_certified_late", prior),
        ]
    changes = _redetermined(facts, year)
    if fourth_month < until:
        earlier = [change.aftap for change in changes if change.start < fourth_month]
        prior = earlier[-1] if earlier and earlier[-1] is not None else prior
        w.note("was_redetermined", bool(earlier))
        w.note("prior_aftap", prior)
        near = any(limit <= prior < limit + drop for limit in (SIXTY, EIGHTY))
        if w.step("drops_ten_points", near, "26 CFR 1.436-1(h)(2)"):
            lower = w.step("aftap_after_drop", prior - drop)
            periods.append(Period(max(fourth_month, issued), "ten_point_drop", lower))
    in_time = [change for change in changes if issued <= change.start < until]
    return sorted([*periods, *in_time], key=lambda period: period.start)


def plan_year_periods(w: Working, facts: TimelineFacts, year: int) -> list[Period]:
    """The periods of one plan year, in order."""
    tenth_month, next_year = (
        facts.month_of(year, w.law.aftap_deadline_month),
        facts.start_of(year + 1),
    )
    issued = [(day, c) for day, c in facts.issued_for(year) if day < next_year]
    in_time = bool(issued) and issued[0][0] < tenth_month
    if w.step("certified_in_time", in_time, "26 CFR 1.436-1(h)") and issued:
        periods = _presumptions(w, facts, year, issued[0][0])
        periods += [
            Period(day, "range" if c.is_range else "certified", c.aftap) for day, c in issued
        ]
        only_ranges = all(c.is_range for _, c in issued)
        if only_ranges and w.step("range_lapses", True, "26 CFR 1.436-1(h)(4)(ii)(B)"):
            periods = [period for period in periods if period.start < tenth_month]
            periods.append(Period(tenth_month, "range_lapsed"))
    else:
        periods = [*_presumptions(w, facts, year, tenth_month), Period(tenth_month, "uncertified")]
    if any(change not in periods for change in _redetermined(facts, year)):
        raise FactError("redeterminations", "one falls when no AFTAP is presumed from last year's")
    return list({period.start: period for period in periods if period.start < next_year}.values())
