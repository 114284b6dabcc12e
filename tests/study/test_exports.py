import csv
import re
from dataclasses import replace

import pytest

from studyapp.bank.catalog import Bank
from studyapp.bank.drawing import draw
from studyapp.store.database import DamagedError
from studyapp.study.exports import booklets, history, sheets
from studyapp.study.papers import assemble
from tests.support.printing import pages_of, tiny_exam


@pytest.fixture
def tiny_bank(write_pack, bank, bank_index):
    return lambda files=(): Bank([write_pack(tiny_exam() | dict(files))], cache=bank_index)


@pytest.mark.parametrize("exam", ["ea2l", "ea2f", "db"])
def test_a_booklet_keeps_each_question_on_one_page(bank, tmp_path, exam):
    paper = assemble(bank, exam, 5, "quarter")
    booklets.save_mock(tmp_path / "mock.pdf", bank, paper)
    cover, conditions, *pages, sheet = pages_of(tmp_path / "mock.pdf")
    assert f"studyapp mark {exam} LETTERS --size quarter --seed 5 --code" in cover
    assert conditions.startswith("General conditions") and sheet.startswith("Answer sheet")
    asked = [text for page in pages for text in re.split(r"Question \d+ \d points?", page)[1:]]
    assert len(asked) == len(paper.variants)
    for text, variant in zip(asked, paper.variants, strict=True):
        assert f"({variant.choices[-1].letter})" in text
    assert not re.search(r"Answer [A-E]\.", " ".join(pages))
    key = pages_of(tmp_path / "mock-key.pdf")[0]
    assert "Answer " + " ".join(variant.answer for variant in paper.variants[:10]) in key


def test_a_question_longer_than_a_page_is_printed_whole(tiny_bank, tmp_path):
    bank = tiny_bank()
    lines = [f"Line {number}." for number in range(90)]
    variant = replace(draw(bank, "sum-1", 0), question="\n\n".join(lines))
    booklets.save_worksheet(tmp_path / "long.pdf", bank, "tiny", [variant])
    for name in ("long.pdf", "long-key.pdf"):
        assert re.findall(r"Line \d+\.", " ".join(pages_of(tmp_path / name))) == lines


def test_the_revision_sheet_has_the_notes_without_their_examples(tiny_bank, tmp_path):
    notes = "## Rules\n\nCarry in {{ year }}.\n\n## Examples\n\n{{ example('sum-1') }}\n"
    assert sheets.save_notes(tmp_path / "n.pdf", tiny_bank({"sums/notes.md": notes}), "tiny") == 1
    [page] = pages_of(tmp_path / "n.pdf")
    assert "Tiny revision sheet" in page and "Carry in 2026." in page and "Examples" not in page


def read_csv(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def test_history_cells_stay_text_and_a_write_in_progress_is_not_disturbed(
    tiny_bank, store, tmp_path
):
    variant = draw(tiny_bank(), "sum-2", 7)
    notes = ["=1+1", "+1", "-1", "@a", "\t=1", 'ä, "b"\nc']
    for note in notes:
        attempt = store.add_attempt(variant, exam="tiny", heading="Sums")
        store.change_attempt(attempt, note=note, choice="A", marked_at=1e9)
    store.add_attempt(variant, exam="tiny", heading="Not marked")
    with store.database.transaction():
        store.set_setting("theme", "dark")
        assert history.save_history(tmp_path / "h.csv", store.folder, None) == 6
    rows = read_csv(tmp_path / "h.csv")
    assert [row["note"] for row in rows] == ["'=1+1", "'+1", "'-1", "'@a", "'\t=1", notes[-1]]
    expected = {"id": "sum-2", "seed": "7", "choice": "A", "answer": "C", "correct": "0"}
    assert expected.items() <= rows[0].items()
    assert history.save_history(tmp_path / "h.csv", store.folder, "db") == 0


def test_reading_history_creates_and_changes_nothing(store, tmp_path):
    assert history.save_history(tmp_path / "h.csv", tmp_path / "nowhere", None) == 0
    assert not (tmp_path / "nowhere").exists()
    store.close()
    before = {path: path.read_bytes() for path in store.folder.iterdir()}
    history.save_history(tmp_path / "h.csv", store.folder, None)
    assert {path: path.read_bytes() for path in store.folder.iterdir()} == before


def test_a_damaged_database_is_reported(data_folder, tmp_path):
    (data_folder / "study.sqlite3").write_bytes(b"not a database")
    with pytest.raises(DamagedError):
        history.save_history(tmp_path / "h.csv", data_folder, None)
