import json
import re

import pytest

import rules
from studyapp.bank.catalog import Bank
from studyapp.cli import common, main
from tests.support.printing import ANSWERS, pages_of, tiny_exam


@pytest.fixture
def run(capsys, monkeypatch, write_pack, data_folder, bank, bank_index):
    pack = write_pack(tiny_exam())
    monkeypatch.setattr(common, "Bank", lambda packs: Bank(packs, cache=bank_index))

    def run_command(*words):
        status = main(["--bank", str(pack), "--data-dir", str(data_folder), *map(str, words)])
        return status, "".join(capsys.readouterr())

    return run_command


@pytest.fixture
def sat(run, tmp_path):
    """A printed paper's cover command, with letters that are right but for the 3-point question."""
    assert run("exam", "tiny", "--seed", 4, "--pdf", tmp_path / "p.pdf")[0] == 0
    text = " ".join(pages_of(tmp_path / "p.pdf"))
    order = re.findall(r"sum number (\d)", text)
    letters = "".join("_" if n == "3" else ANSWERS[f"sum-{n}"] for n in order)
    return re.search(r"mark tiny .*? --code \d+", text)[0].replace("LETTERS", letters).split()


def test_the_command_on_the_cover_marks_the_paper_and_records_it_once(run, sat, store):
    for _ in range(2):
        status, output = run(*sat)
        assert status == 0 and "7 of 10, 70%" in output
    [sitting] = store.finished_sittings()
    assert (sitting.points_earned, sitting.on_paper) == (7, True)
    marks = map(json.loads, run(*sat[:-2], "--json")[1].splitlines())
    assert [(m["id"], m["choice"]) for m in marks if not m["correct"]] == [("sum-3", None)]


def test_a_paper_is_not_marked_against_a_bank_that_has_changed(run, sat, store, write_pack):
    write_pack(tiny_exam("What was, once,"))
    status, output = run(*sat)
    assert status == 2 and "have changed since it was printed" in output
    assert store.finished_sittings() == store.printed_sittings() == []


def test_too_few_letters_record_nothing(run, store):
    status, output = run("mark", "tiny", "A", "B", "--seed", 4)
    assert status == 2 and "has 4 questions" in output
    assert store.finished_sittings() == store.printed_sittings() == []


def test_show_makes_a_worksheet_with_the_solutions_apart(run, tmp_path):
    assert run("show", "sum-2", "sum-4", "--pdf", tmp_path / "w.pdf")[0] == 0
    sheet, key = (" ".join(pages_of(tmp_path / name)) for name in ("w.pdf", "w-key.pdf"))
    assert sheet.index("Tiny worksheet") < sheet.index("Yearly limits") < sheet.index("number 4")
    assert "Worked out" not in sheet and "Worked out for sum-4." in key


def test_solve_makes_a_pdf_with_the_facts_and_the_working(run, tmp_path):
    rule = rules.find_rule("nhce_concentration")
    facts = tmp_path / "facts.yaml"
    facts.write_text("nonexcludable_nhces: 150\nnonexcludable_hces: 50\n")
    assert run("solve", rule.id, facts, "--pdf", tmp_path / "s.pdf")[0] == 0
    [page] = pages_of(tmp_path / "s.pdf")
    assert rule.title in page and "Law year 2026" in page and "75%" in page


@pytest.mark.usefixtures("user_folder")
@pytest.mark.parametrize(("what", "start"), [("anki", b"PK"), ("notes", b"%PDF")])
def test_export_writes_its_file(run, tmp_path, what, start):
    status, output = run("export", what, tmp_path / "out", "--exam", "EA-2F", "--json")
    assert status == 0 and json.loads(output)["count"] > 5
    assert (tmp_path / "out").read_bytes().startswith(start)


def test_a_key_that_cannot_be_written_spares_the_old_paper(run, tmp_path):
    (tmp_path / "p.pdf").write_bytes(b"old")
    (tmp_path / "p-key.pdf").mkdir()
    status, output = run("exam", "tiny", "--pdf", tmp_path / "p.pdf")
    assert status == 2 and "p-key.pdf: it is a folder" in output
    assert (tmp_path / "p.pdf").read_bytes() == b"old"
