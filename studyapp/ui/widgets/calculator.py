"""The calculator's keys and tape."""

from fractions import Fraction
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import (
    QGridLayout,
    QLineEdit,
    QListWidget,
    QListWidgetItem,
    QSizePolicy,
    QWidget,
)

from studyapp.store.store import Store
from studyapp.study.calculator import Calculator, CalculatorError, shown
from studyapp.ui.widgets.parts import button, column, label, named, set_tone

_KEYS = ("MC MR M+ M− C", "7 8 9 ÷ ^", "4 5 6 × (", "1 2 3 − )", "0 . ans + =")
_SPOKEN = {
    "MC": "Clear memory",
    "MR": "Recall memory",
    "M+": "Add to memory",
    "M−": "Subtract from memory",
    "C": "Clear the line, then the tape",
    "^": "Power",
    "ans": "Last result",
}


class CalculatorPanel(QWidget):
    def __init__(self, store: Store) -> None:
        super().__init__()
        self._store = store
        self._setting, self._owner = "", 0
        self._calculator = Calculator()
        self.tape = named(QListWidget(), "Calculator tape")
        self.tape.setWordWrap(True)
        self.tape.setMinimumHeight(40)
        self.tape.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Ignored)
        self.tape.itemActivated.connect(self._reuse)
        self.line = named(QLineEdit(), "Calculation")
        self.line.setPlaceholderText("1.05^-15 × 12,000")
        self.line.returnPressed.connect(partial(self._press, "="))
        self.line.textEdited.connect(self._keep)
        self.status = label(role="small")
        grid = QGridLayout()
        grid.setSpacing(5)
        self.keys = {}
        for row_number, names in enumerate(_KEYS):
            for column_number, name in enumerate(names.split()):
                self.keys[name] = named(
                    button(name, partial(self._press, name), "key"), _SPOKEN.get(name, name)
                )
                self.keys[name].setToolTip(_SPOKEN.get(name, ""))
                if name not in _SPOKEN:
                    self.keys[name].setFocusPolicy(Qt.FocusPolicy.NoFocus)
                grid.addWidget(self.keys[name], row_number, column_number)
        self.setLayout(column(self.tape, self.line, self.status, grid, gap=6, margins=(12, 12)))
        self.setFocusProxy(self.line)
        self._show_memory()

    def resume(self, place: str, owner: int) -> None:
        """Each place keeps one tape: that of the session or sitting whose id is `owner`."""
        self._setting, self._owner = f"calculator.{place}", owner
        saved = self._store.setting(self._setting)
        calculator = (
            Calculator.from_json(saved) if saved and saved["owner"] == owner else Calculator()
        )
        if calculator != self._calculator:
            self._calculator = calculator
            self.tape.clear()
            for line, value in calculator.tape:
                self._add_to_tape(line, value)
            self.line.setText(calculator.draft)
            self._show_memory()

    def _keep(self) -> None:
        self._calculator.draft = self.line.text()
        self._store.set_setting(self._setting, {"owner": self._owner, **self._calculator.to_json()})

    def _press(self, key: str) -> None:
        calculator = self._calculator
        if key == "=":
            self._work()
        elif key == "C":
            if not self.line.text():
                calculator.tape.clear()
                self.tape.clear()
            self.line.clear()
        elif key == "MC":
            calculator.memory = Fraction(0)
            self._show_memory()
        elif key in ("M+", "M−"):
            if self._work():
                calculator.memory += calculator.last if key == "M+" else -calculator.last
                self._show_memory()
        else:
            self.line.insert("M" if key == "MR" else key)
        self.line.setFocus()
        self._keep()

    def _work(self) -> bool:
        if not self.line.text().strip():
            return True
        try:
            self._calculator.enter(self.line.text())
        except CalculatorError as error:
            self.status.setText(str(error))
            set_tone(self.status, "bad")
            return False
        self._add_to_tape(*self._calculator.tape[-1])
        self.line.clear()
        self._show_memory()
        return True

    def _add_to_tape(self, line: str, value: Fraction) -> None:
        item = QListWidgetItem(f"{line}\n= {shown(value)}")
        item.setData(Qt.ItemDataRole.UserRole, shown(value))
        item.setTextAlignment(Qt.AlignmentFlag.AlignRight)
        self.tape.addItem(item)
        self.tape.scrollToBottom()

    def showEvent(self, event: QShowEvent) -> None:
        self.tape.scrollToBottom()

    def _reuse(self, item: QListWidgetItem) -> None:
        self.line.insert(item.data(Qt.ItemDataRole.UserRole))
        self.line.setFocus()

    def _show_memory(self) -> None:
        self.status.setText(f"M = {shown(self._calculator.memory)}")
        set_tone(self.status, "")
