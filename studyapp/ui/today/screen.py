"""Today: what to do next, the countdown, and readiness."""

from concurrent.futures import Future
from typing import TYPE_CHECKING

from PySide6.QtWidgets import QLayout, QPushButton

from studyapp.study.coach.drills import todays_plan
from studyapp.study.coach.overview import EXTRA_MINUTES, Overview
from studyapp.study.coach.planning import Session
from studyapp.study.practice import Practice
from studyapp.ui.context import Context
from studyapp.ui.today.goal import GoalEditor
from studyapp.ui.today.readiness import FEWEST_ANSWERS, ReadinessView
from studyapp.ui.widgets.folding import Folding, halves
from studyapp.ui.widgets.mistakes import MistakeLog
from studyapp.ui.widgets.parts import (
    STRETCH,
    button,
    card,
    column,
    counted,
    frame,
    label,
    row,
    styled,
)
from studyapp.ui.widgets.screen import WIDE, ReadingColumn, Screen

if TYPE_CHECKING:
    from studyapp.study.coach.readiness import Readiness

_MISTAKES_SHOWN = 3


class TodayScreen(Screen):
    def __init__(self, context: Context) -> None:
        super().__init__(context)
        self._overview: Overview | None = None
        self.countdown = label(role="muted")
        self.headline = label(role="heading")
        self.detail = label(role="muted")
        self.start = button("", self._start, "primary")
        self.unfinished = label(role="heading")
        self.resume = button("Resume your session", lambda: context.open("practice"), "primary")
        in_progress = column(self.unfinished, label("It is just as you left it.", "muted"), gap=4)
        self._resume_box = _offer(in_progress, self.resume)
        session = _offer(column(self.headline, self.detail, gap=4), self.start)
        self.mock_advice = label()
        self.mock = button("Go to the mock exam", lambda: context.open("mock"))
        advice = row(self.mock_advice, self.mock, margins=(20, 10))
        advice.setStretch(0, 1)
        self._mock_box = frame(advice, "callout")
        self.readiness = ReadinessView(context)
        self.goal = GoalEditor(context)
        self.goal.changed.connect(self._refresh)
        self.mistakes = MistakeLog(context)
        beside = column(
            card(label("Your plan", "heading"), self.goal),
            card(label("Mistakes that recur", "heading"), self.mistakes, STRETCH),
            gap=12,
        )
        beside.setStretch(1, 1)
        below = halves(card(label("Readiness", "heading"), self.readiness), beside)
        title = column(label("Today", "title"), self.countdown, gap=2)
        parts = (title, self._resume_box, session, self._mock_box, below)
        self.setLayout(column(ReadingColumn(context.theme, *parts, width=WIDE)))

    def enter(self, request: object) -> None:
        self._refresh()
        (self.start if self._resume_box.isHidden() else self.resume).setFocus()

    def begin_day(self) -> None:
        self._refresh()

    def _read(self) -> Overview:
        context = self.context
        return Overview.read(context.store, context.bank, context.clock, context.exam)

    def _refresh(self) -> None:
        overview = self._read()
        if self._overview and self._overview.syllabus.blueprint != overview.syllabus.blueprint:
            self.readiness.show_only("Estimating…")
        self._overview = overview
        self.countdown.setText(_countdown(overview))
        self._show_session(overview, overview.session())
        self._show_unfinished()
        self._show_mock_advice(overview)
        self.goal.show_goal(overview.goal)
        self.mistakes.show_mistakes(overview.mistakes[:_MISTAKES_SHOWN])
        on_exam = {subject.entry.id for subject in overview.syllabus.subjects}
        answers = round(sum(o.share for o in overview.observations if o.item_id in on_exam))
        if answers < FEWEST_ANSWERS:
            self.readiness.show_too_little(answers)
        else:
            self._estimate(overview)

    def _estimate(self, overview: Overview) -> None:
        def show(done: "Future[Readiness]") -> None:
            if overview is self._overview:
                self.readiness.show_readiness(done.result(), overview.goal.target)

        self.context.worker.run_after_painting(overview.readiness, show)

    def _show_session(self, overview: Overview, session: Session) -> None:
        questions = len(session.entries)
        parts = [
            counted(len(session.reviews), "review") + " due" if session.reviews else "",
            f"{len(session.new)} new, from weak and unseen topics" if session.new else "",
            f"{len(session.extra)} to strengthen" if session.extra else "",
        ]
        if overview.is_done_for_today:
            self.headline.setText(
                f"Done for today: {counted(round(overview.minutes_today), 'minute')}"
            )
            self.detail.setText("Spacing the work out does more than cramming it.")
            self.start.setText(f"Study {EXTRA_MINUTES} minutes more")
        else:
            self.headline.setText(
                f"{counted(questions, 'question')}, about {session.minutes:.0f} minutes"
            )
            nothing = "This exam has no questions that are not suspended."
            self.detail.setText("; ".join(filter(None, parts)) or nothing)
            self.start.setText("Start today's session")
        self.start.setEnabled(bool(questions))

    def _show_unfinished(self) -> None:
        practice = Practice.resume(self.context.store, self.context.clock, self.context.exam)
        place = practice.place if practice and practice.has_questions_left else ""
        self.unfinished.setText(place)
        self._resume_box.setVisible(bool(place))
        styled(self.start, "" if place else "primary").style().polish(self.start)

    def _show_mock_advice(self, overview: Overview) -> None:
        paused = self.context.store.open_sitting()
        is_time = overview.goal.calls_for_a_mock(overview.now, overview.mocks)
        near = (
            "The exam is near. Sit a timed mock this week, to test your pace as well as your law."
        )
        self.mock_advice.setText(f"Your {paused.title} is paused." if paused else near)
        self._mock_box.setVisible(bool(paused) or is_time)

    def _start(self) -> None:
        context = self.context
        context.open("practice", todays_plan(context.exam, self._read().session(), context.dice()))


def _offer(words: QLayout, action: QPushButton) -> Folding:
    parts = ((words, 1), (row(action, STRETCH), 0))
    return Folding(*parts, role="card", gap=12, margins=(20, 18), least_ems=46)


def _countdown(overview: Overview) -> str:
    name, days = overview.syllabus.blueprint.name, overview.goal.days_left(overview.now)
    if days is None or days < 0:
        return f"Give the date of your {name} sitting below, and reviews will be timed for it."
    return f"{name} is today. Good luck." if days == 0 else f"{counted(days, 'day')} to {name}."
