"""What commands need of the data folder."""

import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

import pytest

from studyapp.cli import main
from studyapp.store.database import FILE_NAME
from studyapp.store.store import Store
from studyapp.study.mock import Mock, record_paper
from tests.support.stored import copy_first_release, run_sql, sit_a_mock
from tests.support.variants import paper

MARK = ["mark", "ea2l", "BBABABADABBCBD", "--seed", "1", "--code", "265878"]
# Permissions do not bind root, which gives up its rights once a first run has imported everything.
EXPORT_WITHOUT_RIGHTS = """
import os, sys
from studyapp.cli import main
if os.geteuid() == 0:
    main(["export", "history", "first.csv", "--data-dir", "nowhere", "--json"])
    os.setuid(65534)
assert not os.access("data", os.W_OK)
sys.exit(main(["export", "history", "history.csv", "--data-dir", "data"]))
"""


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir()}


@pytest.mark.skipif(os.name != "posix", reason="about POSIX permissions")
@pytest.mark.parametrize(
    ("endings", "answers"), [([""], 2), (["", "-wal"], 5), (["", "-wal", "-shm"], 5)]
)
def test_history_is_exported_from_a_read_only_folder(data_folder, clock, endings, answers):
    sit_a_mock(data_folder, clock, 2)
    store = Store(data_folder)
    Mock(store, clock, record_paper(store, clock, paper(3))).submit()
    with tempfile.TemporaryDirectory() as name:
        Path(name).chmod(0o777)
        (folder := Path(name, "data")).mkdir()
        for ending in endings:
            Path(shutil.copy(data_folder / f"{FILE_NAME}{ending}", folder)).chmod(0o444)
        store.close()
        folder.chmod(0o555)
        before = contents(folder)
        done = subprocess.run(
            [sys.executable, "-c", EXPORT_WITHOUT_RIGHTS],
            cwd=name,
            env=os.environ | {"PYTHONPATH": str(Path(__file__).parents[2])},
            capture_output=True,
            text=True,
        )
        assert f"Saved {answers} answers" in done.stdout, done.stderr
        assert contents(folder) == before


@pytest.mark.parametrize(
    "command",
    ["export history out.csv", "rules discounted_contributions", "schema figures", "list"],
)
def test_a_command_that_only_reads_makes_no_data_folder(tmp_path, monkeypatch, bank, command):
    monkeypatch.setattr("studyapp.cli.common.Bank", lambda packs: bank)
    monkeypatch.chdir(tmp_path)
    assert main([*command.split(), "--data-dir", "data"]) == 0
    assert not (tmp_path / "data").exists()


@pytest.fixture
def run(data_folder, tmp_path, monkeypatch, bank, capsys):
    monkeypatch.setattr("studyapp.cli.common.Bank", lambda packs: bank)
    monkeypatch.chdir(tmp_path)
    copy_first_release(data_folder)
    return lambda words: (main([*words, "--data-dir", str(data_folder)]), capsys.readouterr().err)


@pytest.mark.parametrize("words", [MARK, ["export", "history", "out.csv"]])
def test_a_missing_or_damaged_file_is_named_with_the_way_back(run, data_folder, words):
    database = data_folder / FILE_NAME
    run_sql(database, "UPDATE seen SET variant = x'789c'")
    status, said = run(words)
    assert status == 2 and "is damaged. Run `studyapp`" in said
    database.unlink()
    status, said = run(words)
    assert status == 2 and "there is a backup" in said and not database.exists()


def test_a_setting_is_set_aside_with_a_message(run, data_folder):
    run_sql(data_folder / FILE_NAME, "UPDATE settings SET value = '[' WHERE name = 'zoom'")
    status, said = run(MARK)
    assert status == 0 and "text size could not be read" in said
