"""The unfunded vested benefits on which the variable-rate premium is charged."""

from rules.core import Quantity, Working
from rules.errors import MissingFactError
from rules.model.described import need
from rules.model.people.person import Person
from rules.model.resolver import Case, stage
from rules.pbgc.premiums.premium_valuation import PremiumValuation, unfunded_vested_benefits

_TOPIC = "pbgc-premiums"


@stage("Premium funding target", topic=_TOPIC, adds_up=True, varies="by_year")
def premium_funding_target(w: Working, case: Case, person: Person) -> Quantity:
    """Only vested benefits count, valued at the premium segment rates."""
    raise MissingFactError("given.premium_funding_target", "is needed")


def states_vested_benefits(case: Case) -> bool:
    """Whether the case has what a premium needs of this plan year's valuation."""
    return case.valuation.states("market_value") or case.is_given(premium_unfunded_vested_benefits)


@stage("Unfunded vested benefits for the premium", topic=_TOPIC)
def premium_unfunded_vested_benefits(w: Working, case: Case) -> Quantity:
    """The premium funding target less the market value of assets."""
    facts = PremiumValuation(
        premium_funding_target=case.ask(premium_funding_target),
        market_assets=need(case.valuation.market_value),
    )
    return unfunded_vested_benefits(w, facts, case.year, case.valuation.premium.filing_date)
