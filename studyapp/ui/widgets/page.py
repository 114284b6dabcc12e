"""A page of Markdown with typeset formulas, as selectable text."""

import re
from functools import partial
from html import escape
from math import ceil
from typing import Any

from PySide6.QtCore import QByteArray, QEvent, QPointF, QRectF, QSize, Qt, QUrl
from PySide6.QtGui import (
    QColor,
    QDesktopServices,
    QFontMetricsF,
    QImage,
    QKeyEvent,
    QPainter,
    QResizeEvent,
    QTextDocument,
    QTextOption,
    QWheelEvent,
)
from PySide6.QtSvg import QSvgRenderer
from PySide6.QtWidgets import QScrollArea, QSizePolicy, QTextBrowser

from rules.core.notation import Tree
from studyapp.render import formulas, markup, rich_text, typeset
from studyapp.ui.theme import Theme

# In Typst's points: what fills the reading column, and what fills a narrow one.
_FULL_LINE, _SHORT_LINE = 400, 290
# Computer Modern looks smaller than a screen font of the same size.
_ENLARGED = 1.1
_INDENT = 24
_LEAST_HEIGHT = 24
# Qt rounds a table's columns up, which takes it a little past the width that it was given.
_TABLE_ROUNDING = 4
# A multiple of this many pixels is a whole number of the display's at 125%, 150% and 175%.
_WHOLE_PIXELS = 4
# Typst draws a symbol's own letter first, and places it by its baseline.
_FIRST_BASELINE = re.compile(rb'transform="matrix\(1 0 0 -1 \S+ ([\d.]+)\)"')
_Key = Qt.Key
_SCROLLING_KEYS = (
    _Key.Key_Up,
    _Key.Key_Down,
    _Key.Key_PageUp,
    _Key.Key_PageDown,
    _Key.Key_Home,
    _Key.Key_End,
)


def typeset_ahead(markdown: str) -> None:
    """Set a page's formulas before it is shown. Safe on the worker's thread."""
    typeset.to_svgs(rich_text.formulas_in(markup.parse(markdown)), _FULL_LINE)


