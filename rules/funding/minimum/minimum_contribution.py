"""The minimum required contribution of a single-employer plan, and the cash that satisfies it."""

from datetime import date

from rules.actuarial.interest import move
from rules.core import (
    FactError,
    Quantity,
    Working,
    dollars,
    excess,
    greatest,
    less,
    rule,
    total,
)
from rules.figures.law import Law
from rules.funding.liabilities.target_normal_cost import adjusted_normal_cost
from rules.funding.minimum.amortization_charges import (
    LiveBase,
    charges,
    live_bases,
    new_installment,
    value_of_bases,
    waiver_charge,
)
from rules.funding.minimum.funding_balances import (
    Balances,
    after_reduction,
    applied_to,
    offered_balances,
)
from rules.funding.minimum.minimum_contribution_facts import MinimumContributionFacts
from rules.funding.minimum.shortfall_base_exemption import base_target, governing_year, is_exempt

__all__ = ["MinimumContributionFacts", "minimum_contribution"]


def _carryover_pays_it_all(
    w: Working,
    facts: MinimumContributionFacts,
    bases: list[LiveBase],
    new: Quantity | None,
    normal_cost: Quantity,
    carryover: Quantity,
) -> bool:
    trial = total([normal_cost, *filter(None, charges(w, bases, new, facts.months_in_year))])
    trial = w.step(
        "trial_minimum",
        less(trial, facts.waived),
        "IRC 430(f)(3)(B)",
        label="Minimum on this assumption",
    )
    return trial <= carryover


def _underfunded_minimum(
    w: Working, facts: MinimumContributionFacts, net_assets: Quantity, offered: Balances
) -> tuple[Quantity, Balances]:
    """The minimum, and the balances that can still be applied once it is known."""
    normal_cost = w.amount("target_normal_cost")
    shortfall = w.step("funding_shortfall", facts.funding_target - net_assets, "IRC 430(c)(4)")
    year = governing_year(w, facts.plan_year)
    target = base_target(w, facts.funding_target, year, eligible=facts.transition_eligible)
    if target < facts.funding_target:
        shortfall = w.step(
            "transition_shortfall", excess(target, over=net_assets), "26 CFR 1.430(a)-1(f)(6)"
        )
    bases = live_bases(w, facts)

    # The election decides the exemption, which moves the minimum, which decides whether the
    # election can be made at all: 26 CFR 1.430(a)-1(g), Example 9.
    scheduled, reached = None, bool(offered.prefunding)
    carryover_may_suffice = offered.carryover and offered.carryover >= normal_cost - facts.waived
    if carryover_may_suffice and target <= facts.assets < target + offered.prefunding:
        trial = w.part("without_prefunding", label="If no prefunding balance is used")
        if _carryover_pays_it_all(trial, facts, bases, None, normal_cost, offered.carryover):
            reached = False
        else:
            scheduled = value_of_bases(w, bases, facts)
            trial = w.part("with_prefunding", label="If the prefunding balance is used")
            tried = new_installment(trial, shortfall, scheduled, facts)
            reached = not _carryover_pays_it_all(
                trial, facts, bases, tried, normal_cost, offered.carryover
            )
    if offered.prefunding and not w.step(
        "uses_prefunding", reached, "IRC 430(f)(3)(B)", label="The prefunding balance is used"
    ):
        offered = Balances(offered.carryover, dollars(0))

    new = None
    if is_exempt(w, target, facts.assets, offered.prefunding):
        w.step("new_base", dollars(0), "IRC 430(c)(5)", label="New shortfall base")
    else:
        scheduled = value_of_bases(w, bases, facts) if scheduled is None else scheduled
        new = new_installment(w, shortfall, scheduled, facts)
    due = filter(None, charges(w, bases, new, facts.months_in_year))
    return total([normal_cost, *due]), offered


def _after_waiver(w: Working, minimum: Quantity, waived: Quantity) -> Quantity:
    minimum = w.step("minimum_before_waiver", minimum, "IRC 430(a)")
    repayment = w.amount("waiver_charge") if w.find("waiver_charge") else dollars(0)
    if waived > minimum - repayment:
        raise FactError("waived", f"cannot be more than {minimum - repayment}")
    return minimum - waived


