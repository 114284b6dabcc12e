"""A finished exam: its score, points and time by topic, and every solution."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QCheckBox, QGridLayout, QTabWidget, QWidget

from rules.core.display import format_date
from studyapp.store.records import Sitting
from studyapp.store.store import Filter
from studyapp.study.clock import as_countdown
from studyapp.study.coach.goal import Goal
from studyapp.study.report import Tally, by_section
from studyapp.ui.context import Context
from studyapp.ui.widgets.folding import halves
from studyapp.ui.widgets.history import History
from studyapp.ui.widgets.parts import (
    STRETCH,
    bar,
    card,
    clear,
    column,
    frame,
    label,
    named,
    row,
    set_tone,
)
from studyapp.ui.widgets.screen import WIDE, ReadingColumn


def finished_on(context: Context, sitting: Sitting) -> str:
    return format_date(context.local_time(sitting.finished_at))


class Report(QTabWidget):
    def __init__(self, context: Context) -> None:
        super().__init__()
        self._context = context
        self._sitting_id: int | None = None
        self.score = label(role="figure", wrap=False)
        self.standing = label()
        self.time = label(role="figure", wrap=False)
        self.pace = label(role="muted")
        self._title = label(role="title")
        self._note = label(role="muted")
        self.table = QGridLayout()
        self.table.setHorizontalSpacing(18)
        self.table.setVerticalSpacing(8)
        self.table.setColumnStretch(0, 1)
        headline = halves(
            card(label("Score", "small"), self.score, self.standing, STRETCH, gap=2),
            card(label("Time", "small"), self.time, self.pace, STRETCH, gap=2),
        )
        parts = (self._title, self._note, headline, card(self.table))
        self.solutions = History(context)
        summary = ReadingColumn(context.theme, *parts, width=WIDE, name="Summary of the exam")
        self.addTab(summary, "Summary")
        self.wrong = QCheckBox()
        self.flagged = QCheckBox()
        for box in (self.wrong, self.flagged):
            box.clicked.connect(self._list_solutions)
        filters = row(
            label("Show only", "muted", wrap=False),
            self.wrong,
            self.flagged,
            STRETCH,
            gap=14,
            margins=(16, 6),
        )
        solutions = column(filters, self.solutions, gap=0)
        solutions.setStretch(1, 1)
        self.addTab(frame(solutions), "Solutions")
        named(self.tabBar(), "Report pages")

    def show_sitting(self, sitting: Sitting) -> None:
        context = self._context
        target = Goal.load(context.store, sitting.exam).target
        self._title.setText(f"{sitting.title}, {finished_on(context, sitting)}")
        self._note.setText(sitting.note)
        self._note.setVisible(bool(sitting.note))
        self.score.setText(f"{sitting.points_earned} of {sitting.points}  ·  {sitting.score:.0%}")
        side = "At or above" if sitting.score >= target else "Below"
        self.standing.setText(
            f"{side} your target of {target:.0%}, which is not the official pass mark."
        )
        set_tone(self.standing, "good" if sitting.score >= target else "warn")
        used, allowed = (
            s / 60 / sitting.points for s in (sitting.seconds_used, sitting.seconds_allowed)
        )
        clock = f"{as_countdown(sitting.seconds_used)} of {as_countdown(sitting.seconds_allowed)}"
        pace = f"{used:.1f} minutes a point, against the {allowed:.1f} that the exam allows."
        self.time.setText("On paper" if sitting.on_paper else clock)
        self.pace.setText("The program did not time it." if sitting.on_paper else pace)
        attempts = context.store.attempts_in(sitting)
        self._fill(by_section(sitting, attempts), timed=not sitting.on_paper)
        self._sitting_id = sitting.id
        for box, title, count in (
            (self.wrong, "Wrong", sum(not attempt.correct for attempt in attempts)),
            (self.flagged, "⚑ Flagged", sum(attempt.flagged for attempt in attempts)),
        ):
            box.setText(f"{title} ({count})")
            box.setChecked(False)
        self._list_solutions()
        self.setCurrentIndex(0)

    def _list_solutions(self) -> None:
        wanted = Filter(
            sitting_id=self._sitting_id,
            wrong_only=self.wrong.isChecked(),
            flagged_only=self.flagged.isChecked(),
        )
        self.solutions.show_filter(wanted, "No question of this exam matches.")

    def _fill(self, tallies: list[Tally], *, timed: bool) -> None:
        clear(self.table)
        headings = ("Topic, by points lost", "", "Points", "Time", "Allowed")
        self._add_row(0, [label(heading, "small", wrap=False) for heading in headings])
        for number, tally in enumerate(tallies, start=1):
            meter = bar(f"Score on {tally.title}", tally.score)
            meter.setFixedWidth(110)
            figures = (
                f"{tally.earned} of {tally.points}",
                as_countdown(tally.seconds) if timed else "–",
                as_countdown(tally.seconds_allowed),
            )
            self._add_row(
                number, [label(tally.title), meter, *(label(f, wrap=False) for f in figures)]
            )

    def _add_row(self, number: int, cells: list[QWidget]) -> None:
        self.table.addWidget(cells[0], number, 0)
        for position, cell in enumerate(cells[1:], start=1):
            align = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
            self.table.addWidget(cell, number, position, align)
