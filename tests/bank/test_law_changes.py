import dataclasses

import pytest

from studyapp.bank.catalog import Bank
from studyapp.bank.checking.items import check
from studyapp.bank.drawing import draw, draw_live
from studyapp.bank.reference.earlier_law import comparisons
from studyapp.bank.reference.law_changes import figures_table, law_changes, obsolete_in

CHANGE = """
changes:
  - title: A change
    topics: [top-heavy]
    last_year: 2020
    when: From 2021
    then: Before.
    now: After.
    cite: [IRC 416]
"""


def titles(bank, year, exam):
    found = obsolete_in(law_changes(bank), year, bank.topics_of(exam))
    return [change.title for changes in found.values() for change in changes]


@pytest.mark.parametrize(
    ("year", "exam", "listed"), [(2021, "ea2f", True), (2022, "ea2f", False), (2021, "ea2l", False)]
)
def test_seven_year_amortization_is_obsolete_through_2021(bank, year, exam, listed):
    assert ("Shortfalls are amortized over 15 years" in titles(bank, year, exam)) == listed


def test_a_paper_older_than_a_temporary_rule_does_not_list_it(bank):
    assert "Premiums were due early for one year" in titles(bank, 2025, "ea2l")
    assert "Premiums were due early for one year" not in titles(bank, 2024, "ea2l")


def test_figures_come_from_the_dated_data(bank):
    table = figures_table(bank, law_changes(bank), 2012, ["pbgc-premiums"])
    assert "| Single-employer flat premium rate | $35 | $111 |" in table
    assert "| Variable premium cap per participant | none | $751 |" in table
    assert "415" not in table


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (CHANGE.replace("top-heavy", "top-light"), "no topic top-light"),
        (CHANGE + "    rules: [no_such_rule]\n", "no rule named"),
        (CHANGE + "    first_year: 2021\n", "cannot be after"),
        (CHANGE + "    colour: red\n", "colour"),
        (CHANGE.replace("Before.", "Was {{ figure('pbgc_vrp_per_1000', 1980) }}"), "1980"),
        ("figures: {no_such_figure: [top-heavy]}", "no figure named"),
    ],
)
def test_check_names_a_faulty_change(write_pack, bank, bank_index, tmp_path, text, message):
    pack = write_pack({"law-changes.yaml": text})
    cache = tmp_path / "index.json"
    cache.write_bytes(bank_index.read_bytes())
    [problem] = check(Bank([pack], cache=cache), pack, 1, lambda *_: None)
    assert message in str(problem)
    assert problem.line


def compared(bank, item_id, seed=1):
    variant = draw(bank, item_id, seed)
    return variant, comparisons(bank, variant)


def facts_of(bank, item_id, rule_id, seed=1):
    """The facts on which a question works a rule, each time that it does."""
    waiting = [draw_live(bank, item_id, seed).worked.working]
    for working in waiting:
        waiting += working.parts.values()
    ran = [w for w in waiting if w.rule and w.rule.id == rule_id]
    return [w.facts.model_dump(mode="json", exclude_unset=True) for w in ran]


def amount(side):
    return float(side.result.lstrip("$").replace(",", ""))


def test_seven_year_factor_is_derived_from_the_segment_rates(bank):
    variant, [found] = compared(bank, "shortfall-installment-from-segment-rates")
    [facts] = facts_of(bank, variant.id, "minimum_contribution")
    rates = facts["segment_rates"]
    factor = sum((1 + rates["first" if t < 5 else "second"]) ** -t for t in range(7))
    balances = facts.get("carryover_balance", 0) + facts.get("prefunding_balance", 0)
    shortfall = facts["funding_target"] - facts["assets"] + balances
    assert (found.then.law_year, found.now.law_year) == (2021, 2026)
    assert amount(found.then) == pytest.approx(shortfall / factor, abs=0.5)
    assert found.now.result == variant.value_text


def test_a_fifteen_year_factor_alone_does_not_suffice(bank):
    _, [found] = compared(bank, "asset-method-change-and-minimum")
    assert found.then.result is None
    assert "factor is for 15 years" in found.then.solution


def test_the_value_of_a_fifteen_year_base_does_not_suffice(bank):
    _, [found] = compared(bank, "minimum-after-the-fresh-start")
    assert found.then.result is None
    assert "15-year schedule" in found.then.solution


def test_missed_distributions_were_taxed_at_half(bank):
    variant, [found] = compared(bank, "missed-distribution-two-payees")
    payees = facts_of(bank, variant.id, "missed_distribution_tax")
    missed = sum(facts["required"] - facts["distributed"] for facts in payees)
    assert amount(found.then) == missed / 2
    assert "moved back 4 years" in found.assumptions


def test_the_2012_premium_has_no_cap_per_participant(bank):
    variant, [found] = compared(bank, "premium-total-from-headcount")
    [facts] = facts_of(bank, variant.id, "pbgc_premium")
    people = sum(n for kind, n in facts["headcount"].items() if kind != "alternate_payees")
    thousands = -((facts["market_assets"] - facts["premium_funding_target"]) // 1000)
    assert amount(found.then) == 35 * people + 9 * thousands


def test_the_wider_corridor_carries_into_the_funding_target(bank):
    variant, [found] = compared(bank, "funding-target-with-stabilized-rates")
    assert "from 90% to 110%" in found.then.solution
    assert found.now.result == variant.value_text != found.then.result


def test_owners_were_phased_in_over_thirty_years(bank):
    _, [found] = compared(bank, "guarantee-for-owners")
    assert found.then.law_year == 2005
    assert "1/30 of each benefit" in found.then.solution
    assert "1/30 of each benefit" not in found.now.solution


@pytest.mark.parametrize("item_id", ["minimum-with-excess-assets", "guarantee-two-increases"])
def test_nothing_is_offered_where_the_change_does_not_bite(bank, item_id):
    assert compared(bank, item_id)[1] == []


def test_a_question_since_edited_or_removed_is_compared_on_its_stored_facts(bank):
    variant = draw(bank, "premium-total-from-headcount", 1)
    [live] = comparisons(bank, variant)
    for change in ({"question": "Older words"}, {"id": "gone"}):
        [stored] = comparisons(bank, dataclasses.replace(variant, **change))
        assert (stored.then.result, stored.now.result) == (live.then.result, live.now.result)
