"""Picking what to find, and the list of what has been asked with its answers."""

import contextlib
from functools import cache

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QHeaderView, QTreeWidget, QTreeWidgetItem, QWidget

import rules
from rules.stages import all_stages
from studyapp.study.solver.cases.answers import Reply
from studyapp.study.solver.finding import Listing, search
from studyapp.ui.context import Context
from studyapp.ui.solver.cases.picker import Picker
from studyapp.ui.solver.editor import Options
from studyapp.ui.widgets.folding import Folding
from studyapp.ui.widgets.parts import button, column, named, row, set_options

_TOTAL, _MOST_ROWS_SHOWN = "total", 4


@cache
def stage_listings() -> list[Listing]:
    listings = []
    for stage in all_stages().values():
        rule = stage.rule
        with contextlib.suppress(rules.RuleError):
            rule = rule or rules.find_rule(stage.id)
        listings.append(Listing.of_stage(stage, rule))
    return sorted(listings, key=lambda each: each.title)


class Asked(QWidget):
    """It edits the list of asks that it is given."""

    changed = Signal()
    chosen = Signal()

    def __init__(self, context: Context) -> None:
        super().__init__()
        self._context = context
        self._asks: list[str] = []
        self._wanted = 0
        hint = "What to find: accrued benefit, minimum, AFTAP, premium…"
        self.picker = Picker("What to find", hint, self._matches)
        self.picker.picked.connect(self._pick)
        self.whom = named(Options(), "For whom")
        self.remove = button("Remove", self._remove, "quiet", tip="Stop asking this (Delete)")
        self.list = named(QTreeWidget(), "What is asked, with the answers")
        self.list.setColumnCount(2)
        self.list.setHeaderHidden(True)
        self.list.setRootIsDecorated(False)
        self.list.header().setStretchLastSection(False)
        self.list.header().setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
        self.list.header().setSectionResizeMode(1, QHeaderView.ResizeMode.ResizeToContents)
        self.list.currentItemChanged.connect(self._moved)
        others = row(self.whom, self.remove, gap=4)
        others.setStretch(0, 1)
        self.setLayout(
            column(Folding((self.picker, 3), (others, 2), gap=6, least_ems=26), self.list, gap=6)
        )

    @property
    def position(self) -> int:
        return min(self._wanted, len(self._asks) - 1)

    def hold(self, asks: list[str]) -> None:
        self._asks, self._wanted = asks, self._wanted if asks == self._asks else 0

    def offer_people(self, people: list[str]) -> None:
        options: dict[object, str] = {name: f"For {name}" for name in people}
        if len(people) != 1:
            options[_TOTAL] = "For everyone"
        set_options(self.whom, options)

    def show_replies(self, replies: list[Reply]) -> None:
        scrolled = self.list.verticalScrollBar().value()
        self.list.blockSignals(True)
        self.list.clear()
        for reply in replies:
            item = QTreeWidgetItem(self.list, [reply.title, reply.result])
            item.setToolTip(0, reply.ask)
            item.setTextAlignment(1, Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
        self.list.verticalScrollBar().setValue(scrolled)
        if item := self.list.topLevelItem(self.position):  # type: ignore[assignment]
            self.list.setCurrentItem(item)
        self.list.blockSignals(False)
        rows = min(len(replies), _MOST_ROWS_SHOWN)
        self.list.setMaximumHeight(
            rows * self.list.sizeHintForRow(0) + 2 * self.list.frameWidth() + 4
        )
        self.list.setMinimumHeight(self.list.maximumHeight() if rows < 3 else 0)
        self.list.setVisible(bool(replies))
        self.remove.setEnabled(bool(replies))

    def _matches(self, typed: str) -> dict[str, object]:
        """What is typed with a dot, or after "find", is an address, and is asked as it stands."""
        text = typed.strip()
        as_typed = "." in text.strip(".") or " so that " in text
        found: dict[str, object] = {f"Ask {text}": text} if as_typed else {}
        listings = search(stage_listings(), self._context.bank, text) if text else stage_listings()
        for listing in listings:
            topic = self._context.bank.topic_title(listing.topic)
            title = f"{listing.title}  ({topic})"
            found[f"{title}: {listing.id}" if title in found else title] = listing.id
        return found

    def _pick(self, picked: str) -> None:
        stage, whom = all_stages().get(picked), self.whom.currentData()
        if stage and stage.is_personal and whom and not (stage.adds_up and self.whom.count() == 1):
            picked = picked if whom == _TOTAL and stage.adds_up else f"{whom}.{picked}"
        self.add(picked)

    def add(self, ask: str) -> None:
        if ask not in self._asks:
            self._asks.append(ask)
        self._wanted = self._asks.index(ask)
        self.changed.emit()

    def _remove(self) -> None:
        if self._asks:
            del self._asks[self.position]
            self.changed.emit()

    def _moved(self, item: QTreeWidgetItem | None) -> None:
        if item is not None:
            self._wanted = self.list.indexOfTopLevelItem(item)
            self.chosen.emit()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Delete and self.list.hasFocus():
            self._remove()
        else:
            super().keyPressEvent(event)
