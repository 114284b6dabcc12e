"""The choice between a session in progress and a new one that would end it."""

from PySide6.QtCore import Signal

from studyapp.study.practice import Plan, Practice
from studyapp.ui.theme import Theme
from studyapp.ui.widgets.folding import Folding
from studyapp.ui.widgets.parts import STRETCH, button, card, counted, label, row
from studyapp.ui.widgets.screen import ReadingColumn


class ResumeOffer(ReadingColumn):
    resumed = Signal()
    replaced = Signal(Plan)

    def __init__(self, theme: Theme) -> None:
        super().__init__(theme)
        self._plan: Plan | None = None
        self.place = label(role="heading")
        self.detail = label(role="muted")
        self.resume = button("Resume it", self.resumed.emit, "primary")
        self.replace = button("End it and start anew", lambda: self.replaced.emit(self._plan))
        actions = Folding((self.resume, 0), (row(self.replace, STRETCH), 1))
        self.body.addWidget(label("You have a session in progress", "title"))
        self.body.addWidget(card(self.place, self.detail, 6, actions, gap=4))

    def show_choice(self, unfinished: Practice, plan: Plan) -> None:
        self._plan = plan
        self.place.setText(unfinished.place)
        self.detail.setText(
            f"Starting the new session ({plan.title}, {counted(len(plan.picks), 'question')}) "
            "ends this one. The answers that you have checked stay in Review."
        )
        self.resume.setFocus()
