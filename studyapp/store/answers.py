"""Which answers a database holds, so that one file can be compared with another."""

import sqlite3
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from studyapp.store.database import StoreError, reading

_ANSWERS = """
    SELECT attempts.id, item_id, started_at, marked_at
    FROM attempts LEFT JOIN sittings ON sittings.id = sitting_id
    WHERE marked_at NOTNULL OR (sitting_id NOTNULL AND choice NOTNULL)
"""
_CLOCKS = "SELECT started_at, CAST(seconds_used AS REAL) FROM sittings"
_QUESTIONS_PUT = "SELECT total(seq) FROM sqlite_sequence WHERE name = 'attempts'"
_LATEST = "SELECT id, marked_at FROM attempts WHERE marked_at NOTNULL ORDER BY marked_at DESC"


@dataclass(frozen=True)
class Answers:
    """The graded answers, and those of a mock in progress.

    `marked_at` is by the attempt's id, its question and the start of its mock. `clocks` has the
    seconds used in each mock, by its start.
    """

    marked_at: dict[tuple[int, str, float | None], float | None]
    clocks: dict[Any, float]

    @classmethod
    def of(cls, path: Path) -> "Answers":
        with reading(path) as connection:
            return cls.within(connection)

    @classmethod
    def within(cls, connection: sqlite3.Connection) -> "Answers":
        marked_at = {row[:3]: row[3] for row in connection.execute(_ANSWERS)}
        return cls(marked_at, _clocks(connection))

    def __len__(self) -> int:
        return len(self.marked_at)

    def missing_from(self, other: "Answers") -> int:
        """A choice that was cleared later in the same mock is not missing."""
        missing = 0
        for key, marked_at in self.marked_at.items():
            if marked_at is not None:
                missing += other.marked_at.get(key) != marked_at
            else:
                lead = other.clocks.get(key[2], -1) - self.clocks.get(key[2], 0)
                missing += lead < 0 or (lead == 0 and key not in other.marked_at)
        return missing


def _clocks(connection: sqlite3.Connection) -> dict[Any, float]:
    return {started_at: used or 0 for started_at, used in connection.execute(_CLOCKS)}


def is_behind(database: Path, backup: Path) -> bool:
    """Whether a backup has gone further than the file. It is quick enough for every start."""
    try:
        with reading(database) as ours, reading(backup) as theirs:
            put_here, put_there = (c.execute(_QUESTIONS_PUT).fetchone()[0] for c in (ours, theirs))
            clocks, latest = _clocks(ours), theirs.execute(f"{_LATEST} LIMIT 1").fetchone()
            same = "SELECT 1 FROM attempts WHERE id = ? AND marked_at = ?"
            return (
                put_there > put_here
                or any(used > clocks.get(start, used) for start, used in _clocks(theirs).items())
                or (latest is not None and not ours.execute(same, tuple(latest)).fetchall())
            )
    except StoreError:
        return False
