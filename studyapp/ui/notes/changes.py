"""Then and now: what is obsolete in an old paper."""

from collections.abc import Sequence

from studyapp.bank.reference.law_changes import PAPER_YEARS, LawChanges, figures_table, obsolete_in
from studyapp.bank.reference.library import Query
from studyapp.ui.context import Context
from studyapp.ui.widgets.page import Page
from studyapp.ui.widgets.parts import counted, drop_down, label, row, set_options
from studyapp.ui.widgets.screen import ReadingColumn

_USUAL_YEAR = 2019
_CAUTION = (
    "A paper set early in a year may follow the law of the year before. "
    "“Unconfirmed” marks what was not checked against the text of the law."
)


class ChangesPage(ReadingColumn):
    def __init__(self, context: Context) -> None:
        self.year = drop_down("Year of the old paper", {})
        self.summary = label("", "body")
        self.page = Page(context.theme, "Changes in the law")
        prompt = label("My paper is from", wrap=False)
        prompt.setBuddy(self.year)
        header = row(label("Then and now", "title"), prompt, self.year)
        header.setStretch(0, 1)
        super().__init__(context.theme, header, self.summary, label(_CAUTION, "small"), self.page)
        self._context = context
        years: dict[object, str] = {year: str(year) for year in reversed(PAPER_YEARS)}
        set_options(self.year, years, _USUAL_YEAR)

    def show_changes(self, known: LawChanges, query: Query, topics: Sequence[str]) -> None:
        bank, year = self._context.bank, self.year.currentData()
        sections, count = [], 0
        for topic, changes in obsolete_in(known, year, topics).items():
            if shown := [change.markdown for change in changes if query.matches(change.markdown)]:
                sections += [f"## {bank.topic_title(topic)}", *shown]
                count += len(shown)
        if not query.words and (table := figures_table(bank, known, year, topics)):
            sections += ["## Yearly figures", table]
        among = " that match your search" if query.words else ""
        self.summary.setText(
            f"Points of {year} law{among} that no longer hold: {count}."
            if query.words or not count
            else f"A paper from {year} is out of date on {counted(count, 'point')} of law."
        )
        self.page.show_markdown("\n\n".join(sections))
