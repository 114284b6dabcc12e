"""The form of a rule: groups of facts, with those that are left out folded away."""

from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial

from PySide6.QtCore import QCoreApplication, QEvent, QPoint, Qt, QTimer, Signal
from PySide6.QtGui import QCursor
from PySide6.QtWidgets import QScrollArea, QWidget

from studyapp.study.solver.draft import Draft, Fault
from studyapp.study.solver.entries import Entries, Place
from studyapp.study.solver.form import Field
from studyapp.ui.solver.editor import Changed, Editor, Faults, ValueEditor, help_for, indented
from studyapp.ui.solver.table import TableEditor
from studyapp.ui.widgets.parts import (
    STRETCH,
    button,
    clear,
    column,
    counted,
    frame,
    label,
    named,
    row,
    toggle,
)

_FEW_TO_FOLD = 2
_MARGINS = (20, 14)
_LAYOUT_PASSES = 8


class Section(Editor):
    """A group or a table under a heading. One that is optional can be added and left out again."""

    def __init__(self, field: Field, entries: Entries, changed: Changed) -> None:
        super().__init__()
        self._field, self._entries, self._changed = field, entries, changed
        self._set_aside: object = None
        self.body: Editor | None = None
        self.switch = button("", self._switch, "quiet")
        self._inside = column()
        self._box = (indented if field.kind == "group" else frame)(self._inside)
        heading = row(column(label(field.title, "strong"), help_for(field), gap=1), self.switch)
        heading.setStretch(0, 1)
        self.setLayout(column(heading, self.fault, self._box, gap=6))
        self.switch.setVisible(not field.required)
        self._show(field.required or field.name in entries)

    def _show(self, is_given: bool) -> None:
        field = self._field
        clear(self._inside)
        self.body = None
        if is_given:
            is_group = field.kind == "group"
            entry = self._entries.setdefault(
                field.name, self._set_aside or ({} if is_group else [])
            )
            self.body = (
                GroupEditor(field.fields, entry, self._changed)
                if is_group
                else TableEditor(field, entry, self._changed, partial(GroupEditor, is_aside=True))
            )
            self._inside.addWidget(self.body)
        else:
            self._set_aside = self._entries.pop(field.name, None)
        self._box.setVisible(is_given)
        self.switch.setText("Leave out" if is_given else "Add")
        named(self.switch, f"{self.switch.text()}: {field.title}")

    def _switch(self) -> None:
        self._show(self.body is None)
        self._changed()

    def mark(self, faults: Faults) -> None:
        super().mark([(at, fault) for at, fault in faults if not (at and self.body)])
        if self.body:
            self.body.mark([(at, fault) for at, fault in faults if at])

    def reach(self, place: Place) -> QWidget:
        if self.body is None:
            self._switch()
        return self.body.reach(place) if self.body else self.switch


class GroupEditor(Editor):
    """Unused facts start folded, unless there would be little or nothing left to see."""

    def __init__(
        self,
        fields: tuple[Field, ...],
        entries: Entries,
        changed: Changed,
        *,
        is_aside: bool = False,
    ) -> None:
        super().__init__()
        self._entries = entries
        self.editors: dict[str, Editor] = {
            field.name: (ValueEditor if field.kind == "value" else Section)(field, entries, changed)
            for field in fields
        }
        self._optional = [field.name for field in fields if not field.required]
        self._asked_for: set[str | int] = set()
        self.more = toggle("", lambda _: self._fold(), "quiet")
        self.setLayout(column(*self.editors.values(), row(self.more, STRETCH), gap=12))
        unused = len(self._unused())
        self.more.setVisible(unused > _FEW_TO_FOLD)
        self.more.setChecked(unused <= _FEW_TO_FOLD or (unused == len(fields) and not is_aside))
        self._fold()

    def _unused(self) -> list[str]:
        return [name for name in self._optional if name not in {*self._entries, *self._asked_for}]

    def _fold(self) -> None:
        unused, is_open = self._unused(), self.more.isChecked()
        for name, editor in self.editors.items():
            editor.setVisible(is_open or name not in unused)
        more = f"Show {counted(len(unused), 'optional fact')}"
        self.more.setText("Hide the unused facts" if is_open else more)

    def mark(self, faults: Faults) -> None:
        self._asked_for |= {at[0] for at, _ in faults if at}
        for name, editor in self.editors.items():
            editor.mark([(at[1:], fault) for at, fault in faults if at[:1] == (name,)])
        self._fold()

    def reach(self, place: Place) -> QWidget:
        in_use = [name for name in self.editors if name not in self._unused()]
        name = str([*place, *in_use, *self.editors][0])
        self._asked_for.add(name)
        self._fold()
        return self.editors[name].reach(place[1:])


