"""What can be done with a marked question: bookmark it, annotate it, follow it up."""

from concurrent.futures import Future
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import QTimer
from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QMenu, QPlainTextEdit, QWidget

from studyapp import __version__
from studyapp.bank.catalog import Bank
from studyapp.bank.variant import Variant
from studyapp.store.records import Attempt
from studyapp.study.coach.goal import set_suspended, suspended
from studyapp.ui.context import Context
from studyapp.ui.widgets.folding import Folding
from studyapp.ui.widgets.parts import STRETCH, button, column, named, row, toggle

if TYPE_CHECKING:
    from studyapp.bank.reference.earlier_law import Comparison


def _compare(bank: Bank, variant: Variant) -> "list[Comparison]":
    from studyapp.bank.reference.earlier_law import comparisons

    return comparisons(bank, variant)


class AttemptActions(QWidget):
    def __init__(self, context: Context) -> None:
        super().__init__()
        self._context = context
        self._shown: tuple[Variant, Attempt] | None = None
        self.bookmark = toggle("Bookmark", lambda on: self._save(bookmarked=on), "quiet")
        self.notes = button("Read the notes", self._open_notes, "quiet")
        self.then_and_now = button("Then and now", self._open_comparison, "quiet")
        self._comparing: Future[list[Comparison]] | None = None
        self.more = button("More…", lambda: None, "quiet")
        self.menu = QMenu(self)
        self.more.setMenu(self.menu)
        self.note = named(QPlainTextEdit(), "Your own note on this question")
        self.note.setPlaceholderText("Your own note on this question")
        self.note.setTabChangesFocus(True)
        self.note.setFixedHeight(72)
        self.note.textChanged.connect(lambda: self._save(note=self.note.toPlainText()))
        first, rest = row(self.bookmark, self.notes), row(self.then_and_now, self.more, STRETCH)
        self.setLayout(column(Folding((first, 0), (rest, 1)), self.note))

    def show_attempt(self, variant: Variant, attempt: Attempt) -> None:
        self._shown = None
        self.note.setPlainText(attempt.note)
        self._shown = (variant, attempt)
        self._show_bookmark(attempt)
        self.notes.setVisible(variant.topic in self._context.bank.notes)
        self._look_for_earlier_law(variant)
        self.menu.clear()
        is_suspended = variant.id in suspended(self._context.store)
        title = "Bring this question back" if is_suspended else "Suspend this question"
        self.menu.addAction(title, lambda: self._suspend(not is_suspended))
        self._offer_solver(variant)
        self.menu.addAction("Save as PDF…", lambda: self._save_pdf(variant))
        self.menu.addAction("Report a problem", lambda: self._report(variant))

    def _offer_solver(self, variant: Variant) -> None:
        problems = variant.problems
        is_chain = len(problems) > 1
        menu = self.menu.addMenu("Open in the solver") if is_chain else self.menu
        for number, problem in enumerate(problems, start=1):
            title = f"{number}. {problem['title']}" if is_chain else "Open in the solver"
            request = problem | {"law_year": variant.law_year}
            menu.addAction(title, partial(self._context.open, "solver", request))

    def _show_bookmark(self, attempt: Attempt) -> None:
        self.bookmark.setChecked(attempt.bookmarked)
        self.bookmark.setText("★ Bookmarked" if attempt.bookmarked else "☆ Bookmark")

    def _save(self, **changes: object) -> None:
        if self._shown:
            variant, attempt = self._shown
            self._shown = (variant, self._context.store.change_attempt(attempt, **changes))
            self._show_bookmark(self._shown[1])

    def _suspend(self, is_suspended: bool) -> None:
        if self._shown:
            set_suspended(self._context.store, self._shown[0].id, is_suspended)
            away = "It will not come up in practice until you bring it back, from Progress."
            self._context.notify(away if is_suspended else "It can come up in practice again.")
            QTimer.singleShot(0, self, partial(self.show_attempt, *self._shown))

    def _open_notes(self) -> None:
        if self._shown:
            self._context.open("notes", self._shown[0].topic)

    def _save_pdf(self, variant: Variant) -> None:
        from studyapp.ui.exports import save_question_pdf

        save_question_pdf(self, self._context, variant)

    def _look_for_earlier_law(self, variant: Variant) -> None:
        self.then_and_now.hide()
        if self._comparing:
            self._comparing.cancel()
        job = partial(_compare, self._context.bank, variant)
        self._comparing = self._context.worker.run(job, self._offer_comparison)

    def _offer_comparison(self, done: "Future[list[Comparison]]") -> None:
        if done is self._comparing:
            self.then_and_now.setVisible(bool(done.result()))

    def _open_comparison(self) -> None:
        from studyapp.ui.notes.comparison import ComparisonDialog

        if self._shown and self._comparing:
            question, found = self._shown[0].question, self._comparing.result()
            ComparisonDialog(self, self._context.theme, question, found).open()

    def _report(self, variant: Variant) -> None:
        command = f"studyapp show {variant.id} --seed {variant.seed} --law-year {variant.law_year}"
        about = f"question {variant.id}, seed {variant.seed}, law year {variant.law_year}"
        QGuiApplication.clipboard().setText(f"EA Study {__version__}: {about}\n{command}\n")
        self._context.notify("The question's id, seed, law year and version are on the clipboard.")
