import json
import time

import pytest
from PySide6.QtCore import Qt, QUrl
from PySide6.QtGui import QImage, QTextDocument
from PySide6.QtWidgets import QApplication, QFileDialog, QLabel, QWidget

from studyapp.bank.reference.law_changes import law_changes
from studyapp.bank.safety import budget
from studyapp.errors import UserError
from studyapp.study.practice import Pick, Plan
from studyapp.ui.sidebar import SCREENS
from studyapp.ui.widgets.drills import drill_topic
from studyapp.ui.widgets.page import Page
from tests.support.driver import click, go_to, press
from tests.support.packs import EXAMPLE, QUESTIONS, example_with, line_holding

BROKEN = example_with("$X is", "{{ nobody }} is")


@pytest.fixture
def until(qtbot):
    def wait(condition):
        def is_met():
            time.sleep(0.02)  # Qt's own wait keeps the worker's thread from running.
            return bool(condition())

        qtbot.waitUntil(is_met, timeout=60_000)

    return wait


def open_packs(window):
    window.menus.actions["Question packs…"].trigger()
    return window.screens["packs"]


def add_folder(screen, monkeypatch, folder):
    monkeypatch.setattr(QFileDialog, "getExistingDirectory", lambda *_: str(folder))
    click(screen.add)


def words_in(widget):
    return "\n".join(each.text() for each in widget.findChildren(QLabel) if each.isVisible())


def test_a_folder_is_added_remembered_and_removed(start, write_pack, monkeypatch, until):
    pack = write_pack(EXAMPLE | {"bad.yaml": "title: a\ntitle: b"})
    screen = open_packs(start("ea2l"))
    assert screen.empty.isVisible()
    add_folder(screen, monkeypatch, pack)
    for shown in (
        "bad.yaml, line 2\nThe key title is repeated",
        "1 drawn question, 1 fixed question, 1 statement",
        "My quiz\n9 points in 10 minutes",
        "401(a)(17) pay limit\n2029, 2030",
    ):
        until(lambda shown=shown: shown in words_in(screen))

    window = start()
    assert "my-flat-benefit" in window.context.bank.entries
    window.context.choose_exam("my-quiz")
    screen = open_packs(window)
    click(screen.overview.remove)
    assert screen.empty.isVisible()
    assert "my-flat-benefit" not in window.context.bank.entries
    assert window.context.exam == "ea2l"
    assert (pack / QUESTIONS).exists()


def test_a_folder_inside_a_pack_is_refused(start, write_pack, monkeypatch, qtbot):
    pack = write_pack(EXAMPLE)
    screen = open_packs(start("ea2l", packs=[pack]))
    assert not screen.overview.remove.isVisible()
    with qtbot.captureExceptions() as raised:
        add_folder(screen, monkeypatch, pack / "my-limits")
    [(kind, error, _)] = raised
    assert kind is UserError
    assert "overlaps" in str(error)


def test_a_new_pack_has_no_problems(start, tmp_path, monkeypatch, until):
    screen = open_packs(start("ea2l"))
    monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda *_: (str(tmp_path / "Mine"), ""))
    click(screen.start)
    until(lambda: "Checking" not in words_in(screen))
    assert "✓ No problems in 3 questions" in words_in(screen)


def test_the_preview_follows_each_save(start, write_pack, until):
    path = write_pack(EXAMPLE) / QUESTIONS
    window = start("ea2l", packs=[path.parents[1]])
    screen = open_packs(window)
    preview = screen.preview

    def save_by_rename(text):
        path.with_suffix(".tmp").write_text(text, encoding="utf-8")
        path.with_suffix(".tmp").replace(path)

    for _ in range(2):
        press(window, Qt.Key.Key_Down)
    until(lambda: "passes its checks" in words_in(preview))
    first = preview.question.toPlainText()
    assert "Smith's pay" in first
    assert f"Answer {preview.variant.answer}" in preview.solution.toPlainText()
    click(preview.again)
    until(lambda: preview.question.toPlainText() != first)
    second = preview.question.toPlainText()

    save_by_rename(BROKEN[QUESTIONS])
    until(lambda: "'nobody' is undefined" in words_in(preview))
    assert f"line {line_holding(BROKEN[QUESTIONS], 'nobody')}" in words_in(preview.problems)
    save_by_rename("questions: [")
    until(lambda: "not valid YAML" in words_in(screen))
    path.write_text(EXAMPLE[QUESTIONS].replace("Smith", "Jones"), encoding="utf-8")
    until(lambda: preview.question.isVisible() and "Jones" in preview.question.toPlainText())
    assert preview.question.toPlainText() == second.replace("Smith", "Jones")