class FormView(QScrollArea):
    changed = Signal()

    def __init__(self) -> None:
        super().__init__()
        self._parts: dict[str, Editor] = {}
        self._body = column(gap=16, margins=_MARGINS)
        self.setWidget(frame(self._body))
        self.setWidgetResizable(True)
        self.setFocusPolicy(Qt.FocusPolicy.ClickFocus)
        named(self, "Facts of the problem")

    def show_draft(self, draft: Draft, summary: str, form: Field | None = None) -> None:
        """`form` is the part of the draft's form to show, if not all of it."""
        if self.isAncestorOf(self.window().focusWidget() or self.window()):
            self.setFocus()  # Or the focus would run on through the old form, scrolling it.
        facts, figures = (form or draft.form).fields
        entries = draft.entries.setdefault(facts.name, {})
        self._parts = {
            facts.name: GroupEditor(facts.fields, entries, self.changed.emit),
            figures.name: Section(figures, draft.entries, self.changed.emit),
        }
        clear(self._body)
        self._body.setContentsMargins(*_MARGINS, *_MARGINS)
        for part in (*[label(summary, "muted")] * bool(summary), *self._parts.values()):
            self._body.addWidget(part)
        self._body.addStretch(1)

    def mark(self, faults: tuple[Fault, ...]) -> None:
        with self._holding_still():
            for name, part in self._parts.items():
                part.mark([(f.place[1:], f) for f in faults if f.place[:1] == (name,)])

    @contextmanager
    def _holding_still(self) -> Iterator[None]:
        """Whatever appears or goes meanwhile, what is under the mouse or being typed stays put."""
        inside = self.widget()
        assert inside is not None
        is_over = self.viewport().rect().contains(self.viewport().mapFromGlobal(QCursor.pos()))
        under = inside.childAt(inside.mapFromGlobal(QCursor.pos())) if is_over else None
        anchor = under or self.focusWidget()
        if anchor is None or not inside.isAncestorOf(anchor):
            yield
            return
        before = anchor.mapTo(self.viewport(), QPoint()).y()
        yield
        self._settle()
        bar, margins = self.verticalScrollBar(), self._body.contentsMargins()
        wanted = bar.value() + anchor.mapTo(self.viewport(), QPoint()).y() - before
        if anchor.isVisible() and wanted != bar.value():
            # With nowhere to scroll to, the form is given room at that end.
            margins.setTop(margins.top() + max(-wanted, 0))
            self._body.setContentsMargins(margins)
            while wanted > bar.maximum() and margins.bottom() < 2 * self.height():
                margins.setBottom(margins.bottom() + max(wanted - bar.maximum(), _MARGINS[0]))
                self._body.setContentsMargins(margins)
                self._settle()
            self._settle()
            bar.setValue(wanted)

    def _settle(self) -> None:
        for _ in range(_LAYOUT_PASSES):
            QCoreApplication.sendPostedEvents(None, QEvent.Type.LayoutRequest)

    def go_to(self, place: Place) -> QWidget:
        control = self._parts[str(place[0])].reach(place[1:])
        control.setFocus()
        # What has just been unfolded has no position until the form is laid out again.
        QTimer.singleShot(30, control, lambda: self.ensureWidgetVisible(control, 0, 80))
        return control
