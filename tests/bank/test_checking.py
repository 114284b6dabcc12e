import pytest

from studyapp.bank.catalog import Bank
from studyapp.bank.checking.items import check
from studyapp.bank.checking.lines import fault_in_line
from studyapp.bank.variant import ShownStep

QUESTION = """
questions:
  - id: mine
    exams: [ea2l]
    draw: {pay: "any_dollars(370_000, 450_000, 1_000)", low: "any_dollars(90_000, 99_000, 10)"}
    rule: average_pay
    facts: {pay: {2024: "{{ pay }}", 2025: "{{ low }}"}}
    text: Pay was {{ pay }} and {{ low }}. In what range is the average?
    traps: [skipped-pay-limit]
"""


@pytest.fixture
def faults(write_pack, bank_index):
    def checked(text, notes="Notes."):
        pack = write_pack({"own/questions.yaml": text} | ({"own/notes.md": notes} if notes else {}))
        found = check(Bank([pack], cache=bank_index), pack, 3, lambda done, total: None)
        return "\n".join(map(str, found))

    return checked


def test_a_sound_question_passes(faults):
    assert faults(QUESTION) == ""


@pytest.mark.parametrize(
    ("old", "new", "fault"),
    [
        (" and {{ low }}", "", "pay.2025 is not printed"),
        ("370_000, 450_000", "70_000, 80_000", "skipped-pay-limit never changes the answer"),
        ("rule: average_pay", "rule: average_pay\n    require: [answer < 0]", "require answer < 0"),
        ("Pay was {{ pay }}", "Pay was {{ salary }}", "'salary' is undefined"),
        ("[skipped-pay-limit]", "[no-such-trap]", "no trap no-such-trap"),
        ("[ea2l]", "[ea3]", "no exam ea3"),
    ],
)
def test_a_fault_is_reported_with_its_file(faults, old, new, fault):
    found = faults(QUESTION.replace(old, new))
    assert fault in found and "questions.yaml:" in found


def test_a_topic_without_notes_fails(faults):
    assert "no notes" in faults(QUESTION, notes=None)


def test_a_line_that_does_not_give_its_result_is_caught():
    assert not fault_in_line(ShownStep("x", "X", "1000 * 1.05 ** 0.5", 1024.7, "$1,025", ""))
    assert "not $1,024" in fault_in_line(
        ShownStep("x", "X", "1000 * 1.05 ** 0.5", 1024, "$1,024", "")
    )
