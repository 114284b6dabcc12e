import itertools
import shutil
import sys

import pytest

from studyapp.ui.application import Program
from tests.support.driver import close_window, open_window


@pytest.fixture
def start(qtbot, data_folder, clock, bank, bank_index):
    """Start the program, quitting the copy before. With an exam, it is not the first start."""
    shutil.copy(bank_index, data_folder)
    running, seeds = [], itertools.count(1)

    def start_program(exam=None, **options):
        if running:
            close_window(running.pop())
        window = open_window(data_folder, clock, seeds=seeds, **options)
        running.append(window)
        if exam:
            window.context.choose_exam(exam)
            window.open("today")
        return window

    yield start_program
    if running:
        close_window(running.pop())


@pytest.fixture
def program(qapp, data_folder, clock, bank, bank_index, monkeypatch):
    """Start the whole program, with its backups and its recovery."""
    shutil.copy(bank_index, data_folder)
    monkeypatch.setattr(sys, "excepthook", sys.excepthook)
    running = []
    yield lambda: running.append(Program(data_folder, [], clock)) or running[-1]
    for each in running:
        each.close()
