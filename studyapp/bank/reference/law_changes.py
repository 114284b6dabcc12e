"""The changes in the law that alter an answer, and the page that lists them for an old paper."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Literal, Self

from jinja2.exceptions import SecurityError
from pydantic import Field, model_validator

from rules import DEFAULT_LAW_YEAR, RuleError, find_rule
from rules.core import FactError, Facts, Year
from rules.figures import Figures
from studyapp.bank.catalog import Bank
from studyapp.bank.errors import QuestionError, errors_in
from studyapp.bank.expressions import functions, sandbox
from studyapp.bank.files import validated
from studyapp.bank.safety.vetting import vetted
from studyapp.bank.schema import Id, Name, Text
from studyapp.bank.texts import filled
from studyapp.errors import FileError
from studyapp.files.documents import read_yaml
from studyapp.files.lines import line_of
from studyapp.paths import QUESTION_BANK
from studyapp.render.templating import printed

PAPER_YEARS = range(2005, DEFAULT_LAW_YEAR)


class Change(Facts):
    title: Text
    topics: list[Id] = Field(min_length=1)
    first_year: Year | None = None
    """The first year of the earlier law, if a paper can be older than it."""
    last_year: Year
    """The last year of the earlier law."""
    when: Text
    """When today's law took over, in words."""
    then: Text
    now: Text
    cite: list[Text] = Field(min_length=1)
    unconfirmed: list[Literal["then", "date"]] = Field(default=[])
    """What was not confirmed against the text of the law."""
    rules: list[Name] = Field(default=[])
    """The rules that follow the earlier law when they are run for `last_year`."""
    move_dates: bool = False
    """Those rules go by the dates in the facts, which must therefore be moved back."""
    assumes: Text | None = None
    """What a rerun under the earlier law takes for granted."""

    @model_validator(mode="after")
    def _years_in_order(self) -> Self:
        if self.first_year and self.first_year > self.last_year:
            raise FactError("first_year", "cannot be after last_year")
        return self

    def affects(self, paper_year: int) -> bool:
        return (self.first_year or paper_year) <= paper_year <= self.last_year

    @property
    def markdown(self) -> str:
        def caveat(part: str, words: str) -> str:
            return f" *({words} unconfirmed)*" if part in self.unconfirmed else ""

        return (
            f"### {self.title} *{'; '.join(self.cite)}*\n\n"
            f"- **Then:** {self.then}{caveat('then', 'earlier law')}\n"
            f"- **Now:** {self.now}\n"
            f"- **When:** {self.when}.{caveat('date', 'date')}"
        )


class LawChangesFile(Facts):
    figures: dict[Name, list[Id]] = Field(default={})
    """The yearly figures to compare, each with the topics that use it."""
    changes: list[Change] = Field(default=[])


@dataclass(frozen=True)
class LawChanges:
    changes: list[Change]
    figures: dict[str, list[str]]


def law_changes(bank: Bank) -> LawChanges:
    """A pack's faulty file is passed over. `studyapp check` and the packs screen report it."""
    files = []
    for path in bank.law_change_files:
        try:
            files.append(read_law_changes(bank, path))
        except FileError:
            if path.is_relative_to(QUESTION_BANK):
                raise
    return LawChanges(
        [change for file in files for change in file.changes],
        {name: topics for file in files for name, topics in file.figures.items()},
    )


def read_law_changes(bank: Bank, path: Path) -> LawChanges:
    """One file, checked against the bank and the engine, with its figures filled in."""
    data = read_yaml(path)
    file = validated(LawChangesFile, data, path)
    names = functions.names_for(DEFAULT_LAW_YEAR, bank.figures)
    changes = []
    where: list[str | int] = []
    try:
        with bank.slow_packs.running(path, path.name):
            for name, topics in file.figures.items():
                where = ["figures", name]
                Figures().about(name)
                _require_topics(bank, topics)
            for position, change in enumerate(file.changes):
                where = ["changes", position]
                _require_topics(bank, change.topics)
                rules = [find_rule(rule).id for rule in change.rules]
                with errors_in(change.title):
                    then, now = (sandbox.render(text, names) for text in (change.then, change.now))
                    update = {"then": then, "now": now, "rules": rules}
                    shown = filled(bank, path, change, DEFAULT_LAW_YEAR).model_copy(update=update)
                    vetted(shown.markdown)
                changes.append(shown)
    except (QuestionError, RuleError, SecurityError) as error:
        raise FileError(path, line_of(data, where), str(error)) from error
    return LawChanges(changes, file.figures)


def _require_topics(bank: Bank, topics: list[str]) -> None:
    for topic in topics:
        if topic not in bank.by_topic:
            raise QuestionError(f"There is no topic {topic}.")


def obsolete_in(
    known: LawChanges, paper_year: int, topics: Sequence[str]
) -> dict[str, list[Change]]:
    """What no longer holds in a paper. A change goes under the first of its topics to be wanted."""
    found: dict[str, list[Change]] = {topic: [] for topic in topics}
    for change in known.changes:
        topic = next((topic for topic in change.topics if topic in found), None)
        if topic and change.affects(paper_year):
            found[topic].append(change)
    return {topic: changes for topic, changes in found.items() if changes}


def figures_table(bank: Bank, known: LawChanges, paper_year: int, topics: Sequence[str]) -> str:
    """The topics' yearly figures that have moved since a paper's year, or nothing if none has."""
    figures, rows = Figures(bank.figures), []
    for name, used_in in known.figures.items():
        then, now = (
            printed(figures.value(name, year)) if figures.has(name, year) else "none"
            for year in (paper_year, DEFAULT_LAW_YEAR)
        )
        if then != now and set(used_in) & set(topics):
            rows.append(f"| {figures.about(name).title} | {then} | {now} |")
    header = [f"| Figure | {paper_year} | {DEFAULT_LAW_YEAR} |", "|---|--:|--:|"]
    return "\n".join(header + rows) if rows else ""
