"""Choosing what to practice."""

from typing import Any

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QCheckBox, QSpinBox, QWidget

from studyapp.bank.index import Entry
from studyapp.study.coach.goal import suspended
from studyapp.study.practice import Plan, choose
from studyapp.ui.context import Context
from studyapp.ui.widgets.folding import Folding
from studyapp.ui.widgets.parts import (
    STRETCH,
    button,
    card,
    clear,
    column,
    counted,
    drop_down,
    label,
    named,
    row,
    set_options,
)
from studyapp.ui.widgets.screen import WIDE, ReadingColumn

_KINDS: dict[object, str] = {
    "": "Calculations and statements",
    "calculation": "Calculations",
    "statement": "Statements",
}


class PracticeSetup(QWidget):
    planned = Signal(Plan)

    def __init__(self, context: Context) -> None:
        super().__init__()
        self._context = context
        self.topics: dict[str, QCheckBox] = {}
        self._title = label(role="title")
        self._exam = ""
        self._kept: dict[str, Any] = {}
        self._columns = (column(gap=2), column(gap=2))
        self.kind = drop_down("Kind of question", _KINDS)
        self.length = named(QSpinBox(), "Number of questions")
        self.length.setRange(1, 200)
        self.length.setValue(10)
        self.hide_ranges = QCheckBox("Hide the ranges: I will type the number")
        self.guided = QCheckBox("Guide me through each calculation, step by step")
        self.available = label(role="muted")
        self.start = button("Start practice", self._start, "primary")
        self.worksheet = button("Print a worksheet…", self._print)
        self.select_all = button("All", lambda: self._tick_all(True), "quiet")
        self.select_none = button("None", lambda: self._tick_all(False), "quiet")
        topics = card(
            row(label("Topics", "heading"), STRETCH, self.select_all, self.select_none),
            Folding(*((each, 1) for each in self._columns), gap=2),
        )
        kind = row(label("Kind", wrap=False), self.kind, 8)
        length = row(label("Questions", wrap=False), self.length, STRETCH)
        how = card(
            Folding((kind, 0), (length, 1)),
            self.hide_ranges,
            self.guided,
            gap=6,
        )
        actions = row(STRETCH, self.worksheet, self.start)
        footer = Folding((self.available, 1), (actions, 0), role="footer", margins=(24, 10))
        self.setLayout(
            column(
                ReadingColumn(context.theme, self._title, topics, how, width=WIDE), footer, gap=0
            )
        )
        self.kind.currentIndexChanged.connect(self._count)

    def refresh(self) -> None:
        bank, exam = self._context.bank, self._context.exam
        self._title.setText(f"Practice for {bank.blueprint(exam).name}")
        topics = bank.topics_of(exam)
        if exam != self._exam or topics != list(self.topics):
            self.keep()
            self._exam = exam
            self._list_topics(topics)
            self._recall()
        self._count()

    def _list_topics(self, topics: list[str]) -> None:
        self.topics = {topic: QCheckBox(self._context.bank.topic_title(topic)) for topic in topics}
        boxes, half = list(self.topics.values()), -(-len(topics) // 2)
        for layout, some in zip(self._columns, (boxes[:half], boxes[half:]), strict=True):
            clear(layout)
            for box in some:
                box.setChecked(True)
                box.toggled.connect(self._count)
                layout.addWidget(box)
            layout.addStretch()

    def _choices(self) -> dict[str, Any]:
        """The topics left out are kept, so that one added to the bank later starts ticked."""
        return {
            "left_out": [topic for topic, box in self.topics.items() if not box.isChecked()],
            "kind": self.kind.currentData(),
            "length": self.length.value(),
            "hide_ranges": self.hide_ranges.isChecked(),
            "guided": self.guided.isChecked(),
        }

    def keep(self) -> None:
        """Remember the choices, for each exam."""
        if self._exam and (choices := self._choices()) != self._kept:
            self._context.store.set_setting(f"practice_setup.{self._exam}", choices)
            self._kept = choices

    def _recall(self) -> None:
        kept = self._choices() | self._context.store.setting(f"practice_setup.{self._exam}", {})
        for topic, box in self.topics.items():
            box.setChecked(topic not in kept["left_out"])
        set_options(self.kind, _KINDS, kept["kind"])
        self.length.setValue(kept["length"])
        self.hide_ranges.setChecked(kept["hide_ranges"])
        self.guided.setChecked(kept["guided"])
        self._kept = kept

    def take_focus(self) -> None:
        (self.start if self.start.isEnabled() else self.select_all).setFocus()

    def _tick_all(self, ticked: bool) -> None:
        for box in self.topics.values():
            box.setChecked(ticked)

    def _entries(self) -> list[Entry]:
        kind, left_out = self.kind.currentData(), suspended(self._context.store)
        return [
            entry
            for topic, box in self.topics.items()
            if box.isChecked()
            for entry in self._context.bank.for_exam(self._context.exam, topic)
            if kind in ("", entry.kind) and entry.id not in left_out
        ]

    def _count(self) -> None:
        found = len(self._entries())
        self.start.setEnabled(bool(found))
        self.worksheet.setEnabled(bool(found))
        enough = f"{counted(found, 'question')} to draw from"
        self.available.setText(
            enough if found else "Choose a topic that has this kind of question."
        )

    def _plan(self) -> Plan:
        context = self._context
        picks = choose(
            context.bank,
            context.exam,
            self._entries(),
            self.length.value(),
            context.dice(),
            suspended(context.store),
        )
        options = {"hide_ranges": self.hide_ranges.isChecked(), "guided": self.guided.isChecked()}
        return Plan("Practice", context.exam, picks, **options)

    def _start(self) -> None:
        self.keep()
        self.planned.emit(self._plan())

    def _print(self) -> None:
        from studyapp.ui.exports import save_worksheet

        save_worksheet(self, self._context, self._plan())
