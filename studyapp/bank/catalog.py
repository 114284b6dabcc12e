"""The bank: the built-in questions and any packs, indexed at once and parsed on demand."""

from __future__ import annotations

import contextlib
import copy
import difflib
import json
import os
import zlib
from collections.abc import Collection, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

from studyapp import __version__
from studyapp.bank.index import ITEM_LISTS, Blueprint, Entry
from studyapp.bank.safety.slow_packs import SlowPackError, SlowPacks
from studyapp.errors import FileError, UserError
from studyapp.paths import QUESTION_BANK

if TYPE_CHECKING:
    from studyapp.bank.schema import Item, Trap

EXAMS_FOLDER = "exams"
_SUFFIXES = (".yaml", ".yml", ".md")
_MOST_FILES = 5000


class Bank:
    """A bad file becomes one of `problems`, and the rest still loads.

    `cache` is a file in which to keep the index between runs.
    """

    def __init__(self, packs: Sequence[Path] = (), *, cache: Path | None = None) -> None:
        self.packs = [pack.resolve() for pack in packs]
        self.entries: dict[str, Entry] = {}
        self.by_topic: dict[str, list[Entry]] = {}
        self.topic_titles: dict[str, str] = {}
        self.topic_folders: dict[str, Path] = {}
        self.blueprints: dict[str, Blueprint] = {}
        self.blueprint_files: dict[str, Path] = {}
        self.figures: dict[str, dict[int, str]] = {}
        self.figure_years: dict[Path, dict[str, list[int]]] = {}
        """The figures that each pack supplies."""
        self.trap_names: dict[str, str] = {}
        self.notes: dict[str, Path] = {}
        self.pages: dict[str, Path] = {}
        self.law_change_files: list[Path] = []
        self.problems: list[FileError] = []
        self.slow_packs = SlowPacks(self.packs, self.problems)
        self.built_in_pages: dict[Path, Path] = {}
        """The built-in notes or table that each of a pack's pages replaces."""
        self.templated_labels: dict[str, Path] = {}
        """The titles and names that hold templates, as they were written, with their files."""
        self.trap_files: dict[str, str] = {}
        self._parsed: dict[str, dict[tuple[str, str], Any]] = {}
        self._remembered = _read_cache(cache)
        self._summaries: dict[str, Any] = {}
        for root in [QUESTION_BANK, *self.packs]:
            self._add_folder(root)
        if cache is not None and self._summaries != self._remembered:
            with contextlib.suppress(OSError):
                stamped = [_stamp(self._summaries), self._summaries]
                cache.write_text(json.dumps(stamped), encoding="utf-8")
        self._remembered = self._summaries = {}
        self.blueprints = dict(sorted(self.blueprints.items(), key=lambda e: e[1].order))
        if self.templated_labels:
            self._fill_labels()

    def without(self, item_ids: Collection[str]) -> Bank:
        """The same bank, less some of its questions."""
        less = copy.copy(self)
        less.entries = {key: e for key, e in self.entries.items() if key not in item_ids}
        less.by_topic = {
            topic: [entry for entry in entries if entry.id not in item_ids]
            for topic, entries in self.by_topic.items()
        }
        return less

    def entry(self, item_id: str) -> Entry:
        if item_id not in self.entries:
            near = difflib.get_close_matches(item_id, self.entries, n=1)
            hint = f"Did you mean {near[0]}?" if near else "`studyapp list` names them all."
            raise UserError(f"There is no question {item_id!r}. {hint}")
        return self.entries[item_id]

    def blueprint(self, exam: str) -> Blueprint:
        key = exam.lower() if exam.lower() in self.blueprints else exam.lower().replace("-", "")
        if key not in self.blueprints:
            raise UserError(f"There is no exam {exam!r}. Choose from {', '.join(self.blueprints)}.")
        return self.blueprints[key]

    def for_exam(self, exam: str, topic: str | None = None) -> list[Entry]:
        entries = self.entries.values() if topic is None else self.by_topic.get(topic, [])
        return [e for e in entries if exam in e.exams and not self.slow_packs.holds(e.path)]

    def topics_of(self, exam: str) -> list[str]:
        """The topics with something to ask for an exam, those of its blueprint first."""
        ordered = dict.fromkeys([*self.blueprint(exam).topics, *self.by_topic])
        return [topic for topic in ordered if self.for_exam(exam, topic)]

    def topic_title(self, topic: str) -> str:
        return self.topic_titles.get(topic) or topic.replace("-", " ").capitalize()

    def item(self, item_id: str) -> Item:
        item: Item = self._from_file(self.entry(item_id).path, "item", item_id)
        return item

    def trap(self, trap_id: str) -> Trap:
        if trap_id not in self.trap_files:
            raise UserError(f"There is no trap {trap_id!r}.")
        trap: Trap = self._from_file(self.trap_files[trap_id], "trap", trap_id)
        return trap

    def _from_file(self, path: str, kind: str, key: str) -> Any:
        if path not in self._parsed:
            from studyapp.bank.files import read_topic_file

            file = read_topic_file(Path(path))
            items = {("item", i.id): i for source in ITEM_LISTS for i in getattr(file, source)}
            self._parsed[path] = items | {("trap", trap.id): trap for trap in file.traps}
        if (kind, key) not in self._parsed[path]:
            raise FileError(path, None, f"{key} has been removed since the program started.")
        return self._parsed[path][kind, key]

    def _add_folder(self, root: Path) -> None:
        if os.path.isfile(root):  # noqa: PTH113 - Path.is_file raises if access is denied.
            self._try_file(root, root.parent)
            return
        try:
            for path in files_in(root):
                if root not in self.slow_packs.set_aside:
                    self._try_file(path, root)
        except FileError as problem:
            self.problems.append(problem)

    def _try_file(self, path: Path, root: Path) -> None:
        parts = path.parts[len(root.parts) :]
        try:
            if root != QUESTION_BANK and not Path(os.path.realpath(path)).is_relative_to(root):
                raise FileError(path, None, "A link may not lead out of the pack's folder.")
            if not path.is_file():
                raise FileError(path, None, "This is not a regular file.")
            self._add_file(path, _as_id(parts[0]) if len(parts) > 1 else None, root.name)
            if len(parts) > 1:
                self.topic_folders.setdefault(_as_id(parts[0]), root / parts[0])
        except OSError as error:
            self.problems.append(FileError(path, None, f"It cannot be read: {error.strerror}."))
        except SlowPackError:
            self.slow_packs.add(root if root in self.packs else path, path.name)
        except FileError as problem:
            self.problems.append(problem)

    def _add_file(self, path: Path, folder: str | None, pack_name: str) -> None:
        topic, stem = folder or _as_id(pack_name), _as_id(path.stem)
        if path.suffix.lower() == ".md":
            if folder == EXAMS_FOLDER:
                self._add_page(self.pages, stem, path)
            elif stem == "notes":
                self._add_page(self.notes, topic, path)
        elif folder == EXAMS_FOLDER:
            self.blueprints[stem] = Blueprint.from_summary(stem, self._summary(path, "blueprint"))
            self.blueprint_files[stem] = path
            exam = self.blueprints[stem]
            self._note_labels(path, exam.name, exam.title, exam.note)
            self._note_labels(path, *(section.title for section in exam.sections))
        elif folder is None and stem == "law-changes":
            self.law_change_files.append(path)
        elif folder is None and stem == "figures":
            for name, by_year in self._summary(path, "figures").items():
                self.figures.setdefault(name, {}).update({int(y): v for y, v in by_year.items()})
                self.figure_years.setdefault(path.parent, {})[name] = [*map(int, by_year)]
        else:
            self._add_topic_file(path, topic, self._summary(path, "topic_file"))

    def _add_page(self, pages: dict[str, Path], name: str, path: Path) -> None:
        if name in pages and pages[name].is_relative_to(QUESTION_BANK):
            self.built_in_pages[path] = pages[name]
        pages[name] = path

    def _add_topic_file(self, path: Path, topic: str, summary: dict[str, Any]) -> None:
        if summary["title"]:
            self.topic_titles[topic] = summary["title"]
        self._note_labels(path, summary["title"] or "", *(trap[1] for trap in summary["traps"]))
        name = str(path)
        for item_id, source, exams, points, rule, since, traps, line in summary["entries"]:
            if item_id in self.entries:
                self._report_repeat(name, line, item_id, self.entries[item_id].path)
                continue
            entry = Entry(
                item_id, source, tuple(exams), topic, points, rule, since, tuple(traps), name, line
            )
            self.entries[item_id] = entry
            self.by_topic.setdefault(topic, []).append(entry)
        for trap_id, trap_name, line in summary["traps"]:
            if trap_id in self.trap_files:
                self._report_repeat(name, line, trap_id, self.trap_files[trap_id])
            else:
                self.trap_names[trap_id], self.trap_files[trap_id] = trap_name, name

    def _note_labels(self, path: Path, *labels: str) -> None:
        self.templated_labels |= {label: path for label in labels if is_template(label)}

    def _fill_labels(self) -> None:
        """This waits until every pack's figures are known."""
        from studyapp.bank.texts import shown_label

        filled = {}
        for label, path in self.templated_labels.items():
            with contextlib.suppress(SlowPackError):
                filled[label] = shown_label(self, path, label)
        for labels in (self.topic_titles, self.trap_names):
            labels.update({key: filled.get(label, label) for key, label in labels.items()})
        for key, exam in self.blueprints.items():
            self.blueprints[key] = exam.reworded(lambda label: filled.get(label, label))

    def _report_repeat(self, path: str, line: int | None, repeated: str, first: str) -> None:
        self.problems.append(
            FileError(path, line, f"The id {repeated} is already used in {first}.")
        )

    def _summary(self, path: Path, kind: str) -> dict[str, Any]:
        status = path.stat()
        key = f"{path}|{status.st_mtime_ns}|{status.st_size}"
        summary: dict[str, Any] | None = self._remembered.get(key)
        if summary is None:
            from studyapp.bank import files

            summary = getattr(files, f"summarize_{kind}")(path)
        self._summaries[key] = summary
        return summary


