"""Review: every past question and exam."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QCheckBox, QStackedWidget

from studyapp.store.records import Sitting
from studyapp.store.store import Filter
from studyapp.study.coach.record import caught_up
from studyapp.ui.context import Context
from studyapp.ui.widgets.folding import Folding
from studyapp.ui.widgets.history import History
from studyapp.ui.widgets.parts import (
    STRETCH,
    column,
    drop_down,
    frame,
    label,
    row,
    search_box,
    set_options,
    shortcut,
    tab_bar,
)
from studyapp.ui.widgets.report import Report, finished_on
from studyapp.ui.widgets.screen import Screen

_QUESTIONS, _EXAMS = 0, 1


class ReviewScreen(Screen):
    """A request is a finished `Sitting`, whose report is then shown."""

    def __init__(self, context: Context) -> None:
        super().__init__(context)
        self._sittings: dict[int, Sitting] = {}
        self.tabs = tab_bar("What to review", "Questions", "Mock exams")
        self.search = search_box("Search past questions", self._refresh)
        self.topic = drop_down("Topic", {})
        self.topic.setSizeAdjustPolicy(
            self.topic.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon
        )
        self.topic.setMinimumContentsLength(14)
        self.topic.view().setTextElideMode(Qt.TextElideMode.ElideRight)
        self.wrong = QCheckBox("Wrong")
        self.bookmarked = QCheckBox("Bookmarked")
        self.flagged = QCheckBox("Flagged")
        self.flagged.setToolTip("Flagged during a mock exam")
        self.search.setMinimumWidth(180)
        narrowing = Folding(
            (self.topic, 1), (row(self.wrong, self.bookmarked, self.flagged, STRETCH), 0)
        )
        self._filters = Folding((self.search, 1), (narrowing, 2))
        self.sitting = drop_down("Mock exam", {})
        self.sitting.setSizeAdjustPolicy(self.sitting.SizeAdjustPolicy.AdjustToContents)
        self._chooser = frame(row(self.sitting, STRETCH))
        self.history = History(context)
        self.report = Report(context)
        self.no_exams = label("Once you have sat a mock exam, its report is kept here.", "muted")
        self.no_exams.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self._pages = QStackedWidget()
        for page in (self.history, self.report, self.no_exams):
            self._pages.addWidget(page)
        header = Folding(
            (row(self.tabs, 8), 0),
            (self._filters, 1),
            (self._chooser, 1),
            role="header",
            margins=(16, 6),
        )
        layout = column(header, self._pages, gap=0)
        layout.setStretch(1, 1)
        self.setLayout(layout)
        shortcut(self, self._start_search, "Ctrl+F")
        for signal in (
            self.tabs.currentChanged,
            self.topic.currentIndexChanged,
            self.sitting.currentIndexChanged,
        ):
            signal.connect(self._refresh)
        for box in (self.wrong, self.bookmarked, self.flagged):
            box.toggled.connect(self._refresh)

    def enter(self, request: object) -> None:
        context, bank = self.context, self.context.bank
        topics = sorted(bank.by_topic, key=bank.topic_title)
        set_options(self.topic, {"": "All topics", **{t: bank.topic_title(t) for t in topics}})
        self._sittings = {sitting.id: sitting for sitting in context.store.finished_sittings()}
        titles: dict[object, str] = {
            sitting.id: f"{sitting.title}, {finished_on(context, sitting)}: {sitting.score:.0%}"
            for sitting in self._sittings.values()
        }
        set_options(self.sitting, titles, request.id if isinstance(request, Sitting) else None)
        if isinstance(request, Sitting):
            self.tabs.blockSignals(True)
            self.tabs.setCurrentIndex(_EXAMS)
            self.tabs.blockSignals(False)
        self._refresh()
        useful = (self.history.list, self.report.tabBar(), self.tabs)
        next(each for each in useful if each.isVisibleTo(self)).setFocus()

    def leave(self) -> None:
        """A mock ends here, and its study day is settled before the time zone can change."""
        caught_up(self.context.store, self.context.clock)

    def _start_search(self) -> None:
        self.tabs.setCurrentIndex(_QUESTIONS)
        self.search.setFocus()
        self.search.selectAll()

    def _refresh(self) -> None:
        questions = self.tabs.currentIndex() == _QUESTIONS
        self._filters.setVisible(questions)
        self._chooser.setVisible(not questions)
        self.sitting.setVisible(bool(self._sittings))
        if questions:
            wanted = Filter(
                topic=self.topic.currentData() or None,
                wrong_only=self.wrong.isChecked(),
                bookmarked_only=self.bookmarked.isChecked(),
                flagged_only=self.flagged.isChecked(),
                search=self.search.text(),
            )
            nothing_yet = "Every question that you answer is kept here, exactly as you saw it."
            self._pages.setCurrentWidget(self.history)
            self.history.show_filter(
                wanted, nothing_yet if wanted == Filter() else "Nothing matches."
            )
        elif self._sittings:
            self._pages.setCurrentWidget(self.report)
            self.report.show_sitting(self._sittings[self.sitting.currentData()])
        else:
            self._pages.setCurrentWidget(self.no_exams)
