"""The wheel scrolls the page, and changes a control only if that control has the focus."""

from typing import Any

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtWidgets import (
    QAbstractSpinBox,
    QApplication,
    QComboBox,
    QDial,
    QProxyStyle,
    QSlider,
    QTabBar,
    QWidget,
)

_TURNED_BY_THE_WHEEL = (QAbstractSpinBox, QComboBox, QDial, QSlider, QTabBar)


class _WheelGuard(QProxyStyle):
    """Qt shows every widget to the style once, so no control has to ask for this.

    A filter on the application would send every event of every widget through Python.
    """

    def polish(self, target: Any) -> None:
        super().polish(target)
        if isinstance(target, _TURNED_BY_THE_WHEEL):
            if target.focusPolicy() == Qt.FocusPolicy.WheelFocus:
                target.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
            target.installEventFilter(self)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        is_wheel = event.type() == QEvent.Type.Wheel
        if is_wheel and isinstance(watched, QWidget) and not watched.hasFocus():
            event.ignore()  # Qt then offers it to the widgets around this one.
            return True
        return False


def guard_against_the_wheel() -> None:
    """It holds for every control of the application that is shown afterward."""
    if not isinstance(QApplication.style(), _WheelGuard):
        QApplication.setStyle(_WheelGuard("Fusion"))
