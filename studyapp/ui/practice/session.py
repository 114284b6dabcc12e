"""Working through a practice session, one question at a time."""

from concurrent.futures import Future
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QCheckBox, QWidget

from studyapp.bank.catalog import Bank
from studyapp.bank.variant import Variant
from studyapp.errors import UserError
from studyapp.store.records import Attempt
from studyapp.study.marking import UnreadableAnswerError
from studyapp.study.practice import Pick, Practice
from studyapp.ui.context import Context
from studyapp.ui.letter_keys import letter_of
from studyapp.ui.practice.guide import GuidePanel
from studyapp.ui.widgets.folding import Folding, strip
from studyapp.ui.widgets.page import typeset_ahead
from studyapp.ui.widgets.parts import STRETCH, button, column, label, row
from studyapp.ui.widgets.question import QuestionView
from studyapp.ui.widgets.question_tools import QuestionTools

if TYPE_CHECKING:
    from studyapp.study.guided import Guide


def _prepared(bank: Bank, pick: Pick) -> Variant:
    variant = pick.draw(bank)
    for markdown in (variant.question, variant.solution, *(c.text for c in variant.choices)):
        typeset_ahead(markdown)
    return variant


class PracticeSession(QWidget):
    finished = Signal()

    def __init__(self, context: Context, practice: Practice) -> None:
        super().__init__()
        self._context = context
        self.practice = practice
        self._ahead: dict[Pick, Future[Variant]] = {}
        context.bank_changed.connect(self._ahead.clear)
        self.view = QuestionView(context)
        self.view.chosen.connect(self._on_chosen)
        self.view.typed.connect(lambda text: self.practice.keep(choice=None, typed=text))
        self.guide = GuidePanel(context.theme)
        self.guide.changed.connect(self._keep_guide)
        self.guide.hinted.connect(self._on_hint)
        self.guide.stepped.connect(self._on_step)
        self.view.extra.addWidget(self.guide)
        self.guide_me = button("Guide me", self._begin_guide, tip="Work it one step at a time")
        self.tools = QuestionTools(context, self.view)
        self.position = label(role="strong")
        self.end = button("End session", self.finished.emit, "quiet")
        self.guessing = QCheckBox("I was guessing")
        self.guessing.setToolTip("A lucky pick is not counted as mastery (G)")
        self.guessing.clicked.connect(lambda on: self.practice.keep(guessed=on))
        self.give_up = button("Show the solution", self._give_up, tip="It counts as a miss")
        self.check = button("Check answer", self._check, "primary", tip="Enter")
        self.again = button("Try again with new numbers", self._again, tip="N")
        self.next = button("Next question", self._next, "primary", tip="Enter")
        controls = row(STRETCH, self.tools.buttons, 12, self.end)
        header = Folding((self.position, 1), (controls, 0), role="header", margins=(24, 6))
        buttons = row(self.guide_me, self.give_up, self.again, self.check, self.next)
        footer = strip("footer", row(self.view.entry_row, 8, self.guessing), buttons, (16, 8))
        layout = column(header, self.tools, footer, gap=0)
        layout.setStretch(1, 1)
        self.setLayout(layout)
        self.setFocusProxy(self.view)

    def show_current(self) -> None:
        practice = self.practice
        attempt = practice.attempt or self._put_next()
        if attempt is None:
            self.finished.emit()
            return
        practice.restart_timer()
        self.position.setText(practice.place)
        self.tools.set_exam(practice.plan.exam)
        self.tools.calculator.resume(f"practice.{practice.plan.exam}", practice.id)
        variant = self._context.store.variant_of(attempt)
        self.view.show_question(variant, attempt, hide_ranges=practice.plan.hide_ranges)
        wants_guide = attempt.guided_work or (practice.plan.guided and not attempt.is_marked)
        self.guide.guide = self._guide_for(variant, attempt) if wants_guide else None
        self._show_buttons(attempt)
        self._context.worker.after_painting(self._draw_ahead)

    def _draw_ahead(self) -> None:
        following = self.practice.position + 1
        for pick in self.practice.plan.picks[following : following + 2]:
            if pick not in self._ahead:
                job = partial(_prepared, self._context.bank, pick)
                self._ahead[pick] = self._context.worker.run(job)

    def _put_next(self) -> Attempt | None:
        practice, bank = self.practice, self._context.bank
        while not practice.is_over:
            pick = practice.plan.picks[practice.position]
            ahead = self._ahead.pop(pick, None)
            try:
                variant = ahead.result() if ahead and not ahead.cancel() else pick.draw(bank)
            except UserError as error:
                self._context.notify(f"A question was left out. {error}", "warn")
                practice.drop_current()
            else:
                return practice.put(variant, bank.topic_title(variant.topic))
        return None

    def _show_buttons(self, attempt: Attempt) -> None:
        self.view.setFocus()
        self.guide.show_guide(self.guide.guide, is_marked=attempt.is_marked)
        self.view.offer_answers(not self.guide.is_asking)
        self.check.setText("Check step" if self.guide.is_asking else "Check answer")
        entry = self._context.bank.entries.get(attempt.item_id)
        is_last = self.practice.position + 1 == len(self.practice.plan.picks)
        self.guessing.setChecked(attempt.guessed)
        can_guide = bool(entry and entry.source == "questions" and self.guide.guide is None)
        self.guide_me.setVisible(can_guide and not attempt.is_marked)
        self.give_up.setVisible(not attempt.is_marked)
        self.check.setVisible(not attempt.is_marked)
        self.again.setVisible(attempt.is_marked and bool(entry and entry.rule))
        self.next.setVisible(attempt.is_marked)
        self.next.setText("Finish" if is_last else "Next question")

    def _on_chosen(self, letter: str) -> None:
        self.view.choices.show_answer(letter)
        self.practice.keep(choice=letter, typed="")

    def _guide_for(self, variant: Variant, attempt: Attempt) -> "Guide | None":
        from studyapp.study.guided import guide_for

        return guide_for(self._context.bank, variant, attempt.guided_work)

    def _begin_guide(self) -> None:
        attempt, variant = self.practice.attempt, self.view.variant
        if attempt and variant:
            self.guide.guide = self._guide_for(variant, attempt)
            if self.guide.guide is None or not self.guide.guide.steps_left:
                self._context.notify("This question has no steps to work through.", "warn")
            self._show_guide(self._keep_guide())

    def _keep_guide(self, **more: object) -> Attempt:
        guide = self.guide.guide
        return self.practice.keep(**({"guided_work": guide.save()} if guide else {}), **more)

    def _show_guide(self, attempt: Attempt) -> None:
        self._show_buttons(attempt)
        self.view.reveal(self.guide.last_line if self.guide.is_asking else self.view.answer_area)

    def _on_hint(self) -> None:
        if attempt := self.practice.attempt:
            self._show_guide(self._keep_guide(hints=attempt.hints + 1))

    def _on_step(self) -> None:
        """Being told that a step is wrong is as much help as a hint."""
        attempt, guide = self.practice.attempt, self.guide.guide
        if attempt is None or guide is None:
            return
        with self._context.store.database.transaction():
            attempt = self._keep_guide(hints=attempt.hints + bool(guide.first_try))
            if final := guide.final_entry:
                attempt = self.practice.answer(
                    typed=final.typed, on_own_figures=final.on_own_figures
                )
        (self._show_marked if attempt.is_marked else self._show_guide)(attempt)

    def _check(self) -> None:
        if self.guide.is_asking:
            self.guide.check_step()
            if self.guide.is_asking:
                self.view.reveal(self.guide.last_line)
            return
        try:
            attempt = self.practice.answer(choice=self.view.letter, typed=self.view.entry.text())
        except UnreadableAnswerError as error:
            blank = not self.view.entry.text().strip() and self.view.entry.isVisible()
            either = blank and self.view.choices.isVisible()
            self.view.complain("Choose an answer, or type a number." if either else str(error))
        else:
            self._show_marked(attempt)

    def _give_up(self) -> None:
        self._show_marked(self.practice.give_up())

    def _show_marked(self, attempt: Attempt) -> None:
        self.view.show_attempt(attempt)
        self._show_buttons(attempt)
        self.view.reveal_verdict(self.guide if self.guide.isVisible() else None)

    def _next(self) -> None:
        self.practice.advance()
        self.show_current()

    def _again(self) -> None:
        self.practice.again_with_new_numbers(self._context.dice())
        self.show_current()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if self.tools.tool_has_focus or event.isAutoRepeat():
            super().keyPressEvent(event)
        elif event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            (self.next if self.view.is_marked else self.check).click()
        elif letter_of(event) == "N" and self.again.isVisible():
            self.again.click()
        elif letter_of(event) == "G":
            self.guessing.click()
        else:
            super().keyPressEvent(event)
