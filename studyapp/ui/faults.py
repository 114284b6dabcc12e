"""What happens when something goes wrong while the window is open. The session carries on."""

import contextlib
import traceback
from collections.abc import Callable
from pathlib import Path
from types import TracebackType

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QMessageBox

from rules import RuleError
from studyapp import __version__
from studyapp.errors import UserError
from studyapp.store.database import DamagedError, StoreError
from studyapp.ui.window import MainWindow

LOG_FILE = "errors.log"
_LARGEST_LOG = 1_000_000


class FaultHandler:
    """Takes the place of `sys.excepthook`, which is where Qt sends an error in a slot.

    `check_data` is called after an error that damage to the data file might explain.
    """

    def __init__(self, window: MainWindow, check_data: Callable[[], object] = lambda: None) -> None:
        self._window, self._check_data = window, check_data
        self.dialog: QMessageBox | None = None

    def __call__(
        self, kind: type[BaseException], error: BaseException, trace: TracebackType | None
    ) -> None:
        context = self._window.context
        if isinstance(error, KeyboardInterrupt):
            self._window.close()
        elif isinstance(error, DamagedError):
            context.notify(str(error), "bad")
            self._check_data()
        elif isinstance(error, StoreError):
            context.notify(
                f"{error} What is on screen is unchanged: put that right, then try again.", "bad"
            )
        elif isinstance(error, UserError | RuleError):
            context.notify(str(error), "bad")
        else:
            details = "".join(traceback.format_exception(kind, error, trace))
            log = context.store.folder / LOG_FILE
            _append(
                log, f"{context.clock.now():%Y-%m-%d %H:%M:%S} version {__version__}\n{details}\n"
            )
            self._show(details, log)
            self._check_data()

    def _show(self, details: str, log: Path) -> None:
        if self.dialog is not None and self.dialog.isVisible():
            return
        text = "Something went wrong, but your answers so far are saved and you can carry on."
        self.dialog = QMessageBox(QMessageBox.Icon.Warning, "EA Study", text, parent=self._window)
        self.dialog.setTextFormat(Qt.TextFormat.PlainText)
        self.dialog.setInformativeText(f"The details are in {log}.")
        self.dialog.setDetailedText(details)
        self.dialog.open()


def _append(log: Path, entry: str) -> None:
    with contextlib.suppress(OSError):
        if log.exists() and log.stat().st_size > _LARGEST_LOG:
            log.replace(log.with_suffix(".old.log"))
        with log.open("a", encoding="utf-8") as file:
            file.write(entry)
