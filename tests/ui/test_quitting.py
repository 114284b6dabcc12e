"""The real program is asked by the system to quit, with an export waiting."""

import shutil
import subprocess
import sys

import pytest

PROGRAM = """
import os, signal, sys, time
from pathlib import Path
from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QFileDialog
from studyapp.ui import application

class Exporting(application.Program):
    def __init__(self, *arguments):
        super().__init__(*arguments)
        QTimer.singleShot(0, self.export)

    def export(self):
        self.window.context.worker.run(lambda: time.sleep(0.5) or end_it())
        self.window.menus.actions["Export my history…"].trigger()

def end_it():
    os.kill(os.getpid(), signal.SIGTERM)
    time.sleep(0.3)

QFileDialog.getSaveFileName = lambda *_: (sys.argv[2], "")
application.Program = Exporting
sys.exit(application.run(Path(sys.argv[1]), []))
"""


@pytest.mark.skipif(sys.platform == "win32", reason="Windows does not ask by a signal")
def test_a_request_to_terminate_lets_an_export_finish(data_folder, bank, bank_index, tmp_path):
    shutil.copy(bank_index, data_folder)
    command = [sys.executable, "-c", PROGRAM, data_folder, tmp_path / "history.csv"]
    assert subprocess.run(command, timeout=60).returncode == 0
    assert (tmp_path / "history.csv").exists()
