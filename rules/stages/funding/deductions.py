"""What the employer may deduct for a single-employer plan, and the tax on contributing more."""

from typing import Any, Literal

from rules.actuarial.dates import add_years
from rules.core import FactError, Quantity, Working, dollars, total
from rules.deductions.combined_deduction_limit import (
    Beneficiary,
    CombinedLimitFacts,
    combined_deduction_limit,
)
from rules.deductions.deduction_404o import Deduction404oFacts, PlanYearFacts, deduction_404o
from rules.deductions.multiemployer_deduction_limit import multiemployer_deduction_limit
from rules.funding.assets.actuarial_value_of_assets import actuarial_value_of_assets
from rules.funding.minimum.minimum_contribution import minimum_contribution
from rules.model.described import assume, need
from rules.model.resolver import Case, bind, stage
from rules.multiemployer.full_funding_limit import full_funding_limit
from rules.stages.funding.assets import cash_paid
from rules.stages.funding.balances import carryover_balance, prefunding_balance
from rules.stages.funding.minimum import check_single_employer
from rules.stages.funding.payments import has_payments
from rules.stages.funding.unstabilized import liabilities_for_deduction, target_for_deduction
from rules.stages.funding.years import has_history, if_known, is_valued, last_year, place
from rules.stages.people.pay import pay_in
from rules.stages.valuation.whole_plan import participant_count
from rules.taxes.nondeductible_contribution_tax import (
    NondeductibleContributionFacts,
    left_undeducted,
    nondeductible_contribution_tax,
)

_SOURCES = {
    name: f"{{valuation}}.deduction.{name}"
    for name in (
        "tax_year_end",
        "future_increase",
        "hce_amendment_liability",
        "compensation",
        "dc_compensation",
        "returned",
    )
} | {"plan_years": "{valuation}.deduction.tax_year_end"}


def _carryforward(case: Case) -> Quantity:
    prior = last_year(case)
    if (stated := case.valuation.deduction.carryforward) is not None:
        return stated
    has_limit = prior.is_given(deduction_404o) or is_valued(prior)
    is_known = prior.is_given(nondeductible_contributions) or (has_payments(prior) and has_limit)
    if is_known and (carried := if_known(prior, nondeductible_contributions)) is not None:
        return carried
    assume(place(case, "deduction.carryforward"), "All earlier contributions have been deducted.")
    return dollars(0)


def _minimum_that_could_bind(case: Case) -> Quantity | None:
    """Only balances or earlier bases can take the minimum above the unfunded target and cost."""
    year = case.valuation
    has_more = year.states("shortfall_bases", "waiver_bases") or has_history(case)
    has_more = has_more or case.is_given(prefunding_balance) or case.is_given(carryover_balance)
    if not (has_more or case.is_given(minimum_contribution)):
        return None
    if (minimum := if_known(case, minimum_contribution)) is None:
        text = "The minimum required contribution is within the limit."
        assume(place(case, "minimum_contribution"), text)
    return minimum


def _plan_year(case: Case) -> dict[str, Any]:
    terms, assets = case.valuation.deduction, case.ask(actuarial_value_of_assets)
    facts = liabilities_for_deduction(case)
    if terms.hce_amendment_liability:
        counted, others = case.ask(participant_count), case.valuation.other_plans_participants
        facts |= {
            "participant_count": counted + others if others else counted,
            "hce_amendment_liability": terms.hce_amendment_liability,
            "hce_amendment_future_increase": terms.hce_amendment_future_increase,
        }
    for balance in (prefunding_balance, carryover_balance):
        if case.is_given(balance):
            facts[balance.id] = case.ask(balance)
    return facts | {
        "actuarial_assets": assets,
        "undeducted_contributions": _carryforward(case),
        "termination_shortfall": terms.termination_shortfall,
        "minimum_required_contribution": _minimum_that_could_bind(case),
    }


@bind(deduction_404o, sources=_SOURCES)
def _deduction_404o(case: Case) -> Deduction404oFacts:
    check_single_employer(case)
    end = case.valuation.deduction.tax_year_end
    if end is None or end == case.plan_year.end:
        return Deduction404oFacts(**_plan_year(case))
    near = [case.in_year(year) for year in range(end.year - 2, end.year + 1)]
    within = [each for each in near if add_years(end, -1) < each.plan_year.end <= end]
    years = [PlanYearFacts(plan_year_end=each.plan_year.end, **_plan_year(each)) for each in within]
    return Deduction404oFacts(tax_year_end=end, plan_years=years)


