"""Whether a single-employer plan is in at-risk status."""

from rules.core import (
    Count,
    FactError,
    Facts,
    Money,
    Quantity,
    Ratio,
    Unit,
    Working,
    count,
    dollars,
    excess,
    greatest,
    percent,
    rule,
    total,
)


class AtRiskStatusFacts(Facts):
    """Every figure is for the plan year before the one being tested."""

    prior_year_ftap: Ratio | None = None
    """Or give the assets and the funding target."""
    prior_year_at_risk_ftap: Ratio | None = None
    """Or give the assets and the at-risk funding target."""
    prior_year_assets: Money | None = None
    """The actuarial value of assets, before the balances are subtracted."""
    prior_year_prefunding_balance: Money = dollars(0)
    """On last year's valuation date."""
    prior_year_carryover_balance: Money = dollars(0)
    """On last year's valuation date."""
    prior_year_funding_target: Money | None = None
    """On the ordinary assumptions."""
    prior_year_at_risk_funding_target: Money | None = None
    """On the at-risk assumptions, with no load and no phase-in."""
    prior_year_participants: Count | None = None
    """The most on any day of last year. Left out, there were more than 500."""
    other_plans_participants: Count = count(0)
    """Those on that day in the controlled group's other single-employer defined benefit plans."""


def _attainment(w: Working, facts: AtRiskStatusFacts, ratio: str, target_name: str) -> Quantity:
    given: Quantity | None = getattr(facts, ratio)
    if given is not None:
        return given
    target: Quantity | None = getattr(facts, target_name)
    if target is None or facts.prior_year_assets is None:
        raise FactError(ratio, "is needed, or the assets and the target that give it")
    if not target:
        return percent(100)
    if w.find("net_assets") is None:
        balances = [facts.prior_year_prefunding_balance, facts.prior_year_carryover_balance]
        assets = facts.prior_year_assets
        if any(balances):
            assets = excess(assets, over=total(filter(None, balances)))
        w.step("net_assets", assets, "IRC 430(f)(4)(B)", label="Assets less both balances")
    ordinary = facts.prior_year_funding_target
    if ordinary is not None and target < ordinary:
        target = greatest(target, ordinary)
    return w.amount("net_assets") / target


def _fails_both_tests(w: Working, facts: AtRiskStatusFacts) -> bool:
    ftap = _attainment(w, facts, "prior_year_ftap", "prior_year_funding_target")
    ftap = w.step("ftap", ftap, "IRC 430(d)(2)", label="Last year's FTAP")
    threshold = w.step("ftap_threshold", w.law.at_risk_ftap_threshold, "IRC 430(i)(4)")
    if not w.step("ftap_below_threshold", ftap < threshold, "IRC 430(i)(4)(A)(i)"):
        return False
    at_risk = _attainment(w, facts, "prior_year_at_risk_ftap", "prior_year_at_risk_funding_target")
    label = "Last year's at-risk FTAP"
    at_risk = w.step("at_risk_ftap", at_risk, "IRC 430(i)(4)(A)(ii)", label=label)
    return bool(at_risk < w.law.at_risk_second_threshold)


@rule(
    "At-risk status",
    topic="funding-target",
    cites="IRC 430(a); IRC 430(d)(2); IRC 430(f)(4)(B); IRC 430(i)(4); IRC 430(i)(4)(A); "
    "IRC 430(i)(4)(A)(i); IRC 430(i)(4)(A)(ii); IRC 430(i)(6)",
    example={"prior_year_ftap": "76%", "prior_year_at_risk_ftap": "68%"},
)
def at_risk_status(w: Working, facts: AtRiskStatusFacts) -> bool:
    """A large plan is at risk if last year it was under 80% funded, and under 70% at risk."""
    if not w.law.has_funding_target:
        first = w.law.since("has_funding_target")
        raise FactError("law_year", f"is too early. There was no at-risk status before {first}.")
    own, others = facts.prior_year_participants, facts.other_plans_participants
    if own is not None:
        counted = own + others if others else own
        counted = w.step("participants", counted, "IRC 430(i)(6)", unit=Unit.COUNT)
        if counted <= w.law.at_risk_small_plan:
            return w.step("at_risk", False)
    return w.step("at_risk", _fails_both_tests(w, facts), "IRC 430(i)(4)(A)")
