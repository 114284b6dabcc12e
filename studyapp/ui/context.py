"""What every screen needs: the bank, the store, the clock, and a way to reach other screens."""

import secrets
from collections.abc import Callable, Sequence
from datetime import datetime
from pathlib import Path
from typing import TypeVar

from PySide6.QtCore import QObject, QTimer, Signal

from studyapp.bank.catalog import Bank
from studyapp.bank.dice import Dice
from studyapp.store.store import Store
from studyapp.study.clock import Clock
from studyapp.ui.theme import ZOOMS, Theme
from studyapp.ui.worker import Worker

T = TypeVar("T")

_INDEX_FILE = "bank-index.json"


class Context(QObject):
    """`new_seed` gives the seed of each session and paper. Tests pass in a fixed sequence."""

    exam_changed = Signal()
    bank_changed = Signal()
    screen_wanted = Signal(str, object)
    exam_running = Signal(bool)
    """Whether a mock exam's clock is running, during which nothing else may be opened."""
    noticed = Signal(str, str)

    def __init__(
        self,
        store: Store,
        clock: Clock,
        *,
        packs: Sequence[Path] = (),
        new_seed: Callable[[], int] = lambda: secrets.randbelow(10**9),
    ) -> None:
        super().__init__()
        self.store = store
        self.clock = clock
        self.new_seed = new_seed
        self.visits = 0
        """How many times the window has entered a screen."""
        store.warn = self._warn
        store.check_settings()
        saved_zoom = store.setting("zoom", 1.0)
        zoom = min(ZOOMS, key=lambda each: abs(each - saved_zoom))
        self.theme = Theme(store.setting("theme", "system"), zoom, self)
        self.worker = Worker(self)
        self._packs_for_this_run = list(packs)
        self.bank = self._read_bank()
        self._exam: str | None = store.setting("exam")

    def _warn(self, message: str) -> None:
        """The window may not be there yet."""
        QTimer.singleShot(0, self, lambda: self.notify(message, "bad"))

    def _read_bank(self) -> Bank:
        packs = [*map(Path, self.store.setting("packs", [])), *self._packs_for_this_run]
        distinct = list(dict.fromkeys(pack.resolve() for pack in packs))
        return Bank(distinct, cache=self.store.folder / _INDEX_FILE)

    def reload_bank(self) -> None:
        self.bank = self._read_bank()
        self.bank_changed.emit()

    @property
    def has_exam(self) -> bool:
        return self._exam in self.bank.blueprints

    @property
    def exam(self) -> str:
        return self._exam if self._exam and self.has_exam else next(iter(self.bank.blueprints))

    def choose_exam(self, exam: str) -> None:
        if exam != self._exam:
            self.store.set_setting("exam", exam)
            self._exam = exam
            self.exam_changed.emit()

    def dice(self) -> Dice:
        return Dice(self.new_seed())

    def open(self, screen: str, request: object = None) -> None:
        """Go to a screen. What `request` may be is that screen's own business."""
        self.screen_wanted.emit(screen, request)

    def unless_moved_on(self, act: Callable[[T], object]) -> Callable[[T], object]:
        """For a late result that would take the user away from whatever they have since begun."""
        visit = self.visits
        return lambda result: act(result) if visit == self.visits else None

    def local_time(self, timestamp: float | None) -> datetime:
        return datetime.fromtimestamp(timestamp or 0, self.clock.now().tzinfo)

    def notify(self, message: str, tone: str = "good") -> None:
        self.noticed.emit(message, tone)
