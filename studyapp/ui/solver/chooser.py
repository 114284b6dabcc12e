"""The list of rules, by topic or by search."""

from collections.abc import Callable
from concurrent.futures import Future
from itertools import islice

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QKeyEvent, QResizeEvent
from PySide6.QtWidgets import QLineEdit, QTreeWidget, QTreeWidgetItem, QWidget

from rules.registry import each_rule
from studyapp.study.solver.finding import Listing, by_topic, search
from studyapp.ui.context import Context
from studyapp.ui.widgets.folding import strip
from studyapp.ui.widgets.parts import button, column, counted, label, named, row

# Rules are imported a few at a time, so that the worker's other jobs are not kept waiting.
_AT_A_TIME = 12
_TITLE_WIDTH = 480
_RULE = Qt.ItemDataRole.UserRole


class Chooser(QWidget):
    chosen = Signal(str)

    def __init__(
        self,
        context: Context,
        open_file: Callable[[], None],
        go_back: Callable[[], None],
        show_case: Callable[[], None],
    ) -> None:
        super().__init__()
        self._context = context
        self._listings: list[Listing] = []
        self._unread = map(Listing.of, each_rule())
        self._is_started = self.is_loaded = False
        self.query = named(QLineEdit(), "Search the rules")
        self.query.setPlaceholderText("Search: 415 limit, rolling 5, quarterly, lump sum…")
        self.query.setClearButtonEnabled(True)
        self.query.textChanged.connect(self._fill)
        self.tree = named(QTreeWidget(), "Rules")
        self.query.returnPressed.connect(lambda: self._choose(self.tree.currentItem()))
        self.tree.setHeaderLabels(["Rule", "In brief"])
        self.tree.setRootIsDecorated(False)
        self.tree.setItemsExpandable(False)
        self.tree.setUniformRowHeights(True)
        self.tree.itemClicked.connect(self._choose)
        self.tree.itemActivated.connect(self._choose)
        self.status = label("Loading the rules…", "muted")
        self.back = button("Back to your problem", go_back)
        self.open_file = button("Open a problem file…", open_file)
        self.whole_case = button("‹ A whole case", show_case, "quiet")
        heading = strip(
            "",
            row(self.whole_case, label("One rule", "title")),
            row(self.back, self.open_file),
            (0, 0),
        )
        about = "Choose a rule and type the facts of any problem to get its worked solution."
        parts = (heading, label(about, "muted"), self.query, self.tree, self.status)
        self.setLayout(column(*parts, margins=(24, 20)))

    def enter(self) -> None:
        if not self._is_started:
            self._is_started = True
            self._read_more()
        self._fill()
        self.query.setFocus()
        self.query.selectAll()

    def _read_more(self) -> None:
        self._context.worker.run(lambda: list(islice(self._unread, _AT_A_TIME)), self._add)

    def _add(self, done: "Future[list[Listing]]") -> None:
        self._listings += done.result()
        self.is_loaded = not done.result()
        if not self.is_loaded:
            self._read_more()
        if self.is_loaded or self.query.text():
            self._fill()

    def _fill(self) -> None:
        bank, query = self._context.bank, self.query.text().strip()
        self.tree.clear()
        found = search(self._listings, bank, query)
        if query:
            self.tree.addTopLevelItems([self._item(listing) for listing in found])
            if first := self.tree.topLevelItem(0):
                self.tree.setCurrentItem(first)
        elif self.is_loaded:
            for topic, listings in by_topic(self._listings, bank, self._context.exam).items():
                self._add_topic(topic, listings)
        if self.is_loaded:
            nothing = "No rule has all of those words. Try fewer, or a section number."
            self.status.setText(counted(len(found), "rule") if found else nothing)

    def _add_topic(self, topic: str, listings: list[Listing]) -> None:
        heading = QTreeWidgetItem(self.tree, [topic])
        heading.setFlags(Qt.ItemFlag.ItemIsEnabled)
        font = self.tree.font()
        font.setBold(True)
        heading.setFont(0, font)
        heading.addChildren([self._item(listing) for listing in listings])
        heading.setExpanded(True)

    def _item(self, listing: Listing) -> QTreeWidgetItem:
        item = QTreeWidgetItem([listing.title, listing.summary])
        item.setData(0, _RULE, listing.id)
        item.setToolTip(1, listing.summary)
        item.setForeground(1, self.palette().placeholderText())
        return item

    def _choose(self, item: QTreeWidgetItem | None) -> None:
        if item is not None and (rule_id := item.data(0, _RULE)):
            self.chosen.emit(rule_id)

    def resizeEvent(self, event: QResizeEvent) -> None:
        wanted = round(_TITLE_WIDTH * self._context.theme.zoom)
        self.tree.setColumnWidth(0, min(wanted, self.width() * 2 // 3))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Down and self.query.hasFocus():
            self.tree.setFocus()
        else:
            super().keyPressEvent(event)
