"""Small builders for the labels, buttons and layouts of which screens are made."""

from collections.abc import Callable
from typing import TypeVar

from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QKeySequence, QShortcut
from PySide6.QtWidgets import (
    QBoxLayout,
    QComboBox,
    QFrame,
    QHBoxLayout,
    QLabel,
    QLayout,
    QLineEdit,
    QMessageBox,
    QProgressBar,
    QPushButton,
    QScrollArea,
    QTabBar,
    QVBoxLayout,
    QWidget,
)

STRETCH = None
Part = QWidget | QLayout | int | None
"""A widget, a layout, a gap in pixels, or `STRETCH`."""

W = TypeVar("W", bound=QWidget)
L = TypeVar("L", bound=QBoxLayout)


def styled(widget: W, role: str) -> W:
    """Give a widget one of the looks in assets/themes/widgets.qss."""
    widget.setProperty("role", role)
    return widget


def named(widget: W, name: str) -> W:
    """Name a widget for screen readers."""
    widget.setAccessibleName(name)
    return widget


def set_tone(widget: QWidget, tone: str) -> None:
    if widget.property("tone") != tone:
        widget.setProperty("tone", tone)
        widget.style().unpolish(widget)
        widget.style().polish(widget)


def label(text: str = "", role: str = "", *, wrap: bool = True) -> QLabel:
    made = styled(QLabel(), role)
    made.setTextFormat(Qt.TextFormat.PlainText)
    made.setText(text)
    made.setWordWrap(wrap)
    return made


def button(
    text: str, action: Callable[[], object], role: str = "", *, tip: str = ""
) -> QPushButton:
    made = styled(QPushButton(text), role)
    made.setAutoDefault(True)  # So that Enter presses the button that has the focus.
    made.setCursor(Qt.CursorShape.PointingHandCursor)
    made.setToolTip(tip)
    made.clicked.connect(lambda: action())
    return made


def toggle(
    text: str, action: Callable[[bool], object], role: str = "", *, tip: str = ""
) -> QPushButton:
    made = button(text, lambda: action(made.isChecked()), role, tip=tip)
    made.setCheckable(True)
    return made


def shortcut(owner: QWidget, action: Callable[[], object], *keys: str) -> QShortcut:
    """Keys that work while their owner is on show."""
    made = QShortcut(owner)
    made.setKeys([QKeySequence(each) for each in keys])
    made.activated.connect(action)
    return made


def bar(name: str, share: float, tone: str = "") -> QProgressBar:
    made = named(QProgressBar(textVisible=False), name)
    made.setMinimumWidth(32)
    made.setValue(round(share * 100))
    made.setProperty("tone", tone)
    return made


def drop_down(name: str, options: dict[object, str]) -> QComboBox:
    made = named(QComboBox(), name)
    made.setMaxVisibleItems(20)
    set_options(made, options)
    return made


def set_options(box: QComboBox, options: dict[object, str], chosen: object = None) -> None:
    """Replace the options without signalling, keeping the current one unless told another."""
    keep = box.currentData() if chosen is None else chosen
    box.blockSignals(True)
    box.clear()
    for value, text in options.items():
        box.addItem(text, value)
    box.setCurrentIndex(max(box.findData(keep), 0))
    box.blockSignals(False)


def tab_bar(name: str, *titles: str) -> QTabBar:
    made = named(QTabBar(drawBase=False, expanding=False, usesScrollButtons=False), name)
    for title in titles:
        made.addTab(title)
    return made


def search_box(name: str, search: Callable[[], object]) -> QLineEdit:
    """It searches at each pause in the typing."""
    made = named(QLineEdit(placeholderText="Search (Ctrl+F)", clearButtonEnabled=True), name)
    pause = QTimer(made, interval=200, singleShot=True)
    pause.timeout.connect(search)
    made.textChanged.connect(lambda: pause.start())
    return made


def _filled(layout: L, parts: tuple[Part, ...], gap: int, margins: tuple[int, int]) -> L:
    layout.setSpacing(gap)
    layout.setContentsMargins(*margins, *margins)
    for part in parts:
        if part is None:
            layout.addStretch(1)
        elif isinstance(part, int):
            layout.addSpacing(part)
        elif isinstance(part, QLayout):
            layout.addLayout(part)
        else:
            layout.addWidget(part)
    return layout


def row(*parts: Part, gap: int = 8, margins: tuple[int, int] = (0, 0)) -> QHBoxLayout:
    return _filled(QHBoxLayout(), parts, gap, margins)


def column(*parts: Part, gap: int = 10, margins: tuple[int, int] = (0, 0)) -> QVBoxLayout:
    return _filled(QVBoxLayout(), parts, gap, margins)


def frame(layout: QLayout, role: str = "") -> QFrame:
    made = styled(QFrame(), role)
    made.setLayout(layout)
    return made


def card(*parts: Part, gap: int = 10) -> QFrame:
    return frame(column(*parts, gap=gap, margins=(20, 16)), "card")


def scrolling(inside: QWidget) -> QScrollArea:
    """For what must scroll where it cannot fit, and not push its neighbors out of the window."""
    made = QScrollArea(widgetResizable=True)
    made.setFocusPolicy(Qt.FocusPolicy.NoFocus)
    made.setWidget(inside)
    inside.setAutoFillBackground(False)
    made.viewport().setAutoFillBackground(False)
    return made


def clear(layout: QLayout) -> None:
    while (item := layout.takeAt(0)) is not None:
        if (widget := item.widget()) is not None:
            widget.hide()
            widget.deleteLater()
        elif (inner := item.layout()) is not None:
            clear(inner)


def counted(number: int, thing: str) -> str:
    return f"{number:,} {thing}{'s' * (number != 1)}"


def confirm(parent: QWidget | None, question: str, detail: str, action: str) -> bool:
    box = QMessageBox(QMessageBox.Icon.NoIcon, "EA Study", question, parent=parent)
    box.setTextFormat(Qt.TextFormat.PlainText)
    box.setInformativeText(detail)
    go_ahead = box.addButton(action, QMessageBox.ButtonRole.AcceptRole)
    box.setDefaultButton(box.addButton(QMessageBox.StandardButton.Cancel))
    box.exec()
    box.deleteLater()
    return box.clickedButton() is go_ahead
