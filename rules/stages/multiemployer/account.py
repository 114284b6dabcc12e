"""A year's funding standard account, the minimum that it requires, and its bases."""

from typing import Any

from rules.core import FactError, Quantity, SignedMoney, Working
from rules.errors import MissingFactError
from rules.funding.assets.actuarial_value_of_assets import actuarial_value_of_assets
from rules.model.described import assume, need
from rules.model.resolver import Case, bind, stage
from rules.model.valuation.account import AccountBase
from rules.model.valuation.cash_flows import Payment
from rules.multiemployer.balance_equation import BalanceEquationFacts, balance_equation
from rules.multiemployer.combined_bases import CombinedBasesFacts, combined_bases
from rules.multiemployer.full_funding_limit import full_funding_limit
from rules.multiemployer.funding_standard_account import (
    FundingAccountFacts,
    funding_standard_account,
)
from rules.multiemployer.interest_rate_change import RateChangeFacts, interest_rate_change
from rules.multiemployer.multiemployer_minimum import (
    MultiemployerMinimumFacts,
    multiemployer_minimum,
)
from rules.multiemployer.shortfall_method import ShortfallMethodFacts, shortfall_method
from rules.stages.funding.years import last_year, place
from rules.stages.multiemployer.changes import (
    amendment_increase,
    assumption_increase,
    experience_loss,
    has_own_loss,
    has_unfunded_liability,
    initial_liability,
    is_first_year,
    liability_before_changes,
    method_increase,
    spreads_gains,
)
from rules.stages.multiemployer.full_funding import may_be_fully_funded
from rules.stages.multiemployer.opening import (
    TOPIC,
    carries_on,
    credit_balance,
    earlier_bases,
    old_rate,
    shortfall_units,
    unlisted_installments,
    valuation_rate,
    was_fully_funded,
)
from rules.stages.valuation.costs import normal_cost

_SOURCES = {
    "bases": "{valuation}.amortization_bases",
    "net_amortization": "{valuation}.net_amortization",
    "contributions": "{valuation}.contributions",
    "withdrawal_payments": "{valuation}.withdrawal_receipts",
    "payment_date": "{valuation}.payment_date",
    "shortfall": "{valuation}.shortfall",
}


def _rates(case: Case) -> dict[str, Any]:
    return {"interest_rate": case.ask(valuation_rate), "prior_interest_rate": old_rate(case)}


def _listed_bases(case: Case) -> list[AccountBase]:
    if unlisted_installments(case):
        raise FactError(place(case, "net_amortization"), "list each base: its balance is needed")
    if bases := earlier_bases(case):
        return bases
    raise MissingFactError(place(case, "amortization_bases"), "is needed")


@bind(combined_bases, "Installment on the combined bases", gives=SignedMoney, sources=_SOURCES)
def _combined_bases(case: Case) -> CombinedBasesFacts:
    return CombinedBasesFacts(plan_year=case.year, bases=_listed_bases(case), **_rates(case))


def _experience(case: Case) -> dict[str, Any]:
    """Last year's loss or, where every base is known, what the balance equation needs for it."""
    if spreads_gains(case) or is_first_year(case):
        return {}
    is_given = case.is_given(experience_loss)
    if is_given or (has_own_loss(case) and not was_fully_funded(case)):
        return {"experience_loss": case.ask(experience_loss)}
    knows_bases = case.valuation.states("amortization_bases") or carries_on(case)
    if knows_bases and not unlisted_installments(case) and has_unfunded_liability(case):
        assets = case.ask(actuarial_value_of_assets)
        return {"accrued_liability": liability_before_changes(case), "actuarial_assets": assets}
    assume(place(case, "experience_loss"), f"There was no gain or loss in {case.year - 1}.")
    return {}


