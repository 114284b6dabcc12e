"""An employer's liability for a partial withdrawal from a multiemployer plan."""

from rules.core import (
    FactError,
    Money,
    Quantity,
    Working,
    average,
    dollars,
    excess,
    number,
    rule,
)
from rules.model.events.withdrawal import Cause, WithdrawalFacts, in_year
from rules.multiemployer.contribution_decline import DeclineFacts, contribution_decline
from rules.multiemployer.withdrawal_liability import withdrawal_liability


class PartialWithdrawalFacts(WithdrawalFacts):
    cause: Cause = "decline"
    """A 70% decline, whose year is found if it is not given, or a partial cessation."""
    retail_food: bool = False
    """Whether the plan has adopted the retail food industry's 35% decline."""
    complete_liability: Money | None = None
    """The liability for a complete withdrawal, after the de minimis reduction, if given."""


def partial_years(w: Working, facts: WithdrawalFacts, cause: Cause, *, retail_food: bool) -> int:
    """Record the year of the partial withdrawal, and return the year in which it is measured."""
    year = facts.withdrawal_year or w.law_year
    if facts.withdrawal_year is None and cause == "decline":
        if not facts.base_units:
            raise FactError("base_units", "is needed")
        history = DeclineFacts(base_units=facts.base_units, retail_food=retail_food)
        year = contribution_decline(w.part("decline"), history)
    year = w.step("partial_year", year, label="Year of the partial withdrawal")
    deemed = year - w.law.decline_testing_years + 1 if cause == "decline" else year
    return w.step("deemed_year", deemed, "ERISA 4206(a)(1)", label="Year of the deemed withdrawal")


def partial_fraction(w: Working, facts: WithdrawalFacts, deemed: int) -> Quantity:
    """The part of the employer's base units that has gone, after `partial_years`."""
    year = w["partial_year"]
    assert isinstance(year, int)
    before = range(deemed - w.law.partial_withdrawal_base_years, deemed)
    w.note("averaged", (before[0], before[-1]))
    w.note("following_year", year + 1)
    usual = average(in_year(facts, "base_units", y) for y in before)
    usual = w.step("average_units", usual, "ERISA 4206(a)(2)(B)", label="Five-year average units")
    after = w.step("following_units", in_year(facts, "base_units", year + 1))
    gone = excess(number(1), over=after / usual)
    return w.step("partial_fraction", gone, "ERISA 4206(a)(2)", label="Partial withdrawal fraction")


@rule(
    "Partial withdrawal liability",
    topic="withdrawal-liability",
    cites="ERISA 4206(a); ERISA 4206(a)(1); ERISA 4206(a)(2); ERISA 4206(a)(2)(B)",
    calls=[contribution_decline, withdrawal_liability],
    example={
        "cause": "cessation",
        "withdrawal_year": 2024,
        "complete_liability": 900_000,
        "base_units": {
            str(year): units
            for year, units in enumerate([900, 1000, 950, 980, 970, 800, 600], 2019)
        },
    },
)
def partial_withdrawal(w: Working, facts: PartialWithdrawalFacts) -> Quantity:
    """A partial withdrawal costs the part of a complete one that matches the base units lost."""
    deemed = partial_years(w, facts, facts.cause, retail_food=facts.retail_food)
    complete = facts.complete_liability
    if complete is None:
        # The credit for an earlier partial withdrawal comes after the fraction, not before.
        as_if = {"withdrawal_year": deemed, "partial_withdrawal_credit": dollars(0)}
        complete = withdrawal_liability(w.part("complete"), facts.model_copy(update=as_if))
    owed = complete * partial_fraction(w, facts, deemed)
    if facts.partial_withdrawal_credit:
        owed = excess(owed, over=facts.partial_withdrawal_credit)
    return w.step("partial_liability", owed, "ERISA 4206(a)", label="Partial withdrawal liability")
