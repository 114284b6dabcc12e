"""A list of past attempts beside the one that is selected, exactly as it was seen."""

from PySide6.QtCore import QModelIndex, QPersistentModelIndex, QSize, Qt
from PySide6.QtGui import QPainter
from PySide6.QtWidgets import (
    QListWidget,
    QListWidgetItem,
    QStackedWidget,
    QStyle,
    QStyledItemDelegate,
    QStyleOptionViewItem,
)

from rules.core.display import format_date
from studyapp.store.records import Attempt
from studyapp.store.store import Filter
from studyapp.study.coach.goal import suspended
from studyapp.study.practice import Pick, Plan, kept_apart
from studyapp.ui.context import Context
from studyapp.ui.theme import Theme
from studyapp.ui.widgets.folding import Folding
from studyapp.ui.widgets.parts import button, column, frame, label, named
from studyapp.ui.widgets.question import QuestionView
from studyapp.ui.widgets.split import Split

_PAGE = 100
_MOST_TO_RETRY = 30
_ROW = Qt.ItemDataRole.UserRole
Index = QModelIndex | QPersistentModelIndex


class _TwoLines(QStyledItemDelegate):
    """A mark, a heading and a date, over the start of the question."""

    def __init__(self, theme: Theme, parent: QListWidget) -> None:
        super().__init__(parent)
        self._theme = theme

    def sizeHint(self, option: QStyleOptionViewItem, index: Index) -> QSize:
        return QSize(200, round(self._theme.pixels("normal") * 2.7) + 16)

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        sign, tone, heading, when, start = index.data(_ROW)
        color, align, metrics = self._theme.color, Qt.AlignmentFlag, option.fontMetrics
        painter.save()
        if option.state & QStyle.StateFlag.State_Selected:
            painter.fillRect(option.rect, color("accent_soft"))
        box = option.rect.adjusted(10, 8, -10, -8)
        text_box = box.adjusted(metrics.height() + 4, 0, 0, 0)
        beside_date = text_box.width() - metrics.horizontalAdvance(when) - 8
        for text, ink, place, where, room in (
            (sign, tone, box, align.AlignTop, box.width()),
            (heading, "text", text_box, align.AlignTop, beside_date),
            (when, "muted", text_box, align.AlignTop | align.AlignRight, box.width()),
            (start, "muted", text_box, align.AlignBottom, text_box.width()),
        ):
            painter.setPen(color(ink))
            painter.drawText(
                place, where, metrics.elidedText(text, Qt.TextElideMode.ElideRight, room)
            )
        painter.restore()


class History(Split):
    def __init__(self, context: Context) -> None:
        super().__init__(context.store)
        self._context = context
        self._filter = Filter()
        self.attempts: list[Attempt] = []
        self._numbers: dict[int, int] = {}
        self.list = named(QListWidget(), "Past questions")
        self.list.setItemDelegate(_TwoLines(context.theme, self.list))
        self.list.setUniformItemSizes(True)
        self.list.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.list.currentRowChanged.connect(self._show)
        self.list.verticalScrollBar().valueChanged.connect(self._on_scrolled)
        self.retry = button("Retry", self._retry_one, "primary", tip="With new numbers")
        self.retry_listed = button("Retry those missed", self._retry_missed)
        self.view = QuestionView(context)
        self.list.itemActivated.connect(lambda: self.view.setFocus())
        self.empty = label(role="muted")
        self.empty.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self._right = QStackedWidget()
        self._right.addWidget(self.empty)
        self._right.addWidget(self.view)
        buttons = Folding((self.retry, 0), (self.retry_listed, 0))
        self._left = frame(column(self.list, buttons, margins=(16, 12)))
        self.hold(self._left, self._right)
        self.divide("history", 0.33)

    def show_filter(self, wanted: Filter, when_empty: str) -> None:
        selected = self._selected()
        self._filter, self.attempts = wanted, []
        on_paper = Filter(sitting_id=wanted.sitting_id)
        whole = self._context.store.history(on_paper) if wanted.sitting_id else []
        self._numbers = {attempt.id: n for n, (attempt, _) in enumerate(whole, start=1)}
        self.list.clear()
        self._list_more()
        ids = [attempt.id for attempt in self.attempts]
        self.list.setCurrentRow(ids.index(selected.id) if selected and selected.id in ids else 0)
        self.empty.setText(when_empty)
        self._left.setVisible(bool(self.attempts))
        self.retry_listed.setEnabled(bool(self._missed()))
        if not self.attempts:
            self._show()

    def _list_more(self) -> None:
        store = self._context.store
        for attempt, question in store.history(
            self._filter, limit=_PAGE, offset=len(self.attempts)
        ):
            self.attempts.append(attempt)
            sign, tone = ("✓", "good") if attempt.correct else ("✗", "bad")
            when = format_date(self._context.local_time(attempt.marked_at))
            if self._filter.sitting_id:
                when = f"Q{self._numbers[attempt.id]}"
            heading = "⚑ " * attempt.flagged + "★ " * attempt.bookmarked + attempt.heading
            start = " ".join(word for word in question[:200].split() if word.strip("-"))
            verdict = "Correct" if attempt.correct else "Not correct"
            marks = "Flagged. " * attempt.flagged + "Bookmarked. " * attempt.bookmarked
            item = QListWidgetItem(f"{verdict}. {marks}{attempt.heading}, {when}. {start}")
            item.setData(_ROW, (sign, tone, heading, when, start))
            self.list.addItem(item)

    def _on_scrolled(self, value: int) -> None:
        at_end = value == self.list.verticalScrollBar().maximum()
        if value and at_end and self.attempts and len(self.attempts) % _PAGE == 0:
            self._list_more()

    def _selected(self) -> Attempt | None:
        position = self.list.currentRow()
        return self.attempts[position] if 0 <= position < len(self.attempts) else None

    def _show(self) -> None:
        store, selected = self._context.store, self._selected()
        attempt = selected and store.attempt(selected.id)
        self._right.setCurrentWidget(self.view if attempt else self.empty)
        self.retry.setEnabled(bool(attempt and attempt.item_id in self._context.bank.entries))
        if attempt:
            self.view.show_question(store.variant_of(attempt), attempt)

    def _missed(self) -> list[Attempt]:
        entries = self._context.bank.entries
        missed = {a.item_id: a for a in self.attempts if not a.correct and a.item_id in entries}
        return list(missed.values())[:_MOST_TO_RETRY]

    def _retry_one(self) -> None:
        if selected := self._selected():
            self._retry([selected])

    def _retry_missed(self) -> None:
        self._retry(self._missed())

    def _retry(self, attempts: list[Attempt]) -> None:
        context, dice = self._context, self._context.dice()
        seen = [context.store.variant_of(attempt) for attempt in attempts]
        picks = [Pick(variant.id, variant.seed).with_new_numbers(dice) for variant in seen]
        apart = kept_apart(context.bank, picks, suspended(context.store), dice)
        context.open("practice", Plan("Retry", attempts[0].exam, apart))
