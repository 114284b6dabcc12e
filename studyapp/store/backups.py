"""Backups: rotating copies, export, restore, and setting a damaged file aside.

Each function opens its own connection, so any of them may run beside the window's.
"""

import sqlite3
from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager, suppress
from datetime import datetime
from pathlib import Path

from studyapp.store import audit
from studyapp.store.answers import Answers, is_behind
from studyapp.store.database import DamagedError, StoreError, connect, explained, reading

KEPT = 10
# A backup with this in front of its name is never replaced or dropped.
_FOR_GOOD = "kept-"
_SIDE_FILES = ("-wal", "-shm", "-journal")


def folder_of(database: Path) -> Path:
    return database.parent / "backups"


def before_upgrade(database: Path, version: int) -> Path:
    return folder_of(database) / f"before-upgrade-from-{version}.sqlite3"


def _unused(folder: Path, stem: str) -> Path:
    path, repeats = folder / f"{stem}.sqlite3", 1
    while path.exists():
        repeats += 1
        path = folder / f"{stem}-{repeats}.sqlite3"
    return path


def check(path: Path) -> None:
    """Raise unless the file is a sound database that this version can open."""
    with reading(path) as connection:
        audit.check(connection)


def _mend_copy(copy: sqlite3.Connection, spare: Path | None) -> None:
    if spare is not None:
        with reading(spare) as backup:
            audit.borrow_questions(copy, backup)
    audit.mend(copy)


@contextmanager
def _draft_of(
    source: Path, target: Path, check_source: Callable[[sqlite3.Connection], None] = audit.check
) -> Iterator[Path]:
    """A checked copy beside the target. It takes the target's place if nothing is raised."""
    draft = target.with_name(f"{target.name}.part")
    with explained(target):
        target.parent.mkdir(parents=True, exist_ok=True)
        draft.unlink(missing_ok=True)
        try:
            with reading(source) as old:
                check_source(old)
                with explained(target), closing(sqlite3.connect(draft)) as new:
                    old.backup(new)
                    new.execute("PRAGMA journal_mode = DELETE")
            yield draft
            draft.replace(target)
        finally:
            draft.unlink(missing_ok=True)


def copy_checked(source: Path, target: Path) -> None:
    """Copy a database after checking it. The target is replaced only by a whole copy."""
    if target.resolve() == source.resolve():
        raise StoreError(f"{target} is the file in use. Choose another name.")
    with _draft_of(source, target):
        pass


def _newest_first(database: Path, pattern: str = "*.sqlite3") -> list[Path]:
    found = [path for path in folder_of(database).glob(pattern) if path.is_file()]
    return sorted(found, key=lambda path: (path.stat().st_mtime_ns, path.name), reverse=True)


def _automatic(database: Path) -> list[Path]:
    """Those that the program made, and has not yet put out of harm's way."""
    return [p for p in _newest_first(database) if p.name.startswith(("daily-", "before-upgrade-"))]


def _keep_for_good(backup: Path) -> None:
    backup.replace(_unused(backup.parent, _FOR_GOOD + backup.stem))


def _keep_if_fuller(backup: Path, answers: Answers) -> None:
    """Keep a backup that holds other answers than these, or that cannot be read and so may."""
    with suppress(StoreError):
        if not backup.exists() or not Answers.of(backup).missing_from(answers):
            return
    _keep_for_good(backup)


def keep_latest(database: Path) -> None:
    for backup in _automatic(database)[:1]:
        _keep_for_good(backup)


def keep_fuller(database: Path) -> None:
    """For when the learner has chosen this file over any backup that holds more."""
    answers = Answers.of(database)
    with explained(database):
        for backup in _automatic(database):
            if is_behind(database, backup):
                _keep_for_good(backup)
            else:
                _keep_if_fuller(backup, answers)


def save_before_upgrade(database: Path, version: int) -> None:
    target = before_upgrade(database, version)
    with _draft_of(database, target) as draft:
        _keep_if_fuller(target, Answers.of(draft))


