"""The deduction limit of a single-employer defined benefit plan."""

from typing import Self

from pydantic import Field, model_validator

from rules.actuarial.dates import add_years
from rules.core import (
    Count,
    Date,
    FactError,
    Facts,
    Money,
    Quantity,
    Working,
    dollars,
    excess,
    greatest,
    rule,
    total,
)
from rules.funding.liabilities.funding_target import FundingTargetFacts, funding_target
from rules.funding.liabilities.target_normal_cost import (
    TargetNormalCostFacts,
    adjusted_normal_cost,
    target_normal_cost,
)


class PlanYearFacts(Facts):
    """One plan year's valuation, at segment rates without stabilization."""

    plan_year_end: Date | None = None
    """Needed where several plan years are listed."""
    funding_target: Money | None = None
    """Without segment rate stabilization. For a plan at risk, after the phase-in."""
    target_normal_cost: Money | None = None
    """On the same basis. Leave out any expenses that are given separately."""
    expenses: Money = dollars(0)
    """Plan-paid expenses that the normal costs given here do not yet include."""
    employee_contributions: Money = dollars(0)
    """Mandatory employee contributions not yet taken off those normal costs."""
    actuarial_assets: Money | None = None
    """The actuarial value of assets, not reduced by either funding balance."""
    prefunding_balance: Money = dollars(0)
    """It does not affect the limit."""
    carryover_balance: Money = dollars(0)
    """It does not affect the limit."""
    undeducted_contributions: Money = dollars(0)
    """Contributions in the assets that have not yet been deducted."""
    projected_funding_target: Money | None = None
    """The funding target with future increases in pay, or in flat-dollar benefits."""
    future_increase: Money | None = None
    """Instead of the projected target: what those increases add to the funding target."""
    at_risk: bool = False
    """Whether the plan is in at-risk status for the year."""
    at_risk_funding_target: Money | None = None
    """For a plan not at risk: the funding target as if it were."""
    at_risk_target_normal_cost: Money | None = None
    """For a plan not at risk: the target normal cost as if it were."""
    participant_count: Count | None = None
    """Participants in all the controlled group's defined benefit plans."""
    hce_amendment_liability: Money = dollars(0)
    """The part of the funding target from increases for HCEs by amendments of the last 2 years."""
    hce_amendment_future_increase: Money = dollars(0)
    """The part of the increase for future pay that comes from those amendments."""
    termination_shortfall: Money | None = None
    """If a PBGC-covered plan terminates in the year: what it needs for all benefit liabilities."""
    minimum_required_contribution: Money | None = None
    """The minimum under IRC 430."""

    @model_validator(mode="after")
    def _figures_agree(self) -> Self:
        if self.projected_funding_target is not None and self.future_increase is not None:
            raise FactError("future_increase", "give it or the projected funding target, not both")
        if (self.at_risk_funding_target is None) != (self.at_risk_target_normal_cost is None):
            raise FactError("at_risk_funding_target", "goes with the at-risk target normal cost")
        if self.hce_amendment_liability and self.participant_count is None:
            raise FactError("participant_count", "is needed with an amendment for HCEs")
        if self.funding_target is not None and self.hce_amendment_liability > self.funding_target:
            raise FactError("hce_amendment_liability", "is more than the funding target")
        return self


class Deduction404oFacts(PlanYearFacts):
    valuation: TargetNormalCostFacts | None = None
    """Instead of the funding target, normal cost and projected target: the participant data."""
    tax_year_end: Date | None = None
    """The last day of the employer's taxable year."""
    plan_years: list[PlanYearFacts] = Field(default=[])
    """Instead of one year's figures: several plan years, of which the taxable year picks."""


def _needed(facts: PlanYearFacts, name: str) -> Quantity:
    amount: Quantity | None = getattr(facts, name)
    if amount is None:
        raise FactError(name, "is needed")
    return amount


def _with_valuation(w: Working, facts: Deduction404oFacts) -> PlanYearFacts:
    data = facts.valuation
    if data is None:
        return facts
    if facts.funding_target is not None or facts.target_normal_cost is not None:
        raise FactError("valuation", "give it or the funding target and normal cost, not both")
    shared = {name: value for name, value in data if name in FundingTargetFacts.model_fields}
    found = {
        "funding_target": funding_target(w.part("target"), FundingTargetFacts(**shared)),
        "target_normal_cost": target_normal_cost(w.part("normal_cost"), data),
    }
    is_given = facts.projected_funding_target is not None or facts.future_increase is not None
    if data.percent_of_pay is not None and data.salary_scale and not is_given:
        projected = FundingTargetFacts(**shared, project_pay=True)
        found["projected_funding_target"] = funding_target(w.part("projected"), projected)
    return facts.model_copy(update=found)