def answer_all(window):
    """Answer a session's questions rightly, and give their ids."""
    practice, asked = window.screens["practice"], []
    while practice.session.isVisible():
        variant = practice.session.view.variant
        asked.append(variant.id)
        click(practice.session.view.choices.rows[variant.answer].radio)
        click(practice.session.check)
        click(practice.session.next)
    assert practice.score.text() == f"{len(asked)} of {len(asked)} correct"
    return set(asked)


def sit_mock(window, until):
    mock = go_to(window, "mock")
    click(mock.setup.start)
    until(lambda: mock.exam_screen)
    for _ in mock.exam_screen.mock.attempts:
        press(window, mock.exam_screen.mock.variant().answer.lower())
        press(window, Qt.Key.Key_Return)
    if not mock.exam_screen.submit_page.isVisible():
        click(mock.exam_screen.finish)
    click(mock.exam_screen.submit_page.submit)
    [sitting] = window.context.store.finished_sittings()
    return sitting


def test_the_documented_pack_drills_and_sits_a_mock(start, write_pack, until):
    window = start("my-quiz", packs=[write_pack(EXAMPLE)])
    drill_topic(window.context, "my-limits")
    assert answer_all(window) == {"my-pay-average", "my-flat-benefit", "my-pay-limit-year"}
    sitting = sit_mock(window, until)
    assert (sitting.points_earned, sitting.points) == (9, 9)
    assert "several variants" in window.notice.text.text()


def test_a_broken_question_stops_neither_today_nor_a_mock(start, write_pack, until):
    window = start("my-quiz", packs=[write_pack(BROKEN)])
    click(window.screens["today"].start)
    assert answer_all(window) == {"my-flat-benefit", "my-pay-limit-year"}
    assert "A question was left out" in window.notice.text.text()
    assert "my-pay-average" in sit_mock(window, until).note


def test_broken_pages_of_a_pack_leave_the_notes_readable(start, write_pack, until):
    files = EXAMPLE | {"my-limits/notes.md": "{{ nobody }}", "law-changes.yaml": "nothing: 1"}
    window = start("ea2l", packs=[write_pack(files)])
    notes = go_to(window, "notes")
    until(lambda: any(page.isVisible() and page.markdown for page in notes.findChildren(Page)))
    assert law_changes(window.context.bank).changes


def test_markup_in_a_pack_is_only_ever_text(start, write_pack, tmp_path, until):
    picture = tmp_path / "private.png"
    image = QImage(8, 8, QImage.Format.Format_RGB32)
    assert image.save(str(picture))
    address = picture.as_uri()
    markup = f"<img src='{picture.name}'>"
    long, short = json.dumps(f"<img src='{address}'> ![]({address})"), json.dumps(markup)
    fixed = f"id: a, exams: [quiz], text: {long}, choices: [{long}, b], answer: A, solution: {long}"
    section = f"{{title: {short}, points: 1, topics: [mine]}}"
    files = {
        "mine/a.yaml": f"title: {short}\nfixed: [{{{fixed}, cite: [{short}]}}]",
        "mine/notes.md": json.loads(long),
        "mine/bad.yaml": f"{short}: 1",
        "exams/quiz.yaml": f"{{name: {short}, title: {short}, note: {short}, minutes: 5, "
        f"questions: [1, 1], sections: [{section}]}}",
    }
    window = start("quiz", packs=[write_pack(files)])
    window.open("practice", Plan(markup, "quiz", (Pick("a", 0),)))
    page = window.screens["practice"].session.view.question
    assert address in page.toPlainText()
    assert not page.loadResource(QTextDocument.ResourceType.ImageResource, QUrl(address))
    answer_all(window)
    sit_mock(window, until)
    for name in [*SCREENS, "welcome", "packs"]:
        window.open(name)
        QApplication.processEvents()

    labels = [each for each in window.findChildren(QLabel) if "<img" in each.text()]
    assert len(labels) > 5
    assert {each.textFormat() for each in labels} == {Qt.TextFormat.PlainText}
    assert not [each for each in window.findChildren(QWidget) if "<img" in each.toolTip()]
    assert not [each for each in window.findChildren(Page) if '<img src="file' in each.toHtml()]


def test_practice_goes_on_without_a_slow_pack(start, write_pack, monkeypatch):
    monkeypatch.setattr(budget, "SPARE_CALLS", 0)
    loops = "{% for a in range(500) %}" * 3 + "{% endfor %}" * 3
    window = start("ea2l", packs=[write_pack(example_with("$X is", f"{loops} is"))])
    notices = []
    window.context.noticed.connect(lambda text, _: notices.append(text))
    picks = [
        Pick(item, 1) for item in ("my-pay-average", "my-flat-benefit", "premium-single-due-date")
    ]
    window.context.screen_wanted.emit("practice", Plan("Mine", "ea2l", tuple(picks)))
    assert window.screens["practice"].session.view.variant.id == "premium-single-due-date"
    assert "This pack takes too long, and is set aside" in notices[-1]
