import json
import shutil
import sqlite3
import zipfile
from contextlib import closing

import pytest

from studyapp.bank.catalog import Bank
from studyapp.bank.checking.items import check
from studyapp.bank.drawing import LawYearError, draw
from studyapp.bank.statements import seed_for
from studyapp.render.plain import to_text
from studyapp.study.exports.anki import save_deck

GOOD = "{{ figure('comp_limit_401a17', 2024) }} and {{ annuity_symbol(65) }}"
SHOWN = "$345,000 and ä_65^(12)"
PLACES = ["right", "wrong", "why", "assertion", "reason", "reasoning", "text", "choice"]
PLACES += ["solution", "name", "explanation", "own", "title", "exam", "section"]


def pack_with(**texts):
    t = {place: texts.get(place, place) for place in PLACES}
    common = {"exams": ["ea2l"], "cite": ["IRC 401(a)(17)"]}
    statement = {"id": "s", "right": t["right"], "wrong": [f"No {t['wrong']}"], "why": t["why"]}
    assertion = {"id": "a", "explains": True, "why": t["reasoning"]}
    assertion |= {part: {"right": t[part]} for part in ("assertion", "reason")}
    fixed = {"id": "f", "text": t["text"], "choices": [t["choice"], "b"], "answer": "A"}
    trap = {"id": "t", "name": t["name"], "explanation": t["explanation"]}
    question = {
        "id": "q",
        "exams": ["ea2l"],
        "rule": "average_pay",
        "facts": {"pay": {"2024": 400_000}},
        "text": "In what range is $X?",
        "traps": ["t", {"id": "skipped-pay-limit", "explanation": t["own"]}],
    }
    topic = {
        "title": t["title"],
        "statements": [statement | common],
        "assertions": [assertion | common],
        "fixed": [fixed | common | {"solution": t["solution"]}],
        "questions": [question],
        "traps": [trap | {"step": "capped_pay", "value": "steps.pay * 2"}],
    }
    sections = [{"title": t["section"], "points": 5, "topics": ["top-heavy"]}]
    exam = {"name": "Mine", "title": t["exam"], "minutes": 9, "questions": [1, 5]}
    return {
        "top-heavy/mine.yaml": json.dumps(topic, indent=1),
        "exams/mine.yaml": json.dumps(exam | {"sections": sections}, indent=1),
    }


@pytest.fixture
def load(bank, bank_index, tmp_path, write_pack):
    def load_pack(**texts):
        index = shutil.copy(bank_index, tmp_path / "index.json")
        return Bank([write_pack(pack_with(**texts))], cache=index)

    return load_pack


def all_that_is_shown(bank):
    exam = bank.blueprint("mine")
    shown = [
        bank.topic_title("top-heavy"),
        bank.trap_names["t"],
        exam.title,
        exam.sections[0].title,
    ]
    seeds = [("s", seed) for seed in range(4)] + [("s", seed_for("which", 0))]
    for variant in (draw(bank, *pick) for pick in [*seeds, ("a", 0), ("f", 0), ("q", 0)]):
        pages = [variant.question, variant.solution, *(choice.text for choice in variant.choices)]
        shown += map(to_text, pages + [trap.explanation for trap in variant.traps])
        shown += [trap.name for trap in variant.traps]
    return " ".join(" ".join(shown).split())


def problems_of(bank):
    return check(bank, bank.packs[0], 1, lambda done, total: None)


def test_every_text_is_a_template(load):
    bank = load(**{place: f"{place} {GOOD}" for place in PLACES})
    shown = all_that_is_shown(bank)
    assert [place for place in PLACES if f"{place} {SHOWN}" not in shown] == []
    assert "{{" not in shown and problems_of(bank) == []


def test_braces_that_make_no_template_are_shown_as_they_stand_and_each_is_reported(load):
    bank = load(**{place: f"{{{{ no_{place} }}}}" for place in PLACES})
    shown, problems = all_that_is_shown(bank), problems_of(bank)
    assert bank.problems == [] and len(problems) == len(PLACES)
    for place in PLACES:
        assert f"{{{{ no_{place} }}}}" in shown
        assert any(p.line for p in problems if f"'no_{place}' is undefined" in p.reason)


@pytest.mark.parametrize("text", ["{{a, b}, {c}}", "50{% of pay", "{{ figure('no_such') }}"])
def test_other_bad_templates_open_too(load, text):
    bank = load(why=text)
    assert text in to_text(draw(bank, "s", 0).solution)
    assert [problem.reason[:7] for problem in problems_of(bank)] == ["s: why:"]


@pytest.mark.parametrize(
    ("text", "shown"), [("{a} {#b#}", "{a} {#b#}"), ("{% raw %}{{ x }}{% endraw %}", "{{ x }}")]
)
def test_literal_braces_pass_the_check(load, text, shown):
    bank = load(why=text)
    assert shown in to_text(draw(bank, "s", 0).solution) and problems_of(bank) == []


def test_a_statement_follows_the_law_year(load):
    bank = load(why="{{ figure('comp_limit_401a17') }}")
    assert "$330,000" in draw(bank, "s", 0, 2023).solution
    with pytest.raises(LawYearError, match="2090"):
        draw(bank, "s", 0, 2090)


def test_an_anki_card_is_filled_in(load, tmp_path, clock):
    bank = load(why=GOOD)
    save_deck(
        tmp_path / "d.apkg", bank.without(set(bank.entries) - {"s"}), None, clock.now(), tmp_path
    )
    with zipfile.ZipFile(tmp_path / "d.apkg") as deck:
        collection = deck.extract("collection.anki2", tmp_path)
    with closing(sqlite3.connect(collection)) as notes:
        assert SHOWN in notes.execute("select flds from notes").fetchone()[0]
