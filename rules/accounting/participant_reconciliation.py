"""Reconciling head counts from one valuation to the next."""

from typing import Literal

from rules.core import Count, FactError, Facts, Quantity, Unit, Working, count, rule, total

Entry = Literal[
    "actives_at_end",
    "deferred_at_end",
    "retirees_at_end",
    "new_entrants",
    "vested_terminations",
    "nonvested_terminations",
    "active_retirements",
    "active_deaths",
    "active_cash_outs",
    "rehires",
    "deferred_retirements",
    "deferred_deaths",
    "deferred_cash_outs",
    "retiree_deaths",
    "new_beneficiaries",
]

# The entries that add to each status, and those that take from it.
_COLUMNS = {
    "actives": (
        ("new_entrants", "rehires"),
        (
            "vested_terminations",
            "nonvested_terminations",
            "active_retirements",
            "active_deaths",
            "active_cash_outs",
        ),
    ),
    "deferred": (
        ("vested_terminations",),
        ("rehires", "deferred_retirements", "deferred_deaths", "deferred_cash_outs"),
    ),
    "retirees": (
        ("active_retirements", "deferred_retirements", "new_beneficiaries"),
        ("retiree_deaths",),
    ),
}


class HeadCountFacts(Facts):
    find: Entry
    """The entry to work out. Leave it blank below."""
    also_unknown: Entry | None = None
    """A second missing entry, which must be worked out first."""
    actives_at_start: Count | None = None
    """Active participants at the start of the year."""
    deferred_at_start: Count | None = None
    """Former employees with deferred vested benefits at the start of the year."""
    retirees_at_start: Count | None = None
    """Retirees and beneficiaries in pay status at the start of the year."""
    new_entrants: Count = count(0)
    """Employees who entered the plan."""
    vested_terminations: Count = count(0)
    """Actives who left with a deferred vested benefit."""
    nonvested_terminations: Count = count(0)
    """Actives who left with no vested benefit."""
    active_retirements: Count = count(0)
    """Actives who began a pension."""
    active_deaths: Count = count(0)
    """Actives who died."""
    active_cash_outs: Count = count(0)
    """Actives who left and were paid in full."""
    rehires: Count = count(0)
    """Deferred vested participants who returned to work."""
    deferred_retirements: Count = count(0)
    """Deferred vested participants who began a pension."""
    deferred_deaths: Count = count(0)
    """Deferred vested participants who died."""
    deferred_cash_outs: Count = count(0)
    """Deferred vested participants who were paid in full."""
    retiree_deaths: Count = count(0)
    """Retirees and beneficiaries who died."""
    new_beneficiaries: Count = count(0)
    """Survivors who began a pension."""
    actives_at_end: Count | None = None
    """Active participants at the end of the year."""
    deferred_at_end: Count | None = None
    """Deferred vested participants at the end of the year."""
    retirees_at_end: Count | None = None
    """Retirees and beneficiaries at the end of the year."""


def _solve(w: Working, entry: str, known: dict[str, Quantity]) -> Quantity:
    """The entry, from a column in which it is the only one missing."""
    for status, (joining, leaving) in _COLUMNS.items():
        start, end = f"{status}_at_start", f"{status}_at_end"
        if {start, end, *joining, *leaving} - set(known) != {entry}:
            continue
        part = w.part("column", status, label=status.capitalize())
        part.note("entry", entry)
        added = [known[name] for name in (start, *joining) if known.get(name)]
        running = part.step("with_additions", total(added, unit=Unit.COUNT))
        removed = [known[name] for name in leaving if known.get(name)]
        running = running - part.step("departures", total(removed, unit=Unit.COUNT))
        if entry != end:
            running = part.step("without_entry", running, label="Count before the missing entry")
            running = known[end] - running if entry in joining else running - known[end]
        if running < 0:
            raise FactError(entry, "would be negative, so the other counts cannot all be right")
        return w.step(entry, running)
    raise FactError(entry, "cannot be found: give the opening and closing counts of its status")


@rule(
    "Participant reconciliation",
    topic="valuation-data",
    example={
        "find": "active_retirements",
        "actives_at_start": 200,
        "new_entrants": 25,
        "vested_terminations": 12,
        "actives_at_end": 206,
    },
)
def participant_reconciliation(w: Working, facts: HeadCountFacts) -> Quantity:
    """Each status ends with its opening count, plus those who joined it, less those who left."""
    if facts.also_unknown == facts.find:
        raise FactError("also_unknown", "must differ from the entry to find")
    missing = [name for name in (facts.also_unknown, facts.find) if name]
    for name in missing:
        if name in facts.model_fields_set:
            raise FactError(name, "is to be worked out, so leave it blank")
    known = {
        name: value for name, value in facts if isinstance(value, Quantity) and name not in missing
    }
    for name in missing:
        known[name] = _solve(w, name, known)
    return known[facts.find]
