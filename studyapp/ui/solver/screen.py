"""The solver. It remembers the case, the last problem typed for each rule, and which was open."""

import contextlib
from collections.abc import Callable
from concurrent.futures import Future
from dataclasses import asdict
from pathlib import Path
from typing import Any

from PySide6.QtWidgets import QFileDialog, QStackedWidget

from rules import DEFAULT_LAW_YEAR, RuleError, find_rule
from studyapp.files.documents import read_yaml
from studyapp.study.solver.cases.draft import CASE, CaseDraft, is_case
from studyapp.study.solver.cases.form import addable_facts
from studyapp.study.solver.draft import Draft
from studyapp.study.solver.entries import fits
from studyapp.ui.context import Context
from studyapp.ui.solver.cases.asked import stage_listings
from studyapp.ui.solver.cases.page import CasePage
from studyapp.ui.solver.chooser import Chooser
from studyapp.ui.solver.page import PROBLEM_FILES, SolverPage
from studyapp.ui.solver.rule_page import RulePage
from studyapp.ui.widgets.parts import column
from studyapp.ui.widgets.screen import Screen

_SETTING = "solver"


class SolverScreen(Screen):
    """A request is one of a variant's `problems`, with its `law_year` added."""

    def __init__(self, context: Context) -> None:
        super().__init__(context)
        self.case_page = CasePage(context, self._open_file, self.show_chooser)
        self.chooser = Chooser(context, self._open_file, self._show_rule_page, self.show_case)
        self.rule_page = RulePage(context, self._open_file, self.show_chooser)
        self._pages = QStackedWidget()
        for page in (self.case_page, self.chooser, self.rule_page):
            self._pages.addWidget(page)
        self.setLayout(column(self._pages))
        self.has_case = self._was_entered = False
        self.chooser.chosen.connect(self.open_rule)
        self.rule_page.edited.connect(lambda: self._keep(self.rule_page))
        self.case_page.edited.connect(lambda: self._keep(self.case_page))

    def enter(self, request: object) -> None:
        is_first, self._was_entered = not self._was_entered, True
        last = self.context.store.setting(_SETTING)
        if isinstance(request, dict) and CASE in request:
            asked = request[CASE] | {"ask": request["ask"], "law_year": request["law_year"]}
            self.show_case(lambda: CaseDraft.of_case(asked))
        elif isinstance(request, dict):
            self._open(Draft.of(request["rule"], request["facts"], request["law_year"]))
        elif self._pages.currentWidget() is self.rule_page:
            self.rule_page.work()
            self._show_rule_page()
        elif self._pages.currentWidget() is self.chooser:
            self.show_chooser()
        elif is_first and last != CASE and (kept := self._kept(last)):
            self._open(kept)
        else:
            self.show_case()

    def leave(self) -> None:
        if isinstance(page := self._pages.currentWidget(), SolverPage):
            page.rest()
            self._keep(page)

    def show_case(self, other: Callable[[], CaseDraft] | None = None) -> None:
        """The model takes a second or two to load, so the first time waits on the worker."""
        self.leave()
        self._pages.setCurrentWidget(self.case_page)
        if self.has_case:
            self._fill_case(other)
            return

        def loaded(done: "Future[Any]") -> None:
            done.result()
            self._fill_case(other)
            self.context.worker.run(stage_listings)

        self.case_page.setEnabled(False)
        self.context.worker.run(addable_facts, loaded)

    def _fill_case(self, other: Callable[[], CaseDraft] | None) -> None:
        page = self.case_page
        if not self.has_case:
            kept = self._kept(CASE)
            self.has_case = True
            page.setEnabled(True)
            page.show_draft(kept if isinstance(kept, CaseDraft) else page.draft)
        if other:
            page.show_draft(other(), page.draft)
        else:
            page.work()
        if page.isVisible():
            page.form.setFocus()

    def open_rule(self, rule_id: str) -> None:
        self.leave()
        year = self.rule_page.draft.law_year if self.rule_page.draft.rule else DEFAULT_LAW_YEAR
        self._open(self._kept(rule_id) or Draft.of(rule_id, law_year=year))

    def _open(self, draft: Draft) -> None:
        self.leave()
        before = self._kept(draft.rule)
        self._show_rule_page()
        self.rule_page.show_draft(draft, None if before == draft else before)

    def _open_file(self) -> None:
        name, _ = QFileDialog.getOpenFileName(
            self, "Open a problem", str(Path.home()), PROBLEM_FILES
        )
        if name and is_case(data := read_yaml(Path(name))):
            self.show_case(lambda: CaseDraft.of_case(data, Path(name)))
        elif name:
            self._open(Draft.load(Path(name), self.rule_page.draft.rule or None))

    def _show_rule_page(self) -> None:
        self._pages.setCurrentWidget(self.rule_page)
        self.rule_page.form.setFocus()

    def show_chooser(self) -> None:
        self.leave()
        self._pages.setCurrentWidget(self.chooser)
        self.chooser.back.setVisible(bool(self.rule_page.draft.rule))
        self.chooser.enter()

    def _keep(self, page: SolverPage[Any]) -> None:
        if (draft := page.draft).rule and (page is self.rule_page or self.has_case):
            self.context.store.set_setting(f"{_SETTING}.{draft.rule}", asdict(draft))
            if page is self._pages.currentWidget():
                self.context.store.set_setting(_SETTING, draft.rule)

    def _kept(self, rule_id: str | None) -> Draft | None:
        if kept := self.context.store.setting(f"{_SETTING}.{rule_id}"):
            with contextlib.suppress(RuleError):  # A newer version may have had more rules.
                if rule_id == CASE:
                    draft: Draft = CaseDraft(CASE, kept["law_year"], kept["entries"])
                else:
                    draft = Draft(find_rule(kept["rule"]).id, kept["law_year"], kept["entries"])
                if fits(draft.form, draft.entries):
                    return draft
                self.context.store.set_aside(f"{_SETTING}.{rule_id}")
        return None
