"""The page before submitting, which lists the unanswered and flagged questions."""

from collections.abc import Sequence

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QCheckBox, QListWidget, QListWidgetItem

from studyapp.store.records import Attempt
from studyapp.ui.mock.navigator import status_of
from studyapp.ui.theme import Theme
from studyapp.ui.widgets.parts import STRETCH, button, counted, label, named, row
from studyapp.ui.widgets.screen import ReadingColumn


class SubmitPage(ReadingColumn):
    picked = Signal(int)
    submitted = Signal()
    returned = Signal()

    def __init__(self, theme: Theme) -> None:
        super().__init__(theme, label("Before you submit", "title"))
        self._attempts: Sequence[Attempt] = ()
        self.tally = label(role="body")
        self.list = named(QListWidget(), "Questions to look at again")
        self.list.itemClicked.connect(self._pick)
        self.list.itemActivated.connect(self._pick)
        self.list.setMinimumHeight(320)
        self.show_all = QCheckBox("List every question")
        self.show_all.toggled.connect(lambda: self.show_attempts(self._attempts))
        self.back = button("Back to the exam", self.returned.emit)
        self.submit = button("Submit for marking", self.submitted.emit, "primary")
        self.body.addWidget(self.tally)
        self.body.addLayout(row(self.back, self.submit, STRETCH))
        self.body.addWidget(self.show_all)
        self.body.addWidget(self.list)
        self.setFocusProxy(self.back)

    def show_attempts(self, attempts: Sequence[Attempt]) -> None:
        self._attempts = attempts
        blank = [attempt for attempt in attempts if not attempt.choice]
        flagged = sum(attempt.flagged for attempt in attempts)
        worth = counted(sum(attempt.points for attempt in blank), "point")
        unanswered = f"Unanswered: {counted(len(blank), 'question')}, worth {worth}."
        self.tally.setText(
            f"{unanswered if blank else 'Every question is answered.'} Flagged: {flagged}."
        )
        self.list.clear()
        for position, attempt in enumerate(attempts):
            if attempt.flagged or not attempt.choice or self.show_all.isChecked():
                worth = counted(attempt.points, "point")
                item = QListWidgetItem(f"Question {position + 1} ({worth}): {status_of(attempt)}")
                item.setData(Qt.ItemDataRole.UserRole, position)
                self.list.addItem(item)
        self.list.setCurrentRow(0)
        self.list.setVisible(bool(self.list.count()))

    def _pick(self, item: QListWidgetItem) -> None:
        self.picked.emit(item.data(Qt.ItemDataRole.UserRole))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """The list passes on the Enter that opens a question, which would be taken as Next."""
        if event.key() == Qt.Key.Key_Escape:
            self.returned.emit()
        elif event.key() not in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            super().keyPressEvent(event)
