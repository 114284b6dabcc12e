"""Two questions about a problem: "I got a different number" and "Solve for"."""

from collections.abc import Callable
from concurrent.futures import Future
from functools import partial
from typing import Any, TypeVar

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QGridLayout, QLineEdit, QWidget

from rules.core import Working
from rules.unknown.search import amount_of
from studyapp.errors import UserError
from studyapp.study.solver import goal, mistakes
from studyapp.study.solver.draft import Draft
from studyapp.study.solver.entries import Place
from studyapp.ui.context import Context
from studyapp.ui.solver.editor import Options
from studyapp.ui.widgets.page import Page
from studyapp.ui.widgets.parts import button, column, label, named, row, set_options

T = TypeVar("T")


class _Inquiry(QWidget):
    """It asks on the worker's thread, and drops a reply that the facts have overtaken."""

    def __init__(self, context: Context, name: str) -> None:
        super().__init__()
        self._context = context
        self._draft: Draft | None = None
        self._working: Working | None = None
        self._asked: Future[Any] | None = None
        self.reply = Page(context.theme, name, scrolls=True)

    @property
    def is_busy(self) -> bool:
        return self._asked is not None

    def show_problem(self, draft: Draft, working: Working | None) -> None:
        self._draft, self._working, self._asked = draft, working, None
        self.reply.show_markdown("")

    def _ask(self, job: Callable[[], T], then: Callable[[T], None]) -> None:
        def finish(done: "Future[T]") -> None:
            if done is self._asked:
                self._asked = None
                self.reply.show_markdown("")
                try:
                    then(done.result())
                except UserError as error:
                    self.reply.show_markdown(f"⚠ {error}")

        if self._asked:
            self._asked.cancel()
        self.reply.show_markdown("Working…")
        self._asked = self._context.worker.run(job, finish)


class DifferentNumber(_Inquiry):
    def __init__(self, context: Context) -> None:
        super().__init__(context, "The mistake that gives your result")
        self.typed = named(QLineEdit(), "Your result")
        self.typed.setPlaceholderText("Your result")
        self.typed.returnPressed.connect(self._find)
        self.go = button("Find the mistake", self._find, "primary")
        about = (
            "The problem is worked again with each known mistake and other assumption, and pairs."
        )
        asking = column(label(about, "muted"), row(self.typed, self.go), margins=(14, 0))
        self.setLayout(column(12, asking, self.reply, gap=0))

    def _job(self) -> Callable[[], mistakes.Diagnosis] | None:
        if not (self._draft and self._working):
            return None
        bank = self._context.bank
        figures = self._draft.figures_over(bank.figures)
        return partial(mistakes.diagnose, bank, self._working, figures, self.typed.text())

    def _find(self) -> None:
        if job := self._job():
            self._ask(job, lambda found: self.reply.show_markdown(mistakes.explained(found)))
        else:
            self.reply.show_markdown("⚠ Complete the facts first, so that there is a result.")


class SolveFor(_Inquiry):
    value_wanted = Signal(object, str)

    def __init__(self, context: Context) -> None:
        super().__init__(context, "The value that was found")
        self._places: dict[str, Place] = {}
        self._found: tuple[Place, str] | None = None
        self.unknown = named(Options(), "The fact to find")
        self.step = named(Options(), "What is to reach the target")
        self.target = named(QLineEdit(), "The target")
        self.target.setPlaceholderText("Target")
        self.target.returnPressed.connect(self._solve)
        self.go = button("Solve", self._solve, "primary")
        self.use = button("Use this value", self._use)
        asking = QGridLayout()
        asking.setContentsMargins(14, 0, 14, 0)
        asking.setSpacing(8)
        asking.setColumnStretch(1, 1)
        last = row(self.target, self.go, self.use)
        for n, words in enumerate(("Find", "so that", "comes to")):
            asking.addWidget(label(words, wrap=False), n, 0)
        asking.addWidget(self.unknown, 0, 1)
        asking.addWidget(self.step, 1, 1)
        asking.addLayout(last, 2, 1)
        self.setLayout(column(12, asking, self.reply, gap=0))
        self.use.hide()

    def show_problem(self, draft: Draft, working: Working | None) -> None:
        is_same_rule = self._draft is not None and self._draft.rule == draft.rule
        super().show_problem(draft, working)
        self.use.hide()
        unknowns = goal.unknowns(draft)
        self._places = {str(place): place for place in unknowns}
        set_options(self.unknown, {str(place): title for place, title in unknowns.items()})
        if working or not is_same_rule:
            steps = working.steps if working else []
            numeric: dict[object, str] = {
                step.name: step.label for step in steps if amount_of(step.value) is not None
            }
            set_options(self.step, {"": "The result", **numeric})

    def _solve(self) -> None:
        place = self._places.get(self.unknown.currentData())
        if not (self._draft and place):
            self.reply.show_markdown("⚠ The form shows no number to solve for.")
            return
        self.use.hide()
        asked = (place, self.target.text(), self.step.currentData() or None)
        job = partial(goal.solve_for, self._draft, self._context.bank.figures, *asked)
        self._ask(job, partial(self._show, place))

    def _show(self, place: Place, search: goal.Search) -> None:
        self.reply.show_markdown(goal.explained(search))
        self._found = (place, search.only) if search.only else None
        self.use.setVisible(bool(self._found))

    def _use(self) -> None:
        if self._found:
            self.value_wanted.emit(*self._found)
