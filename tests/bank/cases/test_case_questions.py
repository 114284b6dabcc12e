"""Questions on a case. Smith has $24,000 a year accrued, and Jones $5,000: see CASE."""

import json
from dataclasses import replace

import pytest

import rules
from studyapp.bank.citations import citations_of
from studyapp.bank.drawing import draw
from studyapp.bank.editor_schema import editor_schema
from studyapp.bank.reference.earlier_law import comparisons
from studyapp.errors import FileError
from studyapp.render.citations import citations_in
from studyapp.study.guided import guide_for

# Smith: 2% x $120,000 x 10 years. Jones: 2% x $50,000 x 5 years. Amended, the rate is 3%.
CASE = """
case:
  as_of: 1/1/{{ year }}
  plan:
    formula: {rate: 2%, average_years: 2}
  people:
    Smith:
      hired: 1/1/{{ year - 10 }}
      pay: {"{{ year - 3 }}": 110000, "{{ year - 2 }}": 130000, "{{ year - 1 }}": 90000}
    Jones: {service: 5, pay: 50000}
  versions:
    amended: {plan: {formula: {rate: 3%}}}
text: |
  {{ data() }}

  After an amendment:

  {{ data(version="amended") }}

  In what range is $X?
"""
SMITH = CASE + "ask: Smith.accrued_benefit\n"
TOTAL = CASE + "ask: total.accrued_benefit\n"
CHANGE = CASE + "ask: change.amended.total.accrued_benefit\n"


@pytest.mark.parametrize(
    ("keys", "expected"),
    [
        ("ask: Smith.accrued_benefit", 24_000),
        ("ask: Smith.monthly_accrued_benefit", 2_000),
        ("ask: total.accrued_benefit", 29_000),
        ("ask: change.amended.Smith.accrued_benefit", 12_000),
        ("ask: Smith.average_pay.average_pay", 120_000),
        ("draw: {who: \"'Jones'\"}\nask: '{{ who }}.accrued_benefit'", 5_000),
        ('answer: ask("Smith.accrued_benefit") - ask("amended.Jones.accrued_benefit")', 16_500),
        ('answer: ask("Smith.accrued_benefit") / people.Smith.pay[year - 1]', 24 / 90),
        ("ask: find plan.formula.rate so that Smith.accrued_benefit is 30000", 0.025),
    ],
)
def test_anything_can_be_asked_and_checks_clean(pack_with, faults_of, keys, expected):
    bank = pack_with(CASE + keys)
    variant = draw(bank, "mine", 0)
    assert variant.value == pytest.approx(expected)
    assert faults_of(bank) == []
    assert bank.entry("mine").rule in rules.rule_ids()
    assert set(citations_in(variant.solution)) <= set(citations_of(bank, "mine"))


def test_a_scenario_claims_something_of_asked_values(pack_with):
    claim = 'answer: ask("Smith.accrued_benefit") > 5 * ask("Jones.accrued_benefit")'
    variant = draw(pack_with(CASE + claim, "scenarios"), "mine", 0)
    assert (variant.form, variant.value) == ("true_false", False)


def test_what_only_a_requirement_asks_stays_out_of_the_solution(pack_with):
    bank = pack_with(SMITH + "require: ['ask(\"Jones.accrued_benefit\") > 0']")
    assert "Jones" not in draw(bank, "mine", 0).solution


def test_a_draw_is_repeated_until_its_facts_and_stages_will_do(pack_with):
    drawn = SMITH.replace("rate: 2%", 'rate: "{{ any_percent(1, 9) }}"')
    bank = pack_with(drawn + "require: [plan.formula.rate > percent(6), answer < 90_000]")
    assert {draw(bank, "mine", seed).value for seed in range(4)} == {84_000}


def test_a_draw_is_repeated_until_it_reaches_the_step_asked(pack_with):
    capped = CASE.replace("rate: 2%,", 'rate: 2%, service_cap: "{{ any_of(8, 20, 30) }}",')
    bank = pack_with(capped + "ask: Smith.formula_benefit.formula.counted_years")
    assert {draw(bank, "mine", seed).value for seed in range(4)} == {8}


