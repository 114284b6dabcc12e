"""The connection: opening, migrating, and the one path for all writes."""

import os
import re
import shutil
import sqlite3
import tempfile
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import ExitStack, closing, contextmanager, suppress
from pathlib import Path
from typing import Any
from urllib.parse import quote

from studyapp.errors import UserError
from studyapp.store.records import Record, record_of

FILE_NAME = "study.sqlite3"
APPLICATION_ID = 0x45415374  # "EASt"
MIGRATIONS = sorted((Path(__file__).parent / "migrations").glob("*.sql"))

_HEADER = b"SQLite format 3\0"
_CAUSES = {
    sqlite3.SQLITE_FULL: "the disk is full",
    sqlite3.SQLITE_READONLY: "the folder or file is read-only",
    sqlite3.SQLITE_CANTOPEN: "the folder is read-only or has gone",
    sqlite3.SQLITE_IOERR: "the disk reported an error, and may be full",
    sqlite3.SQLITE_BUSY: "another program is holding the file",
}

Parameters = Sequence[Any] | Mapping[str, Any]

_in_use: dict["Database", Path] = {}


class StoreError(UserError):
    """The learner's data cannot be read or written."""


class DamagedError(StoreError):
    """The file is not a sound database."""


class NewerError(StoreError):
    """The file was written by a later version of the program."""


@contextmanager
def explained(path: Path, doing: str = "save to") -> Iterator[None]:
    """Turn a failure of the disk or the file into a message. A fault in the SQL stays one."""
    try:
        yield
    except sqlite3.Error as error:
        code = getattr(error, "sqlite_errorcode", 0) & 0xFF
        if code in (sqlite3.SQLITE_CORRUPT, sqlite3.SQLITE_NOTADB):
            raise DamagedError(f"{path} is damaged.") from error
        if code not in _CAUSES:
            raise
        raise StoreError(f"Cannot {doing} {path}: {_CAUSES[code]}.") from error
    except OSError as error:
        raise StoreError(f"Cannot use {error.filename or path}: {error.strerror}.") from error


@contextmanager
def decoding(path: Path) -> Iterator[None]:
    """Inside, a value that cannot be read, or SQL that does not suit the file, means damage."""
    try:
        with explained(path, "read"):
            yield
    except (ValueError, sqlite3.DatabaseError) as error:
        if isinstance(error, sqlite3.ProgrammingError):
            raise
        raise DamagedError(f"{path} is damaged.") from error


def refuse_unless_ours(path: Path) -> None:
    """Judge a file by its header alone, so that one that is refused is not touched.

    A file that this process has open was judged then, and must not be read again: on POSIX, closing
    it would drop SQLite's locks, and another process would delete the journal that we write to.
    """
    if path.resolve() in list(_in_use.values()):
        return
    with explained(path), path.open("rb") as file:
        header = file.read(100)
    version, owner = (int.from_bytes(header[start : start + 4]) for start in (60, 68))
    if not header.startswith(_HEADER) or owner != APPLICATION_ID:
        raise DamagedError(f"{path} is damaged, or is not an EA Study data file.")
    _refuse_if_newer(path, version)


def _refuse_if_newer(path: Path, version: int) -> None:
    if version > len(MIGRATIONS):
        raise NewerError(f"{path} was saved by a newer version of EA Study. Please upgrade.")


def _text(stored: bytes) -> str | bytes:
    """What is not UTF-8 stays as bytes, so that it fails as one value and not as a whole query."""
    try:
        return stored.decode()
    except UnicodeDecodeError:
        return stored


def connect(path: Path, access: str = "mode=rw") -> sqlite3.Connection:
    """A connection to a file that exists."""
    # With an empty authority, SQLite also takes the path of a Windows share.
    address = "file:///" + quote(os.fsencode(path.resolve().as_posix().removeprefix("/")), "/:")
    connection = sqlite3.connect(f"{address}?{access}", uri=True, isolation_level=None, timeout=2)
    connection.row_factory, connection.text_factory = sqlite3.Row, _text
    return connection


@contextmanager
def reading(path: Path) -> Iterator[sqlite3.Connection]:
    """One view of a file, with what is still in its journal. The folder need not be writable."""
    refuse_unless_ours(path)
    with decoding(path), ExitStack() as cleanup:
        yield _begin_reading(path.resolve(), cleanup)


def _begin_reading(path: Path, cleanup: ExitStack) -> sqlite3.Connection:
    def begin(file: Path, access: str) -> sqlite3.Connection:
        connection = cleanup.enter_context(closing(connect(file, access)))
        connection.execute("BEGIN")
        connection.execute("SELECT count(*) FROM sqlite_master").fetchall()
        return connection

    journal, index = Path(f"{path}-wal"), Path(f"{path}-shm")
    if not journal.exists():
        # Only a connection that may write can clear away SQLite's side files when it closes.
        if os.access(path, os.W_OK):
            with suppress(sqlite3.OperationalError):
                return begin(path, "mode=rw")
        return begin(path, "mode=ro&immutable=1")
    if path in list(_in_use.values()):
        return begin(path, "mode=ro")
    if index.exists():
        with suppress(sqlite3.OperationalError):
            return begin(path, "mode=ro")
    # SQLite must write an index before it can read the journal, so it is given a copy of both.
    folder = Path(cleanup.enter_context(tempfile.TemporaryDirectory()))
    for part in (path, journal):
        shutil.copyfile(part, folder / part.name)
    return begin(folder / path.name, "mode=rw")


