"""Anki replaces a note, or a note type, only by an imported one of a later date."""

import json
import re
import shutil
import sqlite3
import zipfile
from contextlib import closing
from datetime import UTC, datetime, timedelta
from typing import NamedTuple

import pytest

from studyapp.bank.catalog import Bank
from studyapp.study.exports import anki, anki_dates
from tests.support.printing import tiny_exam

pytestmark = pytest.mark.usefixtures("user_folder")


class Note(NamedTuple):
    guid: str
    note_type: int
    date: int
    fields: str


def read_deck(path):
    """Its notes by their statements' ids, and its note type."""
    with zipfile.ZipFile(path) as deck, closing(sqlite3.connect(":memory:")) as collection:
        collection.deserialize(deck.read("collection.anki2"))
        rows = collection.execute("SELECT guid, mid, mod, flds FROM notes").fetchall()
        [note_type] = json.loads(
            collection.execute("SELECT models FROM col").fetchone()[0]
        ).values()
    return {row[3].partition("\x1f")[0]: Note(*row) for row in rows}, note_type


@pytest.fixture
def export(write_pack, bank, bank_index, tmp_path, data_folder, clock):
    """Export two statements, of which the first may be reworded, a day after the last export."""
    clock.wall = datetime.now(UTC)

    def export_deck(wording="Sums add.", folder="data"):
        statements = [
            f"{{id: {name}, exams: [tiny], right: '{right}', wrong: [No.], why: W, cite: [C]}}"
            for name, right in (("first", wording), ("second", "Sums commute."))
        ]
        files = {"sums/statements.yaml": f"statements: [{', '.join(statements)}]"}
        with_pack = Bank([write_pack(tiny_exam() | files)], cache=bank_index)
        clock.advance(days=1)
        path = tmp_path / "deck.apkg"
        assert anki.save_deck(path, with_pack, "tiny", clock.now(), tmp_path / folder) == 2
        return read_deck(path)

    return export_deck


def test_a_note_has_a_true_and_a_false_card_on_which_anki_cannot_act(export):
    fields = [re.sub("<.+?>", "", field) for field in export()[0]["first"].fields.split("\x1f")]
    cards = {fields[2]: fields[3], fields[4]: fields[5]}
    assert cards == {"Sums add.": "True.", "No.": "False.Put right: Sums add."}
    notes, _ = export("Sums add <img src=x> [sound:x].")
    assert "Sums add &lt;img src=x&gt; &#91;sound:x]." in notes["first"].fields


@pytest.mark.parametrize("folder", ["data", "another"])
def test_only_a_reworded_statement_is_newer(export, clock, folder):
    old, old_type = export()
    new, new_type = export("Sums add up.", folder)
    assert new["first"][:2] == old["first"][:2]
    assert new["first"].date == int(clock.now().timestamp()) > old["first"].date
    assert new["second"] == old["second"] and new_type["mod"] == old_type["mod"]
    assert export("Sums  add up.")[0]["first"].date == new["first"].date


def test_a_wording_that_is_put_back_is_newer_even_by_a_slow_clock(export, clock):
    export()
    reworded = export("Sums add up.")[0]["first"]
    clock.set_back(days=30)
    assert export()[0]["first"].date > reworded.date


def test_an_export_makes_no_data_folder(export, tmp_path):
    export(folder="another")
    assert not (tmp_path / "another").exists()


def test_the_dates_go_with_a_data_folder_to_another_computer(export, user_folder):
    export()
    before = export("Sums add up.")[0]
    shutil.rmtree(user_folder)
    assert export("Sums add up.")[0] == before


def test_a_record_that_cannot_be_read_or_written_does_not_stop_the_export(
    export, user_folder, tmp_path
):
    before = export()[0]
    (user_folder / "anki-dates.json").write_text('{"first": 1')
    assert export()[0] == before
    (tmp_path / "a file").touch()
    assert export(folder="a file")[0] == before


def test_a_pack_statement_with_no_record_is_as_old_as_its_file(export, clock):
    assert export()[0]["first"].date < (clock.now() - timedelta(hours=23)).timestamp()


def test_only_statements_changed_since_the_first_release_replace_its_notes(
    bank, clock, tmp_path, monkeypatch
):
    statements = [entry for entry in bank.entries.values() if entry.source == "statements"]
    same, changed = statements[:2]
    (tmp_path / "released.txt").write_text(anki_dates.content_digest(bank, same))
    monkeypatch.setattr(anki_dates, "_FIRST_RELEASE", tmp_path / "released.txt")
    now = int(clock.now().timestamp())
    dates = anki_dates.note_dates(bank, [same, changed], tmp_path, now)
    assert dates == {same.id: datetime(2020, 1, 1, tzinfo=UTC).timestamp(), changed.id: now}


def test_the_first_release_s_digests_are_still_recognized(bank, tmp_path):
    statements = (entry for entry in bank.entries.values() if entry.source == "statements")
    dates = (anki_dates.note_dates(bank, [entry], tmp_path, 2**31) for entry in statements)
    assert any(anki_dates.BEFORE_ANY_EXPORT in each.values() for each in dates)
