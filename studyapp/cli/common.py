"""What several commands share: the bank, and how a variant is printed."""

import json
import sys
import textwrap
from argparse import Namespace
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path
from typing import Any

from studyapp.bank.catalog import Bank
from studyapp.bank.variant import ShownStep, Variant
from studyapp.cli.packs import packs_of
from studyapp.paths import data_folder
from studyapp.render.plain import to_text
from studyapp.store import backups
from studyapp.store.database import FILE_NAME, DamagedError, StoreError
from studyapp.store.store import Store

_WIDTH = 100


def open_bank(arguments: Namespace) -> Bank:
    bank = Bank(packs_of(arguments))
    for problem in bank.problems:
        warn(f"skipped {problem}")
    return bank


@contextmanager
def learners_folder(arguments: Namespace) -> Iterator[Path]:
    """The data folder. If its file is lost or damaged, the error says how to get it back."""
    folder = data_folder(arguments.data_dir)
    database, advice = folder / FILE_NAME, "Run `studyapp` with no command to recover your data."
    if not database.exists() and backups.last_good(database):
        raise StoreError(f"{database} is missing, but there is a backup. {advice}")
    try:
        yield folder
    except DamagedError as error:
        raise DamagedError(f"{error} {advice}") from error


@contextmanager
def open_store(arguments: Namespace) -> Iterator[Store]:
    """For a command that writes."""
    with learners_folder(arguments) as folder, closing(Store(folder)) as store:
        store.warn = warn
        store.check_settings()
        yield store


def warn(message: str) -> None:
    print(f"studyapp: {message}", file=sys.stderr)


def print_json(data: dict[str, Any]) -> None:
    print(json.dumps(data, allow_nan=False))


def report_saved(arguments: Namespace, *files: Path) -> None:
    if not arguments.json:
        print(f"Saved {' and '.join(map(str, files))}.")


def wrapped(text: str) -> str:
    """Wrap prose for a terminal. Tables and formulas, which hold runs of spaces, are left whole."""
    return "\n".join(
        line if "  " in line else textwrap.fill(line, _WIDTH, break_on_hyphens=False)
        for line in text.split("\n")
    )


def step_json(step: ShownStep) -> dict[str, Any]:
    return {key: getattr(step, key) for key in ("name", "formula", "value", "label", "citation")}


def variant_json(variant: Variant) -> dict[str, Any]:
    edges = ("low", "high") if variant.form == "range" else ()
    return {
        **{key: getattr(variant, key) for key in ("id", "seed", "law_year", "points", "topic")},
        "kind": variant.kind,
        "form": variant.form,
        "question": to_text(variant.question),
        "choices": [
            {"letter": c.letter, "text": to_text(c.text), **{e: getattr(c, e) for e in edges}}
            for c in variant.choices
        ],
        "answer": variant.answer,
        "value": variant.value,
        "solution": to_text(variant.solution),
        "steps": [step_json(step) for step in variant.steps],
        "traps": [{"id": t.id, "value": t.value, "name": t.name} for t in variant.traps],
        "statements": list(variant.parts),
    }


def print_variant(variant: Variant, *, as_json: bool, heading: str = "") -> None:
    if as_json:
        print_json(variant_json(variant))
        return
    points = f"{variant.points} point{'s' * (variant.points != 1)}"
    title = f"{heading}{variant.id} (seed {variant.seed}, {variant.law_year} law, {points})"
    blocks = [
        f"{title}\n{'=' * len(title)}",
        to_text(variant.question),
        "\n".join(f"({choice.letter}) {to_text(choice.text)}" for choice in variant.choices),
        "Solution\n--------",
        to_text(variant.solution),
    ]
    if variant.traps:
        blocks.append("\n".join(f"Trap: {trap.name} gives {trap.text}." for trap in variant.traps))
    print(wrapped("\n\n".join(blocks)), end="\n\n")