def test_drawing_in_place_throws_the_dice_as_a_draw_does(pack_with):
    in_place = SMITH.replace("rate: 2%", 'rate: "{{ any_percent(1, 9, 0.1) }}"')
    named = SMITH.replace("rate: 2%", 'rate: "{{ r }}"') + "draw: {r: 'any_percent(1, 9, 0.1)'}"
    assert draw(pack_with(in_place), "mine", 3) == draw(pack_with(named), "mine", 3)


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("service: 5", "servis: 5", "people.Jones.servis: is not a known key"),
        ("hired: 1/1/{{ year - 10 }}", "age: 50", "people.Smith.hired: is needed"),
        ("year - 10", "yeer - 10", "case.people.Smith.hired: 'yeer' is undefined"),
        ("ask: Smith.accrued_benefit", "ask: Smith.accrued_benfit", "Did you mean accrued_benefit"),
        ("ask: Smith.accrued_benefit", "answer: dollars(5)", "asks nothing of the case"),
        ("data()", 'data("Smyth")', "Did you mean Smith?"),
        ("data()", "people.Smith._facts", "unsafe"),
        ("data()", "ask.__closure__", "unsafe"),
    ],
)
def test_a_fault_is_named(pack_with, old, new, message):
    with pytest.raises(FileError) as refused:
        draw(pack_with(SMITH.replace(old, new)), "mine", 0)
    assert message in str(refused.value)


@pytest.mark.parametrize(
    ("call", "unprinted"),
    [
        ('data("plan", "as_of", "Jones", "Smith.hired")', "people.Smith.pay.2023"),
        ('data(omit="plan.formula.rate")', "plan.formula.rate"),
        ('data(omit="Smith.hired")', "people.Smith.hired"),
        ('data(omit="Jones")', None),
    ],
)
def test_check_names_a_fact_that_was_read_but_not_printed(pack_with, faults_of, call, unprinted):
    faults = faults_of(pack_with(SMITH.replace("data()", call)))
    assert (f"the fact {unprinted} is not printed" in faults[0]) if unprinted else not faults


@pytest.mark.parametrize(
    ("question", "trap", "expected"),
    [
        (TOTAL, "step: average_pay, value: 100000", 30_000),
        (TOTAL, "stage: Jones, step: average_pay, value: 100000", 34_000),
        (CHANGE, "stage: amended.Jones, step: average_pay, value: 100000", 22_000),
        (CHANGE, "stage: stated.Jones, step: average_pay, value: 100000", 9_500),
        (TOTAL, "stage: Smith.service, step: result, value: value + 1", 31_400),
        (TOTAL, "stage: total, step: result, value: value * 2", 58_000),
        (SMITH, "step: result, value: 'ask(\"Jones.accrued_benefit\")'", 5_000),
        (SMITH, "fact: plan.formula.rate, value: value * 2", 48_000),
        (SMITH, "fact: plan.formula.service_cap, value: 5", 12_000),
        (SMITH, "fact: plan.formula.average_years, value: none", 26_000),
        (TOTAL, "fact: people.Smith.pay.*, value: 50000", 15_000),
        (TOTAL, "fact: people.*.pay, value: 10000", 3_000),
        (CHANGE, "stage: amended, fact: people.Jones, value: none", 7_000),
        (SMITH, "fact: years_of_service, value: value - 5", 12_000),
        (SMITH, "fact: formula.rate, value: percent(1)", 12_000),
        (SMITH, "fact: pay_history.period, value: \"'final'\"", 22_000),
    ],
)
def test_a_trap_replaces_a_step_a_stage_or_a_fact(pack_with, question, trap, expected):
    variant = draw(pack_with(question + f"traps: [{{id: slip, {trap}}}]"), "mine", 0)
    [shown] = variant.traps
    assert shown.value == pytest.approx(expected)
    assert f"### {shown.point}." in variant.solution