class Database:
    """`before_upgrade` is called with the file's version, if that is about to change."""

    def __init__(self, path: Path, before_upgrade: Callable[[int], object]) -> None:
        self.path = path
        self._depth = 0
        with explained(path):
            path.parent.mkdir(parents=True, exist_ok=True)
            if not path.exists():
                _create(path)
            refuse_unless_ours(path)
            self._connection = connect(path)
            _in_use[self] = path.resolve()
            try:
                self._prepare(before_upgrade)
            except BaseException:
                self.close()
                raise

    def _prepare(self, before_upgrade: Callable[[int], object]) -> None:
        connection = self._connection
        with decoding(self.path):
            version = version_of(connection)
            if version <= len(MIGRATIONS):
                check_schema(connection)
        _refuse_if_newer(self.path, version)
        if version < len(MIGRATIONS):
            before_upgrade(version)
            _migrate(connection, version)
        for pragma in ("journal_mode = WAL", "synchronous = FULL", "foreign_keys = ON"):
            connection.execute(f"PRAGMA {pragma}")

    def close(self) -> None:
        self._connection.close()
        _in_use.pop(self, None)

    def rows(self, sql: str, parameters: Parameters = ()) -> list[sqlite3.Row]:
        with explained(self.path):
            return self._connection.execute(sql, parameters).fetchall()

    def records(self, kind: type[Record], sql: str, parameters: Parameters = ()) -> list[Record]:
        rows = self.rows(sql, parameters)
        with decoding(self.path):
            return [record_of(kind, row) for row in rows]

    def write(self, sql: str, parameters: Parameters = ()) -> int:
        """Run one statement, committed unless inside a `transaction`. Returns the new row's id."""
        with self.transaction():
            return self._connection.execute(sql, parameters).lastrowid or 0

    def insert(self, table: str, values: Mapping[str, Any]) -> int:
        marks = ", ".join(f":{name}" for name in values)
        return self.write(f"INSERT INTO {table} ({', '.join(values)}) VALUES ({marks})", values)

    def update(self, table: str, row_id: int, values: Mapping[str, Any]) -> None:
        changes = ", ".join(f"{name} = :{name}" for name in values)
        self.write(f"UPDATE {table} SET {changes} WHERE id = :id", {**values, "id": row_id})

    @contextmanager
    def transaction(self) -> Iterator[None]:
        """Everything inside is saved, or nothing is."""
        with explained(self.path):
            if not self._depth:
                self._connection.execute("BEGIN IMMEDIATE")
            self._depth += 1
            try:
                yield
                if self._depth == 1:
                    self._connection.execute("COMMIT")
            finally:
                self._depth -= 1
                if not self._depth and self._connection.in_transaction:
                    self._connection.execute("ROLLBACK")


def version_of(connection: sqlite3.Connection) -> int:
    version: int = connection.execute("PRAGMA user_version").fetchone()[0]
    return version


def check_schema(connection: sqlite3.Connection) -> None:
    """Raise ValueError unless the file has all that its version's scripts create."""
    version = version_of(connection)
    with closing(sqlite3.connect(":memory:")) as model:
        for script in MIGRATIONS[:version]:
            model.executescript(script.read_text(encoding="utf-8"))
        if version < 1 or not _definitions(model) <= _definitions(connection):
            raise ValueError("A table, index or trigger is not as it was created.")


def _definitions(connection: sqlite3.Connection) -> set[tuple[str, ...]]:
    """Words alone, since SQLite's versions differ in how they space and quote an altered table."""
    found = connection.execute("SELECT sql FROM sqlite_master").fetchall()
    return {tuple(re.findall(r"\w+", re.sub("--.*", "", str(sql)))) for (sql,) in found}


def _create(path: Path) -> None:
    """Build the file under another name, so that a crash cannot leave half of one."""
    unfinished = path.with_suffix(".new")
    unfinished.unlink(missing_ok=True)
    with closing(sqlite3.connect(unfinished, isolation_level=None)) as connection:
        connection.execute(f"PRAGMA application_id = {APPLICATION_ID}")
        _migrate(connection, 0)
    unfinished.replace(path)


def _migrate(connection: sqlite3.Connection, version: int) -> None:
    for number, script in enumerate(MIGRATIONS[version:], start=version + 1):
        steps = script.read_text(encoding="utf-8")
        connection.executescript(f"BEGIN;\n{steps}\nPRAGMA user_version = {number};\nCOMMIT;")
    # The header is what an older version reads to refuse the file.
    connection.execute("PRAGMA wal_checkpoint(TRUNCATE)")
