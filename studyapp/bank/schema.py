"""What the bank's YAML files may hold."""

from typing import Annotated, Any, Self

from pydantic import AfterValidator, BeforeValidator, Field, StringConstraints, model_validator

from rules.core import FactError, Facts
from rules.core.spelling import plain_key
from rules.core.working import FIRST_LAW_YEAR, LAST_LAW_YEAR
from studyapp.bank.safety.vetting import vetted

FORMS = ("true_false", "roman", "except", "which", "assertion")
ID_PATTERN, NAME_PATTERN = r"^[a-z0-9]+([-_][a-z0-9]+)*$", r"^[a-z][a-z0-9_]*$"
LETTER_PATTERN = r"^[A-Ea-e]$"
_MOST_POINTS = 500


def _lowered(value: object) -> object:
    return value.strip().lower() if isinstance(value, str) else value


def _worded(value: object) -> object:
    """YAML reads the choices True and False as truth values."""
    return str(value) if isinstance(value, bool) else value


def _with_plain_keys(data: object) -> object:
    """Keys in any letter case, but for those that are templates."""
    if not isinstance(data, dict):
        return data
    plain: dict[str, Any] = {}
    for key, value in data.items():
        name = key if "{" in str(key) else plain_key(key)
        if name in plain:
            raise FactError(str(key), "is given twice")
        plain[name] = value
    return plain


_ANY_CASE = BeforeValidator(_with_plain_keys)
Id = Annotated[
    str, StringConstraints(pattern=ID_PATTERN, max_length=100), BeforeValidator(_lowered)
]
Name = Annotated[str, StringConstraints(pattern=NAME_PATTERN), BeforeValidator(_lowered)]
Text = Annotated[
    str,
    StringConstraints(strip_whitespace=True, min_length=1, max_length=20_000),
    BeforeValidator(_worded),
]
Prose = Annotated[Text, AfterValidator(vetted)]
"""Markdown that is vetted as it is written, and again once any template has been filled in."""
Title = Annotated[Prose, Field(max_length=200)]
GivenFacts = Annotated[dict[Any, Any], _ANY_CASE]


class Trap(Facts):
    """A named mistake: a rerun with one step or one fact replaced."""

    id: Id
    name: Title | None = None
    """The mistake in the past tense, such as "Skipped the de minimis reduction"."""
    explanation: Prose | None = None
    """What to do instead, and why."""
    step: str | None = Field(default=None, max_length=200)
    """The name of the step to replace, in whichever part it occurs. `*` matches anything.

    On a case, `result` is the value of a whole stage.
    """
    fact: str | None = None
    """The dotted path of the fact to replace. `*` stands for every item of a list."""
    stage: Annotated[str, BeforeValidator(_lowered)] | None = Field(default=None, max_length=200)
    """Where the mistake is made: a stage of a chain, or a case's stage, person, version or year."""
    value: Any = None
    """An expression for what the learner would use instead."""

    @model_validator(mode="after")
    def _replaces_one_thing(self) -> Self:
        if self.step and self.fact:
            raise FactError("fact", "a trap replaces a step or a fact, not both")
        if (self.step or self.fact) and self.value is None:
            raise FactError("value", "is needed. To leave a fact out, write none")
        return self


class Stage(Facts):
    """One rule of a chain. Later stages may quote its steps by its name."""

    name: Name
    title: Text | None = None
    """Put before the stage's points in the solution, such as "Smith"."""
    like: Name | None = None
    """An earlier stage whose rule and facts this one takes, with its own facts laid over them."""
    rule: str | None = None
    facts: GivenFacts = Field(default={})


class Item(Facts):
    id: Id
    exams: list[Id] = Field(min_length=1)
    since: int = Field(default=2008, ge=FIRST_LAW_YEAR, le=LAST_LAW_YEAR)
    """The first law year in which the item holds."""


class Question(Item):
    """A question whose numbers are drawn, and whose answer a rule decides."""

    points: int = Field(default=1, ge=1, le=5)
    draw: Annotated[dict[Name, Any], _ANY_CASE] = Field(default={})
    """Expressions, evaluated in order."""
    case: GivenFacts | None = None
    """A plan, its people and its valuations. Its strings and keys may be templates that draw."""
    ask: Text | None = None
    """What to work out of the case, such as Smith.accrued_benefit."""
    uses: list[Name] = Field(default=[], max_length=50)
    """Stages that the case gives in one place and works out in another, for their citations."""
    rule: str | None = None
    """Instead of a case: one rule, worked on `facts`."""
    facts: GivenFacts = Field(default={})
    chain: list[Stage] = Field(default=[], max_length=12)
    """Instead of one rule: several, worked in order."""
    answer: Text | None = None
    """An expression for the answer, if it is not what is asked, or the last rule's result."""
    require: list[Text] = Field(default=[])
    """Conditions on a draw. It is repeated until all of them hold."""
    text: Text
    approach: Text | None = None
    """Opens the solution."""
    conclusion: Text | None = None
    """Introduces the line of a computed answer."""
    choices: dict[str, Text] = Field(default={}, max_length=5)
    """The wording of each possible verdict, where the answer is one."""
    traps: list[Trap] = Field(default=[], max_length=12)
    implied: list[str] = Field(default=[])
    """Facts that the text need not print, because they follow from what it does print."""

    @model_validator(mode="before")
    @classmethod
    def _traps_by_id(cls, data: Any) -> Any:
        if not isinstance(data, dict):
            return data
        return {
            key: [{"id": trap} if isinstance(trap, str) else trap for trap in value]
            if str(key).lower() == "traps" and isinstance(value, list)
            else value
            for key, value in data.items()
        }

    @model_validator(mode="after")
    def _has_one_method(self) -> Self:
        if sum([self.case is not None, bool(self.rule), bool(self.chain)]) != 1:
            raise FactError("rule", "give either a rule or a chain, or else a case")
        if self.case is None and (self.ask or self.uses):
            raise FactError("ask" if self.ask else "uses", "belongs with a case")
        if self.case is not None:
            if "ask" in self.case:
                raise FactError("case.ask", "belongs beside the case, not in it")
            if "law_year" in self.case:
                raise FactError(
                    "case.law_year", "is the program's to set. Give the question a since"
                )
            if self.facts:
                raise FactError("facts", "belongs with a rule. Put these in the case")
            if not (self.ask or self.answer):
                raise FactError("ask", "is needed: what to work out, such as Smith.accrued_benefit")
        earlier: set[str] = set()
        for index, stage in enumerate(self.chain):
            if stage.name in earlier or stage.name in self.draw:
                raise FactError(f"chain.{index}.name", f"{stage.name} is already in use")
            if not stage.rule and stage.like not in earlier:
                raise FactError(f"chain.{index}", "needs a rule, or to be like an earlier stage")
            earlier.add(stage.name)
        return self

    def stages(self) -> list[Stage]:
        """The chain with every `like` filled in. A lone rule is one stage with no name."""
        if self.case is not None:
            return []
        if not self.chain:
            return [Stage.model_construct(name="", rule=self.rule, facts=self.facts)]
        stages: dict[str, Stage] = {}
        for stage in self.chain:
            model = stages.get(stage.like or "", stage)
            filled = {"rule": stage.rule or model.rule, "facts": {**model.facts, **stage.facts}}
            stages[stage.name] = stage.model_copy(update=filled)
        return list(stages.values())