class Page(QTextBrowser):
    """It grows to fit its text, unless it `scrolls` by itself."""

    def __init__(
        self, theme: Theme, name: str, *, scrolls: bool = False, links: bool = True
    ) -> None:
        super().__init__()
        self._theme, self._scrolls, self._links = theme, scrolls, links
        self.markdown = ""
        self.pictures: dict[str, QImage] = {}
        self._drawn_for_width = 0
        self._has_table = False
        self.setAccessibleName(name)
        self.setOpenLinks(False)
        self.setWordWrapMode(QTextOption.WrapMode.WordWrap)  # Never in the middle of a figure.
        self.setLineWrapMode(self.LineWrapMode.FixedPixelWidth)
        self.anchorClicked.connect(QDesktopServices.openUrl)
        self.document().setDocumentMargin(14 if scrolls else 0)
        if scrolls:
            self.setMinimumHeight(_LEAST_HEIGHT)
        else:
            self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
            self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
            self.document().documentLayout().documentSizeChanged.connect(self._fit_height)
            self.horizontalScrollBar().rangeChanged.connect(self._fit_height)
        theme.changed.connect(self._draw)

    def show_markdown(self, markdown: str) -> None:
        self.markdown = markdown
        self._draw()
        self.verticalScrollBar().setValue(0)

    def loadResource(self, kind: int, name: QUrl | str) -> Any:
        """Formulas are all that a page may load: never a file, never an address."""
        return self.pictures.get(QUrl(name).toString(), QByteArray())

    def _draw(self) -> None:
        self._wrap()
        root = markup.parse(self.markdown)
        trees = rich_text.formulas_in(root)
        self._drawn_for_width = self.viewport().width()
        scale = self._theme.pixels("body") * _ENLARGED / typeset.POINT_SIZE
        margins = round(2 * self.document().documentMargin())
        margins += self.verticalScrollBar().sizeHint().width() * self._scrolls
        room = max(self._drawn_for_width - margins - _INDENT, 200)
        line = _FULL_LINE if room >= _FULL_LINE * scale * 0.9 else _SHORT_LINE
        svgs = dict(zip(map(str, trees), typeset.to_svgs(trees, line), strict=True))
        self.pictures = {}
        font = self.font()
        font.setPixelSize(self._theme.pixels("body"))
        # Qt puts the middle of a picture this far above the baseline of the text.
        rise = QFontMetricsF(font).xHeight() / 4

        def picture(tree: Tree) -> str:
            name = f"formula:{len(self.pictures)}"
            ratio, ink = self.devicePixelRatioF(), self._theme.color("text")
            is_symbol = tree[0] in ("symbol", "certain")
            self.pictures[name], size = _rasterize(
                svgs[str(tree)], scale, room, ratio, ink, rise if is_symbol else None
            )
            return (
                f'<img src="{name}" width="{size.width()}" height="{size.height()}" '
                f'style="vertical-align: middle" alt="{escape(formulas.as_text(tree))}">'
            )

        html = rich_text.to_html(root, picture, link_citations=self._links)
        scrolled = self.verticalScrollBar().value()
        self._has_table = 'class="data"' in html
        self._set(html, self._theme.page_style)
        if self._has_table and self.isVisible() and self._is_too_wide:
            tight = self._theme.page_style + self._theme.tight_table_style
            # A page that scrolls has its bar in reach. On any other it would be far below.
            if not self._scrolls:
                self.pictures = {}
                fits = partial(self._fits, tight)
                html = rich_text.to_html(root, picture, link_citations=self._links, fits=fits)
            self._set(html, tight)
        self.verticalScrollBar().setValue(scrolled)
        self.setAccessibleDescription("; ".join(map(formulas.as_text, trees)))
        self._fit_height()

    def _set(self, html: str, style: str) -> None:
        self.document().clear()
        self.document().setDefaultStyleSheet(style)
        self.setHtml(f"<body>{html}</body>")

    def _wrap(self) -> None:
        width = max(self.viewport().width() - _TABLE_ROUNDING, 1)
        if width != self.lineWrapColumnOrWidth():
            self.setLineWrapColumnOrWidth(width)

    def _fits(self, style: str, table: str) -> bool:
        trial = QTextDocument(documentMargin=0, defaultStyleSheet=style)
        trial.setDefaultFont(self.font())
        trial.setDefaultTextOption(self.document().defaultTextOption())
        trial.setHtml(f"<body>{table}</body>")
        trial.setTextWidth(self.lineWrapColumnOrWidth())
        return trial.size().width() <= self.viewport().width()

    @property
    def _is_too_wide(self) -> bool:
        return self.document().size().width() > self.viewport().width()

    def _fit_height(self) -> None:
        if not self._scrolls:
            bar = self.horizontalScrollBar()
            height = self.document().size().height() + (
                bar.sizeHint().height() if bar.maximum() else 0
            )
            self.setFixedHeight(int(height) + 4)

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._wrap()
        change = abs(self.viewport().width() - self._drawn_for_width)
        has_changed = change > (0 if self._is_too_wide and not self._scrolls else _INDENT / 2)
        if has_changed and (self.pictures or self._has_table):
            self._draw()

    def event(self, event: QEvent) -> bool:
        kind = event.type()
        if (kind == QEvent.Type.DevicePixelRatioChange and self.pictures) or (
            kind == QEvent.Type.Show and self._has_table and self._is_too_wide
        ):
            self._draw()
        return super().event(event)

    def focusNextPrevChild(self, forward: bool) -> bool:
        """Tab stops at each link, which the column around the page must then show."""
        moved = super().focusNextPrevChild(forward)
        area = self.parentWidget()
        while area is not None and not isinstance(area, QScrollArea):
            area = area.parentWidget()
        if self.hasFocus() and area is not None and (inside := area.widget()):
            spot = self.viewport().mapTo(inside, self.cursorRect().center())
            area.ensureVisible(spot.x(), spot.y())
        return moved

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if not self._scrolls and event.key() in _SCROLLING_KEYS:
            event.ignore()
        else:
            super().keyPressEvent(event)

    def wheelEvent(self, event: QWheelEvent) -> None:
        if self._scrolls or event.angleDelta().x():
            super().wheelEvent(event)
        else:
            event.ignore()


def _rasterize(
    svg: bytes, scale: float, room: int, ratio: float, ink: QColor, rise: float | None
) -> tuple[QImage, QSize]:
    """With a `rise`, it is padded until its middle is that far above its baseline."""
    renderer = QSvgRenderer(QByteArray(svg))
    natural = renderer.viewBoxF().size()
    scale = min(scale, (room - _WHOLE_PIXELS) / max(natural.width(), 1))
    drawn = natural * scale
    middle = drawn.height() / 2
    if rise is not None and (baseline := _FIRST_BASELINE.search(svg)):
        middle = float(baseline[1]) * scale - rise
    height = 2 * max(middle, drawn.height() - middle)
    step = 1 if ratio.is_integer() else _WHOLE_PIXELS
    size = QSize(ceil(drawn.width() / step), ceil(height / step)) * step
    image = QImage(size * ratio, QImage.Format.Format_ARGB32_Premultiplied)
    image.fill(Qt.GlobalColor.transparent)
    if not image.isNull():
        with QPainter(image) as painter:
            top = (size.height() / 2 - middle) * ratio // 1
            renderer.render(painter, QRectF(QPointF(0, top), drawn * ratio))
            painter.setCompositionMode(QPainter.CompositionMode.CompositionMode_SourceIn)
            painter.fillRect(image.rect(), ink)
    image.setDevicePixelRatio(ratio)
    return image, size
