"""Whether a controlled group must file financial and actuarial information with the PBGC."""

from datetime import date
from typing import Literal

from pydantic import Field

from rules.actuarial.interest import move
from rules.core import (
    Count,
    Date,
    FactError,
    Facts,
    Money,
    Quantity,
    Rate,
    Working,
    Year,
    dollars,
    excess,
    least,
    rule,
    total,
)


class GroupPlan(Facts):
    name: str = "Plan A"
    """What to call the plan."""
    funding_target: Money | None = None
    """At unstabilized segment rates, and as if the plan were not at risk."""
    assets: Money = dollars(0)
    """The actuarial value of assets, before subtracting the funding balances."""
    prefunding_balance: Money = dollars(0)
    """The prefunding balance on the valuation date."""
    carryover_balance: Money = dollars(0)
    """The funding standard carryover balance on the valuation date."""
    participants: Count | None = None
    """The number of participants."""
    funding_waivers: dict[Year, Money] = Field(default={})
    """Waivers by the plan year waived, unless their bases have been reduced to zero."""
    stabilized_funding_target: Money | None = None
    """For 2012-2015 only, when the $15 million waiver was measured at stabilized rates."""
    unfunded_vested_benefits: Money = dollars(0)
    """For years before 2008 only."""


class Filing4010Facts(Facts):
    """The information year is the law year."""

    find: Literal["filing_required", "assets_to_avoid_filing", "last_waiver_year"] = (
        "filing_required"
    )
    """The verdict, the added assets that cure the funding test, or the last year waivers count."""
    plans: list[GroupPlan] = Field(min_length=1)
    """Every covered single-employer plan of the controlled group."""
    missed_contribution_lien: bool = False
    """Missed contributions of over $1 million met the conditions for a lien, for over ten days."""
    reported_under_4043: bool = False
    """The missed contributions and waiver applications were filed as reportable events."""
    contribution_date: Date | None = None
    """If the added assets are a contribution for the prior plan year: the day it is paid."""
    prior_effective_rate: Rate | None = None
    """With that: the effective interest rate for the prior plan year."""
    valuation_date: Date | None = None
    """With that: the valuation date, if it is not January 1."""


def _measure(w: Working, plan: GroupPlan, target: Quantity) -> tuple[Quantity, Quantity]:
    """The assets that would bring the plan to 80%, and its shortfall."""
    net = plan.assets
    for balance in filter(None, (plan.prefunding_balance, plan.carryover_balance)):
        net -= balance
    net = w.step("net_assets", net)
    ftap = w.step("ftap_4010", net / target, "29 CFR 4010.4(b)", label="4010 FTAP")
    needed = w.law.filing_4010_ftap
    gap = needed * target - net if ftap < needed else dollars(0)
    if not w.law.has_4010_small_group_waiver and plan.stabilized_funding_target is not None:
        target = plan.stabilized_funding_target
    shortfall = excess(target, over=plan.assets)
    return w.step("to_reach_80", gap), w.step("shortfall_4010", shortfall, "29 CFR 4010.11(a)(1)")


def _funding_test(
    w: Working, facts: Filing4010Facts
) -> tuple[bool, list[tuple[Quantity, Quantity]]]:
    measures = [
        _measure(w.part("plan", plan.name, label=plan.name), plan, plan.funding_target)
        for plan in facts.plans
        if plan.funding_target
    ]
    if not w.step("any_plan_under_80", any(gap for gap, _ in measures), "ERISA 4010(b)(1)"):
        return False, measures
    shortfall = w.step("group_shortfall", total(each for _, each in measures if each))
    if w.step(
        "shortfall_waiver", shortfall <= w.law.filing_4010_shortfall_waiver, "29 CFR 4010.11(a)"
    ):
        return False, measures
    counts = [plan.participants for plan in facts.plans if plan.participants is not None]
    if w.law.has_4010_small_group_waiver and len(counts) == len(facts.plans):
        people = w.step("group_participants", total(counts))
        return not w.step(
            "small_group_waiver", people < w.law.filing_4010_small_group, "29 CFR 4010.11(b)"
        ), measures
    return True, measures


