"""A list or a map as a table. The last row is always blank, ready for the next entry."""

from collections.abc import Callable
from functools import partial
from textwrap import fill
from typing import Any

from PySide6.QtCore import QEvent, QItemSelectionModel, Qt, Signal
from PySide6.QtGui import QGuiApplication, QKeyEvent, QKeySequence
from PySide6.QtWidgets import (
    QHeaderView,
    QLineEdit,
    QMenu,
    QStyledItemDelegate,
    QTableWidget,
    QTableWidgetItem,
    QWidget,
)

from studyapp.study.solver.entries import Entries, Place, is_blank
from studyapp.study.solver.form import ITEM, KEY, Field
from studyapp.study.solver.pasting import paste
from studyapp.ui.solver.editor import UNITS, Changed, Editor, Faults, Options, indented
from studyapp.ui.widgets.parts import STRETCH, button, clear, column, label, named, row, styled

_MOST_ROWS_SHOWN, _FEW_COLUMNS = 12, 3


class _Cells(QStyledItemDelegate):
    def __init__(self, table: "TableEditor") -> None:
        super().__init__(table)
        self._table = table

    def createEditor(self, parent: QWidget, option: Any, index: Any) -> QWidget:
        field = self._table.columns[index.column()]
        if not field.options:
            return styled(super().createEditor(parent, option, index), "cell")
        box = styled(Options(parent), "cell")
        box.offer(field, field.text_of(self._table.rows[index.row()].get(field.name)))
        box.activated.connect(lambda: self.commitData.emit(box))
        return box

    def setEditorData(self, editor: QWidget, index: Any) -> None:
        """Marking a cell as wrong calls this too, and must not wipe what is being typed in it."""
        is_being_typed = isinstance(editor, QLineEdit) and editor.isModified()
        if not (isinstance(editor, Options) or is_being_typed):
            super().setEditorData(editor, index)

    def setModelData(self, editor: QWidget, model: Any, index: Any) -> None:
        if isinstance(editor, Options):
            model.setData(index, editor.currentData())
        else:
            super().setModelData(editor, model, index)


