"""The two clocks that timing needs. Tests pass in their own."""

import sys
import time
from datetime import date, datetime
from typing import Protocol

DAY = 86_400
MINUTES_A_POINT = 1.5


class Clock(Protocol):
    def now(self) -> datetime:
        """The local time of day. The user can set it."""

    def ticks(self) -> float:
        """Seconds since the machine started, counting sleep. No one can set it."""


class SystemClock:
    def now(self) -> datetime:
        # With no zone: today's fixed offset would misdate the other side of a clock change.
        return datetime.now()

    def ticks(self) -> float:
        if sys.platform == "linux":
            return time.clock_gettime(time.CLOCK_BOOTTIME)
        if sys.platform == "darwin":
            return time.clock_gettime(time.CLOCK_MONOTONIC)
        return time.monotonic()


def day_stamp(day: date) -> float:
    """A study day, which is the learner's own date, as the timestamp of its start in UTC.

    Days are then exactly `DAY` apart, whatever the hour, the time zone or a change of the clocks.
    """
    return float((day - date(1970, 1, 1)).days * DAY)


def as_countdown(seconds: float) -> str:
    """`2:29:59`, or `4:05` under an hour."""
    minutes, left = divmod(max(round(seconds), 0), 60)
    return (
        f"{minutes // 60}:{minutes % 60:02}:{left:02}" if minutes >= 60 else f"{minutes}:{left:02}"
    )
