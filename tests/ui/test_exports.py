import re
import time
from functools import partial

import pytest
from PySide6.QtCore import QMetaObject
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QFileDialog

from studyapp.study.exports.booklets import save_mock
from studyapp.study.on_paper import check_code
from studyapp.study.papers import assemble
from studyapp.study.practice import Pick, Plan
from studyapp.ui import exports
from studyapp.ui.mock import printed
from tests.support.driver import click, click_text, go_to
from tests.support.printing import ANSWERS, pages_of, tiny_exam

PATIENCE = 60_000


@pytest.fixture
def window(start, write_pack):
    return start("tiny", packs=[write_pack(tiny_exam())])


@pytest.fixture
def choose_file(monkeypatch, tmp_path):
    def choose(name):
        chosen = (name and str(tmp_path / name), "")
        monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda *_: chosen)
        return tmp_path / name

    return choose


def wait_until_saved(qtbot, window):
    qtbot.waitUntil(lambda: window.notice.text.text().startswith("Saved"), timeout=PATIENCE)


def right_letters(path):
    return [ANSWERS[f"sum-{n}"] for n in re.findall(r"sum number (\d)", " ".join(pages_of(path)))]


def test_a_printed_mock_is_marked_after_a_restart_without_its_pack(
    window, start, qtbot, choose_file
):
    path = choose_file("mock.pdf")
    click(go_to(window, "mock").setup.print_paper)
    wait_until_saved(qtbot, window)
    window = start("ea2l")
    setup = go_to(window, "mock").setup
    QApplication.processEvents()
    click_text(setup, "Type the letters…")
    dialog = setup.printed.dialog
    *first, last = right_letters(path)
    QTest.keyClicks(dialog.letters, " ".join(first))
    click(dialog.submit)
    assert "4 questions, and you gave answers to 3" in dialog.message.text()
    QTest.keyClicks(dialog.letters, last.lower())
    click(dialog.submit)
    assert window.current == "review"
    assert window.screens["review"].report.score.text().startswith("10 of 10")
    assert not go_to(window, "mock").setup.printed.isVisible()


def test_a_paper_from_the_command_line_is_marked_from_its_cover(window, qtbot, tmp_path):
    bank, path = window.context.bank, tmp_path / "mock.pdf"
    save_mock(path, bank, assemble(bank, "tiny", 12))
    code = re.search(r"--code (\d+)", pages_of(path)[0])[1]
    setup = go_to(window, "mock").setup
    click(setup.mark_printed)
    dialog = setup.printed.dialog
    QTest.keyClicks(dialog.letters, "".join(right_letters(path)))
    click(dialog.submit)
    assert "Enter the seed" in dialog.message.text()
    QTest.keyClicks(dialog.seed, "12")
    QTest.keyClicks(dialog.code, f"{(int(code) + 1) % 10**6:06}")
    click(dialog.submit)
    qtbot.waitUntil(lambda: "have changed" in dialog.message.text(), timeout=PATIENCE)
    dialog.code.setText(code)
    click(dialog.submit)
    qtbot.waitUntil(lambda: window.current == "review", timeout=PATIENCE)
    assert [s.points_earned for s in window.context.store.finished_sittings()] == [10]


def test_a_printed_mock_can_be_discarded(window, qtbot, choose_file, monkeypatch):
    choose_file("mock.pdf")
    setup = go_to(window, "mock").setup
    click(setup.print_paper)
    wait_until_saved(qtbot, window)
    monkeypatch.setattr(printed, "confirm", lambda *_: True)
    QApplication.processEvents()
    click_text(setup, "Discard")
    assert window.context.store.printed_sittings() == [] and not setup.printed.isVisible()


def test_nothing_is_stored_or_replaced_unless_the_user_agrees(
    window, qtbot, choose_file, monkeypatch, tmp_path
):
    setup, key = go_to(window, "mock").setup, tmp_path / "mock-key.pdf"
    key.write_bytes(b"mine")
    monkeypatch.setattr(exports, "confirm", lambda *_: False)
    for name in ("", "mock.pdf"):
        choose_file(name)
        click(setup.print_paper)
    choose_file("missing/mock.pdf")
    with qtbot.captureExceptions() as raised:
        click(setup.print_paper)
    assert "there is no folder" in str(raised[0][1])
    assert setup.isEnabled() and window.context.store.printed_sittings() == []
    assert key.read_bytes() == b"mine"


