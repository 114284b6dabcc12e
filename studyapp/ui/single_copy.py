"""One copy of the program for each data folder. A second one raises the first."""

import hashlib
from pathlib import Path

from PySide6.QtCore import QLockFile, QObject, Signal
from PySide6.QtNetwork import QLocalServer, QLocalSocket

from studyapp.store.database import StoreError, explained

_WAIT_MILLISECONDS = 3000


class SingleCopy(QObject):
    """The lock names its process, so one that a crash left behind is taken over."""

    launched_again = Signal()

    def __init__(self, folder: Path) -> None:
        super().__init__()
        self._folder = folder
        self._name = "studyapp-" + hashlib.sha256(bytes(folder.resolve())).hexdigest()[:16]
        self._lock = QLockFile(str(folder / "running.lock"))
        self._lock.setStaleLockTime(0)
        self._server = QLocalServer(self)
        self._server.setSocketOptions(QLocalServer.SocketOption.UserAccessOption)
        self._server.newConnection.connect(self._answer)

    def claim(self) -> bool:
        """True if this is the only copy. Otherwise the first has been asked to come forward."""
        with explained(self._folder):
            self._folder.mkdir(parents=True, exist_ok=True)
        if self._lock.tryLock(0):
            QLocalServer.removeServer(self._name)
            self._server.listen(self._name)
            return True
        if self._lock.error() != QLockFile.LockError.LockFailedError:
            raise StoreError(
                f"Cannot save to {self._folder}: it is read-only, or the disk is full."
            )
        socket = QLocalSocket()
        socket.connectToServer(self._name)
        socket.waitForConnected(_WAIT_MILLISECONDS)
        return False

    def release(self) -> None:
        self._server.close()
        self._lock.unlock()

    def _answer(self) -> None:
        self._server.nextPendingConnection().deleteLater()
        self.launched_again.emit()
