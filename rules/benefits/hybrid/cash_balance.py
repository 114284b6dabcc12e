"""A cash balance account, and the pension that it provides."""

from typing import Self

from pydantic import Field, model_validator

from rules.benefits.accrual.average_pay import capped_pay
from rules.benefits.hybrid.annuity_purchase import DeferredAnnuityFacts, deferred_annuity
from rules.core import (
    FactError,
    Money,
    Quantity,
    Rate,
    SignedMoney,
    SignedRate,
    Unit,
    Working,
    Year,
    average,
    dollars,
    greatest,
    rule,
    total,
)
from rules.model.plan.accrual_terms import Compounding, CreditTiming

_CREDITS_A_YEAR = {"quarterly": 4, "monthly": 12}


class CashBalanceFacts(DeferredAnnuityFacts):
    opening_balance: Money = dollars(0)
    """The account at the start of the first year given, or now if no year is given."""
    pay: dict[Year, Money] = Field(default={})
    """Pay by plan year, before the IRC 401(a)(17) limit."""
    pay_limits: dict[Year, Money] = Field(default={})
    """Limits to use instead of the published ones, by year."""
    pay_credit_rate: Rate | None = None
    """The pay credit as a percentage of pay."""
    pay_credit_rates: dict[Year, Rate] = Field(default={})
    """The percentage for any year in which it differs."""
    pay_credits: dict[Year, Money] = Field(default={})
    """Instead of pay: the pay credits in dollars."""
    pay_credit_timing: CreditTiming = "year_end"
    """A credit at the start of a year earns that year's interest."""
    interest_credit_rate: Rate | None = None
    """The interest crediting rate, also used for projection unless another is given."""
    interest_credit_rates: dict[Year, SignedRate] = Field(default={})
    """The rate for any year in which it differs."""
    interest_credits: dict[Year, SignedMoney] = Field(default={})
    """Instead of a rate: a year's interest credit in dollars."""
    paid_out: bool = False
    """Whether the benefit starts now, so that capital must be preserved."""
    earlier_pay_credits: Money | None = None
    """The pay credits behind the opening balance, needed when the benefit is paid out."""
    rates_before_termination: list[SignedRate] = Field(default=[])
    """If the plan has terminated: its variable rates for the last five years, oldest first."""
    projection_compounding: Compounding = "annual"
    """How often a prorated part of the crediting rate is credited in the projection."""

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if self.paid_out and self.opening_balance and self.earlier_pay_credits is None:
            raise FactError("earlier_pay_credits", "is needed to test preservation of capital")
        if self.projection_compounding != "annual" and self.projection_rate is not None:
            raise FactError("projection_rate", "is an annual rate: give the crediting rate instead")
        if self.pay.keys() & self.pay_credits.keys():
            raise FactError("pay_credits", "give either the pay or the credit for a year")
        return self


def _pay_credit(w: Working, facts: CashBalanceFacts, year: int) -> Quantity:
    if year not in facts.pay:
        return facts.pay_credits.get(year, dollars(0))
    rate = facts.pay_credit_rates.get(year, facts.pay_credit_rate)
    if rate is None:
        raise FactError("pay_credit_rate", f"is needed for {year}")
    return rate * capped_pay(w, year, [facts.pay[year]], facts.pay_limits)


def _interest_credit(facts: CashBalanceFacts, year: int, earning: Quantity) -> Quantity:
    if year in facts.interest_credits:
        return facts.interest_credits[year]
    rate = facts.interest_credit_rates.get(year, facts.interest_credit_rate)
    if rate is None and earning:
        raise FactError("interest_credit_rate", f"is needed for {year}")
    return earning if rate is None else rate * earning


def _account(w: Working, facts: CashBalanceFacts) -> Quantity:
    years = [*facts.pay, *facts.pay_credits, *facts.interest_credit_rates, *facts.interest_credits]
    balance = facts.opening_balance
    principal = [facts.earlier_pay_credits] if facts.earlier_pay_credits else []
    for year in range(min(years, default=1), max(years, default=0) + 1):
        part = w.part("year", year)
        credit = part.step("pay_credit", _pay_credit(part, facts, year))
        earning = balance + credit if facts.pay_credit_timing == "year_start" else balance
        interest = part.step("interest_credit", _interest_credit(facts, year, earning))
        balance = part.step("balance", balance + interest + credit, label="Balance at year end")
        principal += [credit] if credit else []
    balance = w.step("account_balance", balance)
    if not facts.paid_out:
        return balance
    floor_amount = w.step("total_pay_credits", total(principal), "IRC 411(b)(5)(B)(i)(II)")
    payable = greatest(balance, floor_amount)
    return w.step(
        "account_payable",
        payable,
        "26 CFR 1.411(b)(5)-1(d)(2)",
        label="Account after preservation of capital",
    )


@rule(
    "Cash balance account and annuity",
    topic="hybrid-plans",
    cites="IRC 401(a)(17); IRC 411(a)(7)(A); IRC 411(b)(5)(B)(i)(II); IRC 411(b)(5)(B)(vi)(I); "
    "26 CFR 1.401(a)(17)-1(b)(2); 26 CFR 1.401(a)(17)-1(b)(3)(iii); "
    "26 CFR 1.401(a)(17)-1(b)(4); 26 CFR 1.411(b)(5)-1(d)(1)(iv)(C); "
    "26 CFR 1.411(b)(5)-1(d)(2)",
    example={
        "opening_balance": 40_000,
        "pay": {"2024": 80_000, "2025": 84_000},
        "pay_credit_rate": "5%",
        "interest_credit_rate": "4%",
        "age": 50,
        "annuity_factor": 12.5,
    },
)
def cash_balance(w: Working, facts: CashBalanceFacts) -> Quantity:
    """The account grows by pay and interest credits, and the accrued benefit is its annuity."""
    account = _account(w, facts)
    if not facts.has_factor:
        return account
    rate = facts.interest_credit_rate
    if facts.rates_before_termination:
        recent = facts.rates_before_termination[-w.law.years_of_crediting_rates_at_termination :]
        rate = w.step(
            "termination_rate",
            average(recent),
            "IRC 411(b)(5)(B)(vi)(I)",
            label="Crediting rate after plan termination",
        )
    if rate is not None and (credits := _CREDITS_A_YEAR.get(facts.projection_compounding)):
        rate = w.step(
            "effective_rate",
            (1 + rate / credits) ** credits - 1,
            "26 CFR 1.411(b)(5)-1(d)(1)(iv)(C)",
            label="Effective annual crediting rate",
            unit=Unit.PERCENT,
        )
    return deferred_annuity(w, account, facts, rate=rate)
