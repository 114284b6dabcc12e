"""The IRC 4972 tax on contributions that the employer cannot yet deduct."""

from rules.core import (
    FactError,
    Facts,
    Money,
    Quantity,
    Working,
    dollars,
    excess,
    least,
    rule,
    total,
)


class NondeductibleContributionFacts(Facts):
    contributions: Money
    """The employer's contributions for the tax year."""
    deduction_limit: Money
    """The most that IRC 404 lets the employer deduct for the year."""
    carryforward: Money = dollars(0)
    """Nondeductible contributions at the close of the previous tax year."""
    returned: Money = dollars(0)
    """How much of these amounts was returned to the employer in time to be disregarded."""
    exempt_matching: Money = dollars(0)
    """Matching contributions that are nondeductible only because of IRC 404(a)(7)."""
    defined_benefit_election: bool = False
    """Whether the employer elects to disregard its defined benefit contributions."""
    defined_contribution_part: Money = dollars(0)
    """With the election: the part of the amounts above that went to defined contribution plans."""
    full_funding_limit: Money | None = None
    """With the election, for a multiemployer plan: its full funding limitation."""


def _disregarded(facts: NondeductibleContributionFacts, held: Quantity) -> Quantity:
    """The most that an exception can take out of the nondeductible amount."""
    if not facts.defined_benefit_election:
        return facts.exempt_matching
    if facts.defined_contribution_part > held:
        raise FactError("defined_contribution_part", "is more than the contributions")
    to_plan = held - facts.defined_contribution_part if facts.defined_contribution_part else held
    if facts.full_funding_limit is None:
        return to_plan
    deducted = excess(facts.deduction_limit, over=facts.defined_contribution_part)
    return excess(least(to_plan, facts.full_funding_limit), over=deducted)


def left_undeducted(w: Working, facts: NondeductibleContributionFacts) -> Quantity:
    held = total(filter(None, [facts.carryforward, facts.contributions]))
    if facts.returned > held:
        raise FactError("returned", "is more than was contributed")
    held = held - facts.returned if facts.returned else held
    label = "Contributions not yet deducted"
    held = w.step("awaiting_deduction", held, "IRC 4972(c)(1)", label=label)
    over = excess(held, over=facts.deduction_limit)
    return w.step("nondeductible", over, "IRC 4972(c)(2)", label="Nondeductible contributions")


@rule(
    "Tax on nondeductible contributions",
    topic="funding-excise-taxes",
    cites="IRC 4972(a); IRC 4972(c)(1); IRC 4972(c)(2); IRC 4972(c)(6); IRC 4972(c)(7)",
    example={"contributions": 900_000, "deduction_limit": 820_000, "carryforward": 60_000},
)
def nondeductible_contribution_tax(w: Working, facts: NondeductibleContributionFacts) -> Quantity:
    """The employer owes 10% of the contributions still undeducted at the close of each year."""
    taxed = left_undeducted(w, facts)
    held = w.amount("awaiting_deduction")
    if facts.defined_benefit_election or facts.exempt_matching:
        citation = "IRC 4972(c)(7)" if facts.defined_benefit_election else "IRC 4972(c)(6)"
        disregarded = w.step("disregarded", least(taxed, _disregarded(facts, held)), citation)
        taxed = w.step("taxable", taxed - disregarded)
    tax: Quantity = w.law.nondeductible_tax_rate * taxed
    return w.step("tax", tax, "IRC 4972(a)")
