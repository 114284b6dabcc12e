"""A plan year's assets, at market and for the valuation, and the return on them."""

from dataclasses import replace
from datetime import date
from typing import Any

from rules.actuarial.dates import add_days
from rules.core import Quantity, SignedMoney, SignedRate, Working, total
from rules.errors import MissingFactError
from rules.figures.law import Law
from rules.funding.assets.actuarial_value_of_assets import (
    AssetValueFacts,
    actuarial_value_of_assets,
)
from rules.funding.assets.asset_reconciliation import AssetReconciliationFacts, asset_reconciliation
from rules.funding.assets.rate_of_return import ReturnFacts, rate_of_return
from rules.funding.contributions.quarterly_installment import quarterly_installment
from rules.funding.liabilities.effective_interest_rate import effective_interest_rate
from rules.funding.liabilities.funding_target import funding_target
from rules.model.described import assume, need
from rules.model.resolver import Case, bind, stage
from rules.model.valuation.assets import EarlierValue
from rules.model.valuation.cash_flows import CashFlow, Payment
from rules.stages.funding.balances import balances_of, ftap
from rules.stages.funding.years import earlier_years, last_year, place

_SOURCES = {
    "receivables": "{valuation}.receivables",
    "current_year_contributions": "{valuation}.contributions",
    "earlier_values": "{valuation}.earlier_values",
    "average_value": "{valuation}.average_value",
    "cash_flows": "{valuation}.cash_flows",
    "investment_income": "{valuation}.investment_income",
}


def cash_paid(case: Case, first: date = date.min, before: date = date.max) -> list[Payment]:
    """The cash for this plan year that was paid between two days. An election is not cash."""
    year = case.valuation
    paid: list[Payment] = [each for each in year.contributions if not each.from_balance]
    if (first, before) != (date.min, date.max):
        paid = [each for each in paid if first <= each.day < before]
    due = [day for day in case.plan_year.due_dates if first <= day < before]
    if due and year.installments_paid_when_due:
        paid += [Payment(date=day, amount=case.ask(quarterly_installment)) for day in due]
    return paid


def receivables_of(case: Case) -> list[Payment]:
    """Last year's contributions that the trust does not yet hold on the valuation date."""
    if (stated := case.valuation.receivables) is not None:
        return stated
    found = cash_paid(last_year(case), case.plan_year.valuation_date)
    if not last_year(case).valuation.states("contributions"):
        assume(place(case, "receivables"), "No other contribution is receivable.")
    return found


def _market(case: Case, **method: Any) -> AssetValueFacts:
    dates, market_value = case.plan_year, need(case.valuation.market_value)
    receivables, early = receivables_of(case), []
    if dates.valuation_date > dates.start:
        early = cash_paid(case, before=dates.valuation_date)
    is_discounted = Law(dates.start.year).receivables_are_discounted
    return AssetValueFacts(
        valuation_date=dates.valuation_date,
        plan_year_start=dates.start,
        market_value=market_value,
        receivables=receivables,
        prior_year_effective_rate=(
            last_year(case).ask(effective_interest_rate) if receivables and is_discounted else None
        ),
        current_year_contributions=early,
        effective_rate=case.ask(effective_interest_rate) if early else None,
        count_days=bool(receivables or early) and case.valuation.count_days,
        **method,
    )


@bind(actuarial_value_of_assets, "Market value, with receivables", sources=_SOURCES)
def market_assets(case: Case) -> AssetValueFacts:
    """The market value, with last year's contributions counted and this year's taken out."""
    return _market(case)


@bind(actuarial_value_of_assets, "Assets on the accrual basis", sources=_SOURCES)
def accrual_basis_assets(case: Case) -> AssetValueFacts:
    """The plan's accounts count the contributions receivable at face."""
    market_value = need(case.valuation.market_value)
    return AssetValueFacts(
        valuation_date=case.plan_year.valuation_date,
        plan_year_start=case.plan_year.start,
        market_value=market_value,
        receivables=receivables_of(case),
        receivables_at_face=True,
    )


@bind(actuarial_value_of_assets, "Least actuarial value of assets", sources=_SOURCES)
def lowest_asset_value(case: Case) -> AssetValueFacts:
    """The bottom of the corridor in which any average value must lie."""
    return _market(case, corridor_edge="lowest")


@bind(actuarial_value_of_assets, "Greatest actuarial value of assets", sources=_SOURCES)
def highest_asset_value(case: Case) -> AssetValueFacts:
    """The top of the corridor in which any average value must lie."""
    return _market(case, corridor_edge="highest")


def _as_flows(paid: list[Payment]) -> list[CashFlow]:
    return [CashFlow(kind="contribution", date=each.date, amount=each.amount) for each in paid]


def _flows_to_average(case: Case, earlier: list[EarlierValue]) -> list[CashFlow]:
    """Those listed and, unless they include contributions, the deposits for earlier years."""
    first, dates = min(each.date for each in earlier), case.plan_year
    # A cash flow on the day of a first-day valuation comes after it.
    before = add_days(dates.valuation_date, 0 if dates.valuation_date == dates.start else 1)
    years = [each for each in earlier_years(case) if each.plan_year.deadline >= first]
    listed = (flow for year in (case, *years) for flow in year.valuation.cash_flows)
    flows = [flow for flow in listed if flow.date is None or first <= flow.date < before]
    if any(flow.kind == "contribution" for flow in flows):
        return flows
    for year in years:
        # What an earlier value already counts as receivable is not a cash flow too.
        counted = [
            each.date for each in earlier if each.receivable and each.date >= year.plan_year.end
        ]
        flows += _as_flows(cash_paid(year, first, min([dates.valuation_date, *counted])))
    return flows


