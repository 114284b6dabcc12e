"""The solver. It remembers the last problem typed for each rule, and which rule was open."""

import contextlib
from dataclasses import asdict
from pathlib import Path

from PySide6.QtWidgets import QFileDialog, QStackedWidget

from rules import RuleError, find_rule
from studyapp.study.solver.draft import Draft
from studyapp.study.solver.entries import fits
from studyapp.ui.context import Context
from studyapp.ui.solver.bench import PROBLEM_FILES, Bench
from studyapp.ui.solver.chooser import Chooser
from studyapp.ui.widgets.parts import column
from studyapp.ui.widgets.screen import Screen

_SETTING = "solver"


class SolverScreen(Screen):
    """A request is one of a variant's `problems`, with its `law_year` added."""

    def __init__(self, context: Context) -> None:
        super().__init__(context)
        self.chooser = Chooser(context, self._open_file, self._show_bench)
        self.bench = Bench(context, self._open_file, self._show_chooser)
        self._pages = QStackedWidget()
        self._pages.addWidget(self.chooser)
        self._pages.addWidget(self.bench)
        self.setLayout(column(self._pages))
        self.chooser.chosen.connect(self.open_rule)
        self.bench.edited.connect(self._keep)

    def enter(self, request: object) -> None:
        if isinstance(request, dict):
            self._open(Draft.of(request["rule"], request["facts"], request["law_year"]))
        elif self._pages.currentWidget() is self.bench:
            self.bench.work()
            self._show_bench()
        elif not self.bench.draft.rule and (
            last := self._kept(self.context.store.setting(_SETTING))
        ):
            self._open(last)
        else:
            self._show_chooser()

    def leave(self) -> None:
        self.bench.rest()
        self._keep()

    def open_rule(self, rule_id: str) -> None:
        self._keep()
        self._open(self._kept(rule_id) or Draft.of(rule_id))

    def _open(self, draft: Draft) -> None:
        self._keep()
        before = self._kept(draft.rule)
        self.bench.show_draft(draft, None if before == draft else before)
        self._show_bench()

    def _open_file(self) -> None:
        name, _ = QFileDialog.getOpenFileName(
            self, "Open a problem", str(Path.home()), PROBLEM_FILES
        )
        if name:
            self._open(Draft.load(Path(name), self.bench.draft.rule or None))

    def _show_bench(self) -> None:
        self._pages.setCurrentWidget(self.bench)
        self.bench.form.setFocus()

    def _show_chooser(self) -> None:
        self._pages.setCurrentWidget(self.chooser)
        self.chooser.back.setVisible(bool(self.bench.draft.rule))
        self.chooser.enter()

    def _keep(self) -> None:
        if (draft := self.bench.draft).rule:
            self.context.store.set_setting(f"{_SETTING}.{draft.rule}", asdict(draft))
            self.context.store.set_setting(_SETTING, draft.rule)

    def _kept(self, rule_id: str | None) -> Draft | None:
        if kept := self.context.store.setting(f"{_SETTING}.{rule_id}"):
            with contextlib.suppress(RuleError):  # A newer version may have had more rules.
                draft = Draft(find_rule(kept["rule"]).id, kept["law_year"], kept["entries"])
                if fits(draft.form, draft.entries):
                    return draft
                self.context.store.set_aside(f"{_SETTING}.{rule_id}")
        return None
