"""What a typed case gives for each thing asked: an answer, or the next fact that it needs."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any

import rules
from rules.asking import ask_of, begin
from rules.core.display import humanize
from rules.errors import MissingFactError
from rules.model.resolver.address import AddressReader
from rules.model.resolver.answer import Answer
from rules.model.resolver.worked import Worked
from rules.stages import all_stages
from rules.unknown.finding import FIND
from studyapp.study.solver.answers import in_words
from studyapp.study.solver.cases.draft import CaseDraft
from studyapp.study.solver.draft import ByYear, Fault
from studyapp.study.solver.entries import Reading

_MOST_ALIKE_STAGES = 5


@dataclass(frozen=True)
class Reply:
    """Without an `answer`, `fact` is the path of what is wrong or missing, if one fact is.

    `instead` are stages that could be given in its place, and `figure` is one that is not on file.
    """

    ask: str
    title: str
    answer: Answer | None = None
    faults: tuple[Fault, ...] = ()
    fact: str = ""
    is_missing: bool = False
    instead: tuple[str, ...] = ()
    figure: tuple[str, int] | None = None

    @property
    def result(self) -> str:
        if self.answer is None:
            return "Needs a fact" if self.is_missing or self.figure else "No answer"
        answer = self.answer
        period = answer.worked.stage.period if answer.step is answer.worked.result else None
        return in_words(answer.value) + {"annual": " a year", "monthly": " a month"}.get(
            period or "", ""
        )


@dataclass(frozen=True)
class Replies:
    """`faults` are those of the case itself, whatever is asked."""

    case: dict[str, Any]
    faults: tuple[Fault, ...] = ()
    replies: list[Reply] = field(default_factory=list)


def title_of_ask(ask: str, addresses: AddressReader) -> str:
    """`Smith.limit_415b` as "Smith: IRC 415(b) limit"."""
    if FIND.fullmatch(ask):
        return ask[:1].upper() + ask[1:]
    try:
        address = addresses.read(ask)
    except rules.RuleError:
        return ask
    moments = filter(None, [address.since, address.moment])
    times = [each for m in moments for each in (m.version, m.year, m.day) if each]
    whose = "Total" if address.is_total else address.person
    words = ["Change"] * bool(address.since) + [in_words(each) for each in times]
    about = ", ".join(filter(None, [*words, whose]))
    title = ", ".join(filter(None, [address.stage.title, humanize(address.step.replace(".", " "))]))
    return f"{about}: {title}" if about else title


def _refused(draft: CaseDraft, reading: Reading, ask: str, title: str, error: Exception) -> Reply:
    if isinstance(error, rules.FactsError):
        first = error.problems[0]
        if isinstance(first, MissingFactError):
            plain = MissingFactError(first.field, first.reason.partition(". Or give")[0])
            fault = draft.placed(plain, reading)
            return Reply(
                ask, title, None, (fault,), first.field, True, tuple(first.needed_for[:-1])
            )
        faults = tuple(draft.placed(each, reading) for each in error.problems)
        return Reply(ask, title, None, faults, first.field if faults[0].place else "")
    figure = None
    if isinstance(error, rules.MissingFigureError) and error.figure and error.year:
        figure = (error.figure, error.year)
    return Reply(ask, title, None, (Fault((), str(error), str(error)),), figure=figure)


def replies_to(draft: CaseDraft, figures: ByYear) -> Replies:
    case, reading = draft.read()
    addresses = AddressReader(all_stages(), draft.people, case.get("versions", ()))
    titles = {ask: title_of_ask(ask, addresses) for ask in draft.asks}
    if faults := draft.faults_in(reading):
        waiting = [Reply(ask, titles[ask], None, faults) for ask in draft.asks]
        return Replies(case, faults, waiting)
    try:
        run = begin(case, figures=figures)
    except rules.RuleError as error:
        refused = [_refused(draft, reading, a, titles.get(a, ""), error) for a in ["", *draft.asks]]
        return Replies(case, refused[0].faults, refused[1:])
    replies = []
    for ask in draft.asks:
        title = titles[ask]
        try:
            replies.append(Reply(ask, title, ask_of(run, ask)))
        except rules.RuleError as error:
            replies.append(_refused(draft, reading, ask, title, error))
    return Replies(case, (), replies)


@dataclass(frozen=True)
class Feed:
    """A stage with those that feed it. One that is met again is not opened a second time."""

    title: str
    value: str
    fed_by: list["Feed"]


def _feeding(worked: Worked) -> list[Worked]:
    """A stage that only passes a value on is stepped over."""
    feeding = []
    for each in worked.needs.values():
        steps = each.working.steps
        passes_on = len(steps) == 1 and any(
            n.result.value == each.result.value for n in each.needs.values()
        )
        feeding += _feeding(each) if passes_on and not each.working.rule else [each]
    return list(dict.fromkeys(feeding))


def feeds_of(answer: Answer) -> Feed:
    seen: set[Worked] = set()

    def feed(worked: Worked) -> Feed:
        is_new = worked not in seen
        seen.add(worked)
        title = ": ".join(filter(None, [worked.subject, worked.stage.title]))
        value = in_words(worked.result.value) + " (given)" * worked.is_given
        return Feed(title, value, few(_feeding(worked)) if is_new else [])

    def few(stages: Iterable[Worked]) -> list[Feed]:
        alike: dict[str, list[Worked]] = {}
        for each in stages:
            alike.setdefault(each.stage.id, []).append(each)
        feeds: list[Feed] = []
        for group in alike.values():
            feeds += map(feed, group[:_MOST_ALIKE_STAGES])
            if more := len(group[_MOST_ALIKE_STAGES:]):
                feeds.append(Feed(f"{group[0].stage.title} of {more:,} more", "", []))
        return feeds

    return feed(answer.worked)
