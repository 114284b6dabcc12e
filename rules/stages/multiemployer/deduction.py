"""The deduction limit of a multiemployer plan."""

from typing import Any

from rules.core import Quantity
from rules.deductions.multiemployer_deduction_limit import (
    MultiemployerDeductionFacts,
    multiemployer_deduction_limit,
)
from rules.funding.assets.actuarial_value_of_assets import actuarial_value_of_assets
from rules.model.described import assume
from rules.model.resolver import Case, bind
from rules.model.valuation.account import DeductionBase
from rules.multiemployer.full_funding_limit import (
    full_funding_limit,
    year_end_assets,
    year_end_current_liability,
)
from rules.multiemployer.multiemployer_minimum import multiemployer_minimum
from rules.stages.funding.years import place
from rules.stages.multiemployer.changes import (
    has_bases,
    initial_liability,
    is_first_year,
)
from rules.stages.multiemployer.full_funding import (
    full_funding_facts,
    has_current_liability,
    has_full_funding_facts,
)
from rules.stages.multiemployer.opening import valuation_rate
from rules.stages.valuation.costs import normal_cost
from rules.stages.valuation.spreading import unfunded_liability


def _bases(case: Case) -> list[DeductionBase]:
    if (stated := case.valuation.deduction_bases) is not None or not has_bases(case):
        return stated or []
    if is_first_year(case):
        return [DeductionBase(original_amount=case.ask(initial_liability))]
    assume(place(case, "deduction_bases"), "The whole unfunded liability is one new 10-year base.")
    return [DeductionBase(original_amount=case.ask(unfunded_liability))]


def _minimum(case: Case) -> Quantity:
    if case.is_given(multiemployer_minimum):
        return case.ask(multiemployer_minimum)
    return case.working(multiemployer_minimum).amount("due_at_year_end")


def _limits(case: Case) -> dict[str, Any]:
    """The full funding limitation is worked again, with the credit balance left in the assets."""
    facts: dict[str, Any] = {}
    if case.is_given(full_funding_limit):
        assume(place(case, "full_funding_limit"), "It is the limitation for deductions too.")
        facts["full_funding_limit"] = case.ask(full_funding_limit)
    elif has_full_funding_facts(case):
        whole = full_funding_facts(case)
        names = ("accrued_liability", "actuarial_assets", "market_assets")
        facts = {name: getattr(whole, name) for name in names}
        facts["full_funding_normal_cost"] = whole.normal_cost
    else:
        assume(place(case, "accrued_liability"), "The full funding limitation does not apply.")
    if not has_current_liability(case):
        assume(place(case, "current_liability"), "Current liability is too small to matter.")
        return facts
    year, rate = case.valuation, case.ask(valuation_rate)
    return facts | {
        "year_end_current_liability": year_end_current_liability(year, rate),
        "year_end_actuarial_assets": year_end_assets(
            year, case.ask(actuarial_value_of_assets), rate
        ),
    }


@bind(multiemployer_deduction_limit, sources={"bases": "{valuation}.deduction_bases"})
def _multiemployer_deduction_limit(case: Case) -> MultiemployerDeductionFacts:
    return MultiemployerDeductionFacts(
        interest_rate=case.ask(valuation_rate),
        normal_cost=case.ask(normal_cost),
        bases=_bases(case),
        minimum_contribution=_minimum(case),
        **_limits(case),
    )
