"""Whether a plan escapes a new shortfall amortization base."""

from rules.core import Facts, Money, Quantity, Working, Year, dollars, less, rule
from rules.figures.law import Law


class ShortfallBaseExemptionFacts(Facts):
    funding_target: Money
    """The funding target, under the at-risk rules if they apply."""
    assets: Money
    """The actuarial value of assets, before any balance is subtracted."""
    prefunding_balance: Money = dollars(0)
    """The prefunding balance at the valuation date."""
    prefunding_used: bool = True
    """Whether the sponsor elects to use any of it for the year."""
    plan_year: Year | None = None
    """The year in which the plan year begins, if it is not the law year."""
    transition_eligible: bool = True
    """For 2008-2010: the plan was in effect in 2007 and not then subject to former IRC 412(l)."""


def governing_year(w: Working, plan_year: int | None) -> int:
    """The year whose rules apply: a later law does not reach back to an earlier plan year."""
    return min(plan_year or w.law_year, w.law_year)


def base_target(w: Working, target: Quantity, year: int, *, eligible: bool) -> Quantity:
    """As much of the funding target as counts in deciding on, and measuring, a new base."""
    share = Law(year).new_base_target_share
    if not eligible or share == 1 or not Law(year).has_funding_target:
        return target
    citation = "26 CFR 1.430(a)-1(h)(4)"
    counted: Quantity = w.step("transition_percentage", share, citation)
    return w.step("transition_target", counted * target, citation)


def is_exempt(w: Working, target: Quantity, assets: Quantity, subtracted: Quantity) -> bool:
    tested = w.step(
        "exemption_assets",
        less(assets, subtracted),
        "IRC 430(f)(4)(A)",
        label="Assets for the exemption test",
    )
    return w.step("exempt", tested >= target, "IRC 430(c)(5)", label="Exempt from a new base")


@rule(
    "Exemption from a new shortfall base",
    topic="minimum-contribution",
    cites="IRC 430(c)(5); IRC 430(f)(4)(A); 26 CFR 1.430(a)-1(h)(4)",
    example={"funding_target": 4_000_000, "assets": 4_100_000, "prefunding_balance": 150_000},
)
def shortfall_base_exemption(w: Working, facts: ShortfallBaseExemptionFacts) -> bool:
    """No base arises if assets, less a prefunding balance that is in use, cover the target."""
    year = governing_year(w, facts.plan_year)
    target = base_target(w, facts.funding_target, year, eligible=facts.transition_eligible)
    used = w.step(
        "uses_prefunding",
        facts.prefunding_used and facts.prefunding_balance > 0,
        label="The prefunding balance is used",
    )
    return is_exempt(w, target, facts.assets, facts.prefunding_balance if used else dollars(0))
