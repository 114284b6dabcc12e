"""A practice session: which questions, in what order, and where the learner has got to."""

from collections.abc import Collection, Iterable, Sequence
from dataclasses import asdict, dataclass, replace
from itertools import chain, zip_longest
from typing import Any

from studyapp.bank import statements
from studyapp.bank.catalog import Bank
from studyapp.bank.dice import Dice
from studyapp.bank.index import Entry
from studyapp.bank.statements import FORMS, SEEDS_PER_FORM, seed_for
from studyapp.bank.variant import Variant
from studyapp.store.records import Attempt
from studyapp.store.store import Store
from studyapp.study import marking
from studyapp.study.clock import Clock

# The first release kept one session for all exams, under this name. It stays there until it ends.
_SHARED_SETTING = "practice"
# Longer than this on one question, and the learner has surely walked away.
_LONGEST_SECONDS = 20 * 60


@dataclass(frozen=True)
class Pick:
    """A variant to be drawn."""

    item_id: str
    seed: int

    def draw(self, bank: Bank) -> Variant:
        from studyapp.bank.drawing import draw

        return draw(bank, self.item_id, self.seed, bank.entry(self.item_id).law_year)

    def with_new_numbers(self, dice: Dice) -> "Pick":
        form = self.seed // SEEDS_PER_FORM
        return Pick(self.item_id, form * SEEDS_PER_FORM + dice.below(SEEDS_PER_FORM))


@dataclass(frozen=True)
class Plan:
    title: str
    exam: str
    picks: tuple[Pick, ...]
    hide_ranges: bool = False
    guided: bool = False


def pick_of(bank: Bank, exam: str, entry: Entry, dice: Dice) -> Pick:
    """A fresh variant. A statement comes in one of the forms that its exam uses."""
    seed = dice.below(SEEDS_PER_FORM)
    if entry.source != "statements":
        return Pick(entry.id, seed)
    counts = bank.blueprint(exam).forms
    forms = [form for form in FORMS for _ in range(min(counts.get(form, 0), 100))]
    return Pick(entry.id, seed_for(dice.pick(forms or FORMS[:1]), seed))


def kept_apart(
    bank: Bank, picks: Sequence[Pick], suspended: Collection[str], dice: Dice
) -> tuple[Pick, ...]:
    """The same questions, with companions that come nowhere else and are not suspended."""
    taken, apart = {*suspended, *(pick.item_id for pick in picks)}, []
    for pick in picks:
        lead, seed = bank.entry(pick.item_id), pick.seed
        if lead.source == "statements":
            seed = statements.seed_avoiding(bank, lead, seed, taken, dice)
            taken |= {each.id for each in statements.members(bank, lead, seed, lead.law_year)[1]}
        apart.append(Pick(lead.id, seed))
    return tuple(apart)


def interleaved(groups: Iterable[Sequence[Entry]]) -> list[Entry]:
    return [entry for entry in chain.from_iterable(zip_longest(*groups)) if entry is not None]


def choose(
    bank: Bank,
    exam: str,
    entries: Sequence[Entry],
    length: int,
    dice: Dice,
    suspended: Collection[str] = (),
) -> tuple[Pick, ...]:
    """Topics and kinds take turns. Nothing comes twice until everything has come once."""
    by_kind: dict[str, dict[str, list[Entry]]] = {}
    for entry in dice.shuffled(entry for entry in entries if entry.id not in suspended):
        by_kind.setdefault(entry.kind, {}).setdefault(entry.topic, []).append(entry)
    order = interleaved(interleaved(topics.values()) for topics in by_kind.values())
    drawn = [entry for entry in order if entry.rule]
    order += [drawn[n % len(drawn)] for n in range(length - len(order) if drawn else 0)]
    picks = [pick_of(bank, exam, entry, dice) for entry in order[:length]]
    return kept_apart(bank, picks, suspended, dice)


def _setting_of(store: Store, exam: str) -> str:
    shared = store.setting(_SHARED_SETTING)
    return _SHARED_SETTING if shared and shared["plan"]["exam"] == exam else f"practice.{exam}"