def minimum_with_charge(
    w: Working, facts: MinimumContributionFacts, normal_cost: Quantity, charge: Quantity
) -> Quantity:
    """The minimum from a shortfall charge that is already known, and the facts' waivers."""
    minimum = total(
        [normal_cost, charge, *waiver_charge(w, live_bases(w, facts), facts.months_in_year)]
    )
    if facts.waived:
        minimum = _after_waiver(w, minimum, facts.waived)
    return w.step("minimum", minimum, "IRC 430(a)", label="Minimum required contribution")


def _smallest_contribution(
    w: Working, facts: MinimumContributionFacts, minimum: Quantity, offered: Balances
) -> Quantity:
    cash = less(minimum, *applied_to(w, minimum, offered))
    cash = w.step("smallest_contribution", cash, "IRC 430(f)(3)(A)")
    if facts.payment_date is None or facts.effective_interest_rate is None:
        return cash
    valued = facts.valuation_date or date(facts.plan_year or w.law_year, 1, 1)
    paid = move(cash, facts.effective_interest_rate, paid=valued, to=facts.payment_date)
    return w.step("payment", paid, "IRC 430(j)(2)", label="Contribution on the payment date")


@rule(
    "Minimum required contribution",
    topic="minimum-contribution",
    cites="IRC 430; IRC 430(a); IRC 430(a)(2); IRC 430(b)(1); IRC 430(c)(1); IRC 430(c)(2); "
    "IRC 430(c)(2)(A); IRC 430(c)(3); IRC 430(c)(3)(B); IRC 430(c)(4); IRC 430(c)(5); "
    "IRC 430(c)(6); IRC 430(c)(8); IRC 430(c)(8)(A); IRC 430(c)(8)(B); IRC 430(e)(1); "
    "IRC 430(e)(2); IRC 430(e)(5); IRC 430(f)(3); IRC 430(f)(3)(A); IRC 430(f)(3)(B); "
    "IRC 430(f)(3)(C); IRC 430(f)(4)(A); IRC 430(f)(4)(B); IRC 430(f)(5); IRC 430(f)(5)(B); "
    "IRC 430(j)(2); 26 CFR 1.430(a)-1(b)(2)(ii); 26 CFR 1.430(a)-1(f)(6); "
    "26 CFR 1.430(a)-1(h)(4)",
    example={
        "find": "smallest_contribution",
        "funding_target": 5_400_000,
        "target_normal_cost": 180_000,
        "assets": 4_500_000,
        "prefunding_balance": 70_000,
        "segment_rates": {"first": 0.0475, "second": 0.0525, "third": 0.057},
        "shortfall_bases": [{"year": 2024, "installment": 55_000}],
    },
)
def minimum_contribution(w: Working, facts: MinimumContributionFacts) -> Quantity:
    """A plan owes its target normal cost, plus installments on a shortfall or less a surplus."""
    law = Law(governing_year(w, facts.plan_year))
    if not law.has_funding_target:
        first = law.since("has_funding_target")
        raise FactError("plan_year", f"IRC 430 applies to plan years from {first} on")
    # Expenses that are given apart count even for 2008, when sponsors could elect to add them.
    adjustments = (facts.expenses, facts.employee_contributions)
    cost = adjusted_normal_cost(date.max.year, facts.target_normal_cost, *adjustments)
    w.note("normal_cost_is_worked", cost.operator is not None)
    normal_cost = w.step("target_normal_cost", cost, "IRC 430(b)(1)")
    balances = Balances(facts.carryover_balance, facts.prefunding_balance)
    balances = after_reduction(w, balances, facts.balance_reduction)
    net = less(facts.assets, *balances.held())
    net_assets = w.step(
        "net_assets",
        greatest(net, 0) if net < 0 else net,
        "IRC 430(f)(4)(B)",
        label="Assets net of the balances",
    )
    offered = offered_balances(w, balances, facts.balances_elected, facts.prior_year_funding_ratio)
    if net_assets < facts.funding_target:
        minimum, offered = _underfunded_minimum(w, facts, net_assets, offered)
    else:
        surplus = w.step("excess_assets", net_assets - facts.funding_target, "IRC 430(a)(2)")
        w.step("shortfall_charge", dollars(0), "IRC 430(c)(6)")
        minimum = excess(normal_cost, over=surplus)
    if facts.find == "shortfall_charge":
        return w.amount("shortfall_charge")
    if facts.waived:
        minimum = _after_waiver(w, minimum, facts.waived)
    minimum = w.step("minimum", minimum, "IRC 430(a)", label="Minimum required contribution")
    if facts.find == "minimum":
        return minimum
    return _smallest_contribution(w, facts, minimum, offered)
