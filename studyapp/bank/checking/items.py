"""`studyapp check`: proving over many seeds that every item draws, solves and renders."""

import contextlib
import os
from collections.abc import Callable, Iterator
from concurrent.futures import ProcessPoolExecutor
from functools import cache, partial
from pathlib import Path

from jinja2 import TemplateError

from rules import DEFAULT_LAW_YEAR
from studyapp.bank.catalog import Bank
from studyapp.bank.checking.variants import faults_in
from studyapp.bank.citations import citations_of
from studyapp.bank.drawing import draw, draw_live
from studyapp.bank.errors import QuestionError
from studyapp.bank.index import Entry
from studyapp.bank.locating import line_of_fault, line_of_word
from studyapp.bank.reference import pages
from studyapp.bank.reference.law_changes import read_law_changes
from studyapp.bank.safety.slow_packs import SlowPackError
from studyapp.bank.schema import Question, Statement
from studyapp.bank.texts import faults_in_texts
from studyapp.errors import FileError, UserError

Progress = Callable[[int, int], None]

# A trap that bites on one path in ten is not dead, so it gets this many seeds to show itself.
_SEEDS_FOR_TRAPS = 80
_SEEDS_FOR_STATEMENTS = 8
_WORTH_PROCESSES = 1500
_LONGEST_TELLING_RATIO = 1.6


def check(bank: Bank, within: Path | None, count: int, progress: Progress) -> list[FileError]:
    """The problems of the files inside a path, or of the whole bank."""

    def wanted(path: Path | str) -> bool:
        return within is None or Path(path).is_relative_to(within)

    problems = [problem for problem in bank.problems if wanted(problem.path)]
    problems += [problem for problem in check_pages(bank, wanted) if wanted(problem.path)]
    entries = [entry for entry in bank.entries.values() if wanted(entry.path)]
    for done, found in enumerate(_check_entries(bank, entries, count), start=1):
        problems += found
        progress(done, len(entries))
    slow = [*problems, *bank.slow_packs.set_aside.values()]
    once = {problem.path: problem for problem in slow if isinstance(problem, SlowPackError)}
    return [*(p for p in problems if not isinstance(p, SlowPackError)), *once.values()]


def _check_entries(bank: Bank, entries: list[Entry], count: int) -> Iterator[list[FileError]]:
    cores = os.cpu_count() or 1
    if cores == 1 or count * sum(bool(entry.rule) for entry in entries) < _WORTH_PROCESSES:
        yield from (check_entry(bank, entry, count) for entry in entries)
        return
    with ProcessPoolExecutor(min(cores, 60)) as pool:
        yield from pool.map(partial(_check_in_worker, tuple(bank.packs), count), entries)


@cache
def _worker_bank(packs: tuple[Path, ...]) -> Bank:
    return Bank(packs)


def _check_in_worker(packs: tuple[Path, ...], count: int, entry: Entry) -> list[FileError]:
    return check_entry(_worker_bank(packs), entry, count)


def check_entry(bank: Bank, entry: Entry, count: int) -> list[FileError]:
    def problem(fault: Exception) -> FileError:
        return FileError(entry.path, line_of_fault(entry, fault), f"{entry.id}: {fault}")

    try:
        return [problem(fault) for fault in _faults(bank, entry, count)]
    except FileError as unreadable:
        return [unreadable]
    except (UserError, TemplateError, ArithmeticError, RecursionError, ValueError) as error:
        return [problem(error)]


def _faults(bank: Bank, entry: Entry, count: int) -> Iterator[QuestionError]:
    item, law_year = bank.item(entry.id), entry.law_year
    for exam in entry.exams:
        if exam not in bank.blueprints:
            known = ", ".join(bank.blueprints)
            yield QuestionError(f"there is no exam {exam}; choose from {known}", "exams")
    if isinstance(item, Question):
        for index, trap in enumerate(item.traps):
            yield from faults_in_texts(bank, entry.path, trap, law_year, f"traps.{index}")
        yield from _faults_in_question(bank, entry, count, law_year)
        return
    yield from faults_in_texts(bank, entry.path, item, law_year)
    for seed in range(min(count, _SEEDS_FOR_STATEMENTS)):
        draw(bank, entry.id, seed, law_year)
    if isinstance(item, Statement):
        if item.right in item.wrong:
            yield QuestionError("the true wording is also given as a false one", "wrong")
        for wrong in item.wrong if entry.is_built_in else ():
            shorter, longer = sorted((len(wrong), len(item.right)))
            if longer > shorter * _LONGEST_TELLING_RATIO:
                yield QuestionError("length gives away which wording is false", "wrong")


