"""Spaced repetition: FSRS on each question, whose numbers are new every time.

Every time here is a `day_stamp`. FSRS counts whole elapsed days, so the hour would sway it.
"""

from datetime import UTC, datetime
from functools import cache
from typing import TYPE_CHECKING

from studyapp.store.records import Memory, Observation
from studyapp.study.clock import DAY

if TYPE_CHECKING:
    import fsrs

# Below FSRS's usual 90%: a review here takes minutes, not seconds, so it should come later.
_RETENTION = 0.8
# A review comes at most this far along the way from the last one to the exam.
_SHARE_OF_TIME_LEFT = 0.85


@cache
def _scheduler() -> "fsrs.Scheduler":
    import fsrs

    return fsrs.Scheduler(
        desired_retention=_RETENTION, learning_steps=(), relearning_steps=(), enable_fuzzing=False
    )


def days_since(memory: Memory, at: float) -> float:
    return max(at - memory.last_seen, 0) / DAY


def due_at(memory: Memory, exam_at: float | None) -> float:
    """The day on which a review is due. None is put off past the exam."""
    if exam_at is None or exam_at <= memory.last_seen:
        return memory.due
    days = (exam_at - memory.last_seen) * _SHARE_OF_TIME_LEFT // DAY
    return min(memory.due, memory.last_seen + max(days, 1) * DAY)


def remember(before: Memory | None, answer: Observation) -> tuple[Memory, Observation]:
    """The memory after an answer, and the answer with the memory before it filled in."""
    from fsrs import Card, Rating, State

    rating = {"right": Rating.Good, "helped": Rating.Hard}.get(answer.outcome, Rating.Again)
    if before is None:
        card = Card(card_id=0)
        # Working out a new calculation unaided is far better evidence than a true/false pick.
        if rating is Rating.Good and answer.form in ("range", "typed"):
            rating = Rating.Easy
        answer = answer._replace(reviews=0, was_right=False, days_since=0)
    else:
        card = Card(
            card_id=0,
            state=State.Review,
            stability=before.stability,
            difficulty=before.difficulty,
            last_review=datetime.fromtimestamp(before.last_seen, UTC),
        )
        gap = days_since(before, answer.at)
        answer = answer._replace(reviews=before.reviews, was_right=before.was_right, days_since=gap)
    card, _ = _scheduler().review_card(card, rating, datetime.fromtimestamp(answer.at, UTC))
    is_right = answer.outcome == "right"
    after = Memory(
        stability=card.stability or 0,
        difficulty=card.difficulty or 0,
        last_seen=answer.at,
        due=card.due.timestamp(),
        reviews=answer.reviews + 1,
        times_right=(before.times_right if before else 0) + is_right,
        was_right=is_right,
    )
    return after, answer
