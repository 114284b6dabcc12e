"""Mock exam: the set-up, the exam, the pause and the report."""

from PySide6.QtWidgets import QStackedLayout, QWidget

from studyapp.study.clock import as_countdown
from studyapp.study.mock import Mock, record_paper
from studyapp.study.papers import Paper
from studyapp.ui.context import Context
from studyapp.ui.mock.exam_screen import ExamScreen
from studyapp.ui.mock.setup import MockSetup
from studyapp.ui.widgets.parts import STRETCH, button, card, confirm, label, row
from studyapp.ui.widgets.screen import ReadingColumn, Screen


class MockScreen(Screen):
    """A finished exam's report is shown by the Review screen."""

    def __init__(self, context: Context) -> None:
        super().__init__(context)
        self.exam_screen: ExamScreen | None = None
        self.setup = MockSetup(context)
        self.setup.ready.connect(self._start)
        self._paused_title = label(role="title")
        self.paused_status = label(role="body")
        self.resume = button("Resume the exam", self._resume, "primary")
        self.abandon = button("Abandon it", self._abandon)
        choice = card(self.paused_status, row(self.resume, self.abandon, STRETCH))
        self.paused = ReadingColumn(context.theme, self._paused_title, choice)
        self.paused.setFocusProxy(self.resume)
        self._pages = QStackedLayout(self)
        self._pages.addWidget(self.setup)
        self._pages.addWidget(self.paused)

    def enter(self, request: object) -> None:
        context = self.context
        if self.exam_screen is not None and self.exam_screen.timer.isActive():
            return
        self._drop_exam_screen()
        sitting = context.store.open_sitting()
        if sitting is None:
            self.setup.refresh()
            self._show(self.setup)
            return
        self.exam_screen = ExamScreen(context, Mock(context.store, context.clock, sitting))
        self.exam_screen.paused.connect(self._show_pause)
        self.exam_screen.marked.connect(self._show_report)
        self._pages.addWidget(self.exam_screen)
        if sitting.strict:
            self._resume()
        else:
            self._show_pause()

    def leave(self) -> None:
        if self.exam_screen is not None and self.exam_screen.timer.isActive():
            self.exam_screen.timer.stop()
            self.exam_screen.mock.pause()

    def _show(self, page: QWidget) -> None:
        self._pages.setCurrentWidget(page)
        self.context.exam_running.emit(page is self.exam_screen)
        page.setFocus()

    def _drop_exam_screen(self) -> None:
        if self.exam_screen is not None:
            self._pages.removeWidget(self.exam_screen)
            self.exam_screen.deleteLater()
            self.exam_screen = None

    def _start(self, paper: Paper, strict: bool) -> None:
        record_paper(self.context.store, self.context.clock, paper, strict=strict)
        self.context.open("mock")
        if not strict:
            self._resume()
        if paper.note:
            self.context.notify(paper.note, "warn")

    def _resume(self) -> None:
        if self.exam_screen is not None:
            self._show(self.exam_screen)
            self.exam_screen.begin()

    def _show_pause(self) -> None:
        if self.exam_screen is not None:
            mock = self.exam_screen.mock
            answered = f"{sum(bool(a.choice) for a in mock.attempts)} of {len(mock.attempts)}"
            self._paused_title.setText(f"{mock.sitting.title} is paused")
            left = as_countdown(mock.seconds_left)
            self.paused_status.setText(
                f"You have {left} left, and have answered {answered} questions."
            )
            self._show(self.paused)

    def _abandon(self) -> None:
        detail = "Its answers will be deleted, and it will not be marked."
        if self.exam_screen is not None and confirm(self, "Abandon this exam?", detail, "Abandon"):
            self.context.store.drop_sitting(self.exam_screen.mock.sitting)
            self.enter(None)

    def _show_report(self) -> None:
        if self.exam_screen is not None:
            mock = self.exam_screen.mock
            self.context.exam_running.emit(False)
            self.context.open("review", mock.sitting)
            if not mock.seconds_left:
                self.context.notify("Time is up. The exam was marked as it stood.", "warn")
