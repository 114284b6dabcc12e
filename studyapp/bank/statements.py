"""Serving statements: alone as true/false, or with others of their topic in one question.

A seed's billions choose the form, so that an id and a seed are enough to name any variant.
"""

from collections.abc import Collection
from dataclasses import dataclass
from typing import TYPE_CHECKING, cast

from studyapp.bank.catalog import Bank
from studyapp.bank.dice import Dice
from studyapp.bank.index import Entry
from studyapp.bank.variant import LETTERS, Variant, lettered

if TYPE_CHECKING:
    from studyapp.bank.schema import Assertion, FixedQuestion, Statement, Wordings

FORMS = ("true_false", "roman", "except", "which")
STATEMENTS_IN = {"true_false": 1, "roman": 3, "except": 5, "which": 5}
POINTS_FOR = {"true_false": 1, "roman": 2, "except": 3, "which": 3}
SEEDS_PER_FORM = 10**9

_SEEDS_TRIED = 300
_NUMERALS = ("I", "II", "III")
_NOT_LISTED = "The correct answer is not given by (A), (B), (C) or (D)"
_ROMAN_SETS = (
    ((0, 1), (0, 2), (1, 2), (0, 1, 2)),
    ((), (0,), (1,), (2,)),
)
_ASSERTION_CHOICES = [
    "Both are true, and the reason is a correct explanation of the assertion",
    "Both are true, but the reason is not a correct explanation of the assertion",
    "The assertion is true, but the reason is false",
    "The assertion is false, but the reason is true",
    "Both are false",
]


def seed_for(form: str, seed: int) -> int:
    return FORMS.index(form) * SEEDS_PER_FORM + seed % SEEDS_PER_FORM


def companions(bank: Bank, lead: Entry, law_year: int) -> list[Entry]:
    """The statements that may share a question with this one, on any exam that it is on."""
    return [
        entry
        for entry in bank.by_topic[lead.topic]
        if entry.source == "statements"
        and entry is not lead
        and entry.since <= law_year
        and not bank.slow_packs.holds(entry.path)
        and all(exam in entry.exams for exam in lead.exams)
    ]


