"""A case being described: the facts in use, beside what is asked of them."""

from collections.abc import Callable
from concurrent.futures import Future
from dataclasses import replace
from pathlib import Path

from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QFileDialog, QMenu

from rules.core.working import FIRST_LAW_YEAR
from studyapp.errors import UserError
from studyapp.files.documents import read_yaml
from studyapp.files.text import read_text
from studyapp.paths import EXAMPLE_CASE
from studyapp.render.case_solution import narrate_answer
from studyapp.study.solver.answers import Told, as_document
from studyapp.study.solver.cases.answers import Replies, replies_to
from studyapp.study.solver.cases.census import read_census
from studyapp.study.solver.cases.draft import PLAN_YEAR, CaseDraft
from studyapp.study.solver.cases.form import Addable, addable_facts, in_use, make_room
from studyapp.study.solver.finding import ranked
from studyapp.ui.context import Context
from studyapp.ui.solver.cases.picker import Picker
from studyapp.ui.solver.cases.results import CaseResults
from studyapp.ui.solver.page import SolverPage
from studyapp.ui.widgets.folding import Folding
from studyapp.ui.widgets.parts import button, counted, row

_CENSUS_FILES = "Tables (*.csv *.tsv *.txt);;All files (*)"


def _facts_matching(typed: str) -> dict[str, object]:
    def texts(fact: Addable) -> tuple[str, ...]:
        return fact.title.replace("(given)", " " * 100), " ".join(fact.names), fact.help

    facts = ranked(addable_facts(), texts, typed) if typed.strip() else addable_facts()
    return {fact.title: fact for fact in facts}


class CasePage(SolverPage[CaseDraft]):
    def __init__(
        self, context: Context, open_file: Callable[[], None], choose_rule: Callable[[], None]
    ) -> None:
        super().__init__(context, CaseDraft.blank(), open_file)
        self.title.setText("Solver")
        self.law_year.setMinimum(FIRST_LAW_YEAR - 1)
        self.law_year.setSpecialValueText("Plan year")
        self.one_rule = button("Work one rule…", choose_rule, "quiet")
        self.add_fact = Picker(
            "Add a fact", "Add a fact: early retirement, assets…", _facts_matching
        )
        self.add_fact.picked.connect(lambda fact: self._go_to(list(fact.names), by_name=True))
        self.census = button("Census…", lambda: None)
        self.census.setMenu(menu := QMenu(self))
        menu.addAction("Paste from a spreadsheet", self.paste_census)
        menu.addAction("Open a CSV file…", self.open_census)
        self.results = CaseResults(context)
        title = row(self.title, self.one_rule)
        title.setStretch(0, 1)
        adding = Folding((self.add_fact, 1), (self.census, 0), gap=6, margins=(20, 8))
        self._lay_out(title, self.results, adding)
        self.results.asked.changed.connect(self.work)
        self.results.fact_wanted.connect(self._go_to_path)
        self.results.stage_wanted.connect(lambda address: self._go_to(["given", address]))
        self.results.figure_wanted.connect(self._supply)

    @property
    def is_busy(self) -> bool:
        return super().is_busy or self.results.is_busy

    def _show_form(self) -> None:
        whole, entries = self.draft.form, self.draft.entries
        facts = in_use(whole.fields[0], [entries["facts"]])
        self.results.asked.hold(self.draft.asks)
        self.form.show_draft(self.draft, "", replace(whole, fields=(facts, whole.fields[1])))

    def _set_law_year(self, year: int) -> None:
        super()._set_law_year(PLAN_YEAR if year < FIRST_LAW_YEAR else year)

    def _worked(self, draft: CaseDraft) -> Replies:
        return replies_to(draft, self._context.bank.figures)

    def _show_worked(self, draft: CaseDraft, done: "Future[Replies]") -> None:
        replies = Replies({})
        try:
            replies = done.result()
        finally:
            # Even after a fault in the program, the answers to other facts must not stay on show.
            wrong = [f for each in replies.replies if not each.is_missing for f in each.faults]
            self.form.mark(tuple(dict.fromkeys([*replies.faults, *wrong])))
            self.results.show_replies(draft, replies)
            self.pdf.setEnabled(any(each.answer for each in replies.replies))

    def _go_to_path(self, path: str) -> None:
        """A person's name may have dots of its own."""
        section, _, rest = path.partition(".")
        name = next((each for each in self.draft.people if rest.startswith(f"{each}.")), None)
        if section == "people" and name:
            self._go_to([section, name, *rest[len(name) + 1 :].split(".")])
        else:
            self._go_to([section, rest] if section == "given" else path.split("."))

    def _go_to(self, path: list[str], *, by_name: bool = False) -> None:
        self.rest()
        place = make_room(self.draft.entries, path, by_name=by_name)
        self.show_draft(self.draft, self._replaced)
        self.form.go_to(place)

    def paste_census(self) -> None:
        self._take_census(QGuiApplication.clipboard().text())

    def open_census(self) -> None:
        name, _ = QFileDialog.getOpenFileName(
            self, "Open a census", str(Path.home()), _CENSUS_FILES
        )
        if name:
            self._take_census(read_text(Path(name)))

    def _take_census(self, text: str) -> None:
        census, draft = read_census(text), self.draft.copy()
        said = f"The census has {counted(len(census.rows), 'row')}."
        draft.entries["facts"]["people"] = census.rows
        self.show_draft(draft, self.draft)
        self.form.go_to(("facts", "people"))
        if census.left_out:
            said += f" These columns name no fact, and were left out: {', '.join(census.left_out)}."
        self._context.notify(said, "warn" if census.left_out else "good")

    def _show_example(self) -> None:
        example = CaseDraft.of_case(read_yaml(EXAMPLE_CASE))
        self.show_draft(replace(example, law_year=self.draft.law_year), self.draft)
        self.form.verticalScrollBar().setValue(0)

    def _clear(self) -> None:
        self.show_draft(CaseDraft.blank(self.draft.law_year), self.draft)
        self.form.verticalScrollBar().setValue(0)

    def _save_pdf(self) -> None:
        from studyapp.ui.exports import save_solution_pdf

        replies = self._worked(self.draft).replies
        reply = replies[self.results.asked.position] if replies else None
        if reply is None or reply.answer is None:
            raise UserError("There is no solution to save. Choose an answer from the list.")
        assumed = "".join(f"\n- {each.text}" for each in reply.answer.assumed)
        markdown = narrate_answer(reply.answer).markdown + f"\n\nAssumed:\n{assumed}" * bool(
            assumed
        )
        dated = replace(self.draft, law_year=reply.answer.law_year)
        document = as_document(dated, Told(reply.title, reply.result, markdown))
        save_solution_pdf(self, self._context, reply.title, document)
