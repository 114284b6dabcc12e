"""One rule being worked: its form beside its solution."""

from collections.abc import Callable
from concurrent.futures import Future

import rules
from studyapp.errors import UserError
from studyapp.study.solver.answers import Told, as_document, tell
from studyapp.study.solver.draft import Draft, Outcome
from studyapp.study.solver.entries import Place, blanked, put
from studyapp.ui.context import Context
from studyapp.ui.solver.page import SolverPage
from studyapp.ui.solver.results import Results
from studyapp.ui.widgets.page import typeset_ahead
from studyapp.ui.widgets.parts import button, row

_Worked = tuple[Outcome, Told | None]


class RulePage(SolverPage[Draft]):
    def __init__(
        self, context: Context, open_file: Callable[[], None], choose_rule: Callable[[], None]
    ) -> None:
        super().__init__(context, Draft(""), open_file)
        self.all_rules = button("‹ All rules", choose_rule, "quiet")
        self.results = Results(context)
        title = row(self.all_rules, self.title)
        title.setStretch(1, 1)
        self._lay_out(title, self.results)
        self.results.place_wanted.connect(self.form.go_to)
        self.results.figure_wanted.connect(self._supply)
        self.results.solve_for.value_wanted.connect(self._use_value)

    def show_draft(self, draft: Draft, replacing: Draft | None = None) -> None:
        if draft.rule != self.draft.rule:
            self.results.start_afresh()
            self.form.verticalScrollBar().setValue(0)
        super().show_draft(draft, replacing)

    def _show_form(self) -> None:
        rule = rules.find_rule(self.draft.rule)
        self.title.setText(rule.title)
        self.form.show_draft(self.draft, rule.summary)

    def _worked(self, draft: Draft) -> _Worked:
        outcome = draft.work(self._context.bank.figures)
        told = tell(outcome.working) if outcome.working else None
        if told:
            typeset_ahead(told.markdown)
        return outcome, told

    def _show_worked(self, draft: Draft, done: "Future[_Worked]") -> None:
        outcome, told = Outcome(), None
        try:
            outcome, told = done.result()
        finally:
            # Even after a fault in the program, the result of other facts must not stay on show.
            self.form.mark(outcome.faults)
            self.results.show_outcome(draft, outcome, told)
            self.pdf.setEnabled(told is not None)

    def _show_example(self) -> None:
        self.show_draft(Draft.of(self.draft.rule, law_year=self.draft.law_year), self.draft)

    def _clear(self) -> None:
        entries = {"facts": blanked(self.draft.entries["facts"])}
        self.show_draft(Draft(self.draft.rule, self.draft.law_year, entries), self.draft)
        self.form.go_to(("facts",))

    def _use_value(self, place: Place, text: str) -> None:
        draft = self.draft.copy()
        put(draft.entries, place, text)
        self.show_draft(draft, self.draft)
        self.results.tabs.setCurrentIndex(0)
        self.form.go_to(place)

    def _save_pdf(self) -> None:
        from studyapp.ui.exports import save_solution_pdf

        outcome, told = self._worked(self.draft)
        if told is None:
            raise UserError(f"There is no solution to save. {outcome.faults[0].message}")
        save_solution_pdf(self, self._context, self.title.text(), as_document(self.draft, told))
