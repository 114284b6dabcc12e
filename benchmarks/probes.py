"""One measurement in a fresh process, printed as JSON: probes.py NAME [DATA_FOLDER]."""

import json
import os
import sys
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any

from PySide6.QtWidgets import QApplication, QMainWindow


def _timed(action: Callable[[], object]) -> float:
    """Seconds until the result has been painted."""
    start = time.perf_counter()
    action()
    QApplication.processEvents()
    return time.perf_counter() - start


def _idle(seconds: float, until: Callable[[], object] = lambda: False) -> float:
    """Let the window and its worker run. Returns the longest time that the window was held up."""
    end, longest = time.perf_counter() + seconds, 0.0
    while time.perf_counter() < end and not until():
        longest = max(longest, _timed(lambda: time.sleep(0.005)) - 0.005)
    return longest


def _shown(window: QMainWindow) -> dict[str, float]:
    while not window.windowHandle().isExposed():
        QApplication.processEvents()
    window.repaint()
    ready, status = time.time(), Path("/proc/self/status")
    peak = status.read_text().partition("VmHWM:")[2].split()[0] if status.exists() else "nan"
    return {"ready_at": ready, "megabytes": float(peak) / 1024}


def _program(folder: str) -> Any:
    import studyapp.cli.window  # noqa: F401 (a real start passes through the command line)
    from studyapp.study.clock import SystemClock
    from studyapp.ui.application import Program

    return Program(Path(folder), [], SystemClock())


def bare() -> dict[str, float]:
    window = QMainWindow()
    window.resize(1280, 720)
    window.show()
    return _shown(window)


def start(folder: str) -> dict[str, float]:
    return _shown(_program(folder).window)


def screens(folder: str) -> dict[str, float]:
    """Each screen's median time to open, after its first."""
    from studyapp.store.store import Filter

    window = _program(folder).window
    times: dict[str, list[float]] = {"review": [], "progress": [], "today": []}
    store = window.context.store
    for _ in range(6):
        for name, taken in times.items():
            # A changed answer each time, so that no screen can just show what it showed before.
            [(latest, _)] = store.history(Filter(), limit=1)
            store.change_attempt(latest, guessed=not latest.guessed)
            _idle(0.8)
            taken.append(_timed(lambda name=name: window.open(name)))
    return {name: sorted(taken[1:])[2] for name, taken in times.items()}


def practice(folder: str) -> dict[str, list[float]]:
    """Sixty calculations, with a second to read each: far less than a candidate takes."""
    from studyapp.bank.dice import Dice
    from studyapp.study.practice import Plan, choose

    window = _program(folder).window
    bank = window.context.bank
    calculations = [entry for entry in bank.for_exam("ea2f") if entry.kind == "calculation"]
    window.open(
        "practice", Plan("Practice", "ea2f", choose(bank, "ea2f", calculations, 61, Dice(0)))
    )
    session = window.screens["practice"].session
    times: dict[str, list[float]] = {"solution": [], "next": []}
    for _ in range(60):
        _idle(1)
        session.view.choices.rows["C"].radio.click()
        times["solution"].append(_timed(session.check.click))
        _idle(0.1)
        times["next"].append(_timed(session.next.click))
    session.end.click()
    return times


def paper(folder: str, reading_seconds: str) -> dict[str, float]:
    """From pressing Start to the first question, after some time on the set-up page."""
    window = _program(folder).window
    window.context.choose_exam("ea2f")
    _idle(1)
    window.open("mock")
    screen = window.screens["mock"]
    held_up = _idle(float(reading_seconds))
    pressed = time.perf_counter()
    screen.setup.start.click()
    held_up = max(held_up, _idle(60, until=lambda: screen.exam_screen))
    seconds = time.perf_counter() - pressed
    window.context.store.drop_sitting(screen.exam_screen.mock.sitting)
    return {"seconds": seconds, "held_up": held_up}


if __name__ == "__main__":
    application = QApplication([])
    application.setStyle("Fusion")
    print(json.dumps(globals()[sys.argv[1]](*sys.argv[2:])), flush=True)
    os._exit(0)  # The measurement is over, and the worker may still be busy.
