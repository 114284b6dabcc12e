"""Choosing a mock exam. Its paper is drawn in the background while the learner reads."""

from collections.abc import Callable
from concurrent.futures import Future
from functools import partial

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QButtonGroup, QRadioButton, QWidget

from studyapp.study.papers import SIZES, Paper, assemble
from studyapp.ui.context import Context
from studyapp.ui.mock.printed import PrintedPapers
from studyapp.ui.widgets.folding import Folding, strip
from studyapp.ui.widgets.page import Page
from studyapp.ui.widgets.parts import STRETCH, button, card, column, label, row
from studyapp.ui.widgets.screen import WIDE, ReadingColumn


class MockSetup(QWidget):
    ready = Signal(Paper, bool)

    def __init__(self, context: Context) -> None:
        super().__init__()
        self._context = context
        self._papers: dict[tuple[str, str], Future[Paper]] = {}
        self._title = label(role="title")
        self.sizes = {size: QRadioButton() for size in SIZES}
        self.strict = QRadioButton("Strict: the clock never stops")
        self.pausable = QRadioButton("Pausable: stop and come back")
        for radios in (self.sizes.values(), (self.strict, self.pausable)):
            group = QButtonGroup(self)
            for radio in radios:
                group.addButton(radio)
        self.sizes["full"].setChecked(True)
        self.pausable.setChecked(True)
        for radio in self.sizes.values():
            radio.clicked.connect(self._paper)
        self._weights = Page(context.theme, "Points by topic")
        self._note = label(role="small")
        self.status = label(role="muted", wrap=False)
        self.start = button("Start the exam", self._start, "primary")
        self.printed = PrintedPapers(context)
        self.mark_printed = button("Mark a printed paper…", self.printed.ask_for_letters, "quiet")
        self.print_paper = button("Print as PDF…", self._print)
        strictly = "A strict clock runs on if you close the program or the computer sleeps."
        self.options = column(
            card(label("Length", "heading"), *self.sizes.values(), gap=4),
            card(
                label("Clock", "heading"),
                self.pausable,
                self.strict,
                label(strictly, "small"),
                gap=4,
            ),
            gap=12,
        )
        weights = card(self._weights, self._note, STRETCH, gap=0)
        options = column(self.options, STRETCH)
        both = Folding((options, 2), (weights, 3), gap=12, least_ems=46)
        intro = label(
            "Nothing is marked until you submit. A wrong answer costs nothing, so answer them all.",
            "muted",
        )
        actions = row(self.print_paper, self.start)
        footer = strip("footer", row(self.mark_printed, self.status), actions, (16, 10))
        page = ReadingColumn(context.theme, self._title, intro, self.printed, both, width=WIDE)
        self.setLayout(column(page, footer, gap=0))
        self.setFocusProxy(self.start)
        context.bank_changed.connect(self._papers.clear)

    def refresh(self) -> None:
        blueprint = self._context.bank.blueprint(self._context.exam)
        self._title.setText(f"{blueprint.name} mock exam")
        unit = "questions" if blueprint.equal_weight else "points"
        for size, divisor in SIZES.items():
            length = (
                f"{blueprint.points // divisor} {unit}, {blueprint.minutes / divisor:g} minutes"
            )
            self.sizes[size].setText(f"{size.capitalize()}: {length}")
        rows = [f"| {s.title} | {s.points} |" for s in blueprint.sections if s.points]
        heading = [f"| A full paper | {unit.capitalize()} |", "|---|--:|"]
        self._weights.show_markdown("\n".join(heading + rows))
        self._note.setText(blueprint.note)
        self.printed.refresh()
        self._paper()

    def _key(self) -> tuple[str, str]:
        return self._context.exam, next(s for s, radio in self.sizes.items() if radio.isChecked())

    def _paper(self) -> "Future[Paper]":
        context = self._context
        exam, size = key = self._key()
        if key not in self._papers:
            job = partial(assemble, context.bank, exam, context.new_seed(), size)
            self._papers[key] = context.worker.run(job)
        return self._papers[key]

    def _take_paper(self, then: Callable[[Paper], object], *, even_if_closing: bool) -> None:
        """Hand over the chosen paper as soon as it has been drawn."""
        paper = self._paper()
        del self._papers[self._key()]
        self.setEnabled(False)
        self.status.setText("Drawing your paper…")

        def hand_over(done: "Future[Paper]") -> None:
            self.setEnabled(True)
            self.status.clear()
            if self.isVisible():
                self.setFocus()
            then(done.result())

        worker = self._context.worker
        (worker.run_to_the_end if even_if_closing else worker.run)(paper.result, hand_over)

    def _start(self) -> None:
        is_strict = self.strict.isChecked()
        begin = self._context.unless_moved_on(lambda paper: self.ready.emit(paper, is_strict))
        self._take_paper(begin, even_if_closing=False)

    def _print(self) -> None:
        from studyapp.ui import exports

        context, (exam, size) = self._context, self._key()
        title = f"{context.bank.blueprint(exam).name} {size} paper {context.clock.now():%Y-%m-%d}"
        if path := exports.ask_for_booklet(self, context, title):
            save = partial(exports.save_mock, context, path, then=self.printed.refresh)
            self._take_paper(save, even_if_closing=True)
