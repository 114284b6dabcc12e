"""The funding balances on the valuation date, and the assets and ratios that are net of them."""

from datetime import date

from rules.actuarial.interest import move
from rules.core import FactError, Quantity, Ratio, Working, dollars, greatest, less, percent, total
from rules.funding.assets.actuarial_value_of_assets import actuarial_value_of_assets
from rules.funding.contributions.balance_rollforward import balance_rollforward
from rules.funding.contributions.installment_schedule import PriorValuation
from rules.funding.liabilities.effective_interest_rate import effective_interest_rate
from rules.funding.liabilities.funding_target import funding_target
from rules.funding.minimum.funding_balances import Balances, after_reduction
from rules.funding.minimum.prior_year_funding_ratio import prior_year_funding_ratio
from rules.model.described import assume, recording
from rules.model.resolver import Case, Stage, bind, stage
from rules.stages.funding.years import has_history, is_valued, last_year, minimum_if_known, place

_TOPIC = "balances-and-quarterlies"
_REDUCTION = {"balance_reduction": "{valuation}.balance_reduction"}


def moved(case: Case, amount: Quantity, paid: date, to: date) -> Quantity:
    """An amount on another day, at this year's effective interest rate."""
    if not amount or paid == to:
        return amount
    rate = case.ask(effective_interest_rate)
    return move(amount, rate, paid=paid, to=to, count_days=case.valuation.count_days)


def _may_leave(prior: Case, name: str, opening: Stage[Quantity]) -> bool:
    """Whether a year had this balance, or could have begun a prefunding balance."""
    if prior.is_given(balance_rollforward) or prior.ask(opening):
        return True
    if name == "carryover":
        return False
    if prior.valuation.states("addition_elected"):
        return bool(prior.valuation.addition_elected)
    return bool(prior.valuation.contributions) and minimum_if_known(prior) is not None


def _opening(
    w: Working, case: Case, name: str, opening: Stage[Quantity], valued: Stage[Quantity]
) -> Quantity:
    dates, prior = case.plan_year, last_year(case)
    if case.is_given(valued):
        if dates.valuation_date == dates.start:
            return case.ask(valued)
        balance = moved(case, case.ask(valued), dates.valuation_date, dates.start)
        return w.step("opening_balance", balance, "26 CFR 1.430(f)-1(b)(4)")
    if not has_history(case):
        assume(place(case, valued.id), f"There is no {name} balance.")
    elif _may_leave(prior, name, opening):
        if prior.is_given(balance_rollforward):
            reason = "does not say which balance it is. Give the next year's balances instead"
            raise FactError(place(prior, "balance_rollforward"), reason)
        return prior.working(balance_rollforward).amount(f"next_{name}_balance")
    return dollars(0)


@stage("Carryover balance on the first day", topic=_TOPIC)
def opening_carryover_balance(w: Working, case: Case) -> Quantity:
    """The carryover balance is kept as of the first day of the plan year."""
    return _opening(w, case, "carryover", opening_carryover_balance, carryover_balance)


@stage("Prefunding balance on the first day", topic=_TOPIC)
def opening_prefunding_balance(w: Working, case: Case) -> Quantity:
    """The prefunding balance is kept as of the first day of the plan year."""
    return _opening(w, case, "prefunding", opening_prefunding_balance, prefunding_balance)


def _at_valuation_date(w: Working, case: Case, opening: Stage[Quantity]) -> Quantity:
    dates, balance = case.plan_year, case.ask(opening)
    if not balance or dates.valuation_date == dates.start:
        return balance
    balance = moved(case, balance, dates.start, dates.valuation_date)
    return w.step("balance", balance, "26 CFR 1.430(f)-1(b)(4)")


@stage("Carryover balance", topic=_TOPIC)
def carryover_balance(w: Working, case: Case) -> Quantity:
    """The carryover balance grows to the valuation date at the effective interest rate."""
    return _at_valuation_date(w, case, opening_carryover_balance)


@stage("Prefunding balance", topic=_TOPIC)
def prefunding_balance(w: Working, case: Case) -> Quantity:
    """The prefunding balance grows to the valuation date at the effective interest rate."""
    return _at_valuation_date(w, case, opening_prefunding_balance)


