import json
from pathlib import Path

import pytest

import rules
from studyapp.paths import QUESTION_BANK
from studyapp.render.solution import narrate

CASES = Path(__file__).parent / "cases"


@pytest.mark.parametrize("rule_id", rules.rule_ids())
def test_rule_is_complete(rule_id):
    rule = rules.find_rule(rule_id)
    assert rule.summary and (QUESTION_BANK / rule.topic).is_dir()
    assert list((CASES / rule.folder).glob(f"{rule_id}*.yaml"))
    assert json.loads(json.dumps(rule.schema()))["properties"]
    assert not {"rule", "law_year", "figures"} & set(rule.facts_type.model_fields)

    working = rules.solve(rule_id, json.loads(json.dumps(rule.example)))
    assert "### 1. " in narrate(working).markdown

    saved = json.loads(working.facts.model_dump_json(exclude_unset=True))
    assert rules.solve(rule_id, saved).result == working.result
