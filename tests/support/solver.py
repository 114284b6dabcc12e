"""Working the solver's form as a user would."""

import time

from PySide6.QtCore import Qt
from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QApplication, QComboBox

from tests.support.driver import go_to, press, type_text

CONTROL = Qt.KeyboardModifier.ControlModifier


def wait_until(condition):
    deadline = time.monotonic() + 60
    while not condition():
        assert time.monotonic() < deadline
        QApplication.processEvents()
        time.sleep(0.01)  # Unlike Qt's own waiting, this lets the worker's thread run.


def settled(page):
    """The results, once they have caught up with what was typed."""
    results = page.results
    wait_until(lambda: not (page.is_busy or results.different.is_busy or results.solve_for.is_busy))
    return results


def open_rule(window, query):
    screen = go_to(window, "solver")
    screen.show_chooser()
    wait_until(lambda: screen.chooser.is_loaded)
    type_text(window, query)
    press(window, Qt.Key.Key_Return)
    settled(screen.rule_page)
    return screen.rule_page


def retype(control, text):
    control.setFocus()
    window = control.window()
    press(window, Qt.Key.Key_A, CONTROL)
    press(window, Qt.Key.Key_Delete)
    type_text(window, text)
    press(window, Qt.Key.Key_Return)


def fill(page, *place, text):
    """Type into the field or the cell of a fact."""
    control = page.form.go_to(("facts", *place))
    if isinstance(control, QComboBox):
        type_text(page.window(), text)
    elif any(isinstance(part, int) for part in place[-2:]):
        type_text(page.window(), text)
        press(page.window(), Qt.Key.Key_Return)
        QApplication.processEvents()
    else:
        retype(control, text)


def paste(page, *place, text):
    QGuiApplication.clipboard().setText(text)
    page.form.go_to(("facts", *place))
    press(page.window(), Qt.Key.Key_V, CONTROL)
