"""Reading the name of something asked or given, such as `amended.2027.Smith.accrued_benefit`."""

import contextlib
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from datetime import date
from typing import Any

from rules.core.near_names import name_meant
from rules.core.parsing import parse_date
from rules.core.spelling import plain_key
from rules.errors import RuleError
from rules.model.resolver.derived import in_period
from rules.model.resolver.stage import Stage

_MOST_DOTS_IN_A_NAME = 5


@dataclass(frozen=True)
class Moment:
    """A version of the case, in a plan year or on a day. Left empty, the case as it is stated."""

    version: str = ""
    year: int | None = None
    day: date | None = None


@dataclass(frozen=True)
class Address:
    """With `since`, the change from that moment. With `step`, one step inside the stage."""

    stage: Stage[Any]
    moment: Moment = Moment()
    person: str | None = None
    is_total: bool = False
    since: Moment | None = None
    step: str = ""


def stage_named(name: str, stages: Mapping[str, Stage[Any]]) -> Stage[Any] | None:
    key = plain_key(name)
    if key in stages:
        return stages[key]
    period, _, rest = key.partition("_")
    if period in ("monthly", "annual") and rest in stages and stages[rest].period:
        return in_period(stages[rest], "monthly" if period == "monthly" else "annual")
    return None


class AddressReader:
    def __init__(
        self, stages: Mapping[str, Stage[Any]], people: Iterable[str], versions: Iterable[str]
    ) -> None:
        self._stages = stages
        self._people = {plain_key(name): name for name in people}
        self._versions = {plain_key(name): name for name in versions}

    def read(self, text: str) -> Address:
        words = [word.strip() for word in text.split(".")]
        person = None
        moments: list[Moment] = []
        marks: set[str] = set()
        while words:
            if len(words) > 1 and (name := self._take_name(words)):
                if person:
                    raise RuleError(f"names two people, {person} and {name}")
                person = name
                continue
            word = words.pop(0)
            if stage := stage_named(word, self._stages):
                address = Address(stage, person=person, step=".".join(map(plain_key, words)))
                return _qualified(address, moments, marks)
            if plain_key(word) in ("total", "change"):
                marks.add(plain_key(word))
            else:
                moments.append(self._moment(word, is_last=not words))
        raise RuleError("does not end with something to work out, such as accrued_benefit")

    def stage_named(self, name: str) -> Stage[Any] | None:
        return stage_named(name, self._stages)

    def _take_name(self, words: list[str]) -> str | None:
        """A name may have dots of its own, as J. Smith has."""
        for length in range(min(len(words) - 1, _MOST_DOTS_IN_A_NAME), 0, -1):
            for joint in (".", ". "):
                if name := self._people.get(plain_key(joint.join(words[:length]))):
                    del words[:length]
                    return name
        return None

    def _moment(self, word: str, *, is_last: bool) -> Moment:
        if plain_key(word) in self._versions:
            return Moment(version=self._versions[plain_key(word)])
        if word.isdecimal() and len(word) == 4:
            return Moment(year=int(word))
        with contextlib.suppress(ValueError):
            return Moment(day=parse_date(word))
        known = [*self._stages, *([] if is_last else [*self._people, *self._versions])]
        near = name_meant(plain_key(word), known)
        hint = f"Did you mean {self._people.get(near, near)}?" if near else ""
        kind = "stage" if is_last else "person, version, year, date or stage"
        raise RuleError(f"there is no {kind} named {word!r}. {hint}".strip())


def _joined(moments: Iterable[Moment]) -> Moment:
    joined = Moment()
    for moment in moments:
        if (joined.version and moment.version) or (
            (joined.year or joined.day) and (moment.year or moment.day)
        ):
            raise RuleError("names two versions or two times. To compare them, begin with change")
        joined = Moment(
            joined.version or moment.version, joined.year or moment.year, joined.day or moment.day
        )
    return joined


def _qualified(address: Address, moments: list[Moment], marks: set[str]) -> Address:
    stage = address.stage
    if (address.person or "total" in marks) and not stage.is_personal:
        raise RuleError(f"{stage.id} is for the whole plan, not for each person")
    if address.person and "total" in marks:
        raise RuleError("asks both for a total and for one person")
    address = replace(address, is_total="total" in marks)
    if "change" not in marks:
        return replace(address, moment=_joined(moments))
    versions = [moment for moment in moments if moment.version]
    times = [moment for moment in moments if not moment.version]
    compared, common = (times, versions) if len(times) > 1 or not versions else (versions, times)
    if not 1 <= len(compared) <= 2:
        raise RuleError("must say what changes: one or two versions, years or dates")
    before, after = [Moment(), *compared][-2:]
    return replace(address, since=_joined([before, *common]), moment=_joined([after, *common]))
