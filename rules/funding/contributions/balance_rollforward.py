"""Carrying the carryover and prefunding balances from one plan year to the next."""

from typing import Literal

from rules.actuarial.interest import one_plus
from rules.core import (
    FactError,
    Money,
    Quantity,
    Ratio,
    SignedRate,
    Working,
    dollars,
    excess,
    least,
    number,
    rule,
    total,
)
from rules.funding.contributions.payment_ledger import Ledger, PaymentFacts
from rules.funding.minimum.funding_balances import Balances, after_reduction, may_be_used


class BalanceRollforwardFacts(PaymentFacts):
    find: Literal[
        "prefunding_balance", "carryover_balance", "total", "largest_addition", "available"
    ] = "total"
    """An amount on the first day of next year, or what is available to use for this year."""
    carryover_balance: Money = dollars(0)
    """The carryover balance on the first day of this plan year."""
    prefunding_balance: Money = dollars(0)
    """The prefunding balance on the first day of this plan year."""
    balance_reduction: Money = dollars(0)
    """How much of them is given up for this year, as of its first day."""
    next_year_reduction: Money = dollars(0)
    """Given up for next year before this year's use is elected. It limits that use only."""
    use_as_needed: bool = False
    """Instead of an amount used: the balances pay whatever the contributions leave unpaid."""
    prior_year_funding_ratio: Ratio | None = None
    """Last year's assets less prefunding balance, over its target. Left out, it is 80% or more."""
    actual_return: SignedRate | None = None
    """The year's rate of return on the market value of assets. Needed if a balance earns it."""
    addition_elected: Money | None = None
    """How much the sponsor adds to the prefunding balance. Leave it out for the most allowed."""


def _growth(facts: BalanceRollforwardFacts) -> Quantity:
    if facts.actual_return is None:
        raise FactError("actual_return", "is needed")
    return one_plus(facts.actual_return)


def _available(ledger: Ledger, facts: BalanceRollforwardFacts, balances: Balances) -> Quantity:
    """Elections count in the order made, so one for next year can leave less for this year."""
    w, held = ledger.w, total(balances.held())
    if facts.next_year_reduction:
        if _growth(facts) <= 0:
            raise FactError("actual_return", "leaves no balance to give up next year")
        earlier = w.step(
            "reduction_a_year_earlier",
            facts.next_year_reduction / _growth(facts),
            "26 CFR 1.430(f)-1(d)(1)(ii)(D)",
            label="Next year's reduction, as of the first day of this year",
        )
        held = excess(held, over=earlier)
    held = ledger.moved(held, ledger.year.start, ledger.valuation_date)
    return w.step("balances_at_valuation_date", held, "26 CFR 1.430(f)-1(b)(4)")


def _amount_used(
    ledger: Ledger, facts: BalanceRollforwardFacts, available: Quantity, unpaid: Quantity
) -> Quantity:
    """The balances drawn for the year, as of the valuation date."""
    if facts.use_as_needed:
        if facts.minimum is None or facts.balance_used:
            raise FactError("use_as_needed", "needs the minimum, and no amount used")
        used = least(unpaid, available) if unpaid > available else unpaid
    else:
        elections = [each for each in facts.contributions if each.from_balance]
        drawn = [ledger.moved(each.amount, each.day, ledger.valuation_date) for each in elections]
        used = total(filter(None, [facts.balance_used, *drawn]))
    if used and not may_be_used(ledger.w.law, facts.prior_year_funding_ratio):
        reason = f"is under {ledger.w.law.balance_use_ratio}, so no balance may be used"
        raise FactError("prior_year_funding_ratio", reason)
    if used > available + 1:
        raise FactError("balance_used", f"is more than the {available} available")
    return ledger.w.step("balance_used", used, "IRC 430(f)(3)")


def _largest_addition(
    ledger: Ledger, facts: BalanceRollforwardFacts, surplus: Quantity
) -> Quantity:
    """Excess cash earns the effective rate, but what only replaces a balance earns its return."""
    w, pieces = ledger.w, []
    cash = surplus = w.step("excess_contribution", surplus, "IRC 430(f)(6)(B)")
    if surplus and w.find("balance_offset"):
        citation = "26 CFR 1.430(f)-1(b)(3)(iii)"
        freed = w.step(
            "excess_from_balances",
            least(surplus, w.amount("balance_offset")),
            citation,
            label="Excess due to using the balances",
        )
        grown = ledger.moved(freed, ledger.valuation_date, ledger.year.start)
        pieces.append(
            w.step(
                "addition_at_return",
                grown * _growth(facts),
                citation,
                label="Addition that earns the actual return",
            )
        )
        cash = w.step("excess_from_cash", surplus - freed, label="Cash above the whole minimum")
    if cash:
        grown = ledger.moved(cash, ledger.valuation_date, ledger.year.next_start)
        pieces.append(
            w.step(
                "addition_at_effective_rate",
                grown,
                "26 CFR 1.430(f)-1(b)(1)(iv)",
                label="Addition that earns the effective rate",
            )
        )
    return w.step(
        "largest_addition", total(pieces), label="Most that may be added to the prefunding balance"
    )


