"""`export`."""

from argparse import Namespace

from studyapp.cli.common import learners_folder, open_bank, print_json, warn
from studyapp.files.saving import check_target
from studyapp.paths import data_folder
from studyapp.study.clock import SystemClock

_THINGS = {"anki": "statement", "history": "answer", "notes": "topic"}


def export(arguments: Namespace) -> int:
    check_target(arguments.file)
    count = _save_history(arguments) if arguments.what == "history" else _save_from_bank(arguments)
    if arguments.json:
        print_json({"file": str(arguments.file), "count": count})
    else:
        print(f"Saved {count:,} {_THINGS[arguments.what]}{'s' * (count != 1)} to {arguments.file}.")
    return 0


def _save_from_bank(arguments: Namespace) -> int:
    bank = open_bank(arguments)
    reported = len(bank.problems)
    if arguments.what == "anki":
        from studyapp.study.exports.anki import save_deck

        now, folder = SystemClock().now(), data_folder(arguments.data_dir)
        count = save_deck(arguments.file, bank, arguments.exam, now, folder)
    else:
        from studyapp.study.exports.sheets import save_notes

        count = save_notes(arguments.file, bank, arguments.exam)
    for problem in bank.problems[reported:]:
        warn(f"skipped {problem}")
    return count


def _save_history(arguments: Namespace) -> int:
    from studyapp.study.exports.history import save_history

    exam = open_bank(arguments).blueprint(arguments.exam).id if arguments.exam else None
    with learners_folder(arguments) as folder:
        count = save_history(arguments.file, folder, exam)
    if not count:
        warn(f"there are no answers to export in {folder}")
    return count
