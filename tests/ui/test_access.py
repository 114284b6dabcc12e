import re

import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QAccessible, QAction, QShortcut
from PySide6.QtTest import QTest
from PySide6.QtWidgets import (
    QAbstractButton,
    QAbstractSpinBox,
    QApplication,
    QComboBox,
    QRadioButton,
    QWidget,
)

from studyapp.bank.packs import start_pack
from studyapp.paths import ASSETS
from studyapp.study.mock import record_paper
from studyapp.study.practice import Pick, Plan
from tests.support.driver import click, go_to, press, type_text, wait_until
from tests.support.history import study
from tests.support.variants import paper

Key, Held = Qt.Key, Qt.KeyboardModifier
ENTER, CTRL = Key.Key_Return, Held.ControlModifier
LONGEST, WIDEST = "target-normal-cost-retirement-rates", "funding-target-inactive-participants"
# What a title bar and a task bar leave of 1366×768 at 200%, and of 1024×600.
SMALLEST = [((683, 320), 1.0), ((1024, 540), 2.0)]


def settle(window):
    wait_until(window.context.worker.run(lambda: None).done)
    for _ in range(5):
        QApplication.processEvents()


def practice(window, *ids):
    window.context.choose_exam("ea2f")
    window.open("practice", Plan("Practice", "ea2f", tuple(Pick(i, 3) for i in ids)))
    return window.screens["practice"].session


def practice_pages(window):
    window.open("practice")
    yield "set-up"
    session = practice(window, LONGEST, WIDEST)
    yield "question"
    session.give_up.click()
    yield "solution"
    session.next.click()
    for tool, toggle in session.tools.toggles.items():
        toggle.click()
        yield tool
    session.guide_me.click()
    yield "guided"
    session.end.click()
    yield "summary"


def mock_pages(window):
    context = window.context
    record_paper(context.store, context.clock, paper())
    window.open("mock")
    yield "pause"
    screen = window.screens["mock"]
    screen.resume.click()
    yield "exam"
    for tool, toggle in screen.exam_screen.tools.toggles.items():
        toggle.click()
        yield f"exam with {tool}"
    toggle.click()
    screen.exam_screen.finish.click()
    yield "submit page"
    screen.exam_screen.submit_page.submit.click()
    yield "report"
    review = window.screens["review"]
    review.report.setCurrentIndex(1)
    yield "solutions"
    review.tabs.setCurrentIndex(0)
    yield "review"
    window.open("mock")
    yield "mock set-up"


def other_pages(window):
    context = window.context
    study(context.store, context.clock, context.bank, days=7)
    for name in ("today", "progress", "notes", "solver", "packs"):
        window.open(name)
        yield name
    window.open("solver")
    window.screens["solver"].open_rule("withdrawal_liability")
    yield "problem"
    start_pack(context.store.folder / "pack")
    context.store.set_setting("packs", [str(context.store.folder / "pack")])
    context.reload_bank()
    window.open("packs")
    yield "pack"


def every_page(window):
    """Show each page of the program in turn, and give its name."""
    yield "welcome"
    window.context.choose_exam("ea2l")
    for pages in (practice_pages, mock_pages, other_pages):
        for name in pages(window):
            settle(window)
            yield name


def controls(window):
    """What takes the focus from Tab. The parts of a drop-down or a spin box are not their own."""
    return {
        each
        for each in window.findChildren(QWidget)
        if each.isVisible()
        and each.isEnabled()
        and each.focusPolicy() & Qt.FocusPolicy.TabFocus
        and each.focusProxy() is None
        and not isinstance(each.parent(), QComboBox | QAbstractSpinBox)
    }


def spoken_name(widget):
    if isinstance(widget, QAbstractButton):
        return QAccessible.queryAccessibleInterface(widget).text(QAccessible.Text.Name)
    return widget.accessibleName()


def round_trip(window, key):
    """The widgets that a key visits until it is back where it began. A page's links are stops."""
    press(window, key)
    visited = [window.focusWidget()]
    for _ in range(600):
        press(window, key)
        if window.focusWidget() is not visited[-1]:
            if window.focusWidget() is visited[0]:
                return visited
            visited.append(window.focusWidget())
    pytest.fail(f"The focus is trapped in {spoken_name(visited[-1])}")


def tab_to(window, widget):
    for _ in range(100):
        if widget.hasFocus():
            return
        press(window, Key.Key_Tab)
    pytest.fail(f"Tab never reaches {spoken_name(widget)}")


def is_in_sight(widget):
    return widget.visibleRegion().boundingRect() == widget.rect()


