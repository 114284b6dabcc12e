"""The dates and the assets of a plan's termination."""

from datetime import date

from rules.core import Date, Quantity, Working
from rules.core.display import format_date
from rules.model.described import assume, need
from rules.model.resolver import Case, stage
from rules.pbgc.guarantees import maximum_guarantee


def termination_day(case: Case) -> date:
    if day := case.facts.termination.date:
        return day
    assume("termination.date", f"The plan terminates on {format_date(case.today)}.", case.today)
    return case.today


def guarantee_dates(case: Case) -> maximum_guarantee.GuaranteeDates:
    filed = case.facts.termination.bankruptcy_filed
    return maximum_guarantee.GuaranteeDates(
        termination_date=termination_day(case), bankruptcy_filing_date=filed
    )


@stage(
    "Date on which the guarantee is fixed",
    topic="pbgc-guarantees",
    gives=Date,
    varies="by_day",
    sources={"bankruptcy_filing_date": "termination.bankruptcy_filed"},
)
def guarantee_date(w: Working, case: Case) -> date:
    """The guarantee is fixed on the termination date or, in bankruptcy, on the filing date."""
    dates = guarantee_dates(case)
    w.note("dates", dates)
    return maximum_guarantee.guarantee_date(w, dates)


def termination_assets(case: Case) -> Quantity:
    termination, valuation = case.facts.termination, case.valuation
    if valuation.states("market_value") and not termination.states("assets"):
        return need(valuation.market_value)
    return need(termination.assets)
