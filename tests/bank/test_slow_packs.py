import json

import pytest

from studyapp.bank.catalog import Bank
from studyapp.bank.checking.items import check
from studyapp.bank.drawing import draw
from studyapp.bank.packs import checks_of
from studyapp.bank.reference.library import Library
from studyapp.bank.safety import budget
from studyapp.bank.safety.slow_packs import SlowPackError
from studyapp.study.papers import assemble


def loops(times):
    return f"{{% for a in range({times}) %}}{{% for b in range(100) %}}{{% endfor %}}{{% endfor %}}"


def questions(how_many, text):
    question = {
        "exams": ["ea2l", "mine"],
        "points": 2,
        "draw": {"x": "any_dollars(100_000, 200_000, 5_000)"},
        "rule": "average_pay",
        "facts": {"pay": {"2025": "{{ x }}"}},
        "text": text + "{{ x }} In what range is $X?",
    }
    listed = [{"id": f"mine-{n}", **question} for n in range(how_many)]
    return {"benefit-limits/q.yaml": json.dumps({"questions": listed})}


@pytest.fixture
def load(bank, bank_index, tmp_path, write_pack, monkeypatch):
    """A pack on a tenth of the real budget, which 1,000 rounds of `loops` would exceed."""

    def load_pack(files):
        index = tmp_path / "index.json"
        index.write_bytes(bank_index.read_bytes())
        return Bank([write_pack(files)], cache=index)

    monkeypatch.setattr(budget, "FREE_CALLS", 30_000)
    monkeypatch.setattr(budget, "SPARE_CALLS", 220_000)
    warm = load_pack(questions(1, loops(1)))
    monkeypatch.setattr(warm.slow_packs, "running", lambda *_: budget.budget(trusted=True))
    for seed in range(5):
        draw(warm, "mine-0", seed)
    return load_pack


def drawn(bank, ids):
    """How many are drawn before the pack is set aside."""
    for done, item in enumerate(ids):
        try:
            draw(bank, item, done)
        except SlowPackError:
            return done
    return len(ids)


def test_a_paper_names_a_slow_pack_and_is_made_without_it(load):
    bank = load(questions(30, loops(500)))
    papers = (assemble(bank, "ea2l", seed, "quarter") for seed in range(1, 11))
    paper = next(each for each in papers if each.note)
    assert paper.variants and not [v for v in paper.variants if v.id.startswith("mine")]
    assert paper.note.startswith(f"{bank.packs[0]}: This pack takes too long, and is set aside.")
    assert not [entry for entry in bank.for_exam("ea2l") if not entry.is_built_in]


def test_questions_that_are_each_within_the_limit_share_one_budget(load):
    assert 0 < drawn(load(questions(30, loops(150))), [f"mine-{n}" for n in range(30)]) < 4


def test_a_large_pack_of_ordinary_questions_is_kept(load):
    assert drawn(load(questions(100, "")), [f"mine-{n}" for n in range(100)]) == 100


def test_one_heavy_question_may_be_drawn_again_and_again(load):
    assert drawn(load(questions(1, loops(100))), ["mine-0"] * 8) == 8


def test_a_check_names_the_pack_once(load):
    bank = load(questions(30, loops(500)))
    problems = check(bank, bank.packs[0], 3, lambda done, total: None)
    assert [problem.path for problem in problems] == [str(bank.packs[0])]


@pytest.mark.parametrize("files", [{}, {"top-heavy/notes.md": loops(500)}])
def test_so_does_the_packs_screen(load, files):
    bank = load(questions(30, loops(500)) | files)
    found = [problem for problems in checks_of(bank, bank.packs[0]) for problem in problems]
    assert [type(problem) for problem in found] == [SlowPackError]


def test_slow_notes_give_way_to_the_built_in_ones(load):
    bank = load({f"{topic}/notes.md": loops(500) for topic in ("top-heavy", "coverage")})
    notes = Library(bank).notes
    for topic in ("top-heavy", "coverage"):
        assert "takes too long, and is set aside" in notes[topic].outline and notes[topic].terms


def test_a_short_file_that_is_slow_to_read_stops_its_pack_from_loading(load, monkeypatch):
    monkeypatch.setattr(budget, "SECONDS", 0.001)
    fixed = {"exams": ["ea2l"], "text": "*a* " * 1000, "choices": ["a", "b"], "answer": "A"}
    bank = load({f"{n}.yaml": json.dumps({"fixed": [{"id": f"f{n}", **fixed}]}) for n in range(9)})
    assert [type(problem) for problem in bank.problems] == [SlowPackError]