def _before_reduction(case: Case) -> Balances:
    return Balances(case.ask(carryover_balance), case.ask(prefunding_balance))


@stage("Funding balances after the reduction", topic=_TOPIC, sources=_REDUCTION)
def reduced_balances(w: Working, case: Case) -> Quantity:
    """What the sponsor gives up comes off first of all, and off the carryover balance first."""
    dates = case.plan_year
    reduction = moved(case, case.valuation.balance_reduction, dates.start, dates.valuation_date)
    return _reduce(w, _before_reduction(case), reduction)


def _reduce(w: Working, before: Balances, reduction: Quantity) -> Quantity:
    w.note("reduction", reduction)
    w.note("before", before)
    w.note("balances", left := after_reduction(w, before, reduction))
    return total(left.held())


def _left_by(case: Case, reducing: Stage[Quantity]) -> Balances:
    if case.is_given(reducing):
        reason = "does not say which balance it is. Give the two balances instead"
        raise FactError(place(case, reducing.id), reason)
    left: Balances = case.working(reducing).notes["balances"]
    return left


def balances_of(case: Case) -> Balances:
    """Both balances on the valuation date, less what the sponsor elects to give up."""
    if case.valuation.balance_reduction or case.is_given(reduced_balances):
        return _left_by(case, reduced_balances)
    return _before_reduction(case)


def deemed_reduction(case: Case) -> Quantity:
    """Only a plan with lump sums or a bargaining agreement is deemed to give up its balances."""
    deemed = case.run.stages["balances_deemed_given_up"]
    if not case.is_given(deemed):
        with recording(None):
            is_liable = case.plan.offers_lump_sums or case.plan.collectively_bargained
        if not (is_liable and balances_of(case).held() and is_valued(case)):
            return dollars(0)
    amount: Quantity = case.ask(deemed)
    return amount


@stage("Funding balances left after IRC 436", topic=_TOPIC)
def balances_after_436(w: Working, case: Case) -> Quantity:
    """What is deemed given up comes off the carryover balance first."""
    return _reduce(w, balances_of(case), deemed_reduction(case))


def funding_balances(case: Case) -> Balances:
    """Both balances as the minimum and the funding ratios take them: after every reduction."""
    return _left_by(case, balances_after_436) if deemed_reduction(case) else balances_of(case)


@stage("Assets net of the balances", topic=_TOPIC)
def net_assets(w: Working, case: Case) -> Quantity:
    """Both funding balances come out of the assets, whether they are used or not."""
    assets, held = case.ask(actuarial_value_of_assets), funding_balances(case).held()
    if not held:
        return assets
    net = less(assets, *held)
    return w.step("net_assets", greatest(net, 0) if net < 0 else net, "IRC 430(f)(4)(B)")


def attainment(w: Working, assets: Quantity, target: Quantity) -> Quantity:
    if not target:
        return w.step("ftap", percent(100), "26 CFR 1.430(d)-1(b)(3)(iii)")
    return w.step("ftap", assets / target, "IRC 430(d)(2)")


@stage("FTAP", topic="minimum-contribution", gives=Ratio)
def ftap(w: Working, case: Case) -> Quantity:
    """The funding target attainment percentage is net assets over the ordinary funding target."""
    return attainment(w, case.ask(net_assets), case.ask(funding_target))


@bind(prior_year_funding_ratio, gives=Ratio)
def _prior_year_funding_ratio(case: Case) -> PriorValuation:
    prior = last_year(case)
    return PriorValuation(
        assets=prior.ask(actuarial_value_of_assets),
        funding_target=prior.ask(funding_target),
        prefunding_balance=funding_balances(prior).prefunding,
    )


def ratio_for_use(case: Case) -> Quantity | None:
    """Last year's funding ratio, or None if it is taken to allow the use of a balance."""
    prior, path = last_year(case), place(case, "prior_year_funding_ratio")
    if case.is_given(prior_year_funding_ratio) or is_valued(prior):
        return case.ask(prior_year_funding_ratio)
    if prior.is_given(ftap):
        assume(path, "Last year's FTAP serves as the funding ratio, as with no carryover balance.")
        return prior.ask(ftap)
    assume(path, f"The {prior.year} funding ratio was at least {case.law.balance_use_ratio}.")
    return None
