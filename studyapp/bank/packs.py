"""Looking after a user's packs: what one holds, whether it has changed, and starting a new one."""

import contextlib
import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path

from studyapp.bank.catalog import Bank, files_in
from studyapp.bank.index import Blueprint, Entry
from studyapp.bank.variant import Variant
from studyapp.errors import FileError, UserError
from studyapp.paths import ASSETS, QUESTION_BANK

_STARTER = ASSETS / "starter_pack"
_STARTERS_NAME = "my-pack"
_SEEDS_CHECKED = 10

Stamp = tuple[tuple[Path, int, int], ...]


@dataclass(frozen=True)
class Contents:
    """`problems` are those found on loading. `figures` gives the years of each figure."""

    topics: dict[str, list[Entry]]
    exams: list[Blueprint]
    figures: dict[str, list[int]]
    problems: list[FileError]

    @property
    def entries(self) -> list[Entry]:
        return [entry for entries in self.topics.values() for entry in entries]


def contents_of(bank: Bank, pack: Path) -> Contents:
    topics: dict[str, list[Entry]] = {}
    for entry in bank.entries.values():
        if not entry.is_built_in and Path(entry.path).is_relative_to(pack):
            topics.setdefault(entry.topic, []).append(entry)
    exams = [b for b in bank.blueprints.values() if bank.blueprint_files[b.id].is_relative_to(pack)]
    problems = [problem for problem in bank.problems if Path(problem.path).is_relative_to(pack)]
    return Contents(topics, exams, bank.figure_years.get(pack, {}), problems)


def stamp_of(packs: Iterable[Path]) -> Stamp:
    """It differs once any file has been saved, added, removed or replaced by another."""
    stamp = []
    for pack in packs:
        with contextlib.suppress(FileError):
            for path in [pack, *files_in(pack)]:
                with contextlib.suppress(OSError):
                    status = path.stat()
                    is_file = path is not pack
                    stamp.append((path, status.st_mtime_ns * is_file, status.st_size * is_file))
    return tuple(stamp)


def refuse_overlap(folder: Path, packs: Iterable[Path]) -> None:
    """A file in two packs would have every one of its ids reported as a repeat."""
    for other in [QUESTION_BANK, *packs]:
        if folder == other:
            raise UserError(f"{folder} is already in use.")
        if folder.is_relative_to(other) or other.is_relative_to(folder):
            raise UserError(f"{folder} overlaps {other}, which is already in use.")


def start_pack(folder: Path) -> None:
    """Write a working example into a new or empty folder, with ids made from its name."""
    words = re.findall(r"[a-z0-9]+", folder.name.lower()[:60])
    name = "-".join(words) or _STARTERS_NAME
    try:
        if folder.exists() and any(not path.name.startswith(".") for path in folder.iterdir()):
            raise UserError(f"{folder} is not empty. Choose a new name for the pack.")
        for source in files_in(_STARTER):
            target = folder / str(source.relative_to(_STARTER)).replace(_STARTERS_NAME, name)
            target.parent.mkdir(parents=True, exist_ok=True)
            text = source.read_text(encoding="utf-8").replace(_STARTERS_NAME, name)
            target.write_text(text, encoding="utf-8")
    except OSError as error:
        raise UserError(f"The pack cannot be written to {folder}: {error.strerror}.") from None


def preview(bank: Bank, entry: Entry, seed: int) -> tuple[Variant | None, list[FileError]]:
    """A variant, if one can be drawn, and whatever `studyapp check` finds wrong."""
    from studyapp.bank.checking.items import check_entry
    from studyapp.bank.drawing import draw

    try:
        variant = draw(bank, entry.id, seed, entry.law_year)
    except UserError as error:
        unplaced = FileError(entry.path, entry.line, str(error))
        return None, [error if isinstance(error, FileError) else unplaced]
    return variant, check_entry(bank, entry, _SEEDS_CHECKED)


def checks_of(bank: Bank, pack: Path) -> Iterator[list[FileError]]:
    """The faults of a pack's pages, and then those of each question, one question at a time."""
    from studyapp.bank.checking.items import check_entry, check_pages

    def inside(path: Path | str) -> bool:
        return Path(path).is_relative_to(pack)

    listed = len(bank.problems)
    found = [problem for problem in check_pages(bank, inside) if inside(problem.path)]
    yield list({str(p): p for p in [*found, *bank.problems[listed:]] if inside(p.path)}.values())
    for entry in contents_of(bank, pack).entries:
        yield [] if bank.slow_packs.holds(pack) else check_entry(bank, entry, _SEEDS_CHECKED)
