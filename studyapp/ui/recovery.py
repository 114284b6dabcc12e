"""Offering the best that is left, when the database is missing, damaged or out of date."""

from datetime import datetime
from pathlib import Path

from rules.core.display import format_date
from studyapp.store import backups
from studyapp.store.answers import Answers
from studyapp.store.database import FILE_NAME, DamagedError, explained
from studyapp.store.store import Store
from studyapp.study.clock import Clock
from studyapp.ui.widgets.parts import confirm, counted

_RESTORE = "Restore the backup"
_IF_CANCELED = "If you cancel, EA Study opens without that work, and keeps the backup."


def open_store(folder: Path, clock: Clock) -> Store:
    database = folder / FILE_NAME
    with explained(database):
        is_missing = not database.exists()
    if is_missing:
        return _open_or_restore(folder, clock, backups.last_good(database))
    try:
        Store(folder).close()
        return _open_or_restore(folder, clock, backups.fullest(backups.ahead_of(database)))
    except DamagedError:
        recover(folder, clock)
        return Store(folder)


def _open_or_restore(folder: Path, clock: Clock, backup: Path | None) -> Store:
    database = folder / FILE_NAME
    if backup is None:
        return Store(folder)
    if database.exists():
        question = "A backup holds work that your study data lacks."
        held = counted(len(Answers.of(database)), "answer")
        detail = f"The file in use holds {held}. Either way, it will be kept in {folder}."
    else:
        question, detail = "Your study data is missing.", f"There is no {FILE_NAME} in {folder}."
    if confirm(None, question, f"{detail}\n\n{_describe(backup)} {_IF_CANCELED}", _RESTORE):
        backups.restore(backup, database, clock.now())
    else:
        Store(folder).close()
        backups.keep_fuller(database)
    return Store(folder)


def _describe(backup: Path) -> str:
    day = format_date(datetime.fromtimestamp(backup.stat().st_mtime))
    return f"The backup from {day} holds {counted(_held(backup), 'answer')}."


def _held(path: Path) -> int:
    return len(backups.readable_answers(path) or ())


def is_damaged(folder: Path) -> bool:
    try:
        backups.check(folder / FILE_NAME)
    except DamagedError:
        return True
    return False


def recover(folder: Path, clock: Clock) -> None:
    """Replace the closed, damaged file if the user agrees. Otherwise raise, touching nothing.

    The offer is whichever holds more answers: the rest of the file, or a backup.
    """
    database, now = folder / FILE_NAME, clock.now()
    backup = backups.last_good(database)
    left = backups.readable_answers(database, backup)

    def ask(detail: str, action: str) -> None:
        kept = f"The damaged file will be kept in {folder}."
        if not confirm(None, "Your study data is damaged.", f"{detail} {kept}", action):
            raise DamagedError(f"{database} is damaged. It has been left as it is.")

    if left is not None and (backup is None or _saves_more(left, backup)):
        held = counted(len(left), "answer")
        ask(
            f"A part cannot be read. The rest, with {held}, can be kept.",
            "Keep the rest",
        )
        backups.mend(database, now, backup)
    elif backup is not None:
        ask(_describe(backup), _RESTORE)
        backups.restore(backup, database, now, reason="damaged")
    else:
        ask("There is no good backup.", "Start afresh")
        backups.set_aside(database, now)


def _saves_more(left: Answers, backup: Path) -> bool:
    """With as many answers in each, the file has the later notes, but may have lost a mock."""
    lead = len(left) - _held(backup)
    return lead > 0 or (lead == 0 and len(left.clocks) >= len(Answers.of(backup).clocks))
