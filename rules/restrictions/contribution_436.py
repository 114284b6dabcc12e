"""The contribution that frees an amendment, shutdown benefits or accruals."""

from datetime import date

from rules.actuarial.dates import add_years
from rules.actuarial.interest import move
from rules.core import (
    Date,
    FactError,
    Money,
    Quantity,
    Rate,
    Working,
    dollars,
    excess,
    least,
    rule,
    solve_for,
)
from rules.core.signs import plus
from rules.restrictions.deemed_balance_reduction import (
    THRESHOLDS,
    RestrictedPlanFacts,
    deemed_reduction,
)
from rules.restrictions.position import (
    SIXTY,
    Position,
    full_funding_mark,
    position,
    valuation_date,
)


class Contribution436Facts(RestrictedPlanFacts):
    at_risk_increase: Money | None = None
    """In an at-risk plan, the increase in the at-risk funding target."""
    earlier_increases: Money = dollars(0)
    """Increases from amendments and events earlier this year, not in the funding target."""
    earlier_436_contributions: Money = dollars(0)
    """The IRC 436 contributions made for them, valued at the valuation date."""
    contribution_date: Date | None = None
    """When the contribution is paid: the valuation date if left out."""
    effective_interest_rate: Rate | None = None
    """This year's effective interest rate, if it is known when the contribution is paid."""
    highest_segment_rate: Rate | None = None
    """The highest of the three segment rates, used until the effective rate is known."""


def _needed(w: Working, amount: Quantity, citation: str = "") -> Quantity:
    label = "Amount needed at the valuation date"
    return w.step("needed_at_valuation_date", amount, citation, label=label)


def _amount_to_reach(threshold: Quantity, assets: Quantity, target: Quantity) -> Quantity:
    return solve_for(lambda x: (assets + x) / target, equals=threshold)


def _brought_up_to_date(w: Working, facts: Contribution436Facts, plan: Position) -> Position:
    """The position after deemed reductions and this year's earlier events."""
    assets, target = plan.adjusted_assets, plan.adjusted_target
    if facts.earlier_increases or facts.earlier_436_contributions:
        citation = "26 CFR 1.436-1(g)(5)(i)(B)"
        assets = w.step("updated_assets", plus(assets, facts.earlier_436_contributions), citation)
        target = w.step("updated_target", plus(target, facts.earlier_increases), citation)
        gross = plus(plan.gross_assets, facts.earlier_436_contributions)
        plan = Position(
            gross, plan.balances, assets, target, w.step("updated_aftap", assets / target)
        )
    reduction = deemed_reduction(w, facts, plan)
    if not reduction:
        return plan
    assets = w.step("assets_after_reduction", plan.net_assets + reduction)
    ratio = w.step("aftap_after_reduction", assets / target)
    return Position(plan.gross_assets, plan.balances - reduction, assets, target, ratio)


def _whole_increase(w: Working, facts: Contribution436Facts, plan: Position) -> Quantity:
    increase = facts.at_risk_increase or facts.funding_target_increase
    if facts.purpose == "shutdown":
        return _needed(w, increase, "IRC 436(b)(2)(A)")
    if plan.aftap < SIXTY:
        first = _amount_to_reach(SIXTY, plan.net_assets, plan.adjusted_target)
        increase = w.step("needed_for_accruals", first, "26 CFR 1.436-1(e)(1)") + increase
    return _needed(w, increase, "IRC 436(c)(2)(A)")


def _short_of_full_funding(w: Working, facts: Contribution436Facts) -> Quantity | None:
    """What would keep the balances from being subtracted, once the increase is counted."""
    if facts.funding_target is None or not w.amount("funding_balances"):
        return None
    target = plus(facts.funding_target, facts.earlier_increases, facts.funding_target_increase)
    mark = full_funding_mark(w, facts)
    assets = plus(w.amount("assets"), facts.earlier_436_contributions)
    return excess(target if mark == 1 else mark * target, over=assets)