class FixedQuestion(Item):
    """A question with nothing drawn, such as one copied from a paper."""

    points: int = Field(default=1, ge=1, le=5)
    text: Prose
    choices: list[Prose] = Field(min_length=2, max_length=5)
    answer: Annotated[str, StringConstraints(pattern=LETTER_PATTERN, to_upper=True)]
    """The letter of the right choice."""
    solution: Prose | None = None
    cite: list[Title] = Field(max_length=20, default=[])

    @model_validator(mode="after")
    def _answer_is_a_choice(self) -> Self:
        if "ABCDE".index(self.answer) >= len(self.choices):
            raise FactError("answer", f"there is no choice {self.answer}")
        return self


class Statement(Item):
    """One legal point, worded truly and falsely."""

    right: Prose
    wrong: list[Prose] = Field(min_length=1)
    why: Prose
    cite: list[Title] = Field(max_length=20, min_length=1)


class Wordings(Facts):
    right: Prose
    wrong: list[Prose] = Field(default=[])


class Assertion(Item):
    """An assertion and a reason, each of which may be true or false."""

    assertion: Wordings
    reason: Wordings
    explains: bool
    """Whether the true reason explains the true assertion."""
    why: Prose
    cite: list[Title] = Field(max_length=20, min_length=1)


class TopicFile(Facts):
    """Any YAML file in a topic's folder."""

    title: Title | None = None
    """The topic's name. One file of the topic gives it."""
    questions: list[Question] = Field(default=[])
    scenarios: list[Question] = Field(default=[])
    """Drawn statements, which a rule finds true or false."""
    fixed: list[FixedQuestion] = Field(default=[])
    statements: list[Statement] = Field(default=[])
    assertions: list[Assertion] = Field(default=[])
    traps: list[Trap] = Field(default=[])

    @model_validator(mode="after")
    def _traps_are_described(self) -> Self:
        for index, trap in enumerate(self.traps):
            if not (trap.name and trap.explanation):
                raise FactError(f"traps.{index}", "needs a name and an explanation")
        return self


class SectionFile(Facts):
    title: Title
    points: int = Field(ge=0, le=_MOST_POINTS)
    """0 for topics that are for practice only."""
    topics: list[Id] = Field(min_length=1)


class BlueprintFile(Facts):
    """An exam: its length, its mix of forms and its points by section."""

    name: Title
    title: Title
    minutes: int = Field(ge=1, le=1440)
    questions: tuple[int, int]
    """The fewest and the most questions on a full paper."""
    equal_weight: bool = False
    """Whether every question is worth one point, whatever its length."""
    forms: Annotated[dict[str, int], _ANY_CASE] = Field(default={})
    """How many questions of each form other than calculation a full paper has."""
    sections: list[SectionFile] = Field(min_length=1, max_length=50)
    tables: list[Id] = Field(default=[], max_length=20)
    note: str = Field(default="", max_length=1000)
    order: int = 100
    """Where it comes in the list of exams."""

    @model_validator(mode="after")
    def _is_a_paper(self) -> Self:
        for form, wanted in self.forms.items():
            if form not in FORMS:
                raise FactError(f"forms.{form}", f"is not a form. Known: {', '.join(FORMS)}")
            if not 0 <= wanted <= _MOST_POINTS:
                raise FactError(f"forms.{form}", f"must be from 0 to {_MOST_POINTS}")
        if not 0 <= self.questions[0] <= self.questions[1] <= _MOST_POINTS:
            raise FactError("questions", f"must be the fewest, then the most, up to {_MOST_POINTS}")
        if not 0 < sum(section.points for section in self.sections) <= _MOST_POINTS:
            raise FactError("sections", f"must have from 1 to {_MOST_POINTS} points in all")
        titles = [section.title for section in self.sections]
        for index, title in enumerate(titles):
            if title in titles[:index]:
                raise FactError(f"sections.{index}.title", "is that of an earlier section")
        return self
