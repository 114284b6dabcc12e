import os
import shutil
import sqlite3
import subprocess
import sys
from contextlib import closing

import pytest

from studyapp.store import backups, database
from studyapp.store.database import FILE_NAME, DamagedError, NewerError, StoreError
from studyapp.store.store import Filter, Store
from studyapp.study.coach.record import caught_up
from studyapp.study.mock import Mock, record_paper
from studyapp.study.practice import Practice
from tests.support.stored import STORED
from tests.support.variants import LIABILITY, paper


def damage(path):
    """Overwrite every page but the first, as a failing disk might."""
    raw = path.read_bytes()
    path.write_bytes(raw[:4096] + b"\xff" * (len(raw) - 4096))


@pytest.mark.parametrize("version", range(1, len(database.MIGRATIONS) + 1))
def test_a_file_of_each_version_opens_whole(data_folder, clock, version):
    shutil.copy(STORED / f"version-{version}.sqlite3", data_folder / FILE_NAME)
    with closing(Store(data_folder)) as store:
        [(attempt, _)] = store.history(Filter(bookmarked_only=True))
        assert (attempt.note, store.variant_of(attempt)) == ("Mind the phase-out", LIABILITY)
        assert [sitting.points_earned for sitting in store.finished_sittings()] == [3]
        assert Mock(store, clock, store.open_sitting()).attempt.typed == "93,5"
        assert Practice.resume(store, clock, "ea2l").plan.title == "Practice"
        assert caught_up(store, clock).memories()["liability"].reviews == 1


@pytest.fixture
def next_version(tmp_path, monkeypatch):
    def add(sql):
        (tmp_path / "next.sql").write_text(sql, encoding="utf-8")
        monkeypatch.setattr(database, "MIGRATIONS", [*database.MIGRATIONS, tmp_path / "next.sql"])

    return add


def test_an_upgrade_makes_a_backup_first(store, next_version):
    store.set_setting("exam", "db")
    store.close()
    version = len(database.MIGRATIONS)
    next_version("CREATE TABLE later (x);")
    with closing(Store(store.folder)) as upgraded:
        assert upgraded.database.rows("SELECT * FROM later") == []
        assert upgraded.setting("exam") == "db"
    with closing(sqlite3.connect(backups.before_upgrade(store.database.path, version))) as backup:
        assert backup.execute("PRAGMA user_version").fetchone() == (version,)


def test_a_failed_upgrade_changes_nothing(store, next_version, monkeypatch):
    store.set_setting("exam", "db")
    store.close()
    next_version("DELETE FROM settings; NOT SQL;")
    with pytest.raises(sqlite3.OperationalError):
        Store(store.folder)
    monkeypatch.undo()
    with closing(Store(store.folder)) as reopened:
        assert reopened.setting("exam") == "db"


def test_a_newer_file_is_refused_untouched(store):
    store.database.rows("PRAGMA user_version = 99")
    store.close()
    before = {path: path.read_bytes() for path in store.folder.iterdir()}
    with pytest.raises(NewerError, match="newer version"):
        Store(store.folder)
    assert {path: path.read_bytes() for path in store.folder.iterdir()} == before


def test_backups_rotate(store, clock):
    for _ in range(backups.KEPT + 3):
        clock.advance(days=1)
        latest = backups.rotate(store.database.path, clock.now())
    assert len(list(latest.parent.iterdir())) == backups.KEPT
    assert backups.last_good(store.database.path) == latest


def test_damage_never_replaces_a_good_backup(store, clock):
    record_paper(store, clock, paper())
    good = backups.rotate(store.database.path, clock.now())
    store.close()
    damage(store.database.path)
    with pytest.raises(DamagedError):
        backups.rotate(store.database.path, clock.now())
    backups.check(good)
    clock.advance(days=1)
    damage(shutil.copy(good, good.with_name("daily-later.sqlite3")))
    assert backups.last_good(store.database.path) == good


def test_a_restore_keeps_what_it_replaces(store, clock, tmp_path):
    store.set_setting("exam", "ea2l")
    backups.copy_checked(store.database.path, tmp_path / "export.sqlite3")
    store.set_setting("exam", "db")
    store.close()
    kept = backups.restore(tmp_path / "export.sqlite3", store.database.path, clock.now())
    with closing(Store(store.folder)) as restored, closing(sqlite3.connect(kept)) as old:
        assert restored.setting("exam") == "ea2l"
        assert old.execute("SELECT value FROM settings").fetchone() == ('"db"',)


def test_another_programs_file_is_not_restored(store, clock, tmp_path):
    with closing(sqlite3.connect(tmp_path / "other.sqlite3")) as other:
        other.execute("CREATE TABLE cards (x)")
    with pytest.raises(DamagedError, match="not an EA Study data file"):
        backups.restore(tmp_path / "other.sqlite3", store.database.path, clock.now())
    backups.check(store.database.path)


def test_a_full_disk_is_named_and_leaves_no_half_paper(store, clock):
    store.database.rows("PRAGMA max_page_count = 1")
    with pytest.raises(StoreError, match="disk is full"):
        record_paper(store, clock, paper(questions=60))
    assert store.open_sitting() is None


def test_a_folder_that_cannot_be_made_is_named(tmp_path):
    (tmp_path / "file").write_text("")
    with pytest.raises(StoreError, match="Cannot use"):
        Store(tmp_path / "file" / "data")


def in_another_process(code, folder):
    start = "import os, sys, pathlib; from studyapp.store.store import Store"
    program = f"{start}; store = Store(pathlib.Path(sys.argv[1])); {code}"
    done = subprocess.run([sys.executable, "-c", program, folder], capture_output=True, check=True)
    return done.stdout.decode().strip()


def test_a_command_run_after_a_backup_does_not_cut_the_window_off_from_its_file(store, clock):
    store.set_setting("exam", "ea2l")
    backups.rotate(store.database.path, clock.now())
    in_another_process("store.setting('exam'); store.close()", store.folder)
    store.set_setting("exam", "db")
    assert in_another_process("print(store.setting('exam'))", store.folder) == "db"


@pytest.mark.parametrize("restoring", [False, True])
def test_the_journal_of_a_deleted_file_is_not_played_into_the_next(data_folder, clock, restoring):
    in_another_process("store.set_setting('left', 'behind'); os._exit(0)", data_folder)
    (data_folder / FILE_NAME).unlink()
    if restoring:
        backups.restore(STORED / "version-1.sqlite3", data_folder / FILE_NAME, clock.now())
    with closing(Store(data_folder)) as store:
        assert store.setting("left") is None


def test_a_clock_that_was_once_ahead_does_not_cost_the_newest_backup(store, clock):
    for _ in range(backups.KEPT):
        clock.advance(days=1)
        os.utime(backups.rotate(store.database.path, clock.now()), (4e9, 4e9))
    clock.set_back(days=30)
    newest = backups.rotate(store.database.path, clock.now())
    assert newest.exists() and len(list(newest.parent.iterdir())) == backups.KEPT
