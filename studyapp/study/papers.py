"""Assembling a paper with a blueprint's points, sections and mix of forms."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace

from rules import DEFAULT_LAW_YEAR
from studyapp.bank import statements
from studyapp.bank.catalog import Bank
from studyapp.bank.dice import Dice
from studyapp.bank.index import Blueprint, Entry, Section
from studyapp.bank.safety.slow_packs import SlowPackError
from studyapp.bank.statements import POINTS_FOR, SEEDS_PER_FORM, STATEMENTS_IN
from studyapp.bank.variant import Variant
from studyapp.errors import UserError
from studyapp.study.practice import Pick

SIZES = {"full": 1, "half": 2, "quarter": 4}

_CALCULATION = "calculation"
_LAYOUTS_TRIED = 40
_SEEDS_TRIED = 1500
_PAPERS_TRIED = 12
_MOST_FAILURES = 10


@dataclass(frozen=True)
class Paper:
    """`sections` holds the title of each question's section. `note` owns up to any repeats."""

    exam: str
    title: str
    minutes: float
    variants: tuple[Variant, ...]
    sections: tuple[str, ...]
    note: str = ""
    seed: int = 0
    size: str = "full"

    @property
    def points(self) -> int:
        return sum(variant.points for variant in self.variants)


@dataclass(frozen=True)
class _Slot:
    """A place on the paper. A calculation is settled at once; a statement only by its form."""

    section: str
    form: str
    entry: Entry | None = None


class _Pool:
    """What a section can ask."""

    def __init__(self, bank: Bank, exam: str, section: Section) -> None:
        entries = [e for topic in section.topics for e in bank.for_exam(exam, topic)]
        entries = [
            entry for entry in entries if entry.since <= DEFAULT_LAW_YEAR or not entry.is_built_in
        ]
        self.calculations = [entry for entry in entries if entry.kind == _CALCULATION]
        worded = {
            e: len(statements.companions(bank, e, e.law_year))
            for e in entries
            if e.source == "statements"
        }
        self.statement_count = len(worded)
        self.leads = {
            form: [entry for entry, others in worded.items() if others >= needed - 1]
            for form, needed in STATEMENTS_IN.items()
        }
        self.leads["true_false"] += [entry for entry in entries if entry.source == "scenarios"]
        self.leads["assertion"] = [entry for entry in entries if entry.source == "assertions"]

    @property
    def is_empty(self) -> bool:
        return not self.calculations and not any(self.leads.values())


def _shares(weights: dict[str, int], whole: int, dice: Dice) -> dict[str, int]:
    """Split a whole number in proportion. Who is rounded up is a fair draw."""
    shares, offset, running = {}, dice.fraction(), 0
    total = sum(weights.values())
    for name in dice.shuffled(weights):
        before = int(running * whole / total + offset)
        running += weights[name]
        shares[name] = int(running * whole / total + offset) - before
    return shares


