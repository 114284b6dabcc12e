import pytest

from studyapp.bank.variant import Variant, lettered
from studyapp.study.letters import LettersError, read_letters


def question(form, choices):
    return Variant("id", "statement", form, "topic", 1, 0, 2026, "?", lettered(choices), "A", "")


PAPER = [question("true_false", ["True", "False"]), *[question("range", list("12345"))] * 3]


@pytest.mark.parametrize(
    "typed",
    [
        "BE-C",
        " b e - c\n",
        "B, E, _, C.",
        "B,E,,C",
        "B\tE\t\tC",
        "B\nE\n\nC\n",
        "B\r\nE\r\n\r\nC",
        "1. B  2. E  3. –  4. C",
        "1) b\n2) e\n3)\n4) c",
        "1B 2E 3- 4C",
        "1-B 2-E 3-- 4-C",
        "Q1: (B) Q2: (E) Q3: Q4: (C)",
        "1-2 BE 3-4 -C",
        "FE-C",
        "“ＢＥ‑Ｃ”\u200b",
        "１．B ２．E ３．― ４．C",
        "false e - c",
    ],
)
def test_letters_are_read_however_they_are_laid_out(typed):
    assert read_letters(typed, PAPER) == ["B", "E", None, "C"]


@pytest.mark.parametrize(
    ("typed", "message"),
    [
        ("", "has 4 questions, and you gave answers to 0"),
        ("ABC", "answers to 3. Type - for each one that you left out"),
        ("ABCDE", "has 4 questions, and you gave answers to 5"),
        ("CABC", "Question 1 has no choice C. It takes A or B."),
        ("ABTC", "Question 3 has no choice T. It takes A, B, C, D or E."),
        ("AB*C", "'*' is not a letter"),
        ("1 A 3 B 4 C", "The number 3 comes where question 2 should."),
        ("1 A 1 B 3 C 4 C", "The number 1 comes where question 2 should."),
        ("1-2 A 3-4 BCD", "The letters for 1-2 end at question 1."),
    ],
)
def test_what_cannot_be_matched_with_the_questions_is_refused(typed, message):
    with pytest.raises(LettersError) as refusal:
        read_letters(typed, PAPER)
    assert message in str(refusal.value)
