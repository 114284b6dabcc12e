import json
import re
from dataclasses import replace

import pytest

from studyapp.bank.drawing import draw, draw_live
from studyapp.render.plain import to_text
from studyapp.study.guided import Guide, _read_like, guide_for
from studyapp.study.marking import UnreadableAnswerError, mark_typed

AMENDED = "average-pay-amended-period"


# With seed 4, capped pay averages $321,000 over five years and $341,666.67 over three. The
# question asks for the increase.
BEFORE, AFTER = 321_000, 1_025_000 / 3


def miss(guide, typed):
    assert guide.enter(typed) is None
    return guide.enter(typed)


@pytest.mark.parametrize("before", [BEFORE, 100_000])
@pytest.mark.parametrize("after", [AFTER, 400_000])
def test_any_mix_of_true_and_own_figures_is_right(bank, before, after):
    guide = Guide(draw_live(bank, AMENDED, 4))
    assert miss(guide, "100,000").carried and miss(guide, "400,000").carried
    final = guide.enter(f"{after - before:.0f}")
    assert final.correct and final is guide.final_entry
    assert final.on_own_figures is ((before, after) != (BEFORE, AFTER))


def test_a_miss_after_a_slip_is_told_both_figures(bank):
    guide = Guide(draw_live(bank, AMENDED, 4))
    miss(guide, "100,000")
    guide.enter("(330+345+350)/3*1000")
    final = miss(guide, "5")
    assert (final.correct, final.true_text, final.own_text) == (False, "$20,667", "$241,667")


def test_a_second_try_is_kept_and_carries_nothing_forward(bank):
    variant = draw(bank, AMENDED, 4)
    guide = guide_for(bank, variant)
    assert guide.enter("100,000") is None
    guide = guide_for(bank, variant, guide.save())
    assert guide.first_try == "100,000" and not guide.entered
    assert guide.enter("321,000").correct
    guide.enter("341,667")
    guide = guide_for(bank, variant, guide.save())
    assert guide.entered[0].first_try == "100,000" and not miss(guide, "241,667").correct


def test_work_saved_with_one_try_a_step_is_resumed_whole(bank):
    saved = json.dumps({"entered": ["100,000", "341,667"], "hints_here": 1, "draft": "241,"})
    guide = guide_for(bank, draw(bank, AMENDED, 4), saved)
    assert [step.correct for step in guide.entered] == [False, True]
    assert (guide.hints_here, guide.draft) == (1, "241,") and guide.enter("241,667").correct


def test_the_answer_is_held_to_the_questions_own_tolerance(bank):
    drawn = draw_live(bank, AMENDED, 4)
    guide = Guide(replace(drawn, variant=replace(drawn.variant, tolerance=2)))
    guide.enter("321,000")
    guide.enter("341,667")
    assert not miss(guide, "20,675").correct


def test_hints_give_the_rule_and_then_the_formula_but_not_the_value(bank):
    guide = Guide(draw_live(bank, AMENDED, 0))
    rule, formula = map(to_text, guide.hints())
    assert "5 years to average" in rule and formula.endswith("/ 5 = ?")
    assert str(guide.steps_left[0].value) not in rule


def test_what_is_not_a_number_costs_nothing_and_work_can_be_resumed(bank):
    variant = draw(bank, AMENDED, 0)
    guide = guide_for(bank, variant)
    with pytest.raises(UnreadableAnswerError):
        guide.enter("1,23")
    miss(guide, "5")
    assert guide_for(bank, variant, guide.save()).entered == guide.entered
    edited = replace(variant, question="Since edited")
    assert guide_for(bank, edited, guide.save()).entered == guide.entered


def test_every_calculation_can_be_worked_through_rightly_and_wrongly(bank):
    for entry in [entry for entry in bank.entries.values() if entry.source == "questions"]:
        drawn = draw_live(bank, entry.id, 3)
        right, wrong = Guide(drawn), Guide(drawn)
        assert right.steps_left, entry.id
        true_figures = []
        while right.steps_left:
            true_figures.append(right.expected())
            assert len(right.hints()) == 2 and right.prompt()
            assert right.enter(right.expected()).correct, entry.id
        if drawn.variant.form == "range":
            assert mark_typed(drawn.variant, right.final_entry.typed).correct, entry.id
        slip = re.sub(r"[1-9]", lambda digit: str(int(digit[0]) % 2 + 1), true_figures[0], count=1)
        assert wrong.enter(slip) or wrong.enter(slip)
        for figure in true_figures[1:]:
            assert all(wrong.hints()) and wrong.enter(figure).correct, entry.id


@pytest.mark.parametrize(("entered", "kept"), [(["5"] * 9, 3), (["5", "yes", "5"], 1)])
def test_work_saved_for_other_steps_is_resumed_as_far_as_it_fits(bank, entered, kept):
    guide = guide_for(bank, draw(bank, AMENDED, 0), json.dumps({"entered": entered}))
    assert len(guide.entered) == kept


def test_a_whole_number_is_not_rounded_into_being_right():
    with pytest.raises(UnreadableAnswerError, match="whole number"):
        _read_like(5, "4.6")
    assert _read_like(5, "2+3") == 5