def _faults_in_question(
    bank: Bank, entry: Entry, count: int, law_year: int
) -> Iterator[QuestionError]:
    citations: list[str] = []
    without_effect, values, seed = set(entry.traps), set(), 0
    needs_variety = entry.is_built_in
    while seed < count or (seed < _SEEDS_FOR_TRAPS and (without_effect or needs_variety)):
        drawn = draw_live(bank, entry.id, seed, law_year)
        citations = citations_of(bank, entry.id) if seed == 0 else citations
        with bank.slow_packs.running(entry.path, entry.id):
            faults = list(dict.fromkeys(faults_in(drawn, citations)))
        for fault in faults:
            in_text = fault.startswith(("the text", "the fact"))
            yield QuestionError(f"seed {seed}: {fault}", "text" if in_text else "")
        if faults:
            return
        without_effect -= {trap.id for trap in drawn.variant.traps}
        values.add(drawn.variant.value)
        needs_variety = needs_variety and len(values) < 2
        seed += 1
    for trap in sorted(without_effect):
        fault = f"the trap {trap} never changes the answer; check the names in it"
        yield QuestionError(fault, f"traps.{entry.traps.index(trap)}")
    if needs_variety:
        yield QuestionError("the answer is the same for every seed")
    if entry.source == "questions" and entry.is_built_in and not entry.traps:
        yield QuestionError("a calculation needs at least one trap")


def _faults_in_labels_and_traps(
    bank: Bank, wanted: Callable[[Path | str], bool]
) -> Iterator[FileError]:
    for label, path in bank.templated_labels.items():
        for fault in faults_in_texts(bank, path, label, DEFAULT_LAW_YEAR, label):
            yield FileError(path, line_of_word(path, label), str(fault))
    for trap_id, file in bank.trap_files.items():
        try:
            explanation = bank.trap(trap_id).explanation if wanted(file) else None
        except FileError:  # The file has changed, and will be read and checked again.
            continue
        for fault in faults_in_texts(
            bank, file, explanation or "", DEFAULT_LAW_YEAR, "explanation"
        ):
            line = line_of_word(Path(file), f"id: {trap_id}") or line_of_word(Path(file), trap_id)
            yield FileError(file, line, f"the trap {trap_id}: {fault}")


def check_pages(bank: Bank, wanted: Callable[[Path | str], bool]) -> Iterator[FileError]:
    """A topic's folder needs notes. A pack's loose files, which are in no such folder, do not."""
    for topic, folder in bank.topic_folders.items():
        if topic in bank.by_topic and topic not in bank.notes:
            yield FileError(folder, None, f"The topic {topic} has no notes.md.")
    for exam, blueprint in bank.blueprints.items():
        path = bank.blueprint_files[exam]
        for topic in blueprint.topics:
            if topic not in bank.by_topic:
                yield FileError(
                    path, line_of_word(path, topic), f"The topic {topic} has no questions."
                )
        for table in blueprint.tables:
            if table not in bank.pages:
                yield FileError(path, line_of_word(path, table), f"There is no table {table}.")
    with contextlib.suppress(SlowPackError):  # The bank lists it among its problems.
        yield from _faults_in_labels_and_traps(bank, wanted)
    for path in filter(wanted, bank.law_change_files):
        try:
            for change in read_law_changes(bank, path).changes:
                for fault in faults_in_texts(bank, path, change, DEFAULT_LAW_YEAR):
                    yield FileError(path, None, f"{change.title}: {fault}")
        except FileError as problem:
            yield problem
    for name, path in [*bank.pages.items(), *bank.notes.items()]:
        if not wanted(path):
            continue
        try:
            if path is bank.pages.get(name):
                pages.exam_page(bank, name)
            else:
                for example in pages.notes_for(bank, name).examples:
                    pages.worked_example(bank, example, 0)
        except UserError as error:
            if not isinstance(error, FileError):
                yield FileError(path, None, str(error))
            elif error.path == str(path):  # An example's own faults are reported with it.
                yield error
