"""Whether a company is sound enough for the low-default-risk waiver of reportable events."""

from pydantic import Field

from rules.core import FactError, Facts, Money, Rate, SignedMoney, Working, count, rule


class DefaultRiskFacts(Facts):
    """As of the company's latest financial information date. A criterion with no facts is unmet."""

    five_year_default_chance: Rate | None = None
    """The chance of default in the next five years, from third-party credit information."""
    one_year_default_chance: Rate | None = None
    """The same, for the next year."""
    total_assets: Money | None = None
    """Needed with secured debt or retained earnings."""
    secured_debt: Money | None = None
    """Without leases, or debt secured only by the property that it bought or improved."""
    retained_earnings: SignedMoney | None = None
    """Retained earnings."""
    total_debt: Money | None = None
    """Total debt."""
    ebitda: SignedMoney | None = None
    """Earnings before interest, taxes, depreciation and amortization."""
    net_incomes: list[SignedMoney] = Field(default=[], max_length=2)
    """Net income for each of the last two fiscal years."""
    loan_default: bool = False
    """In the last two years it had a loan default event, whether or not notice was waived."""
    missed_contribution: bool = False
    """In the last two years it missed a contribution for which notice was not waived."""
    adverse_audit: bool = False
    """The audit or review report has a material adverse view or qualification."""


def _ratios_met(w: Working, facts: DefaultRiskFacts) -> dict[str, bool]:
    law, assets, met = w.law, facts.total_assets, {}
    if not assets and (facts.secured_debt is not None or facts.retained_earnings is not None):
        raise FactError("total_assets", "is needed with secured debt or retained earnings")
    if assets and facts.secured_debt is not None:
        share = w.step("secured_debt_share", facts.secured_debt / assets)
        met["secured_debt"] = share <= law.low_default_secured_debt
    if assets and facts.retained_earnings is not None:
        share = w.step("retained_earnings_share", facts.retained_earnings / assets)
        met["retained_earnings"] = share >= law.low_default_retained_earnings
    if facts.total_debt is not None and facts.ebitda is not None:
        most = law.low_default_debt_multiple * facts.ebitda
        met["total_debt"] = facts.total_debt <= w.step("most_debt", most, label="Most total debt")
    return met


@rule(
    "Reportable events: the low-default-risk standard",
    topic="reporting-and-disclosure",
    cites="29 CFR 4043.4(b); 29 CFR 4043.9(e); 29 CFR 4043.9(e)(1)(i); 29 CFR 4043.9(e)(2)",
    example={
        "five_year_default_chance": "3%",
        "total_assets": 80_000_000,
        "secured_debt": 6_000_000,
    },
)
def low_default_risk(w: Working, facts: DefaultRiskFacts) -> bool:
    """A company qualifies on both of the first two criteria, or on any four of the seven."""
    law = w.law
    if not law.has_safe_harbor_waivers:
        raise FactError(
            "law_year", f"is before the waiver began in {law.since('has_safe_harbor_waivers')}"
        )
    chances = (
        (facts.five_year_default_chance, law.low_default_five_year_chance),
        (facts.one_year_default_chance, law.low_default_one_year_chance),
    )
    criteria = {
        "default_chance": any(chance is not None and chance <= most for chance, most in chances),
        **_ratios_met(w, facts),
        "net_income": sum(income > 0 for income in facts.net_incomes) == 2,
        "no_loan_default": not facts.loan_default,
        "no_missed_contribution": not facts.missed_contribution,
    }
    w.note("criteria", criteria)
    first_two = criteria["default_chance"] and criteria.get("secured_debt", False)
    first_two = w.step("meets_first_two", first_two, "29 CFR 4043.9(e)(1)(i)")
    met = w.step("criteria_met", count(sum(criteria.values())), "29 CFR 4043.9(e)(2)")
    qualifies = (first_two or met >= law.low_default_criteria) and not facts.adverse_audit
    return w.step("low_default_risk", qualifies, "29 CFR 4043.9(e)")
