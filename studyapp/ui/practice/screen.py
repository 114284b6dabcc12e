"""Practice: the set-up, the session and its summary."""

from dataclasses import replace

from PySide6.QtWidgets import QStackedLayout

from studyapp.store.records import Attempt
from studyapp.study.clock import as_countdown
from studyapp.study.coach.record import caught_up
from studyapp.study.practice import Plan, Practice
from studyapp.ui.context import Context
from studyapp.ui.practice.resume_offer import ResumeOffer
from studyapp.ui.practice.session import PracticeSession
from studyapp.ui.practice.setup import PracticeSetup
from studyapp.ui.widgets.folding import Folding
from studyapp.ui.widgets.page import Page
from studyapp.ui.widgets.parts import STRETCH, button, card, counted, label, row
from studyapp.ui.widgets.screen import ReadingColumn, Screen


class PracticeScreen(Screen):
    """A request is a `Plan` to begin, which ends an unfinished session only if the learner says so.

    With no request, the chosen exam's unfinished session goes on.
    """

    def __init__(self, context: Context) -> None:
        super().__init__(context)
        self.session: PracticeSession | None = None
        self._is_timing = False
        self.setup = PracticeSetup(context)
        self.setup.planned.connect(self.enter)
        self.offer = ResumeOffer(context.theme)
        self.offer.resumed.connect(lambda: self.enter(None))
        self.offer.replaced.connect(self._start)
        self.score = label(role="figure")
        self._time = label(role="muted")
        self._by_topic = Page(context.theme, "Results by topic")
        self.more = button("Practice more", lambda: self.enter(None), "primary")
        review = button("Review the answers", lambda: context.open("review"))
        today = button("Back to Today", lambda: context.open("today"))
        self.summary = ReadingColumn(
            context.theme,
            label("Session complete", "title"),
            card(self.score, self._time, 6, self._by_topic, gap=4),
            Folding((self.more, 0), (row(review, today, STRETCH), 1)),
        )
        self._pages = QStackedLayout(self)
        self._pages.addWidget(self.setup)
        self._pages.addWidget(self.offer)
        self._pages.addWidget(self.summary)

    def enter(self, request: object) -> None:
        context = self.context
        self._stop_timing()
        plan = self._under_its_exam(request) if isinstance(request, Plan) else None
        unfinished = Practice.resume(context.store, context.clock, context.exam)
        if plan and unfinished and unfinished.has_questions_left:
            self._pages.setCurrentWidget(self.offer)
            self.offer.show_choice(unfinished, plan)
        elif plan:
            self._start(plan)
        elif unfinished:
            self._show(unfinished)
        else:
            self.setup.refresh()
            self._pages.setCurrentWidget(self.setup)
            self.setup.take_focus()

    def _under_its_exam(self, plan: Plan) -> Plan:
        """Review can ask for another exam's questions, or for those of an exam that is gone."""
        context = self.context
        if plan.exam != context.exam and plan.exam in context.bank.blueprints:
            context.choose_exam(plan.exam)
            # The window answers a change of exam by entering this screen, with no request.
            self._stop_timing()
            context.notify(f"Switched to {context.bank.blueprint(plan.exam).name}.")
        return replace(plan, exam=context.exam)

    def _start(self, plan: Plan) -> None:
        self._show(Practice.start(self.context.store, self.context.clock, plan))

    def _show(self, practice: Practice) -> None:
        if self.session is None:
            self.session = PracticeSession(self.context, practice)
            self.session.finished.connect(self._finish)
            self._pages.addWidget(self.session)
        self.session.practice = practice
        self._is_timing = True
        self._pages.setCurrentWidget(self.session)
        self.session.show_current()

    def leave(self) -> None:
        self._stop_timing()
        self.setup.keep()
        caught_up(self.context.store, self.context.clock)  # While the time zone is the answers'.

    def _stop_timing(self) -> None:
        """Save the time spent on the question on show."""
        was_timing, self._is_timing = self._is_timing, False
        if self.session and was_timing:
            attempt = self.session.practice.attempt
            if attempt and not attempt.is_marked:
                self.session.practice.keep()

    def _finish(self) -> None:
        if self.session is None:
            return
        marked = self.session.practice.marked()
        self.session.practice.end()
        self._is_timing = False
        if not marked:
            self.enter(None)
            return
        self.score.setText(f"{sum(a.correct for a in marked)} of {len(marked)} correct")
        seconds, points = sum(a.seconds for a in marked), sum(a.points for a in marked)
        pace = f"{seconds / 60 / points:.1f} minutes a point"
        self._time.setText(f"{counted(points, 'point')} in {as_countdown(seconds)}: {pace}.")
        self._by_topic.show_markdown(_topic_table(marked))
        self._pages.setCurrentWidget(self.summary)
        self.more.setFocus()


def _topic_table(marked: list[Attempt]) -> str:
    results: dict[str, list[bool]] = {}
    for attempt in marked:
        results.setdefault(attempt.heading, []).append(attempt.correct)
    rows = [f"| {topic} | {sum(right)} of {len(right)} |" for topic, right in results.items()]
    return "\n".join(["| Topic | Correct |", "|---|--:|", *rows])