def _assets_to_avoid(w: Working, facts: Filing4010Facts) -> Quantity:
    triggered, measures = _funding_test(w, facts)
    if not triggered:
        return w.step("assets_needed", dollars(0))
    every_plan = w.step("to_bring_all_to_80", total(gap for gap, _ in measures if gap))
    to_waiver = w.step(
        "to_reach_waiver", w.amount("group_shortfall") - w.law.filing_4010_shortfall_waiver
    )
    needed = w.step("assets_needed", least(every_plan, to_waiver))
    if (paid := facts.contribution_date) is None:
        return needed
    if facts.prior_effective_rate is None:
        raise FactError("prior_effective_rate", "is needed with the date of the contribution")
    valued = facts.valuation_date or date(w.law_year, 1, 1)
    if paid < valued:
        raise FactError("contribution_date", "is before the valuation date")
    with_interest = move(needed, facts.prior_effective_rate, paid=valued, to=paid)
    return w.step("contribution_needed", with_interest, "IRC 430(g)(4)(A)")


def _outstanding(w: Working, plan: GroupPlan, year: int) -> Quantity:
    waivers = plan.funding_waivers.items()
    return total(
        each for waived, each in waivers if 0 <= year - waived <= w.law.waiver_amortization_years
    )


def _last_waiver_year(w: Working, facts: Filing4010Facts) -> int:
    most, length = w.law.filing_4010_waiver_total, int(w.law.waiver_amortization_years)
    ends = [(plan, waived + length) for plan in facts.plans for waived in plan.funding_waivers]
    last = max((year for plan, year in ends if _outstanding(w, plan, year) > most), default=None)
    if last is None:
        raise FactError("plans", f"never have more than {most} of waivers outstanding")
    for name, year in (("waivers_in_last_year", last), ("waivers_a_year_later", last + 1)):
        w.step(name, max(_outstanding(w, plan, year) for plan in facts.plans))
    return w.step("last_waiver_year", last, "29 CFR 4010.4(d)")


def _other_triggers(w: Working, facts: Filing4010Facts) -> bool:
    triggered = facts.missed_contribution_lien
    if any(plan.funding_waivers for plan in facts.plans):
        largest = max(_outstanding(w, plan, w.law_year) for plan in facts.plans)
        triggered |= (
            w.step("waivers_outstanding", largest, "29 CFR 4010.4(d)")
            > w.law.filing_4010_waiver_total
        )
    return w.step("lien_or_waivers", triggered, "ERISA 4010(b)")


@rule(
    "ERISA 4010 filing",
    topic="reporting-and-disclosure",
    cites="IRC 430(g)(4)(A); ERISA 4010(b); ERISA 4010(b)(1); 29 CFR 4010.4(b); 29 CFR 4010.4(d); "
    "29 CFR 4010.11(a); 29 CFR 4010.11(a)(1); 29 CFR 4010.11(b); 29 CFR 4010.11(c); "
    "former ERISA 4010(b)(1)",
    example={"plans": [{"funding_target": 100_000_000, "assets": 78_000_000, "participants": 900}]},
)
def filing_4010(w: Working, facts: Filing4010Facts) -> bool | int | Quantity:
    """A group files if a plan is under 80% funded, or has large missed or waived contributions."""
    if facts.find == "last_waiver_year":
        return _last_waiver_year(w, facts)
    if not w.law.has_4010_funded_test:
        unfunded = total(plan.unfunded_vested_benefits for plan in facts.plans)
        unfunded = w.step("group_unfunded_vested", unfunded, "former ERISA 4010(b)(1)")
        threshold = w.law.filing_4010_former_shortfall
        if facts.find == "assets_to_avoid_filing":
            return w.step("assets_needed", excess(unfunded, over=threshold))
        return w.step("filing_required", _other_triggers(w, facts) or unfunded > threshold)
    if facts.find == "assets_to_avoid_filing":
        return _assets_to_avoid(w, facts)
    underfunded, _ = _funding_test(w, facts)
    if not _other_triggers(w, facts):
        return w.step("filing_required", underfunded)
    excused = facts.reported_under_4043 and w.law.has_4010_small_group_waiver and not underfunded
    return w.step("filing_required", not w.step("already_reported", excused, "29 CFR 4010.11(c)"))