def is_template(text: str) -> bool:
    return "{{" in text or "{%" in text


def _as_id(name: str) -> str:
    return name.lower().replace(" ", "-")


def files_in(root: Path) -> list[Path]:
    """A pack's YAML and Markdown files, in order. Hidden files and editors' locks are left out."""

    def refuse(error: OSError) -> None:
        if Path(error.filename) == root:
            missing = isinstance(error, FileNotFoundError)
            cause = "There is no such folder" if missing else f"It cannot be read: {error.strerror}"
            raise FileError(root, None, f"{cause}.")

    found, seen = [], 0
    for folder, inner, names in os.walk(root, onerror=refuse):
        inner[:] = [name for name in inner if not name.startswith((".", "__MACOSX"))]
        seen += len(inner) + len(names)
        if seen > _MOST_FILES:
            raise FileError(root, None, f"A pack may hold no more than {_MOST_FILES:,} files.")
        wanted = (n for n in names if n.lower().endswith(_SUFFIXES) and n[0] not in ".~")
        found += [Path(folder, name) for name in wanted]
    return sorted(found, key=lambda path: path.parts)


def _stamp(summaries: object) -> str:
    """An index that is damaged, or from another version, is built again."""
    return f"{__version__} {zlib.crc32(json.dumps(summaries).encode())}"


def _read_cache(cache: Path | None) -> dict[str, Any]:
    if cache is not None:
        with contextlib.suppress(OSError, ValueError, TypeError, RecursionError):
            stamp, summaries = json.loads(cache.read_bytes())
            if stamp == _stamp(summaries):
                return dict(summaries)
    return {}
