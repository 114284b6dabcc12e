from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from studyapp.bank.statements import seed_for
from studyapp.study.mock import Mock, record_paper
from studyapp.study.papers import Paper
from studyapp.study.practice import Pick, Plan
from tests.support.driver import click, go_to, press, wait_until
from tests.support.variants import paper, statements_in

OWN = "fixed: [{id: own, exams: [ea2l], text: %s, choices: [One, Two], answer: %s}]"


def answer(window, item_id, *, correct):
    window.open("practice", Plan("Practice", "ea2l", (Pick(item_id, 1),)))
    view = window.screens["practice"].session.view
    letters = [
        c.letter for c in view.variant.choices if (c.letter == view.variant.answer) is correct
    ]
    press(window, letters[0].lower())
    press(window, Qt.Key.Key_Return)
    return view


def test_filter_search_annotate_and_retry(start, bank):
    window = start("ea2l")
    other = bank.by_topic["top-heavy"][0].id
    view = answer(window, "high-average-pay-limited", correct=False)
    click(view.actions_row.bookmark)
    QTest.keyClicks(view.actions_row.note, "Cap each year, 100%")
    answer(window, other, correct=True)
    window = start()
    review = go_to(window, "review")

    def listed():
        return [attempt.item_id for attempt in review.history.attempts]

    assert listed() == [other, "high-average-pay-limited"]
    for box in (review.wrong, review.bookmarked):
        click(box)
        assert listed() == ["high-average-pay-limited"]
        click(box)
    review.topic.setCurrentText("Top-heavy plans")
    assert listed() == [other]
    review.topic.setCurrentIndex(0)
    QTest.keyClicks(review.search, "CAP 100% year,")
    wait_until(lambda: listed() == ["high-average-pay-limited"])
    seen = review.history.view
    assert seen.actions_row.note.toPlainText() == "Cap each year, 100%"
    click(review.history.retry)
    again = window.screens["practice"].session.view.variant
    assert again.id == seen.variant.id and again.question != seen.variant.question


def test_editing_or_deleting_a_question_changes_no_attempt_or_open_exam(start, write_pack, clock):
    pack = write_pack({"own.yaml": OWN % ("As first written", "A")})
    window = start("ea2l", packs=[pack])
    variant = answer(window, "own", correct=True).variant
    record_paper(window.context.store, clock, Paper("ea2l", "Own", 5, (variant,), ("Own",)))
    for text in (OWN % ("Since reworded at length", "B"), ""):
        write_pack({"own.yaml": text})
        window = start(packs=[pack])
        screen = window.screens["mock"]
        click(screen.resume)
        assert screen.exam_screen.view.variant == variant
        click(screen.exam_screen.pause)
        history = go_to(window, "review").history
        assert history.view.question.toPlainText() == "As first written"
        assert history.view.verdict.text() == "✓ Correct"
        assert history.retry.isEnabled() is bool(text)


def test_a_mocks_flags_are_shown_and_can_be_picked_out(start, clock):
    window = start("ea2l")
    store = window.context.store
    mock = Mock(store, clock, record_paper(store, clock, paper(questions=4)))
    for position, (letter, flagged) in enumerate(
        zip("CCAA", (False, True, False, True), strict=True)
    ):
        mock.go_to(position)
        mock.change(choice=letter, flagged=flagged)
    mock.submit()
    window.open("review", mock.sitting)
    review = window.screens["review"]
    report = review.report
    report.setCurrentIndex(1)

    def listed():
        rows = report.solutions.list
        return [rows.item(n).text().partition(". The share")[0] for n in range(rows.count())]

    second, fourth = "Correct. Flagged. Withdrawal, Q2", "Not correct. Flagged. Withdrawal, Q4"
    assert listed() == ["Correct. First, Q1", second, "Not correct. Withdrawal, Q3", fourth]
    assert report.flagged.text() == "⚑ Flagged (2)"
    click(report.flagged)
    assert listed() == [second, fourth]
    click(report.wrong)
    assert listed() == [fourth]
    review.tabs.setCurrentIndex(0)
    click(review.flagged)
    assert [attempt.item_id for attempt in review.history.attempts] == [
        "liability-3",
        "liability-1",
    ]


def test_retrying_several_shows_no_statement_twice(start, bank, clock):
    window = start("db")
    store = window.context.store
    for lead in [e for e in bank.for_exam("db", "qdros") if e.source == "statements"][:6]:
        variant = Pick(lead.id, seed_for("roman", 1)).draw(bank)
        attempt = store.add_attempt(variant, exam="db", heading="QDROs")
        store.change_attempt(attempt, marked_at=clock.now().timestamp())
    click(go_to(window, "review").history.retry_listed)
    asked = statements_in(bank, window.screens["practice"].session.practice.plan.picks)
    assert 6 < len(set(asked)) == len(asked)
