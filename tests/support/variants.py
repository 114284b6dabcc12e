"""Small made-up variants and papers, for tests that do not need the bank."""

from dataclasses import replace

from studyapp.bank.statements import members
from studyapp.bank.variant import Choice, ShownTrap, Variant
from studyapp.study.papers import Paper

LIABILITY = Variant(
    id="liability",
    kind="calculation",
    form="range",
    topic="withdrawal-liability",
    points=3,
    seed=1,
    law_year=2026,
    question="The share is $120,000.\n\nIn what range is the liability?",
    choices=(
        Choice("A", "Less than $80,000", None, 80_000),
        Choice("B", "$80,000 but less than $90,000", 80_000, 90_000),
        Choice("C", "$90,000 but less than $100,000", 90_000, 100_000),
        Choice("D", "$100,000 but less than $110,000", 100_000, 110_000),
        Choice("E", "$110,000 or more", 110_000, None),
    ),
    answer="C",
    solution="Take off the de minimis reduction.",
    value=93_500,
    value_text="$93,500",
    unit="money",
    tolerance=90,
    traps=(
        ShownTrap(
            "kept-it-all", "Kept the whole reduction", "It phases out.", 73_500, "$73,500", "A", 2
        ),
    ),
)


def paper(questions=3, minutes=10):
    variants = tuple(replace(LIABILITY, id=f"liability-{n}") for n in range(questions))
    sections = tuple("Withdrawal" if n else "First" for n in range(questions))
    return Paper("ea2l", "Test paper", minutes, variants, sections)


def statements_in(bank, picks):
    """The id of each statement that the picks would show, as often as it comes."""
    leads = [(bank.entry(pick.item_id), pick.seed) for pick in picks]
    return [
        entry.id
        for lead, seed in leads
        if lead.source == "statements"
        for entry in members(bank, lead, seed, lead.law_year)[1]
    ]
