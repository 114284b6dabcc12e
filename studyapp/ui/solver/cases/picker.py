"""A box in which a few words pick one thing from a long list."""

from collections.abc import Callable

from PySide6.QtCore import QModelIndex, QStringListModel, Qt, Signal
from PySide6.QtGui import QKeyEvent, QMouseEvent
from PySide6.QtWidgets import QCompleter, QLineEdit

from studyapp.ui.widgets.parts import named


class Picker(QLineEdit):
    """`matches` gives, for what is typed, each thing that fits by its title, the best first."""

    picked = Signal(object)

    def __init__(self, name: str, hint: str, matches: Callable[[str], dict[str, object]]) -> None:
        super().__init__(placeholderText=hint, clearButtonEnabled=True)
        named(self, name)
        self._matches = matches
        self.offered: dict[str, object] = {}
        self._titles = QStringListModel(self)
        self._list = QCompleter(self._titles, self)
        self._list.setCompletionMode(QCompleter.CompletionMode.UnfilteredPopupCompletion)
        self._list.setMaxVisibleItems(14)
        self._list.setWidget(self)
        self._list.activated[QModelIndex].connect(lambda at: self._pick(at.data()))  # type: ignore[index]
        self.textEdited.connect(self._offer)

    def _offer(self) -> None:
        self.offered = self._matches(self.text())
        self._titles.setStringList(list(self.offered) or ["Nothing has all of those words."])
        self._list.complete()
        if popup := self._list.popup():
            popup.setAccessibleName(f"{self.accessibleName()}: matches")
            popup.setCurrentIndex(self._list.completionModel().index(0, 0))

    def _pick(self, title: str | None) -> None:
        if popup := self._list.popup():
            popup.hide()
        if title in self.offered:
            thing, self.offered = self.offered[title], {}
            self.clear()
            self.picked.emit(thing)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        super().mousePressEvent(event)
        self._offer()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        popup = self._list.popup()
        is_open = popup is not None and popup.isVisible()
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            chosen = popup.currentIndex().data() if popup and is_open else None
            self._pick(chosen or next(iter(self.offered), None))
        elif event.key() == Qt.Key.Key_Down and not is_open:
            self._offer()
        else:
            super().keyPressEvent(event)
