import errno
import os

import pytest

from studyapp.errors import UserError
from studyapp.files.saving import save_files


def test_a_full_disk_leaves_every_old_file_as_it_was(tmp_path, monkeypatch):
    paper, key = tmp_path / "paper.pdf", tmp_path / "key.pdf"
    save_files({paper: b"old paper", key: b"old key"})
    room = iter([True, False])

    def sync(descriptor):
        if not next(room):
            raise OSError(errno.ENOSPC, "No space left on device")

    monkeypatch.setattr(os, "fsync", sync)
    with pytest.raises(UserError, match=r"Cannot write .*key\.pdf: No space left"):
        save_files({paper: b"new paper", key: b"new key"})
    left = {path.name: path.read_bytes() for path in tmp_path.iterdir()}
    assert left == {"paper.pdf": b"old paper", "key.pdf": b"old key"}


@pytest.mark.parametrize(
    ("name", "cause"),
    [
        ("missing/a.pdf", "there is no folder"),
        ("", "it is a folder"),
        ("study.sqlite3", "the name of a data file"),
        ("x" * 300, "Cannot write"),
    ],
    ids=["no folder", "folder", "database", "long name"],
)
def test_an_unwritable_target_is_named_with_its_cause(tmp_path, name, cause):
    with pytest.raises(UserError, match=cause):
        save_files({tmp_path / name: b"new"})
    assert list(tmp_path.iterdir()) == []