def _contributed(case: Case) -> Quantity:
    if not has_payments(case):
        need(case.valuation.contributions)
    return total(each.amount for each in cash_paid(case))


def _dc_contribution(case: Case) -> Quantity | None:
    """None for an employer with no defined contribution plan."""
    if (stated := case.valuation.deduction.dc_contribution) is not None:
        return stated
    members = [person for person in case.facts.people.values() if person.is_in_dc_plan]
    amounts = [(each, p.lives) for p in members for each in (p.allocation, p.match) if each]
    return total(each if n == 1 else each * n for each, n in amounts) if members else None


def _payroll(case: Case) -> dict[str, Any]:
    terms = case.valuation.deduction
    if terms.states("compensation") or not case.facts.people:
        return {"compensation": need(terms.compensation), "dc_compensation": terms.dc_compensation}
    for name in ("dc_only", "db_only"):
        if unknown := set(getattr(terms, name)) - case.facts.people.keys():
            raise FactError(terms.place_of(name), f"names no one in the case: {min(unknown)}")
    working = [p for p in case.people if p.status_on(case.today, case.stated_day) == "active"]
    is_listed = any(person.is_in_dc_plan for person in working)
    if not (is_listed or terms.db_only):
        assume("people.*.allocation", "Every employee benefits under the DC plan.")
    employees = []
    for person in working:
        in_dc = person.is_in_dc_plan if is_listed else person.name not in terms.db_only
        plans: Literal["both", "db", "dc"] = (
            "dc" if person.name in terms.dc_only else "both" if in_dc else "db"
        )
        pay = pay_in(case, person, case.year)
        employees += [Beneficiary(pay=pay, plans=plans)] * int(person.lives)
    return {"employees": employees, "elective_deferrals": total(p.deferrals for p in working)}


@bind(combined_deduction_limit, sources=_SOURCES)
def _combined_deduction_limit(case: Case) -> CombinedLimitFacts:
    dc = _dc_contribution(case)
    facts = _payroll(case)
    facts |= {
        "dc_contribution": need(case.valuation.deduction.dc_contribution) if dc is None else dc,
        "db_contribution": _contributed(case),
        "db_limit": case.ask_or_assume(
            deduction_404o, text="The defined benefit contribution is within that plan's own limit."
        ),
    }
    if case.facts.plan.covered_by_pbgc:
        return CombinedLimitFacts(db_plan="pbgc_covered", **facts)
    if is_valued(case):
        facts["funding_target"] = target_for_deduction(case)
        facts["actuarial_assets"] = case.ask(actuarial_value_of_assets)
    return CombinedLimitFacts(minimum_required_contribution=case.ask(minimum_contribution), **facts)


def _awaiting_deduction(case: Case) -> dict[str, Any]:
    paid, dc = _contributed(case), _dc_contribution(case)
    facts = {"carryforward": _carryforward(case), "returned": case.valuation.deduction.returned}
    if dc is None:
        is_multiemployer = case.facts.plan.kind == "multiemployer"
        limit = (
            case.ask(multiemployer_deduction_limit)
            if is_multiemployer
            else case.ask(deduction_404o)
        )
        if is_multiemployer and case.valuation.deduction.defined_benefit_election:
            facts["full_funding_limit"] = case.ask(full_funding_limit)
        return facts | {"contributions": paid, "deduction_limit": limit}
    return facts | {
        "contributions": paid + dc,
        "deduction_limit": case.ask(combined_deduction_limit),
        "defined_contribution_part": dc,
    }


@stage("Nondeductible contributions", topic="funding-excise-taxes")
def nondeductible_contributions(w: Working, case: Case) -> Quantity:
    """What has been contributed, this year or before, beyond what may be deducted so far."""
    return left_undeducted(w, NondeductibleContributionFacts(**_awaiting_deduction(case)))


@bind(nondeductible_contribution_tax, sources=_SOURCES)
def _nondeductible_contribution_tax(case: Case) -> NondeductibleContributionFacts:
    terms = case.valuation.deduction
    if case.is_given(nondeductible_contributions):
        over = case.ask(nondeductible_contributions)
        facts = {"contributions": over, "deduction_limit": dollars(0)}
    else:
        facts = _awaiting_deduction(case)
    return NondeductibleContributionFacts(
        **facts,
        exempt_matching=terms.exempt_matching,
        defined_benefit_election=terms.defined_benefit_election,
    )