def members(bank: Bank, lead: Entry, seed: int, law_year: int) -> tuple[str, list[Entry]]:
    """The form and the statements of a variant. With too few companions it is true/false."""
    form = FORMS[abs(seed) // SEEDS_PER_FORM % len(FORMS)]
    others = companions(bank, lead, law_year) if form != "true_false" else []
    if len(others) < STATEMENTS_IN[form] - 1:
        return "true_false", [lead]
    dice = Dice(lead.id, seed, "companions")
    return form, dice.shuffled([lead, *dice.shuffled(others)[: STATEMENTS_IN[form] - 1]])


def seed_avoiding(bank: Bank, lead: Entry, seed: int, taken: Collection[str], dice: Dice) -> int:
    """This seed or another, none of whose companions is taken. The form may have to be smaller."""
    wanted = members(bank, lead, seed, lead.law_year)[0]
    free = {entry.id for entry in companions(bank, lead, lead.law_year) if entry.id not in taken}
    for form in dict.fromkeys([wanted, "roman"]):
        fits = STATEMENTS_IN[form] <= min(STATEMENTS_IN[wanted], len(free) + 1)
        for _ in range(_SEEDS_TRIED if fits else 0):
            entries = members(bank, lead, seed_for(form, seed), lead.law_year)[1]
            if all(entry is lead or entry.id in free for entry in entries):
                return seed_for(form, seed)
            seed = dice.below(SEEDS_PER_FORM)
    return seed_for("true_false", seed)


@dataclass(frozen=True)
class _Served:
    statement: "Statement"
    is_true: bool
    wording: str

    def verdict(self, label: str = "") -> str:
        truth = "true" if self.is_true else "false"
        title = f"{label} is {truth}" if label else truth.capitalize()
        text = f"### {title} *{'; '.join(self.statement.cite)}*\n\n{self.statement.why}"
        return text if self.is_true else f"{text}\n\n> Put right: {self.statement.right}"


def _wording(wordings: "Statement | Wordings", is_true: bool, dice: Dice) -> str:
    return wordings.right if is_true else dice.pick(wordings.wrong)


def draw_statement(bank: Bank, lead: Entry, seed: int, law_year: int) -> Variant:
    from studyapp.bank.texts import shown_item  # Papers are laid out without Jinja or pydantic.

    form, entries = members(bank, lead, seed, law_year)
    dice = Dice(lead.id, seed, law_year)
    if form == "roman":
        texts, position, truths = _roman_choices(dice)
    elif form == "true_false":
        texts, position = ["True", "False"], dice.below(2)
        truths = [position == 0]
    else:
        texts, position = [], dice.below(5)
        truths = [(index == position) == (form == "which") for index in range(5)]
    statements = [cast("Statement", shown_item(bank, entry, law_year)) for entry in entries]
    served = [_Served(s, t, _wording(s, t, dice)) for s, t in zip(statements, truths, strict=True)]
    question, solution = _worded(form, served)
    letter = LETTERS[position]
    return Variant(
        id=lead.id,
        kind="statement",
        form=form,
        topic=lead.topic,
        points=POINTS_FOR[form],
        seed=seed,
        law_year=law_year,
        question=question,
        choices=lettered(texts or [each.wording for each in served]),
        answer=letter,
        solution=solution if form == "true_false" else f"{solution}\n\n**Answer {letter}.**",
        value=truths[0] if form == "true_false" else None,
        parts=tuple(entry.id for entry in entries),
    )


def _roman_choices(dice: Dice) -> tuple[list[str], int, list[bool]]:
    listed = dice.pick(_ROMAN_SETS)
    unlisted = [subset for group in _ROMAN_SETS if group is not listed for subset in group]
    position = dice.below(5)
    true_ones = listed[position] if position < 4 else dice.pick(unlisted)
    texts = []
    for subset in listed:
        names = " and ".join(_NUMERALS[index] for index in subset)
        texts.append({0: "None", 3: "I, II and III"}.get(len(subset), f"{names} only"))
    return [*texts, _NOT_LISTED], position, [index in true_ones for index in range(3)]


def _worded(form: str, served: list[_Served]) -> tuple[str, str]:
    if form == "true_false":
        return f"{served[0].wording}\n\nIs this statement true or false?", served[0].verdict()
    labels = _NUMERALS if form == "roman" else [f"({letter})" for letter in LETTERS]
    solution = "\n\n".join(s.verdict(label) for s, label in zip(served, labels, strict=True))
    if form == "roman":
        lines = [f"**{n}.** {each.wording}" for n, each in zip(_NUMERALS, served, strict=True)]
        ask = "Which, if any, of these statements is (are) true?"
        return "\n\n".join(["Consider the following statements:", *lines, ask]), solution
    if form == "except":
        return "All of the following statements are true, EXCEPT:", solution
    return "Which one of the following statements is true?", solution


def draw_assertion(entry: Entry, item: "Assertion", seed: int, law_year: int) -> Variant:
    dice = Dice(entry.id, seed, law_year)
    outcomes = {0 if item.explains else 1: (True, True)}
    if item.reason.wrong:
        outcomes[2] = (True, False)
    if item.assertion.wrong:
        outcomes[3] = (False, True)
    if item.reason.wrong and item.assertion.wrong:
        outcomes[4] = (False, False)
    # An item can reach only one of A and B, so that one counts twice.
    position = dice.pick([min(outcomes), *outcomes])
    parts = (("assertion", item.assertion), ("reason", item.reason))
    question, verdicts = [], []
    for (name, wordings), is_true in zip(parts, outcomes[position], strict=True):
        question.append(f"**{name.capitalize()}.** {_wording(wordings, is_true, dice)}")
        put_right = "true." if is_true else f"false.\n\n> Put right: {wordings.right}"
        verdicts.append(f"The {name} is {put_right}")
    heading = f"### Assertion and reason *{'; '.join(item.cite)}*"
    return Variant(
        id=entry.id,
        kind=entry.kind,
        form="assertion",
        topic=entry.topic,
        points=entry.points,
        seed=seed,
        law_year=law_year,
        question="\n\n".join([*question, "Which of the following describes these two statements?"]),
        choices=lettered(_ASSERTION_CHOICES),
        answer=LETTERS[position],
        solution="\n\n".join([heading, *verdicts, item.why, f"**Answer {LETTERS[position]}.**"]),
        parts=(entry.id,),
    )


def fixed_variant(entry: Entry, item: "FixedQuestion", seed: int, law_year: int) -> Variant:
    cited = f"*{'; '.join(item.cite)}*" if item.cite else ""
    return Variant(
        id=entry.id,
        kind=entry.kind,
        form="choice",
        topic=entry.topic,
        points=entry.points,
        seed=seed,
        law_year=law_year,
        question=item.text,
        choices=lettered(item.choices),
        answer=item.answer,
        solution="\n\n".join(filter(None, [item.solution, cited, f"**Answer {item.answer}.**"])),
    )
