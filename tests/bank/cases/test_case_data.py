import re
from pathlib import Path

import pytest

from rules import RuleError
from rules.asking import begin
from rules.model.described import stated_facts
from studyapp.bank.calculations.printed_text import PrintedText, leaves
from studyapp.files.documents import parse_yaml, read_yaml
from studyapp.render.case_data.printer import DataPrinter
from studyapp.render.plain import to_text

WHOLE_CASES = sorted(Path(__file__).parents[2].glob("rules/whole_cases/*.yaml"))


def printer(case):
    return DataPrinter(begin(parse_yaml(case, "case")))


@pytest.mark.parametrize(
    ("terms", "words"),
    [
        (
            "formula: {rate: 1.5%, average_years: 5, average_period: final, service_cap: 30}",
            "1.5% of final 5-year average compensation for each year of service, up to 30 years",
        ),
        (
            "formula: {tiers: [{years: 10, monthly_amount: 40}, {monthly_amount: 55}]}",
            "$40 per month for each of the first 10 years of service, "
            "plus $55 per month for each later year",
        ),
        (
            "formula: {rate: 1%, excess_rate: 0.65%, integration_level: 60000}",
            "1% of average compensation, plus 0.65% of that compensation above $60,000, for each",
        ),
        (
            "formula: {kind: flat, rate: 50%, years_for_full_benefit: 25, accrual: fractional}",
            "50% of average compensation, prorated for fewer than 25 years of service\n\n"
            "Accrued benefit: The projected normal retirement benefit, prorated on service",
        ),
        ("formula: {kind: career_average, rate: 2%}", "2% of each year's compensation"),
        (
            "early_retirement: {from_age: 55, service: 10, reduction_per_month: 5/9%}",
            "Age 55 with 10 years of service\n\n"
            "Early retirement reduction: 5/9 of 1% for each month",
        ),
        (
            "early_retirement: {reductions: [{per_year: 1/15, years: 5}, {per_year: 1/30}]}",
            "1/15 for each of the first 5 years before normal retirement age, "
            "and 1/30 for each earlier year",
        ),
        ("normal_form: {years_certain: 10}", "Normal form: Life annuity with 10 years certain"),
        (
            "formula: {rate: 1%, service_cap: 20}, "
            "amendments: [{effective: 1/1/2024, future_service_only: true, formula: {rate: 2%}}]",
            "Amendment effective 1/1/2024, for future service only:\n\n"
            "- Normal retirement benefit: 2% of average compensation for each year of service",
        ),
    ],
)
def test_terms_are_put_in_words(terms, words):
    assert words in printer(f"plan: {{{terms}}}").data()


def test_people_years_and_factors_are_tables():
    text = printer("""
        valuation: {date: 1/1/2026, assets: 900, segment_rates: [4%, 5%, 6.5%]}
        years: {2025: {assets: 800}}
        assumptions: {qx: {61: 0.01, 60: 0.009}}
        people: {Smith: {age: 50, lives: 3}, Jones: {age: 40}}
        given: {Jones.monthly_accrued_benefit: 100}
    """).data()
    assert "|  | 2025 | 2026 |" in text or "| 2025 | $800 |" in text
    assert "| 60 | 0.009 |\n| 61 | 0.010 |" in text
    assert "| Lives | 3 | 1 |\n| Age | 50 | 40 |\n| Monthly accrued benefit | — | $100 |" in text
    assert "Segment rates: {4%, 5%, 6.5%}" in text


def test_a_fact_is_printed_once_and_an_omitted_one_never():
    data = printer("{as_of: 1/1/2026, people: {Smith: {age: 50, service: 9, vesting: 700}}}").data
    first, rest = data("given", "Smith.age", omit="as_of"), data()
    assert re.findall(r"\d+", first) == ["50", "700"] and re.findall(r"\d+", rest) == ["9"]


def test_a_version_prints_its_changes_without_its_name():
    text = printer("""
        plan: {normal_retirement_age: 62, formula: {rate: 1%, service_cap: 20}}
        people: {Smith: {age: 50}}
        versions: {new_terms: {plan: {formula: {rate: 2%}}}}
    """).data(version="new_terms")
    expected = "2% of average compensation for each year of service, up to 20 years"
    assert text.strip() == f"Normal retirement benefit: {expected}"


@pytest.mark.parametrize("path", WHOLE_CASES, ids=lambda path: path.stem)
def test_every_amount_and_date_of_a_case_is_printed_and_no_code(path):
    for entry in read_yaml(path):
        try:
            run = begin(entry["case"])
        except RuleError:
            continue
        text = DataPrinter(run).data()
        assert not re.search(r"[a-z]{2}_[a-z]{2}", to_text(text)), entry["id"]
        facts = (leaf for p, v in stated_facts(run.versions[""].facts) for leaf in leaves(v, p))
        amounts = [(p, v) for p, v in facts if not isinstance(v, str | int | None) and v != 1]
        assert [p for p, v in amounts if not PrintedText(text).has(v)] == [], entry["id"]
