"""No statement comes twice in one session or paper, alone or inside another question."""

import pytest

from studyapp.bank import statements
from studyapp.bank.dice import Dice
from studyapp.study.coach import drills
from studyapp.study.coach.overview import Overview
from studyapp.study.papers import outline
from studyapp.study.practice import choose
from tests.support.variants import statements_in


def assert_no_repeats(bank, picks):
    asked = statements_in(bank, picks)
    assert asked and len(set(asked)) == len(asked)


@pytest.mark.parametrize("exam", ["ea2l", "ea2f", "db"])
def test_in_a_topic_drill(bank, exam):
    for topic in bank.topics_of(exam):
        assert_no_repeats(bank, drills.topic_drill(bank, exam, topic, (), Dice(topic)).picks)


def test_in_a_long_session_which_keeps_its_length_and_its_forms(bank):
    entries = [entry for entry in bank.for_exam("db") if entry.source == "statements"]
    picks = choose(bank, "db", entries, 100, Dice(0))
    assert_no_repeats(bank, picks)
    forms = {statements.members(bank, bank.entry(p.item_id), p.seed, 2026)[0] for p in picks}
    assert len(picks) == 100 and forms >= {"roman", "except", "which"}


def test_in_the_days_session(bank, store, clock):
    session = Overview.read(store, bank, clock, "db").session()
    assert_no_repeats(bank, drills.todays_plan("db", session, Dice(0)).picks)


@pytest.mark.parametrize("seed", [2, 4, 9, 11])
def test_in_a_paper_that_uses_nearly_all_of_a_sections_statements(bank, seed):
    assert_no_repeats(bank, [pick for _, pick in outline(bank, "db", seed)])


def test_a_suspended_statement_is_no_companion(bank):
    suspended = {entry.id for entry in bank.for_exam("db", "distributions")[::2]}
    plan = drills.topic_drill(bank, "db", "distributions", suspended, Dice(0))
    assert not suspended & set(statements_in(bank, plan.picks))
