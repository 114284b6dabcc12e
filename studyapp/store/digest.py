"""The tables that are worked out from attempts: memories, observations and study days."""

from datetime import date

from studyapp.store.database import Database, decoding
from studyapp.store.records import Attempt, Memory, Mistake, Observation, StudyDay, record_of

_OBSERVED = "item_id, at, form, share, outcome, reviews, was_right, days_since"


class Digest:
    def __init__(self, database: Database) -> None:
        self.database = database
        self._memories: dict[str, Memory] | None = None

    def undigested(self) -> list[Attempt]:
        """Attempts marked, or called a guess, since the tables were last brought up to date."""
        sql = "SELECT attempts.* FROM undigested CROSS JOIN attempts ON id = attempt_id"
        return self.database.records(Attempt, sql)

    def start_over(self) -> None:
        """Have every marked attempt worked in afresh."""
        self.database.write("DELETE FROM observations")
        self.database.write(
            "REPLACE INTO undigested SELECT id FROM attempts WHERE marked_at IS NOT NULL"
        )

    def mark_all_digested(self) -> None:
        self.database.write("DELETE FROM undigested")

    def observations_of(self, item_id: str) -> dict[int, Observation]:
        """By attempt id, in the order answered."""
        sql = f"""
            SELECT attempt_id, {_OBSERVED} FROM observations WHERE item_id = ?
            ORDER BY (SELECT marked_at FROM attempts WHERE id = attempt_id), attempt_id
        """
        with decoding(self.database.path):
            rows = self.database.rows(sql, [item_id])
            return {row[0]: record_of(Observation, row) for row in rows}

    def note_outcome(self, attempt_id: int, observation: Observation) -> None:
        """Add an observation. One that is already there takes only its outcome."""
        sql = f"""
            INSERT INTO observations (attempt_id, {_OBSERVED}) VALUES (?{", ?" * 8})
            ON CONFLICT (item_id, attempt_id) DO UPDATE SET outcome = excluded.outcome
        """
        self.database.write(sql, [attempt_id, *observation])

    def save_observation(self, attempt_id: int, observation: Observation) -> None:
        sql = f"REPLACE INTO observations (attempt_id, {_OBSERVED}) VALUES (?{', ?' * 8})"
        self.database.write(sql, [attempt_id, *observation])

    def latest_observations(self, limit: int) -> list[Observation]:
        sql = f"SELECT {_OBSERVED} FROM observations ORDER BY at DESC LIMIT ?"
        return self.database.records(Observation, sql, [limit])

    def save_memory(self, item_id: str, memory: Memory) -> None:
        self.database.write(f"REPLACE INTO memories VALUES (?{', ?' * 7})", [item_id, *memory])
        if self._memories is not None:
            self._memories[item_id] = memory

    def memories(self) -> dict[str, Memory]:
        """Read once, and then kept up to date as they are saved."""
        if self._memories is None:
            rows = self.database.rows("SELECT * FROM memories")
            with decoding(self.database.path):
                self._memories = {row[0]: record_of(Memory, row) for row in rows}
        return dict(self._memories)

    def recount_day(self, day: date, start: float, end: float) -> None:
        timed = "seconds > 0 AND guided_work = ''"
        sql = f"""
            REPLACE INTO days
            SELECT exam, ?, count(*), total(seconds),
                total(points) FILTER (WHERE {timed}), total(seconds) FILTER (WHERE {timed})
            FROM attempts
            WHERE marked_at >= ? AND marked_at < ? AND (sitting_id IS NULL OR choice IS NOT NULL)
            GROUP BY exam
        """
        self.database.write(sql, [day.isoformat(), start, end])

    def days(self, exam: str, since: date) -> list[StudyDay]:
        sql = "SELECT * FROM days WHERE exam = ? AND day >= ? ORDER BY day"
        return self.database.records(StudyDay, sql, [exam, since.isoformat()])

    def mistakes(self, exam: str) -> list[Mistake]:
        sql = """
            SELECT trap_id, count(*) AS times, count(DISTINCT topic) AS topics FROM attempts
            WHERE exam = ? AND trap_id IS NOT NULL GROUP BY trap_id ORDER BY times DESC, trap_id
        """
        return self.database.records(Mistake, sql, [exam])
