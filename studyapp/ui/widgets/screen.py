"""The base of the side bar's screens, and the scrolling column in which they put text."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QScrollArea, QWidget

from studyapp.ui.context import Context
from studyapp.ui.theme import Theme
from studyapp.ui.widgets.parts import STRETCH, Part, column, frame, row

READING_WIDTH = 700
WIDE = 960


class Screen(QWidget):
    """Its focus proxy, if it has one, takes the focus each time it is opened."""

    def __init__(self, context: Context) -> None:
        super().__init__()
        self.context = context

    def enter(self, request: object) -> None:
        """Called each time the screen is shown, and when the exam or the bank changes under it."""

    def leave(self) -> None:
        """Called when another screen takes its place, and when the window closes."""

    def begin_day(self) -> None:
        """Called when the date changes while the screen is on show."""

    def hasHeightForWidth(self) -> bool:
        """Otherwise the window would scroll it to its preferred height, rather than its least."""
        return False


class ReadingColumn(QScrollArea):
    """A centered column, as wide as a comfortable line of text at the current zoom.

    With a `name` it is a stop for Tab, so that it can be scrolled by keys.
    """

    def __init__(
        self, theme: Theme, *parts: Part, width: int = READING_WIDTH, gap: int = 12, name: str = ""
    ) -> None:
        super().__init__()
        self._theme, self._width = theme, width
        self.body = column(*parts, gap=gap)
        self._inside = frame(column(self.body, STRETCH))
        self._outer = outer = row(gap=0)
        outer.addStretch(1)
        outer.addWidget(self._inside, 1000)
        outer.addStretch(1)
        self.setWidget(frame(outer))
        self.setWidgetResizable(True)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus if name else Qt.FocusPolicy.ClickFocus)
        self.setAccessibleName(name)
        self._fit()
        theme.changed.connect(self._fit)

    def _fit(self) -> None:
        self._inside.setMaximumWidth(round(self._width * self._theme.zoom))
        margins = (8, 8) if self._theme.is_compact else (24, 20)
        self._outer.setContentsMargins(*margins, *margins)

    def scroll_to(self, part: QWidget | None = None) -> None:
        """Bring a part near the top of the view, or go back to the very top."""
        inside = self.widget()
        top = part.mapTo(inside, part.rect().topLeft()).y() if part and inside else 0
        self.verticalScrollBar().setValue(max(top - 8, 0))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        bar = self.verticalScrollBar()
        if event.key() in (Qt.Key.Key_Home, Qt.Key.Key_End):
            bar.setValue(0 if event.key() == Qt.Key.Key_Home else bar.maximum())
        else:
            super().keyPressEvent(event)
