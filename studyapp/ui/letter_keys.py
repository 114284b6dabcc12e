"""Which of the letters A to Z a key stands for, under any keyboard layout."""

import sys
import unicodedata
from string import ascii_uppercase

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent

_Held = Qt.KeyboardModifier


def _numbered(runs: dict[int, str]) -> dict[int, str]:
    return {code: letter for first, run in runs.items() for code, letter in enumerate(run, first)}


# X11 and Wayland give a key's place as its scan code. Qt has no scan code on macOS, where the
# virtual key is the place. On Windows the virtual key is the Latin letter itself.
_SCAN_CODES = _numbered({24: "QWERTYUIOP", 38: "ASDFGHJKL", 52: "ZXCVBNM"})
_VIRTUAL_KEYS = {
    "darwin": _numbered({0: "ASDFHGZXCV", 11: "BQWERYT", 31: "OU", 34: "IP", 37: "LJ"})
    | _numbered({40: "K", 45: "NM"}),
    "win32": _numbered({ord("A"): ascii_uppercase}),
}


def letter_of(event: QKeyEvent) -> str:
    """The capital that a key types, or in another script the one at its place on a US keyboard.

    It is empty for any other key, and while Ctrl or Alt is held.
    """
    if event.modifiers() & (_Held.ControlModifier | _Held.AltModifier):
        return ""
    if Qt.Key.Key_A <= event.key() <= Qt.Key.Key_Z:
        return chr(event.key())
    if not _is_from_another_script(event):
        return ""
    if sys.platform in _VIRTUAL_KEYS:
        return _VIRTUAL_KEYS[sys.platform].get(event.nativeVirtualKey(), "")
    return _SCAN_CODES.get(event.nativeScanCode(), "")


def _is_from_another_script(event: QKeyEvent) -> bool:
    """A Latin layout's accents and punctuation are not: it has its letters on other keys."""
    typed = event.text()[:1]
    if not typed:
        return False
    if typed in "[]{}\u200c":  # Arabic and Persian layouts put these above their letters.
        return bool(event.modifiers() & _Held.ShiftModifier)
    is_letter_or_vowel_sign = unicodedata.category(typed)[0] in "LM"
    is_latin = typed < "\u0370" or unicodedata.name(typed, "").startswith("LATIN")
    return is_letter_or_vowel_sign and not is_latin
