"""The rows of the database. migrations/ describes each column."""

import sqlite3
import zlib
from dataclasses import dataclass
from datetime import date
from typing import Annotated, Any, NamedTuple, TypedDict, TypeVar

from studyapp.bank.variant import LETTERS, Variant
from studyapp.store.shapes import Count, Name, between, read, read_json

Record = TypeVar("Record")

_OUTCOMES = ("right", "helped", "guessed", "wrong")
_FLAGS = {"flagged", "guessed", "correct", "bookmarked", "strict", "on_paper", "was_right"}


class _GuidedWork(TypedDict, total=False):
    entered: list[str]
    steps: list[str]
    missed: list[str]
    first_try: str
    hints_here: Count
    draft: str


def _is_guided_work(text: str) -> bool:
    return not text or read_json(_GuidedWork, text) is not None


# Up to the year 3000, past which Windows has no dates.
Time = Annotated[float, between(0, 3.2e10)]
Seconds = Annotated[float, between(-1e10, 1e10)]
Points = Annotated[int, between(1, 2**31)]
Letters = Annotated[str, set(LETTERS).issuperset]


def record_of(kind: type[Record], row: sqlite3.Row) -> Record:
    """Raises ValueError if a column does not hold what the record's annotation says."""
    values: dict[str, Any] = dict(zip(row.keys(), row, strict=True))
    for flag in _FLAGS.intersection(values):
        values[flag] = {0: False, 1: True}.get(values[flag])
    if "day" in values:
        values["day"] = date.fromisoformat(read(str, values["day"]))
    return kind(**read(kind, values))


def variant_from(stored: object, choice: str | None = None) -> Variant:
    """Raises ValueError unless this is a whole variant, in which `choice` could be chosen."""
    try:
        text = zlib.decompress(stored if isinstance(stored, bytes) else b"").decode()
    except zlib.error as error:
        raise ValueError(error) from None
    variant = Variant.from_json(read_json(Variant, text))
    letters = [each.letter for each in variant.choices]
    if variant.answer not in letters or (choice and choice not in letters):
        raise ValueError("A letter is not one of the question's choices.")
    return variant


class Seen(NamedTuple):
    """A question and its solution as plain text."""

    question: str
    solution: str


@dataclass(frozen=True, kw_only=True)
class Attempt:
    id: int = 0
    sitting_id: int | None = None
    exam: Name
    item_id: Name
    parts: str = ""
    topic: Name
    heading: str
    form: Name
    points: Points
    choice: Letters | None = None
    typed: str = ""
    struck: Letters = ""
    flagged: bool = False
    guessed: bool = False
    guided_work: Annotated[str, _is_guided_work] = ""
    hints: Count = 0
    seconds: Seconds = 0
    marked_at: Time | None = None
    correct: bool = False
    trap_id: str | None = None
    bookmarked: bool = False
    note: str = ""

    @property
    def is_marked(self) -> bool:
        return self.marked_at is not None

    @property
    def was_answered(self) -> bool:
        return bool(self.choice or (self.typed and self.sitting_id is None))


@dataclass(frozen=True, kw_only=True)
class Sitting:
    id: int = 0
    exam: Name
    title: str
    note: str = ""
    strict: bool = False
    on_paper: bool = False
    seconds_allowed: Seconds
    seconds_used: Seconds = 0
    ticks: float = 0
    position: Count = 0
    started_at: Time
    finished_at: Time | None = None
    points: Points
    points_earned: Count | None = None

    @property
    def score(self) -> float:
        return (self.points_earned or 0) / self.points


class Memory(NamedTuple):
    """How well one question or statement is held. `stability` and `difficulty` are FSRS's.

    Its times, and an observation's, are study days: the learner's date, as its start in UTC.
    """

    stability: Annotated[float, between(1e-6, 1e12)]
    difficulty: Annotated[float, between(1, 10)]
    last_seen: Time
    due: Time
    reviews: Count
    times_right: Count
    was_right: bool


class Observation(NamedTuple):
    """One answer as evidence. `share` is a third for each statement of a I/II/III question.

    `outcome` is right, helped (right after a hint), guessed (right by luck) or wrong. The last
    three fields are the item's memory just before the answer.
    """

    item_id: Name
    at: Time
    form: Name
    share: Annotated[float, between(0, 1)]
    outcome: Annotated[str, lambda outcome: outcome in _OUTCOMES]
    reviews: Count = 0
    was_right: bool = False
    days_since: Annotated[float, between(0, 1e6)] = 0


@dataclass(frozen=True)
class StudyDay:
    day: date
    questions: Count
    seconds: Seconds
    timed_points: Count
    timed_seconds: Seconds


@dataclass(frozen=True)
class Mistake:
    trap_id: Name
    times: int
    topics: int
