"""Which traps or other assumptions, alone or in pairs, turn a result into the learner's own."""

import contextlib
import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from datetime import date
from fnmatch import fnmatchcase
from fractions import Fraction
from functools import cached_property
from itertools import combinations, islice
from pathlib import Path
from typing import Any, Literal, get_args, get_origin

from rules.core import Facts, Quantity, Unit, Value, Working
from rules.core.display import humanize
from rules.core.parsing import parse_date, parse_yes_no
from rules.core.spelling import plain_key
from rules.model.described import Assumption, assumption_of
from rules.unknown.search import amount_of
from studyapp.bank.calculations.instance import Instance, Worked
from studyapp.bank.calculations.traps import rerun, traps_of
from studyapp.bank.catalog import Bank
from studyapp.bank.expressions import functions
from studyapp.bank.schema import Question, Stage, Trap
from studyapp.errors import UserError
from studyapp.files.text import read_text
from studyapp.study.solver.answers import Stated, in_words
from studyapp.study.solver.draft import ByYear

# Room for rounding along the way. The bank keeps a trap twice as far as this from an answer.
_NEAR = Fraction(1, 2000)
_MOST_PAIRS, _MOST_NAMED = 300, 3
# These choose what is asked, rather than describe the problem.
_NOT_ASSUMPTIONS = ("find", "ratio_only")
_LONE_NAME = re.compile(r"\{\{\s*(\w+)\s*\}\}")


@dataclass(frozen=True)
class Mistake:
    """`names` are those that the trap takes from its question, as this problem would have them."""

    trap: Trap
    names: dict[str, Any]


@dataclass(frozen=True)
class Slip:
    """One or two traps, and the result to which they lead."""

    traps: tuple[Trap, ...]
    value: Value


@dataclass(frozen=True)
class Diagnosis:
    """`matches` give the learner's result. `known` is every trap that changes the right one."""

    right: Value
    agrees: bool
    matches: list[Slip]
    known: list[Slip]


class Reworker:
    """Works a problem again with mistakes made."""

    def __init__(self, instance: Instance) -> None:
        self._instance = instance

    @cached_property
    def _right(self) -> Worked | None:
        return None if self._instance.question.case is None else self._instance.work()

    def slip(self, *mistakes: Mistake) -> Slip | None:
        names = dict(self._instance.names)
        for mistake in mistakes:
            names |= mistake.names
        traps = tuple(mistake.trap for mistake in mistakes)
        try:
            worked = rerun(replace(self._instance, names=names), traps, self._right)
        except (UserError, ValueError):
            return None  # The trap was written for other facts than these.
        return Slip(traps, worked.answer.value) if worked else None


def other_assumptions(assumptions: Iterable[Assumption]) -> list[Mistake]:
    """Each other value that an assumption might have had, as a mistake that replaces its fact."""
    return [
        Mistake(
            Trap.model_construct(
                id=f"assumed-{each.fact}-{other}",
                name=f"Another assumption: {humanize(each.fact.rpartition('.')[2]).lower()} "
                f"taken as {value_in_words(other)}",
                explanation=f"The solver assumed this: {each.text} If the problem says "
                "otherwise, enter that fact.",
                fact=each.fact,
                value=f"'{other}'" if isinstance(other, str) else other,
            ),
            {},
        )
        for each in assumptions
        for other in each.others
    ]


def value_in_words(value: Any) -> str:
    return in_words(value).lower() if isinstance(value, bool | str) else in_words(value)


def _defaults_of(facts: Facts) -> Iterator[Assumption]:
    """A rule's own facts that are left out, where they say what else they might be."""
    for name, field in type(facts).model_fields.items():
        if name in facts.model_fields_set or name in _NOT_ASSUMPTIONS:
            continue
        default, title = vars(facts)[name], humanize(name)
        options = (True, False) if field.annotation is bool else ()
        options = get_args(field.annotation) if get_origin(field.annotation) is Literal else options
        if declared := assumption_of(facts, name):
            yield declared
        elif others := tuple(option for option in options if option != default):
            yield Assumption(name, default, f"{title}: {value_in_words(default)}.", others)


