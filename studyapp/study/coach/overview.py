"""Everything that Today and Progress show about one exam, read from the store at once."""

from dataclasses import dataclass
from datetime import datetime, timedelta
from typing import TYPE_CHECKING

from studyapp.bank.catalog import Bank
from studyapp.store.records import Memory, Mistake, Observation, Sitting, StudyDay
from studyapp.store.store import Store
from studyapp.study.clock import Clock, day_stamp
from studyapp.study.coach.goal import Goal, suspended
from studyapp.study.coach.planning import Session, plan_session
from studyapp.study.coach.record import caught_up
from studyapp.study.coach.syllabus import Syllabus, syllabus_of

if TYPE_CHECKING:
    from studyapp.study.coach.readiness import Readiness

WEEKS_SHOWN = 28
OBSERVATIONS_USED = 1500
EXTRA_MINUTES = 15
# With less of the day's time left than the longest question takes, the day is done.
_LEAST_MINUTES = 7.5


@dataclass(frozen=True)
class Overview:
    now: datetime
    goal: Goal
    syllabus: Syllabus
    memories: dict[str, Memory]
    observations: list[Observation]
    days: list[StudyDay]
    mocks: list[Sitting]
    mistakes: list[Mistake]
    suspended: set[str]

    @classmethod
    def read(cls, store: Store, bank: Bank, clock: Clock, exam: str) -> "Overview":
        digest, now = caught_up(store, clock), clock.now()
        return cls(
            now=now,
            goal=Goal.load(store, exam),
            syllabus=syllabus_of(bank, exam),
            memories=digest.memories(),
            observations=digest.latest_observations(OBSERVATIONS_USED),
            days=digest.days(exam, now.date() - timedelta(weeks=WEEKS_SHOWN)),
            mocks=store.finished_sittings(exam),
            mistakes=[m for m in digest.mistakes(exam) if m.trap_id in bank.trap_names],
            suspended=suspended(store),
        )

    @property
    def minutes_today(self) -> float:
        return sum(day.seconds for day in self.days if day.day == self.now.date()) / 60

    @property
    def is_done_for_today(self) -> bool:
        return self.minutes_today > 0 and self.goal.minutes - self.minutes_today < _LEAST_MINUTES

    def session(self) -> Session:
        """What is left of today's minutes or, once they are spent, a short extra session."""
        left = EXTRA_MINUTES if self.is_done_for_today else self.goal.minutes - self.minutes_today
        return plan_session(
            self.syllabus,
            self.memories,
            now=day_stamp(self.now.date()),
            minutes=left,
            exam_at=self.goal.exam_at(self.now),
            suspended=self.suspended,
        )

    def readiness(self) -> "Readiness":
        """Slow to import, so the window calls it on the worker's thread."""
        from studyapp.study.coach.readiness import estimate

        when = day_stamp(self.now.date())
        exam_at = self.goal.exam_at(self.now)
        return estimate(self.syllabus, self.memories, self.observations, now=when, exam_at=exam_at)

    def seen(self, group: str) -> tuple[int, int]:
        """How many items of a topic, or of a kind, have been attempted, and how many there are."""
        ids = self.syllabus.ids_in.get(group, set())
        return len(ids & self.memories.keys()), len(ids)

    def weekly_pace(self) -> list[tuple[datetime, float]]:
        """Minutes a point in each week that has timed answers, dated by its Monday."""
        weeks: dict[datetime, list[StudyDay]] = {}
        for day in self.days:
            if day.timed_points:
                monday = day.day - timedelta(days=day.day.weekday())
                weeks.setdefault(datetime(monday.year, monday.month, monday.day), []).append(day)
        return [
            (week, sum(d.timed_seconds for d in days) / 60 / sum(d.timed_points for d in days))
            for week, days in weeks.items()
        ]
