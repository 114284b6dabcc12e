"""`list`, `show` and `check`."""

import sys
from argparse import Namespace
from pathlib import Path

from studyapp.bank import statements
from studyapp.bank.catalog import EXAMS_FOLDER, Bank
from studyapp.bank.drawing import LawYearError, draw
from studyapp.cli.common import open_bank, print_json, print_variant, report_saved, warn
from studyapp.cli.packs import packs_of
from studyapp.errors import FileError, UserError
from studyapp.paths import QUESTION_BANK


def list_items(arguments: Namespace) -> int:
    from jinja2 import TemplateError

    from rules import RuleError
    from studyapp.bank.citations import citations_of

    bank = open_bank(arguments)
    for entry in bank.entries.values():
        if not arguments.json:
            exams = ",".join(entry.exams)
            print(f"{entry.topic:<26}{entry.kind:<13}{entry.points}  {exams:<14}{entry.id}")
            continue
        try:
            citations = citations_of(bank, entry.id)
        except (UserError, RuleError, TemplateError) as error:
            warn(f"skipped {FileError(entry.path, entry.line, str(error))}")
            continue
        keys = ("id", "kind", "exams", "topic", "points", "rule")
        print_json({key: getattr(entry, key) for key in keys} | {"citations": citations})
    return 0


def show(arguments: Namespace) -> int:
    bank = open_bank(arguments)
    entries = [bank.entry(item_id) for item_id in arguments.ids] or list(bank.entries.values())
    refused: list[UserError] = []
    for_pdf = []
    for entry in entries:
        try:
            for seed in range(arguments.seed, arguments.seed + arguments.count):
                in_form = arguments.form and entry.source == "statements"
                actual = statements.seed_for(arguments.form, seed) if in_form else seed
                variant = draw(bank, entry.id, actual, arguments.law_year or entry.law_year)
                if arguments.pdf:
                    for_pdf.append(variant)
                if arguments.json or not arguments.pdf:
                    print_variant(variant, as_json=arguments.json)
        except (LawYearError, FileError) as error:
            if arguments.ids:
                raise
            if not refused or str(error) != str(refused[-1]):
                warn(f"skipped {error}")
            refused.append(error)
    if len(refused) == len(entries):
        raise UserError("Nothing could be drawn, for the reasons above.")
    if arguments.pdf:
        from studyapp.study.exports.booklets import key_beside, save_worksheet

        exam = max(bank.blueprints, key=lambda exam: sum(exam in e.exams for e in entries))
        save_worksheet(arguments.pdf, bank, exam, for_pdf)
        report_saved(arguments, arguments.pdf, key_beside(arguments.pdf))
    return 0


def _pack_holding(path: Path, packs: list[Path]) -> list[Path]:
    """A path outside every known folder is checked as a pack, or as a part of one."""
    if any(path.is_relative_to(root.resolve()) for root in [QUESTION_BANK, *packs]):
        return []
    if path.is_dir():
        return [path]
    return [path.parent.parent] if path.parent.name == EXAMS_FOLDER else [path]


def check(arguments: Namespace) -> int:
    from studyapp.bank.checking.items import check as check_items

    path: Path | None = arguments.path and arguments.path.resolve()
    if path is not None and not path.exists():
        raise UserError(f"There is no file or folder {arguments.path}.")
    packs = packs_of(arguments)
    bank = Bank(packs + (_pack_holding(path, packs) if path else []))
    checked = 0

    def progress(done: int, total: int) -> None:
        nonlocal checked
        checked = done
        if sys.stderr.isatty():
            print(f"\rChecked {done} of {total}", end="\n" * (done == total), file=sys.stderr)
        elif total >= 200 and done * 20 // total > (done - 1) * 20 // total:
            print(f"Checked {done} of {total}", file=sys.stderr)

    problems = check_items(bank, path, arguments.count, progress)
    for problem in problems:
        if arguments.json:
            print_json({"file": problem.path, "line": problem.line, "message": problem.reason})
        else:
            print(problem)
    if not arguments.json:
        found = f"{len(problems) or 'no'} problem{'s' * (len(problems) != 1)}"
        print(
            f"Checked {checked} item{'s' * (checked != 1)} over {arguments.count} seeds: {found}."
        )
    return 1 if problems else 0