class _Assembler:
    def __init__(self, bank: Bank, blueprint: Blueprint, divisor: int, dice: Dice) -> None:
        self._bank, self._blueprint, self._divisor, self._dice = bank, blueprint, divisor, dice
        pools = {s.title: _Pool(bank, blueprint.id, s) for s in blueprint.sections if s.points}
        self._pools = {title: pool for title, pool in pools.items() if not pool.is_empty}
        if not self._pools:
            raise UserError(f"The bank has no questions for {blueprint.name}.")
        weights = {s.title: s.points for s in blueprint.sections if s.title in self._pools}
        self._points = _shares(weights, max(blueprint.points // divisor, 1), dice)
        self._forms = {form: round(n / divisor) for form, n in blueprint.forms.items()}

    def _worth(self, form: str, entry: Entry | None = None) -> int:
        if self._blueprint.equal_weight:
            return 1
        return entry.points if entry else POINTS_FOR.get(form, 2)

    def best_layout(self) -> list[_Slot]:
        return min((self._layout() for _ in range(_LAYOUTS_TRIED)), key=self._faults)

    def _faults(self, slots: list[_Slot]) -> tuple[int, ...]:
        missing = sum(self._points.values()) - sum(self._worth(s.form, s.entry) for s in slots)
        fewest, most = (limit / self._divisor for limit in self._blueprint.questions)
        chosen = [slot.entry for slot in slots if slot.entry]
        forms = Counter(slot.form for slot in slots)
        return (
            missing,
            len(chosen) - len(set(chosen)),
            not fewest - 1 < len(slots) < most + 1,
            self.statements_short(slots),
            sum(abs(forms[form] - wanted) for form, wanted in self._forms.items()),
        )

    def statements_short(self, slots: list[_Slot]) -> int:
        needed = Counter[str]()
        for slot in slots:
            needed[slot.section] += STATEMENTS_IN.get(slot.form, 0)
        return sum(max(n - self._pools[title].statement_count, 0) for title, n in needed.items())

    def _layout(self) -> list[_Slot]:
        left, slots = dict(self._points), []
        spare = {title: pool.statement_count for title, pool in self._pools.items()}
        forms = [form for form, wanted in self._forms.items() for _ in range(min(wanted, 1000))]
        for form in sorted(self._dice.shuffled(forms), key=lambda form: form != "assertion"):
            worth, uses = self._worth(form), STATEMENTS_IN.get(form, 0)
            room = [t for t, pool in self._pools.items() if pool.leads[form] and left[t] >= worth]
            room = [t for t in room if spare[t] >= uses] or room
            only_words = [title for title in room if not self._pools[title].calculations]
            if room:
                title = self._dice.pick([t for t in only_words or room for _ in range(left[t])])
                slots.append(_Slot(title, form))
                left[title] -= worth
                spare[title] -= uses
        for title, points in left.items():
            slots += self._filled(title, points)
        return slots

    def _filled(self, title: str, points: int) -> list[_Slot]:
        """Calculations that come to the points, with statements for any remainder."""
        pool = self._pools[title]
        fillers = [form for form in (*self._forms, "true_false") if pool.leads[form]]
        # With no statements to fall back on, questions may have to come more than once.
        offered = self._dice.shuffled(pool.calculations) * (
            1 if fillers and len(pool.calculations) * 5 >= points else points
        )
        sums: dict[int, tuple[Entry, ...]] = {0: ()}
        for entry in offered:
            for reached, used in list(sums.items()):
                if (more := reached + self._worth(_CALCULATION, entry)) <= points:
                    sums.setdefault(more, (*used, entry))
            if points in sums:
                break
        slots = [_Slot(title, _CALCULATION, entry) for entry in sums[max(sums)]]
        points -= max(sums)
        while fitting := [form for form in fillers if self._worth(form) <= points]:
            slots.append(_Slot(title, self._dice.pick(fitting)))
            points -= self._worth(slots[-1].form)
        return slots

    def picks(self, slots: Sequence[_Slot]) -> tuple[list[Pick], int]:
        """The picks, and how many statements they repeat.

        Questions that take the most statements choose first, while there are most to choose.
        """
        used: Counter[str] = Counter()
        led: set[str] = set()
        picks = {}
        for index in sorted(range(len(slots)), key=lambda n: -STATEMENTS_IN.get(slots[n].form, 0)):
            slot = slots[index]
            if slot.entry:
                picks[index] = Pick(slot.entry.id, self._dice.below(SEEDS_PER_FORM))
                continue
            picks[index], members = self._least_used(slot, used, led)
            used.update(members)
            led.add(picks[index].item_id)
        return [picks[index] for index in range(len(slots))], used.total() - len(used)

    def _least_used(self, slot: _Slot, used: Counter[str], led: set[str]) -> tuple[Pick, list[str]]:
        leads = self._pools[slot.section].leads[slot.form]
        fresh = (
            [e for e in leads if not used[e.id]] or [e for e in leads if e.id not in led] or leads
        )
        tried = []
        for _ in range(_SEEDS_TRIED if STATEMENTS_IN.get(slot.form, 1) > 1 else 1):
            lead, seed = self._dice.pick(fresh), self._dice.below(SEEDS_PER_FORM)
            members = [lead]
            if lead.source == "statements":
                seed = statements.seed_for(slot.form, seed)
                members = statements.members(self._bank, lead, seed, lead.law_year)[1]
            ids = [member.id for member in members]
            tried.append((sum(used[name] for name in ids), Pick(lead.id, seed), ids))
            if not tried[-1][0]:
                break
        return min(tried, key=lambda option: option[0])[1:]


def outline(bank: Bank, exam: str, seed: int, size: str = "full") -> list[tuple[str, Pick]]:
    """A paper's questions with their sections, not yet drawn. True/false comes first."""
    blueprint = bank.blueprint(exam)
    dice = Dice("paper", blueprint.id, seed, size)
    assembler = _Assembler(bank, blueprint, SIZES[size], dice)
    tried = []
    # A section with barely enough statements can be left with none that go together.
    for _ in range(_PAPERS_TRIED):
        slots = sorted(dice.shuffled(assembler.best_layout()), key=lambda s: s.form != "true_false")
        picks, repeats = assembler.picks(slots)
        tried.append((repeats, [(s.section, pick) for s, pick in zip(slots, picks, strict=True)]))
        if not repeats or assembler.statements_short(slots):
            break
    return min(tried, key=lambda paper: paper[0])[1]


def _drawn(
    bank: Bank, exam: str, seed: int, size: str
) -> tuple[list[str], list[Variant], list[UserError]]:
    """If a pack's question or figure spoils a draw, the paper is laid out again without it."""
    failures: list[UserError] = []
    while True:
        questions = outline(bank, exam, seed, size)
        variants = {}
        # A pack's questions go first, so that little is drawn in vain.
        for _, pick in sorted(questions, key=lambda q: bank.entry(q[1].item_id).is_built_in):
            try:
                variants[pick] = pick.draw(bank)
            except SlowPackError:
                break
            except UserError as error:
                if bank.entry(pick.item_id).is_built_in and not bank.figures:
                    raise
                failures.append(error)
                left_out = {pick.item_id}
                if len(failures) == _MOST_FAILURES:
                    left_out |= {
                        e.id for e in bank.entries.values() if e.rule and not e.is_built_in
                    }
                bank = bank.without(left_out)
                break
        else:
            return [title for title, _ in questions], [variants[p] for _, p in questions], failures


def assemble(bank: Bank, exam: str, seed: int, size: str = "full") -> Paper:
    blueprint = bank.blueprint(exam)
    sections, variants, failures = _drawn(bank, exam, seed, size)
    if blueprint.equal_weight:
        variants = [replace(variant, points=1) for variant in variants]
    if not variants:
        bank.slow_packs.refuse(bank.blueprint_files[blueprint.id])
        raise UserError(f"No question of {blueprint.name} is short enough for a {size} paper.")
    points = sum(variant.points for variant in variants)
    notes = [str(notice) for notice in bank.slow_packs.set_aside.values()]
    notes += [f"A question was left out. {failures[0]}"] if failures else []
    asked = [item_id for variant in variants for item_id in variant.parts or [variant.id]]
    if len(set(asked)) < len(asked):
        notes.append("The bank is small, so this paper uses several variants of some questions.")
    if points < blueprint.points // SIZES[size]:
        notes.append(f"The bank can fill only {points} points of this paper.")
    return Paper(
        exam=blueprint.id,
        title=f"{blueprint.name} {size} paper",
        minutes=blueprint.minutes / SIZES[size],
        variants=tuple(variants),
        sections=tuple(sections),
        note=" ".join(notes),
        seed=seed,
        size=size,
    )
