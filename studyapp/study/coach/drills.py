"""Sessions with one aim: today's, a topic's, or a recurring mistake's."""

from collections.abc import Collection

from studyapp.bank.catalog import Bank
from studyapp.bank.dice import Dice
from studyapp.bank.statements import SEEDS_PER_FORM
from studyapp.errors import UserError
from studyapp.study.coach.planning import Session
from studyapp.study.practice import Pick, Plan, choose

_TOPIC_DRILL, _MISTAKE_DRILL = 10, 5
_MOST_DRAWS = 80


def todays_plan(exam: str, session: Session, dice: Dice) -> Plan:
    """Statements come singly, so that each answer speaks of just one of them."""
    picks = tuple(Pick(entry.id, dice.below(SEEDS_PER_FORM)) for entry in session.entries)
    return Plan("Today", exam, picks)


def topic_drill(bank: Bank, exam: str, topic: str, suspended: Collection[str], dice: Dice) -> Plan:
    entries = bank.for_exam(exam, topic) or bank.by_topic.get(topic, [])
    picks = choose(bank, exam, entries, _TOPIC_DRILL, dice, suspended)
    if not picks:
        raise UserError(f"{bank.topic_title(topic)} has no questions that are not suspended.")
    return Plan(bank.topic_title(topic), exam, picks)


def mistake_drill(
    bank: Bank, exam: str, trap_id: str, suspended: Collection[str], dice: Dice
) -> Plan:
    """Variants, from any topic, in which the mistake changes the answer."""
    entries = [e for e in bank.entries.values() if trap_id in e.traps and e.id not in suspended]
    entries = dice.shuffled([entry for entry in entries if exam in entry.exams] or entries)
    picks: list[Pick] = []
    broken: set[str] = set()
    for turn in range(_MOST_DRAWS if entries else 0):
        pick = Pick(entries[turn % len(entries)].id, dice.below(SEEDS_PER_FORM))
        try:
            traps = () if pick.item_id in broken else pick.draw(bank).traps
        except UserError:
            broken.add(pick.item_id)
            continue
        if any(trap.id == trap_id for trap in traps):
            picks.append(pick)
        if len(picks) == _MISTAKE_DRILL:
            break
    if not picks:
        raise UserError("No question in the bank sets that trap any more.")
    return Plan("Mistake drill", exam, tuple(picks))