def _up_to_threshold(w: Working, facts: Contribution436Facts, plan: Position) -> Quantity:
    threshold, assets, target = THRESHOLDS[facts.purpose], plan.net_assets, plan.adjusted_target
    short, held = _short_of_full_funding(w, facts), w.amount("funding_balances")
    loses_full_funding = bool(short) and not plan.balances and not w["deemed_reduction"]
    if loses_full_funding:
        assets = w.step("assets_less_balances", assets - held, "IRC 436(j)(3)")
    ratio = plan.aftap
    if facts.funding_target_increase:
        target = w.step("target_with_increase", target + facts.funding_target_increase)
        ratio = w.step("aftap_with_increase", assets / target)
    if ratio >= threshold:
        return _needed(w, dollars(0))
    needed = _amount_to_reach(threshold, assets, target)
    if loses_full_funding and facts.collectively_bargained and needed <= held:
        w.step("reduction_for_increase", needed, "IRC 436(f)(3)")
        return _needed(w, dollars(0))
    if short is not None and short < needed:
        needed = least(needed, w.step("needed_for_full_funding", short, "IRC 436(j)(3)"))
    citation = {
        "amendment": "IRC 436(c)(2)(B)",
        "shutdown": "IRC 436(b)(2)(B)",
        "accruals": "IRC 436(e)(2)",
    }[facts.purpose]
    return _needed(w, needed, citation)


def payment_date(w: Working, facts: Contribution436Facts) -> date:
    valued = valuation_date(w, facts)
    paid = facts.contribution_date or valued
    if not valued <= paid < add_years(valued, 1):
        raise FactError("contribution_date", "must fall in the plan year")
    return paid


def _on_payment_date(w: Working, facts: Contribution436Facts, needed: Quantity) -> Quantity:
    valued, paid = valuation_date(w, facts), payment_date(w, facts)
    if not needed or paid == valued:
        return w.step("contribution", needed)
    rate = facts.effective_interest_rate
    if rate is None and (rate := facts.highest_segment_rate) is None:
        raise FactError("effective_interest_rate", "give it, or the highest segment rate")
    rate = w.step("interest_rate", rate)
    grown = move(needed, rate, paid=valued, to=paid)
    return w.step("contribution", grown, "26 CFR 1.436-1(f)(2)(i)(A)")


@rule(
    "IRC 436 contribution",
    topic="benefit-restrictions",
    cites="IRC 430(g)(4)(A); IRC 436; IRC 436(b)(2)(A); IRC 436(b)(2)(B); IRC 436(c)(2)(A); "
    "IRC 436(c)(2)(B); IRC 436(e)(2); IRC 436(f)(1); IRC 436(f)(3); IRC 436(f)(3)(A); "
    "IRC 436(f)(3)(B); IRC 436(g); IRC 436(j)(2); IRC 436(j)(3); 26 CFR 1.436-1(e)(1); "
    "26 CFR 1.436-1(f)(2)(i)(A); 26 CFR 1.436-1(g)(2)(ii); 26 CFR 1.436-1(g)(5)(i)(B); "
    "26 CFR 1.436-1(h)(4)(i)(B); 26 CFR 1.436-1(j)(1)(ii); 26 CFR 1.436-1(j)(1)(iv)",
    example={
        "actuarial_assets": 6_550_000,
        "prefunding_balance": 135_000,
        "funding_target": 7_775_000,
        "nhce_annuity_purchases": 85_000,
        "funding_target_increase": 345_000,
        "contribution_date": "2026-08-31",
        "effective_interest_rate": "4.5%",
    },
)
def contribution_436(w: Working, facts: Contribution436Facts) -> Quantity:
    """A plan already below the threshold pays the whole increase; any other, enough to reach it."""
    if facts.new_plan:
        return w.step("contribution", dollars(0), "IRC 436(g)")
    plan = _brought_up_to_date(w, facts, position(w, facts))
    threshold = THRESHOLDS[facts.purpose]
    w.note("threshold", threshold)
    if facts.purpose != "accruals" and w.step("already_below", plan.aftap < threshold):
        return _on_payment_date(w, facts, _whole_increase(w, facts, plan))
    return _on_payment_date(w, facts, _up_to_threshold(w, facts, plan))
