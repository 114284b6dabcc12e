"""One answer of a case: its assumptions, solution and stages, or the fact that it still needs."""

from concurrent.futures import Future
from dataclasses import dataclass
from functools import partial
from html import escape
from typing import Any

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QHeaderView, QTabWidget, QTreeWidget, QTreeWidgetItem, QWidget

from rules.core import Value
from rules.core.display import humanize
from rules.model.resolver.answer import Answer
from studyapp.render.case_solution import narrate_answer
from studyapp.study.solver.answers import in_words
from studyapp.study.solver.cases.answers import Feed, Replies, Reply, feeds_of
from studyapp.study.solver.cases.draft import CaseDraft
from studyapp.study.solver.cases.mistakes import what_ifs
from studyapp.study.solver.mistakes import value_in_words
from studyapp.ui.context import Context
from studyapp.ui.solver.cases.asked import Asked
from studyapp.ui.solver.cases.inquiries import CaseDifferentNumber, FindFact
from studyapp.ui.widgets.page import Page, typeset_ahead
from studyapp.ui.widgets.parts import (
    STRETCH,
    button,
    column,
    frame,
    label,
    named,
    row,
    scrolling,
    set_tone,
)

_START = (
    "Describe the plan and its people as the problem does, and then pick what to find. "
    "Only the facts that the answer needs will be asked for."
)
_ASSUMED_LINES = 4


@dataclass(frozen=True)
class _Told:
    markdown: str
    what_ifs: dict[str, list[tuple[Any, Value]]]


def _tell(replies: Replies, answer: Answer, figures: Any) -> _Told:
    markdown = narrate_answer(answer).markdown or "*The answer is given among the facts.*"
    typeset_ahead(markdown)
    return _Told(markdown, what_ifs(replies.case, answer, figures))


