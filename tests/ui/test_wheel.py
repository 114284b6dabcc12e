import pytest
from PySide6.QtCore import QPoint, QPointF
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QComboBox, QDateEdit, QSlider, QSpinBox

from studyapp.ui.widgets.parts import drop_down, label, tab_bar
from studyapp.ui.widgets.screen import ReadingColumn


def turn_wheel_down(widget):
    QApplication.processEvents()
    window = widget.window()
    spot = QPointF(widget.mapTo(window, QPoint(8, widget.height() // 2)))
    QTest.wheelEvent(window.windowHandle(), spot, QPoint(0, -120))


def test_the_wheel_over_the_exam_box_changes_the_exam_only_with_the_focus_there(start):
    window = start("ea2l")
    turn_wheel_down(window.sidebar.exam)
    assert window.context.store.setting("exam") == "ea2l" and not window.sidebar.exam.hasFocus()
    window.sidebar.exam.setFocus()
    turn_wheel_down(window.sidebar.exam)
    assert window.context.store.setting("exam") != "ea2l"


@pytest.mark.parametrize(
    ("make", "value"),
    [
        (lambda: drop_down("Box", {1: "One", 2: "Two"}), QComboBox.currentIndex),
        (lambda: QSpinBox(value=50), QSpinBox.value),
        (QDateEdit, QDateEdit.date),
        (lambda: QSlider(value=50), QSlider.value),
        (lambda: tab_bar("Tabs", "One", "Two"), lambda bar: bar.currentIndex()),
    ],
)
def test_the_wheel_over_any_control_scrolls_the_page(start, qtbot, make, value):
    theme, control = start("ea2l").context.theme, make()
    page = ReadingColumn(theme, control, label("Line\n" * 200), name="Page")
    qtbot.addWidget(page)
    page.show()
    page.setFocus()
    before = value(control)
    turn_wheel_down(control)
    assert value(control) == before and page.focusWidget() is page
    assert page.verticalScrollBar().value() > 0
