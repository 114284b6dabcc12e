"""The full funding limitation, which caps both the minimum and the deduction."""

from rules.core import Quantity
from rules.cost_methods.entry_age_normal import entry_age_normal
from rules.funding.assets.actuarial_value_of_assets import actuarial_value_of_assets
from rules.model.described import assume
from rules.model.resolver import Case, bind
from rules.model.resolver.case import Askable
from rules.model.valuation.account import CurrentLiability
from rules.multiemployer.full_funding_limit import FullFundingFacts, full_funding_limit
from rules.stages.funding.assets import market_assets
from rules.stages.funding.years import if_known, place
from rules.stages.multiemployer.changes import has_assets, spreads_gains
from rules.stages.multiemployer.opening import credit_balance, valuation_rate
from rules.stages.valuation.costs import accrued_liability, entry_age_liability, normal_cost


def _liability_stages(case: Case) -> tuple[Askable[Quantity], Askable[Quantity]]:
    """A spread gain method has no accrued liability, so it takes those of entry age normal."""
    if not spreads_gains(case):
        return accrued_liability, normal_cost
    is_given = case.is_given(entry_age_liability)
    return entry_age_liability if is_given else accrued_liability, entry_age_normal


def has_current_liability(case: Case) -> bool:
    return case.valuation.states("current_liability", "year_end_current_liability")


def has_full_funding_facts(case: Case) -> bool:
    return has_assets(case) and all(if_known(case, s) is not None for s in _liability_stages(case))


def may_be_fully_funded(case: Case) -> bool:
    """It is worked if the case gives its own facts, or if the assets cover the liability."""
    if case.is_given(full_funding_limit) or not has_full_funding_facts(case):
        return case.is_given(full_funding_limit)
    is_stated = has_current_liability(case) or case.valuation.states("market_value")
    return is_stated or case.ask(actuarial_value_of_assets) >= case.ask(_liability_stages(case)[0])


def full_funding_facts(case: Case) -> FullFundingFacts:
    year, assets = case.valuation, case.ask(actuarial_value_of_assets)
    market = assets
    if year.states("market_value") or case.is_given(market_assets):
        market = year.market_value or case.ask(market_assets)
    else:
        assume(place(case, "market_value"), "The market value is not below the actuarial value.")
    if not has_current_liability(case):
        assume(place(case, "current_liability"), "Current liability is too small to matter.")
    liability, cost = map(case.ask, _liability_stages(case))
    return FullFundingFacts(
        interest_rate=case.ask(valuation_rate),
        accrued_liability=liability,
        normal_cost=cost,
        market_assets=market,
        actuarial_assets=assets,
        credit_balance=case.ask(credit_balance),
        **{name: getattr(year, name) for name in CurrentLiability.model_fields},
    )


@bind(full_funding_limit)
def _full_funding_limit(case: Case) -> FullFundingFacts:
    return full_funding_facts(case)
