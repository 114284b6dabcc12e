"""The engine against answers worked blind, from the printed question and the law alone."""

from pathlib import Path

import pytest

from rules.core import Quantity
from studyapp.bank import ranges
from studyapp.bank.choices import json_of
from studyapp.bank.dice import Dice
from studyapp.bank.problem import Problem
from studyapp.files.documents import read_yaml

AUDIT = read_yaml(Path(__file__).with_name("blind_audit.yaml"))
LAW_YEAR = 2026


def test_every_question_has_two_blind_answers(bank):
    drawn = {entry.id for entry in bank.entries.values() if entry.rule}
    assert {item_id for item_id, variants in AUDIT.items() if len(variants) >= 2} == drawn


@pytest.mark.parametrize("item_id", AUDIT)
def test_the_key_is_the_blind_answer(bank, item_id):
    for seed, rolls_before, expected in AUDIT[item_id]:
        dice = Dice(item_id, seed, LAW_YEAR)
        for _ in range(rolls_before):
            dice.fraction()
        key = Problem.draw(bank.item(item_id), dice, LAW_YEAR, {}).work().answer.value
        if isinstance(key, Quantity):
            within = float(ranges.tolerance(key.value, key.unit, [])) / 5
            assert float(key) == pytest.approx(float(expected), abs=within)
        else:
            assert json_of(key) == expected
