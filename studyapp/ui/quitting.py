"""Quitting in good order when the system asks, as at a shutdown or when a terminal closes."""

import contextlib
import signal
import socket
from collections.abc import Iterator

from PySide6.QtCore import QCoreApplication, QSocketNotifier

_REQUESTS = [getattr(signal, name) for name in ("SIGTERM", "SIGHUP") if hasattr(signal, name)]


@contextlib.contextmanager
def quitting_on_request() -> Iterator[None]:
    """The event loop returns, where the process would otherwise be ended on the spot."""
    # Python sees a signal only while it is running, so the signal must also wake Qt.
    reader, writer = socket.socketpair()
    writer.setblocking(False)
    waking = QSocketNotifier(reader.fileno(), QSocketNotifier.Type.Read)
    waking.activated.connect(lambda: reader.recv(64))
    earlier_waker = signal.set_wakeup_fd(writer.fileno())
    earlier = {
        request: signal.signal(request, lambda *_: QCoreApplication.exit())
        for request in _REQUESTS
        if signal.getsignal(request) != signal.SIG_IGN
    }
    with reader, writer:
        try:
            yield
        finally:
            for request, handler in earlier.items():
                signal.signal(request, handler)
            signal.set_wakeup_fd(earlier_waker)
            waking.setEnabled(False)