def test_every_control_has_a_name_and_is_reached_by_tab_in_both_directions(start):
    window = start()
    for page in every_page(window):
        assert window.screens[window.current].isAncestorOf(window.focusWidget()), page
        assert window.focusWidget().isVisible(), page
        assert [each for each in controls(window) if not spoken_name(each)] == [], page
        for key in (Key.Key_Tab, Key.Key_Backtab):
            # Arrows, not Tab, move within a group of radio buttons.
            wanted = {each for each in controls(window) if not isinstance(each, QRadioButton)}
            assert wanted - set(round_trip(window, key)) == set(), page


@pytest.mark.parametrize(("size", "zoom"), [((910, 490), 1.0), *SMALLEST])
def test_every_page_fits_a_small_window_or_large_text(start, size, zoom):
    window = start(size=size)
    window.context.theme.change(zoom=zoom)
    for page in every_page(window):
        assert window.size().toTuple() == size, page
        assert window.room.horizontalScrollBar().maximum() == 0, page
        assert window.room.verticalScrollBar().maximum() == 0, page
        buttons = [each for each in controls(window) if isinstance(each, QAbstractButton)]
        cut = [each.text() for each in buttons if each.width() < each.minimumSizeHint().width()]
        assert cut == [], page


def test_dialogs_are_named_fit_and_close_by_keys(start):
    window = start("ea2l", size=(910, 490))
    setup = go_to(window, "mock").setup
    for opener in (window.menus.actions["Keyboard shortcuts"].trigger, setup.mark_printed.click):
        opener()
        dialog = QApplication.activeModalWidget()
        assert dialog.width() <= 910 and dialog.height() <= 490
        assert all(map(spoken_name, controls(dialog)))
        assert controls(dialog) <= set(round_trip(dialog, Key.Key_Tab))
        press(dialog, Key.Key_Escape)
        assert QApplication.activeModalWidget() is None


@pytest.mark.parametrize(("size", "zoom"), SMALLEST)
def test_a_dialog_s_buttons_are_in_sight_on_the_smallest_displays(start, size, zoom):
    window = start("ea2l", size=size)
    window.context.theme.change(zoom=zoom)
    window.open("mock")
    session = practice(window, "premium-total-from-headcount")
    session.give_up.click()
    settle(window)
    for opener in (
        window.menus.actions["Keyboard shortcuts"].trigger,
        window.screens["mock"].setup.mark_printed.click,
        session.view.actions_row.then_and_now.click,
    ):
        opener()
        settle(window)
        dialog = QApplication.activeModalWidget()
        assert window.rect().contains(dialog.rect()), dialog.windowTitle()
        assert all(is_in_sight(b) for b in controls(dialog) if isinstance(b, QAbstractButton))
        dialog.reject()


def test_in_a_narrow_window_the_side_bar_is_called_up_from_the_menu_bar(start):
    window = start("ea2l", size=(683, 320))
    assert not window.sidebar.isVisible() and window.sidebar_switch.isVisible()
    window.sidebar_switch.trigger()
    assert window.sidebar.exam.isVisible()
    go_to(window, "notes")
    assert not window.sidebar.isVisible()
    window.resize(1000, 600)
    settle(window)
    assert window.sidebar.isVisible() and not window.sidebar_switch.isVisible()


def test_a_screen_too_large_for_the_window_scrolls(start):
    window = start("ea2l", size=(640, 400))
    window.context.theme.change(zoom=2.0)
    session = practice(window, LONGEST)
    settle(window)
    assert window.size().toTuple() == (640, 400) and not is_in_sight(session.check)
    tab_to(window, session.check)
    assert is_in_sight(session.check)


def test_the_longest_question_is_read_and_answered_by_keys(start):
    window = start("ea2f", size=(1093, 580))
    session = practice(window, LONGEST)
    view, bar = session.view, session.view.verticalScrollBar()
    settle(window)
    assert is_in_sight(view.entry) and not is_in_sight(view.choices.rows["E"])
    type_text(window, f"{view.variant.value:.0f}")
    press(window, Key.Key_PageDown)
    assert bar.value() > 0 and view.entry.hasFocus()
    press(window, "k", CTRL)
    press(window, Key.Key_Escape)
    press(window, "k", CTRL)
    assert session.tools.calculator.line.hasFocus()
    press(window, "k", CTRL)
    press(window, ENTER)
    assert view.verdict.text() == "✓ Correct"
    tab_to(window, view.solution)
    press(window, Key.Key_Home)
    assert bar.value() == 0
    press(window, ENTER)
    assert window.screens["practice"].score.text() == "1 of 1 correct"


