"""Write the manual's pictures from the real window: `python -m docs.take_screenshots`."""

import os
import tempfile
from collections import Counter
from datetime import timedelta
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtGui import QFont, QFontDatabase, QImage
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from studyapp.study.coach.goal import Goal
from studyapp.study.practice import Pick, Plan
from tests.support.clock import FakeClock
from tests.support.driver import close_window, open_window, press, wait_until
from tests.support.history import study

IMAGES = Path(__file__).parent / "images"
SIZE = (1200, 760)
QUESTION = Pick("withdrawal-rolling-five", 3)


def save(window, name):
    for _ in range(3):
        QTest.qWait(100)
        wait_until(window.context.worker.run(lambda: None).done)
    image = window.grab().toImage().convertToFormat(QImage.Format.Format_RGB32)
    # Its 256 commonest shades look the same, at a third of the size.
    shades = {}
    for color, _ in Counter(image.constBits().cast("I")).most_common():
        shades.setdefault(color & 0xF8F8F8, color)
    colors = list(shades.values())[:256]
    image.convertToFormat(QImage.Format.Format_Indexed8, colors).save(str(IMAGES / f"{name}.png"))


def show_progress(window, clock):
    context = window.context
    study(context.store, clock, context.bank, days=90)
    Goal(clock.now().date() + timedelta(days=38)).save(context.store, context.exam)
    for name in ("today", "progress"):
        window.open(name)
        save(window, name)


def show_solution(window, clock):
    window.open("practice", Plan("Practice", "ea2l", (QUESTION,) * 10))
    session = window.screens["practice"].session
    clock.advance(seconds=212)
    press(window, session.view.variant.traps[0].letter.lower())
    press(window, Qt.Key.Key_Return)
    save(window, "solution")


def show_solver(window):
    window.open("solver")
    solver = window.screens["solver"]
    wait_until(lambda: solver.has_case and not solver.case_page.is_busy)
    solver.case_page.example.click()
    wait_until(lambda: solver.has_case and not solver.case_page.is_busy)
    save(window, "solver")


def show_mock(window, clock):
    window.open("mock")
    screen = window.screens["mock"]
    screen.setup.start.click()
    wait_until(lambda: screen.exam_screen is not None)
    exam_screen = screen.exam_screen
    while (
        position := exam_screen.mock.sitting.position
    ) < 12 or exam_screen.view.variant.form != "range":
        press(window, exam_screen.view.variant.answer.lower())
        if position % 5 == 3:
            press(window, "m")
        for _ in range(5):
            clock.advance(seconds=29)
            exam_screen.tick()
        press(window, Qt.Key.Key_Return)
    exam_screen.view.choices.rows[
        "B" if exam_screen.view.variant.answer == "A" else "A"
    ].strike.click()
    exam_screen.tools.toggles["calculator"].click()
    save(window, "mock")


def main():
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    application = QApplication([])
    application.setStyle("Fusion")
    font = QFont("Inter") if QFontDatabase.hasFamily("Inter") else application.font()
    font.setStyleStrategy(QFont.StyleStrategy.NoSubpixelAntialias)
    application.setFont(font)
    IMAGES.mkdir(exist_ok=True)
    with tempfile.TemporaryDirectory() as folder:
        clock = FakeClock()
        window = open_window(Path(folder), clock, size=SIZE)
        window.context.theme.change(mode="light")
        window.context.choose_exam("ea2l")
        show_progress(window, clock)
        show_solution(window, clock)
        show_solver(window)
        show_mock(window, clock)
        close_window(window)


if __name__ == "__main__":
    main()
