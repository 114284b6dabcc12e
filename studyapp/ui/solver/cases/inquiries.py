"""Two questions about an answer of a case: "I got a different number" and "Solve for"."""

from collections.abc import Callable
from functools import partial
from typing import Any

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QLineEdit, QWidget

from rules.model.resolver.answer import Answer
from rules.unknown.finding import FIND
from studyapp.study.solver import goal
from studyapp.study.solver.cases.answers import Reply
from studyapp.study.solver.cases.draft import CaseDraft
from studyapp.study.solver.cases.mistakes import diagnose_case
from studyapp.study.solver.mistakes import Diagnosis
from studyapp.ui.solver.editor import Options
from studyapp.ui.solver.inquiries import DifferentNumber
from studyapp.ui.widgets.parts import button, column, label, named, row, set_options

_MOST_UNKNOWNS = 500


class CaseDifferentNumber(DifferentNumber):
    _case: dict[str, Any]
    _answer: Answer | None = None

    def show_answer(self, case: dict[str, Any], answer: Answer | None) -> None:
        self._case, self._answer, self._asked = case, answer, None
        self.reply.show_markdown("")

    def _job(self) -> Callable[[], Diagnosis] | None:
        bank, typed = self._context.bank, self.typed.text()
        if self._answer is None:
            return None
        return partial(diagnose_case, bank, self._case, self._answer, bank.figures, typed)


class FindFact(QWidget):
    """The fact is found by asking one more thing of the case."""

    ask_wanted = Signal(str)

    def __init__(self) -> None:
        super().__init__()
        self._ask = ""
        self.unknown = named(Options(), "The fact to find")
        self.so_that = label()
        self.target = named(QLineEdit(placeholderText="Target"), "The target")
        self.target.returnPressed.connect(self._solve)
        self.go = button("Solve", self._solve, "primary")
        about = label("Find any number on the form, which may be blank:", "muted")
        parts = (about, self.unknown, self.so_that, row(self.target, self.go))
        self.setLayout(column(*parts, gap=8, margins=(14, 12)))

    def show_answer(self, draft: CaseDraft, reply: Reply | None) -> None:
        found = FIND.fullmatch(reply.ask) if reply else None
        self._ask = found[2] if found else reply.ask if reply else ""
        title = self._ask if found or not reply else reply.title
        self.so_that.setText(f"so that {title} comes to" if reply else "First pick what to find.")
        self.go.setEnabled(bool(reply))
        _, reading = draft.read()
        unknowns = list(goal.unknowns(draft).items())[:_MOST_UNKNOWNS]
        paths = reading.paths()
        set_options(
            self.unknown, {paths[at].removeprefix("facts."): t for at, t in unknowns if at in paths}
        )

    def _solve(self) -> None:
        if self._ask and self.unknown.currentData() and self.target.text().strip():
            fact, target = self.unknown.currentData(), self.target.text().strip()
            self.ask_wanted.emit(f"find {fact} so that {self._ask} is {target}")
