"""Every marked answer as CSV."""

import csv
import io
import json
import sqlite3
import zlib
from collections.abc import Iterator
from contextlib import closing
from datetime import datetime
from pathlib import Path

from studyapp.files.saving import save_files
from studyapp.store.database import FILE_NAME, explained, refuse_unless_ours

COLUMNS = (
    *("time", "exam", "mock", "topic", "id", "seed", "law_year", "form", "points", "choice"),
    *("typed", "answer", "correct", "guessed", "hints", "seconds", "trap", "bookmarked", "note"),
    "question",
)
_QUERY = """
    SELECT attempts.*, trap_id AS trap, sittings.title AS mock, question, variant
    FROM attempts
    JOIN seen ON attempt_id = attempts.id
    LEFT JOIN sittings ON sittings.id = sitting_id
    WHERE marked_at IS NOT NULL AND attempts.exam = coalesce(?, attempts.exam)
    ORDER BY marked_at, attempts.id
"""
_STARTS_A_FORMULA = ("=", "+", "-", "@")


def save_history(path: Path, data_folder: Path, exam: str | None) -> int:
    """Returns the number of answers."""
    rows = [_cells(row) for row in _marked(data_folder / FILE_NAME, exam)]
    text = io.StringIO()
    csv.writer(text).writerows([COLUMNS, *rows])
    # Without the byte-order mark, Excel reads the file in the machine's own code page.
    save_files({path: text.getvalue().encode("utf-8-sig")})
    return len(rows)


def _marked(database: Path, exam: str | None) -> Iterator[sqlite3.Row]:
    """A connection of its own that only reads: nothing is created, upgraded or held up."""
    with explained(database):
        if not database.exists():
            return
        refuse_unless_ours(database)
        # A connection opened with mode=ro cannot clear away SQLite's side files when it closes.
        with closing(sqlite3.connect(database)) as connection:
            connection.execute("PRAGMA query_only = ON")
            connection.row_factory = sqlite3.Row
            yield from connection.execute(_QUERY, [exam])


def _cells(row: sqlite3.Row) -> list[str]:
    variant = json.loads(zlib.decompress(row["variant"]))
    values = {
        **dict(row),
        **{key: variant[key] for key in ("id", "seed", "law_year", "answer")},
        "time": f"{datetime.fromtimestamp(row['marked_at']):%Y-%m-%d %H:%M:%S}",
        "seconds": round(row["seconds"]),
    }
    return [_as_text(values[column]) for column in COLUMNS]


def _as_text(value: object) -> str:
    """An apostrophe in front stops a spreadsheet from taking a cell for a formula."""
    text = "" if value is None else str(value)
    return f"'{text}" if text.lstrip().startswith(_STARTS_A_FORMULA) else text
