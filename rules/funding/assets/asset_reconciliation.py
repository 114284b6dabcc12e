"""Reconciling a trust's assets from one year to the next."""

from typing import Literal

from rules.core import FactError, Facts, Money, Quantity, SignedMoney, Working, dollars, rule

_CLOSING = "market_value_at_end"
_ADDED = ("market_value_at_start", "contributions", "transfers_in", "earnings")
_SUBTRACTED = ("benefit_payments", "expenses", "transfers_out", _CLOSING)


class AssetReconciliationFacts(Facts):
    find: Literal[
        "earnings",
        "market_value_at_end",
        "market_value_at_start",
        "contributions",
        "benefit_payments",
        "expenses",
    ] = "earnings"
    """The missing entry."""
    market_value_at_start: Money | None = None
    """What all the trust's accounts held when the year began."""
    market_value_at_end: Money | None = None
    """What they held when it ended."""
    contributions: Money | None = None
    """Contributions deposited or, if receivables are given, those for the plan year."""
    benefit_payments: Money | None = None
    """Pensions and lump sums paid."""
    expenses: Money | None = None
    """Administrative expenses paid by the trust."""
    earnings: SignedMoney | None = None
    """Income and gains, realized or not, net of investment fees."""
    transfers_in: Money = dollars(0)
    """From other plans. Transfers between the trust's own accounts cancel out."""
    transfers_out: Money = dollars(0)
    """To other plans."""
    receivable_at_start: Money = dollars(0)
    """Contributions for the prior year that were deposited in this one."""
    receivable_at_end: Money = dollars(0)
    """Contributions for this year that were deposited after it."""


def _entries(w: Working, facts: AssetReconciliationFacts) -> dict[str, Quantity]:
    if getattr(facts, facts.find) is not None:
        raise FactError(facts.find, "is the entry to find, so it cannot be given")
    for name in ("market_value_at_start", _CLOSING, "earnings"):
        if name != facts.find and getattr(facts, name) is None:
            raise FactError(name, "is needed")
    entries = {n: amount for n in (*_ADDED, *_SUBTRACTED) if (amount := getattr(facts, n))}
    if facts.find != "contributions" and (facts.receivable_at_start or facts.receivable_at_end):
        cash = entries.get("contributions", dollars(0)) + facts.receivable_at_start
        entries["contributions"] = w.step("deposits", cash - facts.receivable_at_end)
    return entries


@rule(
    "Asset reconciliation",
    topic="asset-valuation",
    example={
        "market_value_at_start": 800_000,
        "market_value_at_end": 905_000,
        "contributions": 90_000,
        "benefit_payments": 42_000,
        "expenses": 6_000,
    },
)
def asset_reconciliation(w: Working, facts: AssetReconciliationFacts) -> Quantity:
    """Opening assets, contributions and earnings equal benefits, expenses and closing assets."""
    entries = _entries(w, facts)
    same, other = (_ADDED, _SUBTRACTED[::-1]) if facts.find in _ADDED else (_SUBTRACTED, _ADDED)
    terms = [entries[name] for name in other if name in entries] or [dollars(0)]
    missing = sum(terms[1:], terms[0])
    for name in same:
        if name in entries:
            missing = missing - entries[name]
    if facts.find == "contributions" and (facts.receivable_at_start or facts.receivable_at_end):
        missing = w.step("deposits", missing) - facts.receivable_at_start + facts.receivable_at_end
    if missing < 0 and facts.find != "earnings":
        raise FactError(facts.find, "would be negative, so the other entries cannot all be right")
    return w.step(facts.find, missing)
