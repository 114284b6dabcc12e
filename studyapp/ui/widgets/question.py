"""One question with its choices and, once marked, its verdict and solution."""

from collections.abc import Callable

from PySide6.QtCore import QCoreApplication, QEvent, QObject, Qt, QTimer, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QLineEdit, QSizePolicy, QWidget

from studyapp.bank.variant import Variant, without_ranges
from studyapp.store.records import Attempt
from studyapp.study import marking
from studyapp.study.calculator import LONGEST_LINE
from studyapp.study.clock import as_countdown
from studyapp.ui.context import Context
from studyapp.ui.letter_keys import letter_of
from studyapp.ui.widgets.attempt_actions import AttemptActions
from studyapp.ui.widgets.choices import Choices
from studyapp.ui.widgets.page import Page
from studyapp.ui.widgets.parts import STRETCH, column, counted, frame, label, named, row, set_tone
from studyapp.ui.widgets.screen import ReadingColumn

_LAYOUT_MILLISECONDS, _LAYOUT_DEPTH = 30, 8
_ENTRY_WIDTH = 136
_STARTS_A_NUMBER = "0123456789$(.-"
_Key = Qt.Key
_LEFT_TO_THE_PAGE = (
    _Key.Key_Up,
    _Key.Key_Down,
    _Key.Key_PageUp,
    _Key.Key_PageDown,
    _Key.Key_Escape,
)
_VERDICT_LOOKS = {
    "Correct": ("good", "✓"),
    marking.ON_OWN_FIGURES: ("good", "✓"),
    "Not correct": ("bad", "✗"),
}


