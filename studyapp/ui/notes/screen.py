"""The Notes screen."""

from collections.abc import Callable
from concurrent.futures import Future
from functools import partial
from typing import Any

from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QStackedWidget

from studyapp.bank.reference.law_changes import law_changes
from studyapp.bank.reference.library import Library, Query
from studyapp.ui.context import Context
from studyapp.ui.notes.changes import ChangesPage
from studyapp.ui.notes.lists import HitList, TopicList
from studyapp.ui.notes.topic import TopicPage
from studyapp.ui.widgets.folding import Folding
from studyapp.ui.widgets.page import Page
from studyapp.ui.widgets.parts import (
    button,
    column,
    counted,
    drop_down,
    frame,
    label,
    row,
    search_box,
    set_options,
    shortcut,
    tab_bar,
)
from studyapp.ui.widgets.screen import ReadingColumn, Screen

_TOPICS, _GLOSSARY, _CHANGES = range(3)
_LIST_WIDTH, _LEAST_LIST_WIDTH = 290, 200
_MOST_HITS = 100


class NotesScreen(Screen):
    """A request is the id of a topic."""

    def __init__(self, context: Context) -> None:
        super().__init__(context)
        self._bank, self._exam = context.bank, ""
        self._topics: list[str] = []
        self._jobs: dict[object, Future[Any]] = {}
        self.tabs = tab_bar("Part of the notes", "Topics", "Glossary", "Then and now")
        self.search = search_box("Search the notes", self._refresh)
        self.exam = drop_down("Exam whose topics are shown", {})
        self.exam.setSizeAdjustPolicy(self.exam.SizeAdjustPolicy.AdjustToContents)
        self.sheet = button("Revision sheet (PDF)", self._save_sheet, tip="Your exam's notes")
        self.topics = TopicList()
        self.status = label("", "muted")
        self.status.setIndent(8)
        self.hits = HitList(context.theme)
        self.topic = TopicPage(context)
        self.glossary = Page(context.theme, "Glossary")
        self.changes = ChangesPage(context)
        self._lay_out()
        self._connect()

    def _lay_out(self) -> None:
        theme = self.context.theme
        self._lists = frame(column(self.status, self.topics, self.hits, margins=(10, 14)))
        self._fit()
        self._pages = QStackedWidget()
        self._pages.addWidget(frame(row(self._lists, self.topic, gap=0)))
        self._pages.addWidget(ReadingColumn(theme, label("Glossary", "title"), self.glossary))
        self._pages.addWidget(self.changes)
        tools = row(self.search, self.exam, self.sheet)
        header = Folding(
            (row(self.tabs, 8), 0), (tools, 1), role="header", margins=(16, 6), least_ems=58
        )
        layout = column(header, self._pages, gap=0)
        layout.setStretch(1, 1)
        self.setLayout(layout)

    def _fit(self) -> None:
        wanted = round(_LIST_WIDTH * self.context.theme.zoom)
        self._lists.setFixedWidth(min(wanted, max(self.width() // 3, _LEAST_LIST_WIDTH)))

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._fit()

    def _connect(self) -> None:
        self.search.returnPressed.connect(self._next_hit)
        shortcut(self, self._start_search, "Ctrl+F")
        for each in (self.topics, self.hits):
            each.itemActivated.connect(lambda: self.topic.setFocus())
        self.tabs.currentChanged.connect(self._refresh)
        self.changes.year.currentIndexChanged.connect(self._refresh)
        self.exam.currentIndexChanged.connect(lambda: self._list_topics(self.topic.topic))
        self.topics.currentRowChanged.connect(self._refresh)
        self.hits.currentRowChanged.connect(self._show_hit)
        self.context.theme.changed.connect(self._fit)

    def enter(self, request: object) -> None:
        context, bank = self.context, self.context.bank
        topic = request if isinstance(request, str) else self.topic.topic
        if bank is not self._bank:
            self._bank, self._jobs = bank, {}
            self.topic.forget()
        exam = self.exam.currentData() if context.exam == self._exam else context.exam
        self._exam = context.exam
        if isinstance(request, str):
            exam = context.exam if request in bank.topics_of(context.exam) else ""
            self.search.clear()
            self.tabs.setCurrentIndex(_TOPICS)
        exams: dict[object, str] = {name: each.name for name, each in bank.blueprints.items()}
        set_options(self.exam, exams | {"": "All exams"}, exam)
        self._list_topics(topic)
        useful = (self.topics, self.hits, self.tabs)
        next(each for each in useful if each.isVisibleTo(self)).setFocus()

    def _list_topics(self, chosen: str) -> None:
        bank, exam = self._bank, self.exam.currentData()
        topics = bank.notes.keys() & (bank.topics_of(exam) if exam else bank.notes)
        self._topics = sorted(topics, key=lambda topic: (bank.topic_title(topic).lower(), topic))
        self.topics.blockSignals(True)
        self.topics.clear()
        self.topics.addItems([bank.topic_title(topic) for topic in self._topics])
        self.topics.setCurrentRow(self._topics.index(chosen) if chosen in self._topics else 0)
        self.topics.blockSignals(False)
        self._refresh()

    @property
    def _query(self) -> Query:
        return Query(self.search.text())

    def _loaded(self, load: Callable[..., Any]) -> Any:
        """What `load` makes of the bank, or None until the worker is done with it."""
        if load not in self._jobs:
            job = partial(load, self._bank)
            self._jobs[load] = self.context.worker.run(job, lambda _: self._refresh())
        return self._jobs[load].result() if self._jobs[load].done() else None

    def _refresh(self) -> None:
        tab = self.tabs.currentIndex()
        self._pages.setCurrentIndex(tab)
        if tab == _TOPICS:
            self._show_topics()
        elif tab == _GLOSSARY:
            library = self._loaded(Library)
            terms = library.glossary(self._query, self._topics) if library else "Reading the notes…"
            self.glossary.show_markdown(terms or "No term matches.")
        elif known := self._loaded(law_changes):
            self.changes.show_changes(known, self._query, self._topics)

    def _show_topics(self) -> None:
        query = self._query
        self.topics.setVisible(not query.words)
        self.hits.setVisible(bool(query.words))
        self.status.setVisible(bool(query.words) or not self._topics)
        if query.words:
            self._show_hits(query)
        elif self._topics:
            self.topic.show_topic(self._topics[self.topics.currentRow()], query)
        else:
            self.status.setText("This exam has no notes.")

    def _show_hits(self, query: Query) -> None:
        library = self._loaded(Library)
        hits = library.search(query, self._topics) if library else []
        self.hits.show_hits(hits[:_MOST_HITS], query)
        if not library:
            self.status.setText("Searching…")
        elif hits:
            cut = f"The first {_MOST_HITS} of " if len(hits) > _MOST_HITS else ""
            self.status.setText(cut + counted(len(hits), "passage"))
        else:
            elsewhere = library.search(query, list(library.notes))
            hint = " Choose “All exams” to see what other topics have." if elsewhere else ""
            self.status.setText(f"Nothing matches.{hint}")

    def _show_hit(self, position: int) -> None:
        if position >= 0:
            hit = self.hits.hits[position]
            self.topics.blockSignals(True)
            self.topics.setCurrentRow(self._topics.index(hit.topic))
            self.topics.blockSignals(False)
            self.topic.show_topic(hit.topic, self._query, hit.occurrence)

    def _next_hit(self) -> None:
        if self.hits.isVisible() and self.hits.count():
            self.hits.setCurrentRow((self.hits.currentRow() + 1) % self.hits.count())

    def _start_search(self) -> None:
        self.search.setFocus()
        self.search.selectAll()

    def _save_sheet(self) -> None:
        from studyapp.ui.exports import save_revision_sheet

        save_revision_sheet(self, self.context)