def _implied_by_ftap(w: Working, case: Case) -> Quantity:
    """A version that leaves the FTAP as it is stated has the assets of the case as stated."""
    stated = replace(case, version="")
    if case.version and stated.is_given(ftap) and stated.ask(ftap) == case.ask(ftap):
        return stated.ask(actuarial_value_of_assets)
    assets = total([case.ask(ftap) * case.ask(funding_target), *balances_of(case).held()])
    return w.step("implied_assets", assets, "IRC 430(d)(2)", label="Actuarial value of assets")


@stage("Actuarial value of assets", topic="asset-valuation", sources=_SOURCES)
def _actuarial_value_of_assets(w: Working, case: Case) -> Quantity:
    """Assets are taken at market with receivables, or at an average within a corridor of that."""
    year = case.valuation
    if year.assets is not None:
        return year.assets
    if not (year.states("market_value") or case.is_given(market_assets)):
        if case.is_given(ftap):
            return _implied_by_ftap(w, case)
        raise MissingFactError(place(case, "assets"), "is needed, or the market value")
    if not year.states("earlier_values", "average_value"):
        assume(place(case, "average_value"), "Assets are valued at market, with no averaging.")
        return case.ask(market_assets)
    method: dict[str, Any] = {"average_value": year.average_value}
    if earlier := year.earlier_values:
        flows = _flows_to_average(case, earlier)
        simple = year.simple_expected_earnings
        method |= {"earlier_values": earlier, "cash_flows": flows, "simple_interest": simple}
    if case.is_given(market_assets):
        dates = case.plan_year
        method |= {"valuation_date": dates.valuation_date, "plan_year_start": dates.start}
        facts = AssetValueFacts(market_value=case.ask(market_assets), **method)
        return actuarial_value_of_assets(w, facts)
    return actuarial_value_of_assets(w, _market(case, **method))


def _opening_value(case: Case) -> Quantity:
    is_at_end = case.plan_year.valuation_date == case.plan_year.end
    if case.plan_year.elapsed and not is_at_end:
        return need(last_year(case).valuation.market_value_at_end)
    return need((last_year(case) if is_at_end else case).valuation.market_value)


def _closing_value(case: Case) -> Quantity | None:
    later = case.in_year(case.year + 1)
    if case.plan_year.valuation_date == case.plan_year.end:
        return case.valuation.market_value
    if later.valuation.states("market_value") and not later.plan_year.elapsed:
        return later.valuation.market_value
    return case.valuation.market_value_at_end


def _flows_in_year(case: Case) -> list[CashFlow]:
    """Those listed and, unless they include contributions, the deposits made during the year."""
    start, end = case.plan_year.start, case.plan_year.next_start
    flows = [f for f in case.valuation.cash_flows if f.date is None or start <= f.date < end]
    if any(flow.kind == "contribution" for flow in flows):
        return flows
    late = case.valuation.receivables or cash_paid(last_year(case), start, end)
    return flows + _as_flows([*late, *cash_paid(case, start, end)])


@bind(rate_of_return, "Actual return on assets", gives=SignedRate, sources=_SOURCES)
def _rate_of_return(case: Case) -> ReturnFacts:
    if not case.valuation.states("cash_flows", "market_value_at_end", "investment_income"):
        reason = "is needed, or the year's market values and cash flows"
        raise MissingFactError(place(case, "rate_of_return"), reason)
    opening, closing, flows = _opening_value(case), need(_closing_value(case)), _flows_in_year(case)
    has_gap = any(flow.amount is None for flow in flows)
    return ReturnFacts(
        plan_year_start=case.plan_year.start,
        market_value_at_start=opening,
        market_value_at_end=closing,
        cash_flows=flows,
        investment_income=need(case.valuation.investment_income) if has_gap else None,
        method=case.valuation.return_method,
    )


_ENTRIES = {
    "contribution": "contributions",
    "benefit_payment": "benefit_payments",
    "expense": "expenses",
    "transfer_in": "transfers_in",
    "transfer_out": "transfers_out",
}


@bind(asset_reconciliation, gives=SignedMoney, sources=_SOURCES)
def _asset_reconciliation(case: Case) -> AssetReconciliationFacts:
    """The entry that the year's trust account leaves out: a cash flow, earnings or the close."""
    flows, earnings = _flows_in_year(case), case.valuation.investment_income
    entries: dict[str, Any] = {
        entry: total(amounts)
        for kind, entry in _ENTRIES.items()
        if (amounts := [f.amount for f in flows if f.kind == kind and f.amount is not None])
    }
    gaps = [_ENTRIES[flow.kind] for flow in flows if flow.amount is None]
    entries["market_value_at_start"] = _opening_value(case)
    if gaps:
        entries |= {"find": gaps[0], "earnings": need(case.valuation.investment_income)}
    elif earnings is not None and _closing_value(case) is None:
        return AssetReconciliationFacts(find="market_value_at_end", earnings=earnings, **entries)
    return AssetReconciliationFacts(market_value_at_end=need(_closing_value(case)), **entries)