class QuestionView(ReadingColumn):
    """It reports what the learner does, and leaves the saving to its owner.

    The owner also places `entry_row`, outside the page, so that it never scrolls out of sight.
    """

    chosen = Signal(str)
    typed = Signal(str)
    struck = Signal(str)

    def __init__(self, context: Context, *, in_exam: bool = False) -> None:
        super().__init__(context.theme, gap=10, name="Question and answer")
        self._in_exam = in_exam
        self.variant: Variant | None = None
        self.is_marked = False
        self.about = label(role="small")
        self.question = Page(context.theme, "Question", links=False)
        self.choices = Choices(can_strike=in_exam)
        self.entry = named(QLineEdit(), "Your answer, as a number")
        self.entry.setMaxLength(LONGEST_LINE)
        self.entry_note = label(role="small", wrap=False)
        self.entry_row = frame(row(self.entry, self.entry_note))
        self.entry_row.setSizePolicy(QSizePolicy.Policy.Maximum, QSizePolicy.Policy.Preferred)
        self.entry_row.setParent(self)
        self.entry_row.hide()
        self._type_below = label("Type your answer in the box below.", "muted")
        self.message = label()
        set_tone(self.message, "bad")
        self.extra = column()
        """Where an owner may put a widget of its own, between the question and the choices."""
        self.verdict = label(role="heading", wrap=False)
        self._pace = label(role="muted", wrap=False)
        self.feedback = Page(context.theme, "Feedback")
        verdict_parts = (row(self.verdict, STRETCH, self._pace), self.feedback)
        self._verdict_box = frame(column(*verdict_parts, gap=6, margins=(16, 10)), "callout")
        self.solution = Page(context.theme, "Worked solution")
        self.actions_row = AttemptActions(context)
        self._outcome = frame(column(self._verdict_box, self.solution, self.actions_row))
        self.answer_area = frame(column(self.choices, self._type_below, self.message))
        self.body.addLayout(
            column(self.about, self.question, self.extra, self.answer_area, self._outcome)
        )
        self.choices.chosen.connect(self._on_chosen)
        self.choices.struck.connect(self.struck)
        self.entry.textEdited.connect(self._on_typed)
        self.entry.installEventFilter(self)
        context.theme.changed.connect(self._fit_entry)
        self._fit_entry()

    def _fit_entry(self) -> None:
        self.entry.setFixedWidth(round(_ENTRY_WIDTH * self._theme.zoom))
        self.entry_note.setVisible(not self._theme.is_compact)

    def show_question(
        self, variant: Variant, attempt: Attempt, *, hide_ranges: bool = False
    ) -> None:
        self.variant = variant
        can_type = variant.tolerance is not None
        only_typed = hide_ranges and can_type and not attempt.choice
        worth = counted(variant.points, "point")
        # The real paper does not name a question's topic.
        about = [worth] if self._in_exam else [attempt.heading, worth, f"{variant.law_year} law"]
        self.about.setText("  ·  ".join(about))
        text = variant.question
        self.question.show_markdown(without_ranges(text) if only_typed else text)
        self.choices.show_choices(variant)
        self.choices.setVisible(not only_typed)
        self._type_below.setVisible(only_typed)
        self.entry.setPlaceholderText("Your answer" if only_typed else "Or type it")
        held_to = f"Marked {marking.stated_tolerance(variant)}"
        self.entry_note.setText("It picks its own choice" if self._in_exam else held_to)
        self.entry.setAccessibleDescription(self.entry_note.text())
        self.entry.setToolTip(self.entry_note.text())
        self.entry.setText(attempt.typed)
        self.show_attempt(attempt)
        self.scroll_to()

    def show_attempt(self, attempt: Attempt) -> None:
        """Bring the answer, and the verdict if there is one, up to date."""
        variant = self.variant
        if variant is None:
            return
        self.is_marked = attempt.is_marked
        self.complain("")
        key = variant.answer if attempt.is_marked else None
        self.choices.show_answer(attempt.choice, attempt.struck, key)
        self.entry_row.setVisible(variant.tolerance is not None and not attempt.is_marked)
        self._outcome.setVisible(attempt.is_marked)
        if not attempt.is_marked:
            return
        self._type_below.hide()
        verdict, feedback = marking.feedback(variant, attempt)
        tone, sign = _VERDICT_LOOKS.get(verdict, ("warn", "–"))
        self.verdict.setText(f"{sign} {verdict}")
        set_tone(self.verdict, tone)
        set_tone(self._verdict_box, tone)
        self._pace.setText(f"Took {as_countdown(attempt.seconds)}" if attempt.seconds >= 1 else "")
        self.feedback.show_markdown(feedback)
        self.solution.show_markdown(variant.solution)
        self.actions_row.show_attempt(variant, attempt)

    def offer_answers(self, is_offered: bool) -> None:
        self.answer_area.setVisible(is_offered)
        can_type = self.variant is not None and self.variant.tolerance is not None
        self.entry_row.setVisible(is_offered and can_type and not self.is_marked)

    def reveal(self, part: QWidget) -> None:
        """Scroll just far enough to show a part, once the page has been laid out."""
        self._after_layout(lambda: self.ensureWidgetVisible(part, 0, 32))

    def reveal_verdict(self, starting_at: QWidget | None = None) -> None:
        def scroll() -> None:
            if self.is_marked:
                self.scroll_to(starting_at or self._verdict_box)

        self._after_layout(scroll)

    def _after_layout(self, act: Callable[[], None]) -> None:
        def settle() -> None:
            # A change of height climbs the layouts one event at a time, and may not be done yet.
            for _ in range(_LAYOUT_DEPTH):
                QCoreApplication.sendPostedEvents(None, QEvent.Type.LayoutRequest)
            act()

        QTimer.singleShot(_LAYOUT_MILLISECONDS, self, settle)

    def complain(self, message: str) -> None:
        self.message.setText(message)
        self.message.setVisible(bool(message))
        set_tone(self.entry, "bad" if message else "")
        if message:
            self.reveal(self.message)

    @property
    def letter(self) -> str | None:
        return next((k for k, each in self.choices.rows.items() if each.radio.isChecked()), None)

    def _on_chosen(self, letter: str) -> None:
        self.entry.clear()
        self.complain("")
        self.chosen.emit(letter)
        self.ensureWidgetVisible(self.choices.rows[letter], 0, 8)

    def _on_typed(self, text: str) -> None:
        self.complain("")
        self.choices.show_answer(None)
        self.typed.emit(text)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        """The question can be scrolled, or returned to, while a number is being typed."""
        if (
            isinstance(event, QKeyEvent)
            and event.type() == QEvent.Type.KeyPress
            and watched is self.entry
            and event.key() in _LEFT_TO_THE_PAGE
        ):
            if event.key() == Qt.Key.Key_Escape:
                self.setFocus()
            super().keyPressEvent(event)
            return True
        return super().eventFilter(watched, event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if self.is_marked or not self._answers_by_key(event):
            super().keyPressEvent(event)

    def _answers_by_key(self, event: QKeyEvent) -> bool:
        held = Qt.KeyboardModifier
        text = letter_of(event) or event.text().upper()
        if (
            not text
            or not self.variant
            or event.modifiers() & (held.ControlModifier | held.AltModifier)
        ):
            return False
        if self.variant.form == "true_false":
            text = {"T": "A", "F": "B"}.get(text, text)
        if text in self.choices.rows and self.choices.rows[text].isVisible():
            each = self.choices.rows[text]
            strikes = self._in_exam and event.modifiers() & held.ShiftModifier
            (each.strike if strikes else each.radio).click()
            return True
        if text in _STARTS_A_NUMBER and self.entry.isVisible():
            self.entry.setFocus()
            self.entry.insert(text)
            return True
        return False
