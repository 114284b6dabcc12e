"""Plausible people, pay, rates and funded positions, shaped as a case takes them.

Each argument that is a number may also be a range to draw from, as `[55, 62]`.
"""

from collections.abc import Callable, Sequence
from datetime import date
from fractions import Fraction
from typing import Any

from rules.actuarial.dates import add_days
from rules.core import Quantity, number, percent
from studyapp.bank.dice import Dice
from studyapp.bank.expressions.failures import explained
from studyapp.bank.expressions.functions import random_names, rounded

Span = Quantity | int | Sequence[Quantity | int]

_NAMES = ("Smith", "Jones", "Brown", "Green", "White", "Black", "Gray", "Stone", "Young", "Clark")
_YOUNGEST_HIRE, _MOST_YEARS_OF_PAY = 21, 50


def _ends(span: Span) -> tuple[Any, Any]:
    if not isinstance(span, Sequence):
        return span, span
    if len(span) != 2:
        raise ValueError("a range is its low and its high end, such as [55, 62]")
    return span[0], span[1]


class SharedDraws:
    """Ages and service are whole years on January 1 of the law year."""

    def __init__(self, dice: Dice, law_year: int) -> None:
        self._any = random_names(dice)
        self._year = law_year

    def names(self) -> dict[str, Callable[..., Any]]:
        drawers = (name for name in vars(SharedDraws) if name.startswith("any_"))
        return {name: explained(name, getattr(self, name)) for name in drawers}

    def _whole(self, span: Span) -> int:
        return int(self._any["any_whole"](*_ends(span)))

    def _service(self, span: Span, age: int) -> int:
        """As much of the range as fits someone of this age."""
        low, high = _ends(span)
        most = max(age - _YOUNGEST_HIRE, 1)
        return self._whole([min(low, most), min(high, most)])

    def any_pay(
        self,
        years: Span = 3,
        last: Span = (50_000, 150_000),
        raises: Span = (2, 6),
        through: int | None = None,
    ) -> dict[int, Quantity]:
        """Pay by year, rising by so many percent a year to `last` in the year `through`."""
        length, final = self._whole(years), self._year - 1 if through is None else int(through)
        if not 1 <= length <= _MOST_YEARS_OF_PAY:
            raise ValueError(f"a pay history has from 1 to {_MOST_YEARS_OF_PAY} years")
        pay = {final: self._any["any_dollars"](*_ends(last), 1_000)}
        for year in range(final - 1, final - length, -1):
            rise = self._any["any_percent"](*_ends(raises), Fraction(1, 10))
            pay[year] = rounded(pay[year + 1] / (1 + rise), 1_000)
        return dict(sorted(pay.items()))

    def _career(
        self, age: int, service: Span, pay: Span, pay_years: int, *, years_ago: int = 0
    ) -> dict[str, Any]:
        """Someone who was of this age, with this service, so many years ago."""
        served, end = self._service(service, age), self._year - years_ago
        person: dict[str, Any] = {"born": date(end - age, 1, 1), "hired": date(end - served, 1, 1)}
        if years := min(int(pay_years), served):
            person["pay"] = self.any_pay(years, pay, through=end - 1)
        return person

    def any_employee(
        self,
        age: Span = (35, 60),
        service: Span = (5, 25),
        pay: Span = (50_000, 150_000),
        pay_years: int = 3,
    ) -> dict[str, Any]:
        """Someone still at work."""
        return self._career(self._whole(age), service, pay, pay_years)

    def any_retiree(
        self,
        age: Span = (55, 65),
        service: Span = (10, 35),
        pay: Span = (60_000, 180_000),
        pay_years: int = 3,
        years_retired: Span = 0,
    ) -> dict[str, Any]:
        """Someone whose pension began at `age`, on the day after their last day of work."""
        start_age, years_ago = self._whole(age), self._whole(years_retired)
        starts = date(self._year - years_ago, 1, 1)
        career = self._career(start_age, service, pay, pay_years, years_ago=years_ago)
        return career | {"left": add_days(starts, -1), "starts": starts}

    def any_census(
        self,
        size: Span = 3,
        age: Span = (28, 62),
        service: Span = (2, 25),
        pay: Span = (40_000, 150_000),
        pay_years: int = 1,
    ) -> dict[str, dict[str, Any]]:
        """Employees by name, the oldest first."""
        people = self._whole(size)
        if not 1 <= people <= len(_NAMES):
            raise ValueError(f"a census has from 1 to {len(_NAMES)} people")
        drawn = [self.any_employee(age, service, pay, pay_years) for _ in range(people)]
        return dict(zip(_NAMES, sorted(drawn, key=lambda person: person["born"]), strict=False))

    def any_segment_rates(
        self, first: Span = (4, 5), step: Quantity | None = None
    ) -> list[Quantity]:
        """Three rising rates. `first` and `step` are in points."""
        step = step or number("0.25")
        rates = [self._any["any_percent"](*_ends(first), step)]
        for _ in range(2):
            rise = self._any["any_percent"](Fraction(1, 4), Fraction(3, 4), step)
            rates.append(percent(100 * (rates[-1].value + rise.value)))
        return rates

    def any_funded_position(
        self,
        funded: Span = (70, 95),
        target: Span = (1_000_000, 5_000_000),
        normal_cost: Span = (3, 8),
        prefunding: Span = 0,
        carryover: Span = 0,
    ) -> dict[str, Quantity]:
        """A valuation's results. All but `target` are percentages of the funding target.

        `funded` is before any balance is subtracted. An amount of zero is left out.
        """
        funding_target = self._any["any_dollars"](*_ends(target), 10_000)
        shares = {
            "target_normal_cost": normal_cost,
            "assets": funded,
            "prefunding_balance": prefunding,
            "carryover_balance": carryover,
        }
        position = {"funding_target": funding_target}
        for name, span in shares.items():
            share = self._any["any_percent"](*_ends(span), Fraction(1, 10))
            if amount := rounded(funding_target * share, 1_000):
                position[name] = amount
        return position
