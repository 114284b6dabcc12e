"""Every marked answer as CSV."""

import csv
import io
import sqlite3
from datetime import datetime
from pathlib import Path

from studyapp.files.saving import save_files
from studyapp.store.database import FILE_NAME, explained, reading
from studyapp.store.records import Attempt, record_of, variant_from
from studyapp.store.shapes import read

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
    rows = _marked(data_folder / FILE_NAME, exam)
    text = io.StringIO()
    csv.writer(text).writerows([COLUMNS, *rows])
    # Without the byte-order mark, Excel reads the file in the machine's own code page.
    save_files({path: text.getvalue().encode("utf-8-sig")})
    return len(rows)


def _marked(database: Path, exam: str | None) -> list[list[str]]:
    """A connection of its own that only reads: nothing is created, upgraded or held up."""
    with explained(database):
        if not database.exists():
            return []
    with reading(database) as connection:
        return [_cells(row) for row in connection.execute(_QUERY, [exam])]


def _cells(row: sqlite3.Row) -> list[str]:
    variant = variant_from(row["variant"], record_of(Attempt, row).choice)
    values = {
        **dict(row),
        **{key: getattr(variant, key) for key in ("id", "seed", "law_year", "answer")},
        **{key: read(str | None, row[key]) for key in ("mock", "question")},
        "time": f"{datetime.fromtimestamp(row['marked_at']):%Y-%m-%d %H:%M:%S}",
        "seconds": round(row["seconds"]),
    }
    return [_as_text(values[column]) for column in COLUMNS]


def _as_text(value: object) -> str:
    """An apostrophe in front stops a spreadsheet from taking a cell for a formula."""
    text = "" if value is None else str(value)
    return f"'{text}" if text.lstrip().startswith(_STARTS_A_FORMULA) else text
