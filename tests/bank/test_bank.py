"""What must hold of the built-in bank as a whole. `studyapp check` looks at each item."""

import random
import re
from collections import Counter

import pytest

from studyapp.bank import statements
from studyapp.bank.dice import Dice
from studyapp.bank.drawing import LawYearError, draw
from studyapp.render.plain import to_text


def test_every_file_loads(bank):
    assert not bank.problems


@pytest.mark.parametrize(
    ("exam", "calculations", "worded"), [("ea2l", 110, 300), ("ea2f", 100, 200), ("db", 70, 250)]
)
def test_each_exam_has_enough(bank, exam, calculations, worded):
    kinds = Counter(entry.kind for entry in bank.for_exam(exam))
    assert kinds["calculation"] >= calculations and kinds["statement"] >= worded


@pytest.mark.parametrize("exam", ["ea2l", "ea2f"])
def test_a_third_of_the_calculations_are_long(bank, exam):
    points = [entry.points for entry in bank.for_exam(exam) if entry.kind == "calculation"]
    assert sum(worth >= 4 for worth in points) * 3 >= len(points)


def test_the_dice_follow_the_sequence_that_python_guarantees():
    assert Dice("a", 1).fraction() == random.Random("a:1").random()


def test_a_seed_names_one_variant(bank):
    first, again, other = (draw(bank, "high-average-pay-limited", seed) for seed in (5, 5, 6))
    assert first == again and first.question != other.question


def test_a_year_without_its_figures_is_refused_by_name(bank):
    with pytest.raises(LawYearError, match="comp_limit_401a17"):
        draw(bank, "high-average-pay-limited", 0, law_year=2040)


def statements_of(bank):
    return [bank.item(e.id) for e in bank.entries.values() if e.source == "statements"]


def test_length_does_not_tell_true_from_false(bank):
    pairs = [(len(s.right), len(wrong)) for s in statements_of(bank) for wrong in s.wrong]
    longer, shorter = (sum(a > b for a, b in pairs), sum(a < b for a, b in pairs))
    assert 0.4 < longer / (longer + shorter) < 0.6


@pytest.mark.parametrize("form", statements.FORMS)
def test_the_key_follows_from_which_wordings_are_true(bank, form):
    lead = next(e for e in bank.by_topic["top-heavy"] if e.source == "statements")
    letters = set()
    for seed in range(40):
        variant = draw(bank, lead.id, statements.seed_for(form, seed))
        shown = "\n".join([variant.question, *(choice.text for choice in variant.choices)])
        truths = [bank.item(part).right in shown for part in variant.parts]
        key = to_text(variant.choice(variant.answer).text)
        letters.add(variant.answer)
        if form == "true_false":
            assert key == str(truths[0])
        elif form == "roman":
            named = " and ".join(n for n, t in zip(("I", "II", "III"), truths, strict=True) if t)
            fits = {"": "None", "I and II and III": "I, II and III"}.get(named, f"{named} only")
            assert key == fits or (
                variant.answer == "E" and fits not in [c.text for c in variant.choices]
            )
        else:
            assert truths == [
                (c.letter == variant.answer) == (form == "which") for c in variant.choices
            ]
    assert len(letters) == len(variant.choices)


def test_a_draw_that_never_reaches_the_step_asked_for_is_repeated(bank):
    # With this seed, the first plan drawn already passes, so no one has to be added.
    assert draw(bank, "nhces-to-add-for-ratio-test", 72).value > 0


def test_no_more_traps_depend_on_the_order_of_operands(bank):
    questions = [bank.item(entry.id) for entry in bank.entries.values() if entry.rule]
    traps = [*map(bank.trap, bank.trap_names), *(t for each in questions for t in each.traps)]
    assert not [trap.id for trap in traps if re.search(r"\bterms\b", str(trap.value))]
