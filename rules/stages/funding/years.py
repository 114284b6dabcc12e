"""What one plan year can learn from those before it."""

from collections.abc import Iterator

from rules.core import Quantity
from rules.errors import MissingFactError
from rules.funding.assets.actuarial_value_of_assets import actuarial_value_of_assets
from rules.funding.liabilities.funding_target import funding_target
from rules.funding.liabilities.target_normal_cost import target_normal_cost
from rules.funding.minimum.minimum_contribution import minimum_contribution
from rules.model.resolver import Case
from rules.model.resolver.case import Askable, V
from rules.model.resolver.loading import MOST_YEARS


def last_year(case: Case) -> Case:
    return case.in_year(case.year - 1)


def earlier_years(case: Case) -> Iterator[Case]:
    """Those of which the case says something, latest first."""
    years = range(case.year - 1, case.year - MOST_YEARS - 1, -1)
    return (case.in_year(year) for year in years if case.has_year(year))


def has_history(case: Case) -> bool:
    return next(earlier_years(case), None) is not None


def place(case: Case, name: str) -> str:
    """The path at which this plan year would state a fact or give a stage."""
    return case.valuation.place_of("date").removesuffix("date") + name


def if_known(case: Case, wanted: Askable[V]) -> V | None:
    """A stage's value, or None if the case lacks its facts."""
    try:
        return case.ask(wanted) if case.has_year(case.year) else None
    except MissingFactError:
        return None


def is_valued(case: Case) -> bool:
    """Whether the year has both its assets and its funding target."""
    has_assets = case.valuation.states("assets", "market_value")
    has_assets = has_assets or case.is_given(actuarial_value_of_assets)
    return has_assets and if_known(case, funding_target) is not None


def gives_charge(case: Case) -> bool:
    return case.is_given(case.run.stages["shortfall_charge"])


def minimum_if_known(case: Case) -> Quantity | None:
    """The minimum of a year that gives it or has a whole valuation, whose faults are refused."""
    if case.is_given(minimum_contribution):
        return case.ask(minimum_contribution)
    if (gives_charge(case) or is_valued(case)) and if_known(case, target_normal_cost) is not None:
        return case.ask(minimum_contribution)
    return None
