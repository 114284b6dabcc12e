"""The form must hold whatever any rule takes."""

import json
from itertools import chain

import pytest

import rules
from rules.errors import UnforeseenError
from studyapp.bank.drawing import draw_live
from studyapp.bank.problem_file import ProblemFile
from studyapp.study.solver.answers import tell
from studyapp.study.solver.draft import Draft
from studyapp.study.solver.entries import put, values_in
from tests.support.bad_facts import spoiled, spoiled_cases

RULES = rules.rule_ids()


def result_of(draft):
    outcome = draft.work({})
    assert outcome.faults == ()
    return outcome.working.result


@pytest.mark.parametrize("rule_id", RULES)
def test_the_example_survives_the_form_the_store_and_a_file(rule_id, tmp_path):
    expected = rules.solve(rule_id, rules.find_rule(rule_id).example).result
    draft, path = Draft.of(rule_id), tmp_path / "problem.yaml"
    draft.entries = json.loads(json.dumps(draft.entries))
    draft.save(path)
    assert result_of(draft) == expected
    assert result_of(Draft.load(path)) == expected
    file = ProblemFile.parse(path.read_text(encoding="utf-8"), path)
    assert file.solve(rule_id, None, {}).result == expected


def test_every_question_opens_with_the_same_result(bank):
    differing = []
    for entry in bank.entries.values():
        if entry.rule and bank.item(entry.id).case is None:
            drawn = draw_live(bank, entry.id, 1)
            problems = json.loads(json.dumps(drawn.variant.problems))
            for problem, (_, working) in zip(problems, drawn.worked.stages, strict=True):
                outcome = Draft.of(problem["rule"], problem["facts"]).work({})
                if outcome.faults or not is_same(outcome.working.result, working.result):
                    differing.append((entry.id, problem["rule"], outcome.faults))
    assert differing == []


def is_same(found, expected):
    """A step quoted from an earlier stage is stored to about 16 digits."""
    if hasattr(expected, "unit"):
        return float(found) == pytest.approx(float(expected), rel=1e-9, abs=1e-6)
    return found == expected


def is_named(error):
    if isinstance(error, rules.FactsError):
        return all(problem.field for problem in error.problems)
    return isinstance(error, rules.MissingFigureError)


@pytest.mark.parametrize("rule_id", RULES)
def test_a_bad_fact_is_refused_by_name_or_else_narrated(rule_id, monkeypatch):
    solve = rules.solve

    def solve_or_fail(*arguments, **options):
        try:
            return solve(*arguments, **options)
        except UnforeseenError as error:
            raise AssertionError(what) from error
        except rules.RuleError as error:
            assert is_named(error), f"{what}: {error}"
            raise

    monkeypatch.setattr(rules, "solve", solve_or_fail)
    for what, draft in chain(spoiled(Draft.of(rule_id)), spoiled_cases(rule_id)):
        outcome = draft.work({})
        assert outcome.faults or tell(outcome.working).markdown, what


@pytest.mark.parametrize("rule_id", RULES)
def test_nobody_is_hired_before_being_born(rule_id):
    example = Draft.of(rule_id)
    for place, _, hired in values_in(example.form, example.entries):
        if place[-1] == "hire_date" and hired and "birth_date" in names_beside(example, place):
            draft = example.copy()
            put(draft.entries, (*place[:-1], "birth_date"), f"1/1/{int(hired[-4:]) + 1}")
            assert [f.place[-1] for f in draft.work({}).faults] in (["hire_date"], ["birth_date"])


def names_beside(draft, place):
    field = draft.form
    for name in (part for part in place[:-1] if isinstance(part, str)):
        field = next(inner for inner in field.fields if inner.name == name)
    return [inner.name for inner in field.fields]
