"""Typing in the letters of a paper that was sat away from the screen."""

from collections.abc import Callable
from concurrent.futures import Future
from functools import partial

from PySide6.QtCore import QRegularExpression, QSize, Qt, Signal
from PySide6.QtGui import QRegularExpressionValidator
from PySide6.QtWidgets import QDialog, QLineEdit, QPlainTextEdit, QSizePolicy, QWidget

from rules.core.display import format_date
from studyapp.errors import UserError
from studyapp.store.records import Sitting
from studyapp.study import on_paper
from studyapp.study.papers import SIZES, Paper, assemble
from studyapp.ui.context import Context
from studyapp.ui.widgets.parts import (
    STRETCH,
    button,
    column,
    counted,
    drop_down,
    frame,
    label,
    named,
    row,
    scrolling,
    set_tone,
    shortcut,
)

_HOW = (
    "Type one letter a question, in order, and - for any that you left out. Spaces and question "
    "numbers are fine, and so are T and F for true and false."
)


def _digits(name: str, most: int) -> QLineEdit:
    entry = named(QLineEdit(), name)
    entry.setValidator(QRegularExpressionValidator(QRegularExpression(f"[0-9]{{0,{most}}}"), entry))
    return entry


class LettersDialog(QDialog):
    """With no stored `sitting`, it asks for what the cover says and draws the paper again."""

    marked = Signal(Sitting)

    def __init__(self, parent: QWidget, context: Context, sitting: Sitting | None) -> None:
        super().__init__(parent)
        self._context, self._sitting = context, sitting
        self.setWindowTitle("Mark a printed paper")
        self.exam = drop_down("Exam", {e: b.name for e, b in context.bank.blueprints.items()})
        self.exam.setCurrentIndex(self.exam.findData(context.exam))
        self.paper_size = drop_down("Size", {size: size.capitalize() for size in SIZES})
        self.seed = _digits("Seed", 19)
        self.code = _digits("Check code", on_paper.CODE_LENGTH)
        fields = (self.exam, self.paper_size, self.seed, self.code)
        cover = frame(row(*(column(label(f.accessibleName(), "small"), f, gap=2) for f in fields)))
        self.letters = named(QPlainTextEdit(), "Your letters")
        self.letters.setPlaceholderText("ABBAB CE-DA …   or   1. A  2. B  3. B …")
        self.letters.setTabChangesFocus(True)
        self.message = label()
        self.message.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.submit = button("Mark the paper", self._submit, "primary", tip="Ctrl+Enter")
        shortcut(self, self.submit.click, "Ctrl+Return", "Ctrl+Enter")
        title, about = "Mark a printed paper", "Copy these four from the foot of its cover."
        if sitting:
            title, about = sitting.title, describe(context, sitting)
        buttons = row(STRETCH, button("Cancel", self.reject), self.submit)
        about_it = (label(title, "heading"), label(about, "muted"), cover, label(_HOW))
        form = column(*about_it, self.letters, gap=8)
        form.setStretchFactor(self.letters, 1)
        self.setLayout(column(scrolling(frame(form)), self.message, buttons, margins=(20, 12)))
        self.letters.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Ignored)
        self.letters.setMinimumHeight(round(56 * context.theme.zoom))
        cover.setVisible(sitting is None)
        self.submit.setDefault(True)
        (self.letters if sitting else self.seed).setFocus()
        self.resize((QSize(600, 400) * context.theme.zoom).boundedTo(parent.window().size()))

    def _submit(self) -> None:
        context, code, typed = self._context, self.code.text(), self.letters.toPlainText()
        store, clock = context.store, context.clock
        if stored := self._sitting or on_paper.stored_paper(store, code):
            self._mark(partial(on_paper.mark_stored, store, clock, stored, typed))
            return
        if not self.seed.text() or len(code) != on_paper.CODE_LENGTH:
            self._tell("Enter the seed and the six-digit check code from the cover.", "bad")
            (self.code if self.seed.text() else self.seed).setFocus()
            return

        def drawn(paper: "Future[Paper]") -> None:
            self.submit.setEnabled(True)
            if self.isVisible():
                self._mark(lambda: on_paper.mark_redrawn(store, clock, paper.result(), code, typed))

        self.letters.setFocus()
        self.submit.setEnabled(False)
        self._tell("Drawing the paper again…", "")
        cover = self.exam.currentData(), int(self.seed.text()), self.paper_size.currentData()
        context.worker.run_to_the_end(partial(assemble, context.bank, *cover), drawn)

    def _mark(self, mark: Callable[[], Sitting]) -> None:
        try:
            sitting = mark()
        except UserError as error:
            self._tell(str(error), "bad")
            self.letters.setFocus()
            return
        self.accept()
        self.marked.emit(sitting)

    def _tell(self, message: str, tone: str) -> None:
        self.message.setText(message)
        self.letters.setAccessibleDescription(message)
        set_tone(self.message, tone)


def describe(context: Context, sitting: Sitting) -> str:
    printed = format_date(context.local_time(sitting.started_at))
    questions = counted(len(context.store.attempts_in(sitting)), "question")
    return f"{questions}, printed {printed}, check code {on_paper.code_of(context.store, sitting)}"
