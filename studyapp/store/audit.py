"""Reading every value of a database to find damage, and leaving out what is damaged.

SQLite's own check sees a broken page, but not a wrong byte inside a value.
"""

import sqlite3
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from functools import partial
from typing import Any

from studyapp.store import database
from studyapp.store.records import (
    Attempt,
    Memory,
    Observation,
    Seen,
    Sitting,
    StudyDay,
    record_of,
    variant_from,
)
from studyapp.store.settings import setting_from

_QUESTIONS = "(SELECT count(*) FROM attempts WHERE sitting_id = sittings.id)"
LOST_PLACE = f"SELECT id FROM sittings WHERE finished_at IS NULL AND position >= {_QUESTIONS}"
_WORKED_OUT: dict[str, Any] = {"observations": Observation, "memories": Memory, "days": StudyDay}
_IS_STRAY = "sitting_id NOTNULL AND sitting_id NOT IN (SELECT id FROM sittings)"
_STRAYS = f"SELECT id FROM attempts WHERE {_IS_STRAY}"
_MAKE_AGREE = (
    f"DELETE FROM sittings WHERE {_QUESTIONS} = 0",
    # The graded answers of a mock that is lost stay, as if they had been given in practice.
    f"DELETE FROM attempts WHERE {_IS_STRAY} AND (marked_at IS NULL OR choice IS NULL)",
    f"UPDATE attempts SET sitting_id = NULL WHERE {_IS_STRAY}",
    "DELETE FROM seen WHERE attempt_id NOT IN (SELECT id FROM attempts)",
    f"""UPDATE sittings SET position = min(position, {_QUESTIONS} - 1),
        points = (SELECT sum(points) FROM attempts WHERE sitting_id = sittings.id)
        WHERE finished_at IS NULL""",
    *(f"DELETE FROM {table}" for table in (*_WORKED_OUT, "undigested")),
    "INSERT INTO undigested SELECT id FROM attempts WHERE marked_at NOTNULL",
)


@dataclass(frozen=True)
class Damage:
    """The ids of unreadable records, and whether anything that can be worked out again is wrong."""

    attempts: set[int] = field(default_factory=set)
    sittings: set[int] = field(default_factory=set)
    elsewhere: bool = False

    def __bool__(self) -> bool:
        return bool(self.attempts or self.sittings or self.elsewhere)


def _unreadable(rows: Iterable[sqlite3.Row], read: Callable[[sqlite3.Row], object]) -> list[Any]:
    """The first column of each row that cannot be read."""
    found = []
    for row in rows:
        try:
            read(row)
        except ValueError:
            found.append(row[0])
    return found


def unreadable_settings(rows: Iterable[sqlite3.Row]) -> list[object]:
    return _unreadable(rows, lambda row: setting_from(*row))


def _read_attempt(row: sqlite3.Row) -> None:
    record_of(Seen, row)
    variant_from(row["variant"], record_of(Attempt, row).choice)


def find_damage(connection: sqlite3.Connection) -> Damage:
    """A file of an earlier version has other columns, and is looked at once it is upgraded."""
    if database.version_of(connection) < len(database.MIGRATIONS):
        return Damage()

    def misfits(table: str, kind: Any) -> list[Any]:
        return _unreadable(connection.execute(f"SELECT * FROM {table}"), partial(record_of, kind))

    attempts = connection.execute("SELECT * FROM attempts LEFT JOIN seen ON attempt_id = id")
    return Damage(
        set(_unreadable(attempts, _read_attempt)),
        set(misfits("sittings", Sitting)),
        any(misfits(table, kind) for table, kind in _WORKED_OUT.items())
        or any(connection.execute(sql).fetchall() for sql in (LOST_PLACE, _STRAYS)),
    )


def check_pages(connection: sqlite3.Connection) -> None:
    """Raise ValueError unless every row can be reached."""
    if connection.execute("PRAGMA integrity_check(1)").fetchone()[0] != "ok":
        raise ValueError("The integrity check failed.")
    database.check_schema(connection)


def check(connection: sqlite3.Connection) -> None:
    """Raise ValueError unless every row can be reached, and every record read."""
    check_pages(connection)
    if find_damage(connection):
        raise ValueError("A record cannot be read.")


def borrow_questions(connection: sqlite3.Connection, backup: sqlite3.Connection) -> None:
    """Take damaged questions from a backup. What the learner saw never changes once stored."""
    identity = """SELECT item_id, started_at, marked_at FROM attempts
        LEFT JOIN sittings ON sittings.id = sitting_id WHERE attempts.id = ?"""
    seen = "SELECT attempt_id, question, solution, variant FROM seen WHERE attempt_id = ?"
    for attempt_id in find_damage(connection).attempts:
        ours, theirs = (c.execute(identity, [attempt_id]).fetchone() for c in (connection, backup))
        if theirs and theirs[:2] == ours[:2] and theirs["marked_at"] in (None, ours["marked_at"]):
            connection.executemany(
                "REPLACE INTO seen (attempt_id, question, solution, variant) VALUES (?, ?, ?, ?)",
                map(tuple, backup.execute(seen, [attempt_id])),
            )


def mend(connection: sqlite3.Connection) -> None:
    """Delete what cannot be read, and make the rest agree. It is for a copy of the file."""
    damage = find_damage(connection)
    if not damage:
        return
    connection.execute("BEGIN")
    for attempt_id in damage.attempts:
        # The letters of a printed paper would be one out, from the lost question on.
        connection.execute(
            """DELETE FROM sittings WHERE on_paper AND finished_at IS NULL
            AND id = (SELECT sitting_id FROM attempts WHERE id = ?)""",
            [attempt_id],
        )
        connection.execute("DELETE FROM attempts WHERE id = ?", [attempt_id])
    connection.executemany("DELETE FROM sittings WHERE id = ?", [[n] for n in damage.sittings])
    for statement in _MAKE_AGREE:
        connection.execute(statement)
    connection.execute("COMMIT")
