"""Settings, attempts and sittings. Every change is committed before the call returns."""

import json
import zlib
from dataclasses import asdict, dataclass, replace
from pathlib import Path
from typing import Any

from studyapp.bank.variant import Variant
from studyapp.store.database import FILE_NAME, Database
from studyapp.store.digest import Digest
from studyapp.store.records import Attempt, Sitting, record_values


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
    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.database = Database(folder / FILE_NAME)
        self.digest = Digest(self.database)

    def close(self) -> None:
        self.database.close()

    def setting(self, name: str, default: Any = None) -> Any:
        found = self.database.rows("SELECT value FROM settings WHERE name = ?", [name])
        value = json.loads(found[0]["value"]) if found else None
        return default if value is None else value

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
        found = self.database.rows("SELECT * FROM attempts WHERE id = ?", [attempt_id])
        return Attempt(**record_values(found[0])) if found else None

    def variant_of(self, attempt: Attempt) -> Variant:
        [row] = self.database.rows("SELECT variant FROM seen WHERE attempt_id = ?", [attempt.id])
        return Variant.from_json(json.loads(zlib.decompress(row["variant"])))

    def attempts_in(self, sitting: Sitting) -> list[Attempt]:
        sql = "SELECT * FROM attempts WHERE sitting_id = ? ORDER BY id"
        return [Attempt(**record_values(row)) for row in self.database.rows(sql, [sitting.id])]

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
        found = []
        for values in map(record_values, self.database.rows(sql, [*parameters, limit, offset])):
            question = values.pop("question")
            found.append((Attempt(**values), question))
        return found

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
        return [Sitting(**record_values(row)) for row in self.database.rows(sql, parameters)]

    def open_sitting(self) -> Sitting | None:
        """The exam being sat on screen, if there is one."""
        return next(iter(self._sittings("finished_at IS NULL AND NOT on_paper")), None)

    def printed_sittings(self) -> list[Sitting]:
        """Papers that were printed, and whose letters have not been typed in yet."""
        return self._sittings("finished_at IS NULL AND on_paper")

    def finished_sittings(self, exam: str | None = None) -> list[Sitting]:
        return self._sittings("finished_at IS NOT NULL AND exam = coalesce(?, exam)", exam)
