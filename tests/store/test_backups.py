"""No automatic backup replaces or drops one that holds answers which it lacks."""

import shutil

import pytest

from studyapp.store import backups
from studyapp.store.database import StoreError
from studyapp.store.store import Store
from studyapp.study.mock import Mock, record_paper
from tests.support.stored import PAGE, graded, graded_in_backups, overwrite, sit_a_mock
from tests.support.variants import paper


@pytest.fixture
def database(data_folder, clock, tmp_path):
    """It holds five answers, and so does today's backup. An older copy holds two."""
    shutil.copy(sit_a_mock(data_folder, clock, 2), tmp_path / "older.sqlite3")
    path = sit_a_mock(data_folder, clock, 3)
    backups.rotate(path, clock.now())
    return path


def start_afresh(database):
    database.unlink()
    Store(database.parent).close()


def rotate_for_days(database, clock, days):
    for _ in range(days):
        backups.rotate(database, clock.now())
        clock.advance(days=1)


@pytest.mark.parametrize("days_later", [0, 1, -5])
@pytest.mark.parametrize("loss", ["deleted", "copied over", "restored"])
def test_a_fuller_backup_outlasts_the_rotation(database, clock, tmp_path, loss, days_later):
    if loss == "deleted":
        start_afresh(database)
    elif loss == "copied over":
        shutil.copy(tmp_path / "older.sqlite3", database)
    else:
        backups.restore(tmp_path / "older.sqlite3", database, clock.now())
    clock.advance(days=days_later)
    rotate_for_days(database, clock, backups.KEPT + 2)
    assert graded_in_backups(database.parent) == [graded(database)] * backups.KEPT + [5]
    assert graded(backups.last_good(database)) == 5


def test_more_answers_do_not_make_up_for_other_answers(database, clock):
    start_afresh(database)
    backups.rotate(sit_a_mock(database.parent, clock, 8), clock.now())
    assert graded_in_backups(database.parent) == [5, 8]


def test_after_a_fresh_start_the_new_history_is_the_one_to_restore(database, clock):
    start_afresh(database)
    backups.keep_fuller(database)
    backups.rotate(sit_a_mock(database.parent, clock, 1), clock.now())
    assert graded(backups.last_good(database)) == 1


def test_the_answers_of_a_mock_in_progress_count(store, clock, tmp_path):
    database = store.database.path
    mock = Mock(store, clock, record_paper(store, clock, paper()))
    backups.copy_checked(database, tmp_path / "older.sqlite3")
    mock.choose("B")
    backups.rotate(database, clock.now())
    store.close()
    shutil.copy(tmp_path / "older.sqlite3", database)
    backups.rotate(database, clock.now())
    assert backups.last_good(database).name.startswith("kept-")


def test_ordinary_study_leaves_one_backup_a_day(store, clock):
    mock = Mock(store, clock, record_paper(store, clock, paper()))
    mock.resume()
    for letter in ("B", None, "C"):
        clock.advance(seconds=5)
        mock.choose(letter)
        backups.rotate(store.database.path, clock.now())
    mock.submit()
    assert backups.ahead_of(store.database.path) == []
    backups.rotate(store.database.path, clock.now())
    assert graded_in_backups(store.folder) == [3]


def test_a_second_upgrade_keeps_the_fuller_copy_from_the_first(database):
    backups.save_before_upgrade(database, 1)
    start_afresh(database)
    backups.save_before_upgrade(database, 1)
    assert graded_in_backups(database.parent) == [0, 5, 5]


@pytest.mark.parametrize("size", [0, 50, 3 * PAGE])
def test_a_file_cut_short_is_not_backed_up(database, clock, size):
    database.write_bytes(database.read_bytes()[:size])
    with pytest.raises(StoreError):
        backups.rotate(database, clock.now())
    assert graded_in_backups(database.parent) == [5]


def test_a_file_deleted_while_in_use_is_not_backed_up_as_an_empty_one(database, store, clock):
    try:
        database.unlink()
    except PermissionError:
        pytest.skip("Windows does not delete a file that is open")
    with pytest.raises(StoreError, match="has gone"):
        backups.rotate(database, clock.now())
    assert not database.exists() and graded_in_backups(database.parent) == [5]


def test_newer_backups_that_are_empty_or_damaged_are_passed_over(database, clock):
    good = backups.last_good(database)
    clock.advance(days=1)
    overwrite(backups.rotate(sit_a_mock(database.parent, clock, 1), clock.now()), PAGE, b"\xff" * 9)
    good.with_name("daily-zero.sqlite3").touch()
    start_afresh(database)
    shutil.copy(database, good.with_name("daily-empty.sqlite3"))
    assert backups.last_good(database) == good
