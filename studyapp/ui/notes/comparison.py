"""One question's solution under an earlier law, beside today's."""

from collections.abc import Sequence

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog, QWidget

from studyapp.bank.reference.earlier_law import Comparison, Side
from studyapp.ui.theme import Theme
from studyapp.ui.widgets.page import Page
from studyapp.ui.widgets.parts import (
    STRETCH,
    button,
    column,
    drop_down,
    frame,
    label,
    row,
    scrolling,
    toggle,
)


class _Solution(QWidget):
    def __init__(self, theme: Theme, name: str) -> None:
        super().__init__()
        self._name = name
        self.heading = label("", "heading")
        self.page = Page(theme, f"Solution {name.lower()}", scrolls=True)
        header = frame(row(self.heading, margins=(14, 10)), "header")
        inside = column(header, self.page, gap=0)
        inside.setStretch(1, 1)
        self.setLayout(column(frame(inside, "card")))

    def show_side(self, side: Side) -> None:
        result = side.result or "cannot be worked"
        self.heading.setText(f"{self._name}, under {side.law_year} law: {result}")
        self.page.show_markdown(side.solution)


class ComparisonDialog(QDialog):
    def __init__(
        self, parent: QWidget, theme: Theme, question: str, comparisons: Sequence[Comparison]
    ) -> None:
        super().__init__(parent.window())
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setWindowTitle("Then and now")
        self._comparisons = comparisons
        self.about = Page(theme, "What changed")
        self.question = Page(theme, "The question", scrolls=True)
        self.question.show_markdown(question)
        self.question.hide()
        self.then, self.now = _Solution(theme, "Then"), _Solution(theme, "Now")
        self.assumptions = label("", "small")
        self.earlier = drop_down(
            "Earlier law", {n: f"Law of {c.then.law_year}" for n, c in enumerate(comparisons)}
        )
        self.earlier.currentIndexChanged.connect(self._show)
        self.asked = toggle("Show the question", self._show_question)
        footer = row(STRETCH, self.earlier, self.asked, button("Close", self.accept))
        body = column(self.about, self.question, row(self.then, self.now, gap=12), self.assumptions)
        body.setStretch(1, 1)
        body.setStretch(2, 1)
        self._body = scrolling(frame(body))
        self.setLayout(column(self._body, footer, margins=(16, 12)))
        self.earlier.setVisible(len(comparisons) > 1)
        self.resize(parent.window().size() * 0.95)
        self._show()

    def _show_question(self, is_wanted: bool) -> None:
        self.question.setVisible(is_wanted)
        self._body.verticalScrollBar().setValue(self.about.height() if is_wanted else 0)

    def _show(self) -> None:
        comparison = self._comparisons[self.earlier.currentIndex()]
        self.about.show_markdown(comparison.change.markdown)
        self.assumptions.setText(comparison.assumptions if comparison.then.result else "")
        self.then.show_side(comparison.then)
        self.now.show_side(comparison.now)
