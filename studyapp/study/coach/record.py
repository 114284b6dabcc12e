"""Turning marked attempts into memories, observations and study days."""

from collections.abc import Iterator
from datetime import date, datetime, time, timedelta

from studyapp.store.digest import Digest
from studyapp.store.records import Attempt, Observation
from studyapp.store.store import Store
from studyapp.study.clock import Clock, day_stamp
from studyapp.study.coach.memory import remember

# Set once the digest holds day stamps. The first release kept the time of day there.
_BY_STUDY_DAY = "digest_by_study_day"


def _outcome(attempt: Attempt) -> str:
    if not attempt.correct:
        return "wrong"
    return "guessed" if attempt.guessed else "helped" if attempt.hints else "right"


def _observations(attempt: Attempt, day: date) -> Iterator[Observation]:
    """A question left blank in an exam says nothing: there may have been no time to read it."""
    if attempt.sitting_id is not None and not attempt.was_answered:
        return
    could_guess = attempt.choice is not None
    items = attempt.parts.split() or [attempt.item_id]
    form = attempt.form if could_guess or len(items) > 1 else "typed"
    for item_id in items:
        yield Observation(item_id, day_stamp(day), form, 1 / len(items), _outcome(attempt))


def caught_up(store: Store, clock: Clock) -> Digest:
    """The digest, with everything marked since it was last used worked in.

    An answer's study day is settled here, once, so a later change of time zone does not move it.
    """
    digest = store.digest
    if not store.setting(_BY_STUDY_DAY):
        with store.database.transaction():
            digest.start_over()
            store.set_setting(_BY_STUDY_DAY, True)
    attempts = digest.undigested()
    if not attempts:
        return digest
    zone = clock.now().tzinfo
    days = {a.id: datetime.fromtimestamp(a.marked_at or 0, zone).date() for a in attempts}
    with store.database.transaction():
        changed = set()
        for attempt in attempts:
            for observation in _observations(attempt, days[attempt.id]):
                digest.note_outcome(attempt.id, observation)
                changed.add(observation.item_id)
        for item_id in changed:
            _replay(digest, item_id)
        for day in set(days.values()):
            start = datetime.combine(day, time(), zone)
            digest.recount_day(day, start.timestamp(), (start + timedelta(days=1)).timestamp())
        digest.mark_all_digested()
    return digest


def _replay(digest: Digest, item_id: str) -> None:
    """Work an item's history from the start, since a past answer may have been called a guess."""
    memory = None
    for attempt_id, stored in digest.observations_of(item_id).items():
        memory, observation = remember(memory, stored)
        if observation != stored:
            digest.save_observation(attempt_id, observation)
    if memory is not None:
        digest.save_memory(item_id, memory)
