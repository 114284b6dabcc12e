"""A plan year's dates."""

from dataclasses import dataclass
from datetime import date

from rules.actuarial.dates import add_days, add_months, add_years, months_between, years_between
from rules.core import FactError, Quantity
from rules.figures.law import Law


def final_due_date(next_year_start: date) -> date:
    """The last day on which a contribution counts for the plan year that has just closed."""
    months = Law(next_year_start.year).contribution_deadline_months
    return add_days(add_months(next_year_start, int(months)), 14 if months > int(months) else -1)


@dataclass(frozen=True)
class PlanYear:
    start: date
    end: date
    valuation_date: date

    @classmethod
    def of(
        cls, law_year: int, *, start: date | None, valued: date | None, end: date | None = None
    ) -> "PlanYear":
        """From a rule's own facts. The year begins on the valuation date, unless that is 12/31."""
        valued = valued or start or date(law_year, 1, 1)
        start = start or (
            date(valued.year, 1, 1) if valued.timetuple()[1:3] == (12, 31) else valued
        )
        full_end = add_days(add_years(start, 1), -1)
        end = end or full_end
        if not start < end <= full_end:
            raise FactError("plan_year_end", f"must be within the 12 months from {start:%m/%d/%Y}")
        if not start <= valued <= end:
            raise FactError("valuation_date", "is not in the plan year. Give its first day")
        return cls(start, end, valued)

    @property
    def next_start(self) -> date:
        return add_days(self.end, 1)

    @property
    def elapsed(self) -> Quantity:
        """The part of the year gone by on the valuation date."""
        return years_between(self.start, self.valuation_date)

    @property
    def months(self) -> int:
        return round(months_between(self.start, self.next_start))

    @property
    def is_short(self) -> bool:
        return self.next_start < add_years(self.start, 1)

    @property
    def deadline(self) -> date:
        return final_due_date(self.next_start)

    @property
    def due_dates(self) -> list[date]:
        """Those of the quarterly installments that fall in the year, and one just after it."""
        days = Law(self.start.year).installment_due_days
        regular = (add_days(add_months(self.start, months), days - 1) for months in (3, 6, 9))
        return [*(day for day in regular if day <= self.end), add_days(self.end, days)]
