"""Settings, attempts and sittings. Every change is committed before the call returns."""

import contextlib
import json
import zlib
from collections.abc import Callable
from dataclasses import asdict, dataclass, replace
from datetime import datetime
from functools import partial
from pathlib import Path
from typing import Any

from studyapp.bank.variant import Variant
from studyapp.store import backups
from studyapp.store.audit import LOST_PLACE, unreadable_settings
from studyapp.store.database import (
    FILE_NAME,
    DamagedError,
    Database,
    StoreError,
    decoding,
    explained,
)
from studyapp.store.digest import Digest
from studyapp.store.records import Attempt, Sitting, record_of, variant_from
from studyapp.store.settings import setting_from, title_of
from studyapp.store.shapes import read

SET_ASIDE_FILE = "unreadable-settings.txt"


@dataclass(frozen=True)
class Filter:
    """Which marked attempts to list. Every word of `search` must occur."""

    exam: str | None = None
    topic: str | None = None
    sitting_id: int | None = None
    wrong_only: bool = False
    bookmarked_only: bool = False
    flagged_only: bool = False
    search: str = ""


def _columns(record: Attempt | Sitting) -> dict[str, Any]:
    return {name: value for name, value in asdict(record).items() if name != "id"}


class Store:
    """All that it returns has been checked.

    A setting that cannot be read is set aside, and `warn` is told. Any other such value raises
    `DamagedError`.
    """

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.warn: Callable[[str], object] = lambda message: None
        path = folder / FILE_NAME
        with explained(path):
            if not path.exists():
                # SQLite would play a journal that has outlived its file into the new one.
                backups.set_aside(path, datetime.now(), reason="orphaned")
        self.database = Database(path, partial(backups.save_before_upgrade, path))
        self.digest = Digest(self.database)

    def close(self) -> None:
        self.database.close()

    def setting(self, name: str, default: Any = None) -> Any:
        """Its shape is in `settings.py`."""
        found = self.database.rows("SELECT value FROM settings WHERE name = ?", [name])
        try:
            value = setting_from(name, found[0]["value"]) if found else None
        except ValueError:
            self.set_aside(name)
            return default
        return default if value is None else value

    def check_settings(self) -> None:
        """Set aside every setting that cannot be read."""
        if names := unreadable_settings(self.database.rows("SELECT * FROM settings")):
            self.set_aside(*names)

    def set_aside(self, *names: object) -> None:
        """Move settings to a text file. The backup that last saw them whole is kept for good."""
        file, named = self.folder / SET_ASIDE_FILE, "CAST(name AS BLOB) IS CAST(? AS BLOB)"
        titles = " and ".join(dict.fromkeys(map(title_of, names)))
        message = f"Your saved {titles} could not be read. Your answers are not affected."
        # If the disk is full, they stay where they are, and are passed over at each reading.
        with contextlib.suppress(StoreError), explained(file):
            for name in names:
                found = self.database.rows(f"SELECT value FROM settings WHERE {named}", [name])
                with file.open("a", encoding="utf-8") as kept:
                    kept.writelines(f"{name!r}: {row['value']!r}\n" for row in found)
                self.database.write(f"DELETE FROM settings WHERE {named}", [name])
            message += f" What was damaged has been set aside in {file}."
            backups.keep_latest(self.database.path)
        self.warn(message)

    def set_setting(self, name: str, value: Any) -> None:
        self.database.write("REPLACE INTO settings VALUES (?, ?)", [name, json.dumps(value)])

    def add_attempt(
        self, variant: Variant, *, exam: str, heading: str, sitting_id: int | None = None
    ) -> Attempt:
        from studyapp.render.plain import to_text

        attempt = Attempt(
            sitting_id=sitting_id,
            exam=exam,
            item_id=variant.id,
            parts=" ".join(variant.parts),
            topic=variant.topic,
            heading=heading,
            form=variant.form,
            points=variant.points,
        )
        worded = [c.text for c in variant.choices] if variant.form in ("except", "which") else []
        seen = {
            "question": to_text("\n\n".join([variant.question, *worded])),
            "solution": to_text(variant.solution),
            "variant": zlib.compress(json.dumps(variant.to_json()).encode()),
        }
        with self.database.transaction():
            attempt_id = self.database.insert("attempts", _columns(attempt))
            self.database.insert("seen", {"attempt_id": attempt_id, **seen})
        return replace(attempt, id=attempt_id)

    def change_attempt(self, attempt: Attempt, **changes: Any) -> Attempt:
        changed = replace(attempt, **changes)
        self.database.update("attempts", attempt.id, changes)
        return changed

    def drop_unmarked_practice(self, exam: str) -> None:
        sql = "DELETE FROM attempts WHERE marked_at IS NULL AND sitting_id IS NULL AND exam = ?"
        self.database.write(sql, [exam])

    def attempt(self, attempt_id: int) -> Attempt | None:
        found = self.database.records(Attempt, "SELECT * FROM attempts WHERE id = ?", [attempt_id])
        return found[0] if found else None

    def variant_of(self, attempt: Attempt) -> Variant:
        found = self.database.rows("SELECT variant FROM seen WHERE attempt_id = ?", [attempt.id])
        with decoding(self.database.path):
            return variant_from(found[0]["variant"] if found else None, attempt.choice)

    def attempts_in(self, sitting: Sitting) -> list[Attempt]:
        sql = "SELECT * FROM attempts WHERE sitting_id = ? ORDER BY id"
        return self.database.records(Attempt, sql, [sitting.id])

    def history(
        self, wanted: Filter, *, limit: int = -1, offset: int = 0
    ) -> list[tuple[Attempt, str]]:
        """Marked attempts with their questions: the latest first, or a sitting's in its order."""
        tests, parameters = ["marked_at IS NOT NULL"], []
        for column in ("exam", "topic", "sitting_id"):
            if (value := getattr(wanted, column)) is not None:
                tests.append(f"{column} = ?")
                parameters.append(value)
        tests += ["NOT correct"] * wanted.wrong_only + ["bookmarked"] * wanted.bookmarked_only
        tests += ["flagged"] * wanted.flagged_only
        for word in wanted.search.split()[:20]:
            tests.append(
                "instr(lower(question || solution || note || heading || item_id), lower(?))"
            )
            parameters.append(word)
        order = "id" if wanted.sitting_id else "marked_at DESC, id DESC"
        sql = f"""
            SELECT attempts.*, question FROM attempts CROSS JOIN seen ON attempt_id = id
            WHERE {" AND ".join(tests)} ORDER BY {order} LIMIT ? OFFSET ?
        """
        rows = self.database.rows(sql, [*parameters, limit, offset])
        with decoding(self.database.path):
            return [(record_of(Attempt, row), read(str, row["question"])) for row in rows]

    def add_sitting(self, sitting: Sitting) -> Sitting:
        return replace(sitting, id=self.database.insert("sittings", _columns(sitting)))

    def change_sitting(self, sitting: Sitting, **changes: Any) -> Sitting:
        changed = replace(sitting, **changes)
        self.database.update("sittings", sitting.id, changes)
        return changed

    def drop_sitting(self, sitting: Sitting) -> None:
        self.database.write("DELETE FROM sittings WHERE id = ?", [sitting.id])

    def _sittings(self, where: str, *parameters: Any) -> list[Sitting]:
        sql = f"SELECT * FROM sittings WHERE {where} ORDER BY finished_at DESC, id DESC"
        return self.database.records(Sitting, sql, parameters)

    def open_sitting(self) -> Sitting | None:
        """The exam being sat on screen, if there is one."""
        if self.database.rows(LOST_PLACE):
            raise DamagedError(f"{self.database.path} is damaged.")
        return next(iter(self._sittings("finished_at IS NULL AND NOT on_paper")), None)

    def printed_sittings(self) -> list[Sitting]:
        """Papers that were printed, and whose letters have not been typed in yet."""
        return self._sittings("finished_at IS NULL AND on_paper")

    def finished_sittings(self, exam: str | None = None) -> list[Sitting]:
        return self._sittings("finished_at IS NOT NULL AND exam = coalesce(?, exam)", exam)
