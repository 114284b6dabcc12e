"""The lists beside the notes: the topics, and the results of a search."""

from collections.abc import Sequence
from html import escape

from PySide6.QtCore import QModelIndex, QPersistentModelIndex, QRect, QSize, Qt
from PySide6.QtGui import QPainter, QTextDocument
from PySide6.QtWidgets import (
    QListWidget,
    QListWidgetItem,
    QStyle,
    QStyledItemDelegate,
    QStyleOptionViewItem,
)

from studyapp.bank.reference.library import Hit, Query
from studyapp.ui.theme import Theme
from studyapp.ui.widgets.parts import named, styled

Index = QModelIndex | QPersistentModelIndex


# What the style sheet's padding and border, and a scroll bar, take from a topic's row.
_TOPIC_PADDING = QSize(46, 18)


class _SideList(QListWidget):
    def __init__(self, name: str) -> None:
        super().__init__()
        styled(named(self, name), "navigation")
        self.setWordWrap(True)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setVerticalScrollMode(QListWidget.ScrollMode.ScrollPerPixel)
        self.setResizeMode(QListWidget.ResizeMode.Adjust)


class TopicList(_SideList):
    def __init__(self) -> None:
        super().__init__("Topics")
        self.setItemDelegate(_Wrapped(self))


class _Wrapped(QStyledItemDelegate):
    """Qt forgets the padding in wrapping a row, and so cuts short a title that nearly fits."""

    def sizeHint(self, option: QStyleOptionViewItem, index: Index) -> QSize:
        room = QRect(0, 0, option.widget.width() - _TOPIC_PADDING.width(), 0)
        text = option.fontMetrics.boundingRect(room, Qt.TextFlag.TextWordWrap, index.data())
        return QSize(room.width(), text.height() + _TOPIC_PADDING.height())


class HitList(_SideList):
    """Each hit is a snippet in which the query's words are bold."""

    def __init__(self, theme: Theme) -> None:
        super().__init__("Search results")
        self._theme = theme
        self.hits: Sequence[Hit] = ()
        self._query = Query("")
        self.setItemDelegate(_Snippets(self))

    def show_hits(self, hits: Sequence[Hit], query: Query) -> None:
        self.blockSignals(True)
        self.clear()
        self.blockSignals(False)
        self.hits, self._query = hits, query
        for hit in hits:
            item = QListWidgetItem(self)
            item.setData(Qt.ItemDataRole.AccessibleTextRole, f"{hit.title}: {hit.snippet}")
        self.setCurrentRow(0)

    def document_for(self, position: int) -> QTextDocument:
        hit, pieces, done = self.hits[position], [], 0
        for start, end in self._query.spans(hit.snippet):
            pieces += [escape(hit.snippet[done:start]), f"<b>{escape(hit.snippet[start:end])}</b>"]
            done = end
        muted, text = (self._theme.color(name).name() for name in ("muted", "text"))
        document = QTextDocument()
        document.setDefaultFont(self.font())
        document.setDocumentMargin(8)
        document.setHtml(
            f'<div style="color: {muted}">{escape(hit.title)}</div>'
            f'<div style="color: {text}">{"".join(pieces)}{escape(hit.snippet[done:])}</div>'
        )
        document.setTextWidth(self.width() - self.verticalScrollBar().sizeHint().width())
        return document


class _Snippets(QStyledItemDelegate):
    def __init__(self, hits: HitList) -> None:
        super().__init__(hits)
        self._hits = hits

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        style = self._hits.style()
        style.drawControl(QStyle.ControlElement.CE_ItemViewItem, option, painter, self._hits)
        painter.save()
        painter.translate(option.rect.topLeft())
        self._hits.document_for(index.row()).drawContents(painter)
        painter.restore()

    def sizeHint(self, option: QStyleOptionViewItem, index: Index) -> QSize:
        return self._hits.document_for(index.row()).size().toSize()
