"""What the learner is aiming at, and which questions they have set aside."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date, datetime

from studyapp.store.records import Sitting
from studyapp.store.store import Store
from studyapp.study.clock import day_stamp

# (days before the exam, days between mocks from then on)
_MOCK_SPACING = ((14, 4), (42, 10))


@dataclass(frozen=True)
class Goal:
    exam_date: date | None = None
    minutes: int = 45
    target: float = 0.65

    @classmethod
    def load(cls, store: Store, exam: str) -> "Goal":
        saved = store.setting(f"goal:{exam}", {})
        when = saved.pop("exam_date", None)
        return cls(date.fromisoformat(when) if when else None, **saved)

    def save(self, store: Store, exam: str) -> None:
        when = self.exam_date and self.exam_date.isoformat()
        saved = {"exam_date": when, "minutes": self.minutes, "target": self.target}
        store.set_setting(f"goal:{exam}", saved)

    def days_left(self, now: datetime) -> int | None:
        """Negative once the date has passed."""
        return None if self.exam_date is None else (self.exam_date - now.date()).days

    def exam_at(self, now: datetime) -> float | None:
        """The exam's day stamp, if that is still to come."""
        if self.exam_date is None or self.exam_date <= now.date():
            return None
        return day_stamp(self.exam_date)

    def calls_for_a_mock(self, now: datetime, finished: Sequence[Sitting]) -> bool:
        """Not on the exam's eve, when rest does more good."""
        days_left = self.days_left(now)
        if days_left is None or days_left < 2:
            return False
        days = (datetime.fromtimestamp(s.finished_at or 0, now.tzinfo).date() for s in finished)
        days_since = (now.date() - max(days, default=date.min)).days
        return any(days_left <= within and days_since >= gap for within, gap in _MOCK_SPACING)


def suspended(store: Store) -> set[str]:
    return set(store.setting("suspended", []))


def set_suspended(store: Store, item_id: str, is_suspended: bool) -> None:
    others = suspended(store) - {item_id}
    store.set_setting("suspended", sorted(others | {item_id} if is_suspended else others))
