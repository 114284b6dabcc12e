"""A single-employer plan's minimum required contribution, and the balances that pay it."""

from typing import Any

from rules.core import FactError, Quantity, SignedMoney, Working, dollars, excess, less, total
from rules.errors import MissingFactError
from rules.funding.assets.actuarial_value_of_assets import actuarial_value_of_assets
from rules.funding.liabilities.target_normal_cost import target_normal_cost
from rules.funding.minimum.amortization_base_value import (
    AmortizationBaseValueFacts,
    amortization_base_value,
)
from rules.funding.minimum.funding_balances import (
    Balances,
    applied_to,
    may_be_used,
    offered_balances,
)
from rules.funding.minimum.funding_waiver import FundingWaiverFacts, funding_waiver, most_waived
from rules.funding.minimum.minimum_contribution import (
    MinimumContributionFacts,
    minimum_contribution,
    minimum_with_charge,
)
from rules.funding.minimum.shortfall_base_exemption import (
    ShortfallBaseExemptionFacts,
    shortfall_base_exemption,
)
from rules.model.described import assume, need
from rules.model.resolver import Case, bind, stage
from rules.stages.funding.at_risk import applicable_funding_target, applicable_normal_cost
from rules.stages.funding.balances import funding_balances, net_assets, ratio_for_use
from rules.stages.funding.bases import KINDS, bases_of, fresh_start, has_waiver
from rules.stages.funding.years import if_known, is_valued, minimum_if_known, place
from rules.stages.valuation.rates import funding_rates, has_funding_rates

_TOPIC = "minimum-contribution"
_SOURCES = {
    "plan_year": "{valuation}.date",
    **{
        name: f"{{valuation}}.{name}"
        for name in (
            "amortization_factors",
            "segment_rates",
            "shortfall_bases",
            "waiver_bases",
            "waived",
            "first_15_year_plan_year",
        )
    },
}


def check_single_employer(case: Case) -> None:
    if (kind := case.facts.plan.kind) != "single_employer":
        reason = f"is {kind}, and this rule is for a single-employer plan under IRC 430"
        raise FactError("plan.kind", reason)


def _amortization(case: Case, *, is_needed: bool = True) -> dict[str, Any]:
    year = case.valuation
    if not year.amortization_factors and is_needed:
        return {"segment_rates": funding_rates(case)}
    rates = funding_rates(case) if has_funding_rates(case) else None
    return {"amortization_factors": year.amortization_factors, "segment_rates": rates}


def _transition(case: Case) -> bool:
    if case.law.new_base_target_share == 1:
        return False
    if (stated := case.valuation.transition_eligible) is not None:
        return stated
    began, first = case.facts.plan.effective, case.law.since("has_funding_target")
    if began and began.year >= first:
        return False
    text = f"The plan was in effect in {first - 1}, and not then subject to former IRC 412(l)."
    assume(place(case, "transition_eligible"), text, True)
    return True


def _election(case: Case, balances: Balances) -> dict[str, Any]:
    """An amount used that is given shows which balances were elected."""
    if not balances.held():
        elected = "both"
    elif case.is_given(balance_used):
        used = case.ask(balance_used)
        elected = "both" if used > balances.carryover else "carryover_only" if used else "neither"
    else:
        elected = case.valuation.balances_elected.replace("as_needed", "both")
    ratio = ratio_for_use(case) if balances.held() and elected != "neither" else None
    return {"balances_elected": elected, "prior_year_funding_ratio": ratio}


def _facts(case: Case, *, needs_cost: bool = True, **more: Any) -> MinimumContributionFacts:
    check_single_employer(case)
    assets, target = case.ask(actuarial_value_of_assets), case.ask(applicable_funding_target)
    balances, year = funding_balances(case), case.valuation
    if less(assets, *balances.held()) < target:
        more |= {f"{kind}_bases": bases_of(case, kind) for kind in KINDS}
        more["transition_eligible"] = _transition(case)
        may_be_exempt = assets >= target or more["transition_eligible"]
        more |= _amortization(case, is_needed=not may_be_exempt)
        more["first_15_year_plan_year"] = fresh_start(case)
        if may_be_exempt:
            more |= _election(case, balances)
    else:
        more |= {"shortfall_bases": year.shortfall_bases, "waiver_bases": year.waiver_bases}
    has_cost = needs_cost or if_known(case, target_normal_cost) is not None
    return MinimumContributionFacts(
        plan_year=case.year,
        plan_year_start=case.plan_year.start,
        months_in_year=case.plan_year.months,
        funding_target=target,
        target_normal_cost=case.ask(applicable_normal_cost) if has_cost else dollars(0),
        assets=assets,
        carryover_balance=balances.carryover,
        prefunding_balance=balances.prefunding,
        **more,
    )


def _from_given_charge(w: Working, case: Case, waived: Quantity) -> Quantity:
    """A shortfall charge that is handed over stands for the whole valuation behind it."""
    check_single_employer(case)
    facts = MinimumContributionFacts(
        plan_year=case.year,
        plan_year_start=case.plan_year.start,
        months_in_year=case.plan_year.months,
        funding_target=dollars(0),
        assets=dollars(0),
        waiver_bases=bases_of(case, "waiver"),
        waived=waived,
    )
    return minimum_with_charge(
        w, facts, case.ask(applicable_normal_cost), case.ask(shortfall_charge)
    )


