import os

import pytest
from hypothesis import settings

from studyapp.bank.catalog import Bank
from studyapp.store.store import Store
from tests.support.clock import FakeClock

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")

settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=60, database=None)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def bank_index(tmp_path_factory):
    return tmp_path_factory.mktemp("index") / "bank-index.json"


@pytest.fixture(scope="session")
def bank(bank_index):
    return Bank(cache=bank_index)


@pytest.fixture
def clock():
    return FakeClock()


@pytest.fixture
def data_folder(tmp_path):
    folder = tmp_path / "data"
    folder.mkdir()
    return folder


@pytest.fixture
def user_folder(tmp_path, monkeypatch):
    """Stands in for the folder that the program keeps for the user, whatever the data folder."""
    monkeypatch.setattr("platformdirs.user_state_path", lambda *_, **__: tmp_path / "user")
    return tmp_path / "user"


@pytest.fixture
def store(data_folder):
    opened = Store(data_folder)
    yield opened
    opened.close()


@pytest.fixture
def write_pack(tmp_path):
    """Write files, given by their paths in the pack, and return its folder."""

    def write(files):
        for name, text in files.items():
            path = tmp_path / "pack" / name
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_text(text, encoding="utf-8")
        return tmp_path / "pack"

    return write
