"""Data folders to test with, and ways to damage them."""

import shutil
import sqlite3
from contextlib import closing
from pathlib import Path

from studyapp.store.database import FILE_NAME
from studyapp.store.store import Store
from studyapp.study.mock import Mock, record_paper
from tests.support.variants import paper

STORED = Path(__file__).parent.parent / "store" / "stored"
PAGE = 4096


def copy_first_release(folder, *, with_backup=True):
    """A folder that the first release wrote through its window. Returns the database."""
    shutil.copytree(STORED / "first-release", folder, dirs_exist_ok=True)
    if not with_backup:
        shutil.rmtree(folder / "backups")
    return folder / FILE_NAME


def sit_a_mock(folder, clock, questions):
    clock.advance(minutes=1)
    with closing(Store(folder)) as store:
        mock = Mock(store, clock, record_paper(store, clock, paper(questions)))
        for position in range(questions):
            mock.go_to(position)
            mock.choose("C")
        mock.submit()
    return folder / FILE_NAME


def run_sql(path, sql, *parameters):
    with closing(sqlite3.connect(path)) as connection, connection:
        return connection.execute(sql, parameters).fetchall()


def graded(path):
    return run_sql(path, "SELECT count(marked_at) FROM attempts")[0][0]


def graded_in_backups(folder):
    return sorted(map(graded, (folder / "backups").glob("*.sqlite3")))


def overwrite(path, offset, content):
    with path.open("r+b") as file:
        file.seek(offset)
        file.write(content)
