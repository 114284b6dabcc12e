"""What can be held of the bank's citations without a copy of the law."""

import re

import pytest

import rules
from studyapp.bank.citations import citations_of
from studyapp.bank.drawing import draw
from studyapp.render.citations import citations_in
from studyapp.render.solution import narrate

QUESTIONS_AND_ANSWERS = {
    "26 CFR 1.401(a)-20",
    "26 CFR 1.411(d)-4",
    "26 CFR 1.414(q)-1T",
    "26 CFR 1.416-1",
    "26 CFR 54.4980F-1",
}


def test_no_question_cites_a_whole_section_of_questions_and_answers(bank):
    vague = [item for item in bank.entries if QUESTIONS_AND_ANSWERS & {*citations_of(bank, item)}]
    assert vague == []


def test_nor_do_the_notes(bank):
    for topic, path in bank.notes.items():
        assert not QUESTIONS_AND_ANSWERS & {*citations_in(path.read_text(encoding="utf-8"))}, topic


def test_a_comma_has_not_split_a_citation_in_two(bank):
    cited = {c for item in bank.entries for c in getattr(bank.item(item), "cite", [])}
    assert [c for c in cited if re.match(r"Q&A|[TVM]-", c)] == []


@pytest.mark.parametrize(
    "item", ["valuation-415-at-assumed-retirement-age", "valuation-415-participation-at-start"]
)
def test_a_statement_on_irc_415_cites_text_about_it(bank, item):
    assert all("415" in citation for citation in bank.item(item).cite)


@pytest.mark.parametrize(
    "item",
    [
        "normal-retirement-age-late-entrant",
        "shortfall-installment-never-reset",
        "short-year-prorates-installments",
        "annuity-starting-date-meaning",
    ],
)
def test_a_regulation_that_lags_the_statute_is_said_to(bank, item):
    assert "overrides it" in draw(bank, item, 0).solution


def test_an_amendment_under_60_percent_cites_the_bar_on_it():
    facts = {"funding_target": 10_000, "funding_target_increase": 1_000, "actuarial_assets": 5_500}
    solution = narrate(rules.solve("contribution_436", facts)).markdown
    assert re.search(r"Lifting the freeze first.*26 CFR 1\.436-1\(e\)\(1\)", solution)
