"""Stored values that cannot be read."""

import json
import zlib
from contextlib import closing

import pytest

from studyapp.bank.catalog import Bank
from studyapp.bank.dice import Dice
from studyapp.store import backups
from studyapp.store.database import DamagedError
from studyapp.store.store import SET_ASIDE_FILE, Filter, Store
from studyapp.study.coach.record import caught_up
from studyapp.study.practice import pick_of
from tests.support.packs import EXAMPLE, QUESTIONS
from tests.support.stored import copy_first_release, graded, overwrite, run_sql, sit_a_mock

SESSION = {"plan": {"title": "P", "exam": "db", "picks": []}, "attempts": [], "position": 0}
GOAL = {"exam_date": None, "minutes": 45, "target": 0.65}


def warnings_from(store):
    found = []
    store.warn = found.append
    return found


@pytest.mark.parametrize(
    "stored",
    [b'"da\0k"', b'"da\xffk"', b"", b"[" * 100_000, b"[[1]]", b"NaN", b"true", b'{"x": 1}'],
    ids=lambda stored: repr(stored[:9]),
)
def test_each_setting_is_set_aside_by_itself(data_folder, stored):
    copy_first_release(data_folder)
    with closing(Store(data_folder)) as store:
        warnings = warnings_from(store)
        names = [row["name"] for row in store.database.rows("SELECT name FROM settings")]
        for done, name in enumerate(names, start=1):
            sql = "UPDATE settings SET value = CAST(? AS TEXT) WHERE name = ?"
            store.database.write(sql, [stored, name])
            assert store.setting(name, "usual") == store.setting(name, "usual") == "usual"
            assert len(warnings) == done and all(map(store.setting, names[done:]))
    assert len((data_folder / SET_ASIDE_FILE).read_text().splitlines()) == len(names) == 12


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("zoom", 0),
        ("zoom", 10**400),
        ("packs", ["a\0b"]),
        ("goal:db", GOAL | {"exam_date": "2026-13-01"}),
        ("goal:db", GOAL | {"minutes": "45"}),
        ("practice", SESSION | {"position": 3}),
        ("practice.db", SESSION | {"attempts": [2**70]}),
        ("solver.x", {"rule": "x", "law_year": 2026, "entries": {"facts": {"pay": 5}}}),
    ],
)
def test_a_wrong_value_deep_in_a_setting_is_found(store, name, value):
    warnings = warnings_from(store)
    store.set_setting(name, value)
    store.check_settings()
    assert store.database.rows("SELECT * FROM settings") == [] and len(warnings) == 1


def test_a_key_from_a_later_version_is_ignored(store):
    store.set_setting("goal:db", GOAL | {"later": 1})
    assert store.setting("goal:db") == GOAL


def test_a_setting_is_passed_over_where_it_cannot_be_set_aside(store):
    warnings = warnings_from(store)
    store.set_setting("zoom", "big")
    store.database.rows("PRAGMA query_only = ON")
    assert store.setting("zoom", 1) == 1 and "text size" in warnings[0]


def test_the_backup_with_a_whole_setting_is_not_replaced(store, clock):
    store.set_setting("goal:db", GOAL)
    backups.rotate(store.database.path, clock.now())
    store.database.write("UPDATE settings SET value = '{'")
    with pytest.raises(DamagedError):
        backups.rotate(store.database.path, clock.now())
    store.check_settings()
    folder = backups.rotate(store.database.path, clock.now()).parent
    saved = [run_sql(path, "SELECT value FROM settings") for path in sorted(folder.iterdir())]
    assert saved == [[], [(json.dumps(GOAL),)]]


def read_everything(folder, clock):
    with closing(Store(folder)) as store:
        store.open_sitting()
        store.finished_sittings()
        for attempt, _ in store.history(Filter()):
            store.variant_of(attempt)
        digest = caught_up(store, clock)
        digest.latest_observations(99)
        digest.days("ea2l", clock.now().date())
        return len(digest.memories())


@pytest.mark.parametrize(
    ("change", "answers_left"),
    [
        ("seen SET variant = substr(variant, 1, 40) WHERE attempt_id = 2", 2),
        ("seen SET variant = 'text' WHERE attempt_id = 2", 2),
        (f"seen SET variant = x'{zlib.compress(b'[]').hex()}' WHERE attempt_id = 2", 2),
        ("seen SET question = CAST(x'ff' AS TEXT) WHERE attempt_id = 2", 2),
        ("seen SET attempt_id = 9 WHERE attempt_id = 2", 2),
        ("attempts SET seconds = 'long' WHERE id = 2", 2),
        ("attempts SET marked_at = 1e300 WHERE id = 2", 2),
        ("attempts SET choice = 'Z' WHERE id = 2", 2),
        ("attempts SET correct = 'no' WHERE id = 2", 2),
        ("attempts SET guided_work = '[1]' WHERE id = 2", 2),
        ("sittings SET points = 0", 3),
        ("sittings SET title = x'00'", 3),
        ("sittings SET finished_at = NULL, position = 3", 3),
        ("memories SET stability = 'high'", 3),
        ("observations SET outcome = 'rigjt'", 3),
        ("days SET day = '2026-92-02'", 3),
    ],
)
def test_a_damaged_record_is_named_kept_out_of_backups_and_left_out_alone(
    data_folder, clock, change, answers_left
):
    database = sit_a_mock(data_folder, clock, 3)
    read_everything(data_folder, clock)
    good = backups.rotate(database, clock.now()).read_bytes()
    run_sql(database, f"UPDATE {change}")
    with pytest.raises(DamagedError):
        backups.rotate(database, clock.now())
    assert [path.read_bytes() for path in (data_folder / "backups").iterdir()] == [good]
    if "attempt_id = 9" not in change:  # Without its text, an answer is not listed.
        with pytest.raises(DamagedError):
            read_everything(data_folder, clock)
    assert graded(backups.mend(database, clock.now())) == 3
    backups.check(database)
    assert graded(database) == read_everything(data_folder, clock) == answers_left


def test_a_wrong_letter_in_the_definition_of_a_table_is_damage(data_folder):
    database = copy_first_release(data_folder)
    overwrite(database, database.read_bytes().index(b"on_paper INTEGER"), b"x")
    with pytest.raises(DamagedError):
        Store(data_folder)


@pytest.mark.parametrize(
    ("old", "new"), [(b'"entries"', b'"entriez"'), (b'"minutes": 1', b'"minutes": 9')]
)
def test_a_damaged_index_of_the_bank_is_built_again(tmp_path, write_pack, monkeypatch, old, new):
    blueprint = "name: T\ntitle: T\nminutes: 10\nquestions: [1, 2]\n"
    blueprint += "sections: [{title: S, points: 2, topics: [t]}]\n"
    pack = write_pack({QUESTIONS: EXAMPLE[QUESTIONS], "exams/t.yaml": blueprint})
    monkeypatch.setattr("studyapp.bank.catalog.QUESTION_BANK", pack)
    cache = tmp_path / "index.json"
    whole = Bank(cache=cache)
    assert old in cache.read_bytes()
    cache.write_bytes(cache.read_bytes().replace(old, new))
    again = Bank(cache=cache)
    assert (again.entries, again.blueprints) == (whole.entries, whole.blueprints)


def test_a_whole_question_of_each_kind_is_not_taken_for_damage(store, bank):
    kinds = {entry.source: entry for entry in bank.entries.values()}
    for entry in kinds.values():
        variant = pick_of(bank, entry.exams[0], entry, Dice(1)).draw(bank)
        assert store.variant_of(store.add_attempt(variant, exam="db", heading="")) == variant