class CaseResults(QWidget):
    fact_wanted = Signal(str)
    stage_wanted = Signal(str)
    figure_wanted = Signal(str, int)

    def __init__(self, context: Context) -> None:
        super().__init__()
        self._context = context
        self._draft, self._replies = CaseDraft.blank(), Replies({})
        self._job: Future[_Told] | None = None
        self.reply: Reply | None = None
        self.asked = Asked(context)
        self.asked.chosen.connect(self._show_chosen)
        self.heading = label("Loading…", "muted")
        self.result = label("", "title")
        self.result.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.faults = label()
        self.fix = button("", self._fix, "primary")
        self.notes = named(label("", "small"), "Assumptions, and other ways to go on")
        self.notes.setTextFormat(Qt.TextFormat.RichText)
        self.notes.setTextInteractionFlags(Qt.TextInteractionFlag.TextBrowserInteraction)
        self.notes.setAlignment(Qt.AlignmentFlag.AlignTop)
        self.notes.linkActivated.connect(self._follow)
        self._notes = scrolling(self.notes)
        summary = row(column(self.heading, self.result, self.faults, gap=2), self.fix)
        summary.setStretch(0, 1)
        self._callout = frame(column(summary, margins=(16, 8)), "callout")
        self.solution = Page(context.theme, "Worked solution", scrolls=True)
        self.stages = named(QTreeWidget(), "Which stage feeds which")
        self.stages.setHeaderLabels(["Each stage, above those that feed it", "Value"])
        self.stages.header().setStretchLastSection(False)
        self.stages.header().setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
        self.stages.header().setSectionResizeMode(1, QHeaderView.ResizeMode.ResizeToContents)
        self.different = CaseDifferentNumber(context)
        self.solve_for = FindFact()
        self.solve_for.ask_wanted.connect(self.asked.add)
        self.tabs = QTabWidget(usesScrollButtons=False, elideMode=Qt.TextElideMode.ElideRight)
        self.solve_for.ask_wanted.connect(lambda: self.tabs.setCurrentIndex(0))
        named(self.tabs.tabBar(), "About this answer")
        self.tabs.addTab(self.solution, "Solution")
        self.tabs.addTab(self.stages, "Stages")
        self.tabs.addTab(self.different, "I got a different number")
        self.tabs.addTab(scrolling(frame(column(self.solve_for, STRETCH))), "Solve for")
        layout = column(self.asked, self._callout, self._notes, self.tabs, gap=6, margins=(14, 10))
        layout.setStretch(3, 1)
        self.setLayout(layout)
        for part in (self.fix, self.faults, self.result, self._notes):
            part.hide()

    @property
    def is_busy(self) -> bool:
        return self._job is not None or self.different.is_busy

    def show_replies(self, draft: CaseDraft, replies: Replies) -> None:
        self._draft, self._replies = draft, replies
        self.asked.offer_people(draft.people)
        self.asked.show_replies(replies.replies)
        self._show_chosen()

    def _show_chosen(self) -> None:
        replies = self._replies
        reply = self.reply = next(iter(replies.replies[max(self.asked.position, 0) :]), None)
        answer, faults = (reply.answer, reply.faults) if reply else (None, replies.faults)
        set_tone(self._callout, "warn" if faults else "")
        heading = _START if reply is None else reply.title
        self.heading.setText(
            f"{reply.title}, under {answer.law_year} law" if reply and answer else heading
        )
        self.result.setText(reply.result if reply and answer else "")
        self.result.setVisible(bool(answer))
        self.faults.setText(faults[0].message if faults else "")
        self.faults.setVisible(bool(faults))
        is_needed = bool(reply and (reply.is_missing or reply.figure))
        self.fix.setText("Enter it" if is_needed else "Show me")
        self.fix.setVisible(is_needed or bool(reply and reply.fact))
        self.different.show_answer(replies.case, answer)
        self.solve_for.show_answer(self._draft, reply)
        self.stages.clear()
        self._job = None
        if answer:
            _add_feed(self.stages, feeds_of(answer))
            self.stages.expandAll()
            self._show_assumed(answer, {})
            job = partial(_tell, replies, answer, self._context.bank.figures)
            self._job = self._context.worker.run(job, partial(self._show_told, answer))
        else:
            stages = (
                [
                    f'<a href="stage:{escape(s)}">{escape(humanize(s).replace(".", ": "))}</a>'
                    for s in reply.instead
                ]
                if reply
                else []
            )
            self._show_notes(
                [f"Or, if the problem gives it, enter: {', '.join(stages)}"] * bool(stages)
            )
            self.solution.show_markdown("*The solution appears here once the facts are in.*")

    def _show_told(self, answer: Answer, done: "Future[_Told]") -> None:
        if done is self._job:
            self._job = None
            told, bar = done.result(), self.solution.verticalScrollBar()
            self._show_assumed(answer, told.what_ifs)
            if told.markdown != self.solution.markdown:
                scrolled = bar.value()
                self.solution.show_markdown(told.markdown)
                bar.setValue(scrolled)

    def _show_assumed(self, answer: Answer, changes: dict[str, list[tuple[Any, Value]]]) -> None:
        """Those that are seen to change the answer come first."""
        lines = []
        for each in sorted(answer.assumed, key=lambda each: each.fact not in changes):
            others = [f"{_if(o)}: {in_words(v)}." for o, v in changes.get(each.fact, [])]
            link = f'<a href="fact:{escape(each.fact)}">Change</a>'
            lines.append(f"Assumed: {escape(each.text)} <b>{escape(' '.join(others))}</b> {link}")
        self._show_notes(lines)

    def _show_notes(self, lines: list[str]) -> None:
        self.notes.setText("<br>".join(lines))
        line = self.notes.fontMetrics().lineSpacing()
        self._notes.setMinimumHeight(line)
        self._notes.setMaximumHeight(line * min(len(lines) + 1, _ASSUMED_LINES) + 4)
        self._notes.setVisible(bool(lines))

    def _follow(self, link: str) -> None:
        kind, _, name = link.partition(":")
        (self.fact_wanted if kind == "fact" else self.stage_wanted).emit(name)

    def _fix(self) -> None:
        if self.reply and self.reply.figure:
            self.figure_wanted.emit(*self.reply.figure)
        elif self.reply:
            self.fact_wanted.emit(self.reply.fact)


def _if(other: object) -> str:
    return "Otherwise" if isinstance(other, bool) else f"With {value_in_words(other)}"


def _add_feed(parent: QTreeWidget | QTreeWidgetItem, feed: Feed) -> None:
    item = QTreeWidgetItem(parent, [feed.title, feed.value])
    item.setToolTip(0, feed.title)
    item.setTextAlignment(1, Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
    for each in feed.fed_by:
        _add_feed(item, each)
