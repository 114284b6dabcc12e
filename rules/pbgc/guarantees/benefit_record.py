"""What the guarantee and the priority categories need to know of one person's benefit.

A rule's own facts and a case each supply it, so that the law that follows is written once.
"""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from typing import Generic, Protocol, Self, TypeVar

from rules.actuarial.dates import add_days, add_years, whole_years
from rules.core import Quantity, Working
from rules.model.people.insured import InsuredBenefit

LONG_AGO = date(1880, 1, 1)


class DatedTerms(Protocol):
    @property
    def in_effect(self) -> date: ...


T = TypeVar("T", bound=DatedTerms)


def in_effect_from(*days: date | None) -> date:
    """The latest of the dates of a plan or an amendment: 29 CFR 4022.24(e), 4022.27(c)."""
    return max(day or LONG_AGO for day in days)


def full_years(since: date, through: date) -> int:
    """Complete 12-month periods, counting the last day: 29 CFR 4022.25(c)."""
    return max(whole_years(since, add_days(through, 1)), 0)


def first_day_of(years: int, *, ending: date) -> date:
    return add_years(add_days(ending, 1), -years)


@dataclass(frozen=True)
class BenefitRecord(ABC, Generic[T]):
    """`history` is each set of terms that has applied to the person, oldest first."""

    insured: InsuredBenefit
    history: Sequence[T]
    plan_began: date
    termination_date: date
    starts: date | None

    @abstractmethod
    def earned_by(self, w: Working, day: date, *, starts: date | None = None) -> Self:
        """The record with service and pay to a day. `starts` replaces the real starting date."""

    @abstractmethod
    def payable(self, w: Working, terms: T, raises: int) -> Quantity:
        """The monthly pension, at the starting age and in the form in which it will be paid."""

    @abstractmethod
    def vested_share(self, terms: T) -> Quantity: ...

    @abstractmethod
    def could_retire(self, terms: T) -> bool: ...

    @abstractmethod
    def ownership(self) -> Quantity: ...

    @abstractmethod
    def active_period(self) -> tuple[date, date]:
        """The first and last days of active participation."""

    @abstractmethod
    def has_raises(self, day: date) -> bool: ...

    def terms_on(self, day: date) -> T | None:
        return next((terms for terms in reversed(self.history) if terms.in_effect <= day), None)

    def raises_by(self, day: date) -> int:
        """How many automatic increases a retiree has had by a day."""
        return max(whole_years(self.starts, day), 0) if self.starts and self.has_raises(day) else 0

    def benefit(self, w: Working, terms: T, raises: int, *, vested_only: bool = True) -> Quantity:
        w.note("terms", terms)
        benefit = self.payable(w, terms, raises)
        if vested_only and (share := self.vested_share(terms)) != 1:
            benefit *= w.step("vested_share", share, "ERISA 4022(a)")
        return w.step("plan_benefit", benefit, places=2)
