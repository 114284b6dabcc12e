"""Running the window from start to finish."""

import contextlib
import gc
import importlib
import sys
from collections.abc import Callable, Sequence
from concurrent.futures import Future
from functools import partial
from pathlib import Path
from typing import Any

from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import QApplication, QMessageBox

from studyapp.store import backups
from studyapp.store.database import DamagedError, StoreError
from studyapp.study.clock import Clock, SystemClock
from studyapp.ui.context import Context
from studyapp.ui.faults import FaultHandler
from studyapp.ui.quitting import quitting_on_request
from studyapp.ui.recovery import is_damaged, open_store, recover
from studyapp.ui.single_copy import SingleCopy
from studyapp.ui.wheel import guard_against_the_wheel
from studyapp.ui.window import MainWindow
from studyapp.ui.worker import Worker

_FIRST_BACKUP_MILLISECONDS = 3000
_BACKUP_MILLISECONDS = 30 * 60 * 1000


class Program:
    """Owns the store and the window, and opens both afresh after a restore."""

    def __init__(self, folder: Path, packs: Sequence[Path], clock: Clock) -> None:
        self._folder, self._packs, self._clock = folder, packs, clock
        # Start-up makes much that lasts and little garbage: sweeping it again only causes pauses.
        gc.disable()
        try:
            self.window = self._open()
        finally:
            gc.freeze()
            gc.enable()

    def _new_window(self) -> MainWindow:
        store, context = open_store(self._folder, self._clock), None
        try:
            context = Context(store, self._clock, packs=self._packs)
            return MainWindow(context)
        except Exception as error:
            if context is not None:
                context.worker.stop()
                (context.parent() or context).deleteLater()
            store.close()
            if not isinstance(error, DamagedError) and not is_damaged(self._folder):
                raise
        recover(self._folder, self._clock)
        return self._new_window()

    def _open(self) -> MainWindow:
        window = self._new_window()
        sys.excepthook = FaultHandler(window, self._check_data)
        window.restore_wanted.connect(self._restore, Qt.ConnectionType.QueuedConnection)
        self._backer = Worker(window)
        self._check: Future[None] | None = None
        self._backup_timer = QTimer(window, interval=_FIRST_BACKUP_MILLISECONDS)
        self._backup_timer.timeout.connect(self.back_up)
        self._backup_timer.start()
        self._is_open = True
        window.show()
        # Load the engine while the learner looks at the first screen.
        load_engine = partial(importlib.import_module, "studyapp.bank.drawing")
        window.context.worker.run_after_painting(load_engine, Future.result)
        if problems := window.context.bank.problems:
            more = " See File > Question packs."
            window.context.notify(f"A file was skipped. {problems[0]}{more}", "warn")
        return window

    def close(self) -> None:
        if not self._is_open:  # Opening afresh failed, and the old window is gone.
            return
        self._is_open = False
        self._backup_timer.stop()
        self._backer.stop()
        self.window.finish_jobs()
        if self.window.isVisible():
            self.window.close()
        self.window.context.store.close()

    def come_forward(self) -> None:
        self.window.setWindowState(self.window.windowState() & ~Qt.WindowState.WindowMinimized)
        self.window.raise_()
        self.window.activateWindow()

    def back_up(self) -> None:
        self._backup_timer.setInterval(_BACKUP_MILLISECONDS)
        store = self.window.context.store
        with contextlib.suppress(DamagedError):  # The backup will find it too.
            store.check_settings()
        rotate = partial(backups.rotate, store.database.path, self._clock.now())
        self._backer.run(rotate, self._checked)

    def _check_data(self) -> None:
        if self._is_open and (self._check is None or self._check.done()):
            check = partial(backups.check, self.window.context.store.database.path)
            self._check = self._backer.run(check, self._checked)

    def _checked(self, done: "Future[Any]") -> None:
        try:
            done.result()
        except DamagedError:
            self._reopen(None)
        except StoreError as error:
            self.window.context.notify(f"Today's backup failed. {error}", "bad")

    def _restore(self, backup: Path) -> None:
        database = self.window.context.store.database.path
        if self._reopen(partial(backups.restore, backup, database, self._clock.now())):
            self.window.context.notify(f"Restored from {backup.name}.")

    def _reopen(self, meanwhile: Callable[[], object] | None) -> bool:
        """With nothing else to do meanwhile, it recovers from damage, or quits if it may not."""
        QApplication.setQuitOnLastWindowClosed(False)
        self.close()
        self.window.deleteLater()
        failure = None
        try:
            if meanwhile:
                meanwhile()
        except StoreError as error:
            failure = str(error)
        try:
            if not meanwhile:
                recover(self._folder, self._clock)
            self.window = self._open()
        except StoreError as error:
            _refuse(error)
            QApplication.exit(2)
            return False
        if failure:
            self.window.context.notify(failure, "bad")
        QApplication.setQuitOnLastWindowClosed(True)
        return failure is None


def _refuse(error: StoreError) -> None:
    """Say why the window cannot open, for a user who started it without a terminal."""
    print(f"studyapp: {error}", file=sys.stderr)
    if QApplication.platformName() != "offscreen":
        QMessageBox.critical(None, "EA Study", str(error))


def run(folder: Path, packs: Sequence[Path]) -> int:
    application = QApplication(["EA Study"])
    guard_against_the_wheel()
    single = SingleCopy(folder)
    try:
        if not single.claim():
            print("EA Study is already open.")
            return 0
        program = Program(folder, packs, SystemClock())
    except StoreError as error:
        _refuse(error)
        single.release()
        return 2
    single.launched_again.connect(program.come_forward)
    with contextlib.ExitStack() as cleanup:
        cleanup.enter_context(quitting_on_request())
        cleanup.callback(single.release)
        cleanup.callback(program.close)
        return application.exec()