class Practice:
    """An exam's one session. Every change is saved first, so a failed save leaves it as it was."""

    def __init__(
        self,
        store: Store,
        clock: Clock,
        plan: Plan,
        attempt_ids: Sequence[int] = (),
        position: int = 0,
    ) -> None:
        self._store = store
        self._clock = clock
        self.plan = plan
        self.position = position
        self._attempt_ids = list(attempt_ids)
        self._since = clock.ticks()

    @classmethod
    def start(cls, store: Store, clock: Clock, plan: Plan) -> "Practice":
        session = cls(store, clock, plan)
        with store.database.transaction():
            session.end()
            session._save(plan, [], 0)
        return session

    @classmethod
    def resume(cls, store: Store, clock: Clock, exam: str) -> "Practice | None":
        saved = store.setting(_setting_of(store, exam))
        if saved is None:
            return None
        picks = tuple(Pick(**pick) for pick in saved["plan"]["picks"])
        plan = Plan(**{**saved["plan"], "picks": picks})
        return cls(store, clock, plan, saved["attempts"], saved["position"])

    def _save(self, plan: Plan, attempt_ids: list[int], position: int) -> None:
        saved = {"plan": asdict(plan), "attempts": attempt_ids, "position": position}
        self._store.set_setting(_setting_of(self._store, plan.exam), saved)

    def _move(self, plan: Plan, position: int) -> None:
        self._save(plan, self._attempt_ids, position)
        self.plan, self.position = plan, position

    @property
    def is_over(self) -> bool:
        return self.position >= len(self.plan.picks)

    @property
    def has_questions_left(self) -> bool:
        attempt = self.attempt
        return self.position + bool(attempt and attempt.is_marked) < len(self.plan.picks)

    @property
    def place(self) -> str:
        return f"{self.plan.title}: question {self.position + 1} of {len(self.plan.picks)}"

    @property
    def id(self) -> int:
        """Tells it from every other session, once a question has been put."""
        return self._attempt_ids[0]

    @property
    def attempt(self) -> Attempt | None:
        """The current question's attempt, once it has been put."""
        put = self.position < len(self._attempt_ids)
        return self._store.attempt(self._attempt_ids[self.position]) if put else None

    def marked(self) -> list[Attempt]:
        attempts = map(self._store.attempt, self._attempt_ids)
        return [attempt for attempt in attempts if attempt and attempt.is_marked]

    def put(self, variant: Variant, heading: str) -> Attempt:
        """Record the current question as seen."""
        with self._store.database.transaction():
            attempt = self._store.add_attempt(variant, exam=self.plan.exam, heading=heading)
            attempt_ids = [*self._attempt_ids[: self.position], attempt.id]
            self._save(self.plan, attempt_ids, self.position)
        self._attempt_ids = attempt_ids
        self.restart_timer()
        return attempt

    def restart_timer(self) -> None:
        self._since = self._clock.ticks()

    def _current(self) -> Attempt:
        attempt = self.attempt
        if attempt is None:
            raise LookupError("No question has been put.")
        return attempt

    def keep(self, **changes: Any) -> Attempt:
        """Save an unconfirmed choice or entry, with the time spent so far."""
        attempt = self._current()
        if not attempt.is_marked:
            spent = attempt.seconds + self._clock.ticks() - self._since
            changes["seconds"] = min(spent, _LONGEST_SECONDS)
        attempt = self._store.change_attempt(attempt, **changes)
        self.restart_timer()
        return attempt

    def answer(
        self, *, choice: str | None = None, typed: str = "", on_own_figures: bool = False
    ) -> Attempt:
        """Mark the current question. Raises `UnreadableAnswerError` without using the attempt.

        `on_own_figures` is for a guided answer that follows rightly from an earlier slip.
        """
        attempt = self._current()
        if attempt.is_marked:
            return attempt
        variant = self._store.variant_of(attempt)
        if choice is None and variant.tolerance is None:
            raise marking.UnreadableAnswerError("Choose an answer.")
        result = (
            marking.mark_choice(variant, choice) if choice else marking.mark_typed(variant, typed)
        )
        outcome = {"correct": result.correct or on_own_figures, "trap_id": result.trap_id}
        now = self._clock.now().timestamp()
        return self.keep(choice=choice, typed="" if choice else typed, marked_at=now, **outcome)

    def give_up(self) -> Attempt:
        """Show the solution. It counts as a miss."""
        return self.keep(choice=None, typed="", marked_at=self._clock.now().timestamp())

    def advance(self) -> None:
        self._move(self.plan, self.position + 1)

    def drop_current(self) -> None:
        """Pass over a question that can no longer be drawn."""
        picks = self.plan.picks[: self.position] + self.plan.picks[self.position + 1 :]
        self._move(replace(self.plan, picks=picks), self.position)

    def again_with_new_numbers(self, dice: Dice) -> None:
        picks, after = self.plan.picks, self.position + 1
        again = picks[self.position].with_new_numbers(dice)
        self._move(replace(self.plan, picks=(*picks[:after], again, *picks[after:])), after)

    def end(self) -> None:
        with self._store.database.transaction():
            self._store.drop_unmarked_practice(self.plan.exam)
            self._store.set_setting(_setting_of(self._store, self.plan.exam), None)
