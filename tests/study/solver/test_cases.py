import pytest

import rules
from rules.registry import each_rule
from studyapp.errors import UserError
from studyapp.files.documents import read_yaml
from studyapp.paths import EXAMPLE_CASE
from studyapp.render.solution import narrate
from studyapp.study.solver.cases.answers import feeds_of, replies_to
from studyapp.study.solver.cases.census import read_census
from studyapp.study.solver.cases.draft import CaseDraft
from studyapp.study.solver.cases.mistakes import diagnose_case, what_ifs
from studyapp.study.solver.finding import Listing, search
from studyapp.study.solver.mistakes import diagnose
from tests.rules.test_whole_cases import CASES
from tests.support.matching import assert_matches

# The variable premium is 45 × 100 = $4,500, or $5 × 25² = $3,125 for a small employer.
PREMIUM = {
    "law_year": 2020,
    "valuation": {"market_value": 500_000, "premium_funding_target": 600_000},
    "given": {"premium_participant_count": 25},
    "ask": "pbgc_premium",
}


def only_answer(case):
    replies = replies_to(CaseDraft.of_case(case), {})
    assert not replies.replies[0].faults
    return replies.case, replies.replies[0].answer


@pytest.mark.parametrize("name", [name for name, each in CASES.items() if "expect" in each])
def test_the_form_holds_every_whole_case(name):
    entry = CASES[name]
    draft = CaseDraft.of_case(entry["case"] | {"ask": list(entry["expect"])})
    for reply in replies_to(draft, {}).replies:
        assert reply.answer, reply.faults
        assert_matches(
            reply.ask, reply.answer.value, entry["expect"][reply.ask], entry.get("within")
        )


def test_a_saved_case_reads_back(tmp_path):
    draft = CaseDraft.of_case(read_yaml(EXAMPLE_CASE))
    draft.save(tmp_path / "case.yaml")
    saved = read_yaml(tmp_path / "case.yaml")
    assert CaseDraft.of_case(saved) == draft
    assert float(rules.solve_case(saved)["Smith.accrued_benefit"].value) == pytest.approx(
        119_583.33
    )


def test_an_assumption_is_listed_with_the_answer_that_it_hides(bank):
    case, answer = only_answer(PREMIUM)
    assert answer.value == 6_575
    assert what_ifs(case, answer, {})["employer.employees"] == [(25, 5_200)]
    [match] = diagnose_case(bank, case, answer, {}, "5,200").matches
    assert "more than 25 employees" in match.traps[0].explanation


def test_one_rule_tries_its_assumptions_too(bank):
    facts = {"participants": 25, "premium_funding_target": 600_000, "market_assets": 500_000}
    working = rules.solve("pbgc_premium", facts, law_year=2020)
    matches = diagnose(bank, working, {}, "5200").matches
    assert "assumed to be more than 25" in narrate(working).markdown
    assert any("small-employer cap" in each.traps[0].explanation for each in matches)


def test_a_known_mistake_is_found_in_a_case(bank):
    smith = {"service": 10, "pay": {2025: 500_000}}
    case, answer = only_answer(
        {"plan": {"formula": {"rate": "1%"}}, "people": {"Smith": smith}, "ask": "accrued_benefit"}
    )
    matches = diagnose_case(bank, case, answer, {}, "50000").matches
    assert "skipped-pay-limit" in {each.traps[0].id for each in matches}
    formula = feeds_of(answer).fed_by[0]
    assert "Smith: Average pay" in [each.title for each in formula.fed_by]


@pytest.mark.parametrize(
    "text",
    [
        "Name\tDate of birth\tDOH\tPay 2025\tBadge\nSmith\t1/1/1970\t2010-01-01\t$50,000\t7\n",
        'List\n\nEmployee,DOB,Hire date,2025,Badge\r\nSmith,"Jan 1, 1970",1/1/2010,"50,000",7\r\n',
        "name;born;hired;2025 Compensation;Badge\nSmith;1/1/1970;1/1/2010;50000;7\n;;;;\n",
    ],
)
def test_a_census_as_spreadsheets_give_it(text):
    census = read_census(text)
    pay = [{"#": "2025", "=": "$50,000"}]
    assert census.rows == [{"#": "Smith", "born": "1/1/1970", "hired": "1/1/2010", "pay": pay}]
    assert census.left_out == ["Badge"]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("Smith,1/1/1970\nJones,1/1/1980", "line of headings"),
        ("Name,DOB,Born\nSmith,1/1/1970,1/1/1970", "two columns"),
        ("Name,Pay\nSmith,50,000", "more cells"),
    ],
)
def test_a_census_in_doubt_is_refused(text, cause):
    with pytest.raises(UserError, match=cause):
        read_census(text)


@pytest.mark.parametrize(
    ("words", "rule_id"),
    [
        ("rolling 5", "withdrawal_liability"),
        ("divorce", "qdro_share"),
        ("MRC", "minimum_contribution"),
        ("attained age normal", "frozen_initial_liability"),
    ],
)
def test_search_finds_methods_and_everyday_words(bank, words, rule_id):
    found = search([Listing.of(rule) for rule in each_rule()], bank, words)
    assert rule_id in [each.id for each in found[:3]]