def _minimum(w: Working, case: Case, waived: Quantity) -> Quantity:
    if case.is_given(shortfall_charge) and (case.ask(shortfall_charge) or not is_valued(case)):
        return _from_given_charge(w, case, waived)
    return minimum_contribution(w, _facts(case, waived=waived))


@stage("Minimum required contribution", topic=_TOPIC, sources=_SOURCES)
def _minimum_contribution(w: Working, case: Case) -> Quantity:
    """A plan owes its target normal cost and its amortization charges, less any waiver."""
    year = case.valuation
    return _minimum(
        w, case, case.ask(largest_waiver) if year.largest_waiver_granted else year.waived
    )


@bind(minimum_contribution, "Shortfall amortization charge", sources=_SOURCES)
def shortfall_charge(case: Case) -> MinimumContributionFacts:
    """The year's installments on the shortfall bases, old and new."""
    return _facts(case, needs_cost=False, find="shortfall_charge")


@stage("Minimum before any waiver", topic=_TOPIC, sources=_SOURCES)
def unwaived_minimum(w: Working, case: Case) -> Quantity:
    """A plan owes its target normal cost and its amortization charges."""
    if not has_waiver(case) and case.is_given(minimum_contribution):
        return case.ask(minimum_contribution)
    return _minimum(w, case, dollars(0))


@stage("Funding shortfall", topic=_TOPIC)
def funding_shortfall(w: Working, case: Case) -> Quantity:
    """The shortfall is the part of the funding target that the net assets do not cover."""
    assets, target = case.ask(net_assets), case.ask(applicable_funding_target)
    return w.step("funding_shortfall", excess(target, over=assets), "IRC 430(c)(4)")


@bind(shortfall_base_exemption, gives=bool)
def _shortfall_base_exemption(case: Case) -> ShortfallBaseExemptionFacts:
    assets, balances = case.ask(actuarial_value_of_assets), funding_balances(case)
    return ShortfallBaseExemptionFacts(
        plan_year=case.year,
        funding_target=case.ask(applicable_funding_target),
        assets=assets,
        prefunding_balance=balances.prefunding,
        prefunding_used=bool(balances.prefunding) and _reaches_prefunding(case, balances),
        transition_eligible=_transition(case),
    )


def _reaches_prefunding(case: Case, balances: Balances) -> bool:
    election = _election(case, balances)
    if election["balances_elected"] != "both":
        return False
    if balances.carryover and minimum_if_known(case) is not None:
        return case.ask(balance_used) > balances.carryover
    return may_be_used(case.law, election["prior_year_funding_ratio"])


@stage("Largest waiver", topic=_TOPIC)
def largest_waiver(w: Working, case: Case) -> Quantity:
    """All of the minimum may be waived, but for the installments on earlier waivers."""
    return most_waived(w, case.working(unwaived_minimum))


@bind(funding_waiver, sources=_SOURCES)
def _funding_waiver(case: Case) -> FundingWaiverFacts:
    waived = case.valuation.waived or case.ask(largest_waiver)
    return FundingWaiverFacts(waived=waived, **_amortization(case))


@bind(amortization_base_value, gives=SignedMoney, sources=_SOURCES)
def _amortization_base_value(case: Case) -> AmortizationBaseValueFacts:
    """The value of the installments left on the plan's one earlier base."""
    bases = [(kind, base) for kind in KINDS for base in bases_of(case, kind)]
    if len(bases) != 1:
        reason = (
            "must have one base. For several, ask for shortfall_charge.earlier_installments_value"
        )
        raise (FactError if bases else MissingFactError)(place(case, "shortfall_bases"), reason)
    [(kind, base)] = bases
    first = base.first_charged or case.in_year(need(base.year) + (kind == "waiver")).plan_year.start
    return AmortizationBaseValueFacts(
        kind=kind,
        installment=need(base.installment),
        first_installment_year_start=first,
        plan_year_start=case.plan_year.start,
        **_amortization(case),
    )


def usable_balances(w: Working, case: Case) -> Balances:
    balances = funding_balances(case)
    election = _election(case, balances)
    elected, ratio = election["balances_elected"], election["prior_year_funding_ratio"]
    offered = offered_balances(w, balances, elected, ratio)
    # The minimum has already settled whether an election can reach the prefunding balance.
    reached = case.working(minimum_contribution).find("uses_prefunding")
    return Balances(offered.carryover, dollars(0)) if reached and not reached.value else offered


@stage("Funding balances used", topic="balances-and-quarterlies")
def balance_used(w: Working, case: Case) -> Quantity:
    """As much of the balances as may be applied to the minimum, at the valuation date."""
    if not funding_balances(case).held():
        return dollars(0)
    used = applied_to(w, case.ask(minimum_contribution), usable_balances(w, case))
    return w.step("balance_used", total(filter(None, used)), label="Funding balances used")