def test_a_worksheet_follows_the_practice_setup(start, qtbot, choose_file):
    window, path = start("ea2l"), choose_file("sheet.pdf")
    setup = go_to(window, "practice").setup
    click(setup.select_none)
    assert not setup.worksheet.isEnabled()
    for box in (setup.topics["withdrawal-liability"], setup.hide_ranges):
        click(box)
    setup.kind.setCurrentIndex(setup.kind.findData("calculation"))
    setup.length.setValue(3)
    click(setup.worksheet)
    wait_until_saved(qtbot, window)
    sheet, key = (" ".join(pages_of(p)) for p in (path, path.with_name("sheet-key.pdf")))
    assert "What is" in sheet and "but less than" not in sheet
    assert len(re.findall(r"Question \d+ Withdrawal liability", key)) == 3


def test_a_marked_question_is_saved_from_the_more_menu(window, qtbot, choose_file):
    path = choose_file("solution")
    window.open("practice", Plan("Practice", "tiny", (Pick("sum-2", 0),)))
    session = window.screens["practice"].session
    click(session.give_up)
    [save] = [a for a in session.view.actions_row.menu.actions() if a.text() == "Save as PDF…"]
    save.trigger()
    wait_until_saved(qtbot, window)
    [page] = pages_of(path.with_suffix(".pdf"))
    assert "sum number 2? (A) one (B) two (C) three Solution Worked out for sum-2." in page


@pytest.mark.parametrize(
    ("action", "name", "beginning"),
    [
        ("Export the revision sheet…", "a.pdf", b"%PDF"),
        ("Export an Anki deck…", "a.apkg", b"PK"),
        ("Export my history…", "a.csv", b"\xef\xbb\xbftime,exam"),
    ],
)
@pytest.mark.usefixtures("user_folder")
def test_the_file_menu_exports(start, qtbot, choose_file, action, name, beginning):
    window, path = start("ea2f"), choose_file(name)
    window.menus.actions[action].trigger()
    wait_until_saved(qtbot, window)
    assert path.read_bytes().startswith(beginning)


def keep_the_worker_busy(window):
    window.context.worker.run(partial(time.sleep, 0.2))


@pytest.mark.parametrize("way", ["close", "Quit", "log off"])
def test_quitting_finishes_every_export_and_records_the_printed_mock(window, choose_file, way):
    keep_the_worker_busy(window)
    paths = [choose_file("mock.pdf")]
    click(go_to(window, "mock").setup.print_paper)
    paths.append(choose_file("history.csv"))
    window.menus.actions["Export my history…"].trigger()
    if way == "log off":
        QMetaObject.invokeMethod(QApplication.instance(), "aboutToQuit")
    else:
        (window.close if way == "close" else window.menus.actions[way].trigger)()
        assert not window.isVisible()
    assert all(path.exists() for path in paths)
    assert len(window.context.store.printed_sittings()) == 1


def test_an_export_that_fails_at_closing_keeps_the_window_open_to_say_why(
    window, qtbot, choose_file, tmp_path
):
    (tmp_path / "stick").mkdir()
    keep_the_worker_busy(window)
    choose_file("stick/mock.pdf")
    click(go_to(window, "mock").setup.print_paper)
    history = choose_file("history.csv")
    window.menus.actions["Export my history…"].trigger()
    (tmp_path / "stick").rmdir()
    with qtbot.captureExceptions() as raised:
        assert not window.close()
    assert "there is no folder" in str(raised[0][1]) and history.exists()
    assert window.context.store.printed_sittings() == []
    assert window.close()


def test_closing_records_letters_whose_paper_is_still_being_drawn(window):
    paper = assemble(window.context.bank, "tiny", 12)
    setup = go_to(window, "mock").setup
    click(setup.mark_printed)
    dialog = setup.printed.dialog
    dialog.seed.setText("12")
    dialog.code.setText(check_code(paper.variants))
    dialog.letters.setPlainText("".join(ANSWERS[variant.id] for variant in paper.variants))
    keep_the_worker_busy(window)
    click(dialog.submit)
    window.close()
    assert [s.points_earned for s in window.context.store.finished_sittings()] == [10]


def test_closing_does_not_start_the_clock_of_an_exam_that_is_still_being_drawn(window):
    keep_the_worker_busy(window)
    click(go_to(window, "mock").setup.start)
    window.close()
    QApplication.processEvents()
    assert window.context.store.open_sitting() is None