def test_a_trap_points_at_the_stage_in_which_it_is_made(pack_with):
    trap = "traps: [{id: slip, stage: Smith.average_pay, step: result, value: 90000}]"
    variant = draw(pack_with(TOTAL + trap), "mine", 0)
    assert f"### {variant.traps[0].point}. Smith: Average pay" in variant.solution


def test_the_solver_is_handed_the_case_as_plain_json(pack_with):
    third = CHANGE.replace("rate: 2%", 'rate: "{{ percent(4) / 3 }}"')
    variant = draw(pack_with(third), "mine", 0)
    [stored] = json.loads(json.dumps(variant.problems))
    [answer] = rules.solve_case(stored["case"], ask=stored["ask"]).values()
    assert float(answer.value) == pytest.approx(1_450_000 * (0.03 - 0.04 / 3))


@pytest.mark.parametrize("is_rewritten", [False, True])
def test_a_slip_in_guided_mode_is_carried_through_the_stages(pack_with, is_rewritten):
    bank = pack_with(CASE + 'answer: ask("Smith.accrued_benefit") - ask("Jones.accrued_benefit")')
    variant = draw(bank, "mine", 0)
    guide = guide_for(bank, replace(variant, id="gone") if is_rewritten else variant)
    assert "Average pay" in guide.prompt() and "120,000" not in guide.hints()[0]
    assert guide.enter("100,000") is None and guide.enter("100,000").carried
    while len(guide.steps_left) > 1:
        assert guide.enter(guide.expected()).correct
    assert guide.enter("15,000").on_own_figures


def test_earlier_law_reaches_a_rule_inside_a_case(pack_with):
    bank = pack_with("""
        case:
          valuation:
            date: 1/1/{{ year }}
            segment_rates: [5%, 5%, 5%]
            funding_target: 1000000
            target_normal_cost: 50000
            assets: 900000
        ask: minimum_contribution
        text: "{{ data() }} In what range is the minimum?"
    """)
    [found] = comparisons(bank, draw(bank, "mine", 0))
    then, now = (50_000 + 100_000 / sum(1.05**-t for t in range(n)) for n in (7, 15))
    assert (found.then.result, found.now.result) == (f"${then:,.0f}", f"${now:,.0f}")


def test_a_given_stage_brings_none_of_its_citations(pack_with):
    given = SMITH.replace("Jones: {service: 5, pay: 50000}", "").replace(
        "hired: 1/1/{{ year - 10 }}", "accrued_benefit: 9000"
    )
    worked_out, handed_over = (
        citations_of(
            pack_with(each.replace("ask: Smith.accrued_benefit", "ask: final_benefit")), "mine"
        )
        for each in (SMITH, given)
    )
    assert "IRC 401(a)(17)" in set(worked_out) - set(handed_over)


def test_a_case_with_no_people_cites_no_law_of_benefits(pack_with):
    bank = pack_with("""
        case: {valuation: {funding_target: 1000, target_normal_cost: 50, assets: 1000}}
        ask: minimum_contribution
        text: "{{ data() }}"
    """)
    cited = citations_of(bank, "mine")
    assert "IRC 430(a)(2)" in cited and "IRC 411(a)(7)(A)" not in cited


def test_a_case_that_takes_too_long_sets_its_pack_aside(pack_with, monkeypatch):
    bank = pack_with(f"""
        case:
          plan: {{formula: {{monthly_amount: 10}}}}
          people: [{", ".join(["{service: 5}"] * 400)}]
        ask: total.accrued_benefit
        require: [answer < 0]
        text: In what range is it?
    """)
    assert bank.entry("mine")
    monkeypatch.setattr("studyapp.bank.safety.budget.SECONDS", 0.2)
    with pytest.raises(FileError, match=r"too long|more than"):
        draw(bank, "mine", 0)


def test_an_editor_is_told_of_the_facts_and_stages():
    schema = editor_schema("questions")
    question = schema["$defs"]["Question"]["properties"]
    assert "accrued_benefit" in question["ask"]["examples"]
    person = question["case"]["properties"]["people"]["additionalProperties"]["$ref"]
    assert "born" in schema["$defs"][person.rpartition("/")[2]]["properties"]
