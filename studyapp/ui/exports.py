"""Asking where an export should go, and making it in the background."""

import re
from collections.abc import Callable
from concurrent.futures import Future
from pathlib import Path

from PySide6.QtWidgets import QFileDialog, QWidget

from studyapp.bank.safety.slow_packs import SlowPackError
from studyapp.bank.variant import Variant
from studyapp.errors import UserError
from studyapp.files.saving import check_target
from studyapp.study.exports import booklets, history, sheets
from studyapp.study.mock import record_paper
from studyapp.study.papers import Paper
from studyapp.study.practice import Plan
from studyapp.ui.context import Context
from studyapp.ui.widgets.parts import confirm, counted

_KINDS = {".pdf": "PDF", ".apkg": "Anki deck", ".csv": "Spreadsheet"}
_LAST_FOLDER = "export_folder"


def _ask_where(parent: QWidget, context: Context, title: str, suffix: str) -> Path | None:
    folder = Path(context.store.setting(_LAST_FOLDER, Path.home()))
    stem = "-".join(re.findall(r"\w+", title.lower()))[:80] or "export"
    suggested, kind = folder / f"{stem}{suffix}", f"{_KINDS[suffix]} (*{suffix})"
    name, _ = QFileDialog.getSaveFileName(parent, f"Save: {title}", str(suggested), kind)
    if not name:
        return None
    path = Path(name)
    if path.suffix.lower() != suffix:
        path = Path(name + suffix)
        if not _may_write(parent, path):
            return None
    check_target(path)
    context.store.set_setting(_LAST_FOLDER, str(path.parent))
    return path


def _may_write(parent: QWidget, path: Path) -> bool:
    """For a file whose name the user did not give, so that the file dialog has not asked."""
    check_target(path)
    detail = f"There is already a file of that name in {path.parent}."
    return not path.exists() or confirm(parent, f"Replace {path.name}?", detail, "Replace")


def ask_for_booklet(parent: QWidget, context: Context, title: str) -> Path | None:
    path = _ask_where(parent, context, title, ".pdf")
    if path and (path.exists() or _may_write(parent, booklets.key_beside(path))):
        return path
    return None


def _export(
    context: Context, path: Path, job: Callable[[], str], then: Callable[[], object] = lambda: None
) -> None:
    """`job` runs on the worker, and returns what to tell the user."""

    def finish(done: "Future[str]") -> None:
        message = done.result()
        then()
        context.notify(message)

    context.notify(f"Making {path.name}…")
    context.worker.run_to_the_end(job, finish)


def _with_key(path: Path) -> str:
    return f"Saved {path}, with the solutions beside it in {booklets.key_beside(path).name}."


def save_solution_pdf(parent: QWidget, context: Context, title: str, markdown: str) -> None:
    if path := _ask_where(parent, context, title, ".pdf"):

        def job() -> str:
            sheets.save_solution(path, title, markdown)
            return f"Saved the solution to {path}."

        _export(context, path, job)


def save_question_pdf(parent: QWidget, context: Context, variant: Variant) -> None:
    title = context.bank.topic_title(variant.topic)
    save_solution_pdf(parent, context, title, sheets.question_and_solution(variant))


def save_revision_sheet(parent: QWidget, context: Context) -> None:
    bank, exam = context.bank, context.exam
    if path := _ask_where(parent, context, f"{bank.blueprint(exam).name} revision sheet", ".pdf"):

        def job() -> str:
            topics = counted(sheets.save_notes(path, bank, exam), "topic")
            return f"Saved the notes on {topics} to {path}."

        _export(context, path, job)


def save_anki_deck(parent: QWidget, context: Context) -> None:
    bank, exam, now = context.bank, context.exam, context.clock.now()
    folder = context.store.folder
    if path := _ask_where(parent, context, f"{bank.blueprint(exam).name} statements", ".apkg"):

        def job() -> str:
            from studyapp.study.exports.anki import save_deck

            statements = counted(save_deck(path, bank, exam, now, folder), "statement")
            return f"Saved {statements} to {path}. In Anki, choose File, then Import."

        _export(context, path, job)


def save_history(parent: QWidget, context: Context) -> None:
    folder = context.store.folder
    if path := _ask_where(parent, context, "EA Study history", ".csv"):

        def job() -> str:
            return f"Saved {counted(history.save_history(path, folder, None), 'answer')} to {path}."

        _export(context, path, job)


def save_worksheet(parent: QWidget, context: Context, plan: Plan) -> None:
    bank = context.bank
    if path := ask_for_booklet(parent, context, f"{bank.blueprint(plan.exam).name} worksheet"):

        def job() -> str:
            variants, notices = [], set()
            for pick in plan.picks:
                try:
                    variants.append(pick.draw(bank))
                except SlowPackError as notice:
                    notices.add(str(notice))
            if not variants:
                raise UserError(" ".join(notices))
            booklets.save_worksheet(path, bank, plan.exam, variants, hide_ranges=plan.hide_ranges)
            return " ".join([_with_key(path), *notices])

        _export(context, path, job)


def save_mock(context: Context, path: Path, paper: Paper, then: Callable[[], object]) -> None:
    """The paper is stored for marking only once its files have been written."""
    bank = context.bank

    def job() -> str:
        booklets.save_mock(path, bank, paper)
        return _with_key(path)

    def keep() -> None:
        record_paper(context.store, context.clock, paper, on_paper=True)
        then()

    _export(context, path, job, keep)
