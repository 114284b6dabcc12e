"""What opens beside a question: the exam tables, the general conditions and the calculator."""

from functools import partial

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QStackedWidget, QWidget

from studyapp.ui.context import Context
from studyapp.ui.widgets.calculator import CalculatorPanel
from studyapp.ui.widgets.page import Page
from studyapp.ui.widgets.parts import (
    column,
    drop_down,
    frame,
    row,
    scrolling,
    set_options,
    shortcut,
    styled,
    toggle,
)
from studyapp.ui.widgets.split import Split

TOOLS = {
    "tables": ("Tables", "Ctrl+T"),
    "conditions": ("Conditions", "Ctrl+G"),
    "calculator": ("Calculator", "Ctrl+K"),
}
_WIDTHS = {"tables": 620, "conditions": 420, "calculator": 300}
_LARGEST_SHARE = 0.55
_LEAST_FOR_QUESTION, _ROOMIER = 440, 80


class QuestionTools(Split):
    """The question on the left and a tool on the right. Its owner places `buttons`."""

    tool_changed = Signal()

    def __init__(self, context: Context, question: QWidget) -> None:
        super().__init__(context.store)
        self._context, self._question = context, question
        self._exam = ""
        self._tables: list[str] = []
        self.tool: str | None = None
        self.table_names = drop_down("Exam table", {})
        self.table_names.currentIndexChanged.connect(self._show_table)
        self.table = Page(context.theme, "Exam table", scrolls=True, links=False)
        self.conditions = Page(context.theme, "General conditions", scrolls=True, links=False)
        self.calculator = CalculatorPanel(context.store)
        tables = frame(column(row(self.table_names, margins=(12, 10)), self.table, gap=0))
        tables.setFocusProxy(self.table_names)
        calculator = scrolling(self.calculator)
        calculator.setFocusProxy(self.calculator)
        self._pages = {
            "tables": tables,
            "conditions": self.conditions,
            "calculator": calculator,
        }
        self._panel = styled(QStackedWidget(), "panel")
        self.toggles = {}
        for name, (title, keys) in TOOLS.items():
            self._panel.addWidget(self._pages[name])
            self.toggles[name] = toggle(title, partial(self._open, name), "quiet", tip=keys)
            shortcut(self, partial(self._reach, name), keys)
        back = shortcut(self._panel, question.setFocus, "Escape")
        back.setContext(Qt.ShortcutContext.WidgetWithChildrenShortcut)
        self.buttons = row(*self.toggles.values(), gap=2)
        self.hold(question, self._panel)
        self._panel.hide()

    @property
    def tool_has_focus(self) -> bool:
        focused = self.window().focusWidget()
        return focused is not None and self._panel.isAncestorOf(focused)

    @property
    def width_wanted(self) -> int:
        beside = _WIDTHS[self.tool] + _ROOMIER if self.tool else 0
        return round((_LEAST_FOR_QUESTION + beside) * self._context.theme.zoom)

    def set_exam(self, exam: str) -> None:
        exam = exam if exam in self._context.bank.blueprints else self._context.exam
        if exam != self._exam:
            self._exam, self._tables = exam, []
            if self.tool:
                self._fill(self.tool)

    def _reach(self, name: str) -> None:
        """A tool's keys open it, go back to it, or close it."""
        if self.tool == name and not self.tool_has_focus:
            self._pages[name].setFocus()
        else:
            self.toggles[name].click()

    def _open(self, name: str, is_wanted: bool) -> None:
        self.tool = name if is_wanted else None
        for other, each in self.toggles.items():
            each.setChecked(other == self.tool)
        self._panel.setVisible(is_wanted)
        self.tool_changed.emit()
        if not is_wanted:
            self._question.setFocus()
            return
        self._panel.setCurrentWidget(self._pages[name])
        share = _WIDTHS[name] * self._context.theme.zoom / max(self.width(), 1)
        self.divide(name, 1 - min(share, _LARGEST_SHARE))
        self._fill(name)
        self._pages[name].setFocus()

    def _fill(self, name: str) -> None:
        from studyapp.bank.reference import pages

        bank = self._context.bank
        if name == "conditions" and not self.conditions.markdown:
            self.conditions.show_markdown(pages.exam_page(bank, pages.CONDITIONS))
        elif name == "tables" and not self._tables:
            self._tables = pages.exam_tables(bank, self._exam) or ["## This exam has no tables"]
            titles = [table.partition("\n")[0].lstrip("# ") for table in self._tables]
            set_options(self.table_names, dict(enumerate(titles)))
            self._show_table()

    def _show_table(self) -> None:
        self.table.show_markdown(self._tables[self.table_names.currentIndex()].partition("\n")[2])
