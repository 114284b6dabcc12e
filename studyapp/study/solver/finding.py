"""Finding a rule, a stage or a fact by its topic, or by the words that a candidate would use."""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cache, lru_cache
from typing import Any, TypeVar

from rules.core import Rule
from rules.model.resolver.stage import Stage
from studyapp.bank.catalog import Bank

T = TypeVar("T")

_NUMBERS = "zero one two three four five six seven eight nine ten eleven twelve"
_FILLERS = {"a", "an", "the", "of", "for", "to", "in", "is", "and", "how", "what", "much", "find"}
# Each everyday word or short form, with the words that the engine uses for it.
_ALSO = {
    **{str(number): word for number, word in enumerate(_NUMBERS.split())},
    **{word: str(number) for number, word in enumerate(_NUMBERS.split())},
    **dict.fromkeys(("salary", "compensation", "wages", "earnings"), "pay"),
    **dict.fromkeys(("widow", "widower", "wife", "husband"), "spouse"),
    **dict.fromkeys(("dob", "birthday"), "birth"),
    **dict.fromkeys(("penalty", "fine", "excise"), "tax"),
    **dict.fromkeys(("max", "cap", "ceiling", "maximum"), "limit"),
    **dict.fromkeys(("cola", "inflation"), "living"),
    "pension": "benefit",
    "divorce": "qdro",
    "buyout": "lump sum",
    "deductible": "deduction",
    "quarterlies": "quarterly",
    "mrc": "minimum contribution",
    "ft": "funding target",
    "tnc": "target normal cost",
    "ava": "actuarial value assets",
    "vrp": "variable rate",
    "nra": "normal retirement age",
    "erf": "early retirement",
    "rmd": "required minimum distribution",
    "ean": "entry age normal",
    "puc": "projected unit credit",
    "fil": "frozen initial liability",
    "fsa": "funding standard account",
    "pvfb": "present value future benefits",
    "ebar": "benefit percentage",
    "abpt": "average benefit percentage",
}


@dataclass(frozen=True)
class Listing:
    """`options` are its methods and other choices, and `facts` the names and help of its facts."""

    id: str
    title: str
    topic: str
    summary: str
    options: str = ""
    facts: str = ""

    @classmethod
    def of(cls, rule: Rule[Any, Any]) -> "Listing":
        return cls(rule.id, rule.title, rule.topic, rule.summary, *_vocabulary(rule))

    @classmethod
    def of_stage(cls, stage: Stage[Any], rule: Rule[Any, Any] | None) -> "Listing":
        words = _vocabulary(rule) if rule else ()
        return cls(stage.id, stage.title, stage.topic, stage.summary, *words)


def _under(schema: Any, wanted: tuple[str, ...]) -> Iterator[str]:
    members = schema.items() if isinstance(schema, dict) else ()
    for key, value in members:
        if key in wanted and not isinstance(value, dict):
            yield " ".join(map(str, value)) if isinstance(value, list) else str(value)
        for inner in value if isinstance(value, list) else [value]:
            yield from _under(inner, wanted)


@cache
def _vocabulary(rule: Rule[Any, Any]) -> tuple[str, str]:
    schema = rule.schema()
    return " ".join(_under(schema, ("enum",))), " ".join(_under(schema, ("title", "description")))


def by_topic(listings: Sequence[Listing], bank: Bank, exam: str) -> dict[str, list[Listing]]:
    """The rules under the titles of their topics, those of the exam first."""
    order = dict.fromkeys([*bank.topics_of(exam), *sorted(each.topic for each in listings)])
    groups: dict[str, list[Listing]] = {bank.topic_title(topic): [] for topic in order}
    for listing in sorted(listings, key=lambda each: each.title):
        groups[bank.topic_title(listing.topic)].append(listing)
    return {title: group for title, group in groups.items() if group}


def search(listings: Sequence[Listing], bank: Bank, query: str) -> list[Listing]:
    def texts(each: Listing) -> tuple[str, ...]:
        topic = bank.topic_title(each.topic)
        return each.title, f"{each.id} {each.options}", topic, each.summary, each.facts

    return ranked(listings, texts, query)


def ranked(things: Iterable[T], texts: Callable[[T], Sequence[str]], query: str) -> list[T]:
    """The things that have every word of the query, those with it in their earlier texts first."""
    typed = _words(query)
    wanted = [word for word in typed if word not in _FILLERS] or typed
    found = []
    for thing in things:
        own = texts(thing)
        ranks = [_rank(word, own) for word in wanted]
        if all(rank < len(own) for rank in ranks):
            found.append((sum(ranks), len(own[0]), thing))
    return [thing for *_, thing in sorted(found, key=lambda each: each[:2])]


def _rank(word: str, texts: Sequence[str]) -> float:
    """The position of the first text in which a word begins so, or another word for it does."""
    stem = word.removesuffix("s") if len(word) > 3 else word
    for position, text in enumerate(texts):
        if _has(stem, text):
            return position
        if word in _ALSO and all(_has(other, text) for other in _ALSO[word].split()):
            return position + 0.5
    return len(texts)


def _has(start: str, text: str) -> bool:
    return f" {start}" in _spaced(text)


@lru_cache(maxsize=16_384)
def _spaced(text: str) -> str:
    return " " + " ".join(_words(text))


def _words(text: str) -> list[str]:
    """`415(b)` and `415b` alike are `415` and `b`."""
    return re.findall(r"\d+|[^\W\d_]+", text.lower())