def diagnose(bank: Bank, working: Working, figures: ByYear, typed: str) -> Diagnosis:
    assert working.rule is not None and working.facts is not None
    facts = _as_data(working.facts)
    # The facts go in by name, so that nothing the user typed is read as a template.
    names = functions.names_for(working.law_year, figures) | {f"fact_{k}": facts[k] for k in facts}
    quoted = {name: f"{{{{ fact_{name} }}}}" for name in facts}
    question = Question.model_construct(rule=working.rule.id, facts=quoted)
    reworker = Reworker(Instance(question, working.law_year, figures, names))
    mistakes = _mistakes_for(bank, working) + other_assumptions(_defaults_of(working.facts))
    return diagnosis_of(reworker, working.result, mistakes, typed)


def diagnosis_of(
    reworker: Reworker, right: Value, mistakes: list[Mistake], typed: str
) -> Diagnosis:
    if _distance(typed, right, right) is not None:
        return Diagnosis(right, True, [], [])
    alone = [(mistake, slip) for mistake in mistakes if (slip := reworker.slip(mistake))]
    known = _distinct([slip for _, slip in alone if slip.value != right])
    matches = _nearest(typed, right, known)
    if not matches:
        tried = [(mistake, slip.value) for mistake, slip in alone]
        matches = _nearest(typed, right, _distinct(list(_pairs(reworker, right, tried))))
    return Diagnosis(right, False, matches, known)


def _pairs(reworker: Reworker, right: Value, tried: list[tuple[Mistake, Value]]) -> Iterator[Slip]:
    """One mistake may bite only once the other is made, so such pairs are tried too, but last."""
    pairs = [
        (first, second, {one, other})
        for (first, one), (second, other) in combinations(tried, 2)
        if first.trap.id != second.trap.id and {one, other} != {right}
    ]
    pairs.sort(key=lambda pair: right in pair[2])
    for first, second, singly in islice(pairs, _MOST_PAIRS):
        slip = reworker.slip(first, second)
        if slip and slip.value not in {right, *singly}:
            yield slip


def _distinct(slips: list[Slip]) -> list[Slip]:
    return list(
        {(frozenset(t.id for t in slip.traps), slip.value): slip for slip in slips}.values()
    )


def _nearest(typed: str, right: Value, slips: list[Slip]) -> list[Slip]:
    near = [(d, slip) for slip in slips if (d := _distance(typed, slip.value, right)) is not None]
    return [slip for _, slip in sorted(near, key=lambda pair: pair[0])[:_MOST_NAMED]]


def _distance(typed: str, value: Value, like: Value) -> Fraction | None:
    """How far what was typed is from a value, or None if it cannot be that value rounded."""
    if (amount := amount_of(value)) is not None:
        stated = Stated.read(typed, like)
        is_whole = not isinstance(value, Quantity) or value.unit is Unit.COUNT
        rounding = min(stated.rounding, abs(amount) / 100)
        room = rounding if is_whole else max(rounding, abs(amount) * _NEAR)
        return gap if (gap := abs(stated.value - amount)) <= room else None
    if isinstance(value, date):
        try:
            return Fraction(0) if parse_date(typed) == value else None
        except ValueError as error:
            raise UserError(str(error)) from None
    if isinstance(value, bool):
        with contextlib.suppress(ValueError):
            return Fraction(0) if parse_yes_no(typed) is value else None
    wordings = (plain_key(value), plain_key(in_words(value)))
    return Fraction(0) if plain_key(typed) in wordings else None


def _as_data(value: Any) -> Any:
    if isinstance(value, Facts):
        return {name: _as_data(inner) for name, inner in value if name in value.model_fields_set}
    if isinstance(value, Mapping):
        return {key: _as_data(inner) for key, inner in value.items()}
    return [_as_data(inner) for inner in value] if isinstance(value, list | tuple) else value


def _rules_in(working: Working) -> set[str]:
    own = {working.rule.id} if working.rule else set()
    return own.union(*map(_rules_in, working.parts.values()))


