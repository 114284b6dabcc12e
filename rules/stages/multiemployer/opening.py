"""What a year's funding standard account takes over from the year before."""

from rules.core import FactError, Quantity, Rate, SignedMoney, Working, dollars, greatest
from rules.model.described import assume, need
from rules.model.resolver import Case, stage
from rules.model.valuation.account import AccountBase, Shortfall
from rules.multiemployer.funding_standard_account import funding_standard_account
from rules.stages.funding.years import earlier_years, last_year, place

TOPIC = "multiemployer-funding"
_OWN_BASES = ("amortization_bases", "net_amortization")


@stage("Valuation interest rate", topic=TOPIC, gives=Rate)
def valuation_rate(w: Working, case: Case) -> Quantity:
    """The rate of the cost method. Give it for any year in which it was different."""
    return need(case.assumptions.interest)


def old_rate(case: Case) -> Quantity | None:
    """Last year's valuation rate, if it was different."""
    prior = last_year(case)
    has_own_rate = prior.assumptions is not case.assumptions and prior.assumptions.interest
    if not (has_own_rate or prior.is_given(valuation_rate) or carries_on(case)):
        return None
    rate = prior.ask(valuation_rate)
    return None if rate == case.ask(valuation_rate) else rate


def carries_on(case: Case) -> bool:
    """Whether the case keeps the account from an earlier year."""
    began = case.plan.effective
    if began and began >= case.plan_year.start:
        return False
    return any(
        each.valuation.states("contributions", "shortfall", *_OWN_BASES)
        or each.is_given(credit_balance)
        or each.is_given(funding_standard_account)
        for each in earlier_years(case)
    )


@stage("Credit balance", topic=TOPIC, gives=SignedMoney)
def credit_balance(w: Working, case: Case) -> Quantity:
    """The balance at the end of last year. A funding deficiency is negative."""
    if not carries_on(case):
        assume(place(case, "credit_balance"), "There is no credit balance or funding deficiency.")
        return dollars(0)
    prior = last_year(case)
    balance = prior.ask(funding_standard_account)
    if balance >= 0 or prior.valuation.states("contributions"):
        return balance
    if prior.is_given(funding_standard_account):
        return balance
    assume(place(prior, "contributions"), f"Just the minimum was paid for {prior.year}.")
    return w.step("credit_balance", greatest(balance, 0))


def _last_account(case: Case) -> Working | None:
    prior = last_year(case)
    if not carries_on(case) or prior.is_given(funding_standard_account):
        return None
    return prior.working(funding_standard_account)


def was_fully_funded(case: Case) -> bool:
    """After a full funding credit, every base is treated as paid off: IRC 431(c)(5)(B)."""
    account = None if case.valuation.states(*_OWN_BASES) else _last_account(case)
    return bool(account and account.find("full_funding_credit") and account["full_funding_credit"])


def unlisted_installments(case: Case) -> Quantity:
    if case.valuation.states(*_OWN_BASES) or not _last_account(case) or was_fully_funded(case):
        return case.valuation.net_amortization
    if amount := unlisted_installments(last_year(case)):
        assume(place(case, "net_amortization"), "No base that is not listed has run out.")
    return amount


def _carried(case: Case) -> list[AccountBase]:
    if (account := _last_account(case)) is None:
        assume(place(case, "amortization_bases"), "There are no earlier amortization bases.")
        return []
    bases: list[AccountBase] = [] if was_fully_funded(case) else account.notes["next_bases"]
    if waived := last_year(case).valuation.waived:
        waiver = AccountBase(source="waiver", established=case.year, original_amount=waived)
        return [*bases, waiver]
    return bases


def earlier_bases(case: Case) -> list[AccountBase]:
    """Those stated for the year or else carried to it, with this year's extension."""
    year = case.valuation
    bases = year.amortization_bases if year.states(*_OWN_BASES) else _carried(case)
    if not (years := year.extension_years):
        return bases
    if years > (most := case.law.longest_amortization_extension):
        raise FactError(place(case, "extension_years"), f"cannot be more than {most}")
    extended = {"extension_years": years}
    return [base.model_copy(update=extended) if base.is_charge else base for base in bases]


def shortfall_units(case: Case) -> Shortfall | None:
    units = case.valuation.shortfall
    if units and units.states("earlier_losses"):
        return units
    if not last_year(case).valuation.states("shortfall") or not (account := _last_account(case)):
        return units
    losses = [] if was_fully_funded(case) else account.notes["next_losses"]
    return need(case.valuation.shortfall).model_copy(update={"earlier_losses": losses})
