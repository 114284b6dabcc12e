"""Sitting the exam: the question, the navigator and the countdown."""

from PySide6.QtCore import Qt, QTimer, Signal
from PySide6.QtGui import QKeyEvent, QResizeEvent
from PySide6.QtWidgets import QCheckBox, QStackedWidget, QWidget

from studyapp.study import marking
from studyapp.study.clock import as_countdown
from studyapp.study.mock import WARNING_MINUTES, Mock
from studyapp.ui.context import Context
from studyapp.ui.letter_keys import letter_of
from studyapp.ui.mock.navigator import Navigator
from studyapp.ui.mock.submit_page import SubmitPage
from studyapp.ui.widgets.folding import Folding, strip
from studyapp.ui.widgets.parts import (
    STRETCH,
    button,
    column,
    counted,
    label,
    named,
    row,
    set_tone,
    shortcut,
    toggle,
)
from studyapp.ui.widgets.question import QuestionView
from studyapp.ui.widgets.question_tools import QuestionTools


class ExamScreen(QWidget):
    paused = Signal()
    marked = Signal()

    def __init__(self, context: Context, mock: Mock) -> None:
        super().__init__()
        self._context = context
        self.mock = mock
        self._seconds_left = mock.seconds_left
        self.view = QuestionView(context, in_exam=True)
        self.view.chosen.connect(self._choose)
        self.view.typed.connect(self._type)
        self.view.struck.connect(self._strike)
        self.submit_page = SubmitPage(context.theme)
        self.submit_page.picked.connect(self.go_to)
        self.submit_page.returned.connect(lambda: self.go_to(mock.sitting.position))
        self.submit_page.submitted.connect(self._submit)
        self._pages = QStackedWidget()
        self._pages.addWidget(self.view)
        self._pages.addWidget(self.submit_page)
        self._pages.setFocusProxy(self.view)
        self.tools = QuestionTools(context, self._pages)
        self.tools.set_exam(mock.sitting.exam)
        self.tools.calculator.resume("mock", mock.sitting.id)
        self.navigator = Navigator(len(mock.attempts), context.theme)
        self.navigator.picked.connect(self.go_to)
        self._build_bars()
        self.timer = QTimer(self, interval=1000)
        self.timer.timeout.connect(self.tick)
        self.tools.tool_changed.connect(self._make_room)
        context.theme.changed.connect(self._make_room)
        shortcut(self, self.previous.click, "Alt+Left")
        shortcut(self, self.next.click, "Alt+Right")
        shortcut(self, self.pause.click, "Ctrl+P")
        shortcut(self, self.finish.click, "Ctrl+Return", "Ctrl+Enter")

    def _build_bars(self) -> None:
        self.position = label(role="strong")
        self.countdown = named(label(role="heading", wrap=False), "Time left")
        self.pause = button("Pause", self._pause, "quiet", tip="Ctrl+P")
        self.pause.setEnabled(not self.mock.sitting.strict)
        self.flag = toggle("⚑ Flag", self._flag, tip="M")
        self.guessing = QCheckBox("I am guessing")
        self.guessing.setToolTip(
            "It changes no marks, but a lucky pick is not taken for mastery (G)"
        )
        self.guessing.clicked.connect(lambda on: self.mock.change(guessed=on))
        self.clear = button("Clear answer", lambda: self._choose(None), "quiet")
        self.previous = button("Previous", lambda: self._step(-1), tip="Alt+Left")
        self.next = button("Next", lambda: self._step(1), "primary", tip="Enter, or Alt+Right")
        self.finish = button("Review and submit", self._show_submit_page, tip="Ctrl+Enter")
        tools = row(STRETCH, self.tools.buttons, 16, self.countdown, self.pause)
        header = Folding((self.position, 1), (tools, 0), role="header", margins=(16, 6))
        answering = row(self.view.entry_row, 8, self.guessing, self.clear)
        moving = row(self.flag, self.finish, 8, self.previous, self.next)
        self._footer = strip("footer", answering, moving, (16, 8))
        layout = column(header, row(self.navigator, self.tools, gap=0), self._footer, gap=0)
        layout.setStretch(1, 1)
        self.setLayout(layout)
        self.pause.setVisible(not self.mock.sitting.strict)

    def _make_room(self) -> None:
        """The navigator gives way to the question: the submit page lists the same questions."""
        self.navigator.setVisible(self.width() - self.navigator.width() >= self.tools.width_wanted)
        if layout := self.layout():
            layout.activate()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._make_room()

    def begin(self) -> None:
        self.mock.resume()
        self.timer.start()
        self.go_to(self.mock.sitting.position)

    def tick(self) -> None:
        self.mock.tick()
        self._show_clock()

    def _show_clock(self) -> bool:
        """Returns whether the exam is still open."""
        if self.mock.is_finished:
            if self.timer.isActive():
                self.timer.stop()
                self.marked.emit()
            return False
        left = self.mock.seconds_left
        self.countdown.setText(f"{as_countdown(left)} left")
        set_tone(self.countdown, "bad" if left <= 300 else "warn" if left <= 600 else "")
        if any(left <= minutes * 60 < self._seconds_left for minutes in WARNING_MINUTES):
            self._context.notify(f"{counted(max(round(left / 60), 1), 'minute')} left.", "warn")
        self._seconds_left = left
        return True

    def go_to(self, position: int) -> None:
        mock = self.mock
        mock.go_to(position)
        if not self._show_clock():
            return
        position, total = mock.sitting.position, len(mock.attempts)
        self.position.setText(f"{mock.sitting.title}: question {position + 1} of {total}")
        self._pages.setCurrentWidget(self.view)
        self._footer.show()
        self.view.show_question(mock.variant(), mock.attempt)
        self.view.setFocus()
        self.previous.setEnabled(position > 0)
        self._show_answer()

    def _show_answer(self) -> None:
        if self._show_clock():
            attempt = self.mock.attempt
            self.view.show_attempt(attempt)
            self.guessing.setChecked(attempt.guessed)
            self.flag.setChecked(attempt.flagged)
            self.flag.setText("⚑ Flagged" if attempt.flagged else "⚑ Flag")
            self.navigator.show_attempts(self.mock.attempts, self.mock.sitting.position)

    def _step(self, by: int) -> None:
        attempt, position = self.mock.attempt, self.mock.sitting.position + by
        if attempt.typed.strip() and not attempt.choice and not self.view.message.isVisible():
            self.view.complain(self._why_no_choice(attempt.typed))
        elif position == len(self.mock.attempts):
            self._show_submit_page()
        else:
            self.go_to(position)

    def _why_no_choice(self, typed: str) -> str:
        try:
            marking.read_answer(self.mock.variant(), typed)
        except marking.UnreadableAnswerError as error:
            return str(error)
        return f"{typed} is not one of the choices."

    def _choose(self, letter: str | None) -> None:
        self.view.entry.clear()
        self.mock.choose(letter)
        self._show_answer()

    def _type(self, text: str) -> None:
        self.mock.type_number(text)
        self._show_answer()

    def _strike(self, letter: str) -> None:
        attempt = self.mock.attempt
        if attempt.choice == letter:
            self._choose(None)
        self.mock.change(struck="".join(sorted(set(attempt.struck) ^ {letter})))
        self._show_answer()

    def _flag(self, flagged: bool) -> None:
        self.mock.change(flagged=flagged)
        self._show_answer()

    def _show_submit_page(self) -> None:
        self.submit_page.show_attempts(self.mock.attempts)
        self._pages.setCurrentWidget(self.submit_page)
        self._footer.hide()
        self.submit_page.setFocus()

    def _pause(self) -> None:
        self.mock.pause()
        if self._show_clock():
            self.timer.stop()
            self.paused.emit()

    def _submit(self) -> None:
        self.mock.submit()
        self._show_clock()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if self.tools.tool_has_focus or self._pages.currentWidget() is not self.view:
            super().keyPressEvent(event)
        elif event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self.next.click()
        elif letter_of(event) == "M":
            self.flag.click()
        elif letter_of(event) == "G":
            self.guessing.click()
        else:
            super().keyPressEvent(event)
