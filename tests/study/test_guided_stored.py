"""Guided work on a variant as the first release stored it. It was a chain, and is now a case.

Average pay rises from $75,667 to $80,333. The benefit is 1.75% of it for each of 10 years, and
then 1.25% more.
"""

import json
from dataclasses import replace
from pathlib import Path

import pytest

from studyapp.bank.variant import Variant
from studyapp.study.guided import guide_for

STORED = Path(__file__).with_name("stored") / "first-release-variant.json"
VARIANT = Variant.from_json(json.loads(STORED.read_text(encoding="utf-8")))


def test_it_goes_on_from_what_was_typed(bank):
    assert bank.item(VARIANT.id).case is not None
    saved = {"entered": ["70,000", "12,250"], "hints_here": 1, "draft": "80,3"}
    guide = guide_for(bank, VARIANT, json.dumps(saved))
    assert [(step.typed, step.correct) for step in guide.entered] == [
        ("70,000", False),
        ("12,250", True),
    ]
    assert (guide.hints_here, guide.draft) == (1, "80,3")
    assert guide.enter("80,333").correct and guide.enter("15,062.50").correct
    assert guide.enter("2,812.50").on_own_figures and guide.final_entry.correct


def test_work_is_matched_to_the_steps_of_the_solution_as_it_was_told(bank):
    one_point = VARIANT.solution.replace("### ", "**", 4).replace("**", "### ", 1)
    told = replace(VARIANT, solution=one_point)
    guide = guide_for(bank, told, json.dumps({"entered": ["75,667", "1,324.17"]}))
    assert [step.correct for step in guide.entered] == [True, True]


def test_a_step_since_corrected_keeps_the_value_that_was_shown(bank):
    before, after = VARIANT.problems
    other_facts = before | {"facts": before["facts"] | {"years_of_service": 9}}
    guide = guide_for(bank, replace(VARIANT, problems=(other_facts, after)))
    assert float(guide.steps_left[-1].value) == pytest.approx(15_062.5 - 0.175 * 227_000 / 3)
