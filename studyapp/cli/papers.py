"""`exam` and `mark`."""

from argparse import Namespace

from studyapp.cli.common import open_bank, open_store, print_json, print_variant, report_saved, warn
from studyapp.files.saving import check_target
from studyapp.store.records import Sitting
from studyapp.store.store import Store
from studyapp.study import on_paper
from studyapp.study.clock import SystemClock
from studyapp.study.papers import assemble
from studyapp.study.report import by_section


def exam(arguments: Namespace) -> int:
    if arguments.pdf:
        check_target(arguments.pdf)
    bank = open_bank(arguments)
    paper = assemble(bank, arguments.exam, arguments.seed, arguments.size)
    if paper.note:
        warn(paper.note)
    if not arguments.json:
        print(f"{paper.title}: {paper.points} points, {paper.minutes:g} minutes\n")
    if arguments.pdf:
        from studyapp.study.exports.booklets import key_beside, save_mock

        save_mock(arguments.pdf, bank, paper)
        report_saved(arguments, arguments.pdf, key_beside(arguments.pdf))
    if arguments.json or not arguments.pdf:
        for number, variant in enumerate(paper.variants, start=1):
            print_variant(variant, as_json=arguments.json, heading=f"{number}. ")
    return 0


def mark(arguments: Namespace) -> int:
    bank, clock, typed = open_bank(arguments), SystemClock(), " ".join(arguments.letters)
    exam = bank.blueprint(arguments.exam).id
    with open_store(arguments) as store:
        if stored := on_paper.stored_paper(store, arguments.code):
            sitting = on_paper.mark_stored(store, clock, stored, typed)
        else:
            paper = assemble(bank, exam, arguments.seed, arguments.size)
            sitting = on_paper.mark_redrawn(store, clock, paper, arguments.code, typed)
        _print_report(store, sitting, as_json=arguments.json)
    return 0


def _print_report(store: Store, sitting: Sitting, *, as_json: bool) -> None:
    attempts, code = store.attempts_in(sitting), on_paper.code_of(store, sitting)
    missed = []
    for number, attempt in enumerate(attempts, start=1):
        answer = store.variant_of(attempt).answer
        if as_json:
            marked = {key: getattr(attempt, key) for key in ("points", "choice", "correct")}
            print_json({"id": attempt.item_id, "answer": answer, **marked})
        elif not attempt.correct:
            missed.append(
                f"{number:>8}  {attempt.choice or '-':<5}  {answer:<6}  {attempt.item_id}"
            )
    if as_json:
        return
    print(f"{sitting.title}: {sitting.points_earned} of {sitting.points}, {sitting.score:.0%}\n")
    for tally in by_section(sitting, attempts):
        print(f"{tally.earned:>3} of {tally.points:<3} {tally.title}")
    if missed:
        print("\nQuestion  Yours  Answer  Id", *missed, sep="\n")
    print(f"\nIt is in your history, once. The check code on your cover should be {code}.")
