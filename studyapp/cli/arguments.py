"""The commands and their options."""

import argparse
import contextlib
from collections.abc import Callable
from pathlib import Path

from rules.core.parsing import parse_whole
from studyapp import __version__


def _whole(low: int, high: int) -> Callable[[str], int]:
    def read(text: str) -> int:
        with contextlib.suppress(ValueError):
            if low <= (number := parse_whole(text)) <= high:
                return number
        raise argparse.ArgumentTypeError(f"{text!r} is not a whole number from {low} to {high}")

    return read


_SEED, _COUNT, _YEAR = _whole(0, 2**62), _whole(1, 100_000), _whole(1974, 2100)


def _add_common(target: argparse.ArgumentParser, *, on_command: bool) -> None:
    """These options work before or after the command's name."""

    def default(value: object) -> object:
        return argparse.SUPPRESS if on_command else value

    target.add_argument(
        "--data-dir", type=Path, default=default(None), metavar="FOLDER", help="the data folder"
    )
    target.add_argument(
        "--bank",
        dest="more_packs" if on_command else "packs",
        type=Path,
        action="append",
        default=[],
        metavar="FOLDER",
        help="add a pack of your own questions; may be repeated",
    )
    target.add_argument(
        "--json", action="store_true", default=default(False), help="print one JSON object a line"
    )


def parser() -> argparse.ArgumentParser:
    top = argparse.ArgumentParser(
        prog="studyapp",
        description="Practice for the US pension exams. With no command, open the window.",
    )
    top.add_argument("--version", action="version", version=f"studyapp {__version__}")
    top.set_defaults(handler="studyapp.cli.window.open_window", more_packs=[])
    _add_common(top, on_command=False)
    commands = top.add_subparsers(title="commands", metavar="COMMAND")

    def command(name: str, handler: str, summary: str) -> argparse.ArgumentParser:
        added = commands.add_parser(name, help=summary, description=summary)
        added.set_defaults(handler=f"studyapp.cli.{handler}")
        _add_common(added, on_command=True)
        return added

    command("list", "questions.list_items", "list the questions and statements")

    show = command("show", "questions.show", "print questions with their solutions")
    show.add_argument("ids", nargs="*", metavar="ID", help="leave out for all")
    show.add_argument("--seed", type=_SEED, default=0, metavar="N", help="the first seed")
    show.add_argument("--count", type=_COUNT, default=1, metavar="K", help="variants of each")
    show.add_argument("--law-year", type=_YEAR, metavar="Y")
    show.add_argument(
        "--form", choices=("true_false", "roman", "except", "which"), help="how to serve statements"
    )
    show.add_argument("--pdf", type=Path, metavar="FILE", help="save a worksheet, and its key")

    exam = command("exam", "papers.exam", "draw a paper")
    exam.add_argument("exam", metavar="EXAM", help="ea2l, ea2f or db")
    exam.add_argument("--seed", type=_SEED, default=0, metavar="N")
    exam.add_argument("--size", choices=("full", "half", "quarter"), default="full")
    exam.add_argument("--pdf", type=Path, metavar="FILE", help="save a booklet, and its key")

    mark = command("mark", "papers.mark", "mark and record a paper that you sat on paper")
    mark.add_argument("exam", metavar="EXAM")
    mark.add_argument("letters", nargs="+", metavar="LETTERS", help="in order; _ for unanswered")
    mark.add_argument("--seed", type=_SEED, required=True, metavar="N", help="as on the cover")
    mark.add_argument("--size", choices=("full", "half", "quarter"), default="full")
    mark.add_argument("--code", help="the cover's check code, to be sure of the same paper")

    export = command("export", "exporting.export", "save an Anki deck, your history or the notes")
    export.add_argument("what", choices=("anki", "history", "notes"))
    export.add_argument("file", type=Path, metavar="FILE", help="an .apkg, .csv or .pdf file")
    export.add_argument("--exam", metavar="EXAM", help="leave out for all")

    rules = command("rules", "solving.describe_rules", "list the rules, or describe one")
    rules.add_argument("rule", nargs="?", metavar="RULE")

    solve = command("solve", "solving.solve", "work a rule on your own facts")
    solve.add_argument("rule", metavar="RULE")
    solve.add_argument("file", metavar="FILE", help="YAML or JSON facts; - for standard input")
    solve.add_argument("--law-year", type=_YEAR, metavar="Y")
    solve.add_argument("--pdf", type=Path, metavar="FILE", help="save the solution")

    case = command("case", "cases.solve_case", "describe a plan and its people, and ask anything")
    case.add_argument("file", nargs="?", metavar="FILE", help="YAML or JSON; - for standard input")
    case.add_argument("--ask", action="append", help="ask this instead; may be repeated")
    case.add_argument("--law-year", type=_YEAR, metavar="Y")
    case.add_argument("--stages", action="store_true", help="list what can be asked or given")
    case.add_argument("--example", action="store_true", help="print a whole case file")

    check = command("check", "questions.check", "check the bank, or a file or folder of questions")
    check.add_argument("path", nargs="?", type=Path, metavar="PATH")
    check.add_argument("--count", type=_COUNT, default=20, metavar="K", help="seeds for each")

    schema = command("schema", "packs.schema", "print the JSON Schema of a case or a pack's files")
    schema.add_argument(
        "kind",
        nargs="?",
        choices=("questions", "blueprint", "figures", "case"),
        default="questions",
    )
    return top