class _Grid(QTableWidget):
    paste_wanted = Signal()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.matches(QKeySequence.StandardKey.Paste):
            self.paste_wanted.emit()
        elif event.key() in (Qt.Key.Key_Delete, Qt.Key.Key_Backspace):
            for item in self.selectedItems():
                item.setText("")
        elif event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            if self.state() != self.State.EditingState:
                self.edit(self.currentIndex())
        else:
            super().keyPressEvent(event)

    def closeEditor(self, editor: QWidget, hint: QStyledItemDelegate.EndEditHint) -> None:
        """Enter goes down a row, as in a spreadsheet."""
        super().closeEditor(editor, hint)
        if hint == QStyledItemDelegate.EndEditHint.SubmitModelCache:
            below = min(self.currentRow() + 1, self.rowCount() - 1)
            self.setCurrentCell(below, self.currentColumn())

    def fit(self) -> None:
        header, line = self.horizontalHeader(), self.fontMetrics().height() + 12
        self.verticalHeader().setDefaultSectionSize(line)
        widths = [
            max(self.sizeHintForColumn(n) + 16, header.sectionSizeHint(n))
            for n in range(self.columnCount())
        ]
        spare = self.viewport().width() - sum(widths)
        for n, width in enumerate(widths):
            header.resizeSection(n, width + max(spare, 0) // len(widths))
        bar = self.horizontalScrollBar().sizeHint().height() if spare < 0 else 0
        rows = min(self.rowCount(), _MOST_ROWS_SHOWN)
        self.setFixedHeight(header.sizeHint().height() + rows * line + bar + 4)

    def viewportEvent(self, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Resize:
            self.fit()
        return super().viewportEvent(event)


class TableEditor(Editor):
    """What will not fit in a cell is edited below, for the current row, by a `details` editor."""

    def __init__(
        self,
        field: Field,
        rows: list[Entries],
        changed: Changed,
        details: Callable[[tuple[Field, ...], Entries, Changed], Editor],
    ) -> None:
        super().__init__()
        self._field, self.rows, self._changed, self._make_details = field, rows, changed, details
        self._values = [each for each in field.fields if each.kind == "value"]
        self._nested = tuple(each for each in field.fields if each.kind != "value")
        self._wanted = {name for entries in rows for name in entries}
        if len(self._values) <= _FEW_COLUMNS or not self._chosen_columns():
            self._wanted |= {each.name for each in self._values[:_FEW_COLUMNS]}
        self._faults: Faults = []
        self._details: Editor | None = None
        self._below = column()
        self.hint = label("", "small")
        self.hint.hide()
        self.grid = self._new_grid()
        self.paste = button("Paste", self._paste, "quiet", tip="Paste cells from a spreadsheet")
        self.remove = button("Remove row", self._remove, "quiet")
        self.more = button("More columns…", lambda: None, "quiet")
        self.more.setMenu(QMenu(self))
        actions = row(self.paste, self.remove, self.more, STRETCH, gap=0)
        for action in (self.paste, self.remove, self.more):
            named(action, f"{field.title}: {action.text()}")
        self.setLayout(column(self.grid, self.hint, self.fault, actions, self._below, gap=4))
        self._fill()

    def _new_grid(self) -> _Grid:
        grid = named(_Grid(), self._field.title)
        grid.setItemDelegate(_Cells(self))
        grid.setTabKeyNavigation(False)
        grid.setWordWrap(False)
        grid.setHorizontalScrollMode(grid.ScrollMode.ScrollPerPixel)
        grid.setEditTriggers(grid.editTriggers() | grid.EditTrigger.SelectedClicked)
        grid.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        grid.horizontalHeader().setHighlightSections(False)
        grid.verticalHeader().hide()
        grid.itemChanged.connect(self._edited)
        grid.paste_wanted.connect(self._paste)
        grid.currentCellChanged.connect(self._moved)
        return grid

    def _moved(self, position: int, across: int, before: int) -> None:
        field = self.columns[across]
        self.hint.setText(f"{field.title}: {_about(field)}")
        self.hint.setVisible(bool(field.help))
        if position != before:
            self._show_details()

    def _chosen_columns(self) -> list[Field]:
        return [each for each in self._values if each.required or each.name in self._wanted]

    def _fill(self) -> None:
        self._wanted |= {name for entries in self.rows for name in entries}
        self.columns = self._chosen_columns()
        grid = self.grid
        at = (max(grid.currentRow(), 0), max(grid.currentColumn(), 0))
        grid.blockSignals(True)
        grid.setRowCount(0)
        grid.setColumnCount(len(self.columns))
        for n, field in enumerate(self.columns):
            is_crowded = len(self.columns) > _FEW_COLUMNS
            heading = _item(
                field, fill(field.title, 12 if is_crowded else 24, break_long_words=False)
            )
            heading.setToolTip(_about(field))
            grid.setHorizontalHeaderItem(n, heading)
        self._add_rows()
        grid.setCurrentCell(
            min(at[0], len(self.rows) - 1), at[1], QItemSelectionModel.SelectionFlag.NoUpdate
        )
        grid.blockSignals(False)
        self._offer_columns()
        self._show_details()

    def _add_rows(self) -> None:
        if not self.rows or not is_blank(self.rows[-1]):
            self.rows.append({})
        first = self.grid.rowCount()
        self.grid.setRowCount(len(self.rows))
        for position, entries in enumerate(self.rows[first:], start=first):
            for n, field in enumerate(self.columns):
                text = field.wording_of(entries.get(field.name, ""))
                self.grid.setItem(position, n, _item(field, text))
        self.grid.fit()

    def _offer_columns(self) -> None:
        menu = self.more.menu()
        menu.clear()
        menu.setToolTipsVisible(True)
        for field in self._values:
            if field not in self.columns:
                action = menu.addAction(field.title, partial(self._add_column, field.name))
                action.setToolTip(field.help)
        self.more.setVisible(not menu.isEmpty())

    def _add_column(self, name: str) -> None:
        self.rows[0].setdefault(name, "")
        self._fill()
        self.reach((self.grid.currentRow(), name)).setFocus()
        self._changed()

    def _edited(self, item: QTableWidgetItem) -> None:
        field = self.columns[item.column()]
        text = self.rows[item.row()][field.name] = field.text_of(item.text())
        self.grid.blockSignals(True)
        item.setText(field.wording_of(text))
        self._add_rows()
        self.grid.blockSignals(False)
        self._changed()

    def _paste(self) -> None:
        text, grid = QGuiApplication.clipboard().text(), self.grid
        top = min([index.row() for index in grid.selectedIndexes()] or [grid.currentRow()])
        left = min([index.column() for index in grid.selectedIndexes()] or [grid.currentColumn()])
        paste(self._field, self.rows, text, self.columns[left:], top)
        self._fill()
        self._changed()

    def _remove(self) -> None:
        chosen = {index.row() for index in self.grid.selectedIndexes()} or {self.grid.currentRow()}
        self.rows[:] = [entries for n, entries in enumerate(self.rows) if n not in chosen]
        self._faults = []
        self._fill()
        self._changed()

    def _show_details(self) -> None:
        if self._nested and (position := self.grid.currentRow()) >= 0:
            clear(self._below)
            entries = self.rows[position]
            self._details = self._make_details(self._nested, entries, self._changed)
            name = entries.get(KEY) or entries.get("name") or f"row {position + 1}"
            inside = column(label(f"More about {name}", "muted"), self._details, gap=4)
            self._below.addWidget(indented(inside))
            self.mark(self._faults)

    def mark(self, faults: Faults) -> None:
        self._faults = faults
        nested = {(self.grid.currentRow(), each.name) for each in self._nested}
        if self._details:
            self._details.mark([(at[1:], fault) for at, fault in faults if at[:2] in nested])
        self._say([f.message if at else f.reason for at, f in faults if at[:2] not in nested])
        self.grid.setAccessibleDescription(self.fault.text() or self._field.help)
        wrong = {at[:2] for at, _ in faults}
        self.grid.blockSignals(True)
        for position in range(self.grid.rowCount()):
            for n, field in enumerate(self.columns):
                if item := self.grid.item(position, n):
                    is_wrong = bool(wrong & {(position,), (position, field.name)})
                    ink = self.fault.palette().windowText() if is_wrong else None
                    item.setData(Qt.ItemDataRole.ForegroundRole, ink)
        self.grid.blockSignals(False)

    def reach(self, place: Place) -> QWidget:
        if not place:
            return self.grid
        position, name = min(int(place[0]), len(self.rows) - 1), str([*place, ITEM][1])
        if any(each.name == name and each not in self.columns for each in self._values):
            self._wanted.add(name)
            self._fill()
        across = next((n for n, each in enumerate(self.columns) if each.name == name), None)
        self.grid.setCurrentCell(position, across or 0)
        if self._details and any(each.name == name for each in self._nested):
            return self._details.reach(place[1:])
        return self.grid


def _about(field: Field) -> str:
    unit = f"Unit: {UNITS[field.unit]}." if field.unit in ("money", "percent") else ""
    usual = f"If blank: {field.wording_of(field.default)}." if field.default else ""
    return " ".join(filter(None, [field.help, unit, usual]))


def _item(field: Field, text: str) -> QTableWidgetItem:
    item = QTableWidgetItem(text)
    is_words = field.unit == "text" or field.options or field.name == KEY
    side = Qt.AlignmentFlag.AlignLeft if is_words else Qt.AlignmentFlag.AlignRight
    item.setTextAlignment(side | Qt.AlignmentFlag.AlignVCenter)
    return item