def rotate(database: Path, now: datetime) -> Path:
    """Bring today's backup up to date, and drop older ones that hold no answer that it lacks."""
    target = folder_of(database) / f"daily-{now:%Y-%m-%d}.sqlite3"
    with _draft_of(database, target) as draft:
        with reading(draft) as copy:
            if audit.unreadable_settings(copy.execute("SELECT * FROM settings")):
                raise DamagedError(f"{database} is damaged.")
        answers = Answers.of(draft)
        _keep_if_fuller(target, answers)
    with explained(target):
        # Today's need not look the newest, if the clock was once ahead.
        others = [path for path in _newest_first(database, "daily-*.sqlite3") if path != target]
        for old in others[KEPT - 1 :]:
            _keep_if_fuller(old, answers)
            old.unlink(missing_ok=True)
    return target


def ahead_of(database: Path) -> list[Path]:
    """The backups with work that the file lacks, unless the learner has passed them over."""
    return [backup for backup in _automatic(database) if is_behind(database, backup)]


def readable_answers(path: Path, spare: Path | None = None) -> Answers | None:
    """What `restore` or `mend` would bring back from a file, or None if they cannot use it."""
    try:
        with reading(path) as connection, closing(connect(path, "mode=memory")) as trial:
            audit.check_pages(connection)
            connection.backup(trial)
            _mend_copy(trial, spare)
            return Answers.within(trial)
    except StoreError:
        return None


def fullest(backups: list[Path]) -> Path | None:
    """The usable one with the most answers and, of equals, the first.

    One that is kept for good may be from a history that the learner has left behind. It is chosen
    over the others only if it holds all that the best of them does.
    """
    held = {}
    for path in backups:
        with suppress(StoreError):
            held[path] = Answers.of(path)
    # Reading every value is slow, so it is done only for a backup that looks the best.
    checked = set()
    while (best := _best_of(held)) and best not in checked:
        checked.add(best)
        if (found := readable_answers(best)) is None:
            del held[best]
        else:
            held[best] = found
    return best


def _best_of(held: dict[Path, Answers]) -> Path | None:
    current = [found for path, found in held.items() if not path.name.startswith(_FOR_GOOD)]
    if current:
        best = max(current, key=len)
        held = {path: found for path, found in held.items() if not best.missing_from(found)}
    return max(held, key=lambda path: len(held[path]), default=None)


def last_good(database: Path) -> Path | None:
    return fullest(_newest_first(database))


def set_aside(database: Path, now: datetime, *, reason: str = "damaged") -> Path:
    """Move a closed database, with its journal, to a new name beside it."""
    target = _unused(database.parent, f"{reason}-{now:%Y-%m-%d-%H%M%S}")
    with explained(database):
        for ending in ("", *_SIDE_FILES):
            if (part := database.with_name(database.name + ending)).exists():
                part.replace(target.with_name(target.name + ending))
    return target


def restore(
    backup: Path, database: Path, now: datetime, *, reason: str = "before-restore"
) -> Path | None:
    """Put a backup in the place of a closed database. Returns where the old one is kept.

    Any records that cannot be read are left out.
    """
    if backup.resolve() == database.resolve():
        raise StoreError(f"{backup} is the file in use.")
    return _put_in_place(backup, database, now, reason)


def mend(database: Path, now: datetime, spare: Path | None = None) -> Path | None:
    """Leave out the records of a closed database that cannot be read, keeping the old file.

    A damaged question is taken from the backup `spare`, if that has it.
    """
    return _put_in_place(database, database, now, "damaged", spare)


def _put_in_place(
    source: Path, database: Path, now: datetime, reason: str, spare: Path | None = None
) -> Path | None:
    with _draft_of(source, database, audit.check_pages) as draft:
        with closing(connect(draft)) as copy:
            _mend_copy(copy, spare)
        kept = set_aside(database, now, reason=reason)
    keep_fuller(database)
    return kept if kept.exists() else None
