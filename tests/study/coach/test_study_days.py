"""Scheduling goes by the learner's date, and never by the hour."""

from datetime import UTC, date, datetime, timedelta, timezone

import fsrs
import pytest

from studyapp.store.records import Memory, Sitting
from studyapp.study.clock import DAY
from studyapp.study.coach.goal import Goal
from studyapp.study.coach.overview import Overview
from studyapp.study.coach.record import caught_up
from tests.support.history import answer

PAY = "high-average-pay-limited"


def at(day, hour, minute=0, *, offset=-5):
    return datetime(2026, 3, day, hour, minute, tzinfo=timezone(timedelta(hours=offset)))


def fsrs_interval(days_between):
    """The library's own interval for a miss and then a right answer, whole days apart."""
    scheduler = fsrs.Scheduler(
        desired_retention=0.8, learning_steps=(), relearning_steps=(), enable_fuzzing=False
    )
    first = datetime(2026, 1, 1, tzinfo=UTC)
    second = first + timedelta(days=days_between)
    card, _ = scheduler.review_card(fsrs.Card(card_id=0), fsrs.Rating.Again, first)
    return (scheduler.review_card(card, fsrs.Rating.Good, second)[0].due - second).days


@pytest.fixture
def answer_at(store, clock, bank):
    def give(moment, *, correct):
        clock.wall = moment
        attempt = answer(store, clock, bank.entry(PAY), correct=correct)
        caught_up(store, clock)
        return attempt

    return give


def interval(store, clock):
    memory = caught_up(store, clock).memories()[PAY]
    return (memory.due - memory.last_seen) / DAY


@pytest.mark.parametrize(
    ("missed", "right", "days_between"),
    [
        (at(2, 20), at(3, 19), 1),
        (at(2, 20), at(3, 21), 1),
        (at(2, 22), at(3, 6), 1),
        (at(2, 6), at(2, 23), 0),
        (at(2, 23), at(4, 6), 2),
        pytest.param(at(7, 20), at(8, 20, offset=-4), 1, id="the clocks go forward"),
        pytest.param(at(2, 1, 30, offset=-4), at(2, 1, 10), 0, id="the clocks go back"),
        pytest.param(at(2, 21), at(3, 18, offset=1), 1, id="flying east"),
        pytest.param(at(3, 8, offset=12), at(2, 20, offset=-10), 0, id="over the date line"),
    ],
)
def test_an_interval_grows_by_study_days(store, clock, answer_at, missed, right, days_between):
    answer_at(missed, correct=False)
    answer_at(right, correct=True)
    assert interval(store, clock) == fsrs_interval(days_between)


def test_owning_up_to_a_guess_abroad_does_not_move_its_day(store, clock, answer_at):
    attempt = answer_at(at(2, 21), correct=True)
    before = caught_up(store, clock).memories()[PAY]
    clock.wall = at(3, 18, offset=1)
    store.change_attempt(attempt, guessed=True)
    after = caught_up(store, clock).memories()[PAY]
    assert after.last_seen == before.last_seen and not after.was_right


@pytest.mark.parametrize("hour", [0, 23])
def test_a_review_is_due_for_the_whole_of_its_day(store, clock, bank, answer_at, hour):
    def is_due(moment):
        clock.wall = moment
        return bool(Overview.read(store, bank, clock, "ea2l").session().reviews)

    answer_at(at(2, hour, 30), correct=False)
    assert not is_due(at(2, 23, 59)) and is_due(at(3, 0, 1))


def test_memories_kept_by_the_hour_are_worked_out_afresh(store, clock, bank):
    for clock.wall, correct in ((at(2, 20), False), (at(3, 19), True)):
        answer(store, clock, bank.entry(PAY), correct=correct)
    seen = clock.wall.timestamp()
    store.digest.save_memory(PAY, Memory(0.25, 6.4, seen, seen + DAY, 2, 1, True))
    store.digest.mark_all_digested()
    assert interval(store, clock) == fsrs_interval(1)


def test_a_mock_is_called_for_from_the_start_of_its_day():
    when = at(2, 22).timestamp()
    sat = Sitting(
        exam="ea2l", title="", seconds_allowed=1, started_at=0, points=1, finished_at=when
    )
    goal = Goal(date(2026, 3, 14))
    assert goal.calls_for_a_mock(at(6, 7), [sat]) and not goal.calls_for_a_mock(at(5, 23), [sat])