def _charges(case: Case) -> dict[str, Any]:
    """The facts of `AccountFacts` that decide the charges at the start of the year."""
    year, dates = case.valuation, case.plan_year
    if dates.elapsed or dates.is_short:
        reason = "must begin a full plan year, for a funding standard account"
        raise FactError(place(case, "date"), reason)
    facts = _rates(case) | {"bases": earlier_bases(case)}
    if year.combines_bases:
        period = int(case.working(combined_bases).amount("period"))
        combined = AccountBase(installment=case.ask(combined_bases), years_remaining=period)
        facts |= {"bases": [combined], "prior_interest_rate": None}
    changes = (initial_liability, amendment_increase, assumption_increase, method_increase)
    return {
        "valuation_date": dates.start,
        "normal_cost": case.ask(normal_cost),
        "credit_balance": case.ask(credit_balance),
        "net_amortization": unlisted_installments(case),
        "amendment_years": year.amendment_years,
        "shortfall": shortfall_units(case),
        **facts,
        **_experience(case),
        **{change.id: case.ask(change) for change in changes},
    }


def _account(case: Case) -> dict[str, Any]:
    facts = _charges(case) | {"waived_amount": case.valuation.waived}
    if may_be_fully_funded(case):
        return facts | {"full_funding_limit": case.ask(full_funding_limit)}
    assume(place(case, "full_funding_limit"), "The full funding limitation does not apply.")
    return facts


@bind(multiemployer_minimum, sources=_SOURCES)
def _multiemployer_minimum(case: Case) -> MultiemployerMinimumFacts:
    if (paid := case.valuation.payment_date) is None:
        assume(place(case, "payment_date"), "The contribution is paid at the end of the year.")
    return MultiemployerMinimumFacts(payment_date=paid, **_account(case))


@bind(funding_standard_account, "Credit balance at year end", gives=SignedMoney, sources=_SOURCES)
def _funding_standard_account(case: Case) -> FundingAccountFacts:
    year = case.valuation
    paid: list[Payment] = list(year.contributions)
    is_simple = bool(paid or year.withdrawal_receipts) and year.simple_interest
    return FundingAccountFacts(
        contributions=paid,
        withdrawal_payments=year.withdrawal_receipts,
        interest_method="simple" if is_simple else "compound",
        **_account(case),
    )


@bind(shortfall_method, sources=_SOURCES)
def _shortfall_method(case: Case) -> ShortfallMethodFacts:
    need(case.valuation.shortfall)
    return ShortfallMethodFacts(**_charges(case))


@bind(balance_equation, gives=SignedMoney, sources=_SOURCES)
def _balance_equation(case: Case) -> BalanceEquationFacts:
    """The unfunded liability before this year's changes, or else the credit balance."""
    rate = old_rate(case) or case.ask(valuation_rate)
    facts = {"plan_year": case.year, "interest_rate": rate, "bases": _listed_bases(case)}
    if case.is_given(credit_balance) or carries_on(case) or not has_unfunded_liability(case):
        facts["credit_balance"] = case.ask(credit_balance)
    else:
        assume(place(case, "credit_balance"), f"There was no gain or loss in {case.year - 1}.")
        facts["accrued_liability"] = liability_before_changes(case)
        facts["actuarial_assets"] = case.ask(actuarial_value_of_assets)
    return BalanceEquationFacts.model_validate(facts)


@stage("Increase in normal cost from new assumptions", topic=TOPIC, gives=SignedMoney)
def normal_cost_increase(w: Working, case: Case) -> Quantity:
    """What the new valuation rate adds to the normal cost."""
    raise MissingFactError(place(case, "normal_cost_increase"), "is needed")


@bind(interest_rate_change, gives=SignedMoney, sources=_SOURCES)
def _interest_rate_change(case: Case) -> RateChangeFacts:
    if (before := old_rate(case)) is None:
        raise MissingFactError(
            place(last_year(case), "valuation_rate"), "is needed, and must differ"
        )
    bases = _listed_bases(case) if unlisted_installments(case) else earlier_bases(case)
    if has_own_loss(case):
        loss = AccountBase(established=case.year, original_amount=case.ask(experience_loss))
        bases = [*bases, loss]
    else:
        assume(place(case, "experience_loss"), f"There was no gain or loss in {case.year - 1}.")
    return RateChangeFacts(
        plan_year=case.year,
        prior_interest_rate=before,
        interest_rate=case.ask(valuation_rate),
        normal_cost_increase=case.ask(normal_cost_increase),
        accrued_liability_increase=case.ask(assumption_increase),
        bases=bases,
    )
