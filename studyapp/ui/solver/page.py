"""What the solver's two pages share: a form beside its results, worked again at each pause."""

from collections.abc import Callable
from concurrent.futures import Future
from functools import partial
from pathlib import Path
from typing import Any, Generic, TypeVar

from PySide6.QtCore import QTimer, Signal
from PySide6.QtWidgets import QFileDialog, QLayout, QMenu, QSpinBox, QWidget

from rules.core.working import FIRST_LAW_YEAR, LAST_LAW_YEAR
from studyapp.study.solver.draft import Draft
from studyapp.ui.context import Context
from studyapp.ui.solver.form import FormView
from studyapp.ui.widgets.folding import Folding, strip
from studyapp.ui.widgets.parts import STRETCH, button, column, frame, label, named, row
from studyapp.ui.widgets.split import Split

D = TypeVar("D", bound=Draft)

PROBLEM_FILES = "Problems (*.yaml *.yml *.json);;All files (*)"
_PAUSE_MILLISECONDS = 250


class SolverPage(QWidget, Generic[D]):
    edited = Signal()

    def __init__(self, context: Context, draft: D, open_file: Callable[[], None]) -> None:
        super().__init__()
        self._context = context
        self.draft = draft
        self._replaced: D | None = None
        self._job: Future[Any] | None = None
        self._pause = QTimer(self, singleShot=True, interval=_PAUSE_MILLISECONDS)
        self._pause.timeout.connect(self.work)
        self.title = label("", "heading")
        self.undo = button("Undo", self._undo, "quiet", tip="Bring back the facts you had before")
        self.undo.setEnabled(False)
        self.example = button("Example", self._show_example, "quiet", tip="Fill in an example")
        self.clear = button("Clear", self._clear, "quiet", tip="Empty every field")
        self.law_year = named(QSpinBox(), "Law year")
        self.law_year.setRange(FIRST_LAW_YEAR, LAST_LAW_YEAR)
        self.law_year.valueChanged.connect(self._set_law_year)
        self.file = button("Open or save…", lambda: None)
        self.menu = QMenu(self)
        self.menu.addAction("Open a problem…", open_file)
        self.menu.addAction("Save this problem…", self._save)
        self.file.setMenu(self.menu)
        self.pdf = button("Save as PDF", self._save_pdf)
        self.form = FormView()
        self.form.changed.connect(self._changed)

    def _lay_out(self, title: QLayout, results: QWidget, *above_form: QWidget) -> None:
        year = row(8, label("Law year", wrap=False), self.law_year)
        tools = strip("header", year, row(self.undo, self.example, self.clear, gap=0), (12, 6))
        saving = row(STRETCH, self.file, self.pdf, gap=6)
        header = Folding((title, 1), (saving, 0), role="header", margins=(12, 8))
        self.sides = Split(self._context.store)
        facts = column(tools, *above_form, self.form, gap=0)
        facts.setStretch(facts.count() - 1, 1)
        self.sides.hold(frame(facts), frame(column(results), "panel"))
        self.sides.divide("solver", 0.47)
        layout = column(header, self.sides, gap=0)
        layout.setStretch(1, 1)
        self.setLayout(layout)

    @property
    def is_busy(self) -> bool:
        return self._pause.isActive() or self._job is not None

    def show_draft(self, draft: D, replacing: D | None = None) -> None:
        """`replacing` is what Undo will bring back."""
        self.draft, self._replaced = draft, replacing
        self.undo.setEnabled(replacing is not None)
        self.law_year.blockSignals(True)
        self.law_year.setValue(draft.law_year)
        self.law_year.blockSignals(False)
        self._show_form()
        self.work()

    def rest(self) -> None:
        """Take in a cell that is still being typed, and start no more work."""
        if (focused := self.form.focusWidget()) is not None:
            focused.clearFocus()
        self._pause.stop()

    def _changed(self) -> None:
        self._job = None
        self._pause.start()

    def work(self) -> None:
        self._pause.stop()
        draft = self.draft.copy()

        def show(done: "Future[Any]") -> None:
            if done is self._job:
                self._job = None
                self._show_worked(draft, done)

        self._job = self._context.worker.run(partial(self._worked, draft), show)
        self.edited.emit()

    def _set_law_year(self, year: int) -> None:
        self.draft.law_year = year
        self._changed()

    def _undo(self) -> None:
        if self._replaced:
            self.show_draft(self._replaced)

    def _supply(self, figure: str, year: int) -> None:
        place = self.draft.supply(figure, year)
        self.show_draft(self.draft, self._replaced)
        self.form.go_to(place)

    def _save(self) -> None:
        self.rest()
        suggested = Path.home() / f"{self.draft.rule.replace('_', '-')}.yaml"
        name, _ = QFileDialog.getSaveFileName(
            self, "Save the problem", str(suggested), PROBLEM_FILES
        )
        self.work()
        if name:
            self.draft.save(Path(name))
            self._context.notify(f"The problem is saved as {name}.")

    def _show_form(self) -> None:
        raise NotImplementedError

    def _worked(self, draft: D) -> Any:
        """On the worker's thread."""
        raise NotImplementedError

    def _show_worked(self, draft: D, done: "Future[Any]") -> None:
        raise NotImplementedError

    def _show_example(self) -> None:
        raise NotImplementedError

    def _clear(self) -> None:
        raise NotImplementedError

    def _save_pdf(self) -> None:
        raise NotImplementedError
