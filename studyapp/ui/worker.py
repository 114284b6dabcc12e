"""Slow work on a second thread, so that the window stays responsive."""

from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor, wait
from typing import Any, TypeVar

from PySide6.QtCore import QObject, Qt, QTimer, Signal

T = TypeVar("T")

_PAINT_MILLISECONDS = 60


class Worker(QObject):
    """Jobs run one at a time, in order. They must not touch the store or any widget."""

    _finished = Signal(object, object)

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._pool = ThreadPoolExecutor(1)
        self._is_stopped = False
        self._owed: dict[Future[Any], Callable[[Future[Any]], object]] = {}
        self._finished.connect(self._deliver, Qt.ConnectionType.QueuedConnection)

    def run(
        self, job: Callable[[], T], then: Callable[["Future[T]"], object] | None = None
    ) -> "Future[T]":
        """`then` is called on the window's thread, with the finished future."""
        future = self._pool.submit(job)
        if then is not None:
            future.add_done_callback(lambda done: self._finished.emit(then, done))
        return future

    def run_to_the_end(self, job: Callable[[], T], then: Callable[["Future[T]"], object]) -> None:
        """For a job whose result is saved or recorded, which closing the window must not drop."""
        self._owed[self.run(job, self._hand_over)] = then

    def _hand_over(self, done: "Future[Any]") -> None:
        if (then := self._owed.pop(done, None)) is not None:
            then(done)

    @property
    def has_jobs_to_finish(self) -> bool:
        return bool(self._owed)

    def finish_jobs(self) -> list[Exception]:
        """See the jobs of `run_to_the_end` through, and any that they start. Returns the errors."""
        errors = []
        while self._owed:
            oldest = next(iter(self._owed))
            wait([oldest])
            try:
                self._hand_over(oldest)
            except Exception as error:
                errors.append(error)
        return errors

    def after_painting(self, start_jobs: Callable[[], object]) -> None:
        """For jobs that would otherwise compete for the processor with a screen being opened."""
        QTimer.singleShot(_PAINT_MILLISECONDS, self, lambda: self._is_stopped or start_jobs())

    def run_after_painting(
        self, job: Callable[[], T], then: Callable[["Future[T]"], object]
    ) -> None:
        self.after_painting(lambda: self.run(job, then))

    def _deliver(self, then: Callable[["Future[Any]"], object], done: "Future[Any]") -> None:
        if not self._is_stopped and not done.cancelled():
            then(done)

    def stop(self) -> None:
        self._is_stopped = True
        self._pool.shutdown(cancel_futures=True)