def _cushion(w: Working, facts: PlanYearFacts, target: Quantity) -> Quantity:
    increase = facts.future_increase
    if facts.projected_funding_target is not None:
        increase = excess(facts.projected_funding_target, over=target)
    if increase is not None:
        increase = w.step(
            "future_increase",
            increase,
            "IRC 404(o)(3)(A)(ii)",
            label="Increase for future pay or benefits",
        )
    if facts.hce_amendment_liability and facts.participant_count is not None:
        most = w.law.cushion_small_plan
        is_small = facts.participant_count <= most
        if w.step(
            "is_small_plan", is_small, "IRC 404(o)(4)", label=f"{most} or fewer participants"
        ):
            target = w.step(
                "target_for_cushion",
                target - facts.hce_amendment_liability,
                label="Funding target for the cushion",
            )
            if increase is not None and facts.hce_amendment_future_increase:
                increase = excess(increase, over=facts.hce_amendment_future_increase)
    half: Quantity = w.law.deduction_cushion * target
    return w.step("cushion", half + increase if increase else half, "IRC 404(o)(3)(A)")


def _plan_year_amount(w: Working, facts: PlanYearFacts) -> Quantity:
    def with_expenses(cost: Quantity) -> Quantity:
        return adjusted_normal_cost(w.law_year, cost, facts.expenses, facts.employee_contributions)

    w.note("year", facts)
    target = _needed(facts, "funding_target")
    cost = with_expenses(_needed(facts, "target_normal_cost"))
    cost = w.step("target_normal_cost", cost, "IRC 430(b)(1)")
    cushion = _cushion(w, facts, target)
    assets = _needed(facts, "actuarial_assets")
    if facts.undeducted_contributions:
        assets = excess(assets, over=facts.undeducted_contributions)
    assets = w.step(
        "assets", assets, "IRC 404(o)(2)(A)(ii)", label="Assets for the deduction limit"
    )
    with_cushion = excess(target + cost + cushion, over=assets)
    amounts = [w.step("limit_with_cushion", with_cushion, "IRC 404(o)(2)(A)")]
    if facts.at_risk_funding_target is not None and not facts.at_risk:
        at_risk_cost = with_expenses(_needed(facts, "at_risk_target_normal_cost"))
        as_if = excess(facts.at_risk_funding_target + at_risk_cost, over=assets)
        amounts.append(
            w.step(
                "limit_at_risk_basis", as_if, "IRC 404(o)(2)(B)", label="Limit on the at-risk basis"
            )
        )
    if facts.termination_shortfall is not None:
        shortfall = facts.termination_shortfall
        amounts.append(w.step("termination_shortfall", shortfall, "IRC 404(o)(5)"))
    return (
        w.step("plan_year_amount", greatest(*amounts), label="Deduction limit for the plan year")
        if amounts[1:]
        else amounts[0]
    )


def _years_in_tax_year(facts: Deduction404oFacts) -> list[PlanYearFacts]:
    if facts.funding_target is not None or facts.valuation is not None:
        raise FactError("plan_years", "give either the list or one year's figures")
    end = facts.tax_year_end
    if end is None or any(year.plan_year_end is None for year in facts.plan_years):
        raise FactError("tax_year_end", "and each plan year's end are needed to match them")
    years = [y for y in facts.plan_years if add_years(end, -1) < (y.plan_year_end or end) <= end]
    if not years:
        raise FactError("plan_years", "none ends with or within the taxable year")
    return years


@rule(
    "Deduction limit of a single-employer plan",
    topic="deduction-limits",
    cites="IRC 404(o); IRC 404(o)(1); IRC 404(o)(1)(A); IRC 404(o)(1)(B); IRC 404(o)(2); "
    "IRC 404(o)(2)(A); IRC 404(o)(2)(A)(ii); IRC 404(o)(2)(B); IRC 404(o)(3); "
    "IRC 404(o)(3)(A); IRC 404(o)(4); IRC 404(o)(5); IRC 430(a)",
    calls=[funding_target, target_normal_cost],
    example={
        "funding_target": 2_400_000,
        "target_normal_cost": 180_000,
        "projected_funding_target": 2_750_000,
        "actuarial_assets": 2_600_000,
        "at_risk_funding_target": 2_900_000,
        "at_risk_target_normal_cost": 210_000,
    },
)
def deduction_404o(w: Working, facts: Deduction404oFacts) -> Quantity:
    """An employer may deduct what brings assets up to the target, normal cost and cushion."""
    if not w.law.has_funding_target:
        first = w.law.since("has_funding_target")
        raise FactError("law_year", f"is too early. IRC 404(o) applies from {first}.")
    if facts.plan_years:
        years = _years_in_tax_year(facts)
        amounts = [
            _plan_year_amount(w.part("plan_year", position, label=""), year)
            for position, year in enumerate(years, start=1)
        ]
    else:
        years = [_with_valuation(w, facts)]
        amounts = [_plan_year_amount(w, years[0])]
    limit = total(amounts)
    minimums = [m for year in years if (m := year.minimum_required_contribution) is not None]
    if minimums:
        limit = greatest(limit, w.step("minimum", total(minimums), "IRC 404(o)(1)(B)"))
    return w.step("deduction_limit", limit, "IRC 404(o)(1)")
