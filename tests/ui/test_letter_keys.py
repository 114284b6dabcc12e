import sys

import pytest
from PySide6.QtCore import QEvent, Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QApplication

from studyapp.study.mock import record_paper
from studyapp.study.practice import Pick, Plan
from studyapp.ui.letter_keys import letter_of
from tests.support.variants import paper

Held = Qt.KeyboardModifier
# A key's place on a US keyboard: its X11 key code, and its virtual key on macOS.
PLACES = {
    "A": (38, 0x00),
    "B": (56, 0x0B),
    "C": (54, 0x08),
    "D": (40, 0x02),
    "E": (26, 0x0E),
    "F": (41, 0x03),
    "G": (42, 0x05),
    "M": (58, 0x2E),
    "N": (57, 0x2D),
    "Q": (24, 0x0C),
    "T": (28, 0x11),
}


def key(place, text, held=Held.NoModifier):
    x11, mac = PLACES[place]
    scan, virtual = {"darwin": (0, mac), "win32": (x11 - 8, ord(place))}.get(sys.platform, (x11, 0))
    return QKeyEvent(QEvent.Type.KeyPress, ord(text.upper()[0]), held, scan, virtual, 0, text)


@pytest.mark.parametrize("platform", ["linux", "darwin", "win32"])
@pytest.mark.parametrize("typed", ["фисвуапьтйе", "αβψδεφγμν;τ", "ฟิแกำดเทืๆะ"])
def test_another_script_goes_by_the_place_of_the_key(monkeypatch, platform, typed):
    monkeypatch.setattr(sys, "platform", platform)
    for place, text in zip(PLACES, typed, strict=True):
        assert letter_of(key(place, text)) == ("" if text == ";" else place)


@pytest.mark.parametrize(
    ("place", "text", "held", "letter"),
    [
        pytest.param("Q", "a", Held.NoModifier, "A", id="AZERTY A"),
        pytest.param("A", "q", Held.NoModifier, "Q", id="AZERTY Q"),
        pytest.param("M", ",", Held.NoModifier, "", id="AZERTY comma"),
        pytest.param("D", "e", Held.NoModifier, "E", id="Dvorak E"),
        pytest.param("E", ".", Held.NoModifier, "", id="Dvorak period"),
        pytest.param("E", "ğ", Held.NoModifier, "", id="Turkish F"),
        pytest.param("M", "µ", Held.NoModifier, "", id="German AltGr"),
        pytest.param("C", "}", Held.ShiftModifier, "C", id="Arabic with Shift"),
        pytest.param("A", "ф", Held.ControlModifier, "", id="Ctrl"),
    ],
)
def test_a_latin_layout_goes_by_what_the_key_types(place, text, held, letter):
    assert letter_of(key(place, text, held)) == letter


def send(window, *keys):
    for each in keys:
        QApplication.sendEvent(window.focusWidget(), each)


def test_a_mock_is_answered_under_a_russian_layout(start, clock):
    window = start("ea2l")
    record_paper(window.context.store, clock, paper(), strict=True)
    window.open("mock")
    send(window, key("B", "и"), key("D", "В", Held.ShiftModifier), key("M", "ь"), key("G", "п"))
    attempt = window.screens["mock"].exam_screen.mock.attempt
    assert (attempt.choice, attempt.struck) == ("B", "D") and attempt.flagged and attempt.guessed


def test_practice_is_worked_under_a_russian_layout(start):
    window = start("ea2f")
    window.open("practice", Plan("Practice", "ea2f", (Pick("spinoff-sharing-a-surplus", 3),)))
    session = window.screens["practice"].session
    send(window, key("C", "с"), key("G", "п"))
    assert session.view.letter == "C" and session.guessing.isChecked()
    session.check.click()
    send(window, key("N", "т"))
    assert session.view.variant.seed != 3 and not session.view.is_marked
