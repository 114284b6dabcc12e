"""The main window. Each screen is imported and built when it is first opened."""

import contextlib
import importlib
import sys
from pathlib import Path

from PySide6.QtCore import QByteArray, QCoreApplication, QEvent, QTimer, Signal
from PySide6.QtGui import QCloseEvent, QIcon, QResizeEvent
from PySide6.QtWidgets import QMainWindow, QSizePolicy, QStackedWidget

from studyapp.paths import ASSETS
from studyapp.store.database import StoreError
from studyapp.study.practice import Practice
from studyapp.ui.context import Context
from studyapp.ui.menus import Menus
from studyapp.ui.notice import Notice
from studyapp.ui.sidebar import Sidebar
from studyapp.ui.tabbing import Tabbing
from studyapp.ui.wheel import guard_against_the_wheel
from studyapp.ui.widgets.parts import column, frame, row, scrolling
from studyapp.ui.widgets.screen import Screen

_SCREEN_CLASSES = {
    "welcome": "welcome.WelcomeScreen",
    "today": "today.screen.TodayScreen",
    "practice": "practice.screen.PracticeScreen",
    "mock": "mock.screen.MockScreen",
    "review": "review.screen.ReviewScreen",
    "progress": "progress.screen.ProgressScreen",
    "notes": "notes.screen.NotesScreen",
    "solver": "solver.screen.SolverScreen",
    "packs": "packs.screen.PacksScreen",
}
_USUAL_SIZE, _LEAST_SIZE = (1280, 800), (480, 280)
_DATE_CHECK_MILLISECONDS = 30_000


class MainWindow(QMainWindow):
    restore_wanted = Signal(Path)

    def __init__(self, context: Context) -> None:
        guard_against_the_wheel()
        super().__init__()
        self.context = context
        self.screens: dict[str, Screen] = {}
        self.current = ""
        self._in_exam = False
        context.setParent(self)
        context.theme.dress(self)
        self.setWindowTitle("EA Study")
        self.setWindowIcon(QIcon(str(ASSETS / "icon.svg")))
        self.sidebar = Sidebar(context)
        self.notice = Notice()
        self._stack = QStackedWidget()
        # A screen that cannot be made to fit scrolls, and never pushes the window off the display.
        self.room = scrolling(self._stack)
        beside = column(self.notice, self.room, gap=0)
        beside.setStretch(1, 1)
        whole = frame(row(self.sidebar, beside, gap=0))
        self.setCentralWidget(whole)
        self.setMinimumSize(*_LEAST_SIZE)
        self._tabbing = Tabbing(whole)
        self.menus = Menus(self, context, self._restore)
        self.sidebar_switch = self.menuBar().addAction("&Side bar")
        self.sidebar_switch.triggered.connect(self._switch_sidebar)
        context.theme.changed.connect(self._place_sidebar)
        context.screen_wanted.connect(self.open)
        context.noticed.connect(self.notice.tell)
        context.exam_running.connect(self._set_in_exam)
        context.exam_changed.connect(self._refresh)
        context.bank_changed.connect(self._refresh)
        if application := QCoreApplication.instance():
            # At a log-off, Windows ends the program after this signal without closing the window.
            application.aboutToQuit.connect(self.finish_jobs)
        self._day = context.clock.now().date()
        # One timer set for midnight would miss it while the computer sleeps.
        self.date_check = QTimer(self, interval=_DATE_CHECK_MILLISECONDS)
        self.date_check.timeout.connect(self._check_date)
        self.date_check.start()
        self._restore_layout()
        context.theme.fit_to(self.size())
        self.open(self._first_screen())

    def _first_screen(self) -> str:
        store = self.context.store
        if store.open_sitting():
            return "mock"
        if not self.context.has_exam:
            return "welcome"
        unfinished = Practice.resume(store, self.context.clock, self.context.exam)
        return "practice" if unfinished else "today"

    def _restore_layout(self) -> None:
        saved = self.context.store.setting("window", "")
        if not self.restoreGeometry(QByteArray.fromBase64(saved.encode())):
            room = self.screen().availableGeometry()
            self.resize(min(_USUAL_SIZE[0], room.width()), min(_USUAL_SIZE[1], room.height() - 40))

    def open(self, name: str, request: object = None) -> None:
        if self._in_exam and name != "mock":
            return
        if name not in self.screens:
            module, _, kind = f"studyapp.ui.{_SCREEN_CLASSES[name]}".rpartition(".")
            self.screens[name] = getattr(importlib.import_module(module), kind)(self.context)
            self._stack.addWidget(self.screens[name])
        if self.current not in ("", name):
            self._leave()
        self.current = name
        self.sidebar.highlight(name)
        self._place_sidebar()
        screen = self.screens[name]
        for each in self.screens.values():
            policy = QSizePolicy.Policy.Preferred if each is screen else QSizePolicy.Policy.Ignored
            each.setSizePolicy(policy, policy)
        self._stack.setCurrentWidget(screen)
        self._enter(request)
        if screen.focusProxy():
            screen.setFocus()

    def _place_sidebar(self) -> None:
        """In a narrow window it gives way to the screen, and is called up from the menu bar."""
        is_of_use = self.current != "welcome" and not self._in_exam
        self.sidebar.setVisible(is_of_use and not self.context.theme.is_narrow)
        self.sidebar_switch.setVisible(is_of_use and self.context.theme.is_narrow)

    def _switch_sidebar(self) -> None:
        self.sidebar.setVisible(self.sidebar.isHidden())
        if self.sidebar.isVisible():
            self.sidebar.screens.setFocus()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.context.theme.fit_to(event.size())
        super().resizeEvent(event)

    def focusNextPrevChild(self, forward: bool) -> bool:
        return self._tabbing.move(forward=forward)

    def _enter(self, request: object) -> None:
        self.context.visits += 1
        self.screens[self.current].enter(request)

    def _leave(self) -> None:
        try:
            self.screens[self.current].leave()
        except StoreError as error:
            self.notice.tell(str(error), "bad")

    def _refresh(self) -> None:
        is_choosing_exam = self.sidebar.exam.hasFocus()
        self._enter(None)
        if is_choosing_exam:
            self.sidebar.exam.setFocus()

    def _check_date(self) -> None:
        before, self._day = self._day, self.context.clock.now().date()
        if self._day != before:
            self.screens[self.current].begin_day()

    def _set_in_exam(self, in_exam: bool) -> None:
        self._in_exam = in_exam
        self._place_sidebar()
        self.menus.set_in_exam(in_exam)

    def _restore(self, backup: Path) -> None:
        if self.finish_jobs():
            self.restore_wanted.emit(backup)

    def finish_jobs(self) -> bool:
        """Wait for exports and the like. Returns whether all went well, and reports it if not."""
        if not self.context.worker.has_jobs_to_finish:
            return True
        self.notice.tell("Finishing your work first…", "good")
        QCoreApplication.sendPostedEvents(None, QEvent.Type.LayoutRequest)
        self.repaint()
        errors = self.context.worker.finish_jobs()
        for error in errors:
            sys.excepthook(type(error), error, error.__traceback__)
        return not errors

    def closeEvent(self, event: QCloseEvent) -> None:
        if not self.finish_jobs():
            event.ignore()  # The window stays, so that the reason can be read.
            return
        self._leave()
        self.date_check.stop()
        self.context.worker.stop()
        layout = bytes(self.saveGeometry().toBase64().data()).decode()
        # The window's size is not worth keeping the program open for.
        with contextlib.suppress(StoreError):
            self.context.store.set_setting("window", layout)
        super().closeEvent(event)