def _mistakes_for(bank: Bank, working: Working) -> list[Mistake]:
    """Traps of questions on this rule, on the rules that it calls, and on its topic.

    A step called `limit` in some other topic is another step, so no other traps are tried.
    """
    assert working.rule is not None
    rule, called, facts = working.rule, _rules_in(working), _as_data(working.facts)
    steps = [step.name for step in working.steps]
    found: dict[str, Mistake] = {}
    for question, traps in questions_near(bank, called, {rule.topic}):
        for trap in traps:
            head = (trap.fact or "").partition(".")[0]
            is_for_a_case = trap.step == "result" or (
                head and head not in rule.facts_type.model_fields
            )
            if question.case is not None and is_for_a_case:
                continue
            stages = _stages_for(question, trap)
            own = [stage for stage in stages if stage.rule == rule.id]
            near = bank.entry(question.id).topic == rule.topic
            near = near or any(stage.rule in called for stage in stages)
            if (near and has_step(steps, trap.step)) if trap.step else own:
                drawn = _drawn_names(own[0].facts, facts) if own else {}
                names = {n: drawn[n] for n in re.findall(r"\w+", str(trap.value)) if n in drawn}
                mistake = Mistake(trap.model_copy(update={"stage": None}), names)
                found.setdefault(str((trap.id, trap.step, trap.fact, trap.value, names)), mistake)
    return list(found.values())


def _stages_for(question: Question, trap: Trap) -> list[Stage]:
    """The rules in which a question makes a mistake. A case does not spell out their facts."""
    if question.case is None:
        return [stage for stage in question.stages() if trap.stage in (None, stage.name)]
    from studyapp.bank.cases.reach import reach_of

    return [Stage(name="case", rule=rule.id) for rule in reach_of(question).rules]


def has_step(steps: list[str], pattern: str) -> bool:
    return any(fnmatchcase(f".{name}", f"*.{pattern}") for name in steps)


def questions_near(
    bank: Bank, rule_ids: set[str], topics: set[str]
) -> Iterator[tuple[Question, list[Trap]]]:
    # Parsing the whole bank takes seconds; looking through its text for a rule's id does not.
    mentions: dict[str, bool] = {}
    for entry in bank.entries.values():
        if entry.traps:
            with contextlib.suppress(UserError):
                if entry.path not in mentions:
                    text = read_text(Path(entry.path))
                    mentions[entry.path] = any(rule_id in text for rule_id in rule_ids)
                is_near = mentions[entry.path] or entry.topic in topics
                if is_near and isinstance(question := bank.item(entry.id), Question):
                    yield question, traps_of(question, bank)


def _drawn_names(written: Any, facts: Any) -> dict[str, Any]:
    """Where a question says `assets: "{{ market }}"`, its `market` is this problem's assets."""
    if isinstance(written, str):
        return {lone[1]: facts} if (lone := _LONE_NAME.fullmatch(written)) else {}
    pairs: list[tuple[Any, Any]] = []
    if isinstance(written, dict) and isinstance(facts, dict):
        pairs = [(written[key], facts[key]) for key in written if key in facts]
        if len(written) == len(facts) and not any(isinstance(key, str) for key in facts):
            pairs = list(zip(written.values(), facts.values(), strict=True))  # Other years.
    elif isinstance(written, list) and isinstance(facts, list):
        pairs = list(zip(written, facts, strict=False))
    return {name: value for pair in pairs for name, value in _drawn_names(*pair).items()}


def explained(diagnosis: Diagnosis) -> str:
    """The diagnosis as Markdown."""
    right = in_words(diagnosis.right)
    if diagnosis.agrees:
        return f"### That is the result\n\nIt agrees with {right}, allowing for rounding."
    pieces: list[str] = []
    for slip in diagnosis.matches:
        lead = "Or this" if pieces else "This"
        many = "pair of mistakes" if len(slip.traps) > 1 else "mistake"
        pieces.append(f"### {lead} {many} gives {in_words(slip.value)}")
        pieces += [f"**{trap.name or trap.id}.** {trap.explanation or ''}" for trap in slip.traps]
    if not pieces:
        pieces += [
            "### No known mistake gives that",
            "Check the facts and the law year, then compare your work with the solution line "
            "by line.",
        ]
    if diagnosis.known:
        rows = [f"| {s.traps[0].name} | {in_words(s.value)} |" for s in diagnosis.known]
        table = ["| Mistake | Result |", "|---|---|", f"| **None** | **{right}** |", *rows]
        pieces += ["### Where each known mistake leads", "\n".join(table)]
    return "\n\n".join(pieces)