def _unused(w: Working, balances: Balances, used: Quantity) -> Balances:
    left = []
    for name, balance in (("carryover", balances.carryover), ("prefunding", balances.prefunding)):
        if used and balance:
            taken = w.step(f"{name}_used", least(used, balance), "IRC 430(f)(3)(B)")
            used = used - taken
            balance -= taken
        left.append(balance)
    return Balances(*left)


@rule(
    "Roll-forward of the funding balances",
    topic="balances-and-quarterlies",
    cites="IRC 430(f)(3); IRC 430(f)(3)(A); IRC 430(f)(3)(B); IRC 430(f)(3)(C); IRC 430(f)(4)(B); "
    "IRC 430(f)(5); IRC 430(f)(5)(B); IRC 430(f)(6); IRC 430(f)(6)(B); IRC 430(f)(7); "
    "IRC 430(f)(8); IRC 430(j)(1); IRC 430(j)(2); IRC 430(j)(3)(A); IRC 430(j)(3)(B); "
    "IRC 430(j)(3)(D)(i); IRC 430(j)(3)(D)(ii); 26 CFR 1.430(f)-1(b)(1)(iv); "
    "26 CFR 1.430(f)-1(b)(3)(iii); 26 CFR 1.430(f)-1(b)(4); 26 CFR 1.430(f)-1(b)(4)(ii); "
    "26 CFR 1.430(f)-1(b)(5); 26 CFR 1.430(f)-1(d)(1)(ii)(D); 26 CFR 1.430(j)-1(b)(4)(ii); "
    "26 CFR 1.430(j)-1(c)(3)(ii); 26 CFR 1.430(j)-1(c)(7); 26 CFR 1.430(j)-1(c)(7)(ii)(D)",
    example={
        "prefunding_balance": 90_000,
        "minimum": 200_000,
        "balance_used": 40_000,
        "effective_interest_rate": 0.055,
        "actual_return": 0.08,
        "contributions": [{"date": "2026-07-01", "amount": 230_000}],
    },
)
def balance_rollforward(w: Working, facts: BalanceRollforwardFacts) -> Quantity:
    """Unused balances earn the actual return, and excess contributions may be added to them."""
    ledger = Ledger(w, facts)
    balances = Balances(facts.carryover_balance, facts.prefunding_balance)
    balances = after_reduction(w, balances, facts.balance_reduction)
    available = _available(ledger, facts, balances)
    if facts.find == "available":
        if not may_be_used(w.law, facts.prior_year_funding_ratio):
            return w.step(
                "usable", dollars(0), "IRC 430(f)(3)(C)", label="Balance that may be used"
            )
        return available

    unpaid = addition = dollars(0)
    if facts.minimum is not None:
        ledger.credit_all(facts.contributions)
        paid, needed = ledger.contributions_value(), ledger.net_requirement(facts.minimum)
        unpaid = excess(needed, over=paid)
        addition = _largest_addition(ledger, facts, excess(paid, over=needed))
    elif facts.find == "largest_addition" or any(not p.from_balance for p in facts.contributions):
        raise FactError("minimum", "is needed to find the excess contributions")
    used = _amount_used(ledger, facts, available, unpaid)
    if used and ledger.valuation_date > ledger.year.start:
        used = ledger.moved(used, ledger.valuation_date, ledger.year.start)
        used = w.step(
            "used_at_year_start",
            used,
            "26 CFR 1.430(f)-1(b)(4)(ii)",
            label="Balance used, as of the first day of the year",
        )
    if facts.addition_elected is not None:
        if facts.minimum is not None and facts.addition_elected > addition + 1:
            raise FactError("addition_elected", f"cannot be more than {addition}")
        addition = facts.addition_elected

    left = _unused(w, balances, used)
    growth = number(1)
    if left.held() or facts.actual_return is not None:
        label = "One plus the actual return"
        growth = w.step("return_factor", _growth(facts), "IRC 430(f)(8)", label=label)
    carryover = left.carryover * growth if left.carryover else dollars(0)
    carryover = w.step("next_carryover_balance", carryover, "IRC 430(f)(7)")
    prefunding = total(filter(None, [left.prefunding * growth, addition]))
    prefunding = w.step("next_prefunding_balance", prefunding, "IRC 430(f)(6)")
    if facts.find == "total":
        return w.step("next_total", carryover + prefunding, label="Total of the balances")
    if facts.find == "largest_addition":
        return w.amount("largest_addition")
    return carryover if facts.find == "carryover_balance" else prefunding