def test_a_mock_is_sat_and_reviewed_by_keys(start, clock):
    window = start("ea2l")
    record_paper(window.context.store, clock, paper())
    press(window, "3", CTRL)
    press(window, ENTER)
    exam_screen = window.screens["mock"].exam_screen
    press(window, ENTER)
    type_text(window, "93,500")
    press(window, Key.Key_Escape)
    press(window, ENTER, CTRL)
    tab_to(window, exam_screen.submit_page.list)
    press(window, ENTER)
    assert exam_screen.position.text().endswith("question 1 of 3")
    press(window, "a")
    press(window, ENTER, CTRL)
    tab_to(window, exam_screen.submit_page.submit)
    press(window, ENTER)
    report = window.screens["review"].report
    assert report.score.text().startswith("3 of 9")
    press(window, Key.Key_Right)
    tab_to(window, report.solutions.list)
    assert "Kept the whole reduction" in report.solutions.view.feedback.toPlainText()
    press(window, Key.Key_Down)
    press(window, ENTER)
    assert report.solutions.view.hasFocus() and report.solutions.view.verdict.text() == "✓ Correct"
    tab_to(window, report.solutions.view.actions_row.note)
    type_text(window, "phase-out")
    press(window, "f", CTRL)
    type_text(window, "phase-out")
    wait_until(lambda: len(window.screens["review"].history.attempts) == 1)


def test_the_exam_can_be_changed_by_arrows_without_losing_the_focus(start):
    window = start("ea2l")
    tab_to(window, window.sidebar.exam)
    press(window, Key.Key_Down)
    press(window, Key.Key_Down)
    assert window.context.exam == "db"


def test_the_shortcut_list_has_every_shortcut_and_no_other(start):
    window, working = start(), set()
    for _ in every_page(window):
        keys = [key for each in window.findChildren(QShortcut) for key in each.keys()]  # noqa: SIM118
        keys += [key for each in window.findChildren(QAction) for key in each.shortcuts()]
        keys += [each.shortcut() for each in window.findChildren(QAbstractButton)]
        working |= {key.toString().replace("Return", "Enter") for key in keys}
    text = (ASSETS / "help" / "shortcuts.md").read_text(encoding="utf-8")
    listed = set(re.findall(r"(?:Ctrl|Alt)\+(?:\w+|\S)|F1|Esc", text))
    assert listed - {"Ctrl+V"} == working - {""}


def test_a_figure_in_a_wide_table_is_never_broken_across_lines(start):
    window = start("ea2l", size=(910, 490))
    tools = practice(window, WIDEST).tools
    click(tools.toggles["tables"])
    settle(window)
    found = tools.table.document().find("$290,000")
    assert found.block().layout().lineCount() == 1


def drag(splitter, pixels):
    handle, left = splitter.handle(1), Qt.MouseButton.LeftButton
    QTest.mousePress(handle, left, pos=QPoint(1, 50))
    QTest.mouseMove(handle, QPoint(1 + pixels, 50))
    QTest.mouseRelease(handle, left, pos=QPoint(1, 50))


def test_the_window_and_its_dividers_come_back_as_they_were_left(start, clock, bank):
    window = start("ea2l", size=(780, 560))
    study(window.context.store, clock, bank, days=1)
    history = go_to(window, "review").history
    settle(window)
    usual = history.sizes()[0]
    drag(history, 40)
    left = history.sizes()[0]
    assert left != usual
    window = start(size=None)
    assert window.size().toTuple() == (780, 560) and not window.windowIcon().pixmap(32).isNull()
    history = go_to(window, "review").history
    settle(window)
    assert history.sizes()[0] == pytest.approx(left, abs=2)


def test_the_practice_choices_are_remembered_for_each_exam(start):
    window = start("ea2l")
    setup = go_to(window, "practice").setup
    click(setup.select_none)
    click(setup.topics["top-heavy"])
    click(setup.hide_ranges)
    setup.kind.setCurrentText("Calculations")
    setup.length.setValue(4)
    window.sidebar.exam.setCurrentText("EA-2F")
    assert all(box.isChecked() for box in setup.topics.values())
    setup = go_to(start("ea2l"), "practice").setup
    assert [topic for topic, box in setup.topics.items() if box.isChecked()] == ["top-heavy"]
    assert (setup.kind.currentText(), setup.length.value()) == ("Calculations", 4)
    assert setup.hide_ranges.isChecked() and not setup.guided.isChecked()
