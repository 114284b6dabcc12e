"""Guided mode's panel: the steps so far, the one being asked for, and its hints."""

from typing import TYPE_CHECKING

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QFrame, QLineEdit, QWidget

from studyapp.study.marking import UnreadableAnswerError
from studyapp.ui.theme import Theme
from studyapp.ui.widgets.page import Page
from studyapp.ui.widgets.parts import (
    STRETCH,
    button,
    column,
    counted,
    frame,
    label,
    named,
    row,
    set_tone,
    shortcut,
    styled,
)

if TYPE_CHECKING:
    from studyapp.study.guided import Entered, Guide

_HINT_TITLES = ("Hint: the rule", "Hint: the formula", "No more hints")


class GuidePanel(QFrame):
    changed = Signal()
    hinted = Signal()
    stepped = Signal()

    def __init__(self, theme: Theme) -> None:
        super().__init__()
        styled(self, "card")
        self.guide: Guide | None = None
        self.so_far = Page(theme, "Your steps so far")
        self.count = label(role="small")
        self.prompt = label(role="strong")
        self.hints = Page(theme, "Hints")
        self.entry = named(QLineEdit(), "This step's value")
        self.entry.setMaximumWidth(320)
        self.entry.textEdited.connect(self._keep_draft)
        self.hint = button("", self._give_hint, "quiet", tip="Ctrl+H")
        shortcut(self.hint, self.hint.click, "Ctrl+H")
        self.message = label()
        set_tone(self.message, "bad")
        entry_row = row(self.entry, self.hint, STRETCH)
        entry_row.setStretch(0, 3)
        asking = (
            self.count,
            self.prompt,
            self.hints,
            entry_row,
            self.message,
        )
        self._asking = frame(column(*asking, gap=6))
        self.setLayout(column(self.so_far, self._asking, margins=(16, 12)))

    @property
    def is_asking(self) -> bool:
        return self.guide is not None and not self._asking.isHidden()

    @property
    def last_line(self) -> QWidget:
        return self.entry if self.message.isHidden() else self.message

    def show_guide(self, guide: "Guide | None", *, is_marked: bool) -> None:
        self.guide = guide
        left = [] if guide is None or is_marked else guide.steps_left
        self.setVisible(guide is not None and bool(left or guide.entered))
        self._asking.setVisible(bool(left))
        if guide is None:
            return
        self.so_far.setVisible(bool(guide.entered))
        self.so_far.show_markdown(_table(guide, is_marked=is_marked))
        if left:
            done = len(guide.entered)
            self.count.setText(f"Step {done + 1} of {done + len(left)}")
            self.prompt.setText(guide.prompt())
            self.hints.setVisible(bool(guide.hints_here))
            self.hints.show_markdown("\n\n".join(guide.hints()[: guide.hints_here]))
            self.hint.setText(_HINT_TITLES[guide.hints_here])
            self.entry.setPlaceholderText(guide.kind_of_entry())
            self.entry.setText(guide.draft)
            self.entry.setFocus()
            if guide.draft == guide.first_try:
                self.entry.selectAll()
            self.hint.setEnabled(guide.hints_here < 2)
            self.message.setText(f"✗ {guide.first_try.strip()} is not right. Try once more.")
            self.message.setVisible(bool(guide.first_try))

    def check_step(self) -> None:
        if self.guide is None:
            return
        try:
            self.guide.enter(self.entry.text())
        except UnreadableAnswerError as error:
            self.message.setText(str(error))
            self.message.show()
        else:
            self.stepped.emit()

    def _keep_draft(self, text: str) -> None:
        if self.guide is not None:
            self.guide.draft = text
            self.changed.emit()

    def _give_hint(self) -> None:
        if self.guide is not None:
            self.guide.hints_here += 1
            self.hinted.emit()


def _mark(step: "Entered") -> str:
    if not step.correct:
        own = f", or {step.own_text} on your figures" if step.own_text else ""
        return f"✗ Should be {step.true_text}{own}"
    right = "✓ Right at the second try" if step.first_try else "✓ Right"
    return (
        f"{right}, on your figures. The true figure is {step.true_text}"
        if step.on_own_figures
        else right
    )


def _table(guide: "Guide", *, is_marked: bool) -> str:
    entered, left = guide.entered, guide.steps_left
    rows = [f"| {step.label} | {step.shown} | {_mark(step)} |" for step in entered]
    note = ""
    if is_marked or not left:
        right = sum(step.correct for step in entered)
        note = f"**{right} of {counted(len(entered) + len(left), 'step')} right.**"
        if not is_marked and any(step.carried for step in entered):
            note += " Choose the answer that the true figures give."
    elif entered and entered[-1].carried:
        note = "Go on from your own figure or from the right one: a slip costs only once."
    elif entered and not entered[-1].correct:
        note = "Go on from the right figure."
    return "\n".join(["| Step | Yours | Mark |", "|---|--:|---|", *rows, "", note])
