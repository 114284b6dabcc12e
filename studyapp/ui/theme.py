"""Light and dark colors, and the size of text."""

import json
from string import Template

from PySide6.QtCore import QObject, QSize, Qt, Signal
from PySide6.QtGui import QColor, QGuiApplication, QPalette
from PySide6.QtWidgets import QApplication, QWidget

from studyapp.paths import ASSETS

MODES = ("system", "light", "dark")
ZOOMS = (0.85, 1.0, 1.15, 1.3, 1.5, 1.75, 2.0)

_FOLDER = ASSETS / "themes"
_PIXELS = {"small": 12, "normal": 14, "body": 15, "heading": 17, "title": 24, "figure": 30}
# At normal text size, the least window that has room for the side bar and for generous spacing.
_ROOMY_WIDTH, _ROOMY_HEIGHT = 760, 440
_Role = QPalette.ColorRole
_PALETTE = {
    "window": (_Role.Window, _Role.AlternateBase),
    "surface": (_Role.Base, _Role.Button, _Role.ToolTipBase),
    "text": (_Role.WindowText, _Role.Text, _Role.ButtonText, _Role.ToolTipText),
    "muted": (_Role.PlaceholderText,),
    "accent": (_Role.Highlight, _Role.Link, _Role.Accent),
    "on_accent": (_Role.HighlightedText,),
}


class Theme(QObject):
    changed = Signal()

    def __init__(self, mode: str, zoom: float, parent: QObject) -> None:
        super().__init__(parent)
        self._palettes = json.loads((_FOLDER / "colors.json").read_text(encoding="utf-8"))
        self._window: QWidget | None = None
        self.mode, self.zoom = mode, zoom
        self._room = QSize(_ROOMY_WIDTH, _ROOMY_HEIGHT) * max(ZOOMS)
        self._compute()
        QGuiApplication.styleHints().colorSchemeChanged.connect(self._apply)

    def dress(self, window: QWidget) -> None:
        """Style this window and its dialogs, now and after every change."""
        self._window = window
        self._apply()

    def change(self, *, mode: str | None = None, zoom: float | None = None) -> None:
        self.mode, self.zoom = mode or self.mode, zoom or self.zoom
        self._apply()

    @property
    def is_narrow(self) -> bool:
        return self._room.width() < _ROOMY_WIDTH * self.zoom

    @property
    def is_compact(self) -> bool:
        """Whether spacing must give way, because the window is small for its text."""
        return self.is_narrow or self._room.height() < _ROOMY_HEIGHT * self.zoom

    def fit_to(self, room: QSize) -> None:
        before = self.is_narrow, self.is_compact
        self._room = room
        if (self.is_narrow, self.is_compact) != before:
            self._apply()

    def color(self, name: str) -> QColor:
        return QColor(self._values[name])

    def pixels(self, size: str) -> int:
        return round(_PIXELS[size] * self.zoom)

    def _compute(self) -> None:
        system_is_dark = QGuiApplication.styleHints().colorScheme() == Qt.ColorScheme.Dark
        self.name = (
            self.mode if self.mode in self._palettes else "dark" if system_is_dark else "light"
        )
        sizes = {size: self.pixels(size) for size in _PIXELS}
        radius, ring = round(7 * self.zoom) + 1, round(5 * self.zoom)
        sizes |= {
            "mark": 2 * radius - 2,
            "radius": radius,
            "ring": ring,
            "dot": 2 * (radius - ring),
        }
        place = {"folder": _FOLDER.as_posix(), "name": self.name}
        self._values = self._palettes[self.name] | sizes | place
        self.page_style = self._filled("page.css")
        self.tight_table_style = self._filled("tight-table.css")

    def _filled(self, name: str) -> str:
        return Template((_FOLDER / name).read_text(encoding="utf-8")).substitute(self._values)

    def _apply(self) -> None:
        self._compute()
        palette = QPalette(self.color("surface"), self.color("window"))
        for name, roles in _PALETTE.items():
            for role in roles:
                palette.setColor(role, self.color(name))
        for role in _PALETTE["text"]:
            palette.setColor(QPalette.ColorGroup.Disabled, role, self.color("outline"))
        QApplication.setPalette(palette)
        if self._window is not None:
            compact = self._filled("compact.qss") if self.is_compact else ""
            self._window.setStyleSheet(self._filled("widgets.qss") + compact)
        self.changed.emit()
