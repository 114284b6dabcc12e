"""The engine against answers worked blind, from the printed question and the law alone.

The answers are model-labelled, and docs/accuracy.md has the method. An entry in blind_audit/ holds
the `blind` answer and the facts as they were drawn, under the keys of a question. It stands alone,
so it goes on testing the engine however its question is rewritten.
"""

from pathlib import Path

import pytest

from rules.core import Quantity
from studyapp.bank.calculations import ranges
from studyapp.bank.calculations.choices import json_of
from studyapp.bank.calculations.instance import Instance
from studyapp.bank.dice import Dice
from studyapp.bank.schema import Question
from studyapp.files.documents import read_yaml

AUDIT = {
    item_id: entries
    for path in sorted(Path(__file__).with_name("blind_audit").glob("*.yaml"))
    for item_id, entries in read_yaml(path).items()
}
LAW_YEAR = 2026


def test_every_question_has_two_blind_answers(bank):
    drawn = {entry.id for entry in bank.entries.values() if entry.rule}
    assert not {item_id for item_id in drawn if len(AUDIT.get(item_id, [])) < 2}


@pytest.mark.parametrize("item_id", AUDIT)
def test_the_engine_gives_the_blind_answer(item_id):
    for entry in AUDIT[item_id]:
        method = {key: value for key, value in entry.items() if key != "blind"}
        question = Question.model_validate({"id": item_id, "exams": ["db"], "text": "?", **method})
        key = Instance.draw(question, Dice(0), LAW_YEAR, {}).work().answer.value
        if isinstance(key, Quantity):
            within = float(ranges.tolerance(key.value, key.unit, [])) / 5
            assert float(key) == pytest.approx(float(entry["blind"]), abs=within)
        else:
            assert json_of(key) == entry["blind"]
