"""The vesting schedules that the Code names, and the percentage that a schedule gives."""

from collections.abc import Mapping
from typing import Literal

from rules.core import FactError, Quantity, percent

ScheduleName = Literal[
    "five_year_cliff", "seven_year_graded", "three_year_cliff", "six_year_graded", "immediate"
]
TopHeavySchedule = Literal["three_year_cliff", "six_year_graded"]
Schedule = Mapping[int, Quantity]

SCHEDULES: dict[ScheduleName, Schedule] = {
    "five_year_cliff": {5: percent(100)},
    "seven_year_graded": {years: percent(20 * (years - 2)) for years in range(3, 8)},
    "three_year_cliff": {3: percent(100)},
    "six_year_graded": {years: percent(20 * (years - 1)) for years in range(2, 7)},
    "immediate": {0: percent(100)},
}


def percent_after(schedule: Schedule, years: Quantity | int) -> Quantity:
    """A schedule lists the years at which the percentage rises."""
    return max((share for needed, share in schedule.items() if years >= needed), default=percent(0))


def check_schedule(schedule: Schedule, field: str) -> None:
    shares = [schedule[years] for years in sorted(schedule)]
    if shares != sorted(shares) or any(share > 1 for share in shares):
        raise FactError(field, "must never fall with service, nor exceed 100%")
