"""A light summary of each bank file, so that the window can open without parsing the bank."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any, NamedTuple

from rules import DEFAULT_LAW_YEAR
from studyapp.paths import QUESTION_BANK

ITEM_LISTS = ("questions", "scenarios", "fixed", "statements", "assertions")


class Entry(NamedTuple):
    """One question or statement. `source` is the list of its file that holds it."""

    id: str
    source: str
    exams: tuple[str, ...]
    topic: str
    points: int
    rule: str | None
    since: int
    traps: tuple[str, ...]
    path: str
    line: int | None

    @property
    def kind(self) -> str:
        return "calculation" if self.source in ("questions", "fixed") else "statement"

    @property
    def law_year(self) -> int:
        """Today's law, or the later year for which a pack's question was written."""
        return max(DEFAULT_LAW_YEAR, self.since)

    @property
    def is_built_in(self) -> bool:
        return Path(self.path).is_relative_to(QUESTION_BANK)


@dataclass(frozen=True)
class Section:
    title: str
    points: int
    topics: tuple[str, ...]


@dataclass(frozen=True)
class Blueprint:
    id: str
    name: str
    title: str
    minutes: int
    questions: tuple[int, int]
    equal_weight: bool
    forms: dict[str, int]
    sections: tuple[Section, ...]
    tables: tuple[str, ...]
    note: str
    order: int

    @classmethod
    def from_summary(cls, exam: str, summary: dict[str, Any]) -> "Blueprint":
        sections = (
            Section(s["title"], s["points"], tuple(s["topics"])) for s in summary["sections"]
        )
        lists: dict[str, Any] = {key: tuple(summary[key]) for key in ("questions", "tables")}
        return cls(id=exam, **{**summary, **lists, "sections": tuple(sections)})

    def reworded(self, word: Callable[[str], str]) -> "Blueprint":
        sections = tuple(replace(section, title=word(section.title)) for section in self.sections)
        name, title, note = map(word, (self.name, self.title, self.note))
        return replace(self, name=name, title=title, note=note, sections=sections)

    @property
    def points(self) -> int:
        return sum(section.points for section in self.sections)

    @property
    def topics(self) -> list[str]:
        return list(dict.fromkeys(t for section in self.sections for t in section.topics))
