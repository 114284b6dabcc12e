"""The notes of every topic together: searching them, and their glossary."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from studyapp.bank.catalog import Bank
from studyapp.bank.reference.pages import EXAMPLE, Notes, notes_for
from studyapp.errors import UserError
from studyapp.render.markup import Node, formula_in, inline_text, parse

_BEFORE, _SNIPPET = 35, 130


@dataclass(frozen=True)
class Query:
    """Words that must all be in a passage, in any order and either case."""

    text: str

    @property
    def words(self) -> list[str]:
        return self.text.lower().split()

    def matches(self, passage: str) -> bool:
        return all(word in passage.lower() for word in self.words)

    def starts(self, passage: str) -> list[int]:
        """Where the first word occurs."""
        return [m.start() for m in re.finditer(re.escape(self.words[0]), passage, re.IGNORECASE)]

    def spans(self, passage: str) -> list[tuple[int, int]]:
        longest_first = sorted(self.words, key=len, reverse=True)
        pattern = "|".join(map(re.escape, longest_first))
        return [match.span() for match in re.finditer(pattern, passage, re.IGNORECASE)]


@dataclass(frozen=True)
class Hit:
    """`occurrence` counts the times that the query's first word comes earlier in the notes."""

    topic: str
    title: str
    snippet: str
    occurrence: int


class Library:
    """Slow to build. Notes that cannot be read are left out, and `studyapp check` names them."""

    def __init__(self, bank: Bank) -> None:
        self.notes: dict[str, Notes] = {}
        self._passages: dict[str, list[str]] = {}
        for topic in bank.notes:
            try:
                notes = self.notes[topic] = notes_for(bank, topic)
            except UserError:
                continue
            self._passages[topic] = list(_passages(parse(EXAMPLE.sub("", notes.outline))))

    def search(self, query: Query, topics: Sequence[str]) -> list[Hit]:
        """Passages that open with the phrase come first, then those that hold it, then the rest."""
        phrase, ranked = " ".join(query.words), []
        for topic in topics if phrase else ():
            earlier = 0
            for passage in self._passages.get(topic, ()):
                starts = query.starts(passage)
                if starts and query.matches(passage):
                    exact = passage.lower().find(phrase)
                    nth = starts.index(exact) if exact in starts else 0
                    snippet = _snippet(passage, starts[nth])
                    hit = Hit(topic, self.notes[topic].title, snippet, earlier + nth)
                    ranked.append(((exact != 0, exact < 0), hit))
                earlier += len(starts)
        return [hit for _, hit in sorted(ranked, key=lambda pair: pair[0])]

    def glossary(self, query: Query, topics: Sequence[str]) -> str:
        """The topics' key terms in alphabetical order, as Markdown."""
        entries = [
            (term, meaning, self.notes[topic].title)
            for topic in topics
            if topic in self.notes
            for term, meaning in self.notes[topic].terms
            if query.matches(f"{term} {meaning}")
        ]
        entries.sort(key=lambda entry: entry[0].lower())
        return "\n\n".join(f"### {term} *{title}*\n\n{text}" for term, text, title in entries)


def _passages(node: Node) -> Iterator[str]:
    """Each heading, paragraph and table row. Formulas are pictures on screen, so are left out."""
    if node.type == "tr":
        yield " · ".join(filter(None, map(_words_of, node.children)))
    elif node.type in ("inline", "fence"):
        yield _words_of(node) if node.type == "inline" else node.content
    else:
        for child in node.children:
            yield from _passages(child)


def _words_of(node: Node) -> str:
    if node.children:
        return "".join(map(_words_of, node.children))
    return inline_text(node) if formula_in(node) is None else "…"


def _snippet(passage: str, at: int) -> str:
    start = passage.rfind(" ", 0, max(at - _BEFORE, 0)) + 1
    end = passage.find(" ", max(start + _SNIPPET, at))
    return "…" * bool(start) + (passage[start:] if end < 0 else f"{passage[start:end]}…")
