"""The day's session: reviews that are due, then what is weak and unseen, by exam weight."""

import math
from collections import Counter
from collections.abc import Collection, Mapping
from dataclasses import dataclass
from operator import itemgetter

from studyapp.bank.index import Entry
from studyapp.store.records import Memory
from studyapp.study.clock import DAY
from studyapp.study.coach.memory import due_at
from studyapp.study.coach.syllabus import Subject, Syllabus
from studyapp.study.practice import interleaved

# Reviews that are due get this share of the day outright, and compete for the rest. So a backlog
# never crowds out new work: it waits its turn.
_SHARE_FOR_REVIEWS = 0.25
_SHARE_FOR_STATEMENTS = 0.14
# Each question taken from a topic makes the next from it a little less attractive.
_SAME_TOPIC = 0.88
# What is left to gain from a question after each practice, and after each right answer besides.
_AFTER_PRACTICE, _AFTER_SUCCESS = 0.7, 0.8
# Practice too soon after the last teaches little. Its worth grows back over about this many days.
_RECOVERY_DAYS = 30
# More questions than the longest day has room for.
_SHORTLIST = 400


@dataclass(frozen=True)
class Session:
    """`extra` are questions seen before and not yet due, but worth more than what is unseen."""

    reviews: list[Subject]
    new: list[Subject]
    extra: list[Subject]

    @property
    def minutes(self) -> float:
        return sum(subject.minutes for subject in self.reviews + self.new + self.extra)

    @property
    def entries(self) -> list[Entry]:
        """Reviews first, and within each part the topics take turns."""
        ordered = []
        for part in (self.reviews, self.new, self.extra):
            by_topic: dict[str, list[Entry]] = {}
            for subject in part:
                by_topic.setdefault(subject.entry.topic, []).append(subject.entry)
            ordered += interleaved(by_topic.values())
        return ordered


def _topic_weakness(syllabus: Syllabus, memories: Mapping[str, Memory]) -> dict[str, float]:
    """The share of each topic's questions missed, starting from a guess that most would be."""
    weakness = {}
    for topic in syllabus.topic_weights:
        seen = filter(None, map(memories.get, syllabus.ids_in[topic]))
        missed = [1 - memory.times_right / memory.reviews for memory in seen]
        weakness[topic] = (math.fsum(missed) + 3) / (len(missed) + 4)
    return weakness


def _worth(subject: Subject, memory: Memory | None, weakness: float, now: float) -> float:
    """Exam points to be gained for each minute spent on it now, on no particular scale."""
    if memory is None:
        gain = weakness
    else:
        rested = 1 - math.exp(-max(now - memory.last_seen, 0) / DAY / _RECOVERY_DAYS)
        gain = rested * _AFTER_PRACTICE**memory.reviews * _AFTER_SUCCESS**memory.times_right
    return subject.stake * gain / subject.minutes


def _ranked(options: list[tuple[float, Subject]]) -> list[Subject]:
    """The best first, but with no topic crowding out the others."""
    ahead, discounted = Counter[str](), []
    for worth, subject in sorted(options, key=itemgetter(0), reverse=True)[:_SHORTLIST]:
        discounted.append((worth * _SAME_TOPIC ** ahead[subject.entry.topic], subject))
        ahead[subject.entry.topic] += 1
    return [subject for _, subject in sorted(discounted, key=lambda option: -option[0])]


def _statements_first(ranked: list[Subject], minutes: float) -> list[Subject]:
    """A few statements go ahead of the rest, or weeks of calculations would come before any."""
    ahead = _fitting([subject for subject in ranked if not subject.is_calculation], minutes)
    return ahead + [subject for subject in ranked if subject not in ahead]


def _fitting(ranked: list[Subject], minutes: float) -> list[Subject]:
    chosen = []
    for subject in ranked:
        if subject.minutes <= minutes:
            chosen.append(subject)
            minutes -= subject.minutes
    return chosen


def plan_session(
    syllabus: Syllabus,
    memories: Mapping[str, Memory],
    *,
    now: float,
    minutes: float,
    exam_at: float | None = None,
    suspended: Collection[str] = (),
) -> Session:
    """Fill the minutes with what gains the most exam points a minute. It never runs over.

    `now` and `exam_at` are day stamps.
    """
    weakness = _topic_weakness(syllabus, memories)
    options, due = {}, set()
    for subject in syllabus.subjects:
        item_id, memory = subject.entry.id, memories.get(subject.entry.id)
        if item_id not in suspended:
            options[item_id] = (
                _worth(subject, memory, weakness[subject.entry.topic], now),
                subject,
            )
            if memory and due_at(memory, exam_at) <= now:
                due.add(item_id)
    reviews = _ranked([option for item_id, option in options.items() if item_id in due])
    session = Session(_fitting(reviews, minutes * _SHARE_FOR_REVIEWS), [], [])
    for subject in session.reviews:
        del options[subject.entry.id]
    rest = _statements_first(_ranked(list(options.values())), minutes * _SHARE_FOR_STATEMENTS)
    for subject in _fitting(rest, minutes - session.minutes):
        seen_before = session.reviews if subject.entry.id in due else session.extra
        (seen_before if subject.entry.id in memories else session.new).append(subject)
    return session
