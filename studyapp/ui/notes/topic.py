"""One topic's notes, with worked examples that can be drawn afresh."""

from concurrent.futures import Future
from functools import partial

from PySide6.QtCore import QTimer
from PySide6.QtGui import QTextCharFormat, QTextCursor
from PySide6.QtWidgets import QTextEdit, QWidget

from studyapp.bank.catalog import Bank
from studyapp.bank.reference import pages
from studyapp.bank.reference.library import Query
from studyapp.errors import UserError
from studyapp.ui.context import Context
from studyapp.ui.widgets.drills import drill_topic
from studyapp.ui.widgets.folding import Folding
from studyapp.ui.widgets.page import Page, typeset_ahead
from studyapp.ui.widgets.parts import STRETCH, button, card, clear, column, label, named, row
from studyapp.ui.widgets.screen import ReadingColumn


def _outline(bank: Bank, topic: str) -> str:
    outline = pages.notes_for(bank, topic).outline
    typeset_ahead(outline)
    return outline


def _example(bank: Bank, item_id: str, seed: int) -> str:
    try:
        markdown = pages.worked_example(bank, item_id, seed)
    except UserError as error:
        return f"This example cannot be drawn. {error}"
    typeset_ahead(markdown)
    return markdown


class Example(QWidget):
    def __init__(self, context: Context, item_id: str, number: int) -> None:
        super().__init__()
        self._context, self._item_id = context, item_id
        self.is_wanted = True
        self.page = Page(context.theme, f"Example {number}")
        self.page.show_markdown("Drawing the numbers…")
        self.again = button("New numbers", self._draw, "quiet")
        heading = label(f"Example {number}", "strong", wrap=False)
        header = row(heading, STRETCH, named(self.again, f"New numbers for example {number}"))
        self.setLayout(column(card(header, self.page)))
        self._draw()

    def _draw(self) -> None:
        bank, seed = self._context.bank, self._context.new_seed()
        self._context.worker.run(
            lambda: _example(bank, self._item_id, seed) if self.is_wanted else "", self._show
        )

    def _show(self, done: Future[str]) -> None:
        if self.is_wanted:
            self.page.show_markdown(done.result())


class TopicPage(ReadingColumn):
    def __init__(self, context: Context) -> None:
        self.title = label("", "title")
        self.drill = button("Drill this topic", self._drill, "primary")
        self.elsewhere = label("Not on your exam", "muted", wrap=False)
        self._parts = column(gap=12)
        header = Folding((self.title, 1), (row(self.elsewhere, self.drill, STRETCH), 0), gap=12)
        super().__init__(context.theme, header, self._parts, name="The topic's notes")
        self._context = context
        self.topic = ""
        self.pages: list[Page] = []
        self.examples: list[Example] = []
        self.found: tuple[Page, QTextCursor] | None = None
        self._loading: Future[str] | None = None
        self._query, self._occurrence = Query(""), 0
        # A page's height is known only after it has been laid out at its final width.
        self._settling = QTimer(self, interval=60, singleShot=True)
        self._settling.timeout.connect(self._highlight)
        context.theme.changed.connect(self._settling.start)
        self.verticalScrollBar().rangeChanged.connect(self._follow_match)

    def show_topic(self, topic: str, query: Query, occurrence: int = 0) -> None:
        """Show a topic, scrolled to an occurrence of the query's first word."""
        context = self._context
        self._query, self._occurrence = query, occurrence
        on_exam = bool(context.bank.for_exam(context.exam, topic))
        self.drill.setVisible(on_exam)
        self.elsewhere.setVisible(not on_exam and bool(topic))
        if topic == self.topic:
            self._highlight()
            return
        self.forget()
        self.topic = topic
        self.title.setText(context.bank.topic_title(topic))
        self._loading = context.worker.run(partial(_outline, context.bank, topic), self._fill)

    def forget(self) -> None:
        if self._loading:
            self._loading.cancel()
        for example in self.examples:
            example.is_wanted = False
        clear(self._parts)
        self.topic, self.pages, self.examples, self.found, self._loading = "", [], [], None, None
        self.scroll_to()

    def _fill(self, done: Future[str]) -> None:
        if done is not self._loading:
            return
        try:
            pieces = pages.EXAMPLE.split(done.result())
        except UserError as error:
            self._parts.addWidget(label(f"These notes cannot be shown. {error}", "muted"))
            return
        for position, piece in enumerate(pieces):
            if position % 2:
                self.examples.append(Example(self._context, piece, len(self.examples) + 1))
                self._parts.addWidget(self.examples[-1])
            elif piece.strip():
                self.pages.append(Page(self._context.theme, f"Notes on {self.title.text()}"))
                self._parts.addWidget(self.pages[-1])
                self.pages[-1].show_markdown(piece)
        self._settling.start()

    def _follow_match(self) -> None:
        """The match moves as the column is laid out, and as examples arrive above it."""
        if self.found and not any(example.again.hasFocus() for example in self.examples):
            self._settling.start()

    def _highlight(self) -> None:
        self.found, earlier = None, 0
        for page in self.pages:
            text = page.toPlainText()
            starts = self._query.starts(text) if self._query.words else []
            is_here = 0 <= self._occurrence - earlier < len(starts)
            wanted = starts[self._occurrence - earlier] if is_here else -1
            earlier += len(starts)
            spans = self._query.spans(text) if self._query.words else []
            page.setExtraSelections([self._mark(page, *span, wanted) for span in spans])
        if self.found and (inside := self.widget()):
            page, cursor = self.found
            spot = page.viewport().mapTo(inside, page.cursorRect(cursor).center())
            self.verticalScrollBar().setValue(spot.y() - self.viewport().height() // 3)

    def _mark(self, page: Page, start: int, end: int, wanted: int) -> QTextEdit.ExtraSelection:
        cursor = QTextCursor(page.document())
        cursor.setPosition(start)
        cursor.setPosition(end, QTextCursor.MoveMode.KeepAnchor)
        color, look = self._context.theme.color, QTextCharFormat()
        look.setFontUnderline(True)
        look.setBackground(color("warn_soft"))
        if start <= wanted < end:
            self.found = (page, cursor)
            look.setBackground(color("accent"))
            look.setForeground(color("on_accent"))
        mark = QTextEdit.ExtraSelection()
        mark.cursor, mark.format = cursor, look
        return mark

    def _drill(self) -> None:
        drill_topic(self._context, self.topic)
